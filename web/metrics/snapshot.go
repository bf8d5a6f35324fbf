package metrics

import (
	"maps"
	"slices"
	"time"

	dto "github.com/prometheus/client_model/go"

	"github.com/bellwether-bsc/bellwether/internal/monitor"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// families are those of one scrape. They are filled directly, as a registry would spend
// most of the scrape on sorting series and looking for repeats, which keys rule out.
type families struct {
	measureValue, measureTarget, measureScore, perspectiveScore *dto.MetricFamily
	score, coverage, periodEnd, kpiValue                        *dto.MetricFamily
	status, perspectiveStatus                                   *dto.MetricFamily
	alertsFiring, deliveriesUnsent, channelQuiet, databaseUp    *dto.MetricFamily

	all []*dto.MetricFamily
}

func newFamilies() *families {
	var all []*dto.MetricFamily
	family := func(name, help string) *dto.MetricFamily {
		all = append(all, &dto.MetricFamily{Name: new("bellwether_" + name), Help: &help, Type: dto.MetricType_GAUGE.Enum()})
		return all[len(all)-1]
	}
	f := &families{
		measureValue:      family("measure_value", "A measure's value in the last period in which it has one."),
		measureTarget:     family("measure_target", "The target in that period; of a band, the nearer side."),
		measureScore:      family("measure_score_ratio", "The score in that period: 1 is on target, and 0.5 is the red line."),
		perspectiveScore:  family("perspective_score_ratio", "A perspective's score in the scorecard's headline period."),
		score:             family("scorecard_score_ratio", "A scorecard's score in its headline period."),
		status:            family("scorecard_status", "1 for a scorecard's status in its headline period. With too few figures it is no_data, whatever the score."),
		perspectiveStatus: family("perspective_status", "1 for a perspective's status in the scorecard's headline period."),
		coverage:          family("scorecard_coverage_ratio", "The share of a scorecard's weight that has data in its headline period."),
		periodEnd:         family("scorecard_period_end_timestamp_seconds", "When a scorecard's headline period ends."),
		kpiValue:          family("kpi_value", "An indicator in the last whole period in which it has a value."),
		alertsFiring:      family("alerts_firing", "Alerts that are firing."),
		deliveriesUnsent:  family("deliveries_unsent", "Messages that have not reached a channel: pending, or failed for good."),
		channelQuiet:      family("channel_quiet", "1 while a channel's quiet hours hold its messages back."),
		databaseUp:        family("database_up", "Whether the database answered during this scrape."),
	}
	f.all = all
	return f
}

// snapshot is what one scrape shows. Unlike a GaugeVec, it cannot keep a series that is gone.
type snapshot struct {
	*families
	zone       *time.Location
	scorecards []*monitor.Standing
	entities   []*monitor.EntityStanding
	firing     map[notify.Severity]int
	backlogs   map[string]service.Backlog
	partial    map[*monitor.Standing]bool // those with a hidden measure, which have no overall score
	current    bool                       // the database answered
}

// restrict drops whatever was computed from an entity that the reader may not see.
func (s *snapshot) restrict(view *workspace.View) {
	scorecards, entities := s.scorecards, s.entities
	s.scorecards, s.entities, s.partial = nil, nil, map[*monitor.Standing]bool{}
	for _, whole := range scorecards {
		if !view.Sees(whole.Scorer.Entity().Key) {
			continue
		}
		seen, hidden := *whole, map[string]bool{}
		seen.Latest = slices.DeleteFunc(slices.Clone(whole.Latest), func(m scorecard.MeasureResult) bool {
			sees := view.SeesGrounds(whole.Scorer, m.Key)
			hidden[m.Perspective] = hidden[m.Perspective] || !sees
			return !sees
		})
		if len(seen.Latest) < len(whole.Latest) && whole.Result != nil {
			seen.Result = &scorecard.Result{Perspectives: slices.DeleteFunc(slices.Clone(whole.Result.Perspectives),
				func(p scorecard.PerspectiveResult) bool { return hidden[p.Key] })}
			s.partial[&seen] = true
		}
		s.scorecards = append(s.scorecards, &seen)
	}
	for _, whole := range entities {
		s.entities = append(s.entities, &monitor.EntityStanding{Entity: whole.Entity, Values: slices.DeleteFunc(slices.Clone(whole.Values),
			func(v monitor.LatestValue) bool {
				return !view.Sees(view.Model().Grounds(whole.Entity.Key, []string{v.KPI}).All...)
			})})
	}
}

// gather returns every value that is ok.
func (s *snapshot) gather() []*dto.MetricFamily {
	s.families = newFamilies()
	for _, standing := range s.scorecards {
		s.addScorecard(standing)
	}
	for _, standing := range s.entities {
		entity := label("entity", standing.Entity.Key)
		for _, v := range standing.Values {
			add(s.kpiValue, kpi.ValueOf(v.Value), entity, label("grain", string(v.Grain)), label("kpi", v.KPI))
		}
	}
	for _, severity := range slices.Sorted(maps.Keys(s.firing)) {
		firing := s.firing[severity]
		add(s.alertsFiring, count(firing), label("severity", string(severity)))
	}
	for _, channel := range slices.Sorted(maps.Keys(s.backlogs)) {
		backlog := s.backlogs[channel]
		add(s.deliveriesUnsent, count(backlog.Pending), label("channel", channel), label("state", "pending"))
		add(s.deliveriesUnsent, count(backlog.Failed), label("channel", channel), label("state", "failed"))
		add(s.channelQuiet, flag(backlog.Quiet), label("channel", channel))
	}
	add(s.databaseUp, flag(s.current))
	return slices.DeleteFunc(s.all, func(family *dto.MetricFamily) bool { return len(family.Metric) == 0 })
}

func (s *snapshot) addScorecard(standing *monitor.Standing) {
	card := label("scorecard", standing.Scorer.Key())
	if result := standing.Result; result != nil {
		if !s.partial[standing] {
			add(s.score, ratio(result.Score), card)
			add(s.status, count(1), card, label("status", string(result.Status)))
			add(s.coverage, kpi.ValueOf(result.Coverage), card)
			add(s.periodEnd, kpi.ValueOf(float64(result.Months.Last.End(s.zone).Unix())), card)
		}
		for _, perspective := range result.Perspectives {
			add(s.perspectiveScore, ratio(perspective.Score), label("perspective", perspective.Key), card)
			add(s.perspectiveStatus, count(1), label("perspective", perspective.Key), card, label("status", string(perspective.Status)))
		}
	}
	for i := range standing.Latest {
		m := &standing.Latest[i]
		labels := []*dto.LabelPair{label("measure", m.Key), label("objective", m.Objective), label("perspective", m.Perspective), card}
		add(s.measureValue, m.Value, labels...)
		add(s.measureTarget, m.Target, labels...)
		add(s.measureScore, ratio(m.Score), labels...)
	}
}

func count(n int) kpi.Value { return kpi.ValueOf(float64(n)) }

func ratio(score kpi.Value) kpi.Value {
	return kpi.Value{Number: score.Number / 100, State: score.State}
}

func label(name, value string) *dto.LabelPair { return &dto.LabelPair{Name: &name, Value: &value} }

// add takes the labels in the order of their names. Series may share them.
func add(family *dto.MetricFamily, value kpi.Value, labels ...*dto.LabelPair) {
	if value.OK() {
		family.Metric = append(family.Metric, &dto.Metric{Label: labels, Gauge: &dto.Gauge{Value: new(value.Number)}})
	}
}

func flag(holds bool) kpi.Value {
	if holds {
		return kpi.ValueOf(1)
	}
	return kpi.ValueOf(0)
}
