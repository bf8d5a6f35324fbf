// Package dues ages unpaid invoices, keeps them as the lines of their facts, and prices the ways to be paid sooner.
package dues

import (
	"math"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// Side says who owes: the customers, or the entity.
type Side string

// The sides.
const (
	Receivables Side = "receivables"
	Payables    Side = "payables"
)

// Sides lists both.
func Sides() []Side { return []Side{Receivables, Payables} }

// Open is the key of the item that holds a list's total. The balance sheet's items are never written from a list.
func (s Side) Open() string { return "open_" + string(s) }

// Overdue is the key of the item that holds what is past due.
func (s Side) Overdue() string { return string(s) + "_overdue" }

// Over90 is the key of the item that holds the oldest band.
func (s Side) Over90() string { return string(s) + "_over_90_days" }

// booked lists the balance sheet's items that a list is held against, the narrowest first.
func (s Side) booked() []string {
	if s == Payables {
		return []string{"trade_payables", "current_liabilities"}
	}
	return []string{"trade_receivables", "receivables_short", "receivables"}
}

// IsList reports whether a breakdown holds open items, and not a statement.
func IsList(d *kpi.Breakdown) bool { return Side(d.Kind) == Receivables || Side(d.Kind) == Payables }

// Band is a range of days past due.
type Band int

// The bands, and how many there are.
const (
	NotDue Band = iota
	To30
	To60
	To90
	Over90
	Bands
)

// BandOf returns the band of something so many days past due. On its due date an invoice is not yet late.
func BandOf(days int) Band { return Band(min((max(days, 0)+29)/30, int(Over90))) }

// Key names the band in JSON, in CSV and in messages.
func (b Band) Key() string {
	return [Bands]string{"not_due", "days_1_30", "days_31_60", "days_61_90", "over_90"}[b]
}

// Item is what is unpaid of one document, or of one partner in one band. A credit is negative.
type Item struct {
	Partner, Document string
	// Due is zero where a report gives only the band.
	Due    time.Time
	Band   Band
	Amount float64
	Origin kpi.Origin
}

// List is one side of an entity's open items at the end of a day.
type List struct {
	Side  Side
	AsOf  time.Time
	Items []Item
}

// Month is the period to which the list's figures belong.
func (l List) Month() kpi.Period {
	month := kpi.MonthOf(l.AsOf.Year(), l.AsOf.Month())
	return kpi.Period{First: month, Last: month}
}

// EndsMonth reports whether the list is of a month's last day.
func (l List) EndsMonth() bool { return l.AsOf.AddDate(0, 0, 1).Day() == 1 }

// DaysBetween counts the days from one midnight in UTC to another.
func DaysBetween(from, to time.Time) int { return int((to.Unix() - from.Unix()) / (24 * 60 * 60)) }

// Aged is amounts by band.
type Aged struct {
	NotDue  float64 `json:"not_due"`
	To30    float64 `json:"days_1_30"`
	To60    float64 `json:"days_31_60"`
	To90    float64 `json:"days_61_90"`
	Over90  float64 `json:"over_90"`
	Overdue float64 `json:"overdue"`
	Total   float64 `json:"total"`
}

// ByBand returns the amounts in the order of the bands.
func (a Aged) ByBand() [Bands]float64 {
	return [Bands]float64{a.NotDue, a.To30, a.To60, a.To90, a.Over90}
}

// Columns returns the bands, what is overdue and the total.
func (a Aged) Columns() []float64 {
	bands := a.ByBand()
	return append(bands[:], a.Overdue, a.Total)
}

// Add counts an amount in a band and in the totals.
func (a *Aged) Add(band Band, amount float64) {
	sums := []*float64{&a.Total, [Bands]*float64{&a.NotDue, &a.To30, &a.To60, &a.To90, &a.Over90}[band]}
	if band != NotDue {
		sums = append(sums, &a.Overdue)
	}
	for _, sum := range sums {
		*sum = rounded(*sum + amount)
	}
}

// rounded drops the binary noise of adding decimals. No currency has more than four.
func rounded(amount float64) float64 { return math.Round(amount*1e4)/1e4 + 0 }
