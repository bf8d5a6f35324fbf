package kpi

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Translated is the basis of a child's amount in its group's currency. The operands are the amount in the child's own
// currency, the rate of the whole period and, for a flow of several months, [ExchangeTiming].
const Translated Basis = "translated"

// ExchangeTiming is the key of what translating month by month adds to translating at the period's average rate.
const ExchangeTiming = "(exchange timing)"

// dust is the share of an amount that adding it up in other parts may lose.
const dust = 1e-12

// stretches lists periods, each followed by its parts and theirs.
type stretches struct {
	periods []Period
	ends    []int // of each, the index after its last part
}

// add appends p. A flow's period is cut into the calendar's years, halves, quarters and months.
func (s *stretches) add(c Calendar, kind Kind, p Period) (index int) {
	index = len(s.periods)
	s.periods, s.ends = append(s.periods, p), append(s.ends, 0)
	for _, grain := range [...]Grain{Yearly, HalfYearly, Quarterly, Monthly} {
		if kind != Sum || c.Containing(p.First, grain).Contains(p) {
			continue
		}
		for _, part := range c.Periods(p, grain) {
			s.add(c, kind, Period{First: max(part.First, p.First), Last: min(part.Last, p.Last)})
		}
		break
	}
	s.ends[index] = len(s.periods)
	return index
}

// weigh adds to each stretch under the ith the rate at which its amount counts, going as fine as amounts and
// rates are known. What the known parts leave of their whole counts at the mean rate of the other months,
// or else, as a year's audit entries do, at the whole's.
func (s *stretches) weigh(i int, amounts, rates formula.Column, weights []float64) {
	rest, gross := amounts[i], math.Abs(amounts[i])
	var known []int
	var otherMonths, otherRates float64
	for part := i + 1; part < s.ends[i]; part++ {
		switch {
		case formula.IsNumber(amounts[part]) && formula.IsNumber(rates[part]):
			known, rest, gross = append(known, part), rest-amounts[part], gross+math.Abs(amounts[part])
			part = s.ends[part] - 1
		case s.periods[part].Months() == 1:
			otherMonths, otherRates = otherMonths+1, otherRates+rates[part]
		}
	}
	restRate := rates[i]
	switch {
	case known == nil:
	case math.Abs(rest) <= dust*gross:
		restRate = 0
	case otherMonths > 0 && formula.IsNumber(otherRates):
		restRate = otherRates / otherMonths
	}
	weights[i] += restRate
	for _, part := range known {
		weights[part] -= restRate
		s.weigh(part, amounts, rates, weights)
	}
}

// translate returns the ith amount in the group's currency, and fills in the weights that make it.
func (s *stretches) translate(i int, amounts, rates formula.Column, weights []float64) (total float64) {
	if whole := formula.Times(amounts[i], rates[i]); !formula.IsNumber(whole) {
		return whole
	}
	s.weigh(i, amounts, rates, weights)
	for j := i; j < s.ends[i]; j++ {
		if weights[j] != 0 {
			total = formula.Plus(total, weights[j]*amounts[j])
		}
	}
	return total
}

// rateFor returns the rate that translates the kind of input, and the period in which to read it.
func (s *scope) rateFor(kind Kind, p Period) (id int, in Period) {
	switch ids := s.evaluator.model.ids; kind {
	case Closing:
		return ids[FXClosing], p
	case Opening:
		return ids[FXClosing], PeriodEnding(p.First-1, 1)
	default:
		return ids[FXAverage], p
	}
}

func (s *scope) ratesFor(scenario string, kind Kind, periods []Period) formula.Column {
	id, in := 0, make([]Period, len(periods))
	for i, p := range periods {
		id, in[i] = s.rateFor(kind, p)
	}
	return s.frame(scenario, in).indicator(id)
}

// isTranslated reports whether the group takes the child's input at an exchange rate.
func (s *scope) isTranslated(id int) bool { return s.foreign && s.definition(id).inCurrency() }

// forGroup returns a child's input as its group adds it up.
func (s *scope) forGroup(q question, periods []Period) formula.Column {
	if !s.isTranslated(q.id) {
		return s.frame(q.scenario, periods).indicator(q.id)
	}
	kind, wholes := s.definition(q.id).Kind, make([]int, len(periods))
	var all stretches
	for i, p := range periods {
		wholes[i] = all.add(s.Calendar(), kind, p)
	}
	amounts, rates := s.frame(q.scenario, all.periods).indicator(q.id), s.ratesFor(q.scenario, kind, all.periods)
	column, weights := make(formula.Column, len(periods)), make([]float64, len(all.periods))
	for i, whole := range wholes {
		column[i] = all.translate(whole, amounts, rates, weights)
	}
	return column
}

// exchanged translates what amountsOf gives for a foreign child, and calls count with the index of each
// of those periods that counts, and its rate.
func (at place) exchanged(kind Kind, amountsOf func([]Period) formula.Column, count func(i int, p Period, rate float64)) float64 {
	var all stretches
	all.add(at.Calendar(), kind, at.period)
	weights := make([]float64, len(all.periods))
	total := all.translate(0, amountsOf(all.periods), at.ratesFor(at.scenario, kind, all.periods), weights)
	for i, weight := range weights {
		if weight != 0 {
			count(i, all.periods[i], weight)
		}
	}
	return total
}

