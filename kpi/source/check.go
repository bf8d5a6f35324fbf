package source

import (
	"cmp"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const defaultTimeout = 2 * time.Minute

// Check fills in the defaults and returns the mistakes, each at its key below the
// given path. It connects to nothing. Relative paths will start at dir.
func (s *Source) Check(at kpi.Path, dir string) kpi.Problems {
	s.dir = dir
	problems := s.Settings.Check(at)
	if err := kpi.CheckKey(s.Key); err != nil {
		problems.Add(at.To("key"), err)
	}
	kind, known := kinds()[s.Type]
	if !known {
		problems.Add(at.To("type"), message.New("problem.not_type_source", message.Quoted("Type", s.Type)))
		return problems
	}
	complete, given := true, s.given()
	for _, key := range slices.Sorted(maps.Keys(given)) {
		switch needed := slices.Contains(kind.needs, key); {
		case needed && !given[key]:
			complete = false
			problems.Add(at, message.New("problem.source_type_needs_key", message.Text("Type", s.Type), message.Text("Key", key)))
		case given[key] && !needed && !slices.Contains(kind.takes, key):
			problems.Add(at.To(key), message.New("problem.source_type_no_use", message.Text("Type", s.Type)))
		}
	}
	s.Timeout = cmp.Or(s.Timeout, defaultTimeout)
	if complete {
		kind.check(s, at, &problems)
	}
	return problems
}

// given says which of the keys that only some types take are set.
func (s *Source) given() map[string]bool {
	return map[string]bool{
		"timeout": s.Timeout != 0, "path": s.Path != "", "url": s.URL != "", "headers": len(s.Headers) > 0,
		"username": s.Username != "", "password": s.Password != "", "token": s.Token != "",
		"query": s.Query != "", "max_rows": s.MaxRows != 0, "item": s.Item != "", "periods": s.Periods != 0,
		"cik": s.CIK != "", "user_agent": s.UserAgent != "",
		"from": s.From != 0, "company": s.Company != "", "ico": s.ICO != "", "final_on": s.FinalOn != 0, "journal_only": s.JournalOnly,
	}
}

// Fingerprint changes when the source is pointed elsewhere or read otherwise. It
// leaves out passwords, which could be guessed from it.
func (s *Source) Fingerprint() string {
	address, err := url.Parse(s.URL.Reveal())
	if err != nil {
		return fingerprint(s)
	}
	query := address.Query()
	query.Del("password")
	return fingerprint(s, address.Host, address.Path, query)
}

func (s *Source) locate(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(s.dir, path)
}
