package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// isTrialBalance tells a list of accounts from a statement that has some among its rows.
func (r *reading) isTrialBalance(t *sourceTable) bool {
	accounts, rows := 0, 0
	for _, line := range t.Lines {
		if line.Values != nil && line.Account != "" {
			accounts++
		} else if line.Values != nil && r.vocabulary.knows(line.Label) {
			rows++
		}
	}
	isCalledSo := slices.ContainsFunc(t.Titles, func(title string) bool { return strings.Contains(text.Key(title), "trial balance") })
	return hasSides(t.Table) || isCalledSo && len(t.Columns) > 0 || accounts > rows && rows < statutoryRows &&
		(hasMark(t.Table, table.Opening|table.Turnover|table.Closing) || r.chartOf(t).IsNumbered() || r.addsUpToNothing(t) || r.showsCredits(t))
}

// addsUpToNothing reports whether the first column holds debits and credits that balance.
func (r *interpreter) addsUpToNothing(t *sourceTable) bool {
	sum, amounts := 0.0, 0
	for i, line := range t.Lines {
		if n, ok, _ := r.number(t, i, 0); ok && line.Account != "" && !n.IsZero() {
			value, _ := r.numbers.Value(n)
			sum, amounts = sum+value, amounts+1
		}
	}
	return amounts > 3 && math.Abs(sum) < 0.015
}

// showsCredits reports whether liabilities and equity stand with a minus, as no statement has them.
func (r *interpreter) showsCredits(t *sourceTable) bool {
	negative, positive := 0, 0
	for i, line := range t.Lines {
		section, certain := chart.Hint(chart.Account{Name: line.Label})
		if line.Account == "" || !certain || section != chart.Liability && section != chart.Equity {
			continue
		}
		if value, _ := r.amountAt(t, i, 0); value < 0 {
			negative++
		} else if value > 0 {
			positive++
		}
	}
	return negative >= 3 && negative > 3*positive
}

// accountsOf returns what the table says of each line. A heading such as "Assets" is the type of the accounts under it.
func (r *reading) accountsOf(t *sourceTable) []chart.Account {
	types := map[int]string{}
	for _, typed := range r.ledgers.types {
		if typed.Sheet == t.Sheet {
			types[typed.Row] = typed.Type
		}
	}
	accounts, heading := make([]chart.Account, len(t.Lines)), ""
	for i, line := range t.Lines {
		if chart.IsHeading(line.Label) && line.Account == "" && !slices.ContainsFunc(line.Values, isAmount) {
			heading = line.Label
		}
		accounts[i] = chart.Account{Code: line.Account, Name: line.Label, Type: cmp.Or(types[line.At.Row], heading)}
	}
	return accounts
}

func (r *reading) chartOf(t *sourceTable) *chart.Chart {
	if named := chart.Named(r.opts.Chart); named != nil {
		return named
	}
	return chart.Recognise(r.accountsOf(t))
}

// trial is one period of a trial balance.
type trial struct {
	ledger.Trial
	*piece
	columns ledger.Columns
	// unproven marks accounts that were placed by their names, and whose sums do not bear that out.
	unproven bool
}

func (one *trial) hasFigures() bool {
	return slices.ContainsFunc(one.Accounts, func(a ledger.Account) bool { return a.Closing != 0 || a.Opening != 0 })
}

func (r *reading) readTrialBalance(t *sourceTable) error {
	r.found("trial balance")
	c := r.chartOf(t)
	trials, err := r.trialsOf(t, c)
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(trials, (*trial).hasFigures) {
		return nil
	}
	for _, pieces := range t.byOwner() {
		own := slices.DeleteFunc(slices.Clone(trials), func(one *trial) bool { return one.owner != pieces[0].owner })
		b := r.openBooks(t, c, own)
		if c != chart.Czech() {
			giveSides(b, own)
		}
		for _, one := range own {
			if err := r.addTrial(t, b, one); err != nil {
				return err
			}
		}
		r.reportTrial(t, b, pieces[0].owner)
	}
	if c == chart.Czech() || slices.Contains(t.used, true) || r.Questions != nil {
		return nil
	}
	r.reportRest(t)
	r.needsMappings = true
	if at := slices.IndexFunc(trials, func(one *trial) bool { return one.columns.Closing.Signed() && ledger.Imbalance(one.Accounts) != 0 }); at >= 0 && c != chart.Own() {
		return fault.RefuseAt(trials[at].At, unbalancedTrial(trials[at]))
	}
	return fault.Refuse(message.New("journal.chart_unknown").SettledBy("chart"))
}

