package kpi_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

func TestMistakesInDefinitions(t *testing.T) {
	override := func(key, source string) kpi.Entity {
		return kpi.Entity{Key: "acme", Formulas: map[string]string{key: source}}
	}
	chain := []kpi.Indicator{{Key: "x0", Unit: kpi.Plain, Formula: "1"}}
	for i := range 300 {
		chain = append(chain, kpi.Indicator{Key: fmt.Sprint("x", i+1), Unit: kpi.Plain, Formula: fmt.Sprint("x", i)})
	}
	tests := []struct {
		indicators []kpi.Indicator
		entities   []kpi.Entity
		want       string
	}{
		{nil, []kpi.Entity{override("roa", "ebit / total_asets")}, `entities.acme.formulas.roa: at character 8: unknown indicator "total_asets"; did you mean "total_assets"?`},
		{nil, []kpi.Entity{override("ebt", "ebitda - depreciation")}, "entities.acme.formulas.ebt: the formulas form a cycle: ebt → ebitda → ebit → ebt"},
		{nil, []kpi.Entity{override("cash", "prev(cash)")}, "cash → cash"},
		{nil, []kpi.Entity{override("roa", `of("sector", roa)`)}, `unknown entity "sector"`},
		{nil, []kpi.Entity{override("sales", "total(ebit)")}, "ebit is computed"},
		{nil, []kpi.Entity{{Key: "acme", Consolidate: true}, {Key: "unit", Parent: "acme", Formulas: map[string]string{"sales": `of("acme", sales) / 2`}}}, "sales → sales of acme → sales"},
		{nil, []kpi.Entity{{Key: "acme", Consolidate: true}, {Key: "gmbh", Parent: "acme", Currency: "EUR"}}, "gmbh is in EUR, but its parent acme, which adds it up, has no currency"},
		{nil, []kpi.Entity{{Key: "acme", Consolidate: true, Currency: "CZK"}, {Key: "gmbh", Parent: "acme", Currency: "EUR", Parameters: map[string]kpi.Number{"fx_closing": 0}}}, "fx_closing: an exchange rate must be above 0"},
		{nil, []kpi.Entity{{Key: "acme", Consolidate: true, Currency: "CZK"}, {Key: "gmbh", Parent: "acme", Currency: "EUR", Formulas: map[string]string{"fx_average": `of("acme", sales)`}}}, "the formulas form a cycle"},
		{nil, []kpi.Entity{{Key: "a", Parent: "b"}, {Key: "b", Parent: "a"}}, "in a circle"},
		{nil, []kpi.Entity{{Key: "a"}, {Key: "a"}}, "two entities"},
		{nil, []kpi.Entity{{Key: "a b"}}, "is not a key"},
		{nil, []kpi.Entity{{Key: "a", FiscalYearStart: 13}}, "not a month"},
		{[]kpi.Indicator{{Key: "orders", Unit: kpi.Money}}, nil, "give it a formula, or a kind"},
		{[]kpi.Indicator{{Key: "orders", Kind: kpi.Sum}}, nil, "indicators.orders.unit"},
		{[]kpi.Indicator{{Key: "in", Kind: kpi.Sum, Unit: kpi.Money}}, nil, "a word of the formula language"},
		{chain, nil, "a chain of more than 200"},
	}
	for _, tt := range tests {
		_, err := catalog.Model(tt.indicators, tt.entities)
		if _, typed := errors.AsType[*kpi.DefinitionError](err); !typed || !strings.Contains(err.Error(), tt.want) {
			t.Errorf("got %v, want %s", err, tt.want)
		}
	}
}

func TestReachFollowsGroupsAndOf(t *testing.T) {
	model, err := catalog.Model(nil, []kpi.Entity{
		{Key: "acme", Consolidate: true},
		{Key: "unit", Parent: "acme", Formulas: map[string]string{"roe": `of("sector", roe)`}},
		{Key: "sector", Peer: true},
		{Key: "other"},
	})
	check(t, err)
	if got := model.Reach("acme"); !slices.Equal(got, []string{"acme", "sector", "unit"}) {
		t.Errorf("acme reaches %v", got)
	}
}

func TestFlows(t *testing.T) {
	model := newWorld(t, "").Model()
	for key, want := range map[string]bool{
		"sales": true, "ebitda": true, "eva": true, "eva_pyramid": true, "eva_equity": true, "fcff": true, "new_customers": true, "eps": true,
		"equity": false, "noa": false, "roe": false, "sales_per_employee": false, "employees": false, "capitalised_costs": false,
	} {
		if got := model.IsFlow("acme", key); got != want {
			t.Errorf("%s is a flow: %v, want %v", key, got, want)
		}
	}
}

func TestTwoValuesForOneFactNameBothPlaces(t *testing.T) {
	var builder kpi.Builder
	for row, value := range []float64{5, 5, 6} {
		builder.Add(kpi.Fact{Entity: "acme", Item: "sales", Period: kpi.Calendar{}.Year(2024), Value: value, Origin: kpi.Origin{File: "a.csv", Row: row + 2, Column: 28}})
	}
	_, err := builder.Build()
	if _, typed := errors.AsType[*kpi.ConflictError](err); !typed || !strings.Contains(err.Error(), "AB4") || !strings.Contains(err.Error(), "AB2") {
		t.Errorf("got %v", err)
	}
}

func TestARateWithoutItsPercentSignIsRefused(t *testing.T) {
	_, err := catalog.Model(nil, []kpi.Entity{{Key: "acme", Parameters: map[string]kpi.Number{"tax_rate": 21}}})
	if err == nil || !strings.Contains(err.Error(), "this means 2100%; write the sign, as in 21%") {
		t.Errorf("got %v", err)
	}
}
