package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// Check looks for figures of an entity that do not agree with each other, in every
// scenario. The warnings come by scenario and period, the latest first.
func (a Analyst) Check(entity string) ([]Warning, error) {
	definition, err := a.entity(entity)
	if err != nil {
		return nil, err
	}
	warnings := []Warning{}
	book := a.evaluator.Book(entity)
	scenarios := book.Scenarios()
	if !slices.Contains(scenarios, kpi.Actual) { // a group may have no facts of its own
		scenarios = slices.Insert(scenarios, 0, kpi.Actual)
	}
	for _, scenario := range scenarios {
		c := checker{Analyst: a, entity: definition, scenario: scenario, book: book}
		c.checkBalance()
		for _, t := range checkedTotals {
			c.checkTotal(t)
		}
		c.checkWholes()
		c.checkSigns()
		c.checkSeries()
		c.checkShares()
		c.checkExcessCash()
		c.checkRates()
		c.checkExchangeRates()
		c.checkGroup()
		c.checkMembers()
		c.checkOwnFigures()
		slices.SortStableFunc(c.warnings, func(x, y Warning) int { return cmp.Compare(y.period.Last, x.period.Last) })
		for _, w := range c.warnings {
			w.Text = w.Sentence(a.language)
			warnings = append(warnings, w)
		}
	}
	return warnings, nil
}

// checker checks one scenario of one entity.
type checker struct {
	Analyst
	entity   *kpi.Entity
	scenario string
	book     *kpi.Book
	warnings []Warning
	// usualLength is that of the longest series so far.
	usualLength int
	room        []kpi.Value // for the parts of a sum
}

// statedPeriods returns the periods of an item's facts; for a balance, one a date.
func (c *checker) statedPeriods(item string) (periods []kpi.Period) {
	indicator, err := c.evaluator.Model().Indicator(item)
	if err != nil {
		return nil
	}
	for p := range c.book.Numbers(c.scenario, item) {
		if periods == nil {
			periods = make([]kpi.Period, 0, c.usualLength)
		}
		if last := len(periods) - 1; last < 0 || indicator.Kind != kpi.Closing || periods[last].Last != p.Last {
			periods = append(periods, p)
		}
	}
	c.usualLength = max(c.usualLength, len(periods))
	return periods
}

// values is all missing for a key that a model without the catalog lacks.
func (c *checker) values(key string, periods []kpi.Period) []kpi.Value {
	return c.valuesIn(nil, key, periods)
}

func (c *checker) valuesIn(room []kpi.Value, key string, periods []kpi.Period) []kpi.Value {
	values, err := c.evaluator.AppendValues(room[:0], c.entity.Key, c.scenario, key, periods)
	if err != nil {
		return make([]kpi.Value, len(periods))
	}
	return values
}

// partSum is what the parts that have a value come to in one period.
type partSum struct {
	amount float64
	absent int
}

func (c *checker) sums(parts []string, periods []kpi.Period) []partSum {
	sums := make([]partSum, len(periods))
	for _, part := range parts {
		c.room = c.valuesIn(c.room, part, periods)
		for i, value := range c.room {
			if sums[i].amount += value.Number; !value.OK() {
				sums[i].absent++
			}
		}
	}
	return sums
}

func (c *checker) checkBalance() {
	sources := []string{"equity", "minority_interest", "total_liabilities", "accruals_liabilities"}
	periods := c.statedPeriods("total_assets")
	assets, sums := c.values("total_assets", periods), c.sums(sources, periods)
	noa, invested := c.values("noa", periods), c.values("invested_capital", periods)
	for i, p := range periods {
		gap := assets[i].Number - sums[i].amount
		if sums[i].absent > 0 {
			gap = 0
		} else if disagree(assets[i].Number, sums[i].amount, len(sources)) {
			c.warn(Unbalanced, "total_assets", p, assets[i].Number, sums[i].amount)
		}
		// A gap in the balance sheet comes back here, and was dealt with above.
		if noa[i].OK() && invested[i].OK() && disagree(noa[i].Number, invested[i].Number+gap, 1) &&
			disagree(noa[i].Number, invested[i].Number, 1) {
			c.warn(CapitalDiffer, "noa", p, noa[i].Number, invested[i].Number)
		}
	}
}

