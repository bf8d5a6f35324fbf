package workspace

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/errcode"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// A move is a mapping for the files to come, and an import that restates the stored periods. That import
// is derived: undoing an earlier one undoes it too, and it is then worked out again from what is left.

// move is the derivation of such an import.
type move struct {
	Mapping ingest.Mapping `json:"mapping"`
	// From is the item that the line stood in, and Replaced the mappings that had put it there.
	From     string           `json:"from,omitempty"`
	Replaced []ingest.Mapping `json:"replaced,omitempty"`
	// After, if set, makes this the taking back of that move, in the statements that were read since.
	After int64 `json:"after,omitempty"`
}

// Movable is a line with the items that it can be moved to.
type Movable struct {
	Name    string
	Current string // the item that it stands in, if that is one of those that take lines
	Items   []string

	mapping ingest.Mapping // without its item
}

// storedLines are an entity's statements in force at a revision.
type storedLines struct {
	ingest.Mover
	standing []*kpi.Breakdown
	revision int64
}

func (v *View) storedLines(ctx context.Context, entity string) (s storedLines, err error) {
	revisions, err := v.workspace.facts.Revisions(ctx, entity)
	if err != nil {
		return s, err
	}
	facts, err := v.workspace.facts.LoadAt(ctx, revisions[entity], entity)
	if err != nil {
		return s, err
	}
	s.Mover, s.revision = ingest.Mover{Entity: entity, Book: facts.Book(entity), Mappings: v.definitions.Mappings}, revisions[entity]
	s.standing, err = s.Book.Standing()
	s.standing = slices.DeleteFunc(s.standing, dues.IsList)
	return s, err
}

// Movable finds one of the entity's own lines by its key. It is nil if there is none.
func (v *View) Movable(ctx context.Context, entity *kpi.Entity, key string) (*Movable, error) {
	stored, err := v.storedLines(ctx, entity.Key)
	if err != nil {
		return nil, err
	}
	return stored.movable(key)
}

func (s storedLines) movable(key string) (*Movable, error) {
	in, line, err := lines.Find(s.standing, key)
	if in == nil {
		return nil, err
	}
	found := &Movable{
		Name:    strings.TrimSpace(line.Code + " " + line.Name),
		mapping: ingest.Mapping{Label: cmp.Or(line.Name, line.Code), Entity: s.Entity, Move: true},
	}
	// A number also names the accounts that start with it, so it serves only where there are none.
	others, err := in.Lines()
	isLonger := func(other kpi.Line) bool { return other.Code != line.Code && strings.HasPrefix(other.Code, line.Code) }
	if in.Accounts && strings.ContainsFunc(line.Code, unicode.IsDigit) && (line.Name == "" || !slices.ContainsFunc(others, isLonger)) {
		found.mapping.Label, found.mapping.Account = "", line.Code
	}
	if err == nil {
		found.Items, found.Current, err = s.Places(found.mapping, in)
	}
	return found, err
}

// MoveLine moves one of the entity's lines to an item, in the stored periods and in the files to come.
// A limited editor may do so too, as the mapping is the entity's alone.
func (v *View) MoveLine(ctx context.Context, entity *kpi.Entity, key, item, author string) (*Imported, error) {
	stored, err := v.storedLines(ctx, entity.Key)
	if err != nil {
		return nil, err
	}
	line, err := stored.movable(key)
	switch {
	case err != nil:
		return nil, err
	case line == nil:
		return nil, errcode.With(errcode.NotFound, message.New("lines.move.unknown", message.Quoted("Line", key), message.Text("Entity", entity.Key)))
	case item == line.Current && item != "":
		return nil, errcode.With(errcode.Conflict, message.New("lines.move.there", message.Quoted("Line", line.Name), message.Text("Item", item)))
	case len(line.Items) == 0:
		return nil, message.New("lines.move.loose", message.Quoted("Line", line.Name))
	case !slices.Contains(line.Items, item):
		return nil, message.New("lines.move.no_place", message.Quoted("Line", line.Name), message.Quoted("Item", item), message.Text("Items", strings.Join(line.Items, ", ")))
	}
	m := move{Mapping: line.mapping, From: line.Current}
	m.Mapping.Item = item
	var kept []ingest.Mapping
	for _, other := range v.ownMappings {
		if other.Move && other.Entity == entity.Key && other.Account == m.Mapping.Account && other.Label == m.Mapping.Label {
			m.Replaced = append(m.Replaced, other)
		} else {
			kept = append(kept, other)
		}
	}
	batch := store.Batch{Name: fmt.Sprintf("%.150s → %s", line.Name, item), Author: author, Along: v.savingMappings(author, append(kept, m.Mapping))}
	outcome, err := v.restate(ctx, stored, m, batch)
	if err != nil {
		return nil, err
	}
	v.workspace.signal()
	imported := v.imported(outcome)
	imported.Name = batch.Name
	return imported, nil
}

