package catalog_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func TestAnUnspentLoanLeavesEVAAlone(t *testing.T) {
	testenv.QuickProperties(t, 100)
	model := modelOf(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{
		"excess_cash_repays_debt": 1, "tax_rate": 0.2, "risk_free_rate": 0.04, "debt_spread": 0.02, "beta_unlevered": 0.9, "equity_risk_premium": 0.06,
	}})
	rapid.Check(t, func(t *rapid.T) {
		draw := func(name string, low, high int) float64 { return float64(rapid.IntRange(low, high).Draw(t, name)) }
		debt, cash, ebt := draw("debt", 0, 900), draw("cash", 200, 1500), draw("ebt", 100, 500)
		eva := func(loan float64) kpi.Value {
			var b kpi.Builder
			profit := ebt - 0.06*loan
			state(&b, "acme", "", year(2024), figures{
				"total_assets": 3000 + loan, "cash": cash + loan, "debt": debt + loan, "current_liabilities": 400, "equity": 2600 - debt,
				"ebt": profit, "income_tax": max(0, profit*0.2), "interest_expense": 0.06 * (debt + loan),
			})
			return reader(t, model, &b, year(2024))("eva")
		}
		if before, after := eva(0), eva(draw("loan", 1, 20000)); !before.OK() || !agree(after, before.Number) {
			t.Fatalf("the loan moves EVA from %v to %v", before, after)
		}
	})
}

func TestAYearKeepsAOneOffThatOneMonthStates(t *testing.T) {
	var b kpi.Builder
	state(&b, "acme", "", kpi.PeriodEnding(year(2024).First+2, 1), figures{"non_operating_result": 70})
	if got := reader(t, modelOf(t, kpi.Entity{Key: "acme"}), &b, year(2024))("non_operating_result"); !agree(got, 70) {
		t.Errorf("the year has %v", got)
	}
}

func TestWithNoBalanceSheetEVAAsksForNoOptionalRow(t *testing.T) {
	var b kpi.Builder
	state(&b, "acme", "", year(2024), figures{"sales": 1000, "ebt": 90, "income_tax": 19, "interest_expense": 10})
	facts, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	ev := modelOf(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"wacc": 0.1}}).Evaluator(facts)
	node, err := ev.Node(kpi.Point{Entity: "acme", Period: year(2024)}, "eva")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := node.Reason().String(), "no figure for total_assets, cash, current_liabilities, total_liabilities, debt (acme, 2023)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
