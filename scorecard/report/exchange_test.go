package report_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard/report"
)

func TestTheLiveWorkbookTranslatesAChild(t *testing.T) {
	file, err := config.Parse("f.yaml", []byte(`version: 1
entities: [{key: group, currency: CZK, consolidate: true}, {key: wien, parent: group, currency: EUR}]
scorecards:
  - {key: g, entity: group, grain: quarter, perspectives: [{key: f, name: F, objectives: [{key: o, name: O, measures: [{kpi: sales, at_least: 1}]}]}]}
`), config.DefinitionsOnly)
	check(t, err)
	const facts = "entity,period,sales_goods,fx_average\nwien,2024-01,10,24\nwien,2024-02,20,25\nwien,2024-03,100,29\n"
	read, err := ingest.Read("facts.csv", strings.NewReader(facts), file.Model, ingest.Options{})
	check(t, err)
	quarter, err := kpi.Calendar{}.Parse("2024-Q1")
	check(t, err)
	book := openWorkbook(t, written(t, report.New(report.Subject{Scorer: file.Scorers[0], Evaluator: file.Model.Evaluator(read.Facts), Period: quarter}).WriteWorkbook))

	check(t, book.SetCellInt("Inputs", cellOf(t, book, "Inputs", "fx_average · wien", "2024-Q1"), 27))
	got, err := book.CalcCellValue("Live formulas", cellOf(t, book, "Live formulas", "sales", "2024-Q1"), excelize.Options{RawCellValue: true})
	if want := "3770"; err != nil || got != want { // 3,640 at the months' rates, whose mean is 26, and a crown more on each of 130 euros
		t.Errorf("the group's sales are %s, %v; want %s", got, err, want)
	}
}
