package pages

import (
	"cmp"
	"html/template"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// shownLevers bounds the inputs that the chart and the form show beside the operating levers.
const shownLevers = 8

// whatIfHeadlines are the figures that a what-if shows, if they move.
var whatIfHeadlines = []string{
	"sales", "variable_costs", "fixed_costs", "ebit", "income_tax", "net_income", "nopat", "capital_charge", "eva", "wacc",
	"customer_receivables", "inventory", "supplier_payables", "cash", "roe", "roa", "ros", "current_ratio", "debt_ratio", "in05", "altman_z_private",
}

type whatIfView struct {
	Path, Period string
	PeriodName   string
	KPI, Name    string
	Indicators   []choiceGroup
	Value        string
	Reason       string
	Tornado      template.HTML
	Sensitivity  *table
	Levers       []leverGroup
	Try          string // leads to a what-if of less volume
	BreakEven    *breakEvenView
	Drivers      []link // whose URLs are keys
	Outcomes     *table
	Target, Unit string
	Solutions    *table
	Notes        []string // on the outcomes
	GoalNotes    []string
}

// choiceGroup is an optgroup; its links have keys for URLs.
type choiceGroup struct {
	Name    string
	Choices []link
}

func (st *study) whatIf(p *page) error {
	computable := slices.DeleteFunc(st.ev.Computable(st.entity.Key, kpi.Actual, []kpi.Period{st.time.period}), func(key string) bool {
		return st.known(key)[0].IsInput()
	})
	key := st.Query("kpi")
	for _, usual := range append([]string{"eva", "roe", "ebit", "margin_of_safety"}, computable...) {
		if key == "" && slices.Contains(computable, usual) {
			key = usual
		}
	}
	indicator, err := st.ev.Model().Indicator(cmp.Or(key, "eva"))
	if err != nil {
		return err
	}
	sensitivity, err := st.analyst.Sensitivity(st.Context(), indicator.Key, st.point(), analysis.DefaultStep)
	if err != nil {
		return err
	}
	view := &whatIfView{
		Path: st.Path(), Period: st.time.name(), PeriodName: st.time.words(st.language, st.time.period), KPI: indicator.Key, Name: st.nameOf(indicator),
		Value: written(sensitivity.Value, st.format(indicator).Value), Reason: sensitivity.Reason,
	}
	if !slices.Contains(computable, indicator.Key) {
		computable = append(computable, indicator.Key)
	}
	st.byGroup(computable, func(_, name string, indicators []*kpi.Indicator) {
		view.Indicators = append(view.Indicators, choiceGroup{name, each(indicators, func(i *kpi.Indicator) link {
			return link{Name: st.nameOf(i), URL: i.Key, Current: i == indicator}
		})})
	})
	firm, err := levers.At(st.ev, st.ev, st.point())
	if err != nil {
		return err
	}
	form := st.readLevers(firm, sensitivity)
	view.Levers, view.Try = form.groups(), st.lessVolumeURL(firm, indicator.Key)
	then, err := st.addOutcomes(view, indicator, form)
	if err != nil {
		return err
	}
	view.BreakEven = st.breakEven(then)
	if len(sensitivity.Levers) > 0 {
		st.addSensitivity(view, indicator, sensitivity)
		if err := st.addGoal(view, indicator, slices.Concat(form.operating, form.lines)); err != nil {
			return err
		}
	}
	p.Template, p.Data, p.Tables = "what-if.html", view, []*table{view.Sensitivity, view.Outcomes, view.Solutions}
	return nil
}

// inputName names an input, with its point where that is not the page's.
func (st *study) inputName(input analysis.Input) string {
	here := analysis.Input{Entity: st.entity.Key, Scenario: kpi.Actual, Period: st.entity.Calendar().Name(st.time.period)}
	return dotted(input.Name, st.place(input, here), st.language.Remarks(input.Remarks))
}

func (st *study) addSensitivity(view *whatIfView, indicator *kpi.Indicator, sensitivity analysis.Sensitivity) {
	l, change := st.language, st.format(indicator).Change
	step := l.Number(sensitivity.Step*100, 0) + "\u00a0%"
	tornado := chart.Tornado{Label: l.T("pages.what_if.sensitivity"), Down: "−" + step, Up: "+" + step}
	view.Sensitivity = &table{
		Key: "sensitivity", Title: tornado.Label, Note: l.T("pages.what_if.sensitivity_note", "Step", step),
		Columns: columns(l.T("pages.column.item"), l.T("pages.column.value"), tornado.Down, tornado.Up),
	}
	if slices.ContainsFunc(sensitivity.Levers, func(lever analysis.Lever) bool { return lever.Operating }) {
		view.Sensitivity.Note = l.T("levers.sensitivity_note", "Step", step)
	}
	move := func(effect kpi.Value) chart.Move {
		if !effect.OK() {
			return chart.Move{}
		}
		return chart.Move{Amount: effect.Number, Text: change(effect.Number), Tone: chartTone(toneOfMove(indicator.Better, effect))}
	}
	inputs := 0
	for _, lever := range sensitivity.Levers {
		if !lever.Operating {
			inputs++
		}
		name := st.inputName(lever.Input)
		view.Sensitivity.add("", cell{Text: name}, figure(lever.Value, lever.Format(l).Value), figure(lever.DownEffect, change), figure(lever.UpEffect, change))
		// The firm's own lines would crowd out the rest, and are in the table.
		if (lever.Operating || inputs <= shownLevers) && levers.KindOf(st.ev.Model(), lever.KPI) != levers.Line {
			tornado.Swings = append(tornado.Swings, chart.Swing{
				Name: name, Down: move(lever.DownEffect), Up: move(lever.UpEffect), URL: st.indicatorURL(lever.Entity, lever.KPI, lever.Period),
			})
		}
	}
	view.Tornado = sized(tornado.Draw)
}

// typedNumber reads an input of type number, which the browser sends with a decimal point. A percentage comes as 15, not 0.15.
func typedNumber(text string, percent bool) (kpi.Number, error) {
	number, err := kpi.ParseNumber(text)
	if err != nil || strings.Contains(text, "%") {
		return 0, route.Refuse(http.StatusBadRequest, message.New("problem.not_plain_number_such", message.Quoted("Text", text)))
	}
	if percent {
		number /= 100
	}
	return number, nil
}

func isPercentage(unit kpi.Unit) bool { return unit == kpi.Percent || unit == kpi.Points }

// addOutcomes returns the evaluator of the what-if, or the page's own if nothing is assumed.
func (st *study) addOutcomes(view *whatIfView, indicator *kpi.Indicator, form *leverForm) (*kpi.Evaluator, error) {
	assumptions := form.assumptions
	if form.err != nil || len(assumptions) == 0 {
		return st.ev, form.err
	}
	moved := st.ScorecardsMovedBy(st.entity.Key, assumptions)
	world, err := st.WhatIf(st.Context(),
		service.Subject{Entity: st.entity.Key, Scenario: kpi.Actual, Period: st.entity.Calendar().Name(st.time.period)},
		service.WhatIfQuestion{Assumptions: assumptions, Scorecards: moved[:min(len(moved), service.MaxRescored)]})
	if err != nil {
		return nil, err
	}
	l := st.language
	t := &table{Key: "outcomes", Title: l.T("pages.what_if.outcomes"), Note: l.T("pages.what_if.not_stored"),
		Columns: columns(l.T("pages.column.indicator"), l.T("pages.what_if.before"), l.T("levers.then"), l.T("pages.column.change"))}
	add := func(class string, name cell, before, after kpi.Value, write, change func(float64) string, better kpi.Direction) {
		move := after.Minus(before)
		t.add(class, name, figure(before, write), figure(after, write), figure(move, change).toned(toneOfMove(better, move)))
	}
	after, err := world.Evaluator.Value(st.point(), indicator.Key)
	if err != nil {
		return nil, err
	}
	add("total", cell{Text: view.Name}, st.value(indicator.Key, st.time.period), after, st.format(indicator).Value, st.format(indicator).Change, indicator.Better)
	for _, scored := range world.Scorecards {
		points, name := l.Format(string(kpi.Count), ""), cell{Text: scored.Before.Name, Note: l.T("pages.column.score")}
		add("", name, scored.Before.ShownScore(), scored.After.ShownScore(), points.Value, points.Change, kpi.Higher)
	}
	if len(moved) > service.MaxRescored {
		t.Footer = l.T("service.first_scorecards", "Most", strconv.Itoa(service.MaxRescored), "Number", strconv.Itoa(len(moved)))
	}
	for _, key := range whatIfHeadlines {
		if i := slices.IndexFunc(world.Outcomes, func(o analysis.Outcome) bool { return o.KPI == key }); i >= 0 && key != indicator.Key {
			o := world.Outcomes[i]
			add("", st.named(o.Subject), o.Before, o.After, o.Format(l).Value, o.Format(l).Change, st.known(key)[0].Better)
		}
	}
	view.Outcomes, view.Notes = t, world.Notes
	return world.Evaluator, nil
}

func (st *study) addGoal(view *whatIfView, indicator *kpi.Indicator, drivers []lever) error {
	l, driver := st.language, st.Query("driver")
	view.Target = st.Query("target")
	view.Drivers = each(drivers, func(d lever) link { return link{Name: d.Name, URL: d.Key, Current: d.Key == driver} })
	switch {
	case isPercentage(indicator.Unit):
		view.Unit = "%"
	case indicator.Unit == kpi.Money || indicator.Unit == kpi.Price:
		view.Unit = st.entity.Currency
	}
	if view.Target == "" {
		return nil
	}
	target, err := typedNumber(view.Target, isPercentage(indicator.Unit))
	if err != nil {
		return err
	}
	goal, err := st.analyst.Seek(st.Context(), indicator.Key, st.point(), float64(target), driver)
	if err != nil {
		return err
	}
	t := &table{
		Key: "goal", Title: l.T("pages.what_if.to_reach", "Target", st.format(indicator).Value(float64(target))), Note: l.T("pages.what_if.any_one"),
		Empty:   l.T("pages.what_if.out_of_reach"),
		Columns: columns(l.T("pages.column.item"), l.T("pages.what_if.before"), l.T("pages.what_if.needed"), l.T("pages.column.change")),
	}
	var futile []string
	for _, s := range goal.Solutions {
		name, format := cell{Text: st.inputName(s.Input)}, s.Format(l)
		if !s.Found {
			futile = append(futile, name.Text)
			continue
		}
		if s.Needed.Number < 0 && s.Value.Number >= 0 {
			name.Note = l.T("analysis.seek.negative")
		}
		t.add("", name, figure(s.Value, format.Value), figure(s.Needed, format.Value), figure(s.Change, format.Change))
	}
	if len(futile) > 0 {
		t.Footer = l.T("pages.what_if.not_alone", "Items", strings.Join(futile, ", "))
	}
	view.Solutions, view.GoalNotes = t, goal.Notes
	return nil
}
