package ingest

import (
	"hash/crc32"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// A figure that is stated twice alike counts once. Two cost centres with the same rent
// look just so, and only their other cells tell them from a repeated row.

// partRow is a row of a long table, with a checksum of its other cells.
type partRow struct {
	period    *longPeriod
	others    uint32
	slot, row int32
}

func (l *longReader) notePart(fields [][]byte, book *longBook, slot int, period *longPeriod) {
	if book.parts == nil {
		l.split = append(l.split, book)
	}
	others := crc32.ChecksumIEEE(l.keyOf(fields, l.Others[0], l.Others[1:]...))
	book.parts = append(book.parts, partRow{period, others, int32(slot), int32(l.row)})
}

func (l *longReader) refuseParts() error {
	type fact struct {
		period *longPeriod
		slot   int32
	}
	for _, book := range l.split {
		firsts := make(map[fact]partRow, len(book.parts))
		for _, part := range book.parts {
			first, seen := firsts[fact{part.period, part.slot}]
			if !seen {
				firsts[fact{part.period, part.slot}] = part
			} else if first.others != part.others {
				l.row = int(part.row)
				return table.SplitIntoParts(l.at(l.Item), book.series[part.slot].label, int(first.row))
			}
		}
	}
	return nil
}

// refuseParts refuses a label that went into an item for one cost centre, comes for another too, and has no row for the whole.
func (r *reading) refuseParts(t *sourceTable) error {
	rivals := map[string][]table.Line{}
	for _, line := range t.Lines {
		if slices.ContainsFunc(line.Values, isAmount) {
			rivals[text.Key(line.Label)] = append(rivals[text.Key(line.Label)], line)
		}
	}
	isWhole := func(line table.Line) bool { return line.Part == "" || table.IsTotal(line.Part) }
	for i, line := range t.Lines {
		if !t.used[i] || isWhole(line) || line.Part == line.Label || r.vocabulary.mapped(line.Label, line.Account, t.pieces[0].owner) != nil {
			continue
		}
		same := rivals[text.Key(line.Label)]
		if other := slices.IndexFunc(same, func(l table.Line) bool { return l.Part != line.Part }); other >= 0 && !slices.ContainsFunc(same, isWhole) {
			return table.SplitIntoParts(same[other].At, line.Label, line.At.Row)
		}
	}
	return nil
}
