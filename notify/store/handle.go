package store

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/notify"
)

// Acknowledge records that someone has taken an alert on.
func (s *Store) Acknowledge(ctx context.Context, id int64, entities []string, h notify.Handling) (notify.Alert, error) {
	return s.handle(ctx, id, entities, func(a notify.Alert, _ time.Time) (notify.Update, error) { return a.Acknowledge(h) })
}

// Silence keeps an alert quiet until then. The zero time lifts a silence.
func (s *Store) Silence(ctx context.Context, id int64, entities []string, h notify.Handling, until time.Time) (notify.Alert, error) {
	return s.handle(ctx, id, entities, func(a notify.Alert, now time.Time) (notify.Update, error) { return a.Silence(h, until, now) })
}

// Withdraw closes an alert whose figures are gone.
func (s *Store) Withdraw(ctx context.Context, id int64, entities []string, h notify.Handling) (notify.Alert, error) {
	return s.handle(ctx, id, entities, func(a notify.Alert, now time.Time) (notify.Update, error) { return a.Withdraw(h, now) })
}

func (s *Store) handle(ctx context.Context, id int64, entities []string, step func(notify.Alert, time.Time) (notify.Update, error)) (notify.Alert, error) {
	var update notify.Update
	err := s.write(ctx, func(w *writer) error {
		alert, err := takeAlert(w.tx.DB, id, entities)
		if err != nil {
			return err
		}
		if update, err = step(alert, w.now); err != nil {
			return err
		}
		return w.apply([]notify.Update{update})
	})
	return update.Alert, err
}

// Tick does what has fallen due: reminders, escalations, the ends of silences, alerts that
// waited in vain for their figures, and a fresh snapshot for each mirror. It may be called
// at any time on any replica; a running queue calls it every minute.
func (s *Store) Tick(ctx context.Context) error {
	// Nearly always nothing is due, and finding that out needs no lock.
	updates, err := due(s.db.Gorm(ctx), s.Policy(), s.now())
	if err == nil && len(updates) > 0 {
		err = s.write(ctx, func(w *writer) error {
			if updates, err = due(w.tx.DB, w.policy, w.now); err != nil {
				return err
			}
			return w.apply(updates)
		})
	}
	if err != nil {
		return err
	}
	return s.refreshMirrors(ctx)
}

func due(query *gorm.DB, policy *notify.Policy, now time.Time) ([]notify.Update, error) {
	condition := "silenced_until <= ? OR missing_since <= ?"
	if policy.FollowsUp() {
		condition += " OR unhandled_since IS NOT NULL"
	}
	alerts, err := findFiring(query.Where(condition, now, now.Add(-notify.FallbackAfter)))
	return policy.Tick(alerts, now), err
}
