package ingest

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

// isRead passes over the columns that only restate others.
func (t *sourceTable) isRead(column table.Column) bool {
	const restating = table.Correction | table.Derived | table.Opening | table.Debit | table.Credit
	if column.When.YearToDate && !column.When.HasTime() && slices.ContainsFunc(t.Columns, func(other table.Column) bool { return other.When.HasTime() }) {
		return false // the total of the months before it
	}
	if column.Marks.Has(table.Total) {
		return !column.Marks.Has(restating) && !slices.ContainsFunc(t.Columns, func(other table.Column) bool {
			return !other.Marks.Has(table.Total|restating) && (!column.When.HasTime() || other.Entity != "" || other.When == column.When)
		})
	}
	return !column.Marks.Has(restating)
}

// objection returns why a column is left out that the reader may have expected to see read, or nil.
func (r *reading) objection(t *sourceTable, column table.Column) *message.Message {
	beside := func(is func(table.Column) bool) bool { return slices.ContainsFunc(t.Columns, is) }
	switch {
	case column.When.Trailing && !column.When.HasTime():
		return message.New("read.column.no_end")
	case column.When.IsSplitYear() && beside(func(other table.Column) bool { return other.When.IsYear() && !other.When.IsSplitYear() }):
		return message.New("read.column.two_years")
	case t.isShares(column):
		return message.New("read.column.shares")
	case column.Marks.Has(table.Secondary) && beside(func(other table.Column) bool { return !other.Marks.Has(table.Secondary) && other.When == column.When }):
		return message.New("read.column.secondary")
	}
	if column.Unit.Currency == "" {
		return nil
	}
	if own := r.ownCurrency(t); own != "" && column.Unit.Currency != own && beside(func(other table.Column) bool {
		return other.Unit.Currency == own && other.When == column.When && other.Entity == column.Entity && other.Scenario == column.Scenario
	}) {
		return message.New("read.column.currency", message.Text("Currency", column.Unit.Currency))
	}
	return nil
}

// isShares recognises a column that repeats an earlier one's heading over fractions or percentages of its amounts.
func (t *sourceTable) isShares(column table.Column) bool {
	if !column.When.HasYear() || len(t.Columns) > 200 {
		return false
	}
	first := slices.IndexFunc(t.Columns, func(c table.Column) bool { return c.Heading == column.Heading })
	own := slices.IndexFunc(t.Columns, func(c table.Column) bool { return c.Heading == column.Heading && c.At == column.At })
	size := func(index int) (largest float64) {
		for _, line := range t.Lines {
			if n, ok := line.Value(index).Figure(); ok {
				value, _ := (&number.Convention{Stated: number.Point + number.Comma - n.Doubt()}).Value(n)
				largest = max(largest, math.Abs(value))
			}
		}
		return largest
	}
	return first < own && t.Columns[first].At.Row == column.At.Row && size(own) <= min(100, size(first)/20)
}

// ownCurrency is the one to read where a table gives its figures in two.
func (r *reading) ownCurrency(t *sourceTable) string {
	entity := cmp.Or(r.known(r.opts.Entity), r.onlyEntity())
	if entity == nil {
		return cmp.Or(r.opts.Currency, t.Columns[0].Unit.Currency)
	}
	return cmp.Or(r.opts.Currency, entity.Currency, t.Columns[0].Unit.Currency)
}

// markUnfilled finds the periods to come, whose formulas show 0, and a new firm's prior year.
// A period of zeros between two others is real, as is any that a program reports.
func (r *interpreter) markUnfilled(t *sourceTable, statement *form.Reading) {
	followed, earlier := map[bookKey]bool{}, map[bookKey]int{}
	for _, p := range t.pieces {
		earlier[bookKey{p.owner, p.scenario}]++
	}
	for column, p := range slices.Backward(t.pieces) {
		key, rows := bookKey{p.owner, p.scenario}, statement.Rows(column)
		zeros, blanks := 0, 0
		for _, value := range rows {
			if value == 0 {
				zeros++
			} else if math.IsNaN(value) {
				blanks++
			}
		}
		earlier[key]--
		nothing, last := zeros+blanks == len(rows), !followed[key] && earlier[key] > 0 && !r.fromProgram
		p.unfilled = nothing && zeros > 1 && (p.Marks.Has(table.Prior) || blanks > 0 || last)
		followed[key] = followed[key] || !nothing
	}
}
