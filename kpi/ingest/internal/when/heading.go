package when

import (
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	wholeYear  = lazy.MustCompile(`\b(?:full[- ]year|cely rok|rok celkem)\b`)
	yearsPlan  = lazy.MustCompile(`\b(?:fy|annual|rocni|na rok)\b`)
	monthRange = lazy.MustCompile(`\b(0?[1-9]|1[0-2]) ?- ?(0?[1-9]|1[0-2])\b`)
)

// InHeading is [Find] for the heading of a column, which may lean on the title: "Full year".
// One that names a scenario may say still less: "Annual budget", "Plán 1-6".
func InHeading(s string, hasScenario bool) (spec Spec, rest string, ok bool) {
	spec, rest, ok = Find(s)
	switch months := monthRange.FindStringSubmatch(rest); {
	case spec != Spec{}:
	case wholeYear.MatchString(rest), hasScenario && yearsPlan.MatchString(rest):
		spec.wholeYear = true
	case hasScenario && months != nil:
		name := func(digits string) string {
			n, _ := strconv.Atoi(digits)
			return time.Month(n).String()
		}
		return Find(monthRange.ReplaceAllString(rest, name(months[1])+" to "+name(months[2])))
	}
	if spec.wholeYear || spec.IsYear() {
		rest = yearsPlan.ReplaceAllString(wholeYear.ReplaceAllString(rest, " "), " ")
	}
	return spec, rest, ok
}

// CutYearToDate returns a label without the words that make it a sum to date.
func CutYearToDate(label string) (rest string, found bool) {
	folded := text.Fold(label)
	if !yearToDate.MatchString(folded) {
		return label, false
	}
	return text.Key(yearToDate.ReplaceAllString(folded, " ")), true
}

// As returns the title's period as a column's heading qualifies it: to date, of a
// stated length, its whole year, or its last month alone.
func (s Spec) As(heading Spec, month bool) Spec {
	switch {
	case heading.YearToDate:
		return Spec{to: s.to, YearToDate: true}
	case heading.wholeYear:
		return Spec{to: s.to, wholeYear: true}
	case heading.Months > 0:
		return Spec{to: s.to, Months: heading.Months, Trailing: heading.Trailing}
	case month && s.to.month > 0:
		return Spec{to: s.to, Months: 1}
	}
	return s
}

// Under returns a row's period with what the column's heading adds: a year, or that it is to date.
func (s Spec) Under(heading Spec) Spec {
	if s.YearToDate = s.YearToDate || heading.YearToDate; !s.HasYear() {
		s.to.year = heading.to.year
	}
	return s
}
