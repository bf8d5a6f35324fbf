package ingest

import (
	"iter"
	"sync"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// A batch is about a millisecond of work, which makes handing it over cheap.
const batchRows, batchBytes = 8192, 512 << 10

// rowBatch is a copy of some rows.
type rowBatch struct {
	text []byte  // the fields, with one byte after each
	ends []int32 // of each field, in text
	rows []batchRow
}

type batchRow struct {
	number, width int32
	value         number.Number
	plain         bool // value is that of the value column
}

// fill reports whether the source may have more.
func (b *rowBatch) fill(source records, valueColumn int) bool {
	text, ends, rows := b.text[:0], b.ends[:0], b.rows[:0]
	full := false
	for !full && source.Scan() {
		fields, line := source.fields()
		start := len(text)
		text = append(text, line...) // far quicker than field by field
		for _, cell := range fields {
			if line == nil {
				text = append(append(text, cell...), 0)
			}
			ends = append(ends, int32(start+len(cell)))
			start += len(cell) + 1
		}
		value, plain := number.Plain(field(fields, valueColumn))
		rows = append(rows, batchRow{int32(source.number()), int32(len(fields)), value, plain})
		full = len(rows) == batchRows || len(text) >= batchBytes
	}
	b.text, b.ends, b.rows = text, ends, rows
	return full
}

// all yields each row, with fields that last until the next one.
func (b *rowBatch) all() iter.Seq2[*batchRow, [][]byte] {
	return func(yield func(*batchRow, [][]byte) bool) {
		var fields [][]byte
		text, ends, start := b.text, b.ends, int32(0)
		for i := range b.rows {
			row := &b.rows[i]
			fields = fields[:0]
			for _, end := range ends[:row.width] {
				fields, start = append(fields, text[start:end:end]), end+1
			}
			if ends = ends[row.width:]; !yield(row, fields) {
				return
			}
		}
	}
}

// readAhead yields the rows in batches, and splits the next on another core while
// the last is being understood. The source is never read after the loop has ended.
func readAhead(source records, valueColumn int) iter.Seq[*rowBatch] {
	return func(yield func(*rowBatch) bool) {
		var filling sync.WaitGroup
		defer filling.Wait()
		current, next := &rowBatch{}, &rowBatch{}
		for more := current.fill(source, valueColumn); more; current, next = next, current {
			var cause any
			filling.Go(func() {
				defer func() { cause = recover() }()
				more = next.fill(source, valueColumn)
			})
			if !yield(current) {
				return
			}
			if filling.Wait(); cause != nil {
				panic(cause) // here, where a server contains it
			}
		}
		yield(current)
	}
}
