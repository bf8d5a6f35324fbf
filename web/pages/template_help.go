package pages

import (
	"fmt"
	"html/template"
	"net/url"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// dash stands where there is no value.
const dash = "–"

// helpers are the functions that templates call.
func (s *site) helpers(l locale.Language) template.FuncMap {
	return template.FuncMap{
		"t":        func(id string, pairs ...any) string { return l.T(id, printEach(pairs)...) },
		"n":        func(id string, count int, pairs ...any) string { return l.N(id, count, printEach(pairs)...) },
		"detail":   func(p *route.Problem) locale.Translation { return p.In(l) },
		"period":   l.Period,
		"against":  l.Against,
		"count":    func(count int) string { return l.Number(float64(count), 0) },
		"unbroken": unbreaker(l),
		"static":   s.assets.url,
		"part":     func(name string, data any) (template.HTML, error) { return s.part(l, name, data) },
		"icon":     icon,
	}
}

func printEach(values []any) []string {
	texts := make([]string, len(values))
	for i, value := range values {
		texts[i] = fmt.Sprint(value)
	}
	return texts
}

// withQuery adds parameters to a path, as pairs of name and value. Empty ones are left out.
func withQuery(path string, pairs ...string) string {
	return address(path, url.Values{}, pairs)
}

// hereWith returns the request's own address with some parameters changed, or removed if empty.
func hereWith(r *route.Request, pairs ...string) string {
	return address(r.Path(), queryOf(r), pairs)
}

func queryOf(r *route.Request) url.Values {
	query, _ := url.ParseQuery(string(r.Request().URI().QueryString())) // what cannot be read is dropped
	return query
}

func address(path string, query url.Values, pairs []string) string {
	for i := 0; i+1 < len(pairs); i += 2 {
		query.Del(pairs[i])
		if pairs[i+1] != "" {
			query.Set(pairs[i], pairs[i+1])
		}
	}
	if len(query) == 0 {
		return path
	}
	return path + "?" + query.Encode()
}

// pager leads through a long list.
type pager struct {
	First, Last, Total int
	Previous, Next     string
}

// pageOf returns the part of a list that ?page= asks for.
func pageOf(r *route.Request) database.Page {
	const lastPage = 1_000_000
	return database.Page{Limit: database.DefaultLimit, Offset: (min(max(r.QueryInt("page"), 1), lastPage) - 1) * database.DefaultLimit}
}

// pagerOf returns the pager for [pageOf] in a list of so many items.
func pagerOf(r *route.Request, total int) pager {
	part := pageOf(r)
	number := part.Offset/part.Limit + 1
	p := pager{First: min(part.Offset+1, total), Last: min(part.Offset+part.Limit, total), Total: total}
	if number > 1 {
		p.Previous = hereWith(r, "page", strconv.Itoa(number-1))
	}
	if p.Last < total {
		p.Next = hereWith(r, "page", strconv.Itoa(number+1))
	}
	return p
}
