package sheet

import (
	"bytes"
	"slices"
)

// WholeRows is the rows that end within some text. It finds them as a [Scanner] would, but far
// quicker, as it looks only at quotes and line breaks.
type WholeRows struct {
	Text      []byte
	separator byte
	quoted    []int // the line breaks that end no row
}

// FindWholeRows takes text that starts with a row, and may end within one.
func FindWholeRows(text []byte, separator byte) *WholeRows {
	w := &WholeRows{separator: separator}
	w.find(text)
	return w
}

func (w *WholeRows) find(text []byte) {
	w.Text, w.quoted = text, w.quoted[:0]
	for at := 0; at < len(text); at++ {
		skipped := bytes.IndexByte(text[at:], '"')
		if skipped < 0 {
			break
		}
		at += skipped
		if w.opensField(at) {
			at = w.closingQuote(at)
		}
	}
	w.Text = text[:w.startAtOrBefore(len(text))]
}

func (w *WholeRows) opensField(quote int) bool {
	isStart := func(at int) bool {
		return at == 0 || w.Text[at-1] == w.separator || w.Text[at-1] == '\n' || w.Text[at-1] == '\r'
	}
	if !isStart(quote) && w.Text[quote-1] == '=' {
		quote--
	}
	for !isStart(quote) && w.Text[quote-1] == ' ' {
		quote--
	}
	return isStart(quote)
}

// closingQuote notes the line breaks on its way. It returns the text's length if there is no such quote.
func (w *WholeRows) closingQuote(open int) int {
	text := w.Text
	for at := open + 1; at < len(text); at++ {
		switch b := text[at]; {
		case b > '"':
		case b == '"' && (at+1 == len(text) || text[at+1] != '"'):
			return at
		case b == '"':
			at++
		case breaksLine(text, at):
			w.quoted = append(w.quoted, at)
		}
	}
	return len(text)
}

// breaksLine is false for a carriage return that ends the text, as its line feed may be yet to come.
func breaksLine(text []byte, at int) bool {
	return text[at] == '\n' || text[at] == '\r' && at+1 < len(text) && text[at+1] != '\n'
}

func (w *WholeRows) startAtOrBefore(start int) int {
	for ; start > 0; start-- {
		if breaksLine(w.Text, start-1) {
			if _, isQuoted := slices.BinarySearch(w.quoted, start-1); !isQuoted {
				break
			}
		}
	}
	return start
}

// StartOf returns where the row starts that ends at the offset.
func (w *WholeRows) StartOf(end int) int { return w.startAtOrBefore(end - 1) }

// count returns the number of rows before the offset, at which one starts.
func (w *WholeRows) count(end int) int {
	inQuotes, _ := slices.BinarySearch(w.quoted, end)
	return bytes.Count(w.Text[:end], []byte("\n")) + loneReturns(w.Text[:end]) - inQuotes
}

func loneReturns(text []byte) int {
	returns := bytes.Count(text, []byte("\r"))
	if returns == 0 {
		return 0
	}
	return returns - bytes.Count(text, []byte("\r\n"))
}
