package notify

import "time"

// QuietHours is when a channel's messages wait. The zero value is never quiet.
type QuietHours struct {
	From, To time.Duration // on the wall clock, since midnight; a To before From is the next day's
	Weekends bool
}

// Holds reports whether it is quiet at t, in t's own time zone.
func (q QuietHours) Holds(t time.Time) bool {
	if q.Weekends && (t.Weekday() == time.Saturday || t.Weekday() == time.Sunday) {
		return true
	}
	clock := time.Duration(t.Hour())*time.Hour + time.Duration(t.Minute())*time.Minute
	if q.From <= q.To {
		return q.From <= clock && clock < q.To
	}
	return clock >= q.From || clock < q.To
}

// End returns the first moment from t on that is not quiet.
func (q QuietHours) End(t time.Time) time.Time {
	// Stepping by minutes needs no special case for the hours that a clock change skips or repeats.
	for q.Holds(t) {
		t = t.Truncate(time.Minute).Add(time.Minute)
	}
	return t
}
