package kpi

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// series is one item's facts, sorted by last month with the shorter period first.
type series []entry

func byEnd(a, b entry) int {
	if a.period.Last != b.period.Last {
		return cmp.Compare(a.period.Last, b.period.Last)
	}
	return cmp.Compare(b.period.First, a.period.First)
}

// from returns the index of the first fact that ends in the month or later.
func (s series) from(month Month) int {
	if len(s) == 0 {
		return 0
	}
	// An unbroken run of months, the usual case, needs no search.
	if i := int(month - s[0].period.Last); 0 < i && i < len(s) && s[i].period.Last == month && s[i-1].period.Last < month {
		return i
	}
	low, high := 0, len(s)
	for low < high {
		if middle := (low + high) / 2; s[middle].period.Last < month {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// exact returns the index of the fact for exactly p, or -1.
func (s series) exact(p Period) int {
	for i := s.from(p.Last); i < len(s) && s[i].period.Last == p.Last; i++ {
		if s[i].period == p {
			return i
		}
	}
	return -1
}

// touches reports whether any fact shares a month with p.
func (s series) touches(p Period) bool {
	return slices.ContainsFunc(s[s.from(p.First):], func(e entry) bool { return e.period.overlaps(p) })
}

// aggregate returns the value for p by the rule of the kind. It appends the
// indexes of the facts it used to the buffer, and returns none if they do not cover p.
func (s series) aggregate(kind Kind, p Period, buffer []int) (value float64, used []int) {
	if i := s.exact(p); i >= 0 {
		return s[i].value, append(buffer, i)
	}
	switch kind {
	case Closing:
		if i := s.from(p.Last); i < len(s) && s[i].period.Last == p.Last {
			return s[i].value, append(buffer, i)
		}
	case Opening:
		for i := s.from(p.First); i < len(s); i++ {
			if s[i].period.First == p.First {
				return s[i].value, append(buffer, i)
			}
		}
	case Sum:
		used = s.tile(p, buffer)
		for _, i := range used {
			value += s[i].value
		}
		if len(used) == 0 {
			return s.fromRunningTotals(p, buffer)
		}
	case Average:
		used = s.tile(p, buffer)
		for _, i := range used {
			value += s[i].value * float64(s[i].period.Months())
		}
		value /= float64(p.Months())
	case Rate:
		return s.meanRate(p, buffer)
	}
	return value, used
}

// tile finds facts that cover p with no gap and no overlap. It prefers long ones,
// so that a stated quarter counts towards its year as it counts for itself.
func (s series) tile(p Period, used []int) []int {
	var deadEnds []Month
	for last := p.Last; last >= p.First; {
		choice := -1
		for i := s.from(last); i < len(s) && s[i].period.Last == last && s[i].period.First >= p.First; i++ {
			if !slices.Contains(deadEnds, s[i].period.First-1) {
				choice = i
			}
		}
		switch {
		case choice >= 0:
			used, last = append(used, choice), s[choice].period.First-1
		case len(used) == 0 || !s.hasLongerThanMonth(used):
			return nil
		default:
			deadEnds = append(deadEnds, last)
			used, last = used[:len(used)-1], s[used[len(used)-1]].period.Last
		}
	}
	slices.Reverse(used)
	return used
}

// fromRunningTotals takes the start of p as the difference of two facts that begin
// together, as years to date do: April is January to April less January to March.
func (s series) fromRunningTotals(p Period, buffer []int) (value float64, used []int) {
	for before := s.from(p.First - 1); before < len(s) && s[before].period.Last == p.First-1; before++ {
		for last := p.Last; last >= p.First; last-- {
			total := s.exact(Period{First: s[before].period.First, Last: last})
			if total < 0 {
				continue
			}
			if rest := s.tile(Period{First: last + 1, Last: p.Last}, nil); last == p.Last || rest != nil {
				value = formula.Plus(s[total].value, -s[before].value)
				for _, i := range rest {
					value += s[i].value
				}
				return value, append(append(buffer, before, total), rest...)
			}
		}
	}
	return 0, nil
}

// hasLongerThanMonth reports whether backing up could open another way: where
// only single months were taken, they were the only choice.
func (s series) hasLongerThanMonth(used []int) bool {
	return slices.ContainsFunc(used, func(i int) bool { return s[i].period.Months() > 1 })
}

func (s series) meanRate(p Period, used []int) (float64, []int) {
	sum := 0.0
	for month := p.First; month <= p.Last; month++ {
		i := s.inForce(month)
		if i < 0 {
			return 0, nil
		}
		sum += s[i].value
		if !slices.Contains(used, i) {
			used = append(used, i)
		}
	}
	if len(used) == 1 {
		return s[used[0]].value, used // exactly, with no rounding from the mean
	}
	return sum / float64(p.Months()), used
}

// inForce returns the rate that holds in the month: the shortest fact that
// covers it, or else the one that ended last. It is -1 before the first.
func (s series) inForce(month Month) int {
	start, best := s.from(month), -1
	for i := start; i < len(s); i++ {
		if s[i].period.First <= month && (best < 0 || s[i].period.Months() < s[best].period.Months()) {
			best = i
		}
		if best >= 0 && int(s[i].period.Last-month) >= s[best].period.Months()-1 {
			break // what ends later and still covers the month is longer
		}
	}
	if best >= 0 || start == 0 {
		return best
	}
	return s.from(s[start-1].period.Last)
}

// span returns the months from the first fact to the last.
func (s series) span() (span Period) {
	for _, e := range s {
		span = span.Union(e.period)
	}
	return span
}
