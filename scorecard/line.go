package scorecard

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// line is a compiled target or red line: its steps, the shortest period first.
type line []step

// step is what a line says for one period, or for all if the period is zero.
type step struct {
	period     kpi.Period
	expression *kpi.Expression // nil for a number
	number     float64
	months     int // for a flow, the months that the number is for; otherwise 0
}

func (c *compiler) line(target Target, m *measure, at kpi.Path) (steps line) {
	add := func(text string, period kpi.Period, months int, at kpi.Path) {
		s, err := c.step(text, m.indicator)
		if err != nil {
			c.problems.Addf(at, "%v", err)
		}
		if s.period = period; m.flow {
			s.months = months
		}
		steps = append(steps, s)
	}
	if target.ByPeriod == nil {
		add(target.Text, kpi.Period{}, c.scorer.grain.Months(), at)
	}
	for _, name := range slices.Sorted(maps.Keys(target.ByPeriod)) {
		period, err := c.scorer.entity.Calendar().Parse(name)
		if err != nil {
			c.problems.Addf(at.To(name), "%v", err)
			continue
		}
		if slices.ContainsFunc(steps, func(s step) bool { return s.period == period }) {
			c.problems.Addf(at.To(name), "this period has a target already, under another name")
		}
		add(target.ByPeriod[name], period, period.Months(), at.To(name))
	}
	slices.SortStableFunc(steps, func(a, b step) int { return cmp.Compare(a.period.Months(), b.period.Months()) })
	return steps
}

// largestPlainShare is the most that a percentage's target may be without the
// sign: 15 would mean 1,500 %, which is nearly always a slip.
const largestPlainShare = 2

func (c *compiler) step(text string, indicator *kpi.Indicator) (step, error) {
	number, err := kpi.ParseNumber(text)
	if err != nil {
		expression, err := c.model.Compile(text)
		if err != nil {
			return step{}, err
		}
		c.scorer.entities = append(c.scorer.entities, expression.Entities()...)
		return step{expression: expression}, nil
	}
	share := indicator.Unit == kpi.Percent || indicator.Unit == kpi.Points
	switch percent := strings.HasSuffix(text, "%"); {
	case share && !percent && max(number, -number) > largestPlainShare:
		return step{}, fmt.Errorf("%s is a percentage, so %s would mean %g%%; write the sign, as in %s%%", indicator.Key, text, number*100, text)
	case percent && slices.Contains([]kpi.Unit{kpi.Money, kpi.Price, kpi.Days, kpi.Years, kpi.Count}, indicator.Unit):
		return step{}, fmt.Errorf("%s is in %s, so its target cannot be a percentage; for growth, write year_ago(%[1]s) * 1.1", indicator.Key, indicator.Unit)
	}
	return step{number: float64(number)}, nil
}

// constant returns the line's number, if it is the same in all periods.
func (l line) constant() (float64, bool) {
	if len(l) != 1 || !l[0].period.IsZero() || l[0].expression != nil {
		return 0, false
	}
	return l[0].number, true
}

// covering returns the shortest step that holds for all of p.
func (l line) covering(p kpi.Period) (step, bool) {
	i := slices.IndexFunc(l, func(s step) bool { return s.period.IsZero() || s.period.Contains(p) })
	if i < 0 {
		return step{}, false
	}
	return l[i], true
}

// values returns the line's height in each period.
func (l line) values(ev *kpi.Evaluator, m *measure, periods []kpi.Period) []kpi.Value {
	if len(l) == 1 && l[0].period.IsZero() {
		return l[0].values(ev, m, periods)
	}
	values := make([]kpi.Value, len(periods))
	for i, p := range periods {
		if s, found := l.covering(p); found {
			values[i] = s.values(ev, m, periods[i:i+1])[0]
		} else if p.Months() > 1 {
			values[i] = m.joinMonths(l.values(ev, m, kpi.Calendar{}.Periods(p, kpi.Monthly)))
		}
	}
	return values
}

func (s step) values(ev *kpi.Evaluator, m *measure, periods []kpi.Period) []kpi.Value {
	if s.expression != nil {
		values, err := ev.Evaluate(m.entity.Key, kpi.Actual, s.expression, periods)
		return orHidden(values, err, len(periods))
	}
	values := make([]kpi.Value, len(periods))
	for i, p := range periods {
		if values[i] = kpi.ValueOf(s.number); s.months != 0 && s.months != p.Months() {
			values[i] = kpi.ValueOf(s.number * float64(p.Months()) / float64(s.months))
		}
	}
	return values
}

// joinMonths makes one target of several months': flows add up, a balance is
// due at the end, and anything else is their mean.
func (m *measure) joinMonths(months []kpi.Value) kpi.Value {
	if unit := m.indicator.Unit; !m.flow && (m.indicator.Kind == kpi.Closing || unit == kpi.Money) {
		return months[len(months)-1]
	}
	total := 0.0
	for _, month := range months {
		total = formula.Plus(total, month.Cell())
	}
	if !m.flow {
		total = formula.Times(total, 1/float64(len(months)))
	}
	return kpi.ValueOf(total)
}

// orHidden stands in for values that an evaluator refused. Every name was
// checked, so the entity must be one that the reader may not see.
func orHidden(values []kpi.Value, err error, n int) []kpi.Value {
	if err != nil {
		return slices.Repeat([]kpi.Value{{State: kpi.Undefined}}, n)
	}
	return values
}
