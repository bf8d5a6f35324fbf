package cashflow

import (
	"cmp"
	"math"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// negligible is what only the rounding of floats leaves.
const negligible = 0.005

// Section is a part of the cash flow.
type Section string

// The sections. Unassigned has what the figures do not allow to place, and the remainder.
const (
	Operating  Section = "operating"
	Investing  Section = "investing"
	Financing  Section = "financing"
	Unassigned Section = "unassigned"
)

// Sections lists the sections in the order of the steps.
func Sections() []Section { return []Section{Operating, Investing, Financing, Unassigned} }

// Name returns what the section is called.
func (s Section) Name(l locale.Language) string { return l.T("cash.section." + string(s)) }

// Key returns the key of the indicator that adds up one of the three cash flows.
func (s Section) Key() string { return "derived_" + string(s) + "_cash_flow" }

// CashStep is money that came in, or with a minus went out.
type CashStep struct {
	Key     string  `json:"key"`
	Name    string  `json:"name"`
	Section Section `json:"section"`
	Amount  float64 `json:"amount"`
	// KPI is the indicator whose explanation leads to the figures behind the step.
	KPI string `json:"kpi"`
}

// part is a step, and the formula of its amount.
type part struct{ key, formula string }

// block is an indicator that is shown as those of its parts that are known, and the rest of it.
type block struct {
	section Section
	key     string
	kpi     string
	formula string // the default is the indicator
	parts   []part
	rest    string // the key of what the parts leave, if it is not that of the whole
	unless  string // an indicator that says the same better, if it has a value
}

var blocks = []block{
	{section: Operating, key: "profit", kpi: "net_income"},
	{section: Operating, key: "depreciation", kpi: "non_cash_costs"},
	{section: Operating, key: "current_assets", rest: "other_current_assets", kpi: "cash_from_current_assets", parts: []part{
		{"receivables", "cash_from_receivables"}, {"inventory", "cash_from_inventory"},
	}},
	{section: Operating, key: "liabilities", rest: "other_liabilities", kpi: "cash_from_liabilities", parts: []part{{"payables", "trade_payables - opening(trade_payables)"}}},
	{section: Investing, key: "investment", kpi: Investing.Key(), parts: []part{{"securities", "opening(short_term_securities) - short_term_securities"}}},
	{section: Financing, key: "lenders", rest: "other_lenders", kpi: "cash_from_lenders", parts: []part{{"loans", "cash_from_debt"}}},
	{section: Financing, key: "owners", rest: "other_owners", kpi: "cash_from_owners", parts: []part{{"dividends", "-dividends"}}},
	{
		section: Unassigned, key: "net_investment", kpi: "non_current_assets", unless: "non_cash_costs",
		formula: "opening(non_current_assets + short_term_securities) - non_current_assets - short_term_securities",
	},
	{
		section: Unassigned, key: "all_liabilities", kpi: "total_liabilities", unless: "coalesce(cash_from_liabilities, cash_from_lenders)",
		formula: "total_liabilities + accruals_liabilities - opening(total_liabilities + accruals_liabilities)",
	},
}

// steps leaves out those that are 0, but for the profit.
func (b books) steps(change float64) (steps []CashStep, remainder kpi.Value) {
	gross := 0.0
	isNil := func(amount float64) bool { return math.Abs(amount) < max(negligible, gross*1e-12) }
	add := func(in block, key string, amount float64) {
		change, gross = change-amount, gross+math.Abs(amount)
		if !isNil(amount) || len(steps) == 0 {
			steps = append(steps, CashStep{Key: key, Name: b.language.T("cash.step." + key), Section: in.section, Amount: amount, KPI: in.kpi})
		}
	}
	for _, in := range blocks {
		whole := b.value(cmp.Or(in.formula, in.kpi))
		if !whole.OK() || in.unless != "" && b.value(in.unless).OK() {
			continue
		}
		key, rest := in.key, whole.Number
		for _, p := range in.parts {
			if amount := b.value(p.formula); amount.OK() && !isNil(amount.Number) {
				add(in, p.key, amount.Number)
				key, rest = cmp.Or(in.rest, in.key), rest-amount.Number
			}
		}
		add(in, key, rest)
	}
	if isNil(change) {
		return steps, kpi.ValueOf(0)
	}
	remainder = kpi.ValueOf(change)
	add(block{section: Unassigned, kpi: "cash_flow_remainder"}, "remainder", change)
	return steps, remainder
}
