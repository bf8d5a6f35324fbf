package kpi

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Point is where a value is taken. An empty scenario means actual.
type Point struct {
	Entity   string
	Scenario string
	Period   Period
}

// Evaluator computes values from a model and facts, and remembers them. It is
// cheap to make and not safe for concurrent use: make one for each request.
type Evaluator struct {
	model       *Model
	facts       *Facts
	visible     func(entity string) bool // nil lets every entity be seen
	assumptions []assumption
	scopes      map[*member]*scope
	budget      workBudget
	final       *Evaluator // made on demand
	firstSoFar  Month      // in which the first provisional fact ends, once final is made
	spreads     bool
	spreading   *Evaluator // made on demand
}

// Evaluator joins the model to facts, which must include the books of
// [Model.Reach] for every entity asked about.
func (m *Model) Evaluator(facts *Facts) *Evaluator {
	return &Evaluator{model: m, facts: facts, scopes: map[*member]*scope{}}
}

// Model returns the definitions that the evaluator follows.
func (e *Evaluator) Model() *Model { return e.model }

// Book returns the facts of an entity that the evaluator may see, or nil.
func (e *Evaluator) Book(entity string) *Book {
	if !e.Sees(entity) {
		return nil
	}
	return e.facts.Book(entity)
}

// Restrict returns an evaluator for a reader who may see only some entities. The
// others are unknown to it, and of(…) gives them undefined. A group's figures
// still include hidden children, but its nodes do not list any child then.
func (e *Evaluator) Restrict(visible func(entity string) bool) *Evaluator {
	restricted := e.fresh()
	restricted.visible = func(entity string) bool { return e.Sees(entity) && visible(entity) }
	return restricted
}

// Sees reports whether the evaluator's reader may see the entity.
func (e *Evaluator) Sees(entity string) bool { return e.visible == nil || e.visible(entity) }

func (e *Evaluator) fresh() *Evaluator {
	other := e.model.Evaluator(e.facts)
	other.visible, other.assumptions = e.visible, slices.Clip(e.assumptions)
	other.spreads = e.spreads
	return other
}

// Values returns an indicator's value for each period. An error is an [*UnknownError].
func (e *Evaluator) Values(entity, scenario, key string, periods []Period) ([]Value, error) {
	return e.AppendValues(nil, entity, scenario, key, periods)
}

// AppendValues is [Evaluator.Values] into a slice that the caller reuses.
func (e *Evaluator) AppendValues(to []Value, entity, scenario, key string, periods []Period) ([]Value, error) {
	id, err := e.id(key)
	if err != nil {
		return nil, err
	}
	return e.values(to, entity, scenario, periods, func(f *frame) formula.Column { return f.asked(id) })
}

// Value returns one value. [Evaluator.Values] is much faster for many periods.
func (e *Evaluator) Value(at Point, key string) (Value, error) {
	values, err := e.Values(at.Entity, at.Scenario, key, []Period{at.Period})
	if err != nil {
		return Value{}, err
	}
	return values[0], nil
}

// Evaluate is [Evaluator.Values] for an expression.
func (e *Evaluator) Evaluate(entity, scenario string, x *Expression, periods []Period) ([]Value, error) {
	return e.values(nil, entity, scenario, periods, func(f *frame) formula.Column { return f.expression(x) })
}

func (e *Evaluator) values(to []Value, entity, scenario string, periods []Period, compute func(*frame) formula.Column) ([]Value, error) {
	s, err := e.scopeOf(entity)
	if err != nil || len(periods) == 0 {
		return to, err
	}
	column := s.answer(scenario, periods, compute)
	to = slices.Grow(to, len(column))
	for _, cell := range column {
		to = append(to, ValueOf(cell))
	}
	return to, nil
}

// answer computes a column over a caller's periods.
func (s *scope) answer(scenario string, periods []Period, compute func(*frame) formula.Column) formula.Column {
	return s.withinBudget(len(periods), func() formula.Column {
		scenario = cmp.Or(scenario, Actual)
		// Callers mostly ask for one indicator after another in the same periods.
		if last := s.lastAsked; last == nil || last.scenario != scenario || !slices.Equal(last.periods, periods) {
			s.lastAsked = s.frame(scenario, slices.Clone(periods))
		}
		return compute(s.lastAsked)
	})
}

// Span returns the months for which the entity, or a child that it consolidates,
// has facts. Rates count only if there is nothing else, as they hold onwards.
// It is the zero Period if there are no facts.
func (e *Evaluator) Span(entity, scenario string) Period {
	s, err := e.scopeOf(entity)
	if err != nil {
		return Period{}
	}
	figures, rates := s.span(cmp.Or(scenario, Actual))
	return cmp.Or(figures, rates)
}

func (e *Evaluator) id(key string) (int, error) {
	_, err := e.model.Indicator(key)
	return e.model.ids[key], err
}

func (e *Evaluator) scopeOf(entity string) (*scope, error) {
	found, err := e.model.member(entity)
	switch {
	case e.visible != nil && (err != nil || !e.visible(entity)):
		return nil, &UnknownError{What: "entity", Key: entity} // a hint could name a hidden one
	case err != nil:
		return nil, err
	}
	return e.scope(found), nil
}

func (e *Evaluator) scope(entity *member) *scope {
	s := e.scopes[entity]
	if s == nil {
		s = &scope{member: entity, evaluator: e, book: e.facts.Book(entity.Key)}
		e.scopes[entity] = s
	}
	return s
}
