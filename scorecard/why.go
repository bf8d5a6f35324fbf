package scorecard

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// Why is what a measure's result says beyond its verdict.
type Why struct {
	// Previous is the value in the period before, for a year to date in the year before.
	Previous kpi.Value `json:"previous"`
	// Reason says in English why there is no value, or no target.
	Reason string `json:"reason,omitempty"`
	// Causes are those of a miss, and Sentence has them in English. Drivers are the top three
	// operands of its formula. All compare with the point that the target is drawn from, such
	// as the budget; else with the last period in which it was met; else with the period before.
	Causes   []analysis.Cause  `json:"causes,omitempty"`
	Drivers  []analysis.Driver `json:"drivers,omitempty"`
	Against  string            `json:"against,omitempty"`
	Sentence string            `json:"why,omitempty"`

	gap     *kpi.Reason
	story   *analysis.Story
	against kpi.Point
	// telling names the base, unless it is a plan or the period before.
	telling analysis.Telling
}

// Explain fills in the [Why] of each result.
func (s *Scorer) Explain(ev *kpi.Evaluator, results ...*MeasureResult) {
	for _, r := range results {
		if r.Months.IsZero() {
			continue
		}
		before := s.entity.Calendar().Before(r.Months)
		earlier := r.measure.read(ev, []kpi.Period{before})[0]
		r.Previous, r.against = earlier.value, kpi.Point{Entity: r.Entity, Period: earlier.over}
		r.Remarks = ev.Remarks(r.point(), r.KPI)
		switch {
		case r.gap != nil: // bad news needs no more words
		case !r.Value.OK() || r.Status == NoData:
			r.explainGap(ev)
		case s.chooseBaseline(ev, r) && r.Status.Missed():
			if r.against.Period != earlier.over && !r.againstPlan() && !r.telling.LastMet {
				r.telling.Against = s.entity.Calendar().Name(r.against.Period)
			}
			r.explainMiss(ev)
		}
	}
}

// chooseBaseline reports whether there is a point that the result can be compared with.
func (s *Scorer) chooseBaseline(ev *kpi.Evaluator, r *MeasureResult) bool {
	switch {
	case r.followTarget(ev):
	case r.rescaled():
		return false // two runs of different lengths differ mostly by their lengths
	case r.Basis == OverYearToDate && r.measure.flow:
		r.against.Period = r.Window.Shift(-monthsInYear)
	case r.Status.Missed():
		s.findLastMet(ev, r)
	}
	return true
}

// rescaled reports whether the value is not its indicator's own over the window.
func (r *MeasureResult) rescaled() bool {
	return r.Annualised && (r.measure.flow || r.measure.annualised != nil)
}

// Baseline returns the point with which an explained result is best compared.
func (r *MeasureResult) Baseline() kpi.Point { return r.against }

// WhyIn says in a sentence what drove an explained miss, or why there is no verdict.
// It is empty where there is nothing to say.
func (r *MeasureResult) WhyIn(language locale.Language) string {
	switch {
	case r.story != nil:
		return r.missIn(language)
	case r.gap != nil:
		return analysis.ReasonText(*r.gap, language)
	}
	return ""
}

// BadNewsIn says why the measure is off target with nothing to compare, such as "Equity is negative". It is otherwise empty.
func (r *MeasureResult) BadNewsIn(language locale.Language) string {
	if !r.Adverse {
		return ""
	}
	return r.WhyIn(language)
}

// WhyAdds reports whether [MeasureResult.WhyIn] says more than the change since the period before.
func (r *MeasureResult) WhyAdds() bool {
	return r.story == nil || r.story.Says() || r.againstPlan() || r.telling.Against != ""
}

func (r *MeasureResult) againstPlan() bool {
	return cmp.Or(r.against.Scenario, kpi.Actual) != kpi.Actual
}

