package ingest

import (
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/format"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

// records is a stream of rows, which can be kept as cells or looked at as bytes.
type records interface {
	Scan() bool
	Err() error
	Cells() []sheet.Cell
	fields() [][]byte
	number() int
	// part names the rows' file within an archive.
	part() string
	// stream says that the rows will not be kept, so that more of them may be read.
	stream()
}

type csvRows struct {
	*sheet.Scanner
	file *format.File
	name string
}

func (c *csvRows) fields() [][]byte { return c.Fields }
func (c *csvRows) number() int      { return c.Row }
func (c *csvRows) part() string     { return c.name }
func (c *csvRows) stream()          { c.file.Streamed() }

// textRows are the rows of [ReadRows].
type textRows struct {
	header, current []string
	next            func() ([]string, error, bool)
	row             int
	err             error
	bytes           [][]byte
}

func (t *textRows) Scan() bool {
	if t.current = t.header; t.row > 0 {
		more := false
		if t.err == nil {
			t.current, t.err, more = t.next()
		}
		if !more || t.err != nil {
			return false
		}
	}
	t.row++
	return true
}

func (t *textRows) fields() [][]byte {
	t.bytes = append(t.bytes[:min(len(t.current), len(t.bytes))], make([][]byte, max(len(t.current)-len(t.bytes), 0))...)
	for i, cell := range t.current {
		t.bytes[i] = append(t.bytes[i][:0], cell...)
	}
	return t.bytes
}

func (t *textRows) Err() error          { return t.err }
func (t *textRows) Cells() []sheet.Cell { return sheet.Texts(t.current...) }
func (t *textRows) number() int         { return t.row }
func (t *textRows) part() string        { return "" }
func (t *textRows) stream()             {}

// streamLong reads a long table, whose first rows have been taken to find its header.
func (r *reading) streamLong(header *table.Long, s *sheet.Sheet, first []sheet.Row, rest records) error {
	long := r.newLongReader(header, s)
	if err := long.addRows(first); err != nil {
		return err
	}
	rest.stream()
	if err := long.addRest(rest); err != nil {
		return err
	}
	return long.finish()
}

func (l *longReader) addRest(rest records) error {
	if text, ok := rest.(*csvRows); ok {
		return text.InChunks(sheet.Chunking{NewReader: func() func(*sheet.Chunk) error { return (&longChunks{long: l}).read }})
	}
	for rest.Scan() {
		if err := l.moveTo(rest.number()); err != nil {
			return err
		}
		if err := l.add(rest.fields(), nil); err != nil {
			return err
		}
	}
	return rest.Err()
}

// keyBuffer joins the cells of some columns.
type keyBuffer []byte

// of returns a key that lasts until the next call.
func (k *keyBuffer) of(fields [][]byte, first int, others ...int) []byte {
	if len(others) == 0 || others[0] < 0 {
		return field(fields, first)
	}
	return k.join(fields, first, others)
}

func (k *keyBuffer) join(fields [][]byte, first int, others []int) []byte {
	*k = append((*k)[:0], field(fields, first)...)
	for _, column := range others {
		*k = append(append(*k, 0), field(fields, column)...)
	}
	return *k
}

// memo remembers what the cells of a column mean. A long table repeats its keys in
// the same order, so the last key and the one that followed it spare most look-ups.
type memo[T any] struct {
	entries map[string]*memoEntry[T]
	last    *memoEntry[T]
}

type memoEntry[T any] struct {
	key   string
	value *T
	next  *memoEntry[T]
}

// get returns nil for a key that has not been put.
func (m *memo[T]) get(key []byte) *T {
	last := m.last
	switch {
	case last == nil:
		return nil
	case last.key == string(key):
		return last.value
	case last.next == nil || last.next.key != string(key):
		if last.next = m.entries[string(key)]; last.next == nil {
			return nil
		}
	}
	m.last = last.next
	return m.last.value
}

func (m *memo[T]) put(key []byte, value *T) {
	if m.entries == nil {
		m.entries = map[string]*memoEntry[T]{}
	}
	m.last = &memoEntry[T]{key: string(key), value: value}
	m.entries[m.last.key] = m.last
}
