package e2e

import (
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func TestMailServerDownAndBack(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		s.smtp.Down()
		server := s.serve()
		server.upload(figures(2024, missing))
		s.slack.Await(1) // the dead channel holds up no other
		server.upload(figures(2024, meeting))
		s.slack.Await(2)
		server.Await(t, "only the two mails wait", func() bool { return server.total("/deliveries?state=pending") == 2 })
		server.stop()
		server = s.serve()
		s.smtp.Up()
		s.wantMessages(server, "Off target", "Resolved")
	})
}

func TestSlackRefusesFailsAndKeepsSilent(t *testing.T) {
	onEachDatabase(t, func(t *testing.T, s *site) {
		s.slack.FailNext(testenv.Fault{Status: http.StatusTooManyRequests, RetryAfter: 10}, testenv.Fault{Status: http.StatusInternalServerError}, testenv.Fault{Hang: true})
		server := s.serve()
		server.upload(figures(2024, missing))
		s.smtp.Await(1)
		server.upload(figures(2024, meeting))
		s.wantMessages(server, "Off target", "Resolved")

		attempts := s.slack.Attempts()
		var statuses []int
		for _, attempt := range attempts {
			statuses = append(statuses, attempt.Status)
		}
		if !slices.Equal(statuses, []int{429, 500, 0, 200, 200}) {
			t.Fatalf("Slack answered %v", statuses)
		}
		if waited := attempts[1].At.Sub(attempts[0].At); waited < 10*time.Second {
			t.Errorf("the server was asked to wait 10 s, and waited %s", waited)
		}
	})
}

func TestPostgresRestartsUnderTheServer(t *testing.T) {
	t.Parallel()
	postgres := testenv.StartPostgres(t)
	s := newSite(t, postgres.URL())
	s.smtp.Down()
	server := s.serve()
	server.upload(figures(2023, missing))
	s.slack.Await(1)
	server.Await(t, "only the mail waits", func() bool { return server.total("/deliveries?state=pending") == 1 })

	postgres.Stop(t)
	s.drop("2024.csv", figures(2024, meeting))
	if _, err := server.try(http.MethodPost, "/api/v1/imports", figures(2022, missing)); err == nil {
		t.Error("an import was acknowledged with no database")
	}
	if _, err := server.try(http.MethodGet, "/readyz", ""); err == nil {
		t.Error("the server is ready with no database")
	}
	server.call(http.MethodGet, "/healthz", "")
	server.awaitLog("schedules are not being kept")

	postgres.Start(t)
	server.awaitDatabase()
	s.smtp.Up()
	s.wantMessages(server, "Off target", "Resolved")
	if got := []float64{server.eva(2022), server.eva(2023), server.eva(2024)}; !slices.Equal(got, []float64{-1, 500_000, 1_500_000}) {
		t.Errorf("the years' EVA is %v", got)
	}
}

func TestReplicaDiesWhileSending(t *testing.T) {
	t.Parallel()
	s := newSite(t, testenv.PostgresURL(t))
	s.slack.FailNext(testenv.Fault{Hang: true})
	doomed := s.serve()
	doomed.upload(figures(2023, missing))
	doomed.Await(t, "Slack is being called, and the mail is sent", func() bool {
		return len(s.slack.Attempts()) == 1 && doomed.total("/deliveries?state=sent") == 1
	})
	survivor := s.serve()
	doomed.Kill()
	killed := time.Now()

	s.drop("2024.csv", figures(2024, meeting))
	s.wantMessages(survivor, "Off target", "Resolved")
	wantCaughtUp(t, killed, s.slack.Posts()[0].At)
}
