// Package sheet splits text, JSON, workbooks and web pages into rows of cells.
package sheet

import (
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Sheet is a grid of cells. It holds no empty rows.
type Sheet struct {
	Name   string
	Rows   []Row
	Hidden bool
	// Page is that of a PDF on which the sheet starts, and 0 in any other file.
	Page int
	// Separated marks a sheet whose rows were cut at a separator, or given cell by cell.
	Separated bool
	// CommaSeparated warns that an unquoted 1,234 has become two cells.
	CommaSeparated bool
}

// Row is a row without its trailing empty cells.
type Row struct {
	Number int // from 1
	Cells  []Cell
	// Width counts the trailing empty cells too. Only a row of a text file can be cut short.
	Width int
}

// Cell is one value as text. A date is written as 2024-12-31.
type Cell struct {
	Text   string
	Indent uint8
	Bold   bool
	// Exact marks a stored number, which Text gives in Go's syntax.
	Exact bool
	// Percent marks a stored number that is shown as a percentage.
	Percent bool
	// Unscaled marks a stored number that only its format shows in thousands or millions.
	Unscaled bool
	// Letter is the one that the format of a year or a date shows after it, as in 2025E, in lower case.
	Letter byte
}

// Text makes a cell of a text, whose leading space is its indentation.
func Text(s string) Cell {
	trimmed := text.Trim(s)
	if trimmed == "" {
		return Cell{}
	}
	lead, _, _ := strings.Cut(s, trimmed)
	return Cell{Text: trimmed, Indent: uint8(min(len([]rune(lead))+3*strings.Count(lead, "\t"), 100))}
}

// Number reads the cell as a number.
func (c Cell) Number() (number.Number, bool) {
	if c.Exact {
		value, err := strconv.ParseFloat(c.Text, 64)
		return number.Exact(value, c.Percent), err == nil
	}
	return number.Parse(c.Text)
}

// Figure is Number for a cell that is known to be no heading, where 12M is twelve million.
func (c Cell) Figure() (number.Number, bool) {
	if c.Exact {
		return c.Number()
	}
	return number.ParseFigure(c.Text)
}

// Cell returns the cell of a column, counted from 0. Beyond the row it is empty.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Texts returns the cells that are not empty.
func (r Row) Texts() (texts []string) {
	for _, cell := range r.Cells {
		if cell.Text != "" {
			texts = append(texts, cell.Text)
		}
	}
	return texts
}

// Line returns the row as one line of text.
func (r Row) Line() string { return strings.Join(r.Texts(), " ") }

// At returns the place of a cell. The column is counted from 0, and -1 means the whole row.
func (s *Sheet) At(row Row, column int) kpi.Origin {
	return kpi.Origin{Part: s.Name, Row: row.Number, Column: column + 1}
}

// Budget counts the cells of a file against the limit.
type Budget struct{ cells int }

// Append adds a row to the sheet, unless it is empty.
func (b *Budget) Append(s *Sheet, number int, cells []Cell) error {
	if len(cells) > fault.MaxColumns {
		return tooWide(number)
	}
	if err := b.spend(len(cells)); err != nil {
		return err
	}
	width := len(cells)
	if !s.Separated {
		width = fault.MaxColumns
	}
	for len(cells) > 0 && cells[len(cells)-1].Text == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > 0 {
		s.Rows = append(s.Rows, Row{Number: number, Cells: cells, Width: width})
	}
	return nil
}

// AddSheet counts what a sheet costs, even if it is empty.
func (b *Budget) AddSheet() error { return b.spend(200) }

func (b *Budget) spend(cells int) error {
	if b.cells += cells; b.cells > fault.MaxCells {
		return fault.TooManyCells()
	}
	return nil
}

func tooWide(row int) error {
	return fault.PastLimit(message.New("file.too_wide", message.Int("Row", row), message.Number("Limit", fault.MaxColumns)))
}

// withCell puts a cell into a row, in a column counted from 1.
func withCell(cells []Cell, column int, cell Cell) []Cell {
	if cell.Text == "" {
		return cells
	}
	cells = append(cells, make([]Cell, max(column-len(cells), 0))...)
	cells[column-1] = cell
	return cells
}

// Texts makes a cell of each text.
func Texts(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, s := range texts {
		cells[i] = Text(s)
	}
	return cells
}
