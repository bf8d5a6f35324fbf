package store

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/riverqueue/river"
	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/jobs"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/notify"
)

const (
	sendTimeout = 20 * time.Second
	// lease is how long an attempt may take before its process is taken for dead.
	lease         = 2 * sendTimeout
	sweepInterval = 5 * time.Second
	// strangerPatience lets a replica with a newer configuration serve a channel that this one lacks.
	strangerPatience = 5 * time.Minute
)

// round is the job that sends what is due on one channel. Any number may run at once:
// only the first pending delivery can be claimed, which keeps the channel in order.
type round struct {
	Channel string `json:"channel"`
	Refresh bool   `json:"refresh,omitempty"` // then send a mirror its snapshot
}

func (round) Kind() string { return "deliver" }

// InsertOpts asks for no retries, because the sweep makes a new job while anything is due.
func (round) InsertOpts() river.InsertOpts {
	return river.InsertOpts{Queue: jobs.Deliveries, MaxAttempts: 1}
}

type courier struct {
	river.WorkerDefaults[round]
	store *Store
}

// Timeout is none: each attempt has its own.
func (*courier) Timeout(*river.Job[round]) time.Duration { return -1 }

func (c *courier) Work(ctx context.Context, job *river.Job[round]) error {
	if job.Args.Refresh {
		return c.store.refresh(ctx, job.Args.Channel)
	}
	wait, err := c.store.drain(ctx, job.Args.Channel)
	if err == nil && wait > 0 && wait < sweepInterval {
		return river.JobSnooze(wait)
	}
	return err
}

// sweep calls the courier for every channel whose first delivery is due. That is how a
// back-off ends, and how deliveries go on after a crash or a restore.
func (s *Store) sweep(ctx context.Context) error {
	if _, err := s.CurrentPolicy(ctx); err != nil {
		return err
	}
	db := s.db.Gorm(ctx)
	firsts := db.Model(&deliveryRow{}).Select("MIN(id)").Where("state = ?", notify.Pending).Group("channel")
	var channels []string
	if err := db.Model(&deliveryRow{}).Where("id IN (?) AND next_attempt_at <= ?", firsts, s.now()).Pluck("channel", &channels).Error; err != nil {
		return err
	}
	for _, key := range channels {
		if s.isQuiet(key) {
			continue
		}
		if _, err := s.queue.Insert(ctx, round{Channel: key}, nil); err != nil {
			return err
		}
	}
	return nil
}

func (s *Store) isQuiet(key string) bool {
	policy := s.Policy()
	channel, _ := policy.Channel(key)
	return policy.IsQuiet(channel, s.now())
}

// drain sends a channel's deliveries in order until none is due. If an attempt of
// its own failed, or the receiver needs a rest, it returns how long the next must wait.
func (s *Store) drain(ctx context.Context, key string) (time.Duration, error) {
	for !s.isQuiet(key) && !s.queue.Stopping() {
		row, found, err := firstPending(s.db.Gorm(ctx), key)
		if err != nil || !found || row.NextAttemptAt.Time.After(s.now()) {
			return 0, err
		}
		if _, err := s.CurrentPolicy(ctx); err != nil {
			return 0, err
		}
		if rest, err := s.rest(ctx, key); err != nil || rest > 0 {
			return rest, err
		}
		after, attempted, err := s.attempt(ctx, row)
		if err != nil || !attempted {
			return 0, err
		}
		if after.State == notify.Pending {
			return after.NextAttemptAt.Sub(s.now()), nil
		}
	}
	return 0, nil
}

func firstPending(query *gorm.DB, channel string) (deliveryRow, bool, error) {
	var row deliveryRow
	result := query.Where("state = ? AND channel = ?", notify.Pending, channel).Order("id").Limit(1).Find(&row)
	return row, result.RowsAffected > 0, result.Error
}

