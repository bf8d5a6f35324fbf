package forecast

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func steadyBooks(t *testing.T) *books {
	return newBooks(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"days_in_year": 360}}).months("acme", december, 24, steady)
}

// steadyCash is the steady firm's cash in its last month.
const steadyCash = 500 + 120*23

func TestASteadyFirmGoesOn(t *testing.T) {
	o := steadyBooks(t).forecast(36)
	o.want("2027", figures{
		"sales": 12000, "variable_costs": 4800, "fixed_costs": 5400, "net_income": 1440, "capex": 600, "dividends": 0,
		"cash": steadyCash + 36*120, "receivables_days": 60, "ebitda": 2400, "fixed_assets": 6000,
	})
	if len(o.Notes) > 0 {
		t.Errorf("there are notes: %v", o.Notes)
	}
}

func TestRules(t *testing.T) {
	const usualCash = steadyCash + 120
	for rule, test := range map[string]struct {
		period string
		want   figures
	}{
		// A tenth more sales earn 60 before tax, and tie up a tenth of the working capital, once all twelve months have them.
		"sales=last_year:10%":          {"2025", figures{"sales": 13200, "production_consumption": 5280, "personnel_costs": 3600, "net_income": 12 * 168, "cash": steadyCash + 12*168 - 150}},
		"sales=last_year:-50%":         {"2026-01", figures{"sales": 250, "income_tax": 0, "net_income": -300}},
		"sales=2025-Q1:300":            {"2025-02", figures{"sales": 1100}},
		"variable_costs=share:50%":     {"2025-01", figures{"production_consumption": 500, "operating_profit": 50}},
		"personnel_costs=trend:10%":    {"2025-01", figures{"personnel_costs": 330, "net_income": 96}},
		"other_fixed_costs=amount:250": {"2025-01", figures{"operating_profit": 0, "cash": steadyCash}},
		"income_tax=rate:50%":          {"2025-01", figures{"net_income": 75}},
		"receivables=days:45":          {"2025-01", figures{"receivables_days": 45, "cash": usualCash + 500}},
		"inventory=amount:800":         {"2025-01", figures{"inventory": 800, "cash": usualCash - 300}},
		"payables=days:15":             {"2025-01", figures{"current_liabilities": 500, "cash": usualCash - 500}},
		"capex=2025-01:700":            {"2025-01", figures{"capex": 750, "fixed_assets": 6700, "cash": usualCash - 700}},
		"dividends=payout:50%":         {"2025-06", figures{"dividends": 720, "cash": steadyCash}},
		"dividends=2025-01:100":        {"2025", figures{"dividends": 100}},
		// A loan cannot be repaid twice.
		"net_borrowing=2025-01:1200,2025-02..2026-01:-2400 interest_expense=rate:12%": {"2025", figures{"debt": 0, "interest_expense": 12 + 10 + 8 + 6 + 4 + 2}},
	} {
		t.Run(rule, func(t *testing.T) {
			steadyBooks(t).forecast(24, strings.Fields(strings.ReplaceAll(rule, "=", " "))...).want(test.period, test.want)
		})
	}
}

func TestSalesFollowSeasonAndTrend(t *testing.T) {
	sold := func(i int) float64 { return (1000 + 20*float64(i)) * (1 + 0.4*math.Sin(float64(i)*math.Pi/6)) }
	for _, n := range []int{24, 31, 60} {
		o := newBooks(t).months("acme", december, n, func(i int) figures { return figures{"sales": sold(i)} }).forecast(36)
		for h := range 36 {
			if got := o.Value(sales, o.Ahead.First+kpi.Month(h)); math.Abs(got.Number/sold(n+h)-1) > 1e-4 {
				t.Fatalf("from %d months, month %d is %s, want %v", n, h, got, sold(n+h))
			}
		}
		if tests := o.Backtests(); len(tests) != 1 || tests[0].Verdict != Better {
			t.Errorf("from %d months, the back-tests are %+v", n, tests)
		}
	}
}

func TestABacktestOwnsUpToLosing(t *testing.T) {
	b := newBooks(t).months("acme", december, 30, func(i int) figures { return figures{"sales": float64(100 + 10*(i%12))} })
	if test := b.forecast(12, sales, "average").Backtests()[0]; test.Verdict != Worse || test.NaiveError != 0 || test.Error < 25 {
		t.Errorf("the back-test is %+v", test)
	}
}

