package ingest

import (
	"bytes"
	"hash/crc32"
	"hash/maphash"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

// A figure that is stated twice alike counts once. Two parts with the same rent look just so, and
// where no caption says that they are parts, only their other cells tell them from a repeated row.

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
	others := crc32.ChecksumIEEE(l.key.of(fields, l.Others[0], l.Others[1:]...))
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

// addUpParts makes one figure of those that a table gives for each segment or the like, unless it also gives the whole.
func addUpParts(figures []figure) (added []figure) {
	if !slices.ContainsFunc(figures, func(f figure) bool { return f.part != "" }) {
		return figures
	}
	wholes, places := map[factKey]bool{}, map[factKey]int{}
	for _, f := range figures {
		wholes[f.key()] = wholes[f.key()] || f.part == "" && f.rank == stated && !f.adds
	}
	for _, f := range figures {
		at, seen := places[f.key()]
		switch {
		case f.part != "" && wholes[f.key()]:
		case f.part == "" || f.item.Kind == kpi.Rate || f.item.Unit != kpi.Money && f.item.Unit != kpi.Count && !isFlow(f.item):
			added = append(added, f)
		case seen:
			added[at].value, added[at].rank = number.Round(added[at].value+f.value), max(added[at].rank, f.rank)
		default:
			places[f.key()], added = len(added), append(added, f)
		}
	}
	return added
}

// partIn reports whether a row of a long table is limited to a segment or the like, and
// whether it counts, which a subtotal does not, nor a row that has come before.
func (l *longReader) partIn(fields [][]byte) (isPart, counts bool) {
	cells := make([]string, len(l.Parts))
	for i, column := range l.Parts {
		cells[i] = textOf(fields, column)
	}
	part, isSubtotal := table.PartOf(cells)
	if l.seen == nil {
		l.seed, l.seen = maphash.MakeSeed(), map[uint64]bool{}
	}
	row := maphash.Bytes(l.seed, bytes.Join(fields, []byte{0}))
	counts = !isSubtotal && !l.seen[row]
	l.seen[row] = true
	return part != "", counts
}
