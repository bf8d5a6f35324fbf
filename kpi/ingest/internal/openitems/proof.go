package openitems

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// proof holds a report's rows against its own totals.
type proof struct {
	// sums run up to each row.
	sums []sum
	// starts are the places from which a total may count.
	starts []start
	named  map[string]start
	// covered is how many rows, from the first on, some total has proven.
	covered  int
	hasCents bool
	// byBand adds up the columns of a summary.
	byBand [dues.Bands]float64
	// expected is a row with an amount and no date, which must be the total of the rows before or after it.
	expected *sheet.Row
}

// sum has the amounts as they are printed, and with credit notes taken off.
type sum struct{ printed, signed float64 }

type start struct {
	label      string
	row, entry int
}

func (p *proof) before(row int) sum {
	if row == 0 {
		return sum{}
	}
	return p.sums[row-1]
}

func (p *proof) count(printed, signed float64) {
	last := p.before(len(p.sums))
	p.sums = append(p.sums, sum{last.printed + printed, last.signed + signed})
}

func (p *proof) mark(label string, entry int) {
	s := start{label, len(p.sums), entry}
	if p.named == nil {
		p.named = map[string]start{}
	}
	p.named[plain(label)] = s
	if len(p.starts) == 0 || p.starts[len(p.starts)-1].row != s.row {
		p.starts = append(p.starts, s)
	}
}

// agree allows for the rounding of so many printed amounts.
func (p *proof) agree(total, sum float64, terms int) bool {
	step := 1.0
	if p.hasCents {
		step = 0.01
	}
	return math.Abs(total-sum) <= step*(0.01+math.Sqrt(float64(max(terms-1, 0))))
}

func (p *proof) addsUpFrom(row int, total float64) bool {
	from, to := p.before(row), p.before(len(p.sums))
	return p.agree(total, to.printed-from.printed, len(p.sums)-row) || p.agree(total, to.signed-from.signed, len(p.sums)-row)
}

// cover notes that the rows from one on are proven.
func (p *proof) cover(from int) {
	if from <= p.covered {
		p.covered = len(p.sums)
	}
}

// totalOf reports whether a label is a total's, and of what. In a summary, Total Tools may be a partner.
func (t *tableReader) totalOf(label string) (name string, isTotal bool) {
	words := plain(label)
	name = totalLabel.ReplaceAllString(words, "")
	if name == words {
		return "", label == "" && t.isSummary() && len(t.sums) > 0
	}
	_, isNamed := t.named[name]
	return name, !t.isSummary() || isNamed || wholeReport.MatchString(name) || partOfTotal.MatchString(name)
}

// checkTotal refuses a total that is not the sum of the rows since the start, a heading or another total.
func (t *tableReader) checkTotal(row sheet.Row, name string) {
	t.closeGroup()
	defer func() { t.partner = ""; t.mark("", len(t.entries)) }()
	group, isNamed := t.named[name]
	if isNamed && t.isSummary() && !wholeReport.MatchString(name) {
		t.nameAfter(group)
	}
	if len(t.sums) == 0 || slices.ContainsFunc(t.amountColumns(), func(c column) bool { return c.in(row).Text == sheet.NotCalculated }) {
		return
	}
	printed, _ := t.amount().in(row).Figure()
	t.unit.Currency = cmp.Or(t.unit.Currency, printed.Currency) // QuickBooks names it only here
	total := t.open(row)
	if total == 0 || t.amount().in(row).Text == "" && t.bands == nil {
		return
	}
	if !t.proves(total, name, group.row) && !partOfTotal.MatchString(name) || isNamed && name != "" && !t.addsUpFrom(group.row, total) {
		if name == "" {
			group.row = 0
		}
		t.refuse(t.sheet.At(row, -1), otherTotal(total, t.before(len(t.sums)).printed-t.before(group.row).printed))
	}
	if t.isSummary() && t.addsUpFrom(0, total) {
		t.checkBandTotals(row)
	}
}

// checkBandTotals finds an amount that has slipped into another column.
func (t *tableReader) checkBandTotals(row sheet.Row) {
	var totals [dues.Bands]float64
	for _, c := range t.bands {
		band, _ := c.band()
		totals[band] += t.value(row, c.column)
	}
	for band, total := range totals {
		if totals != [dues.Bands]float64{} && !t.agree(total, t.byBand[band], len(t.sums)) {
			t.refuse(t.sheet.At(row, -1), otherTotal(total, t.byBand[band]))
		}
	}
}

func otherTotal(total, sum float64) *message.Message {
	return message.New("dues.read.total", message.Number("Total", total), message.Number("Sum", math.Round(sum*100)/100))
}

// proves looks for the rows of which the amount is the total. A bare "Total" must leave no row before them unproven.
func (t *tableReader) proves(total float64, name string, likeliest int) bool {
	const furthest = 1000 // groups, which bounds the search
	rows := []int{0, likeliest}
	for _, s := range slices.Backward(t.starts[max(len(t.starts)-furthest, 0):]) {
		rows = append(rows, s.row)
	}
	for _, from := range rows {
		if (name != "" || from <= t.covered) && t.addsUpFrom(from, total) {
			t.cover(from)
			return true
		}
	}
	return false
}

// nameAfter puts a customer's name before those of its jobs or branches, as QuickBooks does in a detail.
func (t *tableReader) nameAfter(group start) {
	for i := group.entry; i < len(t.entries); i++ {
		if e := &t.entries[i]; e.Partner != group.label {
			e.Partner = group.label + ":" + e.Partner
		}
	}
}

// expect takes an amount with neither a date nor the word "total".
func (t *tableReader) expect(row sheet.Row) {
	if total := t.open(row); total != 0 && (len(t.sums) == 0 || t.label(row) != "" && len(t.sums) == t.covered || !t.proves(total, "", 0)) {
		t.expected = &row
	}
}

// closeGroup refuses such an amount if the rows under it do not add up to it either: it is an item that cannot be aged.
func (t *tableReader) closeGroup() {
	if t.expected == nil {
		return
	}
	row, from := *t.expected, t.starts[len(t.starts)-1].row
	t.expected = nil
	if t.addsUpFrom(from, t.open(row)) {
		t.cover(from)
	} else {
		t.refuse(t.sheet.At(row, -1), message.New("dues.read.no_due"))
	}
}
