package database

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/glebarez/sqlite"
	"github.com/gofrs/flock"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
)

const (
	// idleTime is how long an unused connection keeps its memory.
	idleTime              = 5 * time.Minute
	sqliteIdleConnections = 8
)

type sqliteEngine struct {
	path string // absolute
	// reading is set where the folder cannot be written.
	reading sqlitefile.Reading
}

func parseSQLite(path string) (engine, error) {
	if path == "" || path == ":memory:" || strings.Contains(path, "?") {
		return nil, errors.New("a SQLite URL is a file's path and nothing else, like sqlite://bellwether.db or sqlite:///var/lib/bellwether/bellwether.db")
	}
	path, err := filepath.Abs(path)
	return sqliteEngine{path: path}, err
}

func (e sqliteEngine) String() string { return "SQLite database " + e.path }

func (sqliteEngine) dialect() Dialect { return SQLite }

// connect sets no limit on connections: writers that wait for an import would
// use them up, and readers would then wait too.
func (e sqliteEngine) connect() *sql.DB {
	options := url.Values{
		"_txlock": {"immediate"},
		"_pragma": {busyTimeout(writerPatience), "journal_mode(WAL)", "journal_size_limit(67108864)", "foreign_keys(1)"},
	}
	pool := sql.OpenDB(sqliteConnector{dsn: cmp.Or(e.reading.DSN, sqlitefile.DSN(e.path, options))})
	pool.SetMaxIdleConns(sqliteIdleConnections)
	pool.SetConnMaxIdleTime(idleTime)
	return pool
}

func (sqliteEngine) gorm(pool *sql.DB) gorm.Dialector { return &sqlite.Dialector{Conn: pool} }

func (sqliteEngine) river(pool *sql.DB) riverdriver.Driver[*sql.Tx] { return riversqlite.New(pool) }

// lockSchema also creates the file, so that no other process sees it before it is private.
func (e sqliteEngine) lockSchema(ctx context.Context, _ *sql.DB) (func(), error) {
	if e.reading.DSN != "" { // a reader sees a migration whole or not at all
		return func() {}, nil
	}
	if err := os.MkdirAll(filepath.Dir(e.path), 0o700); err != nil {
		return nil, err
	}
	lock := flock.New(e.path + "-lock")
	if _, err := lock.TryLockContext(ctx, 20*time.Millisecond); err != nil {
		return nil, err
	}
	unlock := func() { _ = lock.Unlock() }
	if err := createPrivate(e.path); err != nil {
		unlock()
		return nil, err
	}
	return unlock, nil
}

// createPrivate makes a new file for its owner alone; SQLite's side files inherit
// that. It never opens an existing one, as closing it would drop SQLite's locks.
func createPrivate(path string) error {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return nil
	}
	if err != nil {
		return err
	}
	return file.Close()
}

func busyTimeout(d time.Duration) string { return fmt.Sprintf("busy_timeout(%d)", d.Milliseconds()) }
