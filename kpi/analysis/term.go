package analysis

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

const yearFraction = formula.YearFraction

func reference(operand int) *formula.Term {
	return &formula.Term{Op: formula.Reference, Operand: operand}
}

func isChoice(t *formula.Term) bool {
	return t.Op == formula.If || t.Op == formula.When || t.Op == formula.Coalesce
}

// chosen returns the argument that gives a choice its value, or nil if none does.
func chosen(choice *formula.Term, operand func(int) float64) *formula.Term {
	if choice.Op == formula.Coalesce {
		for _, arg := range choice.Args {
			if !formula.IsMissing(arg.At(operand)) {
				return arg
			}
		}
		return nil
	}
	switch condition := choice.Args[0].At(operand); {
	case !formula.IsNumber(condition):
		return nil
	case condition != 0:
		return choice.Args[1]
	case choice.Op == formula.If:
		return choice.Args[2]
	}
	return nil
}

// cellsOf returns a reader of the node's operands, for [formula.Term.At].
func cellsOf(n *kpi.Node) func(int) float64 {
	operands := n.Operands()
	return func(i int) float64 { return operands[i].Value.Cell() }
}

// operandsIn lists the operands that the term refers to, in rising order.
func operandsIn(t *formula.Term) []int {
	var found []int
	var visit func(t *formula.Term)
	visit = func(t *formula.Term) {
		if t.Op == formula.Reference {
			found = append(found, t.Operand)
		}
		for _, arg := range t.Args {
			visit(arg)
		}
	}
	visit(t)
	slices.Sort(found)
	return slices.Compact(found)
}

// eachAddend reads the term as a weighted sum, and calls f for each part.
func eachAddend(t *formula.Term, weight float64, f func(part *formula.Term, weight float64)) {
	isConstant := func(arg int) bool { return t.Args[arg].Op == formula.Constant }
	switch {
	case t.Op == formula.Add:
		eachAddend(t.Args[0], weight, f)
		eachAddend(t.Args[1], weight, f)
	case t.Op == formula.Subtract:
		eachAddend(t.Args[0], weight, f)
		eachAddend(t.Args[1], -weight, f)
	case t.Op == formula.Negate:
		eachAddend(t.Args[0], -weight, f)
	case t.Op == formula.Multiply && isConstant(0):
		eachAddend(t.Args[1], weight*t.Args[0].Number, f)
	case t.Op == formula.Multiply && isConstant(1):
		eachAddend(t.Args[0], weight*t.Args[1].Number, f)
	case t.Op == formula.Divide && isConstant(1) && t.Args[1].Number != 0:
		eachAddend(t.Args[0], weight/t.Args[1].Number, f)
	default:
		f(t, weight)
	}
}

// weightsOf returns the operands' weights, if the node is a weighted sum of them.
func weightsOf(n *kpi.Node) (weights []float64, linear bool) {
	if n.Term == nil {
		return nil, false
	}
	weights, linear = make([]float64, len(n.Operands())), true
	eachAddend(n.Term, 1, func(part *formula.Term, weight float64) {
		if part.Op == formula.Reference {
			weights[part.Operand] += weight
		} else if part.Op != formula.Constant || part.Number != 0 {
			linear = false
		}
	})
	return weights, linear
}

// isInput reports whether the node is a figure that somebody supplies. A group's
// sum over its children counts as one, as the group's formulas read it so.
func isInput(n *kpi.Node) bool {
	return n.Basis != kpi.ByFormula && n.Basis != kpi.ByFallback || len(n.Operands()) == 0
}

// eachInput calls f once for every input under the root. Branches that were not
// taken are followed only if asked for.
func eachInput(root *kpi.Node, untaken bool, f func(input *kpi.Node)) {
	seen := map[*kpi.Node]bool{}
	var visit func(n *kpi.Node)
	visit = func(n *kpi.Node) {
		if seen[n] || len(seen) >= maxGraphNodes {
			return
		}
		seen[n] = true
		if isInput(n) {
			if n.Indicator != nil {
				f(n)
			}
			return
		}
		for _, operand := range n.Operands() {
			if operand.Used || untaken {
				visit(operand.Node)
			}
		}
	}
	visit(root)
}
