package metrics

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/bellwether-bsc/bellwether/internal/monitor"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// manyScorecards scores so many scorecards of 40 measures each.
func manyScorecards(n int) *snapshot {
	perspectives := make([]scorecard.Perspective, 4)
	for p := range perspectives {
		objective := scorecard.Objective{Key: fmt.Sprint("objective_", p)}
		for m := range 10 {
			target := scorecard.Target{Text: fmt.Sprint(950 + 20*m)}
			objective.Measures = append(objective.Measures, scorecard.Measure{KPI: "sales", Key: fmt.Sprint("measure_", 10*p+m), AtLeast: target})
		}
		perspectives[p] = scorecard.Perspective{Key: fmt.Sprint("perspective_", p), Objectives: []scorecard.Objective{objective}}
	}
	cards := make([]scorecard.Scorecard, n)
	for i := range cards {
		cards[i] = scorecard.Scorecard{Key: fmt.Sprint("scorecard_", i), Grain: kpi.Yearly, Perspectives: perspectives}
	}
	model, year := must(catalog.Model(nil, []kpi.Entity{{Key: "firm"}})), kpi.Calendar{}.Year(2024)
	var facts kpi.Builder
	facts.Add(kpi.Fact{Entity: "firm", Item: "sales", Period: year, Value: 1000.5})
	ev := model.Evaluator(must(facts.Build()))
	s := &snapshot{families: newFamilies(), zone: time.UTC}
	for _, scorer := range must(scorecard.Compile(model, cards)) {
		s.scorecards = append(s.scorecards, &monitor.Standing{Scorer: scorer, Result: scorer.Score(ev, year), Latest: scorer.Latest(ev)})
	}
	return s
}

// constants is the baseline: the same series, made beforehand by client_golang.
type constants []prometheus.Metric

func (constants) Describe(chan<- *prometheus.Desc) {}

func (c constants) Collect(out chan<- prometheus.Metric) {
	for _, metric := range c {
		out <- metric
	}
}

func baseline(s *snapshot) (http.Handler, int) {
	collected := make(chan prometheus.Metric)
	go func() {
		defer close(collected)
		s.Collect(collected)
	}()
	var all constants
	for metric := range collected {
		g := metric.(*gauge)
		var values []string
		for _, pair := range g.labels {
			values = append(values, pair.GetValue())
		}
		all = append(all, prometheus.MustNewConstMetric(g.family, prometheus.GaugeValue, g.value, values...))
	}
	registry := prometheus.NewRegistry()
	registry.MustRegister(all)
	return promhttp.HandlerFor(registry, promhttp.HandlerOpts{}), len(all)
}

func scrape(handler http.Handler) *httptest.ResponseRecorder {
	recorder := httptest.NewRecorder()
	handler.ServeHTTP(recorder, httptest.NewRequest(http.MethodGet, "/metrics", nil))
	return recorder
}

func TestTheCollectorWritesWhatClientGolangWould(t *testing.T) {
	s := manyScorecards(3)
	constant, series := baseline(s)
	if got, want := scrape(handlerFor(s, prometheus.Gatherers{})).Body.String(), scrape(constant).Body.String(); got != want || series != 3*127+1 {
		t.Errorf("%d series; got:\n%.1000s\nwant:\n%.1000s", series, got, want)
	}
}
