package demo

import (
	"encoding/csv"
	"io"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// listedMonths is how many of the last months have a list of open items: enough to compare with a year ago.
const listedMonths = 13

// daysToPay are the terms of the invoices on each account.
var daysToPay = map[string]int{receivables: 45, payables: 30}

// slowPayer is the customer who has stopped paying a division in trouble, and the first day whose invoices it holds back.
func (d division) slowPayer(last kpi.Month) (name, since string) {
	if d.trouble < 1 {
		return "", ""
	}
	return d.customer(2), (last - 5).String() + "-01"
}

// writeOpenItems writes what a division's journal leaves unpaid at the end of each month.
func writeOpenItems(w io.Writer, index int, last kpi.Month, words phrases) error {
	list := csv.NewWriter(w)
	_ = list.Write([]string{"Stav k", "Účet", "Doklad", "Firma", "Datum", "Splatnost", "Zbývá uhradit"}) // Error reports any failure
	b := newBooks(io.Discard, nil)
	b.keep(index, last, func() {
		if b.month <= last-listedMonths {
			return
		}
		asOf := b.month.End(time.UTC).AddDate(0, 0, -1).Format(time.DateOnly)
		for _, account := range []string{receivables, payables} {
			for _, e := range b.unpaid[account] {
				due := e.dueIn(daysToPay[account])
				_ = list.Write([]string{asOf, account, e.document, words.of(e.partner), e.date, due, strconv.FormatFloat(e.amount, 'f', 0, 64)})
			}
		}
	})
	list.Flush()
	return list.Error()
}

func (e entry) dueIn(days int) string {
	issued, _ := time.Parse(time.DateOnly, e.date) // post has written it
	return issued.AddDate(0, 0, days).Format(time.DateOnly)
}
