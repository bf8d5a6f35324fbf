package demo

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

func TestTheStoryHoldsInAnyMonth(t *testing.T) {
	for lastMonth, today := range map[string]time.Time{
		"2026-12": time.Date(2027, time.January, 1, 8, 0, 0, 0, time.UTC),
		"2031-06": time.Date(2031, time.July, 31, 8, 0, 0, 0, time.UTC),
	} {
		t.Run(lastMonth, func(t *testing.T) {
			t.Parallel()
			scorer, ev, err := prepared(t, today).Scoring(t.Context(), "company")
			if err != nil {
				t.Fatal(err)
			}
			period, err := scorer.Period(ev, "", "")
			if err != nil {
				t.Fatal(err)
			}
			result := scorer.Score(ev, period)
			if result.Period != lastMonth || result.Coverage != 1 {
				t.Errorf("the latest period is %s with coverage %v", result.Period, result.Coverage)
			}
			statuses := map[scorecard.Status]int{}
			for m := range result.Measures() {
				statuses[m.Status]++
			}
			if statuses[scorecard.OnTarget] < 5 || statuses[scorecard.AtRisk] == 0 || statuses[scorecard.OffTarget] == 0 {
				t.Errorf("want every status on show, got %v", statuses)
			}
			expectOpenItemsToAgree(t, ev, period)
			if warnings, err := analysis.New(ev, locale.English).Check("pumpworks"); err != nil || len(warnings) > 0 {
				t.Errorf("the made-up books do not add up: %v %v", warnings, err)
			}
		})
	}
}

// expectOpenItemsToAgree holds the lists against the journals, partner by partner.
func expectOpenItemsToAgree(t *testing.T, ev *kpi.Evaluator, month kpi.Period) {
	t.Helper()
	group, _ := ev.Model().Entity("pumpworks")
	analyst, at := analysis.New(ev, locale.English), kpi.Point{Entity: group.Key, Scenario: kpi.Actual, Period: month}
	for _, side := range dues.Sides() {
		report, err := dues.Age(ev, group, side, 0)
		if err != nil || !report.Agrees() || report.LeftOut != nil || report.Month != month {
			t.Fatalf("%s of %s differ by %v without %v: %v", side, report.AsOf, report.Difference, report.LeftOut, err)
		}
		booked, err := analyst.Lines(analysis.LinesQuestion{Item: report.BookedItem, By: "partner", At: at})
		for _, p := range report.Partners {
			if !slices.ContainsFunc(booked.Lines, func(line analysis.Line) bool { return line.Label == p.Name && line.Value.Number == p.Total }) {
				t.Errorf("the journal does not have %v open with %s: %v", p.Total, p.Name, err)
			}
		}
	}
	before := at
	before.Period = month.Shift(-6)
	story, err := analyst.Why("receivables_days", at, before, 0)
	if err != nil {
		t.Fatal(err)
	}
	slow, _ := divisions[1].slowPayer(month.Last)
	if told := story.Tell(locale.English, analysis.Telling{}); !strings.Contains(told, "was overdue: "+slow+" owed") {
		t.Errorf("the why of collection days does not name %s: %s", slow, told)
	}
}

func prepared(t *testing.T, today time.Time) *workspace.View {
	t.Helper()
	file, err := Prepare(t.Context(), t.TempDir(), today)
	if err != nil {
		t.Fatal(err)
	}
	w, err := workspace.Open(t.Context(), testenv.Open(t, file.Database.Reveal()), file)
	if err != nil {
		t.Fatal(err)
	}
	view, err := w.View(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return view
}
