package scorecard

import (
	"testing"
	"time"
)

func TestInitiativeIsOverdueOnlyAfterItsDay(t *testing.T) {
	lastMinute := time.Date(2025, 6, 30, 23, 59, 0, 0, time.FixedZone("west", -5*3600))
	for _, c := range []struct {
		initiative Initiative
		now        time.Time
		want       bool
	}{
		{Initiative{Due: "2025-06-30", State: InProgress}, lastMinute, false},
		{Initiative{Due: "2025-06-30", State: InProgress}, lastMinute.Add(time.Minute), true},
		{Initiative{Due: "2020-01-01", State: Done}, lastMinute, false},
		{Initiative{State: Planned}, lastMinute, false},
	} {
		if got := c.initiative.Overdue(c.now); got != c.want {
			t.Errorf("%+v at %s: overdue is %t", c.initiative, c.now, got)
		}
	}
}
