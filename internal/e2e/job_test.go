package e2e

import (
	"net/http"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func TestFromTheInboxToAlertsAndPrometheus(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		server := s.serve()
		server.awaitLog("Create the first admin at " + server.url + "/setup?token=")
		prometheus := testenv.StartPrometheus(t, testenv.PrometheusOptions{Config: testenv.ScrapeConfig(strings.TrimPrefix(server.url, "http://"), adminToken)})

		s.drop("2023.csv", figures(2023, meeting))
		s.drop("2024.csv", figures(2024, 2_950_000))
		s.wantMessages(server, "950.0 k CZK")
		wantText(t, s.smtp.Mails()[0].Text, "At risk", "2024", "at least 1.00 M CZK", "Finance director", "fell by 550.0 k CZK",
			server.url+"/scorecards/company/measures/eva?period=2024")
		if got := server.eva(2024); got != 950_000 {
			t.Errorf("the API gives an EVA of %v", got)
		}
		testenv.Eventually(t, "Prometheus has the score, halfway to the red line", func() bool {
			score := prometheus.Query(t, `bellwether_scorecard_score_ratio{scorecard="company"}`)
			return len(score) == 1 && score[0].Value == 0.75
		})
		metrics := server.call(http.MethodGet, "/metrics", "")
		wantText(t, metrics, `bellwether_source_last_success_timestamp_seconds{source="inbox"}`, `bellwether_alerts_firing{severity="warning"} 1`)
		lint := exec.Command(testenv.Require(t, "promtool"), "check", "metrics")
		lint.Stdin = strings.NewReader(metrics)
		if output, err := lint.CombinedOutput(); err != nil {
			t.Errorf("promtool: %v\n%s", err, output)
		}

		wantText(t, server.call(http.MethodPost, "/api/v1/sources/inbox/pull?force=true", ""), `"facts":16`, `"changed":0`)
		server.stop()
		server = s.serve()
		server.awaitIdleRuns()
		s.wantMessages(server, "At risk")

		s.drop("2024.csv", figures(2024, meeting))
		s.wantMessages(server, "At risk", "Resolved")
	})
}

func TestServerJudgesWhatCommandsStore(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		s.configure(company + s.channels() + "sources: [{key: inbox, type: file, path: inbox, schedule: '@yearly'}]")
		s.drop("2023.csv", figures(2023, missing))
		s.drop("broken.csv", "entity,period,item,value\nacme,2023,equitty,1\n")
		wantText(t, s.run(1, "pull"), "inbox: failed (facts read: 8, changed: 8)", "broken.csv, row 2")
		wantText(t, s.run(1, "pull", "inbx"), `did you mean "inbox"`)
		s.drop("broken.csv", "entity,period,item,value\nacme,2023,sales,1\n")
		wantText(t, s.run(0, "pull", "--format", "json"), `"outcome": "imported"`)

		server := s.serve()
		s.wantMessages(server, "Off target")
		testenv.DropFile(t, filepath.Join(s.dir, "2024.csv"), figures(2024, meeting))
		s.run(0, "import", "2024.csv")
		s.wantMessages(server, "Off target", "Resolved")
	})
}

func TestReload(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		s.configure(company)
		server := s.serve()
		server.upload(figures(2024, meeting))

		s.configure(strings.Replace(company, "at_least", "at_lest", 1))
		server.Signal(t, syscall.SIGHUP)
		server.awaitLog("the old configuration stays")
		wantText(t, server.Output.String(), "bellwether.yaml:", "did you mean")
		wantText(t, server.call(http.MethodGet, "/api/v1/scorecards/company/result", ""), `"status":"on_target"`)

		s.configure(strings.Replace(company, "1000000", "2000000", 1) + eachSecond + s.channels())
		server.Signal(t, syscall.SIGHUP)
		s.wantMessages(server, "at least 2.00 M CZK")
		server.awaitIdleRuns()
	})
}

func TestReplicas(t *testing.T) {
	t.Parallel()
	s := newSite(t, testenv.PostgresURL(t))
	s.configure(company + s.channels() + "sources: [{key: inbox, type: file, path: inbox, schedule: '@yearly'}, {key: tick, type: file, path: inbox/*.none, schedule: '@every 2s'}]")
	s.drop("2023.csv", figures(2023, missing))
	replicas := []*server{s.launch(), s.launch(), s.launch()}
	for _, replica := range replicas {
		replica.ready()
	}
	s.wantMessages(replicas[0], "Off target")

	for i, writer := range replicas {
		writer.upload(figures(2023, missing+i+1))
		for _, reader := range replicas {
			if got, want := reader.eva(2023), float64(500_001+i); got != want {
				t.Errorf("right after an import, a replica gives %v, want %v", got, want)
			}
		}
	}
	replicas[0].Await(t, "some ticks", func() bool { return replicas[0].total("/sources/tick/runs") >= 9 })
	s.wantMessages(replicas[1], "Off target")
	if runs := replicas[2].total("/sources/inbox/runs"); runs != 1 {
		t.Errorf("the inbox was pulled %d times", runs)
	}
	// A late run may fall into the next one's time, so only their number tells.
	ticks := get[struct {
		Runs []struct {
			StartedAt time.Time `json:"started_at"`
		}
	}](replicas[0], "/sources/tick/runs").Runs
	if span := ticks[0].StartedAt.Sub(ticks[len(ticks)-1].StartedAt); len(ticks) > 3+int(span/(2*time.Second)) {
		t.Errorf("a source due every 2 s ran %d times in %s", len(ticks), span)
	}
	var repeated int
	check(t, testenv.Open(t, s.database).SQL().QueryRow("SELECT count(*) - count(DISTINCT version_id) FROM goose_db_version").Scan(&repeated))
	if repeated != 0 {
		t.Errorf("%d migrations ran twice", repeated)
	}
}

// BenchmarkImportToSlack runs from before an import is sent, and so before its commit, to the request that Slack gets.
func BenchmarkImportToSlack(b *testing.B) {
	for name, database := range map[string]func(testing.TB) string{"sqlite": testenv.SQLiteURL, "postgres": testenv.PostgresURL} {
		b.Run(name, func(b *testing.B) {
			s := newSite(b, database(b))
			server := s.serve()
			var total, longest time.Duration
			for i := 0; b.Loop(); i++ {
				time.Sleep(time.Second) // or Slack's rate limit would be measured
				sent := time.Now()
				server.upload(figures(2024, []int{missing, meeting}[i%2]))
				took := s.slack.Await(i + 1)[i].At.Sub(sent)
				total, longest = total+took, max(longest, took)
			}
			b.ReportMetric(float64(total)/float64(b.N), "ns/op")
			b.ReportMetric(longest.Seconds(), "longest-s")
		})
	}
}
