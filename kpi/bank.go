package kpi

import (
	"cmp"
	"sync"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// bankTerm leads from last year's balance to this year's, each before its payout.
var bankTerm = sync.OnceValue(func() *formula.Term {
	parsed, err := formula.Parse("balance - when(share >= 0 and share <= 1, share) * max(0, balance) + x")
	if err != nil {
		panic(err) // the text is constant
	}
	return parsed.Root
})

// bankArgs are the arguments of banked(…).
type bankArgs struct{ x, share, opening *Expression }

func bankArgsOf(args []*Expression) bankArgs { return bankArgs{args[0], args[1], args[2]} }

// bankYear is what a fiscal year hands on to the next. The zero one is a year before the bank began.
type bankYear struct {
	balance, share float64 // the balance is before the payout
	age            int     // years since the bank began, or its balance was last stated
	scenario       string
}

// next returns the following year, or as much of it as x covers.
func (y bankYear) next(x, opening float64) bankYear {
	switch {
	case !formula.IsMissing(opening):
		return bankYear{balance: formula.Plus(opening, x), age: 1}
	case y.age == 0 && formula.IsMissing(x):
		return bankYear{balance: x}
	case y.age == 0:
		return bankYear{balance: x, age: 1}
	case y.age >= maxYears:
		return bankYear{balance: formula.Undefined, age: y.age}
	}
	operands := [...]float64{y.balance, y.share, x}
	return bankYear{balance: bankTerm().At(func(i int) float64 { return operands[i] }), age: y.age + 1}
}

// banked is a running balance by fiscal year. Within a year it takes x to date.
func (f *frame) banked(args bankArgs) formula.Column {
	toDate := f.move(formula.Move{Kind: formula.YTD})
	amounts, openings := toDate.expression(args.x), toDate.bankOpenings(args)
	column := make(formula.Column, len(f.periods))
	for i, before := range toDate.yearsBefore(args) {
		column[i] = before.next(amounts[i], openings[i]).balance
	}
	return column
}

func (f *frame) bankOpenings(args bankArgs) formula.Column {
	return f.expression(args.opening).OrElse(func() formula.Column { return f.actuals().expression(args.opening) })
}

// yearsBefore returns the bank's year before each period, all of which start a fiscal year.
func (f *frame) yearsBefore(args bankArgs) []bankYear {
	actuals, _ := f.span(Actual)
	planned, _ := f.span(f.scenario)
	figures, before := actuals.Union(planned), make([]bankYear, len(f.periods))
	past := Period{First: f.Calendar().Containing(figures.First, Yearly).First}
	for _, p := range f.periods {
		past.Last = max(past.Last, p.First-1)
	}
	if figures.IsZero() || past.Last < past.First || !f.evaluator.budget.afford(maxYears) {
		return before
	}
	history := f.frame(f.scenario, f.Calendar().Periods(past, Yearly)).bankHistory(args)
	for i, p := range f.periods {
		if p.First > past.First {
			before[i] = history[(p.First-past.First)/12-1]
		}
	}
	return before
}

// bankHistory runs the bank through the frame's periods, which are fiscal years in a row.
// Where a plan has no balance, it goes on from the actual one.
func (f *frame) bankHistory(args bankArgs) []bankYear {
	var actual []bankYear
	if f.scenario != Actual {
		actual = f.actuals().bankHistory(args)
	}
	amounts, shares, openings := f.expression(args.x), f.expression(args.share), f.bankOpenings(args)
	history := make([]bankYear, len(f.periods))
	var year bankYear
	for i := range history {
		year = year.next(amounts[i], openings[i])
		year.share, year.scenario = shares[i], f.scenario
		if actual != nil && actual[i].age > 0 && formula.IsMissing(year.balance) {
			year = actual[i]
		}
		history[i] = year
	}
	return history
}

// expandBank retraces [bankYear.next].
func (n *Node) expandBank(at place, args bankArgs) {
	toDate := at.in(at.Calendar().YearToDate(at.period.Last))
	var before bankYear
	at.withinBudget(1, func() formula.Column {
		before = at.frame(at.scenario, []Period{toDate.period}).yearsBefore(args)[0]
		return nil
	})
	amount, opening := toDate.expressionNode(args.x), toDate.expressionNode(args.opening)
	if opening.Value.State == Missing {
		opening = toDate.actuals().expressionNode(args.opening)
	}
	var parts weightedSum
	switch {
	case opening.Value.State != Missing:
		parts.add(1, args.opening.String(), opening)
	case before.age >= maxYears:
		n.reason = &Reason{Cause: TooComplex}
		return
	case before.age > 0:
		lastYear := place{at.scope, cmp.Or(before.scenario, at.scenario), PeriodEnding(toDate.period.First-1, 12)}
		n.Term = bankTerm()
		n.expand = func() []Operand {
			balance := n.bankIn(lastYear, args)
			return []Operand{
				{Node: balance, Label: balance.Key() + " [-1]"},
				{Node: lastYear.expressionNode(args.share), Label: yearLabel(args.share, -1)},
				{Node: amount, Label: args.x.String()},
			}
		}
		return
	}
	parts.add(1, args.x.String(), amount)
	parts.into(n)
}

// bankIn returns the same bank at another place: as the node's indicator, if that is nothing but the call.
func (n *Node) bankIn(at place, args bankArgs) *Node {
	if n.Indicator != nil {
		if same := at.indicatorNode(at.evaluator.model.ids[n.Indicator.Key]); same.Basis == n.Basis && same.Formula == n.Formula {
			return same
		}
	}
	return remember(&at.nodes, nodeKey{question{at.scenario, callID - 1}, at.period, args.x}, func() *Node {
		other := at.node(func(f *frame) formula.Column { return f.banked(args) })
		if other.Formula = n.Formula; !other.tooComplex() {
			other.expandBank(at, args)
		}
		return other
	})
}
