package formula

import (
	"math"
	"slices"
)

// Eval computes the term for n periods at once. It asks for an operand only if
// some period needs it, so a branch that is never taken costs nothing.
func (t *Term) Eval(n int, operand func(index int) Column) Column {
	switch t.Op {
	case Constant:
		return Fill(n, t.Number)
	case Reference:
		return operand(t.Operand)
	case Add, Subtract, Multiply, Divide:
		return arithmetic(t.Op, t.Args[0].Eval(n, operand), t.Args[1].Eval(n, operand))
	case If, When:
		return t.choose(n, operand)
	case Coalesce:
		return t.coalesce(n, operand)
	default:
		args := make([]Column, len(t.Args))
		for i, arg := range t.Args {
			args[i] = arg.Eval(n, operand)
		}
		return apply(scalarFunctions[t.Op], args)
	}
}

// At computes the term for one period.
func (t *Term) At(operand func(index int) float64) float64 {
	return t.Eval(1, func(index int) Column { return Column{operand(index)} })[0]
}

func arithmetic(op Op, left, right Column) Column {
	out := make(Column, len(left))
	right = right[:len(left)]
	switch op {
	case Add:
		for i, a := range left {
			out[i] = Plus(a, right[i])
		}
	case Subtract:
		for i, a := range left {
			b := right[i]
			if IsNumber(b) {
				b = -b // negating a missing cell would change its bits
			}
			out[i] = Plus(a, b)
		}
	case Multiply:
		for i, a := range left {
			out[i] = Times(a, right[i])
		}
	default:
		for i, a := range left {
			out[i] = settle(a/right[i], a, right[i])
		}
	}
	return out
}

// choose evaluates if and when. Only the chosen branch's state counts.
func (t *Term) choose(n int, operand func(int) Column) Column {
	var whenTrue, whenFalse Column
	out := slices.Clone(t.Args[0].Eval(n, operand))
	for i, condition := range out {
		switch {
		case !IsNumber(condition):
		case condition != 0:
			if whenTrue == nil {
				whenTrue = t.Args[1].Eval(n, operand)
			}
			out[i] = whenTrue[i]
		case t.Op == When:
			out[i] = Undefined
		default:
			if whenFalse == nil {
				whenFalse = t.Args[2].Eval(n, operand)
			}
			out[i] = whenFalse[i]
		}
	}
	return out
}

func (t *Term) coalesce(n int, operand func(int) Column) Column {
	out := t.Args[0].Eval(n, operand)
	for _, arg := range t.Args[1:] {
		out = out.OrElse(func() Column { return arg.Eval(n, operand) })
	}
	return out
}

// OrElse returns c with its missing cells taken from another column, which is
// computed only if there are any.
func (c Column) OrElse(other func() Column) Column {
	if !slices.ContainsFunc(c, IsMissing) {
		return c
	}
	out := slices.Clone(other())
	for i, cell := range c {
		if !IsMissing(cell) {
			out[i] = cell
		}
	}
	return out
}

// apply calls f for each period in which every argument is a number.
func apply(f func([]float64) float64, args []Column) Column {
	out := make(Column, len(args[0]))
	row := make([]float64, len(args))
	for i := range out {
		gap := 0.0
		for j, arg := range args {
			if row[j] = arg[i]; !IsNumber(row[j]) && !IsMissing(gap) {
				gap = row[j]
			}
		}
		if out[i] = gap; IsNumber(gap) {
			out[i] = settle(f(row), 0, 0)
		}
	}
	return out
}

var scalarFunctions = map[Op]func(x []float64) float64{
	Power:    func(x []float64) float64 { return math.Pow(x[0], x[1]) },
	Negate:   func(x []float64) float64 { return -x[0] },
	Less:     func(x []float64) float64 { return truth(x[0] < x[1]) },
	AtMost:   func(x []float64) float64 { return truth(x[0] <= x[1]) },
	Greater:  func(x []float64) float64 { return truth(x[0] > x[1]) },
	AtLeast:  func(x []float64) float64 { return truth(x[0] >= x[1]) },
	Equal:    func(x []float64) float64 { return truth(x[0] == x[1]) },
	NotEqual: func(x []float64) float64 { return truth(x[0] != x[1]) },
	And:      func(x []float64) float64 { return truth(x[0] != 0 && x[1] != 0) },
	Or:       func(x []float64) float64 { return truth(x[0] != 0 || x[1] != 0) },
	Not:      func(x []float64) float64 { return truth(x[0] == 0) },
	Min:      slices.Min[[]float64],
	Max:      slices.Max[[]float64],
	Abs:      func(x []float64) float64 { return math.Abs(x[0]) },
	Clamp:    func(x []float64) float64 { return clamp(x[0], x[1], x[2]) },
	Band:     func(x []float64) float64 { return band(x[0], x[1:]) },
	Rate:     func(x []float64) float64 { return annuityRate(x[0], x[1], x[2], x[3]) },
	NPV:      func(x []float64) float64 { return netPresentValue(x[0], x[1:]) },
	IRR:      internalRate,
	Discount: func(x []float64) float64 { return presentValue(x[0], x[1], x[2:]) },
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func clamp(x, low, high float64) float64 {
	if low > high {
		return Undefined
	}
	return min(max(x, low), high)
}

func band(x float64, edges []float64) (exceeded float64) {
	for _, edge := range edges {
		exceeded += truth(x > edge)
	}
	return exceeded
}
