package kpi_test

import (
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

func TestFiscalNames(t *testing.T) {
	tests := []struct {
		start             time.Month
		name, first, last string
	}{
		{time.January, "2024", "2024-01", "2024-12"},
		{time.January, "2024-H2", "2024-07", "2024-12"},
		{time.January, "2024-09-TTM", "2023-10", "2024-09"},
		{time.April, "2024", "2023-04", "2024-03"},
		{time.April, "2024-Q1", "2023-04", "2023-06"},
		{time.April, "2024-Q4", "2024-01", "2024-03"},
		{time.April, "2024-H2", "2023-10", "2024-03"},
		{time.April, "2024-07", "2024-07", "2024-07"},
		{time.April, "2024-07-YTD", "2024-04", "2024-07"},
		{time.April, "2024-02-YTD", "2023-04", "2024-02"},
		{time.April, "2024-12-TTM", "2024-01", "2024-12"},
		{time.February, "2025-Q4", "2024-11", "2025-01"},
		{time.April, "2024-02..2024-05", "2024-02", "2024-05"},
	}
	for _, tt := range tests {
		calendar := kpi.Calendar{Start: tt.start}
		p, err := calendar.Parse(tt.name)
		if err != nil || p.First.String() != tt.first || p.Last.String() != tt.last || calendar.Name(p) != tt.name {
			t.Errorf("%s from %s is %s to %s, named %s (%v)", tt.name, tt.start, p.First, p.Last, calendar.Name(p), err)
		}
	}
}

func TestWhatIsNoPeriod(t *testing.T) {
	for _, name := range []string{"", "24", "0000", "20245", "2024-00", "2024-13", "2024-7", "2024-Q0", "2024-Q5", "2024-H3", "2024-07-01", "2024-05..2024-02", "0001-01..9999-12", "+024"} {
		if p, err := (kpi.Calendar{}).Parse(name); err == nil {
			t.Errorf("%q was read as %s", name, p)
		}
	}
}

func TestADateMeansTheNearestMonthEnd(t *testing.T) {
	for date, want := range map[string]string{"2022-09-24": "2022-09", "2023-01-01": "2022-12", "2024-02-03": "2024-01", "2024-12-31": "2024-12"} {
		day, err := time.Parse(time.DateOnly, date)
		check(t, err)
		if got := kpi.MonthEndingNear(day).String(); got != want {
			t.Errorf("%s ends %s, want %s", date, got, want)
		}
	}
}

func FuzzPeriodNames(f *testing.F) {
	for _, seed := range []string{"2024", "2024-q3", "2024-07-YTD", "2024-02..2024-05"} {
		f.Add(seed, uint8(4))
	}
	f.Fuzz(func(t *testing.T, name string, start uint8) {
		calendar := kpi.Calendar{Start: time.Month(start%12 + 1)}
		p, err := calendar.Parse(name)
		if err != nil {
			return
		}
		if again, err := calendar.Parse(calendar.Name(p)); err != nil || again != p {
			t.Fatalf("%q is named %q, which reads as %v (%v)", name, calendar.Name(p), again, err)
		}
	})
}
