package kpi

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// The exchange rates are inputs of a child, in units of its parent's currency for one of its own.
// Unlike a parameter, neither holds beyond its own period.
const (
	FXAverage = "fx_average" // for flows
	FXClosing = "fx_closing" // for balances
)

// IsExchangeRate reports whether the indicator is [FXAverage] or [FXClosing].
func (i *Indicator) IsExchangeRate() bool {
	return i.Kind == Average && i.Key == FXAverage || i.Kind == Closing && i.Key == FXClosing
}

// holdsByMonth reports whether the input is a level, of which a period has the mean over its months.
func (i *Indicator) holdsByMonth() bool {
	return i.Kind == Rate || i.Kind == Average && i.Key == FXAverage
}

// inCurrency reports whether the indicator's values are in the entity's currency.
func (i *Indicator) inCurrency() bool { return i.Unit == Money || i.Unit == Price }

// TranslatesInto returns the currency of the group that adds the entity up, or "" unless that is another than its own.
func (m *Model) TranslatesInto(entity string) string {
	if e, known := m.members[entity]; known && e.foreign {
		return m.members[e.Parent].Currency
	}
	return ""
}

// Translates reports whether the entity adds up money in other currencies, at any depth.
func (m *Model) Translates(entity string) bool {
	e, known := m.members[entity]
	return known && e.Consolidate && slices.ContainsFunc(e.children, func(child *member) bool { return child.foreign || m.Translates(child.Key) })
}

// exchangeRates returns the ids of the rates, which a model with a foreign child has.
func (m *Model) exchangeRates() []int { return []int{m.ids[FXAverage], m.ids[FXClosing]} }

// findForeignChildren marks those whose money the group must translate.
func (m *Model) findForeignChildren(group *member, problems *Problems) {
	isRate := func(key string) bool {
		id, known := m.ids[key]
		return known && m.indicators[id].IsExchangeRate()
	}
	for _, child := range group.children {
		if !group.Consolidate || child.Currency == group.Currency {
			continue
		}
		at := Path{"entities", child.Key, "currency"}
		switch {
		case group.Currency == "":
			problems.Add(at, message.New("exchange.group_lacks_currency",
				message.Text("Key", child.Key), message.Text("Currency", child.Currency), message.Text("Group", group.Key)))
		case !isRate(FXAverage) || !isRate(FXClosing):
			problems.Add(at, message.New("exchange.rates_redefined",
				message.Text("Key", child.Key), message.Text("Currency", child.Currency), message.Text("Group", group.Key)))
		default:
			child.foreign = true
		}
		for _, key := range []string{FXAverage, FXClosing} {
			if rate, set := child.Parameters[key]; set && rate <= 0 {
				problems.Add(Path{"entities", child.Key, "parameters", key}, message.New("exchange.not_positive"))
			}
		}
	}
}

// exchangeRate is [series.aggregate] for an exchange rate. A plan's average holds in each of its
// months. A rate of 0, as a form has for the months to come, is no rate.
func (s statedSeries) exchangeRate(p Period, buffer []int) (rate float64, used []int) {
	rate, used = s.aggregate(s.kind, p, buffer)
	if len(used) == 0 && s.isPlannedAverage() && s.covers(p) {
		rate, used = s.meanRate(p, buffer)
	}
	if slices.ContainsFunc(used, func(i int) bool { return s.values[i] <= 0 }) {
		return 0, nil
	}
	return rate, used
}

func (s statedSeries) isPlannedAverage() bool {
	return s.exchange && s.kind == Average && s.key.scenario != Actual
}

// covers reports whether each month of p lies in some fact.
func (l layout) covers(p Period) bool {
	for month := p.First; month <= p.Last; month++ {
		if !l.touches(Period{month, month}) {
			return false
		}
	}
	return true
}
