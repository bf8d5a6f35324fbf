package monitor

import (
	"context"
	"errors"
	"maps"
	"reflect"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Standings are the latest results, computed with no limit on entities: show a measure to
// a limited reader only if [workspace.View.SeesGrounds]. They never change, and the
// same *Standings is returned for as long as nothing else does.
type Standings struct {
	// Scorecards and Entities are in the order of definition.
	Scorecards []*Standing
	Entities   []*EntityStanding

	view     *workspace.View
	revision int64
	index    *index
}

// Standing is where one scorecard stands.
type Standing struct {
	Scorer *scorecard.Scorer
	// Result is the scorecard's latest period, unexplained. It is nil while there are no figures.
	Result *scorecard.Result
	// Latest has each measure in the last period in which it has a final value. Misses are explained.
	Latest []scorecard.MeasureResult

	broken bool // scoring it panicked
}

// EntityStanding holds an entity's values of the indicators that metrics.kpis names.
type EntityStanding struct {
	Entity *kpi.Entity
	Values []LatestValue
}

// LatestValue is an indicator in the last whole period of a grain in which it has a final value.
type LatestValue struct {
	KPI    string
	Grain  kpi.Grain
	Period kpi.Period
	Value  float64
}

// Scorecard returns a scorecard's standing, or nil.
func (s *Standings) Scorecard(key string) *Standing {
	if s.index != nil {
		if i, found := s.index.scorecards[key]; found {
			return s.Scorecards[i]
		}
	}
	return nil
}

// index finds standings, and those that an entity's facts reach.
type index struct {
	scorecards, entities map[string]int
	readers              map[string][]notify.Scope
}

func scorecardScope(key string) notify.Scope { return notify.Scope{Scorecard: key} }
func entityScope(key string) notify.Scope    { return notify.Scope{Kind: notify.Distress, Entity: key} }
func cashScope(key string) notify.Scope      { return notify.Scope{Kind: notify.Cash, Entity: key} }

// scopes is a set of what is to be scored or judged.
type scopes map[notify.Scope]bool

// Standings returns results that include every change committed so far, by any
// process. If there has been none, that costs two small queries. With an error, it
// returns the last results that it has.
func (m *Monitor) Standings(ctx context.Context) (*Standings, error) {
	m.scoring.Lock()
	defer m.scoring.Unlock()
	err := m.refresh(ctx)
	return m.standings, err
}

// refresh scores what has changed, and leaves it to be judged.
func (m *Monitor) refresh(ctx context.Context) error {
	started, old := time.Now(), m.standings
	view, err := m.workspace.View(ctx, nil)
	if err != nil {
		return err
	}
	changed, revision, err := m.workspace.Facts().ChangedSince(ctx, old.revision)
	redefined := old.view == nil || old.view.Generation() != view.Generation()
	if err != nil || !redefined && len(changed) == 0 {
		return err
	}
	next := &Standings{Scorecards: slices.Clone(old.Scorecards), Entities: slices.Clone(old.Entities), view: view, revision: revision, index: old.index}
	stale := scopes{}
	if redefined {
		next.layOut(old, stale)
	}
	for _, entity := range changed {
		for _, scope := range next.index.readers[entity] {
			stale[scope] = true
		}
	}
	if err := m.score(ctx, next, stale); err != nil {
		return err
	}
	if redefined {
		if err := m.suspectRemoved(ctx, next); err != nil {
			return err
		}
		signal(m.reconfigured)
	}
	m.standings = next
	maps.Copy(m.unjudged, stale)
	m.metrics.evaluations.Observe(time.Since(started).Seconds())
	return nil
}

// layOut follows new definitions. It keeps what they leave as it was, and marks the rest stale.
func (s *Standings) layOut(old *Standings, stale scopes) {
	model := s.view.Model()
	sameGround := old.view != nil && old.view.Config() == s.view.Config() && s.view.SameThings(old.view) &&
		reflect.DeepEqual(old.view.Definitions().Entities, s.view.Definitions().Entities) &&
		reflect.DeepEqual(old.view.Definitions().Indicators, s.view.Definitions().Indicators)
	s.Scorecards, s.Entities = nil, nil
	s.index = &index{scorecards: map[string]int{}, entities: map[string]int{}, readers: map[string][]notify.Scope{}}
	reads := func(scope notify.Scope, entities ...string) {
		for _, entity := range model.Reach(entities...) {
			s.index.readers[entity] = append(s.index.readers[entity], scope)
		}
	}
	for i, scorer := range s.view.Scorecards() {
		standing := &Standing{Scorer: scorer}
		if was := old.Scorecard(scorer.Key()); sameGround && was != nil && !was.broken && reflect.DeepEqual(was.Scorer.Definition(), scorer.Definition()) {
			standing.Result, standing.Latest = was.Result, was.Latest
		} else {
			stale[scorecardScope(scorer.Key())] = true
		}
		s.Scorecards, s.index.scorecards[scorer.Key()] = append(s.Scorecards, standing), i
		reads(scorecardScope(scorer.Key()), scorer.Entities()...)
	}
	if watch := s.view.Config().Watch.Forecast; watch != nil {
		for entity := range watch.CashFloor {
			stale[cashScope(entity)] = true
			reads(cashScope(entity), entity)
		}
	}
	if file := s.view.Config(); len(file.Metrics.KPIs)+len(file.Watch.Distress) == 0 {
		return
	}
	for i, entity := range model.Entities() {
		standing := &EntityStanding{Entity: entity}
		if sameGround {
			standing.Values = old.Entities[i].Values
		} else {
			stale[entityScope(entity.Key)] = true
		}
		s.Entities, s.index.entities[entity.Key] = append(s.Entities, standing), i
		reads(entityScope(entity.Key), entity.Key)
	}
}

func (m *Monitor) score(ctx context.Context, s *Standings, stale scopes) error {
	for scope := range stale {
		if scope.Kind == notify.Cash { // it has no standing, and is forecast when it is judged
			continue
		}
		ev, err := m.evaluator(ctx, s, scope)
		if err != nil {
			return err
		}
		if err := m.guarded(func() error { return s.score(scope, ev) }); err != nil && !errors.Is(err, errPanic) {
			return err
		}
	}
	return nil
}

// score first blanks the standing, so that after a panic no outdated number is shown.
func (s *Standings) score(scope notify.Scope, ev *kpi.Evaluator) (err error) {
	if scope.Scorecard != "" {
		standing := &s.Scorecards[s.index.scorecards[scope.Scorecard]]
		*standing = &Standing{Scorer: (*standing).Scorer, broken: true}
		*standing, err = standingOf((*standing).Scorer, ev)
		return err
	}
	standing := &s.Entities[s.index.entities[scope.Entity]]
	*standing = &EntityStanding{Entity: (*standing).Entity}
	*standing = entityStandingOf((*standing).Entity, s.view.Config().Metrics.KPIs, ev)
	return nil
}

// evaluator has the facts of a scorecard or an entity, as they were for the standings. It has only
// the final ones, so that a figure so far neither fires, resolves nor hides an alert, here or in Prometheus.
func (m *Monitor) evaluator(ctx context.Context, s *Standings, scope notify.Scope) (*kpi.Evaluator, error) {
	facts, err := m.workspace.Facts().LoadAt(ctx, s.revision, s.reach(scope)...)
	if err != nil {
		return nil, err
	}
	return s.view.Model().Evaluator(facts).Final(), nil
}

// reach lists the entities whose facts a scorecard or an entity is computed from.
func (s *Standings) reach(scope notify.Scope) []string {
	if standing := s.Scorecard(scope.Scorecard); standing != nil {
		return s.view.Model().Reach(standing.Scorer.Entities()...)
	}
	return s.view.Model().Reach(scope.Entity)
}

func standingOf(scorer *scorecard.Scorer, ev *kpi.Evaluator) (*Standing, error) {
	standing := &Standing{Scorer: scorer, Latest: scorer.Latest(ev)}
	for i := range standing.Latest {
		if standing.Latest[i].Status.Missed() {
			scorer.Explain(ev, &standing.Latest[i])
		}
	}
	period, err := scorer.Period(ev, "", "")
	if errors.Is(err, scorecard.ErrNoFigures) {
		return standing, nil
	} else if err != nil {
		return nil, err
	}
	standing.Result = scorer.Score(ev, period)
	return standing, nil
}

func entityStandingOf(entity *kpi.Entity, keys []string, ev *kpi.Evaluator) *EntityStanding {
	standing, span := &EntityStanding{Entity: entity}, ev.Span(entity.Key, kpi.Actual)
	if span.IsZero() {
		return standing
	}
	for _, grain := range []kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.Yearly} {
		recent := kpi.Period{First: max(span.First, span.Last-lookBack), Last: span.Last}
		periods := slices.DeleteFunc(entity.Calendar().Periods(recent, grain), func(p kpi.Period) bool { return p.Last > span.Last })
		for _, key := range keys {
			if period, value := lastValue(ev, entity.Key, key, periods); value.OK() {
				standing.Values = append(standing.Values, LatestValue{KPI: key, Grain: grain, Period: period, Value: value.Number})
			}
		}
	}
	return standing
}

// lookBack is how many months before an entity's newest figure a latest value may lie.
const lookBack = 35

// lastValue returns the last of the periods in which the indicator has a value. An unknown one has none.
func lastValue(ev *kpi.Evaluator, entity, key string, periods []kpi.Period) (kpi.Period, kpi.Value) {
	values, _ := ev.Values(entity, kpi.Actual, key, periods)
	for i, value := range slices.Backward(values) {
		if value.OK() {
			return periods[i], value
		}
	}
	return kpi.Period{}, kpi.Value{}
}
