package kpi

import (
	"math"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// maxYears bounds the years of amortised, unamortised and present_value.
const maxYears = 100

func (f *frame) call(function formula.Function, args []*Expression) formula.Column {
	switch function {
	case formula.Total:
		return f.total(args)
	case formula.Account, formula.LargestCustomers:
		return f.fromLines(function, args[0])
	case formula.Variable:
		return f.variableCosts(args)
	case formula.Banked:
		return f.banked(bankArgsOf(args))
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

func (f *frame) presentValue(flow, rate, horizon, growth *Expression) formula.Column {
	column := make(formula.Column, len(f.periods))
	operands := []formula.Column{f.expression(rate), f.expression(growth)}
	horizons := f.expression(horizon)
	for start, end := 0, 0; start < len(column); start = end { // each run of periods with the same horizon
		years := checkYears(formula.PresentValue, horizons[start])
		for end = start + 1; end < len(column) && horizons[end] == years; {
			end++
		}
		if column[start] = years; !formula.IsNumber(years) {
			continue
		}
		for len(operands) < 2+int(years) {
			periods := make([]Period, len(f.periods))
			for j, p := range f.periods {
				periods[j] = yearAfter(p, len(operands)-1)
			}
			operands = append(operands, f.frame(f.scenario, periods).expression(flow))
		}
		copy(column[start:], discountTerm(int(years)).Eval(end-start, func(operand int) formula.Column { return operands[operand][start:end] }))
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
