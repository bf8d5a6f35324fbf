package chart

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// History shows series over consecutive periods.
type History struct {
	Label   string
	Periods []Period
	// Series are painted last to first, so the first lies on top.
	Series []Series
	// Format writes a value, on the axis and on hover.
	Format func(float64) string
}

// Period is a place on a history's axis.
type Period struct {
	Name   string // on hover
	Tick   string // on the axis; the default is the name
	Note   string // one more line on hover, such as the status or why there is no value
	URL    string
	Tone   Tone // marks the value
	Chosen bool
}

// Series has a value for each period; a shorter one ends early.
type Series struct {
	Name string
	// Role is RoleValue, RoleTarget, RoleRed, RoleBudget, RolePeer or RoleOutlook for
	// a line, and RoleBand for the area between Values and Upper.
	Role   Role
	Values []kpi.Value
	Upper  []kpi.Value
}

// Draw lays the history out. Series with no value are left out, of the legend too.
func (h History) Draw(width, height float64) Drawing {
	d := Drawing{Width: width, Height: height, Label: h.Label}
	h.Series = slices.DeleteFunc(slices.Clone(h.Series), func(s Series) bool { return !slices.ContainsFunc(s.Values, kpi.Value.OK) })
	var e extent
	for _, s := range h.Series {
		e.includeValues(s.Values)
		e.includeValues(s.Upper)
	}
	if !e.known || len(h.Periods) == 0 {
		return d
	}
	legend, legendHeight := h.legend(width)
	top, bottom := legendHeight+12, height-24
	y, left, grid := h.valueAxis(e, top, bottom, width)
	p := plot{x: extent{low: -0.5, high: float64(len(h.Periods)) - 0.5}.onto(left, width-2), y: y}
	slot := p.x(1) - p.x(0)
	column := func(i int, role Role) Rect {
		return Rect{X: p.x(float64(i) - 0.5), Y: top, Width: slot, Height: bottom - top, Role: role}
	}
	d.add(legend...)
	if chosen := slices.IndexFunc(h.Periods, func(p Period) bool { return p.Chosen }); chosen >= 0 {
		lane := column(chosen, RoleLane)
		lane.Width = min(slot, 56)
		lane.X = p.x(float64(chosen)) - lane.Width/2
		d.add(lane)
	}
	d.add(grid...)
	d.add(h.periodTicks(p, width, height-6)...)
	for _, s := range slices.Backward(h.Series) {
		d.add(h.series(p, s, min(4, slot/4))...)
	}
	for i, period := range h.Periods {
		d.add(Group{Hint: h.hint(i), URL: period.URL, Shapes: []Shape{column(i, RoleHover)}})
	}
	return d
}

// valueAxis returns the scale, where the plot may start, and the grid with its numbers.
func (h History) valueAxis(e extent, top, bottom, width float64) (y func(float64) float64, left float64, grid []Shape) {
	ticks := e.ticks(max(2, int((bottom-top)/44)))
	names := h.tickNames(ticks)
	for _, name := range names {
		left = max(left, textWidth(name, noteSize)+8)
	}
	y = extent{low: ticks[0], high: ticks[len(ticks)-1]}.onto(bottom, top)
	for i, tick := range ticks {
		role := RoleGrid
		if tick == 0 {
			role = RoleAxis
		}
		grid = append(grid, line(left, y(tick), width-2, y(tick), role),
			Text{X: left - 8, Y: y(tick) + 4, Size: noteSize, Text: names[i], Anchor: End, Role: RoleNote})
	}
	return y, left, grid
}

// A point or a comma before three digits groups thousands.
var (
	decimals  = regexp.MustCompile(`[.,]\d\d?(\D|$)`)
	idleZeros = regexp.MustCompile(`[.,]00?(\D|$)`)
)

// tickNames leaves decimals out if no tick needs them.
func (h History) tickNames(ticks []float64) []string {
	full, brief := make([]string, len(ticks)), make([]string, len(ticks))
	for i, tick := range ticks {
		full[i] = h.Format(tick)
		brief[i] = idleZeros.ReplaceAllString(full[i], "$1")
	}
	if slices.ContainsFunc(brief, decimals.MatchString) {
		return full
	}
	return brief
}

