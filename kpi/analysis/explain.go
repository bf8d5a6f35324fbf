package analysis

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// maxSteps bounds an explanation. A figure that is read in many places appears in
// each, so the tree can be far larger than the graph.
const maxSteps = 2000

// Explanation is a value traced down to its facts, and its change split over them.
type Explanation struct {
	Step
	// Against names the other side, and BaseReason says why that has no value.
	Against    string `json:"against,omitempty"`
	BaseReason string `json:"base_reason,omitempty"`
	// BaseSpread says that the other side is an even share of a plan for a longer period.
	BaseSpread bool `json:"base_spread,omitempty"`
	// Summary is the change and its top drivers in a sentence.
	Summary string `json:"summary,omitempty"`
	// Why is the change and its causes in sentences, where more is known than the summary says. Causes has them as data.
	Why    string  `json:"why,omitempty"`
	Causes []Cause `json:"causes,omitempty"`
	// Drivers ranks the inputs by effect, each counted once. The effects add up to the change.
	Drivers []Driver `json:"drivers,omitempty"`
	// Needs is the least that must be supplied for a missing value.
	Needs []Input `json:"needs,omitempty"`
	// AssumedZeros are the optional inputs that were never stated, and counted as 0.
	AssumedZeros []Input `json:"assumed_zeros,omitempty"`
}

// Step is one figure of an explanation.
type Step struct {
	Subject
	Label    string    `json:"label,omitempty"` // its role in the parent's formula: "opening(equity)"
	Entity   string    `json:"entity"`
	Scenario string    `json:"scenario"`
	Period   string    `json:"period"`
	Basis    kpi.Basis `json:"basis,omitempty"`
	Formula  string    `json:"formula"`
	// Working is the branch taken, with its numbers: "77.0 M − 17.4 M".
	Working string `json:"working,omitempty"`
	// Choices says why that branch or fallback was taken.
	Choices []string    `json:"choices,omitempty"`
	Value   kpi.Value   `json:"value"`
	State   kpi.State   `json:"state"`
	Reason  string      `json:"reason,omitempty"`
	Remarks kpi.Remarks `json:"remarks,omitempty"`
	Base    kpi.Value   `json:"base"`
	// Effect is on the root, in the root's unit. The children's effects add up to it.
	// It is ok in every step if the root has a value on both sides, and else in none.
	Effect kpi.Value  `json:"effect"`
	Facts  []Citation `json:"facts,omitempty"`
	// Lines are the largest accounts or rows of a stated figure, and add up to it.
	Lines    []Line  `json:"lines,omitempty"`
	Children []*Step `json:"children"`
	// Truncated marks a step whose children were left out for depth or size.
	Truncated bool `json:"truncated,omitempty"`
}

// Citation is a fact with the place where it was read.
type Citation struct {
	Period string  `json:"period"`
	Value  float64 `json:"value"`
	Import int64   `json:"import,omitempty"`
	File   string  `json:"file,omitempty"`
	Part   string  `json:"part,omitempty"` // a sheet, or a path within the file
	Cell   string  `json:"cell,omitempty"`
}

// Input is an input at a point.
type Input struct {
	Subject
	Entity   string `json:"entity"`
	Scenario string `json:"scenario"`
	Period   string `json:"period"`
	// Remarks are those on the figure at that point.
	Remarks kpi.Remarks `json:"remarks,omitempty"`
}

// Explain traces an indicator's value. Unless against is the zero Point, it also
// splits the change from there by Shapley values. Depth is the number of levels
// under the root; 0 means all, as far as 2,000 steps reach.
func (a Analyst) Explain(key string, at, against kpi.Point, depth int) (*Explanation, error) {
	if depth < 0 {
		return nil, unanswerable(message.New("problem.depth_give", message.Int("Depth", depth)))
	}
	asStated := a.evaluator
	a = a.facing(at, against)
	var root pair
	var err error
	if against == (kpi.Point{}) {
		root.now, err = a.evaluator.Node(at, key)
	} else {
		root, err = a.pair(key, at, against)
	}
	if err != nil {
		return nil, err
	}

	t := tree{Analyst: a, splits: attribution{}, lined: true, attributed: root.base != nil && root.player().known()}
	x := &Explanation{Step: *t.grow(root, depth), AssumedZeros: a.assumedZeros(root.now)}
	for _, need := range root.now.Reason().Needs {
		x.Needs = append(x.Needs, a.input(need))
	}
	if root.base != nil {
		x.Against, x.BaseReason = pointName(root.base, root.now), ReasonText(root.base.Reason(), a.language)
		stated, _ := asStated.Value(against, key) // the point has a node
		x.BaseSpread = root.base.Value.OK() && stated != root.base.Value
	}
	if t.attributed {
		story := a.story(t.splits, root, 0)
		x.Summary = story.Text
		if story.Says() && !strings.HasSuffix(key, "_dupont") && !strings.HasSuffix(key, "_pyramid") { // a pyramid is asked for its formula
			x.Why, x.Causes = story.Tell(a.language, Telling{}), story.Causes
		}
		inputs := a.flowsApart(t.splits, root, func(p pair) bool { return isInput(p.node()) })
		x.Drivers = a.drivers(root, merge(root, inputs, false))
	}
	return x, nil
}

