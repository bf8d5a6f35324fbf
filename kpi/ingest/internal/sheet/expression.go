package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// expression calculates the arithmetic that statements are made of. Anything else fails, and is never guessed.
type expression struct {
	*calculator
	*formula
	at     address
	rest   string
	failed bool
}

var (
	referencePattern = lazy.MustCompile(`^(?:('(?:[^']|'')+'|[\pL\d_.]+)!)?(\$?[A-Z]{1,3}\$?\d+)(?::(\$?[A-Z]{1,3}\$?\d+))?\b`)
	numberPattern    = lazy.MustCompile(`^(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`)
	functionPattern  = lazy.MustCompile(`^([A-Za-z]+)\(`)
)

func (e *expression) result() Cell {
	whole := e.rest
	if from, to, ok := e.reference(); ok && e.rest == "" && from == to {
		if copied := e.cell(from); copied.Text != "" && !copied.Exact {
			return copied
		}
	}
	e.rest = whole
	value := e.comparison()
	switch {
	case e.failed || strings.TrimSpace(e.rest) != "":
		return Cell{Text: NotCalculated}
	case math.IsNaN(value) || math.IsInf(value, 0):
		return Cell{Text: "#DIV/0!"}
	}
	return e.look.number(number.Round(value), e.from1904)
}

func (e *expression) take(token string) bool {
	rest, found := strings.CutPrefix(strings.TrimLeft(e.rest, " \n"), token)
	if found && !e.failed {
		e.rest = rest
	}
	return found && !e.failed
}

func (e *expression) comparison() float64 {
	left := e.sum()
	for _, operator := range []string{"<=", ">=", "<>", "<", ">", "="} {
		if !e.take(operator) {
			continue
		}
		switch right := e.sum(); {
		case math.IsNaN(left + right):
			return math.NaN()
		case left < right && strings.Contains(operator, "<"), left > right && strings.Contains(operator, ">"), left == right && strings.Contains(operator, "="):
			return 1
		}
		return 0
	}
	return left
}

func (e *expression) sum() float64 {
	for value := e.product(); ; {
		switch {
		case e.take("+"):
			value = add(value, e.product())
		case e.take("-"):
			value = add(value, -e.product())
		default:
			return value
		}
	}
}

// add drops what binary fractions leave over, as a spreadsheet does.
func add(a, b float64) float64 {
	if math.Abs(a+b) < 1e-13*math.Abs(a) {
		return 0
	}
	return a + b
}

func (e *expression) product() float64 {
	for value := e.power(); ; {
		switch {
		case e.take("*"):
			value *= e.power()
		case e.take("/"):
			value /= e.power()
			if math.IsInf(value, 0) {
				value = math.NaN()
			}
		default:
			return value
		}
	}
}

func (e *expression) power() float64 {
	value := e.operand()
	for e.take("^") {
		value = math.Pow(value, e.operand())
	}
	return value
}

func (e *expression) operand() float64 {
	e.depth++
	defer func() { e.depth-- }()
	switch {
	case e.depth > maxChain || !e.step():
		e.failed = true
		return 0
	case e.take("-"):
		return -e.operand()
	case e.take("+"):
		return e.operand()
	}
	value := e.atom()
	if e.take("%") {
		value /= 100
	}
	return value
}

func (e *expression) atom() float64 {
	if e.take("(") {
		value := e.comparison()
		e.failed = !e.take(")")
		return value
	}
	e.rest = strings.TrimLeft(e.rest, " \n")
	if name := functionPattern.FindStringSubmatch(e.rest); name != nil {
		e.rest = e.rest[len(name[0]):]
		return e.call(strings.ToUpper(name[1]))
	}
	if from, to, ok := e.reference(); ok {
		value, isNumber := e.valueOf(e.cell(from))
		e.failed = e.failed || from != to || !isNumber && e.cell(from).Text != ""
		return value
	}
	digits := numberPattern.FindString(e.rest)
	value, err := strconv.ParseFloat(digits, 64)
	e.rest, e.failed = e.rest[len(digits):], e.failed || err != nil
	return value
}

