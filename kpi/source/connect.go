package source

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"net/url"
	"strings"

	"github.com/go-sql-driver/mysql"
	"github.com/jackc/pgx/v5"
	mssql "github.com/microsoft/go-mssqldb"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/sqlitefile"
)

// connection is the way to someone else's database.
type connection struct {
	// open also returns a last check of what was read.
	open func(context.Context) (db *sql.DB, check func() error, err error)
	// begin, if there is one, prepares the transaction, and finds the database's conventions.
	begin func(context.Context, *sql.Tx) (conventions, error)
	// guard, if there is one, is a statement that makes the session read-only.
	guard string
	// readOnly asks for a read-only transaction, which SQL Server does not have.
	readOnly bool
	// spool has the query fill a temporary table first: SQLite's driver can
	// interrupt a statement, but not the wait for a row.
	spool bool
}

var errDatabaseURL = message.New("problem.write_postgres_mysql_sqlserver")

// connection reads the URL. The drivers' own errors quote it, so they are dropped.
func (s *Source) connection() (connection, error) {
	text := s.URL.Reveal()
	if path, ok := sqlitefile.Path(text); ok && path != "" {
		return connection{open: sqliteOpener(s.locate(path)), spool: true}, nil
	}
	u, err := url.Parse(text)
	// After a stray / or ? in a password, its start passes for the host, which errors print.
	if err != nil || strings.Contains(u.Path+u.Fragment, "@") || u.User == nil && strings.Contains(u.RawQuery, "@") {
		return connection{}, errDatabaseURL
	}
	switch u.Scheme {
	case "postgres", "postgresql":
		if config, err := pgx.ParseConfig(text); err == nil {
			return postgresConnection(config), nil
		}
	case "mysql", "mariadb":
		if connector, err := mysqlConnector(u); err == nil {
			// A transaction would not do, since a statement such as DROP ends it first.
			return connection{open: opener(connector), guard: "SET SESSION TRANSACTION READ ONLY"}, nil
		}
	case "sqlserver": // it has no read-only mode, so only the rollback guards it
		if connector, err := mssql.NewConnector(text); err == nil {
			return connection{open: opener(connector)}, nil
		}
	}
	return connection{}, errDatabaseURL
}

// transaction does without conventions on a server that only speaks another's protocol, and lacks what begin asks for.
func (c connection) transaction(ctx context.Context, conn *sql.Conn) (*sql.Tx, conventions, error) {
	options := &sql.TxOptions{ReadOnly: c.readOnly}
	tx, err := conn.BeginTx(ctx, options)
	if err != nil || c.begin == nil {
		return tx, conventions{}, err
	}
	if meant, err := c.begin(ctx, tx); err == nil {
		return tx, meant, nil
	}
	_ = tx.Rollback() // a broken connection fails the next step too
	tx, err = conn.BeginTx(ctx, options)
	return tx, conventions{}, err
}

func opener(connector driver.Connector) func(context.Context) (*sql.DB, func() error, error) {
	return func(context.Context) (*sql.DB, func() error, error) {
		return sql.OpenDB(connector), func() error { return nil }, nil
	}
}

func sqliteOpener(path string) func(context.Context) (*sql.DB, func() error, error) {
	return func(ctx context.Context) (*sql.DB, func() error, error) {
		reading, err := sqlitefile.Read(ctx, path)
		if err != nil {
			return nil, nil, message.New("problem.open_database", message.Cause("Cause", err)).Wrapping(err)
		}
		db, err := sql.Open("sqlite", reading.DSN)
		return db, reading.Check, err
	}
}

func mysqlConnector(u *url.URL) (driver.Connector, error) {
	config, err := mysql.ParseDSN("tcp(" + u.Host + ")/?" + u.Query().Encode())
	if err != nil {
		return nil, err
	}
	config.User, config.DBName = u.User.Username(), strings.TrimPrefix(u.Path, "/")
	config.Passwd, _ = u.User.Password()
	config.MultiStatements, config.ParseTime, config.Logger = false, true, &mysql.NopLogger{}
	return mysql.NewConnector(config)
}
