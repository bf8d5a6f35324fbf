package kpi

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Remarks is the set of things that a reader must know to take a value rightly.
// Join them with |. In JSON it is a list of keys, whose words are the messages remark.KEY.
type Remarks uint32

// The remarks, in the order of remarkKeys.
const (
	OnClosingCapital Remarks = 1 << iota // the opening capital is unknown, so the closing one stands in
	NoCapitalCharged                     // net operating assets are not positive
	Annualised                           // a shorter period is scaled up to a year
	Spread                               // a longer period's plan is divided evenly
	Derived                              // worked out from other figures, and not stated
	Assumed                              // a default stands in for a figure
	SoFar                                // it rests on a provisional figure
)

var remarkKeys = []string{"on_closing_capital", "no_capital_charged", "annualised", "spread", "derived", "assumed", "so_far"}

// remarkRules say when an indicator's value earns a remark. Every value that is
// computed from it then carries the remark too.
var remarkRules = map[string]func(*Node) Remarks{
	"capital_base": func(n *Node) Remarks {
		lacksOpening := func(o Operand) bool { return o.Used && o.Value.State == Missing && o.Period == n.Period.Previous() }
		return OnClosingCapital.when(slices.ContainsFunc(n.Operands(), lacksOpening))
	},
	"capital_charge": remarkOnCharge,
	"eva_apv":        remarkOnCharge,
	"eva_pyramid":    remarkOnCharge,

	"derived_operating_cash_flow": remarkDerived,
	"derived_investing_cash_flow": remarkDerived,
	"derived_financing_cash_flow": remarkDerived,
	"variable_costs":              func(n *Node) Remarks { return Derived.when(n.Basis == ByFallback) },
}

func remarkDerived(*Node) Remarks { return Derived }

func remarkOnCharge(n *Node) Remarks {
	noCapital := func(o Operand) bool { return o.Key() == "capital_base" && o.Value.OK() && o.Value.Number <= 0 }
	return NoCapitalCharged.when(slices.ContainsFunc(n.Operands(), noCapital))
}

func (r Remarks) when(holds bool) Remarks {
	if holds {
		return r
	}
	return 0
}

// Keys lists the remarks by their keys.
func (r Remarks) Keys() []string {
	var keys []string
	for i, key := range remarkKeys {
		if r&(1<<i) != 0 {
			keys = append(keys, key)
		}
	}
	return keys
}

// MarshalJSON writes the list of keys.
func (r Remarks) MarshalJSON() ([]byte, error) { return json.Marshal(append([]string{}, r.Keys()...)) }

// UnmarshalJSON reads a list of keys.
func (r *Remarks) UnmarshalJSON(data []byte) error {
	var keys []string
	if err := json.Unmarshal(data, &keys); err != nil {
		return err
	}
	*r = 0
	for _, key := range keys {
		i := slices.Index(remarkKeys, key)
		if i < 0 {
			return fmt.Errorf("unknown remark %.40q", key)
		}
		*r |= 1 << i
	}
	return nil
}

// Remarks returns the remarks on an indicator's value, and none for an unknown
// one. It costs next to nothing for an indicator that can have none.
func (e *Evaluator) Remarks(at Point, key string) Remarks {
	if id, known := e.model.ids[key]; !known || !e.model.remarkable()[id] {
		return SoFar.when(e.isSoFar(at, key))
	}
	n, err := e.Node(at, key)
	if err != nil {
		return 0
	}
	return n.Remarks()
}

// Remarks returns the remarks on the node's value, and on all that it was computed from.
func (n *Node) Remarks() Remarks {
	return n.remarksAmong(map[*Node]bool{}) | SoFar.when(n.isSoFar())
}

func (n *Node) remarksAmong(seen map[*Node]bool) (remarks Remarks) {
	if seen[n] || !n.Value.OK() || n.scope == nil {
		return 0
	}
	seen[n] = true
	if n.Indicator != nil {
		if model := n.scope.evaluator.model; !model.remarkable()[model.ids[n.Indicator.Key]] {
			return 0
		}
		if rule := remarkRules[n.Indicator.Key]; rule != nil {
			remarks = rule(n)
		}
		remarks |= Assumed.when(n.Basis == ByParameter && slices.Contains(n.scope.Assumed, n.Indicator.Key))
	}
	for _, operand := range n.Operands() {
		if operand.Used {
			remarks |= operand.remarksAmong(seen)
		}
	}
	return remarks
}

// findRemarkable marks the indicators that, for some entity, lead to one with a remark rule or to an assumed parameter.
func (m *Model) findRemarkable() []bool {
	readers := make([][]int, len(m.indicators))
	note := func(reader int, x *Expression) {
		x.each(nil, func(id int, _ []formula.Move) { readers[id] = append(readers[id], reader) })
	}
	for id, r := range m.rules {
		if r.expression != nil {
			note(id, r.expression)
		}
	}
	for _, e := range m.entities {
		for key := range e.Formulas {
			note(m.ids[key], e.rules[m.ids[key]].expression)
		}
	}
	remarkable := make([]bool, len(m.indicators))
	var mark func(id int)
	mark = func(id int) {
		if !remarkable[id] {
			remarkable[id] = true
			for _, reader := range readers[id] {
				mark(reader)
			}
		}
	}
	for key := range remarkRules {
		if id, known := m.ids[key]; known {
			mark(id)
		}
	}
	for _, e := range m.entities {
		for _, key := range e.Assumed {
			mark(m.ids[key])
		}
		if e.foreign && slices.ContainsFunc(e.Assumed, func(key string) bool { return m.indicators[m.ids[key]].IsExchangeRate() }) {
			for id, indicator := range m.indicators {
				if indicator.IsInput() && indicator.inCurrency() {
					mark(id)
				}
			}
		}
	}
	return remarkable
}
