package metrics_test

import (
	"encoding/json"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/app/apptest"
	"github.com/bellwether-bsc/bellwether/internal/demo"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func deployed(t *testing.T, name string) (path, text string) {
	t.Helper()
	path, err := filepath.Abs("../../deploy/" + name)
	check(t, err)
	data, err := os.ReadFile(path)
	check(t, err)
	return path, string(data)
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func promtool(t *testing.T, stdin string, args ...string) {
	t.Helper()
	command := exec.Command(testenv.Require(t, "promtool"), args...)
	command.Stdin = strings.NewReader(stdin)
	if output, err := command.CombinedOutput(); err != nil {
		t.Errorf("promtool %v: %v\n%s", args, err, output)
	}
}

func TestAlertRules(t *testing.T) {
	t.Parallel()
	tests, _ := deployed(t, "prometheus/rules_test.yml")
	promtool(t, "", "test", "rules", tests)
}

// scrapeConfig is the shipped file, pointed at a server on loopback.
func scrapeConfig(t *testing.T, url, token string) string {
	t.Helper()
	tokenFile := filepath.Join(t.TempDir(), "token")
	check(t, os.WriteFile(tokenFile, []byte(token+"\n"), 0o600))
	rules, _ := deployed(t, "prometheus/rules.yml")
	_, text := deployed(t, "prometheus/prometheus.yml")
	for shipped, here := range map[string]string{
		"bellwether:8080": strings.TrimPrefix(url, "http://"), "/run/secrets/bellwether_token": tokenFile, "rules.yml": rules, "30s": "1s",
	} {
		if !strings.Contains(text, shipped) {
			t.Fatalf("prometheus.yml no longer has %s", shipped)
		}
		text = strings.ReplaceAll(text, shipped, here)
	}
	return text
}

func TestTheDashboardOnAPrometheusThatScrapesTheDemo(t *testing.T) {
	t.Parallel()
	testenv.Require(t, "prometheus")
	file, err := demo.Prepare(t.Context(), t.TempDir(), time.Now())
	check(t, err)
	file.Metrics.KPIs = []string{"eva", "roe"}
	server := apptest.Start(t, app.Options{Config: file, AdminToken: webtest.AdminToken})
	_, token, err := server.Auth.CreateToken(t.Context(), auth.Operator("test"), auth.NewToken{Name: "prometheus", Grant: auth.Grant{Role: auth.Viewer}})
	check(t, err)
	prometheus := testenv.StartPrometheus(t, testenv.PrometheusOptions{Config: scrapeConfig(t, server.URL(), token.Reveal())})
	ask := func(query string) (samples []testenv.Sample) {
		testenv.Eventually(t, "a number from "+query, func() bool {
			samples = prometheus.Query(t, query)
			return len(samples) > 0 && !math.IsNaN(samples[0].Value)
		})
		return samples
	}

	var dashboard struct {
		Templating struct{ List []struct{ Query string } }
		Panels     []struct {
			Targets []struct{ Expr, LegendFormat string }
		}
	}
	_, text := deployed(t, "grafana/dashboards/bellwether.json")
	check(t, json.Unmarshal([]byte(text), &dashboard))
	choices := regexp.MustCompile(`^label_values\((\w+), (\w+)\)$`).FindStringSubmatch(dashboard.Templating.List[1].Query)
	card := ask(choices[1])[0].Labels[choices[2]]
	variables, queries := strings.NewReplacer("$scorecard", card, "$__rate_interval", "1m"), 0
	for _, panel := range dashboard.Panels {
		for _, target := range panel.Targets {
			queries++
			labels := ask(variables.Replace(target.Expr))[0].Labels
			for _, name := range regexp.MustCompile(`\{\{(\w+)\}\}`).FindAllStringSubmatch(target.LegendFormat, -1) {
				if labels[name[1]] == "" {
					t.Errorf("%s has no label %s for its legend", target.Expr, name[1])
				}
			}
		}
	}
	if queries != strings.Count(text, `"expr"`) {
		t.Errorf("only %d queries were run", queries)
	}

	// The rules' own tests make their series up, so hold their names against real ones.
	_, rules := deployed(t, "prometheus/rules.yml")
	for _, name := range regexp.MustCompile(`bellwether_\w+`).FindAllString(rules, -1) {
		ask(name)
	}

	admin := webtest.Connect(t, server.URL(), webtest.AdminToken)
	var result struct{ Score float64 }
	admin.Get("/scorecards/" + card + "/result").Decode(&result)
	if scraped := ask(`bellwether_scorecard_score_ratio{scorecard="` + card + `"}`)[0].Value; scraped != result.Score/100 {
		t.Errorf("Prometheus has %v, and the API %v", scraped, result.Score)
	}
	promtool(t, string(admin.Send("GET", "/metrics", nil).Want(200, "bellwether_measure_value").Body), "check", "metrics")
}