func (c *checker) checkTotal(t total) {
	periods := c.statedPeriods(t.key)
	totals, sums := c.values(t.key, periods), c.sums(t.parts, periods)
	var minority []kpi.Value
	if t.key == "ebt" {
		minority = c.values("minority_interest", periods)
	}
	for i, p := range periods {
		total, sum := totals[i].Number, sums[i]
		shared := minority != nil && minority[i].Number != 0 // net profit then lacks the minority's share, which has no item
		tells := t.complete && sum.absent == 0 || sum.amount > total
		if shared || !tells || sum.absent == len(t.parts) || !disagree(total, sum.amount, len(t.parts)) {
			continue
		}
		var w *Warning
		switch {
		case t.complete && sum.absent == 0:
			w = c.warn(PartsDiffer, t.key, p, total, sum.amount)
		case sum.amount > total && total >= 0 && t.key != "ebt": // an absent tax may be a refund
			w = c.warn(PartsExceed, t.key, p, total, sum.amount)
		default:
			continue
		}
		for _, part := range t.parts {
			if n, err := c.evaluator.Node(c.point(p), part); err == nil && n.Value.OK() && n.Basis != kpi.AssumedZero {
				w.parts = append(w.parts, c.subjectOf(n))
			}
		}
	}
}

// checkRates finds a rate above 100 %, which is nearly always 21 written for 21 %.
func (c *checker) checkRates() {
	for _, indicator := range c.evaluator.Model().Indicators() {
		if indicator.Kind != kpi.Rate || indicator.Unit != kpi.Percent {
			continue
		}
		var last kpi.Fact
		for fact := range c.book.Series(c.scenario, indicator.Key) {
			if fact.Value > 1 {
				last = fact
			}
		}
		if number := c.entity.Parameters[indicator.Key]; number > 1 && last.Value == 0 && c.scenario == kpi.Actual {
			if span := c.evaluator.Span(c.entity.Key, c.scenario); !span.IsZero() {
				last = kpi.Fact{Period: c.entity.Calendar().Containing(span.Last, kpi.Yearly), Value: float64(number)}
			}
		}
		if last.Value > 1 {
			c.warn(RateTooHigh, indicator.Key, last.Period, last.Value, last.Value/100)
		}
	}
}

func (c *checker) point(p kpi.Period) kpi.Point {
	return kpi.Point{Entity: c.entity.Key, Scenario: c.scenario, Period: p}
}

// warn adds a warning about an indicator that the model has.
func (c *checker) warn(problem Problem, key string, p kpi.Period, value, expected float64) *Warning {
	indicator, _ := c.evaluator.Model().Indicator(key)
	calendar := c.entity.Calendar()
	w := Warning{
		Input:   Input{Subject: c.subject(indicator, c.entity), Entity: c.entity.Key, Scenario: c.scenario, Period: calendar.Name(p)},
		Problem: problem, Value: kpi.ValueOf(value), Expected: kpi.ValueOf(expected), period: p,
	}
	if fact, stated := c.book.Fact(c.scenario, key, p); stated {
		w.Fact = new(cite(fact, calendar))
	}
	c.warnings = append(c.warnings, w)
	return &c.warnings[len(c.warnings)-1]
}

// disagree reports whether a total and the sum of so many parts differ by more than
// their rounding. Statements round each line, often to thousands or millions.
func disagree(total, sum float64, parts int) bool {
	// Round figures are not always rounded ones, so the allowance stays small.
	gap, most := math.Abs(total-sum), 0.002*max(math.Abs(total), math.Abs(sum))
	if gap > most || gap <= float64(parts+1)/2 {
		return gap > most
	}
	unit := 1.0
	for _, coarser := range []float64{1e3, 1e5, 1e6} {
		if math.Abs(math.Remainder(total, coarser)) < 0.01 && math.Abs(math.Remainder(sum, coarser)) < 0.01 {
			unit = coarser
		}
	}
	return gap > unit*float64(parts+1)/2
}
