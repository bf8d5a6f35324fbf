package project

import (
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Result is one of an appraisal's answers, in words.
type Result struct{ Name, Value, Note string }

// Results words the NPV, the IRR and the two paybacks. The note is that of the NPV.
func (a Appraisal) Results(l locale.Language, currency, note string) []Result {
	irr := Result{Name: l.T("project.irr")}
	var rates []string
	for _, rate := range a.IRRs {
		rates = append(rates, RateIn(l, rate))
	}
	switch len(rates) {
	case 0:
		irr.Value, irr.Note = l.T("project.no_irr"), l.T("project.no_irr_note")
	case 1:
		irr.Value = rates[0]
	default:
		irr.Value, irr.Note = l.T("project.several_irrs"), l.T("project.several_irrs_note", "Rates", strings.Join(rates, "; "))
	}
	years := func(id string, v kpi.Value) Result {
		if !v.OK() {
			return Result{Name: l.T(id), Value: l.T("project.never")}
		}
		return Result{Name: l.T(id), Value: l.T("project.in_years", "Years", l.Number(v.Number, 1))}
	}
	return []Result{
		{l.T("project.npv"), l.Format(string(kpi.Money), currency).Value(a.NPV), note},
		irr, years("project.payback", a.Payback), years("project.discounted_payback", a.DiscountedPayback),
	}
}

// RateIn writes a rate to a hundredth of a per cent.
func RateIn(l locale.Language, rate float64) string { return l.Number(100*rate, 2) + " %" }

// Columns names the amounts of [Year.Amounts].
func Columns(l locale.Language) (names []string) {
	for _, id := range []string{"cash_flow", "cumulative", "cumulative_discounted", "capital", "nopat", "capital_charge", "eva", "discounted_eva"} {
		names = append(names, l.T("project.column."+id))
	}
	return names
}

// Amounts lists the year's figures for a table. Year 0 has no EVA.
func (y Year) Amounts() []kpi.Value {
	amounts := []float64{y.CashFlow, y.Cumulative, y.CumulativeDiscounted, y.Capital, y.NOPAT, y.CapitalCharge, y.EVA, y.DiscountedEVA}
	values := make([]kpi.Value, len(amounts))
	if y.Year == 0 {
		amounts = amounts[:3]
	}
	for i, amount := range amounts {
		values[i] = kpi.ValueOf(amount)
	}
	return values
}

// Decimals is how many an amount needs, which is none unless the project is given in thousands or millions.
func (a Appraisal) Decimals() int {
	if -a.Years[0].CashFlow < 10_000 {
		return 2
	}
	return 0
}
