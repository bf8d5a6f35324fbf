package api

import (
	"time"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func alertOperation(id, method, path string, role auth.Role, summary string) operation {
	return operation{ID: id, Method: method, Path: path, Role: role, Tag: "Alerts", Summary: summary}
}

func alertRoutes(a *registry) {
	op := alertOperation
	handle(a, op("listAlerts", fiber.MethodGet, "/alerts", auth.Viewer, "List alerts: the firing ones first, then the newest"), listAlerts)
	handle(a, op("getAlert", fiber.MethodGet, "/alerts/{id}", auth.Viewer, "Get an alert"), getAlert)
	handle(a, op("listAlertEvents", fiber.MethodGet, "/alerts/{id}/events", auth.Viewer, "Read an alert's history, the newest first"), listAlertEvents)
	handle(a, op("acknowledgeAlert", fiber.MethodPost, "/alerts/{id}/acknowledge", auth.Editor, "Take an alert on, which stops reminders and escalation"), acknowledgeAlert)
	handle(a, op("silenceAlert", fiber.MethodPost, "/alerts/{id}/silence", auth.Editor, "Hold back an alert's messages until a date"), silenceAlert)
	handle(a, op("unsilenceAlert", fiber.MethodDelete, "/alerts/{id}/silence", auth.Editor, "Lift a silence"), unsilenceAlert)
	handle(a, op("withdrawAlert", fiber.MethodPost, "/alerts/{id}/withdraw", auth.Editor, "Close an alert whose figures are gone"), withdrawAlert)
	deliveryRoutes(a)
}

type alert struct {
	ID int64 `json:"id"`
	notify.Identity
	Perspective string          `json:"perspective,omitempty"`
	Owner       string          `json:"owner,omitempty"`
	Period      string          `json:"period,omitempty"`
	Severity    notify.Severity `json:"severity"`
	State       notify.State    `json:"state"`
	notify.Wording
	FiredAt        time.Time `json:"fired_at"`
	EndedAt        time.Time `json:"ended_at,omitzero"`
	AcknowledgedBy string    `json:"acknowledged_by,omitempty"`
	SilencedUntil  time.Time `json:"silenced_until,omitzero"`
	MissingSince   time.Time `json:"missing_since,omitzero"`
}

// alertLanguage is that of an alert's wording.
func alertLanguage(r *route.Request) locale.Language {
	r.Vary(fiber.HeaderAcceptLanguage)
	return locale.Match(r.Get(fiber.HeaderAcceptLanguage))
}

func alertIn(l locale.Language, a notify.Alert) alert {
	if !a.Silenced(time.Now()) {
		a.SilencedUntil = time.Time{}
	}
	return alert{
		ID: a.ID, Identity: a.Identity, Perspective: a.Perspective, Owner: a.Owner, Period: a.Period,
		Severity: a.Severity, State: a.State, Wording: a.Current(l), FiredAt: a.FiredAt, EndedAt: a.EndedAt,
		AcknowledgedBy: a.AcknowledgedBy, SilencedUntil: a.SilencedUntil, MissingSince: a.MissingSince,
	}
}

type alertQuery struct {
	State     notify.State    `query:"state" doc:"firing, resolved or closed."`
	Severity  notify.Severity `query:"severity" doc:"warning or critical."`
	Kind      notify.Kind     `query:"kind" doc:"target, overdue, source, restatement, distress, outlook, rule, cash or forecast."`
	Scorecard string          `query:"scorecard"`
	Measure   string          `query:"measure"`
	Entity    string          `query:"entity"`
	paging
}

type alertList struct {
	Alerts []alert `json:"alerts"`
	Total  int     `json:"total"`
}

func listAlerts(r *route.Request, in alertQuery) (alertList, error) {
	list, err := r.Alerts(r.Context(), service.AlertQuery{
		Identity: notify.Identity{Kind: in.Kind, Scorecard: in.Scorecard, Measure: in.Measure, Entity: in.Entity},
		State:    in.State, Severity: in.Severity,
	}, in.page())
	l := alertLanguage(r)
	return alertList{each(list.Items, func(a notify.Alert) alert { return alertIn(l, a) }), list.Total}, err
}

type byAlert struct {
	ID int64 `path:"id"`
}

func getAlert(r *route.Request, in byAlert) (alert, error) {
	found, err := r.Alert(r.Context(), in.ID)
	return alertIn(alertLanguage(r), found), err
}

type alertEvent struct {
	At       time.Time       `json:"at"`
	Change   notify.Change   `json:"change"`
	Severity notify.Severity `json:"severity"`
	Period   string          `json:"period,omitempty"`
	notify.Wording
	By      string    `json:"by,omitempty"`
	Comment string    `json:"comment,omitempty"`
	Until   time.Time `json:"until,omitzero"`
}

type alertEventList struct {
	Events []alertEvent `json:"events"`
	Total  int          `json:"total"`
}

type alertEventQuery struct {
	byAlert
	paging
}

func listAlertEvents(r *route.Request, in alertEventQuery) (alertEventList, error) {
	list, err := r.AlertEvents(r.Context(), in.ID, in.page())
	l := alertLanguage(r)
	return alertEventList{each(list.Items, func(e notify.Event) alertEvent {
		return alertEvent{At: e.At, Change: e.Change, Severity: e.Severity, Period: e.Period, Wording: e.In(l), By: e.By, Comment: e.Comment, Until: e.Until}
	}), list.Total}, err
}

type alertComment struct {
	Comment string `json:"comment,omitempty"`
}

type commentOnAlert struct {
	byAlert
	Body alertComment
}

func acknowledgeAlert(r *route.Request, in commentOnAlert) (alert, error) {
	a, err := r.AcknowledgeAlert(r.Context(), in.ID, in.Body.Comment)
	return alertIn(alertLanguage(r), a), err
}

func withdrawAlert(r *route.Request, in commentOnAlert) (alert, error) {
	a, err := r.WithdrawAlert(r.Context(), in.ID, in.Body.Comment)
	return alertIn(alertLanguage(r), a), err
}

type alertSilence struct {
	Until string `json:"until" jsonschema_description:"A time as in RFC 3339, or a date, which means the start of that day in the server's time zone."`
	alertComment
}

type silenceOfAlert struct {
	byAlert
	Body alertSilence
}

func silenceAlert(r *route.Request, in silenceOfAlert) (alert, error) {
	a, err := r.SilenceAlert(r.Context(), in.ID, in.Body.Comment, in.Body.Until)
	return alertIn(alertLanguage(r), a), err
}

func unsilenceAlert(r *route.Request, in byAlert) (alert, error) {
	a, err := r.UnsilenceAlert(r.Context(), in.ID, "")
	return alertIn(alertLanguage(r), a), err
}
