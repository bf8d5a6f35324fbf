package kpi

import (
	"maps"
	"slices"
)

// Overlaid returns an evaluator that has the facts on top of its own. An entity's plan
// replaces its plan of the same name as a whole, and actuals replace those of the same item. Nothing is stored.
func (e *Evaluator) Overlaid(top *Facts) *Evaluator {
	books := map[string]*Book{}
	if e.facts != nil {
		maps.Copy(books, e.facts.books)
	}
	for _, entity := range top.Entities() {
		books[entity] = books[entity].under(top.books[entity])
	}
	overlaid := e.fresh()
	overlaid.facts = &Facts{books: books}
	return overlaid
}

func (b *Book) under(top *Book) *Book {
	if b == nil {
		return top
	}
	joined := &Book{entity: b.entity, series: maps.Clone(b.series), sheets: slices.Concat(b.sheets, top.sheets), shelf: b.shelf}
	plans := top.Scenarios()
	maps.DeleteFunc(joined.series, func(key seriesKey, _ *series) bool {
		return key.scenario != Actual && slices.Contains(plans, key.scenario)
	})
	for key, s := range top.series {
		slots := slices.Clone(s.layout)
		for i := range slots {
			slots[i].place += uint32(len(b.sheets)) << columnBits
		}
		joined.series[key] = &series{slots, s.values, s.firstRow}
	}
	return joined
}
