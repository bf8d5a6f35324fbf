package layout

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

// table is a run of lines with figures, and what stands above it.
type table struct {
	titles, header, body []line
	// columns are those of the figures.
	columns []span
	// zone is where the figures and their headings stand.
	zone  span
	rules rules
}

// tablesOf finds the tables of a pane. It also returns the text after the last.
func tablesOf(lines []line, rules rules) (tables []*table, rest []line) {
	from := 0
	for first := 0; first < len(lines); first++ {
		if !lines[first].hasAmounts() {
			continue
		}
		end := bodyEnd(lines, first)
		t := &table{body: lines[first:end], rules: rules}
		t.setColumns(columnsOf(t.body))
		t.takeHeader(lines[from:first])
		if t.isDetail(from == 0 || t.standsUnder(tables)) {
			first = end - 1
			continue
		}
		for end < len(lines) && t.endsLabel(lines[end]) {
			t.body, end = append(slices.Clip(t.body), lines[end]), end+1
		}
		tables, from, first = append(tables, t), end, end-1
	}
	return tables, lines[from:]
}

// bodyEnd returns the index after the last line of figures that belongs with the first.
func bodyEnd(lines []line, first int) int {
	last := first
	// The figures start at the left edge of the last column, or of any that holds more than notes and row numbers.
	edge := math.Inf(1)
	for i := first; i < len(lines) && i-last <= 8; i++ {
		l := lines[i]
		figures := l.figures()
		if i > first && l.y-lines[i-1].y > 7*l.size && !endsAlike(l, lines[last]) {
			break
		}
		if !l.hasAmounts() && (i <= first || !isAmountsLikeYears(l, lines[last])) {
			if interrupts(l, edge) {
				break
			}
			continue
		}
		last = i
		for j, p := range figures {
			if len(p.text) > 3 || j == len(figures)-1 && math.IsInf(edge, 1) {
				edge = min(edge, p.left)
			}
		}
	}
	return last + 1
}

// endsAlike reports whether two lines end with figures of some length in one column.
func endsAlike(a, b line) bool {
	p, q := a.phrases[len(a.phrases)-1], b.phrases[len(b.phrases)-1]
	return p.kind == amount && q.kind == amount && len(p.text) > 3 && math.Abs(p.right-q.right) < p.size/2
}

// standsUnder reports whether the table's last column is that of the table before.
func (t *table) standsUnder(tables []*table) bool {
	if len(tables) == 0 || len(t.columns) == 0 {
		return false
	}
	above := tables[len(tables)-1].columns
	return math.Abs(above[len(above)-1].right-t.columns[len(t.columns)-1].right) < t.body[0].size/2
}

// isAmountsLikeYears recognises "Interest 2019 1987" among rows of figures.
func isAmountsLikeYears(l, above line) bool {
	figures := l.figures()
	if len(figures) == 0 || l.label() < 0 || l.countsColumns() || l.y-above.y > 2.2*l.size {
		return false
	}
	return len(figures) == 1 || figures[0].text[:3] != figures[1].text[:3]
}

// interrupts reports whether a line with no amounts is more than a label: a header, a title or prose.
func interrupts(l line, edge float64) bool {
	if s := subjectOf(l.phrases[max(l.label(), 0)].text); s != noSubject && (s != incomeStatement || l.size > 11) {
		return true
	}
	return l.countsColumns() || slices.ContainsFunc(l.phrases, func(p phrase) bool {
		return len(p.text) > 3 && p.centre() > edge || p.isProse() && p.right > edge+2*p.size
	})
}

