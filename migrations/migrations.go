// Package migrations holds the database's schema as numbered SQL files for goose,
// one folder a dialect.
//
// Both dialects have the same tables and columns, of the types integer, float,
// text, boolean and timestamp only, so that a backup moves between them. A
// released file is never edited: a change is a new file.
package migrations

import (
	"embed"
	"io/fs"
)

//go:embed sqlite/*.sql postgres/*.sql
var files embed.FS

// For returns the files of the dialect "sqlite" or "postgres".
func For(dialect string) (fs.FS, error) { return fs.Sub(files, dialect) }
