package sheet

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// fewestRows is how many rows with figures make lines of text a table.
const fewestRows = 5

// Unfold makes a table of a sheet that has only lines of text: one whose figures end its lines,
// as in a printed report, or follow their label on lines of their own, as on a page built of boxes.
// Its first row may be a whole header.
// It reports whether it has found one, and leaves any other sheet as it is.
func Unfold(s *Sheet) bool {
	if slices.ContainsFunc(s.Rows[min(len(s.Rows), 1):], func(row Row) bool { return len(row.Cells) > 1 }) {
		return false
	}
	for _, rows := range [][]Row{gathered(s.Rows), splitAtFigures(s.Rows)} {
		filled := 0
		for _, row := range rows {
			if len(row.Cells) > 1 && isAmount(row.Cells[1].Text) {
				filled++
			}
		}
		if filled >= fewestRows {
			s.Rows, s.CommaSeparated = rows, false
			return true
		}
	}
	return false
}

func isAmount(s string) bool {
	_, ok := number.Parse(s)
	return ok && !leadingZero.MatchString(s) || number.IsDash(s)
}

var (
	leadingZero = lazy.MustCompile(`^0\d`)
	dateOrTTM   = lazy.MustCompile(`(?i)^(?:\d{1,4}[-./]\d\d?[-./]\d{2,4}|ttm)$`)
	wideGap     = lazy.MustCompile(`\s{2,}`)
	endsInYear  = lazy.MustCompile(`\pL,? (?:\d\d?,? )?(?:19|20)\d\d$`)
)

func gathered(lines []Row) (rows []Row) {
	for _, line := range lines {
		if said := line.Cells[0].Text; len(rows) > 0 && (isAmount(said) || dateOrTTM.MatchString(said)) {
			rows[len(rows)-1].Cells = append(rows[len(rows)-1].Cells, line.Cells[0])
			if len(rows[len(rows)-1].Cells) > fault.MaxColumns {
				return nil
			}
		} else {
			line.Cells = slices.Clip(line.Cells)
			rows = append(rows, line)
		}
	}
	return rows
}

// splitAtFigures cuts off as many figures as most lines end with. A line with fewer does not show whose they are.
func splitAtFigures(lines []Row) []Row {
	words, figures, counts := make([][]string, len(lines)), make([]int, len(lines)), map[int]int{}
	usual := 1
	for i, line := range lines {
		said := line.Cells[0].Text
		if words[i] = wideGap.Split(said, -1); len(words[i]) == 1 && !endsInYear.MatchString(said) {
			words[i] = strings.Fields(said)
		}
		for figures[i] < len(words[i]) && isAmount(words[i][len(words[i])-1-figures[i]]) {
			figures[i]++
		}
		if counts[figures[i]]++; figures[i] > 0 && counts[figures[i]] > counts[usual] {
			usual = figures[i]
		}
	}
	rows := slices.Clone(lines)
	for i, line := range lines {
		if figures[i] < usual {
			continue
		}
		label, cut := line.Cells[0], len(words[i])-usual
		label.Text = strings.Join(words[i][:cut], " ")
		rows[i].Cells = append([]Cell{label}, Texts(words[i][cut:]...)...)
	}
	return rows
}
