package form

import (
	"maps"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// Reading is a table matched with the rows of a form.
type Reading struct {
	Form *Form
	// Tree has a node for each line.
	Tree tree.Tree
	// Lines lists the lines of each row.
	Lines    map[string][]int
	Repeated []Repeat
	// Credited marks a table that shows revenues and profits with a minus, as credits.
	Credited bool

	entries   []entry
	claimed   []bool
	matches   []match
	mainRoots map[int]bool
	// A row is negated, and a line of it may be turned back, to get the catalog's sign.
	negated map[string]bool
	turned  map[int]bool
	// A table in another language has its glossary, and its lines as they were printed.
	glossary *glossary
	printed  []Line
}

// Repeat is a line that fits the row of an earlier one as well, and has other figures.
type Repeat struct {
	Row          string
	First, Again int
}

// Read finds a table's sums, and then matches it with the form that knows most of its lines.
func Read(titles []string, lines []Line) *Reading {
	if g := glossaryOf(lines); g != nil {
		return g.read(titles, lines)
	}
	sums := grow(lines)
	czech, english := Czech().read(titles, lines, sums), English().read(titles, lines, sums)
	if len(english.Used()) > len(czech.Used()) && (len(czech.Lines) < 3 || !isBilingual(lines)) {
		return english
	}
	if len(czech.Lines) == 0 && slices.Contains(english.claimed, true) { // such as a statement in per cent, whose labels are no items
		return english
	}
	return czech
}

// match is the row that a line fits. A lower rank is a better fit.
type match struct {
	row  *Row
	rank int
}

func (f *Form) read(titles []string, lines []Line, sums tree.Tree) *Reading {
	r := &Reading{Form: f, Tree: sums, Lines: map[string][]int{}, entries: f.outline(lines, sums), matches: make([]match, len(lines))}
	f.placeByHeadings(titles, r.entries)
	if !f.Closed { // the totals are recognised first, as they place the other lines
		r.matchLines(func(e entry) entry {
			if e.section.Name == cashFlow && f.match(e).row == nil {
				e.section = noSection
			}
			return e
		})
		r.placeBySums()
	}
	r.matchLines(func(e entry) entry { return e })
	r.setHundredsApart()
	if !f.Closed {
		r.findOwnersShare()
	}
	r.findMainRoots()
	r.claimed = make([]bool, len(lines))
	fitting := map[string][]int{}
	for i, e := range r.entries {
		r.claimed[i] = r.matches[i].row != nil || e.section.Apart || slices.ContainsFunc(e.readings, f.knows) || f.Closed && e.IsAccount && e.readings == nil
		if id := r.rowOf(i); id != "" && e.Values != nil {
			fitting[id] = append(fitting[id], i)
		}
	}
	for id, lines := range fitting {
		r.choose(id, lines)
	}
	slices.SortFunc(r.Repeated, func(a, b Repeat) int { return a.Again - b.Again })
	r.gather()
	r.settleSigns()
	if !f.Closed {
		r.settleInterest()
		r.findDepreciationBelow()
	}
	return r
}

func (r *Reading) matchLines(placed func(entry) entry) {
	for i, e := range r.entries {
		r.matches[i] = r.Form.match(placed(e))
	}
	if r.Form.spreadSeries(r.matches); !r.Form.Closed {
		r.recast()
	}
}

func (f *Form) match(e entry) match {
	for n, words := range e.readings {
		for i := range f.Rows {
			row := &f.Rows[i]
			named := slices.Contains(row.In, e.section.Name)
			if !named && (e.section.Apart || row.In != nil) || slices.Contains(row.NotIn, e.section.Name) || row.Last && n < len(e.readings)-1 {
				continue
			}
			if rank := f.fit(row.Labels, words); rank >= 0 {
				if e.total {
					return match{row, 2 * rank}
				}
				return match{row, 2*rank + 1}
			}
		}
	}
	return match{}
}

// spreadSeries gives the lines of a label that was cut short their rows, by their order.
func (f *Form) spreadSeries(matches []match) {
	lines := map[*Row][]int{}
	for i, m := range matches {
		if m.row != nil && m.row.Series != nil {
			lines[m.row] = append(lines[m.row], i)
		}
	}
	for row, same := range lines {
		if len(same) < 2 || len(same) > len(row.Series) {
			continue
		}
		for n, line := range same {
			matches[line].row = &f.Rows[slices.IndexFunc(f.Rows, func(r Row) bool { return r.ID == row.Series[n] })]
		}
	}
}

// Claims reports whether a line's meaning depends on its place in the statement, so
// that its label must not be taken at its word.
func (r *Reading) Claims(line int) bool { return r.claimed[line] }

// Used returns the lines of all the rows, in their order.
func (r *Reading) Used() []int {
	lines := slices.Concat(slices.Collect(maps.Values(r.Lines))...)
	slices.Sort(lines)
	return slices.Compact(lines)
}

// Rows returns the figures of one period, by row. A blank one is NaN.
func (r *Reading) Rows(column int) map[string]float64 {
	rows := make(map[string]float64, len(r.Lines))
	for row, lines := range r.Lines {
		sum := math.NaN()
		for _, line := range lines {
			if value := float64(r.Sign(row, line)) * r.entries[line].Values[column]; math.IsNaN(sum) {
				sum = value
			} else if !math.IsNaN(value) {
				sum = number.Round(sum + value)
			}
		}
		rows[row] = sum
	}
	return rows
}

// ItemOf returns the item that a label gives all by itself, or "" if it takes a statement to tell.
func ItemOf(label string) string {
	r := Read(nil, []Line{{Label: label, Values: []float64{1}}})
	var keys []string
	for _, item := range r.Solve(0).Items {
		if item.Value == 1 && item.Key != "receivables_short" {
			keys = append(keys, item.Key)
		}
	}
	if len(keys) != 1 {
		return ""
	}
	return keys[0]
}
