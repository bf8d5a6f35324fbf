package pages

import (
	"cmp"
	"net"
	"net/mail"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

var channelTypes = []connect.ChannelType{connect.Email, connect.Slack, connect.Teams}

func (s *site) editChannel(r *route.Request) error {
	f, err := newConnectionForm(r, connect.Channels)
	if err != nil {
		return err
	}
	stored, _ := f.set.Channel(f.key)
	channel := stored.Channel
	if f.isNew {
		channel = connect.Channel{Type: channelTypes[max(slices.Index(channelTypes, connect.ChannelType(r.Query("type"))), 0)], Language: f.language}
	}
	f.explain(stored.State)
	f.part(string(channel.Type))
	if channel.Type == connect.Email {
		f.describeEmail(&channel)
	} else {
		f.describeAddress(&channel.URL, channel.Host, "hint."+string(channel.Type), stored.State)
	}
	f.describeRoute(&channel.Route)
	f.part("channel")
	f.name(string(channel.Type))
	f.worded(choose(f.form, "language", &channel.Language, each(locale.Languages(), func(l locale.Language) choice {
		return choice{Value: string(l), Name: f.language.T("alerts.channels.languages." + string(l))}
	})))
	order := service.ChannelOrder{Test: f.isNew || stored.NeedsSecret, SendFiring: f.isNew}
	f.worded(f.check("test", &order.Test))
	f.worded(f.check("send_firing", &order.SendFiring))
	return s.submitConnection(f, f.word("new."+string(channel.Type)), func() error {
		_, err := r.SaveChannel(r.Context(), f.key, channel, order)
		return err
	})
}

// describeAddress asks for a secret address, which may be left empty once one is stored.
func (f *connectionForm) describeAddress(address *secret.Text, host, hint string, state connect.State) {
	added := f.worded(f.secretAddress("url", address)).hinted(f.word(hint))
	added.Required = f.isNew || state.NeedsSecret
	if !added.Required {
		added.hinted(f.word("kept_address", "Host", host) + " " + added.Hint)
	}
}

func (f *connectionForm) describeEmail(channel *connect.Channel) {
	smtp := &channel.SMTP
	if smtp.Host != "" {
		smtp.Host, smtp.Port = net.JoinHostPort(smtp.Host, strconv.Itoa(smtp.Port)), 0
	}
	f.worded(f.parsed("to", "text", strings.Join(channel.To, ", "), func(text string) error {
		channel.To = recipients(text)
		return nil
	}))
	f.worded(f.text("smtp.host", &smtp.Host)).defaulting("smtp.example.com:587")
	hasPassword := smtp.Username != ""
	f.worded(f.text("smtp.username", &smtp.Username))
	var password string
	if added := f.worded(f.password("smtp.password", "new-password", &password)); hasPassword {
		added.hinted(f.word("kept_password"))
	}
	smtp.Password = secret.Text(password)
	f.fold(f.language.T("services.more_mail_settings"))
	f.worded(f.text("from", &channel.From))
	f.worded(choose(f.form, "smtp.tls", &smtp.TLS, f.choices("tls", "", "starttls", "implicit", "none")))
	f.worded(f.text("smtp.tenant", &smtp.Tenant))
	f.worded(f.text("smtp.client_id", &smtp.ClientID))
}

// recipients splits at commas, and at the semicolons that Outlook uses, but not within a quoted name.
func recipients(text string) (list []string) {
	quoted := false
	for _, part := range strings.FieldsFunc(text, func(c rune) bool {
		quoted = quoted != (c == '"')
		return !quoted && (c == ',' || c == ';')
	}) {
		if _, err := mail.ParseAddress(part); err != nil && strings.Count(part, "@") > 1 {
			list = append(list, strings.Fields(part)...)
		} else if tidy(part) != "" {
			list = append(list, tidy(part))
		}
	}
	return list
}

func (f *connectionForm) describeRoute(alerts *connect.Route) {
	const none = "none"
	f.part("route")
	wanted := cmp.Or(alerts.Severity, notify.Warning)
	if alerts.ReportsOnly {
		wanted = none
	}
	f.worded(choose(f.form, "route.severity", &wanted, f.choices("alerts", string(notify.Warning), string(notify.Critical), none)))
	alerts.ReportsOnly, alerts.Severity = wanted == none, ""
	if wanted == notify.Critical {
		alerts.Severity = wanted
	}
	days := strconv.Itoa(alerts.RemindDays)
	f.worded(choose(f.form, "route.remind_days", &days, f.choices("remind", "0", "1", "3", "7")))
	alerts.RemindDays, _ = strconv.Atoi(days) // what is no number reminds never

	// With one of a kind there is nothing to choose from.
	narrow := func(name string, values *[]string, choices []choice) {
		if len(choices) > 1 || len(*values) > 0 {
			f.worded(f.chooseSome(name, values, withChosen(choices, *values))).hinted(f.word("none_ticked"))
		}
	}
	narrow("route.scorecards", &alerts.Scorecards, scorecardChoices(f.request))
	narrow("route.entities", &alerts.Entities, entityChoices(f.request, ""))
	narrow("route.owners", &alerts.Owners, alertOwnerChoices(f.request))
}

func alertOwnerChoices(r *route.Request) []choice {
	var owners []string
	for _, scorer := range r.View.Scorecards() {
		card := scorer.Definition()
		owners = append(owners, card.Owner)
		for _, perspective := range card.Perspectives {
			for _, objective := range perspective.Objectives {
				owners = append(owners, objective.Owner)
				for _, measure := range objective.Measures {
					owners = append(owners, measure.Owner)
				}
			}
		}
		for _, rule := range card.Rules {
			owners = append(owners, rule.Owner)
		}
	}
	slices.Sort(owners)
	return withChosen(nil, slices.DeleteFunc(slices.Compact(owners), func(owner string) bool { return owner == "" }))
}
