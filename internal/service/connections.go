package service

import (
	"cmp"
	"context"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

// Connections returns the channels, sources and reports that were entered, with no secret.
func (a *Actor) Connections(ctx context.Context) (*connect.Set, error) {
	if err := a.AuthorizeAll(auth.Admin); err != nil {
		return nil, err
	}
	return a.service.connections.Current(ctx, a.View.Config())
}

// ChannelOrder says what else to do on saving a channel.
type ChannelOrder struct {
	// Test sends a test first, and saves the channel only if that arrives.
	Test bool
	// SendFiring then tells the channel of the alerts that are already firing.
	SendFiring bool
}

// SaveChannel creates or replaces a channel. It returns how many firing alerts were sent to it.
func (a *Actor) SaveChannel(ctx context.Context, key string, channel connect.Channel, order ChannelOrder) (int, error) {
	set, err := a.Connections(ctx)
	if err != nil {
		return 0, err
	}
	draft, err := set.DraftChannel(key, channel)
	if err != nil {
		return 0, err
	}
	old, _ := set.Channel(key)
	err = cmp.Or(checkAdded(channel.Route.Scorecards, old.Route.Scorecards, a.View.Scorecard, "route.scorecards"),
		checkAdded(channel.Route.Entities, old.Route.Entities, a.View.Entity, "route.entities"))
	if err != nil {
		return 0, err
	}
	if order.Test {
		a.audit(ctx, "channel.test", key)
		if err := a.service.alerts.Try(ctx, draft.Channel); err != nil {
			return 0, message.New("connect.test_failed", message.Cause("Cause", err))
		}
	}
	if err := a.saveConnection(ctx, draft.Draft, "channel.save", key); err != nil || !order.SendFiring {
		return 0, err
	}
	return a.SendFiring(ctx, key)
}

// SendFiring tells a channel of the firing alerts that it has not heard of, and returns how many they are.
func (a *Actor) SendFiring(ctx context.Context, key string) (int, error) {
	if err := a.AuthorizeAll(auth.Admin); err != nil {
		return 0, err
	}
	count, err := a.service.alerts.SendFiring(ctx, key)
	if err == nil && count > 0 {
		a.audit(ctx, "channel.send_firing", key)
	}
	return count, err
}

// SaveSource creates or replaces an entered source.
func (a *Actor) SaveSource(ctx context.Context, key string, source connect.Source) error {
	set, err := a.Connections(ctx)
	if err != nil {
		return err
	}
	draft, err := set.DraftSource(key, source)
	if err := cmp.Or(err, checkAdded([]string{source.Entity}, []string{""}, a.View.Entity, "entity")); err != nil {
		return err
	}
	return a.saveConnection(ctx, draft, "source.save", key)
}

// SaveScheduledReport creates or replaces a scheduled report.
func (a *Actor) SaveScheduledReport(ctx context.Context, key string, report connect.Report) error {
	set, err := a.Connections(ctx)
	if err != nil {
		return err
	}
	draft, err := set.DraftReport(key, report)
	if err := cmp.Or(err, checkAdded([]string{report.Scorecard}, nil, a.View.Scorecard, "scorecard")); err != nil {
		return err
	}
	return a.saveConnection(ctx, draft, "report.save", key)
}

func (a *Actor) saveConnection(ctx context.Context, draft connect.Draft, action, key string) error {
	err := a.service.connections.Save(ctx, draft)
	if err == nil {
		a.audit(ctx, action, key)
	}
	return err
}

// DeleteConnection removes a channel, a source or a report that was entered. A source's figures stay.
func (a *Actor) DeleteConnection(ctx context.Context, kind connect.Kind, key string) error {
	set, err := a.Connections(ctx)
	if err != nil {
		return err
	}
	if err := a.service.connections.Delete(ctx, set, kind, key); err != nil {
		return err
	}
	a.audit(ctx, string(kind)+".delete", key)
	if kind == connect.Channels && !set.InFile(kind, key) {
		return a.service.alerts.Forget(ctx, key)
	}
	return nil
}

// checkAdded refuses an unknown key, unless it was there before: what it named may have been deleted since.
func checkAdded[T any](keys, before []string, find func(string) (T, error), setting string) error {
	for _, key := range keys {
		if _, err := find(key); err != nil && !slices.Contains(before, key) {
			return message.Of(err).SettledBy(setting)
		}
	}
	return nil
}
