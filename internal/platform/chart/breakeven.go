package chart

import "github.com/bellwether-bsc/bellwether/kpi"

// BreakEven shows sales and costs over the volume sold, which is measured in sales too.
type BreakEven struct {
	Label                           string
	SalesName, CostsName, FixedName string
	Fixed                           float64
	VariableShare                   float64 // of sales
	// Even and Now are places on the axis of sales. One with no name is left out.
	Even, Now Place
	Format    func(float64) string
}

// Place is a named amount.
type Place struct {
	Name   string
	Amount float64
}

// Draw lays the chart out. The loss is tinted as bad and the profit as good.
func (b BreakEven) Draw(width, height float64) Drawing {
	d := Drawing{Width: width, Height: height, Label: b.Label}
	costs := func(sales float64) float64 { return b.Fixed + b.VariableShare*sales }
	// A break-even far beyond today's sales would squeeze them into a corner.
	most := 1.25 * max(b.Now.Amount, min(b.Even.Amount, 4*b.Now.Amount))
	var e extent
	e.include(0, b.Fixed, most, costs(most))
	lines := History{Format: b.Format, Series: []Series{
		{Name: b.SalesName, Role: RoleValue, Values: []kpi.Value{kpi.ValueOf(0), kpi.ValueOf(most)}},
		{Name: b.CostsName, Role: RoleBudget, Values: []kpi.Value{kpi.ValueOf(b.Fixed), kpi.ValueOf(costs(most))}},
		{Name: b.FixedName, Role: RoleTarget, Values: []kpi.Value{kpi.ValueOf(b.Fixed), kpi.ValueOf(b.Fixed)}},
	}}
	legend, legendHeight := lines.legend(width)
	top, bottom := legendHeight+12, height-42
	y, left, grid := lines.valueAxis(e, top, bottom, width)
	x := extent{low: 0, high: most}.onto(left, width-2)
	d.add(legend...)
	d.add(grid...)
	tint := func(from, to float64) Shape {
		tone := Tone(kpi.Good)
		if middle := (from + to) / 2; costs(middle) > middle {
			tone = Tone(kpi.Bad)
		}
		corners := []Point{{x(from), y(from)}, {x(to), y(to)}, {x(to), y(costs(to))}, {x(from), y(costs(from))}}
		return Path{Points: corners, Closed: true, Role: RoleZone, Tone: tone}
	}
	even := min(max(b.Even.Amount, 0), most)
	d.add(tint(0, even), tint(even, most))
	for _, s := range lines.Series {
		d.add(line(x(0), y(s.Values[0].Number), x(most), y(s.Values[1].Number), s.Role))
	}
	for row, place := range []Place{b.Even, b.Now} {
		if place.Name == "" || place.Amount < 0 || place.Amount > most {
			continue
		}
		name, baseline := place.Name+" "+b.Format(place.Amount), bottom+18*float64(row+1)
		half := textWidth(name, noteSize) / 2
		d.add(line(x(place.Amount), y(place.Amount), x(place.Amount), bottom+4, RoleAxis),
			Dot{X: x(place.Amount), Y: y(place.Amount), Radius: 4, Role: RoleValue},
			Text{X: max(half, min(x(place.Amount), width-half-2)), Y: baseline, Size: noteSize, Text: name, Anchor: Middle, Role: RoleLabel})
	}
	return d
}
