package forecast

import (
	"math"

	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// A back-test starts from each of so many earlier months, and looks up to a year ahead.
	mostStarts, leastStarts = 24, 3
	testedAhead             = 12
	// LeastForBacktest is the history with which a forecast can be tested.
	LeastForBacktest = LeastMonths + leastStarts
)

// Backtest is how the same methods did from earlier months, beside "same as last year".
type Backtest struct {
	KPI string `json:"kpi"`
	// Starts counts the earlier months from which a forecast was made, and Months the figures that were foretold.
	Starts int `json:"starts"`
	Months int `json:"months"`
	// The errors are mean absolute errors of a month, in money.
	Error      float64 `json:"error"`
	NaiveError float64 `json:"naive_error"`
	// The shares are the errors over the mean size of the actual figures.
	Share      kpi.Value `json:"share"`
	NaiveShare kpi.Value `json:"naive_share"`
	Verdict    Verdict   `json:"verdict"`
	// ByMonth is the error one month ahead, two months ahead and so on, as far as it was tried three times.
	ByMonth []float64 `json:"by_month"`
}

// Verdict says how the forecast did against "same as last year".
type Verdict string

// The verdicts. Errors within a hundredth of each other are the same.
const (
	Better Verdict = "better"
	Same   Verdict = "same"
	Worse  Verdict = "worse"
)

// Backtests tries the forecast on its own past, for sales, profit and cash. It is empty if that is too short.
func (r *Result) Backtests() []Backtest {
	var earlier []*run
	for ago := 1; ago <= min(mostStarts, r.firm.months-LeastMonths); ago++ {
		if tried := r.firm.project(ago, testedAhead); tried != nil {
			earlier = append(earlier, tried)
		}
	}
	tests := []Backtest{}
	for _, key := range []string{sales, operatingProfit, netIncome, cash} {
		if test := score(key, r.firm.items[key], earlier); r.run.out[key] != nil && test.Starts >= leastStarts {
			tests = append(tests, test)
		}
	}
	return tests
}

func score(key string, actual column, earlier []*run) Backtest {
	test := Backtest{KPI: key, Verdict: Same, ByMonth: []float64{}}
	var misses, naive, sizes column
	var byMonth [testedAhead]column
	for _, tried := range earlier {
		before := len(misses)
		for t := tried.months; t < tried.end; t++ {
			if foretold := tried.out[key]; foretold.has(t) && actual.has(t) && actual.has(t-12) {
				miss := math.Abs(foretold[t] - actual[t])
				if miss <= 1e-9*math.Abs(actual[t]) { // the dust of floats
					miss = 0
				}
				misses, naive, sizes = append(misses, miss), append(naive, math.Abs(actual[t-12]-actual[t])), append(sizes, math.Abs(actual[t]))
				byMonth[t-tried.months] = append(byMonth[t-tried.months], miss)
			}
		}
		test.Starts += min(1, len(misses)-before)
	}
	test.Months, test.Error, test.NaiveError = len(misses), misses.mean(), naive.mean()
	test.Share, test.NaiveShare = kpi.ValueOf(test.Error/sizes.mean()), kpi.ValueOf(test.NaiveError/sizes.mean())
	switch margin := 0.01*test.NaiveError + 1e-9*sizes.mean(); {
	case test.Error < test.NaiveError-margin:
		test.Verdict = Better
	case test.Error > test.NaiveError+margin:
		test.Verdict = Worse
	}
	for h := 0; h < testedAhead && len(byMonth[h]) >= leastStarts; h++ {
		test.ByMonth = append(test.ByMonth, byMonth[h].mean())
	}
	return test
}
