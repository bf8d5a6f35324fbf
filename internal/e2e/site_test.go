package e2e

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

const adminToken = "the-admin-token-of-these-tests"

// site is an installation: a folder, a database, and the receivers of its alerts.
type site struct {
	tb            testing.TB
	dir, database string
	slack         *testenv.Receiver
	smtp          *testenv.SMTP
}

func newSite(tb testing.TB, database string) *site {
	tb.Helper()
	s := &site{tb, tb.TempDir(), database, testenv.StartSlack(tb), testenv.StartSMTP(tb, testenv.SMTPOptions{})}
	check(tb, os.Mkdir(filepath.Join(s.dir, "inbox"), 0o700))
	s.configure(company + eachSecond + s.channels())
	return s
}

const (
	company = `
entities: [{key: acme, name: Acme, currency: CZK, parameters: {wacc: 10%}}]
scorecards:
  - key: company
    name: Acme
    grain: year
    perspectives: [{key: financial, objectives: [{key: value, owner: Finance director, measures: [{kpi: eva, at_least: 1000000}]}]}]
`
	eachSecond = "sources: [{key: inbox, type: file, path: inbox/*.csv, schedule: '@every 1s'}]\n"
)

// figures give an EVA of the profit less 2 M, which is 10 % of the assets less the payables.
func figures(year, profit int) string {
	return fmt.Sprintf(`entity,period,item,value
acme,%[1]d,ebt,%[2]d
acme,%[1]d,interest_expense,0
acme,%[1]d,income_tax,0
acme,%[1]d,total_assets,25000000
acme,%[1]d,cash,1000000
acme,%[1]d,equity,20000000
acme,%[1]d,current_liabilities,5000000
acme,%[1]d,debt,0
`, year, profit)
}

// The profits that miss the target and meet it.
const (
	missing = 2_500_000
	meeting = 3_500_000
)

func (s *site) channels() string { return "channels:\n" + s.channelPair("finance", "") }

func (s *site) channelPair(key, owner string) string {
	return fmt.Sprintf(`  - {key: %s-slack, type: slack, owner: %q, url: %q}
  - {key: %[1]s-mail, type: email, owner: %[2]q, from: kpi@example.com, to: board@example.com, smtp: {host: 127.0.0.1, port: %[4]d, tls: none}}
`, key, owner, s.slack.URL+"?"+key, s.smtp.Port)
}

func (s *site) configure(yaml string) {
	testenv.DropFile(s.tb, filepath.Join(s.dir, "bellwether.yaml"), fmt.Sprintf("version: 1\ndatabase: %q\n%s", s.database, yaml))
}

func (s *site) drop(name, content string) {
	testenv.DropFile(s.tb, filepath.Join(s.dir, "inbox", name), content)
}

func (s *site) command(args ...string) *exec.Cmd {
	cmd := exec.Command(binary, args...)
	cmd.Dir, cmd.Env = s.dir, append(os.Environ(), "BELLWETHER_CONFIG=", "BELLWETHER_ADMIN_TOKEN="+adminToken)
	return cmd
}

// run runs a command to its end, and returns all that it wrote.
func (s *site) run(exitCode int, args ...string) string {
	s.tb.Helper()
	process := testenv.StartProcess(s.tb, s.command(args...))
	if got := process.ExitCode(); got != exitCode {
		s.tb.Fatalf("%v: exit %d, want %d", args, got, exitCode)
	}
	return process.Output.String()
}

// server is one process of `bellwether serve`.
type server struct {
	*testenv.Process
	tb  testing.TB
	url string
}

var listening = regexp.MustCompile(`Listening on (\S+)\n`)

func (s *site) launch() *server {
	process := testenv.StartProcess(s.tb, s.command("serve", "--listen", "127.0.0.1:0"))
	s.tb.Cleanup(func() {
		for _, unwanted := range s.neverLogged() {
			if strings.Contains(process.Output.String(), unwanted) {
				s.tb.Errorf("the log has %q", unwanted)
			}
		}
	})
	return &server{Process: process, tb: s.tb}
}

// neverLogged lists secrets, and the marks of faults that a server outlives.
func (s *site) neverLogged() []string {
	texts := []string{"s3cret", adminToken, "DATA RACE", "panic"}
	if address, err := url.Parse(s.database); err == nil && address.User != nil {
		password, _ := address.User.Password()
		texts = append(texts, password)
	}
	return texts
}

