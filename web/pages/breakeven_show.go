package pages

import (
	"html/template"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

const breakEvenHeight = 320

var breakEvenKeys = []string{"contribution_margin", "break_even_sales", "margin_of_safety", "operating_leverage"}

type breakEvenView struct {
	Lead, Note string
	Stats      []stat
	Chart      template.HTML
}

// breakEven shows the figures of an evaluator, which may be a what-if's. It is nil for an entity without the costs.
func (st *study) breakEven(ev *kpi.Evaluator) *breakEvenView {
	l, then := st.language, newStudy(st.Request, st.entity, ev, st.time)
	value := func(key string) kpi.Value { return then.value(key, st.time.period) }
	margin, fixed := value("contribution_margin"), value("fixed_costs")
	if !margin.OK() || !fixed.OK() {
		return nil
	}
	view, now := &breakEvenView{Lead: l.T("levers.break_even.lead")}, l.T("levers.break_even.now")
	if ev != st.ev {
		view.Lead, now = l.T("levers.break_even.lead_then"), l.T("levers.break_even.then")
	}
	if st.ev.Remarks(st.point(), "variable_costs")&kpi.Derived != 0 {
		view.Note = l.T("levers.break_even.split")
	}
	for _, indicator := range st.known(breakEvenKeys...) {
		write := st.format(indicator).Value
		s := stat{Name: st.nameOf(indicator), Value: written(value(indicator.Key), write), URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name())}
		if n, err := ev.Node(st.point(), indicator.Key); err == nil {
			s.Note = dotted(analysis.ReasonText(n.Reason(), l), st.remarks(indicator.Key, st.time.period))
		}
		if ev != st.ev {
			s.Note = dotted(l.T("levers.break_even.now")+" "+written(st.value(indicator.Key, st.time.period), write), s.Note)
		}
		view.Stats = append(view.Stats, s)
	}
	drawn := chart.BreakEven{
		Label: l.T("levers.break_even.title"), SalesName: l.T("levers.break_even.sales"), CostsName: l.T("levers.break_even.costs"), FixedName: l.T("levers.break_even.fixed"),
		Fixed: fixed.Number, VariableShare: 1 - margin.Number, Now: chart.Place{Name: now, Amount: value("sales").Number}, Format: l.Format(string(kpi.Money), "").Value,
	}
	if even := value("break_even_sales"); even.OK() {
		drawn.Even = chart.Place{Name: drawn.Label, Amount: even.Number}
	}
	view.Chart = sized(func(width float64) chart.Drawing { return drawn.Draw(width, breakEvenHeight) })
	return view
}
