package report

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// sheet has its title in row 1, its header in row 2, and its rows from firstRow.
type sheet struct {
	name, title string
	header      []string
	widths      []float64
	rows        [][]sheetCell
}

const firstRow = 3

// alignment is that of the column's first cell that holds anything, for its heading to follow.
func (s sheet) alignment(column int) (right bool, indent int) {
	for _, row := range s.rows {
		if column < len(row) && (row[column].text != "" || row[column].style.format != "") {
			style := row[column].style
			return style.right || style.format != "", style.indent
		}
	}
	return false, 0
}

// sheetCell is a text or a number. Text is always stored as text, whatever it
// starts with; only the translator of the formula graph sets formula.
type sheetCell struct {
	text    string
	value   kpi.Value
	formula string
	style   cellStyle
}

type cellStyle struct {
	format         string
	indent         int
	bold, heading  bool
	right, wrapped bool
}

func text(s string) sheetCell { return sheetCell{text: s} }

// wrapped lets a long text run over several lines.
func wrapped(c sheetCell) sheetCell {
	c.style.wrapped = true
	return c
}

// afterNumber is a text that keeps its distance from the number to its left.
func afterNumber(s string) sheetCell { return label(s, 1, false) }

func label(s string, indent int, bold bool) sheetCell {
	return sheetCell{text: s, style: cellStyle{indent: indent, bold: bold}}
}

// number shows a gap as a dash, since an empty cell would count as 0.
func number(value kpi.Value, unit kpi.Unit) sheetCell {
	if !value.OK() {
		return sheetCell{text: gap, style: cellStyle{right: true}}
	}
	return sheetCell{value: value, style: cellStyle{format: numberFormat(unit)}}
}

func numberFormat(unit kpi.Unit) string {
	switch unit {
	case kpi.Money, kpi.Count:
		return "#,##0"
	case kpi.Percent, kpi.Points:
		return "0.00%"
	case kpi.Days, kpi.Years:
		return "#,##0.0"
	default:
		return "#,##0.00"
	}
}

// workbook keeps the first error, so that sheets can be added without a check each.
type workbook struct {
	file   *excelize.File
	styles map[cellStyle]int
	err    error
}

func (b *workbook) add(s sheet) {
	if b.err == nil {
		b.err = b.write(s)
	}
}

func (b *workbook) write(s sheet) error {
	if _, err := b.file.NewSheet(s.name); err != nil {
		return err
	}
	s.widenForNumbers()
	if err := b.setUpPrinting(s); err != nil {
		return err
	}
	out, err := b.file.NewStreamWriter(s.name)
	if err != nil {
		return err
	}
	header := make([]sheetCell, len(s.header))
	for i, title := range s.header {
		header[i] = sheetCell{text: title, style: cellStyle{bold: true, heading: true}}
		header[i].style.right, header[i].style.indent = s.alignment(i)
		err = cmp.Or(err, out.SetColWidth(i+1, i+1, s.widths[i]))
	}
	err = cmp.Or(err, out.SetPanes(&excelize.Panes{Freeze: true, XSplit: 1, YSplit: firstRow - 1, TopLeftCell: "B3", ActivePane: "bottomRight"}))
	for i, cells := range append([][]sheetCell{{label(s.title, 0, true)}, header}, s.rows...) {
		row := make([]any, len(cells))
		for j, c := range cells {
			row[j] = b.cell(c)
		}
		err = cmp.Or(err, out.SetRow("A"+strconv.Itoa(i+1), row, excelize.RowOpts{Height: s.heightOf(cells)}))
	}
	return cmp.Or(err, b.err, out.Flush())
}

// widenForNumbers keeps an amount in the billions from showing as ###.
func (s sheet) widenForNumbers() {
	for _, row := range s.rows {
		for i, c := range row {
			if size := math.Abs(c.value.Number); size >= 1e9 {
				s.widths[i] = max(s.widths[i], math.Ceil(math.Log10(size)*4/3)+3)
			}
		}
	}
}

// heightOf makes room for a row's wrapped texts, as a spreadsheet does not on opening. It is 0 for a row of one line.
func (s sheet) heightOf(cells []sheetCell) float64 {
	const lineHeight = 15
	lines := 1.0
	for i, c := range cells {
		if c.style.wrapped {
			lines = max(lines, math.Ceil(float64(utf8.RuneCountInString(c.text))/(s.widths[i]-float64(c.style.indent))))
		}
	}
	if lines == 1 {
		return 0
	}
	return min(lines*lineHeight, excelize.MaxRowHeight)
}

// pageWidth is the most characters across that an A4 page on its side still prints legibly.
const pageWidth = 260

// setUpPrinting fits the sheet to the width of a page, with its headings on each. Where
// that would be illegible, it prints the names and as many of the latest periods as fit.
func (b *workbook) setUpPrinting(s sheet) error {
	const a4, margin = 9, 0.4
	first, width := len(s.widths), s.widths[0]
	for ; first > 1 && width+s.widths[first-1] <= pageWidth; first-- {
		width += s.widths[first-1]
	}
	titles := "'" + s.name + "'!$1:$2"
	if first > 1 {
		titles = "'" + s.name + "'!$A:$A," + titles
		from, _ := excelize.CoordinatesToCellName(first+1, 1, true)
		to, _ := excelize.CoordinatesToCellName(len(s.widths), firstRow-1+len(s.rows), true)
		if err := b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Area", RefersTo: "'" + s.name + "'!" + from + ":" + to, Scope: s.name}); err != nil {
			return err
		}
	}
	return errors.Join(
		b.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{
			Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0),
		}),
		b.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{Left: new(margin), Right: new(margin), Top: new(margin), Bottom: new(margin)}),
		b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: titles, Scope: s.name}))
}

func (b *workbook) cell(c sheetCell) excelize.Cell {
	cell := excelize.Cell{StyleID: b.style(c.style), Formula: c.formula}
	if c.value.OK() {
		cell.Value = c.value.Number
	} else if c.text != "" {
		cell.Value = c.text
	}
	return cell
}

func (b *workbook) style(s cellStyle) int {
	if id, known := b.styles[s]; known {
		return id
	}
	style := &excelize.Style{Font: &excelize.Font{Bold: s.bold, Family: "Calibri", Size: 11}}
	if s.heading {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E4E7EC"}}
	}
	switch {
	case s.format != "":
		style.CustomNumFmt = &s.format
	case s.right:
		style.Alignment = &excelize.Alignment{Horizontal: "right"}
	default:
		style.Alignment = &excelize.Alignment{Horizontal: "left", Indent: s.indent}
	}
	style.Alignment = cmp.Or(style.Alignment, &excelize.Alignment{})
	style.Alignment.Vertical, style.Alignment.WrapText = "top", s.wrapped
	id, err := b.file.NewStyle(style)
	b.styles[s], b.err = id, cmp.Or(b.err, err)
	return id
}
