package pages

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
)

type entitySummary struct {
	Stats      []stat
	Against    string
	Shares     []*table
	Scorecards []link
	Checks     []link
	MoreChecks int
}

func (st *study) summary(p *page) error {
	const mostStats, mostChecks = 12, 20
	l, trail := st.language, st.time.trail(sparkPeriods)
	if months := st.time; months.grain == yearToDate { // which only ever adds up
		months.grain = grain(months.finest)
		months.period = months.at(months.grain, months.period.Last)
		trail = months.trail(sparkPeriods)
	}
	view := entitySummary{Against: st.time.words(l, st.time.before(st.time.period))}
	// The usual headlines come first; an entity without statements shows what it has.
	computable := st.ev.Computable(st.entity.Key, kpi.Actual, []kpi.Period{st.time.period})
	cashFlow := "operating_cash_flow"
	if !slices.Contains(computable, cashFlow) {
		cashFlow = "derived_operating_cash_flow"
	}
	keys := slices.DeleteFunc([]string{
		"sales", "ebit", "net_income", "eva", "roe", "roa", "ebit_margin", cashFlow, "total_assets", "equity_ratio", "current_ratio", "in05",
	}, func(key string) bool { return !slices.Contains(computable, key) })
	if len(keys) < mostStats/3 {
		keys = computable[:min(len(computable), mostStats)]
	}
	for _, indicator := range st.known(keys...) {
		values, write := st.values(st.entity.Key, kpi.Actual, indicator.Key, trail...), st.format(indicator).Value
		change := st.changeStat(indicator, indicator.Better)
		view.Stats = append(view.Stats, stat{
			Name: st.nameOf(indicator), Value: written(st.value(indicator.Key, st.time.period), write), Note: change.Value, Class: change.Class,
			URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name()), Trend: svg(chart.Sparkline{Values: values}.Draw(88, 32)),
		})
	}
	if err := st.addShares(&view); err != nil {
		return err
	}
	for _, scorer := range scorecardsOf(st.Request, st.entity) {
		view.Scorecards = append(view.Scorecards, link{Name: scorer.Definition().Title(), URL: scorecardURL(scorer.Key(), "", "")})
	}
	warnings, err := st.analyst.Check(st.entity.Key)
	for _, w := range warnings[:min(len(warnings), mostChecks)] {
		view.Checks = append(view.Checks, link{Name: w.Text, URL: st.indicatorURL(w.Entity, w.KPI, w.Period)})
	}
	view.MoreChecks = max(0, len(warnings)-mostChecks)
	p.Template, p.Data, p.Tables = "entity.html", view, view.Shares
	return err
}

func (st *study) addShares(view *entitySummary) error {
	if !st.entity.Consolidate {
		return nil
	}
	for _, indicator := range st.known("sales", "net_income") {
		against, err := st.compare(indicator.Key, kpi.Point{})
		if err != nil {
			return err
		}
		shares, err := st.shares(indicator, indicator.Better, against)
		if err != nil {
			return err
		}
		if shares != nil {
			shares.Key, shares.Title, shares.Note = indicator.Key, st.nameOf(indicator), shares.Title
			view.Shares = append(view.Shares, shares)
		}
	}
	return nil
}
