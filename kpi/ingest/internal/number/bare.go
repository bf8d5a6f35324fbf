package number

import (
	"math"
	"strconv"
)

// Bare is a number that is written as digits alone, with at most a minus and one mark.
type Bare struct {
	value         float64
	proves, doubt Mark
}

// Number returns the number as [Parse] would.
func (b Bare) Number() Number { return Number{value: b.value, proves: b.proves, doubt: b.doubt} }

// Plain is [ParseBare] for a [Number].
func Plain(b []byte) (Number, bool) {
	n, ok := ParseBare(b)
	return n.Number(), ok
}

// ParseBare reads the common spellings, such as -1234.56, quickly and without allocating.
func ParseBare(b []byte) (n Bare, ok bool) {
	negative := len(b) > 0 && b[0] == '-'
	if negative {
		b = b[1:]
	}
	var digits int64
	mark := -1
	for i, c := range b {
		switch {
		case c-'0' <= 9:
			digits = digits*10 + int64(c-'0')
		case mark < 0 && (c == '.' || c == ',') && i > 0 && i < len(b)-1:
			mark = i
		default:
			return n, false
		}
	}
	n.value = float64(digits)
	switch {
	case len(b) == 0 || len(b) > 40:
		return n, false
	case len(b) > 15: // too long for one division to round correctly
		var err error
		n.value, err = strconv.ParseFloat(string(b), 64)
		if err != nil {
			return n, false
		}
	case mark >= 0:
		n.value /= math.Pow10(len(b) - mark - 1)
	}
	if mark >= 0 {
		if mark <= 3 && len(b)-mark == 4 && b[0] != '0' {
			n.doubt = Mark(b[mark])
		} else {
			n.proves = Mark(b[mark])
		}
	}
	if negative && n.value != 0 {
		n.value = -n.value
	}
	return n, true
}
