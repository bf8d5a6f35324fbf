package when

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// dates is what the specs of a table show when they are seen together.
type dates struct {
	count   int       // of different months that bare dates fall in
	step    int       // the months between bare dates, or 0 if that is irregular
	sameDay int       // the day that all bare dates share, unless it is near a month's end
	latest  kpi.Month // the last month named by anything finer than a year
	mixed   bool      // some specs say that they are to date, so the others are not
	growing bool      // several ranges share their start
}

func (t Timeline) datesAmong(specs []Spec) (d dates) {
	var months []kpi.Month
	days, ends := map[int]bool{}, map[point]point{}
	for _, s := range append(slices.Clone(specs), t.Title) {
		if s.HasYear() && !s.to.isYear() {
			d.latest = max(d.latest, t.bounds(s.to).Last)
		}
	}
	for _, s := range specs {
		d.mixed = d.mixed || s.YearToDate
		if s.IsRange() {
			end, seen := ends[s.from]
			d.growing, ends[s.from] = d.growing || seen && end != s.to, s.to
		}
		if s.IsDate() {
			months, days[s.to.day] = append(months, t.bounds(s.to).Last), true
			d.sameDay = s.to.day
		}
	}
	slices.Sort(months)
	months = slices.Compact(months)
	// A lone first of the month opens its period too, but in a balance sheet it closes the one before.
	if len(days) != 1 || d.sameDay > 23 || len(months) == 1 && (d.sameDay > 1 || !t.HasFlows) || t.DatesAreYearToDate {
		d.sameDay = 0
	}
	d.count, d.step = len(months), usualStep(months)
	if d.sameDay > 1 {
		d.step = usualStep(ownMonths(specs))
	}
	return d
}

func ownMonths(specs []Spec) (months []kpi.Month) {
	for _, s := range specs {
		if s.IsDate() {
			months = append(months, s.to.ownMonth())
		}
	}
	slices.Sort(months)
	return slices.Compact(months)
}

// usualStep returns the grain, in months, that the sorted months keep to. Gaps are
// allowed, but years with one quarter after them keep to none.
func usualStep(months []kpi.Month) int {
	var gaps []int
	for i := 1; i < len(months); i++ {
		gaps = append(gaps, int(months[i]-months[i-1]))
	}
	if len(gaps) == 0 {
		return 0
	}
	if !slices.ContainsFunc(gaps, func(gap int) bool { return gap%12 != 0 }) {
		return 12
	}
	slices.Sort(gaps)
	if step := gaps[0]; (step == 1 || step == 3 || step == 6) && (gaps[len(gaps)/2] == step || gaps[len(gaps)-1] < 6) {
		return step
	}
	return 0
}

// dateSpan gives a bare date its length. The span holds the date's month.
func (t Timeline) dateSpan(span Span, d dates) (Span, bool) {
	year := t.Calendar.Containing(span.Last, kpi.Yearly)
	opens := d.sameDay == 1
	months := t.statedLength(d)
	switch {
	case months > 0:
	case t.DatesAreYearToDate && d.step != 1 && d.step != 3 && (d.step != 12 || t.CalendarKnown):
		span.Period, span.Cumulative = t.Calendar.YearToDate(span.Last), true
		span.AssumesCalendar = d.count == 1 && span.Last != year.Last
		return span, true
	case d.step > 0:
		months = d.step
	case !t.HasFlows && span.Last == year.Last:
		months = 12
	case !t.HasFlows, opens && d.count == 1 && span.First != year.First:
		months = 1
	case d.count == 1 && !opens && span.Last == year.Last:
		months, span.Remark = 12, message.New("read.when.whole_year").SettledBy("grain")
	default:
		return span, false
	}
	if opens {
		span.Last += kpi.Month(months - 1)
	}
	span.Period, span.FiscalYear = kpi.PeriodEnding(span.Last, months), months == 12
	return span, true
}

// statedLength returns the months that the user or the title gives to bare dates, or 0.
func (t Timeline) statedLength(d dates) int {
	if t.Grain != "" {
		return t.Grain.Months()
	}
	months := t.Title.Months
	if t.Title.IsRange() && t.Title.from.year != 0 && (d.count == 1 || d.step == 12) {
		whole, _ := t.span(t.Title, dates{})
		if months = whole.Months(); months > 12 && d.count > 1 {
			return 0 // the title spans all the columns
		}
	}
	if d.step > 0 && months > d.step {
		return 0 // an annual report by quarters
	}
	return months
}
