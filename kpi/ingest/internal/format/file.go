package format

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"time"
	"unicode/utf8"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// headSize is how much of a file decides its syntax, its encoding and its separator.
const headSize = 64 << 10

// Syntax is what the first bytes of a file say of it.
type Syntax int

// The syntaxes from Text on are text, and come as UTF-8.
const (
	Empty Syntax = iota
	Zip
	Compound // XLS, in its container or bare
	PDF
	Gzip
	Text
	JSON
	XML
	HTML
)

var (
	binaryStarts = map[string]Syntax{"PK\x03\x04": Zip, "\xd0\xcf\x11\xe0": Compound, "\x09\x08\x08\x00": Compound, "\x09\x08\x10\x00": Compound, "%PDF": PDF, "\x1f\x8b": Gzip}

	jsonStart    = lazy.MustCompile("^\\s*(?:```\\w*\\s*)?(?://.*\\s*)?(?:\\{\\s*[\"}]|\\[\\s*[\\[{\\]])")
	htmlStart    = lazy.MustCompile(`(?is)^\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*<(?:!doctype\s+html|html|table|meta|head|body|(?:div|style|title|link|center|font|span|h[1-6]|p|b|br)[\s/>])`)
	htmlDoctype  = lazy.MustCompile(`(?i)^[^>,;\t"]{0,200}<!doctype\s+html`) // after stray text, such as a script leaves
	xmlStart     = lazy.MustCompile(`^\s*<[?!A-Za-z]`)
	pdfStart     = lazy.MustCompile(`^[\s\x{feff}]*%PDF-`)
	htmlEncoding = lazy.MustCompile(`(?is)^\s*<.*<meta[^>]*charset=["']?(windows-125\d|iso-8859-[1-9]\b)`)
	xmlEncoding  = lazy.MustCompile(`^<\?xml[^>]*encoding=["']((?i:windows|iso)[\w-]+)`)
)

// File is a file whose start has been looked at.
type File struct {
	Name   string
	Syntax Syntax
	// Head is the first 64 KiB.
	Head []byte
	// Encoding is that of a text which was not UTF-8.
	Encoding string
	// Deadline is for the formats in which a small file can take long.
	Deadline time.Time

	statedEncoding string
	source         *limited
	rest           io.Reader // what follows Head
	data           []byte
	zip            *zip.Reader
	err            error
}

// Open looks at the start of a file. The encoding may be empty.
func Open(name string, source io.Reader, encoding string) (*File, error) {
	f := &File{Name: name, statedEncoding: encoding, Deadline: time.Now().Add(fault.MaxTime), source: &limited{Reader: source, limit: fault.MaxBytes}}
	head, err := peek(f.source)
	if err != nil {
		return nil, err
	}
	for start, syntax := range binaryStarts {
		if bytes.HasPrefix(head, []byte(start)) {
			f.Syntax, f.Head, f.rest = syntax, head, f.source
			return f, nil
		}
	}
	if pdfStart.Match(head[:min(len(head), 1024)]) {
		f.Syntax, f.Head, f.rest = PDF, head, f.source
		return f, nil
	}
	if declared := xmlEncoding.FindSubmatch(head); declared != nil && encoding == "" {
		encoding = string(declared[1])
	}
	if declared := htmlEncoding.FindSubmatch(head[:min(len(head), 4096)]); declared != nil && encoding == "" && !utf8.Valid(head) {
		encoding = string(declared[1])
	}
	if f.rest, f.Encoding, err = text.Decode(head, f.source, encoding); err != nil {
		return nil, err
	}
	if f.Head, err = peek(f.rest); err != nil {
		return nil, err
	}
	f.Syntax = syntaxOf(f.Head)
	return f, nil
}

func syntaxOf(head []byte) Syntax {
	switch start := head[:min(len(head), 1024)]; {
	case len(bytes.TrimSpace(head)) == 0:
		return Empty
	case htmlStart.Match(start), htmlDoctype.Match(start):
		return HTML
	case xmlStart.Match(start):
		return XML
	case jsonStart.Match(start):
		return JSON
	}
	return Text
}

// peek returns the start of a file. Unlike io.ReadFull, it passes on the reader's
// own io.ErrUnexpectedEOF, which is how a broken download shows.
func peek(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, headSize)) }

// Reader streams the file from its start, once.
func (f *File) Reader() io.Reader {
	if f.data != nil {
		return bytes.NewReader(f.data)
	}
	return io.MultiReader(bytes.NewReader(f.Head), f.rest)
}

// Streamed raises the limit on the file's size, for a format that does not hold it in memory.
func (f *File) Streamed() { f.source.limit = fault.MaxStreamedBytes }

// Bytes returns the whole file. [Read] reports an error that a Detect has ignored.
func (f *File) Bytes() ([]byte, error) {
	if f.data == nil && f.err == nil {
		f.data, f.err = io.ReadAll(f.Reader())
	}
	return f.data, f.err
}

// Archive opens a ZIP file. It returns nil for any other, and [Read] reports a damaged one.
func (f *File) Archive() *zip.Reader {
	if f.Syntax != Zip || f.zip != nil {
		return f.zip
	}
	data, err := f.Bytes()
	if err != nil {
		return nil
	}
	f.zip, err = zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		f.err = fault.Damaged()
	}
	return f.zip
}

// Root returns the name of the outermost element of XML, and is empty for any other file.
func (f *File) Root() xml.Name {
	if f.Syntax != XML {
		return xml.Name{}
	}
	decoder := xml.NewDecoder(bytes.NewReader(f.Head))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		token, err := decoder.Token()
		if start, ok := token.(xml.StartElement); ok || err != nil {
			return start.Name
		}
	}
}

// limited refuses to read past a limit.
type limited struct {
	io.Reader
	read, limit int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.Reader.Read(p[:min(len(p), 1<<20)])
	if l.read += int64(n); l.read > l.limit {
		return 0, fault.PastLimit(message.New("file.too_large", message.Int("Limit", l.limit>>20), message.Int("Streamed", fault.MaxStreamedBytes>>20)))
	}
	return n, err
}
