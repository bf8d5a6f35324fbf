package testenv

import (
	"flag"
	"strconv"
	"testing"
)

// QuickProperties makes the test's rapid checks few, and the same on every run.
// The flags -rapid.checks and -rapid.seed still overrule it. The test must not be parallel.
func QuickProperties(tb testing.TB, checks int) {
	tb.Helper()
	given := map[string]bool{}
	flag.Visit(func(f *flag.Flag) { given[f.Name] = true })
	for name, value := range map[string]int{"rapid.checks": checks, "rapid.seed": 1} {
		if setting := flag.Lookup(name).Value; !given[name] {
			old := setting.String()
			must(tb, setting.Set(strconv.Itoa(value)))
			tb.Cleanup(func() { must(tb, setting.Set(old)) })
		}
	}
}
