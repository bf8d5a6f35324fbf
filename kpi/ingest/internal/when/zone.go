package when

import (
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

var utcStamp = lazy.MustCompile(`\b(\d{4}-\d\d-\d\d)[t ](\d\d:\d\d)(:\d\d)?(?:\.\d+)? ?(?:z|utc|\+00(?::?00)?)(?:$|[^\w:])`)

// instantsIn returns the moments that a folded text writes in UTC, as a range's start and end;
// a lone one is the end. UTC's own first and last second of a day stand for that day
// everywhere, and are left zero.
func instantsIn(s string) (instants [2]time.Time) {
	stamps := utcStamp.FindAllStringSubmatch(s, 2)
	for i, stamp := range stamps {
		clock := (stamp[2] + stamp[3] + ":00")[:len(time.TimeOnly)]
		moment, err := time.Parse(time.DateTime, stamp[1]+" "+clock)
		if err == nil && clock != "00:00:00" && stamp[2] != "23:59" {
			instants[len(instants)-len(stamps)+i] = moment
		}
	}
	return instants
}

// localise gives the moments that were written in UTC the day that they have in the zone.
func (t Timeline) localise(specs []Spec) {
	if t.Zone == nil {
		return
	}
	for i := range specs {
		for end, p := range []*point{&specs[i].from, &specs[i].to} {
			moment := specs[i].instants[end].In(t.Zone)
			// A machine left in UTC says nothing of where the books are kept.
			if _, offset := moment.Zone(); offset != 0 && !moment.IsZero() && p.day != 0 {
				*p = point{year: moment.Year(), month: int(moment.Month()), day: moment.Day()}
			}
		}
	}
}
