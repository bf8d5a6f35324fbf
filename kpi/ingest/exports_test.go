package ingest_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// exports returns the scenes of each file in testdata/exports.
func exports(tb testing.TB) map[string][]scene {
	tb.Helper()
	paths, err := filepath.Glob("testdata/exports/*.yaml")
	if err != nil || paths == nil {
		tb.Fatalf("found no exports: %v", err)
	}
	scenes := map[string][]scene{}
	for _, path := range paths {
		var written []struct {
			Name, File, Want, Refused, Setting string
			Warns                              []string
			Entities                           []kpi.Entity
			Settings                           ingest.Settings
			Mappings                           []ingest.Mapping
		}
		name := filepath.Base(path)
		if err := yaml.UnmarshalWithOptions([]byte(fixture(tb, "exports/"+name)), &written, yaml.Strict()); err != nil {
			tb.Fatalf("%s: %v", path, err)
		}
		name = strings.TrimSuffix(name, ".yaml")
		for _, w := range written {
			scenes[name] = append(scenes[name], scene{
				name: w.Name, file: w.File, want: w.Want, refused: w.Refused, setting: w.Setting,
				warns: w.Warns, entities: w.Entities, settings: w.Settings, mappings: w.Mappings,
			})
		}
	}
	return scenes
}

// TestExports reads made-up figures in the layouts of real programs and of real people.
func TestExports(t *testing.T) {
	t.Parallel()
	for name, scenes := range exports(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			play(t, scenes)
		})
	}
}
