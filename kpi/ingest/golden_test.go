package ingest_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// printFacts gives every fact, in a line for each entity, scenario and period.
func printFacts(result *ingest.Result) string {
	figures := map[string]string{}
	for f := range result.Facts.All() {
		key := f.Entity + " " + f.Scenario + " " + f.Period.String()
		if f.Provisional {
			key += " so far"
		}
		figures[key] += fmt.Sprintf(" %s=%.12g", f.Item, f.Value)
	}
	var out strings.Builder
	for _, key := range slices.Sorted(maps.Keys(figures)) {
		fmt.Fprintf(&out, "%s:%s\n", key, figures[key])
	}
	return out.String()
}

var sceneFiles sync.Mutex

// expectNothingElse compares all the facts of a scene with its section of testdata/scenes, which has a
// file for each test. With UPDATE=1 it writes the section instead, to be checked by eye.
func expectNothingElse(t *testing.T, result *ingest.Result) {
	t.Helper()
	test, _, _ := strings.Cut(t.Name(), "/")
	path, got := filepath.Join("testdata", "scenes", test+".want"), printFacts(result)
	sceneFiles.Lock()
	defer sceneFiles.Unlock()
	content, err := os.ReadFile(path)
	if err != nil && !os.IsNotExist(err) {
		t.Fatal(err)
	}
	sections := map[string]string{}
	for _, section := range strings.Split(string(content), "# ")[1:] {
		name, facts, _ := strings.Cut(section, "\n")
		sections[name] = facts
	}
	if os.Getenv("UPDATE") == "" {
		if diff := cmp.Diff(sections[t.Name()], got); diff != "" {
			t.Errorf("the facts differ from %s (-want +got):\n%s", path, diff)
		}
		return
	}
	sections[t.Name()] = got
	var out strings.Builder
	for _, name := range slices.Sorted(maps.Keys(sections)) {
		out.WriteString("# " + name + "\n" + sections[name])
	}
	if err := os.WriteFile(path, []byte(out.String()), 0o600); err != nil {
		t.Fatal(err)
	}
}
