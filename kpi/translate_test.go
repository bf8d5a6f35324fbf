package kpi_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
)

func abroad(t *testing.T, facts string, change ...func(wien *kpi.Entity)) world {
	t.Helper()
	wien := kpi.Entity{Key: "wien", Parent: "acme", Currency: "EUR"}
	for _, f := range change {
		f(&wien)
	}
	return newWorld(t, facts, kpi.Entity{Key: "acme", Consolidate: true, Currency: "CZK"}, kpi.Entity{Key: "brno", Parent: "acme"}, wien)
}

const firstQuarter = `
	wien 2024-01 fx_average 24
	wien 2024-02 fx_average 25
	wien 2024-03 fx_average 29
	wien 2024-03 fx_closing 30
`

func TestFlowsAreTranslatedByMonthAndBalancesAtTheClose(t *testing.T) {
	w := abroad(t, firstQuarter+`
		brno 2024-01:2024-03 sales 1000
		wien 2024-01 sales 10
		wien 2024-02 sales 20
		wien 2024-03 sales 100
		brno 2024-03 cash 7
		wien 2024-03 cash 2
		brno 2024-Q1 employees 5
		wien 2024-Q1 employees 3
		wien 2024-03 shares 40
		wien 2024-01:2024-03 hours_worked 100`)
	w.want("2024-02", "sales", 1500)
	w.want("2024-Q1", "sales", 3000+240+500+2900)
	w.want("2024-Q1", "cash", 67)
	w.want("2024-Q1", "employees", 8)
	w.want("2024-Q1", "shares", 40)
	w.want("2024-Q1", "hours_worked", 300)
	w.want("wien 2024-Q1", "sales", 130)
	w.wantMissing("2024-Q1", "fx_closing")
}

func TestALongerFigureIsTranslatedAtItsPeriodsAverage(t *testing.T) {
	const year = firstQuarter + "wien 2024-04:2024-12 fx_average 22\n"
	for name, c := range map[string]struct {
		facts string
		want  float64
	}{
		"a year":                   {year + "wien 2024 sales 100", 2300},
		"quarters":                 {year + "wien 2024-Q1 sales 70\nwien 2024-Q2 sales 10\nwien 2024-H2 sales 20", 70*26 + 30*22},
		"a quarter, then months":   {year + "wien 2024-Q1 sales 70\nwien 2024-04:2024-12 sales 1", 70*26 + 9*22},
		"years to date":            {year + "wien 2024-01 sales 1\nwien 2024-02-YTD sales 3\nwien 2024-03-YTD sales 6\nwien 2024 sales 16", 24 + 50 + 87 + 220},
		"audit entries":            {year + "wien 2024-01 sales 10\nwien 2024-02:2024-12 sales 0\nwien 2024 sales 11", 240 + 23},
		"only a year's rate":       {"wien 2024 fx_average 25\nwien 2024-01:2024-12 sales 10", 3000},
		"months' rates come first": {year + "wien 2024 fx_average 99\nwien 2024-01 sales 10\nwien 2024-02:2024-12 sales 0", 240},
	} {
		t.Run(name, func(t *testing.T) { abroad(t, c.facts).want("2024", "sales", c.want) })
	}
}

func TestAMissingRateIsAGapThatNamesItsMonth(t *testing.T) {
	w := abroad(t, `
		wien 2024-01:2024-04 sales 10
		wien 2024-01:2024-04 cash 10
		wien 2024-01 fx_average 24
		wien 2024-03 fx_average 25
		wien 2024-04 fx_average 0
		wien 2024-02 fx_closing 25`)
	w.want("2024-03", "sales", 250)
	w.wantGap("2024-02", "sales", kpi.Missing, "no figure for fx_average (wien, 2024-02)")
	w.wantGap("2024-Q1", "sales", kpi.Missing, "no figure for fx_average (wien, 2024-02)")
	w.wantGap("2024-04", "sales", kpi.Missing, "no figure for fx_average (wien, 2024-04)")
	w.wantGap("2024-03", "cash", kpi.Missing, "no figure for fx_closing (wien, 2024-03)")
	abroad(t, "wien 2024 fx_average 25\nwien 2024-01:2024-12 sales 10").wantMissing("2024-05", "sales")
}

