package analysis

import (
	"math"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Problem is what a data check found.
type Problem string

// The problems.
const (
	Unbalanced    Problem = "unbalanced"      // assets differ from equity and liabilities
	PartsDiffer   Problem = "parts_differ"    // a total differs from the sum of its parts
	PartsExceed   Problem = "parts_exceed"    // some parts are more than their total
	PeriodsDiffer Problem = "periods_differ"  // a figure differs from what shorter periods give
	CapitalDiffer Problem = "capital_differ"  // net operating assets differ from invested capital
	UnitJump      Problem = "unit_jump"       // a figure is about a thousand times its neighbour
	RateTooHigh   Problem = "rate_too_high"   // a rate is above 100 %
	LeftOut       Problem = "left_out"        // a group's sum lacks a child that probably has the item
	Negative      Problem = "negative"        // sales, a cost or capital spending is below 0
	AboveWhole    Problem = "above_whole"     // a part is more than its whole
	GroupDiffers  Problem = "group_differs"   // a group's own figure is far from its children's sum
	ChildStops    Problem = "child_stops"     // a child's figures end before the other children's
	ChildStarts   Problem = "child_starts"    // a child's figures start after the other children's
	SharesJump    Problem = "shares_jump"     // the number of shares moves as in a split
	CashSkewsWACC Problem = "cash_skews_wacc" // excess cash takes over a quarter of equity
	ExchangeJump  Problem = "exchange_jump"   // an exchange rate is far from the one before it
	LacksExchange Problem = "lacks_exchange"  // a child has figures that its group has no rate for
)

// Warning is a figure that does not agree with others. Real books have such
// figures, so a warning never stops an import.
type Warning struct {
	Input
	Problem Problem `json:"problem"`
	// Child is the one that is left out, or whose figures stop or start. Value and Expected are then not ok.
	Child string    `json:"child,omitempty"`
	Value kpi.Value `json:"value"`
	// Expected is what the other figures give, or the neighbour of a jump.
	Expected kpi.Value `json:"expected"`
	// Fact is where the figure was read, if it is a single fact.
	Fact *Citation `json:"fact,omitempty"`
	Text string    `json:"text"` // Sentence, in the analyst's language

	period    kpi.Period
	parts     []Subject
	neighbour string // the period that a jump is from
	alike     int    // further items with the same jump
	earlier   int    // further periods with the same problem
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
		"Name", w.nameIn(language), "Value", format.Exact(w.Value.Number), "Expected", format.Exact(w.Expected.Number),
		"Gap", format.Exact(math.Abs(w.Value.Minus(w.Expected).Number)),
		"Parts", strings.Join(parts, " + "), "Items", strings.Join(parts, ", "), "Child", w.Child,
		"Neighbour", language.Period(w.neighbour))
	if w.alike > 0 {
		text += " " + language.N("analysis.warning.alike", w.alike)
	}
	if w.earlier > 0 {
		text += " " + language.N("analysis.warning.earlier", w.earlier)
	}
	if w.Fact != nil && w.Fact.File != "" {
		text += " (" + w.Fact.String() + ")"
	}
	return text
}