func (v *View) savingMappings(author string, mappings []ingest.Mapping) func(*database.Tx) error {
	whole := &View{workspace: v.workspace, snapshot: v.snapshot}
	change := PutMappings(append([]ingest.Mapping{}, mappings...), v.version(MappingsRef()))
	return func(tx *database.Tx) error {
		_, err := whole.saveIn(tx, author, []Change{change})
		return err
	}
}

func (v *View) restate(ctx context.Context, stored storedLines, m move, batch store.Batch) (outcome store.Outcome, err error) {
	statements := slices.DeleteFunc(slices.Clone(stored.standing), func(d *kpi.Breakdown) bool { return !stored.isAfter(d, m.After) })
	batch.Facts, err = stored.Move(m.Mapping, statements)
	if err != nil {
		return outcome, err
	}
	derivation, err := json.Marshal(m)
	if err != nil {
		return outcome, err
	}
	along := batch.Along
	batch.Derivation, batch.Along = string(derivation), func(tx *database.Tx) error {
		// Or a figure that came in meanwhile would give way to the one that it replaced.
		current, err := v.workspace.facts.Revisions(ctx, stored.Entity)
		switch {
		case err != nil:
			return err
		case current[stored.Entity] != stored.revision:
			return errcode.With(errcode.Conflict, message.New("lines.move.changed", message.Text("Entity", stored.Entity)))
		case along != nil:
			return along(tx)
		}
		return nil
	}
	batch.Guard = v.guard()
	return v.workspace.facts.Import(ctx, batch)
}

// isAfter reports whether one of a statement's figures comes from an import after the given one.
func (s storedLines) isAfter(d *kpi.Breakdown, id int64) bool {
	for item := range d.Figures {
		if fact, _ := s.Book.FactBeside(d, item); fact.Origin.Import > id {
			return true
		}
	}
	return false
}

// undo undoes an import and makes the later moves again. If it is a move itself, its mapping
// goes, and the line goes back in the files that have been read with it.
func (v *View) undo(ctx context.Context, id int64, author string) (store.Outcome, error) {
	derived, err := v.workspace.facts.DerivedFrom(ctx, id)
	if err != nil {
		return store.Outcome{}, err
	}
	entities, err := v.workspace.facts.Entities(ctx, id)
	if err != nil {
		return store.Outcome{}, err
	}
	moves := make([]move, len(derived))
	for i, d := range derived {
		if err := json.Unmarshal([]byte(d.Derivation), &moves[i]); err != nil {
			return store.Outcome{}, message.New("problem.of_import", message.Int("Id", d.ID), message.Cause("Cause", err)).Wrapping(err)
		}
		if !slices.Contains(entities, moves[i].Mapping.Entity) { // its key has passed to another entity
			moves[i] = move{}
		}
	}
	var along func(*database.Tx) error
	if len(derived) > 0 && derived[0].ID == id {
		undone := moves[0]
		moves[0] = move{}
		if at := slices.Index(v.ownMappings, undone.Mapping); at >= 0 && undone.After == 0 {
			along = v.savingMappings(author, slices.Concat(v.ownMappings[:at], undone.Replaced, v.ownMappings[at+1:]))
			moves[0] = move{Mapping: undone.Mapping, After: id}
			moves[0].Mapping.Item = undone.From
			derived[0].Name, derived[0].Author = strings.Replace(derived[0].Name, "→ "+undone.Mapping.Item, "→ "+undone.From, 1), author
		}
	}
	outcome, err := v.workspace.facts.UndoAlong(ctx, id, author, along, v.guard())
	if err != nil {
		return outcome, err
	}
	var failures []error
	for i, m := range moves {
		if m.Mapping.Item != "" {
			failures = append(failures, v.redo(context.WithoutCancel(ctx), m, store.Batch{Name: derived[i].Name, Author: derived[i].Author}))
		}
	}
	if err := errors.Join(failures...); err != nil {
		return outcome, message.New("lines.move.not_redone", message.Int("Import", id), message.Cause("Cause", err))
	}
	return outcome, nil
}

func (v *View) redo(ctx context.Context, m move, batch store.Batch) error {
	stored, err := v.storedLines(ctx, m.Mapping.Entity)
	if err == nil {
		_, err = v.restate(ctx, stored, m, batch)
	}
	return err
}