// linesForGroup returns a sum of a child's lines as its group adds it up.
func (at place) linesForGroup(sumAt func(place) accountSum) accountSum {
	whole := sumAt(at)
	if !at.foreign {
		return whole
	}
	kind := Sum
	if whole.balance {
		kind = Closing
	}
	sums := []accountSum{whole}
	amountsOf := func(periods []Period) formula.Column {
		amounts := formula.Column{whole.total}
		for _, p := range periods[1:] {
			sums = append(sums, sumAt(at.in(p)))
			amounts = append(amounts, sums[len(sums)-1].total)
		}
		return amounts
	}
	var lines []CountedLine
	total := at.exchanged(kind, amountsOf, func(i int, _ Period, rate float64) {
		for _, line := range sums[i].lines {
			line.Weight *= rate
			lines = append(lines, line)
		}
	})
	whole.total, whole.lines = total, lines
	return whole
}

// lackingRates returns the exchange rates that keep a group from adding up its children's lines.
func (at place) lackingRates(kind Kind) (needs []*Node) {
	for _, child := range at.bookkeepers() {
		if !at.evaluator.Sees(child.Key) {
			continue
		}
		if child.foreign {
			needs = append(needs, child.rateNode(kind).Reason().Needs...)
		}
		needs = append(needs, child.lackingRates(kind)...)
	}
	return needs
}

// blameRates makes the lacking rates, if there are any, the reason of a missing sum of lines.
func (n *Node) blameRates(at place, sum accountSum) {
	if n.Value.State != Missing || !at.evaluator.model.Translates(at.Key) {
		return
	}
	kind := Sum
	if sum.balance {
		kind = Closing
	}
	if needs := at.lackingRates(kind); needs != nil {
		n.reason, n.lacking = &Reason{Needs: needs}, needs
	}
}

func (at place) rateNode(kind Kind) *Node {
	id, p := at.rateFor(kind, at.period)
	return at.in(p).indicatorNode(id)
}

// translatedNode retraces [scope.forGroup]. The amount stands in it once, and whole, so that a change
// splits into the child's own and the rate's. With timed, it has the same operands in every period.
func (at place) translatedNode(id int, timed bool) *Node {
	q, indicator := question{at.scenario, id}, at.definition(id)
	n := at.node(func(*frame) formula.Column { return at.forGroup(q, []Period{at.period}) })
	n.Indicator, n.Basis = indicator, Translated
	if n.tooComplex() {
		return n
	}
	own, rate := at.indicatorNode(id), at.rateNode(indicator.Kind)
	refer := func(label string, operand *Node) *formula.Term {
		n.operands = append(n.operands, Operand{Node: operand, Label: label, Used: true})
		return &formula.Term{Op: formula.Reference, Operand: len(n.operands) - 1, Text: label}
	}
	n.Term = &formula.Term{Op: formula.Multiply, Args: []*formula.Term{refer(own.Key(), own), refer(rate.Key(), rate)}}
	if timed && indicator.Kind == Sum {
		timing := at.leaf(ValueOf(0), Translated)
		timing.Formula = ExchangeTiming
		if rest := n.Value.Number - own.Value.Number*rate.Value.Number; n.Value.OK() && math.Abs(rest) > dust*math.Abs(n.Value.Number) {
			timing.Value = ValueOf(rest)
		}
		n.Term = &formula.Term{Op: formula.Add, Args: []*formula.Term{n.Term, refer(ExchangeTiming, timing)}}
	}
	return n
}

// Currency returns the currency of the node's money: its entity's, or the group's where it is a part of the group's sum.
func (n *Node) Currency() string {
	if n.scope != nil && n.scope.foreign && (n.Basis == Translated || n.Basis == NotMember) {
		return n.scope.evaluator.model.TranslatesInto(n.Entity)
	}
	if n.entity == nil {
		return ""
	}
	return n.entity.Currency
}

// AtRates yields the child's own amounts that a [Translated] node is the sum of, each with the rate at which it counts.
func (n *Node) AtRates(yield func(amount *Node, rate float64) bool) {
	if n.Basis != Translated || n.Indicator == nil || n.scope == nil {
		return
	}
	at, id := place{n.scope, n.Scenario, n.Period}, n.scope.evaluator.model.ids[n.Indicator.Key]
	var periods []Period
	var rates []float64
	at.withinBudget(1, func() formula.Column {
		amountsOf := func(periods []Period) formula.Column {
			return at.frame(at.scenario, slices.Clone(periods)).indicator(id)
		}
		return formula.Column{at.exchanged(n.Indicator.Kind, amountsOf, func(_ int, p Period, rate float64) {
			periods, rates = append(periods, p), append(rates, rate)
		})}
	})
	for i, p := range periods {
		if !yield(at.in(p).indicatorNode(id), rates[i]) {
			return
		}
	}
}
