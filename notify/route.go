package notify

import (
	"slices"
	"time"
)

// Route sends the alerts that match it to channels. An empty list matches everything.
type Route struct {
	Channels []string

	Kinds        []Kind
	Scorecards   []string
	Perspectives []string
	Entities     []string
	Owners       []string
	Severity     Severity // the least

	RemindEvery   time.Duration // while unacknowledged; zero is never
	EscalateAfter time.Duration // unacknowledged for so long, it goes to EscalateTo as well
	EscalateTo    []string
}

// matches takes the severity apart from the alert, for a restatement goes by its worse side.
func (r Route) matches(a Alert, severity Severity) bool {
	return allows(r.Kinds, a.Kind) && allows(r.Scorecards, a.Scorecard) && allows(r.Perspectives, a.Perspective) &&
		allows(r.Entities, a.Entity) && allows(r.Owners, a.Owner) && !r.Severity.worseThan(severity)
}

func allows[T comparable](list []T, value T) bool {
	return len(list) == 0 || slices.Contains(list, value)
}
