package analysistable

import (
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// Statement gives each period a figure, its growth and its share of the whole.
func (l Layout) Statement(s analysis.Statement) *texttable.Table {
	t := l.start("lr", s.Name)
	heading := []string{""}
	for _, period := range s.Periods {
		heading = append(heading, l.Language.Period(period), l.word("growth"), l.word("share"))
	}
	t.Add("")
	t.Add(heading...)
	for _, line := range s.Lines {
		row := []string{strings.Repeat("  ", line.Level) + line.Name}
		for _, cell := range line.Cells {
			row = append(row, l.value(line.Unit, cell.Value), l.growth(cell.Growth), l.value(kpi.Percent, cell.Share))
		}
		t.Add(row...)
	}
	return t
}

// Comparison gives each entity a column.
func (l Layout) Comparison(c analysis.Comparison) *texttable.Table {
	own := c.Entities[0]
	t := l.start("lr", l.Language.Period(own.Period))
	if len(c.Lines) == 0 {
		addNotes(t, l.word("nothing"))
		return t
	}
	heading := []string{""}
	for _, entity := range c.Entities {
		name := entity.Name
		if entity.Period != own.Period {
			name += ", " + l.Language.Period(entity.Period)
		}
		if entity.Currency != own.Currency && entity.Currency != "" {
			name += " (" + entity.Currency + ")"
		}
		heading = append(heading, name)
	}
	t.Add("")
	t.Add(append(heading, l.word("rank"))...)
	for _, line := range c.Lines {
		row := []string{l.Language.Remarked(line.Name, line.Remarks)}
		for _, value := range line.Values {
			row = append(row, l.value(line.Unit, value))
		}
		if line.Rank > 0 {
			row = append(row, l.Language.Number(float64(line.Rank), 0)+"/"+l.Language.Number(float64(line.Ranked), 0))
		}
		t.Add(row...)
	}
	return t
}

// Group lists what each child did to the group's figure.
func (l Layout) Group(g analysis.GroupChange) *texttable.Table {
	t := l.start("lr", l.against(g.Period, g.Against))
	t.Add("")
	t.Add(l.Language.Remarked(g.Name, g.Remarks), l.side(g.Against), l.Language.Period(g.Period), l.word("effect"), l.word("share"))
	t.Add(l.Entity.Title(), l.value(g.Unit, g.Base), l.value(g.Unit, g.Value), l.change(g.Unit, g.Change))
	for _, child := range g.Children {
		t.Add("  "+child.Name, l.valueIn(child.Currency, g.Unit, child.Base), l.valueIn(child.Currency, g.Unit, child.Value),
			l.change(g.Unit, child.Effect), l.value(kpi.Percent, child.Share))
		if child.Exchange.Number != 0 {
			t.Add("    "+l.Language.T("exchange.of_which"), "", "", l.change(g.Unit, child.Exchange))
		}
	}
	if g.Own.Number != 0 {
		t.Add("  "+l.word("own"), "", "", l.change(g.Unit, g.Own))
	}
	addNotes(t, g.Reason)
	return t
}

// Bridge lists the adjustments above each adjusted figure. It leaves out those
// that were never stated.
func (l Layout) Bridge(b analysis.Bridge) *texttable.Table {
	t := l.start("lrl", l.Language.Period(b.Period))
	for _, section := range b.Sections {
		t.Add("")
		for i, line := range section.Lines {
			switch {
			case i == 0:
				t.Add("  "+line.Name, l.value(line.Unit, line.Amount))
			case !line.Assumed:
				t.Add("  "+line.Name, l.change(line.Unit, line.Amount))
			}
		}
		t.Add(section.Name, l.value(section.Unit, section.Value), section.Reason+l.Language.Remarks(section.Remarks))
	}
	addNotes(t, b.Notes...)
	return t
}

// Warnings gives each data check's finding a line.
func (l Layout) Warnings(warnings []analysis.Warning) *texttable.Table {
	t := new(texttable.Table)
	for _, warning := range warnings {
		t.Add(warning.Text)
	}
	if len(warnings) == 0 {
		t.Add(l.word("consistent", "Name", l.Entity.Title()))
	}
	return t
}
