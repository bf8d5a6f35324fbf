package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// game splits the change of one term over its operands. It takes the term apart
// only as far as it must: sums by linearity, which is exact; then every coalition;
// and where there are too many, or one is undefined, an operation at a time.
type game struct {
	players []player
	rates   []float64
}

// ratesOf returns each operand's rate. The shares that they give add up to the
// term's change, but for parts that the two sides compute in unrelated ways.
func ratesOf(t *formula.Term, operands []player) []float64 {
	g := game{players: slices.Clip(operands)}
	t = g.settled(t)
	g.rates = make([]float64, len(g.players))
	g.spread(t, 1)
	return g.rates[:len(operands)]
}

// settled returns the term with each choice that both sides make alike replaced
// by the chosen branch. A choice between things that cannot be compared becomes
// one more player, whose share goes to no operand.
func (g *game) settled(t *formula.Term) *formula.Term {
	if len(t.Args) == 0 {
		return t
	}
	if isChoice(t) {
		before := chosen(t, func(i int) float64 { return g.players[i].before })
		if before != nil && before == chosen(t, func(i int) float64 { return g.players[i].after }) {
			return g.settled(before)
		}
	}
	settled := &formula.Term{Op: t.Op, Args: make([]*formula.Term, len(t.Args))}
	for i, arg := range t.Args {
		settled.Args[i] = g.settled(arg)
	}
	unknown := func(i int) bool { return !g.players[i].known() }
	if t.Op == formula.Coalesce || isChoice(t) && slices.ContainsFunc(operandsIn(settled), unknown) {
		g.players = append(g.players, sides(t, g.players))
		return reference(len(g.players) - 1)
	}
	return settled
}

// spread credits the operands under t, a unit of whose change is worth weight.
func (g *game) spread(t *formula.Term, weight float64) {
	eachAddend(t, weight, func(t *formula.Term, weight float64) {
		switch {
		case t.Op == formula.Constant || weight == 0:
		case t.Op == formula.Reference:
			g.rates[t.Operand] += weight
		case g.spreadExactly(t, weight):
		case t.Op == formula.Multiply || t.Op == formula.Divide:
			g.spreadOverFactors(t, weight)
		default:
			g.spreadOverArguments(t, weight)
		}
	})
}

func (g *game) spreadExactly(t *formula.Term, weight float64) bool {
	listed := operandsIn(t)
	rates, solved := exactRates(t, g.players, listed)
	for n, rate := range rates {
		g.rates[listed[n]] += weight * rate
	}
	return solved
}

func (g *game) spreadOverFactors(product *formula.Term, weight float64) {
	var (
		terms   []*formula.Term
		factors []player
		chain   []float64 // a factor's change for a unit of its term's
		collect func(t *formula.Term, divides bool)
	)
	collect = func(t *formula.Term, divides bool) {
		if t.Op == formula.Multiply || t.Op == formula.Divide {
			collect(t.Args[0], divides)
			collect(t.Args[1], divides != (t.Op == formula.Divide))
			return
		}
		factor, rate := sides(t, g.players), 1.0
		if divides {
			factor, rate = player{before: 1 / factor.before, after: 1 / factor.after}, -1/factor.before/factor.after
		}
		terms, factors, chain = append(terms, t), append(factors, factor), append(chain, rate)
	}
	collect(product, false)
	for i, rate := range productRates(factors) {
		if formula.IsNumber(rate * chain[i]) {
			g.spread(terms[i], weight*rate*chain[i])
		}
	}
}

// spreadOverArguments plays the outermost operation alone, with its arguments as players.
func (g *game) spreadOverArguments(t *formula.Term, weight float64) {
	outer := &formula.Term{Op: t.Op}
	var arguments []player
	for i, arg := range t.Args {
		argument := sides(arg, g.players)
		if !argument.known() {
			return
		}
		argument.swing = math.Abs(argument.before)
		outer.Args, arguments = append(outer.Args, reference(i)), append(arguments, argument)
	}
	rates, solved := exactRates(outer, arguments, operandsIn(outer))
	if !solved {
		rates = pathRates(outer, arguments)
	}
	for i, rate := range rates {
		g.spread(t.Args[i], weight*rate)
	}
}
