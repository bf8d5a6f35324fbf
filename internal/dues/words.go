package dues

import (
	"math"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Headings names the [Aged.Columns].
func Headings(l locale.Language) (names []string) {
	for band := range Bands {
		names = append(names, l.T("dues.band."+band.Key()))
	}
	return append(names, l.T("dues.overdue"), l.T("lines.total"))
}

// Tell puts the price into sentences. The currency may be empty.
func (p FactoringPrice) Tell(l locale.Language, currency string) string {
	money, percent := moneyIn(l, currency), l.Format(string(kpi.Percent), "").Exact
	return l.T("dues.factoring.result", "Advanced", money(p.Advanced), "Cost", money(p.Cost), "Share", percent(p.Share),
		"Fee", money(p.Fee), "Interest", money(p.Interest), "Rate", percent(p.YearlyRate))
}

// Tell puts the price into sentences. The currency may be empty.
func (p DiscountPrice) Tell(l locale.Language, currency string) string {
	money, percent := moneyIn(l, currency), l.Format(string(kpi.Percent), "").Exact
	text := l.T("dues.discount.result", "Discount", percent(p.Terms.Discount), "Days", l.N("dues.days", int(math.Round(p.Terms.Days))), "Rate", percent(p.YearlyRate))
	if p.Terms.Amount > 0 {
		text += " " + l.T("dues.discount.cost", "Amount", money(p.Terms.Amount), "Cost", money(p.Cost))
	}
	return text
}

// moneyIn writes an amount in full, as an offer does.
func moneyIn(l locale.Language, currency string) func(float64) string {
	return func(amount float64) string {
		decimals := 2
		if math.Abs(amount-math.Round(amount)) < 0.005 {
			decimals = 0
		}
		return strings.TrimSpace(l.Number(amount, decimals) + "\u00a0" + currency)
	}
}
