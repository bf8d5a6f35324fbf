package ingest

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// prove says what a statement's item rests on. It reports false, and asks, for one that is in doubt.
func (r *interpreter) prove(t *sourceTable, p *piece, item form.Item) (proof Proof, sure bool) {
	proof = Proven
	for _, part := range item.Parts {
		if p.solved.Proven[part.Row] {
			continue
		}
		line := t.statement.Lines[part.Row][0]
		due, doubted := p.solved.Doubts[part.Row]
		across, crossed := r.sumAcross(t, p, line)
		holds := crossed && r.isAt(t, line, p.index, across)
		if crossed && !holds {
			due, doubted = across, true
		}
		if doubted && !r.takesAsPrinted(t, p, line, item, due) {
			return "", false
		}
		if doubted || !holds && !r.addsUpToTotal(t, line) {
			proof = Stated
		}
	}
	return proof, true
}

// takesAsPrinted reports whether a line that the sums contradict is to be taken all the same, and asks if nobody has said so.
func (r *interpreter) takesAsPrinted(t *sourceTable, p *piece, line int, item form.Item, due float64) bool {
	var asPrinted []Mapping
	for _, part := range item.Parts {
		for _, line := range t.statement.Lines[part.Row] {
			asPrinted = append(asPrinted, Mapping{Label: t.Lines[line].Label, Item: item.Key, Sign: part.Sign * t.statement.Sign(part.Row, line)})
		}
	}
	cell := t.Lines[line].Value(p.index)
	label := t.Lines[line].Label
	about := []message.Arg{message.Place("Place", place(t.At(cell))), message.Quoted("Label", label), message.Text("Stated", cell.Text), message.Number("Due", due)}
	printed, _ := r.amountAt(t, line, p.index)
	q := Question{
		ID: questionID("line", text.Key(label)), Topic: message.New("answers.topic.line", message.Quoted("Label", label)),
		Message: message.New("read.ask.contradicted", about...), Items: []string{item.Key}, stake: max(math.Abs(due), math.Abs(printed)) * max(p.Unit.Scale, 1),
		Answers: []Answer{answer("printed", message.New("read.answer.as_printed"), Settings{}, asPrinted...)},
	}
	if _, ok := r.chosen(q, p.owner); ok {
		r.failsToAddUp(message.New("answers.taken_as_printed", about...))
		return true
	}
	r.ask(q, p.owner)
	return false
}

// amountAt returns a cell's number as printed, and 0 for a cell that has none.
func (r *interpreter) amountAt(t *sourceTable, line, column int) (value float64, filled bool) {
	n, filled, _ := r.number(t, line, column)
	value, _ = r.numbers.Value(n)
	return value, filled
}

func (r *interpreter) isAt(t *sourceTable, line, column int, sum float64) bool {
	value, _ := r.amountAt(t, line, column)
	return math.Abs(value-sum) <= min(float64(len(t.Columns))/2, max(math.Abs(sum)/200, 0.05))
}

// sumAcross returns Brutto less Korekce, for a column of Netto that follows the two.
func (r *interpreter) sumAcross(t *sourceTable, p *piece, line int) (net float64, crossed bool) {
	if p.index < 2 || !t.Columns[p.index-2].Marks.Has(table.Gross) || !t.Columns[p.index-1].Marks.Has(table.Correction) {
		return 0, false
	}
	gross, hasGross := r.amountAt(t, line, p.index-2)
	correction, hasCorrection := r.amountAt(t, line, p.index-1)
	return number.Round(gross - math.Abs(correction)), hasGross && hasCorrection && correction != 0
}

// totalColumn returns the one column that adds up all those that are read, or -1.
func (t *sourceTable) totalColumn() int {
	total := -1
	for i, column := range t.Columns {
		isRead := slices.Contains(t.read, i)
		switch {
		case isRead && (column.Scenario != t.Columns[t.read[0]].Scenario || column.When.IsYear() || column.When.YearToDate || column.Marks.Has(table.Prior)):
			return -1
		case isRead || column.Marks&^table.Amount != table.Total:
		case total >= 0 || column.When.HasTime():
			return -1
		default:
			total = i
		}
	}
	return total
}

