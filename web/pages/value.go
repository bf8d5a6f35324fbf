package pages

import (
	"html/template"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

type valueView struct {
	Stats    []stat
	Reason   string // why there is no EVA
	Tables   []*table
	Against  comparison
	Pyramids []pyramid
}

type pyramid struct {
	Title, Summary string
	Tree           template.HTML
}

func (st *study) valueAdded(p *page) (err error) {
	l := st.language
	view := valueView{Reason: st.reason("eva", st.time.period)}
	for _, indicator := range st.known("eva", "rona", "wacc", "value_spread") {
		view.Stats = append(view.Stats, stat{
			Name: st.nameOf(indicator), Value: written(st.value(indicator.Key, st.time.period), st.format(indicator).Value),
			Note: st.changeStat(indicator, indicator.Better).Note, URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name()),
		})
	}
	bridge, err := st.analyst.Bridge(st.point())
	if err != nil {
		return err
	}
	view.Tables = append(each(bridge.Sections, st.bridgeTable), st.costOfCapital())
	if view.Against, err = st.compare("roe_dupont", kpi.Point{}); err != nil {
		return err
	}
	for _, name := range []string{analysis.EVAPyramid, analysis.DuPont} {
		traced, err := st.analyst.Pyramid(name, st.point(), view.Against.point)
		if err != nil {
			return err
		}
		drawn := pyramid{Title: l.T("pages.value." + name), Summary: traced.Reason}
		if traced.Value.OK() {
			drawn.Summary = l.T("pages.explain.not_compared", "Reason", traced.BaseReason)
			drawn.Tree = svg(chart.Tree{Label: drawn.Title, Root: st.branch(&traced.Step, &traced.Step)}.Draw(1000))
		}
		if traced.Effect.OK() {
			drawn.Summary = l.T("pages.value.effects", "Against", view.Against.Name)
		}
		view.Pyramids = append(view.Pyramids, drawn)
	}
	p.Template, p.Data, p.Tables = "value.html", view, view.Tables
	return nil
}

func (st *study) bridgeTable(section analysis.BridgeSection) *table {
	l, format := st.language, section.Format(st.language)
	t := &table{Key: section.KPI, Title: section.Name, Columns: columns(l.T("pages.column.item"), st.time.words(l, st.time.period))}
	for i, line := range section.Lines {
		amount := figure(line.Amount, format.Change)
		if i == 0 {
			amount = figure(line.Amount, format.Value)
		}
		if line.Assumed {
			amount.Text, amount.Class = l.T("pages.value.not_stated"), "muted small"
		}
		t.add("", st.named(line.Subject), amount.because(st.reason(line.KPI, st.time.period)))
	}
	t.add("total", st.named(section.Subject), figure(section.Value, format.Value).because(section.Reason))
	return t
}

// costOfCapital lists the parts of WACC that the entity has.
func (st *study) costOfCapital() *table {
	l, periods := st.language, st.time.columns(3)
	t := &table{Key: "wacc", Title: l.T("pages.value.cost_of_capital"), Columns: st.periodColumns(l.T("pages.column.item"), periods)}
	used := map[string]bool{"wacc": true}
	if node, err := st.ev.Node(st.point(), "wacc"); err == nil {
		markUsed(node, used)
	}
	for _, indicator := range st.known(
		"risk_free_rate", "beta_levered", "equity_risk_premium", "size_premium", "business_risk_premium", "stability_premium", "structure_premium",
		"cost_of_equity", "equity_weight", "cost_of_debt_pre_tax", "tax_rate", "cost_of_debt", "debt_weight", "wacc",
	) {
		if !used[indicator.Key] {
			continue
		}
		cells := []cell{{Text: st.nameOf(indicator), URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name())}}
		for _, period := range periods {
			cells = append(cells, st.figure(indicator.Key, period, st.format(indicator).Value))
		}
		class := ""
		if slices.Contains([]string{"cost_of_equity", "cost_of_debt", "wacc"}, indicator.Key) {
			class = "total"
		}
		t.add(class, cells...)
	}
	return t
}

// markUsed notes the indicators on which a node's value rests.
func markUsed(node *kpi.Node, used map[string]bool) {
	for _, operand := range node.Operands() {
		if key := operand.Key(); operand.Used && !used[key] && (operand.Value.OK() || !node.Value.OK()) {
			used[key] = true
			markUsed(operand.Node, used)
		}
	}
}

func (st *study) branch(step, root *analysis.Step) chart.Branch {
	l, write := st.language, step.Format(st.language).Value
	b := chart.Branch{
		Name:  dotted(step.Name, st.place(step.Entity, step.Scenario, step.Period, root)),
		Value: written(step.Value, write), URL: st.indicatorURL(step.Entity, step.KPI, step.Period),
	}
	b.Hint = b.Name + "\n" + b.Value
	if step.Effect.OK() {
		b.Effect, b.Tone = root.Format(l).Change(step.Effect.Number), chartTone(toneOfMove(kpi.Higher, step.Effect))
		b.Hint = b.Name + "\n" + written(step.Base, write) + " → " + b.Value + "\n" + l.T("pages.column.effect") + ": " + b.Effect
	}
	for _, child := range step.Children {
		// The length of the period is a factor of no interest, unless it has changed.
		if child.Basis != kpi.ByCalendar || child.Effect.OK() && child.Value != child.Base {
			b.Children = append(b.Children, st.branch(child, root))
		}
	}
	return b
}
