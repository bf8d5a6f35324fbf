package service

import (
	"context"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/project"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// Appraised is a project's appraisal, with where its rate came from.
type Appraised struct {
	project.Appraisal
	Entity   string `json:"entity,omitempty"`
	Currency string `json:"currency,omitempty"`
	// WACCOf is the period whose cost of capital is the rate. It is empty where a rate was given.
	WACCOf  string      `json:"wacc_of,omitempty"`
	Remarks kpi.Remarks `json:"remarks,omitempty"` // on that cost of capital
}

// Words returns the appraisal's answers, the first of which names the rate.
func (a Appraised) Words(l locale.Language) []project.Result {
	rate := project.RateIn(l, a.Rate)
	note := l.T("project.at_rate", "Rate", rate)
	if a.WACCOf != "" {
		note = l.Remarked(l.T("project.at_wacc", "Rate", rate, "Period", l.Period(a.WACCOf)), a.Remarks)
	}
	return a.Results(l, a.Currency, note)
}

// Appraise appraises a project of an entity. With no rate of its own it takes the entity's
// cost of capital: in the subject's period, or else the latest. Nothing is stored.
func (a *Actor) Appraise(ctx context.Context, subject Subject, p project.Project) (Appraised, error) {
	q, err := a.Inquire(ctx, subject)
	if err != nil {
		return Appraised{}, err
	}
	if err := p.Check(); err != nil {
		return Appraised{}, err
	}
	found := Appraised{Entity: q.Entity.Key, Currency: q.Entity.Currency}
	if p.Rate != nil {
		found.Appraisal = p.At(float64(*p.Rate))
		return found, nil
	}
	if q.At.Period.IsZero() {
		q.At.Period = q.latestWACC(a.localTime(time.Now()))
	}
	wacc, err := q.Evaluator.Node(q.At, "wacc")
	if err != nil {
		return Appraised{}, err
	}
	var problems kpi.Problems
	switch {
	case !wacc.Value.OK():
		problems.Add(kpi.Path{"rate"}, message.New("project.error.no_rate", message.Text("Reason", analysis.ReasonText(wacc.Reason(), a.Language))))
	case !project.IsRate(wacc.Value.Number):
		problems.Add(kpi.Path{"rate"}, message.New("project.error.odd_wacc", message.Text("Rate", project.RateIn(a.Language, wacc.Value.Number))))
	default:
		found.Appraisal, found.WACCOf, found.Remarks = p.At(wacc.Value.Number), q.Entity.Calendar().Name(q.At.Period), wacc.Remarks()
	}
	return found, problems.Err()
}

// latestWACC returns the latest year, or year to date, that has a cost of capital. Failing that, it is the latest of all.
func (q Inquiry) latestWACC(now time.Time) kpi.Period {
	const lookBack = 24
	last := kpi.MonthOf(now.Year(), now.Month())
	if reach := Reach(q.Evaluator, q.At.Entity, q.At.Scenario, now); !reach.IsZero() {
		last = reach.Last
	}
	periods := make([]kpi.Period, lookBack)
	for i := range periods {
		periods[i] = q.Entity.Calendar().YearToDate(last - kpi.Month(i))
	}
	values, _ := q.Evaluator.Values(q.At.Entity, q.At.Scenario, "wacc", periods) // the caller meets the same error
	return periods[max(0, slices.IndexFunc(values, kpi.Value.OK))]
}
