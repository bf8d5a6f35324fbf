package monitor

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
	"sync"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

const dailyInbox = "sources: [{key: inbox, type: file, path: inbox, schedule: '0 6 * * *', alert_after: 2}]\n"

func (s *site) pull(m *Monitor, key string, want Outcome) *Run {
	s.t.Helper()
	run := must(m.Pull(s.t.Context(), Order{Source: key}))
	if run.Outcome != want {
		s.t.Fatalf("got %+v, want %s", run, want)
	}
	return run
}

func (s *site) runs(m *Monitor, key string) int {
	return must(m.Runs(s.t.Context(), key, database.Page{})).Total
}

func (s *site) serve(handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	s.t.Cleanup(server.Close)
	return server.URL
}

func TestSourceRunsOnceForEachTimeThatItIsDue(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s := newSite(t, db)
		s.drop("a.csv", "acme,2024,sales,1")
		replicas := []*Monitor{s.start(dailyInbox), s.start(dailyInbox), s.start(dailyInbox)}
		at := func(utc string, runs int, next string) {
			t.Helper()
			s.setClock(utc)
			var all sync.WaitGroup
			for _, m := range replicas {
				all.Go(func() { must(0, m.pullIfDue(t.Context(), "inbox", m.now())) })
			}
			all.Wait()
			got := must(replicas[0].Source(t.Context(), "inbox")).NextRun.Format("01-02 15:04")
			if total := s.runs(replicas[0], "inbox"); total != runs || got != next {
				t.Fatalf("at %s: %d runs and the next at %s, want %d and %s", utc, total, got, runs, next)
			}
		}
		at("2025-03-10 12:00", 1, "03-11 05:00") // it has never run
		at("2025-03-11 04:59", 1, "03-11 05:00")
		at("2025-03-11 05:00", 2, "03-12 05:00")
		at("2025-04-01 12:00", 3, "04-02 04:00") // after three weeks down, in summer time
		replicas = []*Monitor{s.start("sources: [{key: inbox, type: file, path: inbox, scale: 1000, schedule: '0 6 * * *'}]")}
		at("2025-04-01 12:00", 4, "04-02 04:00") // it has been changed

		s.check(replicas[0].pullIfDue(t.Context(), "inbox", time.Date(2025, 4, 2, 4, 0, 0, 0, time.UTC)))
		at("2025-04-02 04:00", 5, "04-03 04:00") // a replica whose clock is ahead queued it
	})
}

func TestRunsDoNotOverlap(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s, arrived, release := newSite(t, db), make(chan struct{}, 2), make(chan struct{})
		yaml := fmt.Sprintf("sources: [{key: plan, type: http, url: %q}]", s.serve(func(w http.ResponseWriter, _ *http.Request) {
			arrived <- struct{}{}
			<-release
			fmt.Fprint(w, tidy("acme,2024,sales,1"))
		}))
		first, second := s.start(yaml), s.start(yaml)
		var all sync.WaitGroup
		all.Go(func() { must(first.Pull(t.Context(), Order{Source: "plan"})) })
		<-arrived
		s.check(second.pullIfDue(t.Context(), "plan", second.now()))
		all.Go(func() { must(second.Pull(t.Context(), Order{Source: "plan"})) })
		close(release)
		all.Wait()
		if run := must(first.Source(t.Context(), "plan")).LastRun; s.runs(first, "plan") != 2 || run.Documents != 0 {
			t.Errorf("the second run must follow the first, and find its download: %+v", run)
		}
	})
}

func TestFailingSourceIsRetriedAndAlerts(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s := newSite(t, db)
		m := s.start(dailyInbox)
		s.drop("broken\xff.csv", "acme,2023,sa\x00les,1")
		s.drop("good.csv", "acme,2024,sales,1")
		for failures, retry := range []time.Duration{time.Minute, 2 * time.Minute} {
			if run := s.pull(m, "inbox", Failed); run.Changed != 1-failures {
				t.Errorf("the good file must be imported, once: %+v", run)
			}
			if next := must(m.Source(t.Context(), "inbox")).NextRun; next.Sub(m.now()) != retry {
				t.Errorf("the next run is at %s, want in %s", next, retry)
			}
			if m.suspectSources(); failures == 0 {
				s.wantNews(m)
			}
		}
		english, _ := s.wantNews(m, "fired source inbox")
		wantText(t, english.Why+english.Link, "never run", ".csv, row 2", "/sources/inbox")

		s.drop("broken\xff.csv", "acme,2023,sales,1")
		s.pull(m, "inbox", Imported)
		m.suspectSources()
		s.wantNews(m, "recovered source inbox")
		if run := s.pull(m, "inbox", Unchanged); run.Documents != 0 {
			t.Errorf("unchanged files were read: %+v", run)
		}
	})
}

