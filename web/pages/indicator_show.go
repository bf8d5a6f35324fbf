package pages

import (
	"cmp"
	"html/template"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/diagram"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type indicatorView struct {
	Reason      string // why there is no value
	Needs       needs
	Stats       []stat
	Trend       trend
	Explanation *explanation
}

func (s *site) showIndicator(r *route.Request) error {
	st, err := studyOf(r)
	if err != nil {
		return err
	}
	indicator, err := r.View.Model().Indicator(r.Params("kpi"))
	if err != nil {
		return err
	}
	l := st.language
	p := page{
		Template: "no-figures", Title: st.nameOf(indicator), Lead: indicator.DescriptionIn(string(l)), Section: "entities",
		Crumbs: []link{{Name: l.T("pages.menu.entities"), URL: "/entities"}, {Name: st.entity.Title(), URL: entityURL(st.entity.Key, "", st.time.name())}},
	}
	if st.time.period.IsZero() {
		return s.render(r, p)
	}
	view, err := st.indicator(indicator)
	if err != nil {
		return err
	}
	p.Toolbar, err = s.toolbar(r, st.time)
	if err != nil {
		return err
	}
	if view.Reason == "" && len(view.Explanation.Formula.Children) > 0 && !indicator.IsInput() {
		p.Actions = []link{{Name: l.T("pages.entity.what_if"), URL: withQuery("/entities/"+st.entity.Key+"/what-if", "period", st.time.name(), "kpi", indicator.Key)}}
	}
	p.Template, p.Data, p.Tables = "indicator.html", view, []*table{view.Trend.Table, view.Explanation.Drivers, view.Explanation.Shares, view.Explanation.Lines}
	return s.render(r, p)
}

func (st *study) indicator(indicator *kpi.Indicator) (*indicatorView, error) {
	l, periods, value := st.language, st.time.window(), st.value(indicator.Key, st.time.period)
	outlook, err := st.outlook(indicator.Key)
	if err != nil {
		return nil, err
	}
	history := st.history(indicator, periods)
	for i, v := range history.Series[0].Values {
		if zone, found := indicator.ZoneOf(v); found {
			history.Periods[i].Note, history.Periods[i].Tone = zone.NameIn(string(l)), diagram.ZoneTone(zone.Tone)
		}
	}
	view := &indicatorView{Reason: st.reason(indicator.Key, st.time.period), Needs: st.needsOf(indicator.Key, st.time.period), Stats: []stat{
		{Name: st.time.words(l, st.time.period), Value: written(value, st.format(indicator).Value)},
		st.changeStat(indicator, indicator.Better),
	}}
	if zone, found := indicator.ZoneOf(value); found {
		view.Stats[0].Note = zone.NameIn(string(l))
		view.Stats = append(view.Stats, stat{Name: l.T("pages.column.zone"), Trend: st.zoneScale(indicator, value, 240)})
	}
	view.Stats[0].Note = dotted(view.Stats[0].Note, st.remarks(indicator.Key, st.time.period))
	if recommended := st.recommended(indicator); recommended != "" {
		view.Stats = append(view.Stats, stat{Name: l.T("pages.column.recommended"), Value: recommended})
		history.Series = append(history.Series, recommendedSeries(l.T("pages.column.recommended"), indicator.Recommended, len(periods)))
	}
	view.Stats, view.Trend = append(view.Stats, st.outlookStats(outlook)...), st.trend(indicator, periods, history, outlook)
	view.Explanation, err = st.explain(indicator, indicator.Better, kpi.Point{})
	return view, err
}

func recommendedSeries(name string, r kpi.Range, periods int) chart.Series {
	level := func(n *kpi.Number) []kpi.Value { return slices.Repeat([]kpi.Value{kpi.ValueOf(float64(*n))}, periods) }
	switch {
	case r.Min == nil:
		return chart.Series{Name: name, Role: chart.RoleTarget, Values: level(r.Max)}
	case r.Max == nil:
		return chart.Series{Name: name, Role: chart.RoleTarget, Values: level(r.Min)}
	}
	return chart.Series{Name: name, Role: chart.RoleBand, Values: level(r.Min), Upper: level(r.Max)}
}

func (st *study) zoneScale(indicator *kpi.Indicator, value kpi.Value, width float64) template.HTML {
	scale := chart.ZoneScale{Value: value, Format: st.format(indicator).Value}
	for _, zone := range indicator.Zones {
		z := chart.Zone{Name: zone.NameIn(string(st.language)), Tone: diagram.ZoneTone(zone.Tone)}
		if zone.From != nil {
			z.From = float64(*zone.From)
		}
		scale.Zones = append(scale.Zones, z)
	}
	return svg(scale.Draw(width))
}

// shares splits the change of a group's indicator over its children.
func (st *study) shares(indicator *kpi.Indicator, better kpi.Direction, against comparison) (*table, error) {
	group, err := st.analyst.GroupShares(indicator.Key, st.point(), against.point)
	if err != nil || len(group.Children) == 0 {
		return nil, err
	}
	l, format := st.language, st.format(indicator)
	effect := func(amount kpi.Value) cell {
		return figure(amount, format.Change).toned(toneOfMove(better, amount))
	}
	t := &table{
		Key: "shares", Title: l.T("pages.explain.shares"), Note: l.T("pages.explain.shares_note", "Name", st.nameOf(indicator)),
		Columns: columns(l.T("pages.column.entity"), against.Name, st.time.words(l, st.time.period), l.T("pages.column.effect")),
	}
	for _, child := range group.Children {
		name := cell{Text: child.Name, URL: st.indicatorURL(child.Entity, indicator.Key, st.time.name())}
		own, apart := format, child.Exchange.OK() && !readsAsZero(effect(child.Exchange).Text)
		own.Currency = cmp.Or(child.Currency, own.Currency)
		if apart {
			child.Effect = child.Effect.Minus(child.Exchange)
		}
		t.add("", name, figure(child.Base, own.Value), figure(child.Value, own.Value), effect(child.Effect))
		if apart {
			t.add("", cell{Text: l.T("exchange.of_child", "Child", child.Name)}, cell{}, cell{}, effect(child.Exchange))
		}
	}
	if !readsAsZero(effect(group.Own).Text) {
		t.add("", cell{Text: l.T("pages.explain.own")}, cell{}, cell{}, effect(group.Own))
	}
	t.add("total", cell{Text: st.entity.Title()}, figure(group.Base, format.Value), figure(group.Value, format.Value), effect(group.Change))
	return t, nil
}
