package sheet

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// webPage lays a page out on one sheet, as a spreadsheet does: a row for each row of a table, and for each line between them.
type webPage struct {
	book
	sheet  *Sheet
	tables []*webTable // one within the other
	// content and look are those of the cell or the line that is being read.
	content strings.Builder
	look    style
	// unseen is the element whose text is not shown, and unseenDepth how many like it are open.
	unseen      string
	unseenDepth int
	figures     int
	signIn      bool
	rows        int
	err         error
}

type webTable struct {
	cells  []Cell
	column int
	inCell bool
	across int
	down   int
	// taken has, for each column, how many more rows a cell from above fills.
	taken  []int
	merges []merge
}

// ReadHTML returns the tables of a page, and refuses one that has none with figures.
func ReadHTML(content io.Reader) (*Sheet, error) {
	p, tokens := &webPage{sheet: &Sheet{}}, html.NewTokenizer(content)
	for p.err == nil {
		switch kind := tokens.Next(); kind {
		case html.ErrorToken:
			return p.end(tokens.Err())
		case html.TextToken:
			if p.unseen == "" && p.content.Len() < fault.MaxRowBytes {
				p.content.Write(tokens.Text())
			}
		case html.StartTagToken, html.SelfClosingTagToken:
			p.open(tokens.Token(), kind == html.SelfClosingTagToken)
		case html.EndTagToken:
			name, _ := tokens.TagName()
			p.close(string(name))
		}
	}
	return nil, p.err
}

func (p *webPage) end(err error) (*Sheet, error) {
	switch {
	case !errors.Is(err, io.EOF):
		return nil, err
	case len(p.tables) > 0 && p.figures > 0 && !p.signIn:
		return nil, fault.Refuse(message.New("file.short_html"))
	}
	p.endLine()
	if p.signIn || p.figures == 0 && !p.unfold() {
		return nil, fault.Refuse(message.New("file.web_page"))
	}
	return p.sheet, p.err
}

// unfold looks for a table in the lines outside the page's tables, which have no figures.
func (p *webPage) unfold() bool {
	p.sheet.Rows = slices.DeleteFunc(p.sheet.Rows, func(row Row) bool { return len(row.Cells) > 1 })
	return Unfold(p.sheet)
}

var (
	unseenStyle = lazy.MustCompile(`(?i)display: *none|visibility: *hidden`)
	boldStyle   = lazy.MustCompile(`(?i)font-weight: *(?:bold|[6-9]00)`)
	indentStyle = lazy.MustCompile(`(?i)(?:padding-left|margin-left|text-indent):([^;]*)`)
	whiteSpace  = lazy.MustCompile(`[ \t\r\n]+`)
	voidTags    = strings.Fields("br hr img input meta link col area base wbr")
	blockTags   = strings.Fields("p div br h1 h2 h3 h4 h5 h6 li caption section header footer center")
)

