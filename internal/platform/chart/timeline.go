package chart

import (
	"math"
	"time"
)

// Timeline shows spans of days on a scale of months.
type Timeline struct {
	Label string
	Spans []Span
	// Today is marked if it lies on the scale.
	Today     time.Time
	TodayName string
	// Month names a month on the axis.
	Month func(time.Month) string
}

// Span is a row of a timeline, from its first day to its last. With only one of them it is a dot.
type Span struct {
	Name, Note  string
	First, Last time.Time
	Tone        Tone
	Hint, URL   string
}

// monthsOf counts months from year 0, with the days as a fraction.
func monthsOf(day time.Time) float64 {
	length := time.Date(day.Year(), day.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day()
	return float64(12*day.Year()+int(day.Month())-1) + float64(day.Day()-1)/float64(length)
}

func (s Span) ends() (from, to float64) {
	switch {
	case s.First.IsZero():
		return monthsOf(s.Last), monthsOf(s.Last)
	case s.Last.IsZero():
		return monthsOf(s.First), monthsOf(s.First)
	}
	return monthsOf(s.First), monthsOf(s.Last.AddDate(0, 0, 1))
}

// Draw lays the timeline out. A name stands beside its bar, or above it where the drawing is narrow.
func (t Timeline) Draw(width float64) Drawing {
	const axisHeight, stackedHeight = 34.0, 44.0
	d := Drawing{Width: width, Height: axisHeight, Label: t.Label}
	if len(t.Spans) == 0 {
		return d
	}
	first, last := math.Inf(1), math.Inf(-1)
	for _, s := range t.Spans {
		from, to := s.ends()
		first, last = min(first, math.Floor(from)), max(last, math.Floor(from)+1, math.Ceil(to))
	}
	stacked, left, height := width < 600, 0.34*width, rowHeight
	if stacked {
		left, height = 6, stackedHeight
	}
	right, bottom := width-6, axisHeight+height*float64(len(t.Spans))
	x := func(months float64) float64 { return left + (right-left)*(months-first)/(last-first) }
	d.Height = bottom + leading

	// Lines would strike through names that stand above their bars, so there they run only behind the bars.
	rule := func(at float64, role Role) {
		if !stacked {
			d.add(line(at, axisHeight, at, bottom, role))
			return
		}
		for i := range t.Spans {
			end := axisHeight + height*float64(i+1)
			d.add(line(at, end-barHeight-8, at, end, role))
		}
	}
	t.axis(&d, int(first), int(last), x, rule)
	if today := monthsOf(t.Today); today >= first && today <= last {
		rule(x(today), RoleTarget)
		half := textWidth(t.TodayName, noteSize) / 2
		d.add(Text{X: min(max(x(today), half), width-half), Y: bottom + 13, Size: noteSize, Text: t.TodayName, Anchor: Middle, Role: RoleNote})
	}
	for i, s := range t.Spans {
		top := axisHeight + height*float64(i)
		middle := top + height/2
		shapes := rowOf(s.Name, RoleLabel, left-12, width, middle)
		if stacked {
			middle = top + height - barHeight/2 - 4
			shapes = []Shape{
				Rect{Y: top, Width: width, Height: height, Role: RoleHover},
				Text{X: 2, Y: top + 16, Size: labelSize, Text: shorten(s.Name, labelSize, width-4), Role: RoleLabel},
			}
		}
		from, to := s.ends()
		d.add(Group{Hint: hintOr(s.Hint, s.Name), URL: s.URL, Shapes: append(shapes, s.marks(x(from), x(to), middle, left, right)...)})
	}
	return d
}

// marks returns the span's bar or dot, and its note on whichever side has room.
func (s Span) marks(from, to, middle, left, right float64) []Shape {
	mark := bar(from, to, middle, s.Tone)
	if from == to {
		from, to = from-5, to+5
		mark = Rect{X: from, Y: middle - 5, Width: 10, Height: 10, Radius: 5, Role: RoleBar, Tone: s.Tone}
	}
	note := Text{X: to + 6, Y: middle + 4, Size: noteSize, Text: s.Note, Role: RoleNote}
	switch needed := textWidth(s.Note, noteSize) + 6; {
	case right-to >= needed:
	case from-left >= needed:
		note.X, note.Anchor = from-6, End
	default:
		return []Shape{mark}
	}
	return []Shape{mark, note}
}

// axis names as many months as have room, and the year under the first of each.
func (t Timeline) axis(d *Drawing, first, last int, x func(float64) float64, rule func(float64, Role)) {
	const room = 36
	step, monthWidth := 1, x(1)-x(0)
	for _, longer := range []int{2, 3, 6, 12} {
		if float64(step)*monthWidth < room {
			step = longer
		}
	}
	if float64(step)*monthWidth < room {
		step = 12 * int(math.Ceil(room/(12*monthWidth)))
	}
	named := -1
	for month := (first + step - 1) / step * step; month < last; month += step {
		at, start := x(float64(month)), time.Date(month/12, time.Month(month%12+1), 1, 0, 0, 0, 0, time.UTC)
		rule(at, RoleGrid)
		at = min(at, d.Width-textWidth("0000", noteSize))
		if step < 12 {
			d.add(Text{X: at, Y: 27, Size: noteSize, Text: t.Month(start.Month()), Role: RoleNote})
		}
		if start.Year() != named {
			named = start.Year()
			d.add(Text{X: at, Y: 12, Size: noteSize, Text: start.Format("2006"), Role: RoleFigure})
		}
	}
}
