package demo

import (
	"context"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/scorecard/store"
	"github.com/bellwether-bsc/bellwether/scorecard/templates"
)

// addCommentary writes what the manufacturer's managers would say of its bad half year.
func addCommentary(ctx context.Context, db *database.DB, view *workspace.View, last kpi.Month, words phrases) error {
	scorer, err := view.Scorecard("company")
	if err != nil {
		return err
	}
	commentary, month := store.New(db), kpi.PeriodEnding(last, 1)
	for _, note := range []scorecard.Note{
		{Measure: "scrap_rate", Period: month, Author: "Head of quality", Text: "Porous castings since the foundry changed its sand supplier. Two trial batches with the old sand were sound."},
		{Measure: "eva", Period: month, Author: "Finance director", Text: "Nearly all of the shortfall is in valves: scrap raises consumption, and safety stock ties up capital."},
		{Measure: "inventory_days", Period: month.Previous(), Author: "Head of purchasing", Text: "We hold extra castings to cover the rejects."},
	} {
		words.translate(&note.Author, &note.Text)
		if _, err := commentary.AddNote(ctx, scorer.Definition(), note); err != nil {
			return err
		}
	}
	endOf := func(monthsAhead kpi.Month) string {
		return (last + monthsAhead).End(time.UTC).AddDate(0, 0, -1).Format(time.DateOnly)
	}
	startOf := func(monthsAhead kpi.Month) string { return (last + monthsAhead).Start(time.UTC).Format(time.DateOnly) }
	for _, initiative := range append([]scorecard.Initiative{
		{Measure: "scrap_rate", Title: "Return to the previous moulding sand", Owner: "Foundry manager", Start: startOf(0), Due: endOf(2), Cost: new(350_000.0), State: scorecard.InProgress},
		{Measure: "inventory_days", Title: "Run down the safety stock of castings", Owner: "Head of purchasing", Start: startOf(2), Due: endOf(4), Cost: new(60_000.0), State: scorecard.Planned},
		{Objective: "free_cash", Title: "Call on every invoice a week overdue", Owner: "Finance director", Start: startOf(-1), Due: endOf(0), State: scorecard.Done},
	}, rollOut(last, words)...) {
		initiative.Author = author
		words.translate(&initiative.Title, &initiative.Owner)
		if _, err := commentary.AddInitiative(ctx, scorer.Definition(), initiative); err != nil {
			return err
		}
	}
	return nil
}

// rollOut is that of the value management template, begun two months before the running one.
func rollOut(last kpi.Month, words phrases) []scorecard.Initiative {
	language := locale.English
	if words != nil {
		language = locale.Czech
	}
	template, _ := templates.Find("value_management", string(language)) // the key is one of its own
	steps, now := template.Initiatives((last - 1).Start(time.UTC)), (last + 1).Start(time.UTC).Format(time.DateOnly)
	for i := range steps {
		step := &steps[i]
		step.Objective, step.Owner = "build_skills", "Finance director"
		switch {
		case step.Due < now:
			step.State = scorecard.Done
		case step.Start <= now:
			step.State = scorecard.InProgress
		}
	}
	return steps
}
