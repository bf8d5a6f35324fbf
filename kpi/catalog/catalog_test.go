package catalog_test

import (
	"errors"
	"io/fs"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

func TestEveryIndicatorIsWordedOnce(t *testing.T) {
	seen := map[string]string{}
	for _, indicator := range catalog.Indicators() {
		for what, text := range map[string]string{"key": indicator.Key, "name": indicator.Name, "Czech name": indicator.Czech.Name} {
			if other, taken := seen[what+text]; taken || text == "" {
				t.Errorf("%s: the %s %q is empty, or also that of %s", indicator.Key, what, text, other)
			}
			seen[what+text] = indicator.Key
		}
		for _, description := range []string{indicator.Description, indicator.Czech.Description} {
			if !strings.HasSuffix(description, ".") {
				t.Errorf("%s: %q is not a sentence", indicator.Key, description)
			}
		}
		for _, zone := range indicator.Zones {
			if zone.Name == "" || zone.Czech == "" || zone.Tone == "" {
				t.Errorf("%s: the zone %s lacks a name or a tone", indicator.Key, zone.Key)
			}
		}
		if indicator.Better == kpi.InBand && (indicator.Recommended.Min == nil || indicator.Recommended.Max == nil) {
			t.Errorf("%s is best in a band, and has none", indicator.Key)
		}
	}
}

func TestEveryFileIsAGroup(t *testing.T) {
	files, _ := fs.Glob(os.DirFS("."), "*.yaml")
	var groups []string
	for _, group := range catalog.Groups() {
		groups = append(groups, group.Key+".yaml")
	}
	if slices.Sort(groups); !slices.Equal(files, groups) {
		t.Errorf("the files are %v, and the groups %v", files, groups)
	}
}

func TestTheFilesReadAsPlainYAML(t *testing.T) {
	got := catalog.Indicators()
	for _, group := range catalog.Groups() {
		source, err := os.ReadFile(group.Key + ".yaml")
		if err != nil {
			t.Fatal(err)
		}
		var parsed []kpi.Indicator
		if err := yaml.UnmarshalWithOptions(source, &parsed, yaml.Strict()); err != nil {
			t.Fatal(err)
		}
		for _, want := range parsed {
			if want.Group = group.Key; !reflect.DeepEqual(got[0], want) {
				t.Fatalf("got %+v, want %+v; keep a field to a line, and one blank line between indicators", got[0], want)
			}
			got = got[1:]
		}
	}
	if len(got) > 0 {
		t.Errorf("%d indicators too many", len(got))
	}
}

func TestCallersCannotChangeTheCatalog(t *testing.T) {
	isZoned := func(i kpi.Indicator) bool { return len(i.Zones) > 0 }
	first := catalog.Indicators()
	at := slices.IndexFunc(first, isZoned)
	first[at].Name, *first[at].Zones[1].From = "changed", -1
	if again := catalog.Indicators()[at]; again.Name == "changed" || *again.Zones[1].From == -1 {
		t.Errorf("a change to one copy shows in the next: %+v", again)
	}
}

func TestACustomIndicatorReplacesTheCatalogs(t *testing.T) {
	model, err := catalog.Model([]kpi.Indicator{{Key: "roi", Unit: kpi.Percent, Formula: "roa"}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if roi, _ := model.Indicator("roi"); roi.Formula != "roa" || len(model.Indicators()) != len(catalog.Indicators()) {
		t.Errorf("roi is %q among %d indicators", roi.Formula, len(model.Indicators()))
	}
}

func TestAZoneIncludesItsLowerEdge(t *testing.T) {
	model, _ := catalog.Model(nil, nil)
	for _, tt := range []struct {
		key   string
		value float64
		zone  string
	}{
		{"in05", 0.8999, "distress"}, {"in05", 0.9, "grey"}, {"in05", 1.6, "sound"},
		{"kralicek", 2, "sound"}, {"kralicek", 2.25, "grey"}, {"kralicek", 3.25, "distress"},
		{"in99", 1.089, "undecided"}, {"tamari", 60, "sound"}, {"value_class", 4, "loss_making"},
	} {
		indicator, _ := model.Indicator(tt.key)
		if zone, _ := indicator.ZoneOf(kpi.ValueOf(tt.value)); zone.Key != tt.zone {
			t.Errorf("%s of %v is in %q, want %q", tt.key, tt.value, zone.Key, tt.zone)
		}
	}
}

// Keys and default formulas are a contract, whose tables may lie beside the clone.
func TestTheCatalogKeepsItsContract(t *testing.T) {
	model, err := catalog.Model(nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	tables, err := os.ReadFile("../../../shared/CATALOG.md")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	const always = "| eva | | money | higher | nopat - capital_charge |\n| wacc | rate | percent | lower | cost_of_equity * equity_weight + cost_of_debt * debt_weight |\n"
	for line := range strings.Lines(always + string(tables)) {
		if !strings.HasPrefix(line, "| ") || strings.HasPrefix(line, "| key |") {
			continue
		}
		want := strings.Split(line, "|")[1:6]
		for i := range want {
			want[i] = strings.TrimSpace(want[i])
		}
		i, err := model.Indicator(want[0])
		if err != nil {
			t.Error(err)
		} else if got := []string{i.Key, string(i.Kind), string(i.Unit), string(i.Better), i.Formula}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func BenchmarkIndicators(b *testing.B) {
	for b.Loop() {
		catalog.Indicators()
	}
}
