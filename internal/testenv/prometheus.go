package testenv

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
)

// Prometheus is a Prometheus server on loopback.
type Prometheus struct {
	URL string
}

// PrometheusOptions say what a Prometheus knows. Both parts are optional.
type PrometheusOptions struct {
	// Config is the text of prometheus.yml. See [ScrapeConfig].
	Config string
	// History is past samples in the OpenMetrics format, without the closing "# EOF".
	History string
}

// Sample is one series of an instant query's answer.
type Sample struct {
	Labels map[string]string
	Value  float64
}

// ScrapeConfig returns a configuration that scrapes host:port every second as the job "bellwether".
func ScrapeConfig(target, bearerToken string) string {
	return fmt.Sprintf(`
global: {scrape_interval: 1s}
scrape_configs:
  - job_name: bellwether
    authorization: {credentials: %q}
    static_configs: [{targets: [%q]}]
`, bearerToken, target)
}

// StartPrometheus starts a server for the test, and waits until it answers.
// Prometheus takes some five seconds more before its first scrape.
func StartPrometheus(tb testing.TB, options PrometheusOptions) *Prometheus {
	tb.Helper()
	program, home := Require(tb, "prometheus"), tb.TempDir()
	config, data := filepath.Join(home, "prometheus.yml"), filepath.Join(home, "data")
	must(tb, os.WriteFile(config, []byte(options.Config), 0o600))
	if options.History != "" {
		history := filepath.Join(home, "history.txt")
		must(tb, os.WriteFile(history, []byte(options.History+"# EOF\n"), 0o600))
		backfill := exec.Command(Require(tb, "promtool"), "tsdb", "create-blocks-from", "openmetrics", "--max-block-duration=9000h", history, data)
		if output, err := backfill.CombinedOutput(); err != nil {
			tb.Fatalf("promtool: %v\n%s", err, output)
		}
	}
	address := fmt.Sprintf("127.0.0.1:%d", FreePort(tb))
	process := StartProcess(tb, exec.Command(program, "--config.file="+config, "--web.listen-address="+address,
		"--storage.tsdb.path="+data, "--storage.tsdb.retention.time=50y"))
	p := &Prometheus{URL: "http://" + address}
	process.Await(tb, "Prometheus is ready", func() bool {
		response, err := http.Get(p.URL + "/-/ready")
		return err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
	})
	return p
}

// Query returns the instant vector that the PromQL gives now. A bad query fails the test.
func (p *Prometheus) Query(tb testing.TB, query string) []Sample {
	tb.Helper()
	response, err := http.PostForm(p.URL+"/api/v1/query", url.Values{"query": {query}})
	must(tb, err)
	defer response.Body.Close()
	var answer struct {
		Error string
		Data  struct {
			Result []struct {
				Metric map[string]string
				Value  [2]any // a time and the number as text
			}
		}
	}
	must(tb, json.NewDecoder(response.Body).Decode(&answer))
	if answer.Error != "" {
		tb.Fatalf("%s: %s", query, answer.Error)
	}
	samples := make([]Sample, len(answer.Data.Result))
	for i, series := range answer.Data.Result {
		samples[i].Labels = series.Metric
		samples[i].Value, err = strconv.ParseFloat(fmt.Sprint(series.Value[1]), 64)
		must(tb, err)
	}
	return samples
}
