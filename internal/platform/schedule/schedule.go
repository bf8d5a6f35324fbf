// Package schedule reads cron expressions, and mends what robfig/cron gets wrong
// for a business calendar: a daily job runs once on the days when clocks change,
// and every replica agrees on when "@every" falls.
package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/robfig/cron/v3"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

const (
	examples = `write five fields, such as "0 6 * * *" for 06:00 each day, or @hourly, @daily, @weekly, @monthly or "@every 15m"`
	allHours = 1<<24 - 1
)

// Schedule says when something is due. It is a [cron.Schedule]. The zero Schedule is never due.
type Schedule struct {
	text  string
	every time.Duration
	spec  *cron.SpecSchedule
}

// Parse reads a cron expression in the zone, unless it starts with CRON_TZ=Zone.
// It refuses one that could never fire.
func Parse(text string, zone *time.Location) (Schedule, error) {
	s := Schedule{text: text}
	fields := strings.Fields(text)
	var err error
	if len(fields) > 0 && strings.Contains(fields[0], "TZ=") {
		_, name, _ := strings.Cut(fields[0], "=")
		if zone, err = time.LoadLocation(name); err != nil || name == "" {
			return Schedule{}, message.New("problem.unknown_time_zone", message.Quoted("Timezone", name))
		}
		fields = fields[1:]
	}
	switch {
	case len(fields) == 0 || strings.Contains(fields[0], "TZ="): // the parser panics on some of these
		err = errors.New(examples)
	case fields[0] == "@every":
		s.every, err = parseInterval(strings.Join(fields[1:], " "))
	default:
		if len(fields) == 5 {
			fields[4] = sundayFirst(fields[4])
		}
		s.spec, err = parseSpec(strings.Join(fields, " "), zone)
	}
	if err != nil {
		return Schedule{}, message.New("problem.not_schedule", message.Quoted("Text", text), message.Cause("Cause", err)).Wrapping(err)
	}
	return s, nil
}

// sundayFirst rewrites the days of the week that have Sunday last, as 7, 5-7 and sat-sun do. The parser knows it only as 0.
func sundayFirst(field string) string {
	const sunday = 7
	names := []string{"sun", "mon", "tue", "wed", "thu", "fri", "sat"}
	parts := strings.Split(strings.ToLower(field), ",")
	for i, part := range parts {
		days, stepText, _ := strings.Cut(part, "/")
		from, to, _ := strings.Cut(days, "-")
		first, err := strconv.Atoi(from)
		if err != nil {
			first = slices.Index(names, from)
		}
		step, _ := strconv.Atoi(cmp.Or(stepText, "1"))
		if endsOnSunday := cmp.Or(to, from) == "7" || to == "sun" && first > 0; !endsOnSunday || first < 0 || first > sunday || step < 1 {
			continue
		}
		var listed []string
		for day := first; day <= sunday; day += min(step, sunday+1) {
			listed = append(listed, strconv.Itoa(day%sunday))
		}
		parts[i] = strings.Join(listed, ",")
	}
	return strings.Join(parts, ",")
}

func parseInterval(text string) (time.Duration, error) {
	every, err := time.ParseDuration(text)
	if err != nil || every < time.Second {
		return 0, message.New("problem.every_takes_second_more")
	}
	return every, nil
}

func parseSpec(text string, zone *time.Location) (*cron.SpecSchedule, error) {
	parsed, err := cron.ParseStandard(text)
	spec, ok := parsed.(*cron.SpecSchedule)
	if !ok {
		return nil, fmt.Errorf("%w; %s", err, examples)
	}
	// Any date that exists at all comes within the five years that Next searches from here.
	spec.Location = time.UTC
	if spec.Minute == 0 || spec.Next(time.Date(2024, time.January, 1, 0, 0, 0, 0, time.UTC)).IsZero() {
		return nil, message.New("problem.no_such_date_would")
	}
	spec.Location = zone
	return spec, nil
}

// String returns the schedule as it was written.
func (s Schedule) String() string { return s.text }

// Next returns the first time after t at which the schedule is due, or the zero
// time. A time of day that a clock change skips is due at the change, and one that
// comes twice is due the first time. A schedule for every hour just keeps its pace.
func (s Schedule) Next(t time.Time) time.Time {
	switch {
	case s.every > 0:
		return t.Truncate(s.every).Add(s.every)
	case s.spec == nil:
		return time.Time{}
	case s.spec.Hour&allHours == allHours:
		return s.spec.Next(t)
	}
	zone, steady := s.spec.Location, *s.spec
	steady.Location = time.UTC
	for reading := steady.Next(clockReading(t.In(zone))); !reading.IsZero(); reading = steady.Next(reading) {
		if due := firstReached(reading, zone); due.After(t) {
			return due.In(t.Location())
		}
	}
	return time.Time{}
}

// clockReading returns what a wall clock shows at t, as a time in UTC, where clocks never change.
func clockReading(t time.Time) time.Time {
	_, offset := t.Zone()
	return t.UTC().Add(time.Duration(offset) * time.Second)
}

// firstReached returns the first instant at which the zone's clocks show the reading or a later one.
func firstReached(reading time.Time, zone *time.Location) time.Time {
	for from := reading.Add(-24 * time.Hour).In(zone); ; {
		at := from.Add(max(reading.Sub(clockReading(from)), 0))
		_, change := from.ZoneBounds()
		// Go also reports bounds that change nothing, and in leap years one that is not ahead.
		if !change.After(from) || at.Before(change) {
			return at
		}
		from = change
	}
}
