package levers

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// entry is one lever's change, before it is carried into the totals.
type entry struct {
	Firm
	moved                            map[string]float64 // by item
	receivables, inventory, payables float64
}

// Pull returns the firm with the lever at the value.
func (f Firm) Pull(l Lever, value float64) (Firm, error) {
	if value < 0 {
		return f, message.New("levers.below_zero", message.Quoted("Key", l.Key))
	}
	f.costs = slices.Clone(f.costs)
	e := entry{Firm: f, moved: map[string]float64{}}
	change := value - l.Value
	switch l.Kind {
	case Price:
		e.reprice(l.Key, change/l.Value)
	case Volume, Sales:
		e.sell(l.Key, change/l.Value)
	case Days:
		if !e.hold(l, change) {
			return f, message.New("levers.balance_below_zero", message.Quoted("Key", l.Key))
		}
	default:
		e.spend(l, change)
	}
	return e.post()
}

// AtAPrice returns a lever of sales that no cost follows.
func (l Lever) AtAPrice() Lever {
	l.Kind = Price
	return l
}

// reprice moves sales, or the part of them that the key names, and returns the share by which the whole moves.
func (e *entry) reprice(key string, share float64) (ofWhole float64) {
	moving := salesItems
	if slices.Contains(salesItems[1:], key) {
		moving = []string{key}
	}
	for _, item := range moving {
		e.moved[item] = share * e.number(item)
	}
	e.moved["sales"] = e.moved[moving[0]]
	ofWhole = e.moved["sales"] / e.number("sales")
	e.receivables = ofWhole * e.arisen(e.number("customer_receivables"))
	return ofWhole
}

// arisen is the part of a balance that this period's sales can have made: a month does not undo sixty days of receivables.
func (e *entry) arisen(balance float64) float64 { return max(0, min(balance, e.number("sales"))) }

func (e *entry) sell(key string, share float64) {
	ofWhole := e.reprice(key, share)
	trades := e.number(goodsResold) > 0 && e.number("sales_goods") > 0 && e.number("sales_products") > 0
	for i, c := range e.costs {
		by := ofWhole
		switch {
		case trades && c.isIn(goodsResold):
			by = e.moved["sales_goods"] / e.number("sales_goods")
		case trades && key != "sales_goods":
			by = share
		case trades:
			by = 0
		}
		e.charge(i, 0, by*c.variable)
	}
	if e.byNature() { // the same costs, seen by their function
		e.moved[costOfSales] = ofWhole * numberOf(e.compute("variable("+costOfSales+")"))
	}
	e.moved["units_sold"] = ofWhole * e.number("units_sold")
	e.inventory, e.payables = ofWhole*e.arisen(e.number("inventory")), ofWhole*e.arisen(e.owed())
}

// owed is what suppliers are owed, or else the current liabilities without the loans that are known to be in them.
func (f Firm) owed() float64 {
	if trade := f.value("trade_payables"); trade.OK() {
		return trade.Number
	}
	owed := f.number("current_liabilities") - f.number("debt_short")
	if free := f.value("non_interest_liabilities"); free.OK() {
		return min(owed, free.Number)
	}
	return owed
}

// charge changes one of the costs.
func (e *entry) charge(i int, fixed, variable float64) {
	c := &e.costs[i]
	c.fixed, c.variable = c.fixed+fixed, c.variable+variable
	e.moved[fixedCosts] += fixed
	e.moved[variableCosts] += variable
	for _, item := range c.items {
		e.moved[item] += fixed + variable
	}
}

func (e *entry) spend(l Lever, change float64) {
	unnamed := len(e.costs) - 1
	isOfLever := func(c cost) bool { return c.isIn(l.Key) || c.key != "" && linePrefix+c.key == l.Key }
	switch {
	case l.Key == interest:
		e.moved[interest] = change
	case l.Key == fixedCosts:
		e.charge(unnamed, change, 0)
	case l.Key == variableCosts && l.Value == 0:
		e.charge(unnamed, 0, change)
	case l.Value == 0:
		e.charge(slices.IndexFunc(e.costs, isOfLever), change, 0)
	default:
		share := change / l.Value
		for i, c := range e.costs {
			if l.Key == variableCosts {
				e.charge(i, 0, share*c.variable)
			} else if isOfLever(c) {
				e.charge(i, share*c.fixed, share*c.variable)
			}
		}
	}
}

// hold changes a balance by so many days. It reports false if there is not enough of it.
func (e *entry) hold(l Lever, days float64) bool {
	item, moved := "inventory", &e.inventory
	switch l.Key {
	case "receivables_days":
		item, moved = "customer_receivables", &e.receivables
	case "payables_days":
		item, moved = "supplier_payables", &e.payables
	}
	// Dividing by the days keeps to an entity's own formula, such as one on the cost of sales.
	perDay := e.compute("balance(" + item + ") / " + l.Key)
	if !perDay.OK() {
		perDay = e.compute("annual(sales) / days_in_year")
	}
	*moved, e.moved[l.Key] = days*numberOf(perDay), days
	return -*moved <= e.number(item) || alike(-*moved, e.number(item))
}
