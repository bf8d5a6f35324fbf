package analysis

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// maxSoughtDrivers is how many inputs are tried, beside the operating levers, when the caller names none.
const maxSoughtDrivers = 6

// Goal says what it would take for a result to reach a target.
type Goal struct {
	Input
	Value     kpi.Value  `json:"value"`
	Target    float64    `json:"target"`
	Solutions []Solution `json:"solutions"`
	Notes     []string   `json:"notes"`
}

// Solution is what one driver must be, with all else unchanged.
type Solution struct {
	Input
	Value kpi.Value `json:"value"`
	// Found is false if no value of the driver will do. The next three are then not ok.
	Found  bool      `json:"found"`
	Needed kpi.Value `json:"needed"`
	Change kpi.Value `json:"change"`
	// Result is the target, or just beyond it where the result moves in steps.
	Result kpi.Value `json:"result"`
	Text   string    `json:"text"`
}

// Seek finds the value of a driver, nearest to its present one, at which an
// indicator reaches the target. With no driver, it tries the operating levers and the strongest inputs.
func (a Analyst) Seek(ctx context.Context, key string, at kpi.Point, target float64, driver string) (Goal, error) {
	ctx, cancel := withTimeLimit(ctx)
	defer cancel()
	goal, err := a.seek(ctx, key, at, target, driver)
	if err := cmp.Or(err, context.Cause(ctx)); err != nil {
		return Goal{}, err // a search that was cut short must not pass for "nothing will do"
	}
	return goal, nil
}

func (a Analyst) seek(ctx context.Context, key string, at kpi.Point, target float64, driver string) (Goal, error) {
	if !kpi.ValueOf(target).OK() {
		return Goal{}, unanswerable(message.New("problem.target_not_finite_number"))
	}
	root, err := a.evaluator.Node(at, key)
	if err != nil {
		return Goal{}, err
	}
	drivers, err := a.driversToSeek(ctx, root, driver)
	if err != nil {
		return Goal{}, err
	}
	goal := Goal{Input: a.input(root), Value: root.Value, Target: target, Solutions: []Solution{}, Notes: []string{}}
	if !root.Value.OK() || len(drivers) == 0 {
		goal.Notes = append(goal.Notes, a.unmovedNote(ctx, root))
		return goal, nil
	}
	for _, d := range drivers {
		s := search{
			result: func(x float64) kpi.Value {
				if ctx.Err() != nil {
					return kpi.Value{}
				}
				return d.result(x)
			},
			start: d.value.Number, from: root.Value.Number, target: target,
		}
		goal.Solutions = append(goal.Solutions, a.solution(root, d, s.solve()))
		if driver != "" && !s.moved && s.from != target {
			goal.Notes = []string{a.totalsNote(d.node), a.unmovedNote(ctx, root)}
		}
		if d.node == nil && s.moved {
			goal.Notes = []string{a.language.T("levers.note.estimate")}
		}
	}
	goal.Notes = slices.DeleteFunc(goal.Notes, func(note string) bool { return note == "" })
	return goal, nil
}

// strongestDrivers leaves out the firm's own lines, which are many, and are sought by name.
func (a Analyst) strongestDrivers(ctx context.Context, root *kpi.Node) (drivers []*driver, err error) {
	ranked, err := a.levers(ctx, root, DefaultStep)
	inputs := 0
	for _, lever := range ranked {
		if !lever.Operating {
			inputs++
		}
		if lever.Operating && lever.driver.kind != levers.Line || !lever.Operating && inputs <= maxSoughtDrivers {
			drivers = append(drivers, lever.driver)
		}
	}
	return drivers, err
}

func (a Analyst) driversToSeek(ctx context.Context, root *kpi.Node, key string) ([]*driver, error) {
	if key == "" {
		return a.strongestDrivers(ctx, root)
	}
	if d, err := a.namedLever(root, key); d != nil || err != nil {
		return []*driver{d}, err
	}
	n, err := a.evaluator.Node(root.Point, key)
	if err != nil {
		return nil, err
	}
	// A result may read an input at another point only, as EVA does opening capital.
	var readAt []*kpi.Node
	eachInput(root, false, func(input *kpi.Node) {
		if input.Key() == key {
			readAt = append(readAt, input)
		}
	})
	if len(readAt) == 1 {
		n = readAt[0]
	}
	if root.Value.OK() && !n.Value.OK() {
		return nil, unanswerable(message.New("problem.no_value_start_from",
			message.Text("Key", key), message.Text("Period", periodName(n)), message.Text("Reason", n.Reason().String())))
	}
	return []*driver{a.inputDriver(root, n)}, nil
}

