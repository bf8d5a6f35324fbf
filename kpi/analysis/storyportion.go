package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// portion is a percentage told as its part and its whole: 37 of 696 deliveries were late.
type portion struct {
	wording     string // the key of the indicator, if it has a sentence of its own
	of          Subject
	among       *kpi.Indicator // the whole, if it is one figure
	part, whole float64
	// The division that has most of what is beyond the base's rate, if one has.
	division string
	its      *portion
}

// wordedPortions have sentences of their own, as grammar follows the noun.
var wordedPortions = []string{"on_time_delivery", "customer_retention", "sickness_rate", "incident_rate", "training_share"}

func (a Analyst) portionOf(root pair) *portion {
	found := a.quotient(root.now)
	if found == nil || !root.now.Value.OK() {
		return nil
	}
	rate := found.part / found.whole
	if base := a.quotient(root.base); base != nil && math.Abs(base.part/base.whole) < rate {
		rate = base.part / base.whole
	}
	children := a.evaluator.Model().Children(root.now.Entity)
	hidden := func(child *kpi.Entity) bool { return !a.evaluator.Sees(child.Key) }
	if !a.entityOf(root.now).Consolidate || slices.ContainsFunc(children, hidden) || !worseIfMore(root.now.Indicator, found) {
		return found
	}
	var largest, all, wholes float64
	for _, child := range children {
		n, err := a.evaluator.Node(kpi.Point{Entity: child.Key, Scenario: root.now.Scenario, Period: child.Membership(root.now.Period)}, root.now.Key())
		if err != nil || n.Period.IsZero() {
			continue
		}
		if its := a.quotient(n); its != nil {
			excess := max(its.part-rate*its.whole, 0)
			all, wholes = all+excess, wholes+its.whole
			if excess > largest {
				largest, found.division, found.its = excess, child.Title(), its
			}
		}
	}
	if largest < most*all || found.its != nil && (found.its.whole == wholes || found.its.part > found.part || largest < minor*found.part) {
		found.division, found.its = "", nil
	}
	return found
}

func worseIfMore(indicator *kpi.Indicator, p *portion) bool {
	return indicator.Better == kpi.Lower || p.wording == "on_time_delivery" || p.wording == "customer_retention"
}

// quotient reads a percentage that is one input over others like it. Those of the statements have causes to tell instead.
func (a Analyst) quotient(n *kpi.Node) *portion {
	if n.Basis != kpi.ByFormula || n.Indicator == nil || n.Indicator.Unit != kpi.Percent || !n.Value.OK() || n.Term == nil {
		return nil
	}
	t, operands := n.Term, n.Operands()
	for t.Op == formula.When || t.Op == formula.Subtract && t.Args[0].Op == formula.Constant && t.Args[0].Number == 1 {
		t = t.Args[1]
	}
	if t.Op != formula.Divide || t.Args[0].Op != formula.Reference {
		return nil
	}
	part := operands[t.Args[0].Operand]
	if part.Indicator == nil { // such as account("518*")
		return nil
	}
	for _, operand := range operands {
		if operand.Indicator == nil || !operand.Indicator.IsInput() || operand.Point != n.Point || operand.Indicator.Unit != part.Indicator.Unit {
			return nil
		}
	}
	if part.Indicator.Unit == kpi.Money && (part.Indicator.Group != "" || part.Indicator.Kind != kpi.Sum) {
		return nil
	}
	found := &portion{of: a.subjectOf(part.Node), part: part.Value.Number, whole: t.Args[1].At(func(i int) float64 { return operands[i].Value.Cell() })}
	if t.Args[1].Op == formula.Reference {
		found.among = operands[t.Args[1].Operand].Indicator
	}
	if slices.Contains(wordedPortions, n.Key()) && n.Indicator.Group != "" && n.Formula == n.Indicator.Formula {
		found.wording = n.Key()
	}
	if found.part < 0 || found.part > found.whole {
		return nil
	}
	if found.wording == "on_time_delivery" {
		found.part = found.whole - found.part
	}
	return found
}
