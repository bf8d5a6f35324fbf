package kpi

import (
	"maps"
	"slices"
	"sync"
)

// Model is a checked set of entities and indicators. It is immutable and safe to
// share; so is everything it returns, which callers must not change.
type Model struct {
	indicators []*Indicator
	ids        map[string]int // an indicator's place in indicators and in each rule table
	rules      []rule         // the indicators' own formulas
	entities   []*member
	members    map[string]*member
	remarkable func() []bool // by indicator: whether its value can carry a remark
}

// member is an entity with its place in the model.
type member struct {
	*Entity
	rules    []rule // Model.rules itself, unless the entity overrides some
	children []*member
	foreign  bool // its group adds it up in another currency
}

// rule says how an indicator is computed when no fact decides it.
type rule struct {
	expression *Expression // nil for an input with no fallback
	basis      Basis
	own        bool // set by the entity
}

// NewModel checks the definitions and returns a [*DefinitionError] that lists
// what is wrong. An indicator replaces an earlier one of the same key, so that a
// user's own keeps its meaning when the catalog later gains that key.
func NewModel(indicators []Indicator, entities []Entity) (*Model, error) {
	m := &Model{ids: map[string]int{}, members: map[string]*member{}}
	var problems Problems
	m.addIndicators(indicators, &problems)
	m.addEntities(entities, &problems)
	(&ruleCompiler{Model: m, compiled: map[string]*Expression{}}).compileRules(&problems)
	if len(problems) == 0 {
		m.refuseCycles(&problems)
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	m.remarkable = sync.OnceValue(m.findRemarkable)
	return m, nil
}

// Indicators returns every indicator, in the order of definition.
func (m *Model) Indicators() []*Indicator { return m.indicators }

// Indicator finds an indicator, or returns an [*UnknownError].
func (m *Model) Indicator(key string) (*Indicator, error) {
	id, known := m.ids[key]
	if !known {
		return nil, NewUnknownError("indicator", key, maps.Keys(m.ids))
	}
	return m.indicators[id], nil
}

// Entities returns every entity, in the order of definition.
func (m *Model) Entities() []*Entity { return entitiesOf(m.entities) }

// Entity finds an entity, or returns an [*UnknownError].
func (m *Model) Entity(key string) (*Entity, error) {
	found, err := m.member(key)
	if err != nil {
		return nil, err
	}
	return found.Entity, nil
}

func (m *Model) member(key string) (*member, error) {
	found, known := m.members[key]
	if !known {
		return nil, NewUnknownError("entity", key, maps.Keys(m.members))
	}
	return found, nil
}

// Children returns the entities whose parent is the given one.
func (m *Model) Children(entity string) []*Entity {
	if parent, known := m.members[entity]; known {
		return entitiesOf(parent.children)
	}
	return nil
}

// Peers returns the entities with which the given one is compared.
func (m *Model) Peers(entity string) []*Entity {
	subject, known := m.members[entity]
	if !known {
		return nil
	}
	return slices.DeleteFunc(m.Entities(), func(other *Entity) bool {
		if subject.Peers != nil {
			return !slices.Contains(subject.Peers, other.Key)
		}
		return !other.Peer || other.Key == entity
	})
}

// Reach returns the given entities and all those whose facts an evaluation of
// them may read: consolidated children, and the targets of of(…).
func (m *Model) Reach(entities ...string) []string {
	reached := map[string]bool{}
	var visit func(key string)
	visit = func(key string) {
		found, known := m.members[key]
		if !known || reached[key] {
			return
		}
		reached[key] = true
		if found.Consolidate {
			for _, child := range found.children {
				visit(child.Key)
			}
		}
		for _, r := range found.rules {
			if r.expression != nil {
				for _, other := range r.expression.entities {
					visit(other)
				}
			}
		}
	}
	for _, key := range entities {
		visit(key)
	}
	return slices.Sorted(maps.Keys(reached))
}

func entitiesOf(members []*member) []*Entity {
	entities := make([]*Entity, len(members))
	for i, m := range members {
		entities[i] = m.Entity
	}
	return entities
}
