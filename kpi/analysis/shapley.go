package analysis

import (
	"math"
	"math/bits"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

const (
	// maxExactPlayers bounds the games that are solved by trying every coalition.
	maxExactPlayers = 10
	// pathSteps is how finely a larger game is followed from one side to the other.
	pathSteps = 64
	// roundingNoise is the relative change below which a number has not moved.
	roundingNoise = 1e-11
)

// player is an operand of a term, on the two sides of a comparison.
type player struct {
	before, after float64
	// swing, for one that did not move, is how hard its own operands pulled at it.
	swing float64
}

func (p player) change() float64 { return p.after - p.before }

func (p player) known() bool { return formula.IsNumber(p.before) && formula.IsNumber(p.after) }

func (p player) moved() bool {
	return math.Abs(p.change()) > roundingNoise*max(math.Abs(p.before), math.Abs(p.after))
}

// The solvers below return rates: a player's rate times its change is its share
// of the term's change. Rates multiply down the graph, and a player that stayed
// put still has one, so that its own operands' offsetting moves can be valued.

// exactRates gives Shapley values over the listed players by computing the term
// for every coalition at once. It fails if there are too many, or one is undefined.
func exactRates(t *formula.Term, players []player, listed []int) ([]float64, bool) {
	bit := map[int]int{}
	for _, i := range listed {
		if players[i].moved() {
			bit[i] = len(bit)
		}
	}
	if len(bit) > maxExactPlayers {
		return nil, false
	}
	columns := map[int]formula.Column{}
	for _, i := range listed {
		columns[i] = formula.Fill(1<<len(bit), players[i].before)
		if b, moved := bit[i]; moved {
			for coalition := range columns[i] {
				if coalition>>b&1 == 1 {
					columns[i][coalition] = players[i].after
				}
			}
		}
	}
	worthOf := func() formula.Column {
		return t.Eval(1<<len(bit), func(i int) formula.Column { return columns[i] })
	}
	worth := worthOf()
	for _, cell := range worth {
		if !formula.IsNumber(cell) {
			return nil, false
		}
	}

	rates := make([]float64, len(listed))
	for n, i := range listed {
		if b, moved := bit[i]; moved {
			rates[n] = shapleyValue(worth, b) / players[i].change()
		} else if step := players[i].swing * 1e-5; step > 0 {
			own := columns[i]
			slope := func(step float64) float64 {
				columns[i] = formula.Fill(len(own), own[0]+step)
				return meanGain(worth, worthOf()) / step
			}
			rates[n] = gentler(slope(step), slope(-step))
			columns[i] = own
		}
	}
	return rates, true
}

// shapleyValue is what one player adds to the others, over all orders of joining.
func shapleyValue(worth formula.Column, bit int) (value float64) {
	weights := coalitionWeights(bits.Len(uint(len(worth))) - 2)
	for coalition := range worth {
		if coalition>>bit&1 == 0 {
			value += weights[bits.OnesCount(uint(coalition))] * (worth[coalition|1<<bit] - worth[coalition])
		}
	}
	return value
}

// meanGain is the Shapley value of one more player, who turns worth into joined.
func meanGain(worth, joined formula.Column) (value float64) {
	weights := coalitionWeights(bits.Len(uint(len(worth))) - 1)
	for coalition := range worth {
		value += weights[bits.OnesCount(uint(coalition))] * (joined[coalition] - worth[coalition])
	}
	return value
}

// coalitionWeights gives, by size, the chance that exactly a given coalition of
// so many others has joined before a player does.
func coalitionWeights(others int) []float64 {
	weights := make([]float64, others+1)
	weights[0] = 1 / float64(others+1)
	for size := 1; size <= others; size++ {
		weights[size] = weights[size-1] * float64(size) / float64(others-size+1)
	}
	return weights
}

// gentler picks the flatter of two one-sided slopes, so that a step or a kink
// right at the value does not pass for a steep slope.
func gentler(a, b float64) float64 {
	switch {
	case !(a*b > 0):
		return 0
	case math.Abs(a) < math.Abs(b):
		return a
	}
	return b
}

// productRates gives the Shapley values of a product of any length. A factor's
// rate is the integral of the others' product as all move in step. In Bernstein
// form that integral is the mean of the coefficients, which needs no cancelling.
func productRates(factors []player) []float64 {
	rates := make([]float64, len(factors))
	for i := range factors {
		means := append(make([]float64, 0, len(factors)), 1)
		for j, other := range factors {
			if j == i {
				continue
			}
			degree := float64(len(means))
			means = append(means, 0)
			for size := len(means) - 1; size > 0; size-- {
				joined := float64(size) / degree
				means[size] = (1-joined)*other.before*means[size] + joined*other.after*means[size-1]
			}
			means[0] *= other.before
		}
		for _, mean := range means {
			rates[i] += mean / float64(len(means))
		}
	}
	return rates
}

// pathRates serves a function of many arguments, such as the max of thirty. All
// move together in small steps, and each is credited with what its own steps add
// (the Aumann–Shapley value). What the steps miss is shared out by size.
func pathRates(t *formula.Term, players []player) []float64 {
	along := func(p player, offset float64) formula.Column {
		column := make(formula.Column, pathSteps)
		for step := range column {
			column[step] = p.before + p.change()*(float64(step)+offset)/pathSteps
		}
		return column
	}
	columns := make([]formula.Column, len(players))
	for i, p := range players {
		columns[i] = along(p, 0.5)
	}
	worthWith := func(i int, offset float64) formula.Column {
		columns[i] = along(players[i], offset)
		return t.Eval(pathSteps, func(j int) formula.Column { return columns[j] })
	}

	shares := make([]float64, len(players))
	missed, size := sides(t, players).change(), 0.0
	for i, p := range players {
		if !p.moved() {
			continue
		}
		from, to := worthWith(i, 0), worthWith(i, 1)
		columns[i] = along(p, 0.5)
		for step := range from {
			if gain := to[step] - from[step]; formula.IsNumber(gain) {
				shares[i] += gain
			}
		}
		missed, size = missed-shares[i], size+math.Abs(shares[i])
	}
	for i, share := range shares {
		if share != 0 {
			shares[i] = (share + missed*math.Abs(share)/size) / players[i].change()
		}
	}
	return shares
}

// sides computes the term on both sides of the comparison.
func sides(t *formula.Term, players []player) player {
	both := t.Eval(2, func(i int) formula.Column { return formula.Column{players[i].before, players[i].after} })
	return player{before: both[0], after: both[1]}
}
