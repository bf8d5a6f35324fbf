package analysis

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// neverNegative are the items that formulas take as positive amounts.
var neverNegative = []string{
	"sales", "sales_products", "sales_goods", "cost_of_sales", "cost_of_goods_resold", "production_consumption",
	"personnel_costs", "depreciation", "interest_expense", "total_costs", "fixed_costs", "variable_costs", "capex", "dividends",
}

// checkSigns gives one warning for an item, however many of its periods are negative.
func (c *checker) checkSigns() {
	if c.eliminates() {
		return
	}
	for _, item := range c.inModelOrder(slices.DeleteFunc(slices.Clone(neverNegative), c.isNeverNegative)) {
		var negative []kpi.Fact
		for fact := range c.book.Series(c.scenario, item) {
			if fact.Value < 0 {
				negative = append(negative, fact)
			}
		}
		last := negative[len(negative)-1]
		w := c.warn(Negative, item, last.Period, last.Value, -last.Value)
		w.period, w.earlier = negative[0].Period.Union(last.Period), len(negative)-1
	}
}

func (c *checker) isNeverNegative(item string) bool {
	for _, value := range c.book.Numbers(c.scenario, item) {
		if value < 0 {
			return false
		}
	}
	return true
}

// eliminates reports whether the entity may be what takes a group's inner trade out
// of its sums: a child whose sales are never positive, and whose figures are rightly negative.
func (c *checker) eliminates() bool {
	parent, err := c.evaluator.Model().Entity(c.entity.Parent)
	if err != nil || !parent.Consolidate {
		return false
	}
	negative := false
	for _, item := range salesItems {
		for _, scenario := range []string{kpi.Actual, c.scenario} {
			for fact := range c.book.Series(scenario, item) {
				if fact.Value > 0 {
					return false
				}
				negative = negative || fact.Value < 0
			}
		}
	}
	return negative
}

// wholes pairs a part with what holds it, where checkedTotals has no such sum.
var wholes = []struct {
	part  string
	whole []string // added up
}{
	{"deliveries_on_time", []string{"deliveries"}},
	{"customers_lost", []string{"customers_opening", "new_customers"}},
	{"receivables_overdue", []string{"receivables"}},
	{"trade_receivables", []string{"receivables"}},
	{"work_in_progress", []string{"inventory"}},
	{"assets_in_progress", []string{"fixed_assets"}},
	{"cash", []string{"total_assets"}},
	{"inventory", []string{"total_assets"}},
	{"payables_overdue", []string{"total_liabilities"}},
	{"debt", []string{"total_liabilities"}},
	{"debt_long", []string{"liabilities_long"}},
}

// checkWholes finds a part that is above its whole, unless a warning names one of the two already.
func (c *checker) checkWholes() {
	for _, pair := range wholes {
		periods := c.statedPeriods(pair.part)
		parts, sums := c.values(pair.part, periods), c.sums(pair.whole, periods)
		for i, p := range periods {
			part, whole := parts[i].Number, sums[i]
			if whole.absent > 0 || whole.amount < 0 || part <= whole.amount || !disagree(whole.amount, part, 1) || c.hasWarnedOf(p, pair.part, pair.whole[0]) {
				continue
			}
			var names []Subject
			for _, key := range pair.whole {
				// A whole that is itself worked out, or counted as 0, proves nothing.
				if n, err := c.evaluator.Node(c.point(p), key); err == nil && isStated(n) {
					names = append(names, c.subjectOf(n))
				}
			}
			if len(names) == len(pair.whole) {
				c.warn(AboveWhole, pair.part, p, part, whole.amount).parts = names
			}
		}
	}
}

func (c *checker) hasWarnedOf(p kpi.Period, keys ...string) bool {
	named := func(s Subject) bool { return slices.Contains(keys, s.KPI) }
	return slices.ContainsFunc(c.warnings, func(w Warning) bool {
		return w.Problem == PartsExceed && w.period == p && (named(w.Subject) || slices.ContainsFunc(w.parts, named))
	})
}
