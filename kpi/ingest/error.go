package ingest

import (
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// Error refuses a file for what it holds. Any other error comes from the reader it was given.
type Error struct {
	Origin kpi.Origin
	// Message gives the cause and the remedy.
	Message string
	// Setting is the key of the setting that would settle the matter, if there is one.
	Setting string
	// TooLarge marks a file that is past one of the limits.
	TooLarge bool
	// LeftOut lists the rows that no one knows, if mappings for them would get the file read.
	LeftOut []Row
}

func (r *reporter) refusal(cause *fault.Error) *Error {
	refused := &Error{Origin: cause.Origin, Message: cause.Message, Setting: cause.Setting, TooLarge: cause.TooLarge}
	if r.needsMappings {
		refused.LeftOut = r.LeftOut
	}
	return refused
}

func (e *Error) Error() string {
	if place := e.Origin.String(); place != "" {
		return place + ": " + e.Message
	}
	return e.Message
}
