package analysistable

import (
	"io"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/project"
)

// WriteAppraisal prints a project's answers, and under them its years.
func WriteAppraisal(w io.Writer, a project.Appraisal, results []project.Result, l locale.Language) error {
	answers, years := texttable.Table{Align: "lrl"}, texttable.Table{Align: "r"}
	for _, result := range results {
		answers.Add(result.Name, result.Value, result.Note)
	}
	answers.Add("")
	years.Add(append([]string{l.T("project.column.year")}, project.Columns(l)...)...)
	for _, year := range a.Years {
		cells := []string{strconv.Itoa(year.Year)}
		for _, amount := range year.Amounts() {
			if amount.OK() {
				cells = append(cells, l.Number(amount.Number, a.Decimals()))
			}
		}
		years.Add(cells...)
	}
	if err := answers.Write(w); err != nil {
		return err
	}
	return years.Write(w)
}
