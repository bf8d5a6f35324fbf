package connect

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/attached"
	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/schedule"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/source"
)

// SourceType is a type of source that can be entered.
type SourceType string

// The types.
const (
	Inbox  SourceType = "inbox"
	Link   SourceType = "link"
	Flexi             = SourceType(source.Flexi)
	Pohoda            = SourceType(source.Pohoda)
	CNB               = SourceType(source.CNB)
	ECB               = SourceType(source.ECB)
)

// SourceTypes lists the types.
func SourceTypes() []SourceType { return []SourceType{Inbox, Link, Flexi, Pohoda, CNB, ECB} }

// SignsIn reports whether the type is an accounting system, which takes a user and a password.
func (t SourceType) SignsIn() bool { return t == Flexi || t == Pohoda }

// IsBank reports whether the type gives exchange rates, and has an address of its own.
func (t SourceType) IsBank() bool { return t == CNB || t == ECB }

func (t SourceType) fetched() source.Type {
	switch t {
	case Inbox:
		return source.File
	case Link:
		return source.HTTP
	default:
		return source.Type(t)
	}
}

// DefaultSchedule returns the cron expression of a source that is entered with none.
func (t SourceType) DefaultSchedule() string { return t.fetched().DefaultSchedule() }

// FirstInbox is the key of the inbox that reads the inbox folder itself.
const FirstInbox = "inbox"

// alertAfter is how many runs in a row must fail before an alert fires.
const alertAfter = 3

// Source is a source as an admin enters it.
type Source struct {
	Type SourceType `json:"type"`
	// URL is a link to a file, or the address of an accounting system or of a bank's mirror. It is never given back; leave it out to keep it.
	URL secret.Text `json:"url,omitempty"`
	// Schedule is a cron expression. The default is each minute for an inbox, each hour for a link, and else each morning.
	Schedule string `json:"schedule,omitempty"`
	ingest.Settings
	// Host is the server in URL. It is filled in on saving.
	Host string `json:"host,omitempty"`

	Username string `json:"username,omitempty"`
	// Password is never given back. Leave it out to keep it, unless URL or Username changes.
	Password secret.Text `json:"password,omitempty"`
	// The rest are as in the configuration file.
	Company     string `json:"company,omitempty"`
	ICO         string `json:"ico,omitempty"`
	From        int    `json:"from,omitempty"`
	Periods     int    `json:"periods,omitempty"`
	FinalOn     int    `json:"final_on,omitempty"`
	JournalOnly bool   `json:"journal_only,omitempty"`
}

// fetched returns the source as the configuration file would have it.
func (e Source) fetched(key string) source.Source {
	built := source.Source{
		Key: key, Type: e.Type.fetched(), Settings: e.Settings, URL: e.URL, Username: e.Username, Password: e.Password,
		Company: e.Company, ICO: e.ICO, From: e.From, Periods: e.Periods, FinalOn: e.FinalOn, JournalOnly: e.JournalOnly,
	}
	if e.Type == Inbox {
		built.Path = "."
	}
	return built
}

// purpose names where the secret goes, as a channel's does.
func (e Source) purpose(key string) string {
	if e.Type == Link {
		return fmt.Sprintf("source %q", key)
	}
	return fmt.Sprintf("source %q %q %q", key, e.Type, e.Username)
}

// secret holds the password together with the address, which has no line break, so that it can go to no other.
func (e Source) secret() secret.Text {
	if e.Password == "" {
		return e.URL
	}
	return e.URL + "\n" + e.Password
}

func (e Source) withSecret(text secret.Text) Source {
	address, password, _ := strings.Cut(text.Reveal(), "\n")
	e.URL, e.Password = secret.Text(address), secret.Text(password)
	return e
}

// EnteredSource is a stored source.
type EnteredSource struct {
	Key string `json:"key"`
	Source
	State
	// Folder is where an inbox's files go.
	Folder string `json:"folder,omitempty"`

	// trouble keeps it from being fetched.
	trouble error
}

// Source finds an entered source.
func (s *Set) Source(key string) (EnteredSource, bool) {
	return find(s.Entered.Sources, func(source EnteredSource) bool { return source.Key == key })
}

var errNoInbox = message.New("connect.needs_inbox")

// DraftSource checks a source, and fills in its defaults. It connects to nothing.
func (s *Set) DraftSource(key string, entered Source) (Draft, error) {
	if err := s.checkSource(key, &entered); err != nil {
		return Draft{}, err
	}
	kept, err := s.completeSecret(key, &entered)
	if err != nil {
		return Draft{}, err
	}
	if err := entered.checkKeys(kept != ""); err != nil {
		return Draft{}, err
	}
	d, err := draft(s, Sources, key, entered.withSecret(""))
	d.entity, d.secret, d.kept, d.purpose = entered.Entity, entered.secret(), kept, entered.purpose(key)
	if entered.Type == Inbox {
		d.folder = s.InboxFolder(key)
	}
	return d, err
}

