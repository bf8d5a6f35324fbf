package kpi_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

// drawFacts gives a group and its children patchy figures of mixed grains, with zeros and losses.
func drawFacts(t *rapid.T, model *kpi.Model, calendar kpi.Calendar) *kpi.Facts {
	var builder kpi.Builder
	span := calendar.Year(2023).Union(calendar.Year(2025))
	for _, indicator := range model.Indicators() {
		for _, entity := range []string{"acme", "north", "south"} {
			grain := rapid.SampledFrom([]kpi.Grain{"", "", kpi.Monthly, kpi.Monthly, kpi.Quarterly, kpi.Yearly}).Draw(t, "grain")
			if grain == "" || !indicator.IsInput() {
				continue
			}
			seed := rapid.IntRange(0, 1000).Draw(t, "seed")
			scenario := []string{kpi.Actual, kpi.Actual, kpi.Actual, kpi.Budget}[seed%4]
			for i, p := range calendar.Periods(span, grain)[seed%3:] {
				value := float64((seed+i*i)%23 - 2)
				builder.Add(kpi.Fact{Entity: entity, Scenario: scenario, Item: indicator.Key, Period: p, Value: value})
			}
		}
	}
	facts, err := builder.Build()
	if err != nil {
		t.Fatal(err)
	}
	return facts
}

func TestEveryTraceRecomputesItsValue(t *testing.T) {
	testenv.QuickProperties(t, 12)
	model, err := catalog.Model(nil, []kpi.Entity{
		{Key: "acme", Consolidate: true, FiscalYearStart: 4, Parameters: map[string]kpi.Number{"tax_rate": 0.2}},
		{Key: "north", Parent: "acme"},
		{Key: "south", Parent: "acme"},
	})
	check(t, err)
	calendar := model.Entities()[0].Calendar()
	rapid.Check(t, func(t *rapid.T) {
		ev := model.Evaluator(drawFacts(t, model, calendar))
		scenario := rapid.SampledFrom([]string{kpi.Actual, kpi.Budget}).Draw(t, "scenario")
		last := calendar.Year(2024).First + kpi.Month(rapid.IntRange(0, 23).Draw(t, "month"))
		periods := []kpi.Period{kpi.PeriodEnding(last, 1), kpi.PeriodEnding(last, 12), calendar.YearToDate(last), calendar.Containing(last, kpi.Yearly)}
		seen := map[*kpi.Node]bool{}
		for _, indicator := range model.Indicators() {
			column, _ := ev.Values("acme", scenario, indicator.Key, periods)
			for i, p := range periods {
				node, _ := ev.Node(kpi.Point{Entity: "acme", Scenario: scenario, Period: p}, indicator.Key)
				if node.Value != column[i] {
					t.Fatalf("%s for %s is %v in a column and %v alone", indicator.Key, p, column[i], node.Value)
				}
				if err := verify(node, seen); err != nil {
					t.Fatal(err)
				}
			}
		}
	})
}

func verify(n *kpi.Node, seen map[*kpi.Node]bool) error {
	if seen[n] {
		return nil
	}
	seen[n] = true
	if hasReason := n.Reason().String() != ""; hasReason == n.Value.OK() {
		return fmt.Errorf("%s at %v is %v, with the reason %q", n.Key(), n.Point, n.Value, n.Reason())
	}
	if n.Term == nil {
		return nil
	}
	operands := n.Operands()
	if again := kpi.ValueOf(n.Term.At(func(i int) float64 { return operands[i].Value.Cell() })); !near(again, n.Value) {
		return fmt.Errorf("%s at %v is %v, but its %s give %v", n.Key(), n.Point, n.Value, n.Basis, again)
	}
	for _, operand := range operands {
		if err := verify(operand.Node, seen); err != nil {
			return err
		}
	}
	return nil
}
