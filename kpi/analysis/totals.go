package analysis

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// total is a line of the statements, and the lines that make it up.
type total struct {
	key   string
	parts []string
	// complete is set if the parts are all there is to the total. Otherwise the
	// statements have further lines, and the parts only must not exceed it.
	complete bool
}

// checkedTotals are the sums that any set of statements satisfies.
var checkedTotals = []total{
	{"total_assets", []string{"fixed_assets", "current_assets", "accruals_assets"}, true},
	{"fixed_assets", []string{"intangible_assets", "tangible_assets", "financial_fixed_assets"}, false},
	{"current_assets", []string{"inventory", "receivables", "short_term_securities", "cash"}, false},
	{"receivables", []string{"receivables_short", "receivables_long"}, true},
	{"receivables_short", []string{"trade_receivables"}, false},
	{"total_liabilities", []string{"provisions", "liabilities_long", "current_liabilities"}, true},
	{"current_liabilities", []string{"trade_payables", "debt_short"}, false},
	{"debt", []string{"debt_short", "debt_long"}, true},
	{"sales", []string{"sales_products", "sales_goods"}, true},
	{"ebt", []string{"net_income", "income_tax"}, true},
}

// bookedInto says which totals a line moves in the books. A total that is stated
// as a fact does not follow it here.
var bookedInto = []total{
	{key: "total_assets", parts: []string{"fixed_assets", "current_assets", "accruals_assets"}},
	{key: "fixed_assets", parts: []string{"intangible_assets", "tangible_assets", "financial_fixed_assets", "assets_in_progress"}},
	{key: "current_assets", parts: []string{"inventory", "receivables", "short_term_securities", "cash"}},
	{key: "receivables", parts: []string{"receivables_short", "receivables_long"}},
	{key: "receivables_short", parts: []string{"trade_receivables"}},
	{key: "equity", parts: []string{"share_capital", "profit_funds", "prior_years_result", "current_year_result"}},
	{key: "total_liabilities", parts: []string{"provisions", "liabilities_long", "current_liabilities", "debt"}},
	{key: "current_liabilities", parts: []string{"trade_payables", "debt_short"}},
	{key: "liabilities_long", parts: []string{"debt_long"}},
	{key: "debt", parts: []string{"debt_short", "debt_long"}},
	{key: "sales", parts: []string{"sales_products", "sales_goods"}},
	{key: "production_consumption", parts: []string{"cost_of_goods_resold"}},
	{key: "value_added", parts: []string{"sales", "production_consumption", "change_in_own_inventory", "own_work_capitalised"}},
	{key: "operating_profit", parts: []string{
		"value_added", "cost_of_sales", "fixed_costs", "variable_costs", "personnel_costs", "depreciation",
		"other_operating_income", "provisions_change", "gain_on_asset_sales",
	}},
	{key: "ebt", parts: []string{"operating_profit", "interest_expense", "interest_income", "other_financial_income"}},
	{key: "net_income", parts: []string{"ebt", "income_tax"}},
}

// statedTotals returns the totals above an item that are facts at the point.
func (a Analyst) statedTotals(item string, at kpi.Point) (stated []*kpi.Node) {
	for climbed, next := []string{item}, 0; next < len(climbed); next++ {
		for _, t := range bookedInto {
			if !slices.Contains(t.parts, climbed[next]) || slices.Contains(climbed, t.key) {
				continue
			}
			climbed = append(climbed, t.key)
			if n, err := a.evaluator.Node(at, t.key); err == nil && n.Value.OK() && isStated(n) {
				stated = append(stated, n)
			}
		}
	}
	return stated
}

// isStated reports whether the entity, or its children, gave the figure itself.
func isStated(n *kpi.Node) bool {
	return n.Basis == kpi.ByFacts || n.Basis == kpi.ByChildren || n.Basis == kpi.ByMonths
}
