package ingest

import (
	"cmp"
	"math"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// valueOf turns a number into the value of an item, in the unit that the file gives it.
func (r *reading) valueOf(o *owner, item *kpi.Indicator, n number.Number, unit number.Unit, at kpi.Origin) (float64, error) {
	value, decided := r.numbers.Value(n)
	if !decided {
		return 0, number.Undecided(at, n)
	}
	switch {
	case n.Percent && (item.Unit == kpi.Money || item.Unit == kpi.Count):
		return 0, fault.At(at, "%s is no percentage; correct the value, or the item", item.Key)
	case isFraction(item) && unit.Percent && !n.Percent:
		return number.Hundredth(value), nil
	case isFraction(item) && !n.Percent && math.Abs(value) >= 2:
		r.warnOnce(item.Key, "%s: %s is %v, which means %.0f %%; write %v %% or %v if that is meant",
			place(at), item.Key, value, 100*value, value, number.Hundredth(value))
	}
	if n.IsAbbreviated() {
		unit.Scale = 1
	}
	scale, err := r.scaleOf(o, item, number.Unit{Currency: n.Currency}.Or(unit), at)
	return scaled(value, scale), err
}

// scaleOf returns what the item's figures are multiplied by, and checks their currency.
func (r *reading) scaleOf(o *owner, item *kpi.Indicator, unit number.Unit, at kpi.Origin) (float64, error) {
	if item.Unit != kpi.Money {
		return 1, nil
	}
	scale := cmp.Or(r.opts.Scale, unit.Scale, 1)
	if unit.Scale != 0 && unit.Scale != scale {
		r.warnOnce("scale", "the file states a unit of %.0f, but scale is set to %v, which was used", unit.Scale, scale)
	}
	r.useScale(scale)
	return scale, r.acceptCurrency(o, unit.Currency, at)
}

func scaled(value, scale float64) float64 {
	if scale == 1 {
		return value
	}
	return number.Round(value * scale)
}

func notANumber(at kpi.Origin, cell string) error {
	if cell == sheet.NotCalculated {
		return fault.At(at, "the formula has no stored result; open the workbook in a spreadsheet and save it")
	}
	return number.NotANumber(at, cell)
}
