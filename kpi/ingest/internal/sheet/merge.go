package sheet

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// fillDown repeats a name or a period that is merged over several rows, for each
// row that it describes. An amount is never repeated, as it would count twice.
func (w *workbook) fillDown(s *Sheet, reference string) error {
	from, to, _ := strings.Cut(reference, ":")
	top, column := position(from)
	bottom, _ := position(to)
	i, found := slices.BinarySearchFunc(s.Rows, top, func(r Row, number int) int { return r.Number - number })
	if !found {
		return nil
	}
	cell := s.Rows[i].Cell(column - 1)
	if _, amount := number.Parse(cell.Text); cell.Text == "" || amount && !isYear(cell.Text) {
		return nil
	}
	for i++; i < len(s.Rows) && s.Rows[i].Number <= bottom; i++ {
		if err := w.budget.spend(1); err != nil {
			return err
		}
		if row := s.Rows[i]; column < len(row.Cells) && row.Cells[column-1].Text == "" {
			row.Cells[column-1] = cell
		}
	}
	return nil
}

func isYear(s string) bool { return len(s) == 4 && "1990" <= s && s <= "2099" }
