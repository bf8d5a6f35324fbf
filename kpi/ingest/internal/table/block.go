package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// block is a header, which may be several rows or none, and the rows above and below it.
type block struct {
	titles, header, body []sheet.Row
	figures              int // the rows of the body up to its last number
}

// maxNotes bounds the text that is searched for a period and a unit.
const maxNotes = 60

// split cuts a sheet at its headers. It also returns the text that stands outside the tables.
func split(s *sheet.Sheet, known Vocabulary) (blocks []*block, notes []string) {
	current := &block{}
	for _, row := range s.Rows {
		switch {
		case len(current.header) > 0 && current.figures == 0 && numbersColumns(row):
		case current.isHeader(row, known):
			if next := current.takeHeader(row, known); next != current {
				blocks, current = append(blocks, current), next
			}
		default:
			current.body = append(current.body, row)
			if slices.ContainsFunc(row.Cells, isFigure) {
				current.figures = len(current.body)
			}
		}
	}
	blocks = append(blocks, current)
	for _, b := range blocks {
		if b.header == nil {
			first := b.startOfFigures(known)
			b.titles, b.body, b.figures = b.body[:first], b.body[first:], b.figures-first
		}
		notes = append(notes, lines(b.titles)...)
		if b.figures == 0 {
			notes = append(notes, lines(b.header)...)
		}
	}
	notes = append(notes, lines(current.body[current.figures:])...)
	return slices.DeleteFunc(blocks, func(b *block) bool { return b.figures == 0 }), notes[:min(len(notes), maxNotes)]
}

// startOfFigures returns the first row of a table with no header: the first known label with a
// figure, or a known heading above it, such as "Assets", if no date stands between them.
func (b *block) startOfFigures(known Vocabulary) int {
	first := max(slices.IndexFunc(b.body, func(row sheet.Row) bool { return holdsKnownFigure(row, known) }), 0)
	for above := first - 1; above >= 0; above-- {
		row := b.body[above]
		hasFigure := slices.ContainsFunc(row.Cells, isNumber)
		if spec, _, _ := when.Find(row.Texts()[0]); !hasFigure && known.IsLabel(row.Line()) {
			first = above
		} else if !hasFigure && spec.HasYear() || hasFigure && isTimeCaption(row.Texts()[0]) {
			break
		}
	}
	return first
}

// isFigure is true of what stands for a number too, so that it is refused and not overlooked.
func isFigure(c sheet.Cell) bool {
	return isNumber(c) || c.Text == sheet.NotCalculated || strings.HasPrefix(c.Text, "#") && strings.HasSuffix(c.Text, "!")
}

func lines(rows []sheet.Row) []string {
	texts := make([]string, min(len(rows), maxNotes))
	for i := range texts {
		texts[i] = rows[i].Line()
	}
	return texts
}

func holdsKnownFigure(row sheet.Row, known Vocabulary) bool {
	return slices.ContainsFunc(row.Cells, isNumber) && slices.ContainsFunc(row.Texts(), known.IsLabel)
}

// takeHeader adds the row to the block's header, or returns the block that it starts.
func (b *block) takeHeader(row sheet.Row, known Vocabulary) *block {
	switch {
	case b.header != nil && b.rowsOfFigures() > 2 || slices.ContainsFunc(b.body, func(row sheet.Row) bool { return holdsKnownFigure(row, known) }):
		next := &block{titles: slices.Clip(b.body[b.figures:]), header: []sheet.Row{row}}
		b.body = b.body[:b.figures]
		return next
	case b.header != nil && b.figures == 0 && len(b.header)+len(b.body) < 5 && row.Number-b.header[len(b.header)-1].Number <= 2 &&
		!slices.ContainsFunc(b.body, func(between sheet.Row) bool { return len(between.Cells) < 2 }):
		b.header = slices.Concat(b.header, b.body, []sheet.Row{row})
	default: // what seemed a table was a title, such as "Year | 2024" over "Company number | 123"
		b.titles, b.header = append(append(b.titles, b.header...), b.body...), []sheet.Row{row}
	}
	b.body, b.figures = nil, 0
	return b
}

func (b *block) rowsOfFigures() (n int) {
	for _, row := range b.body {
		if slices.ContainsFunc(row.Cells, isFigure) {
			n++
		}
	}
	return n
}

// numbersColumns recognises the row "a b c 1 2 3 4" under the header of a Czech form.
func numbersColumns(row sheet.Row) bool {
	texts := row.Texts()
	if len(texts) > 3 && texts[0] == "1" && len(strings.Trim(strings.Join(texts, ""), "123456789")) == 0 && len(strings.Join(texts, "")) == len(texts) {
		return slices.IsSorted(texts)
	}
	return len(texts) > 1 && !slices.ContainsFunc(texts, func(s string) bool { return len(s) > 1 }) &&
		(texts[0] == "a" || texts[0] == "b" || texts[0] == "A" && texts[1] == "B" || strings.Join(texts, "") == "123456789"[:min(len(texts), 9)])
}

// labelledDetail is a part of a title, such as "Year: 2024".
var labelledDetail = lazy.MustCompile(`^\pL[\pL ]*: ?\d`)

