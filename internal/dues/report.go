package dues

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// Report is one side's open items by age and by partner, held against the balance sheet.
type Report struct {
	Entity   string `json:"entity"`
	Side     Side   `json:"side"`
	Currency string `json:"currency,omitempty"`
	// AsOf is the list's day, and in a group the latest of its children's. It is empty if there is no list.
	AsOf string `json:"as_of"`
	// EndsMonth is false if some list is of another day than the balance sheet.
	EndsMonth bool `json:"ends_month"`
	Sum       Aged `json:"sum"`
	// Credits are the credit notes and overpayments, by which the sums are already lower.
	Credits float64 `json:"credits"`
	// Booked is the item BookedItem of the balance sheet at the month's end, and Difference is that less the total.
	Booked     kpi.Value `json:"balance_sheet"`
	BookedItem string    `json:"balance_sheet_item,omitempty"`
	Difference kpi.Value `json:"difference"`
	// Partners has the most overdue first.
	Partners []Partner `json:"partners"`
	// LeftOut names the children of a group that have a balance, and no list or no exchange rate for the month.
	LeftOut []string `json:"left_out,omitempty"`
	// Partial is set where a member is hidden from the reader. There is no Difference then.
	Partial bool `json:"partial,omitempty"`

	Month kpi.Period `json:"-"`
	// Months are all that have a list, in order.
	Months []kpi.Month `json:"-"`
}

// Partner is what one customer owes, or one supplier is owed. Items that name nobody have no name.
type Partner struct {
	Name string `json:"name"`
	Aged
	// DaysLate is that of its oldest debt, and 0 if none is late or the report gave no due dates.
	DaysLate  int        `json:"days_late"`
	Documents []Document `json:"documents,omitempty"`
}

// Document is one open item.
type Document struct {
	Entity   string  `json:"entity"`
	Number   string  `json:"number"`
	Due      string  `json:"due,omitempty"`
	DaysLate int     `json:"days_late"`
	Band     string  `json:"band"`
	Amount   float64 `json:"amount"`
}

// Day returns AsOf as a time.
func (r Report) Day() time.Time {
	day, _ := time.Parse(time.DateOnly, r.AsOf) // zero if there is no list
	return day
}

// Agrees reports whether the list comes to the balance sheet's figure, to a whole unit.
func (r Report) Agrees() bool { return r.Difference.OK() && math.Abs(r.Difference.Number) < 1 }

// Age reports the latest list up to a month, or the latest of all for month 0. A group that has no
// list of its own joins those of its children, as far as the evaluator's reader sees them.
func Age(ev *kpi.Evaluator, entity *kpi.Entity, side Side, upTo kpi.Month) (Report, error) {
	r := Report{Entity: entity.Key, Side: side, Currency: entity.Currency, Partners: []Partner{}}
	root, err := keeperOf(ev, entity, side)
	if err != nil {
		return r, err
	}
	r.Months = root.months()
	for _, month := range r.Months {
		if upTo == 0 || month <= upTo {
			r.Month = kpi.Period{First: month, Last: month}
		}
	}
	if r.Month.IsZero() {
		return r, nil
	}
	r.EndsMonth = true
	t := tally{Report: &r, ev: ev, places: map[string]int{}}
	if err := t.addKeeper(root, 1); err != nil {
		return r, err
	}
	slices.SortStableFunc(r.Partners, func(a, b Partner) int {
		return cmp.Or(cmp.Compare(b.Overdue, a.Overdue), cmp.Compare(b.Total, a.Total), cmp.Compare(a.Name, b.Name))
	})
	for _, p := range r.Partners {
		slices.SortStableFunc(p.Documents, func(a, b Document) int { return cmp.Compare(a.Due, b.Due) })
	}
	r.BookedItem, r.Booked = t.booked(entity)
	if r.Booked.OK() && !r.Partial {
		r.Difference = kpi.ValueOf(rounded(r.Booked.Number - r.Sum.Total))
	}
	return r, nil
}

// keeper is an entity with its lists in force, and the children that it consolidates.
type keeper struct {
	*kpi.Entity
	lists    map[kpi.Month]*kpi.Breakdown
	children []keeper
	hidden   []keeper // of which nothing is read
}

