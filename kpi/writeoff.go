package kpi

import (
	"math"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// instalment is a share of what was spent in a fiscal year, or in its first months.
type instalment struct {
	spent Period
	share float64
}

// instalments appends what adds up to the charge in p (amortised) or to what remains
// at its end (unamortised), the latest year first.
//
// Within a year they go by the spending to date wherever that is known. The running
// year then has a value, later months never restate earlier ones, and the months
// still add up to the year.
func (c Calendar) instalments(list []instalment, function formula.Function, p Period, years float64, known func(Period) bool) []instalment {
	life := years * 12
	for year := c.Containing(p.Last, Yearly); float64(p.First-year.First) < life || year.Last >= p.First; year = year.Shift(-12) {
		atStart, atEnd := Period{year.First, min(p.First-1, year.Last)}, Period{year.First, min(p.Last, year.Last)}
		before, after := min(max(float64(p.First-year.First), 0), life), min(float64(p.Last+1-year.First), life)
		if function == formula.Unamortised {
			before, after = 0, life-after
		}
		if atEnd != year && !known(atEnd) || before > 0 && atStart != year && !known(atStart) {
			atStart, atEnd = year, year
		}
		switch {
		case before > 0 && atStart != atEnd:
			list = append(list, instalment{atEnd, after / life}, instalment{atStart, -before / life})
		case after > before:
			list = append(list, instalment{atEnd, (after - before) / life})
		}
	}
	return list
}

func (f *frame) writeOff(function formula.Function, spending, life *Expression) formula.Column {
	budget := &f.evaluator.budget
	budget.writeOffs++
	defer func() { budget.writeOffs-- }()
	if budget.exhausted = budget.exhausted || budget.writeOffs > maxWriteOffs; !budget.afford(maxYears) {
		return f.fill(formula.Undefined)
	}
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

	spent := spendingColumns{from: f, x: spending, years: f.frame(f.scenario, f.Calendar().Periods(span, Yearly))}
	start := f.firstFigure(f.scenario, spending)
	var list []instalment
	for i, years := range column {
		if !formula.IsNumber(years) {
			continue
		}
		column[i] = 0
		list = f.Calendar().instalments(list[:0], function, f.periods[i], years, func(p Period) bool { return !formula.IsMissing(spent.in(p, i)) })
		for _, part := range list {
			if cell := spent.in(part.spent, i); !formula.IsMissing(cell) || part.spent.Last >= start {
				column[i] = formula.Plus(column[i], formula.Times(part.share, cell))
			}
		}
	}
	return column
}

// spendingColumns reads the spending that a frame's instalments need.
type spendingColumns struct {
	from, years *frame
	x           *Expression
	// Each is computed when it is first needed.
	yearly, toEnd, toStart formula.Column
}

// in returns what was spent in p, for the frame's ith period.
func (s *spendingColumns) in(p Period, i int) float64 {
	toDate, period := formula.Move{Kind: formula.YTD}, s.from.periods[i]
	switch {
	case p.Months() < 12 && p.Last == period.Last:
		if s.toEnd == nil {
			s.toEnd = s.from.move(toDate).expression(s.x)
		}
		return s.toEnd[i]
	case p.Months() < 12:
		if s.toStart == nil {
			s.toStart = s.from.move(formula.Move{Kind: formula.Previous}).move(toDate).expression(s.x)
		}
		return s.toStart[i]
	case s.yearly == nil:
		s.yearly = s.years.expression(s.x)
	}
	year := int(p.First-s.years.periods[0].First) / 12
	if formula.IsMissing(s.yearly[year]) && s.from.scenario != Actual && p.Last < period.First {
		return s.years.actuals().expression(s.x)[year] // what was spent before a plan is its opening balance
	}
	return s.yearly[year]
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