// isHeader reports whether the row heads columns of figures.
func (b *block) isHeader(row sheet.Row, known Vocabulary) bool {
	var periods []string // numbers that may be periods
	for _, cell := range row.Cells {
		if labelledDetail.MatchString(cell.Text) {
			return false
		}
		if isNumber(cell) {
			if !b.mayBePeriod(cell.Text, row) {
				return false
			}
			periods = append(periods, cell.Text)
		}
	}
	if len(periods) > 0 && !b.arePeriods(periods, row, known) {
		return false
	}
	headings, first := 0, -1
	for column, cell := range row.Cells {
		if cell.Text == "" || number.IsPlaceholder(cell.Text) || isDesignation(cell.Text) && (cell.Text != "D" || headings == 0) {
			continue
		}
		if h, ok := known.heading(spelled(cell.Text)); ok && h.headsFigures() && !h.Marks.Has(Derived) {
			if headings++; first < 0 {
				first = column
			}
		}
	}
	switch texts := row.Texts(); {
	case headings > 1, len(periods) == 0 && headsLoosely(row):
		return true
	case headings == 0:
		return false
	case len(texts) == 2 && isTimeCaption(texts[0]) && hasYear(row):
		return false
	case b.figures > 0 && b.header != nil: // within a table, a lone word such as "Total" is a label
		above := b.body[b.figures-1]
		return isNumber(above.Cell(first)) || len(texts) > 1 && first >= len(above.Cells)
	default:
		return first > 0 || len(texts) > 1 && slices.Contains(rolesOf(row), itemRole)
	}
}

// isTimeCaption recognises the left half of "Period: | 2024", which is a title.
func isTimeCaption(s string) bool {
	words := text.Words(s)
	return strings.HasSuffix(s, ":") || len(words) > 0 && !slices.ContainsFunc(words, func(w string) bool { return !when.IsFiller(w) || w == "ucet" })
}

func (b *block) mayBePeriod(s string, row sheet.Row) bool {
	if spec, serial := when.ParseSerial(s); serial {
		return spec.AtMonthEdge() && (b.header == nil || roleOf(row.Texts()[0]).isTime())
	}
	if len(s) < 4 || len(s) > 8 || strings.ContainsAny(s, " ,-(") {
		return false
	}
	_, ok := when.Parse(spelled(s))
	return ok
}

// arePeriods tells "Item 2023 2024" from a row whose figures happen to be 2023 and 2024.
func (b *block) arePeriods(numbers []string, row sheet.Row, known Vocabulary) bool {
	consecutive := len(numbers) > 1
	for i := 1; i < len(numbers); i++ {
		before, _ := strconv.Atoi(numbers[i-1])
		year, _ := strconv.Atoi(numbers[i])
		consecutive = consecutive && (year == before+1 || year == before-1)
	}
	label := row.Texts()[0]
	if len(numbers) > 1 && roleOf(label) == periodRole {
		return true
	}
	if b.header == nil || len(b.body) == 0 && !slices.ContainsFunc(b.header, hasYear) {
		return consecutive || isCaption(label) || label == numbers[0] || !known.IsLabel(label) && !b.isAmount(numbers, row, known)
	}
	for _, header := range b.header {
		if texts := header.Texts(); len(texts) >= len(numbers) && slices.Equal(texts[len(texts)-len(numbers):], numbers) {
			return len(numbers) > 1 || isCaption(label) || label == numbers[0]
		}
	}
	if consecutive && slices.ContainsFunc(b.header, func(header sheet.Row) bool {
		return !slices.ContainsFunc(numbers, func(year string) bool { return !strings.Contains(header.Line(), year) })
	}) {
		return true
	}
	apart := b.figures == 0 || b.figures < len(b.body) || b.body[b.figures-1].Number < row.Number-1
	return apart && (label == numbers[0] || isCaption(label) || consecutive && (!known.IsLabel(label) || len(numbers) > 2))
}

// isAmount tells "Heating 2035" from a header by the figures above it, or by the year of the title.
func (b *block) isAmount(numbers []string, row sheet.Row, known Vocabulary) bool {
	if len(numbers) > 1 {
		return false
	}
	if b.figures > 0 && (b.body[b.figures-1].Number == row.Number-1 || len(row.Texts()) == 2) &&
		slices.ContainsFunc(b.body, func(above sheet.Row) bool { return holdsKnownFigure(above, known) }) {
		return true
	}
	title, said := when.InTitles(lines(b.body)), numbers[0]
	return title.HasYear() && !slices.ContainsFunc(lines(b.body), func(line string) bool { return strings.Contains(line, said) })
}

func hasYear(row sheet.Row) bool {
	return len(row.Texts()) > 1 && slices.ContainsFunc(row.Texts(), func(s string) bool {
		spec, _, _ := when.Find(s)
		return spec.HasYear()
	})
}

// isCaption reports whether the text is one that heads a column of labels.
func isCaption(s string) bool {
	return roleOf(s) != unknownRole || slices.Contains([]string{"aktiva", "pasiva", "assets", "liabilities", "oznaceni", "oznac", "ozn"}, text.Key(s))
}
