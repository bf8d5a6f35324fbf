package api_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// A made-up group. The figures of "secretive" all hold 777, so that a leak is easy to see.
const (
	groupConfig = `
server: {timezone: Europe/Prague}
entities:
  - {key: north, currency: CZK}
  - {key: secretive, currency: CZK}
  - {key: april, currency: CZK, fiscal_year_start: 4}
indicators:
  - {key: others_sales, unit: money, formula: 'of("secretive", sales)'}
scorecards:
  - key: plant
    entity: north
    grain: year
    perspectives:
      - key: finance
        objectives:
          - key: grow
            measures:
              - {kpi: sales, at_least: 1000, red: 800}
              - {kpi: sales, key: sibling, entity: secretive, at_least: 1}
              - {kpi: equity, at_most: 'of("secretive", equity)'}
  - key: undisclosed
    entity: secretive
    grain: year
    perspectives: [{key: p, objectives: [{key: o, measures: [{kpi: sales, at_least: 1}]}]}]
`
	northFigures  = "entity,period,item,value\nnorth,2023,sales,1000\nnorth,2024,sales,900\nnorth,2024,equity,400\nnorth,2024,net_income,100\n"
	secretFigures = "entity,period,item,value\nsecretive,2024,sales,77777\nsecretive,2024,equity,777000\n"
)

// startGroup returns the admin's client of a server with two imports: north's and then the other's.
func startGroup(t *testing.T, database string) *webtest.Client {
	t.Helper()
	admin := webtest.Start(t, webtest.Options{Config: groupConfig, Database: database}).Admin
	admin.Do("POST", "/imports?name=north.csv", northFigures).Want(http.StatusOK, `"id":1`, `"facts":4`, `"changed":4`)
	admin.Do("POST", "/imports?name=secretive.csv", secretFigures).Want(http.StatusOK)
	return admin
}

func TestTheDocumentIsComplete(t *testing.T) {
	t.Parallel()
	admin := webtest.Start(t, webtest.Options{}).Admin
	document, err := openapi3.NewLoader().LoadFromData(admin.Get("/openapi.json").Body)
	if err != nil {
		t.Fatal(err)
	}
	if err := document.Validate(t.Context()); err != nil {
		t.Fatal(err)
	}
	for path, item := range document.Paths.Map() {
		for method, op := range item.Operations() {
			if op.OperationID == "" || op.Summary == "" || op.Tags[0] == "" {
				t.Errorf("%s %s lacks an id, a summary or a tag", method, path)
			}
			for status, response := range op.Responses.Map() {
				if status != "204" && len(response.Value.Content) == 0 {
					t.Errorf("%s %s does not say what %s holds", method, path, status)
				}
			}
		}
	}
	// The check of every answer rests on this: the document refuses what it does not describe.
	reading := document.Components.Schemas["Reading"].Value
	for name, tt := range map[string]struct {
		field string
		value any
		valid bool
	}{
		"a gap":          {"value", nil, true},
		"text as value":  {"value", "1", false},
		"unknown state":  {"state", "fine", false},
		"an extra field": {"unit", "money", false},
	} {
		value := map[string]any{"entity": "a", "period": "2024", "kpi": "roe", "value": 0.1, "state": "ok", "reason": ""}
		value[tt.field] = tt.value
		if err := reading.VisitJSON(value); (err == nil) != tt.valid {
			t.Errorf("%s: %v", name, err)
		}
	}
	admin.Get("/config.schema.json").Want(http.StatusOK, `"scorecards"`)
}

func TestBadRequestsSayWhatToDo(t *testing.T) {
	t.Parallel()
	admin := startGroup(t, "")
	const values = "/entities/north/values"
	for _, tt := range []struct {
		method, path, body string
		status             int
		text               string
	}{
		{"GET", "/entities/nort/values", "", 404, `did you mean \"north\"`},
		{"GET", values + "?kpi=roee", "", 404, `did you mean \"roe\"`},
		{"GET", values + "?period=2024-13", "", 400, "not a period"},
		{"GET", values + "?peroid=2024", "", 400, `did you mean \"period\"`},
		{"GET", values + "?grain=week", "", 400, "grain"},
		{"GET", values + "?grain=year&grain=month", "", 400, "given twice"},
		{"GET", values + "?period=2024&grain=month", "", 400, "either"},
		{"GET", values + "?from=2025&to=2024", "", 400, "is after"},
		{"GET", values + "?kpi=roe&grain=month&from=0001&to=9999", "", 400, "the most is 1200"},
		{"GET", values + "?grain=month&from=1925&to=2024&kpi=" + strings.Repeat("roe,", 200), "", 400, "the most is 200000"},
		{"GET", values + "?kpi=" + strings.Repeat("roe,", 501), "", 400, "1 to 500"},
		{"GET", "/entities/north/history", "", 400, "kpi is required"},
		{"GET", "/scorecards/plant/result?period=last", "", 400, "not a period"},
		{"GET", "/scorecards/plant/result?grain=day", "", 400, "grain"},
		{"GET", "/scorecards/plant/history?measure=sale", "", 404, `did you mean \"sales\"`},
		{"GET", "/imports?limit=1001", "", 400, "at most 1000"},
		{"GET", "/imports?offset=-1", "", 400, "0 or more"},
		{"GET", "/imports/first", "", 400, "whole number"},
		{"GET", "/imports/9", "", 404, "no import"},
		{"POST", "/imports?scael=1000", northFigures, 400, `did you mean \"scale\"`},
		{"POST", "/imports?scale=NaN", northFigures, 400, "not a number"},
		{"POST", "/imports?dry_run=maybe", northFigures, 400, "true or false"},
		{"POST", "/imports", northFigures + "north,2025,sales,many\n", 422, "row 6"},
		{"POST", "/entities", "", 400, "empty"},
		{"POST", "/entities", `{"key": "a", "colour": "red"}`, 400, "colour"},
		{"POST", "/entities", `{"key": 1}`, 400, "key cannot be a JSON number"},
		{"POST", "/entities", `{"key": "a"} {"key": "b"}`, 400, "goes on"},
		{"POST", "/entities", `{"key": "a b"}`, 422, "not a key"},
		{"PUT", "/entities/a", `{"key": "b"}`, 400, "cannot be changed"},
		{"PUT", "/mappings", `{}`, 400, "empty list"},
		{"POST", "/entities/north/facts", `{"facts": [{"item": "sales", "period": "2025"}]}`, 422, `["facts","0","value"]`},
		{"POST", "/entities/north/facts", `{"facts": [{"item": "sales", "period": "2025", "value": null}]}`, 422, "give a number"},
		{"POST", "/entities/north/facts", `{"facts": [{"item": "roe", "period": "2025", "value": 1}]}`, 422, "roe"},
	} {
		t.Run(tt.text, func(t *testing.T) {
			got := admin.For(t).Do(tt.method, tt.path, tt.body).Want(tt.status, tt.text)
			if got.Header.Get("Content-Type") != "application/problem+json" {
				t.Errorf("it came as %s", got.Header.Get("Content-Type"))
			}
		})
	}
	admin.Get("/imports").Want(http.StatusOK, `"total":2`)
}
