package formula

import "math"

// Column holds one cell for each period. A cell is a finite number, [Missing] or
// [Undefined]. The two are NaNs, so arithmetic runs as a plain loop and only
// looks closer at a result that is not finite. A returned column is never changed.
type Column []float64

const missingBits = 0x7ff8_0000_0000_0bad

// The two cells that are not numbers. Test for them with [IsMissing] and [IsNumber].
var (
	Missing   = math.Float64frombits(missingBits)
	Undefined = math.NaN()
)

// IsNumber reports whether the cell is a finite number.
func IsNumber(cell float64) bool { return math.Abs(cell) <= math.MaxFloat64 }

// IsMissing reports whether the cell is [Missing].
func IsMissing(cell float64) bool { return math.Float64bits(cell) == missingBits }

// Fill returns a column of n equal cells.
func Fill(n int, cell float64) Column {
	column := make(Column, n)
	for i := range column {
		column[i] = cell
	}
	return column
}

// settle returns the result of an operation on a and b, or what stands for it
// when it is no number: missing outranks undefined.
func settle(result, a, b float64) float64 {
	switch {
	case IsNumber(result):
		return result
	case IsMissing(a) || IsMissing(b):
		return Missing
	}
	return Undefined
}

// Plus adds two cells. As in a spreadsheet, what is left when they all but cancel
// is rounding and counts as 0: dividing by it would give a huge, wrong ratio.
func Plus(a, b float64) float64 {
	sum := a + b
	if math.Abs(sum) < math.Abs(a)*0x1p-48 {
		return 0
	}
	return settle(sum, a, b)
}

// Times multiplies two cells.
func Times(a, b float64) float64 { return settle(a*b, a, b) }
