package pages

import (
	"fmt"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// entityTab is one view of an entity. Its fill gives the page its template and data.
type entityTab struct {
	id, path string
	fill     func(st *study, p *page) error
}

func entityTabs() []entityTab {
	return []entityTab{
		{"summary", "", (*study).summary},
		{"statements", "/statements", (*study).statements},
		{"ratios", "/ratios", (*study).ratios},
		{"budget", "/budget", (*study).budget},
		{"distress", "/distress", (*study).distress},
		{"value", "/value", (*study).valueAdded},
		{"what_if", "/what-if", (*study).whatIf},
	}
}

func (s *site) mountEntities(t *route.Table) {
	t.Get("/entities", auth.Viewer, s.showEntities)
	for _, tab := range entityTabs() {
		t.Get("/entities/:entity"+tab.path, auth.Viewer, func(r *route.Request) error { return s.showEntity(r, tab) })
	}
	t.Get("/entities/:entity/kpis/:kpi", auth.Viewer, s.showIndicator)
}

func entityURL(key, view, period string) string {
	return withQuery("/entities/"+key+view, "period", period)
}

func importURL(id int64) string {
	if id == 0 {
		return ""
	}
	return fmt.Sprintf("/imports/%d", id)
}

func keyOf(entity *kpi.Entity) string { return entity.Key }

func peerKeys(r *route.Request, entity *kpi.Entity) []string {
	return each(r.View.Model().Peers(entity.Key), keyOf)
}

// studyOf loads the entity in the path, with its peers and what its scorecards need.
func studyOf(r *route.Request) (*study, error) {
	entity, err := r.View.Entity(r.Params("entity"))
	if err != nil {
		return nil, err
	}
	keys := append(peerKeys(r, entity), entity.Key)
	for _, scorer := range scorecardsOf(r, entity) {
		keys = append(keys, scorer.Entities()...)
	}
	ev, err := r.View.Evaluator(r.Context(), keys...)
	if err != nil {
		return nil, err
	}
	st := newStudy(r, entity, ev, timeline{})
	st.time, err = st.blankTimeline().choose(r, st.usualGrain(), st.latest)
	return st, err
}

// blankTimeline finds how far the entity's figures reach, and how fine they are.
func (st *study) blankTimeline() timeline {
	st.time = timeline{calendar: st.entity.Calendar(), span: st.ev.Span(st.entity.Key, kpi.Actual), finest: kpi.Yearly}
	if st.time.span.IsZero() {
		return st.time
	}
	for _, g := range []kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.HalfYearly} {
		if _, found := st.lastStated(g); found {
			st.time.finest = g
			break
		}
	}
	return st.time
}

// lastStated returns the last period of the grain with a statement of income. For an
// entity that has none at all, any flow will do.
func (st *study) lastStated(g kpi.Grain) (kpi.Period, bool) {
	span := st.time.span
	span.First = max(span.First, span.Last-kpi.MaxPeriods+1)
	periods, items := st.time.calendar.Periods(span, g), []string{"sales", "net_income"}
	if book := st.ev.Book(st.entity.Key); !slices.Contains(book.Items(kpi.Actual), "net_income") {
		for _, item := range book.Items(kpi.Actual) {
			if indicator, err := st.ev.Model().Indicator(item); err == nil && (indicator.Kind == kpi.Sum || indicator.Kind == kpi.Average) {
				items = append(items, item)
			}
		}
	}
	for _, item := range items {
		for i, value := range slices.Backward(st.values(st.entity.Key, kpi.Actual, item, periods...)) {
			if value.OK() && periods[i].Last <= span.Last {
				return periods[i], true
			}
		}
	}
	return kpi.Period{}, false
}

func (st *study) latest(g grain) kpi.Month {
	if g.isRunning() {
		g = grain(st.time.finest)
	}
	if p, found := st.lastStated(kpi.Grain(g)); found {
		return p.Last
	}
	return st.time.span.Last
}

// usualGrain is the year, or the year to date while one is under way.
func (st *study) usualGrain() grain {
	if st.time.finest != kpi.Yearly && st.time.calendar.YearToDate(st.latest(yearToDate)).Months() < 12 {
		return yearToDate
	}
	return grain(kpi.Yearly)
}

