package pages

import (
	"net/http"

	"github.com/bellwether-bsc/bellwether/internal/connect"
	"github.com/bellwether-bsc/bellwether/internal/monitor"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func (s *site) mountSources(t *route.Table) {
	t.Add(route.Route{Method: http.MethodGet, Path: "/sources", Role: auth.Viewer, AllEntities: true, Handler: s.listSources})
	t.Add(route.Route{Method: http.MethodGet, Path: "/sources/:key", Role: auth.Viewer, AllEntities: true, Handler: s.showSource})
	t.Add(route.Route{Method: http.MethodPost, Path: "/sources/:key/pull", Role: auth.Editor, AllEntities: true, Handler: s.pullSource})
}

type sourceListing struct {
	Sources []shownSource
	Entered *settingsList
}

// shownSource has its entity's name, and its schedule in words if it is one that the form offers.
type shownSource struct {
	monitor.SourceStatus
	Firm, When string
}

func describeSource(r *route.Request, source monitor.SourceStatus) shownSource {
	shown := shownSource{SourceStatus: source, When: scheduleName(language(r), connect.Sources, source.Schedule)}
	if source.Entity != "" {
		shown.Firm = importWords{language(r), r.View}.entity(source.Entity)
	}
	return shown
}

func (s *site) listSources(r *route.Request) error {
	sources, err := r.Sources(r.Context())
	if err != nil {
		return err
	}
	entered, err := enteredSources(r)
	if err != nil {
		return err
	}
	l := language(r)
	shown := each(sources, func(source monitor.SourceStatus) shownSource { return describeSource(r, source) })
	return s.render(r, page{Template: "sources.html", Title: l.T("pages.menu.sources"), Lead: l.T("monitor.sources.lead"), Section: "sources", Data: sourceListing{shown, entered}})
}

type sourceDetail struct {
	Source shownSource
	Runs   []monitor.Run
	Pager  pager
	Open   doubtForm
}

func (s *site) showSource(r *route.Request) error {
	source, err := r.Source(r.Context(), r.Params("key"))
	if err != nil {
		return err
	}
	runs, err := r.Runs(r.Context(), source.Key, pageOf(r))
	if err != nil {
		return err
	}
	l := language(r)
	shown := describeSource(r, source)
	open := doubtForm{Action: "/sources/" + source.Key + "/answers", Doubts: importWords{l, r.View}.doubts("", source.Questions())}
	return s.render(r, page{
		Template: "source.html", Title: source.Key, Lead: dotted(l.T("monitor.sources.types."+string(source.Type)), shown.Firm), Section: "sources",
		Crumbs: []link{{Name: l.T("pages.menu.sources"), URL: "/sources"}}, Data: sourceDetail{shown, runs.Items, pagerOf(r, runs.Total), open},
	})
}

func (s *site) pullSource(r *route.Request) error {
	run, err := r.Pull(r.Context(), r.Params("key"), false)
	if err != nil {
		return err
	}
	if run.Outcome == monitor.Failed { // the run says so itself, and a flash would look like success
		return r.Redirect("/sources/"+run.Source, http.StatusSeeOther)
	}
	return s.done(r, "/sources/"+run.Source, "monitor.sources.done."+string(run.Outcome))
}
