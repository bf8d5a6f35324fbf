package cashflow_test

import (
	"fmt"
	"maps"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

type figures map[string]float64

var at = kpi.Point{Entity: "acme", Period: kpi.Calendar{}.Year(2024)}

func twoYears() (before, now figures) {
	return figures{
			"total_assets": 2000, "fixed_assets": 1200, "current_assets": 790, "accruals_assets": 10, "inventory": 300, "receivables_short": 390, "cash": 100,
			"equity": 1000, "provisions": 20, "current_liabilities": 580, "trade_payables": 400, "debt_short": 100, "debt_long": 400,
		}, figures{
			"total_assets": 2300, "fixed_assets": 1250, "current_assets": 1035, "accruals_assets": 15, "inventory": 360, "receivables_short": 540, "cash": 135,
			"equity": 1300, "provisions": 30, "current_liabilities": 620, "trade_payables": 450, "debt_short": 80, "debt_long": 350,
			"sales": 3600, "net_income": 440, "depreciation": 200, "gain_on_asset_sales": 5, "interest_expense": 50, "dividends": 150,
		}
}

type failer interface{ Fatal(...any) }

func factsOf(t failer, entity string, before, now figures) *kpi.Facts {
	var b kpi.Builder
	for period, items := range map[kpi.Period]figures{at.Period.Previous(): before, at.Period: now} {
		for item, value := range items {
			b.Add(kpi.Fact{Entity: entity, Item: item, Period: period, Value: value})
		}
	}
	facts, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return facts
}

func derive(t failer, before, now figures) (cashflow.CashFlow, *kpi.Evaluator) {
	model, err := catalog.Model(nil, []kpi.Entity{{Key: at.Entity}})
	if err != nil {
		t.Fatal(err)
	}
	ev := model.Evaluator(factsOf(t, at.Entity, before, now))
	flow, err := cashflow.Of(ev, at, locale.English)
	if err != nil {
		t.Fatal(err)
	}
	return flow, ev
}

func written(flow cashflow.CashFlow) string {
	text := fmt.Sprintf("%v %v %v:", flow.Operating, flow.Investing, flow.Financing)
	for _, step := range flow.Steps {
		text += fmt.Sprintf(" %s=%g", step.Key, step.Amount)
	}
	return text
}

func TestSteps(t *testing.T) {
	const (
		assets  = " profit=440 depreciation=195 receivables=-150 inventory=-60 other_current_assets=-5"
		owners  = " dividends=-150 other_owners=10"
		settled = " payables=50 other_liabilities=20 investment=-245 loans=-70" + owners
	)
	for name, tt := range map[string]struct {
		without   string
		change    figures
		want, say string
	}{
		"all rows":           {want: "490 -245 -210:" + assets + settled, say: "Cash rose by 35 to 135. What took the most: Investment in fixed assets"},
		"no fixed assets":    {without: "fixed_assets", want: "490 -245 -210:" + assets + settled},
		"no current assets":  {without: "current_assets", want: "490 -245 -210:" + assets + settled},
		"no short-term debt": {without: "debt_short", want: "470 -245 -190:" + assets + " payables=50 investment=-245 loans=-50" + owners},
		"totals alone": {
			without: "inventory receivables_short trade_payables provisions dividends",
			want:    "480 -245 -200: profit=440 depreciation=195 current_assets=-215 liabilities=60 investment=-245 loans=-70 other_lenders=10 owners=-140",
		},
		"interest and no loans": {
			without: "debt_short debt_long", change: figures{"equity": 1290}, say: "No figure for",
			want: "missing -245 missing:" + assets + " investment=-245 dividends=-150 all_liabilities=10",
		},
		"nothing is told to be current": {
			without: "fixed_assets current_assets current_liabilities", say: "Not all of it",
			want: "missing missing -210: profit=440 depreciation=195 receivables=-150 inventory=-60 loans=-70" + owners + " remainder=-180",
		},
		"neither loans nor interest": {
			without: "debt_short debt_long interest_expense", say: "all current liabilities are taken as operating",
			want: "470 -245 -190:" + assets + " payables=50 investment=-245 lenders=-50" + owners,
		},
		"rows and no totals": {
			without: "total_assets current_assets accruals_assets current_liabilities provisions", say: "15 is unexplained",
			want: "475 -245 -210: profit=440 depreciation=195 receivables=-150 inventory=-60 payables=50 investment=-245 loans=-70" + owners + " remainder=15",
		},
		"no depreciation": {
			without: "depreciation", say: "No figure for Depreciation",
			want: "missing missing -210: profit=440 receivables=-150 inventory=-60 other_current_assets=-5 payables=50 other_liabilities=20 loans=-70" + owners + " net_investment=-50",
		},
		"assets that do not add up": {
			change: figures{"fixed_assets": 1240}, say: "−10 is unexplained",
			want: "490 -235 -210:" + assets + strings.Replace(settled, "245", "235", 1) + " remainder=-10",
		},
		"a stated cash flow": {change: figures{"operating_cash_flow": 500}, want: "490 -245 -210:" + assets + settled, say: "differs by −10"},
		"no profit":          {without: "net_income", want: "missing -245 missing:", say: "No figure for Net profit"},
	} {
		before, now := twoYears()
		for item := range strings.FieldsSeq(tt.without) {
			delete(before, item)
			delete(now, item)
		}
		maps.Copy(now, tt.change)
		flow, _ := derive(t, before, now)
		if got := written(flow); got != tt.want {
			t.Errorf("%s:\n got %s\nwant %s", name, got, tt.want)
		}
		if said := flow.Summary + strings.Join(flow.Notes, " "); !strings.Contains(said, tt.say) {
			t.Errorf("%s: %q lacks %q", name, said, tt.say)
		}
	}
}

func TestExchangeRatesAreNoPayments(t *testing.T) {
	model, err := catalog.Model(nil, []kpi.Entity{{Key: at.Entity, Currency: "CZK", Consolidate: true}, {Key: "wien", Parent: at.Entity, Currency: "EUR"}})
	if err != nil {
		t.Fatal(err)
	}
	before, now := twoYears()
	before["fx_closing"], now["fx_average"], now["fx_closing"] = 1, 2, 4
	flow, err := cashflow.Of(model.Evaluator(factsOf(t, "wien", before, now)), at, locale.English)
	if err != nil {
		t.Fatal(err)
	}
	// Each step is twice that of "all rows". The rates add twice the closing balances, and the opening ones once.
	const want = "90 -4190 4540: profit=880 depreciation=390 receivables=-300 inventory=-120 other_current_assets=-10 payables=100 other_liabilities=40 exchange=-890" +
		" investment=-490 exchange=-3700 loans=-140 dividends=-300 other_owners=20 exchange=4960"
	if got := written(flow); got != want || strings.Contains(flow.Summary, "Exchange") {
		t.Errorf("\n got %s\nwant %s\n%s", got, want, flow.Summary)
	}
}

func TestOneBalanceSheetGivesNoCashFlow(t *testing.T) {
	_, now := twoYears()
	flow, _ := derive(t, nil, now)
	if got := written(flow); got != "missing missing missing:" || !strings.Contains(flow.Summary, "December 2023") {
		t.Errorf("got %s, and %q", got, flow.Summary)
	}
}

func TestRatiosSayWhenTheCashFlowIsDerived(t *testing.T) {
	before, now := twoYears()
	check := func(key string, want float64, remarks kpi.Remarks) {
		t.Helper()
		_, ev := derive(t, before, now)
		if got, _ := ev.Value(at, key); got != kpi.ValueOf(want) || ev.Remarks(at, key) != remarks {
			t.Errorf("%s is %v %v, want %v %v", key, got, ev.Remarks(at, key).Keys(), want, remarks.Keys())
		}
	}
	check("cash_flow_margin", 490.0/3600, kpi.Derived)
	check("kralicek_cash_flow", 640, 0)
	now["operating_cash_flow"] = 500
	check("cash_flow_margin", 500.0/3600, 0)
}

func TestStepsAddUpWhateverIsAbsent(t *testing.T) {
	testenv.QuickProperties(t, 60)
	rapid.Check(t, func(t *rapid.T) {
		before, now := twoYears()
		items := strings.Fields(`total_assets fixed_assets current_assets accruals_assets inventory receivables_short equity provisions
			current_liabilities trade_payables debt_short debt_long depreciation interest_expense dividends`)
		for _, year := range []figures{before, now} {
			for _, item := range rapid.SliceOfN(rapid.SampledFrom(items), 0, 3).Draw(t, "absent") {
				delete(year, item)
			}
		}
		flow, _ := derive(t, before, now)
		rest := flow.Change.Number
		for _, section := range cashflow.Sections() {
			sum := 0.0
			for _, step := range flow.StepsOf(section) {
				sum += step.Amount
			}
			if total := flow.Total(section); total.OK() && math.Abs(total.Number-sum) > 1e-9 {
				t.Fatalf("%s does not add up: %s", section, written(flow))
			}
			rest -= sum
		}
		if math.Abs(rest) > 1e-9 {
			t.Fatalf("%g is left of %s", rest, written(flow))
		}
	})
}
