package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// pivot fills a table. If the rows have a period each, it turns the periods into columns.
type pivot struct {
	*Table
	layout
	owner   Heading
	periods map[string]int   // the first column of each
	lines   map[string][]int // those of each label, which may come several times in a period
	seen    map[[2]string]int
}

func newPivot(t *Table, l layout, owner Heading) *pivot {
	p := &pivot{Table: t, layout: l, owner: owner, periods: map[string]int{}, lines: map[string][]int{}, seen: map[[2]string]int{}}
	if l.isDated() && !l.yearsAcross {
		p.keys.Period = nil
	}
	if p.keys.Period == nil {
		p.addColumns(Column{})
	}
	return p
}

func (p *pivot) addColumns(period Column) {
	for _, column := range p.headings {
		column.Entity, column.Scenario = cmp.Or(p.owner.Entity, column.Entity), cmp.Or(column.Scenario, p.owner.Scenario)
		column.Marks |= p.owner.Marks
		column.When.YearToDate = column.When.YearToDate || p.owner.When.YearToDate
		if period.When.HasTime() {
			column.When, column.Text, column.At = period.When.Under(column.When), period.Text, period.At
		}
		p.Columns = append(p.Columns, column)
	}
}

func (p *pivot) add(s *sheet.Sheet, row sheet.Row, line Line, blank bool) error {
	first, at := 0, len(p.Lines)
	if p.keys.Period != nil {
		texts := p.keys.periodTexts(row)
		period := text.Trim(strings.Join(texts, " "))
		if blank || line.Account == "" && (period == "" || IsTotal(period)) && slices.ContainsFunc(row.Texts(), IsTotal) {
			return nil
		}
		var known bool
		if first, known = p.periods[period]; !known {
			spec, ok := p.keys.PeriodOf(texts)
			if !ok {
				return NotAPeriod(s.At(row, p.keys.Period[0]), texts)
			}
			first, p.periods[period] = len(p.Columns), len(p.Columns)
			p.addColumns(Column{Heading{When: spec}, period, s.At(row, p.keys.Period[0])})
		}
		key := line.Account + "\n" + line.Label
		repeat := p.seen[[2]string{period, key}]
		if p.seen[[2]string{period, key}]++; repeat == len(p.lines[key]) {
			p.lines[key] = append(p.lines[key], at)
		}
		at = p.lines[key][repeat]
	}
	if at == len(p.Lines) {
		p.Lines = append(p.Lines, line)
	}
	if len(p.Lines)*len(p.Columns) > fault.MaxCells {
		return fault.TooManyCells()
	}
	if !blank {
		values := &p.Lines[at].Values
		*values = append(*values, make([]Value, len(p.Columns)-len(*values))...)
		for i, column := range p.values {
			(*values)[first+i] = p.valueAt(row, column)
		}
	}
	return nil
}
