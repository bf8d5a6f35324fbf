package form

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// glossary puts the main rows of statements in another language into English, whose form then reads them.
type glossary struct {
	Language string `json:"language"`
	// Stems and Ignore are as in a [Form].
	Stems  bool     `json:"stems"`
	Ignore []string `json:"ignore"`
	// Totals are the words for "total", at either end of a label.
	Totals []string `json:"totals"`
	// Grouping has the marks that usually group thousands.
	Grouping string `json:"grouping"`
	Terms    terms  `json:"terms"`
}

// terms are English labels, each with the patterns that mean it. The first that fits counts.
type terms []translation

type translation struct {
	english string
	labels  []pattern
}

func (t *terms) UnmarshalYAML(unmarshal func(any) error) error {
	var order yaml.MapSlice
	var labels map[string][]pattern
	if err := unmarshal(&order); err != nil {
		return err
	}
	if err := unmarshal(&labels); err != nil {
		return err
	}
	for _, entry := range order {
		english := fmt.Sprint(entry.Key)
		*t = append(*t, translation{english, labels[english]})
	}
	return nil
}

var glossaries = sync.OnceValue(func() (all []*glossary) {
	paths, _ := fs.Glob(data, "data/glossaries/*.yaml") // the pattern is well formed
	for _, path := range paths {
		all = append(all, load[glossary](path))
	}
	return all
})

// plainWords returns a label's words without its numbering, its formula and what is in brackets.
func plainWords(label string) []string {
	if len(label) > 400 {
		return nil
	}
	label, _, _ = strings.Cut(brackets.ReplaceAllString(label, " "), "=")
	words := slices.DeleteFunc(text.Words(label), numbering.MatchString)
	if len(words) > maxWords || strings.Contains(label, "%") {
		return nil
	}
	return words
}

// translate returns a label in English, or "". A sure one was matched word for word.
func (g *glossary) translate(words []string) (english string, sure bool) {
	words = slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(g.Ignore, word) })
	total := ""
	for _, at := range []int{len(words) - 1, 0} {
		if len(words) > 0 && slices.Contains(g.Totals, words[at]) {
			total, words = "Total ", slices.Delete(words, at, at+1)
		}
	}
	for _, t := range g.Terms {
		if at := slices.IndexFunc(t.labels, func(p pattern) bool { return p.matches(words, g.Stems) }); at >= 0 {
			return total + t.english, !slices.ContainsFunc(t.labels[at], func(s slot) bool { return s.any })
		}
	}
	if total != "" {
		return total + strings.Join(words, " "), false
	}
	return "", false
}

// InEnglish returns a row or a title of a statement in one of the languages that have a glossary, or "".
func InEnglish(label string) string {
	words := plainWords(label)
	for _, g := range glossaries() {
		if english, sure := g.translate(words); sure {
			return english
		}
	}
	return ""
}

// glossaryOf returns the glossary that knows more of a table's labels than the forms do, or nil.
func glossaryOf(lines []Line) (best *glossary) {
	const fewest, sample = 3, 300
	labels, known := map[string][]string{}, 0
	for _, line := range lines[:min(len(lines), sample)] {
		if _, seen := labels[line.Label]; seen {
			continue
		}
		if labels[line.Label] = nil; English().Knows(line.Label) || Czech().Knows(line.Label) {
			known++
		}
		labels[line.Label] = plainWords(line.Label)
	}
	most := max(known, fewest-1)
	for _, g := range glossaries() {
		hits := 0
		for _, words := range labels {
			if _, sure := g.translate(words); sure {
				hits++
			}
		}
		if hits > most {
			best, most = g, hits
		}
	}
	return best
}

// read matches a table with the English form. Its lines keep their own names.
func (g *glossary) read(titles []string, lines []Line) *Reading {
	inEnglish := func(label string) string {
		if english, _ := g.translate(plainWords(label)); english != "" {
			return english
		}
		return label
	}
	titles, translated := slices.Clone(titles), slices.Clone(lines)
	for i, title := range titles {
		titles[i] = inEnglish(title)
	}
	for i, line := range lines {
		translated[i].Label = inEnglish(line.Label)
	}
	r := English().read(titles, translated, grow(translated))
	r.glossary, r.printed = g, lines
	return r
}

// IsTranslated reports whether the table is in neither English nor Czech.
func (r *Reading) IsTranslated() bool { return r.glossary != nil }