func TestRetryAfterHoldsOffTheSchedule(t *testing.T) {
	s := onSQLite(t)
	m := s.start(fmt.Sprintf("sources: [{key: plan, type: http, schedule: '@every 1s', url: %q}]", s.serve(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "7200")
		w.WriteHeader(http.StatusServiceUnavailable)
	})))
	s.pull(m, "plan", Failed)
	if next := must(m.Source(t.Context(), "plan")).NextRun; next.Sub(m.now()) != 2*time.Hour {
		t.Errorf("the next run is at %s", next)
	}
}

func TestUndoneFiguresStayUndoneUntilForced(t *testing.T) {
	s := onSQLite(t)
	m := s.start(dailyInbox)
	s.drop("a.csv", "acme,2024,sales,1")
	must(m.workspace.Facts().Undo(t.Context(), s.pull(m, "inbox", Imported).Imports[0], "test"))
	s.drop("a.csv", "acme,2024,sales,1")
	wantText(t, fmt.Sprint(s.pull(m, "inbox", Unchanged).Warnings), "a.csv, row 2 (cell D2)", "undone")
	if run := must(m.Pull(t.Context(), Order{Source: "inbox", Force: true})); run.Changed != 1 {
		t.Errorf("got %+v", run)
	}
}

func TestHistoryIsBoundedAndKeepsTheLastImport(t *testing.T) {
	s := onSQLite(t)
	m := s.start(dailyInbox)
	s.drop("a.csv", "acme,2024,sales,1")
	s.pull(m, "inbox", Imported)
	for range keptRuns + 5 {
		s.pull(m, "inbox", Unchanged)
	}
	if runs := must(m.Runs(t.Context(), "inbox", database.Page{Limit: 1000})).Items; len(runs) != keptRuns+1 || runs[keptRuns].Outcome != Imported {
		t.Errorf("%d runs are kept", len(runs))
	}
}

// A Prometheus source asks for each period in turn, so its server can look on between them.
func TestNoReplicaJudgesBetweenTheDocumentsOfARun(t *testing.T) {
	s := onSQLite(t)
	var onlooker *Monitor
	yaml := yearlySales() + fmt.Sprintf("sources: [{key: shop, type: prometheus, entity: acme, item: sales, grain: year, periods: 4, query: sold, url: %q}]",
		s.serve(func(w http.ResponseWriter, r *http.Request) {
			must(0, onlooker.Evaluate(r.Context()))
			year := time.Unix(must(strconv.ParseInt(r.FormValue("time"), 10, 64)), 0).AddDate(0, 0, -2).Year() // of the period that ends then
			fmt.Fprintf(w, `{"data": {"resultType": "scalar", "result": [0, "%d"]}}`, 50+year%2*100)
		}))
	onlooker = s.start(yaml)
	s.pull(s.start(yaml), "shop", Imported)
	s.wantNews(onlooker, "fired target sales 2024")
}

func TestPanicFailsOnlyItsRun(t *testing.T) {
	s := onSQLite(t)
	s.drop("a.csv", "acme,2024,sales,1")
	m := s.start(dailyInbox)
	source := &must(m.connected(t.Context())).Sources[0]
	source.Type = "unchecked" // which has no code to fetch with
	wantText(t, s.pull(m, "inbox", Failed).Errors[0], "internal error")
	source.Type = "file"
	s.pull(m, "inbox", Imported)
}

func TestReportWaitsForItsTimeAndCatchesUpOnce(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		s, yaml := newSite(t, db), yearlySales()+"reports: [{key: monday, scorecard: acme, channels: english, schedule: '0 7 * * 1'}]"
		replicas := []*Monitor{s.start(yaml), s.start(yaml)}
		s.upload(replicas[0], "acme,2024,sales,150")
		queueAt := func(utc string) (jobs int64) {
			s.setClock(utc)
			for _, m := range replicas {
				s.check(m.queueReports(t.Context(), must(m.connected(t.Context()))))
			}
			s.check(db.Gorm(t.Context()).Table("river_job").Where("kind = 'report'").Count(&jobs).Error)
			return jobs
		}
		if jobs := queueAt("2025-03-10 12:00") + queueAt("2025-03-17 05:59"); jobs != 0 {
			t.Fatal("a report was queued before its time")
		}
		queueAt("2025-04-09 12:00")
		s.work(replicas[0])
		testenv.Eventually(t, "the report is noted as sent", func() bool {
			var last scheduledReport
			return db.Gorm(t.Context()).Take(&last).Error == nil && last.SentAt.Month() == time.April
		})
		if jobs, news := queueAt("2025-04-10 12:00"), s.news(replicas[0]); jobs != 1 || len(news["english"]) != 1 {
			t.Errorf("%d jobs sent %d reports, want one", jobs, len(news["english"]))
		}
	})
}
