// Package source fetches figures from where a firm keeps them: folders, web
// addresses, databases, Prometheus, accounting systems, central banks and the SEC. It stores nothing, and
// remembers nothing but what its caller hands back from the last time.
package source

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"iter"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// Type is a kind of source.
type Type string

// The types.
const (
	File       Type = "file"
	HTTP       Type = "http"
	SQL        Type = "sql"
	Prometheus Type = "prometheus"
	SEC        Type = "sec"
	CNB        Type = "cnb"
	ECB        Type = "ecb"
	Flexi      Type = "flexi"
	Pohoda     Type = "pohoda"
)

// Source says where figures are, and how to read them. [Source.Check] must accept it before use.
type Source struct {
	Key  string `json:"key"`
	Type Type   `json:"type"`
	ingest.Settings
	// Timeout limits each request or query. The default is two minutes.
	Timeout time.Duration `json:"timeout,omitempty"`

	// Path is a file, a folder, or a pattern such as inbox/*.csv.
	Path string `json:"path,omitempty"`

	// URL is that of a file, a database, a server, or a mirror of the SEC's or a bank's.
	URL      secret.Text            `json:"url,omitempty"`
	Headers  map[string]secret.Text `json:"headers,omitempty"`
	Username string                 `json:"username,omitempty"`
	Password secret.Text            `json:"password,omitempty"`
	Token    secret.Text            `json:"token,omitempty"`

	// Query is SQL, or PromQL in which $period stands for the period's length.
	Query string `json:"query,omitempty"`
	// MaxRows refuses a longer answer to an SQL query. The default is a million.
	MaxRows int `json:"max_rows,omitempty"`
	// Item is the input that a PromQL query gives.
	Item string `json:"item,omitempty"`
	// Periods is how many closed periods Prometheus is asked for, and how many months
	// of an accounting system are read again. The default is 12.
	Periods int `json:"periods,omitempty"`

	// CIK is a filer's number at the SEC, which wants a name and an email address as UserAgent.
	CIK       string `json:"cik,omitempty"`
	UserAgent string `json:"user_agent,omitempty"`

	// From is the first fiscal year to take of exchange rates, or of Flexi's books.
	From int `json:"from,omitempty"`
	// Company is a firm's name in Flexi's addresses, unless URL has it. ICO is its number in Pohoda.
	Company string `json:"company,omitempty"`
	ICO     string `json:"ico,omitempty"`
	// FinalOn is the day of the next month from which an accounting system's month is final. The default is 15.
	FinalOn int `json:"final_on,omitempty"`
	// JournalOnly leaves out an accounting system's open items.
	JournalOnly bool `json:"journal_only,omitempty"`

	dir string // where relative paths start
}

// Request is what a fetch needs to know of its caller.
type Request struct {
	Model    *kpi.Model
	Mappings []ingest.Mapping
	Choices  []ingest.Choice
	// Seen holds the Version of each document that is stored already, by Name.
	Seen map[string]string
	// Now decides which periods are closed, in its own time zone.
	Now time.Time
}

// Document is one file, answer or period of a source. Unless it has a Result or an
// Err, it is as it was when last seen, or holds nothing yet.
type Document struct {
	// Name stays the same from fetch to fetch, and holds no secret.
	Name string
	// Version changes whenever reading the document again could give other facts.
	// It is empty if there is no telling.
	Version string
	Result  *ingest.Result
	// StatedAt is when the content was written. It is zero for an answer made just now.
	StatedAt time.Time
	Warning  string
	// WarningMessage is Warning in a form that can be put in the reader's language.
	WarningMessage *message.Message
	// Err is what is wrong with this document. It starts with the name, and holds no secret.
	Err error
}

func (d *Document) warn(warning *message.Message) {
	d.Warning, d.WarningMessage = warning.Error(), warning
}

// Fetch yields the source's documents, each read only when its turn comes. An error
// beside a document is the whole source's, and ends the sequence.
func (s *Source) Fetch(ctx context.Context, request Request) iter.Seq2[Document, error] {
	f := fetch{Source: s, Request: request}
	return func(yield func(Document, error) bool) {
		emit := func(d Document) bool { return yield(d, nil) }
		if err := kinds()[s.Type].fetch(f, ctx, emit); err != nil {
			yield(Document{}, err)
		}
	}
}

// DefaultSchedule returns the cron expression by which a source of the type is pulled, unless it has its own.
func (t Type) DefaultSchedule() string {
	switch t {
	case File:
		return "@every 1m"
	case SEC:
		return "@daily"
	case CNB, ECB, Flexi, Pohoda:
		return "0 6 * * *"
	default:
		return "@hourly"
	}
}

// kind is what differs between the types of source.
type kind struct {
	needs, takes []string // keys besides the common ones
	check        func(*Source, kpi.Path, *kpi.Problems)
	// fetch returns nil as soon as emit returns false.
	fetch func(f fetch, ctx context.Context, emit func(Document) bool) error
}

func kinds() map[Type]kind {
	web := []string{"timeout", "headers", "username", "password", "token"}
	books := []string{"timeout", "headers", "password", "periods", "final_on", "journal_only"}
	return map[Type]kind{
		File:       {[]string{"path"}, nil, (*Source).checkFile, fetch.files},
		HTTP:       {[]string{"url"}, web, (*Source).checkHTTP, fetch.download},
		SQL:        {[]string{"url", "query"}, []string{"timeout", "max_rows"}, (*Source).checkSQL, fetch.rows},
		Prometheus: {[]string{"url", "query", "item"}, append(web, "periods"), (*Source).checkPrometheus, fetch.closedPeriods},
		SEC:        {[]string{"cik", "user_agent"}, []string{"timeout", "url"}, (*Source).checkSEC, fetch.companyFacts},
		CNB:        {nil, []string{"timeout", "url", "from"}, (*Source).checkCNB, fetch.cnbRates},
		ECB:        {nil, []string{"timeout", "url", "from"}, (*Source).checkECB, fetch.ecbRates},
		Flexi:      {[]string{"url", "username"}, append(books, "company", "from"), (*Source).checkFlexi, fetch.flexiBooks},
		Pohoda:     {[]string{"url", "username", "ico"}, books, (*Source).checkPohoda, fetch.pohodaBooks},
	}
}

// fetch is one call of [Source.Fetch].
type fetch struct {
	*Source
	Request
}

func (f fetch) options() ingest.Options {
	return ingest.Options{Settings: f.Settings, Mappings: f.Mappings, Choices: f.Choices, Zone: f.Now.Location()}
}

// reading fingerprints all that decides which facts are found in given bytes.
func (f fetch) reading() string {
	return fingerprint(f.Settings, f.Mappings, f.Model.Entities(), f.Model.Indicators())
}

// limited applies the source's time limit.
func (f fetch) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	return context.WithTimeoutCause(ctx, f.Timeout, message.New("problem.no_full_answer_within", message.Text("Timeout", f.Timeout.String())))
}

func fingerprint(parts ...any) string {
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(parts) // definitions came from JSON, so they go back into it
	return hex.EncodeToString(hash.Sum(nil)[:12])
}
