package formula

import (
	"math"
	"slices"
)

// netPresentValue discounts as a spreadsheet does: the first flow is a period away.
func netPresentValue(rate float64, flows []float64) (sum float64) {
	for _, flow := range slices.Backward(flows) {
		sum = (sum + flow) / (1 + rate)
	}
	return sum
}

// presentValue adds to the discounted flows a growing perpetuity of the last.
func presentValue(rate, growth float64, flows []float64) float64 {
	if rate <= growth || rate <= -1 {
		return Undefined
	}
	perpetuity := flows[len(flows)-1] * (1 + growth) / (rate - growth)
	return netPresentValue(rate, flows) + perpetuity/math.Pow(1+rate, float64(len(flows)))
}

func internalRate(flows []float64) float64 {
	if !(slices.Min(flows) < 0 && slices.Max(flows) > 0) {
		return Undefined
	}
	return solveRate(func(rate float64) float64 { return flows[0] + netPresentValue(rate, flows[1:]) })
}

// annuityRate is a spreadsheet's RATE, with payments at the end of each period.
func annuityRate(periods, payment, present, future float64) float64 {
	if periods <= 0 || min(payment, present, future) >= 0 || max(payment, present, future) <= 0 {
		return Undefined
	}
	return solveRate(func(rate float64) float64 {
		if rate == 0 {
			return present + payment*periods + future
		}
		lost := -math.Expm1(-periods * math.Log1p(rate)) // 1 − (1 + rate)^−periods, exact near 0
		return present + payment*lost/rate + future*(1-lost)
	})
}

// solveRate finds the root of f that is nearest to 10 %, a spreadsheet's first
// guess. It widens a bracket and halves it, which cannot diverge as Newton's method can.
func solveRate(f func(rate float64) float64) float64 {
	const guess = 0.1
	low, high := guess, guess
	for step := 0.01; step < 20; step *= 1.5 {
		higher, lower := (1+guess)*math.Exp(step)-1, (1+guess)*math.Exp(-step)-1
		if f(high)*f(higher) <= 0 {
			return bisect(f, high, higher)
		}
		if f(low)*f(lower) <= 0 {
			return bisect(f, lower, low)
		}
		low, high = lower, higher
	}
	return Undefined
}

func bisect(f func(float64) float64, low, high float64) float64 {
	rising := f(low) < f(high)
	for range 64 {
		if middle := (low + high) / 2; (f(middle) < 0) == rising {
			low = middle
		} else {
			high = middle
		}
	}
	if math.Abs(high) < 1e-14 {
		return 0
	}
	return high
}
