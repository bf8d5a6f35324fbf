// Package analysistable lays out the results of package analysis for a terminal.
package analysistable

import (
	"cmp"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// noValue stands where there is no number.
const noValue = "–"

// Layout writes about one entity in one language.
type Layout struct {
	Entity   *kpi.Entity
	Language locale.Language
}

// start begins a table with a title that names the entity and what follows it.
func (l Layout) start(align, about string) *texttable.Table {
	t := &texttable.Table{Align: align}
	title := l.Entity.Title() + ", " + about
	if l.Entity.Currency != "" {
		title += " (" + l.Entity.Currency + ")"
	}
	t.Add(title)
	return t
}

func (l Layout) word(id string, pairs ...string) string {
	return l.Language.T("analysis.table."+id, pairs...)
}

func (l Layout) against(period, other string) string {
	return l.word("against", "Period", l.Language.Period(period), "Other", l.side(other))
}

// side names the other side of a comparison, which is a period or a scenario.
func (l Layout) side(name string) string {
	if _, err := l.Entity.Calendar().Parse(name); err == nil {
		return l.Language.Period(name)
	}
	return analysis.ScenarioName(name, l.Language)
}

// value leaves out the currency, which the title gives.
func (l Layout) value(unit kpi.Unit, v kpi.Value) string { return l.valueIn("", unit, v) }

// valueIn names the currency, unless it is the entity's, which the table's title has.
func (l Layout) valueIn(currency string, unit kpi.Unit, v kpi.Value) string {
	if !v.OK() {
		return noValue
	}
	if currency == l.Entity.Currency {
		currency = ""
	}
	return l.Language.Format(string(unit), currency).Value(v.Number)
}

func (l Layout) change(unit kpi.Unit, v kpi.Value) string {
	if !v.OK() {
		return noValue
	}
	return l.Language.Format(string(unit), "").Change(v.Number)
}

func (l Layout) growth(v kpi.Value) string {
	if v.OK() && v.Number > 0 {
		return "+" + l.value(kpi.Percent, v)
	}
	return l.value(kpi.Percent, v)
}

// name adds to a figure's name whatever sets it apart from the one that it is shown under.
func (l Layout) name(of, under analysis.Input) string {
	name := of.Name
	if of.Entity != under.Entity {
		name += ", " + of.Entity
	}
	if of.Period != under.Period {
		name += ", " + l.Language.Period(of.Period)
	}
	if scenario := cmp.Or(of.Scenario, under.Scenario); scenario != under.Scenario {
		name += ", " + analysis.ScenarioName(scenario, l.Language)
	}
	return l.Language.Remarked(name, of.Remarks)
}

// addNotes appends lines of text after a blank one. It skips empty ones.
func addNotes(t *texttable.Table, notes ...string) {
	first := true
	for _, note := range notes {
		if note == "" {
			continue
		}
		if first {
			t.Add("")
		}
		t.Add(note)
		first = false
	}
}
