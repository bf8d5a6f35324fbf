package number

import (
	"fmt"
	"math"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// Convention decides what 1,234 means from all the numbers of a file.
type Convention struct {
	// Stated is the decimal mark that the user set, if any.
	Stated Mark
	// PointIsDecimal holds where programs write the numbers: 1.234 is then no
	// thousand, unless other numbers show that it is.
	PointIsDecimal bool

	point, comma, spaced bool
	grouping             Mark // as the amounts of one table show
}

// Observe learns from one number.
func (c *Convention) Observe(n Number) {
	c.point = c.point || n.proves == Point
	c.comma = c.comma || n.proves == Comma
	c.spaced = c.spaced || n.spaced
}

// ObserveAmounts learns from amounts that were written in one format. Beside 800, the mark
// in 12,500 groups thousands: a format with decimals would give 800,000, and one without 12,5.
func (c *Convention) ObserveAmounts(amounts []Number) {
	const tooManyForChance = 20 // that all have just three decimals
	var mark Mark
	whole, padded, doubtful := false, false, 0
	for _, n := range amounts {
		switch size := math.Abs(n.value); {
		case n.zeros > 0, n.doubt == 0 && size >= 1000, n.doubt != 0 && mark != 0 && n.doubt != mark:
			return
		case n.doubt == 0:
			whole = whole || size > 0 && !n.Percent
		default:
			mark, padded, doubtful = n.doubt, padded || math.Mod(shift(size, 3), 10) == 0, doubtful+1
		}
	}
	if whole && (padded || doubtful >= tooManyForChance) {
		c.grouping = mark
	}
}

// ObserveEnglishStatement learns that nobody wrote decimal commas, if commas part the cells too.
func (c *Convention) ObserveEnglishStatement() {
	if c.PointIsDecimal && c.grouping == 0 {
		c.grouping = Comma
	}
}

// ObserveEnglishPage learns the same from a statement that is laid out as a page or a workbook, and so shows no separator.
func (c *Convention) ObserveEnglishPage() {
	if c.grouping == 0 {
		c.grouping = Comma
	}
}

// Grouping returns the convention with a mark taken to group thousands, unless the numbers have shown otherwise.
func (c Convention) Grouping(mark Mark) Convention {
	if c.point && c.comma {
		c.point, c.comma = mark == Comma, mark == Point
	}
	c.grouping = mark
	return c
}

// Doubt returns the mark that makes the number's value depend on the rest of the file, or 0.
func (n Number) Doubt() Mark { return n.doubt }

// Value returns the number's value. One that is in doubt must wait until the
// whole file has been observed, and ok is false if the file does not decide.
func (c *Convention) Value(n Number) (value float64, ok bool) {
	places := int(n.zeros)
	if n.doubt != 0 {
		switch c.decimalMark(n.doubt) {
		case 0:
			return 0, false
		case n.doubt.other():
			places += 3
		}
	}
	if places == 0 {
		return n.value, true
	}
	return shift(n.value, places), true
}

func (c *Convention) decimalMark(doubt Mark) Mark {
	switch {
	case c.Stated != 0:
		return c.Stated
	case c.point && c.comma:
		return 0
	case c.point:
		return Point
	case c.comma:
		return Comma
	case c.spaced, c.PointIsDecimal && doubt == Point:
		return doubt
	case c.grouping == doubt:
		return doubt.other()
	}
	return 0
}

// Undecided is the error for a number whose value the file does not decide.
func Undecided(at kpi.Origin, n Number) error {
	thousands := int(shift(max(n.value, -n.value), 3))
	if n.Percent {
		thousands = int(shift(max(n.value, -n.value), 5))
	}
	said := fmt.Sprintf("%d%c%03d", thousands/1000, n.doubt, thousands%1000)
	return fault.RefuseAt(at, message.New("read.decimal_mark", message.Text("Number", said)).SettledBy("decimal"))
}

// NotANumber is the error for a cell that should hold a number.
func NotANumber(at kpi.Origin, cell string) error {
	return fault.RefuseAt(at, message.New("read.not_a_number", message.Quoted("Cell", cell)))
}
