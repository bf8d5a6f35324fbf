package pages

import (
	"cmp"
	"html/template"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

const (
	formulaDepth   = 4 // deeper steps are a click away
	waterfallSteps = 7
)

// explanation is the part that the pages of a measure and of an indicator share.
type explanation struct {
	Against      comparison
	Summary      string // or why the two sides cannot be compared
	Waterfall    template.HTML
	Drivers      *table
	Shares       *table // of a group's children
	Lines        *table // of an amount
	Formula      formulaStep
	Compared     bool // the steps have effects
	Period       string
	AssumedZeros []string
}

// formulaStep is a figure in the tree of formulas.
type formulaStep struct {
	Name, URL        string
	Place            string // the entity, scenario and period, where they are not the parent's
	Formula, Working string
	Remarks          []string
	Sources          []link
	Value, Base      string
	Effect           cell
	Open             bool
	Children         []formulaStep
}

func (st *study) explain(indicator *kpi.Indicator, better kpi.Direction, usual kpi.Point) (*explanation, error) {
	against, err := st.compare(indicator.Key, usual)
	if err != nil {
		return nil, err
	}
	traced, err := st.analyst.Explain(indicator.Key, st.point(), against.point, formulaDepth)
	if err != nil {
		return nil, err
	}
	effect := func(amount kpi.Value) cell {
		return figure(amount, traced.Format(st.language).Change).toned(toneOfMove(better, amount))
	}
	e := &explanation{
		Against: against, Summary: cmp.Or(traced.Why, traced.Summary), Compared: traced.Effect.OK(), Period: st.time.words(st.language, st.time.period),
		Formula: st.formulaStep(&traced.Step, &traced.Step, effect),
	}
	e.Formula.Open, e.Formula.URL = true, ""
	shows := func(d analysis.Driver) bool { return !readsAsZero(effect(kpi.ValueOf(d.Effect)).Text) }
	switch {
	case !e.Compared:
		e.Summary = st.language.T("pages.explain.not_compared", "Reason", cmp.Or(traced.Reason, traced.BaseReason))
	case readsAsZero(e.Formula.Effect.Text) && !slices.ContainsFunc(traced.Drivers, shows):
		e.Summary = st.language.T("pages.explain.unchanged")
	case len(traced.Children) > 0:
		e.Drivers = st.drivers(traced, against.Name, effect)
		e.Waterfall = sized(st.waterfall(traced, against.Name, better).Draw)
	}
	if traced.BaseSpread {
		e.Summary = strings.TrimSuffix(e.Summary, ".") + ". " + st.language.T("verdict.spread_note")
	}
	// The waterfall of a group's input is already one of its children.
	if e.Compared && st.entity.Consolidate && (!indicator.IsInput() || e.Waterfall == "") {
		if e.Shares, err = st.shares(indicator, better, against); err != nil {
			return nil, err
		}
	}
	e.Lines, err = st.linesOf(indicator, against)
	if err != nil {
		return nil, err
	}
	for _, zero := range traced.AssumedZeros {
		if !slices.Contains(e.AssumedZeros, zero.Name) {
			e.AssumedZeros = append(e.AssumedZeros, zero.Name)
		}
	}
	return e, nil
}

func (st *study) formulaStep(step, parent *analysis.Step, effect func(kpi.Value) cell) formulaStep {
	l, format := st.language, step.Format(st.language)
	f := formulaStep{
		Name: step.Name, Working: step.Working, Remarks: slices.Clone(step.Choices), Place: st.place(inputOf(step), inputOf(parent)),
		Value: written(step.Value, format.Value), Base: written(step.Base, format.Value), Effect: effect(step.Effect),
	}
	if step.Scenario == kpi.Actual {
		f.URL = st.indicatorURL(step.Entity, step.KPI, step.Period)
	}
	if step.Basis == kpi.ByFormula || step.Basis == kpi.ByFallback {
		f.Formula = step.Formula
	}
	if slices.Contains([]kpi.Basis{kpi.ByParameter, kpi.AssumedZero, kpi.ByChildren, kpi.BySpreading, kpi.NotMember, kpi.Translated, kpi.Absent, kpi.Hidden}, step.Basis) {
		f.Remarks = append(f.Remarks, l.T("pages.basis."+string(step.Basis)))
	}
	if step.Remarks != 0 {
		f.Remarks = append(f.Remarks, l.Remarks(step.Remarks))
	}
	if step.State == kpi.Undefined && step.Basis != kpi.Hidden {
		f.Remarks = append(f.Remarks, step.Reason)
	}
	for _, fact := range step.Facts {
		source := link{Name: cmp.Or(fact.String(), l.T("pages.basis.facts")), URL: importURL(fact.Import)}
		if exact := format.Exact(fact.Value); len(step.Facts) > 1 {
			source.Name = l.Period(fact.Period) + ": " + dotted(exact, source.Name)
		} else if exact != f.Value {
			source.Name = dotted(exact, source.Name)
		}
		f.Sources = append(f.Sources, source)
	}
	f.Children = st.lineSteps(step, effect)
	for _, child := range step.Children {
		f.Children = append(f.Children, st.formulaStep(child, step, effect))
	}
	return f
}

func inputOf(step *analysis.Step) analysis.Input {
	return analysis.Input{Subject: step.Subject, Entity: step.Entity, Scenario: step.Scenario, Period: step.Period}
}

// place names what sets a figure's point apart from another's.
func (st *study) place(in, from analysis.Input) string {
	entity, err := st.View.Entity(in.Entity)
	if err != nil {
		return ""
	}
	var parts []string
	if in.Entity != from.Entity {
		parts = append(parts, entity.Title())
	}
	if in.Scenario != from.Scenario {
		parts = append(parts, scenarioName(st.language, in.Scenario))
	}
	if p, err := entity.Calendar().Parse(in.Period); err == nil && in.Period != from.Period {
		name := st.language.Period(in.Period)
		if in.Unit == kpi.Money && !st.ev.Model().IsFlow(in.Entity, in.KPI) { // a balance is of a day
			name = st.language.Date(p.Last.End(time.UTC).AddDate(0, 0, -1))
		}
		parts = append(parts, name)
	}
	return dotted(parts...)
}

func (st *study) driverName(d analysis.Driver, root *analysis.Step) string {
	return dotted(d.Name, st.place(analysis.Input{Subject: d.Subject, Entity: d.Entity, Scenario: root.Scenario, Period: d.Period}, inputOf(root)))
}

func (st *study) drivers(traced *analysis.Explanation, against string, effect func(kpi.Value) cell) *table {
	l := st.language
	t := &table{Key: "drivers", Title: l.T("pages.explain.changed"),
		Columns: columns(l.T("pages.column.item"), against, st.time.words(l, st.time.period), l.T("pages.column.effect"))}
	for _, d := range traced.Drivers {
		write := d.Format(l).Value
		t.add("", cell{Text: st.driverName(d, &traced.Step)}, figure(d.Base, write), figure(d.Value, write), effect(kpi.ValueOf(d.Effect)))
	}
	return t
}

func (st *study) waterfall(traced *analysis.Explanation, against string, better kpi.Direction) chart.Waterfall {
	l, format := st.language, traced.Format(st.language)
	total := func(name string, value kpi.Value) chart.Step {
		return chart.Step{Name: name, Amount: value.Number, Text: format.Value(value.Number), Total: true}
	}
	move := func(name string, amount float64) chart.Step {
		return chart.Step{Name: name, Amount: amount, Text: format.Change(amount), Tone: chartTone(toneOfMove(better, kpi.ValueOf(amount)))}
	}
	// An effect at the size of rounding error is no driver.
	noise := 1e-9 * max(math.Abs(traced.Value.Number), math.Abs(traced.Base.Number))
	drivers := slices.DeleteFunc(slices.Clone(traced.Drivers), func(d analysis.Driver) bool { return math.Abs(d.Effect) <= noise })
	shown := len(drivers)
	if shown > waterfallSteps {
		shown = waterfallSteps - 1
	}
	steps := []chart.Step{total(against, traced.Base)}
	for _, d := range drivers[:shown] {
		step, write := move(st.driverName(d, &traced.Step), d.Effect), d.Format(l).Value
		step.URL = st.indicatorURL(d.Entity, d.KPI, d.Period)
		step.Hint = step.Name + "\n" + written(d.Base, write) + " → " + written(d.Value, write) + "\n" + l.T("pages.column.effect") + ": " + step.Text
		steps = append(steps, step)
	}
	if rest := drivers[shown:]; len(rest) > 0 {
		var sum float64
		for _, d := range rest {
			sum += d.Effect
		}
		steps = append(steps, move(l.N("pages.explain.others", len(rest)), sum))
	}
	return chart.Waterfall{Label: l.T("pages.explain.changed"), Steps: append(steps, total(st.time.words(l, st.time.period), traced.Value))}
}
