package store

import (
	"context"
	"database/sql"
	"errors"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
)

// Revisions returns the revisions of the entities that have ever had a fact: of at
// least those named, or else of all. A revision grows whenever the entity's book changes.
func (s *Store) Revisions(ctx context.Context, entities ...string) (map[string]int64, error) {
	if len(entities) == 0 {
		return readRevisions(s.db.Gorm(ctx))
	}
	if len(entities) == 1 { // most requests ask this, so it goes past the ORM
		var revision int64
		err := s.db.SQL().QueryRowContext(ctx, "SELECT revision FROM books WHERE entity = $1", entities[0]).Scan(&revision)
		if errors.Is(err, sql.ErrNoRows) {
			return map[string]int64{}, nil
		}
		return map[string]int64{entities[0]: revision}, err
	}
	return readRevisions(among(s.db.Gorm(ctx), "entity", entities))
}

func readRevisions(query *gorm.DB) (map[string]int64, error) {
	var rows []bookRow
	if err := query.Find(&rows).Error; err != nil {
		return nil, err
	}
	revisions := make(map[string]int64, len(rows))
	for _, row := range rows {
		revisions[row.Entity] = row.Revision
	}
	return revisions, nil
}

// among narrows a query to the entities. Given very many, it leaves the query as
// it is, which is then as quick and cannot run out of parameters.
func among(db *gorm.DB, column string, entities []string) *gorm.DB {
	if len(entities) > rowsAtOnce {
		return db
	}
	return db.Where(column+" IN ?", entities)
}

// inTurn runs a change in a transaction, after the imports and undoings under way
// in any process. Those of this process queue without a connection, so that they
// leave the pool to readers.
func (s *Store) inTurn(ctx context.Context, change func(*database.Tx) error) error {
	if err := s.turn.Acquire(ctx, 1); err != nil {
		return err
	}
	defer s.turn.Release(1)
	return s.db.Transact(ctx, func(tx *database.Tx) error {
		if err := tx.Lock("facts"); err != nil {
			return err
		}
		return change(tx)
	})
}

func nextRevision(tx *database.Tx) (revision int64, err error) {
	err = tx.Raw(`SELECT COALESCE(MAX(n), 0) + 1 FROM
		(SELECT MAX(id) AS n FROM imports UNION ALL SELECT MAX(revision) FROM books) AS latest`).Scan(&revision).Error
	return revision, err
}

func revise(tx *database.Tx, entities []string, revision int64) error {
	rows := make([]bookRow, len(entities))
	for i, entity := range entities {
		rows[i] = bookRow{Entity: entity, Revision: revision}
	}
	return tx.Clauses(clause.OnConflict{
		Columns: []clause.Column{{Name: "entity"}}, DoUpdates: clause.AssignmentColumns([]string{"revision"}),
	}).CreateInBatches(rows, rowsAtOnce).Error
}
