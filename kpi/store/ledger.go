package store

import "github.com/bellwether-bsc/bellwether/kpi"

// ledger is all that has been stated of one entity.
type ledger struct {
	entity     string
	entries    []entry // by number
	statements []statement
	slots      map[slotKey]int // a slot is the place of one fact, whatever its value
	keys       []slotKey       // by slot
}

type slotKey struct {
	scenario, item string
	period         kpi.Period
}

func slotKeyOf(f kpi.Fact) slotKey { return slotKey{f.Scenario, f.Item, f.Period} }

// entry is a row of the table of facts.
type entry struct {
	importID           int64
	value              float64
	slot               int
	sheet, row, column int
}

// statement is what one import said of the entity.
type statement struct {
	importID int64
	undone   int64 // the revision that undid it, or 0
	speaker  speaker
	numbers  numbers
	sheets   []sheet
}

// speaker is who makes a statement: one file of one source, or an upload.
type speaker struct{ source, name string }

type sheet struct {
	File string `json:"file"`
	Part string `json:"part,omitempty"`
}

func (s *statement) standsAt(revision int64) bool {
	return s.importID <= revision && (s.undone == 0 || s.undone > revision)
}

// claim is an entry together with the statement that vouches for it. The zero
// claim stands for no figure.
type claim struct {
	number int
	by     *statement
}

func (l *ledger) add(key slotKey, e entry) {
	slot, known := l.slots[key]
	if !known {
		slot = len(l.keys)
		l.slots[key], l.keys = slot, append(l.keys, key)
	}
	e.slot = slot
	l.entries = append(l.entries, e)
}

// replay returns, by slot, the last value that the chosen statements give, and the
// one of them that has given it for longest.
func (l *ledger) replay(chosen func(*statement) bool) []claim {
	claims := make([]claim, len(l.keys))
	for i := range l.statements {
		s := &l.statements[i]
		if !chosen(s) {
			continue
		}
		for number := range s.numbers.all() {
			if e := l.entries[number]; !l.gives(claims[e.slot], e.value) {
				claims[e.slot] = claim{number, s}
			}
		}
	}
	return claims
}

func (l *ledger) inForceAt(revision int64) []claim {
	return l.replay(func(s *statement) bool { return s.standsAt(revision) })
}

// lastSaidBy includes what was undone, so that the next pull does not bring it back.
func (l *ledger) lastSaidBy(who speaker) []claim {
	return l.replay(func(s *statement) bool { return s.speaker == who })
}

func (l *ledger) gives(c claim, value float64) bool {
	return c.by != nil && l.entries[c.number].value == value
}

// fact spells a claim out, and returns nil for the zero claim.
func (l *ledger) fact(c claim) *kpi.Fact {
	if c.by == nil {
		return nil
	}
	return new(l.factOf(c))
}

func (l *ledger) factOf(c claim) kpi.Fact {
	e := l.entries[c.number]
	key := l.keys[e.slot]
	// A statement that only confirmed the figure did not record its cell.
	origin := kpi.Origin{Import: c.by.importID, File: c.by.speaker.name}
	if e.importID == c.by.importID {
		from := c.by.sheets[e.sheet]
		origin.File, origin.Part, origin.Row, origin.Column = from.File, from.Part, e.row, e.column
	}
	return kpi.Fact{Entity: l.entity, Scenario: key.scenario, Item: key.item, Period: key.period, Value: e.value, Origin: origin}
}

func (l *ledger) bookAt(revision int64) (*kpi.Book, error) {
	var builder kpi.Builder
	for _, c := range l.inForceAt(revision) {
		if c.by != nil {
			builder.Add(l.factOf(c))
		}
	}
	facts, err := builder.Build()
	return facts.Book(l.entity), err
}

// compare adds to the outcome what the revision changed.
func (l *ledger) compare(revision int64, outcome *Outcome) {
	before, after := l.inForceAt(revision-1), l.inForceAt(revision)
	for slot, old := range before {
		now := after[slot]
		if old != now && (now.by == nil || !l.gives(old, l.entries[now.number].value)) {
			outcome.change(l.fact(old), l.fact(now))
		}
	}
}
