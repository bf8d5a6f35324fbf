package workspace

import (
	"context"
	"fmt"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// mostWarnings bounds what one import lists: an entity's page has them all.
const mostWarnings = 20

// checkImport runs the data checks on the periods that the batch speaks of. The
// facts may be stored by now, so a failure here is a warning and not an error.
func (v *View) checkImport(ctx context.Context, batch store.Batch, outcome store.Outcome, firsts map[string]bool, language locale.Language) (warnings []string) {
	entities := v.withGroups(outcome.Entities)
	facts, err := v.loadBeside(ctx, v.model.Reach(entities...), batch.Facts, firsts)
	if err == nil && batch.DryRun {
		facts, err = overlay(facts, batch.Facts)
	}
	if err != nil {
		return []string{fmt.Sprintf("the data checks could not run: %v", err)}
	}
	for _, entity := range entities {
		// Evaluators of their own, so that memory does not grow with the number of entities.
		analyst, imported := analysis.New(v.evaluator(facts), language), v.model.Evaluator(batch.Facts)
		found, _ := analyst.Check(entity) // the reader may see the entity
		for _, warning := range found {
			if warning.Touches(imported.Span(entity, warning.Scenario)) {
				warnings = append(warnings, entity+": "+warning.Text)
			}
		}
	}
	if more := len(warnings) - mostWarnings; more > 0 {
		warnings = append(warnings[:mostWarnings], language.N("checks.more", more))
	}
	return warnings
}

// firstFigures returns the entities of which nothing is stored, in a batch of many. Its
// books are all that they will have, and reading those back would take longer than storing them.
func (v *View) firstFigures(ctx context.Context, batch store.Batch) (map[string]bool, error) {
	firsts, entities := map[string]bool{}, batch.Facts.Entities()
	if len(entities) < 2 {
		return firsts, nil
	}
	revisions, err := v.workspace.facts.Revisions(ctx, entities...)
	for _, entity := range entities {
		firsts[entity] = revisions[entity] == 0
	}
	return firsts, err
}

// loadBeside loads the entities' books, but takes those of the firsts from the new facts.
func (v *View) loadBeside(ctx context.Context, entities []string, added *kpi.Facts, firsts map[string]bool) (*kpi.Facts, error) {
	stored, err := v.workspace.facts.Load(ctx, slices.DeleteFunc(slices.Clone(entities), func(key string) bool { return firsts[key] })...)
	books := make([]*kpi.Book, len(entities))
	for i, entity := range entities {
		books[i] = stored.Book(entity)
		if firsts[entity] {
			books[i] = added.Book(entity)
		}
	}
	return kpi.FactsOf(books...), err
}

// withGroups adds the groups that add the entities up, as far as the reader may see them.
func (v *View) withGroups(entities []string) []string {
	all, listed := slices.Clone(entities), map[string]bool{}
	for _, key := range entities {
		listed[key] = true
	}
	for i := 0; i < len(all); i++ {
		entity, err := v.model.Entity(all[i])
		if err != nil || entity.Parent == "" || listed[entity.Parent] {
			continue
		}
		if parent, err := v.Entity(entity.Parent); err == nil && parent.Consolidate {
			all, listed[parent.Key] = append(all, parent.Key), true
		}
	}
	return all
}

// overlay returns the stored facts as they would be with the new ones.
func overlay(stored, added *kpi.Facts) (*kpi.Facts, error) {
	var builder kpi.Builder
	for fact := range added.All() {
		builder.Add(fact)
	}
	for fact := range stored.All() {
		_, replaced := added.Book(fact.Entity).Fact(fact.Scenario, fact.Item, fact.Period)
		if !replaced {
			builder.Add(fact)
		}
	}
	return builder.Build()
}
