package source

import (
	"fmt"
	"net/http"
	"net/url"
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
		"OData":                 {first: page{body: `{"@odata.count": 2, "value": [` + of(2023) + `], "@odata.nextLink": "?page=2"}`}, second: page{body: `{"value": [` + of(2024) + `]}`}},
		"OData 2":               {first: page{body: `{"d": {"results": [` + of(2023) + `], "__next": "?page=2"}}`}, second: page{body: `{"d": {"results": [` + of(2024) + `]}}`}},
		"a list":                {first: page{`<?page=9>; rel="last", <?page=2>; rel="next"`, "[" + of(2023) + "]"}, second: page{`<?page=1>; rel="prev"`, "[" + of(2024) + "]"}},
		"CSV":                   {first: page{"<?page=2>; rel=next", strings.TrimSpace(tidy("2023,sales,1"))}, second: page{body: tidy("2024,sales,1")}},
		"Django":                {first: page{body: `{"count": 2, "next": "/?page=2", "results": [` + of(2023) + `]}`}, second: page{body: `{"count": 2, "next": null, "results": [` + of(2024) + `]}`}},
		"JSON:API, with spaces": {first: page{body: `{"links": {"next": "?$filter=a eq 1&page=2"}, "data": [` + of(2023) + `]}`}, second: page{body: `{"data": [` + of(2024) + `]}`}},
		"values beside the rows": {
			first:  page{"<?page=2>; rel=next", `{"period": "2023", "entity": "other", "page": 1, "data": [{"entity": "acme", "item": "sales", "value": 1}]}`},
			second: page{body: `{"period": "2024", "entity": "acme", "page": 2, "data": [{"item": "sales", "value": 1}]}`},
		},
		"columns": {
			first:  page{"<?page=2>; rel=next", `{"columns": ["period", "item", "value"], "data": [["2023", "sales", 1]]}`},
			second: page{body: `{"columns": ["period", "item", "value"], "data": [["2024", "sales", 1]]}`},
		},

		"other columns":  {page{"<?page=2>; rel=next", `{"columns": ["a", "b"], "data": []}`}, page{body: `{"columns": ["b", "a"], "data": []}`}, "page 2 cannot be joined"},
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

func TestALinkStaysOnItsServer(t *testing.T) {
	for _, c := range []struct {
		home, link string
		same       bool
	}{
		{"https://erp.example", "https://ERP.example:443", true},
		{"http://erp.example", "https://erp.example", true},
		{"https://erp.example", "http://erp.example", false},
		{"https://erp.example", "http://erp.example:443", false},
		{"https://erp.example", "https://erp.example:8443", false},
		{"https://erp.example", "https://other.example", false},
	} {
		home, _ := url.Parse(c.home)
		link, _ := url.Parse(c.link)
		if isSameServer(home, link) != c.same {
			t.Errorf("%s from %s: want %t", c.link, c.home, c.same)
		}
	}
}
