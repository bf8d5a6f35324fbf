package ingest

import "github.com/bellwether-bsc/bellwether/kpi"

// Error refuses a file for what it holds. Any other error comes from the reader it was given.
type Error struct {
	Origin kpi.Origin
	// Message gives the cause and the remedy.
	Message string
	// Setting is the key of the setting that would settle the matter, if there is one.
	Setting string
	// TooLarge marks a file that is past one of the limits.
	TooLarge bool
}

func (e *Error) Error() string {
	if place := e.Origin.String(); place != "" {
		return place + ": " + e.Message
	}
	return e.Message
}
