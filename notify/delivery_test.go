package notify_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv/sample"
	"github.com/bellwether-bsc/bellwether/notify"
)

func TestAfterAnAttempt(t *testing.T) {
	now, down := sample.Start(), errors.New("down")
	for name, c := range map[string]struct {
		attempts int
		failing  time.Duration
		err      error
		jitter   float64
		state    notify.DeliveryState
		wait     time.Duration
	}{
		"sent":                  {attempts: 3, failing: time.Hour, state: notify.Sent},
		"first failure":         {attempts: 1, err: down, state: notify.Pending, wait: time.Second},
		"most jitter":           {attempts: 1, err: down, jitter: 1, state: notify.Pending, wait: 2 * time.Second},
		"doubling":              {attempts: 4, err: down, jitter: 1, state: notify.Pending, wait: 16 * time.Second},
		"capped":                {attempts: 4000, err: down, jitter: 1, state: notify.Pending, wait: time.Minute},
		"asked to wait":         {attempts: 1, err: &notify.SendError{Err: down, RetryAfter: time.Hour}, state: notify.Pending, wait: time.Hour},
		"asked to wait forever": {attempts: 1, err: &notify.SendError{Err: down, RetryAfter: 999 * day}, state: notify.Pending, wait: day},
		"permanent":             {attempts: 1, err: fmt.Errorf("x: %w", &notify.SendError{Err: down, Permanent: true}), state: notify.Failed},
		"given up":              {attempts: 4000, failing: 3 * day, err: down, state: notify.Failed},
	} {
		d := notify.Delivery{State: notify.Pending, Attempts: c.attempts, Error: "earlier", FailingSince: now.Add(-c.failing)}.After(c.err, now, c.jitter)
		if d.State != c.state || max(d.NextAttemptAt.Sub(now), 0) != c.wait || (d.Error == "") != (c.err == nil) {
			t.Errorf("%s: got %+v", name, d)
		}
	}
}
