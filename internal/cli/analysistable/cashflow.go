package analysistable

import (
	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// CashFlow lists the steps from profit to the change in cash.
func (l Layout) CashFlow(c cashflow.CashFlow) *texttable.Table {
	t := l.start("lr", l.Language.Period(c.Period))
	addNotes(t, wrap(c.Summary)...)
	if len(c.Steps) == 0 {
		return t
	}
	t.Add("")
	for _, section := range cashflow.Sections() {
		for _, step := range c.StepsOf(section) {
			t.Add("  "+step.Name, l.change(kpi.Money, kpi.ValueOf(step.Amount)))
		}
		if total := c.Total(section); total.OK() {
			t.Add(l.Language.Remarked(section.Name(l.Language), c.Remarks), l.change(kpi.Money, total))
		}
	}
	t.Add(l.Language.T("cash.change"), l.change(kpi.Money, c.Change))
	for _, note := range c.Notes {
		addNotes(t, wrap(note)...)
	}
	return t
}
