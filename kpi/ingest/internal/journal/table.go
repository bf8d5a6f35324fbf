package journal

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// SampleRows is how many rows decide a table's chart, its decimal mark and the order in its dates.
const SampleRows = 20_000

// table is a layout with what its first rows show of the whole.
type table struct {
	*layout
	amounts    amounts
	monthFirst bool
	// eitherOrder marks dates such as 03/04/2024 whose order nothing has settled.
	eitherOrder bool
	// digits is the usual length of Czech accounts, by which one that has lost its leading zero is known.
	digits int
	// listed has the accounts that another sheet names.
	listed map[string]chart.Account
	// byCell has the accounts that its readers have met.
	byCell map[string]*account
	// creditSign is -1 where the column of credits shows them as negative.
	creditSign books.Money
	before     int32 // the rows of earlier sheets
}

// prepare learns from the rows at hand what the settings leave unsaid.
func prepare(l *layout, s Settings) *table {
	t := &table{layout: l, creditSign: 1, byCell: map[string]*account{}}
	var credits books.Money
	var all []number.Number
	for _, row := range l.body {
		credits += books.Money(cmp.Compare(roughly(row.Cell(l.at[creditColumn])), 0))
		for _, c := range []column{amountColumn, debitColumn, creditColumn} {
			if n, ok := row.Cell(l.at[c]).Figure(); ok && l.cell(row, c) != "" {
				s.Numbers.Observe(n)
				all = append(all, n)
			}
		}
	}
	if s.Numbers.ObserveAmounts(all); !l.czech {
		s.Numbers.ObserveEnglishStatement()
	}
	if credits < 0 {
		t.creditSign = -1
	}
	t.amounts = newAmounts(s.Numbers)
	t.settleDates(s.DateOrder)
	return t
}

func (t *table) settleDates(order string) {
	t.monthFirst = order == "mdy"
	if order != "" {
		return
	}
	var cells []string
	for _, title := range t.titles {
		cells = append(cells, strings.Fields(title)...)
	}
	for _, row := range t.body {
		cells = append(cells, t.cell(row, dateColumn))
	}
	for _, written := range cells {
		cell := []byte(written)
		if dayFirst, monthFirst := parseDate(cell, false), parseDate(cell, true); dayFirst != monthFirst && min(dayFirst, monthFirst) == 0 {
			t.monthFirst = dayFirst == 0
			return
		}
	}
	t.eitherOrder = !t.czech
}

// accounts returns those of the rows at hand.
func (t *table) accounts() (accounts []chart.Account) {
	seen := map[[2]string]bool{{}: true}
	for _, row := range t.body {
		for _, pair := range [][2]column{{accountColumn, accountNameColumn}, {debitAccountColumn, debitNameColumn}, {creditAccountColumn, creditNameColumn}} {
			if cells := [2]string{t.cell(row, pair[0]), t.cell(row, pair[1])}; !seen[cells] {
				a := t.describe(cells[0], cells[1], t.cell(row, accountTypeColumn))
				seen[cells], accounts = true, append(accounts, a)
			}
		}
	}
	return accounts
}

// start opens the journal that the table is the first of.
func (t *table) start(s Settings, accounts []chart.Account) *Journal {
	j := newJournal("journal", s.Chart)
	isFEC := headingKey(t.header.Cell(t.at[accountColumn]).Text) == "comptenum"
	numbered := slices.ContainsFunc(accounts, func(a chart.Account) bool { return len(a.Code) > 2 })
	switch {
	case s.Chart != nil:
	case isFEC:
		j.Chart = chart.PCG()
	case t.czech && numbered && !slices.ContainsFunc(accounts, isNotCzech):
		j.Chart = chart.Czech()
	default:
		j.Chart = chart.Recognise(accounts)
	}
	if isFEC {
		j.Kind = "FEC"
	}
	if j.Chart == chart.Czech() {
		t.digits = usualLength(accounts)
	}
	j.Unit = number.UnitAmong(t.titles)
	j.Currency = cmp.Or(t.currency, j.Unit.Currency)
	j.from, j.to = rangeIn(t.titles, t.monthFirst)
	j.sinceFounding = slices.ContainsFunc(t.titles, func(title string) bool { return text.Key(title) == "all dates" })
	j.statesOpening = j.sinceFounding
	return j
}

func isNotCzech(a chart.Account) bool {
	return len(a.Code) > 2 && chart.HasPrefix(a.Code, "10", "20", "30", "40")
}

func headOf(code string) int { return len(code) - len(strings.TrimLeft(code, "0123456789")) }

