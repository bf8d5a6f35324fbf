package api_test

import (
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/auth"
)

func TestALimitedReaderSeesNoOtherEntity(t *testing.T) {
	t.Parallel()
	admin := startGroup(t, "")
	admin.Do("POST", "/imports?name=both-777.csv", "entity,period,item,value\nnorth,2022,sales,1\nsecretive,2022,sales,777\n").Want(http.StatusOK)
	admin.Do("POST", "/scorecards/plant/notes", `{"measure": "sibling", "period": "2024", "text": "Only 777 sold"}`).Want(http.StatusCreated)
	admin.Do("POST", "/scorecards/plant/initiatives", `{"measure": "sibling", "title": "Sell 777 more"}`).Want(http.StatusCreated)
	local := admin.As(auth.Editor, "north")

	// Each of these shows the admin something that it must keep from the limited reader.
	for path, hidden := range map[string]string{
		"/entities":   `"key":"secretive"`,
		"/scorecards": "undisclosed",
		"/entities/north/values?kpi=others_sales":               "77777",
		"/entities/north/history?kpi=others_sales":              "77777",
		"/entities/north/kpis/others_sales/explain?period=2024": "77777",
		"/scorecards/plant/result":                              "777",
		"/scorecards/plant/history":                             "777",
		"/scorecards/plant/notes":                               "777 sold",
		"/scorecards/plant/initiatives":                         "777 more",
		"/imports":                                              "both-777",
		"/definitions.yaml":                                     "undisclosed",
	} {
		admin.Get(path).Want(http.StatusOK, hidden)
		local.Get(path).Want(http.StatusOK).Without(hidden)
	}
	for _, path := range []string{
		"/entities/secretive", "/entities/secretive/versions", "/entities/secretive/values", "/entities/secretive/history?kpi=sales",
		"/entities/secretive/facts", "/entities/secretive/facts/sales/2024/versions", "/imports/2", "/imports/3",
		"/scorecards/undisclosed", "/scorecards/undisclosed/result", "/scorecards/undisclosed/history", "/scorecards/undisclosed/notes",
		"/definitions.yaml?scorecard=undisclosed",
	} {
		admin.Get(path).Want(http.StatusOK)
		local.Get(path).Want(http.StatusNotFound)
	}
	local.Get("/entities/secretiv").Without("secretive")
	local.Get("/imports?entity=secretive").Want(http.StatusOK, `"total":0`)
	local.Do("POST", "/entities/north/formula", `{"formula": "of(\"secretive\", sales)"}`).Without("777")
	local.Do("POST", "/entities/north/formula", `{"formula": "of(\"secretiv\", sales)"}`).Without("secretive")

	local.Do("POST", "/imports?new_entities=true&dry_run=true", secretFigures).Want(http.StatusUnprocessableEntity)
	local.Do("POST", "/imports/3/undo", nil).Want(http.StatusNotFound)
	local.Do("POST", "/entities/secretive/facts", `{"facts": []}`).Want(http.StatusNotFound)
	local.Do("POST", "/indicators", `{"key": "peek", "unit": "money", "formula": "1"}`).Want(http.StatusForbidden)
	local.Do("PUT", "/scorecards/plant/notes/1", `{"text": "x"}`).Want(http.StatusNotFound)
	local.Do("PUT", "/scorecards/plant/initiatives/1", `{"measure": "sales", "title": "x"}`).Want(http.StatusNotFound)
	local.Do("POST", "/imports?entity=north", "period,item,value\n2025,sales,1\n").Want(http.StatusOK, `"entities":["north"]`)
}
