package forecast

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// findOpening takes the latest balance sheet of the last twelve months. Cash cannot be forecast without it and the net profit.
func (r *run) findOpening() {
	r.opening = r.months - 1
	for r.opening >= r.months-12 && !r.items[cash].has(r.opening) {
		r.opening--
	}
	switch {
	case r.opening < r.months-12 || r.whole(netIncome) == nil:
		r.opening = -1
		r.note(message.New("forecast.note.no_balance_sheet"))
	case r.opening < r.months-1:
		r.note(message.New("forecast.note.old_balance_sheet", message.Period("Month", r.month(r.opening).String())))
	}
}

// itemOf names the item that stands for a line of working capital, as the indicators of days choose it.
func (r *run) itemOf(line string) string {
	items := []string{line}
	switch line {
	case receivables:
		items = []string{"trade_receivables", "receivables_short", receivables}
	case payables:
		items = []string{"trade_payables", "current_liabilities"}
	}
	return items[max(0, slices.IndexFunc(items, func(key string) bool { return r.items[key].has(r.opening) }))]
}

// workingCapital returns how far the line has moved since the opening balance sheet.
func (r *run) workingCapital(line string) column {
	item := r.itemOf(line)
	past, from := r.past(item), r.opening+1
	if !past.has(r.opening) {
		return make(column, r.end)
	}
	if item == "current_liabilities" && r.items["debt_short"].has(r.opening) {
		past = past.plus(-1, r.items["debt_short"])
	}
	window := r.salesWindow(past)
	recent, usual := r.recentSales(r.opening, window), Days
	if recent == 0 || past[r.opening]/recent < 0 {
		usual = Hold
	}
	c := past.resized(r.end)
	if r.method(line, usual) == Days {
		month := r.daysInMonth()
		days := r.value(line, month*ratio(past[r.opening], recent))
		for t := from; t < r.end; t++ {
			c[t] = days / month * r.recentSales(t, window)
		}
		c = r.withAmounts(line, c, from, false)
	} else {
		c = r.stock(line, past)
	}
	return c.plus(-1, filled(r.end, past[r.opening]))
}

// recentSales is the monthly average of so many months, up to t.
func (r *run) recentSales(t, months int) float64 {
	return r.out[sales][max(0, t+1-months) : t+1].lastYear().mean()
}

// salesWindow finds of how many months' sales a balance has been the steadiest multiple.
// Receivables may follow the last month's, while stock follows the year's.
func (r *run) salesWindow(past column) int {
	const leastPoints, usual = 4, 3
	best, least := usual, math.Inf(1)
	for _, window := range []int{1, 2, 3, 6, 12} {
		var misses column
		last := -1
		for t := max(0, len(past)-24); t < len(past); t++ {
			if !past.has(t) || !r.out[sales].has(t) {
				continue
			}
			if last >= 0 {
				misses = append(misses, math.Abs(past[t]-ratio(past[last], r.recentSales(last, window))*r.recentSales(t, window)))
			}
			last = t
		}
		if len(misses) >= leastPoints && misses.mean() <= least*(1+1e-9)+1e-9 {
			best, least = window, misses.mean()
		}
	}
	return best
}

// since adds a flow up from the opening balance sheet. A nil one is 0.
func (r *run) since(flow column) column {
	total := make(column, r.end)
	for t := r.opening + 1; t < r.end; t++ {
		total[t] = total[t-1] + flow.orZero(t)
	}
	return total
}

// closeBalanceSheet moves each stated balance by what the lines did to it. Cash is what that leaves.
func (r *run) closeBalanceSheet() {
	owedToUs, stored, owedByUs := r.workingCapital(receivables), r.workingCapital(inventory), r.workingCapital(payables)
	bought, borrowed, worn := r.since(r.out[capex]), r.since(r.out[borrowing]), r.since(r.out[depreciation])
	earned, paid := r.since(r.out[netIncome]), r.since(r.out[dividends])
	operations := earned.plus(1, worn).plus(-1, owedToUs).plus(-1, stored).plus(1, owedByUs)
	money, plant, kept := operations.plus(-1, bought).plus(1, borrowed).plus(-1, paid), bought.plus(-1, worn), earned.plus(-1, paid)
	current, longTerm, thisYear := money.plus(1, owedToUs).plus(1, stored), r.longTerm(borrowed), r.yearsResult()
	shortTerm, intangible := borrowed.plus(-1, longTerm), r.intangible(plant)
	moves := map[string]column{
		cash: money, "trade_receivables": owedToUs, "receivables_short": owedToUs, receivables: owedToUs, inventory: stored, "current_assets": current,
		fixedAssets: plant, "intangible_assets": intangible, "tangible_assets": plant.plus(-1, intangible), "fixed_assets_gross": bought,
		totalAssets: current.plus(1, plant),
		equity:      kept, "retained_earnings": kept, "current_year_result": thisYear, "prior_years_result": kept.plus(-1, thisYear),
		"trade_payables": owedByUs, debt: borrowed, "debt_short": shortTerm, "debt_long": longTerm,
		"current_liabilities": owedByUs.plus(1, shortTerm), "liabilities_long": longTerm, liabilities: owedByUs.plus(1, borrowed),
	}
	difference := filled(r.end, r.openingDifference())
	moves[liabilities] = moves[liabilities].plus(1, difference)
	for _, key := range statementBalances {
		if past := r.past(key); past.has(r.opening) {
			r.out[key] = slices.Concat(past, filled(r.end, past[r.opening]).plus(1, moves[key])[len(past):])
		}
	}
	r.out[operatingFlow] = slices.Concat(r.past(operatingFlow), operations.changes()[r.opening+1:])
}

// openingDifference is what the stated assets exceed their sources by. It is carried among the liabilities.
func (r *run) openingDifference() float64 {
	at := func(key string) float64 { return r.items[key].at(r.opening) }
	difference := at(totalAssets) - at(equity) - at(liabilities) - r.items["minority_interest"].orZero(r.opening) - r.items["accruals_liabilities"].orZero(r.opening)
	if math.IsNaN(difference) {
		r.note(message.New("forecast.note.part_of_balance_sheet"))
		return 0
	}
	if math.Abs(difference) >= 1 {
		r.note(message.New("forecast.note.unbalanced", message.Period("Month", r.month(r.opening).String()), message.Number("Amount", math.Round(difference))))
	}
	return difference
}

// longTerm returns the part of the borrowing that is long-term: all of it, but for repayments beyond the long-term debt.
func (r *run) longTerm(borrowed column) column {
	owed := math.Inf(1)
	for _, key := range []string{"debt_long", "liabilities_long"} {
		if r.items[key].has(r.opening) {
			owed = min(owed, max(0, r.items[key][r.opening]))
		}
	}
	part := make(column, r.end)
	for t := range part {
		part[t] = max(borrowed[t], -owed)
	}
	return part
}

// intangible returns the intangible assets' share of the move of fixed assets.
func (r *run) intangible(plant column) column {
	share := ratio(r.items["intangible_assets"].orZero(r.opening), r.items[fixedAssets].orZero(r.opening)-r.items["financial_fixed_assets"].orZero(r.opening))
	return make(column, r.end).plus(min(1, max(0, share)), plant)
}

// yearsResult returns how far the current year's result has moved. Each fiscal year starts it anew.
func (r *run) yearsResult() column {
	opening := r.items["current_year_result"].orZero(r.opening)
	moves, result := make(column, r.end), opening
	for t := r.opening + 1; t < r.end; t++ {
		if r.ofYear(t) == 0 {
			result = 0
		}
		result += r.out[netIncome][t]
		moves[t] = result - opening
	}
	return moves
}
