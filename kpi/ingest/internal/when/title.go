package when

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	// otherTimes are those that a title gives for something else: the printing, a law, or the firm's name.
	otherTimes = lazy.MustCompile(
		`\b(?:sestaveno|sestaveni|vytisteno|tisk\w*|vytvoreno|vyhotoveno|zpracovano|schvaleno|podpis\w*|export\w*|dne ?:|platn\w+ od|ucinn\w+|` +
			`printed|generated|created|prepared on|downloaded|updated|run (?:date|on|at)|report date)\D{0,25}[\d./: -]*(?:[a-z]{3,9} [\d, ]+)?` +
			`|\b\d+/\d{4} sb\b|\bvyhlask\w+ (?:c\. ?)?\d+/\d{4}|\bve zneni.*|\bban hanh theo.*|\bvzor c.*|\b\d{4},? (?:s\. ?r\. ?o|a\. ?s|spol|ltd|inc|llc)\b` +
			`|(?:[\d./-]{6,10}|[a-z]{3,9} \d\d?, \d{4}),?[ t]\d\d?:\d\d\S*|\b(?:ico?|dic)\b\W*(?:cz)?[\d ]{8,}`)
	periodWords = lazy.MustCompile(`\b(?:ke dni|k datu|k \d|obdobi|rok|mesic|od \d|as (?:of|at|on)|for the|period|year|ended|ending|fy)`)
	byMonth     = lazy.MustCompile(`\b(?:monthly|mesicni|po mesicich)\b`)
	byQuarter   = lazy.MustCompile(`\b(?:quarterly|ctvrtletni)\b`)
	byYear      = lazy.MustCompile(`\b(?:annual|yearly|rocni)\b`)
)

// InTitles returns the period that the titles state. It has no time if they
// state none, or several that are equally likely.
func InTitles(titles []string) Spec {
	var best, manner Spec
	bestRank, tied := 0, false
	for _, title := range titles {
		title = withLatestYear(otherTimes.ReplaceAllString(text.Fold(title), " "))
		spec, _, ok := Find(title)
		manner.YearToDate = manner.YearToDate || spec.YearToDate
		if i := slices.IndexFunc([]*lazy.Regexp{byMonth, byQuarter, byYear}, func(by *lazy.Regexp) bool { return by.MatchString(title) }); i >= 0 {
			manner.Months = [...]int{1, 3, 12}[i]
		}
		if !spec.HasYear() && spec.Months > 0 {
			manner.Months, manner.to = spec.Months, spec.to // "Year ended June 30,"
		}
		if !ok || !spec.HasYear() {
			continue
		}
		switch rank := spec.rank(periodWords.MatchString(title)); {
		case rank > bestRank:
			best, bestRank, tied = spec, rank, false
		case rank == bestRank && spec.to != best.to:
			tied = true
		}
	}
	if tied || bestRank == 0 {
		best = Spec{to: manner.to}
	}
	best.YearToDate = best.YearToDate || manner.YearToDate
	if best.Months == 0 {
		best.Months = manner.Months
	}
	return best
}

var (
	comparedYears = lazy.MustCompile(`^(.*?[a-z\d.][ ,.]+)((?:19|20)\d\d)((?:, \d{4})*,? (?:and|&|a|vs\.?) .*\b(?:19|20)\d\d)\b`)
	anyYear       = lazy.MustCompile(`\b(?:19|20)\d\d\b`)
)

// withLatestYear reads "Years ended June 30, 2024 and 2023" as the later of them, and not as a range.
func withLatestYear(title string) string {
	said := comparedYears.FindStringSubmatch(title)
	if said == nil {
		return title
	}
	return said[1] + slices.Max(anyYear.FindAllString(said[2]+said[3], -1))
}

// rank says how likely a time in a title is to be the period of the figures.
func (s Spec) rank(introduced bool) int {
	rank := 1
	switch {
	case s.IsRange():
		rank = 6
	case s.to.day > 0 && !introduced && !s.AtMonthEdge():
		return -1 // the day of printing, most likely
	case !s.to.isYear():
		rank = 3
	}
	if introduced {
		rank++
	}
	return rank
}
