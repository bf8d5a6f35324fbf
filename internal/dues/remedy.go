package dues

import (
	"cmp"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

const (
	daysInYear = 365
	mostDays   = 3650
	mostAmount = 1e15
)

// Factoring is an offer to buy invoices. The shares are fractions.
type Factoring struct {
	Amount float64 `json:"amount"`
	// Days is how long the customers take to pay.
	Days float64 `json:"days"`
	// Advance is the share that the factor pays at once, and Interest its yearly rate. Fee is a share of the whole amount.
	Advance  float64 `json:"advance"`
	Fee      float64 `json:"fee"`
	Interest float64 `json:"interest"`
}

// FactoringPrice is what an offer costs.
type FactoringPrice struct {
	Terms    Factoring `json:"terms"`
	Advanced float64   `json:"advanced"`
	Fee      float64   `json:"fee"`
	Interest float64   `json:"interest"`
	Cost     float64   `json:"cost"`
	// Share is the cost against the amount, and YearlyRate the cost as simple interest on what is advanced.
	Share      float64 `json:"share"`
	YearlyRate float64 `json:"yearly_rate"`
}

// Price refuses terms that make no sense.
func (f Factoring) Price() (FactoringPrice, error) {
	err := cmp.Or(
		require(f.Amount > 0 && f.Amount < mostAmount, "amount"), require(f.Days >= 1 && f.Days <= mostDays, "days"),
		require(f.Advance >= 0.01 && f.Advance <= 1, "advance"), require(f.Fee >= 0 && f.Fee < 0.5, "fee"), require(f.Interest >= 0 && f.Interest < 1, "interest"))
	if err != nil {
		return FactoringPrice{}, err
	}
	p := FactoringPrice{Terms: f, Advanced: f.Amount * f.Advance, Fee: f.Amount * f.Fee}
	p.Interest = p.Advanced * f.Interest * f.Days / daysInYear
	p.Cost = p.Fee + p.Interest
	p.Share, p.YearlyRate = p.Cost/f.Amount, (f.Fee/f.Advance)*daysInYear/f.Days+f.Interest
	return p, nil
}

// Discount is an offer to take less for being paid sooner.
type Discount struct {
	// Amount may be 0, as the rate does not depend on it.
	Amount   float64 `json:"amount"`
	Discount float64 `json:"discount"`
	// Days is how much sooner the money comes.
	Days float64 `json:"days"`
}

// DiscountPrice is what a discount costs the seller, and earns the buyer.
type DiscountPrice struct {
	Terms Discount `json:"terms"`
	Cost  float64  `json:"cost"`
	// YearlyRate is the discount as simple interest on what is paid.
	YearlyRate float64 `json:"yearly_rate"`
}

// Price refuses terms that make no sense.
func (d Discount) Price() (DiscountPrice, error) {
	err := cmp.Or(require(d.Amount >= 0 && d.Amount < mostAmount, "amount"), require(d.Discount > 0 && d.Discount < 0.5, "discount"), require(d.Days >= 1 && d.Days <= mostDays, "days"))
	if err != nil {
		return DiscountPrice{}, err
	}
	return DiscountPrice{Terms: d, Cost: d.Amount * d.Discount, YearlyRate: d.Discount / (1 - d.Discount) * daysInYear / d.Days}, nil
}

func require(holds bool, term string) error {
	if holds {
		return nil
	}
	return message.New("dues.bad." + term).SettledBy(term)
}
