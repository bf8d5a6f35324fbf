package levers

import (
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// taxation is where the tax stood before any lever, so that their order does not change it.
type taxation struct {
	rate        kpi.Value
	profit, tax kpi.Value
	gained      float64 // before tax, by the levers so far
}

func (f Firm) taxation() taxation {
	t := taxation{rate: f.value("tax_rate"), profit: f.first("ebt", "operating_profit", "net_income"), tax: f.value("income_tax")}
	if !t.tax.OK() {
		t.tax = f.value("ebt").Minus(f.value("net_income"))
	}
	if !t.rate.OK() && t.tax.OK() && f.number("ebt") > 0 {
		t.rate = kpi.ValueOf(min(max(t.tax.Number/f.number("ebt"), 0), 1))
	}
	return t
}

// TaxRate is the rate that a change of profit bears: tax_rate, or else the period's own. With neither, it bears none.
func (f Firm) TaxRate() kpi.Value { return f.tax.rate }

// more is the tax on a gain. A loss saves no more than the tax that there was.
func (t taxation) more(gain float64) float64 {
	if !t.profit.OK() {
		return numberOf(t.rate) * gain
	}
	more := numberOf(t.rate) * (max(0, t.profit.Number+gain) - max(0, t.profit.Number))
	if t.tax.OK() {
		return max(more, min(0, -t.tax.Number))
	}
	return more
}

// post carries the entry into every total, and closes the balance sheet with cash.
func (e *entry) post() (Firm, error) {
	add := func(amount float64, keys ...string) {
		for _, key := range keys {
			e.moved[key] += amount
		}
	}
	m := e.moved
	operating := m["sales"] - m[variableCosts] - m[fixedCosts]
	gain := operating - m[interest]
	tax := e.tax.more(e.tax.gained+gain) - e.tax.more(e.tax.gained)
	tiedUp := e.receivables + e.inventory - e.payables
	cash := gain - tax + m[depreciation] - tiedUp

	add(m["sales"], "total_revenues")
	add(m["sales"]-m[consumption]-m["change_in_own_inventory"]-m["own_work_capitalised"], "value_added")
	add(m["sales"]-gain+tax, "total_costs")
	add(operating, "operating_profit")
	add(gain, "ebt")
	add(tax, "income_tax", "income_tax_current")
	add(gain-tax, "net_income", "current_year_result", "retained_earnings", "equity")
	add(-m[depreciation], "tangible_assets", "fixed_assets", "total_assets")
	add(e.receivables, "trade_receivables", "receivables_short", "receivables", "current_assets", "total_assets")
	add(e.inventory, "inventory", "current_assets", "total_assets")
	add(e.payables, "trade_payables", "current_liabilities", "total_liabilities")
	add(cash, "cash", "current_assets", "total_assets", "operating_cash_flow")
	// EVA is charged on the opening capital, which no lever of this period could reach otherwise.
	add(tiedUp, "capital_base")
	e.taxOperations(operating)

	after := e.Firm
	after.tax.gained += gain
	var err error
	after.ev, err = e.assumed()
	return after, err
}

// taxOperations gives NOPAT the same rate on the change as net profit has. A year's effective
// rate would leap as its profit nears 0. A shorter period bears the statutory rate anyway.
func (e *entry) taxOperations(gain float64) {
	entity, err := e.ev.Model().Entity(e.at.Entity)
	if err != nil || e.at.Period.Months() < 12 || entity.Formulas["adjusted_tax"] != "" || entity.Formulas["effective_tax_rate"] != "" {
		return
	}
	t := taxation{rate: e.tax.rate, profit: e.value("adjusted_ebit"), tax: e.value("adjusted_tax")}
	e.moved["adjusted_tax"] = t.more(gain)
}

// assumed sets each figure that does not come to its new value by itself. Those that
// are stated go first: a formula that followed them and was set too would count twice in a longer period.
func (e *entry) assumed() (*kpi.Evaluator, error) {
	var stated, derived, computed []*kpi.Node
	for _, key := range slices.Sorted(maps.Keys(e.moved)) {
		switch n, err := e.ev.Node(e.at, key); {
		case err != nil || !n.Value.OK():
		case !n.Indicator.IsInput():
			computed = append(computed, n)
		case n.Basis == kpi.ByFallback:
			derived = append(derived, n)
		case e.moved[key] != 0:
			stated = append(stated, n)
		}
	}
	slices.Reverse(derived) // variable costs before the fixed ones, which are what remains
	ev := e.ev
	for _, n := range slices.Concat(stated, derived, computed) {
		want := n.Value.Number + e.moved[n.Key()]
		now, err := ev.Value(e.at, n.Key())
		if err == nil && (!now.OK() || !alike(now.Number, want)) {
			ev, err = ev.Assume(e.at, n.Key(), want)
		}
		if err != nil {
			return nil, err
		}
	}
	return ev, nil
}
