package forecast

import (
	"cmp"
	"maps"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// run carries one history on. Its columns hold the past and the future, so that a rule can look back across the two.
type run struct {
	*history
	rules Rules
	end   int // the length of each column
	// opening is the last month that has a balance sheet, or -1 if none is forecast.
	opening int
	out     map[string]column
	applied map[string]Applied
	notes   []*message.Message
	isSum   bool // of a group's members
}

func project(h *history, rules Rules, months int) *run {
	r := &run{history: h, rules: rules, end: h.months + months, out: map[string]column{}, applied: map[string]Applied{}}
	r.findOpening()
	income := r.splitIncome()
	r.projectOperations(income)
	if r.opening >= 0 {
		r.projectInvestment()
		r.projectLoans()
	}
	r.projectProfit(income)
	if r.opening >= 0 {
		r.projectDividends()
		r.closeBalanceSheet()
	}
	r.projectSideItems()
	for _, line := range slices.Sorted(maps.Keys(rules)) {
		if _, used := r.applied[line]; !used {
			r.note(message.New("forecast.note.rule_unused", message.Text("Line", line)))
		}
	}
	return r
}

func (r *run) note(note *message.Message) { r.notes = append(r.notes, note) }

// method returns the line's method, and notes it as applied.
func (r *run) method(line string, usual Method) Method {
	method := cmp.Or(Method(r.rules[line].Method), usual)
	r.applied[line] = Applied{Line: line, Method: method}
	return method
}

// value returns the number of the line's rule, or else the one that was learnt, and notes it.
func (r *run) value(line string, learnt float64) float64 {
	if given := r.rules[line].Value; given != nil {
		learnt = float64(*given)
	}
	if applied := r.applied[line]; learnt != 0 || !applied.Method.isChange() {
		applied.Value = kpi.ValueOf(learnt)
		r.applied[line] = applied
	}
	return learnt
}

// flow continues a line from the end of its past, by a method that any flow takes.
func (r *run) flow(line string, usual Method, past column) column {
	c, from := past.resized(r.end), len(past)
	ahead, average := c[from:], past.lastYear().mean()
	switch method := r.method(line, usual); method {
	case Share:
		sold := r.out[sales]
		share := ratio(average, sold[:from].lastYear().mean())
		if line == variable {
			share = currentShare(past, sold[:from])
		}
		share = r.value(line, share)
		copy(ahead, make(column, len(ahead)).plus(share, sold[from:]))
	case Amount:
		copy(ahead, filled(len(ahead), r.value(line, 0)))
	case LastYear:
		growth := 1 + r.value(line, 0)
		for t := from; t < r.end; t++ {
			c[t] = average * growth
			if c.has(t - 12) {
				c[t] = c[t-12] * growth
			}
		}
	case Average, Trend, Budget:
		if method == Budget {
			r.copyBudget(line, c, from)
		}
		fillGaps(c, from, method != Average)
		copy(ahead, make(column, len(ahead)).plus(1+r.value(line, 0), ahead))
	default:
		clear(ahead)
	}
	return r.withAmounts(line, c, from, true)
}

// fillGaps gives each month that has no figure one that follows from all before it.
func fillGaps(c column, from int, byTrend bool) {
	for t := from; t < len(c); t++ {
		if c.has(t) {
			continue
		}
		ahead := filled(len(c)-t, c[:t].lastYear().mean())
		if past := c[:t].unbroken(); byTrend && len(past) >= LeastMonths {
			ahead = carryOn(past, len(ahead))
		}
		for h := 0; h < len(ahead) && !c.has(t+h); h++ {
			c[t+h] = ahead[h]
		}
	}
}

// copyBudget fills the months that have a budget, and says so if some have none.
func (r *run) copyBudget(line string, c column, from int) {
	planned, lacking := r.planned(line), -1
	for t := r.end - 1; t >= from; t-- {
		c[t] = planned.at(t)
		if !c.has(t) {
			lacking = t
		}
	}
	if lacking >= 0 {
		r.note(message.New("forecast.note.no_budget", message.Within("Line", lineName(line)), message.Period("Month", r.month(lacking).String())))
	}
}

// planned returns a line's budget by month.
func (r *run) planned(line string) column {
	switch line {
	case sales, variable:
		return r.seasoned(r.budget(line))
	case otherFixed, otherResult:
		return r.remainders(func(key string) column { return r.budget(key).spread.resized(r.end) })[line]
	case receivables, payables:
		return r.budget(r.itemOf(line)).own
	}
	return r.budget(line).spread
}

// seasoned divides a quarter's or a year's budget among its months as sales fell in the last twelve.
func (r *run) seasoned(b budgetColumn) column {
	c, sold := slices.Clone(b.spread), r.items[sales]
	weight := func(t int) float64 { return max(0, sold[r.months-12+(t-r.months%12+12)%12]) }
	for first, next := 0, 1; first < len(c); first, next = next, next+1 {
		if b.own.has(first) || !c.has(first) {
			continue
		}
		total := weight(first)
		for ; b.spread.at(next) == b.spread[first] && !b.own.has(next) && r.ofYear(next) > 0; next++ {
			total += weight(next)
		}
		for t := first; t < next && total > 0; t++ {
			c[t] *= float64(next-first) * weight(t) / total
		}
	}
	return c
}

// withAmounts adds the rule's amounts to the months ahead: a flow's share of each, or the whole of it to a balance.
func (r *run) withAmounts(line string, c column, from int, isFlow bool) column {
	amounts := r.rules[line].Amounts
	for _, name := range slices.Sorted(maps.Keys(amounts)) {
		period, _ := r.entity.Calendar().Parse(name) // the rule has been checked
		amount := float64(amounts[name])
		if isFlow {
			amount /= float64(period.Months())
		}
		for t := max(from, int(period.First-r.first)); t < r.end && r.month(t) <= period.Last; t++ {
			c[t] += amount
		}
		if period.Last < r.month(from) {
			r.note(message.New("forecast.note.amount_past", message.Within("Line", lineName(line)), message.Period("Period", name)))
		}
	}
	return c
}

// stock continues a balance by a method that any takes.
func (r *run) stock(line string, past column) column {
	c, from := past.resized(r.end), len(past)
	change := 1.0
	switch r.method(line, Hold) {
	case Amount:
		c[from] = r.value(line, 0)
	case Budget:
		r.copyBudget(line, c, from)
		change += r.value(line, 0)
	default:
	}
	for t := from; t < r.end; t++ {
		c[t] *= change
		if !c.has(t) {
			c[t] = c[t-1]
		}
	}
	return r.withAmounts(line, c, from, false)
}

// projectSideItems lets flows follow sales, so that their ratios stay as they were, and holds the rest.
func (r *run) projectSideItems() {
	for _, item := range r.side {
		switch past := r.items[item.Key]; {
		case item.Kind == kpi.Sum && r.whole(item.Key) != nil:
			r.out[item.Key] = r.flow(item.Key, Share, past)
		case item.Kind != kpi.Sum && past.has(r.months-1):
			r.out[item.Key] = r.stock(item.Key, past)
		}
	}
}

// lineName is a line's name in the reader's language. A side item goes by its key.
func lineName(key string) *message.Message {
	if !slices.ContainsFunc(Lines(), func(line Line) bool { return line.Key == key }) {
		return message.Verbatim(key)
	}
	return &message.Message{ID: "forecast.line." + key}
}
