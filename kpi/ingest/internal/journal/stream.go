package journal

import (
	"bytes"
	"cmp"
	"io"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// headBytes decide how a text is read. A shorter one is read as a sheet.
const headBytes = 1 << 20

// FirstRows splits the start of separated text, which may end within a row.
func FirstRows(head []byte, separator byte, most int) []sheet.Row {
	scanner, s := sheet.NewScanner(nil, separator), &sheet.Sheet{Separated: true}
	var budget sheet.Budget
	for scanner.Reset(head, 0); len(s.Rows) < most && scanner.Scan(); {
		if budget.Append(s, scanner.Row, scanner.Cells()) != nil {
			break
		}
	}
	return s.Rows
}

// ReadText reads separated text for whose first rows [IsTable] holds.
func ReadText(source io.Reader, separator byte, s Settings) (*Journal, error) {
	head, err := io.ReadAll(io.LimitReader(source, headBytes))
	if err != nil {
		return nil, err
	}
	var l *layout
	if len(head) == headBytes {
		l = findLayout(FirstRows(sheet.FindWholeRows(head, separator).Text, separator, SampleRows))
	}
	whole := sheet.NewScanner(io.MultiReader(bytes.NewReader(head), source), separator)
	if l == nil || l.grouped || l.printed {
		return readWhole(whole, s)
	}
	return readChunks(whole, l, s)
}

func readWhole(scanner *sheet.Scanner, s Settings) (*Journal, error) {
	whole := &sheet.Sheet{Separated: true}
	var budget sheet.Budget
	for scanner.Scan() {
		if err := budget.Append(whole, scanner.Row, scanner.Cells()); err != nil {
			return nil, err
		}
	}
	if err := scanner.Err(); err != nil {
		return nil, err
	}
	if !IsTable(whole.Rows) {
		return nil, fault.Refuse(message.New("journal.no_postings"))
	}
	return ReadSheets([]*sheet.Sheet{whole}, nil, s)
}

// readChunks cuts the text between entries, and has a reader on each core.
func readChunks(whole *sheet.Scanner, l *layout, s Settings) (*Journal, error) {
	t := prepare(l, s)
	j := t.start(s, t.accounts())
	t.body = nil
	c := cutter{t.reader(j), sheet.NewScanner(nil, whole.Separator())}
	err := whole.InChunks(sheet.Chunking{Cut: c.lastEntryStart, NewReader: func() func(*sheet.Chunk) error { return t.reader(j).readChunk }})
	if err != nil {
		return nil, err
	}
	return j, j.checkChart(s)
}

type cutter struct {
	*rowReader
	scanner *sheet.Scanner
}

// lastEntryStart returns where to cut so that no entry is parted. If that must be, it keeps
// the rows that have no date with the one that they lean on.
func (c cutter) lastEntryStart(rows *sheet.WholeRows, isFull bool) int {
	var last, key []byte
	cut, lastDated := 0, 0
	for end := len(rows.Text); end > 0; {
		start := rows.StartOf(end)
		c.scanner.Reset(rows.Text[start:end], 0)
		end = start
		if !c.scanner.Scan() {
			continue
		}
		c.fields = c.scanner.Fields
		if parseDate(c.field(dateColumn), c.monthFirst) == 0 || c.isUnposted() {
			continue
		}
		key = c.entryKey(key[:0])
		if last != nil && !bytes.Equal(key, last) {
			return cut
		}
		last, cut, lastDated = append(last[:0], key...), start, max(lastDated, start)
	}
	if isFull {
		return lastDated
	}
	return 0
}

func (r *rowReader) readChunk(chunk *sheet.Chunk) error {
	r.chunk, r.current.date, r.current.key = chunk, 0, r.current.key[:0]
	var err error
	for err == nil && chunk.Scan() {
		if chunk.Row > r.header.Number {
			err = r.read(int32(chunk.Row), chunk.Fields)
		}
	}
	return cmp.Or(err, chunk.Err(), r.finish())
}
