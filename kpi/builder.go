package kpi

import (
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
	series    map[seriesKey]*series
	sheets    []sheet
	sheetAt   map[sheet]uint32
	lastSheet uint32
}

// Add takes one fact. An empty scenario means actual. Errors wait for Build.
func (b *Builder) Add(f Fact) {
	if math.IsNaN(f.Value) || math.IsInf(f.Value, 0) {
		b.fail(fmt.Errorf("%s: the value of %s is not a finite number", f.Origin, f.Item))
		return
	}
	if f.Scenario == "" {
		f.Scenario = Actual
	}
	d := b.draft(f.Entity)
	s := d.series[seriesKey{f.Scenario, f.Item}]
	if s == nil {
		s = new(series)
		d.series[seriesKey{f.Scenario, f.Item}] = s
	}
	at := d.sheet(sheet{f.Origin.Import, f.Origin.File, f.Origin.Part})
	if at >= 1<<(32-columnBits) {
		b.fail(fmt.Errorf("%s: the facts of %s come from more than %d sheets", f.Origin, f.Entity, at))
		return
	}
	column := uint32(f.Origin.Column)
	if column >= 1<<columnBits {
		column = 0 // the row alone is still a true place
	}
	*s = append(*s, entry{period: f.Period, value: f.Value, row: uint32(f.Origin.Row), place: at<<columnBits | column})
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
	if b.last = b.drafts[entity]; b.last == nil {
		if b.drafts == nil {
			b.drafts = map[string]*draft{}
		}
		b.last = &draft{entity: entity, series: map[seriesKey]*series{}, sheetAt: map[sheet]uint32{}}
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
			book.series[key] = *s
		}
		facts.books[entity] = book
	}
	for _, entity := range facts.Entities() {
		if err := facts.books[entity].seal(); err != nil {
			return nil, err
		}
	}
	return facts, nil
}

// seal sorts each series and drops repeats.
func (b *Book) seal() error {
	for _, key := range b.keys() {
		s := b.series[key]
		if !slices.IsSortedFunc(s, byEnd) {
			slices.SortStableFunc(s, byEnd)
		}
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
