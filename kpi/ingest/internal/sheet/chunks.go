package sheet

import (
	"bytes"
	"cmp"
	"io"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

const (
	// chunkBytes is about a millisecond of work, and fits a core's cache with what is made of it.
	chunkBytes = 256 << 10
	// mostCores is as many as the work that is done in turn can keep busy.
	mostCores = 4
)

// Chunk is whole rows, which one core reads alone. Its scanner numbers them as the whole text does.
type Chunk struct {
	*Scanner
	text []byte
	turn <-chan struct{} // closed once all earlier chunks have been read
}

// AwaitTurn returns once all earlier chunks have been read. From then to the end of this chunk,
// its reader alone may touch what the readers share, and so finds it as a reader of the whole text would.
func (c *Chunk) AwaitTurn() { <-c.turn }

// Offset returns where the next row starts.
func (c *Chunk) Offset() int { return len(c.text) - len(c.unread) }

// FieldsAt splits the row at an offset again. The chunk must have been scanned to its end.
func (c *Chunk) FieldsAt(offset int) [][]byte {
	c.split(c.text[offset:])
	return c.Fields
}

// Chunking says how to read a text on all cores.
type Chunking struct {
	// NewReader makes a reader for one goroutine, which is given some of the chunks in their order.
	NewReader func() func(*Chunk) error
	// Cut, unless nil, returns the start of the last row that may begin a chunk, or 0 for none.
	// It is told when the chunk can grow no more, and so will take all the rows in that case.
	Cut func(rows *WholeRows, isFull bool) int
}

// InChunks reads the rest of the text, and returns the error that comes first in it.
func (s *Scanner) InChunks(how Chunking) error {
	first := make(chan struct{})
	close(first)
	q := &queue{Scanner: s, cut: how.Cut, rows: WholeRows{separator: s.separator}, last: first}
	s.source, s.unread, s.ended = io.MultiReader(bytes.NewReader(s.unread), s.rest()), nil, false
	var readers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), mostCores) + 1 { // one more, which works while another awaits its turn
		read, chunk := how.NewReader(), &Chunk{Scanner: newScanner(s.separator)}
		readers.Go(func() {
			for more := true; more; {
				more = q.readNext(chunk, read)
			}
		})
	}
	if readers.Wait(); q.panicked != nil {
		panic(q.panicked) // here, where a server contains it
	}
	return q.firstErr
}

func (s *Scanner) rest() io.Reader {
	if s.ended {
		return bytes.NewReader(nil)
	}
	return s.source
}

// queue cuts a scanner's text, and lines the chunks up.
type queue struct {
	mu sync.Mutex
	*Scanner
	cut     func(*WholeRows, bool) int
	rows    WholeRows
	last    chan struct{} // closed once the chunk cut last has been read
	isSpent bool

	failed   atomic.Bool
	firstErr error // this and the next are set in turn
	panicked any
}

// readNext reports whether there may be more chunks.
func (q *queue) readNext(c *Chunk, read func(*Chunk) error) (more bool) {
	var err error
	done := make(chan struct{})
	defer func() {
		cause := recover()
		if c.AwaitTurn(); q.firstErr == nil && q.panicked == nil && (err != nil || cause != nil) {
			q.firstErr, q.panicked = err, cause
			q.failed.Store(true)
		}
		close(done)
	}()
	err = q.next(c, done)
	if err != nil || len(c.text) == 0 {
		return false
	}
	err = cmp.Or(read(c), c.Err())
	return err == nil
}

// next leaves the chunk empty at the end.
func (q *queue) next(c *Chunk, done chan struct{}) error {
	q.mu.Lock()
	defer q.mu.Unlock()
	c.turn, q.last, c.text = q.last, done, c.text[:0]
	if q.isSpent || q.failed.Load() {
		return nil
	}
	q.isSpent = true // unless a chunk is cut
	text, end := c.text, 0
	text = append(text, q.unread...)
	for size := cmp.Or(q.ChunkBytes, chunkBytes); end == 0; size = min(2*size, fault.MaxRowBytes) {
		text = q.readUpTo(slices.Grow(text, max(size-len(text), 0)), size)
		if q.err != nil {
			return q.err
		}
		if q.ended {
			c.text = text
			c.Reset(text, q.Row)
			return nil
		}
		end = q.endOf(text)
		if end == 0 && size == fault.MaxRowBytes {
			return q.longRow()
		}
	}
	c.text, q.unread = text[:end], append(q.unread[:0], text[end:]...)
	c.Reset(c.text, q.Row)
	q.Row += q.rows.count(end)
	q.isSpent = false
	return nil
}

func (q *queue) endOf(text []byte) int {
	if q.rows.find(text); q.cut == nil || len(q.rows.Text) == 0 {
		return len(q.rows.Text)
	}
	isFull := len(text) >= fault.MaxRowBytes
	if end := q.cut(&q.rows, isFull); end > 0 || !isFull {
		return end
	}
	return len(q.rows.Text)
}
