package sheet

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math/bits"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	separatorLine = lazy.MustCompile(`^"?sep=(.)"?[\r\n]`)
	quotedText    = lazy.MustCompile(`"[^"]*"`)
)

// Separator tells the separator from a file's start. The comma comes last, as
// it is common within the numbers and labels of files that use another.
func Separator(head []byte) byte {
	if stated := separatorLine.FindSubmatch(head); stated != nil {
		return stated[1][0]
	}
	unquoted := quotedText.ReplaceAll(head[:min(len(head), 16<<10)], nil)
	const separators = "\t;|,"
	var lines [len(separators)]int
	most := 0
	for _, line := range bytes.FieldsFunc(unquoted, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = bytes.TrimLeft(line, "\t") // may be indentation
		for i := range separators {
			if bytes.IndexByte(line, separators[i]) >= 0 {
				lines[i]++
				most = max(most, lines[i])
			}
		}
	}
	for i, count := range lines {
		if 3*count > 2*most {
			return separators[i]
		}
	}
	return ','
}

// Scanner splits separated text into rows. Unlike encoding/csv it allocates nothing
// for a row, and takes any line end, a space before a quote and Excel's ="001".
type Scanner struct {
	// Fields are those of the current row, until the next call of Scan.
	Fields [][]byte
	// Row counts as a spreadsheet does, so a line break in quotes starts no new one.
	Row int
	// ChunkBytes is the usual size of a [Chunk]. 0 chooses one.
	ChunkBytes int

	source      io.Reader
	separator   byte
	special     [256]bool
	buffer      []byte
	unread      []byte
	unquoted    []byte
	plain       int  // so much of unread has no quote and no lone carriage return
	loneReturns bool // whether unread may have any
	ended       bool
	err         error
}

// NewScanner scans UTF-8 text.
func NewScanner(r io.Reader, separator byte) *Scanner {
	s := newScanner(separator)
	s.source = r
	return s
}

func newScanner(separator byte) *Scanner {
	s := &Scanner{separator: separator}
	s.special[separator], s.special['\n'], s.special['\r'], s.special['"'] = true, true, true, true
	return s
}

// Separator returns the byte at which rows are cut.
func (s *Scanner) Separator() byte { return s.separator }

// Err returns what stopped the scanner before the end of the text.
func (s *Scanner) Err() error { return s.err }

// Scan moves to the next row, and reports whether there is one.
func (s *Scanner) Scan() bool {
	for s.err == nil && (len(s.unread) > 0 || !s.ended) {
		if size := s.splitPlain(s.unread[:s.plain]); size > 0 {
			s.unread, s.plain = s.unread[size:], s.plain-size
			s.Row++
			return true
		}
		if size := s.split(s.unread); size > 0 {
			s.unread = s.unread[size:]
			s.Row++
			s.findPlain()
			return true
		}
		if s.ended {
			s.err = fault.RefuseAt(kpi.Origin{Row: s.Row + 1}, message.New("file.open_quote"))
			break
		}
		s.fill()
	}
	return false
}

// Reset makes the scanner read text that is all in memory, without copying it.
// Its first row follows the given one.
func (s *Scanner) Reset(text []byte, row int) {
	s.unread, s.Row, s.ended, s.err, s.loneReturns = text, row, true, nil, loneReturns(text) > 0
	s.findPlain()
}

func (s *Scanner) findPlain() {
	s.plain = 0
	if s.loneReturns {
		return
	}
	s.plain = bytes.IndexByte(s.unread, '"')
	if s.plain < 0 {
		s.plain = len(s.unread)
	}
}

func (s *Scanner) fill() {
	if len(s.unread) == len(s.buffer) {
		if len(s.buffer) >= fault.MaxRowBytes {
			s.err = s.longRow()
			return
		}
		s.buffer = make([]byte, max(64<<10, 2*len(s.buffer)))
	}
	s.unread = s.readUpTo(append(s.buffer[:0], s.unread...), len(s.buffer))
	s.loneReturns = loneReturns(bytes.TrimSuffix(s.unread, []byte("\r"))) > 0 // the last one's line feed may be yet to come
	s.findPlain()
}

