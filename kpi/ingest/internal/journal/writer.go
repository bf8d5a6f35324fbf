package journal

import (
	"unicode/utf8"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// posting is what a row says beside its account and its amount. Its bytes may be reused once it has been added.
type posting struct {
	date           date
	row            int32
	document, text []byte
	names          [dimensions][]byte
	// phase is what the file itself says, and against the account on the other side, if it says so.
	phase   phase
	against *account
}

// side is a posting on one account, on its way to the sums.
type side struct {
	account *account
	amount  books.Money
	names   [dimensions]int32
	date    date
	row     int32
	note    note
	phase   phase
}

// note locates a posting's document and text among some bytes.
type note struct {
	at             uint32
	document, text uint8
}

func (n note) size() uint32 { return uint32(n.document) + uint32(n.text) }

const (
	longestDocument, longestText = 40, 100
	batchSides                   = 4096
	// mostSides ends an entry that would otherwise grow with the file.
	mostSides = 100_000
)

// writer gathers entries for a journal. Each goroutine has its own.
type writer struct {
	j     *Journal
	ids   [dimensions]map[string]int32
	sides []side
	notes []byte
	entry entry
	err   error
	// These wait for the next flush, as the sides do.
	open     []openEntry
	unposted int
	// chunk is what is being read, if other writers read others.
	chunk *sheet.Chunk
}

// entry is what is known of the sides from first on.
type entry struct {
	first         int
	sum           books.Money
	said          phase
	roles         chart.Role // those that any of its accounts has
	results, rest int        // the costs and revenues among them, and the assets and liabilities
	equity        bool
	countered     bool
}

func (j *Journal) writer() *writer {
	w := &writer{j: j}
	for d := range w.ids {
		w.ids[d] = map[string]int32{}
	}
	return w
}

// add adds a side to the entry.
func (w *writer) add(a *account, amount books.Money, p *posting) {
	s := side{account: a, amount: amount, date: p.date, row: p.row}
	for d := dimension(w.j.detail.Load()); d < dimensions; d++ {
		s.names[d] = w.nameID(d, p.names[d])
	}
	document, text := cut(p.document, longestDocument), cut(p.text, longestText)
	s.note = note{uint32(len(w.notes)), uint8(len(document)), uint8(len(text))}
	w.notes = append(append(w.notes, document...), text...)
	w.sides = append(w.sides, s)
	w.entry.sum, w.entry.said = w.entry.sum+amount, max(w.entry.said, p.phase)
	if w.entry.touch(a); p.against != nil {
		w.entry.touch(p.against)
		w.entry.countered = true
	}
	if len(w.sides)-w.entry.first == mostSides {
		w.end()
	}
}

// addPair adds an entry of two sides, which share all but their accounts.
func (w *writer) addPair(debit, credit *account, amount books.Money, p *posting) {
	w.end()
	w.add(debit, amount, p)
	other := w.sides[len(w.sides)-1]
	other.account, other.amount = credit, -amount
	w.sides, w.entry.sum = append(w.sides, other), 0
	w.entry.touch(credit)
	w.end()
}

func (e *entry) touch(a *account) {
	role := &a.role
	e.roles.Opening, e.roles.Closing = e.roles.Opening || role.Opening, e.roles.Closing || role.Closing
	e.roles.Result, e.roles.Payroll = e.roles.Result || role.Result, e.roles.Payroll || role.Payroll
	switch role.Section {
	case chart.Income, chart.Expense:
		e.results++
	case chart.Asset, chart.Liability:
		e.rest++
	case chart.Equity:
		e.equity = true
	}
}

func cut(b []byte, longest int) []byte {
	if len(b) <= longest {
		return b
	}
	for longest > 0 && !utf8.RuneStart(b[longest]) {
		longest--
	}
	return b[:longest]
}

func (w *writer) nameID(d dimension, cell []byte) int32 {
	if len(cell) == 0 {
		return 0
	}
	id, known := w.ids[d][string(cell)]
	if !known {
		if len(w.ids[d]) == mostSums {
			clear(w.ids[d])
		}
		id = w.j.nameID(d, cell)
		w.ids[d][string(cut(cell, 256))] = id
	}
	return id
}

// end ends the entry.
func (w *writer) end() {
	sides := w.sides[w.entry.first:]
	if len(sides) == 0 {
		return
	}
	first := sides[0].note
	phase := w.entry.phase(sides[0].date, len(sides), w.notes[first.at+uint32(first.document):first.at+first.size()], w.j.Chart)
	if w.entry.sum != 0 {
		w.open = append(w.open, openEntry{sides[0], phase, w.entry})
	}
	if len(sides) > 2 || sides[0].names[byPartner] != sides[len(sides)-1].names[byPartner] {
		sharePartners(sides)
	}
	for i := range sides {
		sides[i].settle(phase, w.entry.roles.Payroll)
	}
	if len(w.sides) >= batchSides && w.chunk == nil {
		w.flush()
	}
	w.entry = entry{first: len(w.sides)}
}

// settle drops what is not kept of a side: any trace of a person in an entry of
// payroll, and the dimensions that a balance does not need.
func (s *side) settle(phase phase, payroll bool) {
	role := &s.account.role
	s.phase = phase
	if payroll && !role.ByPartner {
		s.names[byPartner] = 0
	}
	if payroll {
		s.note.text = 0
	}
	if role.Section == "" || role.Section.IsResult() {
		return
	}
	s.names[byOrder] = 0
	if !role.ByCentre {
		s.names[byCentre] = 0
	}
	if !role.ByPartner {
		s.names[byPartner] = 0
	}
}

// sharePartners gives the partner of an invoice to its costs or revenues, as only the receivable or
// the payable may name it. An entry with several partners is taken in the stretches that balance.
func sharePartners(sides []side) {
	if shareOnly(sides) {
		return
	}
	first, sum := 0, books.Money(0)
	for i := range sides {
		sum += sides[i].amount
		if sum == 0 {
			shareOnly(sides[first : i+1])
			first = i + 1
		}
	}
}

// shareOnly reports false if the sides name several partners.
func shareOnly(sides []side) bool {
	var only int32
	for i := range sides {
		if partner := sides[i].names[byPartner]; partner != 0 && only != 0 && partner != only {
			return false
		} else if partner != 0 {
			only = partner
		}
	}
	for i := range sides {
		if section := sides[i].account.role.Section; section == "" || section.IsResult() {
			sides[i].names[byPartner] = only
		}
	}
	return true
}

// awaitTurn returns once the writer may touch the journal.
func (w *writer) awaitTurn() {
	if w.chunk != nil {
		w.chunk.AwaitTurn()
	}
}

// flush hands the ended entries to the journal.
func (w *writer) flush() {
	w.awaitTurn()
	for i := range w.open {
		w.j.open.add(&w.open[i], w.notes)
	}
	if err := w.j.take(w.sides, w.notes); w.err == nil {
		w.err = err
	}
	w.j.unposted += w.unposted
	w.sides, w.notes, w.open, w.unposted, w.entry = w.sides[:0], w.notes[:0], w.open[:0], 0, entry{}
}

// finish ends the last entry, and returns the first limit that was passed.
func (w *writer) finish() error {
	w.end()
	w.flush()
	return w.err
}
