package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// tolerableEliminations is how far a group's own figure may lie from its children's sum.
const tolerableEliminations = 1.0 / 3

// checkOwnFigures finds a parent company's own books that were imported as its group's.
func (c *checker) checkOwnFigures() {
	if !c.entity.Consolidate {
		return
	}
	for _, item := range c.inModelOrder(c.book.Items(c.scenario)) {
		var w *Warning
		for _, fact := range slices.Backward(slices.Collect(c.book.Series(c.scenario, item))) {
			sum := c.evaluator.SumOfChildren(c.point(fact.Period), item)
			switch {
			case sum == nil || !sum.Value.OK() || !c.isFar(fact.Value, sum):
			case w == nil:
				w = c.warn(GroupDiffers, item, fact.Period, fact.Value, sum.Value.Number)
			default:
				w.period, w.earlier = w.period.Union(fact.Period), w.earlier+1
			}
		}
	}
}

func (c *checker) isFar(own float64, sum *kpi.Node) bool {
	size, added := 0.0, map[string]bool{}
	for _, part := range sum.Operands() {
		size, added[part.Entity] = size+math.Abs(part.Value.Number), true // profits and losses cancel in the sum
	}
	silent := func(child *kpi.Entity) bool {
		return !added[child.Key] && c.sells(child) && !child.Membership(sum.Period).IsZero()
	}
	if math.Abs(own) > size && slices.ContainsFunc(c.evaluator.Model().Children(c.entity.Key), silent) {
		return false // the group may know what a child leaves unsaid
	}
	return math.Abs(own-sum.Value.Number) > tolerableEliminations*max(math.Abs(own), size)
}

// checkMembers finds a child whose figures stop before the others' do, or start after
// them. The group has no figures without it, and so stays on an old period.
func (c *checker) checkMembers() {
	if !c.entity.Consolidate || c.scenario != kpi.Actual {
		return
	}
	group, children := c.evaluator.Span(c.entity.Key, c.scenario), c.evaluator.Model().Children(c.entity.Key)
	leaders := 0
	for _, child := range children {
		if c.evaluator.Span(child.Key, c.scenario).Last >= group.Last {
			leaders++
		}
	}
	for _, child := range children {
		own, months := c.evaluator.Span(child.Key, c.scenario), child.Membership(group)
		if own.IsZero() || months.IsZero() {
			continue
		}
		// One that is a month behind the first few to report is not late yet.
		if own.Last < months.Last && (months.Last-own.Last > 1 || 2*leaders >= len(children)) {
			c.checkGap(ChildStops, child, months, own)
		}
		if own.First > months.First {
			c.checkGap(ChildStarts, child, months, own)
		}
	}
}

// checkGap warns if the group lacks a flow or balance for the period next to the child's
// own span, although another child gives it.
func (c *checker) checkGap(problem Problem, child *kpi.Entity, months, own kpi.Period) {
	for _, source := range c.evaluator.Model().Reach(child.Key) {
		book := c.evaluator.Book(source)
		for _, item := range c.inModelOrder(book.Items(c.scenario)) {
			facts := slices.Collect(book.Series(c.scenario, item))
			edge := kpi.PeriodEnding(own.Last, facts[len(facts)-1].Period.Months())
			gap := edge.Shift(edge.Months())
			touched := kpi.Period{First: gap.First, Last: months.Last}
			if problem == ChildStarts {
				edge = kpi.Period{First: own.First, Last: own.First + kpi.Month(facts[0].Period.Months()) - 1}
				gap, touched = edge.Previous(), edge.Previous().Union(edge)
			}
			if !months.Contains(gap) {
				continue
			}
			sum, _ := c.evaluator.Node(c.point(gap), item) // the model has the item
			given := func(part kpi.Operand) bool { return part.Value.OK() && isStated(ownAmount(part.Node)) }
			if sum.Basis == kpi.ByChildren && !sum.Value.OK() && slices.ContainsFunc(sum.Operands(), given) {
				w := c.warn(problem, item, gap, formula.Missing, formula.Missing)
				w.Child, w.neighbour, w.period = child.Key, child.Calendar().Name(edge), touched
				return
			}
		}
	}
}
