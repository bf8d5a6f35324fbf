package browsertest

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
	"github.com/bellwether-bsc/bellwether/web/pages"
)

// markup goes into every name and field. It is long, and would make an element in text, in an attribute and in a text area.
const markup = `"></textarea><i id=odd>'& Averyveryverylongwordwithnoroomatalltobreakanywhere`

type look struct {
	width           int64
	language, theme string
}

// looks are the two ways in which each page is seen. Themes swap from page to page, so that each width gets both.
func looks(page int) []look {
	themes := []string{"light", "dark"}
	return []look{{1440, "en", themes[page%2]}, {390, "cs", themes[1-page%2]}}
}

// inspect fails the test for what is wrong with the page as it stands.
func (u *user) inspect(axe testenv.Axe, name string, l look) {
	u.t.Helper()
	faults := run[[]string](u, `(theme) => {
		const root = document.documentElement;
		root.dataset.theme = theme;
		for (const part of document.querySelectorAll("details:not(.dropdown)")) part.open = true;
		return [
			root.scrollWidth > innerWidth && "it scrolls sideways, to " + root.scrollWidth,
			document.querySelector("#odd") && "markup became an element",
			document.body.textContent.match(/⟦.*?⟧/)?.[0],
		].filter(Boolean);
	}`, l.theme)
	for _, fault := range append(faults, axe.Serious(u.Browser)...) {
		u.t.Errorf("%s %v: %s", name, l, fault)
	}
	u.snap(fmt.Sprint(strings.Trim(regexp.MustCompile(`\W+`).ReplaceAllString(name, "-"), "-"), "-", l.width))
}

func (u *user) see(path string, l look) {
	u.t.Helper()
	address, err := url.Parse(path)
	if err != nil {
		u.t.Fatal(err)
	}
	query := address.Query()
	query.Set("language", l.language)
	u.Resize(l.width, 900)
	u.visit(address.Path + "?" + query.Encode())
}

// pageRoutes are the patterns of all that a browser can open as a page.
func (u *user) pageRoutes() (patterns []string) {
	u.t.Helper()
	table := route.NewTable(&route.Parts{Service: u.server.Service, Config: u.server.Config, Log: u.server.Log})
	if err := pages.Mount(table); err != nil {
		u.t.Fatal(err)
	}
	noPage := regexp.MustCompile(`^/static/|/kept-reports/|\.(pdf|xlsx|yaml)$`)
	for _, r := range table.Routes() {
		if r.Method == http.MethodGet && !noPage.MatchString(r.Path) {
			patterns = append(patterns, r.Path)
		}
	}
	return patterns
}

// crawl follows links from the given paths, and returns an address for each pattern that they reach.
func (u *user) crawl(patterns []string, links ...string) map[string]string {
	u.t.Helper()
	found := map[string]string{}
	for ; len(links) > 0; links = links[1:] {
		path, _, _ := strings.Cut(links[0], "?")
		i := slices.IndexFunc(patterns, func(pattern string) bool { return fiber.RoutePatternMatch(path, pattern) })
		if i < 0 || found[patterns[i]] != "" {
			continue
		}
		found[patterns[i]] = links[0]
		links = append(links, run[[]string](u, `async (path) => {
			const page = new DOMParser().parseFromString(await (await fetch(path)).text(), "text/html");
			return [...page.querySelectorAll("a[href^='/']:not([href*='csv='])")].map((a) => a.getAttribute("href").split("#")[0]);
		}`, links[0])...)
	}
	return found
}

// furnish gives the server something of every kind, and returns the wallboard's path, to which no link leads.
func (u *user) furnish() string {
	u.t.Helper()
	post := func(path, body string) *webtest.Response {
		answer := u.api.Do(http.MethodPost, path, strings.ReplaceAll(body, "ODD", fmt.Sprintf("%q", markup)))
		if answer.Status >= http.StatusMultipleChoices {
			u.t.Fatalf("%s: %s", path, answer.Body)
		}
		return answer
	}
	post("/entities", `{"key": "acme", "name": ODD, "currency": "CZK", "parameters": {"wacc": 0.1, "tax_rate": 0.19}, "assumed": ["tax_rate"]}`)
	post("/indicators", `{"key": "visits", "name": ODD, "description": ODD, "kind": "sum", "unit": "count"}`)
	for _, path := range realStatements() {
		content, err := os.ReadFile(path)
		if err != nil {
			u.t.Fatal(err)
		}
		post("/imports?name="+url.QueryEscape(markup), string(content))
	}
	post("/imports", "scenario,item,period,value\nbudget,sales,2010,800000000\n")
	post("/templates/financial_health/apply", `{"entity": "acme", "name": ODD}`)
	post("/scorecards/financial_health/initiatives", `{"title": ODD, "owner": ODD, "measure": "roe", "start": "2011-01-01", "due": "2011-09-30", "cost": 5000}`)
	post("/sources/ledger/pull", "")
	testenv.Eventually(u.t, "a delivery", func() bool { return !strings.Contains(string(u.api.Get("/deliveries").Body), `"total":0`) })
	u.api.Do(http.MethodPut, "/channels/team", fmt.Sprintf(`{"type": "slack", "url": %q}`, testenv.StartSlack(u.t).URL))
	u.api.Do(http.MethodPut, "/scheduled-reports/board", `{"scorecard": "financial_health", "schedule": "@yearly", "channels": ["inbox"]}`).Want(http.StatusNoContent)
	post("/entities/acme/periods/2010/close", `{"commentary": ODD}`)
	u.api.Do(http.MethodPost, "/imports", "item,period,value\nvisits,2010,101\n").Want(http.StatusConflict) // held
	return string(regexp.MustCompile(`/wallboard/[\w-]+`).Find(post("/scorecards/financial_health/wallboards", `{"name": ODD}`).Body))
}

