package analysis_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/lines/linestest"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

func abroad(facts string) setup {
	return setup{facts: facts, entities: []kpi.Entity{
		{Key: "group", Consolidate: true, Currency: "CZK"}, {Key: "brno", Name: "Brno", Parent: "group"},
		{Key: "wien", Name: "Wien", Parent: "group", Currency: "EUR"},
	}}
}

func plainSpaces(text string) string { return strings.ReplaceAll(text, "\u00a0", " ") }

func effectsOf(drivers []analysis.Driver) map[string]float64 {
	effects := map[string]float64{}
	for _, d := range drivers {
		effects[d.KPI] += d.Effect
	}
	return effects
}

func TestTheRatesEffectStandsApart(t *testing.T) {
	w := abroad(`
		brno/2024-02 sales=1000000 net_income=100000
		brno/2024-03 sales=1000000 net_income=100000
		wien/2024-02 sales=100000 net_income=10000 fx_average=26
		wien/2024-03 sales=104000 net_income=10000 fx_average=24`).build(t)
	x := w.explain(t, "sales", "2024-03", "2024-02")
	addsUp(t, x)
	same(t, "drivers", fmt.Sprint(effectsOf(x.Drivers)), "map[fx_average:-204000 sales:100000]")
	same(t, "summary", plainSpaces(x.Summary), "Sales fell by 104.0 k CZK: lower average exchange rate (Wien) −204.0 k, Wien +100.0 k")
	same(t, "why", plainSpaces(x.Why), "Sales fell by 104.0 k CZK, to 3.50 M CZK. "+
		"Exchange rates account for −204.0 k CZK: the average exchange rate of EUR fell from 26 to 24 CZK. "+
		"On the other hand, sales in Wien rose by 4,000 EUR (effect +100.0 k CZK).")
	translated := under(t, &x.Step, "wien")
	same(t, "currencies", translated.Currency+" "+under(t, translated, "sales").Currency, "CZK EUR")

	margin := w.with(w.evaluator, locale.Czech).explain(t, "ros", "2024-03", "2024-02")
	addsUp(t, margin)
	says(t, fmt.Sprint(effectsOf(margin.Drivers)), "fx_average", "sales")

	shares, err := w.GroupShares("sales", w.at("2024-03"), w.at("2024-02"))
	ok(t, err)
	wien := shares.Children[0]
	same(t, "share", fmt.Sprint(wien.Value, " ", wien.Currency, " ", wien.Effect, " ", wien.Exchange), "104000 EUR -104000 -204000")
}

func TestOnlyWhatMovesHasAnEffect(t *testing.T) {
	testenv.QuickProperties(t, 20)
	rapid.Check(t, func(rt *rapid.T) {
		ratesMove := rapid.Bool().Draw(rt, "rates move")
		var facts strings.Builder
		for month := 1; month <= 3; month++ {
			sales, rate := rapid.IntRange(1, 1000).Draw(rt, "sales"), 25
			for _, year := range []int{2023, 2024} {
				if ratesMove {
					rate = rapid.IntRange(20, 30).Draw(rt, "rate")
				} else {
					sales = rapid.IntRange(1, 1000).Draw(rt, "other sales")
				}
				fmt.Fprintf(&facts, "wien/%d-%02d sales=%d total_assets=%d fx_average=%d fx_closing=%d\n", year, month, sales, 2*sales, rate, rate)
				fmt.Fprintf(&facts, "brno/%d-%02d sales=500 total_assets=9000\n", year, month)
			}
		}
		x := abroad(facts.String()).build(t).explain(t, "asset_turnover", "2024-Q1", "2023-Q1")
		if others := addsUp(rt, x); others > 0 {
			rt.Fatalf("%d parts of the change have no cause", others)
		}
		for _, d := range x.Drivers {
			if strings.HasPrefix(d.KPI, "fx_") != ratesMove && (d.Effect > 1e-9 || d.Effect < -1e-9) {
				rt.Fatalf("%s has an effect of %v", d.KPI, d.Effect)
			}
		}
	})
}

