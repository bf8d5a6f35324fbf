package kpi

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// assumedZeros is a fallback of 0 in the periods that have the item's statement, and missing in the rest.
func (f *frame) assumedZeros(q question) formula.Column {
	if beside := f.definition(q.id).Beside; len(beside) == 0 || slices.ContainsFunc(beside, f.statesThroughout) {
		if f.zeros == nil {
			f.zeros = f.fill(0)
		}
		return f.zeros
	}
	column := f.fill(0)
	for i, p := range f.periods {
		if !f.mayAssumeZero(q, p) {
			column[i] = formula.Missing
		}
	}
	return column
}

// statesThroughout reports whether the entity's own facts give the input in every period.
func (f *frame) statesThroughout(key string) bool {
	return remember(&f.throughout, key, func() bool {
		stated, buffer := f.statedFacts(question{f.scenario, f.evaluator.model.ids[key]}), make([]int, 0, 12)
		return stated != nil && !slices.ContainsFunc(f.periods, func(p Period) bool {
			_, found := stated.value(p, buffer)
			return !found
		})
	})
}

func (s *scope) mayAssumeZero(q question, p Period) bool {
	beside := s.definition(q.id).Beside
	return len(beside) == 0 || s.rules[q.id].own || slices.ContainsFunc(beside, func(key string) bool {
		return s.statesIn(question{q.scenario, s.evaluator.model.ids[key]}, p)
	})
}

// statesIn reports whether the entity or a child gives the input for the period.
// It follows no formula, as those may read the very zero that is in question.
func (s *scope) statesIn(q question, p Period) bool {
	var buffer [12]int
	if _, found := s.statedFacts(q).value(p, buffer[:0]); found || s.rules[q.id].own {
		return true
	}
	if _, facts := s.spreadOver(q, p); facts != nil {
		return true
	}
	return slices.ContainsFunc(s.subsidiaries(), func(child *scope) bool { return child.statesIn(q, p) })
}

// withoutOptional drops the needs that would count as 0 once another of them is supplied.
func withoutOptional(needs []*Node) []*Node {
	return slices.DeleteFunc(slices.Clone(needs), func(optional *Node) bool {
		return optional.Indicator != nil && slices.ContainsFunc(needs, func(other *Node) bool {
			return other.Point == optional.Point && other.Indicator != nil && other.Indicator.Beside == nil && slices.Contains(optional.Indicator.Beside, other.Key())
		})
	})
}
