package config

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestEachMistakeHasItsPlace(t *testing.T) {
	bomb := "version: 1\nentities:\n  - &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := range 9 {
		bomb += fmt.Sprintf("  - &a%d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 10))
	}
	tests := []struct{ text, want string }{
		{"", "f.yaml:1:1: start the file with the line version: 1"},
		{"version: 2\nfuture: x", "f.yaml:1:10: version: this release reads version 1"},
		{"version: 1\nentites: []", `f.yaml:2:1: unknown key "entites"; did you mean "entities"?`},
		{"version: 1\nentities:\n  - key: a\n    curency: CZK", `f.yaml:4:5: unknown key "curency"; did you mean "currency"?`},
		{"version: 1\nentities: {key: a}", "f.yaml:2:12: entities takes a list, not keys with values"},
		{"version: 1\nentities:\n  - {key: a, fiscal_year_start: April}", `f.yaml:3:33: fiscal_year_start: "April" is not a whole number`},
		{"version: 1\nentities:\n  - key: a\n    parameters:\n      tax_rate: 0,21", `f.yaml:5:17: tax_rate: "0,21" is not a number`},
		{"version: 1\nentities:\n  - key: a\n    parameters:\n      tax_rate:", "tax_rate has no value"},
		{"version: 1\nentities:\n  - key: a\n    formulas:\n      roa: ebitt / sales", `f.yaml:5:12: formulas.roa: at character 1: unknown indicator "ebitt"`},
		{"version: 1\nindicators:\n  - {key: x, unit: ratio, formula: max(sales, 1)}", "f.yaml:3:47: a comma ends the value of formula here"},
		{"version: 1\nindicators:\n  - {key: x, unit: ratio, kind: sum}\n  - {key: x, unit: ratio, kind: sum}", "f.yaml:4:6: indicators.x: there are two"},
		{"version: 1\nversion: 1", "f.yaml:2:1:"},
		{"version: 1\n---\nversion: 1", "a second document"},
		{"version: 1\nserver: {timezone: Prague}", "f.yaml:2:20: server.timezone: unknown time zone"},
		{"version: 1\nserver: {listen: 8080}", "is not host:port"},
		{"version: 1\nserver: {base_url: kpi.example.com}", "write a scheme and a host"},
		{"version: 1\ndatabase: ${BELLWETHER_TEST_UNSET}", "f.yaml:2:11: the environment variable BELLWETHER_TEST_UNSET is not set"},
		{"version: 1\nentities: [{key: a, name: Stroj\xedrna}]", "f.yaml:2:1: this line is not UTF-8"},
		{"version: 1\nentities: " + strings.Repeat("[", 100_000), "nested more than 64"},
		{bomb, "with its aliases written out"},
	}
	for _, tt := range tests {
		if _, err := Parse("f.yaml", []byte(tt.text), Everything); err == nil || !strings.Contains(err.Error(), tt.want) {
			t.Errorf("%.70q:\n got %.300v\nwant %s", tt.text, err, tt.want)
		}
	}
}

func TestErrorsNeverQuoteASecret(t *testing.T) {
	for _, text := range []string{
		"version: 1\ndatabase: mysql://kpi:hunter2@db/kpi",
		"version: 1\ndatabase: postgres://kpi:hunter2@db/kpi\n  server: [",
		"version: 1\nchannels: [{key: m, type: email, smtp: {password: abc,hunter2}}]",
	} {
		if _, err := Parse("f.yaml", []byte(text), Everything); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestEnvironmentFilesAndPaths(t *testing.T) {
	dir := t.TempDir()
	load := func(text string, scope Scope) *File {
		t.Helper()
		file, err := Parse(filepath.Join(dir, "f.yaml"), []byte("version: 1\n"+text), scope)
		if err != nil {
			t.Fatal(err)
		}
		return file
	}
	if got := load("", Everything).Database.Reveal(); got != "sqlite://"+filepath.Join(dir, "bellwether.db") {
		t.Errorf("the default database is %s", got)
	}

	if err := os.WriteFile(filepath.Join(dir, "url"), []byte("postgres://from/file\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if got := load("database_file: url", Everything).Database.Reveal(); got != "postgres://from/file" {
		t.Errorf("from a file: %q", got)
	}

	t.Setenv("FIRM", "a, b: [c]\nversion: 9")
	got := load(`entities: [{key: a, name: "${FIRM} ${UNSET_HERE:-x} $${FIRM}"}]`, Everything).Entities[0].Name
	if got != "a, b: [c]\nversion: 9 x ${FIRM}" {
		t.Errorf("from the environment: %q", got)
	}

	load("database: ${BELLWETHER_TEST_UNSET}", DefinitionsOnly)
	load("database_file: absent", DefinitionsOnly)
}

func TestScalarsAreReadAsWritten(t *testing.T) {
	text := "version: 1\r\nentities:\r\n  - &base {key: 010, name: no, parameters: {tax_rate: 19%, days_in_year: 0360}}\r\n  - {<<: *base, key: b, name: Žďár}\r\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	for _, saved := range []string{text, "\ufeff" + text, utf16} {
		file, err := Parse("f.yaml", []byte(saved), Everything)
		if err != nil {
			t.Fatal(err)
		}
		a, b := file.Entities[0], file.Entities[1]
		if a.Key != "010" || a.Name != "no" || b.Name != "Žďár" || b.Parameters["tax_rate"] != 0.19 || b.Parameters["days_in_year"] != 360 {
			t.Errorf("read %+v", file.Entities)
		}
	}
}

func TestExportedDefinitionsReadBackTheSame(t *testing.T) {
	t.Setenv("PASSWORD", "hunter2")
	for _, path := range []string{"../examples/cases/tractors/bellwether.yaml", "../examples/starter/bellwether.yaml"} {
		file, err := Load(path, DefinitionsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"${PASSWORD} $${X}", "a: b # <c> & \"d\"\n\te ", "null", "1e3", "- x", "*a", "? x"} {
			file.Entities[0].Name = name
			text, err := file.YAML()
			if err != nil {
				t.Fatal(err)
			}
			again, err := Parse("export.yaml", text, Everything)
			if err != nil || !reflect.DeepEqual(again.Definitions, file.Definitions) {
				t.Fatalf("%s with the name %q came back changed (%v):\n%.400s", path, name, err, text)
			}
		}
	}
}

func TestDefinitionsFromTheWebReadNoEnvironment(t *testing.T) {
	t.Setenv("PASSWORD", "hunter2")
	definitions, err := ParseDefinitions("upload", []byte(`entities: [{key: a, name: "${PASSWORD}"}]`))
	if err != nil || definitions.Entities[0].Name != "${PASSWORD}" {
		t.Errorf("got %+v, %v", definitions, err)
	}
}

func FuzzParseDefinitions(f *testing.F) {
	f.Add("entities: [&a {key: a, formulas: {roa: ebit / sales}}, {<<: *a, key: b, parent: a}]")
	f.Add("entities: [{key: a}]\nscorecards:\n- key: s\n  perspectives: [{key: p, objectives: [{key: o, measures: [{kpi: roe, between: [1%, {2024: 2%}]}]}]}]")
	f.Fuzz(func(t *testing.T, text string) {
		definitions, err := ParseDefinitions("f.yaml", []byte(text))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f.yaml:") {
				t.Fatalf("%v has no place", err)
			}
			return
		}
		if model, _, err := definitions.Compile(); err == nil && len(model.Entities()) != len(definitions.Entities) {
			t.Fatalf("%d entities became %d", len(definitions.Entities), len(model.Entities()))
		}
	})
}
