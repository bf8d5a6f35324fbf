package analysis

import (
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Problem is what a data check found.
type Problem string

// The problems.
const (
	Unbalanced    Problem = "unbalanced"     // assets differ from equity and liabilities
	PartsDiffer   Problem = "parts_differ"   // a total differs from the sum of its parts
	PartsExceed   Problem = "parts_exceed"   // some parts are more than their total
	PeriodsDiffer Problem = "periods_differ" // a figure differs from what shorter periods give
	CapitalDiffer Problem = "capital_differ" // net operating assets differ from invested capital
	UnitJump      Problem = "unit_jump"      // a figure is about a thousand times its neighbour
)

// Warning is a figure that does not agree with others. Real books have such
// figures, so a warning never stops an import.
type Warning struct {
	Input
	Problem Problem `json:"problem"`
	Value   float64 `json:"value"`
	// Expected is what the other figures give, or the neighbour of a jump.
	Expected float64 `json:"expected"`
	// Fact is where the figure was read, if it is a single fact.
	Fact *Citation `json:"fact,omitempty"`
	Text string    `json:"text"` // Sentence, in the analyst's language

	period    kpi.Period
	parts     []Subject
	neighbour string // the period that a jump is from
	alike     int    // further items with the same jump
}

// Touches reports whether the warning is about any month of the period.
func (w Warning) Touches(p kpi.Period) bool {
	return w.period.First <= p.Last && p.First <= w.period.Last
}

// Sentence puts the warning into words, with its period and its place in the file.
func (w Warning) Sentence(language locale.Language) string {
	format := w.Format(language)
	parts := make([]string, len(w.parts))
	for i, part := range w.parts {
		parts[i] = part.nameIn(language)
	}
	where := language.Period(w.Period)
	if w.Scenario != kpi.Actual {
		where += ", " + ScenarioName(w.Scenario, language)
	}
	text := where + ": " + language.T("analysis.warning."+string(w.Problem),
		"Name", w.nameIn(language), "Value", format.Exact(w.Value), "Expected", format.Exact(w.Expected),
		"Gap", format.Exact(max(w.Value-w.Expected, w.Expected-w.Value)),
		"Parts", strings.Join(parts, " + "), "Neighbour", language.Period(w.neighbour))
	if w.alike > 0 {
		text += " " + language.N("analysis.warning.alike", w.alike)
	}
	if w.Fact != nil && w.Fact.File != "" {
		text += " (" + w.Fact.String() + ")"
	}
	return text
}
