// Package forecast carries an entity's income statement, balance sheet and cash flow on, month by month.
// Each line follows a rule, and cash closes the balance sheet. The result is facts, so any indicator can be read off it.
package forecast

import (
	"maps"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/errcode"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// UsualMonths is how far a forecast reaches by default.
	UsualMonths = 12
	// MostMonths is how far it may reach.
	MostMonths = 36
	// yearsItem tells the DCF value how many whole years a saved forecast has.
	yearsItem = "forecast_years"
)

// Applied is the rule that a line followed, with what was learnt from the past filled in.
type Applied struct {
	Line   string    `json:"line"`
	Method Method    `json:"method"`
	Value  kpi.Value `json:"value"`
}

// Result is one entity's forecast.
type Result struct {
	Entity *kpi.Entity
	// Past is the months that it stands on, and Ahead those that it estimates.
	Past, Ahead kpi.Period
	// Notes say what could not be forecast, and what was assumed.
	Notes []*message.Message
	// Rules are those that were given, by the entity or by the caller.
	Rules Rules

	firm *firm
	run  *run
}

// Make forecasts an entity from its final figures. A rule replaces the entity's own for the same line, and an empty one lifts it.
func Make(ev *kpi.Evaluator, entity *kpi.Entity, months int, changed Rules) (*Result, error) {
	if months < 1 || months > MostMonths {
		return nil, errcode.With(errcode.Malformed, message.New("forecast.error.months", message.Int("Most", MostMonths)))
	}
	rules, err := Merge(ev.Model(), entity, changed)
	if err != nil {
		return nil, err
	}
	ev = ev.Final()
	last, err := lastMonth(ev, entity)
	if err != nil {
		return nil, err
	}
	f, err := readFirm(ev, entity, rules, last)
	if err != nil {
		return nil, err
	}
	r := f.project(0, months)
	if read(ev, entity.Key, kpi.Actual, sales, kpi.PeriodEnding(last+1, 1)).has(0) {
		r.note(message.New("forecast.note.unbooked", message.Period("Month", last.String())))
	}
	return &Result{
		Entity: entity, Past: kpi.PeriodEnding(last, len(f.items[sales].unbroken())), Ahead: kpi.PeriodEnding(last+kpi.Month(months), months),
		Notes: r.notes, Rules: rules, firm: f, run: r,
	}, nil
}

// Merge checks the changed rules, and returns the entity's own with them on top.
func Merge(model *kpi.Model, entity *kpi.Entity, changed Rules) (Rules, error) {
	rules := Rules{}
	maps.Copy(rules, entity.Forecast)
	for _, line := range slices.Sorted(maps.Keys(changed)) {
		if err := CheckRule(model, entity, line, changed[line]); err != nil {
			return nil, message.New("problem.about", message.Text("Parameter", line), message.Cause("Cause", err))
		}
		rules[line] = changed[line]
	}
	maps.DeleteFunc(rules, func(_ string, rule kpi.ForecastRule) bool { return rule.Method == "" && len(rule.Amounts) == 0 })
	return rules, nil
}

// HasCash reports whether the balance sheet and the cash flow are forecast, and not only the income statement.
func (r *Result) HasCash() bool { return r.run.opening >= 0 }

// IsSum reports whether this is the sum of a group's members' forecasts, each by its own rules.
func (r *Result) IsSum() bool { return r.run.isSum }

// Applied lists the rule of each line of the statements that the entity has. For a sum, they are those that the group would follow as one firm.
func (r *Result) Applied() (applied []Applied) {
	for _, line := range Lines() {
		if rule, used := r.run.applied[line.Key]; used {
			applied = append(applied, rule)
		}
	}
	return applied
}

// Value returns an item or a line in one month, past or ahead.
func (r *Result) Value(key string, month kpi.Month) kpi.Value {
	if c, t := r.run.out[key], int(month-r.run.first); c.has(t) {
		return kpi.ValueOf(c[t])
	}
	return kpi.Value{}
}

// Facts states the months ahead in a scenario, with the actual months from the given one on, so that years that have begun are whole.
func (r *Result) Facts(scenario string, since kpi.Month) (*kpi.Facts, error) {
	var b kpi.Builder
	r.AddTo(&b, scenario, since)
	return b.Build()
}

// AddTo is [Result.Facts] for many entities.
func (r *Result) AddTo(b *kpi.Builder, scenario string, since kpi.Month) {
	for key, c := range r.run.out {
		if _, err := r.run.ev.Model().Indicator(key); err != nil || key == otherFixed || key == otherResult {
			continue
		}
		series := b.Series(r.Entity.Key, scenario, key, kpi.Origin{})
		for t := max(0, int(since-r.run.first)); t < len(c); t++ {
			value := c[t]
			if t < r.run.months { // never a figure that was only derived or rolled forward
				value = r.run.items[key].at(t)
			}
			if !math.IsNaN(value) {
				series.Add(kpi.PeriodEnding(r.run.month(t), 1), value, 0)
			}
		}
	}
	if years := r.Ahead.Months() / 12; years > 0 && r.HasCash() {
		from := r.Entity.Calendar().Containing(r.Ahead.First, kpi.Yearly).Previous().First
		b.Series(r.Entity.Key, scenario, yearsItem, kpi.Origin{}).Add(kpi.PeriodEnding(min(from, r.Past.Last-11), 1), float64(years), 0)
	}
}

// Evaluator reads any indicator off the forecast, as the given scenario.
func (r *Result) Evaluator(scenario string) (*kpi.Evaluator, error) {
	facts, err := r.Facts(scenario, 0)
	if err != nil {
		return nil, err
	}
	return r.run.ev.Overlaid(facts), nil
}

// CashBelow returns the first month ahead that ends with less cash than the floor.
func (r *Result) CashBelow(floor float64) (kpi.Month, bool) {
	for month := r.Ahead.First; month <= r.Ahead.Last; month++ {
		if left := r.Value(cash, month); left.OK() && left.Number < floor && !near(left.Number, floor) {
			return month, true
		}
	}
	return 0, false
}

// LowestCash returns the month ahead that ends with the least cash, and that cash.
func (r *Result) LowestCash() (kpi.Month, kpi.Value) {
	lowest := r.Ahead.First
	for month := lowest; month <= r.Ahead.Last; month++ {
		if r.Value(cash, month).Number < r.Value(cash, lowest).Number {
			lowest = month
		}
	}
	return lowest, r.Value(cash, lowest)
}

// MonthlySales is the average of the last twelve actual months: a yardstick for what is much money to the firm.
func (r *Result) MonthlySales() float64 { return math.Abs(r.firm.items[sales].lastYear().mean()) }

// Replaced lists what the scenario has now that would not go with [Result.Facts].
func (r *Result) Replaced(scenario string, since kpi.Month) (facts []kpi.Fact) {
	book := r.run.ev.Book(r.Entity.Key)
	for _, item := range book.Items(scenario) {
		for fact := range book.Series(scenario, item) {
			if fact.Period.Last >= since || item == yearsItem {
				facts = append(facts, fact)
			}
		}
	}
	return facts
}
