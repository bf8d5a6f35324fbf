package workspace

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/kpi"
	notestore "github.com/bellwether-bsc/bellwether/scorecard/store"
	"github.com/bellwether-bsc/bellwether/scorecard/templates"
)

// Instance says what scorecard to make of a template.
type Instance struct {
	Entity string `json:"entity"`
	// Grain is by default the shortest for which the entity has figures.
	Grain kpi.Grain `json:"grain,omitempty"`
	// Key and Name are by default the template's, told apart from any that is taken.
	Key  string `json:"key,omitempty"`
	Name string `json:"name,omitempty"`
}

// FromTemplate returns the changes that create a scorecard: first the scorecard's
// own, with the initiatives of its roll-out, then one for each indicator that it needs.
func (v *View) FromTemplate(ctx context.Context, template templates.Template, as Instance) ([]Change, error) {
	entity, err := v.Entity(as.Entity)
	if err != nil {
		return nil, err
	}
	if as.Grain == "" {
		as.Grain, err = v.GrainOf(ctx, entity)
		if err != nil {
			return nil, err
		}
	}
	card, indicators := template.For(v.model, entity.Key, as.Grain)
	if v.Taken(Ref{Scorecard, card.Key}) {
		card.Name += " · " + entity.Title()
	}
	card.Key, card.Name = cmp.Or(as.Key, v.FreeKey(Scorecard, card.Key)), cmp.Or(as.Name, card.Name)
	changes := []Change{PutScorecard(card, 0)}
	changes[0].along = func(tx *database.Tx, author string) error {
		rollOut := template.Initiatives(time.Now().In(v.Config().Server.Location))
		for i := range rollOut {
			rollOut[i].Author = author
		}
		return notestore.AddInitiativesIn(tx, &card, rollOut)
	}
	for _, indicator := range indicators {
		changes = append(changes, PutIndicator(indicator, 0))
	}
	return changes, nil
}

// GrainOf returns the shortest grain in which the entity has sales in its last twelve
// months. If there is none it is the year, or the month where there are no figures.
func (v *View) GrainOf(ctx context.Context, entity *kpi.Entity) (kpi.Grain, error) {
	ev, err := v.Evaluator(ctx, entity.Key)
	if err != nil {
		return "", err
	}
	span := ev.Span(entity.Key, kpi.Actual)
	if span.IsZero() {
		return kpi.Monthly, nil
	}
	for _, grain := range []kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.HalfYearly} {
		lastYear := entity.Calendar().Periods(kpi.PeriodEnding(span.Last, 12), grain)
		values, err := ev.Values(entity.Key, kpi.Actual, "sales", lastYear)
		if err != nil || slices.ContainsFunc(values, kpi.Value.OK) {
			return grain, err
		}
	}
	return kpi.Yearly, nil
}
