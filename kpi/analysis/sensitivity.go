package analysis

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// DefaultStep is how far [Analyst.Sensitivity] usually moves each driver.
	DefaultStep = 0.1
	// maxLevers bounds the inputs that are tried, each of which costs two evaluations.
	maxLevers = 200
	// maxLines bounds the firm's own lines among them.
	maxLines = 30
)

// conventions are parameters that choose a way of counting. Nobody manages them.
var conventions = []string{
	averageBalances, "days_in_year", "czk_rate", "plan_years", "amortisation_years", "liquidity_floor", "liquidity_ceiling",
	"forecast_years", "valued_on_forecast",
}

// Sensitivity is how a result answers to each of its inputs.
type Sensitivity struct {
	Input
	Value  kpi.Value `json:"value"`
	Reason string    `json:"reason,omitempty"`
	Step   float64   `json:"step"`
	// Levers has the operating levers and the inputs that move the result, the strongest first.
	Levers []Lever `json:"levers"`
}

// Lever is an operating lever or an input, and the result with it a step lower and a step higher.
type Lever struct {
	Input
	Value      kpi.Value `json:"value"`
	Down       kpi.Value `json:"down"`
	Up         kpi.Value `json:"up"`
	DownEffect kpi.Value `json:"down_effect"`
	UpEffect   kpi.Value `json:"up_effect"`
	// Note names the totals that also move the result, and that do not follow this input.
	Note string `json:"note,omitempty"`
	// Operating is set for price, volume, sales, costs and days, which run through profit, tax and the balance sheet.
	Operating bool `json:"operating,omitempty"`

	driver *driver
}

func (l Lever) strength() float64 {
	return max(math.Abs(l.DownEffect.Number), math.Abs(l.UpEffect.Number))
}

// Sensitivity moves each operating lever, and each input under an indicator, down and up by a share of its
// size, one at a time, and ranks them by what that does to the indicator.
func (a Analyst) Sensitivity(ctx context.Context, key string, at kpi.Point, step float64) (Sensitivity, error) {
	if !(0 < step && step <= 1) {
		return Sensitivity{}, unanswerable(message.New("problem.step_must_above_0"))
	}
	root, err := a.evaluator.Node(at, key)
	if err != nil {
		return Sensitivity{}, err
	}
	ctx, cancel := withTimeLimit(ctx)
	defer cancel()
	ranked, err := a.levers(ctx, root, step)
	if err := cmp.Or(err, context.Cause(ctx)); err != nil {
		return Sensitivity{}, err
	}
	return Sensitivity{
		Input: a.input(root), Value: root.Value, Reason: ReasonText(root.Reason(), a.language),
		Step: step, Levers: ranked,
	}, nil
}

// levers is cut short if the context ends, which the caller must check.
func (a Analyst) levers(ctx context.Context, root *kpi.Node, step float64) ([]Lever, error) {
	ranked := []Lever{}
	if !root.Value.OK() {
		return ranked, nil
	}
	drivers, err := a.driversOf(root)
	for _, d := range drivers {
		if ctx.Err() != nil {
			break
		}
		shift := step * math.Abs(d.value.Number)
		l := Lever{Value: d.value, Operating: d.node == nil, driver: d, Down: d.result(d.value.Number - shift), Up: d.result(d.value.Number + shift)}
		l.DownEffect, l.UpEffect = l.Down.Minus(root.Value), l.Up.Minus(root.Value)
		if differs(root.Value, l.Down) || differs(root.Value, l.Up) {
			l.Input, l.Note = d.input(), a.unchangedNote(root, d.node)
			ranked = append(ranked, l)
		}
	}
	slices.SortStableFunc(ranked, func(x, y Lever) int { return cmp.Compare(y.strength(), x.strength()) })
	return ranked, err
}

// unchangedNote warns where moving a part alone can mislead: more cash within the
// same total assets is less of something else. An operating lever has no node, and needs no warning.
func (a Analyst) unchangedNote(result, part *kpi.Node) string {
	if part == nil {
		return ""
	}
	var names []string
	for _, total := range a.statedTotals(part.Key(), part.Point) {
		if differs(result.Value, a.resultWith(result, total, total.Value.Number*(1+DefaultStep))) {
			names = append(names, a.subjectOf(total).Name)
		}
	}
	if len(names) == 0 {
		return ""
	}
	return a.language.T("analysis.note.unchanged", "Totals", strings.Join(names, ", "))
}

// resultWith returns the result as it would be if the driver had the given value.
func (a Analyst) resultWith(result, driver *kpi.Node, value float64) kpi.Value {
	assumed, err := a.evaluator.Assume(driver.Point, driver.Key(), value)
	if err != nil {
		return kpi.Value{State: kpi.Undefined} // both nodes are this evaluator's own
	}
	outcome, _ := assumed.Value(result.Point, result.Key())
	return outcome
}

// differs reports whether two values are apart by more than rounding.
func differs(a, b kpi.Value) bool {
	return a.State != b.State || player{before: a.Number, after: b.Number}.moved()
}
