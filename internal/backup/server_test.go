package backup_test

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/app/apptest"
	"github.com/bellwether-bsc/bellwether/internal/backup"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

const (
	adminToken = "a-token-for-the-tests-of-backup-only"
	password   = "a password for the tests"
	settings   = `version: 1
database: %q
entities: [{key: acme, currency: CZK}]
sources: [{key: ledger, type: file, path: "*.csv", schedule: "@yearly"}]
channels: [{key: finance, type: webhook, url: %q}]`
	tidyHeading = "entity,period,item,value\n"
)

// server is the whole of Bellwether, with a source that states sales of 100.
type server struct {
	*app.App
	t       *testing.T
	webhook *testenv.Receiver
}

func serve(t *testing.T, url string) server {
	t.Helper()
	webhook := testenv.StartWebhook(t)
	file := apptest.Config(t, fmt.Sprintf(settings, url, webhook.URL))
	check(t, os.WriteFile(filepath.Join(file.Dir, "ledger.csv"), []byte(tidyHeading+"acme,2025,sales,100\nacme,2025,net_income,7.1\n"), 0o600))
	return server{apptest.Start(t, app.Options{Config: file, AdminToken: adminToken}), t, webhook}
}

func (s server) call(method, path, body string) string {
	s.t.Helper()
	status, answer := s.try(method, path, body)
	if status >= 300 {
		s.t.Fatalf("%s %s: %d\n%s", method, path, status, answer)
	}
	return answer
}

func (s server) try(method, path, body string) (status int, text string) {
	s.t.Helper()
	request, err := http.NewRequestWithContext(s.t.Context(), method, s.URL()+"/api/v1"+path, strings.NewReader(body))
	check(s.t, err)
	request.Header.Set("Authorization", "Bearer "+adminToken)
	if strings.HasPrefix(body, "{") {
		request.Header.Set("Content-Type", "application/json")
	}
	response, err := http.DefaultClient.Do(request)
	check(s.t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	check(s.t, err)
	return response.StatusCode, string(answer)
}

func (s server) await(path, text string) {
	s.t.Helper()
	testenv.Eventually(s.t, text+" at "+path, func() bool { return strings.Contains(s.call("GET", path, ""), text) })
}

// work does a little of everything: sales are pulled as 100, corrected to 80, and
// miss their target of 90.
func (s server) work() {
	s.t.Helper()
	s.await("/sources/ledger/runs", `"imported"`)
	s.call("POST", "/imports", tidyHeading+"acme,2025,sales,80\n")
	s.call("POST", "/imports", tidyHeading+"acme,2025,net_income,999\n")
	s.call("POST", "/imports/3/undo", "")
	s.call("PUT", "/scorecards/company", `{"key": "company", "grain": "year", "perspectives": [
		{"key": "financial", "objectives": [{"key": "grow", "measures": [{"kpi": "sales", "at_least": 90}]}]}]}`)
	s.await("/deliveries", `"state":"sent"`)
	s.call("POST", "/alerts/1/acknowledge", `{"comment": "Known"}`)
	s.call("POST", "/scorecards/company/notes", `{"measure": "sales", "period": "2025", "text": "Výpadek linky"}`)
	s.call("POST", "/scorecards/company/initiatives", `{"measure": "sales", "title": "Second shift", "due": "2026-03-31"}`)
	s.call("POST", "/users", fmt.Sprintf(`{"name": "controller", "role": "editor", "entities": ["acme"], "password": %q}`, password))
	s.call("POST", "/tokens", `{"name": "prometheus", "role": "viewer"}`)
}

// carryOn checks that the server knows of work, and goes on from there without
// repeating itself.
func (s server) carryOn() {
	s.t.Helper()
	check(s.t, s.Monitor.Evaluate(s.t.Context()))
	s.call("POST", "/sources/ledger/pull", "")
	for path, want := range map[string]string{
		"/entities/acme/values?kpi=sales&period=2025":      `"value":80,`,
		"/entities/acme/values?kpi=net_income&period=2025": `"value":7.1,`,
		"/entities/acme/facts/sales/2025/versions":         `"value":100,`,
		"/scorecards/company/result":                       `"off_target"`,
		"/scorecards/company/notes":                        "Výpadek linky",
		"/scorecards/company/initiatives":                  "Second shift",
		"/alerts?state=firing":                             `"measure":"sales"`,
		"/tokens":                                          "prometheus",
	} {
		if got := s.call("GET", path, ""); !strings.Contains(got, want) {
			s.t.Errorf("%s lacks %s:\n%s", path, want, got)
		}
	}
	_, err := s.Auth.SignIn(s.t.Context(), "controller", password, "127.0.0.1")
	check(s.t, err)

	// A channel's messages go out in order, so a repeated alert would come before this one.
	s.call("POST", "/imports", tidyHeading+"acme,2025,sales,95\n")
	if first := s.webhook.Await(1)[0].Text; !strings.Contains(first, "resolved") {
		s.t.Errorf("the first message is not that of the recovery:\n%s", first)
	}
}

func (s server) answers() map[string]string {
	answers := map[string]string{}
	for _, path := range []string{
		"/entities/acme/values?grain=year", "/entities/acme/facts", "/entities/acme/facts/net_income/2025/versions",
		"/entities/acme/kpis/sales/explain?period=2025", "/imports", "/imports/2",
		"/scorecards", "/scorecards/company/versions", "/scorecards/company/result", "/scorecards/company/notes", "/scorecards/company/initiatives",
		"/alerts", "/alerts/1/events", "/deliveries", "/deliveries/1", "/users", "/tokens", "/audit",
	} {
		answers[path] = s.call("GET", path, "")
	}
	return answers
}

func restored(t *testing.T, url string, archive []byte) string {
	t.Helper()
	_, err := backup.Restore(t.Context(), url, bytes.NewReader(archive))
	check(t, err)
	return url
}

func TestAServerMovesFromSQLiteToPostgres(t *testing.T) {
	old := serve(t, testenv.SQLiteURL(t))
	old.work()
	old.keepBooks()
	moved := serve(t, restored(t, testenv.PostgresURL(t), archiveOf(t, old.DB)))
	moved.wantBooks()
	check(t, moved.Monitor.Evaluate(t.Context()))
	if diff := cmp.Diff(old.answers(), moved.answers()); diff != "" {
		t.Errorf("(-sqlite +postgres):\n%s", diff)
	}
	moved.carryOn()
}

func TestAWaitingMessageGoesOutAfterARestore(t *testing.T) {
	old := serve(t, testenv.SQLiteURL(t))
	old.work()
	old.webhook.Fail(testenv.Fault{Status: http.StatusTooManyRequests, RetryAfter: 2})
	old.call("POST", "/imports", tidyHeading+"acme,2025,sales,95\n")
	old.await("/deliveries", "429")

	moved := serve(t, restored(t, testenv.PostgresURL(t), archiveOf(t, old.DB)))
	if first := moved.webhook.Await(1)[0].Text; !strings.Contains(first, "resolved") {
		t.Errorf("the first message is not the one that waited:\n%s", first)
	}
}