func (r *reading) trialsOf(t *sourceTable, c *chart.Chart) (trials []*trial, err error) {
	groups := balanceGroups(t)
	for _, group := range groups {
		if err := r.addPiece(t, t.Columns[group[0]], group[0]); err != nil {
			return nil, err
		}
		if len(groups) == 1 {
			group = append(group, supportingColumns(t, group)...)
		}
		one := &trial{piece: t.pieces[len(t.pieces)-1]}
		if t.title.When.IsYear() && !one.When.HasTime() {
			one.When.YearToDate = false // a year to date that ends with the year is the year
		}
		if one.columns, err = r.ledgerColumns(t, one.piece, group); err != nil {
			return nil, err
		}
		one.Accounts = ledger.Accounts(t.Lines, one.columns)
		trials = append(trials, one)
		if c != chart.Czech() {
			continue
		}
		var isOpen bool
		one.Trial, isOpen = ledger.InCzechChart(one.Accounts, one.columns)
		if !isOpen {
			return nil, fault.RefuseAt(one.At, message.New("journal.closed_trial"))
		}
		if !one.columns.Opening.Exists() && !one.Marks.Has(table.Closing) && one.HasIdleCapital() {
			one.Whole = false
		}
	}
	return trials, nil
}

// trialBooks has an account for each line of a table, and one for the year's result.
type trialBooks struct {
	*books.Books
	result int
}

func (r *reading) openBooks(t *sourceTable, c *chart.Chart, trials []*trial) trialBooks {
	accounts, described := make([]books.Account, len(t.Lines)), r.accountsOf(t)
	for _, one := range trials {
		for _, a := range one.Accounts {
			to := &accounts[a.Line]
			if !to.Used {
				*to = books.Account{Account: described[a.Line], At: t.Lines[a.Line].At, Used: true}
				to.Code = strings.Repeat("0", len(a.Number)-len(chart.Digits(to.Code))) + to.Code
			}
			if a.IsSided() || c == chart.Czech() || ledger.Imbalance(one.Accounts) == 0 {
				to.Balance += a.Closing
			}
		}
	}
	b := books.Open(c, accounts, r.rulesFor(trials[0].owner))
	return trialBooks{b, b.Add(books.Account{Account: chart.Account{Name: c.YearResult}}, chart.In(chart.YearResult))}
}

// giveSides settles the trials of any chart but the Czech one.
func giveSides(b trialBooks, trials []*trial) {
	sectionOf := func(a ledger.Account) chart.Section { return b.Places[a.Line].Section() }
	isContra := func(a ledger.Account) bool { return chart.IsContra(b.Accounts[a.Line].Name) }
	// Equity seldom moves, so periods that lack it are movements, and not balances.
	areMovements := false
	for _, one := range trials {
		var proven bool
		one.Trial, proven = ledger.InOtherChart(one.Accounts, sectionOf, isContra)
		one.unproven = !proven || b.Chart == chart.Own() || b.repeatsAccounts(one)
		hasEquity := slices.ContainsFunc(one.Accounts, func(a ledger.Account) bool { return a.Closing != 0 && sectionOf(a) == chart.Equity })
		areMovements = areMovements || !one.columns.Opening.Exists() && !one.Marks.Has(table.Closing) &&
			(!one.columns.Closing.Exists() || len(trials) > 1 && !hasEquity && one.hasFigures())
	}
	for _, one := range trials {
		one.Whole = one.Whole && !areMovements
	}
}

// repeatsAccounts reports whether names come again and again, as in a list of entries, which balances too.
func (b trialBooks) repeatsAccounts(one *trial) bool {
	names := map[[2]string]bool{}
	for _, a := range one.Accounts {
		names[[2]string{b.Accounts[a.Line].Code, b.Accounts[a.Line].Name}] = true
	}
	return b.Chart == chart.General() && 4*len(names) < 3*len(one.Accounts)
}

func unbalancedTrial(one *trial) *message.Message {
	return message.New("journal.unbalanced_trial", message.Number("Amount", math.Abs(ledger.Imbalance(one.Accounts))))
}

