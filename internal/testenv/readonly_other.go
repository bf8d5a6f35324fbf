//go:build !linux

package testenv

import "testing"

// WhileReadOnly skips the test.
func WhileReadOnly(tb testing.TB, _ string, _ func()) {
	tb.Helper()
	tb.Skip("it needs Linux")
}
