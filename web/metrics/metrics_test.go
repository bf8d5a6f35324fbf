package metrics_test

import (
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

const group = `
server: {timezone: UTC}
channels: [{key: board, type: record}]
entities: [{key: north}, {key: secretive}]
scorecards:
  - key: plant
    entity: north
    grain: year
    perspectives: [{key: p, objectives: [{key: o, measures: [
      {kpi: sales, at_least: 1000, red: 800}, {kpi: equity, at_least: 1}, {kpi: roa, at_least: 1}]}]}]
  - key: compared
    entity: north
    grain: year
    perspectives: [{key: p, objectives: [{key: o, measures: [{kpi: sales, at_least: 'of("secretive", sales)'}]}]}]
`

func start(t *testing.T, settings string) *webtest.Server {
	t.Helper()
	server := webtest.Start(t, webtest.Options{Config: group + "metrics: " + settings})
	server.Admin.Do("POST", "/imports",
		"entity,period,item,value\nnorth,2024,sales,900\nnorth,2023,equity,5\nsecretive,2024,sales,77777\n").Want(http.StatusOK)
	check(t, server.Services.Monitor.Evaluate(t.Context()))
	return server
}

func TestSeries(t *testing.T) {
	t.Parallel()
	admin := start(t, "{kpis: [sales, roa]}").Admin
	const sales = `{measure="sales",objective="o",perspective="p",scorecard="plant"} `
	admin.Send("GET", "/metrics", nil).Want(http.StatusOK,
		"bellwether_measure_value"+sales+"900\n", "bellwether_measure_target"+sales+"1000\n", "bellwether_measure_score_ratio"+sales+"0.75\n",
		`bellwether_measure_value{measure="equity",objective="o",perspective="p",scorecard="plant"} 5`+"\n",
		`bellwether_perspective_score_ratio{perspective="p",scorecard="plant"} 0.75`+"\n",
		`bellwether_scorecard_score_ratio{scorecard="plant"} 0.75`+"\n",
		`bellwether_scorecard_coverage_ratio{scorecard="plant"} 0.333`,
		`bellwether_scorecard_period_end_timestamp_seconds{scorecard="plant"} 1.7356896e+09`,
		`bellwether_kpi_value{entity="north",grain="year",kpi="sales"} 900`+"\n",
		`bellwether_alerts_firing{severity="critical"} 1`, `bellwether_alerts_firing{severity="warning"} 1`,
		`bellwether_deliveries_unsent{channel="board",state="pending"} 1`, `bellwether_channel_quiet{channel="board"} 0`,
		`bellwether_http_requests_total{code="200",method="POST",route="/api/v1/imports"} 1`, "bellwether_database_up 1",
	).Without(`value{measure="roa"`, `ratio{measure="roa"`, `kpi="roa"`, "NaN")

	admin.Do("POST", "/imports/1/undo", nil).Want(http.StatusOK)
	admin.Get("/a-made-up-path")
	admin.Send("GET", "/metrics", nil).Want(http.StatusOK, `code="404",method="GET",route="none"`).
		Without("bellwether_measure_value", "score_ratio", "bellwether_kpi_value", "made-up")
}

func TestALimitedTokenScrapesOnlyItsEntities(t *testing.T) {
	t.Parallel()
	admin := start(t, "{kpis: [sales]}").Admin
	admin.WithToken("").Send("GET", "/metrics", nil).Want(http.StatusUnauthorized)
	hidden := []string{"77777", "secretive", "compared", "board", "bellwether_http_"}
	admin.As(auth.Viewer).Send("GET", "/metrics", nil).Want(http.StatusOK, hidden...)
	admin.As(auth.Viewer, "north").Send("GET", "/metrics", nil).Want(http.StatusOK,
		`scorecard="plant"`, `entity="north"`, `bellwether_alerts_firing{severity="critical"} 0`, `bellwether_alerts_firing{severity="warning"} 1`,
	).Without(hidden...)
}

func TestPublicMetricsOutliveTheDatabase(t *testing.T) {
	t.Parallel()
	server := start(t, "{public: true}")
	check(t, server.Services.DB.Close())
	server.Admin.WithToken("").Send("GET", "/metrics", nil).
		Want(http.StatusOK, "bellwether_database_up 0", `bellwether_scorecard_score_ratio{scorecard="plant"} 0.75`).
		Without("bellwether_alerts_firing", "bellwether_deliveries_unsent")
}
