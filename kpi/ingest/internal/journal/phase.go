package journal

import (
	"bytes"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
)

// phase says whether an entry belongs to the year's business, or opens or closes its books.
type phase uint8

const (
	ordinary phase = iota
	opening
	// calledOpening has only its text to go by, and QuickBooks writes that on ordinary entries too.
	calledOpening
	closing
)

var (
	openingTexts = []string{"opening balance", "opening entr", "beginning balance", "balance brought forward", "balances brought forward",
		"brought forward", "balance b/f", "počáteční stav", "počáteční zůstat", "pocatecni stav", "otevření účetních knih"}
	closingTexts = []string{"closing balance", "closing entr", "year-end clos", "year end clos", "close ", "to close ", "retain earnings"}
)

func startsWithAny(text []byte, starts []string) bool {
	for _, start := range starts {
		if len(text) >= len(start) && text[0]|0x20 == start[0] && bytes.EqualFold(text[:len(start)], []byte(start)) {
			return true
		}
	}
	return false
}

func (e *entry) phase(on date, sides int, text []byte, c *chart.Chart) phase {
	switch {
	case e.said != ordinary:
		return e.said
	case e.roles.Closing:
		return closing
	case e.roles.Opening:
		return opening
	case (e.equity || e.results == 0) && startsWithAny(text, openingTexts):
		return calledOpening
	case e.roles.Result && e.results > 0 && e.rest == 0 && (c.IsNumbered() || on.endsMonth() && (sides > 2 || on.month()%12 == 11)):
		return closing
	case e.equity && !c.IsNumbered() && startsWithAny(text, closingTexts) && (e.rest == 0 || startsWithAny(text, closingTexts[:1])):
		return closing
	}
	return ordinary
}
