package form

import (
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// pattern matches a whole label, word by word. "a/b" is either word, "a?" is
// optional, "a." is no stem but a whole word, and "…" is any words or none.
type pattern []slot

type slot struct {
	words         []string // none for "…"
	optional, any bool
}

func (p *pattern) UnmarshalText(source []byte) error {
	for word := range strings.FieldsSeq(string(source)) {
		words, optional := strings.CutSuffix(word, "?")
		*p = append(*p, slot{strings.Split(words, "/"), optional, word == "…"})
	}
	return nil
}

func (p pattern) matches(words []string, stems bool) bool {
	if len(p) == 0 {
		return len(words) == 0
	}
	if (p[0].optional || p[0].any) && p[1:].matches(words, stems) {
		return true
	}
	if len(words) == 0 {
		return false
	}
	if p[0].any {
		return p.matches(words[1:], stems)
	}
	for _, word := range p[0].words {
		if strings.TrimSuffix(word, ".") == words[0] || stems && (strings.HasPrefix(words[0], word) || isShortFor(words[0], word)) {
			return p[1:].matches(words[1:], stems)
		}
	}
	return false
}

func isShortFor(word, stem string) bool {
	return len(word) >= 4 && strings.HasPrefix(stem, word) && !strings.HasSuffix(stem, ".")
}

// maxWords keeps sentences, and the cost of "…" on them, out of the matching.
const maxWords = 24

// narrowestCut is the least width to which programs cut their labels.
const narrowestCut = 30

var (
	camelCase = regexp.MustCompile(`([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})`)
	brackets  = regexp.MustCompile(`\([^)]*\)?|\[[^\]]*\]`)
	// otherFigure marks a label that restates a row as something else.
	otherFigure = regexp.MustCompile(`%|\b(?:plan|budget|forecast|rozpocet|prior year|last year|per share|na akcii|growth|rust|ratio|days)\b`)
	rowSum      = regexp.MustCompile(`(?:=|\br\. ?\d|\bradk[yu] \d).*`)
	numbering   = regexp.MustCompile(`^(?:.|[ivx]+|r?\d+)$`)
)

// readings returns the label's words, and then the same without what is in brackets,
// and without a last word that a narrow column has cut to a stump.
func (f *Form) readings(label string) [][]string {
	if len(label) > 300 {
		return nil
	}
	if !strings.Contains(label, " ") {
		label = camelCase.ReplaceAllString(label, "$1$3 $2$4")
	}
	label = number.WithoutUnit(label)
	if otherFigure.MatchString(label) {
		return nil
	}
	readings := [][]string{f.words(label)}
	if bare := brackets.ReplaceAllString(label, " "); bare != label {
		readings = append(readings, f.words(bare))
	}
	if words := readings[0]; f.Stems && len(label) >= narrowestCut && len(words) > 2 && len(words[len(words)-1]) < 4 {
		readings = append(readings, words[:len(words)-1])
	}
	return slices.DeleteFunc(readings, func(words []string) bool { return len(words) == 0 || len(words) > maxWords })
}

func (f *Form) words(label string) (words []string) {
	for _, word := range text.Words(rowSum.ReplaceAllString(label, "")) {
		if expanded, short := f.Expand[word]; short {
			words = append(words, strings.Fields(expanded)...)
		} else if !numbering.MatchString(word) && !slices.Contains(f.Ignore, word) {
			words = append(words, f.singular(word))
		}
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

// fit returns the place of the first pattern that matches, or -1.
func (f *Form) fit(patterns []pattern, words []string) int {
	return slices.IndexFunc(patterns, func(p pattern) bool { return p.matches(words, f.Stems) })
}

// Knows reports whether the label is one of the form's rows, in any section.
func (f *Form) Knows(label string) bool { return slices.ContainsFunc(f.readings(label), f.knows) }

func (f *Form) knows(words []string) bool {
	return slices.ContainsFunc(f.Rows, func(row Row) bool { return row.ID != "" && f.fit(row.Labels, words) >= 0 })
}
