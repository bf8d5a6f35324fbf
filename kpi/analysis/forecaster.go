package analysis

import (
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Method is how an input is carried to the end of the year.
type Method string

// The methods.
const (
	ByPlan   Method = "plan"     // actuals to date, and the plan for the rest
	BySeason Method = "seasonal" // the rest of last year, at this year's pace
	Held     Method = "held"     // a rate or an opening figure stays as it is
	NoMethod Method = "none"     // too little is known
)

const (
	// minPaceMonths is the least from which this year's pace is told.
	minPaceMonths = 3
	// maxPace bounds a credible pace. Beyond it, one year's figure was near zero,
	// as a profit may be, and the rest of last year is taken as it was.
	maxPace = 3.0
)

// forecaster projects one indicator's inputs from one month. It reads no actual
// figure after that month, so that it can be tested on years that are over.
type forecaster struct {
	evaluator      *kpi.Evaluator
	plan           string
	toDate, actual *kpi.Node // the indicator, to date and for the whole year
}

type inputID struct{ entity, key string }

func idOf(n *kpi.Node) inputID { return inputID{n.Entity, n.Key()} }

func (a Analyst) forecaster(key, entity string, through kpi.Month, plan string) (forecaster, error) {
	definition, err := a.entity(entity)
	if err != nil {
		return forecaster{}, err
	}
	calendar := definition.Calendar()
	p, err := a.pair(key,
		kpi.Point{Entity: entity, Period: calendar.YearToDate(through)},
		kpi.Point{Entity: entity, Period: calendar.Containing(through, kpi.Yearly)})
	return forecaster{evaluator: a.evaluator, plan: plan, toDate: p.now, actual: p.base}, err
}

// yearWith returns the indicator for the year, with each stated input replaced by
// its projection. One that has none is missing even where the year's figure is
// known, or a back-test would be told the answer.
func (f forecaster) yearWith(projection func(input *kpi.Node) kpi.Value) *kpi.Node {
	e, done := f.evaluator, map[inputID]bool{}
	replace := func(input *kpi.Node) {
		if input.Scenario != kpi.Actual || input.Period.Last < f.toDate.Period.Last || done[idOf(input)] {
			return
		}
		toDate, err := f.evaluator.Node(kpi.Point{Entity: input.Entity, Period: f.toDate.Period}, input.Key())
		if err != nil || !isStated(input) && !isStated(toDate) {
			return
		}
		done[idOf(input)] = true
		year, _ := f.evaluator.Node(kpi.Point{Entity: input.Entity, Period: f.actual.Period}, input.Key())
		e, _ = e.Assume(year.Point, year.Key(), projection(year).Cell()) // these names were just found
	}
	eachInput(f.toDate, true, replace)
	eachInput(f.actual, true, replace)
	year, _ := e.Node(f.actual.Point, f.actual.Key())
	return year
}

func (f forecaster) valueOf(input *kpi.Node, scenario string, p kpi.Period) kpi.Value {
	value, _ := f.evaluator.Value(kpi.Point{Entity: input.Entity, Scenario: scenario, Period: p}, input.Key())
	return value
}

// best projects the input by the first method that has the figures it needs.
func (f forecaster) best(input *kpi.Node) (Method, kpi.Value) {
	for _, method := range []Method{Held, ByPlan, BySeason} {
		if value := f.project(input, method); value.OK() {
			return method, value
		}
	}
	return NoMethod, kpi.Value{}
}

func (f forecaster) project(input *kpi.Node, method Method) kpi.Value {
	kind, past := input.Indicator.Kind, f.toDate.Period
	held := kind != kpi.Sum && kind != kpi.Average && kind != kpi.Closing
	toDate := f.valueOf(input, kpi.Actual, past)
	if held != (method == Held) || !toDate.OK() {
		return kpi.Value{}
	}
	switch method {
	case Held:
		if kind != kpi.Rate {
			return toDate
		}
		return f.complete(kind, toDate, f.valueOf(input, kpi.Actual, kpi.PeriodEnding(past.Last, 1)))
	case ByPlan:
		return f.complete(kind, toDate, f.rest(input, f.plan, 0))
	case BySeason:
		lastYear, rest := f.valueOf(input, kpi.Actual, past.Shift(-12)), f.rest(input, kpi.Actual, -12)
		if past.Months() < minPaceMonths || !lastYear.OK() {
			return kpi.Value{}
		}
		if pace := toDate.Number / lastYear.Number; 1/maxPace <= pace && pace <= maxPace {
			rest.Number *= pace
		}
		return f.complete(kind, toDate, rest)
	default:
		return kpi.Value{}
	}
}

// rest returns the remaining months' figure in a scenario, so many months back.
// For a balance, that is how far it moves in them.
func (f forecaster) rest(input *kpi.Node, scenario string, shift int) kpi.Value {
	past := f.toDate.Period.Shift(shift)
	rest := f.valueOf(input, scenario, kpi.Period{First: past.Last + 1, Last: past.First + 11})
	if input.Indicator.Kind == kpi.Closing {
		return rest.Minus(f.valueOf(input, scenario, past))
	}
	return rest
}

// complete makes a year's figure of the months gone and those that remain.
func (f forecaster) complete(kind kpi.Kind, toDate, rest kpi.Value) kpi.Value {
	switch gone := f.toDate.Period.YearFraction(); {
	case !rest.OK():
		return kpi.Value{}
	case kind == kpi.Sum || kind == kpi.Closing:
		return kpi.ValueOf(toDate.Number + rest.Number)
	default:
		return kpi.ValueOf(toDate.Number + (rest.Number-toDate.Number)*(1-gone))
	}
}

// naive lets a flow go on at its average so far, and holds everything else.
func (f forecaster) naive(input *kpi.Node) kpi.Value {
	toDate := f.valueOf(input, kpi.Actual, f.toDate.Period)
	if input.Indicator.Kind == kpi.Sum {
		toDate.Number /= f.toDate.Period.YearFraction()
	}
	return toDate
}
