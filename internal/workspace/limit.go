package workspace

import (
	"errors"
	"reflect"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// An editor who is limited to some entities may change the names and parameters
// of those, and scorecards that name no others, even through a formula. Anything more, such as a formula
// or a parent, could draw in figures that they may not see, or change others' results.

func (v *View) mayRead(ref Ref) bool {
	switch {
	case !v.Limited() || ref.Kind == Indicator:
		return true
	case ref.Kind == Entity:
		return v.Sees(ref.Key)
	}
	_, err := v.Scorecard(ref.Key)
	return ref.Kind == Scorecard && err == nil
}

// MayChange reports whether the reader's entity limit lets them change a definition at all.
func (v *View) MayChange(ref Ref) bool {
	switch {
	case !v.Limited():
		return true
	case ref.Kind == Scorecard:
		s, err := scorecard.Find(v.scorers, ref.Key)
		return err != nil || v.Sees(s.Named()...)
	}
	return ref.Kind == Entity && v.Sees(ref.Key)
}

func (v *View) mayBecome(next *View, ref Ref) bool {
	if !v.Limited() || ref.Kind != Entity {
		return next.MayChange(ref)
	}
	before, err := v.model.Entity(ref.Key)
	if err != nil {
		return false
	}
	after, err := next.model.Entity(ref.Key)
	if err != nil {
		return false
	}
	allowed := *before
	allowed.Name, allowed.Parameters, allowed.Assumed, allowed.Costs = after.Name, after.Parameters, after.Assumed, after.Costs
	allowed.Forecast = after.Forecast
	return reflect.DeepEqual(&allowed, after)
}

// withoutHidden keeps a refusal from naming what is hidden: in a suggestion, or as what the change would break.
func (v *View) withoutHidden(err error) error {
	refused, ok := errors.AsType[*kpi.DefinitionError](err)
	if !ok || !v.Limited() {
		return err
	}
	if slices.ContainsFunc(refused.Problems, v.isOfHidden) {
		return ErrForbidden
	}
	problems := slices.Clone(refused.Problems)
	for i, problem := range problems {
		problems[i] = problem.WithoutHint()
	}
	return problems.Err()
}

// isOfHidden reports whether a problem lies in a definition that exists, and that the reader may not see.
func (v *View) isOfHidden(problem kpi.Problem) bool {
	if len(problem.Path) < 2 {
		return false
	}
	ref := Ref{Key: problem.Path[1]}
	switch problem.Path[0] {
	case "entities":
		ref.Kind = Entity
	case "scorecards":
		ref.Kind = Scorecard
	default:
		return problem.Path[0] == "mappings"
	}
	return v.Taken(ref) && !v.mayRead(ref)
}

// Compile is [kpi.Model.Compile], with no hint that could name a hidden entity.
func (v *View) Compile(source string) (*kpi.Expression, error) {
	expression, err := v.model.Compile(source)
	if mistake, ok := errors.AsType[*formula.Error](err); ok && v.Limited() {
		return nil, mistake.WithoutHint()
	}
	return expression, err
}

// readerModel is the model with which files are read: for a limited reader, one
// in which the other entities do not exist. Reading needs no formulas.
func (v *View) readerModel() (*kpi.Model, error) {
	if !v.Limited() {
		return v.model, nil
	}
	var indicators []kpi.Indicator
	for _, indicator := range v.model.Indicators() {
		bare := *indicator
		bare.Formula = "0"
		indicators = append(indicators, bare)
	}
	var entities []kpi.Entity
	for _, e := range v.Entities() {
		entities = append(entities, kpi.Entity{Key: e.Key, Name: e.Name, Currency: e.Currency, FiscalYearStart: e.FiscalYearStart, Peer: e.Peer})
	}
	return kpi.NewModel(indicators, entities)
}
