package form

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// choose gives a row its lines, of all those that fit it.
func (r *Reading) choose(id string, fitting []int) {
	row := r.matches[fitting[0]].row
	if slices.ContainsFunc(fitting, r.inStatement) { // and not in a note on it
		inside := slices.DeleteFunc(slices.Clone(fitting), func(line int) bool { return !r.inStatement(line) })
		fitting = slices.DeleteFunc(fitting, func(line int) bool {
			goesOn := !row.Adds && !r.Form.Closed && !r.isEmpty(line) && r.matches[line].rank == r.matches[inside[0]].rank &&
				!slices.ContainsFunc(inside, func(other int) bool { return overlap(r.entries[line].Values, r.entries[other].Values) })
			return !goesOn && !r.inStatement(line) && (!row.Result || !r.followsStatement(line)) && (!row.Adds || !tree.IsNothing(r.entries[line].Values))
		})
	}
	fitting = slices.DeleteFunc(fitting, func(line int) bool {
		isTakenOff := row.Result && strings.HasPrefix(text.Key(r.entries[line].Label), "less ") // another's share in a profit
		return isTakenOff || r.isCapitalised(line) || r.isCounted(line) || row.Near && len(r.mainRoots) > 0 && !r.inStatement(line) && !r.followsStatement(line)
	})
	if filled := slices.DeleteFunc(slices.Clone(fitting), r.isEmpty); !row.Adds && len(filled) > 0 && (row.Repeats || !r.Form.Closed) {
		fitting = filled
	}
	if len(fitting) == 0 {
		return
	}
	if !row.Adds {
		best := r.matches[slices.MinFunc(fitting, func(a, b int) int { return r.matches[a].rank - r.matches[b].rank })]
		fitting = slices.DeleteFunc(fitting, func(line int) bool { return r.matches[line].rank > best.rank })
	}
	if total := r.totalAmong(fitting); total >= 0 && (!row.Adds || !r.Tree.IsTerm(total) || r.Tree[fitting[0]].Parent != r.Tree[fitting[len(fitting)-1]].Parent) {
		fitting = []int{total}
	}
	if r.Lines[id] = fitting; row.Adds {
		return
	}
	r.Lines[id] = fitting[:1]
	for _, line := range fitting[1:] {
		if !r.Form.Closed && !slices.ContainsFunc(r.Lines[id], func(other int) bool { return overlap(r.entries[line].Values, r.entries[other].Values) }) {
			r.Lines[id] = append(slices.Clip(r.Lines[id]), line) // the row goes on in another line for other periods
			continue
		}
		if !r.matches[line].row.Repeats && !r.Tree.Includes(line, fitting[0]) && r.inStatement(line) == r.inStatement(fitting[0]) &&
			differ(r.entries[line].Values, r.entries[fitting[0]].Values) {
			r.Repeated = append(r.Repeated, Repeat{id, fitting[0], line})
		}
	}
}

// Stacked finds a second statement under the first, such as another firm's or a plan: several rows come again
// with other figures, and add up to a profit or a total of their own. It returns that row.
func (r *Reading) Stacked() (Repeat, bool) {
	const fewest = 3
	rows := map[string]bool{}
	for _, repeat := range r.Repeated {
		rows[repeat.Row] = true
	}
	for _, repeat := range r.Repeated {
		isLast := slices.Contains(marks[kpi.IncomeStatement][0], repeat.Row) || slices.Contains(marks[kpi.BalanceSheet][0], repeat.Row)
		if len(rows) >= fewest && isLast && r.Tree.IsSum(repeat.Again) && r.Tree.Root(repeat.Again) != r.Tree.Root(repeat.First) {
			return repeat, true
		}
	}
	return Repeat{}, false
}

// isCapitalised reports whether a line that is named as a cost adds up into the assets, and so is one.
func (r *Reading) isCapitalised(line int) bool {
	return r.matches[line].row.Sign == "expense" && r.KindOf(line) == kpi.BalanceSheet && r.Tree.IsTerm(line) && r.isOf(r.Tree.Root(line), "total_assets")
}

func (r *Reading) isEmpty(line int) bool { return tree.IsNothing(r.entries[line].Values) }

// followsStatement reports whether a line is one of the few under a statement's last sum, where the profit is shared out.
func (r *Reading) followsStatement(line int) bool {
	const reach = 8
	for above := line - 1; above >= max(line-reach, 0); above-- {
		if r.inStatement(above) {
			return true
		}
	}
	return false
}

// isCounted reports whether a line is part of another that goes to the same row. Where a sum holds, it outranks the layout.
func (r *Reading) isCounted(line int) bool {
	own := r.matches[line].row
	counts := func(at int) bool {
		return !r.isEmpty(at) && (r.isOf(at, own.ID) || r.isOf(at, own.PartOf))
	}
	for at := r.Tree[line].Parent; at >= 0 && !own.Result; at = r.Tree[at].Parent {
		if counts(at) && (r.Tree.IsTerm(line) || own.Adds) {
			return true
		}
	}
	for at, depth := r.entries[line].parent, 0; at >= 0 && depth < 20 && !r.Tree.IsTerm(line) && !r.entries[line].total; at, depth = r.entries[at].parent, depth+1 {
		if counts(at) && !r.Tree.Includes(line, at) {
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
	return !tree.IsNothing(total)
}

func overlap(a, b []float64) bool {
	for i := range a {
		if !math.IsNaN(a[i]) && !math.IsNaN(b[i]) {
			return true
		}
	}
	return false
}

func differ(a, b []float64) bool {
	for i := range a {
		if a[i] != b[i] && !math.IsNaN(a[i]) && !math.IsNaN(b[i]) {
			return true
		}
	}
	return false
}
