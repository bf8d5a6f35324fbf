package notify

import "time"

// QuietHours is when a channel's messages wait. The zero value is never quiet.
type QuietHours struct {
	From, To time.Duration // on the wall clock, since midnight; a To before From is the next day's
	Weekends bool
}

// holds reports whether it is quiet at t, in t's own time zone.
func (q QuietHours) holds(t time.Time) bool {
	if q.Weekends && (t.Weekday() == time.Saturday || t.Weekday() == time.Sunday) {
		return true
	}
	clock := time.Duration(t.Hour())*time.Hour + time.Duration(t.Minute())*time.Minute
	if q.From <= q.To {
		return q.From <= clock && clock < q.To
	}
	return clock >= q.From || clock < q.To
}
