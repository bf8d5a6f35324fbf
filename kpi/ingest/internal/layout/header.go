package layout

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// takeHeader sorts the lines above the first figures into titles, the header, and the first rows, which are labels alone.
func (t *table) takeHeader(above []line) {
	t.titles = above
	if len(t.columns) == 0 {
		return
	}
	zone, below := t.zone, t.body[0]
	end := len(above)
	for end > 0 && len(above)-end < 6 && t.isLabelAlone(above[end-1], below, zone) {
		end--
		below = above[end]
	}
	start := end
	for i := end - 1; i >= 0 && end-i <= 9; i-- {
		l := above[i]
		reach := 2.1 * max(l.size, below.size)
		if i == end-1 {
			reach *= float64(min(max(len(inZone(l, zone))+1, 2), 4)) // a line of several headings may stand further off
		}
		if below.y-l.y > reach || len(l.phrases) > maxColumns || i < end-1 && t.isTopBorder(l, below) || t.isTitle(l, zone) {
			break
		}
		if len(inZone(l, zone)) > 0 {
			start = i
		}
		below = l
	}
	if start == end { // no header, so labels that come close above are rows
		end = len(above)
		for below = t.body[0]; end > 0 && len(above)-end < 4 && t.isLabelAlone(above[end-1], below, zone) && !isAboutTable(above[end-1].text()); end-- {
			below = above[end-1]
		}
		start = end
	}
	t.titles, t.header, t.body = above[:start], withoutColumnNumbers(above[start:end]), slices.Concat(above[end:], t.body)
}

// withoutColumnNumbers drops the "a b c 1 2" of a Czech form, wherever in its header they stand.
func withoutColumnNumbers(header []line) (kept []line) {
	isMark := func(p phrase) bool { return len(p.text) == 1 && strings.ContainsAny(p.text, "abc123456") }
	lettered := slices.ContainsFunc(header, func(l line) bool {
		return slices.ContainsFunc(l.phrases, func(p phrase) bool { return p.text == "b" })
	})
	for _, l := range header {
		if lettered {
			l.phrases = slices.DeleteFunc(slices.Clone(l.phrases), isMark)
		}
		if len(l.phrases) > 0 && !l.countsColumns() {
			kept = append(kept, l)
		}
	}
	return kept
}

// heads reports whether a phrase stands over the figures. A long one that is set to the right starts before them.
func heads(p phrase, zone span) bool {
	return zone.contains(p.centre()) || zone.contains(p.right-p.size) && p.left > zone.left-9*p.size && p.centre() > zone.left-2*p.size
}

func inZone(l line, zone span) []phrase {
	return slices.DeleteFunc(slices.Clone(l.phrases), func(p phrase) bool { return !heads(p, zone) })
}

func (t *table) isLabelAlone(l, below line, zone span) bool {
	return len(inZone(l, zone)) == 0 && below.y-l.y < 4*below.size && l.span().right < t.columns[len(t.columns)-1].left &&
		subjectOf(l.text()) == noSubject && !l.phrases[0].isTitle && !l.countsColumns()
}

var aYear = lazy.MustCompile(`\b(?:19|20)\d\d\b`)

// isAboutTable recognises a title by its date or its unit.
func isAboutTable(s string) bool { return aYear.MatchString(s) || number.UnitOf(s).Scale != 0 }

// isTopBorder reports whether the frame of a ruled header runs between two lines.
func (t *table) isTopBorder(upper, lower line) bool {
	last := t.columns[len(t.columns)-1]
	sides, framed := t.rules.cell(phrase{span: last, y: lower.y, size: lower.size})
	goesOn := t.rules.parts(sides.left-1, sides.left+1, upper.y-upper.size/3) || t.rules.parts(t.zone.left-1, t.zone.left+1, upper.y-upper.size/3)
	return framed && !goesOn && len(upper.phrases) != len(t.columns) && t.rules.separates(upper, lower, labelEdge(t.body)+5) && t.rules.separates(upper, lower, last.centre())
}

// isTitle recognises a line that stands over the figures only because it is long, or centred on the page.
func (t *table) isTitle(l line, zone span) bool {
	if slices.ContainsFunc(l.phrases, func(p phrase) bool { return p.isTitle || p.isProse() || subjectOf(p.text) != noSubject }) && len(inZone(l, zone)) < 2 {
		return true
	}
	p, whole := l.phrases[0], t.columns[len(t.columns)-1]
	for _, row := range t.body {
		whole = whole.joined(row.span())
	}
	if _, boxed := t.rules.cell(p); boxed || len(l.phrases) > 1 {
		return false
	}
	centred := math.Abs(p.centre()-whole.centre()) < 1.5*p.size && (t.columnAt(p.span) < 0 || p.width() > 1.3*t.band(t.columnAt(p.span)).width())
	return p.size > 1.35*t.body[0].size || p.left < zone.left-2*p.size && p.right > zone.left && !zone.contains(p.centre()) || centred
}

// band is the width that a column has to itself. Figures are set to the right, so the gap before a column is its own.
func (t *table) band(column int) span {
	band := t.columns[column]
	switch {
	case column > 0:
		band.left = t.columns[column-1].right
	case len(t.columns) > 1:
		band.left = max(t.zone.left, band.right-(t.columns[1].right-band.right))
	default:
		band.left = t.zone.left
	}
	band.left = min(band.left, t.columns[column].left)
	return band
}

// columnAt returns the column that a stretch overlaps most, or -1.
func (t *table) columnAt(s span) int {
	best, most := -1, 0.0
	for i, c := range t.columns {
		if shared := c.overlap(s); shared > most {
			best, most = i, shared
		}
	}
	return best
}

func (t *table) nearestColumn(s span) int {
	best := 0
	for i, c := range t.columns {
		if c.overlap(s) > t.columns[best].overlap(s) {
			best = i
		}
	}
	return best
}

