package database

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
)

// ErrNotEmpty refuses to rebuild a database that holds anything of Bellwether's.
var ErrNotEmpty = errors.New("it is not empty")

// OpenAsIs opens an existing database without migrating it, so that a new release
// can back up what an old one wrote before changing anything.
func OpenAsIs(ctx context.Context, url string) (*DB, error) {
	engine, err := parseURL(url)
	if err != nil {
		return nil, err
	}
	if file, ok := engine.(sqliteEngine); ok {
		if _, err := os.Stat(file.path); errors.Is(err, os.ErrNotExist) {
			return nil, fmt.Errorf("there is no %s; check --config or --database", file)
		}
		if isReadOnly(filepath.Dir(file.path)) {
			if file.reading, err = sqlitefile.Read(ctx, file.path); err != nil {
				return nil, fmt.Errorf("open %s: %w", file, err)
			}
			engine = file
		}
	}
	return open(ctx, engine, func(*DB) error { return nil })
}

func isReadOnly(folder string) bool {
	probe, err := os.CreateTemp(folder, ".bellwether-")
	if err == nil {
		_, _ = probe.Close(), os.Remove(probe.Name())
	}
	return err != nil
}

// CheckRead must follow the reading of a database from [OpenAsIs]. It fails if what was read may be torn.
func (db *DB) CheckRead() error {
	file, _ := db.engine.(sqliteEngine)
	return file.reading.Check()
}

// Rebuild gives an empty database the tables of a schema version, has fill insert
// their rows in one transaction, and then migrates it to the latest version. If
// fill fails, the database is still empty. No server can start on it meanwhile.
func Rebuild(ctx context.Context, url string, version int64, fill func(*Tx, []Table) error) error {
	engine, err := parseURL(url)
	if err != nil {
		return err
	}
	tables, err := Schema(ctx, version)
	if err != nil {
		return err
	}
	db, err := open(ctx, engine, func(*DB) error { return nil })
	if err != nil {
		return err
	}
	defer db.Close()
	if err := db.withSchemaLocked(ctx, func() error { return db.rebuild(ctx, version, tables, fill) }); err != nil {
		return fmt.Errorf("%s: %w", db, err)
	}
	return nil
}

func (db *DB) rebuild(ctx context.Context, version int64, tables []Table, fill func(*Tx, []Table) error) error {
	if err := db.Transact(ctx, (*Tx).dropEmptySchema); err != nil {
		return err
	}
	if err := migrateTables(ctx, db.Dialect(), db.pool, version); err != nil {
		return err
	}
	err := db.Transact(ctx, func(tx *Tx) error {
		if err := fill(tx, tables); err != nil {
			return err
		}
		return tx.catchUp(tables)
	})
	if err != nil {
		return err
	}
	return db.migrate(ctx)
}

// dropEmptySchema removes tables that may be of a later version than is wanted.
func (tx *Tx) dropEmptySchema() error {
	version, err := tx.SchemaVersion()
	if err != nil || version == 0 {
		return err
	}
	tables, err := Schema(tx.Statement.Context, version)
	if err != nil {
		return err
	}
	for _, table := range slices.Backward(tables) {
		if err := tx.dropIfEmpty(table.Name); err != nil {
			return err
		}
	}
	return tx.Exec("DROP TABLE " + versionTable).Error
}

func (tx *Tx) dropIfEmpty(table string) error {
	hasRows := func() error {
		var found bool
		err := tx.Raw("SELECT EXISTS (SELECT 1 FROM " + Quote(table) + ")").Scan(&found).Error
		if err == nil && found {
			err = fmt.Errorf("%w (the table %s has rows)", ErrNotEmpty, table)
		}
		return err
	}
	// The first look spares a database in use from being locked at all.
	if err := hasRows(); err != nil {
		return err
	}
	if tx.dialect == Postgres {
		if err := errors.Join(tx.Exec("LOCK TABLE "+Quote(table)).Error, hasRows()); err != nil {
			return err
		}
	}
	return tx.Exec("DROP TABLE " + Quote(table)).Error
}

// catchUp moves PostgreSQL's sequences past the ids inserted, and tells its planner
// of the rows. SQLite needs neither.
func (tx *Tx) catchUp(tables []Table) error {
	if tx.dialect != Postgres {
		return nil
	}
	for _, table := range tables {
		for _, c := range table.Columns {
			if c.Type != Integer || !slices.Contains(table.Key, c.Name) {
				continue
			}
			// setval does nothing if the column has no sequence, or the table no rows.
			query := fmt.Sprintf("SELECT setval(pg_get_serial_sequence(?, ?), MAX(%s)) FROM %s", Quote(c.Name), Quote(table.Name))
			if err := tx.Exec(query, Quote(table.Name), c.Name).Error; err != nil {
				return err
			}
		}
		if err := tx.Exec("ANALYZE " + Quote(table.Name)).Error; err != nil {
			return err
		}
	}
	return nil
}
