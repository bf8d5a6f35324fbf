package pages

import (
	"cmp"
	"html/template"
	"net/http"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func (s *site) mountWallboards(t *route.Table) {
	t.Get("/wallboard/:secret", route.Public, s.showWallboard)
	manage := func(method, path string, handler route.Handler) {
		t.Add(route.Route{Method: method, Path: "/scorecards/:key/wallboards" + path, Role: auth.Admin, AllEntities: true, Handler: handler})
	}
	manage(http.MethodGet, "", func(r *route.Request) error { return s.renderWallboards(r, wallboardsView{}) })
	manage(http.MethodGet, "/preview", s.previewWallboard)
	manage(http.MethodPost, "", s.createWallboard)
	manage(http.MethodPost, "/:id/revoke", s.revokeWallboard)
}

// wallboardView is all that a stranger with a link is given. It is filled from the
// marked measures alone, so that not even its periods tell of the others.
type wallboardView struct {
	Tiles []wallboardTile
	Now   time.Time
	// TooFewFigures warns that under half of the tiles that should have a verdict have one.
	TooFewFigures bool
}

type wallboardTile struct {
	Name, Period        string
	Value, Target       string
	Status              scorecard.Status
	StatusText, BadNews string
	Trend               template.HTML
}

func (s *site) showWallboard(r *route.Request) error {
	board, err := r.Services.Service.Wallboard(r.Context(), secret.Text(r.Params("secret")))
	if err != nil {
		return err
	}
	return s.renderWallboard(r, board)
}

func (s *site) previewWallboard(r *route.Request) error {
	board, err := r.PreviewWallboard(r.Context(), r.Params("key"))
	if err != nil {
		return err
	}
	return s.renderWallboard(r, board)
}

func (s *site) renderWallboard(r *route.Request, shown service.Board) error {
	scorer, ev := shown.Scorer, shown.Evaluator
	l, board := language(r), wallboardView{Now: time.Now(), TooFewFigures: scorecard.TooFewJudged(shown.Measures)}
	for _, m := range shown.Measures {
		value, target := m.Words(l)
		tile := wallboardTile{Name: m.NameIn(l), Period: l.Period(m.Period), Value: cmp.Or(value, dash), Target: target, Status: m.Status}
		tile.StatusText, tile.BadNews = m.StatusIn(l), m.BadNewsIn(l)
		if !m.Months.IsZero() {
			t := timeline{period: m.Months, span: ev.Span(m.Entity, kpi.Actual)}
			trail, err := scorer.Measure(ev, m.Key, t.trail(sparkPeriods))
			if err != nil {
				return err
			}
			for len(trail) > 1 && !trail[0].Value.OK() {
				trail = trail[1:]
			}
			tile.Trend = svg(sparklineOf(each(trail, func(m scorecard.MeasureResult) *scorecard.MeasureResult { return &m })).Draw(240, 52))
		}
		board.Tiles = append(board.Tiles, tile)
	}
	r.Set("Referrer-Policy", "no-referrer")
	return s.renderIn(r, "wallboard-layout", page{Template: "wallboard.html", Title: scorer.Definition().Title(), Script: "wallboard.js", Data: board})
}

type wallboardsView struct {
	Path     string
	Links    []auth.Wallboard
	Measures []string
	Created  string      // the address of a link that was just made
	Errors   []formError // of the name
	Name     string
}

func (s *site) renderWallboards(r *route.Request, view wallboardsView) error {
	scorer, err := r.View.Scorecard(r.Params("key"))
	if err != nil {
		return err
	}
	links, err := r.WallboardLinks(r.Context(), scorer.Key(), database.Page{Limit: database.MaxLimit})
	if err != nil {
		return err
	}
	view.Path, view.Links = scorecardURL(scorer.Key(), "/wallboards", ""), links.Items
	for _, o := range objectivesOf(scorer.Definition()) {
		for _, m := range o.Measures {
			if m.Wallboard {
				view.Measures = append(view.Measures, measureName(r, &m))
			}
		}
	}
	p := scorecardPage(r, scorer, "/wallboards", r.Query("period"))
	p.Template, p.Data = "wallboards.html", view
	return s.render(r, p)
}

func (s *site) createWallboard(r *route.Request) error {
	_, text, err := r.CreateWallboardLink(r.Context(), r.Params("key"), r.FormValue("name"))
	if err != nil {
		f := newForm(r)
		f.at = kpi.Path{"name"} // its one field
		if err := f.refuse(err); err != nil {
			return err
		}
		return s.renderWallboards(r, wallboardsView{Errors: f.Errors, Name: r.FormValue("name")})
	}
	base := strings.TrimSuffix(cmp.Or(r.Services.Config.Server.BaseURL, r.BaseURL()), "/")
	return s.renderWallboards(r, wallboardsView{Created: base + "/wallboard/" + text.Reveal()})
}

func (s *site) revokeWallboard(r *route.Request) error {
	if err := r.RevokeWallboardLink(r.Context(), r.Params("key"), numberInPath(r)); err != nil {
		return err
	}
	return s.done(r, scorecardURL(r.Params("key"), "/wallboards", ""), "pages.wallboard.revoked")
}