func (s *Scanner) longRow() error {
	return fault.PastLimit(message.New("file.long_row", message.Int("Row", s.Row+1), message.Int("Limit", fault.MaxRowBytes>>20)))
}

// readUpTo fills the text, which has the room, to a size.
func (s *Scanner) readUpTo(text []byte, size int) []byte {
	for len(text) < size && !s.ended && s.err == nil {
		n, err := s.source.Read(text[len(text):size])
		text, s.ended = text[:len(text)+n], errors.Is(err, io.EOF)
		if !s.ended {
			s.err = err
		}
	}
	return text
}

// splitPlain is split for text without quotes. It looks at eight bytes at a time,
// and returns 0 for a row that ends among the last few.
func (s *Scanner) splitPlain(data []byte) int {
	fields, start, separators := s.Fields[:0], 0, ones*uint64(s.separator)
	for at := 0; at+8 <= len(data); at += 8 {
		word := binary.LittleEndian.Uint64(data[at:])
		for found := zeroBytes(word^separators) | zeroBytes(word^(ones*'\n')); found != 0; found &= found - 1 {
			end := at + bits.TrailingZeros64(found)/8
			if data[end] != '\n' {
				fields, start = append(fields, data[start:end]), end+1
				continue
			}
			size := end + 1
			if end > start && data[end-1] == '\r' {
				end--
			}
			fields = append(fields, data[start:end])
			s.Fields = fields
			return size
		}
	}
	return 0
}

const ones uint64 = 0x0101010101010101

// zeroBytes sets the top bit of each byte of the word that is 0.
func zeroBytes(word uint64) uint64 {
	const lowBits = 0x7f * ones
	return ^(word&lowBits + lowBits | word | lowBits)
}

// split finds the fields of the first row, and returns its size, or 0 if it is not all there.
func (s *Scanner) split(data []byte) int {
	fields, start, special := s.Fields[:0], 0, &s.special
	var quoted []byte // the current field, if it was in quotes
	s.unquoted = s.unquoted[:0]
	for i := 0; ; i++ {
		for i < len(data) && !special[data[i]] {
			i++
		}
		if i >= len(data)-1 && !s.ended {
			return 0 // the last byte may be half of a line end
		}
		if i < len(data) && data[i] == '"' {
			if before := bytes.TrimLeft(data[start:i], " "); len(before) == 0 || string(before) == "=" {
				if quoted, i = s.unquote(data, i); i < 0 {
					return 0
				}
			}
			continue
		}
		if quoted == nil {
			fields = append(fields, data[start:i])
		} else {
			fields, quoted = append(fields, quoted), nil
		}
		if start = i + 1; i < len(data) && data[i] == s.separator {
			continue
		}
		if start < len(data) && data[i] == '\r' && data[start] == '\n' {
			start++
		}
		s.Fields = fields
		return min(start, len(data))
	}
}

// unquote returns the field whose quote opens at the index, and the index of its
// last byte, or -1. Text after the closing quote is kept, as spreadsheets keep it.
func (s *Scanner) unquote(data []byte, open int) (field []byte, last int) {
	if s.unquoted == nil {
		s.unquoted = make([]byte, 0, 256)
	}
	first := len(s.unquoted)
	for i := open + 1; ; i++ {
		size := bytes.IndexByte(data[i:], '"')
		if size < 0 {
			return nil, -1
		}
		s.unquoted = append(s.unquoted, data[i:i+size]...)
		if i += size + 1; i < len(data) && data[i] == '"' {
			s.unquoted = append(s.unquoted, '"')
			continue
		}
		for ; i < len(data) && (!s.special[data[i]] || data[i] == '"'); i++ {
			s.unquoted = append(s.unquoted, data[i])
		}
		return s.unquoted[first:], i - 1
	}
}

// Cells returns the current row as cells that outlive it.
func (s *Scanner) Cells() []Cell {
	cells := make([]Cell, len(s.Fields))
	for i, field := range s.Fields {
		cells[i] = Text(text.String(field))
	}
	return cells
}
