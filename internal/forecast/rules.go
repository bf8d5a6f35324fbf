package forecast

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Method is how a line goes on.
type Method string

// The methods.
const (
	Trend    Method = "trend"     // season and trend
	LastYear Method = "last_year" // the same month a year before
	Average  Method = "average"   // of the last twelve months
	Budget   Method = "budget"    // and beyond it, season and trend
	Share    Method = "share"     // of sales
	Amount   Method = "amount"    // the same in each month
	None     Method = "none"
	Days     Method = "days" // of sales
	Hold     Method = "hold"
	Rate     Method = "rate"   // of debt a year, or of profit before tax
	Usual    Method = "usual"  // what was regular in the last twelve months
	Payout   Method = "payout" // a share of last year's profit
)

// The lines. Most are named as the item that they give.
const (
	sales        = "sales"
	otherIncome  = "other_operating_income"
	variable     = "variable_costs"
	personnel    = "personnel_costs"
	otherFixed   = "other_fixed_costs"
	depreciation = "depreciation"
	interest     = "interest_expense"
	otherResult  = "other_result"
	tax          = "income_tax"
	receivables  = "receivables"
	inventory    = "inventory"
	payables     = "payables"
	capex        = "capex"
	borrowing    = "net_borrowing"
	dividends    = "dividends"
)

// Rules holds a rule by the key of its line.
type Rules = map[string]kpi.ForecastRule

// Line is something that has a rule, with the methods that it takes.
type Line struct {
	Key     string
	Methods []Method
}

var (
	flowMethods    = []Method{Trend, LastYear, Average, Budget, Share, Amount, None}
	balanceMethods = []Method{Days, Hold, Budget, Amount}
	stockMethods   = []Method{Hold, Budget, Amount}
)

// Lines lists the lines of the three statements, in their order.
func Lines() []Line {
	with := func(own ...Method) []Method { return slices.Concat(own, flowMethods) }
	return []Line{
		{sales, []Method{Trend, LastYear, Average, Budget, Amount, None}},
		{otherIncome, flowMethods}, {variable, flowMethods}, {personnel, flowMethods}, {otherFixed, flowMethods}, {depreciation, flowMethods},
		{interest, with(Rate)}, {otherResult, flowMethods}, {tax, with(Rate)},
		{receivables, balanceMethods}, {inventory, balanceMethods}, {payables, balanceMethods},
		{capex, with(Usual)}, {borrowing, []Method{Usual, Budget, Amount, None}}, {dividends, with(Usual, Payout)},
	}
}

// methodsOf is nil for what can have no rule.
func methodsOf(model *kpi.Model, key string) []Method {
	for _, line := range Lines() {
		if line.Key == key {
			return line.Methods
		}
	}
	switch item, err := model.Indicator(key); {
	case err != nil || !isSideItem(item):
		return nil
	case item.Kind == kpi.Sum:
		return flowMethods
	}
	return stockMethods
}

// Unit is that of the method's value. It is empty for a method that takes none.
func (m Method) Unit() kpi.Unit {
	switch m {
	case Trend, LastYear, Average, Budget, Share, Rate, Payout:
		return kpi.Percent
	case Days:
		return kpi.Days
	case Amount:
		return kpi.Money
	default:
		return ""
	}
}

// isChange reports whether the method's value is a change on top of what it gives.
func (m Method) isChange() bool { return m == Trend || m == LastYear || m == Average || m == Budget }

const mostAmount = 1e15

// bounds keeps 5 from passing for 5 %.
func (m Method) bounds() (low, high float64, text string) {
	switch m {
	case Days:
		return 0, 1000, "0–1000"
	case Amount:
		return -mostAmount, mostAmount, "±10¹⁵"
	case Rate:
		return 0, 1, "0–100 %"
	case Payout:
		return 0, 2, "0–200 %"
	}
	return -1, 2, "−100–200 %"
}

// Check lists what is wrong with the rules of the model's entities.
func Check(model *kpi.Model) (problems kpi.Problems) {
	for _, entity := range model.Entities() {
		for _, line := range slices.Sorted(maps.Keys(entity.Forecast)) {
			if err := CheckRule(model, entity, line, entity.Forecast[line]); err != nil {
				problems.Add(kpi.Path{"entities", entity.Key, "forecast", line}, err)
			}
		}
	}
	return problems
}

// CheckRule refuses a rule that the line cannot take.
func CheckRule(model *kpi.Model, entity *kpi.Entity, line string, rule kpi.ForecastRule) error {
	methods, method := methodsOf(model, line), Method(rule.Method)
	about := message.Text("Method", method)
	low, high, bounds := method.bounds()
	switch {
	case methods == nil:
		var keys []string
		for _, known := range Lines() {
			keys = append(keys, known.Key)
		}
		return message.New("forecast.error.line", message.Quoted("Line", line), message.Text("Lines", strings.Join(keys, ", ")))
	case method == "" && rule.Value != nil, method != "" && !slices.Contains(methods, method):
		var names []string
		for _, known := range methods {
			names = append(names, string(known))
		}
		return message.New("forecast.error.method", message.Text("Line", line), message.Text("Methods", strings.Join(names, ", ")))
	case rule.Value == nil && (method == Amount || method == Payout):
		return message.New("forecast.error.needs_value", about)
	case rule.Value != nil && method.Unit() == "":
		return message.New("forecast.error.takes_no_value", about)
	case rule.Value != nil && !(low <= float64(*rule.Value) && float64(*rule.Value) <= high):
		return message.New("forecast.error.range", about, message.Text("Range", bounds))
	}
	for _, name := range slices.Sorted(maps.Keys(rule.Amounts)) {
		if _, err := entity.Calendar().Parse(name); err != nil {
			return err
		}
		if math.Abs(float64(rule.Amounts[name])) > mostAmount {
			_, _, bounds = Amount.bounds()
			return message.New("forecast.error.range", message.Text("Method", name), message.Text("Range", bounds))
		}
	}
	return nil
}

// ParseRule reads the short form of a rule: a method with its value and amounts by period, as in "usual,2026-03:500000" or "days:45".
func ParseRule(text string) (rule kpi.ForecastRule, err error) {
	for part := range strings.SplitSeq(text, ",") {
		name, value, hasValue := strings.Cut(part, ":")
		name = strings.TrimSpace(name)
		isPeriod := name != "" && '0' <= name[0] && name[0] <= '9'
		if name == "" || isPeriod && !hasValue || !isPeriod && rule.Method != "" {
			return rule, message.New("forecast.error.form", message.Quoted("Rule", text))
		}
		var number kpi.Number
		if hasValue {
			number, err = kpi.ParseNumber(value)
			if err != nil {
				return rule, err
			}
		}
		switch {
		case isPeriod && rule.Amounts == nil:
			rule.Amounts = map[string]kpi.Number{name: number}
		case isPeriod:
			rule.Amounts[name] += number
		case hasValue:
			rule.Method, rule.Value = name, &number
		default:
			rule.Method = name
		}
	}
	return rule, nil
}
