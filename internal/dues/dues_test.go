package dues_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

func TestThePublishedPriceOfFactoring(t *testing.T) {
	p, err := dues.Factoring{Amount: 200_000, Days: 60, Advance: 0.8, Fee: 0.006, Interest: 0.0395}.Price()
	if got := fmt.Sprintf("%.1f %.2f %.2f", p.Cost, 100*p.Share, 100*p.YearlyRate); err != nil || got != "2238.9 1.12 8.51" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestThePriceOfADiscount(t *testing.T) {
	p, err := dues.Discount{Amount: 1000, Discount: 0.015, Days: 46}.Price()
	if got := fmt.Sprintf("%.0f %.2f", p.Cost, 100*p.YearlyRate); err != nil || got != "15 12.08" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestSenselessTermsAreRefused(t *testing.T) {
	for _, d := range []dues.Discount{{Discount: 1.5, Days: 46}, {Discount: 0.015}, {Discount: math.NaN(), Days: 1}, {Amount: -1, Discount: 0.01, Days: 1}} {
		if _, err := d.Price(); err == nil {
			t.Errorf("%+v has a price", d)
		}
	}
	for _, f := range []dues.Factoring{{Amount: 1, Days: 60, Advance: 80}, {Amount: math.Inf(1), Days: 60, Advance: 1}, {Amount: 1, Days: 60, Advance: 1, Interest: 3.95}} {
		if _, err := f.Price(); err == nil {
			t.Errorf("%+v has a price", f)
		}
	}
}

func TestAGroupJoinsTheListsThatItsReaderSees(t *testing.T) {
	model, err := catalog.Model(nil, []kpi.Entity{{Key: "group", Consolidate: true}, {Key: "a", Parent: "group"}, {Key: "b", Parent: "group"}, {Key: "c", Parent: "group"}})
	if err != nil {
		t.Fatal(err)
	}
	day := time.Date(2025, 3, 31, 0, 0, 0, 0, time.UTC)
	list := dues.List{Side: dues.Receivables, AsOf: day, Items: []dues.Item{
		{Partner: "Birch", Document: "1", Due: day.AddDate(0, 0, -95), Band: dues.Over90, Amount: 60}, {Band: dues.NotDue, Amount: -10},
	}}
	var builder kpi.Builder
	var statements []kpi.Statement
	for _, entity := range []string{"a", "b", "c"} {
		builder.Add(kpi.Fact{Entity: entity, Scenario: kpi.Actual, Item: "trade_receivables", Period: list.Month(), Value: 55})
		if facts, statement := list.Stored(entity, kpi.Origin{}); entity != "c" {
			statements = append(statements, statement)
			for _, fact := range facts {
				builder.Add(fact)
			}
		}
	}
	facts, err := builder.Build()
	if err != nil {
		t.Fatal(err)
	}
	all := model.Evaluator(facts.WithStatements(statements))
	group, _ := model.Entity("group")
	for ev, want := range map[*kpi.Evaluator]string{
		all: "[-20 0 0 0 120] Birch 95 65 [c]",
		all.Restrict(func(key string) bool { return key == "group" || key == "a" }): "[-10 0 0 0 60] Birch 95 missing []",
	} {
		r, err := dues.Age(ev, group, dues.Receivables, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprintf("%v %s %d %v %v", r.Sum.ByBand(), r.Partners[0].Name, r.Partners[0].DaysLate, r.Difference, r.LeftOut); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if r, err := dues.Age(all, group, dues.Receivables, list.Month().Last-1); err != nil || r.AsOf != "" {
		t.Errorf("a month with no list has %+v, %v", r, err)
	}
}
