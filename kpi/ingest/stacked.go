package ingest

import (
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// refuseStacked refuses two statements under one header, as nothing says which of them is the firm's.
func (r *interpreter) refuseStacked(t *sourceTable) error {
	repeat, stacked := t.statement.Stacked()
	if !stacked {
		return nil
	}
	for _, p := range t.pieces {
		first, hasFirst := r.amountAt(t, repeat.First, p.index)
		again, hasAgain := r.amountAt(t, repeat.Again, p.index)
		if !hasFirst || !hasAgain || first == again {
			continue
		}
		line := t.Lines[repeat.Again]
		return fault.RefuseAt(t.At(line.Value(p.index)), message.New("read.conflict",
			message.Quoted("Item", line.Label), message.Text("Entity", p.owner.Key), message.Text("Period", p.Text), message.Number("Value", again),
			message.Number("Other", first), message.Place("OtherPlace", place(t.At(t.Lines[repeat.First].Value(p.index))))))
	}
	return nil
}
