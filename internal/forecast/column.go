package forecast

import (
	"math"
	"slices"
)

// column is one item by month. A month with no figure is NaN, which arithmetic passes on.
type column []float64

func filled(n int, value float64) column { return slices.Repeat(column{value}, n) }

func blank(n int) column { return filled(n, math.NaN()) }

// at is NaN outside the column.
func (c column) at(t int) float64 {
	if t < 0 || t >= len(c) {
		return math.NaN()
	}
	return c[t]
}

func (c column) has(t int) bool { return !math.IsNaN(c.at(t)) }

// orZero is for an amount that has no part in the sum at hand unless it is known.
func (c column) orZero(t int) float64 {
	if c.has(t) {
		return c[t]
	}
	return 0
}

// unbroken returns the last months that have no gap.
func (c column) unbroken() column {
	first := len(c)
	for c.has(first - 1) {
		first--
	}
	return c[first:]
}

// lastYear returns the figures of the last twelve months, without the gaps.
func (c column) lastYear() column {
	return slices.DeleteFunc(slices.Clone(c[max(0, len(c)-12):]), math.IsNaN)
}

func (c column) sum() (total float64) {
	for _, value := range c {
		total += value
	}
	return total
}

func (c column) mean() float64 { return ratio(c.sum(), float64(len(c))) }

func (c column) median() float64 {
	if len(c) == 0 {
		return 0
	}
	sorted := slices.Sorted(slices.Values(c))
	return (sorted[(len(c)-1)/2] + sorted[len(c)/2]) / 2
}

// plus adds a multiple of the other column, unless that is nil.
func (c column) plus(times float64, other column) column {
	sum := slices.Clone(c)
	for t := 0; other != nil && t < len(sum); t++ {
		sum[t] += times * other.at(t)
	}
	return sum
}

// changes returns how far a balance moved in each month.
func (c column) changes() column {
	moves := make(column, len(c))
	for t := range c {
		moves[t] = c[t] - c.at(t-1)
	}
	return moves
}

// resized cuts the column, or adds months with no figure.
func (c column) resized(n int) column {
	other := blank(n)
	copy(other, c)
	return other
}

// ratio is 0 where there is nothing to divide by.
func ratio(part, whole float64) float64 {
	if math.Abs(whole) < 1e-9 {
		return 0
	}
	return part / whole
}
