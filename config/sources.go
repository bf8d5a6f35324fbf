package config

import (
	"cmp"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/schedule"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/source"
)

const defaultAlertAfter = 3

// Pulling is the part of the file that says where figures come from, and what is
// watched in them besides targets.
type Pulling struct {
	Sources []Source `json:"sources,omitempty"`
	Watch   Watch    `json:"watch,omitzero"`
}

// Source is a source with its schedule.
type Source struct {
	source.Source
	// Schedule is a cron expression. The default is each minute for files, each hour
	// for addresses, databases and Prometheus, and each day for the rest.
	Schedule string `json:"schedule,omitempty"`
	// AlertAfter is how many runs in a row must fail before an alert fires. The default is 3.
	AlertAfter int `json:"alert_after,omitempty"`

	// When is Schedule, parsed.
	When schedule.Schedule `json:"-"`
}

// Watch turns on the alerts that no scorecard asks for.
type Watch struct {
	// Distress names indicators with zones, which are watched for every entity but peers.
	Distress []string `json:"distress,omitempty"`
	// Outlook names the scorecards whose targets for the year are held against the year-end outlook.
	Outlook []string `json:"outlook,omitempty"`
	// Forecast warns of the month in which cash or a measure is forecast to fall short.
	Forecast *ForecastWatch `json:"forecast,omitempty"`
}

func (p *Pulling) check(c *checker) {
	seen := map[string]bool{}
	for i := range p.Sources {
		s := &p.Sources[i]
		at := kpi.Path{"sources", s.Key}
		if seen[s.Key] {
			c.errors.Add(at, message.New("problem.two_sources_key"))
		}
		seen[s.Key] = true
		s.check(c, at)
	}
	p.Watch.check(c)
}

func (s *Source) check(c *checker, at kpi.Path) {
	c.errors = append(c.errors, s.Check(at, c.file.Dir)...)
	c.expectEntity(s.Entity, at.To("entity"))
	c.expectIndicator(s.Item, at.To("item"))
	s.Schedule = cmp.Or(s.Schedule, s.Type.DefaultSchedule())
	var err error
	if s.When, err = schedule.Parse(s.Schedule, c.file.Server.Location); err != nil {
		c.errors.Add(at.To("schedule"), err)
	}
	if s.AlertAfter = cmp.Or(s.AlertAfter, defaultAlertAfter); s.AlertAfter < 0 {
		c.errors.Add(at.To("alert_after"), message.New("problem.must_number_failed_runs"))
	}
}

func (w *Watch) check(c *checker) {
	at := kpi.Path{"watch"}
	for _, key := range w.Distress {
		if indicator := c.expectIndicator(key, at.To("distress")); indicator != nil && len(indicator.Zones) == 0 {
			c.errors.Add(at.To("distress"), message.New("problem.no_zones_watch", message.Text("Key", key)))
		}
	}
	for _, key := range w.Outlook {
		c.expectScorecard(key, at.To("outlook"))
	}
	if w.Forecast != nil {
		w.Forecast.check(c, at.To("forecast"))
	}
}

// expectIndicator is expectEntity for an indicator, which it returns if the file has it.
func (c *checker) expectIndicator(key string, at kpi.Path) *kpi.Indicator {
	if key == "" || c.file.Model == nil {
		return nil
	}
	indicator, err := c.file.Model.Indicator(key)
	if err != nil {
		c.warnings.Add(at, message.New("problem.fine_if_kept_database", message.Cause("Cause", err)))
	}
	return indicator
}
