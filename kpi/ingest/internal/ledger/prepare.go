package ledger

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Type is what a row of a trial balance gives as its account's type.
type Type struct {
	Sheet string
	Row   int
	Type  string
}

const headRows = 30

var (
	typeHeading    = lazy.MustCompile(`^(?:(?:account|acct|gl) )?(?:type|category|class|classification|group|section)$`)
	accountHeading = lazy.MustCompile(`^(?:gl|ledger|nominal) account (?:(code|no|number)|name|description)$`)
	sideHeading    = lazy.MustCompile(`\b(?:debits?|dr)\b.*\b(?:credits?|cr)\b|\btrial balance\b`)
)

// flexiPeriod ends the headings of ABRA Flexi's columns for the chosen period.
const flexiPeriod = " za vybr. obd."

// Prepare takes from the sheet of a trial balance the columns that would be misread
// as labels or as periods, and returns the types that it found among them.
func Prepare(s *sheet.Sheet) (types []Type) {
	isBalance := sideHeading.MatchString(text.Key(s.Name))
	for i, row := range s.Rows[:min(len(s.Rows), headRows)] {
		if slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return strings.HasSuffix(c.Text, flexiPeriod) }) {
			simplifyFlexi(s.Rows[i:])
			return nil
		}
		isBalance = isBalance || sideHeading.MatchString(text.Key(row.Line()))
		if !isBalance {
			continue
		}
		for column, cell := range row.Cells {
			if named := accountHeading.FindStringSubmatch(text.Key(cell.Text)); named != nil {
				row.Cells[column].Text = map[bool]string{true: "Account", false: "Account name"}[named[1] != ""]
			}
			if types == nil && typeHeading.MatchString(text.Key(cell.Text)) {
				types = takeTypes(s.Name, s.Rows[i:], column)
			}
		}
	}
	return types
}

func takeTypes(name string, rows []sheet.Row, column int) (types []Type) {
	known := 0
	for _, row := range rows[1:] {
		if cell := row.Cell(column).Text; cell != "" {
			types = append(types, Type{name, row.Number, cell})
			if chart.IsType(cell) {
				known++
			}
		}
	}
	if 2*known <= len(types) {
		return nil
	}
	blank(rows, column)
	return types
}

// simplifyFlexi keeps the columns of the chosen period, and drops those of all time ("vše").
func simplifyFlexi(rows []sheet.Row) {
	for column, cell := range rows[0].Cells {
		if heading, chosen := strings.CutSuffix(cell.Text, flexiPeriod); chosen {
			rows[0].Cells[column].Text = heading
		} else if strings.HasSuffix(cell.Text, " vše") {
			blank(rows, column)
		}
	}
}

// blank takes a column out, and leaves the others where they are.
func blank(rows []sheet.Row, column int) {
	for _, row := range rows {
		if column < len(row.Cells) {
			row.Cells[column] = sheet.Cell{}
		}
	}
}
