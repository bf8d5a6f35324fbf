package pages_test

import (
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestProblemPage(t *testing.T) {
	s := webtest.Start(t, webtest.Options{})
	s.Admin.Send(http.MethodGet, "/nothing", nil).Want(http.StatusNotFound, "<h1>Not found</h1>", `href="/alerts"`).Without("⟦")
	s.Admin.WithToken("").Send(http.MethodGet, "/nothing?language=cs", nil).Want(http.StatusNotFound, "<h1>Nenalezeno</h1>").Without(`href="/alerts"`, "⟦")
}
