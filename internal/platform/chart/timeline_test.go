package chart

import (
	"math"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func firstOf(year int, month time.Month) time.Time {
	return time.Date(year, month, 1, 0, 0, 0, 0, time.UTC)
}

func briefly(month time.Month) string { return month.String()[:3] }

func TestASpanEndsWhereTheNextDaysBegins(t *testing.T) {
	july := firstOf(2026, time.July)
	bars := rects(Timeline{Month: briefly, Spans: []Span{
		{First: firstOf(2026, time.January), Last: july.AddDate(0, 0, -1)}, {First: july, Last: july.AddDate(0, 3, -1)},
	}}.Draw(800), RoleBar)
	if math.Abs(bars[0].X+bars[0].Width-bars[1].X) > 1e-6 || math.Abs(bars[0].Width-2*bars[1].Width) > 1e-6 {
		t.Errorf("six months and the next three are drawn as %v", bars)
	}
}

func TestAnyTimelineStaysInItsFrame(t *testing.T) {
	testenv.QuickProperties(t, 100)
	rapid.Check(t, func(t *rapid.T) {
		timeline := Timeline{Month: briefly, Today: firstOf(2026, time.May), TodayName: "Today"}
		for range rapid.IntRange(1, 5).Draw(t, "spans") {
			first := timeline.Today.AddDate(0, 0, rapid.IntRange(-900, 900).Draw(t, "start"))
			span := Span{Name: strings.Repeat("long name ", 20), Note: "In progress", Last: first.AddDate(0, 0, rapid.IntRange(0, 2_000_000).Draw(t, "days"))}
			if rapid.Bool().Draw(t, "has a start") {
				span.First = first
			}
			timeline.Spans = append(timeline.Spans, span)
		}
		d := timeline.Draw(rapid.SampledFrom([]float64{336, 1080}).Draw(t, "width"))
		outside := all(d.Shapes, func(r Rect) bool { return !(r.X >= 0 && r.X+r.Width <= d.Width && r.Y+r.Height <= d.Height) })
		cut := all(d.Shapes, func(s Text) bool { return s.Anchor == "" && s.X+textWidth(s.Text, s.Size) > d.Width+1 })
		if len(outside)+len(cut) > 0 || len(rects(d, RoleBar)) != len(timeline.Spans) || len(d.Shapes) > 400 {
			t.Fatalf("of %d shapes, these lie outside: %v %v", len(d.Shapes), outside, cut)
		}
	})
}