func (r *MeasureResult) missIn(language locale.Language) string {
	how, format := r.telling, r.Format(language)
	move, step := r.story.Change.Number, r.Value.Minus(r.Previous).Number
	switch needed := r.Target.Number - r.story.Base.Number; {
	case !r.rescaled() && needed != 0 && (move == 0 || needed/move > 1): // no move, or one the right way, explains a miss only beside the move that was needed
		how.Aside = language.T("why.aside.needed", "Change", format.Change(needed))
	case how.Against != "" && move*step < 0 && strings.ContainsAny(format.Change(step), "123456789"): // or the change shown beside it would seem wrong
		how.Aside = language.T("why.aside.step", "Change", format.Change(step))
	}
	return r.story.Tell(language, how)
}

func (r *MeasureResult) point() kpi.Point { return kpi.Point{Entity: r.Entity, Period: r.Window} }

// targetNodes traces those of the measure's targets that are formulas in this period.
func (r *MeasureResult) targetNodes(ev *kpi.Evaluator) (nodes []*kpi.Node) {
	for _, l := range []line{r.measure.floor.target, r.measure.ceiling.target} {
		if s, found := l.covering(r.Months); found && s.expression != nil {
			if node, err := ev.SpreadingPlans().Trace(r.point(), s.expression); err == nil {
				nodes = append(nodes, node)
			}
		}
	}
	return nodes
}

func (r *MeasureResult) explainGap(ev *kpi.Evaluator) {
	if !r.Value.OK() {
		r.gap = &kpi.Reason{Cause: kpi.NotVisible}
		if node, err := ev.Node(r.point(), r.KPI); err == nil {
			r.gap = new(node.Reason().Detached())
		}
		r.Reason = r.gap.String()
		return
	}
	r.Reason = "no target for this period"
	for _, target := range r.targetNodes(ev) {
		if !target.Value.OK() {
			r.gap, r.Reason = new(target.Reason().Detached()), "no target: "+target.Reason().String()
		}
	}
}

// followTarget looks for the measure's own indicator in its target, as in
// budget(sales) or year_ago(sales) * 1.1: that is what a miss fell short of.
func (r *MeasureResult) followTarget(ev *kpi.Evaluator) (found bool) {
	for _, target := range r.targetNodes(ev) {
		candidates := []kpi.Operand{{Node: target, Used: true}}
		if target.Indicator == nil {
			candidates = target.Operands()
		}
		for _, c := range candidates {
			elsewhere := c.Scenario != kpi.Actual || c.Period != r.Window
			if c.Used && c.Indicator == r.measure.indicator && c.Entity == r.Entity && elsewhere {
				r.against = c.Point
				return true
			}
		}
	}
	return false
}

func (s *Scorer) findLastMet(ev *kpi.Evaluator, r *MeasureResult) {
	const lookBack = 24
	earlier := []kpi.Period{s.entity.Calendar().Before(r.Months)}
	for len(earlier) < lookBack {
		earlier = append(earlier, s.entity.Calendar().Before(earlier[len(earlier)-1]))
	}
	results := s.judge(ev, r.measure, earlier)
	if i := slices.IndexFunc(results, func(m MeasureResult) bool { return m.Status == OnTarget }); i > 0 && !results[i].rescaled() {
		r.against.Period = results[i].Window
		r.telling = analysis.Telling{Against: s.entity.Calendar().Name(earlier[i]), LastMet: true}
	}
}

func (r *MeasureResult) explainMiss(ev *kpi.Evaluator) {
	story, err := analysis.New(ev, locale.English).Why(r.KPI, r.point(), r.against, r.Value.Minus(r.Target).Number)
	if err != nil || !story.Change.OK() && !story.Says() {
		return
	}
	r.story, r.Causes = story, story.Causes
	if story.Change.OK() {
		r.Drivers, r.Against = story.Drivers, story.Against
	}
	r.Sentence = r.WhyIn(locale.English)
}
