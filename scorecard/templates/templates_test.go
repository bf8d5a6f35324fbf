package templates_test

import (
	"os"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/scorecard/templates"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func compile(t *testing.T, template templates.Template, grain kpi.Grain) (*kpi.Model, *scorecard.Scorer) {
	t.Helper()
	firm := []kpi.Entity{{Key: "acme", Currency: "CZK"}}
	model, err := catalog.Model(nil, firm)
	check(t, err)
	card, indicators := template.For(model, "acme", grain)
	if len(indicators) != len(template.Indicators) {
		t.Errorf("%s defines an indicator that the catalog has", template.Key)
	}
	model, err = catalog.Model(indicators, firm)
	check(t, err)
	if _, again := template.For(model, "acme", grain); len(again) > 0 {
		t.Errorf("%s would define %s a second time", template.Key, again[0].Key)
	}
	scorers, err := scorecard.Compile(model, []scorecard.Scorecard{card})
	check(t, err)
	return model, scorers[0]
}

func statements(t *testing.T, model *kpi.Model) *kpi.Facts {
	t.Helper()
	var all kpi.Builder
	for _, name := range []string{"rozvaha.csv", "vzz.csv"} {
		file, err := os.Open("../../examples/cases/it-services/statements/" + name)
		check(t, err)
		read, err := ingest.Read(name, file, model, ingest.Options{})
		check(t, err)
		check(t, file.Close())
		for fact := range read.Facts.All() {
			all.Add(fact)
		}
	}
	facts, err := all.Build()
	check(t, err)
	return facts
}

func TestTwoStatementsAreEnoughToStart(t *testing.T) {
	for _, template := range templates.All("en") {
		t.Run(template.Key, func(t *testing.T) {
			compile(t, template, kpi.Monthly)
			model, scorer := compile(t, template, kpi.Yearly)
			ev := model.Evaluator(statements(t, model))
			result, judged := scorer.Score(ev, kpi.Calendar{}.Year(2010)), 0
			for m := range result.Measures() {
				if m.Score.OK() {
					judged++
				}
			}
			if judged < 6 {
				t.Errorf("only %d measures are judged", judged)
			}
			for _, p := range result.Perspectives {
				if !p.Score.OK() && p.Key != "direction" { // which is self-assessment alone
					t.Errorf("%s has no score", p.Key)
				}
			}
			if first := scorer.Score(ev, kpi.Calendar{}.Year(2007)); template.Key == "financial_health" && first.Coverage != 1 {
				t.Errorf("one year's statements cover %v of it, want all", first.Coverage)
			}
		})
	}
}

func TestEverythingIsTranslated(t *testing.T) {
	for _, en := range templates.All("en") {
		cs, err := templates.Find(en.Key, "cs")
		check(t, err)
		differ := func(english, czech string) {
			if czech == "" || czech == english {
				t.Errorf("%s: %q has no Czech", en.Key, english)
			}
		}
		differ(en.Description, cs.Description)
		for i, p := range en.Perspectives {
			differ(p.Name, cs.Perspectives[i].Name)
			for j, o := range p.Objectives {
				differ(o.Name, cs.Perspectives[i].Objectives[j].Name)
			}
		}
		for i, rule := range en.Rules {
			differ(rule.Name, cs.Rules[i].Name)
		}
		for _, indicator := range en.Indicators {
			differ(indicator.Name, indicator.Czech.Name)
		}
	}
}
