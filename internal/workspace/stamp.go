package workspace

import (
	"context"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Stamp stands for a scorecard as one reader sees it now, and is a key for caching
// its results. It changes with any definition, and with the figures that the
// scorecard rests on, whichever process has changed them.
type Stamp struct {
	scorecard            string
	generation, revision int64
	limited              bool
	limit                string
}

// Stamps returns each scorecard's stamp, for one small query. Take them before loading the facts.
func (v *View) Stamps(ctx context.Context, scorers ...*scorecard.Scorer) ([]Stamp, error) {
	reaches := make([][]string, len(scorers))
	for i, scorer := range scorers {
		reaches[i] = v.model.Reach(scorer.Entities()...)
	}
	revisions, err := v.workspace.facts.Revisions(ctx, slices.Concat(reaches...)...)
	if err != nil {
		return nil, err
	}
	stamps, limit := make([]Stamp, len(scorers)), strings.Join(v.limit, " ")
	for i, scorer := range scorers {
		stamps[i] = Stamp{scorecard: scorer.Key(), generation: v.generation, limited: v.Limited(), limit: limit}
		for _, entity := range reaches[i] {
			stamps[i].revision = max(stamps[i].revision, revisions[entity]) // all books share one sequence
		}
	}
	return stamps, nil
}
