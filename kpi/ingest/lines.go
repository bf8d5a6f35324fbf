package ingest

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

// statutoryRows is how many known rows make a Czech table a statement, and not a selection of figures.
const statutoryRows = 6

// readLines makes items of a table's lines: by the user's mappings first, then as
// the rows of a statement, and last by the items' own keys and names.
func (r *reading) readLines(t *sourceTable, all []*sourceTable) error {
	var statement *form.Reading
	if r.isKeyed(t) {
		r.found("table")
	} else {
		statement = r.matchStatement(t)
		if err := r.reportDoubts(t, statement); err != nil {
			return err
		}
		r.markUnfilled(t, statement)
		r.borrowUnit(t, all)
	}
	for column, p := range t.pieces {
		if err := r.addMapped(t, p); err != nil {
			return err
		}
		if statement != nil {
			if err := r.addStatement(t, p, statement, column); err != nil {
				return err
			}
		}
		if err := r.addNamed(t, p, statement); err != nil {
			return err
		}
		p.qualify(r.vocabulary)
	}
	return r.refuseParts(t)
}

// isKeyed reports whether the labels are the items' keys, as in a table that a program wrote.
func (r *reading) isKeyed(t *sourceTable) bool {
	keys, others := 0, 0
	for _, line := range t.Lines {
		if r.vocabulary.keys[line.Label] != nil {
			keys++
		} else if line.Values != nil && r.vocabulary.knows(line.Label) {
			others++
		}
	}
	return keys > others
}

func (r *reading) matchStatement(t *sourceTable) *form.Reading {
	lines := make([]form.Line, len(t.Lines))
	for i, line := range t.Lines {
		lines[i] = form.Line{Label: line.Label, Indent: line.Indent, IsAccount: line.Account != ""}
		if line.Values == nil {
			continue
		}
		lines[i].Values = make([]float64, len(t.pieces))
		for column, p := range t.pieces {
			lines[i].Values[column] = math.NaN()
			if n, ok, _ := r.number(t, i, p.index); ok && !n.Percent { // a bad cell is refused if its line is used
				lines[i].Values[column] = r.inPieceUnits(t, i, p, n)
			}
		}
	}
	statement := form.Read(append([]string{t.Sheet}, t.Titles...), lines)
	t.statutory = statement.Form == form.Czech() && (len(statement.Lines) >= statutoryRows || statement.Lines["other_cash_flow"] != nil)
	if len(statement.Lines) >= 3 {
		r.found(statement.Form.Name)
	} else {
		r.found("table")
	}
	return statement
}

// reportDoubts warns of what a statement leaves in doubt. Where a short table has
// sales twice, it lists branches or products, and the first is not the firm's.
func (r *reading) reportDoubts(t *sourceTable, statement *form.Reading) error {
	for _, repeat := range statement.Repeated {
		again, first := t.Lines[repeat.Again], t.Lines[repeat.First]
		if strings.HasPrefix(repeat.Row, "sales") && len(statement.Lines) < statutoryRows && statement.Lines["all_income"] == nil &&
			!slices.ContainsFunc(r.opts.Mappings, func(m Mapping) bool { return m.Item == repeat.Row }) {
			return fault.At(again.At, "%.60q has other figures than at %s; add a row with their total, or map the labels to %s, which adds them up",
				again.Label, place(first.At), repeat.Row)
		}
		r.warnf("%s: %q has other figures than at %s, which were used", place(again.At), again.Label, place(first.At))
	}
	if statement.Credited {
		r.warnf("revenues are negative and costs positive, as in a ledger, so revenues and profits were given the opposite sign")
	}
	if equity := statement.Lines["equity"]; equity != nil {
		filled := slices.DeleteFunc(slices.Clone(t.pieces), func(p *piece) bool { return t.Lines[equity[0]].Value(p.index).Text == "" })
		if len(filled) == 1 && filled[0].Marks.Has(table.Gross) {
			r.warnf("%s: equity has a figure only under %s, so it was left out; give the liabilities a header of their own",
				place(t.Lines[equity[0]].At), nameOf(filled[0].Column))
		}
	}
	return nil
}

