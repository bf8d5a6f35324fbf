package when

import (
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

var dashedYears = lazy.MustCompile(`(^|[^\d./-])(fy ?)?((?:19|20)\d\d) ?- ?(\d{4}|\d\d)($|[^\d./-])`)

// slashYears writes 2024-2025 and 2024-25 as the fiscal year 2024/2025. By itself, 2011-12 is a month.
func slashYears(s string) string {
	return dashedYears.ReplaceAllStringFunc(s, func(said string) string {
		parts := dashedYears.FindStringSubmatch(said)
		first, _ := strconv.Atoi(parts[3])
		second, _ := strconv.Atoi(parts[4])
		if second != first+1 && (second != (first+1)%100 || second <= 12 && parts[2] == "") {
			return said
		}
		return parts[1] + parts[3] + "/" + strconv.Itoa(first+1) + parts[5]
	})
}

// joinSplitYears reads 2011-12 as a fiscal year where it stands beside 2012-13.
func joinSplitYears(specs []Spec) {
	if !slices.ContainsFunc(specs, Spec.IsSplitYear) {
		return
	}
	for i, s := range specs {
		if s.isMonth() && s.to.month == (s.to.year+1)%100 {
			specs[i].to = point{year: s.to.year + 1, split: true}
		}
	}
}

func (s Spec) isMonth() bool {
	return s.HasYear() && s.to.month > 0 && s.to.day == 0 && !s.IsRange() && s.Months == 0 && !s.YearToDate && !s.wholeYear
}

// lengthenMonths reads the months over a statement as the ends of years or quarters, if that is how far
// apart they are. It returns a remark where two months alone had to decide.
func (t Timeline) lengthenMonths(specs []Spec) (remark *message.Message) {
	var months []kpi.Month
	for _, s := range specs {
		if s.isMonth() {
			months = append(months, s.to.ownMonth())
		}
	}
	slices.Sort(months)
	if months = slices.Compact(months); !t.IsStatement || months == nil || t.YearToDate || t.Title.YearToDate {
		return nil
	}
	step := t.stepOf(months)
	if step == 12 && len(months) == 2 && t.Grain == "" && t.Title.Months == 0 && t.HasFlows {
		remark = message.New("read.when.month_ends_year").SettledBy("grain")
	}
	for i, s := range specs {
		if !s.isMonth() || step <= 1 {
			continue
		}
		at, _ := slices.BinarySearch(months, s.to.ownMonth())
		switch specs[i].Months = step; {
		case at == 0 || int(months[at]-months[at-1])%step == 0:
		case t.HasFlows && months[at]-months[at-1] < 24:
			specs[i].Months = int(months[at] - months[at-1]) // the year's end has moved, or the year is not over
		default:
			specs[i].Months = 0
		}
	}
	return remark
}

// stepOf returns the length of the periods that the sorted months end.
func (t Timeline) stepOf(months []kpi.Month) int {
	count := map[int]int{}
	for i := 1; i < len(months); i++ {
		count[int(months[i]-months[i-1])]++
	}
	last := months[len(months)-1]
	endsYear := t.Calendar.Containing(last, kpi.Yearly).Last == last || !t.CalendarKnown && last.OfYear()%3 == 0
	switch {
	case count[1] > 0:
		return 1
	case t.Grain != "":
		return t.Grain.Months()
	case t.Title.Months > 0 && (len(months) == 1 || count[t.Title.Months]+count[12] > 0):
		return t.Title.Months
	case t.Title.to.month > 0 && len(months) <= 2: // a month beside the same one a year ago
		return 1
	case len(months) == 2 && count[12] == 1 && endsYear:
		return 12
	}
	for _, step := range []int{12, 3, 6} {
		if count[step] >= 2 && 2*count[step] >= len(months) {
			return step
		}
	}
	return 1
}

// midMonthDays is how far a date may lie from a month's end and still stand for it.
const midMonthDays = 7

// isMidMonth reports whether a day lies more than a week from the end of any month.
func (p point) isMidMonth() bool {
	later := p
	later.day += midMonthDays + 1
	return p.day > midMonthDays && later.isDay()
}

// isSoFar reports whether a spec, or the title above it, stops within the span's last month.
func (t Timeline) isSoFar(s Spec, span Span, d dates) bool {
	if s.to.day > 0 {
		return s.to.isMidMonth() && d.sameDay == 0
	}
	return t.Title.to.isMidMonth() && t.Title.HasYear() && t.Title.to.ownMonth() == span.Last
}

// lengthenRuns serves a header that runs through the quarters and then through the same dates again as years.
func (t Timeline) lengthenRuns(specs []Spec) {
	if slices.ContainsFunc(specs, func(s Spec) bool { return !s.IsDate() && (!s.isMonth() || !t.IsStatement) }) || len(specs) < 4 {
		return
	}
	end := func(i int) int { return int(t.bounds(specs[i].to).Last) }
	steps := make([]int, len(specs))
	for first := 0; first < len(specs); {
		if first == len(specs)-1 {
			return
		}
		last, gap := first+1, end(first+1)-end(first)
		for last+1 < len(specs) && end(last+1)-end(last) == gap {
			last++
		}
		if !slices.Contains([]int{1, 3, 6, 12}, max(gap, -gap)) || first > 0 && max(gap, -gap) == steps[first-1] {
			return
		}
		for ; first <= last; first++ {
			steps[first] = max(gap, -gap)
		}
	}
	// Years that run on into quarters leave the first of these in doubt, and a date that comes twice does not.
	seen, repeats := map[int]bool{}, false
	for i := range specs {
		repeats, seen[end(i)] = repeats || seen[end(i)], true
	}
	for i := 0; i < len(specs) && repeats; i++ {
		specs[i].Months = steps[i]
	}
}

// yearsFromTotals serves a header such as "Q1 Q2 Q3 Q4 2023 Q1 Q2 Q3 Q4 2024 Q1", whose title cannot give all its quarters their year.
func yearsFromTotals(specs []Spec) {
	var years []int
	repeats, seen := false, map[point]bool{}
	for _, s := range specs {
		switch {
		case s.IsYear():
			years = append(years, s.to.year)
		case s.HasYear() || s.IsRange() || s.YearToDate:
			return
		case seen[s.to] && years == nil: // such as a budget beside the actuals
			return
		default:
			repeats, seen[s.to] = repeats || seen[s.to], true
		}
	}
	if !repeats || specs[0].HasYear() || !slices.IsSorted(years) || len(slices.Compact(slices.Clone(years))) < len(years) {
		return
	}
	for i, next := len(specs)-1, years[len(years)-1]+1; i >= 0; i-- {
		if specs[i].IsYear() {
			next = specs[i].to.year
		} else {
			specs[i].to.year = next
		}
	}
}

// yearAfter returns the year of the next column that is a whole year, as in "Q1 Q2 Q3 Q4 2024", or 0.
func yearAfter(specs []Spec) int {
	if at := slices.IndexFunc(specs, Spec.HasYear); at >= 0 && specs[at].IsYear() && specs[len(specs)-1].IsYear() && specs[0].to.quarter > 0 {
		return specs[at].to.year
	}
	return 0
}
