package forecast

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// LeastMonths is the history that a forecast needs: one of each month of the year.
	LeastMonths = 12
	// readMonths is how much history is read.
	readMonths = 60
)

// The items that the lines lead to.
const (
	operatingProfit = "operating_profit"
	beforeTax       = "ebt"
	netIncome       = "net_income"
	cash            = "cash"
	debt            = "debt"
	equity          = "equity"
	totalAssets     = "total_assets"
	liabilities     = "total_liabilities"
	fixedAssets     = "fixed_assets"
	operatingFlow   = "operating_cash_flow"
	consumption     = "production_consumption"
	costOfSales     = "cost_of_sales"
)

var (
	statementFlows = []string{
		sales, otherIncome, variable, personnel, depreciation, interest, tax, operatingProfit, beforeTax, netIncome, consumption, costOfSales,
		"change_in_own_inventory", "own_work_capitalised", "sales_products", "sales_goods", "interest_income", "other_financial_income",
		"gain_on_asset_sales", "provisions_change", "income_tax_current", "total_revenues", "total_costs",
		capex, borrowing, dividends, operatingFlow,
	}
	statementBalances = []string{
		totalAssets, fixedAssets, "intangible_assets", "tangible_assets", "financial_fixed_assets", "assets_in_progress", "fixed_assets_gross",
		"current_assets", inventory, "receivables_short", "receivables_long", receivables, "trade_receivables", "short_term_securities", cash, "accruals_assets",
		equity, "minority_interest", "share_capital", "profit_funds", "prior_years_result", "current_year_result", "retained_earnings",
		liabilities, "provisions", "current_liabilities", "liabilities_long", "trade_payables", "debt_short", "debt_long", debt, "accruals_liabilities",
	}
)

// isSideItem reports whether the input is carried on beside the statements, as employees and orders are.
// One with a formula follows that, and nothing here can tell a price, what will be overdue, or a sum that a year opens with.
func isSideItem(item *kpi.Indicator) bool {
	unknowable := item.Unit == kpi.Price || item.Group == "balance_sheet" || item.Group == "activity" || item.Kind == kpi.Opening && item.Unit == kpi.Money
	return item.IsInput() && item.Kind != kpi.Rate && (item.Formula == "" || item.Formula == "0") &&
		!unknowable && !slices.Contains(statementFlows, item.Key) && !slices.Contains(statementBalances, item.Key)
}

// history is an entity's final figures by month, up to the month from which it is forecast.
type history struct {
	ev      *kpi.Evaluator
	entity  *kpi.Entity
	first   kpi.Month
	months  int
	items   map[string]column
	side    []*kpi.Indicator
	budgets map[string]budgetColumn // read on demand
}

// budgetColumn has the months' budget, and tells those that are only an even share of a longer period's.
type budgetColumn struct{ spread, own column }

func read(ev *kpi.Evaluator, entity, scenario, key string, span kpi.Period) column {
	c := blank(span.Months())
	values, _ := ev.Values(entity, scenario, key, kpi.Calendar{}.Periods(span, kpi.Monthly)) // an unknown item has no figures
	for t, value := range values {
		if value.OK() {
			c[t] = value.Number
		}
	}
	return c
}

// bookedSales reads sales and net profit. Ledgers give 0 for both in the months before their
// first posting and after their last, and those are left out, as nothing is known of them.
func bookedSales(ev *kpi.Evaluator, entity string, span kpi.Period, trimEnd bool) (sold, earned column) {
	sold, earned = read(ev, entity, kpi.Actual, sales, span), read(ev, entity, kpi.Actual, netIncome, span)
	first, last := len(sold), -1
	for t := range sold {
		if sold.has(t) && (sold[t] != 0 || earned[t] != 0) {
			first, last = min(first, t), t
		}
	}
	for t := range sold {
		if trimEnd && t > last || last >= 0 && t < first {
			sold[t] = math.NaN()
		}
	}
	return sold, earned
}

