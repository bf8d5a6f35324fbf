// Package levers books a change of price, volume, a cost or days of working capital
// through profit, tax and the balance sheet, as assumptions of an evaluator.
//
// Statements give their totals as facts, so no formula leads from sales to profit.
// A lever moves every total above it by the right amount, and cash takes up the rest.
package levers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Kind says how a lever is booked.
type Kind string

// The kinds. Price and Volume are indexes that stand at 1, and are also those levers' keys.
const (
	Price  Kind = "price"
	Volume Kind = "volume"
	Sales  Kind = "sales" // the volume, as an amount
	Cost   Kind = "cost"
	Line   Kind = "line" // one of the firm's own accounts or rows
	Days   Kind = "days"
)

const (
	linePrefix = "line:"
	// indexPrefix reaches price and volume where an indicator of the user's has that key.
	indexPrefix = "lever:"
)

var (
	salesItems = []string{"sales", "sales_products", "sales_goods"}
	costItems  = []string{consumption, goodsResold, costOfSales, "personnel_costs", depreciation, interest, variableCosts, fixedCosts}
	daysItems  = []string{"receivables_days", "inventory_days", "payables_days"}
)

// Lever is something that a manager can change.
type Lever struct {
	Key   string
	Kind  Kind
	Value float64

	indicator *kpi.Indicator // nil for an index and a line
	label     string
}

// Name returns what the lever is called.
func (l Lever) Name(language locale.Language) string {
	switch {
	case l.indicator != nil:
		return l.indicator.NameIn(string(language))
	case l.Kind == Line:
		return l.label
	}
	return language.T("levers." + string(l.Kind))
}

// Unit returns the unit of the lever's value.
func (l Lever) Unit() kpi.Unit {
	switch l.Kind {
	case Price, Volume:
		return kpi.Percent
	case Days:
		return kpi.Days
	}
	return kpi.Money
}

// IsIndicator reports whether the lever's key is an indicator's too.
func (l Lever) IsIndicator() bool { return l.indicator != nil }

// Firm is an entity's figures at one point, after the levers that were pulled so far. It never changes.
type Firm struct {
	ev    *kpi.Evaluator
	at    kpi.Point
	costs []cost
	tax   taxation
}

// At reads a firm from an evaluator. Its lines come from books, the same evaluator before any assumption.
func At(books, ev *kpi.Evaluator, at kpi.Point) (Firm, error) {
	f := Firm{ev: ev, at: at}
	own, err := Firm{ev: books, at: at}.ownLines()
	f.costs, f.tax = f.completed(own), f.taxation()
	return f, err
}

// Evaluator answers questions about the firm as it now stands.
func (f Firm) Evaluator() *kpi.Evaluator { return f.ev }

// In returns the firm within an evaluator that has further assumptions, about other points.
func (f Firm) In(ev *kpi.Evaluator) Firm {
	f.ev = ev
	return f
}

// Levers lists what there is to pull: price, volume, costs, days, and then the firm's own lines, the largest first.
func (f Firm) Levers() (all []Lever) {
	for _, key := range slices.Concat([]string{f.IndexKey(Price), f.IndexKey(Volume)}, costItems, daysItems) {
		if l, err := f.Find(key); err == nil && l.Value > 0 {
			all = append(all, l)
		}
	}
	for _, c := range f.costs {
		isWhole := func(item string) bool { return alike(f.number(item), c.amount()) }
		if c.key != "" && !slices.ContainsFunc(c.items, isWhole) {
			all = append(all, c.lever())
		}
	}
	return all
}

// IndexKey returns the key of the lever of price or of volume.
func (f Firm) IndexKey(kind Kind) string {
	if _, err := f.ev.Model().Indicator(string(kind)); err == nil {
		return indexPrefix + string(kind)
	}
	return string(kind)
}

// KindOf returns the kind of lever that a key names, or "" for any other key.
func KindOf(model *kpi.Model, key string) Kind {
	index := Kind(strings.TrimPrefix(key, indexPrefix))
	switch {
	case strings.HasPrefix(key, linePrefix):
		return Line
	case slices.Contains(salesItems, key):
		return Sales
	case slices.Contains(costItems, key):
		return Cost
	case slices.Contains(daysItems, key):
		return Days
	case index != Price && index != Volume:
		return ""
	}
	if _, err := model.Indicator(key); err == nil {
		return ""
	}
	return index
}

// LackError says that a lever cannot be pulled without a figure, which is absent or has the wrong sign.
type LackError struct{ Key string }

func (e *LackError) Error() string { return "the lever needs " + e.Key }

// Find returns the lever that a key names. A line is also found by its name.
// An error is a [*LackError], or a message for a line that the firm does not have.
func (f Firm) Find(key string) (Lever, error) {
	l := Lever{Key: key, Kind: KindOf(f.ev.Model(), key), Value: 1}
	sells := l.Kind == Volume || l.Kind == Sales
	switch {
	case l.Kind == Line:
		return f.findLine(strings.TrimSpace(strings.TrimPrefix(key, linePrefix)))
	case l.Kind != Cost && f.number("sales") <= 0:
		return l, &LackError{"sales"}
	case sells && !f.value(variableCosts).OK():
		return l, &LackError{variableCosts}
	case l.Kind == Price || l.Kind == Volume:
		return l, nil
	}
	value := f.value(key)
	if l.Kind == "" || !value.OK() || value.Number < 0 || sells && value.Number == 0 {
		return l, &LackError{key}
	}
	l.Value = value.Number
	l.indicator, _ = f.ev.Model().Indicator(key) // it has a value
	return l, nil
}

func (f Firm) findLine(name string) (Lever, error) {
	var named []Lever
	var keys []string
	for _, c := range f.costs {
		switch {
		case c.key == "":
			continue
		case c.key == name:
			return c.lever(), nil
		case strings.EqualFold(c.name, name) || strings.EqualFold(c.key, name):
			named = append(named, c.lever())
		}
		keys = append(keys, linePrefix+c.key)
	}
	switch {
	case len(named) == 1:
		return named[0], nil
	case len(keys) == 0:
		return Lever{}, message.New("levers.no_lines", message.Quoted("Line", name))
	}
	return Lever{}, message.New("levers.unknown_line", message.Quoted("Line", name), message.Text("Keys", strings.Join(keys[:min(len(keys), 5)], ", ")))
}

// value is missing for a key that a model without the catalog lacks.
func (f Firm) value(key string) kpi.Value {
	value, _ := f.ev.Value(f.at, key)
	return value
}

// number is for a figure that counts for nothing where it is absent.
func (f Firm) number(key string) float64 { return numberOf(f.value(key)) }

// first returns the first of the figures that has a value.
func (f Firm) first(keys ...string) (found kpi.Value) {
	for _, key := range keys {
		found = f.value(key)
		if found.OK() {
			break
		}
	}
	return found
}

func (f Firm) compute(source string) kpi.Value {
	x, err := f.ev.Model().Compile(source)
	if err != nil {
		return kpi.Value{}
	}
	values, err := f.ev.Evaluate(f.at.Entity, cmp.Or(f.at.Scenario, kpi.Actual), x, []kpi.Period{f.at.Period})
	if err != nil {
		return kpi.Value{}
	}
	return values[0]
}

func numberOf(v kpi.Value) float64 {
	if v.OK() {
		return v.Number
	}
	return 0
}

// alike reports whether two amounts differ by no more than the dust of floats.
func alike(a, b float64) bool { return max(a-b, b-a) <= 1e-12*max(a, -a, b, -b) }
