// Package progress shows a long command's state on one line of a terminal.
package progress

import (
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/term"

	"github.com/bellwether-bsc/bellwether/internal/texttable"
)

// pause is how long a command runs before it shows anything, and between updates.
const pause = 200 * time.Millisecond

// Line is for one goroutine at a time. A nil *Line shows nothing.
type Line struct {
	terminal io.Writer
	last     time.Time
	shown    bool
}

// On returns a line on w, or nil if w is no terminal.
func On(w io.Writer) *Line {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		return &Line{terminal: w, last: time.Now()}
	}
	return nil
}

// Show says that so much of a step is done.
func (l *Line) Show(step string, done, total int64) {
	if l == nil || total <= 0 || time.Since(l.last) < pause {
		return
	}
	l.last, l.shown = time.Now(), true
	fmt.Fprintf(l.terminal, "\r\x1b[K%.60s %d %%", texttable.Printable(step), 100*done/total)
}

// Clear wipes the line, so that results start on a clean one.
func (l *Line) Clear() {
	if l != nil && l.shown {
		l.shown = false
		fmt.Fprint(l.terminal, "\r\x1b[K")
	}
}

// Reading returns a reader of the file that shows how far it is.
func (l *Line) Reading(file *os.File) io.Reader {
	info, err := file.Stat()
	if l == nil || err != nil {
		return file
	}
	return &reader{line: l, file: file, size: info.Size()}
}

type reader struct {
	line       *Line
	file       *os.File
	done, size int64
}

func (r *reader) Read(p []byte) (int, error) {
	n, err := r.file.Read(p)
	r.done += int64(n)
	r.line.Show("reading "+r.file.Name(), r.done, r.size)
	return n, err
}
