//go:build linux

package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	journalHeader     = "Datum;Doklad;Text;MD;Dal;Částka;Firma;Středisko\n"
	longJournalMonths = 36
	centres           = 12
)

// finalMonth is [lastMonth].
var finalMonth = kpi.MonthOf(firstYear, 1) + months - 1

// books is a made-up Czech firm's journal. Each month depends on the seed, the firm and itself alone.
type books struct {
	seed               uint64
	firm               int
	perMonth, partners int
}

// business is a kind of posting. A partner keeps to one of its accounts, and to two centres.
type business struct {
	share           int // of a hundred postings
	series, text    string
	debits, credits []string
	partner         string
	hasCentre       bool
	usual           int64 // in hundredths
}

var businesses = []business{
	{35, "FV", "Prodej zboží", []string{"311000"}, []string{"601000", "602000", "604000"}, "Odběratel ", true, 2_000_000},
	{20, "BV", "Úhrada", []string{"221000"}, []string{"311000"}, "Odběratel ", false, 3_300_000},
	{25, "FP", "Nákup", []string{"501000", "502000", "504000", "511000", "518000"}, []string{"321000"}, "Dodavatel ", true, 1_800_000},
	{15, "BV", "Platba", []string{"321000"}, []string{"221000"}, "Dodavatel ", false, 2_800_000},
	{2, "MZ", "Mzdy", []string{"521000"}, []string{"331000"}, "", true, 7_000_000},
	{2, "BV", "Výplata", []string{"331000"}, []string{"221000"}, "", false, 6_500_000},
	{1, "ID", "Odpisy", []string{"551000"}, []string{"082000"}, "", true, 3_000_000},
}

// businessAt spreads the kinds over each hundred postings by their shares.
func businessAt(posting int) *business {
	place := posting * 37 % 100
	for i := range businesses {
		place -= businesses[i].share
		if place < 0 {
			return &businesses[i]
		}
	}
	return &businesses[0]
}

// write writes the header, the opening balances, and so many months up to the last.
func (k books) write(w io.Writer, length int) {
	first := finalMonth + 1 - kpi.Month(length)
	fmt.Fprint(w, journalHeader)
	for _, accounts := range []string{"022000;701000", "221000;701000", "701000;411000", "701000;428000"} {
		fmt.Fprintf(w, "%s;PS1;Počáteční stav;%s;%d,00;;\n", first.Start(time.UTC).Format("02.01.2006"), accounts, 100_000*k.perMonth)
	}
	for month := first; month <= finalMonth; month++ {
		k.writeMonth(w, month)
	}
}

func (k books) writeMonth(w io.Writer, month kpi.Month) {
	random := rand.New(rand.NewPCG(k.seed, uint64(k.firm)<<32|uint64(month)))
	start := month.Start(time.UTC)
	days, rest := start.AddDate(0, 1, -1).Day(), start.Format(".01.2006;")
	var row []byte
	add := func(texts ...string) {
		for _, text := range texts {
			row = append(row, text...)
		}
	}
	twoDigits := func(n int) { row = append(row, byte('0'+n/10), byte('0'+n%10)) }
	for i := range k.perMonth {
		kind, partner := businessAt(i), random.IntN(k.partners/2)
		amount := kind.usual/10 + random.Int64N(kind.usual*18/10)
		row = row[:0]
		twoDigits(1 + i*days/k.perMonth)
		add(rest, kind.series, strconv.Itoa(int(month%100)*1e6+i), ";", kind.text, ";")
		add(kind.debits[partner%len(kind.debits)], ";", kind.credits[partner%len(kind.credits)], ";", strconv.FormatInt(amount/100, 10), ",")
		twoDigits(int(amount % 100))
		add(";")
		if kind.partner != "" {
			add(kind.partner, strconv.Itoa(partner))
		}
		add(";")
		if kind.hasCentre {
			add("S")
			twoDigits((partner + random.IntN(2)) % centres)
		}
		add("\n")
		_, _ = w.Write(row) // the buffer keeps the error
	}
}

// writeLongJournal writes three years with a thousand partners, in at least so many rows.
func writeLongJournal(path string, seed uint64, rows int) error {
	k := books{seed: seed, perMonth: (rows + longJournalMonths - 1) / longJournalMonths, partners: 1000}
	return writeFile(path, func(w io.Writer) { k.write(w, longJournalMonths) })
}

func (b *bench) longJournal(rows int) string {
	path := filepath.Join(b.dir, fmt.Sprintf("journal%d.csv", rows))
	if _, err := os.Stat(path); err != nil {
		b.check(writeLongJournal(path, b.seed, rows))
	}
	return path
}
