package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const consumption = "production_consumption"

// profits has the narrowest first.
var profits = []string{"operating_profit", "ebt", "net_income"}

// incomeItems are the items of an income statement, each before any that is a part of it.
var incomeItems = slices.Concat(profitLines["net_income"], slices.Concat(costViews...))

// incomeStatement is what one entity's revenues, costs and profits do to the root.
type incomeStatement struct {
	inquiry
	now, base kpi.Point
	rates     map[string]float64 // the root's change for a unit of each item and profit that it reads
	sales     pair
	volume    float64 // sales over the base's, or 1
}

// incomeStatements takes the flows that belong to one, and returns the others.
func (in inquiry) incomeStatements(flows []flow) (statements []*incomeStatement, others []flow) {
	for _, f := range flows {
		key := in.incomeKey(f)
		if key == "" {
			others = append(others, f)
			continue
		}
		i := slices.IndexFunc(statements, func(s *incomeStatement) bool { return s.now == f.now.Point && s.base == f.base.Point })
		if i < 0 {
			i = len(statements)
			statements = append(statements, &incomeStatement{inquiry: in, now: f.now.Point, base: f.base.Point, rates: map[string]float64{}})
		}
		statements[i].rates[key] = f.rate
	}
	return statements, others
}

// incomeKey is empty for a flow that is no item of an income statement of the root's period.
func (in inquiry) incomeKey(f flow) string {
	if f.now == nil || f.base == nil || f.other || f.now.Period != in.root.now.Period || !f.player().known() || isTranslated(f.pair) ||
		f.now.Indicator == nil || f.now.Indicator.Unit != kpi.Money {
		return ""
	}
	key := f.now.Key()
	if slices.Contains(profits, key) || slices.ContainsFunc(incomeItems, func(l line) bool { return l.key == key }) {
		return key
	}
	return ""
}

// figure returns an item of the statement, if both sides have it.
func (s *incomeStatement) figure(key string) (p pair, found bool) {
	p, err := s.pair(key, s.now, s.base)
	return p, err == nil && p.player().known() && p.now.Indicator.Unit == kpi.Money
}

// rateOf is the root's change for a unit of profit that comes through the item.
func (s *incomeStatement) rateOf(item line) float64 {
	rate, isCost := item.sign*s.rates[item.key], !slices.Contains(profitLines["net_income"], item)
	for _, profit := range profits {
		if isCost || slices.Contains(profitLines[profit], item) {
			rate += s.rates[profit]
		}
	}
	return settle(rate, s.rates[item.key])
}

// settle gives 0 for what is added and taken away again, as interest is in EBIT.
func settle(rate, size float64) float64 {
	if math.Abs(rate) <= 1e-9*math.Abs(size) {
		return 0
	}
	return rate
}

// widest returns the profit that the root reads and that has most in it, or "".
func (s *incomeStatement) widest() string {
	for _, profit := range slices.Backward(profits) {
		if s.rates[profit] != 0 {
			return profit
		}
	}
	return ""
}

// suspects lists sales, with the variable costs that go with them, and each cost beyond that.
func (s *incomeStatement) suspects() []suspect {
	var hasSales bool
	s.sales, hasSales = s.figure("sales")
	s.volume = 1
	if sides := s.sales.player(); hasSales && sides.before > 0 && sides.after > 0 {
		s.volume = sides.after / sides.before
	}
	found, volumeEffect, opened := s.byAccount()
	if !opened {
		found, volumeEffect, opened = s.byItem()
	}
	if !opened {
		return s.asRead()
	}
	if hasSales {
		found = append(found, s.suspectOf(s.sales, s.rateOf(line{"sales", 1})*s.sales.change()+volumeEffect))
	}
	return netOfStock(found)
}

