package analysis

import (
	"cmp"
	"context"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// MaxAssumptions bounds one what-if.
	MaxAssumptions = 50
	// maxOffered is how many drivers are offered in place of one that does nothing.
	maxOffered = 5
)

// Assumption sets or shifts one figure. Exactly one of To, By and ByShare is given.
type Assumption struct {
	// KPI is an indicator's key, or a lever: price, volume, or "line:" and the key of an account or a row.
	KPI string `json:"kpi"`
	// Entity and Period default to those of the what-if.
	Entity  string      `json:"entity,omitempty"`
	Period  string      `json:"period,omitempty"`
	To      *kpi.Number `json:"to,omitempty"`
	By      *kpi.Number `json:"by,omitempty"`       // in the figure's own unit
	ByShare *kpi.Number `json:"by_share,omitempty"` // of the figure's size: 0.1 is a tenth more
	// Alone keeps sales, a cost or days from running through profit and the balance sheet.
	Alone bool `json:"alone,omitempty"`
}

var (
	assumptionPattern = regexp.MustCompile(`^\s*((?:lever:)?\w+)\s*([=+-])\s*(.+?)\s*$`)
	// A line's name may hold signs, so the amount is what ends the text.
	linePattern = regexp.MustCompile(`^\s*(line:.+?)\s*([=+-])\s*(-?[\d.]+(?:e\d+)?\s*%?)\s*$`)
)

// ParseAssumption reads "wacc=8%", "sales+10%" (a tenth more), "inventory-500000",
// "wacc+1pp" (one percentage point more) or "line:518100-5%".
func ParseAssumption(text string) (Assumption, error) {
	refusal := unanswerable(message.New("problem.cannot_read_assumption", message.Quoted("Text", text)))
	parts := assumptionPattern.FindStringSubmatch(text)
	if parts == nil {
		parts = linePattern.FindStringSubmatch(text)
	}
	if parts == nil {
		return Assumption{}, refusal
	}
	key, sign, amount := parts[1], parts[2], parts[3]
	digits, points := strings.CutSuffix(amount, "pp")
	if points {
		digits += "%"
	}
	number, err := kpi.ParseNumber(strings.TrimPrefix(sign, "=") + digits)
	switch {
	case err != nil:
		return Assumption{}, refusal
	case sign == "=":
		return Assumption{KPI: key, To: &number}, nil
	case strings.HasSuffix(amount, "%"):
		return Assumption{KPI: key, ByShare: &number}, nil
	}
	return Assumption{KPI: key, By: &number}, nil
}

// WhatIf is the world under some assumptions. Nothing of it is stored.
type WhatIf struct {
	// Evaluator answers any further question under the assumptions, such as a scorecard's.
	Evaluator *kpi.Evaluator `json:"-"`
	Assumed   []Outcome      `json:"assumed"`
	Outcomes  []Outcome      `json:"outcomes"`
	// Notes say what the levers rest on, which totals did not follow, and what would move a result that stayed.
	Notes []string `json:"notes"`
}

// Outcome is a figure without and with the assumptions.
type Outcome struct {
	Input
	Before kpi.Value `json:"before"`
	After  kpi.Value `json:"after"`
	Change kpi.Value `json:"change"`
	Tone   kpi.Tone  `json:"tone"`
}

// WhatIf applies the assumptions in order, the levers after the rest, and reports the watched
// indicators at the point. With none to watch, it reports every indicator that changed.
func (a Analyst) WhatIf(ctx context.Context, at kpi.Point, assumptions []Assumption, watch ...string) (WhatIf, error) {
	if len(assumptions) == 0 || len(assumptions) > MaxAssumptions {
		return WhatIf{}, unanswerable(message.New("problem.what_if_takes_1", message.Int("Limit", MaxAssumptions), message.Int("Number", len(assumptions))))
	}
	ctx, cancel := withTimeLimit(ctx)
	defer cancel()
	t := trial{
		Analyst: a, at: at, assumptions: assumptions, firms: map[kpi.Point]levers.Firm{},
		WhatIf: WhatIf{Evaluator: a.evaluator, Assumed: make([]Outcome, len(assumptions)), Outcomes: []Outcome{}, Notes: []string{}},
	}
	if err := t.apply(ctx); err != nil {
		return WhatIf{}, err
	}
	w := t.WhatIf

	keys := watch
	if len(watch) == 0 {
		keys = w.Evaluator.Computable(at.Entity, at.Scenario, []kpi.Period{at.Period})
		keys = a.inModelOrder(append(keys, a.evaluator.Computable(at.Entity, at.Scenario, []kpi.Period{at.Period})...))
	}
	for _, key := range keys {
		before, err := a.evaluator.Node(at, key)
		if err != nil {
			return WhatIf{}, err
		}
		after, _ := w.Evaluator.Value(at, key) // the same names were just found
		moved := differs(before.Value, after)
		if moved || len(watch) > 0 {
			w.Outcomes = append(w.Outcomes, a.outcome(before, after))
		}
		if !moved && len(watch) > 0 {
			w.note(a.unmovedNote(ctx, before))
		}
		if err := context.Cause(ctx); err != nil {
			return WhatIf{}, err
		}
	}
	return w, nil
}

