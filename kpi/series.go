package kpi

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// series is one item's facts, of which there is at least one.
type series struct {
	layout
	values   []float64
	firstRow uint32
}

// aggregate returns the value for p by the rule of the kind. It appends the
// indexes of the facts it used to the buffer, and returns none if they do not cover p.
func (s *series) aggregate(kind Kind, p Period, buffer []int) (value float64, used []int) {
	if i := s.exact(p); i >= 0 {
		return s.values[i], append(buffer, i)
	}
	switch kind {
	case Closing:
		if i := s.from(p.Last); i < len(s.layout) && s.layout[i].period.Last == p.Last {
			return s.values[i], append(buffer, i)
		}
	case Opening:
		for i := s.from(p.First); i < len(s.layout); i++ {
			if s.layout[i].period.First == p.First {
				return s.values[i], append(buffer, i)
			}
		}
	case Sum:
		used = s.tile(p, buffer)
		for _, i := range used {
			value += s.values[i]
		}
		if len(used) == 0 {
			return s.fromRunningTotals(p, buffer)
		}
	case Average:
		used = s.tile(p, buffer)
		for _, i := range used {
			value += s.values[i] * float64(s.layout[i].period.Months())
		}
		value /= float64(p.Months())
	case Rate:
		return s.meanRate(p, buffer)
	}
	return value, used
}

// fromRunningTotals takes the start of p as the difference of two facts that begin
// together, as years to date do: April is January to April less January to March.
func (s *series) fromRunningTotals(p Period, buffer []int) (value float64, used []int) {
	for before := s.from(p.First - 1); before < len(s.layout) && s.layout[before].period.Last == p.First-1; before++ {
		for last := p.Last; last >= p.First; last-- {
			total := s.exact(Period{First: s.layout[before].period.First, Last: last})
			if total < 0 {
				continue
			}
			if rest := s.tile(Period{First: last + 1, Last: p.Last}, nil); last == p.Last || rest != nil {
				value = formula.Plus(s.values[total], -s.values[before])
				for _, i := range rest {
					value += s.values[i]
				}
				return value, append(append(buffer, before, total), rest...)
			}
		}
	}
	return 0, nil
}

func (s *series) meanRate(p Period, used []int) (float64, []int) {
	sum := 0.0
	for month := p.First; month <= p.Last; month++ {
		i := s.inForce(month)
		if i < 0 {
			return 0, nil
		}
		sum += s.values[i]
		if !slices.Contains(used, i) {
			used = append(used, i)
		}
	}
	if len(used) == 1 {
		return s.values[used[0]], used // exactly, with no rounding from the mean
	}
	return sum / float64(p.Months()), used
}

// span returns the months from the first fact to the last. A nil series has none.
func (s *series) span() Period {
	if s == nil {
		return Period{}
	}
	first := s.layout[0].period.First
	for _, e := range s.layout {
		first = min(first, e.period.First)
	}
	return Period{First: first, Last: s.layout[len(s.layout)-1].period.Last}
}
