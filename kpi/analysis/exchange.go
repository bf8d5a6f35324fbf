package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// worthTelling is the share of a change from which a story names the exchange rates.
const worthTelling = 0.05

// isExchange reports whether all of the node's change comes from exchange rates.
func isExchange(n *kpi.Node) bool {
	return n.Indicator != nil && n.Indicator.IsExchangeRate() || n.Key() == kpi.ExchangeTiming
}

// isTranslated reports whether a side is a child's amount in its group's currency.
func isTranslated(p pair) bool {
	return p.now != nil && p.now.Basis == kpi.Translated || p.base != nil && p.base.Basis == kpi.Translated
}

// translates reports whether an exchange rate lies between the figure and the children that it adds up.
func (a Analyst) translates(p pair) bool {
	return isTranslated(p) || p.node().Basis == kpi.ByChildren && a.evaluator.Model().Translates(p.node().Entity)
}

// ownAmount returns what a child states, where the node is that amount translated.
func ownAmount(n *kpi.Node) *kpi.Node {
	if n.Basis == kpi.Translated && len(n.Operands()) > 0 {
		return n.Operands()[0].Node
	}
	return n
}

// exchangeUnder returns the parts of a flow that come from exchange rates.
func (a attribution) exchangeUnder(f flow) (rates []flow) {
	if f.other {
		return nil
	}
	for _, under := range a.flows(f.pair, func(p pair) bool { return isExchange(p.node()) }) {
		if isExchange(under.node()) && !under.other {
			under.effect, under.rate = f.rate*under.effect, f.rate*under.rate
			rates = append(rates, under)
		}
	}
	return rates
}

// flowsApart is [attribution.flows], but takes what exchange rates did out of each figure, and gives it to the rates.
func (a Analyst) flowsApart(splits attribution, root pair, stop func(pair) bool) []flow {
	if !a.evaluator.Model().Translates(root.now.Entity) {
		return splits.flows(root, stop)
	}
	var flows, rates []flow
	for _, f := range splits.flows(root, func(p pair) bool { return isExchange(p.node()) || stop(p) }) {
		if isExchange(f.node()) && f.pair != root {
			rates = append(rates, f)
			continue
		}
		if f.pair != root && f.rate != 0 && f.node().Basis != kpi.ByMonths {
			for _, rate := range splits.exchangeUnder(f) {
				f.effect, f.exchanged = f.effect-rate.effect, f.exchanged+rate.effect/f.rate
				rates = append(rates, rate)
			}
		}
		flows = append(flows, f)
	}
	for _, rate := range rates {
		if rate.node().Key() == kpi.ExchangeTiming && rate.now != nil && rate.base != nil {
			rate.pair, _ = a.pair(kpi.FXAverage, rate.now.Point, rate.base.Point) // the nodes have come from there
		}
		flows = append(flows, rate)
	}
	return flows
}

// exchangeCause is the wording's part of the one cause that stands for all exchange rates.
type exchangeCause struct {
	from, to string // the currencies of the rate that explains most; empty if none does
}

// causes chooses among the suspects, and the exchange rates as one more. These are told whenever they
// matter, since the rest would not add up without them.
func (in inquiry) causes(direction float64) []suspect {
	flows, rates := in.flows()
	all := in.suspects(flows)
	exchange, matters := in.exchangeSuspect(merge(in.root, rates, false))
	if !matters {
		return in.choose(all, direction)
	}
	chosen := in.choose(append(all, exchange), direction)
	if !slices.ContainsFunc(chosen, func(s suspect) bool { return s.exchange != nil }) {
		chosen = append(chosen, exchange)
	}
	return chosen
}

func (in inquiry) exchangeSuspect(rates []flow) (s suspect, matters bool) {
	total, byCurrency := 0.0, map[string]float64{}
	for _, f := range rates {
		total += f.effect
		byCurrency[f.node().Currency()] += f.effect
	}
	lead := slices.IndexFunc(rates, func(f flow) bool { return f.effect*total > 0 })
	if lead < 0 || math.Abs(total) < worthTelling*math.Abs(in.root.change()) || readsAsZero(in.result, total*in.scale) {
		return suspect{}, false
	}
	rate := rates[lead].pair
	s = in.suspectOf(rate, total)
	s.sources, s.exchange = nil, &exchangeCause{}
	if n := rate.node(); byCurrency[n.Currency()]/total >= most && n.Period == in.root.now.Period && rate.player().moved() {
		s.exchange.from, s.exchange.to = n.Currency(), in.evaluator.Model().TranslatesInto(n.Entity)
	}
	if slices.ContainsFunc(rates, func(f flow) bool { return f.node().Entity != s.Entity }) {
		s.Entity, s.division = in.root.now.Entity, ""
	}
	return s, true
}

func (t teller) exchangeSentence(effect string) string {
	sentence := t.l.T("exchange.cause", "Effect", effect)
	if t.exchange.from == "" || t.exchange.to == "" {
		return sentence
	}
	from, to := t.Format(t.l).Apart(t.Base.Number, t.Value.Number)
	id := "exchange.moved." + wayOf(t.Value.Number-t.Base.Number)
	if t.story.plan != "" {
		id = "exchange.moved.plan"
	}
	return sentence + t.l.T(id, "Name", lowered(t.nameIn(t.l)), "Currency", t.exchange.from, "From", from, "To", to,
		"Group", t.exchange.to, "Plan", ScenarioName(t.story.plan, t.l))
}
