package config

import (
	"cmp"
	"crypto/x509"
	"maps"
	"net/mail"
	"net/url"
	"os"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/alertmanager"
	"github.com/bellwether-bsc/bellwether/notify/email"
	"github.com/bellwether-bsc/bellwether/notify/slack"
	"github.com/bellwether-bsc/bellwether/notify/teams"
	"github.com/bellwether-bsc/bellwether/notify/webhook"
)

// Channel is somewhere that messages go. Which fields apply depends on its type.
type Channel struct {
	Key      string `json:"key"`
	Type     string `json:"type"`
	Language string `json:"language,omitempty"` // the default is en
	// Owner makes the channel that owner's own: it gets their alerts with no route.
	Owner      string      `json:"owner,omitempty"`
	QuietHours *QuietHours `json:"quiet_hours,omitempty"`

	URL    secret.Text `json:"url,omitempty"`
	Secret secret.Text `json:"secret,omitempty"` // signs a webhook's requests
	Token  secret.Text `json:"token,omitempty"`  // Alertmanager's bearer token

	From string   `json:"from,omitempty"`
	To   []string `json:"to,omitempty"`
	// Owners gives each owner's addresses, and so a channel of their own.
	Owners map[string][]string `json:"owners,omitempty"`
	SMTP   *email.Server       `json:"smtp,omitempty"`
}

// QuietHours is when a channel's messages wait, in the server's time zone.
type QuietHours struct {
	From     string `json:"from,omitempty"` // such as "20:00"
	To       string `json:"to,omitempty"`
	Weekends bool   `json:"weekends,omitempty"`
}

// build returns the channel, and those of its owners.
func (ch Channel) build(c *checker, at kpi.Path) []notify.Channel {
	if err := kpi.CheckKey(ch.Key); err != nil {
		c.errors.Add(at.To("key"), err)
	}
	language, err := locale.Parse(ch.Language)
	if err != nil {
		c.errors.Add(at.To("language"), err)
	}
	if ch.Owner != "" {
		c.expectOnScorecards([]string{ch.Owner}, nil, at)
	}
	built := notify.Channel{Key: ch.Key, Type: ch.Type, Language: language, Owner: ch.Owner, Quiet: ch.QuietHours.build(c, at.To("quiet_hours"))}
	switch ch.Type {
	case "email":
		ch.allowOnly(c, at, "quiet_hours", "from", "to", "owners", "smtp")
		return ch.buildEmail(c, at, built)
	case "slack":
		ch.allowOnly(c, at, "quiet_hours", "url")
		built.Sender = slack.Sender{URL: ch.checkedURL(c, at)}
	case "teams":
		ch.allowOnly(c, at, "quiet_hours", "url")
		built.Sender = teams.Sender{URL: ch.checkedURL(c, at)}
	case "webhook":
		ch.allowOnly(c, at, "quiet_hours", "url", "secret")
		if built.Sender, err = webhook.New(ch.checkedURL(c, at), ch.Secret); err != nil {
			c.errors.Add(at.To("secret"), err)
		}
	case "alertmanager":
		ch.allowOnly(c, at, "url", "token")
		built.Sender, built.Mirror = alertmanager.Sender{URL: ch.checkedURL(c, at), Token: ch.Token}, true
	case "record":
		ch.allowOnly(c, at, "quiet_hours")
		built.Sender = notify.Recorder{}
	default:
		types := []string{"email", "slack", "teams", "webhook", "alertmanager", "record"}
		c.errors.Add(at.To("type"), message.New("problem.unknown_type_channel", message.Quoted("Type", ch.Type)).WithHint(hintOrList(ch.Type, types)))
	}
	return []notify.Channel{built}
}

// allowOnly refuses a key that the channel's type would ignore.
func (ch Channel) allowOnly(c *checker, at kpi.Path, keys ...string) {
	given := map[string]bool{
		"quiet_hours": ch.QuietHours != nil, "url": ch.URL != "", "secret": ch.Secret != "", "token": ch.Token != "",
		"from": ch.From != "", "to": ch.To != nil, "owners": ch.Owners != nil, "smtp": ch.SMTP != nil,
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		if given[key] && !slices.Contains(keys, key) {
			c.errors.Add(at.To(key), message.New("problem.channel_type_takes_no", message.Text("Type", ch.Type), message.Text("Key", key)))
		}
	}
}

func (ch Channel) checkedURL(c *checker, at kpi.Path) secret.Text {
	if u, err := url.Parse(ch.URL.Reveal()); err != nil || u.Hostname() == "" || u.Scheme != "https" && u.Scheme != "http" {
		c.errors.Add(at.To("url"), message.New("problem.channel_type_needs_url", message.Text("Type", ch.Type)))
	}
	return ch.URL
}

