// Package templates holds ready-made scorecards to start from, in English and Czech.
//
// Their targets are ratios, or comparisons with the year before, so that they suit
// a firm of any size and periods of any length.
package templates

import (
	"cmp"
	"embed"
	"fmt"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/yamldoc"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

//go:embed *.yaml
var files embed.FS

// Template is a scorecard for no entity in particular. The caller may change it.
type Template struct {
	Key         string `json:"key"`
	Name        string `json:"name"`
	Description string `json:"description"`
	// Indicators are those that the measures need beyond the catalog.
	Indicators   []kpi.Indicator         `json:"indicators,omitempty"`
	Perspectives []scorecard.Perspective `json:"perspectives"`
	Rules        []scorecard.Rule        `json:"rules,omitempty"`
	// RollOut becomes the scorecard's first initiatives.
	RollOut []Part `json:"roll_out,omitempty"`
}

// document is a template's file, which is in English.
type document struct {
	Template
	Czech struct {
		kpi.Wording
		// Names are those of the perspectives, objectives, rules, parts and steps, by key.
		Names map[string]string `json:"names"`
	} `json:"cs"`
}

func keys() []string {
	return []string{"financial_health", "balanced_scorecard", "value_management", "efqm", "triple_bottom_line"}
}

// All returns every template in the language ("en" or "cs"), the simplest first.
func All(language string) (all []Template) {
	for _, key := range keys() {
		all = append(all, load(key, language))
	}
	return all
}

// Find returns one template in the language, or a [*kpi.UnknownError].
func Find(key, language string) (Template, error) {
	if !slices.Contains(keys(), key) {
		return Template{}, kpi.NewUnknownError("template", key, slices.Values(keys()))
	}
	return load(key, language), nil
}

// For returns the template's scorecard for an entity, with the template's key, and
// the indicators that must be defined along with it because the model lacks them.
func (t Template) For(model *kpi.Model, entity string, grain kpi.Grain) (scorecard.Scorecard, []kpi.Indicator) {
	lacking := slices.DeleteFunc(slices.Clone(t.Indicators), func(i kpi.Indicator) bool {
		_, err := model.Indicator(i.Key)
		return err == nil
	})
	return scorecard.Scorecard{Key: t.Key, Name: t.Name, Entity: entity, Grain: grain, Perspectives: t.Perspectives, Rules: t.Rules}, lacking
}

func load(key, language string) Template {
	d, err := read(key + ".yaml")
	if err != nil {
		panic(fmt.Errorf("the template %s: %w", key, err)) // the files are embedded, and a test loads them
	}
	if d.Key = key; language == "cs" {
		d.translate()
	}
	return d.Template
}

func read(name string) (d document, err error) {
	data, err := files.ReadFile(name)
	if err != nil {
		return d, err
	}
	parsed, err := yamldoc.Parse(name, data)
	if err != nil {
		return d, err
	}
	err = parsed.Decode(&d, yamldoc.Options{})
	return d, err
}

func (d *document) translate() {
	d.Name, d.Description = d.Czech.Name, d.Czech.Description
	rename := func(name *string, key string) { *name = cmp.Or(d.Czech.Names[key], *name) }
	for p := range d.Perspectives {
		perspective := &d.Perspectives[p]
		rename(&perspective.Name, perspective.Key)
		for o, objective := range perspective.Objectives {
			rename(&perspective.Objectives[o].Name, objective.Key)
		}
	}
	for r, rule := range d.Rules {
		rename(&d.Rules[r].Name, rule.Key)
	}
	for p, part := range d.RollOut {
		rename(&d.RollOut[p].Name, part.Key)
		for s, step := range part.Steps {
			rename(&part.Steps[s].Name, step.Key)
		}
	}
}
