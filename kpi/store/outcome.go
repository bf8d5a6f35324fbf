package store

import "github.com/bellwether-bsc/bellwether/kpi"

// sampleSize bounds the lists in an Outcome.
const sampleSize = 100

// Outcome says what an import or an undoing did, or would do.
type Outcome struct {
	// ID is the import's. It is 0 for a dry run, an empty batch, and a source that
	// said nothing new. An upload that merely repeats an import has that import's.
	ID int64
	// Revision is the new revision of Entities, and 0 if there are none or this is
	// a dry run. LoadAt(Revision-1) gives their books as they were before.
	Revision int64
	Facts    int      // in the batch
	Changed  int      // facts that are new, different or, after an undoing, gone
	Restated int      // of Changed: those that had a value before
	Entities []string // whose figures changed, sorted
	// Changes is a sample of up to 100, in which restatements come first.
	Changes []Change
	// Disagreed counts a source's figures that are not in force although it still
	// states them, because something else has changed them or they were undone.
	Disagreed     int
	Disagreements []Disagreement // a sample of up to 100

	additions []Change // wait for the room that restatements leave in Changes
}

// Change is one fact before and after.
type Change struct {
	Key
	Old    *float64   // nil if there was no figure
	New    *float64   // nil if there is none now
	Origin kpi.Origin // of New
}

// Disagreement is a figure that a source states in vain.
type Disagreement struct {
	Stated  kpi.Fact
	InForce *kpi.Fact // nil if there is none, the source's import having been undone
}

// change counts a fact that went from one value to another. Either may be nil.
func (o *Outcome) change(old, now *kpi.Fact) {
	o.Changed++
	sample, fact := &o.additions, now
	if old != nil {
		o.Restated++
		sample, fact = &o.Changes, old
	}
	if n := len(o.Entities); n == 0 || o.Entities[n-1] != fact.Entity {
		o.Entities = append(o.Entities, fact.Entity)
	}
	if len(*sample) == sampleSize {
		return
	}
	change := Change{Key: Key{Entity: fact.Entity, Scenario: fact.Scenario, Item: fact.Item, Period: fact.Period}}
	if old != nil {
		change.Old = new(old.Value)
	}
	if now != nil {
		change.New, change.Origin = new(now.Value), now.Origin
	}
	*sample = append(*sample, change)
}

func (o *Outcome) disagree(stated kpi.Fact, inForce *kpi.Fact) {
	o.Disagreed++
	if len(o.Disagreements) < sampleSize {
		o.Disagreements = append(o.Disagreements, Disagreement{Stated: stated, InForce: inForce})
	}
}

func (o *Outcome) finish() Outcome {
	room := min(sampleSize-len(o.Changes), len(o.additions))
	o.Changes, o.additions = append(o.Changes, o.additions[:room]...), nil
	return *o
}
