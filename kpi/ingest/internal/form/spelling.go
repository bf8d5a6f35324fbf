package form

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// maxWords keeps sentences, and the cost of "…" on them, out of the matching.
const maxWords = 24

// narrowestCut is the least width to which programs cut their labels.
const narrowestCut = 30

var (
	brackets = lazy.MustCompile(`\([^)]*\)?|\[[^\]]*\]`)
	// otherFigure marks a label that restates a row as something else.
	otherFigure = lazy.MustCompile(`(?:^|[^\d ]) ?%|\b(?:plan|budget|forecast|rozpocet|prior year|last year|per share|na akcii|growth|rust|ratio|days)\b`)
	// rowSum is how a form says which rows a row adds up.
	rowSum = lazy.MustCompile(`(?:=|\br\. ?\d|\bradk[yu] \d|\b(?:soucet|rozdil) (?:[a-z]{1,4} ?[.+]|polozek|radku|vynosu)|\bnotes? \d+$).*`)
	// resultSum is the same in words, after the name of a result.
	resultSum = lazy.MustCompile(`^((?:vysl|provozni|financni|mimoradny|vh).{8,}?) (?:provozni|vysl\w*|vh)\b.* \+ .*`)
	numbering = lazy.MustCompile(`^(?:.|[ivx]+|r?\d+)$`)
	languages = lazy.MustCompile(` / | \| |\n`)
	remark    = lazy.MustCompile(`(?:[,;:(] ?| - )(?:\$ ?[\d.]+ par|(?:no )?par value|[\d,]+ shares|net of|less|including|includes)\b.*`)
)

// readings returns the label's words, and then the same without what is in brackets or
// in a remark, and without a last word that a narrow column has cut to a stump.
func (f *Form) readings(label string) [][]string {
	if len(label) > 400 {
		return nil
	}
	label = number.WithoutUnit(spaced(label))
	for short, long := range f.Phrases {
		if strings.Contains(label, short) {
			label = strings.ReplaceAll(" "+label+" ", " "+short+" ", " "+long+" ")
		}
	}
	unremarked := remark.ReplaceAllString(label, "")
	if otherFigure.MatchString(unremarked) {
		return nil
	}
	readings := [][]string{f.words(label)}
	for _, bare := range []string{brackets.ReplaceAllString(label, " "), unremarked, resultSum.ReplaceAllString(label, "$1")} {
		if bare != label {
			readings = append(readings, f.words(bare))
		}
	}
	if words := readings[0]; f.Stems && len(label) >= narrowestCut && len(words) > 2 && len(words[len(words)-1]) < 4 {
		readings = append(readings, words[:len(words)-1])
	}
	return slices.DeleteFunc(readings, func(words []string) bool { return len(words) == 0 || len(words) > maxWords })
}

// inBothLanguages returns the readings of each half of "Zásoby / Inventories".
func (f *Form) inBothLanguages(label string) (readings [][]string) {
	if halves := languages.Split(label, 3); len(halves) == 2 {
		return slices.Concat(f.readings(halves[0]), f.readings(halves[1]))
	}
	return nil
}

// isBilingual tells a table of translated labels from one with a ratio or two.
func isBilingual(lines []Line) bool {
	translated := 0
	for _, line := range lines {
		if halves := languages.Split(line.Label, 3); len(halves) == 2 && isAccented(halves[0]) != isAccented(halves[1]) {
			translated++
		}
	}
	return translated >= 2 && 3*translated >= len(lines)
}

func isAccented(s string) bool {
	return strings.ContainsAny(strings.ToLower(s), "áčďéěíňóřšťúůýž")
}

func (f *Form) words(label string) (words []string) {
	for _, word := range text.Words(rowSum.ReplaceAllString(label, "")) {
		if expanded, short := f.Expand[word]; short {
			words = append(words, strings.Fields(expanded)...)
		} else if !numbering.MatchString(word) && !slices.Contains(f.Ignore, word) {
			words = append(words, f.corrected(f.singular(word)))
		}
	}
	switch last := len(words) - 1; {
	case last < 1:
	case words[last] == "total":
		words = slices.Insert(words[:last], 0, "total")
	case words[0] == "less" || words[0] == "add" || words[0] == "plus":
		words = words[1:]
	}
	return words
}

func (f *Form) singular(word string) string {
	switch {
	case f.Stems || strings.HasSuffix(word, "ss"):
		return word
	case strings.HasSuffix(word, "ies"):
		return strings.TrimSuffix(word, "ies") + "y"
	}
	return strings.TrimSuffix(word, "s")
}

// corrected mends a slip of the hand in one of the form's key words.
func (f *Form) corrected(word string) string {
	if len(word) < 5 || slices.Contains(f.Spelled, word) {
		return word
	}
	for _, right := range f.Spelled {
		slips := 1 + len(right)/9
		if word[0] == right[0] && (isNear(word, right, slips) || strings.HasSuffix(right, "y") && isNear(word, right[:len(right)-1]+"ie", slips)) {
			return right
		}
	}
	return word
}

// isNear reports whether so many letters added, dropped, changed or swapped turn one word into the other.
func isNear(a, b string, slips int) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if a == "" || b == "" || slips == 0 {
		return len(a)+len(b) <= slips
	}
	return isNear(a[1:], b, slips-1) || isNear(a, b[1:], slips-1) || isNear(a[1:], b[1:], slips-1) ||
		len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && isNear(a[2:], b[2:], slips-1)
}
