package ingest

import (
	"iter"
	"sync"
)

// batchBytes is about a millisecond of work, which makes handing it over cheap.
const batchBytes = 512 << 10

// rowBatch is a copy of some rows.
type rowBatch struct {
	text []byte
	ends []int32 // of each field, in text
	rows []batchRow
}

type batchRow struct{ number, width int32 }

// fill reports whether the source may have more.
func (b *rowBatch) fill(source records) bool {
	text, ends, rows := b.text[:0], b.ends[:0], b.rows[:0]
	full := false
	for !full && source.Scan() {
		fields := source.fields()
		for _, field := range fields {
			text = append(text, field...)
			ends = append(ends, int32(len(text)))
		}
		rows = append(rows, batchRow{int32(source.number()), int32(len(fields))})
		full = len(text)+4*len(ends)+8*len(rows) >= batchBytes
	}
	b.text, b.ends, b.rows = text, ends, rows
	return full
}

// all yields each row's number, and its fields until the next one.
func (b *rowBatch) all() iter.Seq2[int, [][]byte] {
	return func(yield func(int, [][]byte) bool) {
		var fields [][]byte
		text, ends, start := b.text, b.ends, int32(0)
		for _, row := range b.rows {
			fields = fields[:0]
			for _, end := range ends[:row.width] {
				fields, start = append(fields, text[start:end:end]), end
			}
			if ends = ends[row.width:]; !yield(int(row.number), fields) {
				return
			}
		}
	}
}

// readAhead yields the rows in batches, and splits the next on another core while
// the last is being understood. The source is never read after the loop has ended.
func readAhead(source records) iter.Seq[*rowBatch] {
	return func(yield func(*rowBatch) bool) {
		var filling sync.WaitGroup
		defer filling.Wait()
		current, next := &rowBatch{}, &rowBatch{}
		for more := current.fill(source); more; current, next = next, current {
			var cause any
			filling.Go(func() {
				defer func() { cause = recover() }()
				more = next.fill(source)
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
