package sheet

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
)

func scan(text string) (rows [][]string, err error) {
	scanner := NewScanner(iotest.HalfReader(strings.NewReader(text)), ',')
	for scanner.Scan() {
		var row []string
		for _, field := range scanner.Fields {
			row = append(row, string(field))
		}
		if len(row) > 1 || row[0] != "" {
			rows = append(rows, row)
		}
	}
	return rows, scanner.Err()
}

func TestScannerTakesWhatSpreadsheetsDo(t *testing.T) {
	got, err := scan("a, \"b,c\",=\"001\"\r5\" pipe,\"x\"\"y\" z\r\n\"\",")
	if want := [][]string{{"a", "b,c", "001"}, {`5" pipe`, `x"y z`}, {"", ""}}; err != nil || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %q and %v, want %q", got, err, want)
	}
}

func TestRowsMayCrossTheBuffersEnd(t *testing.T) {
	const row = "\"a\"\"\n\",bc\r\n"
	for shift := range len(row) {
		got, err := scan(strings.Repeat("\n", shift) + strings.Repeat(row, 10_000))
		if err != nil || len(got) != 10_000 || slices.ContainsFunc(got, func(r []string) bool { return !slices.Equal(r, []string{"a\"\n", "bc"}) }) {
			t.Fatalf("shifted by %d: got %d rows and %v", shift, len(got), err)
		}
	}
}

// FuzzScanner holds the scanner to encoding/csv, wherever that accepts the text.
func FuzzScanner(f *testing.F) {
	f.Add("a,\"b\"\"\n\",c\n1,2,\n")
	f.Fuzz(func(t *testing.T, text string) {
		got, err := scan(text)
		reader := csv.NewReader(strings.NewReader(text))
		reader.FieldsPerRecord = -1
		want, invalid := reader.ReadAll()
		want = slices.DeleteFunc(want, func(row []string) bool { return len(row) == 1 && row[0] == "" })
		if invalid == nil && !strings.Contains(text, "\r") && (err != nil || !slices.EqualFunc(got, want, slices.Equal)) {
			t.Fatalf("got %q and %v, want %q", got, err, want)
		}
	})
}
