package api_test

import (
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestApplyingTemplates(t *testing.T) {
	t.Parallel()
	c := webtest.Start(t, webtest.Options{Config: "entities: [{key: acme, name: Acme}, {key: other}]"}).Admin
	c.Get("/templates?language=cs").Want(http.StatusOK, "Finanční zdraví", "triple_bottom_line")
	c.Get("/templates?language=de").Want(http.StatusBadRequest)
	c.Do(http.MethodPost, "/imports", "entity,item,period,value\nacme,sales,2024-Q1,5\n").Want(http.StatusOK)

	acme := map[string]string{"entity": "acme"}
	c.Do(http.MethodPost, "/templates/efqm/apply?dry_run=true", acme).Want(http.StatusCreated)
	c.Get("/indicators/efqm_purpose").Want(http.StatusNotFound)
	c.Do(http.MethodPost, "/templates/efqm/apply", acme).Want(http.StatusCreated, `"key":"efqm"`, `"grain":"quarter"`)
	c.Get("/indicators/efqm_purpose").Want(http.StatusOK)
	c.Do(http.MethodPost, "/templates/efqm/apply", acme).Want(http.StatusCreated, `"key":"efqm_2"`, "EFQM · Acme")
	c.Do(http.MethodPost, "/templates/efqn/apply", acme).Want(http.StatusNotFound, "did you mean")
	c.As(auth.Editor, "other").Do(http.MethodPost, "/templates/efqm/apply", acme).Want(http.StatusNotFound)
}