// columnsOf groups the figures that stand under each other. The narrow ones come first, so that a stray wide one joins no two columns.
func columnsOf(body []line) []span {
	type column struct {
		span
		lines map[int]bool
	}
	type figure struct {
		span
		line int
	}
	var figures []figure
	labels := labelEdge(body)
	for i, l := range body {
		for _, p := range l.figures() {
			if p.left > labels {
				figures = append(figures, figure{p.span, i})
			}
		}
	}
	slices.SortStableFunc(figures, func(a, b figure) int { return cmp.Compare(a.width(), b.width()) })
	var columns []*column
	for _, f := range figures {
		merged, clash := &column{f.span, map[int]bool{f.line: true}}, false
		for _, c := range columns {
			if c.overlap(f.span) > -0.5 {
				merged.span = merged.joined(c.span)
				for i := range c.lines {
					clash, merged.lines[i] = clash || merged.lines[i], true
				}
			}
		}
		if !clash && len(columns) < maxColumns {
			columns = append(slices.DeleteFunc(columns, func(c *column) bool { return c.overlap(f.span) > -0.5 }), merged)
		}
	}
	spans := make([]span, len(columns))
	for i, c := range columns {
		spans[i] = c.span
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.left, b.left) })
	return spans
}

const maxColumns = 100

// labelEdge returns where the labels start, which is to the right of designations and accounts.
func labelEdge(body []line) float64 {
	var edges []float64
	for _, l := range body {
		if at := l.label(); at >= 0 {
			edges = append(edges, l.phrases[at].left)
		}
	}
	if edges == nil {
		return math.Inf(-1)
	}
	slices.Sort(edges)
	return edges[len(edges)/2]
}

// isDetail recognises a number in a title or in prose, such as a company's. A few rows are a table if they may end the one before.
func (t *table) isDetail(mayContinue bool) bool {
	rows := 0
	for _, l := range t.body {
		if l.hasAmounts() && l.label() >= 0 {
			rows++
		}
	}
	switch {
	case len(t.columns) == 0:
		return true
	case rows < 5 && t.namesCompany():
		return true
	case rows == 0:
		return len(t.body) < 3
	case rows >= 3:
		return false
	}
	isPlain := func(p phrase) bool {
		return !slices.ContainsFunc([]byte(p.text), func(c byte) bool { return c < '0' || c > '9' })
	}
	return len(t.header) == 0 && !mayContinue || len(t.columns) < 3 && !slices.ContainsFunc(t.body, func(l line) bool {
		return slices.ContainsFunc(l.figures(), func(p phrase) bool { return !isPlain(p) || len(p.text) < 6 && len(t.columns) > 1 })
	})
}

var companyNumber = lazy.MustCompile(`^(?:IČO?|DIČ|Identifikační číslo)(?:$|[ :])`)

// namesCompany recognises the boxes at the head of a Czech form, which hold the year, the month and the company's number.
func (t *table) namesCompany() bool {
	return slices.ContainsFunc(slices.Concat(t.header, t.body), func(l line) bool {
		return slices.ContainsFunc(l.phrases, func(p phrase) bool { return companyNumber.MatchString(p.text) })
	})
}

// setColumns also finds their zone.
func (t *table) setColumns(columns []span) {
	t.columns = columns
	if len(columns) > 0 {
		t.zone = t.findZone()
	}
}

func (t *table) findZone() span {
	zone := t.columns[0].joined(t.columns[len(t.columns)-1])
	labels := math.Inf(-1)
	for _, l := range t.body {
		if at := l.label(); at >= 0 && l.phrases[at].right < zone.left {
			labels = max(labels, l.phrases[at].right)
		}
	}
	size := t.body[0].size
	if sides, boxed := t.rules.cell(phrase{span: t.columns[0], y: t.body[0].y, size: size}); boxed && sides.left > labels-size {
		return span{sides.left, zone.right + 8*size}
	}
	return span{max(labels, zone.left-4*size), zone.right + 5*size}
}

// endsLabel reports whether a line under the table is the rest of its last label.
func (t *table) endsLabel(l line) bool {
	last := t.body[len(t.body)-1]
	return len(l.phrases) == 1 && l.y-last.y < 1.45*l.size && l.span().right < t.columns[0].left &&
		(startsLow(l.text()) || last.label() < 0 || isUnfinished(last.phrases[last.label()].text))
}
