package pages

import (
	"html/template"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/diagram"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

type valueView struct {
	Choices  []link
	Stats    []stat
	Reason   string // why there is no EVA
	Needs    needs
	Tables   []*table
	Notes    []string // on the capital, WACC and cash of the bridge
	Against  comparison
	Pyramids []pyramid
}

type pyramid struct {
	Title, Summary string
	Tree           template.HTML
}

func (st *study) evaBridge(p *page, choices []link) (err error) {
	l := st.language
	view := valueView{Choices: choices, Reason: st.reason("eva", st.time.period), Needs: st.needsOf("eva", st.time.period)}
	for _, indicator := range st.known("eva", "rona", "wacc", "value_spread") {
		view.Stats = append(view.Stats, stat{
			Name: st.nameOf(indicator), Value: written(st.value(indicator.Key, st.time.period), st.format(indicator).Value),
			Note: dotted(st.remarks(indicator.Key, st.time.period), st.changeStat(indicator, indicator.Better).Note),
			URL:  st.indicatorURL(st.entity.Key, indicator.Key, st.time.name()),
		})
	}
	bridge, err := st.analyst.Bridge(st.point())
	if err != nil {
		return err
	}
	view.Tables = append(each(bridge.Sections, st.bridgeTable), st.costOfCapital())
	view.Notes = bridge.Notes
	view.Against, err = st.compare("roe_dupont", kpi.Point{})
	if err != nil {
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
			tree := diagram.Pyramid(traced, l)
			tree.Root = st.annotate(tree.Root, &traced.Step, &traced.Step)
			drawn.Tree = sized(tree.Draw)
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
	var unstated []string
	for i, line := range section.Lines {
		if line.Assumed {
			unstated = append(unstated, line.Name)
			continue
		}
		amount := figure(line.Amount, format.Change)
		if i == 0 {
			amount = figure(line.Amount, format.Value)
		}
		t.add("", st.named(line.Subject), amount.because(st.reason(line.KPI, st.time.period)))
	}
	total := figure(section.Value, format.Value).because(section.Reason)
	total.Note = l.Remarks(section.Remarks)
	t.add("total", st.named(section.Subject), total)
	if len(unstated) > 0 {
		t.Footer = l.T("pages.explain.assumed_zeros") + " " + strings.Join(unstated, ", ")
	}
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

// annotate adds hints and links to a pyramid's branch, which was drawn from the step.
func (st *study) annotate(b chart.Branch, step, root *analysis.Step) chart.Branch {
	l := st.language
	b.Name = dotted(b.Name, st.place(inputOf(step), inputOf(root)))
	b.URL, b.Hint = st.indicatorURL(step.Entity, step.KPI, step.Period), b.Name+"\n"+b.Value
	if b.Effect != "" {
		b.Hint = b.Name + "\n" + written(step.Base, step.Format(l).Value) + " → " + b.Value + "\n" + l.T("pages.column.effect") + ": " + b.Effect
	}
	for i, child := range step.Children {
		b.Children[i] = st.annotate(b.Children[i], child, root)
	}
	return b
}

// remarks words the remarks on an actual figure, and is empty if it has none.
func (st *study) remarks(key string, p kpi.Period) string {
	return st.language.Remarks(st.ev.Remarks(kpi.Point{Entity: st.entity.Key, Period: p}, key))
}
