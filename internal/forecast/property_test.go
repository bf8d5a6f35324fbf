package forecast

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// The identities are read through the catalog's formulas, which share nothing with the forecast.
var identities = []struct {
	name, left, right string
	always            bool // whichever rows the statements have
}{
	{"the balance sheet balances", "total_assets", "equity + total_liabilities + accruals_liabilities", true},
	{"cash moves by the cash flow", "cash - opening(cash)", "operating_cash_flow - capex + net_borrowing - dividends", true},
	{"equity rolls forward", "equity - opening(equity)", "net_income - dividends", true},
	{"assets add up", "total_assets - fixed_assets - inventory - receivables_short - cash", "opening(total_assets - fixed_assets - inventory - receivables_short - cash)", false},
	{"current assets add up", "current_assets - inventory - receivables_short - cash", "opening(current_assets - inventory - receivables_short - cash)", false},
	{"liabilities add up", "total_liabilities - opening(total_liabilities)", "current_liabilities + debt_long - opening(current_liabilities + debt_long)", false},
	{"fixed assets roll forward", "fixed_assets - opening(fixed_assets)", "capex - depreciation", false},
	{"debt rolls forward", "debt - opening(debt)", "net_borrowing", false},
	{"the indirect method agrees", "derived_operating_cash_flow", "operating_cash_flow", false},
	{"profit follows tax", "net_income", "ebt - income_tax", false},
}

func TestTheStatementsHoldTogetherInEveryMonth(t *testing.T) {
	checked := map[string]int{}
	for seed := range uint64(80) {
		random := rand.New(rand.NewPCG(16, seed))
		b, size := newBooks(t, kpi.Entity{Key: "acme", FiscalYearStart: 1 + random.IntN(12)}), 0.0
		firm := randomFirm(random)
		b.months("acme", december, 12+random.IntN(40), func(i int) figures {
			f := firm(i)
			size = f["total_assets"]
			return f
		})
		o := b.forecastBy(1+random.IntN(MostMonths), randomRules(random, size/5))
		months := o.Entity.Calendar().Periods(o.Ahead, kpi.Monthly)
		for _, identity := range identities {
			left := must(o.ev.Evaluate("acme", kpi.Forecast, must(o.ev.Model().Compile(identity.left)), months))
			right := must(o.ev.Evaluate("acme", kpi.Forecast, must(o.ev.Model().Compile(identity.right)), months))
			for i, month := range months {
				gap := left[i].Minus(right[i])
				if gap.OK() {
					checked[identity.name]++
				}
				if gap.OK() && math.Abs(gap.Number) > 1e-9*size || !gap.OK() && identity.always {
					t.Fatalf("seed %d, %s: it is not so that %s: %s against %s", seed, month, identity.name, left[i], right[i])
				}
			}
		}
	}
	for _, identity := range identities {
		if checked[identity.name] < 300 {
			t.Errorf("that %s was checked in only %d months", identity.name, checked[identity.name])
		}
	}
}

func TestAGroupOfPatchyBooksStillBalances(t *testing.T) {
	sums := 0
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(17, seed))
		b := newBooks(t, kpi.Entity{Key: "group", Consolidate: true, FiscalYearStart: 1 + random.IntN(12)},
			kpi.Entity{Key: "a", Parent: "group", Forecast: randomRules(random, 1000)}, kpi.Entity{Key: "b", Parent: "group"})
		every, rules := []int{1, 1, 3, 11}[random.IntN(4)], Rules{}
		for _, member := range []string{"a", "b"} {
			firm, n := randomFirm(random), 12+random.IntN(30)
			b.months(member, december, n, func(i int) figures {
				f := firm(i)
				maps.DeleteFunc(f, func(item string, _ float64) bool {
					return slices.Contains(statementBalances, item) && (n-i)%every != 0 || item == depreciation && random.IntN(40) == 0
				})
				return f
			})
		}
		if random.IntN(3) == 0 {
			rules = randomRules(random, 1000)
		}
		o := b.forecastBy(14, rules)
		o.Backtests()
		if o.IsSum() {
			sums++
		}
		for _, month := range o.Entity.Calendar().Periods(o.Ahead, kpi.Monthly)[1:] {
			at := func(key string) float64 { return o.at(key, month).Cell() }
			gaps := []float64{
				at(totalAssets) - at(equity) - at(liabilities) - at("accruals_liabilities"),
				at(equity) - o.at(equity, month.Previous()).Cell() - at(netIncome) + at(dividends),
				at(cash) - o.at(cash, month.Previous()).Cell() - at(operatingFlow) + at(capex) - at(borrowing) + at(dividends),
			}
			if slices.ContainsFunc(gaps, func(gap float64) bool { return !(math.Abs(gap) < 1e-3) }) {
				t.Fatalf("seed %d, %s: assets, equity and cash are off by %v; %v", seed, month, gaps, o.Notes)
			}
		}
	}
	if sums < 5 {
		t.Errorf("only %d groups were the sum of their members", sums)
	}
}

func TestABacktestIsWhatWouldHaveBeenForecastThen(t *testing.T) {
	const length = 20
	firm, past := randomFirm(rand.New(rand.NewPCG(3, 1))), []figures{}
	for i := range length {
		past = append(past, firm(i))
	}
	upTo := func(n int) outcome {
		return newBooks(t).months("acme", december-kpi.Month(length-n), n, func(i int) figures { return past[i] }).forecast(12)
	}
	tests := upTo(length).Backtests()
	if len(tests) < 3 {
		t.Fatalf("the back-tests are %+v", tests)
	}
	for _, test := range tests {
		var misses, naive column
		for n := LeastMonths; n < length; n++ {
			then := upTo(n)
			for i := n; i < length; i++ {
				misses = append(misses, math.Abs(then.Value(test.KPI, then.Ahead.First+kpi.Month(i-n)).Number-past[i][test.KPI]))
				naive = append(naive, math.Abs(past[i-12][test.KPI]-past[i][test.KPI]))
			}
		}
		if test.Starts != 8 || test.Months != 36 || !near(test.Error, misses.mean()) || !near(test.NaiveError, naive.mean()) {
			t.Errorf("%+v, want errors of %v and %v", test, misses.mean(), naive.mean())
		}
	}
}