// typeMarkupEverywhere sends every form of the pages with markup in its text fields.
func (u *user) typeMarkupEverywhere(paths map[string]string) {
	u.t.Helper()
	script, err := os.ReadFile("testdata/fill.js")
	if err != nil {
		u.t.Fatal(err)
	}
	taken := 0
	for _, pattern := range slices.Sorted(maps.Keys(paths)) {
		outcome := run[struct {
			Taken  int      `json:"taken"`
			Faults []string `json:"faults"`
		}](u, string(script), paths[pattern], markup)
		if taken += outcome.Taken; len(outcome.Faults) > 0 {
			u.t.Errorf("%s: markup became an element, or broke the server, at %v", pattern, outcome.Faults)
		}
	}
	if u.t.Logf("%d forms took the markup", taken); taken < 10 {
		u.t.Error("that is too few to show anything")
	}
}

func TestEveryPageIsAccessibleFitsAPhoneAndKeepsTextAsText(t *testing.T) {
	axe, ledger := testenv.LoadAxe(t), filepath.Join(t.TempDir(), "ledger.csv")
	testenv.DropFile(t, ledger, "entity,period,item,value\nacme,2010,visits,100\n")
	u := install(t, fmt.Sprintf("sources: [{key: ledger, type: file, path: %q}]\nchannels: [{key: inbox, type: record}]\nconnections: {allow_networks: [127.0.0.0/8]}", ledger))
	inspectAll := func(page int, name, path string) {
		t.Helper()
		for _, l := range looks(page) {
			u.see(path, l)
			u.inspect(axe, name, l)
		}
	}
	setup := run[string](u, `() => location.pathname + location.search`)
	inspectAll(0, "/sign-in", "/sign-in")
	inspectAll(0, "/forgot-password", "/forgot-password")
	inspectAll(1, "/setup", setup)
	u.becomeAdmin()

	wallboard := u.furnish()
	patterns := slices.DeleteFunc(u.pageRoutes(), func(pattern string) bool {
		return slices.Contains([]string{"/sign-in", "/setup", "/forgot-password", "/password"}, pattern)
	})
	u.typeMarkupEverywhere(u.crawl(patterns, "/"))
	paths := u.crawl(patterns, "/", wallboard, "/start/tell") // a first scorecard leads there by a redirect
	for i, pattern := range patterns {
		if paths[pattern] == "" {
			t.Errorf("no link leads to %s", pattern)
			continue
		}
		inspectAll(i, pattern, paths[pattern])
	}
	for i, show := range []string{"firm", "bonus", "project&investment=900&flows=300&years=4&rate=9%25"} {
		inspectAll(i, "value "+show, "/entities/acme/value?show="+show)
	}
	t.Logf("%d pages", len(patterns)+2)
}

// TestEveryStepOfIntakeIsAccessible covers what no address shows: an empty install, a preview, and refusals.
func TestEveryStepOfIntakeIsAccessible(t *testing.T) {
	axe := testenv.LoadAxe(t)
	u := install(t, "").becomeAdmin()
	for i, path := range []string{"/start", "/imports", "/enter"} {
		for _, l := range looks(i) {
			u.see(path, l)
			u.inspect(axe, "empty"+path, l)
		}
	}
	u.api.Do(http.MethodPost, "/entities", fmt.Sprintf(`{"key": "acme", "name": %q, "currency": "CZK"}`, markup)).Want(http.StatusCreated)
	u.api.Do(http.MethodPost, "/imports", "item,period,value\nsales,2024,5\nemployees,2024-01,1234.5\n").Want(http.StatusOK)
	quoted := `"` + strings.ReplaceAll(markup, `"`, `""`) + `"`
	for _, l := range looks(0) {
		u.see("/imports", l)
		run[bool](u, `(language) => Boolean(document.getElementById("upload").action += "?language=" + language)`, l.language)
		u.drop(markup+".csv", "Item;2023;2024\nSales;7;8\nTotal assets;9;9\nEquity;1;1\nTotal liabilities;1;1\n"+quoted+";1;2\n")
		u.sees("#draft", "Averyvery")
		u.drop("unclear.csv", "item;period;value\nsales;2022;1,234\n")
		u.sees("#draft", "unclear.csv")
		u.drop("wrong.csv", "item,period,value\nsales,2021,"+quoted+"\n")
		u.sees("#draft", "wrong.csv")
		u.snap(fmt.Sprint("preview-closed-", l.width))
		u.inspect(axe, "preview", l)

		u.see("/enter?grain=month", l)
		run[bool](u, `(language) => Boolean(document.getElementById("grid").action += "&language=" + language)`, l.language)
		u.fill("#employees-2024-02", markup)
		u.fill("#employees-2024-03", "1,234")
		u.press("#save")
		u.inspect(axe, "refused-grid", l)
		run[bool](u, `() => document.getElementById("grid").dispatchEvent(new Event("submit"))`) // or leaving would ask first
	}
}
