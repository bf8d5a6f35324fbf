package journal

import (
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

const (
	// tolerance is half a cent, which amounts that were never rounded may differ by.
	tolerance = books.Unit / 200
	// mostOpen bounds the documents that wait for their other side. Past it, only months are held to balance.
	mostOpen = 100_000
	// openingMonth stands for all opening entries, as open items keep their own dates.
	openingMonth kpi.Month = 0
)

type documentKey struct {
	month kpi.Month
	name  string
	// day tells apart the entries that have no document.
	day date
}

type openDocument struct {
	documentKey
	imbalance books.Money
	row       int32
	on        date
}

// openDocuments are those whose sides have not come to 0 so far.
type openDocuments struct {
	all      map[documentKey]openDocument
	days     map[date]books.Money
	overflow bool
	// torn is the first row of an opening or closing entry whose other rows stand elsewhere.
	torn int32
}

// openEntry is an entry whose sides do not come to 0.
type openEntry struct {
	first side
	phase phase
	entry
}

func (open *openDocuments) add(e *openEntry, notes []byte) {
	first, phase := e.first, e.phase
	if (e.roles.Opening || e.roles.Closing) && e.said == ordinary && !e.countered && (open.torn == 0 || first.row < open.torn) {
		open.torn = first.row
	}
	if open.overflow {
		return
	}
	key := documentKey{month: first.date.month(), name: string(notes[first.note.at:][:first.note.document])}
	if key.name == "" {
		key.day = first.date
	}
	if phase == opening {
		key.month = openingMonth
	}
	if open.all == nil {
		open.all, open.days = map[documentKey]openDocument{}, map[date]books.Money{}
	}
	if phase != opening {
		open.days[first.date] += e.sum
	}
	document, seen := open.all[key]
	if !seen || first.row < document.row {
		document.documentKey, document.row, document.on = key, first.row, first.date
	}
	document.imbalance += e.sum
	open.all[key] = document
	if document.imbalance.Abs() < tolerance {
		delete(open.all, key)
	}
	if len(open.all) > mostOpen {
		open.all, open.overflow = nil, true
	}
}

// checkBalance refuses a journal with a month whose debits and credits differ.
func (j *Journal) checkBalance() error {
	imbalances, postings := map[kpi.Month]books.Money{}, 0
	for month, a := range j.months {
		imbalances[month], postings = a.imbalance, postings+a.postings
		if !j.statesOpening {
			imbalances[openingMonth] += a.openingBalance
		}
	}
	open := slices.SortedFunc(maps.Values(j.open.all), func(a, b openDocument) int { return int(a.row - b.row) })
	for _, month := range slices.Sorted(maps.Keys(imbalances)) {
		if by := imbalances[month]; by.Abs() >= tolerance {
			return j.unbalanced(month, by, slices.DeleteFunc(open, func(d openDocument) bool { return d.month != month }))
		}
	}
	if j.open.torn != 0 {
		return fault.RefuseAt(j.at(j.open.torn), message.New("journal.torn_entry"))
	}
	// A bank statement has a document for each line, so documents may balance only by the day.
	// Where a few do not even so, they are mistakes that cancel out within the month.
	open = slices.DeleteFunc(open, func(d openDocument) bool {
		return j.open.days[d.on].Abs() < tolerance || d.month == openingMonth || d.name == ""
	})
	if len(open) > 0 && len(open) <= max(2, postings/50) && !j.statesOpening {
		return j.unbalanced(open[0].month, open[0].imbalance, open)
	}
	return nil
}

func (j *Journal) unbalanced(month kpi.Month, by books.Money, open []openDocument) error {
	if len(open) == 0 && month == openingMonth {
		return fault.Refuse(message.New("journal.unbalanced_opening", message.Number("Amount", by.Abs().Float())))
	}
	if len(open) == 0 {
		return fault.Refuse(message.New("journal.unbalanced_month", message.Period("Month", month.String()), message.Number("Amount", by.Abs().Float())))
	}
	d := open[max(slices.IndexFunc(open, func(d openDocument) bool { return d.imbalance == by }), 0)]
	amount := message.Number("Amount", d.imbalance.Abs().Float())
	if d.name == "" {
		return fault.RefuseAt(j.at(d.row), message.New("journal.unbalanced_day", message.Text("Date", d.day.String()), amount))
	}
	return fault.RefuseAt(j.at(d.row), message.New("journal.unbalanced", message.Quoted("Document", text.Trim(text.String([]byte(d.name)))), amount))
}
