package service

import (
	"cmp"
	"io"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/safecsv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Dues is one side's open items, with what a reader must know of them.
type Dues struct {
	dues.Report
	// Notes tell how the list stands to the balance sheet, and what it leaves out.
	Notes []string `json:"notes"`
}

// Dues ages the latest list up to the end of the inquiry's period, or the latest of all if it has none.
func (q Inquiry) Dues(side dues.Side, l locale.Language) (Dues, error) {
	r, err := dues.Age(q.Evaluator, q.Entity, side, q.At.Period.Last)
	if err != nil {
		return Dues{}, err
	}
	if r.AsOf == "" {
		return Dues{r, []string{l.T("dues.none." + string(side))}}, nil
	}
	money := l.Format(string(kpi.Money), r.Currency).Exact
	var notes []string
	switch difference := r.Difference.Number; {
	case r.Partial:
		notes = append(notes, l.T("dues.partial"))
	case !r.Difference.OK():
		notes = append(notes, l.T("dues.no_balance"))
	case r.Agrees():
		notes = append(notes, l.T("dues.agrees"))
	case difference > 0:
		notes = append(notes, l.T("dues.more_booked", "Amount", money(difference)))
	default:
		notes = append(notes, l.T("dues.less_booked", "Amount", money(-difference)))
	}
	if item, err := q.Evaluator.Model().Indicator(r.BookedItem); err == nil && r.Difference.OK() && !r.Agrees() && !strings.HasPrefix(item.Key, "trade_") {
		notes = append(notes, l.T("dues.wider", "Name", item.NameIn(string(l))))
	}
	if !r.EndsMonth {
		notes = append(notes, l.T("dues.other_day"))
	}
	if r.LeftOut != nil {
		notes = append(notes, l.T("dues.left_out", "Names", strings.Join(r.LeftOut, ", ")))
	}
	if r.Credits != 0 {
		notes = append(notes, l.T("dues.credits", "Amount", money(-r.Credits)))
	}
	return Dues{r, notes}, nil
}

// DebtorName is a partner's name, or the words for items that name nobody.
func DebtorName(p dues.Partner, l locale.Language) string { return cmp.Or(p.Name, l.T("dues.nobody")) }

// WriteDues writes the partners as CSV for programs, with no total.
func WriteDues(w io.Writer, found Dues) error {
	rows := [][]safecsv.Cell{safecsv.Texts("as_of", "partner")}
	for band := range dues.Bands {
		rows[0] = append(rows[0], safecsv.Text(band.Key()))
	}
	rows[0] = append(rows[0], safecsv.Texts("overdue", "total")...)
	for _, p := range found.Partners {
		row := safecsv.Texts(found.AsOf, p.Name)
		for _, amount := range p.Columns() {
			row = append(row, safecsv.Number(kpi.ValueOf(amount)))
		}
		rows = append(rows, row)
	}
	return writePlainCSV(w, rows)
}