func (r *interpreter) sumOfColumns(t *sourceTable, line int) (sum float64) {
	for _, column := range t.read {
		value, _ := r.amountAt(t, line, column)
		sum += value
	}
	return number.Round(sum)
}

func (r *interpreter) addsUpToTotal(t *sourceTable, line int) bool {
	if len(t.read) < 2 || len(t.read) > 60 {
		return false
	}
	total := t.totalColumn()
	return total >= 0 && r.isAt(t, line, total, r.sumOfColumns(t, line))
}

// reportProof notes which statements add up, and warns of a profit whose periods do not make its total.
func (r *interpreter) reportProof(t *sourceTable) {
	if t.statement == nil || len(t.figures()) == 0 {
		return
	}
	for _, kind := range t.standing.kinds {
		for _, p := range t.pieces {
			if p.scenario == t.pieces[0].scenario && !p.Marks.Has(table.Gross) && p.solved.AddsUp(kind) {
				r.addsUp(kind)
			}
		}
	}
	profit := t.statement.Lines["net_income"]
	if profit == nil || len(t.read) < 2 || len(t.read) > 60 || t.totalColumn() < 0 || r.opts.YearToDate {
		return
	}
	if total, filled := r.amountAt(t, profit[0], t.totalColumn()); filled && !r.addsUpToTotal(t, profit[0]) {
		r.failsToAddUp(message.New("read.total_column", message.Place("Place", place(t.At(t.Lines[profit[0]].Value(t.totalColumn())))),
			message.Number("Total", total), message.Number("Sum", r.sumOfColumns(t, profit[0]))))
	}
}

// reportSums warns of the totals that differ from their parts, and passes on the form's own notes.
func (r *reporting) reportSums(s form.Solution, name func(row string) *message.Message) {
	for _, m := range s.Mismatches {
		r.failsToAddUp(message.New("read.mismatch", message.Within("Row", name(m.Row)), message.Number("Stated", m.Stated), message.Number("Parts", m.Parts)))
	}
	for _, key := range s.Notes {
		r.warn(formNotes[key])
	}
}

// formNotes are the warnings that the forms' data names.
var formNotes = map[string]*message.Message{
	"abridged_assets": message.New("read.form.abridged_assets"),
	"abridged_income": message.New("read.form.abridged_income"),
	"no_cash_row":     message.New("read.form.no_cash_row"),
	"no_cash_figure":  message.New("read.form.no_cash_figure"),
	"loans_unsplit":   message.New("read.form.loans_unsplit"),
	"output_unsplit":  message.New("read.form.output_unsplit"),
	"no_long_loans":   message.New("read.form.no_long_loans"),
	"total_debt":      message.New("read.form.total_debt"),
}

// summary is the line that the report leads with.
func (r *reporter) summary(facts int) *message.Message {
	balance, income := r.addingUp[kpi.BalanceSheet], r.addingUp[kpi.IncomeStatement]
	switch {
	case r.Questions != nil:
		return message.New("read.summary.questions", message.Count(len(r.Questions)))
	case r.listSummary != nil && r.addingUp == nil:
		return r.listSummary
	case r.sumsFail:
		return message.New("read.summary.sums_fail")
	case balance && income && r.addingUp[kpi.CashFlow]:
		return message.New("read.summary.all")
	case balance && income:
		return message.New("read.summary.both")
	case balance:
		return message.New("read.summary.balance_sheet")
	case income:
		return message.New("read.summary.income")
	case r.addingUp[kpi.CashFlow]:
		return message.New("read.summary.cash_flow")
	}
	return message.New("read.summary.stated", message.Count(facts))
}
