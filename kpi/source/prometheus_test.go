package source

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// shops sell 10 and 20 a day, from the middle of December 2023 to the middle of April 2024.
func shops() string {
	var history strings.Builder
	for shop := 1; shop <= 2; shop++ {
		for day := range 120 {
			at := time.Date(2023, time.December, 15+day, 12, 0, 0, 0, time.UTC)
			fmt.Fprintf(&history, "sold{shop=\"%d\"} %d %d\n", shop, 10*shop, at.Unix())
		}
	}
	return history.String()
}

func TestPrometheus(t *testing.T) {
	t.Parallel()
	server := testenv.StartPrometheus(t, testenv.PrometheusOptions{History: shops()})
	ask := func(query string) *puller {
		p := newPuller(t, "", Source{Type: Prometheus, URL: secret.Text(server.URL), Query: query, Item: "sales"})
		p.request.Now = time.Date(2024, time.March, 20, 0, 0, 0, 0, time.UTC)
		return p
	}
	const total = "sum(sum_over_time(sold[$period]))"

	p := ask(total)
	got := p.want("2024-01 sales 930", "2024-02 sales 870")
	if want := []string{"2023-12: left out, because Prometheus has samples for only a part of it"}; !slices.Equal(got.warnings, want) {
		t.Errorf("got warnings %q", got.warnings)
	}
	p.request.Now = time.Date(2024, time.April, 1, 0, 1, 0, 0, time.UTC)
	p.want()
	p.request.Now = p.request.Now.Add(lateSamples)
	p.want("2024-03 sales 930")

	p.source.Grain = kpi.Quarterly
	p.want("2024-Q1 sales 2730")

	p = ask("scalar(sum(last_over_time(sold[1d])))")
	p.source.Periods = 1
	p.want("2024-02 sales 30")

	for _, query := range []string{"unknown_metric", "vector(0) / 0"} {
		if got := ask(query).want(); !slices.Equal(got.warnings, []string{"2024-02: the query gives no number"}) {
			t.Errorf("%s: got warnings %q", query, got.warnings)
		}
	}
	for _, query := range []string{total + " or vector(0)", total + " OR on() vector(1)", total + " or 0 * absent(unknown_metric)",
		total + " or (vector(100))", total + " or absent(unknown_metric)", "scalar(" + total + ")"} {
		ask(query).want("2024-01 sales 930", "2024-02 sales 870")
	}
	const zeroAtFirst = "sum(sum_over_time(sold[$period]) > bool 200)" // a month with no traffic does not cost the next one
	ask(zeroAtFirst+" / "+strings.Replace(zeroAtFirst, "200", "400", 1)+" * 0 + 1").want("2024-01 sales 1", "2024-02 sales 1")
	ask("0 * "+total+" or vector(0)").want("2024-01 sales 0", "2024-02 sales 0")
	ask(`sum(sum_over_time(sold{shop!~"[9]"}[30d]))`).want("2024-01 sales 900", "2024-02 sales 900")
	ask("sum(sum_over_time(sold[7d]))").want("2023-12 sales 210", "2024-01 sales 210", "2024-02 sales 210")
	ask("sum(last_over_time(sold[30d]))").want("2023-12 sales 30", "2024-01 sales 30", "2024-02 sales 30")
	// Prometheus remarks that the name is not a counter's.
	ask("sum(increase(sold[$period]))").want("2024-01 sales 0", "2024-02 sales 0")
	ask("sum_over_time(sold[$period])").wantError("2 series")
	ask("sold[$period]").wantError("gives a matrix")
	ask("sum(").wantError("the query was refused")
}

func TestOtherServersThatSpeakPromQL(t *testing.T) {
	ask := func(remarks string) *puller {
		address := serve(t, func(w http.ResponseWriter, r *http.Request) {
			fmt.Fprintf(w, `{%s, "data": {"resultType": "scalar", "result": [0, %q]}}`, remarks, r.FormValue("extra_label"))
		})
		p := newPuller(t, "", Source{Type: Prometheus, URL: address + "?extra_label=7", Query: "sold", Item: "sales", Periods: 1})
		p.request.Now = time.Date(2024, time.March, 20, 0, 0, 0, 0, time.UTC)
		return p
	}
	ask(`"isPartial": false, "warnings": ["PromQL info: metric might not be a counter"]`).want("2024-02 sales 7")
	ask(`"isPartial": true`).wantError("isPartial")
	ask(`"warnings": ["PromQL info: a note", "a store is down"]`).wantError("a store is down")
}
