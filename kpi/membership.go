package kpi

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// NotMember is the basis of the 0 that a child adds to its group while it does not belong to it.
const NotMember Basis = "not_member"

// always is the membership of an entity that states none.
var always = Period{First: math.MinInt32, Last: math.MaxInt32}

// Membership returns the months of p in which the entity belongs to its parent's
// group, or the zero Period if there are none.
func (e *Entity) Membership(p Period) Period {
	months := e.membership()
	if p.IsZero() || !months.overlaps(p) {
		return Period{}
	}
	return Period{First: max(p.First, months.First), Last: min(p.Last, months.Last)}
}

func (e *Entity) membership() Period {
	months := always
	if from, ok := e.Calendar().parseName(e.MemberFrom); ok {
		months.First = from.First
	}
	if until, ok := e.Calendar().parseName(e.MemberUntil); ok {
		months.Last = until.Last
	}
	return months
}

func (c Calendar) parseName(name string) (Period, bool) {
	if name == "" {
		return Period{}, false
	}
	p, err := c.Parse(name)
	return p, err == nil
}

// checkMembership needs the calendar that the entity inherits.
func (e *Entity) checkMembership(problems *Problems) {
	at := Path{"entities", e.Key}
	for _, end := range [][2]string{{"member_from", e.MemberFrom}, {"member_until", e.MemberUntil}} {
		if end[1] == "" {
			continue
		}
		if _, err := e.Calendar().Parse(end[1]); err != nil {
			problems.Add(at.To(end[0]), err)
		} else if e.Parent == "" {
			problems.Add(at.To(end[0]), message.New("problem.only_child_joins_leaves"))
		}
	}
	if months := e.membership(); months.First > months.Last {
		problems.Add(at.To("member_until"), message.New("problem.would_leave_group_before"))
	}
}

// contribution returns the period whose figure a child adds to its group's for p, and
// the weight of that figure. The weight is 0 if the child adds nothing.
func (e *Entity) contribution(kind Kind, p Period) (part Period, weight float64) {
	part = e.Membership(p)
	switch {
	case part.IsZero(), kind == Closing && part.Last != p.Last, kind == Opening && part.First != p.First:
		return p, 0
	case kind == Average:
		return part, float64(part.Months()) / float64(p.Months())
	}
	return part, 1
}

// sumOfMembers adds up the children for the time that each belongs to the group. Where
// none of them does, the group is as one whose children never state the item.
func (f *frame) sumOfMembers(id int, children []*scope) formula.Column {
	budget, kind := &f.evaluator.budget, f.definition(id).Kind
	total, payer := f.fill(0), budget.payer
	counted := make([]bool, len(f.periods))
	parts, weights := make([]Period, len(f.periods)), make([]float64, len(f.periods))
	for _, child := range children {
		for i, p := range f.periods {
			parts[i], weights[i] = child.contribution(kind, p)
		}
		budget.payer = child
		for i, cell := range child.forGroup(question{f.scenario, id}, slices.Clone(parts)) {
			if weights[i] > 0 {
				total[i], counted[i] = formula.Plus(total[i], formula.Times(weights[i], cell)), true
			}
		}
	}
	budget.payer = payer
	if !slices.Contains(counted, false) {
		return total
	}
	rest := f.fill(formula.Missing)
	switch q := (question{f.scenario, id}); {
	case f.fallback(q).basis == AssumedZero:
		rest = f.assumedZeros(q)
	case f.fallback(q).expression != nil:
		rest = f.compute(f.fallback(q).expression)
	}
	for i := range total {
		if !counted[i] {
			total[i] = rest[i]
		}
	}
	return total
}

// members returns the contributors, or nil if none of them belongs to the group here.
func (at place) members(q question) []*scope {
	children := at.contributors(q)
	belongs := func(child *scope) bool {
		_, weight := child.contribution(at.definition(q.id).Kind, at.period)
		return weight > 0
	}
	if !slices.ContainsFunc(children, belongs) {
		return nil
	}
	return children
}

// addUpMembers retraces [frame.sumOfMembers]. A child that does not belong stays in the
// sum as a 0, so that its joining or leaving is put down to it.
func (n *Node) addUpMembers(at place, id int, children []*scope) {
	n.Basis = ByChildren
	if slices.ContainsFunc(children, func(child *scope) bool { return !at.evaluator.Sees(child.Key) }) {
		return
	}
	var parts weightedSum
	for _, child := range children {
		period, weight := child.contribution(n.Indicator.Kind, at.period)
		from := place{child, at.scenario, period}
		var part *Node
		switch {
		case weight == 0:
			part = from.leaf(ValueOf(0), NotMember)
			part.Indicator = n.Indicator
		case child.isTranslated(id):
			part = from.translatedNode(id, at.period.Months() > 1)
		default:
			part = from.indicatorNode(id)
		}
		parts.add(cmp.Or(weight, 1), child.Key, part)
	}
	parts.into(n)
}

// SumOfChildren traces what a group's children add up to, even where the group states
// the item itself. It is nil if no child gives the item, or the reader may not see them all.
func (e *Evaluator) SumOfChildren(point Point, key string) *Node {
	id, known := e.model.ids[key]
	at, err := e.place(point)
	if !known || err != nil {
		return nil
	}
	children := at.members(question{at.scenario, id})
	if children == nil {
		return nil
	}
	n := at.node(func(f *frame) formula.Column { return f.sumOfMembers(id, children) })
	n.Indicator = at.definition(id)
	n.addUpMembers(at, id, children)
	if n.Term == nil {
		return nil
	}
	return n
}
