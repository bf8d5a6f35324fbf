package store

import (
	"context"
	"crypto/rand"
	"fmt"
	"time"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/notify"
)

// DeliveryFilter selects deliveries. An empty field selects all.
type DeliveryFilter struct {
	Channel  string
	State    notify.DeliveryState
	Entities []string // the reader's, who must be allowed all that a message tells of
}

// Deliveries lists deliveries, the newest first.
func (s *Store) Deliveries(ctx context.Context, filter DeliveryFilter, page database.Page) (database.List[notify.Delivery], error) {
	query := s.db.Gorm(ctx).Model(&deliveryRow{}).Where(&deliveryRow{Channel: filter.Channel, State: filter.State})
	query, err := visible(query, filter.Entities)
	if err != nil {
		return database.List[notify.Delivery]{}, err
	}
	return database.FindAs(query.Order("id DESC"), page, deliveryRow.delivery)
}

// Delivery returns one delivery and its message, without attachments.
func (s *Store) Delivery(ctx context.Context, id int64, entities []string) (notify.Delivery, notify.Message, error) {
	row, err := takeDelivery(s.db.Gorm(ctx), id, entities)
	if err != nil {
		return notify.Delivery{}, notify.Message{}, err
	}
	message, err := takeMessage(s.db.Gorm(ctx).Omit("attachments"), id)
	return row.delivery(), message, err
}

func takeDelivery(query *gorm.DB, id int64, entities []string) (deliveryRow, error) {
	row, err := database.Take[deliveryRow](query.Where("id = ?", id), "delivery", id)
	if err == nil && !admits(row.Audience, entities) {
		return deliveryRow{}, database.NotFound("delivery", id)
	}
	return row, err
}

func takeMessage(query *gorm.DB, id int64) (notify.Message, error) {
	row, err := database.Take[messageRow](query.Where("delivery_id = ?", id), "delivery", id)
	row.Message.Attachments = row.Attachments
	return row.Message, err
}

// Backlog is what has not reached a channel.
type Backlog struct {
	Pending, Failed int
	// Quiet says that the channel is in its quiet hours, so messages are meant to wait.
	Quiet bool `json:"-"`
}

// Backlogs counts the deliveries that are not sent, for every channel in force and any other that has some.
func (s *Store) Backlogs(ctx context.Context) (map[string]Backlog, error) {
	var groups []struct {
		Channel         string
		Pending, Failed int
	}
	err := s.db.Gorm(ctx).Model(&deliveryRow{}).
		Select("channel, COUNT(*) FILTER (WHERE state = 'pending') AS pending, COUNT(*) FILTER (WHERE state = 'failed') AS failed").
		Where("state IN ('pending', 'failed')").Group("channel").Scan(&groups).Error
	backlogs := map[string]Backlog{}
	for _, channel := range s.Policy().Channels {
		backlogs[channel.Key] = Backlog{Quiet: s.isQuiet(channel.Key)}
	}
	for _, group := range groups {
		backlogs[group.Channel] = Backlog{Pending: group.Pending, Failed: group.Failed, Quiet: backlogs[group.Channel].Quiet}
	}
	return backlogs, err
}

// Retry puts a failed delivery back in its channel's line.
func (s *Store) Retry(ctx context.Context, id int64, entities []string) (notify.Delivery, error) {
	return s.handleFailed(ctx, id, entities, func(w *writer, d *notify.Delivery) error {
		d.State, d.NextAttemptAt, d.FailingSince, d.FinishedAt = notify.Pending, w.now, time.Time{}, time.Time{}
		return w.callCourier(d.Channel)
	})
}

// Dismiss gives a failed delivery up for good, so that it is no longer counted as unsent.
func (s *Store) Dismiss(ctx context.Context, id int64, entities []string) (notify.Delivery, error) {
	return s.handleFailed(ctx, id, entities, func(w *writer, d *notify.Delivery) error {
		d.State = notify.Dismissed
		return dropAttachments(w.tx, id)
	})
}

func (s *Store) handleFailed(ctx context.Context, id int64, entities []string, change func(*writer, *notify.Delivery) error) (d notify.Delivery, err error) {
	err = s.write(ctx, func(w *writer) error {
		row, err := takeDelivery(w.tx.DB, id, entities)
		if err != nil {
			return err
		}
		if d = row.delivery(); d.State != notify.Failed {
			return &notify.RefusedError{Reason: "alerts.refused.not_failed", Conflict: true}
		}
		if err := change(w, &d); err != nil {
			return err
		}
		return w.tx.Save(new(row.with(d))).Error
	})
	return d, err
}

