// Package database opens SQLite or PostgreSQL, brings the schema up to date, and
// hides the few ways in which the two differ from the stores above it.
package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/riverqueue/river/riverdriver"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
)

// Dialect names a kind of database.
type Dialect string

// The dialects.
const (
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
)

// engine is what differs between the dialects. Its String names the database
// without a secret.
type engine interface {
	fmt.Stringer
	dialect() Dialect
	connect() *sql.DB
	gorm(pool *sql.DB) gorm.Dialector
	river(pool *sql.DB) riverdriver.Driver[*sql.Tx]
	// lockSchema keeps other processes from migrating until unlock is called.
	lockSchema(ctx context.Context, pool *sql.DB) (unlock func(), err error)
}

// DB is an open database. It is safe for concurrent use.
type DB struct {
	engine engine
	pool   *sql.DB
	orm    *gorm.DB
	search damageSearch
}

// Open connects to sqlite://path or postgres://…, and applies the migrations that
// are due. Any number of processes may do so at once. No error holds the password.
func Open(ctx context.Context, url string) (*DB, error) {
	engine, err := parseURL(url)
	if err != nil {
		return nil, err
	}
	return open(ctx, engine, func(db *DB) error { return db.migrate(ctx) })
}

// open connects, and runs prepare while no other process can change the schema.
func open(ctx context.Context, engine engine, prepare func(*DB) error) (*DB, error) {
	db := &DB{engine: engine, pool: engine.connect()}
	err := db.withSchemaLocked(ctx, func() (err error) {
		db.orm, err = gorm.Open(engine.gorm(db.pool), &gorm.Config{
			Logger:         logger.Discard, // it would print values, password hashes among them
			NowFunc:        Now,
			TranslateError: true,
		})
		if err != nil {
			return err
		}
		return prepare(db)
	})
	if err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", engine, err), db.Close())
	}
	return db, nil
}

func (db *DB) withSchemaLocked(ctx context.Context, work func() error) error {
	unlock, err := db.engine.lockSchema(ctx, db.pool)
	if err != nil {
		return err
	}
	defer unlock()
	return work()
}

func parseURL(url string) (engine, error) {
	switch scheme, _, _ := strings.Cut(url, "://"); scheme {
	case "sqlite":
		path, _ := sqlitefile.Path(url)
		return parseSQLite(path)
	case "postgres", "postgresql":
		return parsePostgres(url)
	}
	return nil, errors.New("the database URL must be like sqlite://bellwether.db or postgres://user:password@host/name")
}

// Gorm starts a query outside any transaction. A unique key's refusal is
// [gorm.ErrDuplicatedKey] on both dialects.
func (db *DB) Gorm(ctx context.Context) *gorm.DB { return db.orm.WithContext(ctx) }

// SQL returns the pool of connections.
func (db *DB) SQL() *sql.DB { return db.pool }

// Dialect says which kind of database this is.
func (db *DB) Dialect() Dialect { return db.engine.dialect() }

// River returns a driver for a job queue in this database. Jobs join a
// transaction through [Tx.SQL].
func (db *DB) River() riverdriver.Driver[*sql.Tx] { return db.engine.river(db.pool) }

// String names the database without its password, for logs.
func (db *DB) String() string { return db.engine.String() }

// Close closes every connection.
func (db *DB) Close() error { return db.pool.Close() }
