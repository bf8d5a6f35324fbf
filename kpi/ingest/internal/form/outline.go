package form

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Line is a labelled row of a table.
type Line struct {
	Label  string
	Indent int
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

var sharesHeading = regexp.MustCompile(`(?i)(?:^|[^\d ]) ?% ?(?:of|ze?)\b|\b(?:v|in) ?%|\(%\)`)

// outline finds which lines include which, by "Total" lines and by indentation.
func (f *Form) outline(lines []Line) []entry {
	entries := make([]entry, len(lines))
	opened := map[string]int{}
	var above []int // the lines with less and less indentation
	heading := -1
	allAccounts := !slices.ContainsFunc(lines, func(l Line) bool { return !l.IsAccount && l.Values != nil }) // the numbers are those of rows
	for i, line := range lines {
		e := &entries[i]
		*e = entry{Line: line, parent: -1}
		if heading >= 0 && isBareTotal(line, lines[heading+1:i]) {
			e.Label = "Total " + lines[heading].Label
		}
		if f.Closed && line.IsAccount && !allAccounts {
			continue
		}
		if line.Values == nil {
			e.Label = strings.ReplaceAll(e.Label, "%", " ")
			e.ofShares = sharesHeading.MatchString(line.Label)
		}
		if e.readings = f.readings(e.Label); len(e.readings) == 0 {
			continue
		}
		if line.Values == nil {
			heading = i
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

// isBareTotal reports whether a line has no label of its own, and is the total of the lines above it.
func isBareTotal(total Line, parts []Line) bool {
	if len(parts) > 100 || total.Values == nil || !slices.Contains([]string{"", "total", "celkem"}, text.Key(total.Label)) {
		return false
	}
	sum := 0.0
	for _, part := range parts {
		if part.Values != nil && !math.IsNaN(part.Values[0]) {
			sum += part.Values[0]
		}
	}
	return sum != 0 && math.Abs(sum-total.Values[0]) <= float64(len(parts))/2
}
