package report_test

import (
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard/report"
)

func openWorkbook(t *testing.T, data []byte) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	check(t, err)
	t.Cleanup(func() { check(t, book.Close()) })
	return book
}

// cellOf finds an indicator's cell by its key and its period's name.
func cellOf(t *testing.T, book *excelize.File, sheet, key, period string) string {
	t.Helper()
	rows, err := book.GetRows(sheet)
	check(t, err)
	name, err := excelize.CoordinatesToCellName(slices.Index(rows[1], period)+1,
		slices.IndexFunc(rows, func(row []string) bool { return len(row) > 1 && row[1] == key })+1)
	check(t, err)
	return name
}

// The test changes inputs first, so the values stored beside the formulas cannot pass for a result.
func TestLibreOfficeGetsOurValuesFromTheLiveFormulas(t *testing.T) {
	calc := testenv.NewCalc(t)
	book := openWorkbook(t, written(t, report.New(stairlifts(t, unchanged)).WriteWorkbook))
	check(t, book.SetCellInt("Inputs", cellOf(t, book, "Inputs", "total_assets", "2017"), 650_000_000))
	check(t, book.SetCellInt("Inputs", cellOf(t, book, "Inputs", "total_assets", "2016"), 500_000_000))
	edited, err := book.WriteToBuffer()
	check(t, err)
	ours := stairlifts(t, unchanged, "total_assets,610438000", "total_assets,650000000", "total_assets,535440000", "total_assets,500000000").Evaluator

	rows, err := openWorkbook(t, calc.Recalculate(t, edited.Bytes())).GetRows("Live formulas")
	check(t, err)
	compared := map[string]bool{}
	for _, row := range rows[2:] {
		for column := 2; column < len(rows[1])-1; column++ {
			if row[column] == "" {
				continue
			}
			period, err := kpi.Calendar{}.Parse(rows[1][column])
			check(t, err)
			key, err := ours.Model().Compile(row[1]) // or a call that has a row of its own
			check(t, err)
			traced, err := ours.Trace(kpi.Point{Entity: "stairlifts", Period: period}, key)
			check(t, err)
			want := traced.Value
			got, err := strconv.ParseFloat(row[column], 64)
			if err != nil || !want.OK() || math.Abs(got-want.Number) > 1e-9*max(1, math.Abs(want.Number)) {
				t.Errorf("%s in %s is %s in LibreOffice, and %v here", row[1], period, row[column], want)
			}
			compared[row[1]] = true
		}
	}
	for _, key := range append(ours.Computable("stairlifts", kpi.Actual, []kpi.Period{kpi.Calendar{}.Year(2017)}), "yield", "worth", "plan", "logic", "annuity", "bank", "half_bank") {
		if indicator, _ := ours.Model().Indicator(key); !indicator.IsInput() && !compared[key] {
			t.Errorf("%s has no live formula", key)
		}
	}
}

func TestNumbersAreNumbersAndTextIsNeverAFormula(t *testing.T) {
	book := openWorkbook(t, written(t, report.New(stairlifts(t, unchanged)).WriteWorkbook))
	want := []string{"Scorecard", "Balance sheet", "Income statement", "Indicators", "Live formulas", "Inputs"}
	if got := book.GetSheetList(); !slices.Equal(got, want) {
		t.Errorf("the sheets are %q", got)
	}
	name, err := book.GetCellValue("Scorecard", "A3")
	check(t, err)
	if formula, _ := book.GetCellFormula("Scorecard", "A3"); formula != "" || !strings.HasPrefix(name, "=HYPERLINK") {
		t.Errorf("a perspective's name is the text %q with the formula %q", name, formula)
	}

	assets := cellOf(t, book, "Balance sheet", "total_assets", "2017")
	raw, _ := book.GetCellValue("Balance sheet", assets)
	shown, _ := book.GetCellValue("Balance sheet", assets, excelize.Options{})
	absent, _ := book.GetCellValue("Indicators", cellOf(t, book, "Indicators", "roe", "2015"))
	if raw != "610438000" || shown != "610,438,000" || absent != "–" {
		t.Errorf("total assets are %q, shown as %q; a missing ROE is %q", raw, shown, absent)
	}
}

func TestEachSheetPrintsOnePageWide(t *testing.T) {
	book := openWorkbook(t, written(t, report.New(stairlifts(t, unchanged)).WriteWorkbook))
	for _, sheet := range book.GetSheetList() {
		layout, err := book.GetPageLayout(sheet)
		check(t, err)
		props, err := book.GetSheetProps(sheet)
		check(t, err)
		if props.FitToPage == nil || !*props.FitToPage || layout.FitToWidth == nil || *layout.FitToWidth != 1 {
			t.Errorf("%s is not fitted to one page's width", sheet)
		}
	}
}