// addEmptyColumns gives a heading with no figures under it a column, or it would be taken for its neighbour's.
func (t *table) addEmptyColumns() {
	zone := t.zone
	zone.right = math.Inf(1)
	for _, l := range slices.Backward(t.header) {
		phrases := inZone(l, zone)
		for i, p := range phrases {
			nearest := t.columns[t.nearestColumn(p.span)]
			isCloser := func(o phrase) bool { return o != p && o.overlap(nearest) > p.overlap(nearest) }
			sides, boxed := t.rules.cell(p)
			if boxed && t.columnAt(sides) < 0 || !boxed && t.columnAt(p.span) < 0 && slices.ContainsFunc(phrases[max(i-1, 0):min(i+2, len(phrases))], isCloser) {
				at, _ := slices.BinarySearchFunc(t.columns, p.left, func(c span, x float64) int { return int(math.Copysign(1, c.left-x)) })
				t.setColumns(slices.Insert(t.columns, at, p.span))
			}
		}
		if len(t.columns) > maxColumns {
			return
		}
	}
}

// headings returns two texts for each column: what stands over several columns, and what stands over it alone.
func (t *table) headings() (shared, own []string) {
	shared, own = make([]string, len(t.columns)), make([]string, len(t.columns))
	for _, l := range t.header {
		phrases := inZone(l, t.zone)
		for i := range phrases {
			first, last := t.covered(phrases, i)
			into := own
			if last > first {
				into = shared
			}
			for column := first; column <= last; column++ {
				into[column] = joinWrapped(into[column], phrases[i].text)
			}
		}
	}
	spreadYears(own)
	return shared, own
}

var datedQuarter = lazy.MustCompile(`^(\d{4}) Q([1-4])$`)

// spreadYears gives a year that stands over one quarter to the quarters that run up to it and on from it.
func spreadYears(headings []string) {
	for i, heading := range headings {
		found := datedQuarter.FindStringSubmatch(heading)
		for quarter := 1; found != nil && quarter <= 4; quarter++ {
			at := i + quarter - int(found[2][0]-'0')
			if at >= 0 && at < len(headings) && headings[at] == "Q"+strconv.Itoa(quarter) {
				headings[at] = found[1] + " " + headings[at]
			}
		}
	}
}

// corner returns what the header says over the marks, and over the labels.
func (t *table) corner() (said [2]string) {
	labels := labelEdge(t.body)
	for _, l := range t.header {
		for _, p := range l.phrases {
			switch {
			case heads(p, t.zone):
			case p.right < labels && len(p.text) < 12:
				said[0] = joinWrapped(said[0], p.text)
			default:
				said[1] = joinWrapped(said[1], p.text)
			}
		}
	}
	return said
}

var lengthOfPeriod = lazy.MustCompile(`\b(?:ended|ending|months|weeks|as at|as of|thousands|millions)\b|^(?:at )?[a-z]+ \d\d?,?$|^(?:at )?\d\d [a-z]+$`)

// covered returns the columns under one of the phrases of a header's line.
func (t *table) covered(phrases []phrase, i int) (first, last int) {
	p := phrases[i]
	nearest := t.nearestColumn(p.span)
	if len(phrases) == len(t.columns) {
		return i, i
	}
	sides, drawn := t.rules.cell(p)
	if !drawn {
		sides, drawn = t.rules.underline(p)
		drawn = drawn && math.Abs(sides.centre()-p.centre()) < 2*p.size
	}
	if drawn && !slices.ContainsFunc(phrases, func(o phrase) bool { return o != p && sides.contains(o.centre()) }) {
		if first, last := t.columnsIn(sides); first <= last {
			return first, last
		}
	}
	// With no lines to go by, a heading covers the widest run of columns over which it is centred.
	free := span{math.Inf(-1), math.Inf(1)}
	if i > 0 {
		free.left = (phrases[i-1].centre() + p.centre()) / 2
	}
	if i+1 < len(phrases) {
		free.right = (phrases[i+1].centre() + p.centre()) / 2
	}
	from, to := t.columnsIn(free)
	isPeriod := lengthOfPeriod.MatchString(text.Fold(p.text))
	fits := p.width() <= t.band(nearest).width() && (math.Abs(p.right-t.columns[nearest].right) < p.size || math.Abs(p.centre()-t.columns[nearest].centre()) < p.size)
	evenly := len(phrases) > 1 && to-from+1 == len(t.columns)/len(phrases) && to > from && math.Abs(p.right-t.columns[nearest].right) >= 0.3*p.size
	if fits && !evenly && (!isPeriod || to == from || len(phrases) > 1) {
		return nearest, nearest
	}
	first, last = nearest, nearest
	for a := from; a <= min(to, nearest); a++ {
		for b := max(a, nearest); b <= to; b++ {
			run := t.columns[a].joined(t.columns[b])
			off := min(math.Abs(run.centre()-p.centre()), math.Abs(run.joined(t.band(a)).centre()-p.centre()))
			placed := off < max(1.5*p.size, 0.12*run.width()) || isPeriod && math.Abs(run.right-p.right) < p.size
			if placed && b-a > last-first {
				first, last = a, b
			}
		}
	}
	return first, last
}

func (t *table) columnsIn(s span) (first, last int) {
	first, last = len(t.columns), -1
	for i, c := range t.columns {
		if s.contains(c.centre()) {
			first, last = min(first, i), i
		}
	}
	return first, last
}

func joinWrapped(start, rest string) string {
	if stem, broken := strings.CutSuffix(start, "-"); broken && startsLow(rest) && !strings.HasSuffix(stem, " ") {
		return start + rest
	}
	return text.Trim(start + " " + rest)
}
