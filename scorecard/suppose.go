package scorecard

import "github.com/bellwether-bsc/bellwether/kpi"

// Suppose judges the measure of a result in another period, as if it had the given
// value there, such as an estimate for the year. The targets are the real ones.
func (s *Scorer) Suppose(ev *kpi.Evaluator, of *MeasureResult, p kpi.Period, value kpi.Value) MeasureResult {
	m, periods := of.measure, []kpi.Period{p}
	for _, own := range s.measures { // the result may stem from an earlier compilation
		if own.ID() == of.Key {
			m = own
		}
	}
	r := s.blank(m)
	r.Period, r.Months, r.Value, r.State = s.entity.Calendar().Name(p), p, value, value.State
	r.judge(m.floor.edges(ev, m, periods, -1)[0], m.ceiling.edges(ev, m, periods, +1)[0])
	return r
}
