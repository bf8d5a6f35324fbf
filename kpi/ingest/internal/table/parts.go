package table

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var partCaptions = strings.Fields("costcentre costcenter centre center profitcentre profitcenter department dept branch segment region " +
	"project location site store shop product customer stredisko nakladovestredisko oddeleni pobocka provozovna prodejna zakazka projekt produkt zakaznik")

// namesPart reports whether a caption heads the parts that an entity's figures are split into.
func namesPart(caption sheet.Cell) bool {
	return slices.Contains(partCaptions, strings.Join(text.Words(caption.Text), ""))
}

// partColumn returns the column of cost centres or the like, or -1.
func (b *block) partColumn() int {
	for _, row := range b.header {
		if column := slices.IndexFunc(row.Cells, namesPart); column >= 0 {
			return column
		}
	}
	return -1
}

// SplitIntoParts is the error for a figure that a table gives once for each cost centre or the like.
func SplitIntoParts(at kpi.Origin, label string, firstRow int) error {
	return fault.At(at, "%.60q is split over several rows, such as this and row %d, and rows are not added up unasked; "+
		"export the sums, or add a mapping for this label, which adds them up", label, firstRow)
}

// splitPeriods finds a period that comes in several rows, each of another cost centre or the like.
type splitPeriods struct {
	header sheet.Row
	first  map[Heading]sheet.Row
}

// check refuses a row that repeats a figure of its period for another part. Figures that differ conflict later anyway.
func (p splitPeriods) check(s *sheet.Sheet, period Heading, row sheet.Row, sources []source, known Vocabulary) error {
	first, seen := p.first[period]
	if !seen {
		p.first[period] = row
		return nil
	}
	isItem := func(from source) bool { return known.IsLabel(p.header.Cell(from.column).Text) }
	differs := func(from source) bool { return first.Cell(from.column).Text != row.Cell(from.column).Text }
	if !slices.ContainsFunc(sources, func(from source) bool { return differs(from) && !isItem(from) }) {
		return nil
	}
	for _, from := range sources {
		if n, ok := row.Cell(from.column).Number(); ok && !n.IsZero() && !differs(from) && isItem(from) {
			return fault.At(s.At(row, from.column), "%.60q is split over several rows of one period, such as this and row %d, and rows are not added up; export the sums",
				p.header.Cell(from.column).Text, first.Number)
		}
	}
	return nil
}
