package locale

import (
	"math"
	"strconv"
	"strings"
)

const (
	minus        = "−"
	noBreakSpace = "\u00a0"
)

// Number writes a number with so many decimals, and grouped thousands.
func (l Language) Number(number float64, decimals int) string {
	group, point := ",", "."
	if l == Czech {
		group, point = noBreakSpace, ","
	}
	// People round halves away from zero; FormatFloat rounds them to even.
	digits := strconv.FormatFloat(math.Abs(number)*(1+1e-15), 'f', decimals, 64)
	whole, fraction, _ := strings.Cut(digits, ".")
	var text strings.Builder
	if number < 0 && strings.Trim(digits, "0.") != "" {
		text.WriteString(minus)
	}
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			text.WriteString(group)
		}
		text.WriteRune(digit)
	}
	if fraction != "" {
		text.WriteString(point + fraction)
	}
	return text.String()
}

// Format writes the values of one indicator.
type Format struct {
	Language Language
	Unit     string // a kpi.Unit
	Currency string // empty leaves it out: "58.7 M"
}

// Format returns the way to write values of the unit.
func (l Language) Format(unit, currency string) Format {
	return Format{Language: l, Unit: unit, Currency: currency}
}

// Value rounds for reading: "58.7 M CZK", "12.4 %", "1.85", "41 days".
func (f Format) Value(number float64) string { return f.write(number, 0) }

// Change writes a difference with its sign. Percentages differ by points: "+1.2 pp".
func (f Format) Change(difference float64) string {
	if f.Unit == "percent" {
		f.Unit = "points"
	}
	text := f.Value(difference)
	if difference > 0 && strings.ContainsAny(text, "123456789") {
		return "+" + text
	}
	return text
}

// Apart writes a value and its target with as many more digits as it takes to
// tell them apart, so that a miss never reads "15.0 % against 15.0 %".
func (f Format) Apart(a, b float64) (string, string) {
	for extra := range 7 {
		if first, second := f.write(a, extra), f.write(b, extra); first != second {
			return first, second
		}
	}
	return f.Value(a), f.Value(b)
}

// Exact writes a figure in full, as it would stand in a statement.
func (f Format) Exact(number float64) string {
	if f.Unit != "money" {
		return f.write(number, 1)
	}
	return join(f.Language.Number(number, usedDecimals(number, 2)), f.currency())
}

func (f Format) write(number float64, extra int) string {
	l := f.Language
	switch f.Unit {
	case "money":
		return f.money(number, extra)
	case "price":
		return join(l.Number(number, 2+extra), f.currency())
	case "percent", "points":
		decimals := 1 + extra
		if number != 0 && math.Abs(number) < 0.01 {
			decimals++
		}
		return join(l.Number(number*100, decimals), l.T("unit."+f.Unit))
	case "days", "years":
		if usedDecimals(number, 1+extra) == 0 && math.Abs(number) < 1e9 {
			whole := math.Round(number)
			return join(l.Number(whole, 0), l.N("unit."+f.Unit, int(math.Abs(whole))))
		}
		return join(l.Number(number, 1+extra), l.T("unit."+f.Unit+"_fraction"))
	case "count":
		return l.Number(number, usedDecimals(number, 1+extra))
	case "ratio", "score":
		return l.Number(number, 2+extra)
	}
	if math.Abs(number) >= 1000 {
		return l.Number(number, usedDecimals(number, extra))
	}
	if size := math.Abs(number); 0.001 <= size && size < 0.2 && usedDecimals(100*number, 2) > 0 {
		extra = max(extra, 2) // or the rate of a forint would read 0.06 for years
	}
	return l.Number(number, usedDecimals(number, 2+extra))
}

func (f Format) money(amount float64, extra int) string {
	scales := [...]struct {
		from, size float64
		name       string
	}{{999.95e6, 1e9, "billion"}, {999.95e3, 1e6, "million"}, {9999.5, 1e3, "thousand"}}
	for _, scale := range scales {
		if math.Abs(amount) >= scale.from {
			decimals := 1 + extra
			if math.Abs(amount) < 9.995*scale.size {
				decimals++
			}
			return join(f.Language.Number(amount/scale.size, decimals), f.Language.T("unit."+scale.name), f.currency())
		}
	}
	if math.Abs(amount) < 100 {
		extra = max(extra, 2)
	}
	return join(f.Language.Number(amount, usedDecimals(amount, extra)), f.currency())
}

func (f Format) currency() string {
	if f.Language == Czech && f.Currency == "CZK" {
		return "Kč"
	}
	return f.Currency
}

// usedDecimals returns most, or 0 if the number would show only zeros there.
func usedDecimals(number float64, most int) int {
	if math.Abs(number-math.Round(number)) < 0.5*math.Pow10(-most) {
		return 0
	}
	return most
}

func join(parts ...string) string {
	return strings.TrimRight(strings.Join(parts, " "), " ")
}
