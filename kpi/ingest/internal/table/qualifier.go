package table

import (
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// qualifier reads what a row says of its figures besides their item: that they
// are a budget, a difference, or sums to date.
type qualifier struct {
	known Vocabulary
	texts []int
	// above is the last line with a label, which a row that says only "Budget" belongs to.
	above Line
}

// qualify returns the line with the item's label alone, and the heading with the rest.
func (q *qualifier) qualify(row sheet.Row, line Line, owner Heading, blank bool) (Line, Heading) {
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

// find returns the row's cell that holds nothing but a scenario or a comparison.
func (q *qualifier) find(row sheet.Row) (word, scenario string) {
	for _, column := range q.texts {
		word = row.Cell(column).Text
		words := text.Words(word)
		if len(words) == 0 || len(words) > 2 {
			continue
		}
		if scenario = Scenario(words[0]); scenario != "" && len(words) == 1 {
			return word, scenario
		}
		if first := markWords[words[0]]; first.Has(Derived|Prior) && markWords[words[len(words)-1]].Has(Derived|Prior|OfYear) {
			return word, ""
		}
	}
	return "", ""
}
