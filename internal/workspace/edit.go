package workspace

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/years"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// AnyVersion lets a change apply whether or not the definition exists or was changed meanwhile.
const AnyVersion = -1

// Change creates, replaces or deletes one definition. Its version is the one that
// its author started from: 0 for a new definition.
type Change struct {
	Ref
	version int
	body    []byte // nil deletes
	thing   int    // of the version that is restored
	consent Consent
	// along stores what is made together with the definition, in its transaction.
	along func(tx *database.Tx, author string) error
	err   error
}

func put[T any](ref Ref, definition T, version int) Change {
	body, err := json.Marshal(definition)
	return Change{Ref: ref, version: version, body: body, err: err}
}

// PutEntity creates or replaces an entity.
func PutEntity(e kpi.Entity, version int) Change { return put(Ref{Entity, e.Key}, e, version) }

// PutIndicator creates or replaces an indicator.
func PutIndicator(i kpi.Indicator, version int) Change { return put(Ref{Indicator, i.Key}, i, version) }

// PutScorecard creates or replaces a scorecard.
func PutScorecard(s scorecard.Scorecard, version int) Change {
	return put(Ref{Scorecard, s.Key}, s, version)
}

// PutMappings replaces the stored mappings.
func PutMappings(mappings []ingest.Mapping, version int) Change {
	return put(MappingsRef(), mappings, version)
}

// Delete removes a definition. What is attached to it stays, and returns if it is restored.
func Delete(ref Ref, version int) Change { return Change{Ref: ref, version: version} }

// ConflictError refuses a change that started from another version than the current one.
type ConflictError struct {
	Ref
	Current int    // 0 if it has been deleted
	Author  string // of the current version
}

func (e *ConflictError) Error() string { return e.Tell().Error() }

// Tell returns what Error says, in a form that can be put in the reader's language.
func (e *ConflictError) Tell() *message.Message {
	if e.Current == 0 {
		return message.New("problem.deleted_meanwhile", message.Within("Definition", e.said()), message.Text("Author", e.Author))
	}
	return message.New("problem.changed_meanwhile", message.Within("Definition", e.said()), message.Int("Version", e.Current), message.Text("Author", e.Author))
}

// ReadOnlyError refuses to change what the configuration file defines.
type ReadOnlyError struct{ Ref }

func (e *ReadOnlyError) Error() string { return e.Tell().Error() }

// Tell returns what Error says, in a form that can be put in the reader's language.
func (e *ReadOnlyError) Tell() *message.Message {
	return message.New("problem.defined_in_file", message.Within("Definition", e.said()))
}

// Version returns the version to start a change from, which is 0 for a definition
// that is not stored, and whether the file defines it, which makes it read-only.
func (v *View) Version(ref Ref) (version int, inFile bool) { return v.version(ref), v.inFile[ref] }

// Preview returns the view as it would be after the changes, and stores nothing.
// It refuses with a [*kpi.DefinitionError], [*ConflictError], [*ReadOnlyError], [*kpi.UnknownError]
// or [ErrForbidden], and does not look at the stored figures.
func (v *View) Preview(changes ...Change) (*View, error) {
	next, _, err := v.after(changes)
	return next, err
}

// after returns the view that the changes lead to, and the rows that record them.
func (v *View) after(changes []Change) (*View, []row, error) {
	rows := slices.SortedFunc(maps.Values(v.stored), func(a, b row) int { return cmp.Compare(a.ID, b.ID) })
	var added []row
	for _, change := range changes {
		r, err := v.rowFor(change)
		if err != nil {
			return nil, nil, err
		}
		if slices.ContainsFunc(added, func(other row) bool { return other.ref() == r.ref() }) {
			return nil, nil, refusal(message.New("problem.given_twice", message.Within("Definition", change.said())))
		}
		if old := v.stored[change.Ref]; r.Body != old.Body || r.Thing != old.Thing {
			added = append(added, r)
			rows = append(slices.DeleteFunc(rows, func(old row) bool { return old.ref() == r.ref() }), r)
		}
	}
	compiled, err := compile(v.file, rows)
	if err != nil {
		return nil, nil, v.withoutHidden(err)
	}
	compiled.holders = v.holders
	next := &View{workspace: v.workspace, snapshot: compiled, limit: v.limit}
	for _, r := range added {
		if !v.mayBecome(next, r.ref()) {
			return nil, nil, ErrForbidden
		}
	}
	return next, added, checkYears(added)
}

// checkYears holds only what is being saved to the limit on years.
func checkYears(added []row) error {
	var saved snapshot
	for _, r := range added {
		if r.Body == "" {
			continue
		}
		if err := saved.add(r); err != nil {
			return err
		}
	}
	if faults := years.Check(saved.definitions.Entities, saved.definitions.Indicators, saved.definitions.Scorecards); len(faults) > 0 {
		return faults[0].Message
	}
	return nil
}

func (v *View) rowFor(change Change) (row, error) {
	old, current := v.stored[change.Ref], v.version(change.Ref)
	switch {
	case change.err != nil:
		return row{}, change.err
	case !v.MayChange(change.Ref), v.Limited() && change.Kind == Entity && change.body == nil:
		return row{}, ErrForbidden
	case v.inFile[change.Ref]:
		return row{}, &ReadOnlyError{change.Ref}
	case current == 0 && change.body == nil, old.Version == 0 && change.version > 0:
		return row{}, &kpi.UnknownError{What: string(change.Kind), Key: change.Key}
	case change.version != current && change.version != AnyVersion:
		return row{}, &ConflictError{Ref: change.Ref, Current: current, Author: old.Author}
	}
	r := row{Kind: change.Kind, Key: change.Key, Version: old.Version + 1, Body: string(change.body), Thing: change.thing}
	if current > 0 && r.Thing == nobody {
		r.Thing = old.Thing
	}
	if change.Kind == Scorecard && change.body != nil {
		return v.withEntity(r)
	}
	return r, nil
}

// withEntity writes the only firm into a scorecard that names none, so that
// adding a second one later does not break it.
func (v *View) withEntity(r row) (row, error) {
	var s scorecard.Scorecard
	if err := json.Unmarshal([]byte(r.Body), &s); err != nil {
		return r, err
	}
	firms := slices.DeleteFunc(v.Entities(), func(e *kpi.Entity) bool { return e.Peer })
	if s.Entity != "" || len(firms) != 1 {
		return r, nil
	}
	s.Entity = firms[0].Key
	body, err := json.Marshal(s)
	r.Body = string(body)
	return r, err
}

// refusal is a mistake that has no place in a definition.
func refusal(mistake error) error {
	var problems kpi.Problems
	problems.Add(nil, mistake)
	return problems.Err()
}
