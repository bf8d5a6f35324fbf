package templates

import (
	"time"

	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Part is one strand of putting a template's method into practice.
type Part struct {
	Key   string `json:"key"`
	Name  string `json:"name"`
	Steps []Step `json:"steps"`
}

// Step is an initiative that runs from one month of a roll-out to another, both counted from 1.
type Step struct {
	Key       string `json:"key"`
	Name      string `json:"name"`
	Objective string `json:"objective"`
	From      int    `json:"from"`
	To        int    `json:"to"`
}

// Initiatives returns the steps of the roll-out, if it begins on that day.
func (t Template) Initiatives(begin time.Time) (initiatives []scorecard.Initiative) {
	for _, part := range t.RollOut {
		for _, step := range part.Steps {
			initiatives = append(initiatives, scorecard.Initiative{
				Objective: step.Objective, Title: part.Name + ": " + step.Name, State: scorecard.Planned,
				Start: monthsAfter(begin, step.From-1).Format(time.DateOnly),
				Due:   monthsAfter(begin, step.To).AddDate(0, 0, -1).Format(time.DateOnly),
			})
		}
	}
	return initiatives
}

// monthsAfter goes no further than the first day after a month that is too short, where AddDate would go up to three.
func monthsAfter(day time.Time, months int) time.Time {
	later := time.Date(day.Year(), day.Month()+time.Month(months), day.Day(), 0, 0, 0, 0, time.UTC)
	if later.Day() != day.Day() {
		return later.AddDate(0, 0, 1-later.Day())
	}
	return later
}