// asRead names the profits themselves, as too little is known of what makes them.
func (s *incomeStatement) asRead() (found []suspect) {
	keys := slices.Clone(profits)
	for _, item := range incomeItems {
		keys = append(keys, item.key)
	}
	for _, key := range keys {
		if s.rates[key] == 0 {
			continue
		}
		if p, known := s.figure(key); known {
			one := s.suspectOf(p, s.rates[key]*p.change())
			// "EBIT fell as profit before tax fell" is only the formula again.
			one.itself = one.itself || slices.Contains(profits, key) && one.division == "" && s.result.Unit == kpi.Money &&
				math.Abs(one.Effect-s.root.change()) <= negligible*math.Abs(one.Effect)
			found = append(found, one)
		}
	}
	return found
}

// flex compares the variable share of a cost at actual volume. It returns the part of its effect that belongs to sales.
func (s *incomeStatement) flex(cost *suspect, share, rate float64) (volumeEffect float64) {
	if share == 0 || !s.sales.player().known() || s.sales.player().before <= 0 || s.sales.player().after <= 0 {
		return 0
	}
	grown := cost.Base.Number * share * (s.volume - 1)
	cost.Expected, cost.sales = kpi.ValueOf(cost.Base.Number+grown), s.sales.player()
	cost.Effect -= rate * grown * s.scale
	cost.itself = false
	for i := range cost.sources {
		cost.sources[i].volume = s.volume
	}
	return rate * grown
}

// byItem takes the view of costs that leaves least unexplained.
func (s *incomeStatement) byItem() (found []suspect, volumeEffect float64, explains bool) {
	profit, view := s.widest(), slices.Concat(costViews...)
	if profit != "" {
		var rest suspect
		view, rest = s.bestView(profit)
		if view == nil {
			return nil, 0, false
		}
		found = append(found, rest)
	}
	shares := s.variableShares()
	for _, item := range incomeItems[1:] {
		rate := s.rateOf(item)
		if !slices.Contains(view, item) && !slices.Contains(profitLines["net_income"], item) {
			rate = item.sign * s.rates[item.key]
		}
		if rate == 0 {
			continue
		}
		if p, known := s.figure(item.key); known {
			one := s.suspectOf(p, rate*item.sign*p.change())
			volumeEffect += s.flex(&one, shares[item.key], rate*item.sign)
			found = append(found, one)
		}
	}
	return found, volumeEffect, true
}

func (s *incomeStatement) bestView(profit string) (best []line, rest suspect) {
	whole, _ := s.figure(profit)
	leastLeft := math.Inf(1)
	for _, view := range costViews {
		left, largest := whole.change(), 0.0
		for _, item := range slices.Concat(profitLines[profit], view) {
			if p, known := s.figure(item.key); known && (item.key != "fixed_costs" || p.now.Basis != kpi.ByFallback) {
				left, largest = left-item.sign*p.change(), max(largest, math.Abs(p.change()))
			} else if item.key == "fixed_costs" {
				left = math.Inf(1) // as they are all that is left, this view would always win
			}
		}
		if math.Abs(left) < min(leastLeft, largest) {
			best, leastLeft = view, math.Abs(left)
			rest = s.suspectOf(whole, s.rateOf(line{sign: -1})*left)
			rest.Subject, rest.kind, rest.sources, rest.itself = s.remainder(otherLines), otherLines, nil, false
			rest.Unit, rest.Currency = kpi.Money, s.entityOf(whole.now).Currency
			rest.Value, rest.Base = kpi.ValueOf(left), kpi.ValueOf(0)
		}
	}
	return best, rest
}

// variableShares says how much of each item follows sales, in the base.
func (s *incomeStatement) variableShares() map[string]float64 {
	shares := map[string]float64{"variable_costs": 1, "cost_of_sales": 1}
	n, err := s.evaluator.Node(s.base, "variable_costs")
	if err != nil || n.Basis != kpi.ByFallback || !n.Value.OK() {
		shares[consumption] = 1
		return shares
	}
	whole, counted := 0.0, []string{}
	for _, operand := range n.Operands() {
		if operand.Indicator != nil {
			whole, counted = whole+operand.Value.Number, append(counted, operand.Key())
		}
	}
	shares["cost_of_sales"] = 0
	for _, key := range counted {
		if whole > 0 {
			shares[key] = min(max(n.Value.Number/whole, 0), 1)
		}
	}
	if slices.Contains(counted, consumption) {
		shares["cost_of_sales"] = 1
	}
	return shares
}

