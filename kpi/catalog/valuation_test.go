package catalog_test

import (
	"math"
	"os"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// futureEVA discounts EVA year by year, far beyond the plan, after which profit and net investment grow alike.
func futureEVA(capital, nopat []float64, rate, growth float64) (sum float64) {
	var profit, invested float64
	opening := capital[0]
	for t := range 3000 {
		profit, invested = profit*(1+growth), invested*(1+growth)
		if t < len(nopat) {
			profit, invested = nopat[t], capital[t+1]-capital[t]
		}
		sum += (profit - rate*opening) / math.Pow(1+rate, float64(t+1))
		opening += invested
	}
	return sum
}

func TestCapitalAndFutureEVAAreWorthWhatTheCashFlowsAre(t *testing.T) {
	testenv.QuickProperties(t, 100)
	model := modelOf(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"tax_rate": 0.2}})
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, name)) }
		years, rate, growth := int(draw("years", 1, 7)), draw("rate", 6, 20)/100, draw("growth", -3, 4)/100
		plan, other, onForecast := kpi.Budget, kpi.Forecast, draw("on forecast", 0, 1)
		if onForecast == 1 {
			plan, other = other, plan
		}
		var b kpi.Builder
		var capital, nopat []float64
		books := func(scenario string, name int) (noa, profit float64) {
			assets, ebt := draw("assets", 50, 5000), draw("ebt", 1, 900)
			state(&b, "acme", scenario, year(name), figures{
				"total_assets": assets, "total_liabilities": 100, "debt": 0, "current_liabilities": 100, "cash": 0,
				"ebt": ebt, "income_tax": ebt / 5, "interest_expense": 0,
			})
			return assets - 100, 0.8 * ebt
		}
		start, _ := books("", 2024)
		if rapid.Bool().Draw(t, "the plan has its own opening balance") {
			start, _ = books(plan, 2024)
		}
		capital = append(capital, start)
		for i := range years {
			noa, profit := books(plan, 2025+i)
			capital, nopat = append(capital, noa), append(nopat, profit)
			books(other, 2025+i)
			state(&b, "acme", plan, year(2025+i), figures{"wacc": 0.5}) // a valuation has one rate, today's
		}
		state(&b, "acme", "", year(2024), figures{"wacc": rate, "terminal_growth": growth, "plan_years": float64(years), "valued_on_forecast": onForecast})
		value, want := reader(t, model, &b, year(2024)), futureEVA(capital, nopat, rate, growth)
		for key, want := range map[string]float64{"eva_present_value": want, "enterprise_value_eva": start + want, "enterprise_value_dcf": start + want} {
			if got := value(key); !got.OK() || math.Abs(got.Number-want) > 1e-6 {
				t.Fatalf("%s is %v, want %v", key, got, want)
			}
		}
	})
}

// The cases print no plan, so the years that followed stand in for one.
func TestBothValuationsAgreeOnThePublishedCases(t *testing.T) {
	must := func(err error) {
		if t.Helper(); err != nil {
			t.Fatal(err)
		}
	}
	for name, span := range map[string][2]int{"stairlifts": {2016, 2018}, "it-services": {2007, 2010}, "tractors": {2016, 2020}} {
		definitions, err := os.ReadFile("../../examples/cases/" + name + "/bellwether.yaml")
		must(err)
		file, err := config.Parse(name, definitions, config.DefinitionsOnly)
		must(err)
		source, err := os.Open("../../examples/cases/" + name + "/facts.csv")
		must(err)
		read, err := ingest.Read("facts.csv", source, file.Model, ingest.Options{})
		must(err)
		must(source.Close())

		var b kpi.Builder
		at := kpi.Point{Entity: file.Model.Entities()[0].Key, Period: year(span[0])}
		for fact := range read.Facts.All() {
			if fact.Period.First > at.Period.Last {
				fact.Scenario = kpi.Budget
			}
			b.Add(fact)
		}
		state(&b, at.Entity, "", at.Period, figures{"plan_years": float64(span[1] - span[0]), "terminal_growth": 0.02})
		if name != "stairlifts" { // the one that has all of WACC's inputs
			state(&b, at.Entity, "", at.Period, figures{"wacc": 0.09})
		}
		facts, err := b.Build()
		must(err)
		byEVA, err := file.Model.Evaluator(facts).Node(at, "enterprise_value_eva")
		must(err)
		byDCF, err := file.Model.Evaluator(facts).Value(at, "enterprise_value_dcf")
		must(err)
		if name == "tractors" { // it states neither its debt nor its tax
			if byDCF.State != kpi.Missing || byEVA.Value.State != kpi.Missing {
				t.Errorf("%s is worth %v and %v, with figures lacking", name, byEVA.Value, byDCF)
			}
		} else if !byDCF.OK() || !agree(byEVA.Value, byDCF.Number) {
			t.Errorf("%s is worth %v by EVA and %v by DCF. %s", name, byEVA.Value, byDCF, byEVA.Reason())
		}
	}
}
