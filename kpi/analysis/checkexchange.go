package analysis

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// exchangeJump is how many times a rate may be the one before. A rate turned round, or one for 100 units, is mostly far beyond.
const exchangeJump = 2

// checkExchangeRates looks at the rates of a child that its group translates.
func (c *checker) checkExchangeRates() {
	if c.evaluator.Model().TranslatesInto(c.entity.Key) == "" {
		return
	}
	c.checkExchangeJumps()
	c.checkExchangeGaps(kpi.FXAverage, "sales", "net_income")
	c.checkExchangeGaps(kpi.FXClosing, "total_assets", "equity")
}

// checkExchangeJumps takes the two rates as one series, in which a month's average comes before its close.
func (c *checker) checkExchangeJumps() {
	facts := slices.AppendSeq(slices.Collect(c.book.Series(c.scenario, kpi.FXAverage)), c.book.Series(c.scenario, kpi.FXClosing))
	facts = slices.DeleteFunc(facts, func(f kpi.Fact) bool { return f.Value <= 0 })
	slices.SortStableFunc(facts, func(a, b kpi.Fact) int { return cmp.Compare(a.Period.Last, b.Period.Last) })
	for i := len(facts) - 1; i > 0; i-- {
		if now, before := facts[i], facts[i-1]; max(now.Value/before.Value, before.Value/now.Value) > exchangeJump {
			c.warn(ExchangeJump, now.Item, now.Period, now.Value, before.Value).neighbour = c.entity.Calendar().Name(before.Period)
			return
		}
	}
}

// checkExchangeGaps names the last period in which one of the items is stated and the rate is not.
func (c *checker) checkExchangeGaps(rate string, items ...string) {
	for _, item := range items {
		periods := slices.DeleteFunc(c.statedPeriods(item), func(p kpi.Period) bool { return c.entity.Membership(p) != p })
		var lacking []kpi.Period
		for i, value := range c.values(rate, periods) {
			if !value.OK() {
				lacking = append(lacking, periods[i])
			}
		}
		if lacking != nil {
			last := lacking[len(lacking)-1]
			w := c.warn(LacksExchange, rate, last, formula.Missing, formula.Missing)
			w.period, w.earlier = lacking[0].Union(last), len(lacking)-1
			return
		}
	}
}
