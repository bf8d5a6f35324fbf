package api

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// maxRescored bounds the scorecards, and maxWatched the indicators, of one what-if.
const maxRescored, maxWatched = 50, 50

type sensitivityInput struct {
	aboutValue
	Step string `query:"step" doc:"How far to move each input, as a share of its size. The default is 10%."`
}

func getSensitivity(r *route.Request, in sensitivityInput) (analysis.Sensitivity, error) {
	step := kpi.Number(analysis.DefaultStep)
	q, err := in.inquire(r)
	if err == nil && in.Step != "" {
		step, err = numberParameter("step", in.Step)
	}
	if err != nil {
		return analysis.Sensitivity{}, err
	}
	return q.Sensitivity(r.Context(), in.KPI, q.at, float64(step))
}

type seekInput struct {
	aboutValue
	Target string `query:"target" required:"true" doc:"The value to reach, such as 0.15 or 15%."`
	Driver string `query:"driver" doc:"The indicator to change. The default is each of the strongest in turn."`
}

func seekGoal(r *route.Request, in seekInput) (analysis.Goal, error) {
	target, err := numberParameter("target", in.Target)
	if err != nil {
		return analysis.Goal{}, err
	}
	q, err := in.inquire(r)
	if err != nil {
		return analysis.Goal{}, err
	}
	return q.Seek(r.Context(), in.KPI, q.at, float64(target), in.Driver)
}

func numberParameter(name, text string) (kpi.Number, error) {
	number, err := kpi.ParseNumber(text)
	if err != nil {
		return 0, badRequest("%s: %v", name, err)
	}
	return number, nil
}

type whatIfInput struct {
	aboutPeriod
	Body whatIfQuestion
}

type whatIfQuestion struct {
	Assumptions []analysis.Assumption `json:"assumptions"`
	// KPIs are the indicators to report. The default is all that change.
	KPIs []string `json:"kpis,omitempty"`
	// Scorecards are those to score again. The default is all that read an assumed entity.
	Scorecards []string `json:"scorecards,omitempty"`
}

type whatIfAnswer struct {
	analysis.WhatIf
	Scorecards []scorecard.Rescored `json:"scorecards"`
}

func whatIf(r *route.Request, in whatIfInput) (whatIfAnswer, error) {
	if len(in.Body.Assumptions) > analysis.MaxAssumptions || len(in.Body.KPIs) > maxWatched {
		return whatIfAnswer{}, badRequest("a what-if takes at most %d assumptions and %d kpis", analysis.MaxAssumptions, maxWatched)
	}
	var entities []string
	for _, assumption := range in.Body.Assumptions {
		entities = append(entities, cmp.Or(assumption.Entity, in.Entity))
	}
	scorers, err := scorersToRedo(r, in.Body.Scorecards, entities)
	if err != nil {
		return whatIfAnswer{}, err
	}
	for _, scorer := range scorers {
		entities = append(entities, scorer.Entities()...)
	}
	q, err := in.inquire(r, entities...)
	if err != nil {
		return whatIfAnswer{}, err
	}
	answer := whatIfAnswer{Scorecards: make([]scorecard.Rescored, len(scorers))}
	if answer.WhatIf, err = q.WhatIf(r.Context(), q.at, in.Body.Assumptions, in.Body.KPIs...); err != nil {
		return whatIfAnswer{}, err
	}
	for i, scorer := range scorers {
		answer.Scorecards[i] = scorer.Rescore(q.evaluator, answer.Evaluator, q.at.Period)
	}
	return answer, nil
}

// scorersToRedo finds the named scorecards, or else those that read any of the entities.
func scorersToRedo(r *route.Request, keys, entities []string) (scorers []*scorecard.Scorer, err error) {
	for _, key := range keys {
		scorer, err := r.View.Scorecard(key)
		if err != nil {
			return nil, err
		}
		scorers = append(scorers, scorer)
	}
	if len(keys) == 0 {
		assumed := func(entity string) bool { return slices.Contains(entities, entity) && r.View.Sees(entity) }
		for _, scorer := range r.View.Scorecards() {
			if slices.ContainsFunc(r.View.Model().Reach(scorer.Entities()...), assumed) {
				scorers = append(scorers, scorer)
			}
		}
	}
	if len(scorers) > maxRescored {
		return nil, badRequest("this what-if reaches %d scorecards; name at most %d under scorecards", len(scorers), maxRescored)
	}
	return scorers, nil
}
