package kpi

import (
	"encoding/binary"
	"slices"
)

// scope is an entity within one evaluator: what it has figures for, and the
// frames in which they have been computed.
type scope struct {
	*member
	evaluator  *Evaluator
	book       *Book
	lastAsked  *frame
	frames     map[frameKey]*frame
	nodes      map[nodeKey]*Node
	stated     map[question]bool
	derived    map[question]bool
	tooComplex map[question]bool
	shares     map[question]map[Month]planShare
	lines      *standingLines // read on demand
	costs      *costRules     // likewise
	spent      spending
}

type frameKey struct{ scenario, periods string }

type question struct {
	scenario string
	id       int
}

// frame returns the one frame for these periods, so that all ways to them share results.
func (s *scope) frame(scenario string, periods []Period) *frame {
	packed := make([]byte, 0, 8*len(periods))
	for _, p := range periods {
		packed = binary.LittleEndian.AppendUint64(packed, uint64(uint32(p.First))<<32|uint64(uint32(p.Last)))
	}
	return remember(&s.frames, frameKey{scenario, string(packed)}, func() *frame {
		s.evaluator.budget.chargeFrame(s)
		return &frame{scope: s, scenario: scenario, periods: periods, columnOf: make([]int32, len(s.rules))}
	})
}

// remember returns the map's entry, computing it first if there is none.
func remember[K comparable, V any](cache *map[K]V, key K, compute func() V) V {
	value, known := (*cache)[key]
	if !known {
		value = compute()
		if *cache == nil {
			*cache = map[K]V{}
		}
		(*cache)[key] = value
	}
	return value
}

func (s *scope) definition(id int) *Indicator { return s.evaluator.model.indicators[id] }

// subsidiaries returns the children that the entity consolidates.
func (s *scope) subsidiaries() []*scope {
	if !s.Consolidate {
		return nil
	}
	scopes := make([]*scope, len(s.children))
	for i, child := range s.children {
		scopes[i] = s.evaluator.scope(child)
	}
	return scopes
}

// hasFacts reports whether the entity itself ever states the item. Actuals count
// for a plan, but a plan never counts for actuals: importing a budget must not
// turn an assumed zero of the past into a gap.
func (s *scope) hasFacts(q question) bool {
	key := s.definition(q.id).Key
	return s.book.seriesOf(q.scenario, key) != nil || s.book.seriesOf(Actual, key) != nil
}

// states reports whether the entity gives the input in any way: by facts, by a
// parameter or formula of its own, or through its children.
func (s *scope) states(q question) bool {
	return s.hasFacts(q) || s.rules[q.id].own || s.childrenState(q)
}

func (s *scope) childrenState(q question) bool {
	return s.Consolidate && s.definition(q.id).consolidates() && remember(&s.stated, q, func() bool {
		return slices.ContainsFunc(s.subsidiaries(), func(child *scope) bool { return child.states(q) })
	})
}

// fallback returns the rule that applies where there is no fact, if any. An
// assumed zero is only for an item that the entity never states.
func (s *scope) fallback(q question) rule {
	r := s.rules[q.id]
	if r.basis == AssumedZero && !r.own && s.hasFacts(q) && !s.isNilInActuals(q) {
		return rule{}
	}
	return r
}

// isNilInActuals reports whether a plan leaves out an item that the actuals give only as 0, as a journal does for many.
func (s *scope) isNilInActuals(q question) bool {
	key := s.definition(q.id).Key
	actuals := s.book.seriesOf(Actual, key)
	return actuals != nil && s.book.seriesOf(q.scenario, key) == nil && !slices.ContainsFunc(actuals.values, func(v float64) bool { return v != 0 })
}

func (s *scope) span(scenario string) (figures, rates Period) {
	if s.book != nil {
		for key, facts := range s.book.series {
			id, known := s.evaluator.model.ids[key.item]
			if key.scenario != scenario || !known {
				continue
			}
			if item := s.definition(id); item.Kind == Rate || item.IsExchangeRate() {
				rates = rates.Union(facts.span())
			} else {
				figures = figures.Union(facts.span())
			}
		}
	}
	for _, child := range s.subsidiaries() {
		childFigures, _ := child.span(scenario)
		figures = figures.Union(child.Membership(childFigures))
	}
	return figures, rates
}
