package form

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// Line is a labelled row of a table.
type Line struct {
	Label  string
	Indent int
	Bold   bool
	// IsAccount marks a line with an account's number.
	IsAccount bool
	// Values has one for each period, which is NaN where there is none. A heading has none at all.
	Values []float64
}

// entry is a line in its place in the statement.
type entry struct {
	Line
	readings [][]string
	total    bool // "Total X", which closes an earlier line "X"
	ofShares bool // a heading such as "As % of sales"
	parent   int  // the line that includes this one, or -1
	section  *Section
}

var sharesHeading = lazy.MustCompile(`(?i)(?:^|[^\d ]) ?% ?(?:of|ze?)\b|\b(?:v|in) ?%|\(%\)`)

// outline finds which lines include which, by "Total" lines and by indentation.
func (f *Form) outline(lines []Line, sums tree.Tree) []entry {
	lines = nameBareTotals(lines, sums)
	bilingual := f.Closed && isBilingual(lines)
	entries := make([]entry, len(lines))
	opened := map[string]int{}
	var above []int                                                                                          // the lines with less and less indentation
	allAccounts := !slices.ContainsFunc(lines, func(l Line) bool { return !l.IsAccount && l.Values != nil }) // the numbers are those of rows
	for i, line := range lines {
		e := &entries[i]
		*e = entry{Line: line, parent: -1}
		if f.Closed && line.IsAccount && !allAccounts {
			continue
		}
		if line.Values == nil {
			e.Label = strings.ReplaceAll(e.Label, "%", " ")
			e.ofShares = sharesHeading.MatchString(line.Label)
		}
		if e.readings = f.readings(e.Label); bilingual {
			e.readings = append(e.readings, f.inBothLanguages(e.Label)...)
		}
		if len(e.readings) == 0 {
			continue
		}
		for len(above) > 0 && lines[above[len(above)-1]].Indent >= line.Indent {
			above = above[:len(above)-1]
		}
		if len(above) > 0 {
			e.parent = above[len(above)-1]
		}
		above = append(above, i)
		words := e.readings[len(e.readings)-1]
		if words[0] != "total" || len(words) == 1 {
			opened[strings.Join(words, " ")] = i
			continue
		}
		e.readings = append(e.readings, words[1:])
		if first, found := opened[strings.Join(words[1:], " ")]; found {
			delete(opened, strings.Join(words[1:], " "))
			closeGroup(entries, first, i)
		}
	}
	return entries
}

// closeGroup makes a total the parent of the lines from its heading down.
func closeGroup(entries []entry, first, total int) {
	entries[total].total, entries[total].parent = true, entries[first].parent
	for i := first; i < total; i++ {
		if entries[i].parent < first || i == first {
			entries[i].parent = total
		}
	}
}

// nameBareTotals gives a sum with no label of its own that of the heading above its terms.
func nameBareTotals(lines []Line, sums tree.Tree) []Line {
	lines = slices.Clone(lines)
	closed := map[int]bool{}
	for i, line := range lines {
		if !sums.IsSum(i) || !slices.Contains([]string{"", "total", "subtotal", "sub total", "celkem"}, text.Key(line.Label)) {
			continue
		}
		above, last := sums.Span(i)
		for above--; above >= 0 && (closed[above] || tree.IsNothing(lines[above].Values) && (lines[above].Values != nil || lines[above].Label == "")); {
			above--
		}
		if above >= 0 && last == i && lines[above].Values == nil && !isTitle(lines[above].Label) && (!closesOneOfMany(lines, above, i) || sums[i].Parent >= 0) {
			closed[above], lines[i].Label = true, "Total "+lines[above].Label
		}
	}
	return lines
}

// closesOneOfMany reports whether other headings stand level with the first between it and a total, which is then not its own.
func closesOneOfMany(lines []Line, heading, total int) bool {
	return lines[heading+1].Values != nil && slices.ContainsFunc(lines[heading+1:total], func(l Line) bool {
		return l.Values == nil && l.Label != "" && l.Indent <= lines[heading].Indent
	})
}
