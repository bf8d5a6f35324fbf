package analysis

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// topDrivers is how many drivers a summary names.
	topDrivers = 3
	// trifle is the share of all effects below which a driver is not worth naming.
	trifle = 0.005
)

// Driver is a figure that moved a result, and by how much.
type Driver struct {
	Subject
	Entity string    `json:"entity"`
	Period string    `json:"period"`
	Value  kpi.Value `json:"value"`
	Base   kpi.Value `json:"base"`
	Effect float64   `json:"effect"` // on the result, in the result's unit

	// What tells the driver from the same indicator at the result's own point.
	otherEntity, otherPeriod, otherScenario string
	exchanged                               float64 // as of its flow
}

// Summary is a change with its largest drivers.
type Summary struct {
	Subject
	Against string    `json:"against"` // a period's name, or a scenario
	Value   kpi.Value `json:"value"`
	Base    kpi.Value `json:"base"`
	Change  kpi.Value `json:"change"`
	Drivers []Driver  `json:"drivers"`
	Text    string    `json:"text,omitempty"` // Sentence, in the analyst's language

	plan string // the scenario compared with, if that is what differs
}

// TopDrivers compares an indicator at two points and names up to three drivers,
// no deeper in the formulas than it takes. A stated figure has none, unless it is a profit.
func (a Analyst) TopDrivers(key string, at, against kpi.Point) (Summary, error) {
	a = a.facing(at, against)
	root, err := a.pair(key, at, against)
	if err != nil {
		return Summary{}, err
	}
	return a.summary(attribution{}, root), nil
}

// facing returns the analyst for a comparison. Against another scenario, plans are spread to fit the period.
func (a Analyst) facing(at, against kpi.Point) Analyst {
	if against.Scenario != "" && against.Scenario != cmp.Or(at.Scenario, kpi.Actual) {
		a.evaluator = a.evaluator.SpreadingPlans()
	}
	return a
}

func (a Analyst) pair(key string, at, against kpi.Point) (p pair, err error) {
	if p.now, err = a.evaluator.Node(at, key); err != nil {
		return pair{}, err
	}
	p.base, err = a.evaluator.Node(against, key)
	return p, err
}

func (a Analyst) summary(splits attribution, root pair) Summary {
	s := Summary{
		Subject: a.subjectOf(root.now), Against: pointName(root.base, root.now), Drivers: []Driver{},
		Value: root.now.Value, Base: root.base.Value, Change: root.now.Value.Minus(root.base.Value),
	}
	if root.base.Scenario != root.now.Scenario {
		s.plan = root.base.Scenario
	}
	if s.Change.OK() {
		flows := a.throughProfit(root, a.headline(splits, root))
		s.Drivers = a.drivers(root, flows[:min(len(flows), topDrivers)])
	}
	s.Text = s.Sentence(a.language)
	return s
}

// headline starts from the root's operands. It opens one that stands alone, as it
// would only repeat the change. Of two, it opens one that mixes units, such as a
// rate times an amount, because "more" and "dearer" call for different remedies.
func (a Analyst) headline(splits attribution, root pair) []flow {
	opened := map[pair]bool{}
	current := func() []flow {
		flows := a.flowsApart(splits, root, func(p pair) bool { return !opened[p] && p.node().Indicator != nil })
		return withoutTrifles(merge(root, flows, true))
	}
	flows := current()
	for len(flows) == 1 && !opened[flows[0].pair] && flows[0].node().Basis != kpi.ByMonths {
		opened[flows[0].pair] = true
		flows = current()
	}
	if len(flows) != 2 {
		return flows
	}
	for _, f := range flows {
		if opened[f.pair] || !mixesUnits(f.node()) {
			continue
		}
		opened[f.pair] = true
		if finer := current(); len(flows) <= len(finer) && len(finer) <= topDrivers {
			return finer
		}
		delete(opened, f.pair)
	}
	return flows
}

// withoutTrifles drops flows that are tiny beside the rest, but none of a thousand alike.
func withoutTrifles(ranked []flow) []flow {
	size := 0.0
	for _, f := range ranked {
		size += math.Abs(f.effect)
	}
	return slices.DeleteFunc(ranked, func(f flow) bool {
		return math.Abs(f.effect) < min(trifle*size, math.Abs(ranked[0].effect)/2)
	})
}

func mixesUnits(n *kpi.Node) bool {
	return n.Basis == kpi.ByFormula && n.Indicator != nil && slices.ContainsFunc(n.Operands(), func(operand kpi.Operand) bool {
		return operand.Used && operand.Indicator != nil && operand.Indicator.Unit != n.Indicator.Unit
	})
}

