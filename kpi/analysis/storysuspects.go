package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// inquiry is the search for the causes of one change.
type inquiry struct {
	Analyst
	splits attribution
	root   pair
	result Subject
	ofMiss bool    // it is a miss that is asked about, and not only the change
	scale  float64 // from the root's unit to the result's
}

// ends are computed figures that say more than their operands would.
var ends = []string{"wacc", "wacc_unlevered", "cost_of_equity", "effective_tax_rate", "capital_base"}

// flows ends in each division's own figures, in its own currency. What exchange rates did comes apart.
func (in inquiry) flows() (flows, rates []flow) {
	isWhole := func(p pair) bool {
		return p.node().Basis == kpi.ByMonths || p.node().Key() == "sales" && !in.translates(p)
	}
	found := []flow{{pair: in.root, effect: in.root.change(), rate: 1}}
	if !isWhole(in.root) {
		found = in.flowsApart(in.splits, in.root, func(p pair) bool { return isWhole(p) || slices.Contains(ends, p.node().Key()) })
	}
	for _, f := range found {
		if f.pair != in.root && isExchange(f.node()) && in.evaluator.Model().Translates(in.root.now.Entity) {
			rates = append(rates, f)
		} else {
			flows = append(flows, in.byDivision(f)...)
		}
	}
	return flows, rates
}

// byDivision splits a group's figure that the formulas could not, as when one side states it and the other
// adds it up. The children must give the same change, and the reader must see them all.
func (in inquiry) byDivision(f flow) (parts []flow) {
	if f.other || f.now == nil || f.base == nil || f.now.Indicator == nil || !f.now.Indicator.IsInput() || !in.entityOf(f.now).Consolidate ||
		isTranslated(f.pair) || f.now.Indicator.Unit == kpi.Money && in.evaluator.Model().Translates(f.now.Entity) {
		return []flow{f}
	}
	left, size := f.change(), 0.0
	for _, child := range in.evaluator.Model().Children(f.now.Entity) {
		now, base := f.now.Point, f.base.Point
		now.Entity, base.Entity = child.Key, child.Key
		now.Period, base.Period = cmp.Or(child.Membership(now.Period), now.Period), cmp.Or(child.Membership(base.Period), base.Period)
		p, err := in.pair(f.now.Key(), now, base)
		if err != nil {
			return []flow{f}
		}
		if p.player().known() {
			left, size = left-p.change(), size+math.Abs(p.now.Value.Number)
			parts = append(parts, in.byDivision(flow{pair: p, effect: f.rate * p.change(), rate: f.rate})...)
		}
	}
	if parts == nil || math.Abs(left) > negligible*size || f.now.Entity != f.base.Entity {
		return []flow{f}
	}
	return parts
}

func (in inquiry) suspects(flows []flow) (all []suspect) {
	statements, flows := in.incomeStatements(flows)
	for _, statement := range statements {
		all = append(all, statement.suspects()...)
	}
	for _, f := range flows {
		if n := f.node(); f.effect != 0 && (n.Indicator != nil || n.Basis == kpi.ByLines) && n.Key() != kpi.CostExceptions {
			all = in.addFigure(all, f)
		}
	}
	all = gather(all, func(s *suspect) string { return s.kind + "\x00" + s.Account + s.Label }, most, in.acrossDivisions)
	return gather(all, func(s *suspect) string { return s.kind + "\x00" + s.Entity }, 2*minor, acrossAccounts)
}

func (in inquiry) suspectOf(p pair, effect float64) suspect {
	n, sides := p.node(), p.player()
	s := suspect{kind: n.Key(), Cause: Cause{
		Subject: in.subjectOf(n), Entity: n.Entity, Value: kpi.ValueOf(sides.after), Base: kpi.ValueOf(sides.before), Effect: effect * in.scale,
	}}
	if n.Entity != in.root.now.Entity {
		s.division = in.entityOf(n).Title()
	}
	s.itself = p == in.root
	if p.now != nil && p.base != nil && !isTranslated(p) {
		s.sources = []source{{pair: p, sign: 1, volume: 1}}
	}
	return s
}

