// Package sqlitefile finds the file behind a sqlite:// URL, and reads one where nothing may be written.
package sqlitefile

import (
	"context"
	"database/sql"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	_ "github.com/glebarez/go-sqlite" // the driver "sqlite"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// Path returns the path in a sqlite:// URL, and whether it is one.
func Path(address string) (string, bool) { return pathOn(runtime.GOOS, address) }

func pathOn(system, address string) (string, bool) {
	path, ok := strings.CutPrefix(address, "sqlite://")
	if system == "windows" && len(path) > 2 && path[0] == '/' && path[2] == ':' { // sqlite:///C:/…
		path = path[1:]
	}
	return path, ok
}

// DSN returns the driver's name for the file at an absolute path.
func DSN(path string, options url.Values) string {
	file := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: options.Encode()}
	return file.String()
}

// Reading is a way to read a file without writing to it or to its folder.
type Reading struct {
	DSN string

	path string
	// unlocked is the file as it was, if it is read without locks.
	unlocked os.FileInfo
}

// Read finds the way to read a file. In WAL mode a reader needs two files beside it, which
// the last writer removes and a read-only folder will not take. Such a file is whole and
// unused, so it is read without locks, and [Reading.Check] must be called afterwards.
func Read(ctx context.Context, path string) (Reading, error) {
	before, err := os.Stat(path)
	if err != nil { // SQLite would say "out of memory"
		return Reading{}, err
	}
	options := url.Values{"mode": {"ro"}, "_pragma": {"busy_timeout(5000)"}}
	r := Reading{DSN: DSN(path, options), path: path}
	if err = r.try(ctx); err == nil || hasContent(path+"-wal") || hasContent(path+"-journal") {
		return r, err
	}
	options.Set("immutable", "1")
	r.DSN, r.unlocked = DSN(path, options), before
	return r, r.try(ctx)
}

func hasContent(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Size() > 0
}

func (r Reading) try(ctx context.Context) error {
	db, err := sql.Open("sqlite", r.DSN)
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.ExecContext(ctx, "SELECT count(*) FROM sqlite_schema")
	return err
}

// Check refuses what was read without locks, if the file has changed meanwhile.
func (r Reading) Check() error {
	if r.unlocked == nil {
		return nil
	}
	if now, err := os.Stat(r.path); err != nil || now.Size() != r.unlocked.Size() || !now.ModTime().Equal(r.unlocked.ModTime()) {
		return message.New("services.database_changed")
	}
	return nil
}