func (a Analyst) solution(root *kpi.Node, d *driver, needed kpi.Value) Solution {
	s := Solution{Input: d.input(), Value: d.value, Found: needed.OK(), Needed: needed, Change: needed.Minus(d.value)}
	name := s.Name
	if d.node != nil && d.node.Point != root.Point {
		name += " (" + pointName(d.node, root) + ")"
	}
	if !s.Found {
		s.Result, s.Text = needed, a.language.T("analysis.seek.none", "Name", name)
		return s
	}
	format := s.Format(a.language)
	then, now := format.Apart(needed.Number, d.value.Number)
	s.Result = d.result(needed.Number)
	s.Text = a.language.T("analysis.seek.found", "Name", name, "Needed", then, "Now", now, "Change", format.Change(s.Change.Number))
	if note := a.unchangedNote(root, d.node); note != "" {
		s.Text += " " + note
	}
	if needed.Number < 0 && d.value.Number >= 0 {
		s.Text += " " + a.language.T("analysis.seek.negative")
	}
	return s
}

// search walks away from the driver's value in both directions until the result
// passes the target, and then halves the last step. It assumes no smoothness:
// formulas have steps, poles and stretches with no answer.
type search struct {
	result       func(driver float64) kpi.Value
	start        float64
	from, target float64
	moved        bool // the result was seen to depend on the driver
	evaluations  int
}

const (
	maxEvaluations = 1000
	// A turn of the result is looked into so many times, each in so many parts.
	closerLooks, closerParts = 6, 8
)

func (s *search) solve() kpi.Value {
	if s.from == s.target {
		return kpi.ValueOf(s.start)
	}
	// Going the promising way first spares most of the other.
	ways := [2][]float64{s.stops(1), s.stops(-1)}
	if s.shortfall(ways[1][1]) < s.shortfall(ways[0][1]) {
		ways[0], ways[1] = ways[1], ways[0]
	}
	best, distance := kpi.Value{State: kpi.Undefined}, math.Inf(1)
	for _, stops := range ways {
		if beyond := slices.IndexFunc(stops, func(x float64) bool { return math.Abs(x-s.start) > distance }); beyond >= 0 {
			stops = stops[:min(beyond+2, len(stops))]
		}
		if x, found := s.scan(stops, closerLooks); found && math.Abs(x-s.start) < distance {
			best, distance = kpi.ValueOf(x), math.Abs(x-s.start)
		}
	}
	return best
}

// stops reach from a thousandth of the driver's size to a million times it.
func (s *search) stops(direction float64) []float64 {
	first, last := math.Abs(s.start)/1e3, math.Abs(s.start)*1e6
	if first < 1e-15 {
		first, last = 1e-4, 1e13
	}
	stops := []float64{s.start}
	for distance := first; distance < last; distance *= 1.5 {
		stops = append(stops, s.start+direction*distance)
	}
	return stops
}

// shortfall is how far the result is from the target: 0 or less once it is
// reached, and infinite where there is no result.
func (s *search) shortfall(x float64) float64 {
	s.evaluations++
	result := s.result(x)
	s.moved = s.moved || differs(result, kpi.ValueOf(s.from))
	if !result.OK() {
		return math.Inf(1)
	}
	return (s.target - result.Number) * math.Copysign(1, s.target-s.from)
}

func (s *search) scan(stops []float64, looks int) (float64, bool) {
	gaps := make([]float64, len(stops))
	for i, x := range stops {
		if s.evaluations > maxEvaluations {
			break
		}
		gaps[i] = s.shortfall(x)
		switch {
		case i == 0:
		case (gaps[i] <= 0) != (gaps[i-1] <= 0):
			short, reached := i-1, i
			if gaps[i] > 0 { // on the way back from a pole
				short, reached = i, i-1
			}
			if x, found := s.bisect(stops[short], stops[reached], gaps[reached]); found {
				return x, true
			}
		case i > 1 && looks > 0 && gaps[i-1] > 0 && gaps[i-1]*(1+roundingNoise) < min(gaps[i-2], gaps[i]):
			// It came nearer and turned away: the target may lie between two stops.
			if x, found := s.scan(between(stops[i-2], x), looks-1); found {
				return x, true
			}
		}
	}
	return 0, false
}

func between(from, to float64) []float64 {
	stops := make([]float64, closerParts+1)
	for i := range stops {
		stops[i] = from + (to-from)*float64(i)/closerParts
	}
	return stops
}

// bisect narrows down where the target is first reached. It rejects a pole, at
// which the result runs further past the target the nearer one gets.
func (s *search) bisect(short, reached, gap float64) (float64, bool) {
	last := gap
	for range 80 {
		middle := short + (reached-short)/2
		if middle == short || middle == reached {
			break
		}
		if g := s.shortfall(middle); g <= 0 {
			reached, last = middle, g
		} else {
			short = middle
		}
	}
	return reached, last >= gap
}