func usualLength(accounts []chart.Account) (usual int) {
	lengths := map[int]int{}
	for _, a := range accounts {
		if strings.HasPrefix(a.Code, "0") {
			return 0
		}
		head := headOf(a.Code)
		if lengths[head]++; lengths[head] > lengths[usual] || lengths[head] == lengths[usual] && head > usual {
			usual = head
		}
	}
	return usual
}

// ReadSheets reads the sheets for which [IsTable] holds, as one journal. One of the others may list its accounts.
func ReadSheets(sheets, others []*sheet.Sheet, s Settings) (*Journal, error) {
	var j *Journal
	var before int32
	var digits int
	listed := listedAccounts(others)
	for _, one := range sheets {
		t := prepare(findLayout(one.Rows), s)
		t.listed = listed
		if t.grouped {
			if len(sheets) > 1 {
				return nil, fault.Refuse(message.New("journal.several_ledgers").SettledBy("sheet"))
			}
			return t.readLedger(one.Name, s)
		}
		if j == nil {
			j = t.start(s, t.accounts())
			digits = t.digits
		} else {
			j.from, j.to = 0, 0
		}
		t.before, t.digits, j.sheets = before, digits, append(j.sheets, sheetStart{one.Name, before})
		r := t.reader(j)
		if err := r.readCells(t.inEntryOrder()); err != nil {
			return nil, err
		}
		if err := r.finish(); err != nil {
			return nil, err
		}
		before += int32(one.Rows[len(one.Rows)-1].Number)
	}
	return j, nil
}

// inEntryOrder brings together the rows of each document, in a table that is sorted by account.
func (t *table) inEntryOrder() []sheet.Row {
	if t.isPaired() || !t.has(documentColumn) && !t.has(entryColumn) {
		return t.body
	}
	type key struct{ date, entry, document string }
	firsts, places := map[key]int{}, map[int]int{}
	for i, row := range t.body {
		k := key{t.cell(row, dateColumn), t.cell(row, entryColumn), t.cell(row, documentColumn)}
		if k.date == "" && i < len(t.body)-2 { // rows lean on those above them
			return t.body
		}
		if _, seen := firsts[k]; !seen || k.entry+k.document == "" {
			firsts[k] = i
		}
		places[row.Number] = firsts[k]
	}
	rows := slices.Clone(t.body)
	slices.SortStableFunc(rows, func(a, b sheet.Row) int { return places[a.Number] - places[b.Number] })
	return rows
}

// Rows are those of a table that is too long to hold.
type Rows interface {
	// Next returns the next row's number and its fields, which last until the next call, or 0 at the end.
	Next() (row int, fields [][]byte, err error)
}

// ReadRows reads a table for whose first rows [IsTable] holds.
func ReadRows(first []sheet.Row, rest Rows, s Settings) (*Journal, error) {
	t := prepare(findLayout(first), s)
	if t.grouped || t.printed {
		return nil, fault.PastLimit(message.New("journal.long_report", message.Number("Limit", SampleRows)))
	}
	j := t.start(s, t.accounts())
	r := t.reader(j)
	if err := r.readCells(t.body); err != nil {
		return nil, err
	}
	for {
		row, fields, err := rest.Next()
		if err == nil && row > 0 {
			err = r.read(int32(row), fields)
		}
		switch {
		case err != nil:
			return nil, err
		case row == 0:
			return j, cmp.Or(r.finish(), j.checkChart(s))
		}
	}
}

// checkChart refuses a long journal whose first rows did not show its chart.
func (j *Journal) checkChart(s Settings) error {
	if s.Chart != nil || j.Chart.IsNumbered() {
		return nil
	}
	accounts := make([]chart.Account, len(j.accounts))
	for i, a := range j.accounts {
		accounts[i] = a.Account
	}
	if chart.Recognise(accounts).IsNumbered() {
		return fault.Refuse(message.New("journal.chart_unclear").SettledBy("chart"))
	}
	return nil
}

// agree holds a column that must be the same in every row to what earlier rows said.
func (j *Journal) agree(c column, value string, at kpi.Origin) error {
	known := &j.Entity
	value = text.Trim(value)
	if c == currencyColumn {
		known, value = &j.Currency, number.UnitOf(value).Or(number.Unit{Currency: strings.ToUpper(value)}).Currency
	}
	if *known == "" || *known == number.Dollar && strings.HasSuffix(value, "D") {
		*known = value
	}
	switch first, second := message.Quoted("First", *known), message.Quoted("Second", value); {
	case value == "" || value == *known || value == number.Dollar && strings.HasSuffix(*known, "D"):
		return nil
	case c == currencyColumn:
		return fault.RefuseAt(at, message.New("journal.currencies", first, second))
	default:
		return fault.RefuseAt(at, message.New("journal.entities", first, second))
	}
}