func dropAttachments(tx *database.Tx, id int64) error {
	return tx.Exec("UPDATE delivery_messages SET attachments = NULL WHERE delivery_id = ? AND attachments IS NOT NULL", id).Error
}

// Test sends a test message now, ahead of the channel's line and in spite of quiet hours.
// It is tried once. The delivery, not the error, says how that went.
func (s *Store) Test(ctx context.Context, key string) (notify.Delivery, error) {
	policy, err := s.CurrentPolicy(ctx)
	if err != nil {
		return notify.Delivery{}, err
	}
	channel, ok := policy.Channel(key)
	if !ok {
		return notify.Delivery{}, database.NotFound("channel", key)
	}
	message := s.testMessage(channel)
	row := deliveryRow{Channel: key, Audience: unlimited, Subject: message.Subject, CreatedAt: message.At, Attempts: 1}
	failure := send(ctx, channel, message)
	if failure != nil {
		failure = &notify.SendError{Err: failure, Permanent: true}
	}
	row = row.with(row.delivery().After(failure, s.now(), 0))
	err = s.db.Transact(ctx, func(tx *database.Tx) error { return insertDelivery(tx, &row, message) })
	return row.delivery(), err
}

// SendReport queues a report for each of its channels that has not had it.
func (s *Store) SendReport(ctx context.Context, report notify.Report) error {
	if report.Key == "" {
		return fmt.Errorf("the report for %v has no key", report.Channels)
	}
	policy, err := s.CurrentPolicy(ctx)
	if err != nil {
		return err
	}
	channels, err := awaiting(s.db.Gorm(ctx), policy, report)
	if err != nil || len(channels) == 0 {
		return err
	}
	contents := map[locale.Language]notify.ReportContent{} // slow to write, so before the lock
	for _, channel := range channels {
		if _, written := contents[channel.Language]; !written {
			if contents[channel.Language], err = report.Write(channel.Language); err != nil {
				return err
			}
		}
	}
	return s.write(ctx, func(w *writer) error {
		for _, channel := range channels {
			if has, err := hasReport(w.tx.DB, report.Key, channel.Key); err != nil {
				return err
			} else if has {
				continue
			}
			message := w.policy.ReportMessage(channel, rand.Text(), report.Link, contents[channel.Language], w.now)
			if err := w.enqueue(deliveryRow{Channel: channel.Key, ReportKey: report.Key, Audience: audience(report.Entities)}, message); err != nil {
				return err
			}
		}
		return nil
	})
}

func awaiting(query *gorm.DB, policy *notify.Policy, report notify.Report) ([]notify.Channel, error) {
	var channels []notify.Channel
	for _, key := range report.Channels {
		channel, ok := policy.Channel(key)
		if !ok || channel.Mirror {
			return nil, database.NotFound("channel for reports", key)
		}
		has, err := hasReport(query, report.Key, key)
		if err != nil {
			return nil, err
		}
		if !has {
			channels = append(channels, channel)
		}
	}
	return channels, nil
}

func hasReport(query *gorm.DB, key, channel string) (bool, error) {
	var count int64
	// The last condition is that of the index.
	err := query.Model(&deliveryRow{}).Where("report_key = ? AND channel = ? AND report_key <> ''", key, channel).Count(&count).Error
	return count > 0, err
}

// enqueue adds a message to the end of the row's channel's line.
func (w *writer) enqueue(row deliveryRow, message notify.Message) error {
	row.Subject, row.State, row.CreatedAt, row.NextAttemptAt = message.Subject, notify.Pending, w.now, nullable(w.now)
	if err := insertDelivery(w.tx, &row, message); err != nil {
		return err
	}
	return w.callCourier(row.Channel)
}

func (w *writer) callCourier(channel string) error {
	w.queued = true
	_, err := w.queue.InsertTx(w.tx, round{Channel: channel}, nil)
	return err
}

func insertDelivery(tx *database.Tx, row *deliveryRow, message notify.Message) error {
	if err := tx.Create(row).Error; err != nil {
		return err
	}
	return tx.Create(&messageRow{DeliveryID: row.ID, Message: message, Attachments: message.Attachments}).Error
}
