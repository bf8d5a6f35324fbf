package levers

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	consumption   = "production_consumption"
	goodsResold   = "cost_of_goods_resold"
	costOfSales   = "cost_of_sales"
	depreciation  = "depreciation"
	interest      = "interest_expense"
	variableCosts = "variable_costs"
	fixedCosts    = "fixed_costs"
)

// notCosts are the items whose lines are no operating costs that anyone could cut.
var notCosts = []string{
	"sales", "sales_products", "sales_goods", "other_operating_income", "interest_income", "other_financial_income",
	"change_in_own_inventory", "own_work_capitalised", "provisions_change", "gain_on_asset_sales", interest, "income_tax",
}

// operatingItems are the operating costs that have an item, each before any that includes it.
func operatingItems() []string { return append([]string{goodsResold}, kpi.CostItems()...) }

// cost is a share of the operating costs: a line, what an item has beyond its lines, or, last of all, what has no item.
type cost struct {
	key, name, label string // of a line
	items            []string
	fixed, variable  float64
}

func (c cost) amount() float64 { return c.fixed + c.variable }

func (c cost) isIn(item string) bool { return slices.Contains(c.items, item) }

func (c cost) lever() Lever {
	return Lever{Key: linePrefix + c.key, Kind: Line, Value: c.amount(), label: c.label}
}

// ownLines returns the accounts or rows of the operating costs, the largest first.
func (f Firm) ownLines() (own []cost, err error) {
	profit, err := f.open("operating_profit", "ebt", "net_income")
	if err != nil || profit == nil {
		return nil, err
	}
	varying, err := f.open(variableCosts)
	if err != nil {
		return nil, err
	}
	for _, row := range profit {
		isNoCost := slices.ContainsFunc(row.Into, func(item string) bool { return slices.Contains(notCosts, item) })
		if row.Kind != lines.Line || numberOf(row.Value) >= 0 || isNoCost || slices.ContainsFunc(own, func(c cost) bool { return c.key == row.Key }) {
			continue
		}
		c := cost{key: row.Key, name: row.Name, label: row.Name}
		if !strings.HasPrefix(row.Name, row.Code) {
			c.label = row.Code + " " + row.Name
		}
		c.items = slices.DeleteFunc(operatingItems(), func(item string) bool { return !slices.Contains(row.Into, item) })
		switch i := slices.IndexFunc(varying, func(v lines.Row) bool { return v.Kind == row.Kind && v.Key == row.Key }); {
		case i >= 0:
			c.variable = numberOf(varying[i].Value)
		case varying == nil && len(c.items) > 0:
			c.variable = -row.Value.Number * f.variableShare(c.items[0])
		}
		c.fixed = -row.Value.Number - c.variable
		own = append(own, c)
	}
	return own, nil
}

// open returns the rows of the first of the amounts that has lines.
func (f Firm) open(keys ...string) ([]lines.Row, error) {
	for _, key := range keys {
		if !f.value(key).OK() {
			continue
		}
		t, err := lines.Of(f.ev, lines.Query{Item: key, At: f.at})
		if err != nil {
			return nil, err
		}
		if t.Opened {
			return t.Rows, nil
		}
	}
	return nil, nil
}

// byNature reports whether the variable costs are found among materials and wages, and not in the cost of sales.
func (f Firm) byNature() bool { return f.value(consumption).OK() || !f.value(costOfSales).OK() }

// variableShare is the part of an item that counts in the variable costs.
func (f Firm) variableShare(item string) float64 {
	switch {
	case f.number(item) == 0 || f.byNature() == (item == costOfSales):
		return 0
	case item == goodsResold:
		return min(1, f.variableShare(consumption)*f.number(consumption)/f.number(item))
	}
	return numberOf(f.compute("variable("+item+")")) / f.number(item)
}

// completed adds to the lines what makes them add up to each item, and to the variable costs.
func (f Firm) completed(costs []cost) []cost {
	for _, item := range operatingItems() {
		if !f.value(item).OK() {
			continue
		}
		rest := cost{items: []string{item}, variable: f.number(item) * f.variableShare(item)}
		rest.fixed = f.number(item) - rest.variable
		for _, c := range costs {
			if c.isIn(item) {
				rest.fixed, rest.variable = rest.fixed-c.fixed, rest.variable-c.variable
			}
		}
		if item == costOfSales && f.byNature() {
			rest.fixed, rest.variable = rest.amount(), 0 // the same costs are counted by their nature
		}
		if item == goodsResold {
			rest.items = append(rest.items, consumption)
		}
		costs = append(costs, rest)
	}
	whole, found := f.number(variableCosts), 0.0
	for _, c := range costs {
		found += c.variable
	}
	if found > whole && whole >= 0 { // the firm states less than its items suggest
		for i, c := range costs {
			costs[i].variable = c.variable * whole / found
			costs[i].fixed = c.amount() - costs[i].variable
		}
		found = whole
	}
	return append(costs, cost{variable: whole - found})
}
