package forecast

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// mostRate bounds a rate of interest or tax that is learnt. Beyond it, the figures are about something else.
const mostRate = 0.6

// incomeLines is the past of each line of the income statement. A line that the figures do not give is nil.
type incomeLines map[string]column

// splitIncome makes the lines add up to the stated profits, whichever rows the statements have.
func (r *run) splitIncome() incomeLines {
	lines := r.remainders(func(key string) column { return r.items[key] })
	if lines[tax] == nil && r.whole(beforeTax) != nil && r.whole(netIncome) != nil {
		lines[tax] = r.items[beforeTax].plus(-1, r.items[netIncome])
	}
	if len(r.items[sales].unbroken()) < leastForTrend {
		r.note(message.New("forecast.note.repeats", message.Int("Least", leastForTrend)))
	}
	switch {
	case lines[otherFixed] == nil:
		r.note(message.New("forecast.note.no_profit"))
	case lines[variable] == nil:
		r.note(message.New("forecast.note.no_variable_costs"))
	}
	return lines
}

// remainders takes the lines that the actuals have from a source, and works out those that no row states.
func (r *run) remainders(source func(key string) column) incomeLines {
	lines := incomeLines{}
	for _, key := range []string{sales, otherIncome, variable, personnel, depreciation, interest, tax, operatingProfit, beforeTax, netIncome} {
		if r.whole(key) != nil {
			lines[key] = source(key)
		}
	}
	if rule := r.rules[variable]; lines[variable] == nil && Method(rule.Method) == Share && rule.Value != nil {
		lines[variable] = make(column, len(lines[sales])).plus(float64(*rule.Value), lines[sales])
	} else if lines[variable] != nil {
		if r.varies(personnel, kpi.Fixed) {
			lines[personnel] = nil
		}
		if r.varies(depreciation, kpi.Fixed) { // it keeps its own line, as it is no payment
			lines[variable] = lines[variable].plus(-1, lines[depreciation])
		}
	}
	profit, operating := lines[beforeTax], lines[operatingProfit]
	if profit == nil {
		profit, lines[tax] = lines[netIncome], nil
	}
	if operating == nil && profit != nil {
		operating = profit.plus(1, lines[interest])
	} else if profit != nil {
		lines[otherResult] = profit.plus(-1, operating).plus(1, lines[interest])
	}
	if operating != nil {
		lines[otherFixed] = lines[sales].plus(1, lines[otherIncome]).plus(-1, operating).
			plus(-1, lines[variable]).plus(-1, lines[personnel]).plus(-1, lines[depreciation])
	}
	return lines
}

func (r *run) projectOperations(lines incomeLines) {
	bySales, rest := Trend, Trend
	if len(r.budget(sales).spread.resized(r.months+12).lastYear()) > 0 {
		bySales = Budget
	}
	if lines[variable] == nil {
		rest = Share
	}
	for _, line := range []Applied{
		{Line: sales, Method: bySales}, {Line: otherIncome, Method: Average}, {Line: variable, Method: Share}, {Line: personnel, Method: Trend},
		{Line: otherFixed, Method: rest}, {Line: depreciation, Method: Trend}, {Line: otherResult, Method: Average},
	} {
		if past := lines[line.Line]; past != nil {
			r.out[line.Line] = r.flow(line.Line, line.Method, past)
		}
	}
	if r.applied[sales].Method == Budget {
		r.checkBudget()
	}
}

// checkBudget says so if sales follow a budget that they have lately not followed.
func (r *run) checkBudget() {
	const months, tolerance = 3, 0.02
	planned := r.planned(sales).resized(r.months)[r.months-months:].sum()
	share := ratio(r.items[sales][r.months-months:].sum(), planned)
	if planned > 0 && math.Abs(share-1) > tolerance {
		r.note(message.New("forecast.note.off_budget", message.Number("Percent", math.Round(100*share))))
	}
}

// currentShare is a cost's share of sales in the last 3, 6 or 12 months: in as many as have best foretold
// the next quarter's. So a margin that has slipped counts as it is now, and one that only swings as its mean.
func currentShare(costs, sold column) float64 {
	shareOf := func(end, months int) float64 { return ratio(costs[end-months:end].sum(), sold[end-months:end].sum()) }
	const quarter = 3
	n, known := len(costs), min(len(costs.unbroken()), len(sold.unbroken()))
	best, least := 12, math.Inf(1)
	for _, months := range []int{12, 6, quarter} {
		missed := 0.0
		for end := n - min(known, fitMonths) + 12; known >= leastForTrend && end+quarter <= n; end++ {
			missed += math.Abs(costs[end:end+quarter].sum() - shareOf(end, months)*sold[end:end+quarter].sum())
		}
		if missed < least && sold[n-months:].sum() != 0 {
			best, least = months, missed
		}
	}
	return shareOf(n, best)
}

func (r *run) projectProfit(lines incomeLines) {
	out := r.out
	if lines[interest] != nil {
		out[interest] = r.projectInterest(lines[interest])
	}
	if lines[otherFixed] != nil {
		operating := out[sales].plus(1, out[otherIncome]).plus(-1, out[variable]).plus(-1, out[personnel]).plus(-1, out[otherFixed]).plus(-1, out[depreciation])
		profit := operating.plus(-1, out[interest]).plus(1, out[otherResult])
		r.put(operatingProfit, operating)
		r.put(beforeTax, profit)
		if lines[tax] != nil {
			out[tax] = r.projectTax(lines[tax], profit)
		}
		net := profit.plus(-1, out[tax])
		if stated := r.whole(netIncome); stated != nil { // it may hold more than tax explains, such as a minority's share
			r.put(netIncome, net.plus(1, filled(r.end, stated.plus(-1, net).lastYear().mean())))
		}
	}
	r.projectParts()
}