func TestSalesFollowTheBudgetAsFarAsItGoes(t *testing.T) {
	b := newBooks(t).months("acme", december, 24, func(i int) figures { return figures{"sales": float64(100 + 200*(i%2))} })
	b.state("acme", kpi.Budget, kpi.PeriodEnding(december+1, 1), figures{"sales": 150})
	b.state("acme", kpi.Budget, kpi.PeriodEnding(december+6, 3), figures{"sales": 1400})
	o := b.forecast(12)
	o.want("2025-01", figures{"sales": 150})
	o.want("2025-05", figures{"sales": 200}) // the quarter falls as last year's did, 3 : 1 : 3
	o.wantNote("no_budget")
	if february := o.Value(sales, december+2); february.Number < 290 || february.Number > 350 {
		t.Errorf("a month with no budget is %s", february)
	}
	b.forecast(12, sales, "trend").want("2025-01", figures{"sales": 100})
}

func TestWhatTheBooksDoRegularlyGoesOn(t *testing.T) {
	b := newBooks(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"tax_rate": 0.2}})
	money, kept := 0.0, 0.0
	o := b.months("acme", december+6, 30, func(i int) figures {
		f := figures{"sales": 1000, "cost_of_sales": 900, "ebt": 100, "income_tax": 0, "debt": 3300 - 100*float64(i)}
		if i%12 == 11 {
			f["income_tax"] = 240
		}
		f["net_income"] = 100 - f["income_tax"]
		kept += f["net_income"]
		if i%12 == 4 {
			kept -= 500
		}
		money = kept + f["debt"]
		f["cash"], f["total_assets"], f["equity"] = money, money, kept
		return f
	}).forecast(12)
	o.want("2025-07", figures{"net_borrowing": -100, "income_tax": 20, "cash": money - 20})
	o.want("2025-12", figures{"net_borrowing": 0, "debt": 0, "income_tax": 20 + 120}) // the first half's tax was not booked yet
	o.want("2025", figures{"income_tax": 240})
	o.want("2026-05", figures{"dividends": 500})
	o.wantNote("dividends")
}

func TestThinStatements(t *testing.T) {
	only := func(items ...string) *books {
		return newBooks(t).months("acme", december, 14, func(i int) figures {
			all, f := steady(i), figures{}
			for _, item := range items {
				f[item] = all[item]
			}
			return f
		})
	}
	o := only("sales", "net_income").forecast(3, sales, "amount:2000")
	o.want("2025-01", figures{"net_income": 240})
	o.wantNote("no_balance_sheet")
	o.wantNote("no_variable_costs")
	o.wantNote("repeats")
	if money := o.at(cash, o.Ahead); money.OK() || o.HasCash() || len(o.Backtests()) > 0 {
		t.Errorf("an income statement of 14 months gives cash of %s, and back-tests %v", money, o.Backtests())
	}
	only("sales", "net_income").forecast(3, sales, "amount:2000", variable, "share:30%").want("2025-01", figures{"net_income": 820})
	only("sales").forecast(3, capex, "none").wantNote("rule_unused")

	o = only("sales", "net_income", "cash").forecast(3)
	o.want("2025-03", figures{"cash": 500 + 120*16})
	o.wantNote("part_of_balance_sheet")
}

func TestAnOldOrUnbalancedBalanceSheet(t *testing.T) {
	o := newBooks(t).months("acme", december, 24, func(i int) figures {
		f := steady(i)
		f["total_liabilities"] -= 70
		if i%3 != 0 {
			maps.DeleteFunc(f, func(item string, _ float64) bool { return slices.Contains(statementBalances, item) })
		}
		return f
	}).forecast(3)
	o.want("2025-01", figures{"cash": steadyCash + 120, "total_liabilities": 1000, "equity": 7500 + steadyCash + 120, "total_assets": 8500 + steadyCash + 120})
	o.wantNote("old_balance_sheet")
	o.wantNote("unbalanced")
}

func TestAGroup(t *testing.T) {
	group := func(second func(int) figures) *books {
		return newBooks(t, kpi.Entity{Key: "group", Consolidate: true},
			kpi.Entity{Key: "a", Parent: "group", Forecast: Rules{capex: must(ParseRule("2025-01:700"))}}, kpi.Entity{Key: "b", Parent: "group"},
		).months("a", december, 24, steady).months("b", december, 24, second)
	}
	o := group(steady).forecast(12)
	o.want("2025", figures{"sales": 24000, "cash": 2*(steadyCash+1440) - 700, "roe": 2880.0 / (2 * (7500 + steadyCash + 1440))})
	o.wantNote("group_as_sum")

	o = group(steady).forecast(12, dividends, "2025-01:100")
	o.want("2025", figures{"cash": 2*(steadyCash+1440) - 100})
	o.wantNote("group_as_one")

	// A member's profit that reaches no balance sheet of its own must still reach the group's.
	o = group(func(int) figures { return figures{"sales": 50, "net_income": 10} }).forecast(1)
	o.wantNote("group_as_one")
	o.want("2025-01", figures{"sales": 1050, "net_income": 130, "equity": 7500 + steadyCash + 130 - o.Value(dividends, december+1).Number})
}

