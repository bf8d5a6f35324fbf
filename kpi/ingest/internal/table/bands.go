package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// spreadBands gives each column the scenario of a band, such as "Projections", that is written over or under its first column alone.
func (b *block) spreadBands(l *layout) {
	for _, row := range slices.Concat(b.titles[max(len(b.titles)-2, 0):], b.header) {
		band := ""
		for i, column := range l.values {
			if said := row.Cell(column).Text; said != "" {
				band = bandOf(said)
			}
			h := &l.headings[i]
			repeats := slices.ContainsFunc(l.headings[:i], func(other Column) bool { return other.When == h.When && other.Scenario == band })
			if h.Scenario == "" && h.When.HasTime() && !repeats {
				h.Scenario = band
			}
		}
	}
}

// bandOf returns the scenario that a few words with no period name, or "".
func bandOf(said string) (scenario string) {
	words := text.Words(said)
	if spec, _, _ := when.Find(said); spec.HasYear() || len(words) > 4 {
		return ""
	}
	for _, word := range words {
		if named := Scenario(word); named != "" && scenario != "" && named != scenario {
			return ""
		} else if named != "" {
			scenario = named
		}
	}
	return scenario
}

// ShareBands passes what one table's timeline says of its years to come on to the tables that repeat the years alone.
func ShareBands(tables []*Table) {
	planned := map[when.Spec]string{}
	for _, t := range tables {
		if !t.isTimeline() {
			continue
		}
		for _, c := range t.Columns {
			if c.Scenario != "" && planned[c.When] != kpi.Actual {
				planned[c.When] = c.Scenario
			}
		}
	}
	for _, t := range tables {
		for i, c := range t.Columns {
			if c.Scenario == "" && planned[c.When] != kpi.Actual && len(t.Columns) > 1 {
				t.Columns[i].Scenario = planned[c.When]
			}
		}
	}
}

// isTimeline reports whether a table runs from actuals into plans, with one column for each period.
func (t *Table) isTimeline() bool {
	seen, past := map[when.Spec]bool{}, false
	for _, c := range t.Columns {
		if !c.When.HasYear() {
			continue
		}
		if seen[c.When] {
			return false
		}
		seen[c.When], past = true, past || c.Scenario == "" || c.Scenario == kpi.Actual
	}
	return past
}

// notAmounts marks a heading that has a period, and other figures under it than that period's amounts.
var notAmounts = lazy.MustCompile(`%|\b(?:margins?|per|rates?|ratios?|cagr|units|qty|quantity|prices?|shares|days|notes?|marze|ks|pocet|cena)\b`)

// looseHeading reads a heading that has a year and also words that mean nothing here.
func looseHeading(said string) (h Heading, ok bool) {
	h, _ = readHeading(said)
	_, _, isPeriod := when.Find(said)
	return h, isPeriod && h.When.HasYear() && len(text.Words(said)) <= 10 && !notAmounts.MatchString(text.Fold(said))
}

// headsLoosely reports whether a row has several such headings, each of another period.
func headsLoosely(row sheet.Row) bool {
	periods := map[when.Spec]bool{}
	for _, cell := range row.Cells[1:] {
		if h, ok := looseHeading(cell.Text); ok {
			periods[h.When] = true
		}
	}
	return len(periods) > 1
}

// takeLoose reads the skipped columns with such headings, where each is the only one of its period.
func (l *layout) takeLoose(unheaded []int) []int {
	count := map[when.Spec]int{}
	for _, c := range slices.Concat(l.headings, l.skipped) {
		h, _ := looseHeading(c.Text)
		count[h.When]++
	}
	for i, column := range slices.Backward(unheaded) {
		if h, ok := looseHeading(l.skipped[i].Text); ok && count[h.When] == 1 && !l.skipped[i].Marks.Has(Derived) {
			at, _ := slices.BinarySearch(l.values, column)
			l.values = slices.Insert(l.values, at, column)
			l.headings = slices.Insert(l.headings, at, Column{h, l.skipped[i].Text, l.skipped[i].At})
			l.skipped, unheaded = slices.Delete(l.skipped, i, i+1), slices.Delete(unheaded, i, i+1)
		}
	}
	return unheaded
}

// dropIndex clears what a data frame writes around a table: the numbers of its rows and of its columns.
func dropIndex(s *sheet.Sheet) {
	counted := 0
	for i, row := range s.Rows {
		if row.Cell(0).Text == strconv.Itoa(i-1) {
			counted++
		}
	}
	if len(s.Rows) < 4 || counted < len(s.Rows)-1 || s.Rows[0].Cell(0).Text != "" {
		return
	}
	header := s.Rows[0].Cells
	for column, cell := range header {
		if header[column].Text == strconv.Itoa(column-1) || strings.HasPrefix(cell.Text, "Unnamed: ") {
			header[column] = sheet.Cell{}
		}
	}
	for _, row := range s.Rows {
		row.Cells[0] = sheet.Cell{}
	}
	s.Rows = slices.DeleteFunc(s.Rows, func(row sheet.Row) bool { return row.Texts() == nil })
}