// put gives an item its months ahead, if the statements have it.
func (r *run) put(key string, c column) {
	if past := r.whole(key); past != nil && c != nil {
		r.out[key] = slices.Concat(past, c[r.months:])
	}
}

func (r *run) projectInterest(past column) column {
	owed := r.out[debt]
	learnt := 12 * ratio(past.lastYear().mean(), owed.resized(r.months-1).lastYear().mean())
	usual := Rate
	if owed == nil || learnt < 0 || learnt > mostRate || learnt == 0 && past.lastYear().sum() != 0 {
		usual, learnt = Average, 0
	}
	if r.method(interest, usual) != Rate {
		return r.flow(interest, usual, past)
	}
	c, rate := past.resized(r.end), r.value(interest, learnt)
	for t := r.months; t < r.end; t++ {
		c[t] = rate * owed.orZero(t-1) / 12
	}
	if owed == nil {
		r.note(message.New("forecast.note.no_debt"))
	} else if rate == 0 && slices.Max(owed[r.months:]) > owed[r.opening] {
		r.note(message.New("forecast.note.no_interest"))
	}
	return r.withAmounts(interest, c, r.months, true)
}

// projectTax taxes the fiscal year's profit so far, so that a month's loss gives back no more than the year has paid.
func (r *run) projectTax(past, profit column) column {
	if r.method(tax, Rate) != Rate {
		return r.flow(tax, Rate, past)
	}
	learnt := r.parameter("tax_rate")
	if math.IsNaN(learnt) {
		learnt = ratio(past.lastYear().sum(), max(0, profit[:r.months].lastYear().sum()))
		if learnt <= 0 || learnt > mostRate {
			learnt = 0
		}
		if learnt == 0 && r.rules[tax].Value == nil {
			r.note(message.New("forecast.note.no_tax"))
		}
	}
	c, rate := past.resized(r.end), r.value(tax, learnt)
	start := r.months - r.ofYear(r.months)
	soFar, unbooked := profit[start:r.months].sum(), 0.0
	if past[start:].sum() == 0 { // the firm books its tax when the year ends
		unbooked = rate * max(0, soFar)
	}
	booked := rate*max(0, soFar) - unbooked
	for t := r.months; t < r.end; t++ {
		if r.ofYear(t) == 0 {
			soFar, booked, unbooked = 0, 0, 0
		}
		if r.ofYear(t) == 11 {
			unbooked = 0
		}
		soFar += profit[t]
		due := max(0, rate*soFar-unbooked)
		c[t], booked = due-booked, due
	}
	return r.withAmounts(tax, c, r.months, true)
}

// projectParts lets the rows that lie within the lines keep their shares of them.
func (r *run) projectParts() {
	out, nothing := r.out, make(column, r.end)
	follow := func(key string, line column) {
		if past := r.whole(key); past != nil && line != nil {
			r.put(key, r.sharing(past.lastYear().mean(), line))
		}
	}
	for _, key := range []string{"sales_products", "sales_goods", consumption, costOfSales, "change_in_own_inventory", "own_work_capitalised"} {
		follow(key, out[sales])
	}
	if out[variable] != nil {
		r.divideVariableCosts()
		if r.varies(depreciation, kpi.Fixed) {
			out[variable] = out[variable].plus(1, out[depreciation])
		}
	}
	follow("interest_income", nothing)
	follow("other_financial_income", nothing)
	r.put("gain_on_asset_sales", nothing)
	r.put("provisions_change", nothing)
	r.put("income_tax_current", out[tax])
	revenues := out[sales].plus(1, out[otherIncome]).plus(1, out["interest_income"]).plus(1, out["other_financial_income"])
	r.put("total_revenues", revenues)
	if out[netIncome] != nil {
		r.put("total_costs", revenues.plus(-1, out[netIncome]))
	}
}

// sharing lets an amount a month move with a line. It stays level if the line was nothing.
func (r *run) sharing(amount float64, line column) column {
	share := ratio(amount, line[:r.months].lastYear().mean())
	if share == 0 {
		return filled(r.end, amount)
	}
	return make(column, r.end).plus(share, line)
}

// divideVariableCosts gives them to their items. The main one may also hold fixed costs, such as rent.
func (r *run) divideVariableCosts() {
	costs := r.out[variable]
	left, main := costs[:r.months].lastYear().mean(), costOfSales
	if r.whole(consumption) != nil || r.whole(costOfSales) == nil {
		main = consumption
		for _, key := range []string{"change_in_own_inventory", "own_work_capitalised", personnel} {
			usually := kpi.Variable
			if key == personnel {
				usually = kpi.Fixed
			}
			if past := r.whole(key); past != nil && r.varies(key, usually) {
				left -= past.lastYear().mean()
				r.put(key, r.sharing(past.lastYear().mean(), costs))
			}
		}
	} else if r.out[personnel] == nil && r.whole(personnel) != nil {
		r.put(personnel, r.sharing(r.items[personnel].lastYear().mean(), costs))
	}
	if r.whole(main) == nil {
		return
	}
	amount := r.items[main].lastYear().mean()
	if math.Abs(left) > math.Abs(amount) {
		left = amount
	}
	fixed := filled(r.end, amount-left)
	if rest := r.out[otherFixed]; rest != nil && math.Abs(amount-left) <= 2*math.Abs(rest[:r.months].lastYear().mean()) {
		fixed = r.sharing(amount-left, rest)
	}
	r.put(main, r.sharing(left, costs).plus(1, fixed))
}
