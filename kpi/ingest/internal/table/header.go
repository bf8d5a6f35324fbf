package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// layout says what each column of a block holds.
type layout struct {
	keys     Keys
	values   []int
	headings []Column // one for each of values
	skipped  []Column
	texts    []int // the columns that may hold labels
	// spills has the columns, if any, that hold those figures of a heading which do not stand under it.
	spills map[int][]int
	// yearsAcross marks a table with a year over each column and a month beside each row.
	yearsAcross bool
	// ragged marks a table whose figures go by their order in each row, and not by their columns.
	ragged bool
}

func (l layout) isDated() bool {
	return slices.ContainsFunc(l.headings, func(c Column) bool { return c.When.HasTime() })
}

func (l layout) valueAt(row sheet.Row, column int) Value {
	if l.ragged {
		if columns := inOrder(row, len(l.values)); columns != nil {
			return valueAt(row, columns[slices.Index(l.values, column)])
		}
		return Value{}
	}
	for _, beside := range l.spills[column] {
		if !isFigure(row.Cell(column)) && (row.Cell(beside).Text != "" || !strings.ContainsFunc(row.Cell(column).Text, unicode.IsDigit)) {
			column = beside
		}
	}
	return valueAt(row, column)
}

// takeSpills joins a column with no heading to the one beside it, if no row has a figure in
// both: accounts set their totals off so, and web pages their currency signs.
func (b *block) takeSpills(l *layout, unheaded []int) {
	for i, column := range slices.Backward(unheaded) {
		for _, headed := range []int{column - 1, column + 1} {
			_, taken := l.spills[headed]
			if !taken && l.skipped[i].Text == "" && slices.Contains(l.values, headed) && b.takeTurns(column, headed) {
				l.spills[headed], l.skipped = []int{column}, slices.Delete(l.skipped, i, i+1)
				break
			}
		}
	}
}

// takeTurns reports whether no row has a figure in two of the columns.
func (b *block) takeTurns(columns ...int) bool {
	return !slices.ContainsFunc(b.body, func(row sheet.Row) bool {
		first := slices.IndexFunc(columns, func(column int) bool { return isFigure(row.Cell(column)) })
		return first >= 0 && slices.ContainsFunc(columns[first+1:], func(column int) bool { return isFigure(row.Cell(column)) })
	})
}

// placeTimeCaptions deals with "Month" or "Period ending" in the corner of a table whose
// headings are periods. Under it stand the labels, or else the parts of each heading's year.
func (b *block) placeTimeCaptions(l *layout, captions []role) {
	for column, caption := range captions {
		if !caption.isTime() {
			continue
		}
		first := b.body[max(slices.IndexFunc(b.body, func(row sheet.Row) bool { return row.Cell(column).Text != "" }), 0)]
		spec, isPeriod := Keys{Period: []int{0}, roles: []role{caption}}.PeriodOf([]string{first.Cell(column).Text})
		if !isPeriod {
			captions[column], l.texts = unknownRole, append(l.texts, column)
			slices.Sort(l.texts)
		} else if !spec.HasYear() {
			l.yearsAcross = !slices.ContainsFunc(l.headings, func(c Column) bool { return c.When.HasTime() && !c.When.IsYear() })
		}
	}
}

// census counts the cells of each column that hold a number, and those that hold a word.
func (b *block) census() (numbers, words []int) {
	for _, row := range b.body[:b.figures] {
		numbers = append(numbers, make([]int, max(len(row.Cells)-len(numbers), 0))...)
		words = append(words, make([]int, len(numbers)-len(words))...)
		for column, cell := range row.Cells {
			if isFigure(cell) {
				numbers[column]++
			} else if text.Letters(cell.Text) > 2 {
				words[column]++
			}
		}
	}
	return numbers, words
}