// borrowUnit deals with a table that states no unit. Czech statements are nearly always in thousands.
func (r *reading) borrowUnit(t *sourceTable, all []*sourceTable) {
	if r.opts.Scale != 0 || slices.ContainsFunc(t.pieces, func(p *piece) bool { return p.Unit.Scale != 0 }) ||
		slices.ContainsFunc(t.Lines, func(line table.Line) bool { return line.Unit.Scale != 0 }) {
		return
	}
	at := slices.IndexFunc(all, func(other *sourceTable) bool { return other.title.Unit.Scale > 1 })
	switch {
	case at >= 0 && t.statutory:
		for _, p := range t.pieces {
			p.Unit = p.Unit.Or(all[at].title.Unit)
		}
		r.warnf("%s states no unit, so that of %s was used", t.name(), all[at].name())
	case at >= 0:
		r.warnf("%s states no unit, so its money was read as whole units, unlike that of %s; state the unit in its title", t.name(), all[at].name())
	case t.statutory && t.title.Unit.Currency == "":
		r.warnf("the statement states no unit, so it was read in whole crowns; set scale to 1000 if it is in thousands")
	}
}

func (r *reading) addMapped(t *sourceTable, p *piece) error {
	for i, line := range t.Lines {
		for _, target := range r.vocabulary.mapped(line.Label, line.Account, p.owner) {
			if err := r.addLine(t, p, i, target); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *reading) addNamed(t *sourceTable, p *piece, statement *form.Reading) error {
	taken := len(p.figures)
	for i, line := range t.Lines {
		if line.Values == nil || statement != nil && statement.Claims(i) {
			continue
		}
		item := r.vocabulary.named(line.Label)
		if item == nil {
			r.suggestKey(line, t.used[i])
			continue
		}
		n, _ := line.Value(p.index).Number()
		isShare := (line.Unit.Percent || n.Percent) && !isFraction(item) && line.Label != item.Key
		if isShare || !item.IsInput() && !p.owner.Peer || slices.ContainsFunc(p.figures[:taken], func(f figure) bool { return f.item == item && f.rank > implied }) {
			continue
		}
		if err := r.addLine(t, p, i, target{item: item, sign: signOf(line, item)}); err != nil {
			return err
		}
	}
	return nil
}

// signOf returns -1 for a row of costs that a person wrote with a minus throughout.
func signOf(line table.Line, item *kpi.Indicator) int {
	if line.Label == item.Key || !strings.HasSuffix(item.Key, "_costs") || slices.ContainsFunc(line.Values, func(value table.Value) bool {
		n, _ := value.Number()
		return n.IsPositive()
	}) || !slices.ContainsFunc(line.Values, isAmount) {
		return 1
	}
	return -1
}

// suggestKey warns of a label that looks like a mistyped key.
func (r *reading) suggestKey(line table.Line, used bool) {
	if used || len(line.Label) < 4 || line.Label != strings.ToLower(line.Label) || kpi.CheckKey(line.Label) != nil || r.hasWarned(line.Label) {
		return
	}
	if _, err := r.model.Indicator(line.Label); err != nil && strings.Contains(err.Error(), "did you mean") {
		r.warnOnce(line.Label, "%s was left out: %v", place(line.At), err)
	}
}

func (r *reading) addLine(t *sourceTable, p *piece, line int, to target) error {
	n, ok, err := r.number(t, line, p.index)
	if !ok {
		return err
	}
	at := t.At(t.Lines[line].Value(p.index))
	value, err := r.valueOf(p.owner, to.item, n, t.unitOf(line, p), at)
	p.add(figure{item: to.item, value: float64(to.sign)*value + 0, at: at, rank: stated, adds: to.mapped})
	r.use(t, line, to.item, to.sign)
	return err
}

func (p *piece) add(f figure) {
	f.owner, f.scenario = p.owner, p.scenario
	p.figures = append(p.figures, f)
}

func (r *reading) use(t *sourceTable, line int, item *kpi.Indicator, sign int) {
	t.used[line] = true
	r.recognise(t.Lines[line].Label, t.Lines[line].Account, t.Lines[line].At, item.Key, sign)
}

func (r *reading) addStatement(t *sourceTable, p *piece, statement *form.Reading, column int) error {
	unit, step := p.Unit, 0.0
	for _, line := range statement.Used() {
		n, _, err := r.number(t, line, p.index)
		if err != nil {
			return err
		}
		unit = number.Unit{Currency: cmp.Or(n.Currency, t.Lines[line].Unit.Currency)}.Or(unit)
		step = max(step, n.Step()/cmp.Or(p.Unit.Scale, 1))
	}
	if t.statutory && p.owner.isNew && p.owner.Currency == "" && unit.Currency == "" {
		unit.Currency = "CZK"
	}
	if p.unfilled {
		r.warnOnce("zeros "+t.name(), "%s: the column %s was left out, as is any like it that holds nothing but zeros", place(p.At), nameOf(p.Column))
		return nil
	}
	solution := statement.Form.Solve(statement.Rows(column))
	solution.Mismatches = slices.DeleteFunc(solution.Mismatches, func(m form.Mismatch) bool { return math.Abs(m.Stated-m.Parts) <= 2*step })
	return r.addSolution(t, p, solution, statement.Lines, statement.Sign, unit)
}

// addSolution adds a statement's items, but for those that the user's mappings make.
func (r *reading) addSolution(t *sourceTable, p *piece, s form.Solution, lines map[string][]int, sign func(row string) int, unit number.Unit) error {
	mapped := len(p.figures)
	for _, solved := range s.Items {
		item := r.vocabulary.keys[solved.Key]
		// A count in a statement in thousands may be in thousands too, or not.
		if item == nil || !item.IsInput() || item.Unit != kpi.Money && unit.Scale > 1 ||
			slices.ContainsFunc(p.figures[:mapped], func(f figure) bool { return f.item == item }) {
			continue
		}
		f := figure{item: item, at: p.At, rank: rankOf(solved)}
		for _, part := range slices.Backward(solved.Parts) {
			for _, line := range slices.Backward(lines[part.Row]) {
				if value := t.Lines[line].Value(p.index); value.Text != "" {
					f.at = t.At(value)
				}
				r.use(t, line, item, part.Sign*sign(part.Row))
			}
		}
		scale, err := r.scaleOf(p.owner, item, unit, f.at)
		if err != nil {
			return err
		}
		f.value = scaled(solved.Value, scale)
		p.add(f)
	}
	if !p.Marks.Has(table.Gross) {
		r.reportSums(s, func(row string) string {
			line := t.Lines[lines[row][0]]
			return place(t.At(line.Value(p.index))) + ": " + strconv.Quote(line.Label)
		})
	}
	return nil
}

func rankOf(item form.Item) rank {
	switch {
	case item.Parts == nil:
		return implied
	case item.Fallback:
		return secondhand
	}
	return stated
}

func (r *reading) reportSums(s form.Solution, name func(row string) string) {
	for _, m := range s.Mismatches {
		r.warnf("%s is %s, but the rows that make it up give %s; look for a row that is wrong or was left out", name(m.Row), plain(m.Stated), plain(m.Parts))
	}
	for _, note := range s.Notes {
		r.warnf("%s", note)
	}
}

// qualify applies what the column's heading says of all its figures.
func (p *piece) qualify(v *vocabulary) {
	debts := slices.DeleteFunc(slices.Clone(p.figures), func(f figure) bool { return !strings.HasPrefix(f.item.Key, "debt") })
	// A whole statement with loans of one maturity has none of the other, though it may not say so.
	if len(debts) == 1 && debts[0].item.Key != "debt" && !debts[0].adds && v.keys["debt"] != nil && v.keys["debt"].IsInput() &&
		slices.ContainsFunc(p.figures, func(f figure) bool { return f.rank == implied }) {
		debts[0].item, debts[0].rank = v.keys["debt"], secondhand
		p.figures = append(p.figures, debts[0])
	}
	for i := range p.figures {
		if p.figures[i].total = p.Marks.Has(table.Total); p.Marks.Has(table.Prior) {
			p.figures[i].rank = min(p.figures[i].rank, secondhand)
		}
	}
	if p.Marks.Has(table.Gross) {
		gross := v.keys["fixed_assets_gross"]
		if p.figures = slices.DeleteFunc(p.figures, func(f figure) bool { return f.item.Key != "fixed_assets" || gross == nil }); len(p.figures) > 0 {
			p.figures[0].item = gross
		}
	}
}
