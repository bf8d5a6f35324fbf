// Package when reads periods as English and Czech files spell them.
package when

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Spec is a period as a file spells it. It may need a year, a length or a
// calendar to become a period: see [Timeline]. The zero Spec says nothing.
type Spec struct {
	from, to point // from is zero unless a range is given
	// Months is the stated length, as in "three months ended".
	Months int
	// YearToDate and Trailing mark spans that end at the date or month.
	YearToDate, Trailing bool
	// wholeYear marks the fiscal year that the date or month lies in.
	wholeYear bool
	// instants are from and to, where the file gives them as moments in UTC.
	instants [2]time.Time
}

// point is a date, a month, a quarter, a half or a year. Zero fields are unsaid.
type point struct {
	year, month, day int
	quarter, half    int
	slashed          bool // the day and the month may be the other way round
	split            bool // the year is written as 2023/24
}

// HasTime reports whether the spec names a time, and not a length alone.
func (s Spec) HasTime() bool { return s.to != point{} }

// HasYear reports whether the spec names its year.
func (s Spec) HasYear() bool { return s.to.year != 0 }

// IsYear reports whether the spec is a year and nothing finer.
func (s Spec) IsYear() bool { return s.HasYear() && s.to.isYear() && !s.IsRange() }

// IsSplitYear reports whether the spec is written as 2023/24.
func (s Spec) IsSplitYear() bool { return s.to.split }

// IsRange reports whether the spec gives both its ends.
func (s Spec) IsRange() bool { return s.from != point{} }

// IsDate reports whether the spec is a day and nothing more.
func (s Spec) IsDate() bool {
	return s.to.day != 0 && !s.IsRange() && s.Months == 0 && !s.YearToDate && !s.wholeYear
}

// StandsAlone reports whether the spec means the same whatever else its table holds.
func (s Spec) StandsAlone() bool {
	return s.HasYear() && s.to.day == 0 && !s.IsRange() && !s.YearToDate
}

const (
	year4  = `((?:19|20|21)\d\d)`
	year24 = `((?:19|20|21)\d\d|\d\d)`
	month  = `(jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?` +
		`|led(?:en|na|nu)?|uno(?:r|ra|ru)?|bre(?:zen|zna|znu)?|dub(?:en|na|nu)?|kve(?:ten|tna|tnu)?|cervenec|cervenc[ei]|cvc|cerven|cervn[au]|cvn` +
		`|srp(?:en|na|nu)?|zari?|rij(?:en|na|nu)?|lis(?:topadu?)?|pro(?:sinec|sinc[ei])|pro)`
	ordinal = `([1-4]|iv|i{1,3}|first|second|third|fourth|prvni|druhe|treti|ctvrte)(?:st|nd|rd|th)?\.? ?`
	dayth   = `(\d\d?)(?:st|nd|rd|th)?`
)

// spelling is one way to write a time. Each letter of fields says what a group of
// the pattern holds; capitals belong to the start of a range.
type spelling struct {
	pattern *lazy.Regexp
	fields  string
}

func spelled(fields, pattern string) spelling {
	return spelling{lazy.MustCompile(`\b` + pattern + `\b`), fields}
}

// spellings are tried in order, the fullest first.
var spellings = []spelling{
	spelled("ymd", year4+`[-/.](\d\d?)[-/.](\d\d?)(?:[t ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:z|utc|[-+]\d\d(?::?\d\d)?(?: utc)?)?)?`),
	spelled("DMdmy", `(\d\d?)\. ?(\d\d?)\. ?(?:-|do|az) ?(\d\d?)\. ?(\d\d?)\. ?`+year4),
	spelled("dmy", `(\d\d?)\. ?(\d\d?)\. ?`+year24+`(?: 0?0:00(?::00)?)?`),
	spelled("Mmy", `(\d\d?) ?- ?(\d\d?) ?[/. ] ?`+year4),
	spelled("/my", `(\d\d?)[-/](\d\d?)[-/]`+year24+`(?: 0?0:00(?::00)?)?`),
	spelled("ymd", year4+`(0[1-9]|1[0-2])([0-3]\d)`),
	spelled("dmy", `([0-3]\d)(0[1-9]|1[0-2])`+year4),
	spelled("MDdy", month+` (\d\d?) ?- ?(\d\d?),? `+year4),
	spelled("MDmdy", month+` (\d\d?) ?(?:-|to|through) ?`+month+` (\d\d?),? `+year24),
	spelled("DMdmy", dayth+`\.? `+month+` ?(?:-|to|do) ?`+dayth+`\.? `+month+` `+year4),
	spelled("dmy", dayth+`\.?[- ]?`+month+`[-., ]+`+year24),
	spelled("mdy", month+`\.? `+dayth+`(?:, ?| )`+year24),
	spelled("mdy", month+`[-/](\d\d?)[-/]`+year4),
	spelled("ym", year4+`(?:[-/._]| ?m|-m)(0?[1-9]|1[0-2])`),
	spelled("ym", year4+`(0[1-9]|1[0-2])`),
	spelled("my", `(0?[1-9]|1[0-2]) ?[-/.] ?`+year4),
	spelled("yq", `(?:fy ?)?`+year4+`[-/ ]?q([1-4])`),
	spelled("yh", `(?:fy ?)?`+year4+`[-/ ]?h([12])`),
	spelled("qy", `q([1-4])(?:[-/' ]*(?:fy ?)?`+year24+`)?`),
	spelled("hy", `h([12])(?:[-/' ]*(?:fy ?)?`+year24+`)?`),
	spelled("qy", ordinal+`(?:q|quarter|qtr|ctvrtleti|ctvrt|ctv|kvartal)(?:[-/'. ]*`+year24+`)?`),
	spelled("hy", ordinal+`(?:h|half|pololeti|pol)(?:[-/'. ]*`+year24+`)?`),
	spelled("q", `(?:quarter|ctvrtleti|kvartal) ([1-4])`),
	spelled("my", `(xi{0,2}|ix|vi{0,3}|iv|i{1,3})[/.] ?`+year4),
	{lazy.MustCompile(`\b` + month + `\.? (\d\d?),`), "md"},
	spelled("md", month+`\.? (3[01])`), // and not the year 2031
	spelled("dm", `(\d\d?)\.? `+month),
	spelled("my", month+`\.?[-/' ]*`+year24),
	spelled("m", month),
	spelled("my", `(0[1-9]|1[0-2])/([2-9]\d)`),
	spelled("_y", `(?:fy ?)?`+year4+`/`+year24),
	spelled("y", `fy ?'?`+year24),
	spelled("y", year4),
}

