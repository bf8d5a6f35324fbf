//go:build !unix

package testenv

import (
	"os/exec"
	"testing"
)

func detachUnprivileged(tb testing.TB, _ *exec.Cmd) {
	tb.Helper()
	Unavailable(tb, "tests start their own servers on Unix only")
}
