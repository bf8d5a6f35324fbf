package analysis_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

func TestStairliftsEVA(t *testing.T) {
	w := publishedCase(t, "stairlifts")
	x := w.explain(t, "eva", "2017", "2016")
	same(t, "unexplained steps", addsUp(t, x), 0)
	same(t, "the summary", x.Summary, "EVA fell by 17.7 M CZK: NOPAT −12.0 M, more capital −4.41 M, dearer capital −1.23 M")

	seen := map[string]bool{}
	for _, driver := range x.Drivers {
		if seen[driver.KPI] {
			t.Errorf("%s is ranked twice", driver.KPI)
		}
		seen[driver.KPI] = true
	}
	same(t, "the first driver", x.Drivers[0].KPI, "ebt")

	summary, err := w.TopDrivers("eva", w.at("2017"), w.at("2016"))
	ok(t, err)
	same(t, "in Czech", summary.Sentence(locale.Czech),
		"EVA – pokles o 17,7 mil. Kč: NOPAT −12,0 mil., více kapitálu −4,41 mil., dražší kapitál −1,23 mil.")
}

func TestSummaries(t *testing.T) {
	w := setup{facts: `
		2022 sales_products=800 sales_goods=200
		2023 sales_products=900 sales_goods=200 net_income=100 equity=1000 ebt=120 interest_expense=10 depreciation=5
		2024 sales_products=955 sales_goods=200 net_income=100 equity=1250 ebt=100 interest_expense=10 depreciation=5
		budget/2024 net_income=150 equity=1250`}.build(t)
	for _, tt := range [][3]string{
		{"roe", "2023", "ROE fell by 2.0 pp: higher equity −2.0 pp"},
		{"roe", "budget/2024", "ROE came in 4.0 pp below budget: lower net profit −4.0 pp"},
		{"ebitda", "2023", "EBITDA fell by 20 CZK: profit before tax −20"},
		{"equity", "2023", "Equity rose by 250 CZK"},
		{"net_income", "2023", "Net profit did not change"},
		{"sales_growth", "2023", "Sales growth fell by 5.0 pp: higher sales (2023) −10.3 pp, higher sales +5.3 pp"},
		{"roa", "2023", ""},
	} {
		summary, err := w.TopDrivers(tt[0], w.at("2024"), w.at(tt[1]))
		ok(t, err)
		same(t, tt[0]+" against "+tt[1], summary.Text, tt[2])
	}
}

func TestASummaryLeavesOutTrifles(t *testing.T) {
	indicators := append(formulas("a", "b", "x = a - scrap + b"), kpi.Indicator{Key: "scrap", Name: "Scrap and rework", Kind: kpi.Sum, Unit: kpi.Plain})
	w := setup{indicators: indicators, facts: "2023 a=1 b=1 scrap=0\n2024 a=501 b=2 scrap=100"}.build(t)
	same(t, "the summary", w.explain(t, "x", "2024", "2023").Summary, "x rose by 401: a +500, higher scrap and rework −100")
}

func TestWorking(t *testing.T) {
	w := setup{
		indicators: formulas("a", "b", "c", "x = a - (b - c) * -b ^ 2", "y = coalesce(opening(a), if(a > b, a, 0.125 / c))"),
		facts: `
			2024 a=2 b=3.5 c=-4 net_income=120000 equity=2500000
			2024-Q1 net_income=30000 equity=2400000`,
	}.build(t)
	for _, tt := range [][4]string{
		{"roe", "2024", "120.0 k / 2.50 M", ""},
		{"roe", "2024-Q1", "30.0 k / (3/12) / 2.40 M", ""},
		{"x", "2024", "2 − (3.5 − (−4)) × (−(3.5 ^ 2))", ""},
		{"y", "2024", "0.125 / (−4)", "opening(a) has no value; a not above 3.5"},
		{"roa_net", "2024", "120.0 k / total_assets", ""},
	} {
		x := w.explain(t, tt[0], tt[1], "")
		same(t, tt[0], x.Working, tt[2])
		same(t, "its choices", strings.Join(x.Choices, "; "), tt[3])
	}
}

