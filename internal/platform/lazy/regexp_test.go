package lazy_test

import (
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

func TestABadPatternFailsATestThatNeverUsesIt(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("an open bracket was accepted")
		}
	}()
	lazy.MustCompile(`(`)
}
