package metrics

import (
	"slices"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	dto "github.com/prometheus/client_model/go"

	"github.com/bellwether-bsc/bellwether/internal/monitor"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	alertstore "github.com/bellwether-bsc/bellwether/notify/store"
)

type families struct {
	measureValue, measureTarget, measureScore, perspectiveScore *prometheus.Desc
	score, coverage, periodEnd, kpiValue                        *prometheus.Desc
	alertsFiring, deliveriesUnsent, databaseUp                  *prometheus.Desc
}

func newFamilies() *families {
	family := func(name, help string, labels ...string) *prometheus.Desc {
		return prometheus.NewDesc("bellwether_"+name, help, labels, nil)
	}
	measure := []string{"measure", "objective", "perspective", "scorecard"}
	return &families{
		measureValue:     family("measure_value", "A measure's value in the last period in which it has one.", measure...),
		measureTarget:    family("measure_target", "The target in that period; of a band, the nearer side.", measure...),
		measureScore:     family("measure_score_ratio", "The score in that period: 1 is on target, and 0.5 is the red line.", measure...),
		perspectiveScore: family("perspective_score_ratio", "A perspective's score in the scorecard's latest period.", "perspective", "scorecard"),
		score:            family("scorecard_score_ratio", "A scorecard's score in its latest period.", "scorecard"),
		coverage:         family("scorecard_coverage_ratio", "The share of a scorecard's weight that has data in its latest period.", "scorecard"),
		periodEnd:        family("scorecard_period_end_timestamp_seconds", "When a scorecard's latest period ends.", "scorecard"),
		kpiValue:         family("kpi_value", "An indicator in the last whole period in which it has a value.", "entity", "grain", "kpi"),
		alertsFiring:     family("alerts_firing", "Alerts that are firing.", "severity"),
		deliveriesUnsent: family("deliveries_unsent", "Messages that have not reached a channel: pending, or failed for good.", "channel", "state"),
		databaseUp:       family("database_up", "Whether the database answered during this scrape."),
	}
}

// snapshot is the collector of one scrape. Unlike a GaugeVec, it cannot keep a series that is gone.
type snapshot struct {
	*families
	zone       *time.Location
	scorecards []*monitor.Standing
	entities   []*monitor.EntityStanding
	firing     map[notify.Severity]int
	backlogs   map[string]alertstore.Backlog
	current    bool // the database answered
}

// restrict drops whatever was computed from an entity that the reader may not see.
func (s *snapshot) restrict(view *workspace.View) {
	s.scorecards = slices.DeleteFunc(slices.Clone(s.scorecards), func(one *monitor.Standing) bool { return !view.SeesWhole(one.Scorer) })
	s.entities = slices.DeleteFunc(slices.Clone(s.entities), func(one *monitor.EntityStanding) bool {
		return !view.Sees(one.Entity.Key) || !view.Sees(view.Model().Reach(one.Entity.Key)...)
	})
}

// Describe describes nothing, as the collector has a registry to itself.
func (*snapshot) Describe(chan<- *prometheus.Desc) {}

// Collect sends every value that is ok.
func (s *snapshot) Collect(out chan<- prometheus.Metric) {
	for _, standing := range s.scorecards {
		s.collectScorecard(out, standing)
	}
	for _, standing := range s.entities {
		entity := label("entity", standing.Entity.Key)
		for _, v := range standing.Values {
			send(out, s.kpiValue, kpi.ValueOf(v.Value), entity, label("grain", string(v.Grain)), label("kpi", v.KPI))
		}
	}
	for severity, firing := range s.firing {
		send(out, s.alertsFiring, count(firing), label("severity", string(severity)))
	}
	for channel, backlog := range s.backlogs {
		send(out, s.deliveriesUnsent, count(backlog.Pending), label("channel", channel), label("state", "pending"))
		send(out, s.deliveriesUnsent, count(backlog.Failed), label("channel", channel), label("state", "failed"))
	}
	up := 0
	if s.current {
		up = 1
	}
	send(out, s.databaseUp, count(up))
}

func (s *snapshot) collectScorecard(out chan<- prometheus.Metric, standing *monitor.Standing) {
	card := label("scorecard", standing.Scorer.Key())
	if result := standing.Result; result != nil {
		send(out, s.score, ratio(result.Score), card)
		send(out, s.coverage, kpi.ValueOf(result.Coverage), card)
		send(out, s.periodEnd, kpi.ValueOf(float64(result.Months.Last.End(s.zone).Unix())), card)
		for _, perspective := range result.Perspectives {
			send(out, s.perspectiveScore, ratio(perspective.Score), label("perspective", perspective.Key), card)
		}
	}
	for i := range standing.Latest {
		m := &standing.Latest[i]
		labels := []*dto.LabelPair{label("measure", m.Key), label("objective", m.Objective), label("perspective", m.Perspective), card}
		send(out, s.measureValue, m.Value, labels...)
		send(out, s.measureTarget, m.Target, labels...)
		send(out, s.measureScore, ratio(m.Score), labels...)
	}
}

func count(n int) kpi.Value { return kpi.ValueOf(float64(n)) }

func ratio(score kpi.Value) kpi.Value {
	return kpi.Value{Number: score.Number / 100, State: score.State}
}

func label(name, value string) *dto.LabelPair { return &dto.LabelPair{Name: &name, Value: &value} }

// send takes the labels in the order of their names.
func send(out chan<- prometheus.Metric, family *prometheus.Desc, value kpi.Value, labels ...*dto.LabelPair) {
	if value.OK() {
		out <- &gauge{family: family, labels: labels, value: value.Number}
	}
}

// gauge is a constant metric that can share its labels with others.
type gauge struct {
	family *prometheus.Desc
	labels []*dto.LabelPair
	value  float64
}

func (g *gauge) Desc() *prometheus.Desc { return g.family }

func (g *gauge) Write(out *dto.Metric) error {
	out.Label, out.Gauge = g.labels, &dto.Gauge{Value: &g.value}
	return nil
}
