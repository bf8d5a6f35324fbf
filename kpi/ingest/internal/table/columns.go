package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	accountNumber   = lazy.MustCompile(`^\d[\dxX*]*(?:[-./ ][\dxX*]+)*(?:[-./]?[A-Z]{1,3}\d*)?$`)
	leadingAccount  = lazy.MustCompile(`^(\d{3,}(?:[-./]\d+| \d{2,3}\b)*)[ ·:-]+(\D.*)$`)
	trailingAccount = lazy.MustCompile(`^(.*\S) \((\d{3,})\)$`)
	outlined        = lazy.MustCompile(`^[A-Z]+\.(?: ?(?:[IVX]+|\d+)\.)+$`) // B.II.1., whose depth is an indentation
	designation     = lazy.MustCompile(`^(?:(?:[A-Z]|[IVX]{1,4}|\d\d?)(?:[.+ ]+|$)|[*+]+)+$`)
)

// isDesignation recognises "B.II.1." and "**", which stand before a label in a Czech form.
func isDesignation(s string) bool {
	if len(s) >= 20 || !designation.MatchString(s) {
		return false
	}
	h, understood := readHeading(s)
	return !understood || !h.When.HasTime()
}

// tables reads a block with periods in columns.
func (b *block) tables(s *sheet.Sheet, l layout, known Vocabulary) (tables []*Table, err error) {
	width := 0
	for _, row := range b.header {
		width = max(width, row.Width)
	}
	for _, row := range b.body[:b.figures] {
		if s.CommaSeparated && len(l.values) > 0 && l.values[len(l.values)-1] == width-1 && isNumber(row.Cell(width)) {
			return nil, Overflow(s.At(row, -1))
		}
	}
	for _, part := range b.sideBySide(l, known) {
		found, err := b.read(s, part, known)
		if err != nil {
			return nil, err
		}
		tables = append(tables, found...)
	}
	return tables, nil
}

// knownLabels counts the different labels of a column that the vocabulary knows, in a sample of the rows.
func (b *block) knownLabels(column int, known Vocabulary) int {
	labels := map[string]bool{}
	for _, row := range b.body[:min(len(b.body), 300)] {
		if label := row.Cell(column).Text; label != "" && known.IsLabel(label) {
			labels[label] = true
		}
	}
	return len(labels)
}

// sideBySide splits a layout where labels start again, as when assets stand beside liabilities.
func (b *block) sideBySide(l layout, known Vocabulary) (parts []layout) {
	for i := len(l.values) - 1; i > 0; i-- {
		from, _ := slices.BinarySearch(l.texts, l.values[i-1])
		to, _ := slices.BinarySearch(l.texts, l.values[i])
		if from > 0 && slices.ContainsFunc(l.texts[from:to], func(column int) bool { return b.knownLabels(column, known) > 1 }) {
			parts = append(parts, layout{keys: l.keys, values: l.values[i:], headings: l.headings[i:], texts: l.texts[from:], spills: l.spills})
			l.values, l.headings, l.texts = l.values[:i], l.headings[:i], l.texts[:from]
		}
	}
	parts = append(parts, l)
	slices.Reverse(parts)
	for i := range parts {
		parts[i].texts = b.ownTexts(parts[i], l.skipped, i == 0, known)
	}
	return parts
}

// ownTexts leaves out the labels of a table that stands to the left, whose rows need not be in step with this one's.
// Its figures, where this header does not head them, part the two. So does an empty column after the remarks beside them.
func (b *block) ownTexts(l layout, unheaded []Column, isFirst bool, known Vocabulary) []int {
	if len(l.values) == 0 {
		return l.texts
	}
	var labelled []int
	for _, column := range l.texts {
		if column < l.values[0] && b.knownLabels(column, known) > 1 {
			labelled = append(labelled, column)
		}
	}
	hasFigures := func(left, right int) bool {
		return slices.ContainsFunc(unheaded, func(c Column) bool { return left < c.At.Column-1 && c.At.Column-1 < right })
	}
	for i := len(labelled) - 1; i > 0; i-- {
		left, right := labelled[i-1], labelled[i]
		if (hasFigures(left, right) || (!isFirst || hasFigures(labelled[0], right)) && b.isEmpty(right-1)) && b.isOutOfStep(left, right, l.values[0]) {
			return l.texts[slices.Index(l.texts, right):]
		}
	}
	return l.texts
}

// isOutOfStep reports whether a figure has different labels in two columns, as it never has where columns only indent them.
func (b *block) isOutOfStep(left, right, values int) bool {
	return slices.ContainsFunc(b.body, func(row sheet.Row) bool {
		one, other := row.Cell(left).Text, row.Cell(right).Text
		return isFigure(row.Cell(values)) && one != "" && other != "" && one != other
	})
}

func (b *block) isEmpty(column int) bool {
	return !slices.ContainsFunc(b.body, func(row sheet.Row) bool { return row.Cell(column).Text != "" })
}

// labeller finds the label and the account of each row.
type labeller struct {
	texts               []int
	label               int // the column to prefer, or -1
	account, subaccount int
}

