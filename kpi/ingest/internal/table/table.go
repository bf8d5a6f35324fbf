// Package table finds the tables on a sheet, whichever way they are laid out,
// and says what their headings mean. It knows nothing of items.
package table

import (
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// Table has a line for each label and a column for each period, whichever of
// them ran down the sheet.
type Table struct {
	Sheet string
	// Page is that of a PDF, and 0 in any other file.
	Page int
	// Separated marks a table whose cells were cut from text at a separator.
	Separated bool
	// Titles are the table's own, and Notes all the sheet's text outside its tables.
	Titles, Notes []string
	Columns       []Column
	Lines         []Line
	// Skipped are the columns of numbers whose heading was not understood.
	Skipped []Column
}

// Column is the figures of one period.
type Column struct {
	Heading
	Text string
	At   kpi.Origin
}

// Line is the figures of one label. A line with no values is a heading.
type Line struct {
	Label   string
	Account string
	// Designation is what stands before the label in a form, such as B.II.1.
	Designation string
	Part        string // the cost centre, branch or the like that the figures are limited to
	Indent      int
	Bold        bool
	Unit        number.Unit
	At          kpi.Origin
	Values      []Value // by column; the last ones may be absent
}

// Value is a cell and its place on the sheet.
type Value struct {
	sheet.Cell
	Row, Column int32
}

// Value returns the line's cell in a column of the table.
func (l *Line) Value(column int) Value {
	if column >= len(l.Values) {
		return Value{}
	}
	return l.Values[column]
}

// At returns the place of a value.
func (t *Table) At(v Value) kpi.Origin {
	return kpi.Origin{Part: t.Sheet, Row: int(v.Row), Column: int(v.Column)}
}

func valueAt(row sheet.Row, column int) Value {
	return Value{row.Cell(column), int32(row.Number), int32(column + 1)}
}

// Vocabulary is what the reader knows by name, which tells labels from other text.
type Vocabulary struct {
	IsLabel, IsEntity func(string) bool
}

// Find returns the tables on a sheet that is not one [Long] table.
func Find(s *sheet.Sheet, known Vocabulary) ([]*Table, error) {
	sheet.Unfold(s)
	dropIndex(s)
	for _, row := range s.Rows {
		mend(row, known)
	}
	if t, err := periodsInRows(s, known); t != nil || err != nil {
		return []*Table{t}, err
	}
	blocks, notes := split(s, known)
	var tables []*Table
	var before *layout
	var sides []*block
	for _, b := range blocks {
		sides = append(sides, b.sides(known)...)
	}
	for _, b := range sides {
		b.partOuterSums()
		l := b.layout(s, known)
		b.mendForm(&l, before)
		before = &l
		found, err := b.tables(s, l, known)
		if err != nil {
			return nil, err
		}
		tables = append(tables, found...)
	}
	for _, t := range tables {
		t.Notes, t.Page, t.Separated = notes, s.Page, s.Separated
	}
	return joinPages(tables), nil
}
