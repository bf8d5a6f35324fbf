package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// row is a line of a table, or several if its label is wrapped.
type row struct {
	// mark is a designation or an account before the label, and aside what follows it, such as a translation.
	mark, label, aside string
	values             []string
	place              span // of the label's last line
	indent             float64
	bold               bool
	first, last        line
}

func (r *row) hasValues() bool {
	return slices.ContainsFunc(r.values, func(s string) bool { return s != "" })
}

func (t *table) rowOf(l line) *row {
	r := &row{values: make([]string, len(t.columns)), first: l, last: l}
	label := l.label()
	if label >= 0 && l.phrases[label].left > t.columns[0].left {
		label = -1
	}
	for i, p := range l.phrases {
		column := t.columnAt(p.span)
		switch {
		case i == label:
			r.label, r.place, r.indent, r.bold = p.text, p.span, p.left, p.bold
		case i > label && (column >= 0 && p.left > t.band(0).left-p.size || p.left > t.columns[0].left):
			column = t.nearestColumn(p.span)
			r.values[column] = text.Trim(r.values[column] + " " + p.text)
		case r.label == "":
			r.mark = text.Trim(r.mark + " " + p.text)
		case r.aside == "" && p.left-r.place.right < 1.5*p.size && p.size > 0.8*l.phrases[max(label, 0)].size:
			r.label, r.place.right = r.label+" "+p.text, p.right
		default:
			r.aside = text.Trim(r.aside + " " + p.text)
		}
	}
	if r.label == "" && text.Letters(r.mark) > 1 && !designation.MatchString(r.mark) {
		r.label, r.mark, r.place, r.indent = r.mark, "", l.phrases[0].span, l.phrases[0].left
	}
	return r
}

// joinInnerColumns makes one of two columns under one heading, if no row has a figure in both: accounts set their totals off so.
func (t *table) joinInnerColumns(shared, own []string) (_, _ []string) {
	for i := len(t.columns) - 1; i > 0; i-- {
		inBoth := func(l line) bool {
			stands := func(column int) bool {
				return slices.ContainsFunc(l.figures(), func(p phrase) bool { return t.columnAt(p.span) == column })
			}
			return stands(i-1) && stands(i)
		}
		if aYear.MatchString(shared[i]+" "+own[i]) && shared[i] == shared[i-1] && own[i] == own[i-1] && !slices.ContainsFunc(t.body, inBoth) {
			t.setColumns(slices.Replace(t.columns, i-1, i+1, t.columns[i-1].joined(t.columns[i])))
			shared, own = slices.Delete(shared, i, i+1), slices.Delete(own, i, i+1)
		}
	}
	return shared, own
}

// take adds the row below.
func (r *row) take(below *row) {
	if r.label == "" {
		r.indent, r.bold = below.indent, below.bold
	}
	if below.label != "" {
		r.place = below.place
	}
	r.mark, r.label, r.aside = joinWrapped(r.mark, below.mark), joinWrapped(r.label, below.label), joinWrapped(r.aside, below.aside)
	for i, value := range below.values {
		r.values[i] += value
	}
	r.last = below.last
}

var unfinished = lazy.MustCompile(`(?:[,&/-]| (?:and|or|of|for|to|from|in|on|at|by|with|the|net of|before|after|a|nebo|z|ze|k|ke|v|ve|na|za|pro|do|od|o|s|se|u|po|pred))$`)

func isUnfinished(label string) bool {
	return unfinished.MatchString(text.Fold(label)) || strings.Count(label, "(") > strings.Count(label, ")")
}

// rows joins the lines of each wrapped label, wherever among them its figures stand.
func (t *table) rows() (rows []*row) {
	lines := make([]*row, len(t.body))
	margin := 0.0
	for i, l := range t.body {
		lines[i] = t.rowOf(l)
		margin = max(margin, lines[i].place.right)
	}
	boxed := t.isBoxed(lines)
	for i, r := range lines {
		if len(rows) > 0 {
			above := rows[len(rows)-1]
			if above.canTake(r) && t.wraps(above, lines[i:], boxed, margin) {
				above.take(r)
				continue
			}
		}
		rows = append(rows, r)
	}
	return rows
}

// canTake is false of two rows that each have a value in one column, or each a label and figures.
func (r *row) canTake(below *row) bool {
	for i, value := range below.values {
		if value != "" && r.values[i] != "" {
			return false
		}
	}
	bothWhole := r.hasValues() && below.hasValues() && r.label != "" && below.label != "" && !startsLow(below.label)
	return len(r.label) < longestWord && !bothWhole
}

// isBoxed reports whether a line is drawn between nearly all rows, so that its absence means something.
func (t *table) isBoxed(rows []*row) bool {
	pairs, ruled := 0, 0
	for i := 1; i < len(rows); i++ {
		if a, b := rows[i-1], rows[i]; a.label != "" && b.label != "" && a.hasValues() && b.hasValues() {
			pairs++
			if t.rules.separates(a.last, b.first, b.place.centre()) {
				ruled++
			}
		}
	}
	return pairs >= 3 && ruled*10 >= pairs*9
}

// wraps reports whether the first of the rows that are left continues the one above.
func (t *table) wraps(above *row, left []*row, boxed bool, margin float64) bool {
	r, size := left[0], left[0].first.size
	distance := r.first.y - above.last.y
	ruled := t.rules.separates(above.last, r.first, max(r.place.left, above.place.left)+size)
	switch {
	case distance > 1.7*size || ruled:
		return false
	case distance < 0.85*size: // figures or a designation, centred beside two lines
		return true
	case r.label == "" && !r.hasValues() && (boxed || strings.HasSuffix(above.mark, ".")): // a designation that is itself wrapped
		return true
	case r.mark != "" && above.mark != "" && (!boxed || r.hasValues()) || strings.HasSuffix(above.label, ":"):
		return false
	case r.label == "":
		return !above.hasValues() && (boxed || above.label != "" && distance < 1.3*size)
	case startsLow(r.label) && !startsItem.MatchString(r.label):
		return !above.hasValues() || !r.hasValues()
	case isUnfinished(above.label) && above.bold == r.bold:
		return true
	case above.hasValues(): // the rest of its label, unless that heads what follows
		closer := len(left) > 1 && distance < 0.85*(left[1].first.y-r.first.y) && above.bold == r.bold
		return !r.hasValues() && (above.label == "" && (boxed || closer) || boxed && above.bold == r.bold ||
			closer && (r.label[0] == '(' || t.isFull(above, r, margin)))
	}
	return above.bold == r.bold && (boxed && math.Abs(above.indent-r.indent) < size/2 || r.label[0] == '(' && !startsItem.MatchString(r.label) || t.isFull(above, r, margin))
}

// startsItem recognises the start of a row of its own, though in lower case.
var startsItem = lazy.MustCompile(`^(?:\(?[a-z]\)|\(?[ivx]+\)|[a-z]\. |z toho|of which|v tom)`)

// isFull reports whether the first word of a row would not have fitted on the line above.
func (t *table) isFull(above, r *row, margin float64) bool {
	word, _, _ := strings.Cut(r.label, " ")
	needed := r.place.width() * float64(len(word)+1) / float64(len(r.label))
	size := r.first.size
	return above.label != "" && t.columns[0].left-margin < 5*size && above.place.right+needed > max(margin, t.columns[0].left-3*size)
}
