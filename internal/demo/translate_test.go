package demo

import (
	"bytes"
	"encoding/csv"
	"path"
	"testing"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/examples"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func TestEveryTextOfTheDefinitionsHasItsCzech(t *testing.T) {
	words, err := phrasesIn(locale.Czech)
	if err != nil {
		t.Fatal(err)
	}
	files := [][]byte{manufacturer}
	for _, name := range cases() {
		file, err := examples.Files.ReadFile(path.Join("cases", name, "bellwether.yaml"))
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, file)
	}
	for _, file := range files {
		definitions, err := config.ParseDefinitions("bellwether.yaml", file)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range textsOf(definitions) {
			if *text != "" && words[*text] == "" {
				t.Errorf("czech.yaml lacks %q", *text)
			}
		}
	}
}

func TestTheJournalsHaveTheirCzech(t *testing.T) {
	words, err := phrasesIn(locale.Czech)
	if err != nil {
		t.Fatal(err)
	}
	journal := func(division int, words phrases) [][]string {
		var text bytes.Buffer
		if err := writeJournal(&text, division, kpi.MonthOf(2026, 11), words); err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(&text).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		return rows[1:]
	}
	for division := range divisions {
		english := journal(division, nil)
		for i, row := range journal(division, words) {
			for _, column := range []int{2, 4, 6, 8, 9} { // the text, both accounts, the partner and the centre
				if row[column] != "" && row[column] == english[i][column] {
					t.Fatalf("czech.yaml lacks %q", row[column])
				}
			}
		}
	}
}