func (q *QuietHours) build(c *checker, at kpi.Path) notify.QuietHours {
	if q == nil {
		return notify.QuietHours{}
	}
	quiet := notify.QuietHours{Weekends: q.Weekends}
	if q.From == "" && q.To == "" {
		return quiet
	}
	clock := func(key, text string) time.Duration {
		t, err := time.Parse("15:04", text)
		if err != nil {
			c.errors.Add(at.To(key), message.New("problem.takes_time_day_from", message.Text("Key", key), message.Quoted("Text", text)))
		}
		return time.Duration(t.Hour())*time.Hour + time.Duration(t.Minute())*time.Minute
	}
	quiet.From, quiet.To = clock("from", q.From), clock("to", q.To)
	if q.From == q.To {
		c.errors.Add(at, message.New("problem.quiet_hours_must_end"))
	}
	return quiet
}

func (ch Channel) buildEmail(c *checker, at kpi.Path, base notify.Channel) []notify.Channel {
	sender := email.Sender{Server: checkSMTP(c, at.To("smtp"), ch.SMTP), From: address(c, at.To("from"), ch.From)}
	mailing := func(channel notify.Channel, at kpi.Path, to []string) notify.Channel {
		if sender.To = nil; len(to) == 0 {
			c.errors.Add(at, message.New("problem.name_least_one_address"))
		}
		for _, text := range to {
			sender.To = append(sender.To, address(c, at, text))
		}
		channel.Sender = sender
		return channel
	}
	var channels []notify.Channel
	if len(ch.To) > 0 || len(ch.Owners) == 0 {
		channels = append(channels, mailing(base, at.To("to"), ch.To))
	}
	for _, owner := range slices.Sorted(maps.Keys(ch.Owners)) {
		own := base
		own.Key, own.Owner = base.Key+"."+ownerKey(owner), owner
		if ownerKey(owner) == "" {
			c.errors.Add(at.To("owners"), message.New("problem.owner_needs_letter_z", message.Quoted("Owner", owner)))
		}
		c.expectOnScorecards([]string{owner}, nil, at.To("owners", owner))
		channels = append(channels, mailing(own, at.To("owners", owner), ch.Owners[owner]))
	}
	return channels
}

// ownerKey turns "Vedoucí výroby" into "vedouci-vyroby".
func ownerKey(owner string) string {
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r):
			return -1
		case 'a' <= r && r <= 'z', '0' <= r && r <= '9':
			return r
		}
		return ' '
	}, norm.NFD.String(strings.ToLower(owner)))
	return strings.Join(strings.Fields(plain), "-")
}

func address(c *checker, at kpi.Path, text string) *mail.Address {
	parsed, err := mail.ParseAddress(text)
	if err != nil {
		c.errors.Add(at, message.New("problem.takes_email_address", message.Text("Key", at[len(at)-1]), message.Quoted("Text", text)))
	}
	return parsed
}

func checkSMTP(c *checker, at kpi.Path, given *email.Server) email.Server {
	if given == nil || given.Host == "" {
		c.errors.Add(at, message.New("problem.name_mail_server"))
		return email.Server{}
	}
	s := *given
	if strings.Count(s.Host, ":") == 1 || strings.ContainsAny(s.Host, "/ ") {
		c.errors.Add(at.To("host"), message.New("problem.write_host_name_alone"))
	}
	if s.TLS == "" && s.Port == 465 {
		s.TLS = email.ImplicitTLS
	}
	s.TLS = cmp.Or(s.TLS, email.StartTLS)
	usualPort, known := map[email.Security]int{email.StartTLS: 587, email.ImplicitTLS: 465, email.NoTLS: 25}[s.TLS]
	if !known {
		c.errors.Add(at.To("tls"), message.New("problem.unknown_tls", message.Quoted("TLS", s.TLS)))
	}
	if s.Port = cmp.Or(s.Port, usualPort); s.Port < 0 || s.Port > 65535 {
		c.errors.Add(at.To("port"), message.New("problem.port_number_from_1"))
	}
	switch {
	case s.OAuth == email.OAuth{}:
		if (s.Username == "") != (s.Password == "") {
			c.errors.Add(at, message.New("problem.give_both_username_password"))
		}
	case s.Username == "" || s.Password != "" || s.OAuth.ClientSecret == "":
		c.errors.Add(at, message.New("services.oauth_keys"))
	case s.OAuth.Check() != nil:
		c.errors.Add(at.To("oauth"), s.OAuth.Check())
	}
	if s.Username != "" && s.TLS == email.NoTLS && !slices.Contains([]string{"localhost", "127.0.0.1", "::1"}, s.Host) {
		c.errors.Add(at.To("tls"), message.New("problem.password_would_cross_network"))
	}
	if s.CAFile != "" {
		s.Roots = x509.NewCertPool()
		if pem, err := os.ReadFile(s.CAFile); err != nil {
			c.errors.Add(at.To("ca_file"), err)
		} else if !s.Roots.AppendCertsFromPEM(pem) {
			c.errors.Add(at.To("ca_file"), message.New("problem.holds_no_certificate_pem", message.Text("CAFile", s.CAFile)))
		}
	}
	return s
}
