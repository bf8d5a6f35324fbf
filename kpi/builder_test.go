package kpi_test

import (
	"cmp"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Series share their periods and cells for as long as they agree, so the tables
// here are regular but for a few facts that are dropped, swapped or repeated.
func TestEachFactKeepsItsPeriodAndItsCell(t *testing.T) {
	testenv.QuickProperties(t, 500)
	rapid.Check(t, func(t *rapid.T) {
		var stated []kpi.Fact
		for _, entity := range []string{"a", "b"} {
			for month := range kpi.Month(4) {
				for _, item := range []string{"cash", "debt", "sales"} {
					row := 100 - len(stated)
					stated = append(stated, kpi.Fact{
						Entity: entity, Scenario: kpi.Actual, Item: item, Period: kpi.PeriodEnding(24_000+month, 1),
						Value: float64(row), Origin: kpi.Origin{File: entity + ".csv", Row: row, Column: 4},
					})
				}
			}
		}
		for range rapid.IntRange(0, 3).Draw(t, "irregularities") {
			place := rapid.IntRange(0, len(stated)-1)
			switch i, j := place.Draw(t, "i"), place.Draw(t, "j"); rapid.IntRange(0, 3).Draw(t, "kind") {
			case 0:
				stated = slices.Delete(stated, i, i+1)
			case 1:
				stated[i], stated[j] = stated[j], stated[i]
			case 2:
				stated[i].Origin.Part, stated[i].Origin.Column = "other", j
			default:
				stated = slices.Insert(stated, j, stated[i])
			}
		}
		var builder kpi.Builder
		for _, fact := range stated {
			builder.Add(fact)
		}
		facts, err := builder.Build()
		if err != nil {
			t.Fatal(err)
		}
		order := func(a, b kpi.Fact) int {
			return cmp.Or(cmp.Compare(a.Entity, b.Entity), cmp.Compare(a.Item, b.Item), cmp.Compare(a.Period.Last, b.Period.Last))
		}
		slices.SortStableFunc(stated, order)
		want := slices.CompactFunc(stated, func(a, b kpi.Fact) bool { return order(a, b) == 0 })
		if got := slices.Collect(facts.All()); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
