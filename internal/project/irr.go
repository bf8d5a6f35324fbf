package project

import (
	"math"
	"slices"
)

// internalRates returns every rate above −100 % at which the flows are worth 0, the lowest first.
//
// Their worth is a polynomial in 1 / (1 + rate), and, but for a factor, the reversed one in
// 1 + rate. Searching each between 0 and 1 covers all rates, and no power can overflow.
func internalRates(flows []float64) []float64 {
	rates, reversed := []float64{}, slices.Clone(flows)
	slices.Reverse(reversed)
	for _, x := range polynomial(reversed).roots() {
		if x < 1 { // the other search finds a rate of 0
			rates = append(rates, x-1)
		}
	}
	for _, x := range slices.Backward(polynomial(flows).roots()) {
		if rate := 1/x - 1; !math.IsInf(rate, 0) {
			rates = append(rates, rate)
		}
	}
	return rates
}

// polynomial has its coefficients from the constant up.
type polynomial []float64

// sign is 0 where the value is within the rounding of its terms.
func (p polynomial) sign(x float64) int {
	var value, size float64
	for _, c := range slices.Backward(p) {
		value, size = value*x+c, size*x+math.Abs(c)
	}
	switch {
	case math.Abs(value) <= size*1e-14:
		return 0
	case value < 0:
		return -1
	}
	return 1
}

// roots returns those above 0 and up to 1, in rising order. Between two turning points
// there is at most one, so none is missed however close they lie, nor one that only touches 0.
func (p polynomial) roots() (roots []float64) {
	for len(p) > 0 && p[0] == 0 {
		p = p[1:]
	}
	if len(p) < 2 {
		return nil
	}
	slope := make(polynomial, len(p)-1)
	for i := range slope {
		slope[i] = p[i+1] * float64(i+1) / float64(len(slope))
	}
	low := 0.0
	for _, high := range append(slope.roots(), 1) {
		switch from, to := p.sign(low), p.sign(high); {
		case from == 0:
		case to == 0:
			roots = append(roots, high)
		case from != to:
			roots = append(roots, p.bisect(low, high))
		}
		low = high
	}
	return roots
}

func (p polynomial) bisect(low, high float64) float64 {
	for from := p.sign(low); ; {
		middle := (low + high) / 2
		switch sign := p.sign(middle); {
		case sign == 0 || middle == low || middle == high:
			return middle
		case sign == from:
			low = middle
		default:
			high = middle
		}
	}
}
