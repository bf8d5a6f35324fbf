package service

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/store"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

// ForecastQuestion says how far to forecast, and by which other rules than the entity's own.
type ForecastQuestion struct {
	// Months is 1 to 36. The default is 12.
	Months int `json:"months,omitempty"`
	// Rules replace the entity's, line by line. An empty one lifts the entity's.
	Rules map[string]kpi.ForecastRule `json:"rules,omitempty"`
}

// Forecast carries an entity's statements on from its final figures, and stores nothing.
func (a *Actor) Forecast(ctx context.Context, entityKey string, question ForecastQuestion) (*forecast.Result, error) {
	q, err := a.Inquire(ctx, Subject{Entity: entityKey})
	if err != nil {
		return nil, err
	}
	return forecast.Make(q.Evaluator, q.Entity, cmp.Or(question.Months, forecast.UsualMonths), question.Rules)
}

// ForecastSummary says what a forecast stands on, and how far it can be trusted.
type ForecastSummary struct {
	Entity   string `json:"entity"`
	Currency string `json:"currency,omitempty"`
	// Estimate is always true.
	Estimate bool `json:"estimate"`
	// Through is the last month of actual figures, and History how many there are in a row.
	Through string `json:"through"`
	History int    `json:"history"`
	First   string `json:"first"`
	Last    string `json:"last"`
	// BalanceSheet is false where only the income statement is forecast.
	BalanceSheet bool `json:"balance_sheet"`
	// CashRunsOut is the first month that ends with less than no cash.
	CashRunsOut string `json:"cash_runs_out,omitempty"`
	// Rules is empty for a group that is the sum of its members' forecasts.
	Rules     []forecast.Applied  `json:"rules"`
	Backtests []forecast.Backtest `json:"backtests"`
	Notes     []string            `json:"notes"`
}

// SummariseForecast back-tests a forecast, and words its notes in the actor's language.
func (a *Actor) SummariseForecast(result *forecast.Result) ForecastSummary {
	s := ForecastSummary{
		Entity: result.Entity.Key, Currency: result.Entity.Currency, Estimate: true,
		Through: result.Past.Last.String(), History: result.Past.Months(), First: result.Ahead.First.String(), Last: result.Ahead.Last.String(),
		BalanceSheet: result.HasCash(), Rules: []forecast.Applied{}, Backtests: result.Backtests(), Notes: []string{},
	}
	if !result.IsSum() {
		s.Rules = result.Applied()
	}
	if month, runsOut := result.CashBelow(0); runsOut {
		s.CashRunsOut = month.String()
	}
	for _, note := range result.Notes {
		s.Notes = append(s.Notes, note.In(a.Language))
	}
	if len(s.Backtests) == 0 {
		s.Notes = append(s.Notes, message.New("forecast.backtest.none", message.Int("Least", forecast.LeastForBacktest), message.Int("Months", s.History)).In(a.Language))
	}
	return s
}

// ForecastPeriods names the periods to read off a forecast: those chosen, or else all of the grain that end within it.
func ForecastPeriods(result *forecast.Result, choice PeriodChoice) (PeriodChoice, error) {
	if len(choice.Names) > 0 {
		return choice, nil
	}
	calendar := result.Entity.Calendar()
	periods, err := PeriodChoice{Grain: cmp.Or(choice.Grain, kpi.Monthly)}.Choose(calendar, result.Ahead)
	periods = slices.DeleteFunc(periods, func(p kpi.Period) bool { return p.Last > result.Ahead.Last })
	if err == nil && len(periods) == 0 {
		err = malformed(message.New("forecast.error.no_periods"))
	}
	return PeriodChoice{Names: each(periods, calendar.Name)}, err
}

