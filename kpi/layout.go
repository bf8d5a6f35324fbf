package kpi

import "slices"

// layout is all of a series but its values, sorted by last month with the shorter
// period first. The series of a regular table have the same layout and share it,
// so that a fact takes little more than the 8 bytes of its value.
type layout []slot

type slot struct {
	period Period
	row    uint32 // counted from the series' firstRow, and wrapping round if above it
	place  uint32 // an index into Book.sheets, and the column in the low bits
}

// from returns the index of the first fact that ends in the month or later.
func (l layout) from(month Month) int {
	if len(l) == 0 || month <= l[0].period.Last {
		return 0
	}
	if month > l[len(l)-1].period.Last {
		return len(l)
	}
	// An unbroken run of months, the usual case, needs no search.
	if i := int(month - l[0].period.Last); i < len(l) && l[i].period.Last == month && l[i-1].period.Last < month {
		return i
	}
	low, high := 0, len(l)
	for low < high {
		if middle := (low + high) / 2; l[middle].period.Last < month {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// exact returns the index of the fact for exactly p, or -1.
func (l layout) exact(p Period) int {
	for i := l.from(p.Last); i < len(l) && l[i].period.Last == p.Last; i++ {
		if l[i].period == p {
			return i
		}
	}
	return -1
}

// touches reports whether any fact shares a month with p.
func (l layout) touches(p Period) bool {
	return slices.ContainsFunc(l[l.from(p.First):], func(e slot) bool { return e.period.overlaps(p) })
}

// monthsOf reports whether the facts that end in p are just its single months, and where they start.
func (l layout) monthsOf(p Period) (first int, only bool) {
	first = l.from(p.First)
	if p.Months() < 1 || l.from(p.Last+1) != first+p.Months() {
		return 0, false
	}
	for i, e := range l[first : first+p.Months()] {
		if month := p.First + Month(i); e.period != (Period{month, month}) {
			return 0, false
		}
	}
	return first, true
}

// tile finds facts that cover p with no gap and no overlap. It prefers long ones,
// so that a stated quarter counts towards its year as it counts for itself.
func (l layout) tile(p Period, used []int) []int {
	if first, only := l.monthsOf(p); only {
		for i := range p.Months() {
			used = append(used, first+i)
		}
		return used
	}
	var deadEnds []Month
	for last := p.Last; last >= p.First; {
		choice := -1
		for i := l.from(last); i < len(l) && l[i].period.Last == last && l[i].period.First >= p.First; i++ {
			if !slices.Contains(deadEnds, l[i].period.First-1) {
				choice = i
			}
		}
		switch {
		case choice >= 0:
			used, last = append(used, choice), l[choice].period.First-1
		case len(used) == 0 || !l.hasLongerThanMonth(used):
			return nil
		default:
			deadEnds = append(deadEnds, last)
			used, last = used[:len(used)-1], l[used[len(used)-1]].period.Last
		}
	}
	slices.Reverse(used)
	return used
}

// hasLongerThanMonth reports whether backing up could open another way: where
// only single months were taken, they were the only choice.
func (l layout) hasLongerThanMonth(used []int) bool {
	return slices.ContainsFunc(used, func(i int) bool { return l[i].period.Months() > 1 })
}

// inForce returns the rate that holds in the month: the shortest fact that
// covers it, or else the one that ended last. It is -1 before the first.
func (l layout) inForce(month Month) int {
	start, best := l.from(month), -1
	for i := start; i < len(l); i++ {
		if l[i].period.First <= month && (best < 0 || l[i].period.Months() < l[best].period.Months()) {
			best = i
		}
		if best >= 0 && int(l[i].period.Last-month) >= l[best].period.Months()-1 {
			break // what ends later and still covers the month is longer
		}
	}
	if best >= 0 || start == 0 {
		return best
	}
	return l.from(l[start-1].period.Last)
}
