package service

import (
	"cmp"
	"context"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/notify"
	alertstore "github.com/bellwether-bsc/bellwether/notify/store"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

// DeliveryQuery picks deliveries. Empty fields match all.
type DeliveryQuery struct {
	State   notify.DeliveryState
	Channel string
}

// Deliveries lists deliveries, the newest first.
func (a *Actor) Deliveries(ctx context.Context, query DeliveryQuery, page database.Page) (database.List[notify.Delivery], error) {
	err := cmp.Or(a.Authorize(auth.Editor), checkChoice("state", query.State, notify.Pending, notify.Sent, notify.Failed, notify.Dismissed))
	if err != nil {
		return database.List[notify.Delivery]{}, err
	}
	return a.service.alerts.Deliveries(ctx, alertstore.DeliveryFilter{State: query.State, Channel: query.Channel, Entities: a.Principal.Entities}, page)
}

// Delivery finds a delivery with its message.
func (a *Actor) Delivery(ctx context.Context, id int64) (notify.Delivery, notify.Message, error) {
	if err := a.Authorize(auth.Editor); err != nil {
		return notify.Delivery{}, notify.Message{}, err
	}
	return a.service.alerts.Delivery(ctx, id, a.Principal.Entities)
}

// Carriage is how a delivery's channel treats messages now.
type Carriage struct {
	Quiet    bool // its quiet hours hold them back
	Recorded bool // it only keeps them, and sends nothing
}

// CarriageOf tells why a delivery that the actor has been given may not have arrived.
func (a *Actor) CarriageOf(delivery notify.Delivery) Carriage {
	policy := a.service.alerts.Policy()
	channel, _ := policy.Channel(delivery.Channel) // one that is gone is neither
	return Carriage{Quiet: policy.IsQuiet(channel, time.Now()), Recorded: channel.Sender == notify.Sender(notify.Recorder{})}
}

// RetryDelivery tries a failed delivery again.
func (a *Actor) RetryDelivery(ctx context.Context, id int64) (notify.Delivery, error) {
	return a.handleDelivery(ctx, "delivery.retry", id, a.service.alerts.Retry)
}

// DismissDelivery gives a failed delivery up.
func (a *Actor) DismissDelivery(ctx context.Context, id int64) (notify.Delivery, error) {
	return a.handleDelivery(ctx, "delivery.dismiss", id, a.service.alerts.Dismiss)
}

func (a *Actor) handleDelivery(ctx context.Context, action string, id int64, act func(context.Context, int64, []string) (notify.Delivery, error)) (notify.Delivery, error) {
	if err := a.Authorize(auth.Editor); err != nil {
		return notify.Delivery{}, err
	}
	delivery, err := act(ctx, id, a.Principal.Entities)
	if err == nil {
		a.audit(ctx, action, strconv.FormatInt(id, 10))
	}
	return delivery, err
}

// Backlog counts what has not reached a channel.
type Backlog = alertstore.Backlog

// Backlogs returns each channel's backlog, by its key.
func (a *Actor) Backlogs(ctx context.Context) (map[string]Backlog, error) {
	if err := a.AuthorizeAll(auth.Viewer); err != nil {
		return nil, err
	}
	return a.service.alerts.Backlogs(ctx)
}

// ChannelStatus is a channel and how it is doing.
type ChannelStatus struct {
	notify.Channel
	Backlog
	// Untold counts the firing alerts that it has not heard of.
	Untold int
}

// Channels lists the channels in force: the file's in its order, and then those entered.
func (a *Actor) Channels(ctx context.Context) ([]ChannelStatus, error) {
	if err := a.AuthorizeAll(auth.Admin); err != nil {
		return nil, err
	}
	untold, err := a.service.alerts.Untold(ctx)
	if err != nil {
		return nil, err
	}
	backlogs, err := a.Backlogs(ctx)
	policy := a.service.alerts.Policy()
	return each(policy.Channels, func(c notify.Channel) ChannelStatus {
		return ChannelStatus{c, backlogs[c.Key], untold[c.Key]}
	}), err
}

// TestChannel sends a test now. The delivery's state says whether it arrived.
func (a *Actor) TestChannel(ctx context.Context, key string) (notify.Delivery, error) {
	if err := a.AuthorizeAll(auth.Admin); err != nil {
		return notify.Delivery{}, err
	}
	delivery, err := a.service.alerts.Test(ctx, key)
	if err == nil {
		a.audit(ctx, "channel.test", key)
	}
	return delivery, err
}

// Attempt is one try at sending a message.
type Attempt = alertstore.Attempt

// OnAttempt has the function told of every try, for the server's own metrics.
func (s *Service) OnAttempt(observe func(Attempt)) { s.alerts.OnAttempt(observe) }
