package ingest

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

func hasMark(t *table.Table, marks table.Marks) bool {
	return slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Marks.Has(marks) && !c.Marks.Has(table.Derived) })
}

func hasSides(t *table.Table) bool { return hasMark(t, table.Debit) && hasMark(t, table.Credit) }

// isTrialBalance tells a list of accounts from a statement that has some among its rows.
func (r *reading) isTrialBalance(t *table.Table) bool {
	accounts, rows := 0, 0
	for _, line := range t.Lines {
		if line.Values != nil && line.Account != "" {
			accounts++
		} else if line.Values != nil && r.vocabulary.knows(line.Label) {
			rows++
		}
	}
	return hasSides(t) || accounts > rows && rows < statutoryRows && (hasMark(t, table.Opening|table.Turnover|table.Closing) || r.isCzechChart(t))
}

func (r *reading) isCzechChart(t *table.Table) bool {
	if r.opts.Chart != "" {
		return r.opts.Chart == "czech"
	}
	numbers := make([]string, len(t.Lines))
	for i, line := range t.Lines {
		numbers[i] = ledger.Digits(line.Account)
	}
	return ledger.LooksCzech(numbers)
}

func (r *reading) readTrialBalance(t *sourceTable) error {
	r.found("trial balance")
	czech := r.isCzechChart(t.Table)
	groups := balanceGroups(t)
	for _, group := range groups {
		if err := r.addPiece(t, t.Columns[group[0]], group[0]); err != nil {
			return err
		}
		if len(groups) == 1 {
			group = append(group, supportingColumns(t, group)...)
		}
		columns, err := r.ledgerColumns(t, group)
		if err != nil {
			return err
		}
		p, accounts := t.pieces[len(t.pieces)-1], ledger.Accounts(t.Lines, columns)
		if czech {
			err = r.addCzechAccounts(t, p, ledger.InCzechChart(accounts), columns)
		} else {
			p.toDate = columns.Closing.Signed() || columns.Opening.Exists() || p.Marks.Has(table.Closing)
			r.checkBalance(t, p, accounts, columns.Closing.Signed())
			err = r.addMappedAccounts(t, p, accounts)
		}
		if err != nil {
			return err
		}
	}
	if !czech && !slices.Contains(t.used, true) {
		r.reportRest(t)
		r.needsMappings = true
		return fault.New("the file is a trial balance, but its chart of accounts is not known; add mappings from account prefixes to items, " +
			"or set chart to czech if it is the Czech one").SettledBy("chart")
	}
	return nil
}

// balanceGroups returns the columns of each period that give its balances best.
func balanceGroups(t *sourceTable) (groups [][]int) {
	const phases = table.Opening | table.Turnover | table.Closing
	for _, wanted := range []func(table.Column) bool{
		func(c table.Column) bool { return c.Marks.Has(table.Closing) },
		func(c table.Column) bool {
			return c.When.YearToDate || c.Marks.Has(table.Total) && c.Marks.Has(table.Debit|table.Credit)
		},
		func(c table.Column) bool {
			return !c.Marks.Has(phases) && (c.Marks.Has(table.Debit|table.Credit) || t.isRead(c))
		},
		func(c table.Column) bool { return c.Marks.Has(table.Turnover) },
	} {
		places := map[table.Heading]int{}
		for i, c := range t.Columns {
			if !wanted(c) || c.Marks.Has(table.Derived|table.Opening) {
				continue
			}
			key := table.Heading{When: c.When, Entity: c.Entity, Scenario: c.Scenario, Marks: c.Marks & table.Prior}
			if _, seen := places[key]; !seen {
				places[key], groups = len(groups), append(groups, nil)
			}
			groups[places[key]] = append(groups[places[key]], i)
		}
		if groups != nil {
			break
		}
	}
	return groups
}

