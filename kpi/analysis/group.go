package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// GroupChange is a group's change, split over its children.
type GroupChange struct {
	Input
	Against string    `json:"against"`
	Value   kpi.Value `json:"value"`
	Base    kpi.Value `json:"base"`
	Change  kpi.Value `json:"change"`
	Reason  string    `json:"reason,omitempty"`
	// Children is ranked by effect. Their effects and Own add up to Change.
	Children []ChildShare `json:"children"`
	// Own comes from figures that the group states itself, such as its rates.
	Own kpi.Value `json:"own"`
}

// ChildShare is what one child did to its group's figure.
type ChildShare struct {
	Entity string    `json:"entity"`
	Name   string    `json:"name"`
	Value  kpi.Value `json:"value"` // the child's own figure
	Base   kpi.Value `json:"base"`
	Effect kpi.Value `json:"effect"` // on the group's figure
	Share  kpi.Value `json:"share"`  // of the group's change
	// Currency is that of Value and Base, if they are money in another one than the group's.
	Currency string `json:"currency,omitempty"`
	// Exchange is the part of Effect that comes from exchange rates.
	Exchange kpi.Value `json:"exchange,omitzero"`
}

// GroupShares splits the change of a consolidating entity's indicator over its
// children. A child moves a group's ratio through the inputs that it adds to, so
// its effect can differ in sign from the change of its own ratio. A reader who may
// not see every child gets no split.
func (a Analyst) GroupShares(key string, at, against kpi.Point) (GroupChange, error) {
	root, err := a.pair(key, at, against)
	if err != nil {
		return GroupChange{}, err
	}
	if !a.entityOf(root.now).Consolidate {
		return GroupChange{}, unanswerable(message.New("problem.does_not_add_up", message.Text("Entity", at.Entity)))
	}
	g := GroupChange{
		Input: a.input(root.now), Against: pointName(root.base, root.now), Children: []ChildShare{},
		Value: root.now.Value, Base: root.base.Value, Change: root.now.Value.Minus(root.base.Value),
		Reason: cmp.Or(ReasonText(root.now.Reason(), a.language), ReasonText(root.base.Reason(), a.language)),
	}
	effects, exchanged, splits := map[string]float64{}, map[string]kpi.Value{}, attribution{}
	translates := a.evaluator.Model().Translates(at.Entity)
	for _, f := range splits.flows(root, func(p pair) bool { return p.node().Entity != at.Entity }) {
		child := f.node().Entity
		effects[child] += f.effect
		if translates && g.Change.OK() {
			for _, rate := range splits.exchangeUnder(f) {
				exchanged[child] = plus(exchanged[child], kpi.ValueOf(rate.effect))
			}
		}
	}
	children := a.evaluator.Model().Children(at.Entity)
	if slices.ContainsFunc(children, func(child *kpi.Entity) bool { return !a.evaluator.Sees(child.Key) }) {
		g.Reason = ReasonText(kpi.Reason{Cause: kpi.NotVisible}, a.language)
		return g, nil
	}
	g.Own = g.Change
	for _, child := range children {
		share := ChildShare{Entity: child.Key, Name: child.Title(), Effect: g.Change, Exchange: exchanged[child.Key]}
		if g.Currency != "" && child.Currency != g.Currency {
			share.Currency = child.Currency
		}
		at.Entity, against.Entity = child.Key, child.Key
		share.Value, _ = a.evaluator.Value(at, key) // the child is known and may be seen
		share.Base, _ = a.evaluator.Value(against, key)
		if g.Change.OK() {
			share.Effect = kpi.ValueOf(effects[child.Key])
		}
		share.Share, g.Own = shareOf(share.Effect, g.Change), g.Own.Minus(share.Effect)
		g.Children = append(g.Children, share)
	}
	if math.Abs(g.Own.Number) <= negligible*max(math.Abs(g.Value.Number), math.Abs(g.Base.Number)) {
		g.Own.Number = 0
	}
	slices.SortStableFunc(g.Children, func(x, y ChildShare) int {
		return cmp.Compare(math.Abs(y.Effect.Number), math.Abs(x.Effect.Number))
	})
	return g, nil
}
