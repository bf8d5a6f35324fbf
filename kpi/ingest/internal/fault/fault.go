// Package fault holds the error with which the readers refuse a file, and their limits.
package fault

import (
	"fmt"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// The limits. A long table is streamed; every other format is held in memory.
const (
	MaxStreamedBytes = 512 << 20
	MaxStreamedRows  = 10_000_000
	MaxBytes         = 64 << 20
	MaxUnzippedBytes = 256 << 20
	MaxRowBytes      = 1 << 20
	MaxCells         = 5_000_000
	MaxColumns       = 16_384
	MaxEntities      = 100_000
	MaxDepth         = 64
)

// Error becomes an ingest.Error once it has the file's name.
type Error struct {
	Origin   kpi.Origin
	Message  string
	Setting  string
	TooLarge bool
}

func (e *Error) Error() string { return e.Message }

// New refuses a file as a whole.
func New(format string, args ...any) *Error { return At(kpi.Origin{}, format, args...) }

// At refuses a file for what stands at one place.
func At(place kpi.Origin, format string, args ...any) *Error {
	return &Error{Origin: place, Message: fmt.Sprintf(format, args...)}
}

// SettledBy names the setting that would get the file read.
func (e *Error) SettledBy(setting string) *Error {
	e.Setting = setting
	return e
}

// TooLarge refuses a file that is past a limit.
func TooLarge(format string, args ...any) *Error {
	return &Error{Message: fmt.Sprintf(format, args...), TooLarge: true}
}

// TooManyCells refuses a file with more than [MaxCells].
func TooManyCells() *Error {
	return TooLarge("the file has more than %d cells; split it, or save it as CSV with the columns entity, period, item and value", MaxCells)
}

// TooDeep refuses JSON or XML that is nested past [MaxDepth].
func TooDeep(format string) *Error {
	return TooLarge("the %s is nested more than %d levels deep, which no export of figures is; check that it is the right file", format, MaxDepth)
}
