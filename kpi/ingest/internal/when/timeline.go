package when

import (
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Timeline turns the specs of one table into periods. They are read together,
// because only the others tell whether 31 March ends a month, a quarter or a year.
type Timeline struct {
	Calendar kpi.Calendar
	// CalendarKnown is false while the file may yet show when the fiscal year starts.
	CalendarKnown bool
	// Title supplies the year and the length that the specs leave out.
	Title Spec
	// DateOrder, Grain and YearToDate are the user's settings.
	DateOrder  string
	Grain      kpi.Grain
	YearToDate bool
	// UsuallyDayFirst settles an order in dates that nothing else does, as the file is from where days come first.
	UsuallyDayFirst bool
	// Zone decides the day of a moment that is written in UTC. It may be nil.
	Zone *time.Location
	// DatesAreYearToDate holds for statements that run from the start of the year.
	DatesAreYearToDate bool
	// HasFlows says that the length of a period matters, and not only its end.
	HasFlows bool
	// IsStatement says that a month may stand for the year or the quarter that it ends.
	IsStatement bool
}

// Span is a resolved spec.
type Span struct {
	kpi.Period
	// Cumulative marks a span from which shorter ones with the same start may be subtracted.
	Cumulative bool
	// FiscalYear marks twelve months that the file presents as a year.
	FiscalYear bool
	// AssumesCalendar marks a year to date that may as well be a whole fiscal year.
	AssumesCalendar bool
	// SoFar marks a span whose last month was not over.
	SoFar bool
	// Remark says what was assumed, if anything.
	Remark *message.Message
}

// Doubt is a spec that cannot be resolved without a setting.
type Doubt struct {
	Index   int
	Message *message.Message
}

// Resolve returns a span for each spec.
func (t Timeline) Resolve(specs []Spec) ([]Span, *Doubt) {
	specs = append(slices.Clone(specs), t.Title)
	t.localise(specs)
	if doubt := t.orderDates(specs); doubt != nil {
		return nil, doubt
	}
	specs, t.Title = specs[:len(specs)-1], specs[len(specs)-1]
	if doubt := t.supplyYears(specs); doubt != nil {
		return nil, doubt
	}
	if doubt := t.refuseDays(specs); doubt != nil {
		return nil, doubt
	}
	joinSplitYears(specs)
	t.supplyYearEnds(specs)
	t.lengthenRuns(specs)
	lengthened := t.lengthenMonths(specs)
	dates := t.datesAmong(specs)
	spans := make([]Span, len(specs))
	for i, spec := range specs {
		span, ok := t.span(spec, dates)
		switch {
		case !ok:
			return nil, &Doubt{i, message.New("read.when.no_length").SettledBy("grain")}
		case span.First > span.Last || span.Months() > kpi.MaxPeriods:
			return nil, &Doubt{i, message.New("read.when.no_period")}
		}
		if span.SoFar = t.isSoFar(spec, span, dates); span.SoFar {
			span.Remark = message.New("read.when.so_far", message.Period("Month", span.Last.String()))
		} else if span.Remark == nil && i == 0 {
			span.Remark = lengthened
		}
		spans[i] = span
	}
	return spans, nil
}

// orderDates puts the day and the month of each slashed date in their places.
func (t Timeline) orderDates(specs []Spec) *Doubt {
	var slashed []*point
	firstInDoubt := -1
	dayFirst, monthFirst, daysAreOne, monthsAreOne := false, false, true, true
	for i := range specs {
		for _, p := range []*point{&specs[i].from, &specs[i].to} {
			if !p.slashed {
				continue
			}
			slashed = append(slashed, p)
			dayFirst, monthFirst = dayFirst || p.day > 12, monthFirst || p.month > 12
			daysAreOne, monthsAreOne = daysAreOne && p.day == 1, monthsAreOne && p.month == 1
			if firstInDoubt < 0 && p.day != p.month && max(p.day, p.month) <= 12 && i < len(specs)-1 {
				firstInDoubt = i
			}
		}
	}
	switch {
	case t.DateOrder != "":
		monthFirst = t.DateOrder == "mdy"
	case dayFirst != monthFirst:
	case !dayFirst && len(slashed) > 2 && daysAreOne != monthsAreOne: // firsts of months, not days of January
		monthFirst = monthsAreOne
	case t.UsuallyDayFirst && !monthFirst:
	case firstInDoubt >= 0:
		return &Doubt{firstInDoubt, message.New("read.when.date_order").SettledBy("date_order")}
	}
	for _, p := range slashed {
		if p.month > 12 || monthFirst && p.day <= 12 {
			*p = p.swapped()
		}
	}
	return nil
}

// supplyYears gives "March" and "Q1" the year of the title.
func (t Timeline) supplyYears(specs []Spec) *Doubt {
	yearsFromTotals(specs)
	var previous point
	for i := range specs {
		from, to := &specs[i].from, &specs[i].to
		if to.year == 0 && !t.Title.HasYear() {
			to.year = yearAfter(specs[i:])
		}
		if to.year == 0 {
			if !t.Title.HasYear() {
				return &Doubt{i, message.New("read.when.no_year").SettledBy("period")}
			}
			to.year = t.yearOf(to.month)
			if previous.month == 12 && to.month == 1 && to.year == previous.year && !slices.ContainsFunc(specs[:i], func(s Spec) bool { return s.to.month == 1 }) {
				return &Doubt{i, message.New("read.when.two_years").SettledBy("fiscal_year_start")}
			}
			previous = *to
		}
		if specs[i].IsRange() && from.year == 0 {
			if from.year = to.year; from.month > to.month {
				from.year--
			}
		}
	}
	return nil
}

// refuseDays finds two days of one month that would stand for the same period.
func (t Timeline) refuseDays(specs []Spec) *Doubt {
	const sameMoment = 4 * 24 * time.Hour
	seen := map[[2]kpi.Month]time.Time{}
	for i, s := range specs {
		if !s.IsDate() {
			continue
		}
		day := s.to.date()
		month := [2]kpi.Month{s.to.ownMonth(), t.bounds(s.to).Last}
		if other, found := seen[month]; !found {
			seen[month] = day
		} else if day.Sub(other).Abs() > sameMoment {
			return &Doubt{i, message.New("read.when.days", message.Text("Other", other.Format(time.DateOnly)))}
		}
	}
	return nil
}

func (p point) date() time.Time {
	return time.Date(p.year, time.Month(p.month), p.day, 0, 0, 0, 0, time.UTC)
}

// supplyYearEnds reads "2024" under the title "Year ended 30 June 2024" as that date.
func (t Timeline) supplyYearEnds(specs []Spec) {
	title, latest := t.Title, 0
	for _, s := range specs {
		if !s.to.isYear() || s.IsRange() {
			return
		}
		latest = max(latest, s.to.year)
	}
	if title.HasYear() && title.to.year != latest || t.supplyPartYears(specs) || title.to.day == 0 {
		return
	}
	for i := range specs {
		end := title.to
		end.year = specs[i].to.year
		switch isYearEnd := t.bounds(end).Last == t.Calendar.Year(end.year).Last; {
		case isYearEnd && title.Months == 0:
		case title.Months > 0:
			specs[i].to, specs[i].Months = end, title.Months
		case t.statedLength(dates{count: 1}) > 0, t.DatesAreYearToDate && end.year == latest, !t.DatesAreYearToDate && !t.HasFlows:
			specs[i].to = end
		}
	}
}

// supplyPartYears reads "2025" under the title "1 July to 31 December 2025" as those months, and "2024" as the same a year before.
func (t Timeline) supplyPartYears(specs []Spec) bool {
	if !t.Title.IsRange() || t.Title.from.year == 0 || t.Title.to.isYear() || len(specs) > 2 && t.Title.from.year != t.Title.to.year {
		return false
	}
	if whole, _ := t.span(t.Title, dates{}); whole.Months() == 12 || whole.Months() > 12 && len(specs) > 1 || whole.Months() >= 24 {
		return false
	}
	for i := range specs {
		back := t.Title.to.year - specs[i].to.year
		if back > 0 && !t.HasFlows {
			continue // a balance sheet is compared with the year's end
		}
		specs[i].from, specs[i].to = t.Title.from, t.Title.to
		specs[i].from.year, specs[i].to.year = t.Title.from.year-back, t.Title.to.year-back
	}
	return true
}

func (t Timeline) yearOf(month int) int {
	end := t.bounds(t.Title.to).Last
	if !t.Title.IsRange() && t.Title.Months != 12 {
		end = t.Calendar.Containing(end, kpi.Yearly).Last
	}
	if month > int(end.OfYear()) {
		return end.Year() - 1
	}
	return end.Year()
}

// bounds returns the months that a point names. A date names the month that ends within a week of it, or else its own.
func (t Timeline) bounds(p point) kpi.Period {
	year := t.Calendar.Year(p.year)
	switch {
	case p.day > 0 && !p.isMidMonth():
		return kpi.PeriodEnding(kpi.MonthEndingNear(p.date()), 1)
	case p.month > 0:
		return kpi.PeriodEnding(p.ownMonth(), 1)
	case p.quarter > 0:
		return kpi.PeriodEnding(year.First+kpi.Month(3*p.quarter-1), 3)
	case p.half > 0:
		return kpi.PeriodEnding(year.First+kpi.Month(6*p.half-1), 6)
	}
	return year
}

func (p point) ownMonth() kpi.Month { return kpi.MonthOf(p.year, time.Month(p.month)) }

func (t Timeline) span(s Spec, dates dates) (Span, bool) {
	span := Span{Period: t.bounds(s.to)}
	toDate := s.YearToDate || t.YearToDate || t.Title.YearToDate && !dates.mixed
	if s.to.split && t.Calendar.Year(s.to.year).First.OfYear() == time.January {
		span.Remark = message.New("read.when.calendar_year", message.Int("Year", s.to.year)).SettledBy("fiscal_year_start")
	}
	if s.to.day > 0 && s.to.day == dates.sameDay {
		span.Period = kpi.PeriodEnding(s.to.ownMonth(), 1)
	}
	switch {
	case s.wholeYear:
		span.Period = t.Calendar.Containing(span.Last, kpi.Yearly)
	case s.IsRange():
		if span.First = t.bounds(s.from).First; s.from.day > 0 {
			span.First = kpi.MonthEndingNear(s.from.date()) + 1
		}
		span.Last = max(span.Last, min(span.First, s.to.ownMonth()))
		span.Cumulative, span.FiscalYear = span.Months() < 12 || dates.growing, span.Months() == 12
	case s.Months > 0 && s.to.month > 0:
		span.Period = kpi.PeriodEnding(span.Last, s.Months)
		span.Cumulative, span.FiscalYear = s.Months == 6 || s.Months == 9, s.Months == 12 && !s.Trailing
	case s.Months > 0 && s.Months < 12 && s.to.isYear(): // 9M 2024
		span.Last, span.Cumulative = span.First+kpi.Month(s.Months-1), true
	case s.YearToDate && s.to.isYear():
		return t.yearSoFar(span, dates)
	case toDate:
		span.Period, span.Cumulative = t.Calendar.YearToDate(span.Last), true
	case s.IsDate():
		return t.dateSpan(span, dates)
	}
	return span, true
}

// yearSoFar reads "2024 YTD", which ends with the latest month that the table or its title names.
func (t Timeline) yearSoFar(year Span, dates dates) (Span, bool) {
	if dates.latest < year.First || dates.latest > year.Last {
		return year, false
	}
	return Span{Period: t.Calendar.YearToDate(dates.latest), Cumulative: true}, true
}
