package pages_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// startLargeScorecard serves 40 measures, half of them missed, over ten years of months.
func startLargeScorecard(b *testing.B) *webtest.Server {
	b.Helper()
	var config, facts strings.Builder
	config.WriteString("entities: [{key: firm, currency: CZK, parameters: {wacc: 9%, tax_rate: 21%}}]\n")
	config.WriteString("scorecards:\n- key: large\n  perspectives:\n")
	for perspective := range 4 {
		fmt.Fprintf(&config, "  - key: p%d\n    objectives:\n", perspective)
		for i, key := range []string{"eva", "roe", "roa", "ros", "sales", "ebit", "in05", "current_ratio", "rona", "asset_turnover"} {
			fmt.Fprintf(&config, "    - {key: o%[1]d_%[2]d, measures: [{key: m%[1]d_%[2]d, kpi: %[3]s, at_least: year_ago(%[3]s) * %[4]g}]}\n",
				perspective, i, key, 0.5+float64(i%2))
		}
	}
	facts.WriteString("period,item,value\n")
	for month := range 120 {
		for item, size := range map[string]int{
			"sales": 900, "net_income": 80, "income_tax": 20, "interest_expense": 5, "total_assets": 9000,
			"equity": 5000, "current_assets": 4000, "current_liabilities": 2000, "cash": 300, "debt": 1500,
		} {
			fmt.Fprintf(&facts, "%d-%02d,%s,%d\n", 2015+month/12, month%12+1, item, size*(1000+month*len(item)))
		}
	}
	s := webtest.Start(b, webtest.Options{Config: config.String()})
	importFacts(b, s, facts.String())
	return s
}

// BenchmarkScorecardPageAfterAnImport is the first request, which no cache can answer.
func BenchmarkScorecardPageAfterAnImport(b *testing.B) {
	s := startLargeScorecard(b)
	for amount := 1; b.Loop(); amount++ {
		b.StopTimer()
		importFacts(b, s, fmt.Sprintf("period,item,value\n2024-12,cash,%d\n", amount))
		b.StartTimer()
		fetch(s.Admin, "/scorecards/large").Want(http.StatusOK)
	}
}
