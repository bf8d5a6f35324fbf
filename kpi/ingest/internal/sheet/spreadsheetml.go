package sheet

import (
	"cmp"
	"encoding/xml"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// xmlSpreadsheet is the XML of Excel 2003, which many programs still export under the name .xls.
type xmlSpreadsheet struct {
	book
	styles      map[string]style
	look        style // of the style that is being read
	sheet       *Sheet
	row, column int
	cells       []Cell
	merges      []merge
	content     strings.Builder
	dataType    string
	inData      bool
}

// ReadSpreadsheetML returns every sheet.
func ReadSpreadsheetML(content io.Reader, deadline time.Time) ([]*Sheet, error) {
	d := &xmlSpreadsheet{styles: map[string]style{}, sheet: &Sheet{}}
	write := func(text xml.CharData) {
		if d.inData {
			d.content.Write(text)
		}
	}
	if err := walkXML(content, d.open, write, d.close); err != nil {
		return nil, err
	}
	return d.finish(deadline)
}

func (d *xmlSpreadsheet) open(e *Element) {
	switch e.Name {
	case "Style":
		d.look = d.styles[e.Attribute("Parent")]
	case "Worksheet":
		d.sheet, d.row, d.merges = &Sheet{Name: e.Attribute("Name")}, 0, nil
	case "Row":
		d.row, d.column, d.cells = max(d.row+1, e.count("Index")), 0, nil
	case "Data":
		if e.Parent == "Cell" {
			d.inData, d.dataType = true, e.Attribute("Type")
		}
	}
}

func (d *xmlSpreadsheet) close(e *Element) error {
	switch e.Name {
	case "Font":
		d.look.bold = d.look.bold || e.Parent == "Style" && e.Attribute("Bold") == "1"
	case "Alignment":
		indent, _ := strconv.ParseUint(e.Attribute("Indent"), 10, 5)
		d.look.indent = uint8(2 * indent)
	case "NumberFormat":
		look := styleOf(namedFormats.Replace(e.Attribute("Format")))
		look.bold, look.indent = d.look.bold, d.look.indent
		d.look = look
	case "Style":
		d.styles[e.Attribute("ID")] = d.look
		return d.budget.spend(10)
	case "Data":
		d.inData = false
	case "Cell":
		return d.closeCell(e)
	case "Row":
		err := d.budget.Append(d.sheet, d.row, d.cells)
		span, _ := strconv.ParseUint(e.Attribute("Span"), 10, 24)
		d.row, d.cells = d.row+int(span), nil
		return err
	case "Visible":
		d.sheet.Hidden = strings.HasSuffix(e.Text, "Hidden")
	case "Worksheet":
		return d.addSheet(d.sheet, d.merges)
	}
	return nil
}

var (
	namedFormats = strings.NewReplacer("Percent", "0%", "Standard", "0", "Fixed", "0", "Euro Currency", "0", "Currency", "0", "General Number", "0", "Yes/No", "0")
	r1c1         = lazy.MustCompile(`\bR(\[-?\d+\]|\d*)C(\[-?\d+\]|\d+\b|\b)`)
)

func (d *xmlSpreadsheet) closeCell(e *Element) error {
	look, written := d.styles[e.Attribute("StyleID")], d.content.String()
	d.content.Reset()
	d.column = max(d.column+1, e.count("Index"))
	cell := look.text(written)
	if value, err := strconv.ParseFloat(cell.Text, 64); err == nil && d.dataType == "Number" {
		cell = look.number(value, false)
	} else if day, err := time.Parse(time.DateOnly, fault.Cut(cell.Text, len(time.DateOnly))); err == nil && d.dataType == "DateTime" {
		cell.Text = day.Format(cmp.Or(look.date, time.DateOnly))
	}
	if text := e.Attribute("Formula"); text != "" && (cell.Text != "" || d.dataType != "String") {
		cell = d.withFormula(address{d.sheet, d.row, d.column}, formula{text: d.withCellNames(text), look: look}, cell)
	}
	d.dataType = ""
	if cell.Text != "" && d.column > fault.MaxColumns {
		return tooWide(d.row)
	}
	d.cells = withCell(d.cells, d.column, cell)
	if down, _ := strconv.ParseUint(e.Attribute("MergeDown"), 10, 24); down > 0 && cell.Text != "" {
		d.merges = append(d.merges, merge{d.row, d.row + int(down), d.column})
	}
	across, _ := strconv.ParseUint(e.Attribute("MergeAcross"), 10, 16)
	d.column += int(across)
	return nil
}

// withCellNames rewrites R[-1]C as the name of the cell above.
func (d *xmlSpreadsheet) withCellNames(formula string) string {
	locate := func(written string, own int) int {
		n, _ := strconv.Atoi(strings.Trim(written, "[]"))
		if written == "" || written[0] == '[' {
			return own + n
		}
		return n
	}
	return r1c1.ReplaceAllStringFunc(formula, func(reference string) string {
		parts := r1c1.FindStringSubmatch(reference)
		if name := cellName(locate(parts[1], d.row), locate(parts[2], d.column)); name[0] >= 'A' && !strings.Contains(name, "-") {
			return name
		}
		return "#REF!"
	})
}
