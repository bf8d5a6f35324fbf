package kpi

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// assumption replaces one value, for a what-if.
type assumption struct {
	at    Point
	id    int
	value float64
	delta float64 // from the value that it replaces, as a cell
}

// Assume returns an evaluator in which the indicator has the given value at the
// point, and all that stands on it follows. For an input, so do other periods, by
// its kind: a longer period's sum moves by as much, a balance holds for every
// period that ends with it, and a rate for each of its months. Nothing is stored.
func (e *Evaluator) Assume(at Point, key string, value float64) (*Evaluator, error) {
	at.Scenario = cmp.Or(at.Scenario, Actual)
	before, err := e.Value(at, key)
	if err != nil {
		return nil, err
	}
	changed := e.fresh()
	changed.assumptions = append(changed.assumptions, assumption{
		at: at, id: e.model.ids[key], value: value, delta: ValueOf(value).Minus(before).Cell(),
	})
	return changed, nil
}

func (f *frame) assume(id int, column formula.Column) formula.Column {
	for _, a := range f.evaluator.assumptions {
		if a.id != id || a.at.Entity != f.Key || a.at.Scenario != f.scenario {
			continue
		}
		column = slices.Clone(column)
		for i, p := range f.periods {
			column[i] = a.apply(f.definition(id), p, column[i])
		}
	}
	return column
}

func (a assumption) apply(input *Indicator, p Period, cell float64) float64 {
	kind, stated := input.Kind, a.at.Period
	switch {
	case p == stated,
		kind == Closing && p.Last == stated.Last,
		kind == Opening && p.First == stated.First,
		input.holdsByMonth() && stated.Contains(p):
		return a.value
	case kind == Sum && p.Contains(stated):
		return formula.Plus(cell, a.delta)
	case (kind == Average || kind == Rate) && p.Contains(stated):
		return formula.Plus(cell, formula.Times(a.delta, stated.YearFraction()/p.YearFraction()))
	}
	return cell
}

// isAssumed reports whether an assumption decides or moves the value.
func (s *scope) isAssumed(q question, p Period) bool {
	return slices.ContainsFunc(s.evaluator.assumptions, func(a assumption) bool {
		return a.id == q.id && a.at.Entity == s.Key && a.at.Scenario == q.scenario &&
			formula.IsNumber(a.apply(s.definition(q.id), p, formula.Missing))
	})
}
