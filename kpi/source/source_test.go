package source

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// puller fetches one source again and again, remembering what a server would.
type puller struct {
	t       *testing.T
	source  Source
	request Request
}

func newPuller(t *testing.T, dir string, s Source) *puller {
	t.Helper()
	s.Key = cmp.Or(s.Key, "books")
	if problems := s.Check(nil, dir); len(problems) > 0 {
		t.Fatal(problems)
	}
	model, err := catalog.Model(nil, []kpi.Entity{{Key: "acme"}})
	if err != nil {
		t.Fatal(err)
	}
	return &puller{t, s, Request{Model: model, Seen: map[string]string{}, Now: time.Now()}}
}

// pulled is one fetch: the facts as "period item value", and all that went wrong.
type pulled struct {
	facts, warnings []string
	err             error
}

func (p *puller) pull() (got pulled) {
	for d, err := range p.source.Fetch(p.t.Context(), p.request) {
		if d.Warning != "" {
			got.warnings = append(got.warnings, d.Warning)
		}
		if err = cmp.Or(err, d.Err); err != nil {
			got.err = errors.Join(got.err, err)
			continue
		}
		if p.request.Seen[d.Name] = d.Version; d.Result != nil {
			for fact := range d.Result.Facts.All() {
				got.facts = append(got.facts, fmt.Sprintf("%s %s %.10g", fact.Period, fact.Item, fact.Value))
			}
		}
	}
	return got
}

func (p *puller) want(facts ...string) pulled {
	p.t.Helper()
	got := p.pull()
	if got.err != nil || !slices.Equal(got.facts, facts) {
		p.t.Fatalf("got %q, %v; want %q", got.facts, got.err, facts)
	}
	return got
}

// secretWord stands in every password, token and address of these tests.
const secretWord = "hunter2"

func (p *puller) wantError(part string) pulled {
	p.t.Helper()
	got := p.pull()
	if got.err == nil || !strings.Contains(got.err.Error(), part) || strings.Contains(got.err.Error(), secretWord) {
		p.t.Fatalf("got %q, %v; want an error with %q and no secret", got.facts, got.err, part)
	}
	return got
}

func tidy(rows ...string) string {
	return "entity,period,item,value\nacme," + strings.Join(rows, "\nacme,") + "\n"
}

func TestCheckRefuses(t *testing.T) {
	for want, s := range map[string]Source{
		"not a type of source":    {Type: "ftp"},
		"needs the key path":      {Type: File},
		"needs the key query":     {Type: SQL, URL: "sqlite://erp.db"},
		"no use for this key":     {Type: File, Path: "inbox", Query: "select 1"},
		"not a pattern":           {Type: File, Path: "inbox/**/*.csv"},
		"starts with https://":    {Type: HTTP, URL: "example.com/" + secretWord},
		"either a token":          {Type: HTTP, URL: "https://example.com", Token: secretWord, Username: "kpi"},
		"percent-encoded":         {Type: SQL, Query: "select 1", URL: "postgres://kpi:1/" + secretWord + "@db/erp"},
		"sqlite://FILE":           {Type: SQL, Query: "select 1", URL: "oracle://kpi:" + secretWord + "@db/erp"},
		"not its ticker":          {Type: SEC, CIK: "AAPL", UserAgent: "Acme kpi@example.com"},
		"name and an email":       {Type: SEC, CIK: "320193", UserAgent: "curl"},
		"must be from 1 to 1200":  {Type: Prometheus, URL: "http://example.com", Query: "up", Item: "sales", Periods: -1},
		"after /c/":               {Type: Flexi, URL: "https://example.com", Username: "kpi"},
		"needs the key ico":       {Type: Pohoda, URL: "https://example.com", Username: "kpi"},
		"has only digits":         {Type: Pohoda, URL: "https://example.com", Username: "kpi", ICO: `1"><`},
		"must be from 1 to 28":    {Type: Flexi, URL: "https://example.com/c/acme", Username: "kpi", FinalOn: 31},
		"a year from 1991":        {Type: CNB, From: 24},
		"takes only: entity":      {Type: ECB, Settings: ingest.Settings{Scenario: "budget"}},
		"max_rows: must be above": {Type: SQL, URL: "sqlserver://kpi@db?database=erp", Query: "select 1", MaxRows: -1},
	} {
		s.Key = "books"
		problems := s.Check(kpi.Path{"books"}, ".")
		if got := fmt.Sprint(problems); len(problems) != 1 || !strings.Contains(got, want) || strings.Contains(got, secretWord) {
			t.Errorf("got %s; want one problem with %q and no secret", got, want)
		}
	}
}
