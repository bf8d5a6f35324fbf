// Package layout finds the tables on printed pages, and makes sheets of them.
package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/pdf"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Table is a table with its titles, which may run over several pages.
type Table struct {
	sheet.Sheet
	LastPage int
	// Primary marks one whose title is that of a balance sheet, an income statement or a cash flow statement.
	Primary bool
	// Illegible marks one with a figure, or with many letters, that its font does not name.
	Illegible bool

	subject      subject
	consolidated bool
	titles       map[string]bool
	heading      string
	corner       [2]string
	last         *table
	margin       float64 // where its labels start
	size         float64
}

// Document gathers the tables of the pages, which must come in order.
type Document struct {
	Tables []*Table
	budget sheet.Budget
	open   *Table // the one that the next may continue
	err    error
}

// Past these, the work on one page would take seconds.
const maxPhrases, maxLines = 15_000, 1500

// Add reads a page.
func (d *Document) Add(page *pdf.Page, pageNumber int) error {
	rules := rulesOf(page.Rules)
	found := false
	phrases := phrasesOf(page.Glyphs, rules)
	if len(phrases) > maxPhrases || len(byBaseline(phrases)) > maxLines {
		return fault.PastLimit(message.New("pdf.too_complex"))
	}
	for _, pane := range panes(withoutPageNumbers(phrases, page.Height), 0) {
		tables, rest := tablesOf(pane, rules)
		for _, t := range tables {
			d.add(t, pageNumber)
			found = true
		}
		if len(tables) > 0 {
			d.addUnit(rest)
		}
	}
	if !found {
		d.open = nil
	}
	return d.err
}

func (d *Document) add(t *table, page int) {
	t.addEmptyColumns()
	titles := titlesOf(t.titles)
	shared, own := t.headings()
	shared, own = t.joinInnerColumns(shared, own)
	heading := strings.Join(slices.Concat(shared, own), "\t")
	if len(t.header) == 0 && d.open != nil {
		t.alignWith(d.open.last)
	}
	rows := t.rows()
	if d.open == nil || !d.open.isContinuedBy(t, titles, heading, rows, page) {
		d.start(titles, page)
	}
	into := d.open
	if corner := t.corner(); len(t.header) > 0 && (heading != into.heading || corner != into.corner) {
		into.heading, into.corner = heading, corner
		d.addHeader(corner, shared, own)
	}
	margin := math.Inf(1)
	for _, r := range rows {
		if r.label != "" {
			margin = min(margin, r.indent)
		}
	}
	// A later page may start deep in a section, so its margin is that of the first, if the page is laid out alike.
	if into.last == nil || margin < into.margin || math.Abs(into.last.zone.right-t.zone.right) > 2*into.size {
		into.margin, into.size = margin, t.body[0].size
	}
	into.last, into.LastPage = t, page
	for _, r := range rows {
		label := sheet.Cell{Text: r.label, Bold: r.bold}
		if spaces := math.Round(2 * (r.indent - into.margin) / into.size); spaces > 0 && spaces < 24 { // further in, it is centred
			label.Indent = uint8(spaces)
		}
		d.append(append([]sheet.Cell{sheet.Text(r.mark), label, sheet.Text(r.aside)}, sheet.Texts(r.values...)...))
		into.Illegible = into.Illegible || strings.Count(r.label, pdf.Unknown) > 3 || strings.Contains(strings.Join(r.values, ""), pdf.Unknown)
	}
}

// labelColumns are those of a row's mark, label and aside.
const labelColumns = 3

func (d *Document) append(cells []sheet.Cell) {
	if d.err == nil {
		d.err = d.budget.Append(&d.open.Sheet, len(d.open.Rows)+1, cells)
	}
}

func (d *Document) start(titles []phrase, page int) {
	d.open = &Table{Sheet: sheet.Sheet{Page: page}, titles: map[string]bool{}}
	d.Tables = append(d.Tables, d.open)
	d.err = cmp.Or(d.err, d.budget.AddSheet())
	for _, title := range titles {
		switch s := subjectOf(title.text); {
		case d.open.subject == otherSubject:
		case s != noSubject:
			d.open.subject, d.open.consolidated = s, consolidated.MatchString(text.Fold(title.text))
		case d.open.subject != noSubject && isSentence(title.text): // a heading in a commentary
			d.open.subject = noSubject
		}
		d.open.titles[titleKey(title.text)] = true
		d.append([]sheet.Cell{{Text: title.text, Bold: title.bold}})
	}
	d.open.Primary = d.open.subject != noSubject && d.open.subject != otherSubject
}

var consolidated = lazy.MustCompile(`consolidated|konsolidovan|\bgroup\b`)

// isSentence is false of a long title, which in Czech cites the decree.
func isSentence(s string) bool {
	folded := text.Fold(s)
	return strings.Count(s, " ") >= 5 && (strings.HasSuffix(s, ":") || strings.Contains(folded, "following") || strings.Contains(folded, "nasledujic"))
}

func (d *Document) addHeader(corner [2]string, shared, own []string) {
	if isAboutTable(corner[1]) {
		d.append(sheet.Texts(corner[1]))
		corner[1] = ""
	}
	spans := false
	for i := range own {
		if aYear.MatchString(shared[i]) && text.Trim(number.WithoutUnit(own[i])) == "" { // a unit alone is no heading
			shared[i], own[i] = "", text.Trim(shared[i]+" "+own[i])
		}
		spans = spans || shared[i] != "" && own[i] != ""
		if own[i] == "" {
			own[i] = shared[i]
		} else if shared[i] == "" {
			shared[i] = own[i] // or it would seem to stand under its neighbour's
		}
		d.open.Illegible = d.open.Illegible || strings.Contains(shared[i]+own[i], pdf.Unknown)
	}
	if spans {
		d.append(append(make([]sheet.Cell, labelColumns), sheet.Texts(shared...)...))
	}
	d.append(sheet.Texts(append([]string{corner[0], corner[1], ""}, own...)...))
}

