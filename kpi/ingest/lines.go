package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// readLines makes items of a table's lines: by the user's mappings first, then as
// the rows of a statement, and last by the items' own keys and names.
func (r *interpreter) readLines(t *sourceTable, all []*sourceTable) error {
	statement := t.statement
	if statement == nil || len(statement.Lines) < 3 {
		r.found("table")
	} else {
		r.found(statement.Form.Name)
	}
	if statement != nil {
		if err := r.reportDoubts(t, statement); err != nil {
			return err
		}
		r.markUnfilled(t, statement)
		r.borrowUnit(t, all)
	} else {
		r.takeChosenUnit(t, all)
	}
	if statement == nil {
		t.synonyms = r.synonymsIn(t)
	}
	for column, p := range t.pieces {
		if err := r.addMapped(t, p); err != nil {
			return err
		}
		if statement != nil {
			if err := r.addStatement(t, p, column); err != nil {
				return err
			}
		}
		if err := r.addNamed(t, p, statement); err != nil {
			return err
		}
		p.qualify(r.vocabulary)
	}
	t.dropClosingCash(all)
	return nil
}

// dropClosingCash leaves cash to the file's balance sheet, as a cash flow statement's may be net of overdrafts.
func (t *sourceTable) dropClosingCash(all []*sourceTable) {
	givesCash := func(other *sourceTable) bool {
		return other.statement != nil && slices.ContainsFunc([]string{"cash", "all_cash", "cash_and_securities"}, func(row string) bool { return other.statement.Lines[row] != nil })
	}
	if t.statement == nil || t.statement.Lines["closing_cash"] == nil || !slices.ContainsFunc(all, givesCash) {
		return
	}
	for _, p := range t.pieces {
		p.figures = slices.DeleteFunc(p.figures, func(f figure) bool {
			return f.solved && f.item.Key == "cash" && len(f.terms) > 0 && slices.Contains(t.statement.Lines["closing_cash"], f.terms[0].line)
		})
	}
}

// reportDoubts warns of what a statement leaves in doubt. Where a short table has
// sales twice, it lists branches or products, and the first is not the firm's.
func (r *interpreter) reportDoubts(t *sourceTable, statement *form.Reading) error {
	if err := r.refuseStacked(t); err != nil {
		return err
	}
	for _, repeat := range statement.Repeated {
		again, first := t.Lines[repeat.Again], t.Lines[repeat.First]
		if strings.HasPrefix(repeat.Row, "sales") && len(statement.Lines) < statutoryRows && statement.Lines["all_income"] == nil &&
			!slices.ContainsFunc(r.opts.Mappings, func(m Mapping) bool { return m.Item == repeat.Row }) {
			return fault.RefuseAt(again.At, message.New("read.sales_twice", message.Quoted("Label", again.Label), message.Place("First", place(first.At)), message.Text("Item", repeat.Row)))
		}
		r.warn(message.New("read.repeated", message.Place("Place", place(again.At)), message.Quoted("Label", again.Label), message.Place("First", place(first.At))))
	}
	if statement.Credited {
		r.warn(message.New("read.credited"))
	}
	if equity := statement.Lines["equity"]; equity != nil {
		filled := slices.DeleteFunc(slices.Clone(t.pieces), func(p *piece) bool { return t.Lines[equity[0]].Value(p.index).Text == "" })
		if len(filled) == 1 && filled[0].Marks.Has(table.Gross) {
			r.warn(message.New("read.equity_under_gross", message.Place("Place", place(t.Lines[equity[0]].At)), message.Quoted("Column", filled[0].Text)))
		}
	}
	return nil
}

// synonymsIn finds the lines of a table of keys that another program has named its own way, such as cost_of_goods_sold.
func (r *request) synonymsIn(t *sourceTable) map[int]*kpi.Indicator {
	synonyms, given := map[int]*kpi.Indicator{}, map[*kpi.Indicator]bool{nil: true}
	for _, line := range t.Lines {
		given[r.vocabulary.named(line.Label)] = true
	}
	for i, line := range t.Lines {
		if !strings.Contains(line.Label, "_") || r.vocabulary.named(line.Label) != nil || r.vocabulary.labels[text.Key(line.Label)] != nil {
			continue
		}
		if item := r.vocabulary.itemOf(strings.ReplaceAll(line.Label, "_", " ")); !given[item] {
			synonyms[i], given[item] = item, true
		}
	}
	return synonyms
}

