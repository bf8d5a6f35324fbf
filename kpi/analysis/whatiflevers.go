package analysis

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

var (
	// ownProfits are the totals by which a what-if shows that it does its own bookkeeping.
	ownProfits = []string{"operating_profit", "ebit", "ebt", "net_income"}
	// costsOfVolume are those by which it says itself what its sales cost.
	costsOfVolume = []string{"variable_costs", "production_consumption", "cost_of_goods_resold", "cost_of_sales"}
)

// trial is a what-if under way.
type trial struct {
	Analyst
	WhatIf
	at          kpi.Point
	assumptions []Assumption
	firms       map[kpi.Point]levers.Firm
	pulled      []kpi.Point
	alone       []*kpi.Node
}

func (t *trial) firmAt(at kpi.Point) (levers.Firm, error) {
	if firm, known := t.firms[at]; known {
		return firm.In(t.Evaluator), nil
	}
	return levers.At(t.evaluator, t.Evaluator, at)
}

// names reports whether the what-if assumes one of the figures at the point.
func (t *trial) names(at kpi.Point, keys []string) bool {
	return slices.ContainsFunc(t.assumptions, func(other Assumption) bool {
		there, err := t.pointOf(other, t.at)
		return err == nil && there == at && slices.Contains(keys, other.KPI)
	})
}

// isLever reports whether an assumption is to run through the books. An indicator that cannot is set alone, with a note.
func (t *trial) isLever(assumption Assumption) (bool, error) {
	kind := levers.KindOf(t.evaluator.Model(), assumption.KPI)
	if kind == "" || kind == levers.Price || kind == levers.Volume || kind == levers.Line {
		return kind != "", nil
	}
	at, err := t.pointOf(assumption, t.at)
	if err != nil || assumption.Alone {
		return false, err
	}
	n, err := t.evaluator.Node(at, assumption.KPI)
	if err != nil {
		return false, err
	}
	if kind != levers.Days && t.names(at, ownProfits) {
		t.note(t.language.T("levers.note.own_profit", "Name", t.subjectOf(n).Name))
		return false, nil
	}
	firm, err := levers.At(t.evaluator, t.evaluator, at)
	if err != nil {
		return false, err
	}
	_, err = firm.Find(assumption.KPI)
	if lack, is := errors.AsType[*levers.LackError](err); is && lack.Key == "variable_costs" && kind == levers.Sales {
		t.note(t.language.T("levers.note.no_variable_costs", "Price", firm.IndexKey(levers.Price)))
	}
	return err == nil, nil
}

// pull books a lever.
func (t *trial) pull(assumption Assumption) (Outcome, error) {
	at, err := t.pointOf(assumption, t.at)
	if err != nil {
		return Outcome{}, err
	}
	firm, err := t.firmAt(at)
	if err != nil {
		return Outcome{}, err
	}
	lever, err := t.find(firm, assumption.KPI, at)
	if err != nil {
		return Outcome{}, err
	}
	value, err := assumption.from(lever.Value)
	if err != nil {
		return Outcome{}, err
	}
	if lever.Unit() == kpi.Percent && assumption.lacksPercentSign() {
		return Outcome{}, unanswerable(message.New("levers.is_an_index", message.Text("Key", lever.Key)))
	}
	o := Outcome{Input: t.leverInput(lever, at), Before: kpi.ValueOf(lever.Value), After: kpi.ValueOf(value), Change: kpi.ValueOf(value - lever.Value)}
	o.Tone = toneOf(o.indicator, o.Change)
	if lever.Kind == levers.Sales && t.names(at, costsOfVolume) {
		lever = lever.AtAPrice()
	}
	t.noteOnVolume(firm, lever, at)
	t.firms[at], err = firm.Pull(lever, value)
	if err != nil {
		return Outcome{}, unanswerable(err)
	}
	t.Evaluator, t.pulled = t.firms[at].Evaluator(), append(t.pulled, at)
	return o, nil
}

// lacksPercentSign takes price+5 and price=105 for the slips that they are.
func (s Assumption) lacksPercentSign() bool {
	return s.By != nil && math.Abs(float64(*s.By)) >= 1 || s.To != nil && *s.To >= 10
}

// find returns a lever, or says in the reader's words what it lacks.
func (a Analyst) find(firm levers.Firm, key string, at kpi.Point) (levers.Lever, error) {
	lever, err := firm.Find(key)
	if err == nil {
		return lever, nil
	}
	lack, is := errors.AsType[*levers.LackError](err)
	if !is {
		return lever, unanswerable(err)
	}
	n, err := firm.Evaluator().Node(at, lack.Key)
	if err != nil {
		return lever, err
	}
	id := "levers.lacks_figure"
	if lack.Key == "variable_costs" {
		id = "levers.lacks_variable_costs"
	}
	return lever, unanswerable(message.New(id, message.Quoted("Key", key), message.Text("Figure", lack.Key), message.Period("Period", periodName(n))))
}

func (a Analyst) leverInput(lever levers.Lever, at kpi.Point) Input {
	if lever.IsIndicator() {
		n, _ := a.evaluator.Node(at, lever.Key) // the lever was found by it
		return a.input(n)
	}
	entity, _ := a.evaluator.Model().Entity(at.Entity) // likewise
	s := Subject{KPI: lever.Key, Name: lever.Name(a.language), Unit: lever.Unit()}
	if s.Unit == kpi.Money {
		s.Currency = entity.Currency
	}
	return Input{Subject: s, Entity: at.Entity, Scenario: cmp.Or(at.Scenario, kpi.Actual), Period: entity.Calendar().Name(at.Period)}
}

func (t *trial) noteOnVolume(firm levers.Firm, lever levers.Lever, at kpi.Point) {
	if lever.Kind == levers.Sales {
		t.note(t.language.T("levers.note.as_volume", "Price", firm.IndexKey(levers.Price)))
	}
	margin, err := t.evaluator.Node(at, "contribution_margin")
	if err != nil || !margin.Value.OK() || lever.Kind != levers.Sales && lever.Kind != levers.Volume {
		return
	}
	share := t.language.Format(string(kpi.Percent), "").Value(1 - margin.Value.Number)
	t.note(t.language.T("levers.note.volume", "Share", t.language.Remarked(share, margin.Remarks())))
}

// noteOnLevers says what the estimate rests on, and whether there is the cash for it.
func (t *trial) noteOnLevers() {
	for _, at := range t.pulled {
		tax := t.language.T("levers.note.no_tax")
		if rate := t.firms[at].TaxRate(); rate.OK() {
			tax = t.language.T("levers.note.tax", "Rate", t.language.Format(string(kpi.Percent), "").Value(rate.Number))
		}
		t.note(t.language.T("levers.note.estimate") + " " + tax)
		if cash, err := t.Evaluator.Node(at, "cash"); err == nil && cash.Value.OK() && cash.Value.Number < 0 {
			t.note(t.language.T("levers.note.overdrawn", "Amount", t.subjectOf(cash).Format(t.language).Value(-cash.Value.Number)))
		}
	}
}
