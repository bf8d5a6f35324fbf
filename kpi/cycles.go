package kpi

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// maxChain is the most indicators that may stand on one another in a row.
const maxChain = 200

// vertex is an indicator as one entity defines it. A nil entity stands for all
// those that change nothing, so that a thousand plain entities are checked once.
type vertex struct {
	entity *member
	id     int
}

type cycleSearch struct {
	model    *Model
	problems *Problems
	height   map[vertex]int // of the finished vertices
	trail    []vertex
}

// refuseCycles follows formulas through of(…) and through consolidation. A
// formula that reads itself in an earlier period is a cycle too: it has no start.
func (m *Model) refuseCycles(problems *Problems) {
	search := cycleSearch{model: m, problems: problems, height: map[vertex]int{}}
	for _, entity := range slices.Concat([]*member{nil}, m.entities) {
		if entity != nil && distinct(entity) == nil {
			continue
		}
		for id := range m.indicators {
			if search.visit(vertex{entity, id}); len(*problems) > 0 {
				return
			}
		}
	}
}

// distinct returns the entity if its graph differs from the common one, or nil.
func distinct(e *member) *member {
	if e.Consolidate || len(e.Formulas) > 0 {
		return e
	}
	return nil
}

func (s *cycleSearch) visit(v vertex) (height int) {
	if height, finished := s.height[v]; finished || len(*s.problems) > 0 {
		return height
	}
	if start := slices.Index(s.trail, v); start >= 0 {
		s.refuse(s.trail[start:])
		return 0
	}
	s.trail = append(s.trail, v)
	if len(s.trail) <= maxChain {
		for _, next := range s.edges(v) {
			height = max(height, s.visit(next)+1)
		}
	}
	if (len(s.trail) > maxChain || height > maxChain) && len(*s.problems) == 0 {
		s.problems.Add(s.path(s.trail[0]), message.New("problem.stands_chain_more_than", message.Int("Limit", maxChain)))
	}
	s.trail, s.height[v] = s.trail[:len(s.trail)-1], height
	return height
}

func (s *cycleSearch) edges(v vertex) (next []vertex) {
	rules := s.model.rules
	if v.entity != nil {
		rules = v.entity.rules
		if v.entity.Consolidate && s.model.indicators[v.id].consolidates() {
			for _, child := range v.entity.children {
				next = append(next, vertex{distinct(child), v.id})
				if child.foreign && s.model.indicators[v.id].inCurrency() {
					for _, rate := range s.model.exchangeRates() {
						next = append(next, vertex{distinct(child), rate})
					}
				}
			}
		}
	}
	if x := rules[v.id].expression; x != nil {
		x.each(nil, func(id int, moves []formula.Move) {
			target := vertex{v.entity, id}
			for _, move := range moves {
				if move.Kind == formula.Of {
					target.entity = distinct(s.model.members[move.Name])
				}
			}
			next = append(next, target)
		})
	}
	return next
}

// refuse reports the cycle where the user most likely made it: at an entity's
// override if there is one, else at the indicator that was defined last.
func (s *cycleSearch) refuse(cycle []vertex) {
	first := slices.IndexFunc(cycle, s.overridden)
	if first < 0 {
		first = slices.Index(cycle, slices.MaxFunc(cycle, func(a, b vertex) int { return a.id - b.id }))
	}
	var names []string
	for _, v := range slices.Concat(cycle[first:], cycle[:first+1]) {
		name := s.model.indicators[v.id].Key
		if v.entity != nil && v.entity != cycle[first].entity {
			name += " of " + v.entity.Key
		}
		names = append(names, name)
	}
	s.problems.Add(s.path(cycle[first]), message.New("problem.formulas_form_cycle", message.Text("List", strings.Join(names, " → "))))
}

func (s *cycleSearch) overridden(v vertex) bool { return v.entity != nil && v.entity.rules[v.id].own }

func (s *cycleSearch) path(v vertex) Path {
	key := s.model.indicators[v.id].Key
	if s.overridden(v) {
		return Path{"entities", v.entity.Key, "formulas", key}
	}
	return Path{"indicators", key, "formula"}
}
