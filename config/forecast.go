package config

import (
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// ForecastWatch says what the forecast is held against.
type ForecastWatch struct {
	// CashFloor is the least cash that each entity should have, by its key.
	CashFloor map[string]kpi.Number `json:"cash_floor,omitempty"`
	// Targets names the scorecards whose measures are watched.
	Targets []string `json:"targets,omitempty"`
	// Months is how far to look ahead. The default is 12.
	Months int `json:"months,omitempty"`
}

func (w *ForecastWatch) check(c *checker, at kpi.Path) {
	if len(w.CashFloor)+len(w.Targets) == 0 {
		c.errors.Add(at, message.New("forecast.error.nothing_watched"))
	}
	if w.Months < 0 || w.Months > forecast.MostMonths {
		c.errors.Add(at.To("months"), message.New("forecast.error.months", message.Int("Most", forecast.MostMonths)))
	}
	for _, key := range slices.Sorted(maps.Keys(w.CashFloor)) {
		c.expectEntity(key, at.To("cash_floor", key))
	}
	for _, key := range w.Targets {
		c.expectScorecard(key, at.To("targets"))
	}
}
