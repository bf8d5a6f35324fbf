package monitor

import (
	"fmt"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
)

// burning is so many months of 2024 and on, of a firm that loses 100 a month.
func burning(month int, cash float64) []string {
	period := kpi.MonthOf(2024, 1) + kpi.Month(month-1)
	return []string{fmt.Sprintf("acme,%s,sales,1000", period), fmt.Sprintf("acme,%s,net_income,-100", period), fmt.Sprintf("acme,%s,cash,%v", period, cash)}
}

func TestCashIsWarnedOfOnceAndDoesNotFlap(t *testing.T) {
	s := onSQLite(t)
	s.setClock("2026-01-10 12:00")
	m := s.start("")
	var year []string
	for month := 1; month <= 12; month++ {
		year = append(year, burning(month, 950)...)
	}
	s.upload(m, year...)
	s.wantNews(m)

	m = s.start("watch: {forecast: {months: 6, cash_floor: {acme: 500}}}\n")
	english, czech := s.wantNews(m, "fired cash 2024-12")
	wantText(t, fmt.Sprint(english.Wording), "below the floor in May 2025", "450 CZK", "at least 500 CZK", "up to December 2024")
	if wantText(t, czech.Why, "květen 2025"); english.Severity != notify.Warning {
		t.Errorf("an estimate is %s", english.Severity)
	}
	// The shortfall stays, moves past the six months, comes back, and is then only just avoided.
	for i, cash := range []float64{850, 1250, 1000, 1450} {
		s.upload(m, burning(13+i, cash)...)
		s.wantNews(m)
	}
	s.upload(m, burning(17, 1600)...)
	s.wantNews(m, "recovered cash 2025-05")
	s.upload(m, burning(18, 1250)...) // what would keep an alert starts none
	s.wantNews(m)
	mistake := s.upload(m, burning(19, 600)...)
	s.wantNews(m, "fired cash 2025-07")
	must(must(m.workspace.View(t.Context(), nil)).Undo(t.Context(), mistake, "test"))
	s.wantNews(m, "withdrawn cash 2025-07")

	s.upload(m, burning(19, 700)...)
	s.wantNews(m, "fired cash 2025-07")
	s.wantNews(s.start(""), "removed cash 2025-07")
}

func TestATargetIsWarnedOfBeforeItIsMissed(t *testing.T) {
	s := onSQLite(t)
	s.setClock("2026-06-10 12:00")
	yaml := "scorecards:\n" + card("acme", "grain: month", "{kpi: sales, at_least: 735}")
	m, sold := s.start(yaml), func(month int) string {
		return fmt.Sprintf("acme,%s,sales,%d", kpi.MonthOf(2024, 1)+kpi.Month(month-1), 1000-10*month)
	}
	var months []string
	for month := 1; month <= 24; month++ {
		months = append(months, sold(month))
	}
	s.upload(m, months...)
	s.wantNews(m)

	m = s.start("watch: {forecast: {targets: acme}}\n" + yaml)
	english, _ := s.wantNews(m, "fired forecast sales 2025-12")
	wantText(t, fmt.Sprint(english.Wording), "missed in March 2026", "730 CZK", "at least 735 CZK")
	s.upload(m, sold(25), sold(26))
	s.wantNews(m)
	s.upload(m, sold(27))
	s.wantNews(m, "fired target sales 2026-03")
}
