package kpi

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Reason says why a value is not a number.
type Reason struct {
	// Needs, for a missing value, is the least that the user must supply.
	Needs []*Node
	// Cause and Subject, for an undefined value, say what went wrong with which part of a formula.
	Cause   Cause
	Subject string
	// Adverse says that the value is undefined for a bad reason: a require(…) has failed.
	Adverse bool
	// Indicator is the figure that [IsNegative] or [IsZero].
	Indicator *Indicator
}

// Cause is why a formula has no answer.
type Cause string

// The causes.
const (
	DividesByZero  Cause = "zero"        // Subject is 0
	ConditionFails Cause = "condition"   // Subject, the condition of a when, is false
	IsNegative     Cause = "negative"    // Subject is required to be positive
	IsZero         Cause = "nil"         // the same
	NoSolution     Cause = "no_solution" // Subject has no finite result
	BadYears       Cause = "years"       // Subject is not a usable number of years
	NotVisible     Cause = "hidden"
	TooComplex     Cause = "too_complex"
)

// String gives the reason in English, and "" for a value that is ok.
func (r Reason) String() string {
	switch r.Cause {
	case DividesByZero:
		return r.Subject + " is 0"
	case ConditionFails:
		return r.Subject + " does not hold"
	case IsNegative:
		return r.subjectIs() + " negative"
	case IsZero:
		return r.subjectIs() + " 0"
	case NoSolution:
		return r.Subject + " has no finite result"
	case BadYears:
		return fmt.Sprintf("%s is not a number of years from 1 to %d", r.Subject, maxYears)
	case NotVisible:
		return "it needs an entity to which you have no access"
	case LinesUnread:
		return "the accounts could not be loaded; try again"
	case TooComplex:
		return fmt.Sprintf("its formulas reach into more than %d different periods, or take more than %d steps", maxFrames, maxSteps)
	}
	if len(r.Needs) == 0 {
		return ""
	}
	var groups []string
	for _, group := range r.NeedsByPoint() {
		keys := make([]string, len(group))
		for i, need := range group {
			keys[i] = need.Key()
		}
		at := group[0]
		where := at.Entity + ", " + at.Calendar().Name(at.Period)
		if at.Scenario != Actual {
			where += ", " + at.Scenario
		}
		groups = append(groups, strings.Join(keys, ", ")+" ("+where+")")
	}
	return "no figure for " + strings.Join(groups, "; ")
}

func (r Reason) subjectIs() string {
	name := r.Subject
	if r.Indicator != nil {
		name = r.Indicator.NameIn("")
	}
	if strings.HasSuffix(name, "s") && !strings.HasSuffix(name, "ss") {
		return name + " are"
	}
	return name + " is"
}

// Detached returns the reason with its needs cut off from their evaluator, so that
// keeping it does not keep every fact and column alive.
func (r Reason) Detached() Reason {
	r.Needs = slices.Clone(r.Needs)
	for i, n := range r.Needs {
		r.Needs[i] = &Node{Point: n.Point, Indicator: n.Indicator, Value: n.Value, Basis: n.Basis, Formula: n.Formula, calendar: n.calendar, entity: n.entity}
	}
	return r
}

// NeedsByPoint groups the needs by entity, scenario and period.
func (r Reason) NeedsByPoint() (groups [][]*Node) {
	for _, need := range r.Needs {
		i := slices.IndexFunc(groups, func(group []*Node) bool { return group[0].Point == need.Point })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], need)
	}
	return groups
}

// Reason says why the node's value is missing or undefined. It is zero for one that is ok.
func (n *Node) Reason() Reason {
	if n.reason == nil {
		switch n.Value.State {
		case OK:
			return Reason{}
		case Missing:
			n.lacking = n.needs()
			n.reason = &Reason{Needs: withoutOptional(n.lacking)}
		case Undefined:
			reason, adverse := n.badNews(n.Term)
			if !adverse {
				reason = n.cause(n.Term)
			}
			n.reason = &reason
		}
	}
	return *n.reason
}

// needs chooses between an input and what its fallback lacks, whichever is less.
// Where the entity states the input for other periods, the gap is in the input.
func (n *Node) needs() []*Node {
	if n.Term == nil {
		return []*Node{n}
	}
	under := n.termNeeds(n.Term)
	if n.Basis == ByFallback || n.Basis == ByMonths && !n.Indicator.IsExchangeRate() {
		statedElsewhere := n.scope.hasFacts(question{n.Scenario, n.scope.evaluator.model.ids[n.Indicator.Key]})
		if len(under) != 1 || statedElsewhere {
			return []*Node{n}
		}
	}
	if len(under) == 0 {
		return []*Node{n}
	}
	return under
}

func (n *Node) valueOf(t *formula.Term) Value {
	return ValueOf(t.At(func(i int) float64 { return n.Operands()[i].Value.Cell() }))
}

// branch returns the argument of an if or a when that its condition chooses, or nil.
func (n *Node) branch(t *formula.Term) *formula.Term {
	if t.Op != formula.If && t.Op != formula.When {
		return nil
	}
	switch condition := n.valueOf(t.Args[0]); {
	case !condition.OK():
		return nil
	case condition.Number != 0:
		return t.Args[1]
	case t.Op == formula.If:
		return t.Args[2]
	}
	return nil
}

func (n *Node) termNeeds(t *formula.Term) (needs []*Node) {
	if t.Op == formula.Reference {
		operand := n.Operands()[t.Operand]
		operand.Reason()
		return operand.lacking
	}
	if chosen := n.branch(t); chosen != nil {
		return n.termNeeds(chosen)
	}
	if (t.Op == formula.Coalesce || t.Op == formula.When) && n.valueOf(t).State != Missing {
		return nil
	}
	for i, arg := range t.Args {
		switch more := n.termNeeds(arg); {
		case t.Op != formula.Coalesce:
			for _, need := range more {
				if !slices.Contains(needs, need) {
					needs = append(slices.Clip(needs), need)
				}
			}
		case i == 0 || len(more) < len(needs):
			needs = more
		}
	}
	return needs
}

// cause descends to the innermost part of the term that is undefined.
func (n *Node) cause(t *formula.Term) Reason {
	if t == nil {
		return Reason{Cause: NoSolution, Subject: n.Key()}
	}
	if t.Op == formula.Reference {
		reason := n.Operands()[t.Operand].Reason()
		if reason.Indicator != nil { // of another time or entity, so "is negative" would mislead
			return Reason{Cause: NoSolution, Subject: t.Text}
		}
		reason.Adverse = false
		return reason
	}
	if chosen := n.branch(t); chosen != nil {
		return n.cause(chosen)
	}
	if t.Op == formula.When && n.valueOf(t.Args[0]).OK() {
		return Reason{Cause: ConditionFails, Subject: t.Args[0].Text}
	}
	for _, arg := range t.Args {
		if n.valueOf(arg).State == Undefined {
			return n.cause(arg)
		}
	}
	switch {
	case t.Op == formula.Divide && n.valueOf(t.Args[1]).Number == 0:
		return Reason{Cause: DividesByZero, Subject: t.Args[1].Text}
	case t.Op == formula.Discount:
		return Reason{Cause: ConditionFails, Subject: n.Operands()[0].Label + " > " + n.Operands()[1].Label}
	}
	return Reason{Cause: NoSolution, Subject: cmp.Or(t.Text, n.Key())}
}
