package openitems

import (
	"slices"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

const spelledDay = `(\d{4}-\d\d-\d\d|\d\d?\. ?\d\d?\. ?\d{4}|\d\d?[/-]\d\d?[/-](?:\d{4}|\d\d)|\d\d?(?:st|nd|rd|th|\.)?[ -][a-z]{3,9},?[ -](?:\d{4}|\d\d)|[a-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? \d{4})\b`

// dayTitles name a list's day, the surest first. The day on which it was printed is another matter.
var dayTitles = []*lazy.Regexp{
	lazy.MustCompile(`\b(?:as (?:of|at|on)(?: date)?|k datu|ke dni|k|ag(?:e)?ing date|rozhodny den)[: ]+` + spelledDay),
	lazy.MustCompile(`^(?:period (?:\S+ to )?|report date[: ]+)?` + spelledDay + `$`),
}

// dayText returns the day that the titles state, as they spell it.
func (h *header) dayText() string {
	for _, pattern := range dayTitles {
		for _, title := range slices.Backward(h.titles) {
			if found := pattern.FindStringSubmatch(text.Fold(title)); found != nil {
				return found[1]
			}
		}
	}
	return ""
}

// orderOfDates reports whether the month comes first. It asks unless one order alone gives days that exist and fit the report.
func (t *tableReader) orderOfDates() (monthFirst bool, err error) {
	if t.settings.DateOrder != "" {
		return t.settings.DateOrder == "mdy", nil
	}
	var doubt string
	var doubtAt kpi.Origin
	decided := func(cell string, at kpi.Origin) bool {
		dmy, mdy := journal.Day(cell, false), journal.Day(cell, true)
		monthFirst = dmy.IsZero()
		if !dmy.Equal(mdy) && doubt == "" {
			doubt, doubtAt = cell, at
		}
		return dmy.IsZero() != mdy.IsZero()
	}
	if decided(t.dayText(), t.origin) {
		return monthFirst, nil
	}
	for _, row := range t.body {
		for _, r := range []role{dueRole, issuedRole, paidOnRole, asOfRole} {
			if c := t.columns[r]; c.at > 0 && decided(c.in(row).Text, t.sheet.At(row, c.at-1)) {
				return monthFirst, nil
			}
		}
	}
	if dmy, mdy := t.fits(false), t.fits(true); doubt == "" || dmy != mdy {
		return mdy && !dmy, nil
	}
	return false, fault.RefuseAt(doubtAt, message.New("journal.date_order", message.Quoted("Cell", doubt)).SettledBy("date_order"))
}

// fits reports whether the due dates agree with the report's day and its own sections or days past due.
func (t *tableReader) fits(monthFirst bool) bool {
	asOf := journal.Day(t.dayText(), monthFirst)
	if asOf.IsZero() {
		return false
	}
	if implied := t.impliedDay(monthFirst); !implied.IsZero() {
		return implied.Equal(asOf)
	}
	var section span
	checked := false
	for _, row := range t.body {
		due := journal.Day(t.columns[dueRole].in(row).Text, monthFirst)
		if due.IsZero() {
			if s, ok := spanOf(t.label(row)); ok {
				section = s
			}
		} else if days := dues.DaysBetween(due, asOf); section != (span{}) {
			checked = true
			if days < section.from || days > section.to {
				return false
			}
		}
	}
	return checked
}

// impliedDay is the day on which every late item is as late as its row says, or zero.
func (t *tableReader) impliedDay(monthFirst bool) (asOf time.Time) {
	for _, row := range t.body {
		due := journal.Day(t.columns[dueRole].in(row).Text, monthFirst)
		days, err := strconv.Atoi(t.columns[daysRole].in(row).Text)
		if due.IsZero() || err != nil || days <= 0 || days > 40_000 {
			continue
		}
		day := due.AddDate(0, 0, days)
		if !asOf.IsZero() && !asOf.Equal(day) {
			return time.Time{}
		}
		asOf = day
	}
	return asOf
}

func (t *tableReader) day(row sheet.Row, r role) time.Time {
	return journal.Day(t.columns[r].in(row).Text, t.monthFirst)
}
