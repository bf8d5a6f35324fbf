package analysis_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// works states every total. A day's sales are 10, 40 % of sales are variable, and EVA is 480 − 150.
const works = `
	2023 total_assets=2000 fixed_assets=1200 current_assets=800 inventory=300 receivables_short=400 cash=100 equity=1000 total_liabilities=1000
	2023 current_liabilities=600 trade_payables=500 debt_short=100 debt_long=400
	2024 total_assets=2300 fixed_assets=1250 current_assets=1050 inventory=360 receivables_short=540 cash=150 equity=1300 total_liabilities=1000
	2024 current_liabilities=600 trade_payables=450 debt_short=100 debt_long=400 operating_cash_flow=400
	2024 sales=3600 production_consumption=1440 personnel_costs=1360 depreciation=200 operating_profit=600
	2024 interest_expense=50 ebt=550 income_tax=110 net_income=440 tax_rate=0.2 wacc=0.1 days_in_year=360`

// wantChanges checks "key=change …" after some assumptions, and returns the notes.
func (w world) wantChanges(tb testing.TB, at string, assumptions []analysis.Assumption, changes string) string {
	tb.Helper()
	result, err := w.WhatIf(tb.Context(), w.at(at), assumptions)
	ok(tb, err)
	for pair := range strings.FieldsSeq(changes) {
		key, text, _ := strings.Cut(pair, "=")
		want, err := kpi.ParseNumber(text)
		ok(tb, err)
		before, err := w.evaluator.Value(w.at(at), key)
		ok(tb, err)
		after, err := result.Evaluator.Value(w.at(at), key)
		ok(tb, err)
		near(tb, key, after, before.Number+float64(want))
	}
	return strings.Join(result.Notes, " ")
}

func TestLeversRunThroughTheBooks(t *testing.T) {
	w := setup{facts: works}.build(t)
	for assumptions, changes := range map[string]string{
		"price+10%":                  "sales=360 variable_costs=0 fixed_costs=0 ebt=360 income_tax=72 net_income=288 receivables=54 inventory=0 cash=234 eva=282.6",
		"volume-10%":                 "sales=-360 production_consumption=-144 fixed_costs=0 net_income=-172.8 receivables=-54 inventory=-36 trade_payables=-45 cash=-127.8 eva=-168.3",
		"sales+10%":                  "net_income=172.8 break_even_sales=0 receivables_days=0 operating_cash_flow=127.8 derived_operating_cash_flow=127.8",
		"personnel_costs+100":        "fixed_costs=100 variable_costs=0 operating_profit=-100 cash=-80 equity=-80 eva=-80",
		"production_consumption-10%": "variable_costs=-144 fixed_costs=0 value_added=144 net_income=115.2",
		"variable_costs+10%":         "production_consumption=144 fixed_costs=0 ebit=-144",
		"fixed_costs-60":             "operating_profit=60 break_even_sales=-100 cash=48",
		"depreciation+100":           "fixed_assets=-100 ebitda=0 cash=20 total_assets=-80 derived_investing_cash_flow=0",
		"interest_expense+10":        "ebit=0 operating_profit=0 net_income=-8 eva=0",
		"receivables_days-10":        "receivables=-100 cash=100 total_assets=0 net_income=0 eva=10 cash_conversion_cycle=-10",
		"inventory_days=18":          "inventory=-180 cash=180 eva=18",
		"payables_days+5":            "trade_payables=50 total_liabilities=50 cash=50 eva=5",
		"volume-10% price+10%":       "sales=-36 variable_costs=-144 ebt=108",
		"volume-50%":                 "ebt=-1080 income_tax=-110 net_income=-970",
		"price-30% price+50%":        "ebt=180 income_tax=36",
		"price+10% tax_rate=50%":     "income_tax=180",
		// What a caller books for itself is not booked again.
		"sales+10% production_consumption+10%": "sales=360 variable_costs=144 ebt=216",
		"sales+10% net_income+5":               "net_income=5 cash=0 variable_costs=0",
	} {
		t.Run(assumptions, func(t *testing.T) { w.wantChanges(t, "2024", assume(t, strings.Fields(assumptions)...), changes) })
	}
	says(t, w.wantChanges(t, "2024", assume(t, "sales-50%"), ""), "change of volume", "40.0", "estimate", "taxed at 20.0", "short")
	alone := assume(t, "sales+10%")
	alone[0].Alone = true
	says(t, w.wantChanges(t, "2024", alone, "sales=360 net_income=0"), "does not follow its parts")
}

