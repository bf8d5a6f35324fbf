package analysis

import (
	"cmp"
	"math"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// most is the share of a change from which one part is said to explain it.
	most = 0.6
	// minor is the share of the first cause, and of the change, under which a further one is left out.
	minor = 0.2
)

// Story is a change with its causes, each followed down as far as one division, account,
// partner or posting explains most of it. It holds nothing of its evaluator.
type Story struct {
	Summary
	// Causes has first what is largest beyond its usual ups and downs. One that worked the other way may come last.
	Causes []Cause

	portion *portion
	late    *dues.Report
}

// Cause is one reason for a change. Its subject is the item that it belongs to.
type Cause struct {
	Subject
	// Entity is the division in which it lies, or else the entity asked about.
	Entity  string    `json:"entity"`
	Account string    `json:"account,omitempty"`
	Label   string    `json:"label,omitempty"` // of the account, or of a statement's row
	Value   kpi.Value `json:"value"`
	Base    kpi.Value `json:"base"`
	// Expected is the base at actual volume. Only a variable cost has one.
	Expected kpi.Value `json:"expected,omitzero"`
	Effect   float64   `json:"effect"` // on the result, in the result's unit
	Partner  string    `json:"partner,omitempty"`
	Centre   string    `json:"centre,omitempty"`
	Posting  *Posting  `json:"posting,omitempty"`
	// Usual says that Base and Expected stand for the usual share of sales, as the base was far above that too.
	Usual bool `json:"usual,omitempty"`
	// Against is the period with which the account, partner and posting were compared, if not the story's.
	Against string `json:"against,omitempty"`

	details
}

// details is what only the wording needs.
type details struct {
	division  string // its title, if it is not the entity asked about
	group     string // materials or services, for a part of their item
	period    string // of a figure that is not of the result's period
	itself    bool   // it is the very figure asked about
	offsets   bool
	exchange  *exchangeCause
	revenue   bool
	inGrowth  bool   // Against holds for the figures too
	sales     player // of a variable cost
	within    *named // the account or item under it that explains most
	party     *named
	postingIn float64 // the posting's share of the change
	bygone    bool    // the posting is the base's
}

// named is a part of a cause.
type named struct {
	Subject
	code, label string
	player
	share float64 // of the cause's change
	rank  int     // of a partner, by the base
}

// excess is what the cause has moved by, at actual volume.
func (c *Cause) excess() float64 {
	if c.Expected.OK() {
		return c.Value.Number - c.Expected.Number
	}
	return c.Value.Number - c.Base.Number
}

// suspect is a cause with the places in which to look further.
type suspect struct {
	Cause
	sources []source
	weight  float64 // its effect towards the miss, less what is usual
	kind    string  // those of one kind may be named together
}

// source is a figure, or one of its accounts.
type source struct {
	pair
	account string
	sign    float64 // turns the lines' amounts into the cause's
	volume  float64 // what the base is multiplied by
}

// Why compares an indicator at two points, and names what pushed it towards the sign of
// direction. A direction of 0 is that of the change.
func (a Analyst) Why(key string, at, against kpi.Point, direction float64) (*Story, error) {
	a = a.facing(at, against)
	root, err := a.pair(key, at, against)
	if err != nil {
		return nil, err
	}
	return a.story(attribution{}, root, direction), nil
}

func (a Analyst) story(splits attribution, root pair, direction float64) *Story {
	s := &Story{Summary: a.summary(splits, root)}
	defer func() { s.late = a.latePayers(root, s.Causes) }()
	s.portion = a.portionOf(root)
	if s.portion != nil || !root.player().known() {
		return s
	}
	in := inquiry{Analyst: a, splits: splits, root: root, result: s.Subject, scale: 1, ofMiss: direction != 0}
	direction = math.Copysign(1, cmp.Or(direction, root.change()))
	if grown, isGrowth := growthOf(root); isGrowth && s.plan == "" {
		in.root, in.scale = grown, root.now.Value.Number/grown.change()
	}
	for _, found := range in.causes(direction) {
		if in.root != root {
			found.Against, found.inGrowth, found.itself = periodName(in.root.base), true, false
		}
		if !found.itself || found.within != nil || found.party != nil || found.Posting != nil || found.Centre != "" {
			s.Causes = append(s.Causes, found.Cause)
		}
	}
	return s
}

// growthOf finds the figure of which the root is the growth. That is explained against its own
// base, as what happened in the two bases of two growths helps nobody.
func growthOf(root pair) (grown pair, found bool) {
	operands := root.now.Operands()
	if len(operands) != 2 || root.now.Basis != kpi.ByFormula {
		return pair{}, false
	}
	grown = pair{operands[0].Node, operands[1].Node}
	return grown, grown.now.Indicator != nil && grown.now.Indicator == grown.base.Indicator && grown.now.Point == root.now.Point &&
		grown.base.Entity == grown.now.Entity && grown.base.Period.Last < grown.now.Period.First && grown.change()*root.now.Value.Number > 0
}