func (h History) series(p plot, s Series, radius float64) (shapes []Shape) {
	switch s.Role {
	case RoleTarget, RoleRed, RolePeer:
		if isMostlyLevel(s.Values) {
			return p.steps(s.Values, s.Role)
		}
	case RoleBand:
		for i, low := range s.Values {
			if high := at(s.Upper, i); low.OK() && high.OK() {
				x, y1, y2 := p.x(float64(i)-0.5), p.y(low.Number), p.y(high.Number)
				shapes = append(shapes, Rect{X: x, Y: min(y1, y2), Width: p.x(float64(i)+0.5) - x, Height: math.Abs(y1 - y2), Role: s.Role})
			}
		}
		return shapes
	case RoleOutlook:
		return h.outlook(p, s, radius)
	}
	shapes = p.curve(s.Values, s.Role)
	for i, v := range s.Values {
		if s.Role != RoleValue || !v.OK() {
			continue
		}
		x, y := p.x(float64(i)), p.y(v.Number)
		if tone := at(h.Periods, i).Tone; tone != "" {
			shapes = append(shapes, sign(x, y, radius, tone))
		} else {
			shapes = append(shapes, Dot{X: x, Y: y, Radius: radius * 0.8, Role: RoleValue})
		}
	}
	return shapes
}

// isMostlyLevel tells a fixed target, best drawn as steps, from one that follows a budget.
func isMostlyLevel(values []kpi.Value) bool {
	changes := 0
	for i := 1; i < len(values); i++ {
		if values[i].OK() && values[i-1].OK() && values[i] != values[i-1] {
			changes++
		}
	}
	return changes <= max(2, len(values)/4)
}

// outlook leads from the last measured value to each estimate.
func (h History) outlook(p plot, s Series, radius float64) (shapes []Shape) {
	var from []Point
	for i := range h.Periods {
		for _, other := range h.Series {
			if v := at(other.Values, i); other.Role == RoleValue && v.OK() {
				from = []Point{{p.x(float64(i)), p.y(v.Number)}}
			}
		}
		if v := at(s.Values, i); v.OK() {
			to := Point{p.x(float64(i)), p.y(v.Number)}
			shapes = append(shapes, Path{Points: append(from, to), Role: s.Role}, Dot{X: to.X, Y: to.Y, Radius: radius, Role: s.Role})
			from = []Point{to}
		}
	}
	return shapes
}

// periodTicks names as many periods as fit, counting from the chosen or the last one.
func (h History) periodTicks(p plot, width, y float64) (shapes []Shape) {
	names := make([]string, len(h.Periods))
	widest, anchor := 0.0, len(names)-1
	for i, period := range h.Periods {
		if names[i] = period.Tick; names[i] == "" {
			names[i] = period.Name
		}
		widest = max(widest, textWidth(names[i], noteSize))
		if period.Chosen {
			anchor = i
		}
	}
	every := max(1, int(math.Ceil((widest+14)/(p.x(1)-p.x(0)))))
	for i := anchor % every; i < len(names); i += every {
		x := min(p.x(float64(i)), width-textWidth(names[i], noteSize)/2)
		shapes = append(shapes, Text{X: x, Y: y, Size: noteSize, Text: names[i], Anchor: Middle, Role: RoleNote})
	}
	return shapes
}

func (h History) legend(width float64) (shapes []Shape, height float64) {
	const swatch = 18
	var named []string
	x, y := 0.0, 8.0
	for _, s := range h.Series {
		if s.Name == "" || slices.Contains(named, s.Name) {
			continue
		}
		named = append(named, s.Name)
		name := shorten(s.Name, noteSize, min(280, width-swatch-6))
		size := swatch + 6 + textWidth(name, noteSize)
		if x > 0 && x+size > width {
			x, y = 0, y+18
		}
		if s.Role == RoleBand {
			shapes = append(shapes, Rect{X: x, Y: y - 5, Width: swatch, Height: 10, Role: s.Role})
		} else {
			shapes = append(shapes, line(x+1, y, x+swatch, y, s.Role))
		}
		shapes = append(shapes, Text{X: x + swatch + 6, Y: y + 4, Size: noteSize, Text: name, Role: RoleNote})
		x += size + 14
	}
	if len(named) < 2 {
		return nil, 0
	}
	return shapes, y + 10
}

func (h History) hint(i int) string {
	lines := []string{h.Periods[i].Name}
	for _, s := range h.Series {
		v := at(s.Values, i)
		if !v.OK() {
			continue
		}
		text := h.Format(v.Number)
		if upper := at(s.Upper, i); upper.OK() {
			text += " – " + h.Format(upper.Number)
		}
		if s.Name != "" {
			text = s.Name + ": " + text
		}
		lines = append(lines, text)
	}
	if note := h.Periods[i].Note; note != "" {
		lines = append(lines, note)
	}
	return strings.Join(lines, "\n")
}