func (b *block) labeller(l layout, known Vocabulary) labeller {
	found := labeller{l.texts, -1, slices.Index(l.keys.roles, accountRole), slices.Index(l.keys.roles, subaccountRole)}
	most := 0
	for _, column := range l.texts {
		n, accounts := b.knownLabels(column, known), 0
		if l.keys.roles[column] == itemRole {
			n *= 2
		}
		if l.keys.roles[column] == nameRole && n > 0 { // and not the type beside it
			n += 3
		}
		if n > most {
			found.label, most = column, n
		}
		for _, row := range b.body {
			if s := row.Cell(column).Text; len(s) >= 3 && accountNumber.MatchString(s) {
				accounts++
			}
		}
		if (found.account < 0 || l.keys.roles[column] == accountRole) && accounts > b.figures/2 && !b.countsRows(column) {
			found.account = column
		}
	}
	return found
}

func (l labeller) line(s *sheet.Sheet, row sheet.Row) (line Line) {
	column := l.label
	if text.Letters(row.Cell(column).Text) < 2 {
		column = -1
		for _, other := range l.texts {
			if label := row.Cell(other).Text; text.Letters(label) > text.Letters(row.Cell(column).Text) && !isDesignation(label) {
				column = other
			}
		}
	}
	cell := row.Cell(column)
	line = Line{Label: plainLabel(cell.Text), Bold: cell.Bold, Indent: 4*max(column, 0) + int(cell.Indent), Unit: unitOfLabel(cell.Text), At: s.At(row, -1)}
	if before := row.Cell(column - 1).Text; outlined.MatchString(before) {
		line.Indent += strings.Count(before, ".") - 1
	}
	for _, before := range row.Cells[:max(column, 0)] {
		if isDesignation(before.Text) && !isNumber(before) {
			line.Designation += before.Text
		}
	}
	if code := row.Cell(l.account).Text; accountNumber.MatchString(code) {
		line.Account = strings.TrimSuffix(code+"."+row.Cell(l.subaccount).Text, ".")
	} else if parts := leadingAccount.FindStringSubmatch(cmp.Or(code, line.Label)); parts != nil {
		line.Account = parts[1]
	} else if parts := trailingAccount.FindStringSubmatch(line.Label); parts != nil {
		line.Account = parts[2]
	}
	return line
}

// read makes a table for each entity and scenario that the rows name.
func (b *block) read(s *sheet.Sheet, l layout, known Vocabulary) (tables []*Table, err error) {
	labels, titles := b.labeller(l, known), b.titleLines(l)
	owners, qualifiers := map[Heading]*pivot{}, qualifier{known: known, layout: l}
	subject := "" // of a table that has no labels, as its title names its one item
	if at := slices.IndexFunc(titles, known.IsLabel); at >= 0 && len(l.texts) == 0 {
		subject = titles[at]
	}
	entities, part := map[string]bool{}, partColumns(b.header...)
	var section Heading // set by a line that only names a scenario or an entity
	for _, row := range b.body[:b.figures] {
		line := labels.line(s, row)
		named, isSubtotal := partOf(row, part)
		if line.Label = cmp.Or(line.Label, subject); isSubtotal && named != line.Label {
			continue
		} else if named != line.Label {
			line.Part = named
		}
		if line.Unit = UnitOf(row.Cell(l.keys.Unit).Text, row.Cell(l.keys.Currency).Text).Or(line.Unit); line.Account != "" {
			line.Unit.Currency = "" // an account in euros is still kept in the books' currency
		}
		blank := !slices.ContainsFunc(l.values, func(column int) bool { return l.valueAt(row, column).Text != "" })
		if scenario := Scenario(text.Key(line.Label)); blank && scenario != "" {
			section.Scenario = scenario
		} else if blank && known.IsEntity(line.Label) {
			section.Entity = line.Label
		}
		line, owner := qualifiers.qualify(row, line, l.keys.describe(section, row), blank)
		entities[text.Key(owner.Entity)] = true
		of, isTotal := TotalOf(owner.Entity)
		if isTotal && (of == "" || entities[of]) && !known.IsEntity(owner.Entity) || l.keys.Entity >= 0 && owner.Entity == "" && (blank || IsTotal(line.Label) && !known.IsLabel(line.Label)) {
			continue
		}
		if owners[owner] == nil {
			owners[owner] = newPivot(&Table{Sheet: s.Name, Titles: titles}, l, owner)
			tables = append(tables, owners[owner].Table)
		}
		if err := owners[owner].add(s, row, line, blank); err != nil {
			return nil, err
		}
	}
	if len(tables) > 0 {
		tables[0].Skipped = l.skipped
	}
	return tables, nil
}

// titleLines includes what the header says besides the headings of its figures.
func (b *block) titleLines(l layout) []string {
	titles := lines(b.titles[max(len(b.titles)-maxNotes, 0):])
	for i, row := range b.header {
		upper := i < len(b.header)-1
		lone := upper && headingsIn(row) == 1
		for column, cell := range row.Cells {
			if cell.Text == "" || len(titles) > 2*maxNotes {
				continue
			}
			h, understood := readHeading(cell.Text)
			if slices.Contains(l.texts, column) || upper && (!understood || h.Scenario == "" && lone || h.Marks == 0 && !h.headsFigures()) {
				titles = append(titles, cell.Text)
			}
		}
	}
	// A unit may stand in a row of its own under the header.
	if first := b.body[0]; !slices.ContainsFunc(first.Cells, isNumber) && number.UnitOf(first.Line()) != (number.Unit{}) {
		titles = append(titles, first.Line())
	}
	return titles
}

func headingsIn(row sheet.Row) (n int) {
	for _, s := range row.Texts() {
		if h, understood := readHeading(s); understood && h.headsFigures() {
			n++
		}
	}
	return n
}
