package ingest

import (
	"cmp"
	"math"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// valueOf turns a number into the value of an item, in the unit that the file gives it.
func (r *interpreter) valueOf(o *owner, item *kpi.Indicator, n number.Number, unit number.Unit, at kpi.Origin) (float64, error) {
	value, decided := r.numbers.Value(n)
	if !decided {
		return 0, number.Undecided(at, n)
	}
	switch {
	case n.Percent && (item.Unit == kpi.Money || item.Unit == kpi.Count):
		return 0, fault.RefuseAt(at, message.New("read.no_percentage", message.Text("Item", item.Key)))
	case isFraction(item) && unit.Percent && !n.Percent:
		return number.Hundredth(value), nil
	case isFraction(item) && !n.Percent && math.Abs(value) >= 2:
		r.warnOnce(item.Key, message.New("read.large_percentage", message.Place("Place", place(at)), message.Text("Item", item.Key), message.Number("Value", value),
			message.Number("Percent", math.Round(100*value)), message.Number("Fraction", number.Hundredth(value))))
	}
	if n.IsAbbreviated() {
		unit.Scale = 1
	}
	scale, err := r.scaleOf(o, item, number.Unit{Currency: n.Currency}.Or(unit), at)
	return scaled(value, scale), err
}

// scaleOf returns what the item's figures are multiplied by, and checks their currency.
func (r *reporting) scaleOf(o *owner, item *kpi.Indicator, unit number.Unit, at kpi.Origin) (float64, error) {
	if item.Unit != kpi.Money {
		return 1, nil
	}
	scale := cmp.Or(r.opts.Scale, unit.Scale, 1)
	if unit.Scale != 0 && unit.Scale != scale {
		r.warnOnce("scale", message.New("read.unit.overridden", message.Number("Stated", unit.Scale), message.Number("Set", scale)))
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
		return fault.RefuseAt(at, message.New("read.not_calculated"))
	}
	return number.NotANumber(at, cell)
}
