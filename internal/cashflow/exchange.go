package cashflow

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
)

const exchangeStep = "exchange"

// exchangeApart takes out of a group's steps what exchange rates did to its members' balances, so that a loan
// in euros does not look drawn when the euro rises. Each section gets that as a last step, and keeps its total.
func (b books) exchangeApart(steps []CashStep) []CashStep {
	if !b.ev.Model().Translates(b.at.Entity) {
		return steps
	}
	steady := b
	steady.ev = b.atAverageRates(b.ev, b.at.Entity)
	moved, _ := steady.steps(steady.value("change_in_cash").Number)
	for i, step := range moved { // flows are translated month by month, and stay so
		own := slices.IndexFunc(steps, func(s CashStep) bool { return s.Key == step.Key })
		if own >= 0 && slices.Contains([]string{"profit", "depreciation", "dividends"}, step.Key) {
			moved[i] = steps[own]
		}
	}
	booked, paid := CashFlow{Steps: steps}, CashFlow{Steps: moved}
	var apart []CashStep
	for _, section := range []Section{Operating, Investing, Financing} {
		apart = append(apart, paid.StepsOf(section)...)
		if effect := sum(booked.StepsOf(section)) - sum(paid.StepsOf(section)); math.Abs(effect) >= negligible {
			apart = append(apart, CashStep{Key: exchangeStep, Name: b.language.T("cash.step.exchange"), Section: section, Amount: effect, KPI: section.Key()})
		}
	}
	return append(apart, booked.StepsOf(Unassigned)...)
}

// atAverageRates translates all figures of each member that the reader sees at the period's average rate.
func (b books) atAverageRates(ev *kpi.Evaluator, group string) *kpi.Evaluator {
	for _, child := range ev.Model().Children(group) {
		at := kpi.Point{Entity: child.Key, Scenario: b.at.Scenario, Period: b.at.Period}
		if rate, err := b.ev.Value(at, kpi.FXAverage); err == nil && rate.OK() && ev.Model().TranslatesInto(child.Key) != "" {
			assume := func(key string, p kpi.Period) {
				at.Period = p
				if assumed, err := ev.Assume(at, key, rate.Number); err == nil {
					ev = assumed
				}
			}
			assume(kpi.FXAverage, b.at.Period)
			assume(kpi.FXClosing, kpi.PeriodEnding(b.at.Period.First-1, 1))
			assume(kpi.FXClosing, kpi.PeriodEnding(b.at.Period.Last, 1))
		}
		ev = b.atAverageRates(ev, child.Key)
	}
	return ev
}

func sum(steps []CashStep) (total float64) {
	for _, step := range steps {
		total += step.Amount
	}
	return total
}
