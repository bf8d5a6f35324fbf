package forecast

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

// december is the last actual month of most tests.
var december = kpi.MonthOf(2024, 12)

type figures = map[string]float64

// books collects made-up figures.
type books struct {
	*testing.T
	entities []kpi.Entity
	facts    kpi.Builder
	ev       *kpi.Evaluator
}

func newBooks(t *testing.T, entities ...kpi.Entity) *books {
	if entities == nil {
		entities = []kpi.Entity{{Key: "acme"}}
	}
	return &books{T: t, entities: entities}
}

func (b *books) state(entity, scenario string, p kpi.Period, f figures) {
	for item, value := range f {
		b.facts.Add(kpi.Fact{Entity: entity, Scenario: scenario, Item: item, Period: p, Value: value})
	}
}

// months states so many actual months up to the last. They are counted from 0.
func (b *books) months(entity string, last kpi.Month, n int, month func(i int) figures) *books {
	for i := range n {
		b.state(entity, kpi.Actual, kpi.PeriodEnding(last-kpi.Month(n-1-i), 1), month(i))
	}
	return b
}

func (b *books) try(months int, rules Rules) (*Result, error) {
	if b.ev == nil {
		b.ev = must(catalog.Model(nil, b.entities)).Evaluator(must(b.facts.Build()))
	}
	return Make(b.ev, b.ev.Model().Entities()[0], months, rules)
}

// outcome reads a forecast as its users do: through the indicators.
type outcome struct {
	*testing.T
	*Result
	ev *kpi.Evaluator
}

func (b *books) forecast(months int, rules ...string) outcome {
	b.Helper()
	changed := Rules{}
	for pair := range slices.Chunk(rules, 2) {
		changed[pair[0]] = must(ParseRule(pair[1]))
	}
	return b.forecastBy(months, changed)
}

func (b *books) forecastBy(months int, rules Rules) outcome {
	b.Helper()
	result, err := b.try(months, rules)
	if err != nil {
		b.Fatal(err)
	}
	return outcome{b.T, result, must(result.Evaluator(kpi.Forecast))}
}

func (o outcome) at(key string, p kpi.Period) kpi.Value {
	return must(o.ev.Value(kpi.Point{Entity: o.Entity.Key, Scenario: kpi.Forecast, Period: p}, key))
}

func (o outcome) want(period string, want figures) {
	o.Helper()
	for key, value := range want {
		if got := o.at(key, must(o.Entity.Calendar().Parse(period))); !got.OK() || math.Abs(got.Number-value) > 1e-6*max(1, math.Abs(value)) {
			o.Errorf("%s of %s is %s, want %v", key, period, got, value)
		}
	}
}

func (o outcome) wantNote(id string) {
	o.Helper()
	if !slices.ContainsFunc(o.Notes, func(note *message.Message) bool { return note.ID == "forecast.note."+id && locale.Czech.Has(note.ID) }) {
		o.Errorf("there is no note %s among %v", id, o.Notes)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// steady earns 1,000 − 400 − 300 − 100 − 50 = 150 a month before tax of 20 %, replaces what wears out, and keeps the rest as cash.
func steady(i int) figures {
	money := 500 + 120*float64(i)
	return figures{
		"sales": 1000, "production_consumption": 400, "personnel_costs": 300, "depreciation": 50, "operating_profit": 150,
		"interest_expense": 0, "ebt": 150, "income_tax": 30, "net_income": 120,
		"fixed_assets": 6000, "inventory": 500, "trade_receivables": 2000, "receivables_short": 2000, "cash": money, "current_assets": 2500 + money, "total_assets": 8500 + money,
		"trade_payables": 1000, "current_liabilities": 1000, "debt": 0, "total_liabilities": 1000, "equity": 7500 + money,
	}
}

// randomFirm has statements that add up, of which it leaves some rows out.
func randomFirm(random *rand.Rand) func(int) figures {
	size, growth, season := math.Pow(10, 3+5*random.Float64()), 0.04*random.Float64()-0.015, 0.6*random.Float64()
	about := func(share float64) float64 { return size * share * (0.7 + 0.6*random.Float64()) }
	optional := []string{
		"production_consumption", "personnel_costs", "depreciation", "operating_profit", "interest_expense", "ebt", "income_tax", "other_operating_income",
		"fixed_assets", "inventory", "trade_receivables", "receivables_short", "current_assets", "trade_payables", "current_liabilities", "total_liabilities",
		"debt_short", "debt_long", "capex", "dividends", "employees",
	}
	left := slices.DeleteFunc(optional, func(string) bool { return random.IntN(4) > 0 })
	return func(i int) figures {
		f := figures{
			"sales":                  about(math.Pow(1+growth, float64(i)) * (1 + season*math.Sin(float64(i)*math.Pi/6))),
			"other_operating_income": about(0.02), "personnel_costs": about(0.3), "depreciation": about(0.05), "interest_expense": about(0.01),
			"fixed_assets": about(2), "inventory": about(1), "trade_receivables": about(1.5), "cash": about(0.5), "trade_payables": about(1),
			"debt_short": about(0.3), "debt_long": size * 2 / float64(i+1), "capex": about(0.06), "dividends": about(0.01), "employees": 20, "accruals_liabilities": about(0.1),
		}
		f["production_consumption"] = f["sales"] * about(0.5) / size
		f["operating_profit"] = f["sales"] + f["other_operating_income"] - f["production_consumption"] - f["personnel_costs"] - f["depreciation"] - about(0.05)
		f["ebt"] = f["operating_profit"] - f["interest_expense"] + about(0.01)
		f["income_tax"] = 0.2 * max(0, f["ebt"])
		f["net_income"], f["receivables_short"] = f["ebt"]-f["income_tax"], f["trade_receivables"]+about(0.1)
		f["current_assets"] = f["inventory"] + f["receivables_short"] + f["cash"]
		f["total_assets"], f["current_liabilities"] = f["current_assets"]+f["fixed_assets"], f["trade_payables"]+f["debt_short"]+about(0.2)
		f["total_liabilities"] = f["current_liabilities"] + f["debt_long"]
		f["equity"] = f["total_assets"] - f["total_liabilities"] - f["accruals_liabilities"]
		for _, item := range left {
			delete(f, item)
		}
		return f
	}
}

func randomRules(random *rand.Rand, size float64) Rules {
	rules := Rules{}
	for _, line := range Lines() {
		if random.IntN(4) > 0 {
			continue
		}
		method := line.Methods[random.IntN(len(line.Methods))]
		rule := kpi.ForecastRule{Method: string(method)}
		if scale, takes := map[kpi.Unit]float64{kpi.Percent: 0.5, kpi.Days: 120, kpi.Money: size}[method.Unit()]; takes {
			rule.Value = new(kpi.Number(scale * random.Float64()))
		}
		if first := december + kpi.Month(random.IntN(30)); random.IntN(2) == 0 {
			rule.Amounts = map[string]kpi.Number{kpi.Period{First: first, Last: first + kpi.Month(random.IntN(14))}.String(): kpi.Number(size * random.NormFloat64())}
		}
		rules[line.Key] = rule
	}
	return rules
}