// supportingColumns returns the opening balances and the turnover that go with the only period.
func supportingColumns(t *sourceTable, group []int) (columns []int) {
	for i, c := range t.Columns {
		if !slices.Contains(group, i) && !c.Marks.Has(table.Derived) && (c.Marks.Has(table.Opening) || t.Columns[group[0]].Marks.Has(table.Closing)) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (r *reading) ledgerColumns(t *sourceTable, group []int) (columns ledger.Columns, err error) {
	moves := slices.ContainsFunc(group, func(i int) bool { return t.Columns[i].Marks.Has(table.Opening | table.Closing) })
	for _, i := range group {
		marks, sides := t.Columns[i].Marks, &columns.Closing
		if marks.Has(table.Opening) {
			sides = &columns.Opening
		} else if !marks.Has(table.Closing) && (moves || marks.Has(table.Turnover)) {
			sides = &columns.Turnover
		}
		amounts := &sides.Net
		switch marks & (table.Debit | table.Credit) {
		case table.Debit:
			amounts = &sides.Debit
		case table.Credit:
			amounts = &sides.Credit
		}
		if *amounts != nil {
			continue
		}
		*amounts = make([]float64, len(t.Lines))
		for line := range t.Lines {
			n, _, err := r.number(t, line, i)
			if err != nil && (t.Lines[line].Account != "" || r.vocabulary.knows(t.Lines[line].Label)) {
				return columns, err
			}
			if (*amounts)[line], _ = r.numbers.Value(n); n.IsAbbreviated() {
				(*amounts)[line] = r.inPieceUnits(t, line, t.pieces[len(t.pieces)-1], n)
			}
		}
	}
	return columns, nil
}

func (r *reading) checkBalance(t *sourceTable, p *piece, accounts []ledger.Account, whole bool) {
	if by := ledger.Imbalance(accounts); whole && by != 0 {
		r.warnf("%s: the accounts' debits and credits differ by %s; look for a missing account, or a subtotal that counts twice",
			place(t.Columns[p.index].At), plain(math.Abs(by)))
	}
}

func (r *reading) addCzechAccounts(t *sourceTable, p *piece, books ledger.Czech, columns ledger.Columns) error {
	if p.owner.isNew && p.owner.Currency == "" {
		p.Unit.Currency = cmp.Or(p.Unit.Currency, "CZK")
	}
	income := slices.DeleteFunc(slices.Clone(books.Accounts), func(a ledger.Account) bool { return !a.IsIncome() })
	if len(income) > 2 && columns.Turnover.Exists() && !slices.ContainsFunc(income, func(a ledger.Account) bool { return math.Abs(a.Closing) > 0.005 }) {
		return fault.At(p.At, "the costs and revenues have been closed to 0; export the trial balance without the closing entries")
	}
	if !columns.Opening.Exists() && (!columns.Closing.Exists() || !p.Marks.Has(table.Closing) && books.HasIdleCapital()) {
		books.Whole = false // turnover alone gives no balances
	}
	if !books.Whole && len(income) < len(books.Accounts) {
		r.warnf("only costs and revenues were read, as there are no closing balances of equity to make a balance sheet with")
	}
	r.checkBalance(t, p, books.Accounts, books.Whole && len(income) > 0)
	movements, opened := books.Movements()
	// Costs and revenues open the year with nothing, so their balances count from its start.
	p.toDate = opened || books.Whole && !t.title.When.IsRange() || !columns.Opening.Exists() && (books.Whole || p.Marks.Has(table.Closing)) ||
		p.Marks.Has(table.Closing) && slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.When.YearToDate })
	t.balances = true
	if err := r.addChart(t, p, books); err != nil || !opened {
		return err
	}
	own := &piece{Column: p.Column, index: p.index, owner: p.owner, scenario: p.scenario, movement: true}
	own.When.YearToDate, t.pieces = false, append(t.pieces, own)
	return r.addChart(t, own, movements)
}

func (r *reading) addChart(t *sourceTable, p *piece, books ledger.Czech) error {
	if err := r.addMappedAccounts(t, p, books.Accounts); err != nil {
		return err
	}
	rows, lines := books.Rows()
	err := r.addSolution(t, p, form.Accounts().Solve(rows), lines, func(string) int { return 1 }, p.Unit)
	p.qualify(r.vocabulary)
	return err
}

func (r *reading) addMappedAccounts(t *sourceTable, p *piece, accounts []ledger.Account) error {
	for _, a := range accounts {
		line := t.Lines[a.Line]
		for _, to := range r.vocabulary.mapped(line.Label, a.Number, p.owner) {
			value, err := r.valueOf(p.owner, to.item, number.Exact(number.Round(a.Closing), false), p.Unit, line.At)
			if err != nil {
				return err
			}
			p.add(figure{item: to.item, value: float64(to.sign)*value + 0, at: line.At, rank: stated, adds: true})
			r.use(t, a.Line, to.item, to.sign)
		}
	}
	return nil
}
