package demo

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// books is one entity's journal as it is being written, in the Czech chart of accounts.
type books struct {
	*csv.Writer
	words    phrases
	random   *rand.Rand
	month    kpi.Month
	numbers  map[string]int     // the month's last document of each series
	balances map[string]float64 // debits less credits
	unpaid   map[string][]entry // by account, the oldest first
	// slowPayer pays its invoices from the day slowSince on only after all others.
	slowPayer, slowSince string
}

// entry is a row of the journal. Its day is counted from 1, and 0 is the month's last.
type entry struct {
	day                    int
	date                   string // set by post
	document, text         string
	debit, credit          string
	amount                 float64
	partner, centre, order string
}

func newBooks(w io.Writer, words phrases) *books {
	b := &books{Writer: csv.NewWriter(w), words: words, balances: map[string]float64{}, unpaid: map[string][]entry{}}
	_ = b.Write([]string{"Datum", "Doklad", "Text", "MD", "Název MD", "Dal", "Název Dal", "Částka", "Firma", "Středisko", "Zakázka"}) // Error reports any failure
	return b
}

func (b *books) turnTo(m kpi.Month, random *rand.Rand) {
	b.month, b.random, b.numbers = m, random, map[string]int{}
}

// post books the entry under the next number of its series, which it gives as its document.
func (b *books) post(e entry) {
	if e.amount == 0 {
		return
	}
	if e.amount < 0 {
		e.debit, e.credit, e.amount = e.credit, e.debit, -e.amount
	}
	if e.day == 0 {
		e.day = b.month.End(time.UTC).AddDate(0, 0, -1).Day()
	}
	e.date = fmt.Sprintf("%s-%02d", b.month, e.day)
	b.numbers[e.document]++
	e.document = fmt.Sprintf("%s%02d%02d%03d", e.document, b.month.Year()%100, b.month.OfYear(), b.numbers[e.document])
	_ = b.Write([]string{
		e.date, e.document, b.words.of(e.text), e.debit, b.words.of(accountNames[e.debit]), e.credit, b.words.of(accountNames[e.credit]),
		strconv.FormatFloat(e.amount, 'f', 0, 64), b.words.of(e.partner), b.words.of(e.centre), e.order,
	})
	b.balances[e.debit] += e.amount
	b.balances[e.credit] -= e.amount
	if e.debit == receivables && e.credit != bank {
		b.unpaid[receivables] = append(b.unpaid[receivables], e)
	}
	if e.credit == payables && e.debit != bank {
		b.unpaid[payables] = append(b.unpaid[payables], e)
	}
}

// bring moves an account to a balance, against the bank.
func (b *books) bring(account string, balance float64, text string) {
	b.post(entry{document: "BV", text: text, debit: account, credit: bank, amount: balance - b.balances[account]})
}

// settle pays the oldest invoices until the account is down to the balance.
func (b *books) settle(account string, balance float64) {
	turn := func(e entry) string {
		if e.partner == b.slowPayer && e.date >= b.slowSince {
			return "later " + e.date
		}
		return e.date
	}
	slices.SortStableFunc(b.unpaid[account], func(a, b entry) int { return cmp.Compare(turn(a), turn(b)) })
	for len(b.unpaid[account]) > 0 && math.Abs(b.balances[account]) > balance {
		oldest := &b.unpaid[account][0]
		payment := entry{
			document: "BV", text: b.words.of("Payment of") + " " + oldest.document, debit: bank, credit: account, partner: oldest.partner,
			amount: min(oldest.amount, math.Abs(b.balances[account])-balance),
		}
		if account == payables {
			payment.debit, payment.credit = account, bank
		}
		oldest.amount -= payment.amount
		if oldest.amount == 0 {
			b.unpaid[account] = b.unpaid[account][1:]
		}
		b.post(payment)
	}
}

// divide splits a whole amount by weights, each give or take the share, and leaves nothing over.
func (b *books) divide(amount float64, weights []float64, share float64) []float64 {
	parts, sum := make([]float64, len(weights)), 0.0
	for i, weight := range weights {
		parts[i] = weight * (1 + share*(2*b.random.Float64()-1))
		sum += parts[i]
	}
	left := amount
	for i := range parts {
		parts[i] = math.Round(amount * parts[i] / sum)
		left -= parts[i]
	}
	parts[0] += left
	return parts
}

// invoice books an amount as two invoices, one in each half of the month.
func (b *books) invoice(e entry) {
	for half, amount := range b.divide(e.amount, []float64{1, 1}, 0.2) {
		e.day, e.amount = 2+13*half+b.random.IntN(12), amount
		b.post(e)
	}
}

// open books the balances that the first month starts from.
func (b *books) open(d division, f figures) {
	put := func(account string, amount float64, partner string) {
		b.post(entry{day: 1, document: "PS", text: "Opening balance", debit: account, credit: opening, amount: amount, partner: partner})
	}
	put(plant, f["fixed_assets_gross"], "")
	put(writtenOff, f["fixed_assets"]-f["fixed_assets_gross"], "")
	b.post(entry{day: 1, document: "PS", text: "Opening balance", debit: stock, credit: opening, amount: f["inventory"], centre: d.store})
	put(bank, f["cash"], "")
	for i, amount := range b.divide(f["receivables_short"], customerWeights, 0) {
		put(receivables, amount, d.customer(i))
	}
	put(payables, -f["trade_payables"], purchases[0].supplier)
	put(longLoan, -math.Round(0.7*f["debt"]), "")
	put(shortLoan, math.Round(0.7*f["debt"])-f["debt"], "")
	put(shareCapital, -2*d.monthlySales, "")
	put(retained, b.balances[opening], "")
}

