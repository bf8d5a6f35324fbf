package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// periodsInRows reads a sheet with a row for each period and a column for each
// label. It returns nil for a sheet of another layout.
func periodsInRows(s *sheet.Sheet, known Vocabulary) (*Table, error) {
	for i, row := range s.Rows[:min(len(s.Rows), HeadRows)] {
		if keys, ok := headsLabels(row, s.Rows[i+1:], known); ok {
			t := &Table{Sheet: s.Name, Separated: s.Separated, Titles: lines(s.Rows[:i])}
			return t, t.readRows(s, i, keys, known)
		}
	}
	return nil, nil
}

// headsLabels reports whether the row is a header of labels over rows of periods.
func headsLabels(header sheet.Row, body []sheet.Row, known Vocabulary) (Keys, bool) {
	if len(body) == 0 || len(header.Cells) < 2 || slices.ContainsFunc(header.Cells, isNumber) {
		return Keys{}, false
	}
	captions := rolesOf(header)
	first := slices.IndexFunc(body[0].Cells, func(c sheet.Cell) bool { return c.Text != "" })
	keys := keysOf(captions)
	captioned := keys.Period != nil
	if !captioned && 0 <= first && first < len(captions) && captions[first].mayLabel() { // a table that was turned round keeps its corner
		captions[first] = unknownRole
	}
	if slices.Contains(captions, accountRole) || slices.Contains(captions, itemRole) {
		return Keys{}, false
	}
	if !captioned { // the periods may stand first, under any caption
		if first < 0 || first >= len(captions) || captions[first] != unknownRole || known.IsLabel(header.Cell(first).Text) {
			return Keys{}, false
		}
		captions[first] = periodRole
		keys = keysOf(captions)
		if len(body) > 1 && isSummary(body[0].Cell(first).Text) {
			body = body[1:]
		}
		body = body[:1]
	}
	dated := 0
	for _, row := range body[:min(len(body), 4)] {
		if _, ok := keys.PeriodOf(keys.periodTexts(row)); ok && len(row.Cells) > 1 {
			dated++
		}
	}
	return keys, dated > 0 && (captioned && dated >= min(len(body), 2) || slices.ContainsFunc(header.Cells, func(c sheet.Cell) bool {
		label, _ := splitScenario(c.Text, known)
		return known.IsLabel(label)
	}))
}

func isNumber(c sheet.Cell) bool {
	_, ok := c.Number()
	return ok
}

// splitScenario tells "Sales budget" into a known label and a scenario.
func splitScenario(label string, known Vocabulary) (rest, scenario string) {
	words := text.Words(label)
	if len(words) < 2 {
		return label, ""
	}
	for _, i := range []int{0, len(words) - 1} {
		if scenario := Scenario(words[i]); scenario != "" && !known.IsLabel(label) {
			if rest := strings.Join(slices.Delete(slices.Clone(words), i, i+1), " "); known.IsLabel(rest) {
				return rest, scenario
			}
		}
	}
	return label, ""
}

// linesOfHeader gives the table a line for each labelled column of the header.
func (t *Table) linesOfHeader(s *sheet.Sheet, at int, keys Keys, known Vocabulary) (sources []source, scenarios []string) {
	header := s.Rows[at]
	for column, cell := range header.Cells {
		if cell.Text == "" || keys.roles[column] != unknownRole {
			continue
		}
		if at > 0 && IsHeading(cell.Text) && !known.IsLabel(cell.Text) {
			cell.Text = text.Trim(spanning(s.Rows[at-1], column, known) + " " + cell.Text)
		}
		label, scenario := splitScenario(cell.Text, known)
		line := slices.IndexFunc(t.Lines, func(l Line) bool { return scenario != "" && text.Key(l.Label) == label })
		if line < 0 {
			line, t.Lines = len(t.Lines), append(t.Lines, Line{Label: label, Unit: unitOfLabel(cell.Text), At: s.At(header, column)})
		}
		if sources = append(sources, source{column, line, scenario}); !slices.Contains(scenarios, scenario) {
			scenarios = append(scenarios, scenario)
		}
	}
	return sources, scenarios
}

