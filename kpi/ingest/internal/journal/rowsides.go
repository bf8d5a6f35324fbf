package journal

import (
	"cmp"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

func (r *rowReader) readPair() error {
	debit, err := r.accountAt(debitAccountColumn, debitNameColumn)
	if err != nil {
		return err
	}
	credit, err := r.accountAt(creditAccountColumn, creditNameColumn)
	if err != nil {
		return err
	}
	columns := [2]column{amountColumn, amountColumn}
	if !r.has(amountColumn) {
		columns = [2]column{debitColumn, creditColumn}
	}
	var amounts [2]books.Money
	amounts[0], err = r.amountAt(columns[0])
	if err == nil && columns[0] != columns[1] {
		amounts[1], err = r.amountAt(columns[1])
	} else {
		amounts[1] = amounts[0]
	}
	switch {
	case err != nil:
		return err
	case debit != nil && credit != nil && len(r.field(columns[0])) == 0:
		return fault.RefuseAt(r.place(columns[0]), message.New("journal.no_amount"))
	case debit != nil && credit != nil && amounts[0] == amounts[1]:
		r.addPair(debit, credit, amounts[0], &r.posting)
	case debit == nil && credit == nil && amounts[0] != 0:
		r.unposted++
	default:
		r.addAlone(debit, amounts[0], &r.posting)
		r.addAlone(credit, -amounts[1], &r.posting)
	}
	return nil
}

// addAlone adds a side whose other one is in another row. Accounts off the balance sheet need none.
func (w *writer) addAlone(a *account, amount books.Money, p *posting) {
	if a != nil && (!a.role.Outside || a.role.Closing) {
		w.add(a, amount, p)
	}
}

func (r *rowReader) readSide() error {
	a, err := r.accountAt(accountColumn, accountNameColumn)
	if err != nil {
		return err
	}
	amount, err := r.sideAmount()
	if err == nil && r.has(againstColumn) {
		r.posting.against, err = r.accountAt(againstColumn, againstColumn)
	}
	if a != nil && err == nil {
		r.add(a, amount, &r.posting)
	}
	return err
}

// sideAmount returns the row's debit less its credit.
func (r *rowReader) sideAmount() (books.Money, error) {
	if r.hasSides() {
		debit, err := r.amountAt(debitColumn)
		credit, other := r.amountAt(creditColumn)
		return debit - r.creditSign*credit, cmp.Or(err, other)
	}
	amount, err := r.amountAt(amountColumn)
	if !r.has(sideColumn) || amount == 0 {
		return amount, err
	}
	side := r.word(sideColumn)
	if side == 0 {
		return 0, fault.RefuseAt(r.place(sideColumn), message.New("journal.not_a_side", message.Quoted("Cell", text.String(r.field(sideColumn)))))
	}
	return books.Money(side) * amount, err
}

func (r *rowReader) amountAt(c column) (books.Money, error) {
	amount, currency, err := r.amounts.read(r.field(c), func() kpi.Origin { return r.place(c) })
	if currency != "" && currency != r.agreed && err == nil {
		r.awaitTurn()
		r.agreed, err = currency, r.j.agree(currencyColumn, currency, r.place(c))
	}
	return amount, err
}

// accountAt returns nil for a row that names no account.
func (r *rowReader) accountAt(c, name column) (*account, error) {
	cell := r.field(c)
	if len(cell) == 0 {
		cell = r.field(name)
		if len(cell) == 0 {
			return nil, nil //nolint:nilnil // no account is no error here
		}
	}
	if a := r.known[string(cell)]; a != nil {
		return a, nil
	}
	if a := r.met(cell); a != nil {
		r.known[string(cell)] = a
		return a, nil
	}
	if r.awaitTurn(); r.met(cell) != nil {
		return r.met(cell), nil
	}
	var kind string
	if c == accountColumn {
		kind = text.String(r.field(accountTypeColumn))
	}
	a, err := r.j.account(r.describe(text.String(cell), text.String(r.field(name)), kind), r.row)
	r.j.mu.Lock()
	defer r.j.mu.Unlock()
	if len(r.byCell) < 4*mostAccounts && len(cell) < 512 {
		r.byCell[string(cell)] = a
	}
	return a, err
}

// met returns the account of a cell that any reader of the table has met.
func (r *rowReader) met(cell []byte) *account {
	r.j.mu.Lock()
	defer r.j.mu.Unlock()
	return r.byCell[string(cell)]
}
