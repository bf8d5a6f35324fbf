package kpi

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// CostExceptions is the key of the node that takes fixed lines out of the variable items, and adds the variable lines of the rest.
const CostExceptions = "(exceptions)"

// exceptions returns what the variable costs have beyond the given items.
func (at place) exceptions(among, items []string) (sum accountSum) {
	cover := at.cover(IncomeStatement, true)
	if cover == nil {
		cover = at.cover(IncomeStatement, false)
	}
	switch children := at.costKeepers(); {
	case cover != nil:
		sum = at.exceptionsIn(cover, among, items)
	case children != nil:
		for _, child := range children {
			part := child.linesForGroup(func(at place) accountSum { return at.childExceptions(among, items) })
			sum.total, sum.lines = formula.Plus(sum.total, part.total), append(sum.lines, part.lines...)
			sum.hidden = sum.hidden || part.hidden || !at.evaluator.Sees(child.Key)
		}
	default:
		sum.total = at.usualExceptions(among, items)
	}
	if at.standing().unread {
		return accountSum{total: formula.Undefined}
	}
	return sum
}

// costKeepers returns the children whose costs make up the group's, unless it states its own.
func (at place) costKeepers() []place {
	if !at.Consolidate {
		return nil
	}
	for _, item := range []string{consumption, costOfSales} {
		if id, known := at.evaluator.model.ids[item]; known {
			if _, stated := at.statedFacts(question{at.scenario, id}).value(at.period, nil); stated {
				return nil
			}
		}
	}
	return at.bookkeepers()
}

// childExceptions lets a child's own rules decide, where they are not its group's.
func (at place) childExceptions(among, groups []string) accountSum {
	own, known := at.variableItems(among)
	if !known {
		own = slices.DeleteFunc(slices.Clone(among), func(item string) bool { return !at.costRules().varies(item) })
	}
	stated := func(items []string) []string {
		return slices.DeleteFunc(slices.Clone(items), func(item string) bool { return formula.IsMissing(at.cell(item)) })
	}
	own, groups = stated(own), stated(groups)
	sum := at.exceptions(among, own)
	if !slices.Equal(own, groups) {
		sum.total = formula.Plus(sum.total, formula.Plus(at.sumOf(own), formula.Times(-1, at.sumOf(groups))))
	}
	return sum
}

// usualExceptions serves a period with no lines, such as a budget's. It takes the
// share that they had in the nearest year of actuals with lines, so that the two compare.
func (at place) usualExceptions(among, items []string) float64 {
	all := at.standing().bySort[shelfKey{Actual, IncomeStatement, true}]
	if all == nil {
		all = at.standing().bySort[shelfKey{Actual, IncomeStatement, false}]
	}
	if all == nil {
		return 0
	}
	end := min(max(at.period.Last, all[0].Period.First+11), all[len(all)-1].Period.Last)
	var cover []CountedLine
	whole := 0.0
	for _, d := range all {
		if end-12 < d.Period.Last && d.Period.Last <= end {
			cover = append(cover, CountedLine{In: d, Weight: 1})
			for _, item := range items {
				whole += d.Figures[item]
			}
		}
	}
	if whole == 0 {
		return 0
	}
	return formula.Times(at.exceptionsIn(cover, among, items).total/whole, at.sumOf(items))
}

func (at place) exceptionsIn(cover []CountedLine, among, items []string) (sum accountSum) {
	for _, statement := range cover {
		sorter := costSorter{rules: at.costRules(), in: statement.In, lines: at.linesOf(statement.In), items: items}
		for i := range sorter.lines {
			if c := sorter.sort(i, 0); c.varies != c.counted && (slices.Contains(among, c.item) || c.item == "" && len(among) >= len(CostItems())) {
				weight := statement.Weight * c.sign
				if c.counted {
					weight = -weight
				}
				sum.total += weight * sorter.lines[i].Amount
				sum.lines = append(sum.lines, CountedLine{statement.In, i, weight})
			}
		}
	}
	return sum
}

// costSorter finds the lines of a statement that behave otherwise than what they add up into.
type costSorter struct {
	rules *costRules
	in    *Breakdown
	lines []Line
	items []string
}

// sortedCost is a line's place among the operating costs.
type sortedCost struct {
	item    string  // empty for a cost that has none
	sign    float64 // that makes the amount a cost; 0 for what is no operating cost
	counted bool    // through its item, or the line above it
	varies  bool
	revenue bool
}

func (s costSorter) sort(i, depth int) (c sortedCost) {
	line := &s.lines[i]
	if parent := line.Parent - 1; parent >= 0 && parent < len(s.lines) && depth < len(s.lines) {
		c = s.sort(parent, depth+1)
		c.counted = c.varies
		if line.Subtracted {
			c.sign = -c.sign
		}
	}
	if sign := goesInto(line, "operating_profit"); sign != 0 {
		c.sign = -sign
	}
	for _, item := range CostItems() {
		if sign := goesInto(line, item); sign != 0 && (c.item == "" || c.item == costOfSales) {
			c.item, c.sign, c.counted = item, sign, c.counted || slices.Contains(s.items, item)
		}
	}
	c.revenue = c.revenue || slices.ContainsFunc(line.Into, func(share Share) bool {
		return share.Item == "other_operating_income" || slices.Contains(salesItems, share.Item)
	})
	c.varies = c.counted
	if c.sign != 0 && !c.revenue {
		c.varies = s.rules.lineVaries(s.in, line, c.item, c.counted)
	}
	return c
}
