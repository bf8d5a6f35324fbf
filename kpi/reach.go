package kpi

import (
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Grounds are the entities that some values rest on, sorted.
type Grounds struct {
	// Named are the entities asked about, and those that a formula on the way names through of(…).
	Named []string
	// All also has the children that a group among them sums.
	All []string
}

// Grounds follows indicators and expressions of one entity down through their formulas. Unlike
// [Model.Reach], it leaves out what only the entity's other indicators read.
func (m *Model) Grounds(entity string, keys []string, expressions ...*Expression) Grounds {
	w := groundsWalk{Model: m, named: map[string]bool{entity: true}, all: map[string]bool{entity: true}, seen: map[groundsStep]bool{}}
	for _, key := range keys {
		if id, known := m.ids[key]; known {
			w.indicator(entity, id)
		}
	}
	for _, x := range expressions {
		w.expression(entity, x)
	}
	return Grounds{Named: slices.Sorted(maps.Keys(w.named)), All: slices.Sorted(maps.Keys(w.all))}
}

type groundsStep struct {
	entity string
	id     int
}

type groundsWalk struct {
	*Model
	named, all map[string]bool
	seen       map[groundsStep]bool
}

func (w groundsWalk) indicator(entity string, id int) {
	found, known := w.members[entity]
	if !known || w.seen[groundsStep{entity, id}] {
		return
	}
	w.seen[groundsStep{entity, id}], w.all[entity] = true, true
	if found.Consolidate {
		for _, child := range found.children {
			w.indicator(child.Key, id)
			if child.foreign {
				for _, rate := range w.exchangeRates() {
					w.indicator(child.Key, rate)
				}
			}
		}
	}
	w.expression(entity, found.rules[id].expression)
}

func (w groundsWalk) expression(entity string, x *Expression) {
	if x == nil {
		return
	}
	for _, other := range x.entities {
		w.named[other], w.all[other] = true, true
	}
	x.each(nil, func(id int, moves []formula.Move) {
		at := entity
		for _, move := range moves {
			if move.Kind == formula.Of {
				at = move.Name
			}
		}
		w.indicator(at, id)
	})
}
