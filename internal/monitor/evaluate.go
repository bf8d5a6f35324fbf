package monitor

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/notify"
)

// What one transaction holds, and so one message.
const (
	judgedAtOnce   = 250  // scorecards and entities
	measuresAtOnce = 2000 // each has a finding for every period that may be restated
)

var errImporting = errors.New("more files are being imported")

func sourcesScope() notify.Scope { return notify.Scope{Kind: notify.Source} }

// Evaluate scores what has changed and brings its alerts up to date. [Monitor.Run]
// calls it after every change. A new monitor has seen nothing, so it starts with
// everything: that is what makes up for a crash between an import and its alerts.
func (m *Monitor) Evaluate(ctx context.Context) error {
	for {
		// Scoring comes first, since all other writers may have to wait for the judging.
		if more, err := m.prepare(ctx); !more || err != nil {
			return err
		}
		if err := m.judge(ctx); errors.Is(err, errImporting) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

// judge takes on as much as fits one transaction, and puts it back if that fails.
func (m *Monitor) judge(ctx context.Context) error {
	m.judging.Lock()
	defer m.judging.Unlock()
	var taken []notify.Scope
	err := m.guarded(func() error {
		return m.alerts.Judge(ctx, func(ctx context.Context) (_ notify.Evaluation, err error) {
			var standings *Standings
			standings, taken, err = m.take(ctx)
			if err != nil {
				return notify.Evaluation{}, err
			}
			return m.evaluation(ctx, standings, taken)
		})
	})
	if err != nil {
		m.suspect(taken...)
	}
	return err
}

// prepare reports whether there is anything to judge.
func (m *Monitor) prepare(ctx context.Context) (bool, error) {
	m.scoring.Lock()
	defer m.scoring.Unlock()
	if err := m.refresh(ctx); err != nil {
		return false, err
	}
	// Figures fall overdue at midnight, with nothing else changing.
	if today := m.now().In(m.standings.view.Config().Server.Location).Format(time.DateOnly); today != m.today {
		m.today = today
		for _, standing := range m.standings.Scorecards {
			if standing.Scorer.DueDays() > 0 {
				m.unjudged[scorecardScope(standing.Scorer.Key())] = true
			}
		}
	}
	return len(m.unjudged) > 0, nil
}

// take runs under the lock on alerts. It looks for changes once more, so that this
// replica cannot follow another's verdict with an older one.
func (m *Monitor) take(ctx context.Context) (*Standings, []notify.Scope, error) {
	m.scoring.Lock()
	defer m.scoring.Unlock()
	var importingBefore, importingAfter int64
	importing := func(count *int64) error {
		return m.db.Gorm(ctx).Model(&sourceState{}).Where("importing_until > ?", m.now()).Count(count).Error
	}
	// A pull may end while its first files are being scored, or begin just before.
	if err := cmp.Or(importing(&importingBefore), m.refresh(ctx), importing(&importingAfter)); err != nil {
		return nil, nil, err
	}
	if importingBefore+importingAfter > 0 {
		return nil, nil, errImporting
	}
	taken := slices.SortedFunc(maps.Keys(m.unjudged), func(a, b notify.Scope) int {
		return cmp.Or(cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Scorecard, b.Scorecard), cmp.Compare(a.Entity, b.Entity))
	})
	taken = m.standings.firstBatch(taken)
	for _, scope := range taken {
		delete(m.unjudged, scope)
	}
	return m.standings, taken, nil
}

// firstBatch returns as many of the scopes as are judged together, and at least one if there is any.
func (s *Standings) firstBatch(scopes []notify.Scope) []notify.Scope {
	measures := 0
	for i, scope := range scopes {
		if i == judgedAtOnce || measures >= measuresAtOnce {
			return scopes[:i]
		}
		if standing := s.Scorecard(scope.Scorecard); standing != nil {
			measures += len(standing.Latest)
		}
	}
	return scopes
}

func (m *Monitor) suspect(scopes ...notify.Scope) {
	m.scoring.Lock()
	defer m.scoring.Unlock()
	for _, scope := range scopes {
		m.unjudged[scope] = true
	}
}

func (m *Monitor) suspectSources() { m.suspect(sourcesScope()) }

// suspectRemoved has the alerts judged that new definitions may have left without a subject.
func (m *Monitor) suspectRemoved(ctx context.Context, next *Standings) error {
	remembered, err := m.alerts.Remembered(ctx)
	for _, scope := range remembered {
		if scope.Kind != notify.Source && next.Scorecard(scope.Scorecard) == nil {
			m.unjudged[scope] = true
		}
	}
	for _, was := range m.standings.Scorecards { // its first alert may not be committed yet
		if key := was.Scorer.Key(); next.Scorecard(key) == nil {
			m.unjudged[scorecardScope(key)] = true
		}
	}
	m.unjudged[sourcesScope()] = true
	return err
}

// evaluation leaves out a scope that panics, so that its alerts stay as they are and the others go on.
func (m *Monitor) evaluation(ctx context.Context, s *Standings, scopes []notify.Scope) (notify.Evaluation, error) {
	var evaluation notify.Evaluation
	for _, scope := range scopes {
		var findings []notify.Finding
		err := m.guarded(func() (err error) {
			findings, err = m.findings(ctx, s, scope)
			return err
		})
		if err == nil {
			evaluation.Scopes, evaluation.Findings = append(evaluation.Scopes, scope), append(evaluation.Findings, findings...)
		} else if !errors.Is(err, errPanic) {
			return evaluation, err
		}
	}
	return evaluation, nil
}

// findings has none for a scope whose subject is gone, which closes its alerts.
func (m *Monitor) findings(ctx context.Context, s *Standings, scope notify.Scope) ([]notify.Finding, error) {
	if scope == sourcesScope() {
		sources, err := m.Sources(ctx)
		return sourceFindings(sources, s.view.Config().Server.Location), err
	}
	findings, err := m.findingsInFigures(ctx, s, scope)
	if err != nil || len(findings) == 0 {
		return nil, err
	}
	undone, err := m.workspace.Facts().JustUndone(ctx, s.reach(scope)...)
	for i := range findings {
		findings[i].Undone = undone
	}
	return findings, err
}

func (m *Monitor) findingsInFigures(ctx context.Context, s *Standings, scope notify.Scope) ([]notify.Finding, error) {
	file := s.view.Config()
	ev, err := m.evaluator(ctx, s, scope)
	if err != nil {
		return nil, err
	}
	if standing := s.Scorecard(scope.Scorecard); standing != nil {
		if standing.broken {
			return nil, errPanic
		}
		findings := inspect(standing, ev, m.now().In(file.Server.Location), slices.Contains(file.Watch.Outlook, scope.Scorecard))
		return append(findings, forecastFindings(standing, ev, file.Watch.Forecast)...), nil
	}
	switch entity, err := s.view.Entity(scope.Entity); {
	case err == nil && scope.Kind == notify.Cash:
		return cashFindings(entity, ev, file.Watch.Forecast), nil
	case err == nil && !entity.Peer:
		return distressFindings(entity, file.Watch.Distress, ev), nil
	}
	return nil, nil
}
