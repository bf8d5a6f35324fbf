package table

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// sides cuts a block with no periods in its header where a second list of labels and figures
// starts, as liabilities do beside assets. The rows of the two are seldom in step.
func (b *block) sides(known Vocabulary) []*block {
	const longest = 300
	if len(b.body) > longest || slices.ContainsFunc(b.header, hasYear) {
		return []*block{b}
	}
	numbers, words := b.census()
	from, cut := slices.IndexFunc(words, func(n int) bool { return n > 0 }), 0
	for side := range 2 {
		labels, column := 0, max(from, 0)
		for ; column < len(words) && numbers[column] <= words[column]; column++ {
			labels += b.knownLabels(column, known)
		}
		if labels < 2 || column == len(words) {
			return []*block{b}
		}
		for column < len(words) && (words[column] == 0 || numbers[column] > words[column]) {
			column++
		}
		if side == 0 {
			from, cut = column, column
		}
	}
	return []*block{b.between(0, cut), b.between(cut, len(words))}
}

// between returns the block with the cells of some columns alone, each in its place.
func (b *block) between(from, to int) *block {
	crop := func(rows []sheet.Row) (cropped []sheet.Row) {
		for _, row := range rows {
			row.Cells = slices.Clone(row.Cells[:min(len(row.Cells), to)])
			clear(row.Cells[:min(len(row.Cells), from)])
			if row.Texts() != nil {
				cropped = append(cropped, row)
			}
		}
		return cropped
	}
	side := &block{titles: b.titles, header: crop(b.header), body: crop(b.body[:b.figures])}
	for at, row := range side.body {
		if slices.ContainsFunc(row.Cells, isFigure) {
			side.figures = at + 1
		}
	}
	return side
}
