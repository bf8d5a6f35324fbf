package journal

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// date is a month and a day in one number, which sorts by time. Day 0 stands for a whole month.
type date int32

func dateIn(month kpi.Month, day int) date { return date(month)<<5 | date(day) }

func (d date) month() kpi.Month { return kpi.Month(d >> 5) }
func (d date) day() int         { return int(d & 31) }
func (d date) String() string   { return fmt.Sprintf("%s-%02d", d.month(), d.day()) }
func (d date) endsMonth() bool  { return d.day() == daysIn(d.month()) }

func daysIn(month kpi.Month) int {
	if year := month.Year(); month.OfYear() == time.February && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return int([...]uint8{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month%12])
}

// lastWorkday is the last day of a month that is no Saturday or Sunday.
func lastWorkday(month kpi.Month) int {
	day := daysIn(month)
	switch month.Start(time.UTC).AddDate(0, 0, day-1).Weekday() {
	case time.Saturday:
		return day - 1
	case time.Sunday:
		return day - 2
	default:
		return day
	}
}

// dateOf returns 0 for a day that does not exist.
func dateOf(year, month, day int) date {
	if year < 100 {
		year = 1970 + (year+30)%100
	}
	if year < 1900 || year > 2199 || month < 1 || month > 12 || day < 1 || day > daysIn(kpi.MonthOf(year, time.Month(month))) {
		return 0
	}
	return dateIn(kpi.MonthOf(year, time.Month(month)), day)
}

// parseDate reads a date, and ignores a time after it. It returns 0 for anything else.
// monthFirst applies to 03/04/2024 and 03-04-2024; with points, the day always comes first.
func parseDate(b []byte, monthFirst bool) date {
	var parts, sizes [3]int
	var mark byte
	at, count := 0, 0
	for ; count < 3; count++ {
		for at < len(b) && b[at] == ' ' {
			at++
		}
		for ; at < len(b) && b[at]-'0' <= 9 && sizes[count] < 9; at++ {
			parts[count], sizes[count] = parts[count]*10+int(b[at]-'0'), sizes[count]+1
		}
		if sizes[count] == 0 || count == 2 || at == len(b) || b[at] != '.' && b[at] != '-' && b[at] != '/' {
			break
		}
		mark, at = b[at], at+1
	}
	switch {
	case count == 0 && sizes[0] == 8:
		return dateOf(parts[0]/10000, parts[0]/100%100, parts[0]%100)
	case sizes[2] == 0:
		return spelledDate(text.Fold(string(b)))
	case sizes[0] == 4:
		return dateOf(parts[0], parts[1], parts[2])
	case sizes[2] != 2 && sizes[2] != 4:
		return 0
	case monthFirst && mark != '.':
		return dateOf(parts[2], parts[0], parts[1])
	}
	return dateOf(parts[2], parts[1], parts[0])
}

const monthWord = `(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|led|uno|bre|dub|kve|cervn|cervenc|srp|zar|rij|lis|pro)[a-z]*\.?`

var (
	dayFirst   = lazy.MustCompile(`^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?` + monthWord + `,?[ /-]?(\d{4}|\d\d)\b`)
	monthAhead = lazy.MustCompile(`^(?:[a-z]+day, )?` + monthWord + ` (\d\d?)(?:st|nd|rd|th)?,? (\d{4})\b`)
	serial     = lazy.MustCompile(`^([3-6]\d{4})(?:[.,]\d+)?$`)
	monthWords = strings.Split(monthWord[1:strings.IndexByte(monthWord, ')')], "|")
)

// spelledDate reads a date with its month in words, and Excel's count of days.
func spelledDate(s string) date {
	whole := func(digits string) int {
		n, _ := strconv.Atoi(digits)
		return n
	}
	if parts := dayFirst.FindStringSubmatch(s); parts != nil {
		return dateOf(whole(parts[3]), monthNumber(parts[2]), whole(parts[1]))
	}
	if parts := monthAhead.FindStringSubmatch(s); parts != nil {
		return dateOf(whole(parts[3]), monthNumber(parts[1]), whole(parts[2]))
	}
	if parts := serial.FindStringSubmatch(s); parts != nil {
		day := time.Date(1899, time.December, 30+whole(parts[1]), 0, 0, 0, 0, time.UTC)
		return dateOf(day.Year(), int(day.Month()), day.Day())
	}
	return 0
}

func monthNumber(word string) int {
	for i, known := range monthWords {
		if known == word {
			return i%12 + 1
		}
	}
	return 0
}

var (
	anyDate   = `(\d\d?\. ?\d\d?\. ?\d{4}|\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|\d\d? [a-z]{3,9},? \d{4}|[a-z]{3,9} \d\d?, \d{4})`
	dateRange = lazy.MustCompile(anyDate + ` ?(?:-|to|through|do:?|az) ?` + anyDate)
	// QuickBooks leaves out of "January 1-September 8, 2025" what the two ends share.
	shortRange = lazy.MustCompile(`\b([a-z]{3,9}) (\d\d?) ?- ?(?:([a-z]{3,9}) )?(\d\d?), (\d{4})`)
)

// rangeIn returns the days that a report's titles say it covers, or zeros.
func rangeIn(titles []string, monthFirst bool) (from, to date) {
	for _, title := range titles {
		title = text.Fold(title)
		if p := dateRange.FindStringSubmatch(title); p != nil {
			from, to = parseDate([]byte(p[1]), monthFirst), parseDate([]byte(p[2]), monthFirst)
		} else if p := shortRange.FindStringSubmatch(title); p != nil {
			if p[3] == "" {
				p[3] = p[1]
			}
			from, to = spelledDate(p[1]+" "+p[2]+", "+p[5]), spelledDate(p[3]+" "+p[4]+", "+p[5])
		}
		if from != 0 && to >= from {
			return from, to
		}
	}
	return 0, 0
}
