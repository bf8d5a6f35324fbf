package ingest_test

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// scene is a file, how it is read, and what must come of it.
type scene struct {
	name string
	// file is the content, or the name of a file in testdata.
	file     string
	fileName string
	entities []kpi.Entity // without any, the file may bring its own
	settings ingest.Settings
	mappings []ingest.Mapping
	// want has lines such as "acme/budget 2024 sales=5 debt=-", where - means no fact.
	// It says what the scene is about; play compares all the other facts too.
	// The entity and the scenario may be left out.
	want string
	// warns has a part of each warning, and asks of each question; refused is a part of the error, and setting the one that it names.
	warns, asks      []string
	refused, setting string
}

func modelOf(tb testing.TB, entities ...kpi.Entity) *kpi.Model {
	tb.Helper()
	model, err := catalog.Model(nil, entities)
	if err != nil {
		tb.Fatal(err)
	}
	return model
}

func fixture(tb testing.TB, name string) string {
	tb.Helper()
	content, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		tb.Fatal(err)
	}
	return string(content)
}

func (s scene) read(t *testing.T) (*ingest.Result, error) {
	t.Helper()
	if extension := filepath.Ext(s.file); !strings.Contains(s.file, "\n") && (extension == ".csv" || extension == ".xml") {
		s.file = fixture(t, s.file)
	}
	options := ingest.Options{Settings: s.settings, Mappings: s.mappings, NewEntities: s.entities == nil}
	return ingest.Read(cmp.Or(s.fileName, "file"), strings.NewReader(s.file), modelOf(t, s.entities...), options)
}

func play(t *testing.T, scenes []scene) {
	t.Helper()
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			if result := s.check(t); result != nil {
				expectNothingElse(t, result)
			}
		})
	}
}

func (s scene) check(t *testing.T) *ingest.Result {
	t.Helper()
	result, err := s.read(t)
	if s.refused != "" {
		refused, ok := errors.AsType[*ingest.Error](err)
		if !ok || !strings.Contains(err.Error(), s.refused) || refused.Setting != s.setting || result != nil {
			t.Fatalf("got the error %#v, want one with %q that names the setting %q", err, s.refused, s.setting)
		}
		return nil
	}
	if err != nil {
		t.Fatal(err)
	}
	expectFacts(t, result, s.entities, s.want)
	if !slices.EqualFunc(result.Report.Warnings, s.warns, strings.Contains) {
		t.Errorf("got the warnings %q, want %q", result.Report.Warnings, s.warns)
	}
	if !slices.EqualFunc(result.Report.Questions, s.asks, func(q ingest.Question, part string) bool { return strings.Contains(q.Text, part) }) {
		t.Errorf("got the questions %v, want %q", result.Report.Questions, s.asks)
	}
	return result
}

func expectFacts(t *testing.T, result *ingest.Result, entities []kpi.Entity, want string) {
	t.Helper()
	entities = slices.Concat(entities, result.Entities)
	for line := range strings.Lines(strings.TrimSpace(want)) {
		words := strings.Fields(line)
		entity, scenario := entities[0], kpi.Actual
		if key, named, has := strings.Cut(words[0], "/"); has {
			at := slices.IndexFunc(entities, func(e kpi.Entity) bool { return key == "" || e.Key == key })
			if at < 0 {
				t.Fatalf("there is no entity %s among %v", key, entities)
			}
			entity, scenario, words = entities[at], cmp.Or(named, scenario), words[1:]
		}
		period, err := entity.Calendar().Parse(words[0])
		if err != nil {
			t.Fatal(err)
		}
		for _, pair := range words[1:] {
			item, value, _ := strings.Cut(pair, "=")
			fact, found := result.Facts.Book(entity.Key).Fact(scenario, item, period)
			if number, err := strconv.ParseFloat(value, 64); found != (err == nil) || fact.Value != number {
				t.Errorf("%s %s %s: %s is %v (found: %t), want %s", entity.Key, scenario, words[0], item, fact.Value, found, value)
			}
		}
	}
}