func TestFactsZerosAndNeeds(t *testing.T) {
	w := setup{facts: `
		2024-H1 net_income=10
		2024-H2 net_income=20 equity=-5 cash=7 current_liabilities=14`}.build(t)

	facts := w.explain(t, "net_income", "2024", "").Facts
	same(t, "the facts", fmt.Sprint(facts), "[books.xlsx, Sheet1, A1 books.xlsx, Sheet1, A2]")
	same(t, "the second's period", facts[1].Period, "2024-H2")

	x := w.explain(t, "cash_ratio", "2024", "")
	same(t, "assumed zeros", fmt.Sprintf("%d %s", len(x.AssumedZeros), x.AssumedZeros[0].KPI), "1 short_term_securities")

	x = w.explain(t, "roa_net", "2024", "2023")
	same(t, "needs", fmt.Sprintf("%d %s", len(x.Needs), x.Needs[0].KPI), "1 total_assets")
	same(t, "the reason", x.Reason, "No figure for Total assets (acme, 2024)")
	eachStep(&x.Step, func(s *analysis.Step) { same(t, "the effect of "+s.KPI+" is ok", s.Effect.OK(), false) })

	czech := w.with(w.evaluator, locale.Czech)
	same(t, "in Czech", czech.explain(t, "roa_net", "budget/2024-H2", "").Reason,
		"Chybí údaj: Čistý zisk, Aktiva celkem (acme, 2. pololetí 2024, rozpočet)")
	same(t, "an undefined value", czech.explain(t, "roe", "2024", "").Reason, "Vlastní kapitál je záporný")
}

func TestAFiscalYearFromApril(t *testing.T) {
	var facts strings.Builder
	for i := range 24 { // April 2023 to March 2025
		fmt.Fprintf(&facts, "%s net_income=%d equity=%d\n", kpi.MonthOf(2023, 4)+kpi.Month(i), i+1, 1000+100*(i/12))
	}
	w := setup{entities: []kpi.Entity{{Key: "acme", FiscalYearStart: 4}}, facts: facts.String()}.build(t)
	for _, tt := range []struct {
		period, before string
		value, base    float64
	}{
		{"2024-04", "2024-03", 13 * 12 / 1100.0, 12 * 12 / 1000.0},
		{"2025-Q1", "2024-Q4", 42 * 4 / 1100.0, 33 * 4 / 1000.0},
		{"2024-08-YTD", "2023-08-YTD", 75 * 2.4 / 1100, 15 * 2.4 / 1000},
		{"2025-03-TTM", "2024", 222 / 1100.0, 78 / 1000.0},
	} {
		base, err := w.Against(w.at(tt.period), "previous")
		ok(t, err)
		x, err := w.Explain("roe", w.at(tt.period), base, 0)
		ok(t, err)
		addsUp(t, x)
		same(t, "the period before "+tt.period, x.Against, tt.before)
		near(t, tt.period, x.Value, tt.value)
		near(t, tt.before, x.Base, tt.base)
	}
	x := w.explain(t, "roe", "2024-09-TTM", "2025-Q2")
	addsUp(t, x)
	near(t, "twelve months to September", x.Value, 150/1100.0)
	if under(t, &x.Step, "year_fraction").Effect.Number >= 0 {
		t.Error("a longer period must lower an annual rate of the same profit")
	}
}

func TestOpeningCapitalOfAYearToDate(t *testing.T) {
	const books = " total_liabilities=0 current_liabilities=0 cash=0 debt=0 ebt=100 income_tax=20 interest_expense=0 wacc=0.12\n"
	w := setup{facts: "2022-12 total_assets=1000" + books + "2023-12 total_assets=1500" + books +
		"2023-08-YTD total_assets=1200" + books + "2024-08-YTD total_assets=1700" + strings.Replace(books, "=100", "=110", 1),
	}.build(t)
	x := w.explain(t, "eva", "2024-08-YTD", "2023-08-YTD")
	same(t, "the summary", x.Summary, "EVA fell by 30 CZK: more capital −40, NOPAT +10")
	same(t, "the balance's period", x.Drivers[0].KPI+" "+x.Drivers[0].Period, "total_assets 2023-12")
}

