// Package backup writes everything that Bellwether stores to one archive, and
// restores it on either dialect.
//
// An archive is gzipped lines of JSON: a header, then for each table a heading and
// its rows as arrays, and last the SHA-256 of all the lines before. It is written
// and read as a stream. The job queue is left out: what is still to be sent is in
// Bellwether's own tables, from which the server queues it again.
package backup

import (
	"bufio"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"time"
)

const (
	formatName    = "bellwether-backup"
	formatVersion = 1
	// longestLine bounds the memory that reading a row can take.
	longestLine = 256 << 20
)

// Errors that are about the archive and not the database.
var (
	ErrNotArchive = errors.New("it is not a Bellwether backup")
	ErrDamaged    = errors.New("the backup is damaged")
)

// Summary describes an archive.
type Summary struct {
	Release   string // of the Bellwether that wrote it
	CreatedAt time.Time
	Tables    int
	Rows      int
}

type header struct {
	Format    string    `json:"format"`
	Version   int       `json:"version"`
	Schema    int64     `json:"schema"`
	Release   string    `json:"release"`
	CreatedAt time.Time `json:"created_at"`
}

// marker is a table's heading, or with a checksum, the end.
type marker struct {
	Table   string   `json:"table,omitempty"`
	Columns []string `json:"columns,omitempty"`
	SHA256  string   `json:"sha256,omitempty"`
}

type archiveWriter struct {
	zipped *gzip.Writer
	lines  *bufio.Writer
	sum    hash.Hash
}

func newArchiveWriter(w io.Writer) *archiveWriter {
	a := &archiveWriter{zipped: gzip.NewWriter(w), sum: sha256.New()}
	a.lines = bufio.NewWriterSize(io.MultiWriter(a.zipped, a.sum), 64<<10)
	return a
}

func (a *archiveWriter) line(line []byte) error {
	if len(line) >= longestLine {
		return fmt.Errorf("a row of %d bytes is too long to be restored", len(line))
	}
	_, err := a.lines.Write(append(line, '\n'))
	return err
}

func writeObject[T header | marker](a *archiveWriter, object T) error {
	line, err := json.Marshal(object)
	if err != nil {
		return err
	}
	return a.line(line)
}

func (a *archiveWriter) finish() error {
	if err := a.lines.Flush(); err != nil {
		return err
	}
	end := marker{SHA256: hex.EncodeToString(a.sum.Sum(nil))}
	if err := json.NewEncoder(a.zipped).Encode(end); err != nil {
		return err
	}
	return a.zipped.Close()
}

type archiveReader struct {
	header  header
	summary Summary
	lines   *bufio.Scanner
	sum     hash.Hash
	end     error // io.EOF once the checksum has matched, or what went wrong
}

func openArchive(r io.Reader) (*archiveReader, error) {
	unzipped, err := gzip.NewReader(r)
	if errors.Is(err, gzip.ErrHeader) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, ErrNotArchive
	} else if err != nil {
		return nil, err
	}
	a := &archiveReader{lines: bufio.NewScanner(unzipped), sum: sha256.New()}
	a.lines.Buffer(make([]byte, 64<<10), longestLine)
	if !a.lines.Scan() || json.Unmarshal(a.lines.Bytes(), &a.header) != nil || a.header.Format != formatName {
		if err := a.lines.Err(); err != nil {
			return nil, damage(err)
		}
		return nil, ErrNotArchive
	}
	if a.header.Version > formatVersion {
		return nil, fmt.Errorf("it was written by a newer Bellwether (%s); upgrade to restore it", a.header.Release)
	}
	if a.header.Schema < 1 {
		return nil, damage(errors.New("it has no schema version"))
	}
	a.hash(a.lines.Bytes())
	a.summary = Summary{Release: a.header.Release, CreatedAt: a.header.CreatedAt}
	return a, nil
}

func damage(cause error) error {
	if errors.Is(cause, io.ErrUnexpectedEOF) {
		return fmt.Errorf("%w: it is cut short", ErrDamaged)
	}
	return fmt.Errorf("%w: %w", ErrDamaged, cause)
}

func (a *archiveReader) hash(line []byte) {
	a.sum.Write(line)
	a.sum.Write([]byte{'\n'})
}

// next returns a row, which lasts until the next call, or else a table's heading.
// It returns io.EOF only if the whole archive was sound.
func (a *archiveReader) next() (row []byte, heading marker, err error) {
	if a.end != nil {
		return nil, heading, a.end
	}
	if !a.lines.Scan() {
		return nil, heading, a.stop(io.ErrUnexpectedEOF)
	}
	line := a.lines.Bytes()
	switch {
	case len(line) > 0 && line[0] == '[':
		row = line
		a.summary.Rows++
	case json.Unmarshal(line, &heading) != nil:
		return nil, heading, a.stop(errors.New("a line cannot be read"))
	case heading.Table != "":
		a.summary.Tables++
	case heading.SHA256 != hex.EncodeToString(a.sum.Sum(nil)):
		return nil, heading, a.stop(errors.New("its checksum does not match"))
	case a.lines.Scan():
		return nil, heading, a.stop(errors.New("it goes on after its end"))
	default:
		return nil, heading, a.stop(nil)
	}
	a.hash(line)
	return row, heading, nil
}

// stop ends reading. A failure to unzip is the root of any other fault.
func (a *archiveReader) stop(fault error) error {
	if err := a.lines.Err(); err != nil {
		fault = err
	}
	if a.end = io.EOF; fault != nil {
		a.end = damage(fault)
	}
	return a.end
}

// verify reads to the end.
func (a *archiveReader) verify() error {
	for a.end == nil {
		_, _, _ = a.next() // a.end keeps the error
	}
	if errors.Is(a.end, ErrDamaged) {
		return a.end
	}
	return nil
}
