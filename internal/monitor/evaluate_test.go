package monitor

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/notify"
)

// group configures divisions with a scorecard each, and uploads their months, all on target.
func (s *site) group(divisions, measures, months int) *Monitor {
	items := []string{"sales", "net_income", "equity", "total_assets", "ebt", "interest_expense", "inventory"}
	kpis := []string{"sales", "roe", "roa", "ebit", "inventory"}
	var entities, cards strings.Builder
	var rows, targets []string
	for i := range measures {
		targets = append(targets, fmt.Sprintf("{key: m%d, kpi: %s, at_least: 0.01}", i, kpis[i%len(kpis)]))
	}
	for d := range divisions {
		fmt.Fprintf(&entities, ", {key: d%d}", d)
		cards.WriteString(card(fmt.Sprint("d", d), "grain: month", targets...))
		for month := range months {
			for _, item := range items {
				rows = append(rows, fmt.Sprintf("d%d,%d-%02d,%s,%d", d, 2024-month/12, 12-month%12, item, 100+d+month))
			}
		}
	}
	s.entities = entities.String()
	m := s.start("scorecards:\n" + cards.String())
	s.upload(m, rows...)
	return m
}

func TestMoreScorecardsThanFitOneTransactionAreAllJudged(t *testing.T) {
	s := onSQLite(t)
	m := s.group(judgedAtOnce+10, 1, 1)
	var losses []string
	for d := range judgedAtOnce + 10 {
		losses = append(losses, fmt.Sprintf("d%d,2024-12,sales,-1", d))
	}
	s.upload(m, losses...)
	s.check(m.Evaluate(t.Context()))
	if firing, news := must(m.alerts.CountFiring(t.Context(), nil)), s.news(m); firing[notify.Critical] != len(losses) || len(news["english"]) != 2 {
		t.Errorf("%v are firing, told in %d messages", firing, len(news["english"]))
	}
}

func TestScorecardThatPanicsKeepsItsAlertsAndStopsNoOther(t *testing.T) {
	s := onSQLite(t)
	m := s.start(yearlySales() + card("other", "grain: year", "{kpi: cash, at_least: 100}"))
	s.upload(m, "acme,2024,sales,50")
	s.wantNews(m, "fired target sales 2024")

	objective := &must(m.Standings(t.Context())).Scorecard("acme").Scorer.Definition().Perspectives[0].Objectives[0]
	objective.Measures = append(objective.Measures, objective.Measures...) // more than were compiled
	s.upload(m, "acme,2024,sales,150", "other,2024,cash,50")
	s.wantNews(m, "fired target cash 2024")
	if result := must(m.Standings(t.Context())).Scorecard("acme").Result; result != nil {
		t.Errorf("an outdated result is shown: %+v", result)
	}
}
