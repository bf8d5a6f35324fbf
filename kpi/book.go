package kpi

import (
	"cmp"
	"iter"
	"maps"
	"slices"
)

// Facts is an immutable set of books, one an entity. A nil *Facts is empty.
type Facts struct {
	books map[string]*Book
}

// FactsOf joins books of different entities. It skips nil ones.
func FactsOf(books ...*Book) *Facts {
	facts := &Facts{books: make(map[string]*Book, len(books))}
	for _, book := range books {
		if book != nil {
			facts.books[book.entity] = book
		}
	}
	return facts
}

// Book returns the entity's facts, or nil, which is a usable empty book.
func (f *Facts) Book(entity string) *Book {
	if f == nil {
		return nil
	}
	return f.books[entity]
}

// Entities returns the keys of the entities that have facts, sorted.
func (f *Facts) Entities() []string {
	if f == nil {
		return nil
	}
	return slices.Sorted(maps.Keys(f.books))
}

// Len counts the facts.
func (f *Facts) Len() (n int) {
	for _, entity := range f.Entities() {
		n += f.books[entity].Len()
	}
	return n
}

// All yields the facts by entity, scenario, item and period.
func (f *Facts) All() iter.Seq[Fact] {
	return func(yield func(Fact) bool) {
		for _, entity := range f.Entities() {
			for fact := range f.books[entity].All() {
				if !yield(fact) {
					return
				}
			}
		}
	}
}

// Book holds one entity's current facts. It is immutable and safe to share.
// A nil *Book is empty.
type Book struct {
	entity string
	series map[seriesKey]*series
	sheets []sheet
	shelf  *shelf // nil if it has no lines
}

type seriesKey struct{ scenario, item string }

// sheet is the part of an origin that many facts share.
type sheet struct {
	importID   int64
	file, part string
	// A sheet with facts of both sorts is listed twice, which costs a fact no room.
	provisional bool
}

// columnBits holds Excel's 16,384 columns, and leaves 131,072 sheets a book.
const columnBits = 15

func (b *Book) fact(key seriesKey, s *series, i int) Fact {
	e := s.layout[i]
	from := b.sheets[e.place>>columnBits]
	return Fact{
		Entity: b.entity, Scenario: key.scenario, Item: key.item, Period: e.period, Value: s.values[i],
		Origin: Origin{
			Import: from.importID, File: from.file, Part: from.part,
			Row: int(s.firstRow + e.row), Column: int(e.place & (1<<columnBits - 1)),
		},
		Provisional: from.provisional,
	}
}

func (b *Book) seriesOf(scenario, item string) *series {
	if b == nil {
		return nil
	}
	return b.series[seriesKey{scenario, item}]
}

func (b *Book) keys() []seriesKey {
	if b == nil {
		return nil
	}
	return slices.SortedFunc(maps.Keys(b.series), compareKeys)
}

func compareKeys(x, y seriesKey) int {
	return cmp.Or(cmp.Compare(x.scenario, y.scenario), cmp.Compare(x.item, y.item))
}

// Len counts the facts.
func (b *Book) Len() (n int) {
	if b == nil {
		return 0
	}
	for _, s := range b.series {
		n += len(s.values)
	}
	return n
}

// All yields the facts by scenario, item and period.
func (b *Book) All() iter.Seq[Fact] {
	return func(yield func(Fact) bool) {
		for _, key := range b.keys() {
			s := b.series[key]
			for i := range s.values {
				if !yield(b.fact(key, s, i)) {
					return
				}
			}
		}
	}
}

// Series yields one item's facts by last month, the shorter period first.
func (b *Book) Series(scenario, item string) iter.Seq[Fact] {
	return func(yield func(Fact) bool) {
		s := b.seriesOf(scenario, item)
		for i := 0; s != nil && i < len(s.values); i++ {
			if !yield(b.fact(seriesKey{scenario, item}, s, i)) {
				return
			}
		}
	}
}

// Numbers is [Book.Series] with only each fact's period and value, which is several times quicker.
func (b *Book) Numbers(scenario, item string) iter.Seq2[Period, float64] {
	s := b.seriesOf(scenario, item)
	return func(yield func(Period, float64) bool) {
		for i := 0; s != nil && i < len(s.values); i++ {
			if !yield(s.layout[i].period, s.values[i]) {
				return
			}
		}
	}
}

// Fact returns the fact stated for exactly that period.
func (b *Book) Fact(scenario, item string, p Period) (Fact, bool) {
	if s := b.seriesOf(scenario, item); s != nil {
		if i := s.exact(p); i >= 0 {
			return b.fact(seriesKey{scenario, item}, s, i), true
		}
	}
	return Fact{}, false
}

// Scenarios returns the scenarios that have facts, sorted.
func (b *Book) Scenarios() []string {
	var scenarios []string
	for _, key := range b.keys() {
		scenarios = append(scenarios, key.scenario)
	}
	return slices.Compact(scenarios)
}

// Items returns the items that have facts in the scenario, sorted.
func (b *Book) Items(scenario string) []string {
	var items []string
	for _, key := range b.keys() {
		if key.scenario == scenario {
			items = append(items, key.item)
		}
	}
	return items
}
