package openitems

import (
	"math"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// span is the days past due that a report's column or section holds, both ends included.
type span struct {
	from, to int
	// months marks one that the report counts in months, and older one that starts where the last ended.
	months, older bool
}

const endless = math.MaxInt32

var (
	spanFiller = lazy.MustCompile(`\b(?:days?|past due|overdue|late|amount|balance|aged?|po splatnosti|po spl|dn[iuy]|dnu|kc|czk|eur|usd|gbp|v)\b|[()\[\]:.$£€]`)
	notDueSpan = lazy.MustCompile(`^(?:current|not (?:yet )?due(?: yet)?|not(?: yet)?|future|do splatnosti|ve splatnosti|pred splatnosti|(?:ve )?lhute(?: splatnosti)?|nesplatne)$`)
	rangeSpan  = lazy.MustCompile(`^(?:od )?(\d{1,3}) ?(?:-|to|az|do| ) ?(\d{1,3})$`)
	upToSpan   = lazy.MustCompile(`^(?:do|up to|under|less than|<=?|≤) ?(\d{1,3})$`)
	overSpan   = lazy.MustCompile(`^(?:(?:>=?|\+|over|above|more than|older than|nad|pres|vice nez) ?(\d{1,3})|(\d{1,3}) ?(?:\+|plus|(?:and|or|&) (?:over|more|older|above)|a vice))$`)
	monthSpan  = lazy.MustCompile(`^(< ?)?(\d\d?)(\+)? months?(\+)?$`)
)

func spanOf(heading string) (span, bool) {
	if len(heading) > 60 {
		return span{}, false
	}
	s := strings.Join(strings.Fields(spanFiller.ReplaceAllString(strings.ReplaceAll(text.Fold(heading), "_", " "), " ")), " ")
	whole := func(digits string) int {
		n, _ := strconv.Atoi(digits)
		return n
	}
	// "30-60" and "90+" start on the day after.
	start := func(n int) int {
		if n%15 == 0 {
			return n + 1
		}
		return n
	}
	if p := rangeSpan.FindStringSubmatch(s); p != nil {
		return span{from: start(whole(p[1])), to: whole(p[2])}, whole(p[1]) < whole(p[2])
	}
	if p := upToSpan.FindStringSubmatch(s); p != nil {
		return span{to: whole(p[1]), older: true}, true
	}
	if p := overSpan.FindStringSubmatch(s); p != nil {
		return span{from: start(whole(p[1] + p[2])), to: endless}, true
	}
	if p := monthSpan.FindStringSubmatch(s); p != nil {
		found := span{from: 30*whole(p[2]) + 1, to: 30*whole(p[2]) + 30, months: true}
		if p[1] != "" {
			found.from, found.to = 1, found.from-1
		} else if p[3]+p[4] != "" {
			found.to = endless
		}
		return found, true
	}
	if s == "older" || s == "starsi" {
		return span{to: endless, older: true}, true
	}
	return span{from: -endless}, notDueSpan.MatchString(s)
}

// band reports false for a span that lies in two bands.
func (s span) band() (dues.Band, bool) {
	return dues.BandOf(s.from), dues.BandOf(s.from) == dues.BandOf(s.to)
}
