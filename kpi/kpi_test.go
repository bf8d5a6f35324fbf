package kpi_test

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

// world is the catalog with some entities and facts. With no entities it has one, acme.
type world struct {
	*kpi.Evaluator
	t *testing.T
}

// newWorld reads facts written as "entity period item value [scenario]", one a line.
// A period written as FIRST:LAST stands for each month from the first to the last.
func newWorld(t *testing.T, facts string, entities ...kpi.Entity) world {
	t.Helper()
	if entities == nil {
		entities = []kpi.Entity{{Key: "acme"}}
	}
	model, err := catalog.Model(nil, entities)
	check(t, err)
	var builder kpi.Builder
	for row, line := range strings.Split(facts, "\n") {
		fields := append(strings.Fields(line), "")
		if len(fields) == 1 {
			continue
		}
		entity, err := model.Entity(fields[0])
		check(t, err)
		span, err := entity.Calendar().Parse(strings.Replace(fields[1], ":", "..", 1))
		check(t, err)
		value, err := strconv.ParseFloat(fields[3], 64)
		check(t, err)
		periods := []kpi.Period{span}
		if strings.Contains(fields[1], ":") {
			periods = entity.Calendar().Periods(span, kpi.Monthly)
		}
		for _, p := range periods {
			builder.Add(kpi.Fact{Entity: entity.Key, Scenario: fields[4], Item: fields[2], Period: p, Value: value, Origin: kpi.Origin{Row: row}})
		}
	}
	built, err := builder.Build()
	check(t, err)
	return world{model.Evaluator(built), t}
}

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// trace evaluates a formula at a place written as "period" or "entity period".
func (w world) trace(place, source string) *kpi.Node {
	w.t.Helper()
	key, name, named := strings.Cut(place, " ")
	if !named {
		key, name = "acme", place
	}
	entity, err := w.Model().Entity(key)
	check(w.t, err)
	period, err := entity.Calendar().Parse(name)
	check(w.t, err)
	expression, err := w.Model().Compile(source)
	check(w.t, err)
	node, err := w.Trace(kpi.Point{Entity: key, Period: period}, expression)
	check(w.t, err)
	values, err := w.Evaluate(key, "", expression, []kpi.Period{period.Previous(), period})
	check(w.t, err)
	if values[1] != node.Value {
		w.t.Errorf("%s at %s is %v in a column and %v alone", source, place, values[1], node.Value)
	}
	return node
}

func (w world) want(place, source string, want float64) {
	w.t.Helper()
	if got := w.trace(place, source); !near(got.Value, kpi.ValueOf(want)) {
		w.t.Errorf("%s at %s is %v %s, want %v", source, place, got.Value, got.Reason(), want)
	}
}

func (w world) wantGap(place, source string, state kpi.State, reason string) {
	w.t.Helper()
	got := w.trace(place, source)
	if got.Value.State != state || got.Reason().String() != cmp.Or(reason, got.Reason().String()) {
		w.t.Errorf("%s at %s is %v (%s), want %v (%s)", source, place, got.Value, got.Reason(), state, reason)
	}
}

func (w world) wantMissing(place, source string) {
	w.t.Helper()
	w.wantGap(place, source, kpi.Missing, "")
}

func near(a, b kpi.Value) bool {
	return a.State == b.State && math.Abs(a.Number-b.Number) <= 1e-9*max(1, math.Abs(b.Number))
}
