package monitor

import (
	"cmp"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// An estimate moves with each new month. So that its alert does not come and go, it
// ends only when the estimate is clear by a margin, for some months more than are watched.
const (
	monthsBeyond = 3
	cashMargin   = 0.1  // of a month's sales
	targetMargin = 0.02 // of the measure's value
)

// lookAhead returns the forecast, and the last month that is watched. There is none where the history is too short.
func lookAhead(ev *kpi.Evaluator, entity *kpi.Entity, watch *config.ForecastWatch) (*forecast.Result, kpi.Month) {
	months := cmp.Or(watch.Months, forecast.UsualMonths)
	result, err := forecast.Make(ev, entity, min(months+monthsBeyond, forecast.MostMonths), nil)
	if err != nil {
		return nil, 0
	}
	return result, result.Past.Last + kpi.Month(months)
}

// datedBy gives a finding the month from which it was forecast: a later one is newer evidence, whichever month it warns of.
func datedBy(f notify.Finding, result *forecast.Result) notify.Finding {
	f.Period, f.PeriodEnd, f.Verdict = result.Past.Last.String(), result.Past.Last.End(time.UTC), notify.Fine
	return f
}

// cashFindings holds an entity's forecast cash against its floor. Being an estimate, it is never more than a warning.
func cashFindings(entity *kpi.Entity, ev *kpi.Evaluator, watch *config.ForecastWatch) []notify.Finding {
	if watch == nil {
		return nil
	}
	floor, watched := watch.CashFloor[entity.Key]
	if !watched {
		return nil
	}
	f := notify.Finding{
		Identity: notify.Identity{Kind: notify.Cash, Entity: entity.Key}, Reveals: ev.Model().Reach(entity.Key), Link: link("", "entities", entity.Key, "forecast"),
	}
	result, until := lookAhead(ev, entity, watch)
	if result == nil || !result.HasCash() {
		f.Words = func(l locale.Language) notify.Wording {
			return notify.Wording{Title: l.T("forecast.alert.cash"), Place: entity.Title()}
		}
		return []notify.Finding{f}
	}
	f = datedBy(f, result)
	month, falls := result.CashBelow(float64(floor))
	if falls && month <= until {
		f.Verdict = notify.Warning
	}
	_, f.Narrow = result.CashBelow(float64(floor) + cashMargin*result.MonthlySales())
	f.Words = inEachLanguage(func(l locale.Language) notify.Wording {
		money := l.Format(string(kpi.Money), entity.Currency).Value
		wording := notify.Wording{Title: l.T("forecast.alert.cash"), Place: entity.Title(), Why: allClear(f, until, l)}
		if falls {
			lowest, least := result.LowestCash()
			wording.Value, wording.Target = money(result.Value("cash", month).Number), l.T("forecast.alert.floor", "Amount", money(float64(floor)))
			wording.Why = l.T("forecast.alert.cash_why", "Month", l.Period(month.String()), "Lowest", l.Period(lowest.String()), "Amount", money(least.Number))
		}
		wording.Why += " " + l.T("forecast.alert.basis", "Month", l.Period(f.Period))
		return wording
	})
	return []notify.Finding{f}
}

func allClear(f notify.Finding, until kpi.Month, l locale.Language) string {
	if f.Narrow {
		return l.T("forecast.alert.narrow")
	}
	return l.T("forecast.alert.clear", "Month", l.Period(until.String()))
}

// future is an entity's forecast, with an evaluator in which it continues the actuals.
type future struct {
	*forecast.Result
	until kpi.Month
	ev    *kpi.Evaluator
}

// forecastFindings holds each measure's forecast against its targets.
func forecastFindings(standing *Standing, ev *kpi.Evaluator, watch *config.ForecastWatch) (findings []notify.Finding) {
	scorer := standing.Scorer
	if watch == nil || !slices.Contains(watch.Targets, scorer.Key()) {
		return nil
	}
	in := inspection{scorer: scorer, ev: ev, place: placeOf(scorer.Definition(), scorer.Entity()), reveals: map[string][]string{}}
	futures := map[string]future{}
	for i := range standing.Latest {
		latest := &standing.Latest[i]
		entity, err := ev.Model().Entity(latest.Entity)
		if latest.Comparison == "" || err != nil {
			continue
		}
		ahead, known := futures[entity.Key]
		if !known {
			ahead.Result, ahead.until = lookAhead(ev, entity, watch)
			if ahead.Result != nil {
				ahead.ev, _ = ahead.Evaluator(kpi.Actual) // with none, nothing is known
			}
			futures[entity.Key] = ahead
		}
		findings = append(findings, in.foretell(latest, ahead))
	}
	return findings
}

// foretell starts no alert for a measure that is missed already, as that has its own.
func (in inspection) foretell(latest *scorecard.MeasureResult, ahead future) notify.Finding {
	unknown := in.measure(notify.Forecast, latest)
	unknown.Verdict = notify.Unknown
	if ahead.ev == nil {
		return unknown
	}
	periods := in.scorer.Entity().Calendar().Periods(ahead.Ahead, in.scorer.Grain())
	results, _ := in.scorer.Measure(ahead.ev, latest.Key, slices.DeleteFunc(periods, func(p kpi.Period) bool { return p.Last > ahead.Ahead.Last })) // it is the scorer's own
	results = slices.DeleteFunc(results, func(r scorecard.MeasureResult) bool { return verdictOf(r.Status) == notify.Unknown })
	if len(results) == 0 {
		return unknown
	}
	first := slices.IndexFunc(results, func(r scorecard.MeasureResult) bool { return r.Status.Missed() })
	shown := &results[max(0, first)]
	f := datedBy(in.measure(notify.Forecast, shown), ahead.Result)
	f.Link = link("", "entities", latest.Entity, "forecast")
	if first >= 0 && shown.Months.Last <= ahead.until && !latest.Status.Missed() {
		f.Verdict = notify.Warning
	}
	f.Narrow = first >= 0 || latest.Status.Missed() || slices.ContainsFunc(results, func(r scorecard.MeasureResult) bool { return in.isClose(&r, ahead.ev) })
	words, missedIn := f.Words, in.scorer.Entity().Calendar().Name(shown.Months)
	f.Words = inEachLanguage(func(l locale.Language) notify.Wording {
		wording := words(l)
		switch {
		case first >= 0:
			wording.Why = l.T("forecast.alert.target_why", "Month", l.Period(missedIn))
		case latest.Status.Missed():
			wording.Value, wording.Target, wording.Why = "", "", l.T("forecast.alert.came_true")
		default:
			wording.Value, wording.Target, wording.Why = "", "", allClear(f, ahead.until, l)
		}
		wording.Why += " " + l.T("forecast.alert.basis", "Month", l.Period(f.Period))
		return wording
	})
	return f
}

// isClose reports whether a slightly different value would miss the target.
func (in inspection) isClose(r *scorecard.MeasureResult, ev *kpi.Evaluator) bool {
	return slices.ContainsFunc([]float64{1 - targetMargin, 1 + targetMargin}, func(factor float64) bool {
		return in.scorer.Suppose(ev, r, r.Months, kpi.ValueOf(factor*r.Value.Number)).Status.Missed()
	})
}
