package kpi

import "slices"

// statedFacts are the series that may give an indicator its value, best first:
// the scenario's own, and then the actuals for rates, exchange rates and opening balances.
type statedFacts []statedSeries

type statedSeries struct {
	*series
	key      seriesKey
	kind     Kind
	exchange bool // it is an exchange rate
}

func (s statedSeries) over(p Period, buffer []int) (value float64, used []int) {
	if s.exchange {
		return s.exchangeRate(p, buffer)
	}
	return s.aggregate(s.kind, p, buffer)
}

// excludesNext reports whether p must not be left to the actuals, as the plan has a rate for a part of it.
func (s statedSeries) excludesNext(p Period) bool {
	return s.isPlannedAverage() && p.Months() > 1 && s.touches(p)
}

func (s *scope) statedFacts(q question) (stated statedFacts) {
	indicator := s.definition(q.id)
	if !indicator.IsInput() && !s.Peer {
		return nil
	}
	add := func(scenario string) {
		if facts := s.book.seriesOf(scenario, indicator.Key); facts != nil {
			stated = append(stated, statedSeries{facts, seriesKey{scenario, indicator.Key}, indicator.Kind, indicator.IsExchangeRate()})
		}
	}
	add(q.scenario)
	if q.scenario != Actual && (indicator.Kind == Rate || indicator.Kind == Opening || indicator.IsExchangeRate()) {
		add(Actual)
	}
	return stated
}

func (stated statedFacts) value(p Period, buffer []int) (float64, bool) {
	for _, s := range stated {
		if value, used := s.over(p, buffer); len(used) > 0 {
			return value, true
		}
		if s.excludesNext(p) {
			break
		}
	}
	return 0, false
}

// run returns the best series' own values if the periods are just those of a run of its facts, and else nil.
func (stated statedFacts) run(periods []Period) []float64 {
	if len(stated) == 0 || len(periods) == 0 || stated[0].exchange {
		return nil
	}
	s := stated[0].series
	first := s.exact(periods[0])
	if first < 0 || first+len(periods) > len(s.layout) {
		return nil
	}
	for i, e := range s.layout[first : first+len(periods)] {
		if e.period != periods[i] {
			return nil
		}
	}
	return slices.Clip(s.values[first : first+len(periods)])
}

// facts returns the facts from which value takes its answer.
func (stated statedFacts) facts(book *Book, p Period) (facts []Fact) {
	for _, s := range stated {
		_, used := s.over(p, nil)
		for _, i := range used {
			facts = append(facts, book.fact(s.key, s.series, i))
		}
		if facts != nil || s.excludesNext(p) {
			break
		}
	}
	return facts
}

func (stated statedFacts) touches(p Period) bool {
	return slices.ContainsFunc(stated, func(s statedSeries) bool { return s.touches(p) })
}
