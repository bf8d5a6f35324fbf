package api

import (
	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func connectionRoutes(a *registry) {
	op := func(id, method, path, summary string) operation {
		return operation{ID: id, Method: method, Path: path, Role: auth.Admin, AllEntities: true, Tag: "Connections", Summary: summary}
	}
	handle(a, op("listConnections", fiber.MethodGet, "/connections", "List the channels, sources and reports that were entered, without their secrets"), listConnections)
	handle(a, op("tell", fiber.MethodPost, "/connections", "Test and add channels, send them what is firing, and turn the inbox on; each part says how it went"), tell)
	handle(a, op("putChannel", fiber.MethodPut, "/channels/{key}", "Create or replace a Slack, Teams or email channel"), putChannel)
	handle(a, op("deleteChannel", fiber.MethodDelete, "/channels/{key}", "Delete a channel"), deleteConnection(connect.Channels))
	handle(a, op("sendFiring", fiber.MethodPost, "/channels/{key}/firing", "Send a channel the firing alerts that it has not heard of"), sendFiring)
	handle(a, op("putSource", fiber.MethodPut, "/sources/{key}", "Create or replace an inbox, a link to a file, an accounting system or a bank's rates"), putSource)
	handle(a, op("deleteSource", fiber.MethodDelete, "/sources/{key}", "Delete a source; its figures stay"), deleteConnection(connect.Sources))
	handle(a, op("putScheduledReport", fiber.MethodPut, "/scheduled-reports/{key}", "Create or replace a scheduled report"), putScheduledReport)
	handle(a, op("deleteScheduledReport", fiber.MethodDelete, "/scheduled-reports/{key}", "Delete a scheduled report"), deleteConnection(connect.Reports))
}

func listConnections(r *route.Request, _ none) (connect.Entered, error) {
	set, err := r.Connections(r.Context())
	if err != nil {
		return connect.Entered{}, err
	}
	return set.Entered, nil
}

type toldParts struct {
	Parts []service.Told `json:"parts"`
}

func tell(r *route.Request, in struct{ Body service.Telling }) (toldParts, error) {
	parts, err := r.Tell(r.Context(), in.Body)
	return toldParts{parts}, err
}

type channelOrder struct {
	byChannel
	Test       bool `query:"test" doc:"Send a test first, and save only if it arrives."`
	SendFiring bool `query:"send_firing" doc:"Then send the alerts that are already firing."`
	Body       connect.Channel
}

type sentAlerts struct {
	Alerts int `json:"alerts"`
}

func putChannel(r *route.Request, in channelOrder) (sentAlerts, error) {
	count, err := r.SaveChannel(r.Context(), in.Key, in.Body, service.ChannelOrder{Test: in.Test, SendFiring: in.SendFiring})
	return sentAlerts{count}, err
}

func sendFiring(r *route.Request, in byChannel) (sentAlerts, error) {
	count, err := r.SendFiring(r.Context(), in.Key)
	return sentAlerts{count}, err
}

type sourceOrder struct {
	bySource
	Body connect.Source
}

func putSource(r *route.Request, in sourceOrder) (noContent, error) {
	return noContent{}, r.SaveSource(r.Context(), in.Key, in.Body)
}

type scheduledReportOrder struct {
	byKey
	Body connect.Report
}

func putScheduledReport(r *route.Request, in scheduledReportOrder) (noContent, error) {
	return noContent{}, r.SaveScheduledReport(r.Context(), in.Key, in.Body)
}

func deleteConnection(kind connect.Kind) func(*route.Request, byKey) (noContent, error) {
	return func(r *route.Request, in byKey) (noContent, error) {
		return noContent{}, r.DeleteConnection(r.Context(), kind, in.Key)
	}
}
