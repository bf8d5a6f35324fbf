package table

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// figuresIn returns the columns of a row's figures and of the dashes that stand for none.
func figuresIn(row sheet.Row) (columns []int) {
	for column, cell := range row.Cells {
		if column > 0 && cell.Text != "" && (isFigure(cell) || number.IsDash(cell.Text)) {
			columns = append(columns, column)
		}
	}
	return columns
}

// isNote reports whether a cell could be the number of a note.
func isNote(c sheet.Cell) bool { return len(c.Text) <= 2 && accountNumber.MatchString(c.Text) }

// inOrder returns the columns of a row's figures if it has one for each of so many periods, after a note's number at most.
func inOrder(row sheet.Row, periods int) []int {
	columns := figuresIn(row)
	switch {
	case len(columns) == periods+1 && isNote(row.Cells[columns[0]]):
		return columns[1:]
	case len(columns) != periods:
		return nil
	}
	first, _ := roughly(row.Cells[columns[0]])
	if next, _ := roughly(row.Cells[columns[1]]); isNote(row.Cells[columns[0]]) && math.Abs(next) > 50*first {
		return nil // a note and one figure, of either period
	}
	return columns
}

// takeRagged serves a table with a column of notes whose figures do not stand under their periods, as in British accounts,
// which set totals off in outer columns. Its figures go by their order, if most rows have one for each period.
func (b *block) takeRagged(l *layout) {
	hasNotes := slices.ContainsFunc(slices.Concat(b.header, b.body[:1]), func(row sheet.Row) bool { return slices.Contains(rolesOf(row), rowNumberRole) })
	if !hasNotes || len(l.values) < 2 || !l.isDated() || len(l.skipped) == 0 || slices.ContainsFunc(l.skipped, func(c Column) bool { return c.When.HasTime() }) {
		return
	}
	whole, others := 0, 0
	for _, row := range b.body[:b.figures] {
		if inOrder(row, len(l.values)) != nil {
			whole++
		} else if figuresIn(row) != nil {
			others++
		}
	}
	if whole >= 4 && whole >= 2*others {
		l.ragged, l.skipped = true, nil
	}
}
