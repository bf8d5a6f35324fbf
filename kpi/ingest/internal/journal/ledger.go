package journal

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	openingRow = lazy.MustCompile(`^(?:opening balance|beginning balance|balance (?:brought )?forward|pocatecni (?:stav|zustatek))`)
	otherRow   = lazy.MustCompile(`^(?:closing balance|ending balance|net movement|no transactions|konecny (?:stav|zustatek)|zustatek|(?:accrual|cash) basis)`)
	totalOf    = lazy.MustCompile(`^total (?:for )?(.*?)(?: with sub-accounts)?$`)
	// Xero starts the description of these with the contact.
	xeroSource = lazy.MustCompile(`^(?:Receivable |Payable |Spend Money|Receive Money)`)
	ledgerWord = lazy.MustCompile(`^(?i:účet:? )`)
)

// section is one account of a general ledger.
type section struct {
	name    string
	parent  *section
	row     int32
	kind    string
	opening books.Money
	rows    []ledgerRow
	// side is 1 or -1 by what a positive amount is on this account, and 0 until that is known.
	side int
}

type ledgerRow struct {
	sheet.Row
	date   date
	amount books.Money
}

func (s *section) account() chart.Account {
	a := accountIn(ledgerWord.ReplaceAllString(s.name, ""), "")
	for p := s.parent; p != nil; p = p.parent {
		a.Name = cmp.Or(accountIn(p.name, "").Name, p.name) + ":" + a.Name
	}
	a.Type = s.kind
	return a
}

// headingIn returns the account that a row announces, or "".
func (l *layout) headingIn(row sheet.Row) string {
	label, texts := l.labelOf(row), row.Texts()
	if l.cell(row, balanceColumn) != "" { // QuickBooks Desktop and Sage put the opening balance here
		texts = sheet.Row{Cells: row.Cells[:l.at[balanceColumn]]}.Texts()
	}
	if len(texts) == 0 || len(texts) > 2 || l.cell(row, amountColumn)+l.cell(row, debitColumn)+l.cell(row, creditColumn) != "" ||
		totalRow.MatchString(label) || openingRow.MatchString(label) && !strings.Contains(label, "equity") || otherRow.MatchString(label) || l.dateOf(row) != 0 {
		return ""
	}
	return strings.Join(texts, " ")
}

// readLedger reads a general ledger report, such as those of QuickBooks and Xero.
func (t *table) readLedger(name string, s Settings) (*Journal, error) {
	scout := t.reader(newJournal("", chart.Own()))
	scout.j.sheets = []sheetStart{{name: name}}
	sections, err := scout.sections()
	if err != nil {
		return nil, err
	}
	accounts := make([]chart.Account, len(sections))
	for i, section := range sections {
		accounts[i] = section.account()
	}
	j := t.start(s, accounts)
	j.Kind, j.sheets, j.Currency = "general ledger", scout.j.sheets, cmp.Or(j.Currency, scout.j.Currency)
	if !t.hasSides() {
		natural, err := t.findSides(sections, j)
		if err != nil {
			return nil, err
		}
		for i, section := range sections {
			if natural {
				accounts[i].Side = section.side
			}
		}
	}
	// QuickBooks, whose ledger has one column of amounts, lists every balance that is not 0.
	j.statesOpening = j.sinceFounding || scout.statedOpening || !t.hasSides() && j.from != 0
	return j, t.reader(j).post(sections, accounts)
}

// sections splits the rows by account.
func (r *rowReader) sections() (sections []*section, err error) {
	for _, row := range r.body {
		r.load(row)
		label, heading := r.labelOf(row), r.headingIn(row)
		if heading != "" {
			sections = append(sections, &section{name: heading, row: r.row, side: 1})
		}
		if len(sections) == 0 {
			continue
		}
		s := sections[len(sections)-1]
		switch total := totalOf.FindStringSubmatch(label); {
		case r.dateOf(row) != 0:
			err = r.addTo(s, row)
		case heading != "" && r.cell(row, balanceColumn) != "", heading == "" && openingRow.MatchString(label):
			r.statedOpening = true
			s.opening, err = r.openingAmount()
		case total != nil:
			adopt(sections, total[1])
		}
		if err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(sections, func(s *section) bool { return s.rows == nil && s.opening == 0 }), nil
}

func (r *rowReader) addTo(s *section, row sheet.Row) error {
	on, _, err := r.date()
	if err == nil && on == 0 {
		err = fault.RefuseAt(r.place(dateColumn), message.New("journal.not_a_date", message.Quoted("Cell", r.cell(row, dateColumn))))
	}
	amount, other := r.sideAmount()
	s.rows, s.kind = append(s.rows, ledgerRow{row, on, amount}), cmp.Or(s.kind, r.cell(row, accountTypeColumn))
	return cmp.Or(err, other, r.checkConstants())
}

func (r *rowReader) openingAmount() (books.Money, error) {
	if amount, err := r.sideAmount(); amount != 0 || err != nil {
		return amount, err
	}
	balance, err := r.amountAt(balanceColumn)
	if after := r.at[balanceColumn] + 1; after > 0 && after < len(r.fields) && strings.EqualFold(string(r.fields[after]), "Cr") {
		balance = -balance
	}
	return balance, err
}

// adopt puts the accounts that a total closes under the account that it names.
func adopt(sections []*section, name string) {
	for i, s := range slices.Backward(sections[max(len(sections)-1000, 0):]) {
		if s.parent != nil || text.Fold(s.name) != name {
			continue
		}
		for _, child := range sections[max(len(sections)-1000, 0)+i+1:] {
			child.parent = cmp.Or(child.parent, s)
		}
		return
	}
}

// transactionKey is what the rows of one transaction share, under whichever accounts they stand.
func (l *layout) transactionKey(row sheet.Row) string {
	return strings.Join([]string{l.cell(row, dateColumn), l.cell(row, sourceColumn), cmp.Or(l.cell(row, entryColumn), l.cell(row, documentColumn))}, "\x00")
}

// post writes the opening balances, and then each transaction as an entry.
func (r *rowReader) post(sections []*section, accounts []chart.Account) error {
	type posted struct {
		ledgerRow
		account *account
	}
	var keys []string
	transactions := map[string][]posted{}
	for i, s := range sections {
		a, err := r.j.account(accounts[i], s.row)
		if err != nil {
			return err
		}
		if s.opening != 0 {
			r.add(a, books.Money(s.side)*s.opening, &posting{date: beforeAll, row: s.row, phase: opening})
		}
		for _, row := range s.rows {
			key := r.transactionKey(row.Row)
			row.amount *= books.Money(s.side)
			if transactions[key] == nil {
				keys = append(keys, key)
			}
			transactions[key] = append(transactions[key], posted{row, a})
		}
	}
	for _, key := range keys {
		r.end()
		for _, p := range transactions[key] {
			r.load(p.Row)
			r.fill(p.date)
			if !r.has(partnerColumn) && xeroSource.Match(r.field(sourceColumn)) {
				r.posting.names[byPartner], _, _ = bytes.Cut(r.posting.text, []byte(" - "))
			}
			r.add(p.account, p.amount, &r.posting)
		}
	}
	return r.finish()
}

// beforeAll dates the opening balances of a format that lists them apart.
var beforeAll = dateOf(1900, 1, 1)
