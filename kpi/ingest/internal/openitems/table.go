package openitems

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// tableReader reads a sheet: a detail, which has a row for each document, or a summary, which has one for each partner.
type tableReader struct {
	draft
	*header
	proof
	sheet      *sheet.Sheet
	body       []sheet.Row
	monthFirst bool
	// What the headings among the rows have said of those that follow.
	partner     string
	section     *span
	sectionSide dues.Side
	// currency is that of the first item, where rows name theirs.
	currency *string
	unnamed  bool // an item before it named none
	blanks   int
	others   int
	err      error
}

// ReadSheet reads a sheet for which [IsList] holds.
func ReadSheet(s *sheet.Sheet, settings Settings) (*File, error) {
	h := findHeader(s.Name, s.Rows, settings.Currency)
	if h == nil {
		return nil, fault.RefuseAt(kpi.Origin{Part: s.Name}, message.New("dues.read.no_header"))
	}
	t := &tableReader{header: h, sheet: s, body: s.Rows[h.row+1:]}
	t.draft = draft{settings: settings, side: h.statedSide(), unit: h.statedUnit(), origin: kpi.Origin{Part: s.Name}}
	t.monthFirst, t.err = t.orderOfDates()
	t.asOf = journal.Day(h.dayText(), t.monthFirst)
	if t.asOf.IsZero() && settings.AsOf.IsZero() && !h.has(paidOnRole) {
		t.asOf = t.impliedDay(t.monthFirst)
	}
	t.checkBands()
	t.observeNumbers()
	for _, row := range t.body {
		if t.err == nil {
			t.readRow(row)
		}
	}
	t.closeGroup()
	if t.err != nil {
		return nil, t.err
	}
	t.proven = t.covered > 0 && t.covered == len(t.sums)
	t.signs()
	t.remark()
	return t.finish()
}

func (t *tableReader) refuse(at kpi.Origin, cause *message.Message) {
	if t.err == nil {
		t.err = fault.RefuseAt(at, cause)
	}
}

func (t *tableReader) isSummary() bool { return t.bands != nil && !t.has(dueRole) }

// checkBands refuses a summary whose columns cannot be told in the five bands.
func (t *tableReader) checkBands() {
	if !t.isSummary() {
		return
	}
	heading, next := t.sheet.Rows[t.row], -endless
	if t.isTitled(byIssue) {
		t.refuse(t.origin, message.New("dues.read.by_issue"))
	}
	for _, c := range slices.SortedFunc(slices.Values(t.bands), func(a, b bandColumn) int { return cmp.Compare(a.from, b.from) }) {
		if _, fits := c.band(); !fits || c.from != next && c.to != 0 {
			t.refuse(t.sheet.At(heading, c.at-1), message.New("dues.read.other_bands", message.Quoted("Heading", c.heading)))
		}
		next = c.to + 1
	}
}

func (t *tableReader) remark() {
	if t.currency != nil {
		t.unit.Currency = cmp.Or(*t.currency, t.unit.Currency)
	}
	if t.isSummary() && slices.ContainsFunc(t.bands, func(c bandColumn) bool { return c.months }) {
		t.warn(message.New("dues.read.months"))
	}
	if t.bands == nil && t.amount().role == wholeRole && !t.has(paidRole) && !t.has(paidOnRole) && !t.has(statusRole) && !t.isTitled(openTitle) {
		t.warn(message.New("dues.read.all_open", message.Quoted("Heading", t.amount().heading)))
	}
	t.warnOf("dues.read.others", t.others)
	t.warnOf("dues.read.blank", t.blanks)
}

// label returns a row's first text that is no amount. A name may be a number.
func (t *tableReader) label(row sheet.Row) string {
	for i, cell := range row.Cells {
		if text.Letters(cell.Text) > 0 && !cell.Exact || cell.Text != "" && cell.Text != "0" && !t.holdsAmounts(i+1) {
			return cell.Text
		}
	}
	return ""
}

