// Package pages is the web application: HTML from Go templates, with plain CSS and
// a little JavaScript, all embedded.
//
// A handler gathers what its page shows and passes it to [site.render] with the
// name of a file in templates/. docs/pages.md describes the parts that pages share.
package pages

import (
	"html/template"
	"sync"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/web/internal/memo"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// site is what all pages of one server share.
type site struct {
	assets    *assets
	templates map[locale.Language]func() *template.Template
	sheets    *memo.Cache[sheetKey, *sheet]
	parts     *memo.Cache[partKey, template.HTML]
	missLists *memo.Cache[sheetKey, missList]
}

// Mount adds every page to the table.
func Mount(t *route.Table) error {
	s, err := newSite()
	if err != nil {
		return err
	}
	t.ErrorPage = s.showProblem
	t.Get("/static/:hash/:name", route.Public, s.assets.serve)
	t.Post("/preferences", route.Public, savePreferences)
	s.mountSignIn(t)
	s.mountScorecards(t)
	s.mountNotes(t)
	s.mountInitiatives(t)
	s.mountWallboards(t)
	s.mountEntities(t)
	s.mountEditing(t)
	s.mountStart(t)
	s.mountImports(t)
	s.mountGrid(t)
	s.mountAlerts(t)
	s.mountSources(t)
	reportPages(t)
	return nil
}

func newSite() (s *site, err error) {
	s = &site{templates: map[locale.Language]func() *template.Template{}, parts: memo.New[partKey, template.HTML](cachedParts)}
	s.sheets, s.missLists = memo.New[sheetKey, *sheet](cachedSheets), memo.New[sheetKey, missList](cachedMissLists)
	s.assets, err = loadAssets()
	if err != nil {
		return nil, err
	}
	for _, l := range locale.Languages() {
		s.templates[l] = sync.OnceValue(func() *template.Template { // they take over 1 MiB, and most servers use one language
			return template.Must(template.New("").Funcs(s.helpers(l)).ParseFS(templateFiles, "templates/*.html"))
		})
	}
	return s, nil
}
