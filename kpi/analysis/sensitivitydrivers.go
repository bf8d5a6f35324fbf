package analysis

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// driver is something that can be changed to see what a result does: an input alone, or an operating lever.
type driver struct {
	node   *kpi.Node   // of an input
	kind   levers.Kind // of a lever
	value  kpi.Value
	input  func() Input
	result func(value float64) kpi.Value
}

func (a Analyst) inputDriver(root, n *kpi.Node) *driver {
	return &driver{
		node: n, value: n.Value,
		input:  func() Input { return a.input(n) },
		result: func(value float64) kpi.Value { return a.resultWith(root, n, value) },
	}
}

func (a Analyst) leverDriver(root *kpi.Node, firm levers.Firm, lever levers.Lever) *driver {
	return &driver{
		kind: lever.Kind, value: kpi.ValueOf(lever.Value),
		input: func() Input { return a.leverInput(lever, root.Point) },
		result: func(value float64) kpi.Value {
			pulled, err := firm.Pull(lever, value)
			if err != nil {
				return kpi.Value{State: kpi.Undefined} // the lever does not go that far
			}
			result, _ := pulled.Evaluator().Value(root.Point, root.Key()) // the root is this model's own
			return result
		},
	}
}

// driversOf lists the operating levers and the inputs under a result. An input that is a lever too is pulled, as in a what-if.
func (a Analyst) driversOf(root *kpi.Node) (drivers []*driver, err error) {
	var inputs []*kpi.Node
	inStatements := false
	eachInput(root, false, func(n *kpi.Node) {
		inStatements = inStatements || n.Indicator.Unit == kpi.Money
		if n.Value.OK() && n.Value.Number != 0 && !slices.Contains(conventions, n.Key()) && len(inputs) < maxLevers {
			inputs = append(inputs, n)
		}
	})
	if inStatements {
		drivers, inputs, err = a.leversOf(root, inputs)
	}
	for _, n := range inputs {
		drivers = append(drivers, a.inputDriver(root, n))
	}
	return drivers, err
}

// leversOf also returns the inputs that are no levers.
func (a Analyst) leversOf(root *kpi.Node, inputs []*kpi.Node) (drivers []*driver, rest []*kpi.Node, err error) {
	firm, err := levers.At(a.evaluator, a.evaluator, root.Point)
	offered := slices.DeleteFunc(firm.Levers(), func(l levers.Lever) bool { return l.Key == root.Key() })
	if first := slices.IndexFunc(offered, func(l levers.Lever) bool { return l.Kind == levers.Line }); first >= 0 {
		offered = offered[:min(len(offered), first+maxLines)]
	}
	for _, n := range inputs {
		lever, lack := firm.Find(n.Key())
		switch {
		case lack != nil || n.Point != root.Point || !lever.IsIndicator():
			rest = append(rest, n)
		case !slices.Contains(offered, lever):
			offered = append(offered, lever)
		}
	}
	for _, lever := range offered {
		drivers = append(drivers, a.leverDriver(root, firm, lever))
	}
	return drivers, rest, err
}

// namedLever returns nil for an indicator that is no lever, or cannot be pulled here.
func (a Analyst) namedLever(root *kpi.Node, key string) (*driver, error) {
	if levers.KindOf(a.evaluator.Model(), key) == "" {
		return nil, nil
	}
	firm, err := levers.At(a.evaluator, a.evaluator, root.Point)
	if err != nil {
		return nil, err
	}
	lever, lack := a.find(firm, key, root.Point)
	if lack == nil {
		return a.leverDriver(root, firm, lever), nil
	}
	if _, unknown := a.evaluator.Model().Indicator(key); unknown != nil {
		return nil, lack
	}
	return nil, nil
}
