// Package number reads numbers as people write them, and units as titles state them.
package number

import (
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Mark is a decimal mark. The zero Mark is none.
type Mark byte

// The marks.
const (
	Point Mark = '.'
	Comma Mark = ','
)

func (m Mark) other() Mark { return Point + Comma - m }

// Number is a number and what its spelling says. A [Convention] gives its value.
type Number struct {
	value    float64 // with a doubtful mark taken as decimal
	Currency string
	Percent  bool
	proves   Mark // the decimal mark, where the spelling leaves no doubt
	doubt    Mark // the mark of 1,234, which may as well group thousands
	spaced   bool // thousands are grouped by spaces or apostrophes
	zeros    int8 // that a suffix such as M stands for, which value lacks
	decimals int8 // the digits after the mark, of a number with a suffix
}

// Exact returns a number that was stored as one, and so has no spelling.
func Exact(value float64, percent bool) Number { return Number{value: value, Percent: percent} }

// InDoubt reports whether the value depends on the rest of the file.
func (n Number) InDoubt() bool { return n.doubt != 0 }

var (
	exponent = lazy.MustCompile(`^\d+([.,]\d+)?e[-+]?\d{1,3}$`)
	// T is left out, being thousands in Prague and trillions in New York, and so is MM, beside which M is thousands.
	suffix      = lazy.MustCompile(`^ ?(k|tis|m|mn|mil|million|b|bn|mld|billion)\b\.?`)
	zerosOf     = map[string]int8{"k": 3, "tis": 3, "m": 6, "mn": 6, "mil": 6, "million": 6, "b": 9, "bn": 9, "mld": 9, "billion": 9}
	likeHeading = lazy.MustCompile(`(?i)^(?:(?:0?\d|1[0-2]) ?m|(?:19|20)\d\d(?:[mb]|[\pZ\s]\D+))$`)
	// The whole part, its groups, which all have one mark, and the decimal mark with its digits.
	grouped = lazy.MustCompile(`^(\d*|[1-9]\d{0,2}((?: \d{3})+|(?:'\d{3})+|(?:\.\d{3})+|(?:,\d{3})+)|[1-9]\d?(?:,\d\d)+,\d{3})(?:([.,])(\d*))?$`)
	// otherCurrency is a sign that says no more here than that the number is money.
	otherCurrency = lazy.MustCompile(`^(?:[a-z]{1,2}\$|\p{Sc}+|(?:rs|tk|rm|rp|kr|zl|ft|ksh|lei)\.?)$`)
)

// Parse reads 1 234,56 and 1,234.56, (123), 123- and −123, 1.2B, currency signs and percentages.
// It leaves out what may as well head a column: 12M for twelve months, 2025B for a budget, and 2024 tis. Kč.
func Parse(s string) (Number, bool) {
	n, ok := ParseFigure(s)
	return n, ok && (n.zeros == 0 || !likeHeading.MatchString(s))
}

// ParseFigure is [Parse] for a cell that is known to be no heading.
func ParseFigure(s string) (Number, bool) {
	if n, ok := Plain([]byte(s)); ok {
		return n, true
	}
	if len(s) > 80 || !strings.ContainsFunc(s, isDigit) || strings.ContainsFunc(s, isFootnote) {
		return Number{}, false
	}
	bare, marks, ok := undress(text.Fold(s))
	if !ok {
		return Number{}, false
	}
	n, ok := unsigned(bare)
	n.Currency, n.Percent = marks.currency, marks.percent
	if marks.zeros > 0 {
		n.zeros = marks.zeros
		if mark := strings.LastIndexAny(bare, ".,"); mark >= 0 && n.doubt == 0 && n.proves == Mark(bare[mark]) {
			n.decimals = int8(len(bare) - mark - 1)
		}
	}
	if marks.percent {
		n.value = shift(n.value, -2)
	}
	if marks.negative && n.value != 0 {
		n.value = -n.value
	}
	return n, ok && !math.IsInf(n.value*math.Pow10(int(n.zeros)), 0)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' || '０' <= r && r <= '９' }

// isFootnote recognises ², which folding would turn into a digit.
func isFootnote(r rune) bool { return unicode.Is(unicode.No, r) }

// dress is what stands around the digits.
type dress struct {
	negative, percent bool
	currency          string
	zeros             int8
}

func undress(s string) (bare string, d dress, ok bool) {
	s = strings.TrimPrefix(s, "'") // Excel's mark for text
	first, last := strings.IndexFunc(s, isDigit), strings.LastIndexFunc(s, isDigit)
	if first < 0 {
		return "", d, false
	}
	if first > 0 && (s[first-1] == '.' || s[first-1] == ',') {
		first--
	}
	bare, before, after := s[first:last+1], s[:first], s[last+1:]
	for _, noCents := range []string{",--", ",-", ".-"} {
		after = strings.TrimPrefix(after, noCents)
	}
	if said := suffix.FindStringSubmatch(after); said != nil && !strings.Contains(after, "%") {
		d.zeros, after = zerosOf[said[1]], after[len(said[0]):]
	}
	signs := strings.Count(before, "-") + strings.Count(after, "-")
	if strings.Contains(before, "(") && strings.Contains(after, ")") {
		before, after = strings.Replace(before, "(", "", 1), strings.Replace(after, ")", "", 1)
		signs++
	}
	d.negative = signs == 1
	rest := strings.Trim(before, " +-") + strings.Trim(after, " -")
	if d.percent = rest == "%"; !d.percent && rest != "" {
		if d.currency = currencyOf(rest); d.currency == "" && otherCurrency.MatchString(rest) {
			d.currency = Shared
		} else if d.currency == "" {
			return "", d, false
		}
	}
	return bare, d, signs <= 1
}

func unsigned(s string) (n Number, ok bool) {
	if n, ok = Plain([]byte(s)); ok {
		return n, true
	}
	if exponent.MatchString(s) {
		value, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
		return Number{value: value}, err == nil
	}
	parts := grouped.FindStringSubmatch(s)
	if parts == nil {
		return n, false
	}
	whole, decimal, fraction := parts[1], parts[3], parts[4]
	if at := strings.IndexAny(whole, " '.,"); at >= 0 {
		group := whole[at : at+1]
		if whole = strings.ReplaceAll(whole, group, ""); group == decimal {
			return n, false
		}
		if n.spaced = group == " " || group == "'"; !n.spaced {
			n.proves = Mark(group[0]).other()
		}
	}
	if decimal != "" {
		n.proves = Mark(decimal[0])
	}
	var err error
	n.value, err = strconv.ParseFloat("0"+whole+"."+fraction, 64)
	return n, err == nil
}

// shift moves the decimal mark, with none of the noise of a multiplication.
func shift(value float64, places int) float64 {
	shifted, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'f', -1, 64)+"e"+strconv.Itoa(places), 64)
	return shifted
}