func (t *tableReader) text(row sheet.Row, r role) string {
	if cell := t.columns[r].in(row).Text; !isBlank(cell) {
		return strings.Join(strings.Fields(cell), " ")
	}
	return ""
}

func (t *tableReader) readRow(row sheet.Row) {
	label, heading := t.label(row), t.sheet.Rows[t.row]
	if row.Line() == heading.Line() { // on a new page, the columns may stand elsewhere
		again := headerIn(row, t.settings.Currency)
		t.columns, t.bands = again.columns, again.bands
		return
	}
	if shareLabel.MatchString(text.Fold(label)) && t.day(row, dueRole).IsZero() {
		return
	}
	if t.sheet.Separated && len(row.Cells) > heading.Width {
		t.refuse(t.sheet.At(row, -1), message.New("journal.too_wide"))
	}
	dated := !t.day(row, dueRole).IsZero() || !t.day(row, issuedRole).IsZero()
	hasAmounts := slices.ContainsFunc(t.amountColumns(), func(c column) bool { return c.in(row).Text != "" })
	name, isTotal := t.totalOf(label)
	switch {
	case isTotal && !dated:
		t.checkTotal(row, name)
	case !hasAmounts && dated && t.text(row, partnerRole)+t.text(row, documentRole) != "" && !t.isSummary():
		t.refuse(t.sheet.At(row, -1), message.New("journal.no_amount"))
	case !hasAmounts:
		t.openGroup(row, label)
	case t.isSummary():
		t.addPartner(row, label)
	case dated || t.isDocument(row, label):
		t.addDocument(row)
	default:
		t.openGroup(row, label)
		t.expect(row)
	}
}

// isDocument tells an item with no date, such as a payment on account, from a heading that has its group's total.
func (t *tableReader) isDocument(row sheet.Row, label string) bool {
	beside := func(r role) bool { return t.text(row, r) != "" && t.text(row, r) != label }
	return beside(documentRole) || beside(dueRole) || beside(partnerRole) || t.text(row, partnerRole) != "" && t.open(row) < 0
}

// openGroup takes a row that heads those after it: a band, a side or a partner.
func (t *tableReader) openGroup(row sheet.Row, label string) {
	t.closeGroup()
	t.mark(label, len(t.entries))
	section, isSection := spanOf(label)
	switch side := sideOfRow(label); {
	case isSection:
		t.section = &section
	case side != "":
		t.sectionSide = side
	case label != "" && t.day(row, dueRole).IsZero():
		t.partner = label
	}
}

func (t *tableReader) newEntry(row sheet.Row) entry {
	e := entry{entity: t.text(row, entityRole), asOf: t.day(row, asOfRole)}
	e.Origin, e.Document = t.sheet.At(row, -1), t.text(row, documentRole)
	e.side = cmp.Or(sideOfAccount(t.text(row, accountRole)), sideOfRow(t.text(row, typeRole)), t.sectionSide)
	for _, r := range []role{dueRole, issuedRole, paidOnRole, asOfRole} {
		if cell := t.text(row, r); cell != "" && t.day(row, r).IsZero() {
			t.err = cmp.Or(t.err, notADate(t.sheet.At(row, t.columns[r].at-1), cell))
		}
	}
	t.checkCurrency(row)
	return e
}

func (t *tableReader) addPartner(row sheet.Row, label string) {
	t.mark(label, len(t.entries))
	e, sum := t.newEntry(row), 0.0
	e.Partner, e.banded = cmp.Or(t.text(row, partnerRole), label), true
	for _, c := range t.bands {
		e.Band, _ = c.band()
		e.Amount = t.value(row, c.column)
		t.entries, sum = append(t.entries, e), sum+e.Amount
		t.byBand[e.Band] += e.Amount
	}
	// A workbook that was never calculated has totals of 0.
	if total := t.total(row); total != 0 && !t.agree(total, sum, len(t.bands)) {
		t.refuse(t.sheet.At(row, t.amount().at-1), message.New("dues.read.row_total", message.Number("Total", total), message.Number("Sum", math.Round(sum*100)/100)))
	}
	t.count(sum, sum)
}