func (a Analyst) input(n *kpi.Node) Input {
	return Input{Subject: a.subjectOf(n), Entity: n.Entity, Scenario: n.Scenario, Period: periodName(n), Remarks: n.Remarks()}
}

func (a Analyst) assumedZeros(root *kpi.Node) (zeros []Input) {
	eachInput(root, false, func(n *kpi.Node) {
		listed := func(zero Input) bool { return zero.KPI == n.Key() && zero.Entity == n.Entity }
		if n.Basis == kpi.AssumedZero && n.Key() != averageBalances && n.Key() != cashRepaysDebt && !slices.ContainsFunc(zeros, listed) {
			zeros = append(zeros, a.input(n))
		}
	})
	return zeros
}

// tree unfolds the graph under one root.
type tree struct {
	Analyst
	splits     attribution
	attributed bool
	lined      bool // stated figures go on to their lines
}

// bud is a step whose children are still to come.
type bud struct {
	*Step
	pair  pair
	rate  float64 // the root's change for a unit of this figure's
	level int
}

// grow goes level by level, so that a tree cut for size loses its deepest parts.
func (t tree) grow(root pair, depth int) *Step {
	queue := []bud{{Step: t.step(root, 1), pair: root, rate: 1}}
	for next := 0; next < len(queue); next++ {
		parent := queue[next]
		split := t.splits.split(parent.pair)
		edges := slices.DeleteFunc(slices.Clone(split.edges), func(e edge) bool { return isSilent(e, parent.pair.now) })
		if len(edges) == 0 {
			continue
		}
		if parent.level > 0 && (parent.level == depth || len(queue)+len(edges) > maxSteps) {
			parent.Truncated = true
			continue
		}
		for _, e := range edges {
			child := t.step(e.pair, parent.rate*e.rate)
			if child.Label = e.label; e.base == nil && e.rate != 0 {
				child.Base = kpi.ValueOf(0) // a new part of a sum
			}
			parent.Children = append(parent.Children, child)
			queue = append(queue, bud{Step: child, pair: e.pair, rate: parent.rate * e.rate, level: parent.level + 1})
		}
		if effect := parent.rate * split.other; t.attributed && effect != 0 {
			parent.Children = append(parent.Children, &Step{
				Subject: t.remainder(Other), Entity: parent.Entity, Scenario: parent.Scenario, Period: parent.Period,
				State: kpi.Undefined, Effect: kpi.ValueOf(effect), Children: []*Step{},
			})
		}
	}
	return queue[0].Step
}

// isSilent reports whether an operand would tell the reader nothing.
func isSilent(e edge, parent *kpi.Node) bool {
	if e.rate*e.change() != 0 {
		return false
	}
	// Where a condition is missing, no branch is taken, and yet they hold needs.
	n, needs := e.node(), parent.Reason().Needs
	needed := len(needs) > 0 && slices.ContainsFunc(n.Reason().Needs, func(need *kpi.Node) bool { return slices.Contains(needs, need) })
	return !e.used && e.rate == 0 && !needed || n.Basis == kpi.ByCalendar || n.Key() == kpi.ExchangeTiming && n.Value.Number == 0 || n.Key() == averageBalances && isInput(n)
}

func (t tree) step(p pair, rate float64) *Step {
	n := p.node()
	s := &Step{Subject: t.subjectOf(n), Entity: n.Entity, Scenario: n.Scenario, Period: periodName(n), Children: []*Step{}}
	if p.base != nil {
		s.Base = p.base.Value
	}
	if t.attributed {
		s.Effect = kpi.ValueOf(rate * p.change())
	}
	if p.now == nil { // a part that the sum has lost
		s.Basis, s.Value, s.State = kpi.AssumedZero, kpi.ValueOf(0), kpi.OK
		return s
	}
	s.Basis, s.Formula, s.Value, s.State = n.Basis, n.Formula, n.Value, n.Value.State
	s.Reason, s.Remarks = ReasonText(n.Reason(), t.language), n.Remarks()
	s.Working, s.Choices = t.working(n)
	s.Lines = t.linesUnder(p, rate)
	for _, fact := range n.Facts {
		s.Facts = append(s.Facts, cite(fact, n.Calendar()))
	}
	return s
}

func cite(fact kpi.Fact, calendar kpi.Calendar) Citation {
	from := fact.Origin
	return Citation{
		Period: calendar.Name(fact.Period), Value: fact.Value,
		Import: from.Import, File: from.File, Part: from.Part, Cell: from.Cell(),
	}
}

// String gives the place, such as "2024.xlsx, Rozvaha, D12".
func (c Citation) String() string {
	return strings.Join(slices.DeleteFunc([]string{c.File, c.Part, c.Cell}, func(part string) bool { return part == "" }), ", ")
}
