package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// A jump counts as a wrong unit when it is within so many times of 1,000. One item
// alone may well jump, so its window is narrow; most of a period's items do not.
const (
	loneJumpWindow  = 1.5
	jointJumpWindow = 4
)

// jump is a fact that is about a thousand times the one before, or a thousandth.
type jump struct {
	from, to kpi.Fact
	miss     float64 // how many times it is off 1,000
	// nearZero marks a net amount, for which the smaller figure may simply be close to 0.
	nearZero bool
}

// checkSeries compares each item's facts with each other.
func (c *checker) checkSeries() {
	items := c.book.Items(c.scenario)
	if c.scenario == kpi.Actual && !slices.ContainsFunc(items, c.isUneven) {
		return
	}
	var (
		facts    []kpi.Fact
		periods  []kpi.Period
		jumps    = map[kpi.Period][]jump{}
		compared = map[kpi.Period]int{}
	)
	for _, item := range items {
		indicator, err := c.evaluator.Model().Indicator(item)
		if err != nil {
			continue
		}
		facts = slices.AppendSeq(facts[:0], c.book.Series(c.scenario, item))
		c.checkPeriods(indicator.Kind, facts)
		if indicator.Unit != kpi.Money {
			continue
		}
		previous := c.latestActual(facts[0])
		for _, fact := range facts {
			if fact.Value == 0 {
				continue
			}
			if previous.Value != 0 {
				compared[fact.Period]++
				if miss := jumpMiss(indicator.Kind, previous, fact); miss <= jointJumpWindow {
					if len(jumps[fact.Period]) == 0 {
						periods = append(periods, fact.Period)
					}
					jumps[fact.Period] = append(jumps[fact.Period], jump{previous, fact, miss, mayPassZero(facts, previous, fact)})
				}
			}
			previous = fact
		}
	}
	for _, p := range periods {
		c.warnOfJumps(jumps[p], compared[p])
	}
}

// isUneven is false for a series in which nothing can be amiss, as most are: its periods are
// of one length, and no step comes near a jump.
func (c *checker) isUneven(item string) bool {
	const steepest = 1000/jointJumpWindow - 1
	months, previous := 0, 0.0
	for p, value := range c.book.Numbers(c.scenario, item) {
		if months != 0 && p.Months() != months {
			return true
		}
		months = p.Months()
		if size := math.Abs(value); size != 0 {
			if previous != 0 && (size > steepest*previous || previous > steepest*size) {
				return true
			}
			previous = size
		}
	}
	return false
}

// netAmounts are what is left of inflows and outflows, and so may lie anywhere around 0.
var netAmounts = []string{
	"operating_cash_flow", "net_borrowing", "operating_profit", "ebt", "net_income", "income_tax", "income_tax_current",
	"change_in_own_inventory", "provisions_change", "gain_on_asset_sales", "non_operating_result",
	"current_year_result", "prior_years_result", "retained_earnings",
}

// mayPassZero reports whether a jump is that of a net amount, which falls, or rises to
// what is not out of all proportion to the rest of its series.
func mayPassZero(facts []kpi.Fact, from, to kpi.Fact) bool {
	const outOfProportion = 100
	larger := max(math.Abs(from.Value), math.Abs(to.Value))
	otherSign := func(f kpi.Fact) bool { return f.Value*to.Value < 0 }
	if !slices.Contains(netAmounts, to.Item) && !slices.ContainsFunc(facts, otherSign) {
		return false
	}
	dwarfed := 0
	for _, fact := range facts {
		if fact.Value != 0 && math.Abs(fact.Value)*outOfProportion < larger {
			dwarfed++
		}
	}
	return math.Abs(to.Value) < larger || 2*dwarfed <= len(facts)
}

// latestActual returns what a plan's first fact continues from.
func (c *checker) latestActual(first kpi.Fact) (latest kpi.Fact) {
	if c.scenario != kpi.Actual {
		for fact := range c.book.Series(kpi.Actual, first.Item) {
			if latest.Value == 0 || fact.Period.Last <= first.Period.Last {
				latest = fact
			}
		}
	}
	return latest
}

func jumpMiss(kind kpi.Kind, from, to kpi.Fact) float64 {
	ratio := math.Abs(to.Value / from.Value)
	if kind == kpi.Sum {
		ratio *= from.Period.YearFraction() / to.Period.YearFraction()
	}
	ratio = max(ratio, 1/ratio) / 1000
	return max(ratio, 1/ratio)
}

// warnOfJumps gives one warning for a period, however many of its items jumped.
func (c *checker) warnOfJumps(jumps []jump, compared int) {
	telling := slices.ContainsFunc(jumps, func(j jump) bool { return !j.nearZero })
	if !telling || len(jumps) < 2 || 2*len(jumps) <= compared {
		jumps = slices.DeleteFunc(jumps, func(j jump) bool { return j.nearZero || j.miss > loneJumpWindow })
	}
	if len(jumps) == 0 {
		return
	}
	first := jumps[0]
	w := c.warn(UnitJump, first.to.Item, first.to.Period, first.to.Value, first.from.Value)
	w.neighbour, w.alike = c.entity.Calendar().Name(first.from.Period), len(jumps)-1
}

// checkPeriods compares each fact with the shorter ones that it spans. The facts
// are sorted by their last month, the shorter first.
func (c *checker) checkPeriods(kind kpi.Kind, facts []kpi.Fact) {
	for i, fact := range facts {
		if i == 0 || facts[i-1].Period.Last != fact.Period.Last {
			continue
		}
		expected, parts := facts[i-1].Value, 1
		if kind == kpi.Sum {
			expected, parts = c.finerSum(fact)
		} else if kind != kpi.Closing {
			continue
		}
		if parts > 0 && disagree(fact.Value, expected, parts) {
			c.warn(PeriodsDiffer, fact.Item, fact.Period, fact.Value, expected)
		}
	}
}

// finerSum adds up the halves, quarters or months that cover the fact, if any do.
// It takes the longest, as those have been checked against their own months.
func (c *checker) finerSum(whole kpi.Fact) (sum float64, parts int) {
	for first := whole.Period.First; first <= whole.Period.Last; parts++ {
		var part kpi.Fact
		for _, months := range []int{6, 3, 1} {
			p := kpi.Period{First: first, Last: first + kpi.Month(months) - 1}
			if fact, stated := c.book.Fact(c.scenario, whole.Item, p); stated && p != whole.Period && whole.Period.Contains(p) {
				part = fact
				break
			}
		}
		if part.Period.IsZero() {
			return 0, 0
		}
		sum, first = sum+part.Value, part.Period.Last+1
	}
	return sum, parts
}