func (s *site) showEntity(r *route.Request, current entityTab) error {
	st, err := studyOf(r)
	if err != nil {
		return err
	}
	l := st.language
	p := page{Template: "no-figures", Title: st.entity.Title(), Section: "entities", Crumbs: []link{{Name: l.T("pages.menu.entities"), URL: "/entities"}}}
	if parent, err := r.View.Entity(st.entity.Parent); err == nil {
		p.Crumbs = append(p.Crumbs, link{Name: parent.Title(), URL: entityURL(parent.Key, current.path, st.time.name())})
	}
	if st.time.period.IsZero() {
		return s.render(r, p)
	}
	for _, tab := range entityTabs() {
		p.Tabs = append(p.Tabs, link{Name: l.T("pages.entity." + tab.id), URL: entityURL(st.entity.Key, tab.path, st.time.name()), Current: tab.id == current.id})
	}
	if p.Toolbar, err = s.toolbar(r, st.time); err != nil {
		return err
	}
	if err := current.fill(st, &p); err != nil {
		return err
	}
	return s.render(r, p)
}

// known returns those of the keys that name an indicator.
func (st *study) known(keys ...string) (indicators []*kpi.Indicator) {
	for _, key := range keys {
		if indicator, err := st.ev.Model().Indicator(key); err == nil {
			indicators = append(indicators, indicator)
		}
	}
	return indicators
}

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
	keys := slices.DeleteFunc([]string{
		"sales", "ebit", "net_income", "eva", "roe", "roa", "ebit_margin", "operating_cash_flow", "total_assets", "equity_ratio", "current_ratio", "in05",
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

type entityList struct {
	Table *table
	Pager pager
}

func (s *site) showEntities(r *route.Request) error {
	l, all := language(r), inTreeOrder(r.View.Entities())
	listed := pageWithin(all, pageOf(r))
	ev, err := r.View.Evaluator(r.Context(), each(listed, func(e nestedEntity) string { return e.Key })...)
	if err != nil {
		return err
	}
	indicators := (&study{ev: ev}).known("sales", "net_income", "eva", "roe", "current_ratio", "in05")
	t := &table{Key: "entities", Title: l.T("pages.entity.all"), Note: l.T("pages.entity.all_note"), Empty: l.T("pages.entity.empty"),
		Columns: []column{{Name: l.T("pages.column.entity")}, {Name: l.T("pages.column.period")}}}
	for _, indicator := range indicators {
		t.Columns = append(t.Columns, column{Name: l.T("pages.brief." + indicator.Key), Number: true})
	}
	for _, entity := range listed {
		st := newStudy(r, entity.Entity, ev, timeline{})
		st.time = st.blankTimeline().atLatest(st.usualGrain(), st.latest)
		cells := []cell{{Text: entity.Title(), URL: entityURL(entity.Key, "", "")}, {Text: l.T("status.no_data"), Class: "muted nowrap"}}
		if entity.Peer {
			cells[0].Note = l.T("pages.entity.peer")
		}
		for _, indicator := range indicators {
			if st.time.period.IsZero() {
				cells = append(cells, cell{})
				continue
			}
			cells[1].Text = st.time.words(l, st.time.period)
			cells = append(cells, st.figure(indicator.Key, st.time.period, st.format(indicator).Value))
		}
		t.add(fmt.Sprint("named level-", min(entity.depth, 3)), cells...)
	}
	return s.render(r, page{
		Template: "entities.html", Title: l.T("pages.menu.entities"), Section: "entities",
		Data: entityList{t, pagerOf(r, len(all))}, Tables: []*table{t},
	})
}

type nestedEntity struct {
	*kpi.Entity
	depth int
}

// inTreeOrder puts children after their parents, and peers last.
func inTreeOrder(entities []*kpi.Entity) (ordered []nestedEntity) {
	listed, children := map[string]bool{}, map[string][]*kpi.Entity{}
	for _, e := range entities {
		listed[e.Key], children[e.Parent] = true, append(children[e.Parent], e)
	}
	var add func(e *kpi.Entity, depth int)
	add = func(e *kpi.Entity, depth int) {
		ordered = append(ordered, nestedEntity{e, depth})
		for _, child := range children[e.Key] {
			add(child, depth+1)
		}
	}
	for _, peers := range []bool{false, true} {
		for _, e := range entities {
			if e.Peer == peers && !listed[e.Parent] {
				add(e, 0)
			}
		}
	}
	return ordered
}