func (s *Set) checkSource(key string, entered *Source) error {
	switch {
	case s.file.Connections.Disabled:
		return ErrDisabled
	case !slices.Contains(SourceTypes(), entered.Type), entered.Type == Inbox && entered.URL != "",
		!entered.Type.SignsIn() && (entered.Username != "" || entered.Password != ""):
		return message.New("connect.bad_source_type").SettledBy("type")
	case entered.Type == Inbox && s.InboxFolder(key) == "":
		return errNoInbox
	case entered.Type.SignsIn() && entered.Username == "":
		return message.New("connect.needs_login").SettledBy("username")
	}
	entered.Schedule = cmp.Or(entered.Schedule, entered.Type.DefaultSchedule())
	if _, err := schedule.Parse(entered.Schedule, s.file.Server.Location); err != nil {
		return message.Of(err).SettledBy("schedule")
	}
	return nil
}

// completeSecret fills in what has been left out to be kept. A link that cannot be decrypted now
// is returned as it is stored, since the key may yet be put back.
func (s *Set) completeSecret(key string, entered *Source) (kept string, err error) {
	old, _ := s.Source(key)
	entered.Host = ""
	if old.Type == entered.Type {
		text, _ := s.open(s.row(Sources, key), old.purpose(key))
		stored := old.withSecret(text)
		if old.NeedsSecret && entered.Type == Link && entered.URL == "" {
			entered.Host = old.Host
			return s.row(Sources, key).Sealed, nil
		}
		entered.URL = cmp.Or(entered.URL, stored.URL)
		if entered.Password == "" && stored.Password != "" && (entered.URL != stored.URL || entered.Username != stored.Username) {
			return "", message.New("connect.password_again").SettledBy("password")
		}
		entered.Password = cmp.Or(entered.Password, stored.Password)
	}
	if entered.URL == "" && (entered.Type == Inbox || entered.Type.IsBank()) {
		return "", nil
	}
	entered.Host, err = s.hostOf(entered.URL)
	return "", err
}

// checkKeys holds the source to the rules of the file, and names the setting at fault.
func (e Source) checkKeys(urlKept bool) error {
	if problems := e.Check(nil); len(problems) > 0 || urlKept {
		return problems.Err()
	}
	built := e.fetched(FirstInbox) // the key is checked with the draft
	problems := built.Check(nil, ".")
	switch {
	case len(problems) == 0:
		return nil
	case e.Type == Pohoda && e.ICO == "":
		return problems[0].Tell().SettledBy("ico")
	case len(problems[0].Path) == 0:
		return problems[0].Tell()
	case problems[0].Path[0] == "company" && e.Company == "":
		return problems[0].Tell().SettledBy("url")
	}
	return problems[0].Tell().SettledBy(problems[0].Path[0])
}

func (s *Set) addSource(entered Source, r row) {
	entered.Entity = r.Entity
	text, state := s.open(r, entered.purpose(r.Key))
	stored := EnteredSource{Key: r.Key, Source: entered, State: state}
	built := config.Source{Source: entered.withSecret(text).fetched(r.Key), Schedule: entered.Schedule, AlertAfter: alertAfter}
	if entered.Type == Inbox {
		stored.Folder = s.InboxFolder(r.Key)
	}
	problems := built.Check(nil, stored.Folder)
	switch entity, replaced := attached.Key(r.Entity); {
	case replaced:
		stored.trouble = message.New("connect.entity_replaced", message.Quoted("Key", entity))
	case state.NeedsSecret:
		stored.trouble = errNeedsSecret
	case entered.Type == Inbox && stored.Folder == "":
		stored.trouble = errNoInbox
	default:
		stored.trouble = problems.Err()
	}
	s.Entered.Sources = append(s.Entered.Sources, stored)
	if when, err := schedule.Parse(entered.Schedule, s.file.Server.Location); err == nil && !state.Overridden {
		built.When = when
		s.Sources = append(s.Sources, built)
	}
}

// Fetch is how any of the set's Sources is fetched: one that was entered obeys the rule on addresses.
func (s *Set) Fetch(ctx context.Context, from *config.Source, request source.Request) iter.Seq2[source.Document, error] {
	entered, ok := s.Source(from.Key)
	switch {
	case !ok || entered.Overridden:
		return from.Fetch(ctx, request)
	case entered.trouble != nil:
		return func(yield func(source.Document, error) bool) { yield(source.Document{}, entered.trouble) }
	}
	return from.Fetch(egress.Confine(ctx, s.rule), request)
}
