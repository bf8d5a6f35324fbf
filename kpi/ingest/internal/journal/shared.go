package journal

import (
	"io"
	"time"
)

// Open items come from the same programs as journals, and are spelled alike.

// Day reads a date as midnight in UTC, and is zero for anything else. monthFirst applies to 03/04/2024.
func Day(cell string, monthFirst bool) time.Time {
	d := parseDate([]byte(cell), monthFirst)
	if d == 0 {
		return time.Time{}
	}
	return d.month().Start(time.UTC).AddDate(0, 0, d.day()-1)
}

// FlexiRecord is a record of ABRA Flexi. It lasts until the next one.
type FlexiRecord struct{ row flexiRow }

// Field returns a value, or a reference's code.
func (r FlexiRecord) Field(key string) string { return r.row.code(key) }

// Name returns the name of what a reference points to.
func (r FlexiRecord) Name(key string) string { return r.row.name(key) }

// EachFlexiRecord streams the records, and refuses one page of a longer list. It reports whether they may be such a page all the same.
func EachFlexiRecord(source io.Reader, visit func(FlexiRecord) error) (mayBePage bool, err error) {
	count := 0
	err = eachFlexiRow(source, func(row flexiRow) error {
		count++
		return visit(FlexiRecord{row})
	})
	return count == flexiPage, err
}
