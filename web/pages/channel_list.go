package pages

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type channelListing struct {
	Enabled  bool
	Channels []channelEntry
	Reports  settingsList
}

type channelEntry struct {
	service.ChannelStatus
	connect.State
	// Edit is empty for a channel of the file.
	Edit, Destination, Route string
	// Trouble is why its messages do not get through.
	Trouble string
}

// Title names a user's own channel after them.
func (e channelEntry) Title() string {
	if e.OfUser() {
		return e.Owner
	}
	return e.Key
}

// OfUser reports whether the channel is a user's own.
func (e channelEntry) OfUser() bool { return connect.IsPersonal(e.Channel) }

func (s *site) listChannels(r *route.Request) error {
	set, err := r.Connections(r.Context())
	if err != nil {
		return err
	}
	channels, err := r.Channels(r.Context())
	if err != nil {
		return err
	}
	failing, err := failingDeliveries(r)
	if err != nil {
		return err
	}
	l := language(r)
	data := channelListing{Enabled: set.Entered.Enabled, Reports: scheduledReportList(r, set)}
	for _, status := range channels {
		entry := channelEntry{ChannelStatus: status}
		if i := slices.IndexFunc(failing, func(d notify.Delivery) bool { return d.Channel == status.Key }); i >= 0 {
			entry.Trouble = failing[i].ErrorIn(l).Text
		}
		if entered, ok := set.Channel(status.Key); ok && !entered.Overridden {
			entry.describe(r, entered)
		}
		data.Channels = append(data.Channels, entry)
	}
	for _, entered := range set.Entered.Channels {
		if entered.Overridden {
			entry := channelEntry{}
			entry.Channel = notify.Channel{Key: entered.Key, Type: string(entered.Type), Language: entered.Language}
			entry.describe(r, entered)
			data.Channels = append(data.Channels, entry)
		}
	}
	p := page{Template: "channels.html", Title: l.T("alerts.channels.title"), Section: "alerts", Tabs: alertTabs(r, "/channels"), Data: data}
	if data.Enabled {
		p.Actions = each(channelTypes, func(t connect.ChannelType) link {
			return link{Name: l.T("connect.new." + string(t)), URL: newConnectionURL(connect.Channels, string(t))}
		})
	}
	return s.render(r, p)
}

func (e *channelEntry) describe(r *route.Request, entered connect.EnteredChannel) {
	e.State, e.Edit, e.Destination = entered.State, connectionURL(connect.Channels, entered.Key), dotted(strings.Join(entered.To, ", "), entered.Host)
	alerts, wanted := entered.Route, "warning"
	switch {
	case alerts.ReportsOnly:
		alerts, wanted = connect.Route{}, "none"
	case alerts.Severity == notify.Critical:
		wanted = "critical"
	}
	names := slices.Concat(each(alerts.Scorecards, func(key string) string { return scorecardTitle(r, key) }),
		each(alerts.Entities, func(key string) string { return entityName(r, key) }), alerts.Owners)
	e.Route = dotted(language(r).T("connect.alerts."+wanted), strings.Join(names, ", "))
}

func scorecardTitle(r *route.Request, key string) string {
	scorer, err := r.View.Scorecard(key)
	if err != nil {
		return language(r).T("connect.gone", "Key", key)
	}
	return scorer.Definition().Title()
}

func (s *site) testChannel(r *route.Request) error {
	delivery, err := r.TestChannel(r.Context(), r.Params("key"))
	if err != nil {
		return err
	}
	return r.Redirect("/deliveries/"+strconv.FormatInt(delivery.ID, 10), http.StatusSeeOther) // which shows how it went
}

func (s *site) sendFiring(r *route.Request) error {
	count, err := r.SendFiring(r.Context(), r.Params("key"))
	if err != nil {
		return err
	}
	return s.done(r, "/channels", "connect.firing_sent", "Number", strconv.Itoa(count))
}
