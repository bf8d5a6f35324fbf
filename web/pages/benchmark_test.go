package pages_test

import (
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// startLargeScorecard serves 40 measures, half of them missed, over ten years of months.
func startLargeScorecard(b *testing.B) *webtest.Server {
	b.Helper()
	var config, facts strings.Builder
	config.WriteString("limits: {requests_per_second: 1000000}\nentities: [{key: firm, currency: CZK, parameters: {wacc: 9%, tax_rate: 21%}}]\n")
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

// BenchmarkScorecardPage has 50 clients, in the server's own process, ask without a pause.
func BenchmarkScorecardPage(b *testing.B) {
	const clients = 50
	s := startLargeScorecard(b)
	viewer := s.Admin.As(auth.Viewer)
	wantReading(b, viewer, "/scorecards/large", "20 off target 20 on target")
	client := &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: clients}}
	defer client.CloseIdleConnections()
	get := func() error {
		request, err := http.NewRequestWithContext(b.Context(), http.MethodGet, s.URL+"/scorecards/large", nil)
		if err != nil {
			return err
		}
		request.Header = viewer.Header
		answer, err := client.Do(request)
		if err != nil {
			return err
		}
		defer answer.Body.Close()
		if _, err = io.Copy(io.Discard, answer.Body); answer.StatusCode != http.StatusOK {
			return fmt.Errorf("status %d", answer.StatusCode)
		}
		return err
	}
	latencies := make([]time.Duration, b.N)
	var taken atomic.Int64
	var group sync.WaitGroup
	b.ResetTimer()
	for range clients {
		group.Go(func() {
			for i := int(taken.Add(1)); i <= b.N; i = int(taken.Add(1)) {
				start := time.Now()
				if err := get(); err != nil {
					b.Error(err)
					return
				}
				latencies[i-1] = time.Since(start)
			}
		})
	}
	group.Wait()
	slices.Sort(latencies)
	b.ReportMetric(latencies[b.N*95/100].Seconds()*1000, "p95-ms")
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
