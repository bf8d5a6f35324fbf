package pages

import (
	"embed"
	"fmt"
	"html/template"
	"net/http"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

//go:embed templates
var templateFiles embed.FS

// page is what a handler has to show.
type page struct {
	Template string // the file that draws all that lies under the heading
	Title    string
	Lead     string // a line under the title
	// Section is the current entry of the navigation: its address without the first slash.
	Section string
	Crumbs  []link
	Tabs    []link
	Steps   []link // of the start
	Actions []link // buttons beside the title
	// Toolbar goes beside the title too, before the actions.
	Toolbar template.HTML
	Script  string // a file in static/
	// Tables can be had as CSV. Nil ones are skipped.
	Tables []*table
	// Drawn was drawn beforehand, and goes before what Template draws.
	Drawn template.HTML
	Data  any
}

// link is a crumb, a tab, an action or a choice.
type link struct {
	Name    string
	URL     string
	Current bool
	Primary bool // of an action
}

// frame is the data that a page's template is executed with.
type frame struct {
	page
	Language  locale.Language
	Theme     theme
	Principal auth.Principal
	Flash     string
	Content   template.HTML

	request *route.Request
}

// CSRF returns the token that each form must carry.
func (f *frame) CSRF() string { return f.request.CSRF() }

// Can reports whether the reader has the role.
func (f *frame) Can(role auth.Role) bool { return f.Principal.Can(role) }

// Demo reports whether this is the demo, which nobody signs in to.
func (f *frame) Demo() bool { return f.request.Services.Demo }

// EntityName returns the title of the entity with the key.
func (f *frame) EntityName(key string) string { return entityName(f.request, key) }

// Time writes a moment in the server's time zone, and the zero time as a dash.
func (f *frame) Time(t time.Time) string {
	if t.IsZero() {
		return dash
	}
	return f.Language.Time(t.In(zone(f.request)))
}

// Date is Time without the time of day.
func (f *frame) Date(t time.Time) string {
	if t.IsZero() {
		return dash
	}
	return f.Language.Date(t.In(zone(f.request)))
}

// WriteDrawn writes straight to the response, as a template would copy a long text several times.
func (f *frame) WriteDrawn() (nothing string, err error) {
	_, err = f.request.WriteString(string(f.Drawn))
	return "", err
}

// look is what a reader has chosen of how pages appear.
type look struct {
	Language locale.Language
	Theme    theme
}

// Look returns the reader's choices.
func (f *frame) Look() look { return look{f.Language, f.Theme} }

// Here returns the address to come back to after a form that any page may hold.
func (f *frame) Here() string {
	if f.request.Method() == http.MethodPost {
		return "/"
	}
	return f.request.OriginalURL()
}

func zone(r *route.Request) *time.Location { return r.Services.Config.Server.Location }

// render answers with a page, in the layout that has the navigation if anyone is signed in.
func (s *site) render(r *route.Request, p page) error {
	if len(p.Tables) > 0 && r.Query("csv") != "" {
		return sendCSV(r, p.Tables)
	}
	for _, t := range p.Tables {
		if t != nil {
			t.CSV = hereWith(r, "csv", t.Key)
		}
	}
	if r.SignedIn() && r.View != nil {
		return s.renderIn(r, "layout", p)
	}
	return s.renderIn(r, "bare-layout", p)
}

func (s *site) renderIn(r *route.Request, layout string, p page) (err error) {
	f := &frame{page: p, Language: language(r), Theme: themeOf(r), Principal: r.Principal, Flash: takeFlash(r), request: r}
	f.Content, err = s.fragment(f.Language, p.Template, f)
	if err != nil {
		return err
	}
	r.Type("html", "utf-8")
	return s.templates[f.Language]().ExecuteTemplate(r, layout, f)
}

// fragment draws a template without the layout.
func (s *site) fragment(l locale.Language, name string, data any) (template.HTML, error) {
	var html strings.Builder
	err := s.templates[l]().ExecuteTemplate(&html, name, data)
	return template.HTML(html.String()), err
}

// cachedParts is the number of menus and the like that are kept, of a few KiB each.
const cachedParts = 512

// partKey is all that a part of the layout depends on.
type partKey struct {
	language   locale.Language
	name, data string
}

// part is fragment for what many pages have alike. The data must hold no pointer, as it is known by how it prints.
func (s *site) part(l locale.Language, name string, data any) (template.HTML, error) {
	return s.parts.Get(partKey{l, name, fmt.Sprintf("%#v", data)}, func() (template.HTML, error) { return s.fragment(l, name, data) })
}

func (s *site) showProblem(r *route.Request, problem *route.Problem) error {
	id := "pages.problem.refused"
	switch {
	case problem.Status == http.StatusNotFound:
		id = "pages.problem.not_found"
	case problem.Status == http.StatusForbidden:
		id = "pages.problem.forbidden"
	case problem.Status == http.StatusTooManyRequests:
		id = "pages.problem.throttled"
	case problem.Status >= http.StatusInternalServerError:
		id = "pages.problem.failed"
	}
	l := language(r)
	return s.render(r, page{Template: "problem.html", Title: l.T(id + ".title"), Lead: l.T(id + ".lead"), Data: problem})
}

// mendable returns the problem if err is one that the reader can correct in the form
// that they sent, and sets the status for showing that form again.
func mendable(r *route.Request, err error) *route.Problem {
	if err == nil {
		return nil
	}
	switch problem := route.ProblemOf(err); problem.Status {
	case http.StatusBadRequest, http.StatusConflict, http.StatusUnprocessableEntity:
		r.Status(problem.Status)
		return problem
	}
	return nil
}