// attempt claims a delivery, sends it and records the outcome, unless someone else has it.
func (s *Store) attempt(ctx context.Context, row deliveryRow) (after notify.Delivery, attempted bool, err error) {
	// The lease keeps other processes off. This keeps our own off too when recording outlasts it.
	if _, busy := s.sending.LoadOrStore(row.ID, true); busy {
		return after, false, nil
	}
	defer s.sending.Delete(row.ID)
	msg, err := takeMessage(s.db.Gorm(ctx), row.ID)
	if err != nil {
		return after, false, err
	}
	if claimed, err := s.claim(ctx, &row); err != nil || !claimed {
		return after, false, err
	}
	started := time.Now()
	var failure error
	channel, ok := s.Policy().Channel(row.Channel)
	if ok {
		failure = send(ctx, channel, msg)
	} else {
		failure = &notify.SendError{
			Err:       message.New("problem.channel_no_longer_configuration"),
			Permanent: s.now().Sub(row.CreatedAt) > strangerPatience,
		}
	}
	after = row.delivery().After(failure, s.now(), rand.Float64())
	s.report(ctx, after, time.Since(started))
	err = s.record(ctx, row.with(after))
	if advice, ok := errors.AsType[*notify.SendError](failure); ok && advice.SignIn && err == nil {
		err = s.tellOfRefusal(ctx, channel, after)
	}
	return after, true, err
}

// claim counts an attempt and takes the lease, unless the row has changed since it was read.
func (s *Store) claim(ctx context.Context, row *deliveryRow) (claimed bool, err error) {
	err = s.db.Transact(ctx, func(tx *database.Tx) error {
		now := s.now()
		result := tx.Exec("UPDATE deliveries SET attempts = attempts + 1, next_attempt_at = ? WHERE id = ? AND attempts = ? AND state = ? AND next_attempt_at <= ?",
			now.Add(lease), row.ID, row.Attempts, notify.Pending, now)
		claimed = result.RowsAffected > 0
		return result.Error
	})
	row.Attempts++
	return claimed, err
}

func send(ctx context.Context, channel notify.Channel, msg notify.Message) (err error) {
	ctx, cancel := context.WithTimeout(ctx, sendTimeout)
	defer cancel()
	defer func() {
		// A message that cannot be rendered must not stand in front of all the others for ever.
		if cause := recover(); cause != nil {
			err = &notify.SendError{Err: fmt.Errorf("a fault in Bellwether: %v", cause), Permanent: true}
		}
	}()
	return channel.Sender.Send(ctx, msg)
}

func (s *Store) report(ctx context.Context, d notify.Delivery, took time.Duration) {
	switch d.State {
	case notify.Sent:
		s.log.InfoContext(ctx, "message sent", "channel", d.Channel, "delivery", d.ID)
	case notify.Pending:
		s.log.WarnContext(ctx, "message not sent yet", "channel", d.Channel, "delivery", d.ID, "attempts", d.Attempts, "error", d.Error)
	case notify.Failed:
		s.log.ErrorContext(ctx, "message given up", "channel", d.Channel, "delivery", d.ID, "attempts", d.Attempts, "error", d.Error)
	}
	if observe := s.onAttempt.Load(); observe != nil {
		(*observe)(Attempt{Channel: d.Channel, State: d.State, Took: took})
	}
}

// record stores an attempt's outcome. To forget it would mean sending the message again,
// so it outwaits an outage of the database, and has a last try even during a shutdown.
func (s *Store) record(ctx context.Context, row deliveryRow) error {
	for tries := 1; ; tries++ {
		isLast := ctx.Err() != nil
		err := s.recordOnce(context.WithoutCancel(ctx), row)
		if err == nil || isLast {
			return err
		}
		if tries == 1 {
			s.log.WarnContext(ctx, "an attempt cannot be recorded yet", "delivery", row.ID, "error", err)
		}
		select {
		case <-ctx.Done():
		case <-time.After(250 * time.Millisecond):
		}
	}
}

func (s *Store) recordOnce(ctx context.Context, row deliveryRow) error {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	return s.db.Transact(ctx, func(tx *database.Tx) error {
		query := tx.Select("state", "error", "cause", "next_attempt_at", "failing_since", "finished_at")
		if row.State != notify.Sent {
			// A failure counts only if nobody has taken over meanwhile. Success always does.
			return query.Where("attempts = ? AND state = ?", row.Attempts, notify.Pending).Updates(&row).Error
		}
		if err := query.Updates(&row).Error; err != nil {
			return err
		}
		return dropAttachments(tx, row.ID)
	})
}
