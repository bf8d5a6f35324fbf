// Package scorecard compares indicators with targets, and rolls the scores up
// from measures to objectives, perspectives and the whole.
//
// A [Scorecard] is the definition as a user writes it. [Compile] checks it
// against a model and gives a [Scorer], which makes a [Result] for any period.
package scorecard

import (
	"cmp"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// Scorecard defines what is watched for an entity.
type Scorecard struct {
	Key     string    `json:"key"`
	Name    string    `json:"name,omitempty"`
	Entity  string    `json:"entity,omitempty"` // may be left out where there is only one
	Grain   kpi.Grain `json:"grain,omitempty"`  // the default is month
	Owner   string    `json:"owner,omitempty"`
	Mission string    `json:"mission,omitempty"`
	Vision  string    `json:"vision,omitempty"`
	// Due is how long after a period's end its figures are overdue, such as "20d".
	Due          string        `json:"due,omitempty"`
	Perspectives []Perspective `json:"perspectives"`
	SWOT         SWOT          `json:"swot,omitzero"`
	Rules        []Rule        `json:"rules,omitempty"`
}

// Perspective groups objectives, such as the financial ones.
type Perspective struct {
	Key        string      `json:"key"`
	Name       string      `json:"name,omitempty"`
	Weight     *kpi.Number `json:"weight,omitempty"` // the default is 1
	Objectives []Objective `json:"objectives"`
}

// Objective is something to achieve. Its key is unique within the scorecard.
type Objective struct {
	Key         string      `json:"key"`
	Name        string      `json:"name,omitempty"`
	Description string      `json:"description,omitempty"`
	Weight      *kpi.Number `json:"weight,omitempty"` // the default is 1
	Owner       string      `json:"owner,omitempty"`  // the default is the scorecard's
	// Drives names the objectives of this scorecard that this one leads to.
	Drives []string `json:"drives,omitempty"`
	// Supports names objectives of other scorecards, each as "scorecard/objective".
	Supports []string  `json:"supports,omitempty"`
	Measures []Measure `json:"measures,omitempty"`
}

// Measure is an indicator with a target. With none, it is tracked and not scored.
type Measure struct {
	KPI    string      `json:"kpi"`
	Key    string      `json:"key,omitempty"`    // unique within the scorecard; the default is the KPI
	Name   string      `json:"name,omitempty"`   // the default is the indicator's
	Entity string      `json:"entity,omitempty"` // the default is the scorecard's
	Weight *kpi.Number `json:"weight,omitempty"` // the default is 1
	Owner  string      `json:"owner,omitempty"`  // the default is the objective's
	// Basis is the stretch of time over which the measure is judged. The default is the period itself.
	Basis   Basis   `json:"basis,omitempty"`
	AtLeast Target  `json:"at_least,omitzero"`
	AtMost  Target  `json:"at_most,omitzero"`
	Between Targets `json:"between,omitempty"` // low and high
	// Red is where a miss turns from at risk to off target: one line, or two for
	// Between. By default it lies a tenth of the target, or of the band, further out.
	Red Targets `json:"red,omitempty"`
	// Wallboard lets the staff see the measure without signing in.
	Wallboard bool `json:"wallboard,omitempty"`
}

// SWOT lists strengths, weaknesses, opportunities and threats.
type SWOT struct {
	Strengths     []Point `json:"strengths,omitempty"`
	Weaknesses    []Point `json:"weaknesses,omitempty"`
	Opportunities []Point `json:"opportunities,omitempty"`
	Threats       []Point `json:"threats,omitempty"`
}

// Point is one line of a SWOT, with the objectives that answer it.
type Point struct {
	Text       string   `json:"text"`
	Objectives []string `json:"objectives,omitempty"`
	Category   Category `json:"category,omitempty"`
	Impact     Impact   `json:"impact,omitempty"`
}

// Rule raises an alert when a formula holds for some periods in a row. It has no score.
type Rule struct {
	Key      string `json:"key"`
	Name     string `json:"name,omitempty"`
	When     string `json:"when"`
	For      int    `json:"for,omitempty"`      // periods in a row; the default is 1
	Severity string `json:"severity,omitempty"` // warning, the default, or critical
	Entity   string `json:"entity,omitempty"`   // the default is the scorecard's
	Owner    string `json:"owner,omitempty"`    // the default is the scorecard's
}

// Title returns the name, or the key if there is none.
func (s *Scorecard) Title() string { return cmp.Or(s.Name, s.Key) }

// ID returns the key by which the measure is known.
func (m *Measure) ID() string { return cmp.Or(m.Key, m.KPI) }

func weightOf(weight *kpi.Number) float64 {
	if weight == nil {
		return 1
	}
	return float64(*weight)
}
