package analysistable

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// shownDrivers is how many inputs are listed before the rest are summed.
const shownDrivers = 10

// Explanation draws the tree, and under it the ranked inputs.
func (l Layout) Explanation(x *analysis.Explanation) *texttable.Table {
	tree := treeWriter{Layout: l, unit: x.Unit, compared: x.Against != "", drawn: map[analysis.Input]bool{}, lined: map[analysis.Input]bool{}}
	period := l.Language.Period(x.Period)
	if tree.compared {
		tree.table = l.start("lrrrl", l.against(x.Period, x.Against))
		addNotes(tree.table, append(wrap(cmp.Or(x.Why, x.Summary)), x.BaseReason)...)
		tree.table.Add("")
		tree.table.Add("", l.side(x.Against), period, l.word("effect"))
	} else {
		tree.table = l.start("lrl", period)
		tree.table.Add("")
	}
	tree.draw(&x.Step, inputOf(&x.Step), "", "")
	t := tree.table
	l.addDrivers(t, x)

	notes := []string{x.Reason}
	if len(x.Needs) > 0 {
		notes = append(notes, l.word("needs", "Keys", keysOf(x.Needs)))
	}
	if len(x.AssumedZeros) > 0 {
		notes = append(notes, wrap(l.word("zeros", "Keys", keysOf(x.AssumedZeros)))...)
	}
	if x.BaseSpread {
		notes = append(notes, l.Language.T("verdict.spread_note"))
	}
	if tree.truncated {
		notes = append(notes, l.word("truncated"))
	}
	addNotes(t, notes...)
	return t
}

func (l Layout) addDrivers(t *texttable.Table, x *analysis.Explanation) {
	if len(x.Drivers) == 0 {
		return
	}
	addNotes(t, l.word("drivers"))
	rest := 0.0
	for i, d := range x.Drivers {
		if i >= shownDrivers {
			rest += d.Effect
			continue
		}
		name := l.name(analysis.Input{Subject: d.Subject, Entity: d.Entity, Period: d.Period}, inputOf(&x.Step))
		t.Add(name, l.valueIn(d.Currency, d.Unit, d.Base), l.valueIn(d.Currency, d.Unit, d.Value), l.change(x.Unit, kpi.ValueOf(d.Effect)))
	}
	if more := len(x.Drivers) - shownDrivers; more > 0 {
		t.Add(l.Language.N("analysis.more", more), "", "", l.change(x.Unit, kpi.ValueOf(rest)))
	}
}

type treeWriter struct {
	Layout
	table     *texttable.Table
	unit      kpi.Unit // of the effects
	compared  bool
	drawn     map[analysis.Input]bool
	lined     map[analysis.Input]bool
	truncated bool
}

func inputOf(s *analysis.Step) analysis.Input {
	return analysis.Input{Subject: s.Subject, Entity: s.Entity, Scenario: s.Scenario, Period: s.Period}
}

func (w *treeWriter) draw(s *analysis.Step, parent analysis.Input, branch, trunk string) {
	input := inputOf(s)
	name, how, children := branch+w.name(input, parent), w.how(s), s.Children
	if s.Label == "opening("+s.KPI+")" {
		name = branch + w.word("opening", "Name", s.Name)
	}
	// With effects, a figure reads differently in each place. Without, once is enough.
	if !w.compared && w.drawn[input] && (len(children) > 0 || s.Truncated) {
		how, children = w.word("above"), nil
	} else if s.Truncated {
		name, w.truncated = name+" …", true
	}
	how = strings.TrimSpace(w.Language.Remarked(how, s.Remarks))
	w.drawn[input] = w.drawn[input] || len(children) > 0
	if w.compared {
		w.table.Add(name, w.valueIn(s.Currency, s.Unit, s.Base), w.valueIn(s.Currency, s.Unit, s.Value), w.change(w.unit, s.Effect), how)
	} else {
		w.table.Add(name, w.valueIn(s.Currency, s.Unit, s.Value), how)
	}
	if !w.lined[input] || w.compared {
		w.lined[input] = true
		w.drawLines(s, trunk)
	}
	for i, child := range children {
		if i < len(children)-1 {
			w.draw(child, input, trunk+"├ ", trunk+"│ ")
		} else {
			w.draw(child, input, trunk+"└ ", trunk+"  ")
		}
	}
}

// how says in a few words where the value comes from.
func (w *treeWriter) how(s *analysis.Step) string {
	switch {
	case s.Basis == kpi.BySpreading:
		return s.Facts[0].String() + ", " + w.word("basis.spread")
	case len(s.Facts) == 1:
		return s.Facts[0].String()
	case len(s.Facts) > 1:
		return s.Facts[0].String() + " " + w.Language.N("analysis.more", len(s.Facts)-1)
	case len(s.Choices) > 0:
		return "= " + s.Working + "  [" + strings.Join(s.Choices, "; ") + "]"
	case len(s.Children) == 1 && s.Children[0].Label == s.Formula:
		return "= " + s.Formula
	case s.Working != "":
		return "= " + s.Working
	case s.Basis == "" || s.Basis == kpi.ByCalendar || s.Basis == kpi.ByFormula && !s.Value.OK():
		return ""
	}
	return w.word("basis." + string(s.Basis))
}

func keysOf(inputs []analysis.Input) string {
	var keys []string
	for _, input := range inputs {
		if !slices.Contains(keys, input.KPI) {
			keys = append(keys, input.KPI)
		}
	}
	return strings.Join(keys, ", ")
}

// wrap breaks a sentence into lines that fit a terminal.
func wrap(text string) (lines []string) {
	const width = 100
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
