package notify

import (
	"context"
	"errors"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

const (
	firstWait   = 2 * time.Second
	longestWait = time.Minute // short, so that a channel that is back is soon caught up
	giveUpAfter = 72 * time.Hour
	// signInPatience outlasts the holidays of whoever can mend a password.
	signInPatience = 30 * 24 * time.Hour
	// signInWait is long, as a mailbox may be locked after many refusals.
	signInWait  = 15 * time.Minute
	longestRest = 24 * time.Hour // the most Retry-After that is believed
)

// Sender makes one attempt to hand a message to a receiver. Its errors hold no
// secret. They are worth another attempt unless they are a permanent [SendError].
type Sender interface {
	Send(ctx context.Context, msg Message) error
}

// Pacer is a Sender whose receiver may drop messages that come too fast, as a backlog would.
type Pacer interface {
	// Pace returns how many messages may be sent within any span of that length.
	Pace() (messages int, span time.Duration)
}

// Rationed is a Sender whose receiver also limits messages over a longer span than that of its pace.
type Rationed interface {
	// Ration returns how many messages may be sent within any span of that length.
	Ration() (messages int, span time.Duration)
}

// Recorder is a Sender that sends nothing: the message is read among the deliveries.
type Recorder struct{}

// Send succeeds.
func (Recorder) Send(context.Context, Message) error { return nil }

// SendError is a failure that says what to do about it.
type SendError struct {
	Err        error
	Permanent  bool          // the same attempt would fail again
	RetryAfter time.Duration // how long the receiver asked to be left alone
	// SignIn says that the channel's credentials were refused. No message can pass until someone mends them, so all wait.
	SignIn bool
}

func (e *SendError) Error() string { return e.Err.Error() }
func (e *SendError) Unwrap() error { return e.Err }

// DeliveryState is how far a message has got.
type DeliveryState string

// The states of a delivery.
const (
	Pending   DeliveryState = "pending"
	Sent      DeliveryState = "sent"
	Failed    DeliveryState = "failed"    // until someone retries or dismisses it
	Dismissed DeliveryState = "dismissed" // it failed, and is no longer wanted
)

// Delivery is one message on its way to one channel.
type Delivery struct {
	ID            int64         `json:"id"`
	Channel       string        `json:"channel"`
	Subject       string        `json:"subject"`
	State         DeliveryState `json:"state"`
	Attempts      int           `json:"attempts"`
	Error         string        `json:"error,omitempty"` // of the last attempt
	CreatedAt     time.Time     `json:"created_at"`
	NextAttemptAt time.Time     `json:"next_attempt_at,omitzero"`
	FailingSince  time.Time     `json:"failing_since,omitzero"`
	FinishedAt    time.Time     `json:"finished_at,omitzero"`
	// Cause is the message of Error. Deliveries of release 0.1.0 have none.
	Cause *message.Message `json:"-"`
}

// ErrorIn returns Error in a language.
func (d Delivery) ErrorIn(l locale.Language) locale.Translation {
	return message.Stored(l, []string{d.Error}, []*message.Message{d.Cause})[0]
}

// After returns the delivery as it stands after an attempt, which Attempts already counts.
// jitter, from 0 to 1, spreads retries over the second half of the back-off.
func (d Delivery) After(err error, now time.Time, jitter float64) Delivery {
	d.NextAttemptAt, d.Cause = time.Time{}, nil
	if err == nil {
		d.State, d.Error, d.FailingSince, d.FinishedAt = Sent, "", time.Time{}, now
		return d
	}
	d.Error = oneLine(err.Error(), 500)
	d.Cause = message.OrVerbatim(message.Of(err), d.Error)
	if d.FailingSince.IsZero() {
		d.FailingSince = now
	}
	advice := &SendError{}
	errors.As(err, &advice)
	patience, longest := giveUpAfter, longestWait
	if advice.SignIn {
		patience, longest = signInPatience, signInWait
	}
	if advice.Permanent || now.Sub(d.FailingSince) >= patience {
		d.State, d.FinishedAt = Failed, now
		return d
	}
	backOff := min(firstWait<<min(max(d.Attempts-1, 0), 10), longest)
	wait := time.Duration(float64(backOff) * (1 + jitter) / 2)
	d.NextAttemptAt = now.Add(max(wait, min(advice.RetryAfter, longestRest)))
	return d
}
