package source

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
)

func TestPagesAreReadToTheEnd(t *testing.T) {
	const row = `{"entity": "acme", "period": "%d", "item": "sales", "value": 1}`
	of := func(year int) string { return fmt.Sprintf(row, year) }
	type page struct{ link, body string }
	elsewhere := serve(t, func(http.ResponseWriter, *http.Request) { t.Error("another server was asked") }).Reveal()
	for name, c := range map[string]struct {
		first, second page
		refusal       string
	}{
		"OData":   {first: page{body: `{"@odata.count": 2, "value": [` + of(2023) + `], "@odata.nextLink": "?page=2"}`}, second: page{body: `{"value": [` + of(2024) + `]}`}},
		"OData 2": {first: page{body: `{"d": {"results": [` + of(2023) + `], "__next": "?page=2"}}`}, second: page{body: `{"d": {"results": [` + of(2024) + `]}}`}},
		"a list":  {first: page{`<?page=9>; rel="last", <?page=2>; rel="next"`, "[" + of(2023) + "]"}, second: page{`<?page=1>; rel="prev"`, "[" + of(2024) + "]"}},
		"CSV":     {first: page{"<?page=2>; rel=next", strings.TrimSpace(tidy("2023,sales,1"))}, second: page{body: tidy("2024,sales,1")}},

		"another header": {page{"<?page=2>; rel=next", tidy("2023,sales,1")}, page{body: "2024,sales,1"}, "page 2 cannot be joined"},
		"another server": {page{"<" + elsewhere + ">; rel=next", "[]"}, page{}, "on another server"},
		"a circle":       {page{"<?page=2>; rel=next", "[]"}, page{"<?page=2>; rel=next", "[]"}, "in a circle"},
		"a lost page":    {page{"<?page=3>; rel=next", "[]"}, page{}, "page 2: "},
		"too few rows":   {page{body: `{"@odata.count": 3, "value": [` + of(2023) + `], "@odata.nextLink": "?page=2"}`}, page{body: `{"value": []}`}, "counts 3 rows"},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPuller(t, "", Source{Type: HTTP, Token: secretWord, URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
				got, ok := map[string]page{"": c.first, "2": c.second}[r.FormValue("page")]
				if !ok || r.Header.Get("Authorization") == "" || r.Header.Get("If-None-Match") != "" {
					http.NotFound(w, r)
					return
				}
				w.Header().Set("Link", got.link)
				w.Header().Set("ETag", `"of this page alone"`)
				fmt.Fprint(w, got.body)
			})})
			if c.refusal != "" {
				p.wantError(c.refusal)
				return
			}
			p.want("2023 sales 1", "2024 sales 1")
			p.want()
		})
	}
}
