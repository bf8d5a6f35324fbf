package templates_test

import (
	"slices"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard/templates"
)

func TestTheRollOutTakesTwelveMonthsFromAnyDay(t *testing.T) {
	en, err := templates.Find("value_management", "en")
	check(t, err)
	cs, err := templates.Find("value_management", "cs")
	check(t, err)
	var parts []string
	for i, part := range en.RollOut {
		parts = append(parts, part.Key)
		for j, step := range part.Steps {
			if czech := cs.RollOut[i]; czech.Name == part.Name || czech.Steps[j].Name == step.Name {
				t.Errorf("%s has no Czech", step.Key)
			}
		}
	}
	if !slices.Equal(parts, []string{"measurement", "management", "motivation", "mindset"}) {
		t.Errorf("its parts are %v", parts)
	}
	_, scorer := compile(t, en, kpi.Monthly)
	for begin, want := range map[string][2]string{
		"2026-01-01": {"2026-02-28", "2026-12-31"}, "2026-12-31": {"2027-02-28", "2027-12-30"}, "2028-02-29": {"2028-04-28", "2029-02-28"},
	} {
		day, err := time.Parse(time.DateOnly, begin)
		check(t, err)
		steps, end := en.Initiatives(day), ""
		for _, step := range steps {
			check(t, step.Check())
			check(t, scorer.Definition().CheckSubject(step.Objective, step.Measure))
			end = max(end, step.Due)
		}
		if steps[0].Start != begin || [2]string{steps[0].Due, end} != want {
			t.Errorf("begun on %s, its first step runs from %s to %s, and it ends on %s", begin, steps[0].Start, steps[0].Due, end)
		}
	}
}
