package api_test

import (
	"bytes"
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

func TestDefinitionsHaveVersions(t *testing.T) {
	t.Parallel()
	admin := startGroup(t, "")
	for _, tt := range []struct{ plural, rest string }{
		{"entities", `"parameters": {"tax_rate": "21%"}`},
		{"indicators", `"unit": "ratio", "formula": "sales / equity"`},
		{"scorecards", `"entity": "north", "perspectives": [{"key": "p", "objectives": [{"key": "o", "measures": [
			{"kpi": "roe", "between": ["10%", {"2024": 0.3}]}]}]}]`},
	} {
		t.Run(tt.plural, func(t *testing.T) {
			admin, all := admin.For(t), "/"+tt.plural
			one, body := all+"/new", `{"key": "new", "name": "First", `+tt.rest+`}`
			admin.Do("POST", all+"?dry_run=true", body).Want(http.StatusCreated)
			admin.Get(one).Want(http.StatusNotFound)
			admin.Get(one + "/versions").Want(http.StatusNotFound)
			admin.Do("POST", all, body).Want(http.StatusCreated, `"version":1,"defined_in":"database"`)
			admin.Do("POST", all, body).Want(http.StatusConflict)

			edited := string(bytes.Replace(admin.Get(one).Body, []byte("First"), []byte("Second"), 1))
			admin.Do("PUT", one, edited).Want(http.StatusOK, `"Second"`, `"version":2`)
			admin.Do("PUT", one, edited).Want(http.StatusConflict, "version 2")
			admin.Do("PUT", one, body).Want(http.StatusConflict)
			admin.Do("PUT", one+"?force=true", body).Want(http.StatusOK, `"First"`, `"version":3`)
			admin.Get(all+"?limit=1000").Want(http.StatusOK, `"First"`, `"defined_in":"file"`)

			admin.Do("DELETE", one+"?version=2", nil).Want(http.StatusConflict)
			admin.Do("DELETE", one+"?version=3", nil).Want(http.StatusNoContent)
			admin.Do("DELETE", one, nil).Want(http.StatusNotFound)
			admin.Get(one+"/versions").Want(http.StatusOK, `"deleted":true`, `"Second"`, `"total":4`)
		})
	}
	admin.Get("/definitions/deleted").Want(http.StatusOK, `{"kind":"entity","key":"new"}`, `{"kind":"scorecard","key":"new"}`, `"total":3`)
	admin.As(auth.Editor, "north").Get("/definitions/deleted").Want(http.StatusOK, `[{"kind":"indicator","key":"new"}]`)
	admin.Do("POST", "/scorecards/new/versions/2/restore", nil).Want(http.StatusOK, `"Second"`)
	admin.Get("/definitions/deleted").Want(http.StatusOK, `"total":2`).Without("scorecard")
	admin.Get("/audit").Want(http.StatusOK, "entity.save", "indicator.delete", "scorecard.save")
	admin.Get("/indicators/roe").Want(http.StatusOK, `"defined_in":"catalog"`)
	admin.Do("PUT", "/entities/north?force=true", `{"key": "north"}`).Want(http.StatusConflict, "configuration file")
	admin.Do("POST", "/indicators", `{"key": "loop", "unit": "ratio", "formula": "loop + 1"}`).Want(http.StatusUnprocessableEntity, `"path":["indicators","loop"`)
}

func TestMappingsAndExport(t *testing.T) {
	t.Parallel()
	admin := startGroup(t, "")
	admin.Get("/mappings").Want(http.StatusOK, `{"mappings":[]}`)
	const mappings = `{"mappings": [{"label": "Obrat ${HOME}", "item": "sales"}]}`
	admin.Do("PUT", "/mappings", mappings).Want(http.StatusOK, `"version":1`)
	admin.Do("PUT", "/mappings", mappings).Want(http.StatusConflict)
	admin.Do("PUT", "/mappings?force=true", `{"mappings": [{"label": "x", "item": "sale"}]}`).Want(http.StatusUnprocessableEntity)
	admin.Get("/mappings/versions").Want(http.StatusOK, `"total":1`)

	file, err := config.Parse("export.yaml", admin.Get("/definitions.yaml").Want(http.StatusOK).Body, config.Everything)
	if err != nil || len(file.Entities) != 3 || len(file.Scorers) != 2 || file.Mappings[0].Label != "Obrat ${HOME}" {
		t.Errorf("the export reads back as %+v, %v", file, err)
	}
	admin.Get("/definitions.yaml?scorecard=plant").Want(http.StatusOK, "key: plant").Without("undisclosed", "entities")
}

func TestNotesAndInitiatives(t *testing.T) {
	t.Parallel()
	testenv.EachDatabase(t, func(t *testing.T, url string) {
		admin := startGroup(t, url)
		const notes, initiatives = "/scorecards/plant/notes", "/scorecards/plant/initiatives"
		admin.Do("POST", notes, `{"measure": "sales", "period": "2024-03", "text": "Flood"}`).Want(http.StatusCreated, `"period":"2024-03"`)
		admin.Do("POST", notes, `{"measure": "sale", "period": "2024", "text": "x"}`).Want(http.StatusUnprocessableEntity)
		colleague := admin.As(auth.Editor)
		colleague.Do("PUT", notes+"/1", `{"text": "My fault"}`).Want(http.StatusForbidden)
		colleague.Do("POST", notes, `{"measure": "sales", "period": "2024", "text": "Mine"}`).Want(http.StatusCreated)
		colleague.Do("DELETE", notes+"/2", nil).Want(http.StatusNoContent)
		admin.Do("PUT", notes+"/1", `{"text": "Fire"}`).Want(http.StatusOK)
		admin.Get(notes+"?period=2024").Want(http.StatusOK, "Fire", `"total":1`)
		admin.Get(notes+"?period=2023").Want(http.StatusOK, `"total":0`)
		admin.Do("DELETE", "/scorecards/undisclosed/notes/1", nil).Want(http.StatusNotFound)
		admin.Do("DELETE", notes+"/1", nil).Want(http.StatusNoContent)
		admin.Get(notes).Want(http.StatusOK, `"notes":[]`)

		admin.Do("POST", initiatives, `{"objective": "grow", "title": "Export", "due": "2026-03-31"}`).Want(http.StatusCreated, `"state":"planned"`)
		admin.Get(initiatives+"?open=true").Want(http.StatusOK, `"total":1`)
		admin.Do("PUT", initiatives+"/1", `{"measure": "sales", "title": "Export", "state": "done"}`).Want(http.StatusOK).Without("grow")
		admin.Get(initiatives+"?open=true").Want(http.StatusOK, `"total":0`)
		admin.Get(initiatives + "?state=finished").Want(http.StatusBadRequest)
		admin.Do("DELETE", initiatives+"/1", nil).Want(http.StatusNoContent)
		admin.Do("DELETE", initiatives+"/1", nil).Want(http.StatusNotFound)
	})
}
