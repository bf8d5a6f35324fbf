package store_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

var benchEntities = flag.Int("entities", 100, "entities of 2,880 facts each in the benchmarks")

// group makes up 10 years of months of 24 items for each entity.
func group(t failer, entities int) *kpi.Facts {
	t.Helper()
	var builder kpi.Builder
	random, row := rand.New(rand.NewPCG(1, 2)), 1
	for e := range entities {
		entity := fmt.Sprintf("e%04d", e)
		for i := range 24 {
			item := fmt.Sprintf("some_item_%02d", i)
			for month := range kpi.Month(120) {
				row++
				builder.Add(kpi.Fact{
					Entity: entity, Item: item, Period: kpi.PeriodEnding(kpi.MonthOf(2015, 1)+month, 1),
					Value: float64(random.IntN(1e9)) / 100, Origin: kpi.Origin{File: "group.csv", Row: row, Column: 4},
				})
			}
		}
	}
	facts, err := builder.Build()
	check(t, err)
	return facts
}

func BenchmarkStore(b *testing.B) {
	facts := group(b, *benchEntities)
	for name, url := range map[string]func(testing.TB) string{"sqlite": testenv.SQLiteURL, "postgres": testenv.PostgresURL} {
		b.Run(name, func(b *testing.B) {
			db := testenv.Open(b, url(b))
			s := fixture{store.New(db, store.Options{}), b, db}
			batch := store.Batch{Name: "group.csv", Facts: facts}
			s.put(batch)
			s.load("e0000")
			run := func(name string, work func(s fixture)) {
				b.Run(name, func(b *testing.B) {
					for b.Loop() {
						work(fixture{s.Store, b, db})
					}
				})
			}
			run("import unchanged", func(s fixture) { same(s.t, s.put(batch).Changed, 0) })
			run("load cached", func(s fixture) { s.load("e0000") })
			run("load cold", func(s fixture) {
				s.Store = store.New(db, store.Options{})
				s.load("e0000")
			})
			value := 0.0
			run("change one fact and load", func(s fixture) {
				value++
				s.upload("one.csv", figures{"e0000/sales": value})
				s.load("e0000")
			})
			b.Run("first import", func(b *testing.B) {
				for b.Loop() {
					b.StopTimer()
					empty := store.New(testenv.Open(b, url(b)), store.Options{})
					b.StartTimer()
					fixture{Store: empty, t: b}.put(batch)
				}
			})
		})
	}
}