// lastMonth finds the latest month that has sales, and a profit if recent months have one.
func lastMonth(ev *kpi.Evaluator, entity *kpi.Entity) (kpi.Month, error) {
	const lateProfit = 3
	span := kpi.PeriodEnding(ev.Span(entity.Key, kpi.Actual).Last, readMonths)
	sold, earned := bookedSales(ev, entity.Key, span, true)
	last := len(sold) - 1
	for last >= 0 && !sold.has(last) {
		last--
	}
	if last < 0 {
		return 0, message.New("forecast.error.no_months", message.Text("Entity", entity.Title()), message.Int("Least", LeastMonths))
	}
	for t := last; t >= last-lateProfit; t-- {
		if sold.has(t) && earned.has(t) && len(sold[:t+1].unbroken()) >= LeastMonths {
			return span.First + kpi.Month(t), nil
		}
	}
	return span.First + kpi.Month(last), nil
}

func readHistory(ev *kpi.Evaluator, entity *kpi.Entity, last kpi.Month) (*history, error) {
	sold, _ := bookedSales(ev, entity.Key, kpi.PeriodEnding(last, readMonths), false)
	months := len(sold.unbroken())
	if months < LeastMonths {
		return nil, message.New("forecast.error.short", message.Text("Entity", entity.Title()), message.Int("Least", LeastMonths), message.Int("Months", months),
			message.Period("Last", last.String()), message.Period("Gap", (last-kpi.Month(months)).String()))
	}
	span := kpi.PeriodEnding(last, min(months+1, readMonths)) // the month before may have the opening balances
	h := &history{ev: ev, entity: entity, first: span.First, months: span.Months(), items: map[string]column{}, budgets: map[string]budgetColumn{}}
	keep := func(key string) bool {
		if c := read(ev, entity.Key, kpi.Actual, key, span); len(c.lastYear()) > 0 {
			h.items[key] = c
		}
		return h.items[key] != nil
	}
	for _, key := range slices.Concat(statementFlows, statementBalances) {
		keep(key)
	}
	h.items[sales] = sold[len(sold)-h.months:]
	for _, item := range ev.Model().Indicators() {
		_, isSet := entity.Parameters[item.Key]
		if isSideItem(item) && !isSet && entity.Formulas[item.Key] == "" && keep(item.Key) {
			h.side = append(h.side, item)
		}
	}
	return h, nil
}

// upTo returns the history as it was so many months ago.
func (h *history) upTo(ago int) *history {
	earlier := *h
	earlier.months, earlier.items, earlier.side = h.months-ago, make(map[string]column, len(h.items)), nil
	for key, c := range h.items {
		earlier.items[key] = c[:earlier.months]
	}
	return &earlier
}

func (h *history) month(t int) kpi.Month { return h.first + kpi.Month(t) }

// whole returns the item if it has each of the last twelve months, and else nil.
func (h *history) whole(key string) column {
	if len(h.items[key].unbroken()) < LeastMonths {
		return nil
	}
	return h.items[key]
}

func (h *history) budget(key string) budgetColumn {
	b, known := h.budgets[key]
	if !known && !h.ev.Span(h.entity.Key, kpi.Budget).IsZero() {
		span := kpi.Period{First: h.first, Last: h.month(readMonths + 2*MostMonths)}
		b = budgetColumn{read(h.ev.SpreadingPlans(), h.entity.Key, kpi.Budget, key, span), read(h.ev, h.entity.Key, kpi.Budget, key, span)}
		h.budgets[key] = b
	}
	return b
}

// parameter returns a rate as it was in the last month, or NaN.
func (h *history) parameter(key string) float64 {
	return read(h.ev, h.entity.Key, kpi.Actual, key, kpi.PeriodEnding(h.month(h.months-1), 1))[0]
}

func (h *history) daysInMonth() float64 {
	if days := h.parameter("days_in_year"); !math.IsNaN(days) && days > 0 {
		return days / 12
	}
	return 365.0 / 12
}

// varies reports whether the cost item is counted among the variable costs.
func (h *history) varies(item string, usually kpi.Behaviour) bool {
	var set kpi.Behaviour
	for entity, err := h.entity, error(nil); err == nil; entity, err = h.ev.Model().Entity(entity.Parent) {
		set = cmp.Or(set, entity.Costs[item])
	}
	return cmp.Or(set, usually) == kpi.Variable
}

// ofYear returns how many months of its fiscal year lie before the month.
func (h *history) ofYear(t int) int { return h.entity.Calendar().YearToDate(h.month(t)).Months() - 1 }