// valueOf fails for a number that is stored as text: Excel would leave it out of a sum, which its writer did not mean.
func (e *expression) valueOf(cell Cell) (value float64, isNumber bool) {
	if cell.Exact {
		value, err := strconv.ParseFloat(cell.Text, 64)
		return value, err == nil
	}
	if strings.HasPrefix(cell.Text, "#") {
		return math.NaN(), true
	}
	_, looksSo := cell.Number()
	e.failed = e.failed || looksSo || cell.Text == NotCalculated
	return 0, false
}

func (e *expression) reference() (from, to address, ok bool) {
	found := referencePattern.FindStringSubmatch(e.rest)
	if found == nil {
		return from, to, false
	}
	on := e.at.sheet
	if name := strings.ReplaceAll(strings.Trim(found[1], "'"), "''", "'"); name != "" {
		i := slices.IndexFunc(e.sheets, func(s *Sheet) bool { return strings.EqualFold(s.Name, name) })
		if i < 0 {
			return from, to, false
		}
		on = e.sheets[i]
	}
	locate := func(written string) address {
		row, column := position(strings.ReplaceAll(written, "$", ""))
		if written[0] != '$' {
			column += e.columns
		}
		if !strings.Contains(written[1:], "$") {
			row += e.rows
		}
		return address{on, row, column}
	}
	e.rest, from = e.rest[len(found[0]):], locate(found[2])
	if found[3] == "" {
		return from, from, true
	}
	to = locate(found[3])
	return address{on, min(from.row, to.row), min(from.column, to.column)}, address{on, max(from.row, to.row), max(from.column, to.column)}, true
}

// arguments spreads ranges into the numbers that they hold.
func (e *expression) arguments(function string) (values []float64) {
	spreads := slices.Contains([]string{"SUM", "SUBTOTAL", "MIN", "MAX", "AVERAGE"}, function)
	for more := true; more && len(values) < maxFormulas; more = e.take(",") {
		e.rest = strings.TrimLeft(e.rest, " ")
		start := e.rest
		if from, to, ok := e.reference(); ok && spreads && strings.IndexAny(e.rest, ",)") == 0 {
			values = e.appendRange(values, from, to, function == "SUBTOTAL")
		} else {
			e.rest = start
			values = append(values, e.comparison())
		}
	}
	e.failed = !e.take(")")
	return values
}

func (e *expression) appendRange(values []float64, from, to address, withoutSubtotals bool) []float64 {
	rows := from.sheet.Rows
	for i, _ := from.sheet.rowIndex(from.row); i < len(rows) && rows[i].Number <= to.row && e.step(); i++ {
		for column := max(from.column, 1); column <= min(to.column, len(rows[i].Cells)) && e.step(); column++ {
			at := address{from.sheet, rows[i].Number, column}
			if f := e.formulas[at]; withoutSubtotals && f != nil && strings.Contains(f.text, "SUBTOTAL(") {
				continue
			}
			if value, isNumber := e.valueOf(e.cell(at)); isNumber {
				values = append(values, value)
			}
		}
	}
	// Of a workbook that was calculated in part, the subtotals among the stored results are not known.
	e.failed = e.failed || withoutSubtotals && e.calculated
	return values
}

func (e *expression) call(function string) float64 {
	values := e.arguments(function)
	total := func(values []float64) (sum float64) {
		for _, value := range values {
			sum = add(sum, value)
		}
		return sum
	}
	switch count := len(values); {
	case function == "SUM":
		return total(values)
	case function == "SUBTOTAL" && count > 0 && (values[0] == 9 || values[0] == 109):
		return total(values[1:])
	case function == "AVERAGE":
		return total(values) / float64(count)
	case function == "MIN" && count > 0:
		return slices.Min(values)
	case function == "MAX" && count > 0:
		return slices.Max(values)
	case function == "ABS" && count == 1:
		return math.Abs(values[0])
	case function == "ROUND" && count == 2:
		unit := math.Pow(10, math.Trunc(values[1]))
		return math.Round(number.Round(values[0]*unit)) / unit
	case function == "IFERROR" && count == 2 && math.IsNaN(values[0]), function == "IF" && count == 3 && math.Abs(values[0]) > 0:
		return values[1]
	case function == "IF" && count == 3 && values[0] == 0:
		return values[2]
	case function == "IFERROR" && count == 2, function == "IF" && count == 3:
		return values[0]
	}
	e.failed = true
	return 0
}

// cellName writes a reference such as D12.
func cellName(row, column int) string {
	letters := ""
	for ; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters + strconv.Itoa(row)
}
