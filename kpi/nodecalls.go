package kpi

import (
	"fmt"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// expandCall writes a call out as a term over the figures that it reads here.
func (n *Node) expandCall(at place, function formula.Function, args []*Expression) {
	n.Term = nil
	switch {
	case n.tooComplex():
	case readsLines(function):
		n.expandLines(at, function, args[0])
	case function == formula.Variable:
		n.expandVariableCosts(at, args)
	case function == formula.Total:
		n.expandTotal(at, args)
	case function == formula.Banked:
		n.expandBank(at, bankArgsOf(args))
	case function == formula.PresentValue:
		if years, ok := n.years(at, function, args[2]); ok {
			n.expandPresentValue(at, args[0], args[1], int(years), args[3])
		}
	default:
		if years, ok := n.years(at, function, args[1]); ok {
			n.expandWriteOff(at, function, args[0], years)
		}
	}
}

func (n *Node) expandTotal(at place, args []*Expression) {
	stated := at.statedAmong(at.scenario, args)
	if len(stated) == 0 {
		stated = args // all are absent, and any one would do
	}
	var parts weightedSum
	for _, arg := range stated {
		parts.add(1, arg.String(), at.expressionNode(arg))
	}
	parts.into(n)
}

// years returns the call's number of years. If it is unusable, it becomes the
// node's one operand, and so its reason.
func (n *Node) years(at place, function formula.Function, x *Expression) (float64, bool) {
	life := at.expressionNode(x)
	years := checkYears(function, life.Value.Cell())
	switch {
	case formula.IsNumber(years):
		return years, true
	case life.Value.OK():
		n.reason = &Reason{Cause: BadYears, Subject: x.String()}
	default:
		var parts weightedSum
		parts.add(1, x.String(), life)
		parts.into(n)
	}
	return 0, false
}

func (n *Node) expandWriteOff(at place, function formula.Function, spending *Expression, years float64) {
	spentIn := func(p Period) *Node {
		spent := at.in(p).expressionNode(spending)
		if spent.Value.State == Missing && at.scenario != Actual && p.Months() == 12 && p.Last < at.period.First {
			return at.in(p).actuals().expressionNode(spending)
		}
		return spent
	}
	known := func(p Period) bool { return spentIn(p).Value.State != Missing }
	start, current := at.firstFigure(at.scenario, spending), at.Calendar().Containing(at.period.Last, Yearly)
	var parts weightedSum
	for _, part := range at.Calendar().instalments(nil, function, at.period, years, known) {
		label := yearLabel(spending, int(part.spent.First-current.First)/12)
		if part.share < 0 {
			label += " before the period"
		}
		if known(part.spent) || part.spent.Last >= start {
			parts.add(part.share, label, spentIn(part.spent))
		}
	}
	parts.into(n)
}

func (n *Node) expandPresentValue(at place, flow, rate *Expression, years int, growth *Expression) {
	n.Term = discountTerm(years)
	n.expand = func() []Operand {
		operands := []Operand{
			{Node: at.expressionNode(rate), Label: rate.String()},
			{Node: at.expressionNode(growth), Label: growth.String()},
		}
		for year := 1; year <= years; year++ {
			operands = append(operands, Operand{Node: at.in(yearAfter(at.period, year)).expressionNode(flow), Label: yearLabel(flow, year)})
		}
		return operands
	}
}

func yearLabel(x *Expression, years int) string {
	if years == 0 {
		return x.String()
	}
	return fmt.Sprintf("%s [%+d]", x, years)
}

// weightedSum builds the term of a node that adds up other nodes.
type weightedSum struct {
	term     *formula.Term
	operands []Operand
}

func (s *weightedSum) add(weight float64, label string, n *Node) {
	part := &formula.Term{Op: formula.Reference, Operand: len(s.operands), Text: label}
	if weight != 1 {
		part = &formula.Term{Op: formula.Multiply, Args: []*formula.Term{{Op: formula.Constant, Number: weight}, part}}
	}
	if s.term != nil {
		part = &formula.Term{Op: formula.Add, Args: []*formula.Term{s.term, part}}
	}
	s.term, s.operands = part, append(s.operands, Operand{Node: n, Label: label, Used: true})
}

func (s *weightedSum) into(n *Node) {
	if n.Term, n.operands = s.term, s.operands; n.Term == nil {
		n.Term = &formula.Term{Op: formula.Constant}
	}
}
