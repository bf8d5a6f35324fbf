package sheet

import (
	"bytes"
	"encoding/xml"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// openDocument is a spreadsheet of LibreOffice.
type openDocument struct {
	book
	styles      map[string]style
	hidden      map[string]bool
	styleName   string
	sheet       *Sheet
	row, column int
	cells       []Cell
	columns     []string // the style of each, for cells with none of their own
	merges      []merge
	content     strings.Builder
	inCell      bool
	inComment   int
}

// ReadODS returns every sheet of an OpenDocument's content.xml, or of a flat one.
func ReadODS(content io.Reader, deadline time.Time) ([]*Sheet, error) {
	d := &openDocument{styles: map[string]style{}, hidden: map[string]bool{}}
	if err := walkXML(content, d.open, d.write, d.close); err != nil {
		return nil, err
	}
	return d.finish(deadline)
}

// What a repeat with content counts against the limit of cells, so that a few bytes cannot cost minutes.
const repeatedRow, repeatedCell = 200, 10

// count reads an attribute that is 1 if absent.
func (e *Element) count(name string) int {
	n, _ := strconv.ParseUint(e.Attribute(name), 10, 24)
	return max(int(n), 1)
}

func (d *openDocument) open(e *Element) {
	switch e.Name {
	case "style":
		d.styleName = e.Attribute("name")
	case "table":
		if e.Parent == "spreadsheet" {
			d.sheet = &Sheet{Name: e.Attribute("name"), Hidden: d.hidden[e.Attribute("style-name")]}
			d.row, d.merges, d.columns = 0, nil, nil
		}
	case "table-column":
		repeats := min(e.count("number-columns-repeated"), 256-len(d.columns))
		d.columns = append(d.columns, slices.Repeat([]string{e.Attribute("default-cell-style-name")}, repeats)...)
	case "table-cell":
		d.inCell = true
	case "annotation", "frame", "custom-shape":
		d.inComment++
	case "s":
		d.write(xml.CharData(strings.Repeat(" ", min(e.count("c"), 100))))
	case "tab", "line-break":
		d.write(xml.CharData(" "))
	case "p":
		if d.content.Len() > 0 {
			d.write(xml.CharData(" "))
		}
	}
}

func (d *openDocument) write(text xml.CharData) {
	if d.inCell && d.inComment == 0 && d.content.Len()+len(text) < fault.MaxRowBytes && (bytes.IndexByte(text, '\n') < 0 || len(bytes.TrimSpace(text)) > 0) {
		d.content.Write(text)
	}
}

func (d *openDocument) close(e *Element) (err error) {
	look := d.styles[d.styleName]
	switch {
	case e.Name == "annotation" || e.Name == "frame" || e.Name == "custom-shape":
		d.inComment--
	case e.Name == "table-properties" && e.Attribute("display") == "false":
		d.hidden[d.styleName] = true
		return d.budget.spend(10)
	case e.Name == "text-properties" && e.Attribute("font-weight") == "bold":
		look.bold = true
		d.styles[d.styleName] = look
		return d.budget.spend(10)
	case e.Name == "paragraph-properties" && e.Attribute("margin-left") != "":
		look.indent = indentOf(e.Attribute("margin-left"))
		d.styles[d.styleName] = look
		return d.budget.spend(10)
	case d.sheet == nil || d.inComment > 0:
	case e.Name == "table-cell" || e.Name == "covered-table-cell":
		return d.closeCell(e)
	case e.Name == "table-row":
		repeats := e.count("number-rows-repeated")
		err = d.budget.spend(min(repeats-1, fault.MaxCells) * (min(len(d.cells), 1)*repeatedRow + len(d.cells)*repeatedCell))
		for i := 0; i < repeats && len(d.cells) > 0 && err == nil; i++ {
			err = d.budget.Append(d.sheet, d.row+i+1, slices.Clone(d.cells))
		}
		d.row, d.column, d.cells = d.row+repeats, 0, nil
	case e.Name == "table" && e.Parent == "spreadsheet":
		err = d.addSheet(d.sheet, d.merges)
		d.sheet = nil
	}
	return err
}

var (
	openReference = lazy.MustCompile(`\[\$?('[^']*'|[^.\]]*)\.([$A-Z\d]+)(?:(:)\.([$A-Z\d]+))?\]`)
	openSyntax    = strings.NewReplacer(";", ",", "[!", "", "[", "", "of:", "")
	shownDigits   = lazy.MustCompile(`\d+`)
)

func (d *openDocument) closeCell(e *Element) error {
	styleName := e.Attribute("style-name")
	if styleName == "" && d.column < len(d.columns) {
		styleName = d.columns[d.column]
	}
	look, shown := d.styles[styleName], d.content.String()
	d.content.Reset()
	d.inCell = false
	cell := look.text(shown)
	value, err := strconv.ParseFloat(e.Attribute("value"), 64)
	switch date := e.Attribute("date-value"); {
	case strings.HasPrefix(shown, "#") && shown != "###":
	case len(date) >= len(time.DateOnly):
		cell.Text = date[:len(time.DateOnly)]
		if len(shownDigits.FindAllString(shown, 3)) == 1 && strings.HasSuffix(cell.Text, "-01") { // shown as a month
			cell.Text = cell.Text[:len("2006-01")]
		}
	case err == nil:
		look.percent = e.Attribute("value-type") == "percentage"
		if strings.HasPrefix(shown, "0") && strings.Trim(shown, "0123456789") == "" {
			look.digits = len(shown)
		}
		cell = look.number(value, false)
	}
	if written := e.Attribute("formula"); written != "" && (cell.Text != "" || e.Attribute("value-type") == "") {
		written = openSyntax.Replace(openReference.ReplaceAllString(written, "[$1!$2$3$4"))
		cell = d.withFormula(address{d.sheet, d.row + 1, d.column + 1}, formula{text: written, look: look, mayBeEmpty: true}, cell)
	}
	if rows := e.count("number-rows-spanned"); rows > 1 && cell.Text != "" {
		d.merges = append(d.merges, merge{d.row + 1, d.row + rows, d.column + 1})
	}
	first := d.column + 1
	d.column += e.count("number-columns-repeated")
	if cell.Text != "" && d.column > fault.MaxColumns {
		return tooWide(d.row + 1)
	}
	if cell.Text == "" {
		return nil
	}
	for column := first; column <= d.column; column++ {
		d.cells = withCell(d.cells, column, cell)
	}
	return d.budget.spend((d.column - first) * repeatedCell)
}

var lengthPattern = lazy.MustCompile(`^\s*(\d*\.?\d+)\s*([a-z]*)`)

// indentOf turns a length of CSS or OpenDocument into spaces, each of five points.
func indentOf(length string) uint8 {
	found := lengthPattern.FindStringSubmatch(length)
	if found == nil {
		return 0
	}
	size, _ := strconv.ParseFloat(found[1], 64) // it has matched
	points := map[string]float64{"pt": 1, "px": 0.75, "em": 10, "rem": 10, "in": 72, "cm": 28.35, "mm": 2.835}[found[2]]
	return uint8(min(size*points/5+0.5, 100))
}
