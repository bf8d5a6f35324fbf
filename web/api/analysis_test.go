package api_test

import (
	"math"
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func startAnalysed(t *testing.T) *webtest.Client {
	t.Helper()
	t.Parallel()
	admin := webtest.Start(t, webtest.Options{Config: `
entities:
  - {key: group, currency: CZK, consolidate: true}
  - {key: north, parent: group}
  - {key: south, parent: group}
  - {key: sector, peer: true}
scorecards:
  - key: board
    entity: group
    grain: year
    perspectives: [{key: financial, objectives: [{key: earn, measures: [{kpi: roe, at_least: 15%}]}]}]
`}).Admin
	admin.Do("POST", "/imports", `entity,scenario,period,item,value
north,actual,2023,net_income,100
north,actual,2023,equity,500
north,actual,2024,net_income,60
north,actual,2024,equity,600
north,actual,2024,total_assets,1000
north,actual,2024,total_liabilities,300
north,actual,2025-H1,net_income,20
north,budget,2024,net_income,80
north,budget,2025-H2,net_income,45
south,actual,2023,net_income,47
south,actual,2023,equity,500
south,actual,2024,net_income,47
south,actual,2024,equity,400
sector,actual,2024,roe,0.09
`).Want(http.StatusOK)
	return admin
}

func TestExplainOverHTTP(t *testing.T) {
	admin := startAnalysed(t)
	var x analysis.Explanation
	admin.Get("/entities/group/kpis/roe/explain?period=2024&against=2023").
		Want(http.StatusOK, `"summary":"ROE fell by 4.0 pp`, `"cell":"E4"`).Decode(&x)
	sum := 0.0
	for _, child := range x.Children {
		sum += child.Effect.Number
	}
	if math.Abs(x.Effect.Number+0.04) > 1e-12 || math.Abs(sum+0.04) > 1e-12 {
		t.Errorf("the effect is %v, and its children's come to %v; want -0.04", x.Effect, sum)
	}

	admin.As(auth.Viewer, "north").Get("/entities/group/kpis/roe/explain?period=2024").Want(http.StatusNotFound)
	admin.As(auth.Viewer, "north").Get("/entities/north/comparison?period=2024&with=south").Want(http.StatusNotFound)
	admin.As(auth.Viewer, "north").Get("/entities/north/comparison?period=2024&kpi=roe").Want(http.StatusOK).Without("sector", "0.09")
}

func TestAnalysisRoutes(t *testing.T) {
	viewer := startAnalysed(t).As(auth.Viewer)
	for _, tt := range []struct {
		path   string
		status int
		text   string
	}{
		{"north/kpis/net_income/explain?period=2024&against=budget&language=cs", 200, "o 20 Kč méně než rozpočet"},
		{"north/kpis/ros/explain?period=2024", 200, `"needs":[{"kpi":"sales"`},
		{"group/kpis/roe/explain?period=2024&depth=1", 200, `"truncated":true`},
		{"north/pyramids/dupont?period=2024&against=previous", 200, `"kpi":"equity_multiplier"`},
		{"north/bridge?period=2024", 200, `"amount":1000`},
		{"group/kpis/net_income/group?period=2024", 200, `"effect":-40,"share":1`},
		{"north/kpis/roe/sensitivity?period=2024&step=50%25", 200, `"down":0.2`},
		{"north/kpis/roe/seek?period=2024&target=25%25&driver=net_income", 200, "must be 150 CZK"},
		{"north/kpis/net_income/outlook", 200, `"value":65,"estimate":true`},
		{"north/variance?period=2024", 200, `"difference":-20,"share":-0.25,"tone":"bad"`},
		{"north/statements/balance_sheet?period=2023,2024", 200, `"change":100,"growth":0.2,"share":0.6`},
		{"north/comparison?period=2024", 200, `"values":[0.1,0.09],"rank":1`},
		{"north/warnings", 200, `"problem":"unbalanced"`},
		{"south/warnings", 200, `{"warnings":[]}`},

		{"north/kpis/roee/explain?period=2024", 404, "did you mean"},
		{"north/kpis/roe/explain", 400, "period is required"},
		{"north/kpis/roe/explain?period=2024-13", 400, "not a period"},
		{"north/kpis/roe/explain?period=2024&against=soon", 400, "cannot compare"},
		{"north/kpis/roe/explain?period=2024&language=de", 400, "en or cs"},
		{"north/kpis/roe/group?period=2024", 400, "consolidate"},
		{"north/kpis/roe/seek?period=2024&target=much", 400, "not a number"},
		{"north/kpis/roe/sensitivity?period=2024&step=10", 400, "at most 100%"},
		{"north/statements/cash?period=2024", 400, "balance_sheet"},
	} {
		t.Run(tt.path, func(t *testing.T) { viewer.For(t).Get("/entities/"+tt.path).Want(tt.status, tt.text) })
	}
}

func TestWhatIfScoresAgainAndStoresNothing(t *testing.T) {
	admin := startAnalysed(t)
	const path, richer = "/entities/group/what-if?period=2024", `{"assumptions": [{"kpi": "net_income", "entity": "north", "by_share": "100%"}]}`
	var answer struct {
		Scorecards []struct{ Before, After scorecard.Summary }
	}
	admin.As(auth.Viewer).Do("POST", path, richer).Want(http.StatusOK, `"before":0.107,"after":0.167`).Decode(&answer)
	if got := answer.Scorecards; len(got) != 1 || got[0].Before.Status != scorecard.OffTarget || got[0].After.Status != scorecard.OnTarget {
		t.Errorf("the scorecard must go from off target to on target: %+v", got)
	}
	admin.Get("/entities/group/kpis/roe/explain?period=2024").Want(http.StatusOK, `"value":0.107`)

	admin.Do("POST", path, `{"assumptions": []}`).Want(http.StatusBadRequest, "1 to 50")
	admin.Do("POST", path, `{"assumptions": [{"kpi": "equity"}]}`).Want(http.StatusBadRequest, "exactly one")
	admin.As(auth.Viewer, "south").Do("POST", "/entities/south/what-if?period=2024", richer).Want(http.StatusNotFound)
}
