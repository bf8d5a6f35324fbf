// Package openitems reads lists of unpaid invoices and aged reports.
package openitems

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// Settings supply what a file leaves unsaid.
type Settings struct {
	AsOf      time.Time
	Side      dues.Side
	DateOrder string
	Numbers   number.Convention
	// Currency is that of the books, if it is known. It picks among columns in several.
	Currency string
}

// Source reads a file, once it has the settings.
type Source func(Settings) (*File, error)

// File is what a file or a sheet holds.
type File struct {
	Lists    []List
	Warnings []*message.Message
}

// List is the open items of one entity, side and month.
type List struct {
	dues.List
	Entity string // empty if the file names none
	Unit   number.Unit
	Origin kpi.Origin
	// Proven says that the items add up to the report's own total.
	Proven bool
}

// entry is an item as a file gives it, before the day and the side are settled.
type entry struct {
	dues.Item
	entity string
	side   dues.Side
	asOf   time.Time
	issued time.Time
	// banded says that Band is the report's own, and counts if there is no due date.
	banded bool
	// paidOn is when the document was last paid, and whole its amount before any payment.
	paidOn time.Time
	whole  float64
	credit bool
}

// draft gathers the entries of a file, with what it says of all of them.
type draft struct {
	File
	settings Settings
	entries  []entry
	side     dues.Side
	asOf     time.Time
	unit     number.Unit
	origin   kpi.Origin
	proven   bool
}

func (d *draft) warn(warning *message.Message) { d.Warnings = append(d.Warnings, warning) }

// warnOf warns of so many rows, if there are any.
func (d *draft) warnOf(id string, count int) {
	if count > 0 {
		d.warn(message.New(id, message.Count(count)))
	}
}

// settle gives each entry its day and its side, and asks for what nothing says.
func (d *draft) settle() error {
	if !d.asOf.IsZero() && !d.settings.AsOf.IsZero() && !d.asOf.Equal(d.settings.AsOf) {
		d.warn(message.New("dues.read.own_day", message.Text("Day", d.asOf.Format(time.DateOnly))))
	}
	if d.side != "" && d.settings.Side != "" && d.side != d.settings.Side {
		d.warn(message.New("dues.read.own_side." + string(d.side)))
	}
	if len(d.entries) == 0 {
		if cmp.Or(d.side, d.settings.Side) == "" {
			return fault.RefuseAt(d.origin, message.New("dues.read.empty").SettledBy("side"))
		}
		d.entries = []entry{{banded: true}}
		d.warn(message.New("dues.read.nothing_owed"))
	}
	for i := range d.entries {
		e := &d.entries[i]
		e.side, e.asOf = cmp.Or(e.side, d.side, d.settings.Side), cmp.Or(e.asOf, d.asOf, d.settings.AsOf)
		switch {
		case e.asOf.IsZero():
			return fault.RefuseAt(d.origin, message.New("dues.read.no_day").SettledBy("as_of"))
		case e.side == "":
			return fault.RefuseAt(d.origin, message.New("dues.read.no_side").SettledBy("side"))
		}
	}
	return nil
}

// finish ages the entries and sorts them into lists. Of several days in a month, the last counts.
func (d *draft) finish() (*File, error) {
	if err := d.settle(); err != nil {
		return nil, err
	}
	if err := d.age(); err != nil {
		return nil, err
	}
	lists, superseded := map[string]*List{}, false
	for _, e := range d.entries {
		key := e.entity + "\x00" + e.asOf.Format("2006-01") + string(e.side)
		superseded = superseded || lists[key] != nil && !lists[key].AsOf.Equal(e.asOf)
		if lists[key] == nil || lists[key].AsOf.Before(e.asOf) {
			lists[key] = &List{List: dues.List{Side: e.side, AsOf: e.asOf}, Entity: e.entity, Unit: d.unit, Origin: d.origin, Proven: d.proven}
		}
		if list := lists[key]; list.AsOf.Equal(e.asOf) {
			list.Items = append(list.Items, e.Item)
		}
	}
	if superseded {
		d.warn(message.New("dues.read.several_days"))
	}
	for _, key := range slices.Sorted(maps.Keys(lists)) {
		d.Lists = append(d.Lists, *lists[key])
	}
	return &d.File, nil
}

func (d *draft) age() error {
	var later, undated int
	for i := range d.entries {
		e := &d.entries[i]
		if e.paidOn.After(e.asOf) {
			e.Amount = e.whole
		}
		switch {
		case e.Amount == 0:
		case e.issued.After(e.asOf) && !e.banded:
			e.Amount = 0
			later++
		case !e.Due.IsZero():
			e.Band = dues.BandOf(dues.DaysBetween(e.Due, e.asOf))
		case e.banded:
		case !e.issued.IsZero():
			e.Band = dues.BandOf(dues.DaysBetween(e.issued, e.asOf))
			undated++
		case e.Amount > 0:
			return fault.RefuseAt(e.Origin, message.New("dues.read.no_due"))
		}
	}
	d.warnOf("dues.read.later", later)
	d.warnOf("dues.read.undated", undated)
	return nil
}

// sideOfAccount goes by the Czech chart. Advances, 314 and 324, are no invoices.
func sideOfAccount(account string) dues.Side {
	switch account[:min(len(account), 3)] {
	case "311", "312", "313", "315":
		return dues.Receivables
	case "321", "322", "325":
		return dues.Payables
	}
	return ""
}
