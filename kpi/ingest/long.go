package ingest

import (
	"cmp"
	"hash/maphash"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// longReader reads a table with one item and one period in each row. It is strict,
// as such tables come from programs. A row whose keys it has seen before, and whose
// number is plain, costs no allocation.
type longReader struct {
	*reading
	*table.Long
	sheet *sheet.Sheet
	title table.Title
	width int // the cells that a whole row has
	row   int

	books   memo[longBook]
	owned   map[bookKey]*longBook
	labels  memo[longLabel]
	periods memo[longPeriod]
	units   memo[number.Unit]
	key     keyBuffer
	slots   int
	waiting []*longBook
	split   []*longBook // those with parts
	// seen has the rows of a table that is split into parts, and parted the figures that they make.
	seed   maphash.Seed
	seen   map[uint64]bool
	parted []figure
}

// longBook is the rows of one entity in one scenario.
type longBook struct {
	owner    *owner
	scenario string
	series   []longSeries // by label and value column
	waiting  []waitingRow
	parts    []partRow // only where other columns may split the figures
}

func (b *longBook) hasSeries(slot int) bool {
	return slot < len(b.series) && b.series[slot].targets != nil
}

type longLabel struct {
	text string
	slot int
}

// longSeries is the rows of one label in one book and one column.
type longSeries struct {
	kpi.SeriesBuilder
	label    string
	targets  []target
	scenario string
	column   int
	// plain marks a series whose numbers are facts as they stand, but for the scale.
	plain bool
	scale float64
}

type longPeriod struct {
	spec when.Spec
	text string
	// byStart is the period for each first month of the fiscal year, once known.
	byStart [13]kpi.Period
}

// waitingRow needs the rest of the file to settle its number or its period.
type waitingRow struct {
	number    number.Number
	unit      *number.Unit
	period    *longPeriod
	slot, row int32
	isPart    bool
}

func (r *reading) newLongReader(header *table.Long, s *sheet.Sheet) *longReader {
	l := &longReader{reading: r, Long: header, sheet: s, title: r.titleOf(s.Name, header.Titles), owned: map[bookKey]*longBook{}}
	l.width = 1 + max(header.Item, slices.Max(header.Period), header.Values[0].Column)
	r.found("long table")
	return l
}

func (l *longReader) addRows(rows []sheet.Row) error {
	var fields [][]byte
	for _, row := range rows {
		l.row, fields = row.Number, fields[:0]
		for column := range max(len(row.Cells), min(row.Width, l.width)) {
			fields = append(fields, []byte(row.Cell(column).Text))
		}
		if err := l.add(fields, row.Cells); err != nil {
			return err
		}
	}
	return nil
}

// add reads a row. The cells, which may be nil, tell stored numbers from text.
func (l *longReader) add(fields [][]byte, cells []sheet.Cell) error {
	if len(fields) < l.width || len(fields) > len(l.Header.Cells) {
		if skip, err := l.checkShape(fields); skip || err != nil {
			return err
		}
	}
	for i := range l.Values {
		column := l.Values[i].Column
		written := field(fields, column)
		if len(written) == 0 {
			continue
		}
		n, ok := number.Plain(written)
		if !ok || cells != nil {
			cell := sheet.Text(text.String(written))
			if cells != nil {
				cell = cells[column]
			}
			if n, ok = cell.Figure(); !ok && number.IsDash(cell.Text) {
				continue
			} else if !ok {
				return l.unlessRemark(fields, notANumber(l.at(column), cell.Text))
			}
		}
		if err := l.addNumber(fields, i, n); err != nil {
			return l.unlessRemark(fields, err)
		}
	}
	return nil
}

// moveTo goes to a row of a table that is streamed.
func (l *longReader) moveTo(row int) error {
	l.row = row
	if row > fault.MaxStreamedRows {
		return tooManyRows()
	}
	return nil
}

func tooManyRows() error {
	return fault.PastLimit(message.New("file.too_many_rows", message.Number("Limit", fault.MaxStreamedRows)))
}

func field(fields [][]byte, column int) []byte {
	if uint(column) < uint(len(fields)) {
		return fields[column]
	}
	return nil
}

func textOf(fields [][]byte, column int) string { return text.Trim(text.String(field(fields, column))) }

func (l *longReader) at(column int) kpi.Origin {
	return kpi.Origin{File: l.name, Part: l.sheet.Name, Row: l.row, Column: column + 1}
}

func (l *longReader) addNumber(fields [][]byte, value int, n number.Number) (err error) {
	period := l.periods.get(l.key.of(fields, l.Period[0], l.Period[1:]...))
	if period == nil {
		if period, err = l.newPeriod(fields); err != nil {
			return err
		}
	}
	book := l.books.get(l.key.of(fields, l.Entity, l.Scenario))
	if book == nil {
		if book, err = l.newBook(fields); err != nil {
			return err
		}
	}
	label := l.labels.get(field(fields, l.Item))
	if label == nil {
		label = &longLabel{textOf(fields, l.Item), l.slots}
		l.slots += len(l.Values)
		l.labels.put(field(fields, l.Item), label)
	}
	slot := label.slot + value
	if !book.hasSeries(slot) {
		if err := l.newSeries(book, label, value); err != nil {
			return err
		}
	}
	isPart, counts := false, true
	if l.Parts != nil {
		isPart, counts = l.partIn(fields)
	} else if l.Others != nil && !book.series[slot].targets[0].mapped {
		l.notePart(fields, book, slot, period)
	}
	if !counts {
		return nil
	}
	return l.addToSeries(book, slot, period, l.unitOf(fields), n, isPart)
}

func (l *longReader) addToSeries(book *longBook, slot int, period *longPeriod, unit *number.Unit, n number.Number, isPart bool) (err error) {
	l.numbers.Observe(n)
	series := &book.series[slot]
	p := period.byStart[book.owner.FiscalYearStart]
	if p.IsZero() {
		p = l.resolveAlone(period, book.owner)
	}
	switch {
	case p.IsZero() || n.InDoubt() || series.targets[0].mapped:
		if book.waiting == nil {
			l.waiting = append(l.waiting, book)
		}
		book.waiting = append(book.waiting, waitingRow{n, unit, period, int32(slot), int32(l.row), isPart})
		return nil
	case series.plain && l.Parts == nil && unit == nil && !n.Percent && n.Currency == "" && !n.IsAbbreviated():
		amount, _ := l.numbers.Value(n)
		series.Add(p, scaled(amount, series.scale), l.row)
	default:
		err = l.addCarefully(book, series, n, unit, when.Span{Period: p}, isPart)
	}
	book.owner.calendarKnown = true
	return err
}

func (l *longReader) hasUnits() bool { return l.Unit >= 0 || l.Currency >= 0 }

// unitOf returns what the row's own cells say of its unit, or nil if it has none.
func (l *longReader) unitOf(fields [][]byte) *number.Unit {
	if !l.hasUnits() {
		return nil
	}
	unit := l.units.get(l.key.of(fields, l.Unit, l.Currency))
	if unit == nil {
		unit = new(table.UnitOf(textOf(fields, l.Unit), textOf(fields, l.Currency)))
		l.units.put(l.key.of(fields, l.Unit, l.Currency), unit)
	}
	return unit
}

func (l *longReader) addCarefully(book *longBook, series *longSeries, n number.Number, own *number.Unit, span when.Span, isPart bool) error {
	unit := l.columnUnit(series.column)
	if own != nil {
		unit = own.Or(unit)
	}
	at := l.at(l.Values[series.column].Column)
	for _, t := range series.targets {
		value, err := l.valueOf(book.owner, t.item, n, unit, at)
		if err != nil {
			return err
		}
		if !t.mapped && !span.Cumulative && !span.SoFar && l.Parts == nil {
			series.Add(span.Period, value, l.row)
			continue
		}
		f := figure{owner: book.owner, scenario: series.scenario, item: t.item, span: span, value: float64(t.sign) * value, at: at, rank: stated, adds: t.mapped}
		if isPart {
			f.part = series.label
		}
		l.parted = append(l.parted, f)
		if len(l.parted) == cap(l.parted) && l.Parts != nil { // so that memory follows the facts, and not the rows
			l.parted = addUpParts(l.parted)
			l.parted = slices.Grow(l.parted, len(l.parted))
		}
	}
	return nil
}

func (l *longReader) columnUnit(value int) number.Unit { return l.Values[value].Unit.Or(l.title.Unit) }

// finish adds the rows that had to wait for the end of the file.
func (l *longReader) finish() error {
	if err := l.refuseParts(); err != nil {
		return err
	}
	for _, book := range l.waiting {
		spans, err := l.resolveTogether(book)
		if err != nil {
			return err
		}
		for _, w := range book.waiting {
			l.row = int(w.row)
			if err := l.addCarefully(book, &book.series[w.slot], w.number, w.unit, spans[w.period], w.isPart); err != nil {
				return err
			}
		}
		book.waiting = nil
	}
	l.figures = append(l.figures, addUpParts(l.parted)...)
	return nil
}

// checkShape lets a note pass, and refuses a row that is cut short or split at a number's comma.
func (l *longReader) checkShape(fields [][]byte) (skip bool, err error) {
	filled := 0
	for column := range fields {
		if cell := textOf(fields, column); cell != "" {
			if _, isNumber := number.Parse(cell); isNumber && column == len(l.Header.Cells) && l.sheet.Separated {
				return false, table.Overflow(l.at(-1))
			}
			filled++
		}
	}
	if len(fields) < l.width && filled > 1 {
		return false, l.unlessRemark(fields, fault.RefuseAt(l.at(-1), message.New("read.fewer_cells")))
	}
	return len(fields) < l.width, nil
}

// unlessRemark forgives the rows that people add to a table: a total, a row of units, the header again.
func (l *longReader) unlessRemark(fields [][]byte, err error) error {
	item, period, value := textOf(fields, l.Item), textOf(fields, l.Period[0]), textOf(fields, l.Values[0].Column)
	_, isPeriod := when.Parse(period)
	_, isNumber := number.Parse(value)
	switch {
	case item == l.Header.Cell(l.Item).Text && !isPeriod:
	case !isPeriod && table.IsTotal(cmp.Or(period, textOf(fields, l.Entity), item)):
	case !isPeriod && !isNumber && l.slots == 0 && !l.vocabulary.knows(item):
		l.title.Unit = number.UnitAmong([]string{value}).Or(l.title.Unit)
	default:
		return err
	}
	return nil
}