func attribute(tag html.Token, name string) string {
	for _, a := range tag.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (p *webPage) open(tag html.Token, closed bool) {
	name, css := tag.Data, attribute(tag, "style")
	p.signIn = p.signIn || name == "input" && strings.EqualFold(attribute(tag, "type"), "password") && p.unseen == ""
	switch {
	case p.unseen == name && !closed:
		p.unseenDepth++
		return
	case p.unseen != "":
		return
	case !closed && !slices.Contains(voidTags, name) && (slices.Contains([]string{"script", "style", "title", "sup", "select", "button", "xml", "template", "noscript"}, name) || unseenStyle.MatchString(css)):
		p.unseen, p.unseenDepth = name, 1
		return
	case name == "table":
		p.endLine()
		p.tables = append(p.tables, &webTable{})
		if len(p.tables) > fault.MaxDepth {
			p.err = fault.TooDeep("HTML")
		}
	case name == "tr":
		p.endRow()
	case (name == "td" || name == "th") && len(p.tables) > 0:
		p.startCell(tag)
	case slices.Contains(blockTags, name):
		p.breakLine()
	}
	if text.Trim(p.content.String()) == "" && name != "table" && name != "tr" {
		p.look.bold = p.look.bold || name == "b" || name == "strong" || name == "th" || boldStyle.MatchString(css)
		for _, length := range indentStyle.FindAllStringSubmatch(css, 3) {
			p.look.indent = min(p.look.indent+indentOf(length[1]), 100)
		}
	}
}

func (p *webPage) close(name string) {
	switch {
	case p.unseen == name && p.unseenDepth == 1:
		p.unseen = ""
	case p.unseen == name:
		p.unseenDepth--
	case p.unseen != "":
	case name == "td" || name == "th":
		p.endCell()
	case name == "tr":
		p.endRow()
	case name == "table" && len(p.tables) > 0:
		p.endRow()
		p.err = cmp.Or(p.err, p.fillDown(p.sheet, p.table().merges...))
		p.tables, p.rows = p.tables[:len(p.tables)-1], p.rows+1
	case name == "html" || name == "body":
		for len(p.tables) > 0 {
			p.close("table")
		}
	case slices.Contains(blockTags, name):
		p.breakLine()
	}
}

// table returns the innermost, or an empty one outside all.
func (p *webPage) table() *webTable {
	if len(p.tables) == 0 {
		return &webTable{}
	}
	return p.tables[len(p.tables)-1]
}

func (p *webPage) breakLine() {
	if p.table().inCell {
		p.content.WriteByte(' ')
	} else {
		p.endLine()
	}
}

// take returns the text so far. Only spaces that do not break indent it.
func (p *webPage) take() Cell {
	cell := p.look.text(strings.TrimLeft(whiteSpace.ReplaceAllString(p.content.String(), " "), " "))
	p.content.Reset()
	p.look = style{}
	return cell
}

func (p *webPage) endLine() {
	const prose = 200
	if cell := p.take(); cell.Text != "" && len(cell.Text) < prose {
		p.append([]Cell{cell})
	}
}

func (p *webPage) append(cells []Cell) {
	p.rows++
	p.err = cmp.Or(p.err, p.budget.Append(p.sheet, p.rows, cells))
}

func (p *webPage) startCell(tag html.Token) {
	p.endCell()
	p.endLine()
	t := p.table()
	for t.column < len(t.taken) && t.taken[t.column] > 0 {
		t.column++
	}
	across, _ := strconv.ParseUint(attribute(tag, "colspan"), 10, 10)
	down, _ := strconv.ParseUint(attribute(tag, "rowspan"), 10, 16)
	t.inCell, t.across, t.down = true, max(int(across), 1), max(int(down), 1)
}

func (p *webPage) endCell() {
	t := p.table()
	if !t.inCell {
		return
	}
	cell := p.take()
	if _, isFigure := cell.Number(); isFigure && len(t.cells) > 0 {
		p.figures++
	}
	t.inCell, t.cells = false, withCell(t.cells, t.column+1, cell)
	if t.down > 1 {
		t.merges = append(t.merges, merge{p.rows + 1, p.rows + t.down, t.column + 1})
	}
	t.taken = append(t.taken, make([]int, max(t.column+t.across-len(t.taken), 0))...)
	for range t.across {
		t.taken[t.column] = t.down
		t.column++
	}
	p.err = cmp.Or(p.err, p.budget.spend(1))
	if t.column > fault.MaxColumns {
		p.err = tooWide(p.rows + 1)
	}
}

func (p *webPage) endRow() {
	p.endCell()
	t := p.table()
	if t.column == 0 {
		return
	}
	p.append(t.cells)
	p.err = cmp.Or(p.err, p.budget.spend(len(t.taken)/16))
	for i := range t.taken {
		t.taken[i] = max(t.taken[i]-1, 0)
	}
	t.cells, t.column = nil, 0
}
