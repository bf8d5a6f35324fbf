package testenv

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

// Axe is the source of axe-core, which checks a page for accessibility.
type Axe string

// LoadAxe reads axe-core from the repository that the test runs in. It is [Unavailable] until npm has installed it.
func LoadAxe(tb testing.TB) Axe {
	tb.Helper()
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if source, err := os.ReadFile(filepath.Join(dir, ".ci/axe/node_modules/axe-core/axe.min.js")); err == nil {
			return Axe(source)
		}
	}
	Unavailable(tb, "axe-core is not installed (npm install --prefix .ci/axe --no-package-lock)")
	return ""
}

// Serious returns the serious and critical faults of the browser's page, each with where it is.
func (a Axe) Serious(b *Browser) []string {
	b.tb.Helper()
	const run = `axe.run({resultTypes: ["violations"], preload: false}).then(({violations}) => violations
		.filter(v => ["serious", "critical"].includes(v.impact))
		.map(v => v.id + " at " + v.nodes.slice(0, 3).map(n => n.target).join(" | ") + ": " + v.nodes[0].failureSummary))`
	return Browse(b, chromedp.Evaluate[[]string](fmt.Sprintf("%s;\n%s", a, run), chromedp.EvalAwaitPromise))
}