var counts = strings.Fields("one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen")

var (
	yearToDate = lazy.MustCompile(`\b(?:ytd|year[- ]to[- ]date|cumulative|kumul\w*|narust\w*|od (?:pocatku|zacatku) (?:roku|obdobi))\b`)
	trailing   = lazy.MustCompile(`\b(?:ttm\d?|ltm\d?|trailing (?:twelve|12) months)\b`)
	length     = lazy.MustCompile(`(?:^|[^\w./-])(` + strings.Join(counts, "|") + `|\d\d?)[- ]?(months?|mths?|mos?|mesic[eu]|weeks?)\b` +
		`|\b(1|3|6|9|12|15|18) ?m\b|\b(half[- ]year|year|quarter|month|rok)s? (?:ended|ending|koncici)\b`)
	// joinedDates is a range with no space at its dash, in whose middle 2024-9.5 is no date.
	joinedDates = lazy.MustCompile(`(\d[./] ?\d\d?[./] ?\d{4})-(\d)`)
	wordy       = lazy.MustCompile(`\d|[a-z]{2}|[iv]\W*[qh]`)
)

// Find takes what speaks of time out of a text, and returns the rest, folded. It
// reports false for a day that does not exist and for times that make no one period.
func Find(s string) (spec Spec, rest string, ok bool) {
	rest = strings.ReplaceAll(text.Fold(s), "_", " ")
	if len(rest) > 400 || !wordy.MatchString(rest) {
		return spec, rest, true
	}
	spec.instants, rest = instantsIn(rest), inEnglish(rest)
	rest = joinedDates.ReplaceAllString(rest, "$1 - $2")
	rest = spec.takeLength(slashYears(localDays(rest)))
	type placed struct {
		point
		at int
	}
	var found []placed
	for _, way := range spellings {
		for _, at := range way.pattern.FindAllStringSubmatchIndex(rest, -1) {
			for _, p := range way.points(rest, at) {
				found = append(found, placed{p, at[0]})
			}
			rest = rest[:at[0]] + strings.Repeat(" ", at[1]-at[0]) + rest[at[1]:]
		}
	}
	slices.SortStableFunc(found, func(a, b placed) int { return cmp.Compare(a.at, b.at) })
	for _, p := range found {
		if !spec.take(p.point) {
			return Spec{}, rest, false
		}
	}
	return spec, rest, spec.from.exists() && spec.to.exists()
}

var easternMidnight = lazy.MustCompile(`\d{4}-\d\d-\d\d[t ](?:1[3-9]|2[0-3]):[03]0:00(?:\.0+)? ?(?:z|utc|\+00(?::?00)?)\b`)

// localDays reads 2023-12-31T23:00:00Z as 1 January: programs write so a day that began east of Greenwich.
func localDays(s string) string {
	return easternMidnight.ReplaceAllStringFunc(s, func(moment string) string {
		day, err := time.Parse(time.DateOnly, moment[:len(time.DateOnly)])
		if err != nil {
			return moment
		}
		return day.AddDate(0, 0, 1).Format(time.DateOnly)
	})
}

func (s *Spec) takeLength(rest string) string {
	if s.Trailing = trailing.MatchString(rest); s.Trailing {
		s.Months, rest = 12, trailing.ReplaceAllString(rest, " ")
	}
	if s.YearToDate = yearToDate.MatchString(rest); s.YearToDate {
		rest = yearToDate.ReplaceAllString(rest, " ")
	}
	if said := length.FindStringSubmatch(rest); said != nil {
		s.Months = cmp.Or(slices.Index(counts, said[1])+1, numeral(said[1]+said[3]+said[4]))
		if strings.HasPrefix(said[4], "half") {
			s.Months = 6
		}
		if strings.HasPrefix(said[2], "week") {
			s.Months = (s.Months*12 + 26) / 52
		}
		rest = strings.Replace(rest, said[0], " ", 1)
	}
	return rest
}

