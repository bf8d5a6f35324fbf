package kpi

import "slices"

// statedFacts are the series that may give an indicator its value, best first:
// the scenario's own, and then the actuals for rates and opening balances.
type statedFacts []statedSeries

type statedSeries struct {
	*series
	key  seriesKey
	kind Kind
}

func (s *scope) statedFacts(q question) (stated statedFacts) {
	indicator := s.definition(q.id)
	if !indicator.IsInput() && !s.Peer {
		return nil
	}
	add := func(scenario string) {
		if facts := s.book.seriesOf(scenario, indicator.Key); facts != nil {
			stated = append(stated, statedSeries{facts, seriesKey{scenario, indicator.Key}, indicator.Kind})
		}
	}
	add(q.scenario)
	if q.scenario != Actual && (indicator.Kind == Rate || indicator.Kind == Opening) {
		add(Actual)
	}
	return stated
}

func (stated statedFacts) value(p Period, buffer []int) (float64, bool) {
	for _, s := range stated {
		if value, used := s.aggregate(s.kind, p, buffer); len(used) > 0 {
			return value, true
		}
	}
	return 0, false
}

// facts returns the facts from which value takes its answer.
func (stated statedFacts) facts(book *Book, p Period) (facts []Fact) {
	for _, s := range stated {
		_, used := s.aggregate(s.kind, p, nil)
		for _, i := range used {
			facts = append(facts, book.fact(s.key, s.series, i))
		}
		if facts != nil {
			break
		}
	}
	return facts
}

func (stated statedFacts) touches(p Period) bool {
	return slices.ContainsFunc(stated, func(s statedSeries) bool { return s.touches(p) })
}