// merge joins the flows of one indicator, drops those of no effect, and ranks the
// rest. With byPeriod, only a balance is joined across periods: last year's sales
// are a driver of growth apart from this year's.
func merge(root pair, flows []flow, byPeriod bool) []flow {
	type identity struct {
		kpi.Point
		key string
	}
	var merged []flow
	places := map[identity]int{}
	size := 0.0
	for _, f := range flows {
		n := f.node()
		if f.pair == root && !f.other {
			continue
		}
		id := identity{n.Point, n.Key()}
		if !byPeriod || n.Indicator != nil && (n.Indicator.Kind == kpi.Closing || isExchange(n)) {
			id.Period = kpi.Period{}
		}
		size += math.Abs(f.effect)
		i, seen := places[id]
		if !seen {
			places[id], merged = len(merged), append(merged, f)
			continue
		}
		if merged[i].effect += f.effect; n.Period == root.now.Period {
			merged[i].pair, merged[i].exchanged = f.pair, f.exchanged
		}
	}
	merged = slices.DeleteFunc(merged, func(f flow) bool { return math.Abs(f.effect) <= negligible*size })
	slices.SortStableFunc(merged, func(a, b flow) int { return cmp.Compare(math.Abs(b.effect), math.Abs(a.effect)) })
	return merged
}

func (a Analyst) drivers(root pair, flows []flow) []Driver {
	drivers := make([]Driver, len(flows))
	for i, f := range flows {
		n, sides := f.node(), f.player()
		d := Driver{
			Subject: a.subjectOf(n), Entity: n.Entity, Period: periodName(n),
			Value: kpi.ValueOf(sides.after), Base: kpi.ValueOf(sides.before), Effect: f.effect, exchanged: f.exchanged,
		}
		switch {
		case f.unlisted:
			d.Subject, d.Value, d.Base = a.remainder(otherLines), kpi.Value{}, kpi.Value{}
		case f.pair == root:
			d.Subject, d.Value, d.Base = a.remainder(Other), kpi.Value{}, kpi.Value{}
		}
		if n.Entity != root.now.Entity {
			d.otherEntity = a.entityOf(n).Title()
		}
		if f.now != nil && n.Period != root.now.Period {
			d.otherPeriod = d.Period
		}
		if f.now != nil && n.Scenario != root.now.Scenario {
			d.otherScenario = n.Scenario
		}
		drivers[i] = d
	}
	return drivers
}

// remainder is the subject of a part of a change that is no figure's.
func (a Analyst) remainder(key string) Subject {
	s := Subject{KPI: key, Unit: kpi.Plain}
	s.Name = s.nameIn(a.language)
	return s
}

// Sentence puts the summary into words: "EVA fell by 17.7 M CZK: NOPAT −12.0 M,
// more capital −4.4 M, dearer capital −1.2 M". It is empty if a side has no value.
func (s Summary) Sentence(language locale.Language) string {
	if !s.Change.OK() {
		return ""
	}
	id := "analysis.change."
	if s.plan != "" {
		id = "analysis.variance."
	}
	switch {
	case !(player{before: s.Base.Number, after: s.Value.Number}).moved():
		id += "none"
	case s.Change.Number > 0:
		id += "up"
	default:
		id += "down"
	}
	amount := strings.TrimPrefix(s.Format(language).Change(math.Abs(s.Change.Number)), "+")
	sentence := language.T(id, "Name", s.shortNameIn(language), "Amount", amount, "Plan", ScenarioName(s.plan, language))
	if len(s.Drivers) == 0 {
		return sentence
	}
	parts := make([]string, len(s.Drivers))
	for i, d := range s.Drivers {
		parts[i] = d.phrase(s.Subject, language) + " " + language.Format(string(s.Unit), "").Change(d.Effect)
	}
	return sentence + ": " + strings.Join(parts, ", ")
}

// phrase names the driver, and says which way it went unless its effect shows that.
func (d Driver) phrase(result Subject, language locale.Language) string {
	if d.KPI == result.KPI && d.otherEntity != "" {
		return d.otherEntity // a child's part of its group's figure
	}
	name := lowered(d.shortNameIn(language))
	move, direction := d.Value.Minus(d.Base).Number-d.exchanged, "up"
	if move < 0 {
		direction = "down"
	}
	switch {
	case move == 0:
	case d.KPI == "capital_base" || d.KPI == "wacc":
		name = language.T("analysis.driver." + d.KPI + "_" + direction)
	case d.Unit == result.Unit && (move > 0) == (d.Effect > 0):
	case d.Unit == kpi.Count:
		name = language.T("analysis.driver.count_"+direction, "Name", name)
	default:
		name = language.T("analysis.driver."+direction, "Name", name)
	}
	where := []string{d.otherEntity, language.Period(d.otherPeriod), ScenarioName(d.otherScenario, language)}
	if where = slices.DeleteFunc(where, func(part string) bool { return part == "" }); len(where) > 0 {
		name += " (" + strings.Join(where, ", ") + ")"
	}
	return name
}
