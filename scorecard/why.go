package scorecard

import (
	"github.com/bellwether-bsc/bellwether/internal/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Why is what a measure's result says beyond its verdict.
type Why struct {
	// Previous is the value in the period before, for a year to date in the year before.
	Previous kpi.Value `json:"previous"`
	// Reason says in English why there is no value, or no target.
	Reason string `json:"reason,omitempty"`
	// Gap is the reason as data. It is zero where a map of targets merely lacks the period.
	Gap kpi.Reason `json:"-"`
}

// Explain fills in the [Why] of each result.
func (s *Scorer) Explain(ev *kpi.Evaluator, results ...*MeasureResult) {
	for _, r := range results {
		if r.Months.IsZero() {
			continue
		}
		r.Previous = r.measure.values(ev, []kpi.Period{s.entity.Calendar().Before(r.Months)})[0]
		if !r.Value.OK() || r.Status == NoData {
			r.explainGap(ev)
		}
	}
}

func (r *MeasureResult) explainGap(ev *kpi.Evaluator) {
	at := kpi.Point{Entity: r.Entity, Period: r.Months}
	node, err := ev.Node(at, r.KPI)
	if err != nil {
		r.Gap = kpi.Reason{Cause: kpi.NotVisible}
	} else {
		r.Gap = node.Reason()
	}
	if r.Reason = r.Gap.String(); !r.Value.OK() {
		return
	}
	r.Reason = "no target for this period"
	for _, l := range []line{r.measure.floor.target, r.measure.ceiling.target} {
		if s, found := l.covering(r.Months); found && s.expression != nil {
			if target, err := ev.Trace(at, s.expression); err == nil && !target.Value.OK() {
				r.Gap, r.Reason = target.Reason(), "no target: "+target.Reason().String()
				return
			}
		}
	}
}

// WhyIn says in a sentence why the measure has no verdict. It is empty otherwise.
func (r *MeasureResult) WhyIn(language locale.Language) string { return r.Reason }