// apply leaves the levers for last, so that they work with an assumed tax rate or opening balance.
func (t *trial) apply(ctx context.Context) error {
	var pulls []int
	for i, assumption := range t.assumptions {
		isLever, err := t.isLever(assumption)
		if isLever {
			pulls = append(pulls, i)
		} else if err == nil {
			t.Assumed[i], err = t.set(assumption)
		}
		if err := cmp.Or(err, context.Cause(ctx)); err != nil {
			return err
		}
	}
	for _, n := range t.alone {
		t.note(New(t.Evaluator, t.language).totalsNote(n))
	}
	for _, i := range pulls {
		outcome, err := t.pull(t.assumptions[i])
		if err := cmp.Or(err, context.Cause(ctx)); err != nil {
			return err
		}
		t.Assumed[i] = outcome
	}
	t.noteOnLevers()
	return nil
}

// set changes one figure, which only formulas follow.
func (t *trial) set(assumption Assumption) (Outcome, error) {
	n, value, err := New(t.Evaluator, t.language).resolve(assumption, t.at)
	if err != nil {
		return Outcome{}, err
	}
	t.alone = append(t.alone, n)
	t.Evaluator, err = t.Evaluator.Assume(n.Point, n.Key(), value)
	return t.outcome(n, kpi.ValueOf(value)), err
}

func (w *WhatIf) note(text string) {
	if text != "" && !slices.Contains(w.Notes, text) {
		w.Notes = append(w.Notes, text)
	}
}

// inModelOrder sorts keys as the model lists them, and drops repeats.
func (a Analyst) inModelOrder(keys []string) (sorted []string) {
	for _, indicator := range a.evaluator.Model().Indicators() {
		if slices.Contains(keys, indicator.Key) {
			sorted = append(sorted, indicator.Key)
		}
	}
	return sorted
}

// pointOf returns the point that an assumption is about.
func (a Analyst) pointOf(assumption Assumption, at kpi.Point) (kpi.Point, error) {
	at.Entity = cmp.Or(assumption.Entity, at.Entity)
	entity, err := a.entity(at.Entity)
	if err != nil || assumption.Period == "" {
		return at, err
	}
	at.Period, err = entity.Calendar().Parse(assumption.Period)
	if err != nil {
		return at, unanswerable(message.New("problem.about", message.Text("Parameter", assumption.KPI), message.Cause("Cause", err)))
	}
	return at, nil
}

// resolve finds the figure that an assumption is about, and its new value.
func (a Analyst) resolve(assumption Assumption, at kpi.Point) (*kpi.Node, float64, error) {
	at, err := a.pointOf(assumption, at)
	if err != nil {
		return nil, 0, err
	}
	n, err := a.evaluator.Node(at, assumption.KPI)
	if err != nil {
		return nil, 0, err
	}
	value, err := assumption.from(n.Value.Number)
	if err == nil && assumption.To == nil && !n.Value.OK() {
		err = unanswerable(message.New("problem.no_value_shift",
			message.Text("Key", n.Key()), message.Text("Period", periodName(n)), message.Text("Reason", n.Reason().String())))
	}
	return n, value, err
}

// from returns what the assumption makes of a value.
func (s Assumption) from(now float64) (float64, error) {
	given := slices.DeleteFunc([]*kpi.Number{s.To, s.By, s.ByShare}, func(n *kpi.Number) bool { return n == nil })
	if len(given) != 1 {
		return 0, unanswerable(message.New("problem.give_exactly_one_by", message.Text("Key", s.KPI)))
	}
	value := float64(*given[0])
	switch {
	case s.By != nil:
		value += now
	case s.ByShare != nil:
		value = now + value*math.Abs(now)
	}
	if !kpi.ValueOf(value).OK() {
		return 0, unanswerable(message.New("problem.assumed_value_not_finite", message.Text("Key", s.KPI)))
	}
	return value, nil
}

func (a Analyst) outcome(before *kpi.Node, after kpi.Value) Outcome {
	if !differs(before.Value, after) {
		after = before.Value
	}
	change := after.Minus(before.Value)
	return Outcome{Input: a.input(before), Before: before.Value, After: after, Change: change, Tone: toneOf(before.Indicator, change)}
}

// totalsNote says which totals are facts, and so stay put when the part moves.
func (a Analyst) totalsNote(part *kpi.Node) string {
	if part == nil {
		return ""
	}
	var names []string
	for _, total := range a.statedTotals(part.Key(), part.Point) {
		names = append(names, a.subjectOf(total).Name)
	}
	if len(names) == 0 {
		return ""
	}
	return a.language.T("analysis.note.stated_totals", "Part", a.subjectOf(part).Name, "Totals", strings.Join(names, ", "))
}

// unmovedNote offers the drivers that do move a result.
func (a Analyst) unmovedNote(ctx context.Context, result *kpi.Node) string {
	name := a.subjectOf(result).Name
	if !result.Value.OK() {
		return name + ": " + ReasonText(result.Reason(), a.language)
	}
	var drivers []string
	ranked, _ := a.levers(ctx, result, DefaultStep) // a hint can do without the lines that failed to load
	for _, lever := range ranked {
		if driver := lever.Name + " (" + lever.KPI + ")"; len(drivers) < maxOffered && !slices.Contains(drivers, driver) {
			drivers = append(drivers, driver)
		}
	}
	if len(drivers) == 0 {
		return a.language.T("analysis.note.unmoved", "Name", name)
	}
	return a.language.T("analysis.note.unmoved", "Name", name) + " " +
		a.language.T("analysis.note.drivers", "Drivers", strings.Join(drivers, ", "))
}
