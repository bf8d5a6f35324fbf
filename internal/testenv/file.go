package testenv

import (
	"os"
	"path/filepath"
	"testing"
	"time"
)

// DropFile puts a whole file in place at once, with its folder. The file is dated
// back, so that a source need not wait for it to settle.
func DropFile(tb testing.TB, path, content string) {
	tb.Helper()
	draft, written := path+".tmp", time.Now().Add(-time.Minute)
	must(tb, os.MkdirAll(filepath.Dir(path), 0o700))
	must(tb, os.WriteFile(draft, []byte(content), 0o600))
	must(tb, os.Chtimes(draft, written, written))
	must(tb, os.Rename(draft, path))
}