// Round drops the binary noise that adding or scaling decimal amounts leaves.
func Round(value float64) float64 {
	switch size := math.Abs(value); {
	case size < 1e8:
		return math.Round(value*1e6)/1e6 + 0 // and -0 becomes 0
	case size < 1e12:
		return math.Round(value*1e3) / 1e3
	}
	return math.Round(value)
}

// IsDash reports whether the cell holds only the dash that stands for nothing.
func IsDash(s string) bool {
	rest := strings.Trim(text.Fold(s), "- ")
	return rest == "" || rest != text.Fold(s) && currencyOf(rest) != ""
}

// IsPlaceholder reports whether the cell says in words that it has no value.
func IsPlaceholder(s string) bool {
	switch text.Fold(s) {
	case "x", "xx", "xxx", "n/a", "n.a.", "na", "#n/a", "nan", "null", "none", "nil", "nm", "n.m.", "n.a", "n/m", ".", "..", "...":
		return true
	}
	return IsDash(s)
}

// Hundredth turns a count of percent into a fraction.
func Hundredth(value float64) float64 { return shift(value, -2) }

// IsAbbreviated reports whether the number has a suffix such as M, and so needs no unit to scale it.
func (n Number) IsAbbreviated() bool { return n.zeros > 0 }

// Step returns what an abbreviated number is rounded to, and 0 for any other.
func (n Number) Step() float64 {
	if n.zeros == 0 {
		return 0
	}
	return math.Pow10(int(n.zeros - n.decimals))
}

// IsZero reports whether the number is 0 however it is read.
func (n Number) IsZero() bool { return n.value == 0 }

// IsPositive reports whether the number is above 0.
func (n Number) IsPositive() bool { return n.value > 0 }