func (b *block) layout(s *sheet.Sheet, known Vocabulary) (l layout) {
	numbers, words := b.census()
	firstWords := slices.IndexFunc(words, func(n int) bool { return n > 0 })
	captions := make([]role, len(numbers))
	var unheaded []int
	for column := range numbers {
		captions[column] = b.role(column)
		said := b.headingText(column, known)
		h, understood := known.heading(said)
		at := s.At(b.body[0], column)
		if len(b.header) > 0 {
			at = s.At(b.header[len(b.header)-1], column)
		}
		switch {
		case understood && h.headsFigures() && (numbers[column] > 0 || words[column] == 0) && !b.isCaptioned(column):
			captions[column] = unknownRole
			l.values, l.headings = append(l.values, column), append(l.headings, Column{h, said, at})
		case captions[column].isTime() && numbers[column] > words[column] && !b.holdsPeriods(column, captions[column]):
			h.Marks |= Current // "Month" beside "Year to date"
			captions[column] = unknownRole
			l.values, l.headings = append(l.values, column), append(l.headings, Column{h, said, at})
		case !captions[column].mayLabel():
		case numbers[column] > words[column] && captions[column] == unknownRole && 0 <= firstWords && firstWords < column:
			if said == "" && b.startsWithHundred(column) {
				h.Marks |= Derived
			}
			if !b.countsRows(column) {
				unheaded, l.skipped = append(unheaded, column), append(l.skipped, Column{Heading{Unit: h.Unit, Marks: h.Marks & Derived}, said, at})
			}
		default:
			l.texts = append(l.texts, column)
		}
	}
	unheaded = l.takeLoose(unheaded)
	if b.spreadBands(&l); l.isDated() {
		b.placeTimeCaptions(&l, captions)
	}
	l.keys, l.spills = keysOf(captions), map[int][]int{}
	if b.header == nil && len(unheaded) > 0 && b.takeTurns(unheaded...) { // details in an inner column, and totals in an outer one
		l.values, l.headings, l.skipped, l.spills[unheaded[0]] = unheaded[:1], l.skipped[:1], nil, unheaded[1:]
	} else {
		b.takeSpills(&l, unheaded)
		b.takeRagged(&l)
	}
	return l
}

func (b *block) role(column int) role {
	var stacked []string
	for _, row := range slices.Backward(b.header) {
		if r := roleOf(row.Cell(column).Text); r != unknownRole {
			return r
		}
		stacked = slices.Insert(stacked, 0, row.Cell(column).Text)
	}
	return roleOf(strings.Join(stacked, " "))
}

func (b *block) holdsPeriods(column int, r role) bool {
	keys := Keys{Period: []int{0}, roles: []role{r}}
	first := slices.IndexFunc(b.body, func(row sheet.Row) bool { return isNumber(row.Cell(column)) })
	_, ok := keys.PeriodOf([]string{b.body[max(first, 0)].Cell(column).Text})
	return ok
}

// isCaptioned reports whether the column's lowest header cell names a key, not figures.
func (b *block) isCaptioned(column int) bool {
	for _, row := range slices.Backward(b.header) {
		if caption := row.Cell(column).Text; caption != "" {
			r := roleOf(caption)
			return r != unknownRole && !r.isTime()
		}
	}
	return false
}

// startsWithHundred recognises a column of shares in sales, beside one of amounts.
func (b *block) startsWithHundred(column int) bool {
	first := b.body[max(slices.IndexFunc(b.body, func(row sheet.Row) bool { return isFigure(row.Cell(column)) }), 0)]
	return b.header != nil && isFigure(first.Cell(column-1)) && strings.HasPrefix(first.Cell(column).Text+".0", "100.0")
}

// countsRows recognises a column of row numbers, which rise, and mostly by one.
func (b *block) countsRows(column int) bool {
	last, count, steps, slips := 0, 0, 0, 0
	for _, row := range b.body[:b.figures] {
		n, err := strconv.Atoi(row.Cell(column).Text)
		if err != nil {
			continue
		}
		if n <= last || n > 200 {
			slips++
		} else if n == last+1 {
			steps++
		}
		last, count = n, count+1
	}
	return count > 3 && steps > count/4 && (slips == 0 || steps > count*2/3)
}

// headingText joins a column's header cells from the bottom up. An upper cell also
// covers the columns to its right, as a merged one does, until the next in its row.
func (b *block) headingText(column int, known Vocabulary) string {
	said, dated := "", false
	for _, row := range slices.Backward(b.header) {
		from := column
		for said != "" && from > max(column-maxMerge, 0) && row.Cell(from).Text == "" {
			from--
		}
		cell := spelled(row.Cell(from).Text)
		if cell == "" || strings.HasPrefix(said, cell) {
			continue
		}
		if said != "" {
			h, understood := known.heading(cell)
			if understood && dated && h.When.HasYear() && h.Scenario != "" && from == column { // 2025E over the day that it ends
				said += " " + h.Scenario
			}
			if !understood || dated && h.When.HasYear() || from == 0 && column > 0 && len(row.Texts()) == 1 {
				continue
			}
			if h.Entity != "" {
				return cell + entitySeparator + said
			}
		}
		said = text.Trim(cell + " " + said)
		spec, _, _ := when.Find(said)
		dated = spec.HasYear()
	}
	return said
}

// maxMerge is the most columns under one upper heading: twelve months in five scenarios.
const maxMerge = 60
