package report

import (
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestAWideSheetPrintsItsLatestPeriods(t *testing.T) {
	b := &workbook{file: excelize.NewFile()}
	err := b.setUpPrinting(sheet{name: "Sheet1", widths: append([]float64{60}, slices.Repeat([]float64{20}, 25)...), rows: make([][]sheetCell, 3)})
	if names := b.file.GetDefinedName(); err != nil || names[0].RefersTo != "'Sheet1'!$Q$1:$Z$5" {
		t.Errorf("got %+v, %v", names, err)
	}
}