func (b *books) sell(d division, f figures, s story) {
	sale := func(customer string, amount float64, order string) {
		b.invoice(entry{document: "FV", text: d.sells, debit: receivables, credit: d.revenues, amount: amount, partner: customer, centre: "Sales", order: order})
	}
	if s.soldWithin > 0 {
		sale("Pumps division", s.soldWithin, "")
	}
	for i, amount := range b.divide(f["sales"]-s.soldWithin+s.salesLost, customerWeights, 0.05) {
		order := ""
		if i < 4 {
			order = fmt.Sprintf("%c%d-%d", d.key[0]-'a'+'A', b.month.Year(), i+1)
		}
		if i == 1 {
			amount -= s.salesLost
		}
		sale(d.customer(i), amount, order)
	}
}

func (b *books) buy(d division, f figures, s story) {
	weights := make([]float64, len(purchases))
	for i, p := range purchases {
		weights[i] = p.weight
	}
	for i, amount := range b.divide(f["production_consumption"]-s.boughtWithin-s.castings-s.repair, weights, 0.02) {
		p := purchases[i]
		if i == 0 {
			amount += s.castings
		}
		b.invoice(entry{document: "FP", text: accountNames[p.account], debit: p.account, credit: payables, amount: amount, partner: p.supplier, centre: p.centre})
	}
	b.invoice(entry{document: "FP", text: "Valves", debit: components, credit: payables, amount: s.boughtWithin, partner: "Valves division", centre: "Assembly"})
	b.post(entry{day: 14, document: "FP", text: "Overhaul of the test rig", debit: repairs, credit: payables, amount: s.repair, partner: repairer, centre: "Assembly"})
	b.post(entry{document: "ID", text: "Change of stock", debit: stock, credit: bank, amount: f["inventory"] - b.balances[stock], centre: d.store})
}

// close books the month's wages, write-offs and payments, which bring each balance to its figure.
func (b *books) close(f figures) {
	insurance := math.Round(f["personnel_costs"] * 0.253)
	for i, amount := range b.divide(f["personnel_costs"]-insurance, []float64{0.45, 0.35, 0.08, 0.12}, 0.01) {
		b.post(entry{document: "MZ", text: "Wages", debit: wages, credit: staff, amount: amount, centre: []string{"Machining", "Assembly", "Sales", "Office"}[i]})
	}
	b.post(entry{document: "MZ", text: "Insurance", debit: wageInsurance, credit: staff, amount: insurance})
	b.post(entry{document: "ID", text: "Depreciation", debit: depreciation, credit: writtenOff, amount: f["depreciation"]})
	b.post(entry{document: "BV", text: "Interest", debit: interest, credit: bank, amount: f["interest_expense"]})
	b.post(entry{document: "BV", text: "Income tax", debit: incomeTax, credit: bank, amount: f["income_tax"]})
	b.settle(receivables, f["receivables_short"])
	b.settle(payables, f["trade_payables"])
	long := math.Round(0.7 * f["debt"])
	b.bring(plant, f["fixed_assets"]-b.balances[writtenOff], "Machines")
	b.bring(longLoan, -long, "Loan drawn")
	b.bring(shortLoan, long-f["debt"], "Overdraft drawn")
	b.bring(staff, f["trade_payables"]+f["debt"]-long-f["current_liabilities"], "Wages paid")
	b.post(entry{document: "BV", text: "Settled with the head office", debit: retained, credit: bank, amount: b.balances[bank] - f["cash"]})
}

// writeJournal writes the books of a division, from which all its statements come.
func writeJournal(w io.Writer, index int, last kpi.Month, words phrases) error {
	b := newBooks(w, words)
	b.keep(index, last, func() {})
	b.Flush()
	return b.Error()
}

// keep books a division's months, and calls closed after each.
func (b *books) keep(index int, last kpi.Month, closed func()) {
	d := divisions[index]
	b.slowPayer, b.slowSince = d.slowPayer(last)
	for m := firstMonth(last); m <= last; m++ {
		b.turnTo(m, rand.New(rand.NewPCG(uint64(100+index), uint64(last-m))))
		if m == firstMonth(last) {
			before, _ := actuals(index, m-1, last)
			b.open(d, before)
		}
		f, s := actuals(index, m, last)
		valves, _ := actuals(1, m, last)
		switch d.key {
		case "pumps":
			s.boughtWithin = soldWithin(valves)
		case "valves":
			s.soldWithin = soldWithin(valves)
		}
		b.sell(d, f, s)
		b.buy(d, f, s)
		b.close(f)
		closed()
	}
}

// writeEliminations takes the valves that the pumps buy out of the group's sales and costs.
func writeEliminations(w io.Writer, last kpi.Month, words phrases) error {
	b := newBooks(w, words)
	for m := firstMonth(last); m <= last; m++ {
		b.turnTo(m, nil)
		valves, _ := actuals(1, m, last)
		e := entry{day: 1, document: "EL", text: "Sales within the group", amount: soldWithin(valves)}
		e.debit, e.credit, e.partner, e.centre = divisions[1].revenues, within, "Pumps division", "Sales"
		b.post(e)
		e.day, e.debit, e.credit, e.partner, e.centre = 0, within, components, "Valves division", "Assembly"
		b.post(e)
	}
	b.Flush()
	return b.Error()
}
