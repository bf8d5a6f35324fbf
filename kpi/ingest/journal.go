package ingest

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// readSheetsOrJournal reads the journal among the sheets, unless the others give figures of their own.
func (r *reading) readSheetsOrJournal(sheets []*sheet.Sheet) error {
	sheets, done, err := r.takeOpenItems(sheets)
	if done {
		return err
	}
	var journals, others []*sheet.Sheet
	for _, s := range sheets {
		if journal.IsTable(s.Rows) {
			journals = append(journals, s)
		} else {
			others = append(others, s)
		}
	}
	if journals != nil && !r.giveFacts(others) {
		return r.readJournal(func(s journal.Settings) (*journal.Journal, error) { return journal.ReadSheets(journals, others, s) })
	}
	for _, s := range journals {
		r.warn(message.New("journal.sheet_left_out", message.Quoted("Sheet", s.Name)).SettledBy("sheet"))
	}
	for _, s := range others {
		r.ledgers.types = append(r.ledgers.types, ledger.Prepare(s)...)
	}
	return r.readSheets(others)
}

func (r *reading) giveFacts(sheets []*sheet.Sheet) bool {
	if sheets == nil {
		return false
	}
	copies := make([]*sheet.Sheet, len(sheets)) // reading mends cells in place
	for i, s := range sheets {
		copies[i] = new(*s)
		copies[i].Rows = slices.Clone(s.Rows)
		for row := range s.Rows {
			copies[i].Rows[row].Cells = slices.Clone(s.Rows[row].Cells)
		}
	}
	_, err := read(r.name, r.model, r.opts, func(trial *reading) error {
		trial.numbers, trial.fromProgram = r.numbers, r.fromProgram
		return trial.readSheetsOrJournal(copies)
	})
	return err == nil
}

// streamJournal reads a journal whose first rows have been taken to find its header.
func (r *reading) streamJournal(first *sheet.Sheet, rest records) error {
	rest.stream()
	return r.readJournal(func(s journal.Settings) (*journal.Journal, error) {
		return journal.ReadRows(first.Rows, journalRows{rest}, s)
	})
}

type journalRows struct{ records }

func (j journalRows) Next() (row int, fields [][]byte, err error) {
	if !j.Scan() {
		return 0, nil, j.Err()
	}
	return j.number(), j.fields(), nil
}

func (r *reading) readJournal(source journal.Source) error {
	j, err := source(journal.Settings{Chart: chart.Named(r.opts.Chart), Numbers: r.numbers, DateOrder: r.opts.DateOrder})
	if err != nil {
		return err
	}
	r.found(j.Kind)
	o, options, err := r.ownerOf(j)
	if err != nil {
		return err
	}
	closed, err := j.Close(options)
	if err != nil {
		return err
	}
	for _, warning := range closed.Warnings {
		r.warn(warning)
	}
	for _, p := range closed.Periods {
		r.addBooked(o, p, kpi.IncomeStatement, p.Income)
		r.addBooked(o, p, kpi.BalanceSheet, p.BalanceSheet)
	}
	r.reportAccounts(closed.Books, o)
	return nil
}

// ownerOf finds whose books a journal is. A new entity takes its name, currency and fiscal year from it.
func (r *reading) ownerOf(j *journal.Journal) (o *owner, options journal.Options, err error) {
	name := j.Entity
	if name == "" && r.opts.Entity == "" && r.known(j.Company) != nil {
		name = j.Company
	}
	if o, err = r.owner(name, false, kpi.Origin{}); err != nil {
		return nil, options, err
	}
	if o.isNew && o.Currency == "" {
		j.Currency = cmp.Or(j.Currency, j.Chart.Currency)
	}
	if o.isNew {
		o.Name = cmp.Or(o.Name, j.Company)
	}
	switch start := j.YearStart(); {
	case !o.calendarKnown && start > 1:
		o.FiscalYearStart, o.calendarKnown = start, true
	case start != 0 && start != max(o.FiscalYearStart, 1):
		r.warn(message.New("journal.other_year", message.Int("Month", start)))
	}
	options = journal.Options{Calendar: o.Calendar(), Rules: r.rulesFor(o)}
	if r.opts.Period != "" {
		if options.Period, err = o.Calendar().Parse(r.opts.Period); err != nil {
			return nil, options, fault.Refuse(message.Of(err))
		}
	}
	options.Scale, err = r.scaleOf(o, &kpi.Indicator{Unit: kpi.Money}, number.Unit{Scale: j.Unit.Scale, Currency: j.Currency}, kpi.Origin{})
	return o, options, err
}

func (r *reading) addBooked(o *owner, p journal.Period, kind kpi.StatementKind, s books.Statement) {
	if p.Scenario != "" && r.opts.Scenario != "" {
		return // the file's budget has no place in the scenario that was asked for
	}
	scenario := cmp.Or(p.Scenario, r.opts.Scenario, kpi.Actual)
	for _, f := range s.Figures {
		if item := r.vocabulary.keys[f.Item]; item != nil && (item.IsInput() || f.Mapped) {
			f.At.File = r.name
			r.facts.Add(kpi.Fact{Entity: o.Key, Scenario: scenario, Item: f.Item, Period: p.Period, Value: f.Value, Origin: f.At, Provisional: p.Provisional})
		}
	}
	if s.Figures != nil {
		r.addsUp(kind)
		r.ledgers.statements = append(r.ledgers.statements, r.statementOf(o, scenario, p.Period, kind, s.Lines))
	}
}