func TestAFallingCurrencyIsNeitherATrendNorADividend(t *testing.T) {
	b := newBooks(t, kpi.Entity{Key: "group", Currency: "CZK", Consolidate: true}, kpi.Entity{Key: "a", Parent: "group"}, kpi.Entity{Key: "b", Parent: "group", Currency: "EUR"})
	o := b.months("a", december, 24, steady).months("b", december, 24, func(i int) figures {
		f := steady(i)
		f[kpi.FXAverage], f[kpi.FXClosing] = 48.5-float64(i), 48-float64(i)
		return f
	}).forecast(12)
	const both = 1 + 25
	o.want("2025", figures{"sales": both * 12000, "dividends": 0, "capex": both * 600, "cash": both * (steadyCash + 1440), "cash_flow_remainder": 0})
	o.wantNote("group_as_sum")
}

func TestRefusals(t *testing.T) {
	yearly := newBooks(t)
	yearly.state("acme", kpi.Actual, kpi.PeriodEnding(december, 12), steady(0))
	gap := newBooks(t).months("acme", december-8, 20, steady).months("acme", december, 7, steady)
	for b, want := range map[*books]string{
		newBooks(t): "no final sales by month", yearly: "at least 12 months in a row, from monthly statements",
		newBooks(t).months("acme", december, 11, steady): "there are 11 up to", gap: "as May 2024 has none",
	} {
		if _, err := b.try(12, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the refusal is %v, want %q", err, want)
		}
	}
	b := steadyBooks(t)
	for rule, want := range map[string]string{
		"cash=hold": "not a line", "sales=days:4": "one of the methods", "sales=trend:5": "within", "sales=amount": "needs a value",
		"capex=usual:4": "takes no value", "capex=2025-13:4": "2025-13", "capex=2025-01": "not a rule", "sales=trend,budget": "not a rule",
	} {
		line, text, _ := strings.Cut(rule, "=")
		parsed, err := ParseRule(text)
		if err == nil {
			_, err = b.try(12, Rules{line: parsed})
		}
		if _, told := errors.AsType[*message.Message](err); err == nil || !told || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: the refusal is %v, want %q", rule, err, want)
		}
	}
	if _, err := b.try(37, nil); err == nil {
		t.Error("37 months are forecast")
	}
}

func TestFiguresSoFarAreLeftOut(t *testing.T) {
	b := steadyBooks(t)
	b.facts.Add(kpi.Fact{Entity: "acme", Item: sales, Period: kpi.PeriodEnding(december+1, 1), Value: 3, Provisional: true})
	b.forecast(1).want("2025-01", figures{"sales": 1000})
}

func TestASavedForecastFeedsTheValueOfTheFirm(t *testing.T) {
	b := newBooks(t, kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"wacc": 0.1, "tax_rate": 0.2}}).months("acme", december, 24, steady)
	o, year := b.forecast(30), kpi.Point{Entity: "acme", Period: kpi.PeriodEnding(december, 12)}
	if before := must(b.ev.Value(year, "enterprise_value_dcf")); before.OK() {
		t.Errorf("with no plan, the firm is worth %s", before)
	}
	// It frees 1,440 a year for ever.
	if after := must(b.ev.Overlaid(must(o.Facts(kpi.Forecast, o.Ahead.First))).Value(year, "enterprise_value_dcf")); !near(after.Number, 14400) {
		t.Errorf("the firm is worth %s", after)
	}
}

func TestMonthsInWhichNothingIsBookedAreNoHistory(t *testing.T) {
	padded := func(first, last int) *books {
		return newBooks(t).months("acme", december, 24, func(i int) figures {
			if i < first || i > last {
				return figures{"sales": 0, "net_income": 0}
			}
			return figures{"sales": 1000, "net_income": 100}
		})
	}
	o := padded(2, 20).forecast(3)
	o.want("2024-Q4", figures{"sales": 3000})
	o.wantNote("unbooked")
	if _, err := padded(10, 20).try(3, nil); err == nil || !strings.Contains(err.Error(), "there are 11") {
		t.Errorf("the refusal is %v", err)
	}
}

func TestAMarginThatHasSlippedCountsAsItIsNow(t *testing.T) {
	costing := func(costs func(i int) float64) outcome {
		b := newBooks(t).months("acme", december, 24, func(i int) figures { return figures{"sales": 1000, "cost_of_sales": costs(i)} })
		b.state("acme", kpi.Budget, kpi.PeriodEnding(december+12, 24), figures{"sales": 26400})
		return b.forecast(3)
	}
	o := costing(func(i int) float64 { return 500 + 100*float64(i/16) })
	o.want("2025-01", figures{"sales": 1100, "cost_of_sales": 660})
	o.wantNote("off_budget")
	costing(func(i int) float64 { return 500 + 100*float64(i/3%2) }).want("2025-01", figures{"cost_of_sales": 605})
}