func (r *interpreter) addMapped(t *sourceTable, p *piece) error {
	for i, line := range t.Lines {
		for _, target := range r.vocabulary.mapped(line.Label, line.Account, p.owner) {
			if err := r.addLine(t, p, i, target); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *interpreter) addNamed(t *sourceTable, p *piece, statement *form.Reading) error {
	taken := len(p.figures)
	for i, line := range t.Lines {
		if line.Values == nil || statement != nil && statement.Claims(i) {
			continue
		}
		item := cmp.Or(r.vocabulary.named(line.Label), t.synonyms[i])
		if item == nil {
			r.suggestKey(line, t.used[i])
			continue
		}
		if t.standing.isStatement && t.namesTwice(i) { // such as the current and the other provisions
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

// namesTwice reports whether a line's label comes again with other figures, and not for another segment.
func (t *sourceTable) namesTwice(line int) bool {
	own := t.Lines[line]
	return own.Part == "" && slices.ContainsFunc(t.Lines, func(other table.Line) bool {
		return other.Values != nil && other.Part == "" && strings.EqualFold(other.Label, own.Label) &&
			!slices.EqualFunc(other.Values, own.Values, func(a, b table.Value) bool { return a.Text == b.Text })
	})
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
func (r *reporting) suggestKey(line table.Line, used bool) {
	if used || len(line.Label) < 4 || line.Label != strings.ToLower(line.Label) || kpi.CheckKey(line.Label) != nil || r.hasWarned(line.Label) {
		return
	}
	if _, err := r.model.Indicator(line.Label); suggestion(err) != nil {
		r.warnOnce(line.Label, message.New("read.mistyped", message.Place("Place", place(line.At)), message.Quoted("Key", line.Label)).WithHint(suggestion(err)))
	}
}

func (r *interpreter) addLine(t *sourceTable, p *piece, line int, to target) error {
	n, ok, err := r.number(t, line, p.index)
	if !ok {
		return err
	}
	at := t.At(t.Lines[line].Value(p.index))
	unit := t.unitAt(line, p.index, p.Unit)
	value, err := r.valueOf(p.owner, to.item, n, unit, at)
	if own := number.UnitOf(t.Lines[line].Label).Scale; to.item.Unit == kpi.Count && own > 1 && !n.IsAbbreviated() { // "Employees (in thousands)"
		value = scaled(value, own)
	}
	p.add(figure{
		item: to.item, value: float64(to.sign)*value + 0, at: at, rank: stated, adds: to.mapped, part: t.Lines[line].Part,
		terms: []term{{line, to.sign}}, proof: Stated, step: cmp.Or(unit.Scale, 1),
	})
	t.used[line] = true
	return err
}

func (p *piece) add(f figure) {
	f.owner, f.scenario, f.part = p.owner, p.scenario, cmp.Or(f.part, p.Part)
	p.figures = append(p.figures, f)
}

func (r *reporting) use(t *sourceTable, line int, item *kpi.Indicator, sign int) {
	t.used[line] = true
	r.recognise(t.Lines[line].Label, t.Lines[line].Account, t.Lines[line].At, item.Key, sign)
}

// reportLines lists the lines that a table's figures were made of.
func (r *reporting) reportLines(t *sourceTable) {
	for _, p := range t.pieces {
		for _, f := range p.figures {
			for _, term := range f.terms {
				line := t.Lines[term.line]
				r.recogniseAs(Row{Label: line.Label, Account: line.Account, Item: f.item.Key, Sign: term.sign}, line.At, f.proof)
			}
		}
	}
	for part, whole := range t.partOf {
		t.used[part] = t.used[part] || t.used[whole]
	}
}

func (r *interpreter) addStatement(t *sourceTable, p *piece, column int) error {
	statement, unit, step := t.statement, p.Unit, 0.0
	for _, line := range statement.Used() {
		n, _, err := r.number(t, line, p.index)
		if shown := t.Lines[line].Value(p.index).Text; err != nil && strings.HasPrefix(shown, "#") && len(t.pieces) > 2 {
			r.warn(columnLeftOut(p.Column, message.New("read.column.broken", message.Quoted("Error", shown))))
			return nil
		}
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
		r.warnOnce("zeros "+t.name().Error(), columnLeftOut(p.Column, message.New("read.column.zeros")))
		return nil
	}
	p.solved = statement.Solve(column)
	p.solved.Mismatches = slices.DeleteFunc(p.solved.Mismatches, func(m form.Mismatch) bool { return math.Abs(m.Stated-m.Parts) <= 2*step })
	mapped := len(p.figures)
	for _, solved := range p.solved.Items {
		item := r.vocabulary.keys[solved.Key]
		// A group's cash flow starts from a profit that includes the minority's.
		if solved.Fallback && solved.Key == "net_income" && (t.standing.consolidated || statement.Lines["minority"] != nil) {
			continue
		}
		// A count in a statement in thousands may be in thousands too, or not.
		if item == nil || !item.IsInput() || item.Unit != kpi.Money && unit.Scale > 1 ||
			slices.ContainsFunc(p.figures[:mapped], func(f figure) bool { return f.item == item }) {
			continue
		}
		if err := r.addItem(t, p, solved, unit); err != nil {
			return err
		}
	}
	if !p.Marks.Has(table.Gross) {
		r.reportSums(p.solved, func(row string) *message.Message {
			line := t.Lines[statement.Lines[row][0]]
			return placed(t.At(line.Value(p.index)), message.New("read.label", message.Quoted("Label", line.Label)))
		})
	}
	return nil
}

func (r *interpreter) addItem(t *sourceTable, p *piece, solved form.Item, unit number.Unit) error {
	f := figure{item: r.vocabulary.keys[solved.Key], at: p.At, rank: rankOf(solved), solved: true}
	for _, part := range slices.Backward(solved.Parts) {
		for _, line := range slices.Backward(t.statement.Lines[part.Row]) {
			if value := t.Lines[line].Value(p.index); value.Text != "" {
				f.at = t.At(value)
			}
			f.terms, t.used[line] = append(f.terms, term{line, part.Sign * t.statement.Sign(part.Row, line)}), true
		}
	}
	scale, err := r.scaleOf(p.owner, f.item, unit, f.at)
	if err != nil || p.Marks.Has(table.Gross) && solved.Key != "fixed_assets" || p.Marks.Has(table.Adjusting) && !isFlow(f.item) {
		return err
	}
	proof, sure := r.prove(t, p, solved)
	f.value, f.step, f.proof = scaled(solved.Value, scale), scale, proof
	if sure {
		p.add(f)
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
