package store

import (
	"cmp"
	"context"
	"strings"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// InitiativeFilter chooses initiatives. An empty field chooses all.
type InitiativeFilter struct {
	Scorecard string
	Objective string // those on the objective itself, not on its measures
	Measure   string
	State     scorecard.InitiativeState
	Open      bool // only those planned or in progress
}

// editable returns what a user may set, tidied. The state is planned by default.
func editable(in scorecard.Initiative) scorecard.Initiative {
	return scorecard.Initiative{
		Objective: in.Objective, Measure: in.Measure,
		Title: strings.TrimSpace(in.Title), Description: strings.TrimSpace(in.Description), Owner: strings.TrimSpace(in.Owner),
		Start: in.Start, Due: in.Due, Cost: in.Cost, State: cmp.Or(in.State, scorecard.Planned),
	}
}

// AddInitiative stores a new initiative on the scorecard.
func (s *Store) AddInitiative(ctx context.Context, card *scorecard.Scorecard, in scorecard.Initiative) (scorecard.Initiative, error) {
	return addInitiative(s.db.Gorm(ctx), card, in)
}

// AddInitiativesIn is [Store.AddInitiative] for several, within the transaction that makes their scorecard.
func AddInitiativesIn(tx *database.Tx, card *scorecard.Scorecard, initiatives []scorecard.Initiative) error {
	for _, in := range initiatives {
		if _, err := addInitiative(tx.DB, card, in); err != nil {
			return err
		}
	}
	return nil
}

func addInitiative(db *gorm.DB, card *scorecard.Scorecard, in scorecard.Initiative) (scorecard.Initiative, error) {
	row := editable(in)
	row.Scorecard, row.Author = card.Key, in.Author
	if err := cmp.Or(row.Check(), card.CheckSubject(row.Objective, row.Measure)); err != nil {
		return scorecard.Initiative{}, err
	}
	err := db.Create(&row).Error
	return row, err
}

// EditInitiative replaces all but the scorecard, author and creation time of the
// scorecard's initiative that has in's ID.
func (s *Store) EditInitiative(ctx context.Context, card *scorecard.Scorecard, in scorecard.Initiative) (scorecard.Initiative, error) {
	old, err := database.Take[scorecard.Initiative](s.db.Gorm(ctx).Where("id = ? AND scorecard = ?", in.ID, card.Key), "initiative", in.ID)
	if err != nil {
		return scorecard.Initiative{}, err
	}
	row := editable(in)
	if err = row.Check(); err == nil && (row.Objective != old.Objective || row.Measure != old.Measure) {
		err = card.CheckSubject(row.Objective, row.Measure)
	}
	if err == nil {
		err = s.db.Gorm(ctx).Model(&old).Select("*").Omit("id", "scorecard", "author", "created_at").Updates(row).Error
	}
	if err != nil {
		return scorecard.Initiative{}, err
	}
	return s.Initiative(ctx, in.ID)
}

// DeleteInitiative removes an initiative.
func (s *Store) DeleteInitiative(ctx context.Context, id int64) error {
	return remove[scorecard.Initiative](ctx, s.db, "initiative", id)
}

// Initiative returns one initiative.
func (s *Store) Initiative(ctx context.Context, id int64) (scorecard.Initiative, error) {
	return database.Take[scorecard.Initiative](s.db.Gorm(ctx).Where("id = ?", id), "initiative", id)
}

// Initiatives lists initiatives, the open ones first, then by due date with the undated last.
func (s *Store) Initiatives(ctx context.Context, filter InitiativeFilter, page database.Page) (database.List[scorecard.Initiative], error) {
	const open = "state IN ('" + string(scorecard.Planned) + "', '" + string(scorecard.InProgress) + "')"
	query := s.db.Gorm(ctx).Where(&scorecard.Initiative{
		Scorecard: filter.Scorecard, Objective: filter.Objective, Measure: filter.Measure, State: filter.State,
	})
	if filter.Open {
		query = query.Where(open)
	}
	return database.Find[scorecard.Initiative](query.Order(open+" DESC, due = '', due, id"), page)
}