// addUnit keeps a note under the table that gives its unit. Other footers would only bring the date of printing.
func (d *Document) addUnit(below []line) {
	for _, l := range below[:min(len(below), 3)] {
		if said := l.text(); len(said) < 90 && number.UnitOf(said) != (number.Unit{}) && !strings.ContainsAny(said, "123456789%") {
			d.append(sheet.Texts(said))
		}
	}
}

var printedAt = lazy.MustCompile(`(?i)\d:\d\d|^(?:datum tisku|tisk|vytištěno|vytisknuto|sestaveno|okamžik sestavení|printed|generated|created|run date)\b`)

// titlesOf leaves out prose, unless it gives the unit, and all that came before it.
func titlesOf(lines []line) (titles []phrase) {
	for _, l := range lines[max(len(lines)-80, 0):] {
		var joined []phrase
		for _, p := range l.phrases {
			if last := len(joined) - 1; last >= 0 && (p.left-joined[last].right < 2*p.size && p.size == joined[last].size && subjectOf(p.text) == noSubject || strings.HasSuffix(joined[last].text, ":") || isUnfinishedDate(joined[last].text)) {
				joined[last].text, joined[last].right, joined[last].kind = joined[last].text+" "+p.text, p.right, wording
			} else {
				joined = append(joined, p)
			}
		}
		for _, p := range joined {
			switch {
			case p.kind == year && slices.ContainsFunc(titles, func(above phrase) bool { return strings.Contains(above.text, p.text) }):
			case p.kind == amount || printedAt.MatchString(p.text):
			case p.isProse() && (number.UnitOf(p.text).Scale == 0 || strings.Count(p.text, " ") > 24 || strings.ContainsAny(p.text, "456789")):
				titles = slices.DeleteFunc(titles, func(above phrase) bool {
					s := subjectOf(above.text)
					return p.y-above.y > 8*p.size && s != otherSubject || s != noSubject && s != otherSubject && strings.Contains(p.text, " the ") && p.size >= 0.7*above.size
				})
			case len(titles) > 0 && continuesTitle(titles[len(titles)-1], p):
				titles[len(titles)-1].text += " " + p.text
			default:
				titles = append(titles, p)
			}
		}
	}
	const most = 30
	return titles[max(len(titles)-most, 0):]
}

// continuesTitle recognises the second line of "Consolidated statement of / financial position".
func continuesTitle(above, p phrase) bool {
	return p.size == above.size && p.y > above.y && p.y-above.y < 1.6*p.size && p.overlap(above.span) > 0 &&
		subjectOf(above.text+" "+p.text) != noSubject && (isUnfinished(above.text) || subjectOf(above.text) == noSubject && subjectOf(p.text) == noSubject)
}

func isUnfinishedDate(s string) bool {
	return slices.ContainsFunc([]string{" ke dni", " k", " as at", " as of", " ended", " od", " do"}, func(end string) bool { return strings.HasSuffix(" "+text.Fold(s), end) })
}

var (
	continued  = lazy.MustCompile(`\b(?:continued|cont d|contd|cont|pokracovani)\b`)
	secondHalf = lazy.MustCompile(`^(?:\w+ ){0,2}(?:pasiva|p a s i v a|assets$|liabilities|equity|capital and|shareholders|stockholders|vlastni kapital)`)
)

func titleKey(title string) string { return text.Trim(continued.ReplaceAllString(text.Key(title), "")) }

// isContinuedBy reports whether a table is more of the same: after a page break, or the other side of a balance sheet.
func (into *Table) isContinuedBy(t *table, titles []phrase, heading string, rows []*row, page int) bool {
	var start []string
	for _, l := range t.header {
		for _, p := range l.phrases {
			start = append(start, p.text)
		}
	}
	strangers := 0
	for _, title := range titles {
		start = append(start, title.text)
		if into.titles[titleKey(title.text)] || titleKey(title.text) == "" || secondHalf.MatchString(text.Key(title.text)) {
			continue
		}
		s := subjectOf(title.text)
		if s != noSubject && (s != into.subject || !continued.MatchString(text.Key(title.text))) || title.size > 1.25*into.size {
			return false
		}
		strangers++
	}
	for _, r := range rows[:min(len(rows), 2)] {
		start = append(start, r.label)
	}
	isSecondHalf := slices.ContainsFunc(start, func(s string) bool { return secondHalf.MatchString(text.Key(s)) })
	isSecondHalf = isSecondHalf && (into.subject == balanceSheet || into.subject == noSubject)
	switch {
	case len(t.header) == 0 && len(t.columns) != len(into.last.columns) && (into.heading != "" || !isSecondHalf):
		return false
	case isSecondHalf:
		return strangers <= 8
	case page == into.LastPage:
		return len(t.titles) == 0 || len(t.header) == 0 && strangers <= 2 && len(t.titles) <= 3
	}
	return len(t.titles) <= len(titles)+3 && (strangers == 0 && (len(t.header) == 0 || heading == into.heading || into.Primary && len(t.columns) == len(into.last.columns)) ||
		strangers <= 3 && len(t.header) == 0 || strangers <= 3 && heading == into.heading && into.Primary && len(t.titles) <= 2)
}

// alignWith gives a table with no header the columns of the one that it may continue, if each of its own stands under one.
func (t *table) alignWith(before *table) {
	columns := slices.Clone(before.columns)
	taken := -1
	for _, c := range t.columns {
		at := before.columnAt(c)
		if at <= taken {
			return
		}
		columns[at], taken = c, at
	}
	t.setColumns(columns)
}
