package pages_test

import (
	"fmt"
	"html"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// oddText is put into every name. It would show as an element if it were not escaped.
const oddText = `<i id=odd>'&`

// groupConfig is a group of two divisions with two years of figures, a shop with
// months and an April year, and a firm with no figures at all.
const groupConfig = `
entities:
  - {key: group, name: "Group ODD", currency: CZK, consolidate: true, parameters: {wacc: 10%, tax_rate: 20%}}
  - {key: north, name: "=North ODD", parent: group, parameters: {wacc: 10%, tax_rate: 20%}}
  - {key: south, name: "Southern works", parent: group, parameters: {wacc: 10%, tax_rate: 20%}}
  - {key: shop, name: Shop, currency: EUR, fiscal_year_start: 4, peers: []}
  - {key: idle, name: Idle}
  - {key: sector, name: "Sector ODD", peer: true}
indicators:
  - {key: visits, name: "Visits ODD", description: "ODD", kind: sum, unit: count, better: higher}
scorecards:
  - key: north
    name: "North card ODD"
    entity: north
    grain: year
    owner: "Owner ODD"
    mission: "Mission ODD"
    vision: "Vision ODD"
    swot: {threats: [{text: "Threat ODD", objectives: [earn]}]}
    perspectives:
      - key: money
        name: "Money ODD"
        objectives:
          - key: earn
            name: "Earn ODD"
            supports: [south/grow]
            measures:
              - {kpi: roe, at_least: 20%, red: 10%}
              - {kpi: sales, name: "Turnover ODD", at_least: budget(sales), wallboard: true}
              - {kpi: sales, key: neighbour, name: Next door, entity: south, at_least: 1}
          - key: attract
            drives: [earn]
            measures: [{kpi: visits, at_least: 10}, {kpi: current_ratio, between: [1, 3]}]
          - {key: unmeasured}
  - key: south
    name: Southern card
    entity: south
    grain: year
    perspectives: [{key: money, objectives: [{key: grow, name: Southern growth, measures: [{kpi: sales, at_least: 9000000}]}]}]
  - key: shop
    entity: shop
    perspectives: [{key: money, objectives: [{key: sell, measures: [{kpi: sales, at_least: 100}]}]}]
  - key: idle
    entity: idle
    perspectives: [{key: money, objectives: [{key: sell, measures: [{kpi: sales, at_least: 100, wallboard: true}]}]}]
`

func groupFacts() string {
	var csv strings.Builder
	csv.WriteString("entity,scenario,period,item,value\n")
	items := []string{"sales", "net_income", "income_tax", "interest_expense", "total_assets", "equity", "current_assets", "current_liabilities", "cash", "debt"}
	for _, book := range []struct {
		point     string
		thousands []int
	}{
		{"north,actual,2023", []int{4000, 400, 100, 50, 5000, 2000, 2000, 1000, 100, 1000}},
		{"north,actual,2024", []int{5000, 360, 90, 50, 6000, 2400, 2500, 1000, 100, 1000}},
		{"north,budget,2024", []int{4800, 480}},
		{"south,actual,2023", []int{7000, 700, 175, 0, 8000, 4000, 3000, 2000, 100, 0}},
		{"south,actual,2024", []int{7770, 800, 200, 0, 8000, 4000, 3000, 2000, 100, 0}},
	} {
		for i, amount := range book.thousands {
			fmt.Fprintf(&csv, "%s,%s,%d000\n", book.point, items[i], amount)
		}
	}
	csv.WriteString("sector,actual,2023,roe,0.987\n")
	for month := range 14 { // April 2023 to May 2024: 100, 110, …
		fmt.Fprintf(&csv, "shop,actual,%d-%02d,sales,%d\n", 2023+(month+3)/12, (month+3)%12+1, 100+10*month)
	}
	return csv.String()
}

func startGroup(tb testing.TB, options webtest.Options) *webtest.Server {
	tb.Helper()
	options.Config = strings.ReplaceAll(groupConfig, "ODD", oddText)
	s := webtest.Start(tb, options)
	importFacts(tb, s, groupFacts())
	return s
}

func importFacts(tb testing.TB, s *webtest.Server, csv string) {
	tb.Helper()
	if answer := s.Admin.Do(http.MethodPost, "/imports", csv); answer.Status >= http.StatusMultipleChoices {
		tb.Fatalf("importing: %s", answer.Body)
	}
}

func fetch(c *webtest.Client, path string) *webtest.Response {
	return c.Send(http.MethodGet, path, nil)
}

// sendForm posts fields, given as pairs of name and value.
func sendForm(tb testing.TB, c *webtest.Client, path string, pairs ...string) *webtest.Response {
	tb.Helper()
	form := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		form.Set(pairs[i], pairs[i+1])
	}
	c = c.For(tb)
	c.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	return c.Send(http.MethodPost, path, form.Encode())
}

var tagPattern = regexp.MustCompile(`(?s)<title>.*?</title>|<[^>]*>`)

// wantReading fails unless a page, as a person reads it, has each of the texts.
func wantReading(tb testing.TB, c *webtest.Client, path string, texts ...string) {
	tb.Helper()
	body := fetch(c.For(tb), path).Want(http.StatusOK).Body
	reading := strings.Join(strings.Fields(html.UnescapeString(tagPattern.ReplaceAllString(string(body), " "))), " ")
	reading = strings.ReplaceAll(reading, oddText, "ODD")
	for _, text := range texts {
		if !strings.Contains(reading, text) {
			tb.Errorf("%s lacks %q:\n%s", path, text, reading)
		}
	}
}
