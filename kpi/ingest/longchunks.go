package ingest

import (
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// mostCodes bounds the keys that the reader of chunks remembers.
const mostCodes = 1 << 18

// longChunks reads chunks of a long table on one core. Alone, it turns each row into codes for its keys,
// and numbers. In its turn it adds those. A row with anything new or unusual is then read as any other.
type longChunks struct {
	long    *longReader
	books   codes[longBook]
	periods codes[longPeriod]
	labels  codes[longLabel]
	units   codes[number.Unit]
	key     keyBuffer
	rows    []codedRow
	numbers []codedNumber // of each coded row, one for each value column
}

type codedRow struct {
	offset                    int32
	book, period, label, unit int32
	isCoded                   bool
}

type codedNumber struct {
	number.Bare
	isGiven bool
}

// codes numbers the keys of some columns, and keeps what each means once a turn has shown that.
type codes[T any] struct {
	memo     memo[int32]
	meanings []*T
}

func (c *codes[T]) of(key []byte) int32 {
	if code := c.memo.get(key); code != nil {
		return *code
	}
	code := int32(len(c.meanings))
	c.memo.put(key, &code)
	c.meanings = append(c.meanings, nil)
	return code
}

func (w *longChunks) read(chunk *sheet.Chunk) error {
	l := w.long
	if len(w.books.meanings)+len(w.periods.meanings)+len(w.labels.meanings)+len(w.units.meanings) > mostCodes {
		*w = longChunks{long: l}
	}
	w.rows, w.numbers = w.rows[:0], w.numbers[:0]
	before := chunk.Row
	for offset := 0; chunk.Scan(); offset = chunk.Offset() {
		w.rows = append(w.rows, codedRow{offset: int32(offset)})
		w.encode(&w.rows[len(w.rows)-1], chunk.Fields)
	}
	chunk.AwaitTurn()
	numbers := w.numbers
	for i := range w.rows {
		if err := l.moveTo(before + 1 + i); err != nil {
			return err
		}
		row, added := &w.rows[i], false
		var err error
		if row.isCoded {
			added, err = w.add(row, numbers[:len(l.Values)])
			numbers = numbers[len(l.Values):]
		}
		switch {
		case !added:
			err = w.addAndLearn(row, chunk.FieldsAt(int(row.offset)))
		case err != nil:
			err = l.unlessRemark(chunk.FieldsAt(int(row.offset)), err)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// encode reads only the header, which does not change.
func (w *longChunks) encode(row *codedRow, fields [][]byte) {
	l := w.long
	if len(fields) < l.width || len(fields) > len(l.Header.Cells) || l.Parts != nil || l.Others != nil {
		return
	}
	for i := range l.Values {
		written := field(fields, l.Values[i].Column)
		n, ok := number.ParseBare(written)
		if !ok && len(written) > 0 {
			w.numbers = w.numbers[:len(w.numbers)-i]
			return
		}
		w.numbers = append(w.numbers, codedNumber{n, ok})
	}
	row.isCoded = true
	row.book = w.books.of(w.key.of(fields, l.Entity, l.Scenario))
	row.period = w.periods.of(w.key.of(fields, l.Period[0], l.Period[1:]...))
	row.label = w.labels.of(field(fields, l.Item))
	if l.hasUnits() {
		row.unit = w.units.of(w.key.of(fields, l.Unit, l.Currency))
	}
}

// add reports false, and does nothing, for a row with a key or a series that is not known yet.
func (w *longChunks) add(row *codedRow, numbers []codedNumber) (bool, error) {
	book, period, label := w.books.meanings[row.book], w.periods.meanings[row.period], w.labels.meanings[row.label]
	var unit *number.Unit
	if w.long.hasUnits() {
		unit = w.units.meanings[row.unit]
	}
	if book == nil || period == nil || label == nil || unit == nil && w.long.hasUnits() {
		return false, nil
	}
	for i := range numbers {
		if numbers[i].isGiven && !book.hasSeries(label.slot+i) {
			return false, nil
		}
	}
	for i := range numbers {
		if !numbers[i].isGiven {
			continue
		}
		if err := w.long.addToSeries(book, label.slot+i, period, unit, numbers[i].Number(), false); err != nil {
			return true, err
		}
	}
	return true, nil
}

func (w *longChunks) addAndLearn(row *codedRow, fields [][]byte) error {
	l := w.long
	if err := l.add(fields, nil); err != nil || !row.isCoded {
		return err
	}
	w.books.meanings[row.book] = l.books.get(l.key.of(fields, l.Entity, l.Scenario))
	w.periods.meanings[row.period] = l.periods.get(l.key.of(fields, l.Period[0], l.Period[1:]...))
	w.labels.meanings[row.label] = l.labels.get(field(fields, l.Item))
	if l.hasUnits() {
		w.units.meanings[row.unit] = l.unitOf(fields)
	}
	return nil
}