func TestALeverBearsTheTaxThatTwoProfitsImply(t *testing.T) {
	w := setup{facts: "2024 sales=1000 cost_of_sales=600 ebt=100 net_income=80"}.build(t)
	w.wantChanges(t, "2024", assume(t, "sales+10%"), "ebt=40 net_income=32")
}

func TestAnyLeversLeaveTheBooksBalanced(t *testing.T) {
	testenv.QuickProperties(t, 60)
	w := setup{facts: works}.build(t)
	keys := strings.Fields(`price volume production_consumption personnel_costs depreciation interest_expense variable_costs fixed_costs
		receivables_days inventory_days payables_days`)
	rapid.Check(t, func(r *rapid.T) {
		var texts []string
		for _, key := range rapid.SliceOfN(rapid.SampledFrom(keys), 1, 5).Draw(r, "levers") {
			texts = append(texts, fmt.Sprintf("%s%+d%%", key, rapid.IntRange(-40, 60).Draw(r, "share")))
		}
		result, err := w.WhatIf(t.Context(), w.at("2024"), assume(t, texts...), "eva")
		if err != nil {
			r.Fatal(err)
		}
		for _, identity := range []string{
			"total_assets - equity - total_liabilities", "total_assets - fixed_assets - current_assets", "current_assets - inventory - receivables - cash",
			"current_liabilities - trade_payables - 150", "sales - variable_costs - fixed_costs - operating_profit", "operating_profit - interest_expense - ebt",
			"ebt - income_tax - net_income", "cash_flow_remainder", "cash_from_owners + 140", "noa - invested_capital", "min(income_tax, 0)",
		} {
			x, err := w.evaluator.Model().Compile(identity)
			ok(t, err)
			if n, _ := result.Evaluator.Trace(w.at("2024"), x); !n.Value.OK() || math.Abs(n.Value.Number) > 1e-6 {
				r.Fatalf("after %v, %s is %v", texts, identity, n.Value)
			}
		}
	})
}

func TestBreakEven(t *testing.T) {
	w := setup{facts: "2024 sales=28000 fixed_costs=15000 variable_costs=7840"}.build(t)
	for key, want := range map[string]string{
		"contribution_margin": "0.720", "break_even_sales": "20833.333", "margin_of_safety": "0.256", "operating_leverage": "3.907",
	} {
		x := w.explain(t, key, "2024", "")
		same(t, key, fmt.Sprintf("%.3f", x.Value.Number), want)
		same(t, "the remarks on stated costs", x.Remarks, 0)
	}
	goal, err := w.Seek(t.Context(), "margin_of_safety", w.at("2024"), 0, "volume")
	ok(t, err)
	near(t, "the volume at break-even", goal.Solutions[0].Needed, 15000/0.72/28000)
	same(t, "the remarks on costs that were split", setup{facts: works}.build(t).explain(t, "margin_of_safety", "2024", "").Remarks, kpi.Derived)
}

func TestLeversInOtherBooks(t *testing.T) {
	const profit = " ebt=200 income_tax=50 net_income=150"
	for name, tt := range map[string]struct{ facts, assumption, changes, note string }{
		"by function":       {"2024 sales=1000 cost_of_sales=600 personnel_costs=300" + profit, "volume+10%", "cost_of_sales=60 personnel_costs=0 net_income=30", "25.0"},
		"in both layouts":   {"2024 sales=1000 cost_of_sales=700 production_consumption=400" + profit, "volume+10%", "cost_of_sales=70 variable_costs=40 ebt=60", ""},
		"less is variable":  {"2024 sales=1000 production_consumption=600 variable_costs=300" + profit, "volume+10%", "production_consumption=30 ebt=70", ""},
		"more is variable":  {"2024 sales=1000 production_consumption=300 variable_costs=500" + profit, "volume+10%", "production_consumption=30 ebt=50", ""},
		"no costs":          {"2024 sales=1000" + profit, "sales+10%", "net_income=0", "Profit does not follow"},
		"a price, no costs": {"2024 sales=1000 net_income=100", "price+1%", "net_income=10", "No tax rate"},
		"a cost of 0":       {"2024 sales=1000 personnel_costs=0" + profit, "personnel_costs=40", "net_income=-30", ""},
		"goods alone": {
			"2024 sales_products=600 sales_goods=400 production_consumption=500 cost_of_goods_resold=350" + profit,
			"sales_goods+10%", "sales=40 sales_products=0 cost_of_goods_resold=35 production_consumption=35 ebt=5", "",
		},
		"one balance sheet": {
			"2024 sales=3650 interest_expense=0 total_assets=900 equity=500 current_liabilities=400 receivables_short=400 cash=0 wacc=0.1" + profit,
			"receivables_days-10", "cash=100 eva=10", "",
		},
	} {
		t.Run(name, func(t *testing.T) {
			says(t, setup{facts: tt.facts}.build(t).wantChanges(t, "2024", assume(t, tt.assumption), tt.changes), tt.note)
		})
	}
}