func (s *site) serve() *server {
	s.tb.Helper()
	return s.launch().ready()
}

func (s *server) ready() *server {
	s.tb.Helper()
	s.Await(s.tb, "the server listens", func() bool { return listening.MatchString(s.Output.String()) })
	s.url = listening.FindStringSubmatch(s.Output.String())[1]
	s.call(http.MethodGet, "/readyz", "")
	return s
}

func (s *server) awaitLog(text string) {
	s.tb.Helper()
	s.Await(s.tb, text, func() bool { return strings.Contains(s.Output.String(), text) })
}

// awaitDatabase waits until the server has got over an outage, and with it the connections that were cut.
func (s *server) awaitDatabase() {
	s.tb.Helper()
	answered := 0
	s.Await(s.tb, "the database is back", func() bool {
		answered++
		if _, err := s.try(http.MethodGet, "/readyz", ""); err != nil {
			answered = 0
		}
		return answered == 10
	})
}

func (s *server) stop() {
	s.tb.Helper()
	s.Signal(s.tb, syscall.SIGTERM)
	if code := s.ExitCode(); code != 0 {
		s.tb.Fatalf("the server stopped with exit code %d", code)
	}
}

// try returns the body of an answer that says success, and an error for anything else.
func (s *server) try(method, path, body string) (string, error) {
	request, err := http.NewRequest(method, s.url+path, strings.NewReader(body))
	if err != nil {
		return "", err
	}
	request.Header.Set("Authorization", "Bearer "+adminToken)
	if strings.HasPrefix(body, "{") {
		request.Header.Set("Content-Type", "application/json")
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return "", err
	}
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	if response.StatusCode >= http.StatusMultipleChoices {
		err = fmt.Errorf("%s %s: %s: %s", method, path, response.Status, answer)
	}
	return string(answer), err
}

func (s *server) call(method, path, body string) string {
	s.tb.Helper()
	answer, err := s.try(method, path, body)
	check(s.tb, err)
	return answer
}

func (s *server) upload(csv string) {
	s.tb.Helper()
	s.call(http.MethodPost, "/api/v1/imports", csv)
}

func get[T any](s *server, path string) (answer T) {
	s.tb.Helper()
	check(s.tb, json.Unmarshal([]byte(s.call(http.MethodGet, "/api/v1"+path, "")), &answer))
	return answer
}

// total counts the items of a list.
func (s *server) total(path string) int {
	s.tb.Helper()
	return get[struct{ Total int }](s, path).Total
}

type values struct {
	Values []struct {
		Value float64
		State string
	}
}

// eva returns -1 for a value that is not ok.
func (s *server) eva(year int) float64 {
	s.tb.Helper()
	if got := get[values](s, fmt.Sprint("/entities/acme/values?kpi=eva&period=", year)).Values[0]; got.State == "ok" {
		return got.Value
	}
	return -1
}

// awaitIdleRuns waits until the inbox has been pulled three times more, which leaves time to judge in between.
func (s *server) awaitIdleRuns() {
	s.tb.Helper()
	lastRun := func() int {
		return get[struct {
			LastRun struct{ ID int } `json:"last_run"`
		}](s, "/sources/inbox").LastRun.ID
	}
	start := lastRun()
	s.Await(s.tb, "more runs of the inbox", func() bool { return lastRun() >= start+3 })
}

// wantMessages waits for the messages, and wants exactly these in each channel, each by a part of its text.
func (s *site) wantMessages(on *server, texts ...string) {
	s.tb.Helper()
	s.slack.Await(len(texts))
	s.smtp.Await(len(texts))
	on.Await(s.tb, "no delivery is pending", func() bool { return on.total("/deliveries?state=pending") == 0 })
	posts, mails := s.slack.Posts(), s.smtp.Mails()
	if queued := on.total("/deliveries"); len(posts) != len(texts) || len(mails) != len(texts) || queued != 2*len(texts) {
		s.tb.Fatalf("%d deliveries gave %d Slack messages and %d mails, want %d of each", queued, len(posts), len(mails), len(texts))
	}
	for i, text := range texts {
		wantText(s.tb, posts[i].Text, text)
		wantText(s.tb, mails[i].Text, text)
	}
}

func wantText(tb testing.TB, got string, parts ...string) {
	tb.Helper()
	for _, part := range parts {
		if !strings.Contains(strings.ReplaceAll(got, "\u00a0", " "), part) {
			tb.Errorf("%q is not in:\n%s", part, got)
		}
	}
}
