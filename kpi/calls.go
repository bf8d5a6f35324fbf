package kpi

import (
	"iter"
	"math"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// maxYears bounds the years of amortised, unamortised and present_value.
const maxYears = 100

func (f *frame) call(function formula.Function, args []*Expression) formula.Column {
	switch function {
	case formula.Total:
		return f.total(args)
	case formula.PresentValue:
		return f.presentValue(args[0], args[1], args[2], args[3])
	default:
		return f.writeOff(function, args[0], args[1])
	}
}

func (f *frame) total(args []*Expression) formula.Column {
	stated := f.statedAmong(f.scenario, args)
	if len(stated) == 0 {
		return f.fill(formula.Missing)
	}
	total := f.fill(0)
	for _, arg := range stated {
		addTo(total, f.indicator(arg.key()))
	}
	return total
}

// checkYears returns the cell if it can be a number of years, or else what to answer.
func checkYears(function formula.Function, years float64) float64 {
	whole := function != formula.PresentValue || years == math.Trunc(years)
	if formula.IsNumber(years) && !(0 < years && years <= maxYears && whole) {
		return formula.Undefined
	}
	return years
}

func (f *frame) writeOff(function formula.Function, spending, life *Expression) formula.Column {
	column := make(formula.Column, len(f.periods))
	var span Period
	for i, years := range f.expression(life) {
		if column[i] = checkYears(function, years); formula.IsNumber(column[i]) {
			span = span.Union(Period{First: f.periods[i].First - Month(math.Ceil(years*12)), Last: f.periods[i].Last})
		}
	}
	if span.IsZero() {
		return column
	}

	fiscalYears := f.frame(f.scenario, f.Calendar().Periods(span, Yearly))
	spent := fiscalYears.expression(spending)
	actual := func() formula.Column { return fiscalYears.actuals().expression(spending) }
	start := f.firstFigure(f.scenario, spending)
	for i, years := range column {
		if !formula.IsNumber(years) {
			continue
		}
		column[i] = 0
		for year, share := range f.Calendar().writtenOff(function, f.periods[i], years) {
			n := int(year.First-fiscalYears.periods[0].First) / 12
			cell := spent[n]
			if formula.IsMissing(cell) && f.scenario != Actual && year.Last < f.periods[i].First {
				cell = actual()[n] // what was spent before a plan is its opening balance
			}
			if !formula.IsMissing(cell) || year.Last >= start {
				column[i] = formula.Plus(column[i], formula.Times(share, cell))
			}
		}
	}
	return column
}

// writtenOff yields fiscal years, latest first, each with the share of its spending
// that is charged in p (amortised) or remains at the end of p (unamortised).
func (c Calendar) writtenOff(function formula.Function, p Period, years float64) iter.Seq2[Period, float64] {
	return func(yield func(Period, float64) bool) {
		life := years * 12
		for year := c.Containing(p.Last, Yearly); float64(p.First-year.First) < life; year = year.Shift(-12) {
			before, after := max(float64(p.First-year.First), 0), min(float64(p.Last+1-year.First), life)
			months := after - before
			if function == formula.Unamortised {
				months = life - after
			}
			if months > 0 && !yield(year, months/life) {
				return
			}
		}
	}
}

// firstFigure returns the first month for which anything under x has a fact.
// With no facts at all it is the earliest month, so that no year counts as 0.
func (s *scope) firstFigure(scenario string, x *Expression) Month {
	var span Period
	seen := map[vertex]bool{}
	var visit func(s *scope, id int)
	visit = func(s *scope, id int) {
		indicator := s.definition(id)
		if seen[vertex{s.member, id}] || indicator.Kind == Rate {
			return
		}
		seen[vertex{s.member, id}] = true
		for _, name := range []string{scenario, Actual} {
			span = span.Union(s.book.seriesOf(name, indicator.Key).span())
		}
		for _, child := range s.subsidiaries() {
			visit(child, id)
		}
		if under := s.rules[id].expression; under != nil {
			under.each(nil, func(id int, _ []formula.Move) { visit(s, id) })
		}
	}
	x.each(nil, func(id int, _ []formula.Move) { visit(s, id) })
	if span.IsZero() {
		return math.MinInt32
	}
	return span.First
}

func (f *frame) presentValue(flow, rate, horizon, growth *Expression) formula.Column {
	column := make(formula.Column, len(f.periods))
	operands := []formula.Column{f.expression(rate), f.expression(growth)}
	for i, years := range f.expression(horizon) {
		if column[i] = checkYears(formula.PresentValue, years); !formula.IsNumber(column[i]) {
			continue
		}
		for len(operands) < 2+int(years) {
			periods := make([]Period, len(f.periods))
			for j, p := range f.periods {
				periods[j] = yearAfter(p, len(operands)-1)
			}
			operands = append(operands, f.frame(f.scenario, periods).expression(flow))
		}
		column[i] = discountTerm(int(years)).At(func(operand int) float64 { return operands[operand][i] })
	}
	return column
}

// yearAfter returns the nth run of twelve months after p, counted from 1.
func yearAfter(p Period, n int) Period { return PeriodEnding(p.Last+Month(12*n), 12) }

// discountTerm is present_value over the operands rate, growth and the yearly flows.
func discountTerm(years int) *formula.Term {
	t := &formula.Term{Op: formula.Discount, Text: "present_value"}
	for operand := range 2 + years {
		t.Args = append(t.Args, &formula.Term{Op: formula.Reference, Operand: operand})
	}
	return t
}