func TestRatesAreNeededOnlyWhileAChildBelongs(t *testing.T) {
	abroad(t, "brno 2024-01:2024-03 sales 1\nwien 2024-01:2024-03 sales 10\nwien 2024-03 fx_average 25",
		func(wien *kpi.Entity) { wien.MemberFrom = "2024-03" }).want("2024-Q1", "sales", 253)
}

func TestAFixedRateFillsTheMonthsThatHaveNone(t *testing.T) {
	w := abroad(t, "wien 2024-01:2024-03 sales 10\nwien 2024-02 fx_average 30",
		func(wien *kpi.Entity) { wien.Parameters = map[string]kpi.Number{kpi.FXAverage: 25} })
	w.want("2024-Q1", "sales", 800)
}

func TestAPlanTakesItsOwnRatesOrElseTheActualOnes(t *testing.T) {
	const plan = firstQuarter + "wien 2024-01:2024-04 sales 10 budget\n"
	w := abroad(t, plan)
	w.want("2024-Q1", "budget(sales)", 780)
	w.wantGap("2024-04", "budget(sales)", kpi.Missing, "no figure for fx_average (wien, 2024-04, budget)")
	w = abroad(t, plan+"wien 2024 fx_average 20 budget")
	w.want("2024-02", "budget(sales)", 200)
	w.want("2024-Q1", "budget(sales)", 600)
	abroad(t, firstQuarter+"wien 2024-Q1 sales 3 budget\nwien 2024-03 fx_average 20 budget").want("2024-Q1", "budget(sales)", 24+25+20)
}

func TestRatesDoNotLengthenAGroupsSpan(t *testing.T) {
	if span := abroad(t, firstQuarter+"wien 2024-01 sales 1").Span("acme", ""); span.String() != "2024-01" {
		t.Errorf("the span is %s", span)
	}
}

func TestAnAssumedRateReachesTheGroup(t *testing.T) {
	w := abroad(t, firstQuarter+"wien 2024-01:2024-03 sales 10")
	var err error
	w.Evaluator, err = w.Assume(w.trace("wien 2024-Q1", "sales").Point, kpi.FXAverage, 20)
	check(t, err)
	w.want("2024-Q1", "sales", 600)
}

// Each level translates by month, so a flow is the sum of its months, and the balance sheet balances at any rates.
func TestNestedGroupsAddUpAndBalance(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 5))
	var facts strings.Builder
	var want float64
	for month := 1; month <= 12; month++ {
		state := func(entity, item string, value float64) float64 {
			fmt.Fprintf(&facts, "%s 2024-%02d %s %v\n", entity, month, item, value)
			return value
		}
		rate := 1.0
		for _, entity := range []string{"europe", "boston"} {
			rate *= state(entity, kpi.FXAverage, 0.5+random.Float64())
			state(entity, kpi.FXClosing, 0.5+random.Float64())
		}
		want += rate * state("boston", "net_income", random.NormFloat64()*100)
		for _, entity := range []string{"brno", "paris", "boston"} {
			state(entity, "total_assets", state(entity, "equity", random.NormFloat64()*100)+state(entity, "total_liabilities", 300+random.Float64()*100))
		}
	}
	w := newWorld(t, facts.String(),
		kpi.Entity{Key: "acme", Consolidate: true, Currency: "CZK"}, kpi.Entity{Key: "brno", Parent: "acme"},
		kpi.Entity{Key: "europe", Parent: "acme", Consolidate: true, Currency: "EUR"}, kpi.Entity{Key: "paris", Parent: "europe"},
		kpi.Entity{Key: "boston", Parent: "europe", Currency: "USD", FiscalYearStart: 5})
	w.want("2024", "net_income", want)
	for month := 1; month <= 12; month++ {
		w.want(fmt.Sprintf("2024-%02d", month), "total_assets - equity - total_liabilities", 0)
	}
	var holds func(n *kpi.Node)
	holds = func(n *kpi.Node) {
		if n.Term == nil {
			return
		}
		if traced := n.Term.At(func(i int) float64 { return n.Operands()[i].Value.Cell() }); !(math.Abs(traced-n.Value.Number) < 1e-9) {
			t.Errorf("%s of %s is %v, and its term gives %v", n.Key(), n.Entity, n.Value, traced)
		}
		for _, operand := range n.Operands() {
			holds(operand.Node)
		}
	}
	holds(w.trace("2024", "net_income + equity"))
}
