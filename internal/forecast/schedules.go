package forecast

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// payoutMonth is the month of the fiscal year, from 0, in which last year's profit is paid out.
const payoutMonth = 5

// past returns an item up to the opening balance sheet.
func (r *run) past(key string) column { return r.items[key].resized(r.opening + 1) }

// statedOr returns a flow as stated, or else as it follows from the balances.
func (r *run) statedOr(key string, derived column) column {
	if stated := r.past(key); len(stated.lastYear()) > 0 {
		return stated
	}
	return derived
}

// level continues a schedule by the same amount in each month, unless its rule has another method.
func (r *run) level(line string, past column, amount float64) column {
	if r.method(line, Usual) != Usual {
		return r.flow(line, Usual, past)
	}
	r.value(line, amount)
	return r.withAmounts(line, slices.Concat(past, filled(r.end-len(past), amount)), len(past), true)
}

// projectInvestment repeats what is bought month after month, and one-off purchases only as far as they replace what wears out.
func (r *run) projectInvestment() {
	worn := r.out[depreciation]
	bought := r.statedOr(capex, r.past(fixedAssets).changes().plus(1, worn))
	amount := worn.resized(r.opening + 1).lastYear().mean()
	if year := bought.lastYear(); len(year) > 0 {
		amount = max(0, year.median(), min(year.mean(), amount))
	}
	r.out[capex] = r.level(capex, bought, amount)
	left := r.items[fixedAssets].at(r.opening) - r.items["financial_fixed_assets"].orZero(r.opening)
	for t := r.opening + 1; t < r.end && worn != nil && !math.IsNaN(left); t++ {
		left += r.out[capex][t]
		if t >= r.months {
			worn[t] = min(worn[t], max(0, left))
		}
		left -= worn[t]
	}
}

// projectLoans goes on with regular repayments until nothing is owed. It never borrows by itself.
func (r *run) projectLoans() {
	owed := r.past(debt)
	past := r.statedOr(borrowing, owed.changes())
	c := r.level(borrowing, past, regularRepayment(past.lastYear()))
	r.out[borrowing] = c
	if !owed.has(r.opening) {
		return
	}
	owed = owed.resized(r.end)
	for t := r.opening + 1; t < r.end; t++ {
		c[t] = max(c[t], -max(0, owed[t-1]))
		owed[t] = owed[t-1] + c[t]
	}
	r.out[debt] = owed
}

// regularRepayment is the monthly fall of debt, if it has fallen at least three times and in three of each four of its moves.
func regularRepayment(moves column) float64 {
	const leastFalls = 3
	var falls column
	rises := 0
	for _, move := range moves {
		if move < 0 {
			falls = append(falls, move)
		} else if move > 0 {
			rises++
		}
	}
	if len(falls) < leastFalls*max(1, rises) {
		return 0
	}
	return falls.median() * float64(len(falls)) / float64(len(moves)-rises)
}

// projectDividends takes what equity fell short of profit as paid out, where no dividends are stated.
func (r *run) projectDividends() {
	profit, from := r.out[netIncome], r.opening+1
	past := r.statedOr(dividends, paidOut(profit[:from].plus(-1, r.past(equity).changes())))
	usual := Usual
	if len(r.rules[dividends].Amounts) > 0 {
		usual = None
	}
	c := past.resized(r.end)
	switch r.method(dividends, usual) {
	case Usual:
		for t := from; t < r.end; t++ {
			c[t] = c.orZero(t - 12)
		}
		if past.lastYear().sum() >= 1 && len(r.past(dividends).lastYear()) == 0 {
			r.note(message.New("forecast.note.dividends"))
		}
	case Payout:
		share := r.value(dividends, 0)
		clear(c[from:])
		for t := from; t < r.end; t++ {
			if r.ofYear(t) == payoutMonth {
				c[t] = share * max(0, 12*profit[:max(0, t-payoutMonth)].lastYear().mean())
			}
		}
	default:
		r.out[dividends] = r.flow(dividends, usual, past)
		return
	}
	r.out[dividends] = r.withAmounts(dividends, c, from, true)
}

// paidOut nets what owners put in against what they took, within the last twelve months.
func paidOut(shortfalls column) column {
	const rounding = 0.5
	net, gross := shortfalls.lastYear().sum(), 0.0
	for _, shortfall := range shortfalls.lastYear() {
		gross += max(0, shortfall)
	}
	if net < rounding {
		net = 0
	}
	paid := blank(len(shortfalls))
	for t := max(0, len(paid)-12); t < len(paid); t++ {
		paid[t] = max(0, shortfalls[t]) * ratio(net, gross)
	}
	return paid
}
