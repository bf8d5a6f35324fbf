package journal

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// rowReader makes postings of a table's rows. It allocates only for a text that it has not met.
type rowReader struct {
	*table
	*writer
	fields [][]byte
	row    int32
	// known has the accounts by their cells, and words what a short text means in its column.
	known    map[string]*account
	words    [columns]map[string]int8
	lastDate struct {
		cell []byte
		date date
	}
	// current is the entry that rows are being added to.
	current struct {
		key, document, text []byte
		date                date
	}
	scratch []byte
	// agreed is the last currency of an amount.
	agreed  string
	posting posting
	// statedOpening says that a general ledger has had a row for an opening balance.
	statedOpening bool
}

func (t *table) reader(j *Journal) *rowReader {
	return &rowReader{table: t, writer: j.writer(), known: map[string]*account{}}
}

func (r *rowReader) field(c column) []byte {
	if i := r.at[c]; uint(i) < uint(len(r.fields)) {
		if b := r.fields[i]; len(b) > 0 && (b[0] <= ' ' || b[len(b)-1] <= ' ') {
			return bytes.TrimSpace(b)
		}
		return r.fields[i]
	}
	return nil
}

func (r *rowReader) place(c column) kpi.Origin {
	at := r.j.at(r.row)
	at.Column = r.at[c] + 1
	return at
}

func (r *rowReader) readCells(rows []sheet.Row) error {
	for _, row := range rows {
		r.load(row)
		if err := r.read(r.row, r.fields); err != nil {
			return err
		}
	}
	return nil
}

// load makes fields of a row's cells. A stored number gets a spelling that no convention can misread.
func (r *rowReader) load(row sheet.Row) {
	r.row, r.fields = r.before+int32(row.Number), make([][]byte, len(row.Cells))
	for i, cell := range row.Cells {
		r.fields[i] = []byte(cell.Text)
		isAmount := i == r.at[amountColumn] || i == r.at[debitColumn] || i == r.at[creditColumn] || i == r.at[balanceColumn]
		if mark := bytes.IndexByte(r.fields[i], '.'); cell.Exact && isAmount && mark >= 0 && len(cell.Text)-mark == 4 {
			r.fields[i] = append(r.fields[i], '0')
		}
	}
}

func (r *rowReader) read(row int32, fields [][]byte) error {
	r.row, r.fields = row, fields
	if row > fault.MaxStreamedRows {
		return fault.PastLimit(message.New("journal.too_many_rows", message.Number("Limit", fault.MaxStreamedRows)))
	}
	on, isPosting, err := r.date()
	if !isPosting || err != nil {
		return err
	}
	if len(fields) > r.header.Width && slices.ContainsFunc(fields[r.header.Width:], func(b []byte) bool { return len(bytes.TrimSpace(b)) > 0 }) {
		return fault.RefuseAt(r.j.at(row), message.New("journal.too_wide"))
	}
	if r.isUnposted() {
		r.unposted++
		return nil
	}
	if err := r.checkConstants(); err != nil {
		return err
	}
	r.fill(on)
	r.join()
	if r.isPaired() {
		return cmp.Or(r.readPair(), r.err)
	}
	return cmp.Or(r.readSide(), r.err)
}

func (r *rowReader) isUnposted() bool { return r.has(statusColumn) && r.word(statusColumn) == unposted }

var totalRow = lazy.MustCompile(`^(?:(?:grand |sub)?totals?|celkem|soucet|mezisoucet|obraty?|suma)\b`)

// date returns the row's date, or that of its entry if it has none. A total or a repeated header is no posting.
func (r *rowReader) date() (on date, isPosting bool, err error) {
	cell := r.field(dateColumn)
	if len(cell) > 0 && bytes.Equal(cell, r.lastDate.cell) {
		return r.lastDate.date, true, nil
	}
	on = parseDate(cell, r.monthFirst)
	if on != 0 {
		if r.eitherOrder && on != parseDate(cell, true) {
			return 0, false, fault.RefuseAt(r.place(dateColumn), message.New("journal.date_order", message.Quoted("Cell", string(cell))).SettledBy("date_order"))
		}
		r.lastDate.cell, r.lastDate.date = append(r.lastDate.cell[:0], cell...), on
		return on, true, nil
	}
	account := cmp.Or(string(r.field(accountColumn)), string(r.field(accountNameColumn)), string(r.field(debitAccountColumn)), string(r.field(creditAccountColumn)))
	hasAmount := len(r.field(amountColumn))+len(r.field(debitColumn))+len(r.field(creditColumn)) > 0
	switch {
	case account == "" || !hasAmount || totalRow.MatchString(text.Fold(account)) || totalRow.MatchString(text.Fold(string(cell))),
		text.Trim(string(cell)) == r.header.Cell(r.at[dateColumn]).Text:
		return 0, false, nil
	case len(cell) > 0:
		return 0, false, fault.RefuseAt(r.place(dateColumn), message.New("journal.not_a_date", message.Quoted("Cell", text.String(cell))))
	case r.current.date == 0 || len(r.field(documentColumn)) > 0 && !bytes.Equal(r.field(documentColumn), r.current.document):
		return 0, false, fault.RefuseAt(r.place(dateColumn), message.New("journal.no_date"))
	}
	return r.current.date, true, nil
}

// checkConstants refuses a table that mixes entities, or currencies that it has not converted.
func (r *rowReader) checkConstants() error {
	for _, c := range [...]column{entityColumn, currencyColumn} {
		cell := r.field(c)
		if len(cell) == 0 || r.words[c][string(cell)] != 0 || c == currencyColumn && (r.has(foreignColumn) || r.currency != "") {
			continue
		}
		r.awaitTurn()
		if err := r.j.agree(c, string(cell), r.place(c)); err != nil {
			return err
		}
		r.words[c] = map[string]int8{string(cell): 1}
	}
	return nil
}

// entryKey appends what the rows of one entry share.
func (r *rowReader) entryKey(to []byte) []byte {
	to = append(append(to, r.field(dateColumn)...), 0)
	if entry := r.field(entryColumn); len(bytes.Trim(entry, "0")) > 0 {
		return append(append(append(to, entry...), 0), r.field(sourceColumn)...)
	}
	return append(to, r.field(documentColumn)...)
}

// fill makes the row's posting.
func (r *rowReader) fill(on date) {
	p := &r.posting
	p.date, p.row, p.document, p.text, p.against = on, r.row, r.field(documentColumn), r.field(textColumn), nil
	if len(p.document) == 0 {
		p.document = r.field(entryColumn)
	}
	p.names[byPartner] = r.field(partnerColumn)
	if len(p.names[byPartner]) == 0 {
		p.names[byPartner] = r.field(partnerCodeColumn)
	}
	p.names[byCentre], p.names[byOrder], p.phase = r.field(centreColumn), r.field(orderColumn), ordinary
	if r.has(sourceColumn) {
		p.phase = phase(max(r.word(sourceColumn), r.word(sourceNameColumn)))
	}
}

// join ends the entry before the row, unless the row belongs to it.
func (r *rowReader) join() {
	p, now := &r.posting, &r.current
	if len(r.field(dateColumn)) == 0 { // it leans on the row above
		p.document = now.document
		if len(p.text) == 0 {
			p.text = now.text
		}
		return
	}
	r.scratch = r.entryKey(r.scratch[:0])
	if !bytes.Equal(r.scratch, now.key) || len(p.document) == 0 && r.entry.sum == 0 {
		r.end()
		now.key, r.scratch, now.date = r.scratch, now.key, p.date
		now.document, now.text = append(now.document[:0], p.document...), append(now.text[:0], p.text...)
	}
}