// addFigure counts a balance once, though a formula may read it at both ends of the period.
func (in inquiry) addFigure(all []suspect, f flow) []suspect {
	n, s := f.node(), in.suspectOf(f.pair, f.effect)
	if f.other {
		s.Subject, s.sources, s.kind, s.itself = in.remainder(Other), nil, Other, false
		return append(all, s)
	}
	isBalance := n.Indicator != nil && n.Indicator.Kind == kpi.Closing
	if f.now != nil && n.Period != in.root.now.Period {
		s.period = periodName(n)
		if isBalance && n.Period.Last == in.root.now.Period.First-1 {
			s.period = atStart
		} else {
			s.kind += " " + s.period
		}
	}
	i := slices.IndexFunc(all, func(other suspect) bool { return other.kind == s.kind && other.Entity == s.Entity })
	if i < 0 || !isBalance {
		return append(all, s)
	}
	closing, opening := s, all[i]
	if s.period != "" {
		closing, opening = opening, closing
	}
	total := closing.Effect + opening.Effect
	all[i] = closing
	if closing.Effect/total < minor {
		all[i] = opening
	}
	all[i].Effect = total
	return all
}

// atStart is the period of an opening balance.
const atStart = "start"

// gather names as one the suspects of a key that all moved much alike, and leaves apart those among which one stands out.
func gather(all []suspect, keyOf func(*suspect) string, apartFrom float64, rename func(*suspect)) (gathered []suspect) {
	var keys []string
	groups := map[string][]suspect{}
	for _, s := range all {
		key := keyOf(&s)
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], s)
	}
	for _, key := range keys {
		group := groups[key]
		sum := group[0]
		for _, s := range group[1:] {
			sum.add(s)
		}
		standsOut := func(s suspect) bool { return s.Effect/sum.Effect >= apartFrom }
		addsUp := sum.Unit == kpi.Money || sum.indicator != nil && sum.indicator.Kind == kpi.Sum || sum.Unit == kpi.Count
		inOtherCurrency := func(s suspect) bool { return s.Currency != sum.Currency }
		if !addsUp || slices.ContainsFunc(group, inOtherCurrency) || sum.Effect == 0 || slices.ContainsFunc(group, standsOut) || len(group) == 1 {
			gathered = append(gathered, group...)
			continue
		}
		rename(&sum)
		gathered = append(gathered, sum)
	}
	return gathered
}

func (s *suspect) add(other suspect) {
	if s.Expected.OK() || other.Expected.OK() {
		s.Expected = kpi.ValueOf(s.Value.Number - s.excess() + other.Value.Number - other.excess())
	}
	if other.Entity != s.Entity {
		s.sales = player{before: s.sales.before + other.sales.before, after: s.sales.after + other.sales.after}
	}
	s.Value, s.Base, s.Effect = plus(s.Value, other.Value), plus(s.Base, other.Base), s.Effect+other.Effect
	s.sources = slices.Concat(s.sources, other.sources)
}

func (in inquiry) acrossDivisions(s *suspect) {
	s.Entity, s.division = in.root.now.Entity, ""
	if s.Currency != "" && s.Currency != in.root.now.Currency() {
		s.itself = false
		return
	}
	s.itself = s.KPI == in.root.now.Key() && s.Account == "" && s.Label == "" && s.period == ""
	// A share is of the group's sales, also if some division does not have the account.
	if sales, err := in.pair("sales", in.root.now.Point, in.root.base.Point); err == nil && s.Expected.OK() && sales.player().known() {
		s.sales = sales.player()
	}
}

func acrossAccounts(s *suspect) { s.Account, s.Label = "", "" }

// open returns the lines of a source, or nil if the two sides have none to compare.
func (in inquiry) open(from source, by lines.By, where lines.Filter) *lines.Table {
	where.Account = cmp.Or(from.account, where.Account)
	t, err := lines.Open(in.evaluator, from.now, from.base, by, where)
	if err != nil || !t.Opened || !t.Comparable {
		return nil
	}
	return t
}
