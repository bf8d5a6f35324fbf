package kpi

import (
	"maps"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// largestCustomers adds up the sales to so many customers. Sales that name no partner are no customer's.
func (at place) largestCustomers(count float64) float64 {
	if !formula.IsNumber(count) {
		return count
	}
	sales := map[string]float64{}
	switch state := at.addCustomers(sales); {
	case count < 1 || state == Undefined:
		return formula.Undefined
	case state == Missing || len(sales) == 0:
		return formula.Missing
	}
	total, amounts := 0.0, slices.Sorted(maps.Values(sales))
	for _, amount := range amounts[len(amounts)-int(math.Min(count, float64(len(amounts)))):] {
		total += max(amount, 0)
	}
	return total
}

func (at place) addCustomers(sales map[string]float64) State {
	cover := at.cover(IncomeStatement, true)
	if children := at.bookkeepers(); cover == nil && children != nil {
		state := OK
		for _, child := range children {
			if child.statesAny(salesItems...) {
				state = min(state, child.addCustomersForGroup(sales))
			}
		}
		return state
	}
	if slices.ContainsFunc(cover, func(c CountedLine) bool { return !c.In.Split && c.In.hasSales() }) {
		return Missing
	}
	for _, statement := range cover {
		for name, amount := range at.customersIn(statement.In) {
			sales[name] += statement.Weight * amount
		}
	}
	switch {
	case at.standing().unread:
		return Undefined
	case cover == nil:
		return Missing
	}
	return OK
}

// addCustomersForGroup adds a child's sales in its group's currency.
func (at place) addCustomersForGroup(sales map[string]float64) State {
	if !at.foreign {
		return at.addCustomers(sales)
	}
	var own []map[string]float64
	totalsOf := func(periods []Period) (totals formula.Column) {
		for i, p := range periods {
			own = append(own, map[string]float64{})
			total := Value{State: at.in(p).addCustomers(own[i])}
			for _, amount := range own[i] {
				total.Number += amount
			}
			totals = append(totals, total.Cell())
		}
		return totals
	}
	return ValueOf(at.exchanged(Sum, totalsOf, func(i int, _ Period, rate float64) {
		for name, amount := range own[i] {
			sales[name] += rate * amount
		}
	})).State
}

// salesItems are sales and its parts, of which a file may state either.
var salesItems = []string{"sales", "sales_products", "sales_goods"}

func (d *Breakdown) hasSales() bool {
	return slices.ContainsFunc(salesItems, func(item string) bool { return d.Figures[item] != 0 })
}

func (s *scope) customersIn(d *Breakdown) map[string]float64 {
	return remember(&s.lines.customers, d, func() map[string]float64 {
		sales, lines := map[string]float64{}, s.linesOf(d)
		parts, err := d.Parts()
		s.lines.unread = s.lines.unread || err != nil
		for i := range min(len(lines), len(parts)) {
			at := slices.IndexFunc(lines[i].Into, func(share Share) bool { return slices.Contains(salesItems, share.Item) })
			for _, part := range parts[i] {
				if at >= 0 && part.Partner != "" {
					sales[part.Partner] += float64(lines[i].Into[at].Sign) * part.Amount
				}
			}
		}
		return sales
	})
}
