package pages

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/service"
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
		{"customers", "/customers", (*study).customers},
		{"ratios", "/ratios", (*study).ratios},
		{"cash", "/cash", (*study).cash},
		{"receivables", "/receivables", (*study).receivables},
		{"budget", "/budget", (*study).budget},
		{"forecast", "/forecast", (*study).forecast},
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
	t.Get("/entities/:entity/lines", auth.Viewer, func(r *route.Request) error {
		return s.showEntity(r, entityTab{"statements", "/lines", (*study).lineList})
	})
	s.mountBudget(t)
	s.mountForecast(t)
	t.Post("/entities/:entity/lines/move", auth.Editor, s.moveLine)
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
	st.time = timeline{calendar: st.entity.Calendar(), span: service.Reach(st.ev, st.entity.Key, kpi.Actual, time.Now().In(zone(st.Request))), finest: kpi.Yearly}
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
	span := cmp.Or(st.ev.Final().Span(st.entity.Key, kpi.Actual), st.time.span) // figures so far do not move the page on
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
	if current.id == "budget" {
		st.reachPlan()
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
