package dues

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// A list is stored as a statement of its side's kind: a line for each band, whose parts are the
// partners, whose postings are the documents under their due dates. A last line names the day.
// So it is undone, held, backed up and opened by partner as any other lines are.

// bandNames need no language.
var bandNames = [Bands]string{"≤ 0 d", "1–30 d", "31–60 d", "61–90 d", "> 90 d"}

// Stored returns the list's facts and their lines. Before its month's last day they are figures so far.
func (l List) Stored(entity string, at kpi.Origin) ([]kpi.Fact, kpi.Statement) {
	s := kpi.Statement{Entity: entity, Scenario: kpi.Actual, Period: l.Month(), Kind: kpi.StatementKind(l.Side)}
	items := slices.DeleteFunc(slices.Clone(l.Items), func(item Item) bool { return item.Amount == 0 })
	slices.SortStableFunc(items, func(a, b Item) int {
		return cmp.Or(cmp.Compare(a.Band, b.Band), cmp.Compare(a.Partner, b.Partner), cmp.Compare(math.Abs(b.Amount), math.Abs(a.Amount)))
	})
	var sum Aged
	for band := range Bands {
		s.Lines = append(s.Lines, kpi.Line{Name: bandNames[band], Into: l.Side.sharesOf(band), Origin: at})
		parent := len(s.Lines)
		for ; len(items) > 0 && items[0].Band == band; items = items[1:] {
			item := items[0]
			if item.Partner != s.Lines[len(s.Lines)-1].Partner {
				s.Lines = append(s.Lines, kpi.Line{Name: bandNames[band], Partner: item.Partner, Parent: parent, Origin: item.Origin})
			}
			item.addTo(&s.Lines[len(s.Lines)-1])
			sum.Add(band, item.Amount)
		}
		s.Lines[parent-1].Amount = sum.ByBand()[band]
	}
	s.Lines = append(s.Lines, kpi.Line{Name: l.AsOf.Format(time.DateOnly), Origin: at})
	fact := func(item string, value float64) kpi.Fact {
		return kpi.Fact{Entity: entity, Scenario: kpi.Actual, Item: item, Period: s.Period, Value: value, Origin: at, Provisional: !l.EndsMonth()}
	}
	return []kpi.Fact{fact(l.Side.Open(), sum.Total), fact(l.Side.Overdue(), sum.Overdue), fact(l.Side.Over90(), sum.Over90)}, s
}

// addTo gives a line the item's amount, and its document unless it is a summary's.
func (item Item) addTo(line *kpi.Line) {
	line.Amount = rounded(line.Amount + item.Amount)
	posting := kpi.Posting{Document: item.Document, Amount: item.Amount}
	if !item.Due.IsZero() {
		posting.Date = item.Due.Format(time.DateOnly)
	}
	if posting.Date != "" || posting.Document != "" {
		line.Largest = append(line.Largest, posting)
	}
}

func (s Side) sharesOf(band Band) []kpi.Share {
	shares := []kpi.Share{{Item: s.Open(), Sign: 1}}
	if band != NotDue {
		shares = append(shares, kpi.Share{Item: s.Overdue(), Sign: 1})
	}
	if band == Over90 {
		shares = append(shares, kpi.Share{Item: s.Over90(), Sign: 1})
	}
	return shares
}

// listIn reads back what [List.Stored] wrote.
func listIn(d *kpi.Breakdown) (List, error) {
	l := List{Side: Side(d.Kind)}
	lines, err := d.Lines()
	if err != nil {
		return l, err
	}
	parts, err := d.Parts()
	if err != nil {
		return l, err
	}
	for i, line := range lines {
		if i == int(Bands) {
			l.AsOf, err = time.Parse(time.DateOnly, line.Name)
			break
		}
		for _, part := range parts[i] {
			l.Items, line.Amount = append(l.Items, itemsOf(part, Band(i))...), line.Amount-part.Amount
		}
		l.Items = append(l.Items, itemsOf(line, Band(i))...) // those of no partner
	}
	return l, err
}

// itemsOf returns a line's documents, and what it has beyond them as one more item.
func itemsOf(line kpi.Line, band Band) (items []Item) {
	for _, posting := range line.Largest {
		due, _ := time.Parse(time.DateOnly, posting.Date) // it may have none
		items = append(items, Item{Partner: line.Partner, Document: posting.Document, Due: due, Band: band, Amount: posting.Amount, Origin: line.Origin})
		line.Amount -= posting.Amount
	}
	if math.Abs(line.Amount) >= 0.005 {
		items = append(items, Item{Partner: line.Partner, Band: band, Amount: rounded(line.Amount), Origin: line.Origin})
	}
	return items
}
