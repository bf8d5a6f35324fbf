package api_test

import (
	"bytes"
	"net/http"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestReportsKeepToTheReadersEntities(t *testing.T) {
	s := webtest.Start(t, webtest.Options{Config: `
entities: [{key: north}, {key: south}]
scorecards:
  - key: north
    entity: north
    grain: year
    perspectives: [{key: p, objectives: [{key: o, measures: [{kpi: sales, at_least: 'of("south", sales)'}]}]}]`})
	s.Admin.Get("/scorecards/north/report.pdf").Want(http.StatusNotFound)
	s.Admin.Do(http.MethodPost, "/imports", "entity,period,item,value\nnorth,2024,sales,111\nsouth,2024,sales,777\n").Want(http.StatusOK)

	for _, path := range []string{"/api/v1/scorecards/north/report.pdf", "/api/v1/scorecards/north/staff.pdf?language=cs", "/scorecards/north/report.pdf?staff=1"} {
		s.Admin.Send(http.MethodGet, path, nil).Want(http.StatusOK, "%PDF")
	}
	s.Admin.Get("/scorecards/north/report.pdf?period=soon").Want(http.StatusBadRequest)
	s.Admin.As(auth.Viewer, "south").Get("/scorecards/north/report.xlsx").Want(http.StatusNotFound)

	for client, want := range map[*webtest.Client]string{s.Admin: "777", s.Admin.As(auth.Viewer, "north"): "–"} {
		book, err := excelize.OpenReader(bytes.NewReader(client.Get("/scorecards/north/report.xlsx").Want(http.StatusOK).Body))
		if err != nil {
			t.Fatal(err)
		}
		if target, err := book.GetCellValue("Scorecard", "D5"); err != nil || target != want {
			t.Errorf("the target is %q, want %q (%v)", target, want, err)
		}
	}
}