func TestALeverOfOneMonthAndOneChildCountsOnce(t *testing.T) {
	const month = " sales=100 production_consumption=40 operating_profit=30 net_income=24 income_tax=6 receivables_short=200 cash=50"
	w := setup{
		entities: []kpi.Entity{{Key: "group", Currency: "CZK", Consolidate: true}, {Key: "north", Parent: "group"}, {Key: "south", Parent: "group"}},
		facts:    "north/2024-01" + month + "\nnorth/2024-02" + month + "\nsouth/2024-01" + month + "\nsouth/2024-02" + month,
	}.build(t)
	more := assume(t, "volume+10%")
	more[0].Entity, more[0].Period = "north", "2024-02"
	for _, at := range []string{"2024-02-YTD", "north/2024-02-YTD"} {
		w.wantChanges(t, at, more, "sales=10 variable_costs=4 fixed_costs=0 ebt=6 net_income=4.8 receivables=10 cash=-5.2")
	}
}

func TestAnIndicatorCalledPriceKeepsItsKey(t *testing.T) {
	w := setup{indicators: formulas("price"), facts: works + " price=7"}.build(t)
	w.wantChanges(t, "2024", assume(t, "price+1"), "price=1 sales=0")
	w.wantChanges(t, "2024", assume(t, "lever:price+1%"), "price=0 sales=36")
}

func TestLeversRefuse(t *testing.T) {
	w := setup{facts: works + "\n2025 sales=10 net_income=1\n2026 net_income=1"}.build(t)
	for question, want := range map[string]string{
		"2024 volume-101%": "below zero", "2024 inventory_days-99": "below zero", "2024 price+5": "per cent sign", "2024 volume=110": "per cent sign",
		"2024 line:518-5%": "without accounts", "2025 volume+1%": "which costs follow it", "2026 price+1%": "above 0 for sales",
	} {
		at, text, _ := strings.Cut(question, " ")
		_, err := w.WhatIf(t.Context(), w.at(at), assume(t, text))
		refused(t, err, want)
	}
	line := assume(t, "line:Rent - hall 2-12.5%")[0]
	same(t, "a line with signs in its name", fmt.Sprint(line.KPI, " ", *line.ByShare), "line:Rent - hall 2 -0.125")
}

func TestSensitivityAndSeekOfferTheLevers(t *testing.T) {
	w := setup{facts: works}.build(t)
	s, err := w.Sensitivity(t.Context(), "eva", w.at("2024"), analysis.DefaultStep)
	ok(t, err)
	goal, err := w.Seek(t.Context(), "eva", w.at("2024"), 340, "")
	ok(t, err)
	for key, want := range map[string]struct{ up, needed float64 }{
		"price": {282.6, 1 + 10.0/2826}, "volume": {168.3, 1 + 10.0/1683}, "personnel_costs": {-108.8, 1347.5},
		"receivables_days": {-5.4, 44}, "inventory_days": {-3.6, 26}, "payables_days": {4.5, 55},
	} {
		lever := slices.IndexFunc(s.Levers, func(l analysis.Lever) bool { return l.KPI == key && l.Operating })
		solution := slices.IndexFunc(goal.Solutions, func(s analysis.Solution) bool { return s.KPI == key })
		if lever < 0 || solution < 0 {
			t.Fatalf("%s is not offered", key)
		}
		near(t, key+" a tenth up", s.Levers[lever].UpEffect, want.up)
		near(t, key+" needed", goal.Solutions[solution].Needed, want.needed)
	}
}
