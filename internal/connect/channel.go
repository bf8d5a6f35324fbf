package connect

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/egress"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/notify/slack"
	"github.com/bellwether-bsc/bellwether/notify/teams"
)

// ChannelType is a type of channel that can be entered.
type ChannelType string

// The types.
const (
	Email ChannelType = "email"
	Slack ChannelType = "slack"
	Teams ChannelType = "teams"
)

const mostRemindDays = 365

// Channel is a channel as an admin enters it.
type Channel struct {
	Type     ChannelType     `json:"type"`
	Language locale.Language `json:"language,omitempty"`
	// URL is that of Slack or Teams. It is never given back; leave it out to keep it.
	URL   secret.Text `json:"url,omitempty"`
	From  string      `json:"from,omitempty"`
	To    []string    `json:"to,omitempty"`
	SMTP  SMTP        `json:"smtp,omitzero"`
	Route Route       `json:"route,omitzero"`
	// Host is the server in URL. It is filled in on saving.
	Host string `json:"host,omitempty"`
}

// Route picks a channel's alerts. An empty field matches all.
type Route struct {
	// ReportsOnly keeps all alerts away.
	ReportsOnly bool            `json:"reports_only,omitempty"`
	Severity    notify.Severity `json:"severity,omitempty"`
	Scorecards  []string        `json:"scorecards,omitempty"`
	Entities    []string        `json:"entities,omitempty"`
	Owners      []string        `json:"owners,omitempty"`
	// RemindDays repeats an alert after so many days while nobody has acknowledged it.
	RemindDays int `json:"remind_days,omitempty"`
}

// EnteredChannel is a stored channel.
type EnteredChannel struct {
	Key string `json:"key"`
	Channel
	State
}

// Channel finds an entered channel.
func (s *Set) Channel(key string) (EnteredChannel, bool) {
	return find(s.Entered.Channels, func(c EnteredChannel) bool { return c.Key == key })
}

// purpose names where the secret goes. A secret opens for no other, so it cannot be sent elsewhere.
func (c Channel) purpose(key string) string {
	purpose := fmt.Sprintf("channel %q %q %q %d %q %q", key, c.Type, c.SMTP.Host, c.SMTP.Port, c.SMTP.TLS, c.SMTP.Username)
	if c.SMTP.ClientID != "" {
		purpose += fmt.Sprintf(" %q %q %q", c.SMTP.ClientID, c.SMTP.Tenant, c.SMTP.TokenURL)
	}
	return purpose
}

// ChannelDraft is a [Draft] that can be tried before it is saved.
type ChannelDraft struct {
	Draft
	Channel notify.Channel
}

// DraftChannel checks a channel, and fills in its defaults. It connects to nothing.
func (s *Set) DraftChannel(key string, c Channel) (ChannelDraft, error) {
	old, existed := s.Channel(key)
	if err := s.checkChannel(&c); err != nil {
		return ChannelDraft{}, err
	}
	entered, kept := cmp.Or(c.URL, c.SMTP.Password), ""
	c.URL, c.SMTP.Password = "", ""
	if entered == "" && (c.Type != Email || c.SMTP.Username != "") {
		if !existed || old.purpose(key) != c.purpose(key) {
			return ChannelDraft{}, c.missingSecret(existed && old.SMTP.Username != "")
		}
		kept, c.Host = s.row(Channels, key).Sealed, old.Host
	}
	d, err := draft(s, Channels, key, c)
	if err != nil {
		return ChannelDraft{}, err
	}
	d.secret, d.kept, d.purpose = entered, kept, c.purpose(key)
	text, state := s.open(row{Sealed: kept}, d.purpose)
	return ChannelDraft{d, s.build(key, c, cmp.Or(entered, text), state)}, nil
}

func (c Channel) missingSecret(hadPassword bool) error {
	switch {
	case c.Type != Email:
		return message.New("connect.bad_url").SettledBy("url")
	case hadPassword:
		return message.New("connect.password_again").SettledBy("smtp.password")
	}
	return message.New("connect.needs_password").SettledBy("smtp.password")
}

func (s *Set) checkChannel(c *Channel) error {
	if s.file.Connections.Disabled {
		return ErrDisabled
	}
	language, err := locale.Parse(string(c.Language))
	if err != nil {
		return message.Of(err).SettledBy("language")
	}
	c.Language, c.Host = language, ""
	switch {
	case c.Route.Severity != "" && c.Route.Severity != notify.Warning && c.Route.Severity != notify.Critical:
		return message.New("connect.bad_severity").SettledBy("route.severity")
	case c.Route.RemindDays < 0 || c.Route.RemindDays > mostRemindDays:
		return message.New("connect.bad_reminder", message.Int("Most", mostRemindDays)).SettledBy("route.remind_days")
	case c.Type != Email && c.Type != Slack && c.Type != Teams:
		return message.New("connect.bad_channel_type", message.Quoted("Type", string(c.Type))).SettledBy("type")
	case c.Type == Email && c.URL != "", c.Type != Email && (c.From != "" || len(c.To) > 0 || c.SMTP != SMTP{}):
		return message.New("connect.mixed_channel").SettledBy("type")
	case c.Type == Email:
		return s.checkEmail(c)
	case c.URL != "":
		c.Host, err = s.hostOf(c.URL)
	}
	return err
}

func (s *Set) addChannel(c Channel, r row) {
	text, state := s.open(r, c.purpose(r.Key))
	s.Entered.Channels = append(s.Entered.Channels, EnteredChannel{r.Key, c, state})
	if state.Overridden {
		return
	}
	s.channels = append(s.channels, s.build(r.Key, c, text, state))
	if route := c.Route; !route.ReportsOnly {
		s.routes = append(s.routes, notify.Route{
			Channels: []string{r.Key}, Severity: route.Severity, Scorecards: route.Scorecards, Entities: route.Entities, Owners: route.Owners,
			RemindEvery: time.Duration(route.RemindDays) * 24 * time.Hour,
		})
	}
}

func (s *Set) build(key string, c Channel, text secret.Text, state State) notify.Channel {
	var sender notify.Sender
	switch {
	case state.NeedsSecret:
		sender = locked{}
	case c.Type == Slack:
		sender = slack.Sender{URL: text}
	case c.Type == Teams:
		sender = teams.Sender{URL: text}
	default:
		sender = c.mailer(text)
	}
	return notify.Channel{Key: key, Type: string(c.Type), Language: c.Language, Sender: &confined{sender, s.rule}}
}

// confined is a sender that connects only where the rule permits.
type confined struct {
	sender notify.Sender
	rule   egress.Rule
}

func (c *confined) Send(ctx context.Context, m notify.Message) error {
	return c.sender.Send(egress.Confine(ctx, c.rule), m)
}

// Unwrap lets the courier keep the sender's pace.
func (c *confined) Unwrap() notify.Sender { return c.sender }

// locked fails in a way that is retried, so messages wait until the secret is back.
type locked struct{}

func (locked) Send(context.Context, notify.Message) error { return errNeedsSecret }