// take adds a point: as the missing part of the last one, or as the end of a range.
func (s *Spec) take(p point) bool {
	switch withinYear := !p.isYear(); {
	case !s.HasTime():
		s.to = p
	case s.to.year == 0 && !withinYear:
		s.to.year = p.year
	case s.to.isYear() && withinYear && cmp.Or(p.year, s.to.year) == s.to.year:
		p.year = s.to.year
		s.to = p
	case p == s.to || p == point{year: s.to.year}:
	case s.IsRange():
		return false
	default:
		s.from, s.to = s.to, p
		s.to.year = cmp.Or(p.year, s.from.year)
	}
	return true
}

func (way spelling) points(s string, at []int) []point {
	var from, to point
	for i, field := range way.fields {
		if at[2*i+2] < 0 {
			continue
		}
		said := s[at[2*i+2]:at[2*i+3]]
		switch n := numeral(said); field {
		case 'y':
			if to.year = n; len(said) == 2 {
				to.year += 2000 - n/70*100
			}
		case 'm':
			to.month = cmp.Or(n, -1)
		case 'd', '/':
			to.day, to.slashed = cmp.Or(n, -1), field == '/'
		case '_':
			from.year, to.split = n, true
		case 'q':
			to.quarter = n
		case 'h':
			to.half = n
		case 'M':
			from.month = cmp.Or(n, -1)
		case 'D':
			from.day = cmp.Or(n, -1)
		}
	}
	if to.split {
		if to.year != from.year+1 {
			to.month = -1
		}
		return []point{to}
	}
	if from == (point{}) {
		return []point{to}
	}
	to.month = cmp.Or(to.month, from.month)
	return []point{from, to}
}

// numeral reads digits, a Roman or spelled number, or the name of a month or a length.
func numeral(word string) int {
	if n, err := strconv.Atoi(word); err == nil {
		return n
	}
	for i, names := range [...]string{
		"i one first prvni month jan led", "ii second druhe feb uno", "iii three third treti quarter mar bre",
		"iv fourth ctvrte apr dub", "v may kve", "vi six jun cvn cerven cervna cervnu", "vii jul cvc cervenec cervence cervenci",
		"viii aug srp", "ix nine sep zar", "x oct rij", "xi nov lis", "xii twelve year rok dec pro",
	} {
		for name := range strings.FieldsSeq(names) {
			if word == name || len(name) == 3 && strings.HasPrefix(word, name) && name != "vii" {
				return i + 1
			}
		}
	}
	return 0
}

func (p point) isYear() bool { return p == point{year: p.year, split: p.split} }

func (p point) exists() bool {
	if p.day == 0 {
		return 0 <= p.month && p.month <= 12 && p.half <= 2
	}
	return p.isDay() || p.slashed && p.swapped().isDay()
}

func (p point) isDay() bool {
	date := time.Date(cmp.Or(p.year, 2000), time.Month(p.month), p.day, 0, 0, 0, 0, time.UTC)
	return date.Day() == p.day && int(date.Month()) == p.month
}

func (p point) swapped() point {
	p.day, p.month = p.month, p.day
	return p
}

// IsFiller reports whether a folded word may stand by a period without changing it.
func IsFiller(word string) bool { return slices.Contains(fillers, word) }

var fillers = strings.Fields("k ke dni za od do az v ve r rok roku obdobi mesic stav ucetni ucetnim ucetniho uc ucet " +
	"as of at on for the from to through thru end ended ending year years fiscal financial fy fye ye cy on period periods quarter quarters month months date " +
	"al del de em au zum bis ano ejercicio exercicio exercice esercizio jahr tahun nam ky ngay")

// Parse reads a cell that holds a period and nothing else.
func Parse(s string) (Spec, bool) {
	spec, rest, ok := Find(s)
	return spec, ok && spec.HasTime() && !slices.ContainsFunc(text.Words(rest), func(w string) bool { return !IsFiller(w) })
}

// ParseSerial reads a date that a spreadsheet has left as its count of days.
func ParseSerial(s string) (Spec, bool) {
	const first, last = 29221, 73050 // 1980 to 2099
	days, err := strconv.Atoi(strings.TrimSuffix(s, ".0"))
	if err != nil || days < first || days > last {
		return Spec{}, false
	}
	date := time.Date(1899, 12, 30+days, 0, 0, 0, 0, time.UTC)
	return Spec{to: point{year: date.Year(), month: int(date.Month()), day: date.Day()}}, true
}

// AtMonthEdge reports whether the spec is the first or the last day of a month.
func (s Spec) AtMonthEdge() bool {
	next := s.to
	next.day++
	return s.to.day == 1 || s.to.day > 0 && !next.isDay()
}

// Date spells the spec's day as 2024-12-31.
func (s Spec) Date() string { return fmt.Sprintf("%04d-%02d-%02d", s.to.year, s.to.month, s.to.day) }
