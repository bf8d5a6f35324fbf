package database

import (
	"context"
	"fmt"
	"log/slog"
	"math"

	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/bellwether-bsc/bellwether/migrations"
)

// Latest stands for the newest schema version that this release knows.
const Latest int64 = math.MaxInt64

// TooNewError refuses data that a later release has written.
type TooNewError struct {
	Found, Known int64 // schema versions
}

func (e *TooNewError) Error() string {
	return fmt.Sprintf("it was written by a newer Bellwether (schema version %d, and this one knows up to %d); upgrade Bellwether, or restore a backup made by this version",
		e.Found, e.Known)
}

func (db *DB) migrator() (*goose.Provider, error) {
	files, err := migrations.For(string(db.Dialect()))
	if err != nil {
		return nil, err
	}
	dialect := goose.DialectPostgres
	if db.Dialect() == SQLite {
		dialect = goose.DialectSQLite3
	}
	return goose.NewProvider(dialect, db.pool, files, goose.WithAllowOutofOrder(true), goose.WithDisableGlobalRegistry(true))
}

// migrate brings the schema up to a version. The caller holds the schema lock.
func (db *DB) migrate(ctx context.Context, version int64) error {
	migrator, err := db.migrator()
	if err != nil {
		return err
	}
	found, known, err := migrator.GetVersions(ctx)
	if err != nil {
		return err
	}
	if found > known {
		return &TooNewError{Found: found, Known: known}
	}
	if _, err := migrator.UpTo(ctx, version); err != nil {
		return fmt.Errorf("migrate: %w", err)
	}
	return db.migrateJobs(ctx)
}

func (db *DB) migrateJobs(ctx context.Context) error {
	migrator, err := rivermigrate.New(db.River(), &rivermigrate.Config{Logger: slog.New(slog.DiscardHandler)})
	if err == nil {
		_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	}
	if err != nil {
		return fmt.Errorf("migrate the job queue: %w", err)
	}
	return nil
}
