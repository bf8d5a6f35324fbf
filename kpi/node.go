package kpi

import (
	"cmp"
	"fmt"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Basis says where a node's value comes from.
type Basis string

// The bases.
const (
	ByFacts      Basis = "facts"        // Node.Facts
	ByFormula    Basis = "formula"      // a computed indicator, a target or a call
	ByFallback   Basis = "fallback"     // an input with no fact, by its formula
	ByParameter  Basis = "parameter"    // a constant of the entity
	AssumedZero  Basis = "assumed_zero" // an optional input that the entity never states
	ByChildren   Basis = "children"     // the sum over a group's children
	ByMonths     Basis = "months"       // the period's months, which have different bases
	BySpreading  Basis = "spread"       // an even share of Node.Facts, which plan a longer period
	ByAssumption Basis = "assumption"   // set by Evaluator.Assume
	ByCalendar   Basis = "calendar"     // year_fraction
	Absent       Basis = "absent"       // an input with no fact and no fallback
	Hidden       Basis = "hidden"       // of an entity that the reader may not see
)

// Node is one value and how it came about. Where it has a Term, that term over
// the values of its operands gives Value. Nodes are shared: the same indicator
// at the same point is the same *Node wherever it appears.
type Node struct {
	Point
	Indicator *Indicator // nil for a call, an expression and year_fraction
	Value     Value
	Basis     Basis
	Formula   string // the source of Term, where it has one
	Term      *formula.Term
	Facts     []Fact

	calendar Calendar
	entity   *Entity
	scope    *scope
	expand   func() []Operand
	operands []Operand
	reason   *Reason
	// lacking is all that a missing value lacks, optional rows too: they show which of two ways is nearer to whole.
	lacking  []*Node
	accounts []CountedLine
}

// Operand is a node in the role that it has in its parent's term.
type Operand struct {
	*Node
	// Label tells the operands of one node apart, and is the same in every period:
	// "opening(equity)", or a child's key.
	Label string
	// Used is false in a branch that was not taken.
	Used bool
}

type nodeKey struct {
	question
	period     Period
	expression *Expression
}

// Node traces an indicator's value. An error is an [*UnknownError].
func (e *Evaluator) Node(at Point, key string) (*Node, error) {
	id, err := e.id(key)
	if err != nil {
		return nil, err
	}
	from, err := e.place(at)
	if err != nil {
		return nil, err
	}
	return from.indicatorNode(id), nil
}

// Trace is [Evaluator.Node] for an expression.
func (e *Evaluator) Trace(at Point, x *Expression) (*Node, error) {
	from, err := e.place(at)
	if err != nil {
		return nil, err
	}
	return from.expressionNode(x), nil
}

// Key returns the indicator's key, or the formula of a node that is no indicator.
func (n *Node) Key() string {
	if n.Indicator != nil {
		return n.Indicator.Key
	}
	return n.Formula
}

// Calendar returns the calendar that names the node's period.
func (n *Node) Calendar() Calendar { return n.calendar }

// EntityTitle returns the name of the node's entity, or else its key.
func (n *Node) EntityTitle() string {
	if n.entity == nil {
		return n.Entity
	}
	return n.entity.Title()
}

// Operands returns what Term refers to, by index. They are traced on demand.
func (n *Node) Operands() []Operand {
	if n.expand != nil {
		n.operands, n.expand = n.expand(), nil
		n.Term.At(func(i int) float64 {
			n.operands[i].Used = true
			return n.operands[i].Value.Cell()
		})
	}
	return n.operands
}

// place is a Point within an evaluator. It is to nodes what a frame is to columns.
type place struct {
	*scope
	scenario string
	period   Period
}

func (e *Evaluator) place(at Point) (place, error) {
	s, err := e.scopeOf(at.Entity)
	return place{s, cmp.Or(at.Scenario, Actual), at.Period}, err
}

func (at place) in(p Period) place { return place{at.scope, at.scenario, p} }

func (at place) actuals() place { return place{at.scope, Actual, at.period} }

// node starts a node. Its value always comes from the column evaluator.
func (at place) node(compute func(*frame) formula.Column) *Node {
	column := at.withinBudget(1, func() formula.Column {
		return compute(at.frame(at.scenario, []Period{at.period}))
	})
	n := at.leaf(ValueOf(column[0]), ByFormula)
	if at.evaluator.budget.exhausted {
		n.reason = &Reason{Cause: TooComplex}
	}
	return n
}

// tooComplex tells a new node that has no operands, as tracing them would cost more still.
func (n *Node) tooComplex() bool { return n.reason != nil && n.reason.Cause == TooComplex }

func (at place) leaf(value Value, basis Basis) *Node {
	return &Node{Point: Point{at.Key, at.scenario, at.period}, Value: value, Basis: basis, calendar: at.Calendar(), entity: at.Entity, scope: at.scope}
}

func (at place) indicatorNode(id int) *Node {
	q := question{at.scenario, id}
	return remember(&at.nodes, nodeKey{question: q, period: at.period}, func() *Node {
		n := at.node(func(f *frame) formula.Column { return f.asked(id) })
		if n.Indicator = at.definition(id); !n.tooComplex() {
			n.resolve(at, q)
		}
		return n
	})
}

// resolve finds which source gave the value, in the order of [frame.resolve].
func (n *Node) resolve(at place, q question) {
	if at.isAssumed(q, at.period) {
		n.Basis = ByAssumption
		return
	}
	stated := at.statedFacts(q)
	if n.Facts = stated.facts(at.book, at.period); n.Facts != nil {
		n.Basis = ByFacts
		return
	}
	if n.Facts = at.spreadFacts(q); n.Facts != nil {
		n.Basis = BySpreading
		return
	}
	if at.splitsByMonth(q, stated, at.period) {
		n.Basis = ByMonths
		var parts weightedSum
		for i, month := range (Calendar{}).Periods(at.period, Monthly) {
			parts.add(monthWeight(n.Indicator.Kind, at.period), fmt.Sprintf("month %d", i+1), at.in(month).indicatorNode(q.id))
		}
		parts.into(n)
		return
	}
	if children := at.members(q); children != nil {
		n.addUpMembers(at, q.id, children)
		return
	}
	if r := at.fallback(q); r.expression != nil && (r.basis != AssumedZero || at.mayAssumeZero(q, at.period)) {
		n.Basis = r.basis
		n.follow(at, r.expression)
		return
	}
	n.Basis = Absent
}

func (at place) expressionNode(x *Expression) *Node {
	if x.parsed.Root.Op == formula.Reference {
		return at.operandNode(x, 0, x.parsed.Operands[0].Moves)
	}
	return remember(&at.nodes, nodeKey{question{at.scenario, callID}, at.period, x}, func() *Node {
		n := at.node(func(f *frame) formula.Column { return f.expression(x) })
		if n.Formula = x.parsed.Source; !n.tooComplex() {
			n.follow(at, x)
		}
		return n
	})
}

// follow makes the formula the node's own.
func (n *Node) follow(at place, x *Expression) {
	n.Formula, n.Term = x.parsed.Source, x.parsed.Root
	if n.Term.Op == formula.Reference && x.links[0].id == callID && len(x.parsed.Operands[0].Moves) == 0 && !x.readsLines {
		n.expandCall(at, x.parsed.Operands[0].Call.Function, x.links[0].args) // spares a level that says nothing
		return
	}
	n.expand = func() []Operand {
		operands := make([]Operand, len(x.links))
		for i, operand := range x.parsed.Operands {
			operands[i] = Operand{Node: at.operandNode(x, i, operand.Moves), Label: operand.Label}
		}
		return operands
	}
}

// operandNode retraces [frame.operand].
func (at place) operandNode(x *Expression, i int, moves []formula.Move) *Node {
	operand := x.parsed.Operands[i]
	if len(moves) > 0 {
		s, scenario := at.destination(at.scenario, moves[0])
		if s == nil {
			n := at.leaf(Value{State: Undefined}, Hidden)
			n.Formula, n.reason = operand.Label, &Reason{Cause: NotVisible}
			return n
		}
		next := place{s, scenario, at.Calendar().moved(at.period, moves[0].Kind)}
		n := next.operandNode(x, i, moves[1:])
		if opensOnActuals(at.scenario, moves) && n.Value.State == Missing {
			return next.actuals().operandNode(x, i, moves[1:])
		}
		return n
	}
	switch l := x.links[i]; l.id {
	case yearFractionID:
		n := at.leaf(ValueOf(at.period.YearFraction()), ByCalendar)
		n.Formula = formula.YearFraction
		return n
	case callID:
		// The first argument belongs to this call alone, so it can stand for it.
		return remember(&at.nodes, nodeKey{question{at.scenario, callID - 1}, at.period, l.args[0]}, func() *Node {
			n := at.node(func(f *frame) formula.Column { return f.call(operand.Call.Function, l.args) })
			n.Formula = operand.Call.String()
			n.expandCall(at, operand.Call.Function, l.args)
			return n
		})
	default:
		return at.indicatorNode(l.id)
	}
}