func (r *reading) addTrial(t *sourceTable, b trialBooks, one *trial) error {
	p, columns, results := one.piece, one.columns, len(one.Results())
	if (one.Whole && results > 0 || one.unproven && columns.Closing.Signed()) && ledger.Imbalance(one.Accounts) != 0 {
		r.failsToAddUp(message.New("message.at", message.Place("Place", place(t.Columns[p.index].At)), message.Within("Message", unbalancedTrial(one))))
	}
	if one.unproven {
		p.toDate = columns.Closing.Signed() || columns.Opening.Exists() || p.Marks.Has(table.Closing)
		return r.addAccounts(t, b, one)
	}
	if p.owner.isNew && p.owner.Currency == "" {
		p.Unit.Currency = cmp.Or(p.Unit.Currency, b.Chart.Currency)
	}
	if !one.Whole && results < len(one.Accounts) {
		r.warn(message.New("journal.only_results"))
	}
	movements, opened := one.Movements()
	// Costs and revenues open the year with nothing, so their balances count from its start.
	p.toDate = opened || one.Whole && !t.title.When.IsRange() || !columns.Opening.Exists() && (one.Whole || p.Marks.Has(table.Closing)) ||
		p.Marks.Has(table.Closing) && slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.When.YearToDate })
	t.balances = t.balances || b.Chart == chart.Czech()
	if err := r.addAccounts(t, b, one); err != nil || !opened {
		return err
	}
	own := &piece{Column: p.Column, index: p.index, owner: p.owner, scenario: p.scenario, movement: true}
	own.When.YearToDate, t.pieces = false, append(t.pieces, own)
	return r.addAccounts(t, b, &trial{Trial: movements, piece: own})
}

func (r *reading) addAccounts(t *sourceTable, b trialBooks, one *trial) (err error) {
	var amounts []books.Amount
	for _, a := range one.Accounts {
		at := t.Lines[a.Line].At
		if value := t.Lines[a.Line].Value(one.index); value.Text != "" {
			at = t.At(value)
		}
		if math.Abs(a.Closing) > books.Most/float64(len(one.Accounts)) {
			return fault.PastLimit(message.New("journal.too_much", message.Number("Limit", books.Most)))
		}
		amounts = append(amounts, books.Amount{Account: a.Line, Value: books.MoneyOf(a.Closing), At: at})
	}
	if b.Scale, err = r.scaleOf(one.owner, &kpi.Indicator{Unit: kpi.Money}, one.Unit, one.At); err != nil {
		return err
	}
	hasResults := len(one.Results()) > 0 || slices.ContainsFunc(one.Accounts, func(a ledger.Account) bool { return b.Places[a.Line].Section() == "" })
	income, balanceSheet := b.Mapped(amounts, true), b.Mapped(amounts, false)
	if hasResults && !one.unproven {
		income = b.Income(amounts)
	}
	if one.Whole && !hasResults { // what the two sides differ by is the year's result
		amounts = append(amounts, books.Amount{Account: b.result, Value: books.MoneyOf(-ledger.Imbalance(one.Accounts)), At: one.At})
	}
	if one.Whole && !one.unproven {
		balanceSheet = b.BalanceSheet(amounts)
	}
	if one.Whole && !one.unproven && hasResults && ledger.Imbalance(one.Accounts) == 0 {
		r.addsUp(kpi.BalanceSheet)
		r.addsUp(kpi.IncomeStatement)
	}
	r.addFigures(one.piece, kpi.IncomeStatement, income)
	r.addFigures(one.piece, kpi.BalanceSheet, balanceSheet)
	one.qualify(r.vocabulary)
	return nil
}

func (r *reading) addFigures(p *piece, kind kpi.StatementKind, s books.Statement) {
	for _, booked := range s.Figures {
		item := r.vocabulary.keys[booked.Item]
		// Loans may hide among other liabilities, so no trial balance implies that there are none.
		if item == nil || !item.IsInput() && !booked.Mapped || booked.Implied && strings.HasPrefix(booked.Item, "debt") {
			continue
		}
		f := figure{item: item, value: booked.Value, at: cmp.Or(booked.At, p.At), rank: stated, adds: booked.Mapped}
		if booked.Implied {
			f.rank = implied
		}
		p.add(f)
	}
	if s.Figures != nil {
		r.ledgers.undated = append(r.ledgers.undated, undatedStatement{p, kind, s.Lines})
	}
}

func (r *reporting) reportTrial(t *sourceTable, b trialBooks, o *owner) {
	for line := range t.Lines {
		for _, use := range b.Uses(line) {
			if item := r.vocabulary.keys[use.Item]; item != nil {
				r.use(t, line, item, use.Sign)
			}
		}
	}
	r.askAbout(b.Books, o)
}