func keeperOf(ev *kpi.Evaluator, entity *kpi.Entity, side Side) (keeper, error) {
	k := keeper{Entity: entity, lists: map[kpi.Month]*kpi.Breakdown{}}
	standing, err := ev.Book(entity.Key).Standing()
	if err != nil {
		return k, err
	}
	for _, d := range standing {
		if Side(d.Kind) == side && d.Scenario == kpi.Actual {
			k.lists[d.Period.Last] = d
		}
	}
	for _, child := range ev.Model().Children(entity.Key) {
		switch {
		case !entity.Consolidate || child.Peer:
		case !ev.Sees(child.Key):
			k.hidden = append(k.hidden, keeper{Entity: child})
		default:
			below, err := keeperOf(ev, child, side)
			if err != nil {
				return k, err
			}
			k.children = append(k.children, below)
		}
	}
	return k, nil
}

func (k keeper) months() []kpi.Month {
	months := slices.Collect(maps.Keys(k.lists))
	for _, child := range k.children {
		months = append(months, slices.DeleteFunc(child.months(), func(m kpi.Month) bool { return !child.belongsIn(m) })...)
	}
	slices.Sort(months)
	return slices.Compact(months)
}

func (k keeper) belongsIn(month kpi.Month) bool {
	return !k.Membership(kpi.Period{First: month, Last: month}).IsZero()
}

// tally fills a report.
type tally struct {
	*Report
	ev     *kpi.Evaluator
	places map[string]int // of the partners, by name
}

func (t tally) value(entity *kpi.Entity, key string) kpi.Value {
	value, _ := t.ev.Value(kpi.Point{Entity: entity.Key, Scenario: kpi.Actual, Period: t.Month}, key) // missing if unknown
	return value
}

func (t tally) booked(entity *kpi.Entity) (key string, value kpi.Value) {
	for _, key := range t.Side.booked() {
		if value := t.value(entity, key); value.OK() {
			return key, value
		}
	}
	return "", kpi.Value{}
}

// addKeeper counts one of the keeper's currency as rate of the report's.
func (t tally) addKeeper(k keeper, rate float64) error {
	if d := k.lists[t.Month.Last]; d != nil {
		list, err := listIn(d)
		t.addList(k.Key, list, rate)
		return err
	}
	t.Partial = t.Partial || slices.ContainsFunc(k.hidden, func(child keeper) bool { return child.belongsIn(t.Month.Last) })
	for _, child := range k.children {
		if !child.belongsIn(t.Month.Last) {
			continue
		}
		exchange := kpi.ValueOf(1)
		if t.ev.Model().TranslatesInto(child.Key) != "" {
			exchange = t.value(child.Entity, "fx_closing")
		}
		listed := slices.Contains(child.months(), t.Month.Last)
		if listed && exchange.OK() {
			if err := t.addKeeper(child, rate*exchange.Number); err != nil {
				return err
			}
		} else if _, booked := t.booked(child.Entity); listed || booked.Number != 0 || len(child.months()) > 0 {
			t.LeftOut = append(t.LeftOut, child.Title())
		}
	}
	return nil
}

func (t tally) addList(entity string, list List, rate float64) {
	t.AsOf, t.EndsMonth = max(t.AsOf, list.AsOf.Format(time.DateOnly)), t.EndsMonth && list.EndsMonth()
	for _, item := range list.Items {
		if _, known := t.places[item.Partner]; !known {
			t.places[item.Partner], t.Partners = len(t.Partners), append(t.Partners, Partner{Name: item.Partner})
		}
		p, amount := &t.Partners[t.places[item.Partner]], rounded(item.Amount*rate)
		p.Add(item.Band, amount)
		t.Sum.Add(item.Band, amount)
		t.Credits = rounded(t.Credits + min(amount, 0))
		d := Document{Entity: entity, Number: item.Document, Band: item.Band.Key(), Amount: amount}
		if !item.Due.IsZero() {
			d.Due, d.DaysLate = item.Due.Format(time.DateOnly), max(DaysBetween(item.Due, list.AsOf), 0)
		}
		if amount > 0 {
			p.DaysLate = max(p.DaysLate, d.DaysLate)
		}
		if d.Number != "" || d.Due != "" {
			p.Documents = append(p.Documents, d)
		}
	}
}
