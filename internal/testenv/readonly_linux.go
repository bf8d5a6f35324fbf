package testenv

import (
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
)

// WhileReadOnly runs work while it can read a folder from [testing.T.TempDir], but create nothing in it.
// As root may write anywhere, the calling goroutine opens files as the user nobody meanwhile.
func WhileReadOnly(tb testing.TB, dir string, work func()) {
	tb.Helper()
	files, err := os.ReadDir(dir)
	must(tb, err)
	for _, file := range files {
		must(tb, os.Chmod(filepath.Join(dir, file.Name()), 0o644))
	}
	must(tb, os.Chmod(filepath.Dir(dir), 0o755))
	must(tb, os.Chmod(dir, 0o555))
	defer func() { must(tb, os.Chmod(dir, 0o755)) }()
	if os.Geteuid() == 0 {
		const nobody = 65534
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		must(tb, syscall.Setfsuid(nobody))
		defer func() { must(tb, syscall.Setfsuid(0)) }()
	}
	if os.WriteFile(filepath.Join(dir, "probe"), nil, 0o600) == nil {
		tb.Fatal("the folder can still be written")
	}
	work()
}
