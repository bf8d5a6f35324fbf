package schedule

import (
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func parse(t interface{ Fatal(...any) }, text, zoneName string) (Schedule, *time.Location) {
	zone, err := time.LoadLocation(zoneName)
	if err != nil {
		t.Fatal(err)
	}
	s, err := Parse(text, zone)
	if err != nil {
		t.Fatal(err)
	}
	return s, zone
}

func TestNext(t *testing.T) {
	const layout = "2006-01-02 15:04 -07"
	for name, c := range map[string]struct {
		text, zone string
		times      []string // the first is the start
	}{
		"the hour that spring skips": {"30 2 * * *", "Europe/Prague",
			[]string{"2025-03-29 12:00 +01", "2025-03-30 03:00 +02", "2025-03-31 02:30 +02"}},
		"the hour that autumn repeats": {"30 2 * * *", "Europe/Prague",
			[]string{"2025-10-25 12:00 +02", "2025-10-26 02:30 +02", "2025-10-27 02:30 +01"}},
		"from within the repeated hour": {"30 2 * * *", "Europe/Prague",
			[]string{"2025-10-26 02:10 +01", "2025-10-27 02:30 +01"}},
		"hourly keeps its pace": {"@hourly", "Europe/Prague",
			[]string{"2025-10-26 01:30 +02", "2025-10-26 02:00 +02", "2025-10-26 02:00 +01", "2025-10-26 03:00 +01"}},
		"a day with no midnight": {"@daily", "America/Santiago",
			[]string{"2025-09-06 12:00 -04", "2025-09-07 01:00 -03", "2025-09-08 00:00 -03"}},
		"its own zone": {"CRON_TZ=Asia/Tokyo 0 9 * * *", "UTC",
			[]string{"2025-01-01 12:00 +00", "2025-01-02 00:00 +00"}},
		"an interval is the same whenever a replica starts": {"@every 15m", "UTC",
			[]string{"2025-01-01 12:07 +00", "2025-01-01 12:15 +00", "2025-01-01 12:30 +00"}},
		"Sunday as 7": {"0 6 * * 7", "UTC", []string{"2025-01-01 00:00 +00", "2025-01-05 06:00 +00", "2025-01-12 06:00 +00"}},
		"a range that ends on Sunday": {"0 6 * * 1,6-7", "UTC",
			[]string{"2025-01-01 00:00 +00", "2025-01-04 06:00 +00", "2025-01-05 06:00 +00", "2025-01-06 06:00 +00", "2025-01-11 06:00 +00"}},
		"every other day up to Sunday": {"0 6 * * Fri-Sun/2", "UTC", []string{"2025-01-01 00:00 +00", "2025-01-03 06:00 +00", "2025-01-05 06:00 +00"}},
		"leap day": {"0 6 29 2 *", "UTC",
			[]string{"2025-01-01 00:00 +00", "2028-02-29 06:00 +00"}},
	} {
		t.Run(name, func(t *testing.T) {
			s, zone := parse(t, c.text, c.zone)
			at, err := time.Parse(layout, c.times[0])
			if err != nil {
				t.Fatal(err)
			}
			var got []string
			for range c.times[1:] {
				at = s.Next(at)
				got = append(got, at.In(zone).Format(layout))
			}
			if diff := cmp.Diff(c.times[1:], got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestDailyIsDueOnceOnEachDayOfAYear(t *testing.T) {
	zones := []string{"Europe/Prague", "America/New_York", "America/Santiago", "Australia/Lord_Howe", "Asia/Kolkata"}
	testenv.QuickProperties(t, 100)
	rapid.Check(t, func(t *rapid.T) {
		timeOfDay := time.Date(0, 1, 1, rapid.IntRange(0, 23).Draw(t, "hour"), rapid.IntRange(0, 59).Draw(t, "minute"), 0, 0, time.UTC)
		s, zone := parse(t, timeOfDay.Format("4 15 * * *"), rapid.SampledFrom(zones).Draw(t, "zone"))
		year := rapid.IntRange(2024, 2044).Draw(t, "year")
		at := time.Date(year, 1, 1, 0, 0, -1, 0, zone)
		for day := range 367 {
			at = s.Next(at)
			if want := time.Date(year, 1, 1+day, 0, 0, 0, 0, time.UTC); at.Format(time.DateOnly) != want.Format(time.DateOnly) {
				t.Fatalf("due at %s, want on %s", at, want.Format(time.DateOnly))
			}
		}
	})
}

func TestParseRefuses(t *testing.T) {
	for text, want := range map[string]string{
		"":                        "five fields",
		"0 6 * *":                 "five fields",
		"61 * * * *":              "above maximum",
		"@sometimes":              "five fields",
		"0 0 30 2 *":              "never run",
		"0 0 31 4,6 *":            "never run",
		"CRON_TZ=Europe/Prague":   "five fields",
		"TZ=UTC TZ=UTC":           "five fields",
		"CRON_TZ=Mars 0 6 * * *":  "unknown time zone",
		"@every 0s":               "a second or more",
		"@every soon":             "a second or more",
		"CRON_TZ= @daily":         "unknown time zone",
		", * * * *":               "never run",
		"CRON_TZ=UTC @every -10m": "a second or more",
	} {
		if _, err := Parse(text, time.UTC); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%q) = %v, want %q in the error", text, err, want)
		}
	}
}
