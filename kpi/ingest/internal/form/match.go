package form

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// Reading is a table matched with the rows of a form.
type Reading struct {
	Form *Form
	// Lines lists the lines of each row.
	Lines    map[string][]int
	Repeated []Repeat
	// Credited marks a table that shows revenues and profits with a minus, as credits.
	Credited bool

	entries []entry
	claimed []bool
	negated map[string]bool
}

// Repeat is a line that fits the row of an earlier one as well, and has other figures.
type Repeat struct {
	Row          string
	First, Again int
}

// Read matches a table with the form that knows most of its lines.
func Read(titles []string, lines []Line) *Reading {
	czech, english := Czech().read(titles, lines), English().read(titles, lines)
	if len(english.Lines) > len(czech.Lines) {
		return english
	}
	return czech
}

// match is the row that a line fits. A lower rank is a better fit.
type match struct {
	row  *Row
	rank int
}

func (f *Form) read(titles []string, lines []Line) *Reading {
	r := &Reading{Form: f, Lines: map[string][]int{}, entries: f.outline(lines)}
	f.placeInSections(titles, r.entries)
	matches := make([]match, len(lines))
	r.claimed = make([]bool, len(lines))
	for i, e := range r.entries {
		matches[i] = f.match(e)
		r.claimed[i] = matches[i].row != nil || e.section.Apart || slices.ContainsFunc(e.readings, f.knows) || f.Closed && e.IsAccount && e.readings == nil
	}
	f.spreadSeries(matches)
	fitting := map[string][]int{}
	for i, m := range matches {
		if m.row != nil && m.row.ID != "" && lines[i].Values != nil {
			fitting[m.row.ID] = append(fitting[m.row.ID], i)
		}
	}
	for id, lines := range fitting {
		r.choose(id, lines, matches)
	}
	slices.SortFunc(r.Repeated, func(a, b Repeat) int { return a.Again - b.Again })
	r.settleSigns()
	return r
}

func (f *Form) match(e entry) match {
	for _, words := range e.readings {
		for i := range f.Rows {
			row := &f.Rows[i]
			named := slices.Contains(row.In, e.section.Name)
			if !named && (e.section.Apart || row.In != nil) || slices.Contains(row.NotIn, e.section.Name) {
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

// settleSigns finds the rows that the table shows with the opposite sign to the catalog's.
func (r *Reading) settleSigns() {
	r.negated = map[string]bool{}
	sums, expenses := map[string]float64{}, 0.0
	for _, row := range r.Form.Rows {
		if _, done := sums[row.ID]; done {
			continue
		}
		sums[row.ID] = 0
		for _, line := range r.Lines[row.ID] {
			for _, value := range r.entries[line].Values {
				if !math.IsNaN(value) {
					sums[row.ID] += value
				}
			}
		}
		if row.Sign == "expense" {
			expenses += sums[row.ID]
		}
	}
	expenses = cmp.Or(expenses, sums["interest_expense"])
	// A month's credit notes can make sales negative too, but not by so much.
	r.Credited = expenses > 0 && cmp.Or(sums["all_income"], sums["sales"], sums["total_income"], sums["sales_products"]+sums["sales_goods"]+sums["sales_services"]) < -expenses/2
	for _, row := range r.Form.Rows {
		switch row.Sign {
		case "income":
			r.negated[row.ID] = r.Credited
		case "cost", "expense":
			r.negated[row.ID] = expenses < 0
		case "positive":
			r.negated[row.ID] = sums[row.ID] < 0
		case "negative":
			r.negated[row.ID] = r.Lines[row.ID] != nil && !slices.ContainsFunc(r.entries[r.Lines[row.ID][0]].Values, func(v float64) bool { return v < 0 })
		}
	}
	r.settleTax()
}

// settleTax lets the profit before and after tax decide, as "(provision for) benefit from" goes either way.
func (r *Reading) settleTax() {
	before := "ebt"
	if r.Lines[before] == nil {
		before = "loss_before_tax"
	}
	if r.Lines["income_tax"] == nil || r.Lines[before] == nil {
		return
	}
	agreement := 0.0
	for column := range r.entries[r.Lines[before][0]].Values {
		rows := r.Rows(column)
		for _, after := range []string{"group_income", "net_income", "net_loss"} {
			profit, stated := rows[after]
			if vote := (rows[before] - profit) * rows["income_tax"]; stated && !math.IsNaN(vote) {
				agreement += vote
				break
			}
		}
	}
	if agreement < 0 {
		for _, row := range []string{"income_tax", "current_tax", "deferred_tax"} {
			r.negated[row] = !r.negated[row]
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
	return lines
}

// Sign returns -1 for a row that the table shows with the opposite sign, and else 1.
func (r *Reading) Sign(row string) int {
	if r.negated[row] {
		return -1
	}
	return 1
}

// Rows returns the figures of one period, by row. A blank one is NaN.
func (r *Reading) Rows(column int) map[string]float64 {
	rows := make(map[string]float64, len(r.Lines))
	for row, lines := range r.Lines {
		sum := math.NaN()
		for _, line := range lines {
			if value := float64(r.Sign(row)) * r.entries[line].Values[column]; math.IsNaN(sum) {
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
	for _, item := range r.Form.Solve(r.Rows(0)).Items {
		if item.Value == 1 && item.Key != "receivables_short" {
			keys = append(keys, item.Key)
		}
	}
	if len(keys) != 1 {
		return ""
	}
	return keys[0]
}
