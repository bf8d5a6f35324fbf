package analysis

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

const (
	// maxGraphNodes bounds the distinct nodes that one analysis visits.
	maxGraphNodes = 20_000
	// negligible is the share of the figures at hand that counts as rounding.
	negligible = 1e-10
)

// pair is one figure on the two sides of a comparison. A side is nil where its
// formula has no such operand.
type pair struct{ now, base *kpi.Node }

// node returns a side that exists, to take the figure's name from.
func (p pair) node() *kpi.Node { return cmp.Or(p.now, p.base) }

// player counts an absent side as 0, which is what it adds to a sum.
func (p pair) player() (sides player) {
	if p.base != nil {
		sides.before = p.base.Value.Cell()
	}
	if p.now != nil {
		sides.after = p.now.Value.Cell()
	}
	return sides
}

// change is the figure's move, and 0 if a side has no value.
func (p pair) change() float64 {
	if sides := p.player(); sides.known() {
		return sides.change()
	}
	return 0
}

// edge leads from a pair to one of its operands.
type edge struct {
	pair
	label string
	used  bool    // on either side
	rate  float64 // the parent's change for a unit of the operand's
}

// split is a pair's change, divided over its operands.
type split struct {
	edges []edge
	other float64 // what belongs to no operand
	swing float64 // the largest pull of any operand
}

// attribution remembers the splits of one comparison, so that a figure which
// appears in many places is solved once.
type attribution map[pair]*split

func (a attribution) split(p pair) *split {
	if s := a[p]; s != nil {
		return s
	}
	s := new(split)
	a[p] = s
	if p.now != nil && len(a) <= maxGraphNodes {
		s.edges = a.edges(p)
	}
	s.other = p.change()
	size := math.Abs(s.other)
	for _, e := range s.edges {
		share := e.rate * e.change()
		s.other -= share
		size += math.Abs(share)
		if s.swing = max(s.swing, math.Abs(share)); e.rate != 0 && !e.player().moved() {
			s.swing = max(s.swing, math.Abs(e.rate)*a.split(e.pair).swing)
		}
	}
	if sides := p.player(); math.Abs(s.other) <= negligible*size+0x1p-46*math.Abs(sides.after) {
		s.other = 0
	}
	return s
}

// edges matches the two sides' operands by label, and finds their rates.
func (a attribution) edges(p pair) []edge {
	edges := make([]edge, len(p.now.Operands()))
	places := make(map[string]int, len(edges))
	for i, operand := range p.now.Operands() {
		edges[i], places[operand.Label] = edge{pair: pair{now: operand.Node}, label: operand.Label, used: operand.Used}, i
	}
	if p.base == nil || len(edges) == 0 {
		return edges
	}
	for _, operand := range p.base.Operands() {
		if i, shared := places[operand.Label]; shared {
			edges[i].base, edges[i].used = operand.Node, edges[i].used || operand.Used
		}
	}
	switch {
	case !p.player().known():
		return edges
	case !sameRule(p.now, p.base):
		return unlikeSums(p, edges, places)
	}

	players := make([]player, len(edges))
	for i, e := range edges {
		if players[i] = e.player(); e.used && players[i].known() && !players[i].moved() {
			players[i].swing = a.split(e.pair).swing
		}
	}
	for i, rate := range ratesOf(p.now.Term, players) {
		if players[i].known() && formula.IsNumber(rate) {
			edges[i].rate = rate
		}
	}
	return edges
}

func sameRule(a, b *kpi.Node) bool {
	sameLabel := func(x, y kpi.Operand) bool { return x.Label == y.Label }
	return slices.EqualFunc(a.Operands(), b.Operands(), sameLabel) && (a.Term == b.Term || reflect.DeepEqual(a.Term, b.Term))
}

// unlikeSums finds the rates of two sums whose parts or weights differ, as when
// a group gains a child or a write-off another year. Any other two rules, such as
// a fact and a fallback, share nothing that could be compared.
func unlikeSums(p pair, edges []edge, places map[string]int) []edge {
	now, nowIsSum := weightsOf(p.now)
	base, baseIsSum := weightsOf(p.base)
	if !nowIsSum || !baseIsSum || p.now.Basis != p.base.Basis || p.now.Formula != p.base.Formula {
		return edges
	}
	for i, weight := range now {
		edges[i].rate = weight
	}
	for j, operand := range p.base.Operands() {
		if i, shared := places[operand.Label]; shared {
			edges[i].rate = (now[i] + base[j]) / 2
		} else {
			edges = append(edges, edge{pair: pair{base: operand.Node}, label: operand.Label, used: true, rate: base[j]})
		}
	}
	return edges
}

// flow is the part of the root's change that comes through one figure.
type flow struct {
	pair
	effect float64
	rate   float64 // the root's change for a unit of the figure's
	// other marks the part that belongs to none of the figure's operands.
	other bool
	// unlisted marks what is left of a profit by the lines of its statement that are known.
	unlisted bool
	// exchanged is the part of the figure's own change that comes from exchange rates, and is no part of the effect.
	exchanged float64
}

// flows follows the root's change down to the figures at which stop says so, or
// which cannot be split. Each comes once, however many ways lead to it.
func (a attribution) flows(root pair, stop func(pair) bool) []flow {
	var order []pair // operands before what reads them
	ends := map[pair]bool{}
	var visit func(p pair)
	visit = func(p pair) {
		if _, seen := ends[p]; seen {
			return
		}
		hasRate := func(e edge) bool { return e.rate != 0 }
		if ends[p] = p != root && stop(p) || !slices.ContainsFunc(a.split(p).edges, hasRate); !ends[p] {
			for _, e := range slices.Backward(a.split(p).edges) {
				if hasRate(e) {
					visit(e.pair)
				}
			}
		}
		order = append(order, p)
	}
	visit(root)

	var flows []flow
	rates := map[pair]float64{root: 1}
	for _, p := range slices.Backward(order) {
		if ends[p] {
			flows = append(flows, flow{pair: p, effect: rates[p] * p.change(), rate: rates[p]})
			continue
		}
		s := a.split(p)
		for _, e := range s.edges {
			rates[e.pair] += rates[p] * e.rate
		}
		if s.other != 0 {
			flows = append(flows, flow{pair: p, effect: rates[p] * s.other, other: true})
		}
	}
	return flows
}
