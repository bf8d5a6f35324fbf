package sheet

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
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
	for row, want := range map[string][]string{"\"a\"\"\n\",bc\r\n": {"a\"\n", "bc"}, "abcde,fg\r\n": {"abcde", "fg"}} {
		for shift := range len(row) {
			got, err := scan(strings.Repeat("\n", shift) + strings.Repeat(row, 10_000))
			if err != nil || len(got) != 10_000 || slices.ContainsFunc(got, func(r []string) bool { return !slices.Equal(r, want) }) {
				t.Fatalf("%q shifted by %d: got %d rows and %v", row, shift, len(got), err)
			}
		}
	}
}

// A lone carriage return anywhere in the buffer turns the quick way off, so one is put after the text.
func TestTextWithoutQuotesIsSplitAsAnyOther(t *testing.T) {
	testenv.QuickProperties(t, 500)
	rapid.Check(t, func(t *rapid.T) {
		pieces := []string{",", "\n", "\r\n", "a", "-", "\v", "\xac", "\x8a", "1234567", " ", "\r"}
		pieces = pieces[:len(pieces)-rapid.IntRange(0, 1).Draw(t, "without a lone CR")]
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "text"), "") + "\n"
		got, _ := scan(text)
		if want, _ := scan(text + "\r\r"); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("got %q, want %q", got, want)
		}
	})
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
