// Package project appraises an investment: its NPV, IRR and payback, and its EVA by year.
package project

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

const (
	mostYears     = 100
	largestAmount = 1e15
)

// Project is an amount paid now, and the cash that it brings at the end of each year.
type Project struct {
	Investment float64 `json:"investment"`
	// Flows are after tax and before interest, from the first year on.
	Flows Flows `json:"flows"`
	// Years is the life, until which the last flow repeats. The default is a year for each flow.
	Years int `json:"years,omitempty"`
	// Residual is recovered at the end, besides the last flow.
	Residual float64 `json:"residual,omitempty"`
	// Rate discounts a year. Where it is nil, the caller must choose one.
	Rate *kpi.Number `json:"rate,omitempty"`
}

// Flows has an amount for each year.
type Flows []float64

// UnmarshalJSON reads null as a gap, which the check refuses, where a plain list would read it as 0.
func (f *Flows) UnmarshalJSON(data []byte) error {
	var values []kpi.Value
	err := json.Unmarshal(data, &values)
	*f = make(Flows, len(values))
	for i, value := range values {
		(*f)[i] = value.Cell()
	}
	return err
}

// Appraisal is what a project is worth at one rate.
type Appraisal struct {
	Rate float64 `json:"rate"`
	NPV  float64 `json:"npv"`
	// IRRs are all the rates at which NPV is 0, and IRR is the one, if there is just one.
	IRR  kpi.Value `json:"irr"`
	IRRs []float64 `json:"irrs"`
	// The paybacks are in years, and have no value if the money is not back by the end.
	Payback           kpi.Value `json:"payback"`
	DiscountedPayback kpi.Value `json:"discounted_payback"`
	// Years start with year 0, which has the investment.
	Years []Year `json:"years"`
}

// Year is one year of a project.
type Year struct {
	Year                 int     `json:"year"`
	CashFlow             float64 `json:"cash_flow"`
	Cumulative           float64 `json:"cumulative"`
	CumulativeDiscounted float64 `json:"cumulative_discounted"`
	Capital              float64 `json:"capital"` // at its start
	NOPAT                float64 `json:"nopat"`
	CapitalCharge        float64 `json:"capital_charge"`
	EVA                  float64 `json:"eva"`
	DiscountedEVA        float64 `json:"discounted_eva"`
}

// IsRate reports whether a project can be discounted at the rate. Above 1, it is a percentage that lacks its sign.
func IsRate(rate float64) bool { return rate >= 0 && rate <= 1 }

// Check returns a [*kpi.DefinitionError] with the name of each field that is wrong.
func (p Project) Check() error {
	var problems kpi.Problems
	amounts := func(field string, values ...float64) {
		if slices.ContainsFunc(values, func(v float64) bool { return math.IsNaN(v) || math.Abs(v) > largestAmount }) {
			problems.Add(kpi.Path{field}, message.New("project.error.amount", message.Number("Most", largestAmount)))
		}
	}
	if p.Investment <= 0 {
		problems.Add(kpi.Path{"investment"}, message.New("project.error.investment"))
	}
	amounts("investment", p.Investment)
	if gap := slices.IndexFunc(p.Flows, formula.IsMissing); gap >= 0 {
		problems.Add(kpi.Path{"flows"}, message.New("project.error.blank_year", message.Int("Year", gap+1)))
	} else {
		amounts("flows", p.Flows...)
	}
	amounts("residual", p.Residual)
	tooLong := message.New("project.error.too_many_years", message.Int("Most", mostYears))
	switch {
	case len(p.Flows) == 0:
		problems.Add(kpi.Path{"flows"}, message.New("project.error.no_flows"))
	case len(p.Flows) > mostYears:
		problems.Add(kpi.Path{"flows"}, tooLong)
	case p.Years > mostYears:
		problems.Add(kpi.Path{"years"}, tooLong)
	case p.Years != 0 && p.Years < len(p.Flows):
		problems.Add(kpi.Path{"years"}, message.New("project.error.too_few_years", message.Int("Flows", len(p.Flows)), message.Int("Years", p.Years)))
	}
	if p.Rate != nil && !IsRate(float64(*p.Rate)) {
		problems.Add(kpi.Path{"rate"}, message.New("project.error.rate"))
	}
	return problems.Err()
}

// At appraises a project that has passed its check.
//
// The investment is written off evenly, down to the residual. Any residual above the
// investment, or below 0, is a gain or a loss of the last year.
func (p Project) At(rate float64) Appraisal {
	life := max(p.Years, len(p.Flows))
	kept := min(max(p.Residual, 0), p.Investment)
	writeOff := (p.Investment - kept) / float64(life)
	a := Appraisal{Rate: rate, Years: []Year{{CashFlow: -p.Investment, Cumulative: -p.Investment, CumulativeDiscounted: -p.Investment}}}
	flows := []float64{-p.Investment}
	var plain, discounted payback
	for n := 1; n <= life; n++ {
		before, discount := a.Years[n-1], math.Pow(1+rate, -float64(n))
		earned := p.Flows[min(n, len(p.Flows))-1]
		y := Year{Year: n, CashFlow: earned, Capital: p.Investment - writeOff*float64(n-1), NOPAT: earned - writeOff}
		if n == life {
			y.CashFlow = formula.Plus(earned, p.Residual)
			y.NOPAT += p.Residual - kept
		}
		y.CapitalCharge = rate * y.Capital
		y.EVA = formula.Plus(y.NOPAT, -y.CapitalCharge)
		y.DiscountedEVA = y.EVA * discount
		y.Cumulative = p.settled(before.Cumulative + y.CashFlow)
		y.CumulativeDiscounted = p.settled(before.CumulativeDiscounted + y.CashFlow*discount)
		plain.follow(n, before.Cumulative, y.Cumulative, earned)
		discounted.follow(n, before.CumulativeDiscounted, y.CumulativeDiscounted, earned*discount)
		a.Years, flows = append(a.Years, y), append(flows, y.CashFlow)
	}
	a.NPV, a.Payback, a.DiscountedPayback = a.Years[life].CumulativeDiscounted, plain.years, discounted.years
	a.IRRs = internalRates(flows)
	if len(a.IRRs) == 1 {
		a.IRR = kpi.ValueOf(a.IRRs[0])
	}
	return a
}

// settled takes what is left of the investment by rounding alone for 0, so that a project that just pays back does.
func (p Project) settled(balance float64) float64 {
	if math.Abs(balance) < 1e-12*p.Investment {
		return 0
	}
	return balance
}

// payback is the time from which the money is back for good: a later outlay can undo an earlier payback.
type payback struct{ years kpi.Value }

// follow takes in a year. What it earns comes evenly, and the residual only at its end.
func (p *payback) follow(year int, opening, closing, earned float64) {
	switch {
	case closing < 0:
		p.years = kpi.Value{}
	case opening < 0 && earned > -opening:
		p.years = kpi.ValueOf(float64(year-1) - opening/earned)
	case opening < 0:
		p.years = kpi.ValueOf(float64(year))
	}
}