// byAccount opens the profit, if both sides have its lines.
func (s *incomeStatement) byAccount() (found []suspect, volumeEffect float64, opened bool) {
	profit, known := s.figure(s.widest())
	if !known {
		return nil, 0, false
	}
	t := s.open(source{pair: profit}, lines.Account, lines.Filter{})
	if t == nil || len(t.Rows) < 2 {
		return nil, 0, false
	}
	variable := s.variableAccounts()
	for _, row := range t.Rows {
		item, rate := s.itemOf(row)
		if item.key == "sales" || rate == 0 {
			continue
		}
		one := s.accountSuspect(profit, row, item, t.Accounts)
		one.Effect = rate * row.Change.Number * s.scale
		if variable[row.Key] {
			volumeEffect += s.flex(&one, 1, rate*item.sign)
		}
		if item.key == consumption {
			one.group = map[bool]string{true: "materials", false: "services"}[variable[row.Key]]
			one.kind = one.group
		}
		found = append(found, one)
	}
	return found, volumeEffect, true
}

// itemOf gives an empty key for a line that has no item.
func (s *incomeStatement) itemOf(row lines.Row) (item line, rate float64) {
	goesInto := func(l line) bool {
		return slices.Contains(row.Into, l.key) || l.key == "sales" && (slices.Contains(row.Into, "sales_products") || slices.Contains(row.Into, "sales_goods"))
	}
	if i := slices.IndexFunc(incomeItems, goesInto); i >= 0 {
		return incomeItems[i], s.rateOf(incomeItems[i])
	}
	for _, profit := range profits {
		if slices.Contains(row.Into, profit) || profit == s.widest() {
			rate += s.rates[profit]
		}
	}
	if row.Kind == lines.Remainder || row.Value.Number+row.Base.Number > 0 {
		return line{sign: 1}, rate
	}
	return line{sign: -1}, rate
}

func (s *incomeStatement) accountSuspect(profit pair, row lines.Row, item line, isAccount bool) suspect {
	one := s.suspectOf(profit, 0)
	one.itself, one.revenue, one.kind = false, item.sign > 0, item.key
	one.Value, one.Base = kpi.ValueOf(item.sign*row.Value.Number), kpi.ValueOf(item.sign*row.Base.Number)
	one.sources = []source{{pair: profit, account: row.Key, sign: item.sign, volume: 1}}
	if p, known := s.figure(item.key); known {
		one.Subject = s.subjectOf(p.now)
	} else {
		one.KPI, one.Name, one.indicator, one.kind = otherLines, s.remainder(otherLines).Name, nil, row.Key
	}
	switch {
	case row.Kind == lines.Remainder:
		one.sources = nil
	case item.key == "personnel_costs": // insurance follows wages, and so is no cause of its own
	case isAccount:
		one.Account, one.Label = row.Code, row.Name
	default:
		one.Label = row.Name
	}
	return one
}

func (s *incomeStatement) variableAccounts() map[string]bool {
	keys := map[string]bool{}
	if p, known := s.figure("variable_costs"); known {
		if t := s.open(source{pair: p}, lines.Account, lines.Filter{}); t != nil {
			for _, row := range t.Rows {
				keys[row.Key] = row.Kind != lines.Remainder
			}
		}
	}
	return keys
}

// netOfStock sets products made for stock against the materials that went into them, which were not dearer.
func netOfStock(found []suspect) []suspect {
	isStock := func(s suspect) bool { return s.KPI == "change_in_own_inventory" && s.Expected.OK() }
	var stock, materials float64
	for _, s := range found {
		if isStock(s) {
			stock += s.Effect
		} else if s.Expected.OK() {
			materials += s.Effect
		}
	}
	if stock*materials >= 0 {
		return found
	}
	offset := min(math.Abs(stock), math.Abs(materials))
	for i, s := range found {
		if isStock(s) {
			found[i].Effect *= 1 - offset/math.Abs(stock)
		} else if s.Expected.OK() {
			found[i].Effect *= 1 - offset/math.Abs(materials)
		}
	}
	return found
}