// readRows reads a table that has a period in each row under the header.
func (t *Table) readRows(s *sheet.Sheet, at int, keys Keys, known Vocabulary) error {
	header := s.Rows[at]
	sources, scenarios := t.linesOfHeader(s, at, keys, known)
	if len(t.Lines)*len(scenarios)*len(s.Rows) > fault.MaxCells {
		return fault.TooManyCells()
	}
	year, yearAt := "", slices.IndexFunc(keys.Period, func(column int) bool { return keys.roles[column] == yearRole })
	partAt, seen := partColumns(header), map[string]bool{}
	parts := splitPeriods{header, map[Heading]sheet.Row{}}
	for _, row := range s.Rows[at+1:] {
		texts := keys.periodTexts(row)
		if yearAt >= 0 && strings.Join(texts, "") != "" { // a year may be written only beside its first month
			year = cmp.Or(texts[yearAt], year)
			texts[yearAt] = year
		}
		spec, dated := keys.PeriodOf(texts)
		lettered := Heading{} // such as 2025E
		if !dated {
			lettered, dated = readHeading(strings.Join(texts, " "))
			spec, dated = lettered.When, dated && lettered.Scenario != "" && lettered.When.HasYear()
		}
		switch {
		case dated && len(row.Cells) > len(header.Cells) && s.CommaSeparated:
			return Overflow(s.At(row, -1))
		case dated:
			heading := keys.describe(Heading{When: spec, Scenario: lettered.Scenario, Unit: UnitOf(row.Cell(keys.Unit).Text, row.Cell(keys.Currency).Text)}, row)
			part, isSubtotal := partOf(row, partAt)
			if heading.Part = part; isSubtotal || part != "" && seen[row.Line()] {
				continue
			}
			seen[row.Line()] = part != ""
			if err := parts.check(s, heading, row, sources, known); err != nil {
				return err
			}
			for _, scenario := range scenarios {
				t.addRow(Column{heading, text.Trim(strings.Join(texts, " ")), s.At(row, keys.Period[0])}, scenario, row, sources)
			}
		case !slices.ContainsFunc(sources, func(from source) bool { return isNumber(row.Cell(from.column)) }):
			t.readRemark(row, sources)
		case !slices.ContainsFunc(row.Texts(), isSummary):
			return NotAPeriod(s.At(row, keys.Period[0]), texts)
		}
	}
	return nil
}

// spanning returns the label in an upper row of the header that covers a column, or "".
func spanning(upper sheet.Row, column int, known Vocabulary) string {
	for from := column; from > max(column-maxMerge, 0); from-- {
		if label := upper.Cell(from).Text; known.IsLabel(label) {
			return label
		} else if label != "" {
			break
		}
	}
	return ""
}

// source is a column of the sheet, and the line and the scenario that it fills.
type source struct {
	column, line int
	scenario     string
}

func (t *Table) addRow(column Column, scenario string, row sheet.Row, sources []source) {
	column.Scenario = cmp.Or(scenario, column.Scenario)
	t.Columns = append(t.Columns, column)
	for i := range t.Lines {
		t.Lines[i].Values = append(t.Lines[i].Values, Value{})
	}
	for _, from := range sources {
		if from.scenario == scenario {
			t.Lines[from.line].Values[len(t.Columns)-1] = valueAt(row, from.column)
		}
	}
}

func isSummary(label string) bool {
	return IsTotal(label) || slices.Contains([]string{"average", "prumer", "ttm", "ltm"}, text.Key(label))
}

// readRemark reads a row with no figures: units under the header, or a note.
func (t *Table) readRemark(row sheet.Row, sources []source) {
	if len(t.Columns) == 0 && len(row.Cells) > 1 {
		for _, from := range sources {
			t.Lines[from.line].Unit = t.Lines[from.line].Unit.Or(UnitOf(row.Cell(from.column).Text, ""))
		}
	} else if len(t.Notes) < maxNotes {
		t.Notes = append(t.Notes, row.Line())
	}
}

// unitOfLabel reads the unit of "Sales (CZK m)" or "Marže v %". A bare currency
// in a label is part of a name, as in "Bank account EUR".
func unitOfLabel(label string) number.Unit {
	u := number.UnitOf(label)
	if u.Scale == 0 {
		u.Currency = ""
	}
	if inside := strings.Trim(bracketed.FindString(label), "([]) "); u.Scale == 0 && len(inside) <= 4 {
		u = u.Or(UnitOf(inside, ""))
	}
	return u
}
