package pages

import (
	"html/template"
	"net/url"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func (s *site) mountScorecards(t *route.Table) {
	t.Get("/", auth.Viewer, s.showOverview)
	t.Get("/scorecards", auth.Viewer, s.showScorecards)
	t.Get("/scorecards/:key", auth.Viewer, s.showScorecard)
	t.Get("/scorecards/:key/map", auth.Viewer, s.showStrategy)
	t.Get("/scorecards/:key/measures/:measure", auth.Viewer, s.showMeasure)
}

// scorecardURL leads to a scorecard, or to one of its views such as "/map".
func scorecardURL(key, view, period string) string {
	return withQuery("/scorecards/"+key+view, "period", period)
}

func measureURL(key, measure, period string) string {
	return scorecardURL(key, "/measures/"+measure, period)
}

// scorecardPage returns the heading and the tabs that a scorecard's views share.
func scorecardPage(r *route.Request, scorer *scorecard.Scorer, view, period string) page {
	l, card := language(r), scorer.Definition()
	p := page{Title: card.Title(), Section: "scorecards/" + card.Key, Lead: card.Owner}
	if entity := scorer.Entity().Title(); entity != p.Title {
		p.Lead = dotted(entity, card.Owner)
	}
	tab := func(id, path string) {
		p.Tabs = append(p.Tabs, link{Name: l.T("pages.scorecard." + id), URL: scorecardURL(card.Key, path, period), Current: path == view})
	}
	tab("measures", "")
	tab("map", "/map")
	tab("initiatives", "/initiatives")
	if r.Principal.Can(auth.Admin) && !r.Principal.Limited() {
		tab("wallboard", "/wallboards")
	}
	return p
}

// toolbar is the controls beside the title of a page that shows a period.
type toolbar struct {
	Picker    *picker
	Downloads []link
}

func (s *site) toolbar(r *route.Request, t timeline) (template.HTML, error) {
	return s.fragment(language(r), "toolbar", toolbar{Picker: t.picker(language(r), r.Path(), queryOf(r))})
}

func (s *site) requestedSheet(r *route.Request) (*scorecard.Scorer, *sheet, error) {
	scorer, err := r.View.Scorecard(r.Params("key"))
	if err != nil {
		return nil, nil, err
	}
	sheets, err := s.sheetsOf(r, scorer)
	if err != nil {
		return nil, nil, err
	}
	return scorer, sheets[0], nil
}

type scorecardView struct {
	Notes []noteRow
}

func (s *site) showScorecard(r *route.Request) error {
	scorer, sh, err := s.requestedSheet(r)
	if err != nil {
		return err
	}
	l, period := language(r), sh.time.name()
	if r.Query("csv") != "" {
		return sendCSV(r, []*table{sh.table(l)})
	}
	p := scorecardPage(r, scorer, "", period)
	if mayEdit(r, scorecardKind.ref(sh.Key)) {
		p.Actions = []link{{Name: l.T("pages.edit"), URL: "/settings/scorecards/" + sh.Key}}
	}
	var view scorecardView
	if period != "" {
		view.Notes, err = notesOnPeriod(r, scorer, sh)
		if err != nil {
			return err
		}
		p.Drawn, p.Toolbar = sh.body, sh.toolbar
	}
	p.Template, p.Data = "scorecard.html", view
	return s.render(r, p)
}

func (sh *sheet) controls(l locale.Language) toolbar {
	period := sh.time.name()
	report := scorecardURL(sh.Key, "/report.pdf", period)
	return toolbar{sh.time.picker(l, scorecardURL(sh.Key, "", ""), url.Values{}), []link{
		{Name: l.T("pages.download.pdf"), URL: report},
		{Name: l.T("pages.download.staff"), URL: report + "&staff=1"},
		{Name: l.T("pages.download.xlsx"), URL: scorecardURL(sh.Key, "/report.xlsx", period)},
		{Name: l.T("pages.download.csv"), URL: sh.URL + "&csv=measures"},
	}}
}

func (sh *sheet) table(l locale.Language) *table {
	names := []string{"perspective", "objective", "measure", "owner", "status", "value", "target", "red", "change", "score", "unit", "why"}
	t := &table{Key: "measures", Columns: each(names, func(name string) column { return column{Name: l.T("pages.column." + name)} })}
	for _, p := range sh.Perspectives {
		for _, o := range p.Objectives {
			for _, row := range o.Measures {
				m, write := row.result, row.result.Format(l).Value
				t.add("", slices.Concat(
					each([]string{p.Name, o.Name, row.Name, m.Owner, row.StatusText}, func(text string) cell { return cell{Text: text} }),
					[]cell{figure(m.Value, write), figure(m.Target, write), figure(m.Red, write), row.Change, figure(m.Score, write)},
					[]cell{{Text: dotted(string(m.Unit), m.Currency)}, {Text: row.Why}})...)
			}
		}
	}
	return t
}

func scorecardsOf(r *route.Request, entity *kpi.Entity) []*scorecard.Scorer {
	return slices.DeleteFunc(slices.Clone(r.View.Scorecards()), func(s *scorecard.Scorer) bool { return s.Entity().Key != entity.Key })
}
