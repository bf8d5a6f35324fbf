package analysis

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Variance sets actual figures against a plan.
type Variance struct {
	Entity string         `json:"entity"`
	Period string         `json:"period"`
	Plan   string         `json:"plan"` // the scenario
	Lines  []VarianceLine `json:"lines"`
}

// VarianceLine is one indicator against its plan.
type VarianceLine struct {
	Subject
	Actual     kpi.Value `json:"actual"`
	Planned    kpi.Value `json:"planned"`
	Difference kpi.Value `json:"difference"`
	Share      kpi.Value `json:"share"` // the difference over the size of the plan
	Tone       kpi.Tone  `json:"tone"`
	Reason     string    `json:"reason,omitempty"`
	// Remarks are those on either side.
	Remarks kpi.Remarks `json:"remarks,omitempty"`
	// Spread says that the plan is an even share of a longer period's.
	Spread bool `json:"spread,omitempty"`
}

// Variance compares indicators with a scenario such as [kpi.Budget]. With no
// keys, it takes every indicator that has a value on both sides and rests on the plan.
func (a Analyst) Variance(at kpi.Point, plan string, keys ...string) (Variance, error) {
	entity, err := a.entity(at.Entity)
	if err != nil {
		return Variance{}, err
	}
	if !a.hasScenario(at.Entity, plan) {
		return Variance{}, unanswerable(message.New("problem.no_figures_scenario", message.Text("Entity", at.Entity), message.Quoted("Plan", plan)))
	}
	planned, everything := kpi.Point{Entity: at.Entity, Scenario: plan, Period: at.Period}, len(keys) == 0
	asStated := a.evaluator
	a = a.facing(at, planned)
	if everything {
		keys = a.evaluator.Computable(at.Entity, plan, []kpi.Period{at.Period})
	}
	v := Variance{Entity: at.Entity, Period: entity.Calendar().Name(at.Period), Plan: plan, Lines: []VarianceLine{}}
	for _, key := range keys {
		p, err := a.pair(key, at, planned)
		if err != nil {
			return Variance{}, err
		}
		if !everything || p.player().known() && restsOnPlan(p.base) && !restatesPlan(p.now) {
			line := a.varianceLine(p)
			stated, _ := asStated.Value(planned, key) // the pair has found the names
			line.Spread = line.Planned.OK() && stated != line.Planned
			v.Lines = append(v.Lines, line)
		}
	}
	return v, nil
}

// restsOnPlan tells a planned figure from one that only borrows actual rates.
func restsOnPlan(root *kpi.Node) (found bool) {
	planned := func(fact kpi.Fact) bool { return fact.Scenario == root.Scenario }
	eachInput(root, false, func(n *kpi.Node) {
		found = found || slices.ContainsFunc(n.Facts, planned) || n.Basis == kpi.ByChildren && n.Scenario == root.Scenario
	})
	return found
}

// restatesPlan tells a value that reads a plan and none of the period's actual figures, and so is no result.
func restatesPlan(root *kpi.Node) bool {
	var planned, actual bool
	eachInput(root, false, func(n *kpi.Node) {
		if n.Indicator != nil && n.Indicator.Kind != kpi.Rate {
			planned = planned || n.Scenario != root.Scenario
			actual = actual || n.Scenario == root.Scenario && n.Period.Last >= root.Period.First
		}
	})
	return planned && !actual
}

func (a Analyst) varianceLine(p pair) VarianceLine {
	line := VarianceLine{Subject: a.subjectOf(p.now), Actual: p.now.Value, Planned: p.base.Value}
	line.Remarks = p.now.Remarks() | p.base.Remarks()
	line.Difference = line.Actual.Minus(line.Planned)
	line.Share = shareOf(line.Difference, kpi.ValueOf(math.Abs(line.Planned.Number)))
	line.Tone = toneOf(p.now.Indicator, line.Difference)
	if line.Reason = ReasonText(p.now.Reason(), a.language); line.Reason == "" {
		line.Reason = ReasonText(p.base.Reason(), a.language)
	}
	return line
}

// shareOf divides, and keeps the worse state.
func shareOf(part, whole kpi.Value) kpi.Value {
	if !part.OK() || !whole.OK() {
		return kpi.Value{State: min(part.State, whole.State)}
	}
	return kpi.ValueOf(part.Number / whole.Number)
}
