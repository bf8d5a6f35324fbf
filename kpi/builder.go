package kpi

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

// Builder collects facts in any order. The zero Builder is ready to use.
type Builder struct {
	drafts map[string]*draft
	last   *draft // files list an entity's facts together, so this saves a lookup
	err    error
}

type draft struct {
	entity    string
	before    *draft
	series    map[seriesKey]*series
	sheets    []sheet
	sheetAt   map[sheet]uint32
	lastSheet uint32
}

// Add takes one fact. An empty scenario means actual. Errors wait for Build.
func (b *Builder) Add(f Fact) {
	b.Series(f.Entity, f.Scenario, f.Item, f.Origin).Add(f.Period, f.Value, f.Origin.Row)
}

// SeriesBuilder adds facts of one item from one column, with no look-up for each.
// It serves until its builder is built.
type SeriesBuilder struct {
	series  *series
	place   uint32
}

// Series returns a quick way to add many facts that differ in period, value and row alone.
func (b *Builder) Series(entity, scenario, item string, from Origin) SeriesBuilder {
	key := seriesKey{cmp.Or(scenario, Actual), item}
	d := b.draft(entity)
	s := d.series[key]
	if s == nil {
		s = new(make(series, 0, d.likelyLength(key)))
		d.series[key] = s
	}
	at := d.sheet(sheet{from.Import, from.File, from.Part})
	if at >= 1<<(32-columnBits) {
		b.fail(fmt.Errorf("%s: the facts of %s come from more than %d sheets", from, entity, at))
	}
	column := uint32(from.Column)
	if column >= 1<<columnBits {
		column = 0 // the row alone is still a true place
	}
	return SeriesBuilder{series: s, place: at<<columnBits | column}
}

// Add takes one fact. Errors wait for Build.
func (s SeriesBuilder) Add(p Period, value float64, row int) {
	*s.series = append(*s.series, entry{period: p, value: value, row: uint32(row), place: s.place})
}

// Has reports whether the item has a fact for exactly that period.
func (s SeriesBuilder) Has(p Period) bool {
	return slices.ContainsFunc(*s.series, func(e entry) bool { return e.period == p })
}

// likelyLength is that of the same series of the entity before. Entities of one
// file tend to be alike, and a slice that never regrows leaves no garbage.
func (d *draft) likelyLength(key seriesKey) int {
	if d.before != nil && d.before.series[key] != nil {
		return len(*d.before.series[key])
	}
	return 0
}

func (b *Builder) fail(err error) {
	if b.err == nil {
		b.err = err
	}
}

func (b *Builder) draft(entity string) *draft {
	if b.last != nil && b.last.entity == entity {
		return b.last
	}
	before := b.last
	if b.last = b.drafts[entity]; b.last == nil {
		if b.drafts == nil {
			b.drafts = map[string]*draft{}
		}
		b.last = &draft{entity: entity, before: before, series: map[seriesKey]*series{}, sheetAt: map[sheet]uint32{}}
		b.drafts[entity] = b.last
	}
	return b.last
}

func (d *draft) sheet(s sheet) uint32 {
	if len(d.sheets) > 0 && d.sheets[d.lastSheet] == s {
		return d.lastSheet
	}
	at, known := d.sheetAt[s]
	if !known {
		at = uint32(len(d.sheets))
		d.sheets, d.sheetAt[s] = append(d.sheets, s), at
	}
	d.lastSheet = at
	return at
}

// Build returns the facts and empties the builder. A fact stated twice alike is
// kept once; stated twice differently, it is a [*ConflictError].
func (b *Builder) Build() (*Facts, error) {
	drafts, err := b.drafts, b.err
	*b = Builder{}
	if err != nil {
		return nil, err
	}
	facts := &Facts{books: make(map[string]*Book, len(drafts))}
	for entity, d := range drafts {
		book := &Book{entity: entity, series: make(map[seriesKey]series, len(d.series)), sheets: d.sheets}
		for key, s := range d.series {
			if len(*s) > 0 {
				book.series[key] = *s
			}
		}
		if len(book.series) > 0 {
			facts.books[entity] = book
		}
	}
	for _, entity := range facts.Entities() {
		if err := facts.books[entity].seal(); err != nil {
			return nil, err
		}
	}
	return facts, nil
}

// seal sorts each series, drops repeats, and refuses what is no finite number.
func (b *Book) seal() error {
	for _, key := range b.keys() {
		s := b.series[key]
		inOrder := true
		for i := range s {
			if math.IsNaN(s[i].value) || math.IsInf(s[i].value, 0) {
				return fmt.Errorf("%s: the value of %s is not a finite number", b.fact(key, s[i]).Origin, key.item)
			}
			inOrder = inOrder && (i == 0 || s[i-1].period.Last < s[i].period.Last)
		}
		if inOrder {
			continue
		}
		slices.SortStableFunc(s, byEnd)
		kept := s[:1]
		for _, e := range s[1:] {
			switch last := kept[len(kept)-1]; {
			case last.period != e.period:
				kept = append(kept, e)
			case last.value != e.value:
				return &ConflictError{First: b.fact(key, last), Second: b.fact(key, e)}
			}
		}
		b.series[key] = kept
	}
	return nil
}