func TestLinesAreTranslatedByMonth(t *testing.T) {
	w := abroad("wien/2024-02 fx_average=20\nwien/2024-03 fx_average=30").build(t)
	entries := func(alder, elm, repairs float64) []linestest.Entry {
		return []linestest.Entry{
			{Account: "601", Partner: "Alder", Amount: -alder}, {Account: "601", Partner: "Elm", Amount: -elm}, {Account: "511", Partner: "Press", Amount: repairs},
		}
	}
	months := []linestest.Month{
		{Entity: "brno", Period: february, Entries: entries(100e3, 0, 0)}, {Entity: "brno", Period: march, Entries: entries(100e3, 0, 0)},
		{Entity: "wien", Period: february, Entries: entries(10e3, 1e3, 1e3)}, {Entity: "wien", Period: march, Entries: entries(1e3, 10e3, 9e3)},
	}
	journal := linestest.Facts("journal.csv", months...)
	with := func(rates *kpi.Book) *kpi.Evaluator {
		var builder kpi.Builder
		for _, fact := range slices.AppendSeq(slices.Collect(journal.All()), rates.All()) {
			builder.Add(fact)
		}
		facts, err := builder.Build()
		ok(t, err)
		var statements []kpi.Statement
		for _, month := range months {
			statements = append(statements, month.Statement("journal.csv"))
		}
		return w.evaluator.Model().Evaluator(facts.WithStatements(statements))
	}
	rated, unrated := w.with(with(w.evaluator.Book("wien")), locale.English), with(nil)
	both := w.at("2024-02..2024-03")

	customers, err := rated.Lines(analysis.LinesQuestion{Item: "sales", At: both, By: "partner"})
	ok(t, err)
	var rows []string
	for _, line := range customers.Lines {
		rows = append(rows, line.Key+" "+line.Value.String())
	}
	same(t, "customers", strings.Join(rows, ", "), "Alder 430000, Elm 320000")

	for source, want := range map[string]float64{`account("511")`: 290e3, "largest_customers(1)": 430e3, "variable_costs": 0} {
		x, err := w.evaluator.Model().Compile(source)
		ok(t, err)
		n, err := rated.evaluator.Trace(both, x)
		ok(t, err)
		near(t, source, n.Value, want)
		n, err = unrated.Trace(both, x)
		ok(t, err)
		says(t, n.Reason().String(), "fx_average (wien, 2024-02..2024-03)")
	}

	story := whyOf(t, rated.evaluator, "group", "net_income")
	says(t, plainSpaces(story.Tell(locale.English, analysis.Telling{})),
		"in Wien rose by 8,000 EUR (effect −200.0 k CZK)", "Exchange rates account for +60.0 k CZK")
	says(t, plainSpaces(story.Tell(locale.Czech, analysis.Telling{})), "Vliv směnných kurzů činí +60,0 tis. Kč: průměrný směnný kurz EUR vzrostl z 20 na 30 CZK.")
	hidden := whyOf(t, rated.evaluator.Restrict(func(entity string) bool { return entity != "wien" }), "group", "net_income")
	if told := hidden.Tell(locale.English, analysis.Telling{}); strings.Contains(told, "Wien") || strings.Contains(told, "EUR") {
		t.Errorf("a hidden child is told of: %s", told)
	}
}

func TestChecksOfExchangeRates(t *testing.T) {
	w := abroad("wien/2024-01 sales=1 fx_average=25 fx_closing=0.04\nwien/2024-02 sales=1").build(t)
	warnings, err := w.Check("wien")
	ok(t, err)
	var problems []string
	for _, warning := range warnings {
		problems = append(problems, fmt.Sprint(warning.Problem, " ", warning.KPI, " ", warning.Period))
	}
	same(t, "problems", strings.Join(problems, ", "), "lacks_exchange fx_average 2024-02, exchange_jump fx_closing 2024-01")
}
