package form

import (
	"math"
	"slices"
)

// choose gives a row its lines, of all those that fit it.
func (r *Reading) choose(id string, fitting []int, matches []match) {
	adds := matches[fitting[0]].row.Adds
	fitting = slices.DeleteFunc(fitting, func(line int) bool { return r.isCounted(line, matches) })
	if len(fitting) == 0 {
		return
	}
	if !adds {
		best := matches[slices.MinFunc(fitting, func(a, b int) int { return matches[a].rank - matches[b].rank })]
		if filled := slices.IndexFunc(fitting, func(line int) bool { return !isNothing(r.entries[line].Values) }); best.row.Repeats && filled > 0 {
			r.choose(id, fitting[filled:], matches)
			return
		}
		fitting = slices.DeleteFunc(fitting, func(line int) bool { return matches[line].rank > best.rank })
	}
	if total := r.totalAmong(fitting); total >= 0 {
		fitting = []int{total}
	}
	if r.Lines[id] = fitting; adds {
		return
	}
	r.Lines[id] = fitting[:1]
	for _, line := range fitting[1:] {
		if !matches[line].row.Repeats && differ(r.entries[line].Values, r.entries[fitting[0]].Values) {
			r.Repeated = append(r.Repeated, Repeat{id, fitting[0], line})
		}
	}
}

// isCounted reports whether a line is part of another that goes to the same row.
func (r *Reading) isCounted(line int, matches []match) bool {
	own := matches[line].row
	for at, depth := r.entries[line].parent, 0; at >= 0 && depth < 20; at, depth = r.entries[at].parent, depth+1 {
		if whole := matches[at].row; whole != nil && !isNothing(r.entries[at].Values) && (whole.ID == own.ID || whole.ID != "" && whole.ID == own.PartOf) {
			return true
		}
	}
	return false
}

// totalAmong returns the line that is the sum of the others, as a firm's is of its branches', or -1.
func (r *Reading) totalAmong(lines []int) int {
	if len(lines) < 3 {
		return -1
	}
	sums := make([]float64, len(r.entries[lines[0]].Values))
	for _, line := range lines {
		addTo(sums, r.entries[line].Values)
	}
	for _, line := range []int{lines[0], lines[len(lines)-1]} {
		doubled := make([]float64, len(sums))
		addTo(doubled, r.entries[line].Values)
		addTo(doubled, r.entries[line].Values)
		if agree(sums, doubled, len(lines)) {
			return line
		}
	}
	return -1
}

func addTo(sums, values []float64) {
	for i, value := range values {
		if !math.IsNaN(value) {
			sums[i] += value
		}
	}
}

// agree compares a total with the sums of some parts, allowing for their rounding.
func agree(sums, total []float64, parts int) bool {
	for i, sum := range sums {
		if !math.IsNaN(total[i]) && math.Abs(sum-total[i]) > min(float64(parts)/2, math.Abs(sum)/200) {
			return false
		}
	}
	return !isNothing(total)
}

func isNothing(values []float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return v != 0 && !math.IsNaN(v) })
}

func differ(a, b []float64) bool {
	for i := range a {
		if a[i] != b[i] && !math.IsNaN(a[i]) && !math.IsNaN(b[i]) {
			return true
		}
	}
	return false
}
