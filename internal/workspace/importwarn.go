package workspace

import (
	"context"
	"math"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

// mostOfAKind bounds the figures that one kind of warning names.
const mostOfAKind = 5

// about are the arguments that name a figure.
func (v *View) about(entity, item string, p kpi.Period, more ...message.Arg) []message.Arg {
	return append(more, message.Text("Item", item), message.Text("Entity", entity), message.Period("Period", v.calendar(entity).Name(p)))
}

// notInForce warns of figures that were stated in vain.
func (v *View) notInForce(outcome store.Outcome) (warnings []*message.Message) {
	for _, d := range outcome.Disagreements[:min(len(outcome.Disagreements), mostOfAKind)] {
		instead := message.New("figures.disagreed.undone")
		if d.InForce != nil {
			instead = message.New("figures.disagreed.other", message.Number("Value", d.InForce.Value), message.Place("Place", d.InForce.Origin.String()))
		} else if d.TakenBack {
			instead = message.New("figures.disagreed.taken_back")
		}
		warnings = append(warnings, message.New("figures.disagreed.figure", v.about(d.Stated.Entity, d.Stated.Item, d.Stated.Period,
			message.Place("Place", d.Stated.Origin.String()), message.Number("Value", d.Stated.Value), message.Within("Instead", instead))...))
	}
	if outcome.Disagreed > mostOfAKind {
		warnings = append(warnings, message.New("figures.disagreed.more", message.Count(outcome.Disagreed-mostOfAKind)))
	}
	if outcome.Outranked > 0 {
		warnings = append(warnings, message.New("figures.outranked", message.Count(outcome.Outranked)))
	}
	return warnings
}

// vanished names the figures that were taken back because their source no longer states them.
func (v *View) vanished(batch store.Batch, outcome store.Outcome) (warnings []*message.Message) {
	if batch.Source == "" {
		return nil
	}
	for _, change := range outcome.Changes {
		if change.New == nil && len(warnings) < mostOfAKind {
			warnings = append(warnings, message.New("figures.vanished", v.about(change.Entity, change.Item, change.Period, message.Number("Value", *change.Old))...))
		}
	}
	if more := outcome.TakenBack - len(warnings); more > 0 {
		warnings = append(warnings, message.New("figures.vanished_more", message.Count(more)))
	}
	return warnings
}

// outdated warns where a file has replaced a figure from one that reaches further, since
// a later statement restates the year before.
func (v *View) outdated(ctx context.Context, batch store.Batch, outcome store.Outcome) (warnings []*message.Message) {
	if outcome.Restated == outcome.TakenBack {
		return nil
	}
	revision := outcome.Revision - 1
	if batch.DryRun {
		revision = math.MaxInt64
	}
	stated := v.model.Evaluator(batch.Facts)
	for _, entity := range outcome.Entities {
		reach := stated.Span(entity, kpi.Actual).Last
		before, now := v.booksReachingPast(ctx, entity, reach, revision)
		if before == nil || stated.Book(entity) == nil {
			continue
		}
		reaches := map[kpi.Origin]kpi.Month{}
		for fact := range stated.Book(entity).All() {
			old, replaced := v.replacedBy(fact, before, now, batch.DryRun)
			if !replaced {
				continue
			}
			file := kpi.Origin{Import: old.Origin.Import, File: old.Origin.File}
			if _, known := reaches[file]; !known {
				reaches[file] = v.reachOf(before, file)
			}
			if reaches[file] <= reach {
				continue
			}
			warnings = append(warnings, message.New("figures.outdated", v.about(entity, fact.Item, fact.Period,
				message.Place("Place", fact.Origin.String()), message.Number("New", fact.Value),
				message.Number("Old", old.Value), message.Text("File", old.Origin.File))...))
			if len(warnings) == mostOfAKind {
				return warnings
			}
		}
	}
	return warnings
}

// replacedBy returns the actual figure whose place a stated one has taken, or in a dry run would take.
func (v *View) replacedBy(fact kpi.Fact, before, now *kpi.Book, dryRun bool) (kpi.Fact, bool) {
	old, found := before.Fact(fact.Scenario, fact.Item, fact.Period)
	if !found || old.Value == fact.Value || fact.Scenario != kpi.Actual || !v.isFigure(fact.Item) {
		return old, false
	}
	if dryRun {
		return old, old.Provisional || !fact.Provisional
	}
	inForce, found := now.Fact(fact.Scenario, fact.Item, fact.Period)
	return old, found && inForce.Value == fact.Value
}

// booksReachingPast returns the book as it was at a revision and as it is, or nil if nothing follows the month,
// which spares the usual import that reading. The facts are stored by now, so a failure costs only a warning.
func (v *View) booksReachingPast(ctx context.Context, entity string, month kpi.Month, revision int64) (before, now *kpi.Book) {
	facts, err := v.workspace.facts.Load(ctx, entity)
	if err != nil || v.model.Evaluator(facts).Span(entity, kpi.Actual).Last <= month {
		return nil, nil
	}
	earlier, _ := v.workspace.facts.LoadAt(ctx, revision, entity)
	return earlier.Book(entity), facts.Book(entity)
}

// reachOf returns the last month of the final figures that came with the same file.
func (v *View) reachOf(book *kpi.Book, from kpi.Origin) (last kpi.Month) {
	for fact := range book.All() {
		sameFile := fact.Origin.Import == from.Import && fact.Origin.File == from.File
		if sameFile && fact.Period.Last > last && fact.Scenario == kpi.Actual && !fact.Provisional && v.isFigure(fact.Item) {
			last = fact.Period.Last
		}
	}
	return last
}

// isFigure tells what a firm reports from a rate, which is set beforehand or by a bank.
func (v *View) isFigure(item string) bool {
	return v.kindOf(item) != kpi.Rate && item != kpi.FXAverage && item != kpi.FXClosing
}

func (v *View) kindOf(item string) kpi.Kind {
	if indicator, err := v.model.Indicator(item); err == nil {
		return indicator.Kind
	}
	return ""
}