func TestTheTreeIsBounded(t *testing.T) {
	definitions := []string{"a0", "b0"}
	for i := 1; i <= 40; i++ { // 80 figures, and 2^40 ways down
		definitions = append(definitions, fmt.Sprintf("a%d = (a%[2]d + b%[2]d) / 2", i, i-1), fmt.Sprintf("b%d = max(a%[2]d, b%[2]d)", i, i-1))
	}
	w := setup{indicators: formulas(definitions...), facts: "2023 a0=1 b0=2\n2024 a0=2 b0=5"}.build(t)
	x := w.explain(t, "a40", "2024", "2023")
	addsUp(t, x)
	steps, cut := 0, 0
	eachStep(&x.Step, func(s *analysis.Step) {
		if steps++; s.Truncated {
			cut++
		}
	})
	if steps > 2000 || cut == 0 {
		t.Errorf("%d steps, of which %d are marked as cut", steps, cut)
	}
	same(t, "the first driver, far below the cut", x.Drivers[0].KPI, "b0")

	shallow, err := w.Explain("a40", w.at("2024"), kpi.Point{}, 1)
	ok(t, err)
	same(t, "a child at depth 1 is cut", shallow.Children[0].Truncated && len(shallow.Children[0].Children) == 0, true)
}

func TestHiddenEntitiesStayHidden(t *testing.T) {
	w := setup{
		entities: []kpi.Entity{
			{Key: "group", Consolidate: true, Formulas: map[string]string{"sector_roe": `of("secret", roe)`}},
			{Key: "open", Parent: "group"}, {Key: "secret", Parent: "group"},
		},
		facts: "open/2023 sales=1\nopen/2024 sales=2\nsecret/2023 sales=10\nsecret/2024 sales=7770 net_income=7770 equity=1",
	}.build(t)
	w = w.with(w.evaluator.Restrict(func(entity string) bool { return entity != "secret" }), locale.English)
	shares, err := w.GroupShares("sales", w.at("2024"), w.at("2023"))
	ok(t, err)
	says(t, shares.Reason, "no access")
	for _, answer := range []any{shares, w.explain(t, "sales", "2024", "2023"), w.explain(t, "sector_roe", "2024", "2023")} {
		if text, _ := json.Marshal(answer); strings.Contains(string(text), "7770") || strings.Contains(string(text), `"entity":"secret"`) {
			t.Errorf("the hidden child shows in %s", text)
		}
	}
	_, err = w.Check("secrt")
	same(t, "the error", err.Error(), (&kpi.UnknownError{What: "entity", Key: "secrt"}).Error())
}

func TestPyramidsAndBridge(t *testing.T) {
	w := publishedCase(t, "stairlifts")
	for name, want := range map[string][]string{
		analysis.DuPont:     {"roe", "ros", "asset_turnover", "equity_multiplier"},
		analysis.EVAPyramid: {"eva", "nopat_margin", "capital_turnover", "wacc", "capital_base"},
	} {
		x, err := w.Pyramid(name, w.at("2017"), w.at("2016"))
		ok(t, err)
		addsUp(t, x)
		near(t, name, x.Effect, w.explain(t, want[0], "2017", "2016").Effect.Number)
		same(t, "its factors", len(x.Children), len(want)-1)
		for _, factor := range want[1:] {
			under(t, &x.Step, factor)
		}
	}

	bridge, err := w.Bridge(w.at("2017"))
	ok(t, err)
	for i, book := range []string{"total_assets", "equity", "ebit", "nopat"} {
		section, sum := bridge.Sections[i], 0.0
		for _, line := range section.Lines {
			sum += line.Amount.Number
		}
		same(t, "the start of "+section.KPI, section.Lines[0].KPI, book)
		near(t, section.KPI, section.Value, sum)
	}
}

func TestQuestionsThatCannotBePut(t *testing.T) {
	w := setup{facts: "2024 sales=1"}.build(t)
	_, err := w.Against(w.at("2024"), "budgt")
	refused(t, err, "a scenario such as budget")
	_, err = w.Explain("sales", w.at("2024"), kpi.Point{}, -1)
	refused(t, err, "depth")
	_, err = w.Pyramid("giza", w.at("2024"), kpi.Point{})
	refused(t, err, "dupont")
	_, err = w.GroupShares("sales", w.at("2024"), w.at("2023"))
	refused(t, err, "consolidate: true")
	_, err = w.Statement("cash", "acme", "", nil)
	refused(t, err, "balance_sheet")
	_, err = w.Sensitivity(t.Context(), "sales", w.at("2024"), 10)
	refused(t, err, "10%")
	_, err = w.Variance(w.at("2024"), "stretch")
	refused(t, err, "no figures")
	_, err = w.Outlook("sales", "acme", 0, kpi.Actual)
	refused(t, err, "not a plan")
}
