package workspace_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/internal/workspace"
)

func TestDifferences(t *testing.T) {
	type found = []workspace.Difference
	for _, tt := range []struct {
		before, after string
		want          found
	}{
		{`{"a": 1, "b": [{"key": "x"}]}`, `{"b": [{"key": "x"}], "a": 1}`, nil},
		{`{}`, `{"peers": []}`, found{{Field: []string{"peers"}, After: "[]"}}},
		{`{"red": 1}`, `{"red": {"2025": "5%"}}`, found{{Field: []string{"red"}, Before: "1", After: "2025: 5%"}}},
		{`{"p": {"a": 1, "b": 2}}`, `{"p": {"a": 1}}`, found{{Field: []string{"p", "b"}, Before: "2"}}},
		{`[{"key": "a"}, {"key": "b"}]`, `[{"key": "b"}, {"key": "c", "name": "C"}]`, found{{After: "C"}, {Before: "a"}}},
		{`[{"item": "a"}, {"item": "a"}]`, `[{"item": "a"}]`, found{{Before: "item: a"}}},
		{`[{"kpi": "a"}, {"kpi": "b"}]`, `[{"kpi": "b", "weight": 0}, {"kpi": "a"}]`,
			found{{Within: []string{"b"}, Field: []string{"weight"}, After: "0"}, {Reordered: true}}},
	} {
		if diff := cmp.Diff(tt.want, workspace.Differences([]byte(tt.before), []byte(tt.after))); diff != "" {
			t.Errorf("%s to %s (-want +got):\n%s", tt.before, tt.after, diff)
		}
	}
}