// WithForecasts returns the actor as a reader of figures in which the forecasts are the scenario "forecast".
func (a *Actor) WithForecasts(ctx context.Context, results ...*forecast.Result) (*Actor, error) {
	var b kpi.Builder
	for _, result := range results {
		result.AddTo(&b, kpi.Forecast, 0)
	}
	facts, err := b.Build()
	if err != nil {
		return nil, err
	}
	ev, err := a.View.Evaluator(ctx, facts.Entities()...)
	if err != nil {
		return nil, err
	}
	reader, overlaid := *a, ev.Final().Overlaid(facts)
	reader.View = workspace.OverFiles(a.View.Config(), a.View.Model(), nil, func() *kpi.Evaluator {
		return overlaid.Restrict(func(string) bool { return true }) // a new one for each reading, as they may run side by side
	})
	return &reader, nil
}

// ForecastAnswer is a forecast with the values that were asked of it.
type ForecastAnswer struct {
	ForecastSummary
	Values []kpi.Reading `json:"values"`
}

// ReadForecast forecasts the query's entity, and reads the indicators off it.
func (a *Actor) ReadForecast(ctx context.Context, query ValueQuery, question ForecastQuestion) (answer ForecastAnswer, err error) {
	result, err := a.Forecast(ctx, query.Entity, question)
	if err != nil {
		return answer, err
	}
	query.Scenario = kpi.Forecast
	query.Periods, err = ForecastPeriods(result, query.Periods)
	if err != nil {
		return answer, err
	}
	reader, err := a.WithForecasts(ctx, result)
	if err != nil {
		return answer, err
	}
	answer.ForecastSummary = a.SummariseForecast(result)
	answer.Values, err = reader.Values(ctx, query)
	return answer, err
}

// SaveForecast stores a forecast as a scenario, by default "forecast", in an import that can be undone. The fiscal
// year's actual months go with it, so that the year is whole. What the scenario had from that year on is taken back.
func (a *Actor) SaveForecast(ctx context.Context, entityKey, scenario string, question ForecastQuestion) (*workspace.Imported, error) {
	if err := a.Authorize(auth.Editor); err != nil {
		return nil, err
	}
	scenario = cmp.Or(scenario, kpi.Forecast)
	if err := kpi.CheckKey(scenario); err != nil {
		return nil, message.New("problem.about", message.Text("Parameter", "scenario"), message.Cause("Cause", err))
	}
	if scenario == kpi.Actual || scenario == kpi.Budget {
		return nil, message.New("forecast.error.scenario", message.Text("Scenario", scenario))
	}
	result, err := a.Forecast(ctx, entityKey, question)
	if err != nil {
		return nil, err
	}
	since := result.Entity.Calendar().Containing(result.Ahead.First, kpi.Yearly).First
	facts, err := result.Facts(scenario, since)
	if err != nil {
		return nil, err
	}
	batch := store.Batch{Name: a.Language.T("forecast.page.import", "Month", a.Language.Period(result.Past.Last.String())), Author: a.Principal.Name}
	for _, f := range result.Replaced(scenario, since) {
		batch.TakeBack = append(batch.TakeBack, store.Key{Entity: f.Entity, Scenario: f.Scenario, Item: f.Item, Period: f.Period})
	}
	imported, err := a.View.ImportPlan(ctx, workspace.Upload{Batch: batch, Language: a.Language}, facts)
	if err == nil {
		a.audit(ctx, "import.create", fmt.Sprintf("%d: %s, %d facts changed", imported.ID, imported.Name, imported.Changed))
	}
	return imported, err
}

// KeepForecastRules makes the changed rules the entity's own, unless its version has moved on.
func (a *Actor) KeepForecastRules(ctx context.Context, entityKey string, changed forecast.Rules, version int) error {
	entity, err := a.entity(auth.Editor, entityKey)
	if err != nil {
		return err
	}
	written, err := a.View.WrittenEntity(entityKey)
	if err != nil {
		return err
	}
	next := *written
	next.Forecast, err = forecast.Merge(a.View.Model(), entity, changed)
	if err == nil {
		_, err = a.SaveDefinitions(ctx, Store, workspace.PutEntity(next, version))
	}
	return err
}
