package openitems

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// mostAmount keeps sums exact to the cent.
const mostAmount = 1e13

var (
	yesOrNo  = lazy.MustCompile(`(?i)^(?:yes|no|ano|ne|true|false)$`)
	decimals = lazy.MustCompile(`\d[.,]\d\d\D*$`)
)

func isYesOrNo(cell sheet.Cell) bool { return yesOrNo.MatchString(cell.Text) }

// isBlank counts a 0, which the reports in JSON have in any empty cell.
func isBlank(cell string) bool {
	return cell == "" || cell == "0" || number.IsDash(cell) || number.IsPlaceholder(cell)
}

func (h *header) amountColumns() []column {
	all := slices.DeleteFunc(slices.Clone(h.columns[openRole:]), func(c column) bool { return c.at == 0 })
	for _, c := range h.bands {
		all = append(all, c.column)
	}
	return all
}

func (h *header) holdsAmounts(at int) bool {
	return slices.ContainsFunc(h.amountColumns(), func(c column) bool { return c.at == at })
}

func (t *tableReader) observeNumbers() {
	var amounts []number.Number
	columns := t.amountColumns()
	for _, row := range t.body {
		for _, c := range columns {
			if n, ok := c.in(row).Figure(); ok {
				t.settings.Numbers.Observe(n)
				amounts = append(amounts, n)
			}
		}
	}
	t.settings.Numbers.ObserveAmounts(amounts)
	if t.sheet.CommaSeparated {
		t.settings.Numbers.ObserveEnglishStatement()
	}
}

func (t *tableReader) value(row sheet.Row, c column) float64 {
	cell := c.in(row)
	if cell.Text == "" || number.IsDash(cell.Text) || c.role == paidRole && isYesOrNo(cell) {
		return 0
	}
	at := t.sheet.At(row, c.at-1)
	n, isNumber := cell.Figure()
	value, decided := t.settings.Numbers.Value(n)
	switch {
	case cell.Text == sheet.NotCalculated:
		t.refuse(at, message.New("read.not_calculated"))
	case !isNumber || n.Percent || !(math.Abs(value) < mostAmount):
		t.err = cmp.Or(t.err, number.NotANumber(at, cell.Text))
	case !decided:
		t.err = cmp.Or(t.err, number.Undecided(at, n))
	}
	t.hasCents = t.hasCents || value != math.Trunc(value) || decimals.MatchString(cell.Text)
	return value
}

// total is a row's amount where that may be a formula which nothing has calculated. It is 0 then.
func (t *tableReader) total(row sheet.Row) float64 {
	if t.amount().in(row).Text == sheet.NotCalculated {
		return 0
	}
	return t.value(row, t.amount())
}

// open is what a row leaves unpaid.
func (t *tableReader) open(row sheet.Row) (amount float64) {
	if t.amount().role == wholeRole || t.amount().at == 0 {
		for _, c := range t.bands {
			amount += t.value(row, c.column)
		}
	}
	switch {
	case amount != 0:
	case t.amount().role == wholeRole:
		// Some lists print payments with a minus, so it is the invoice that gives the sign.
		whole := t.total(row)
		amount = whole - math.Copysign(t.value(row, t.columns[paidRole]), whole)
	default:
		amount = t.value(row, t.amount())
	}
	return number.Round(amount)
}

// checkBlank refuses a document with no total. Programs do leave the open amount of a paid one empty.
func (t *tableReader) checkBlank(row sheet.Row) {
	switch c := t.amount(); {
	case t.bands != nil || c.in(row).Text != "":
	case c.role == wholeRole:
		t.refuse(t.sheet.At(row, c.at-1), message.New("journal.no_amount"))
	case t.value(row, t.columns[wholeRole]) != t.value(row, t.columns[paidRole]):
		t.blanks++
	}
}

// checkCurrency refuses to add amounts in two currencies.
func (t *tableReader) checkCurrency(row sheet.Row) {
	c := t.amount()
	if whole := t.columns[wholeRole]; whole.currency != "" && c.currency != "" && whole.currency != c.currency {
		t.refuse(t.origin, twoCurrencies(whole.currency, c.currency))
	}
	n, _ := c.in(row).Figure()
	named := n.Currency
	if t.has(currencyRole) && !c.home && c.currency == "" && !t.hasForeign {
		named = strings.ToUpper(t.text(row, currencyRole))
		named = cmp.Or(number.UnitOf(named).Currency, named, t.settings.Currency)
	} else if named == "" && t.currency == nil {
		t.unnamed = t.unnamed || !n.IsZero()
		return
	}
	switch {
	case n.IsZero() && c.at > 0:
	case t.currency == nil && t.unnamed && named != t.settings.Currency && named != number.Dollar:
		t.refuse(t.sheet.At(row, -1), twoCurrencies(t.settings.Currency, named))
	case t.currency == nil:
		t.currency = &named
	case named != *t.currency && (named != "" || t.has(currencyRole)):
		t.refuse(t.sheet.At(row, -1), twoCurrencies(*t.currency, named))
	}
}

func twoCurrencies(first, second string) *message.Message {
	return message.New("dues.read.currencies", message.Quoted("First", first), message.Quoted("Second", second))
}