func (t *tableReader) addDocument(row sheet.Row) {
	e := t.newEntry(row)
	e.Partner, e.Due, e.issued, e.paidOn = cmp.Or(t.text(row, partnerRole), t.partner), t.day(row, dueRole), t.day(row, issuedRole), t.day(row, paidOnRole)
	e.Amount, e.credit = t.open(row), creditType.MatchString(plain(t.text(row, typeRole)))
	e.whole = cmp.Or(t.value(row, t.columns[wholeRole]), e.Amount)
	if e.credit && e.Amount > 0 {
		t.count(e.Amount, -e.Amount)
	} else {
		t.count(e.Amount, e.Amount)
	}
	t.takeBand(row, &e)
	t.takeStatus(row, &e)
	t.checkBlank(row)
	if account := t.text(row, accountRole); e.side == "" && (strings.HasPrefix(account, "314") || strings.HasPrefix(account, "324")) {
		t.others++
		return
	}
	t.entries = append(t.entries, e)
}

// takeBand notes the band in which the report has a document.
func (t *tableReader) takeBand(row sheet.Row, e *entry) {
	if t.section != nil {
		e.Band, e.banded = t.section.band()
	}
	for _, c := range t.bands {
		if t.value(row, c.column) != 0 {
			e.Band, e.banded = c.band()
		}
	}
	if t.has(dueRole) || e.banded && !t.isTitled(byIssue) {
		return
	}
	late := t.columns[daysRole]
	if t.section != nil {
		late = cmp.Or(late, t.columns[ageRole])
	}
	count, _, _ := strings.Cut(late.in(row).Text, " ") // 52 Days
	days, err := strconv.Atoi(count)
	if err != nil || t.isTitled(byIssue) {
		t.refuse(e.Origin, message.New("dues.read.no_due"))
	}
	e.Band, e.banded = dues.BandOf(days), true
}

// takeStatus closes a document that a list of all invoices shows as paid or void.
func (t *tableReader) takeStatus(row sheet.Row, e *entry) {
	status := plain(t.text(row, statusRole))
	paid := t.columns[paidRole].in(row)
	if isYesOrNo(paid) {
		status = cmp.Or(status, plain(paid.Text))
	}
	saysAmount := t.amount().role != wholeRole || t.bands != nil || !isYesOrNo(paid) && !isBlank(paid.Text)
	switch {
	case voidStatus.MatchString(status):
		e.Amount, e.whole = 0, 0
	case saysAmount:
	case partStatus.MatchString(status):
		t.refuse(e.Origin, message.New("dues.read.part_paid"))
	case paidStatus.MatchString(status) || !e.paidOn.IsZero():
		e.Amount = 0
	}
}

// signs makes debts positive and credit notes negative, where the list prints them otherwise.
func (t *tableReader) signs() {
	votes, sum := 0, 0.0
	for _, e := range t.entries {
		if cmp.Or(e.side, t.side, t.settings.Side) == dues.Payables && !e.credit {
			votes, sum = votes+cmp.Compare(e.Amount, 0), sum+e.Amount
		}
	}
	turned, credits := sum < 0 && votes < -1, 0
	if turned {
		t.warn(message.New("dues.read.turned"))
	}
	for i := range t.entries {
		e := &t.entries[i]
		if turned && cmp.Or(e.side, t.side, t.settings.Side) == dues.Payables {
			e.Amount, e.whole = -e.Amount, -e.whole
		}
		if e.credit && e.Amount > 0 {
			credits++
		}
		if e.credit {
			e.Amount, e.whole = -math.Abs(e.Amount), -math.Abs(e.whole)
		}
	}
	t.warnOf("dues.read.credits", credits)
}
