package table

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// qualifier reads what a row and those above it say of its figures besides their item:
// their unit, and that they are a budget, a difference, or sums to date.
type qualifier struct {
	known Vocabulary
	layout
	// compares says that a row has named a scenario, so that others may be differences from it.
	compares bool
	// above is the last line with a label, which a row that says only "Budget" belongs to.
	above Line
	// heading is the label of the row before, if that has no figures.
	heading string
	// scale is that of the last heading which states one.
	scale float64
}

// qualify returns the line with the item's label alone, and the heading with the rest.
func (q *qualifier) qualify(row sheet.Row, line Line, owner Heading, blank bool) (Line, Heading) {
	line = q.complete(row, line, blank)
	word, scenario := q.find(row)
	if word == "" || line.Label != word && line.Label != "" {
		q.above = line
	} else if !blank {
		line.Label, line.Unit = q.above.Label, line.Unit.Or(q.above.Unit)
	}
	switch {
	case blank:
	case scenario != "":
		owner.Scenario = scenario
	case word != "":
		line.Label += " " + word // which is no longer the item's
	default:
		if label, scenario := splitScenario(line.Label, q.known); scenario != "" {
			line.Label, owner.Scenario = label, scenario
		} else if label, toDate := when.CutYearToDate(line.Label); toDate && q.known.IsLabel(label) {
			line.Label, owner.When.YearToDate = label, true
		}
	}
	return line, owner
}

// complete gives a line its unit, and the start of a label that began in the row before.
func (q *qualifier) complete(row sheet.Row, line Line, blank bool) Line {
	for _, column := range q.texts {
		if cell := row.Cell(column).Text; cell != "" && cell != line.Label && len(cell) < 20 && text.Key(number.WithoutUnit(cell)) == "" {
			line.Unit.Scale = cmp.Or(line.Unit.Scale, number.UnitOf(cell).Scale)
		}
	}
	before := q.heading
	if q.heading = ""; blank {
		if q.heading = line.Label; !strings.Contains(text.Fold(line.Label), "share") {
			q.scale = cmp.Or(line.Unit.Scale, q.scale)
		}
		return line
	}
	first, _ := utf8.DecodeRuneInString(line.Label)
	if whole := before + " " + line.Label; before != "" && (unicode.IsLower(first) || strings.HasPrefix(line.Label, "Amounts falling")) && !q.known.IsLabel(line.Label) && q.known.IsLabel(whole) {
		line.Label = whole
	}
	line.Unit.Scale = cmp.Or(line.Unit.Scale, q.scale)
	return line
}

// find returns the row's cell that holds nothing but a scenario or a comparison.
func (q *qualifier) find(row sheet.Row) (word, scenario string) {
	for _, column := range q.texts {
		word = row.Cell(column).Text
		words := text.Words(word)
		if len(words) == 0 || len(words) > 2 || len(q.values) > 0 && column > q.values[0] { // after the figures come notes
			continue
		}
		if scenario = Scenario(words[0]); scenario != "" && len(words) == 1 {
			q.compares = true
			return word, scenario
		}
		if first := markWords[words[0]]; q.compares && first.Has(Derived|Prior) && markWords[words[len(words)-1]].Has(Derived|Prior|OfYear) {
			return word, ""
		}
	}
	return "", ""
}
