package workspace

import (
	"context"
	"errors"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// Consent is what an author has said of a change that is otherwise refused.
type Consent struct {
	// Relabel says that a new currency only corrects the label of the stored amounts.
	Relabel bool
	// Adopt says that the definition is the one that the configuration file had under its key.
	Adopt bool

	byFile bool // the change is the configuration file's, where consent is written into the entity
}

// The settings that a refusal names when consent would settle it.
const (
	RelabelSetting = "relabel"
	AdoptSetting   = "adopt"
)

// With returns the change with its author's consent.
func (c Change) With(consent Consent) Change {
	c.consent = consent
	return c
}

// Apply is [View.Save] for a caller who has nobody to show warnings to.
func (v *View) Apply(ctx context.Context, author string, changes ...Change) error {
	_, err := v.Save(ctx, author, changes...)
	return err
}

// Save stores the changes, all or none, if everything still fits together and fits the stored figures.
// The view itself stays as it was.
func (v *View) Save(ctx context.Context, author string, changes ...Change) (warnings []*message.Message, err error) {
	err = v.workspace.db.Transact(ctx, func(tx *database.Tx) (err error) {
		warnings, err = v.saveIn(tx, author, changes)
		return err
	})
	if err == nil {
		v.workspace.signal()
	}
	return warnings, err
}

var errOnlyTried = errors.New("the changes were only tried")

// Try answers as [View.Save] would, and stores nothing.
func (v *View) Try(ctx context.Context, changes ...Change) (warnings []*message.Message, err error) {
	err = v.workspace.db.Transact(ctx, func(tx *database.Tx) (err error) {
		warnings, err = v.saveIn(tx, "", changes)
		if err != nil {
			return err
		}
		return errOnlyTried
	})
	if errors.Is(err, errOnlyTried) {
		err = nil
	}
	return warnings, err
}

func (v *View) saveIn(tx *database.Tx, author string, changes []Change) ([]*message.Message, error) {
	current, err := v.locked(tx, changes)
	if err != nil {
		return nil, err
	}
	next, added, err := current.after(changes)
	if err != nil {
		return nil, err
	}
	var consent Consent
	for _, change := range changes {
		consent.Relabel, consent.Adopt = consent.Relabel || change.consent.Relabel, consent.Adopt || change.consent.Adopt
	}
	for _, r := range added {
		r.Author, r.CreatedAt = author, database.Now()
		if err := current.identify(tx, &r, consent); err != nil {
			return nil, err
		}
		if err := tx.Create(&r).Error; err != nil {
			return nil, err
		}
	}
	for _, change := range changes {
		if change.along == nil {
			continue
		}
		if err := change.along(tx, author); err != nil {
			return nil, err
		}
	}
	return next.denominate(tx, next.touchedEntities(current, added), consent)
}

// locked makes other editors wait, and imports too if the changes bear on figures.
// It returns the view with what others have saved so far.
func (v *View) locked(tx *database.Tx, changes []Change) (*View, error) {
	if slices.ContainsFunc(changes, func(c Change) bool { return c.Kind == Entity || c.Kind == Indicator }) {
		if err := v.workspace.facts.Hold(tx); err != nil {
			return nil, err
		}
	}
	if err := tx.Lock("definitions"); err != nil {
		return nil, err
	}
	if revision, err := latestRevision(tx.Statement.Context, tx.SQL()); err != nil || revision == v.revision {
		return v, err
	}
	rows, err := latestRows(tx.DB)
	if err != nil {
		return nil, err
	}
	current, err := compile(v.file, rows)
	return &View{workspace: v.workspace, snapshot: current, limit: v.limit}, v.withoutHidden(err)
}
