package source

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/prometheus/common/model"
)

var (
	quotedText = regexp.MustCompile(`"(\\.|[^"\\])*"|'(\\.|[^'\\])*'` + "|`[^`]*`")
	// literalRange also matches quoted text, so that a range within it is passed over.
	literalRange = regexp.MustCompile(quotedText.String() + `|\[\s*\d[0-9a-z]*`)
	// lastSample is right however little of its range has samples.
	lastSample = regexp.MustCompile(`last_over_time\s*\([^()\[]*\[[^\]]*\]`)
	fallback   = regexp.MustCompile(`(?i)\bor\s+(on\s*\(\s*\)\s*)?vector\s*\(\s*[-+0-9.e]+\s*\)`)
	// mayInvent finds what can answer with no sample. "default" is VictoriaMetrics'.
	mayInvent = regexp.MustCompile(`(?i)\b(or|default|scalar|absent|absent_over_time)\b`)
	// beforeAnySample is a time at which no server has one.
	beforeAnySample = time.Date(1990, time.January, 1, 0, 0, 0, 0, time.UTC)
)

// coverage is how much of a period Prometheus has samples for.
type coverage int

const (
	uncovered coverage = iota
	partlyCovered
	covered
)

// coverage finds out whether the query's answer for a period rests on samples, from its start.
// A sum over what is left of a period would pass for the whole, and a fallback for a figure.
func (f fetch) coverage(ctx context.Context, start, end time.Time) (coverage, error) {
	length := end.Sub(start)
	probe, invented, err := f.withoutFallback(ctx, withPeriod(f.Query, length))
	if err != nil {
		return uncovered, err
	}
	sampled := func(query string, at time.Time) (bool, error) { // also if they give 0 / 0
		value, found, err := f.instant(ctx, query, at)
		return found && (invented == nil || cmp.Compare(value, *invented) != 0), err
	}
	if found, err := sampled(probe, end); err != nil || !found {
		return uncovered, err
	}
	window := longestRange(f.Query)
	if strings.Contains(f.Query, periodPlaceholder) {
		window = max(window, length)
	}
	if window == 0 {
		return covered, nil
	}
	// A short range may fall between two samples, so look back by a whole period.
	wide := literalRange.ReplaceAllStringFunc(probe, func(match string) string {
		if reach := rangeOf(match); reach > 0 && reach < length && !strings.Contains(probe, match+":") {
			return withPeriod("["+periodPlaceholder, length)
		}
		return match
	})
	if found, err := sampled(wide, end.Add(-window)); err != nil || !found {
		return partlyCovered, err
	}
	return covered, nil
}

// withoutFallback takes "or vector(0)" out of a query that answers where there are no samples.
// If it then still invents a number, or NaN as scalar does, that answer proves nothing.
func (f fetch) withoutFallback(ctx context.Context, query string) (bare string, invented *float64, err error) {
	if !mayInvent.MatchString(quotedText.ReplaceAllString(query, `""`)) { // and a server may refuse a time so long ago
		return query, nil, nil
	}
	value, found, err := f.instant(ctx, query, beforeAnySample)
	if err != nil || !found {
		return query, nil, err
	}
	bare = fallback.ReplaceAllString(query, "")
	if bare != query {
		value, found, err = f.instant(ctx, bare, beforeAnySample)
	}
	if !found || !mayInvent.MatchString(bare) {
		return bare, nil, err
	}
	return bare, &value, err
}

func withPeriod(query string, length time.Duration) string {
	return strings.ReplaceAll(query, periodPlaceholder, fmt.Sprintf("%.0fs", length.Seconds()))
}

func longestRange(query string) (longest time.Duration) {
	for _, match := range literalRange.FindAllString(lastSample.ReplaceAllString(quotedText.ReplaceAllString(query, `""`), ""), -1) {
		longest = max(longest, rangeOf(match))
	}
	return longest
}

// rangeOf reads a match of literalRange. Quoted text is 0.
func rangeOf(match string) time.Duration {
	text := strings.TrimSpace(strings.TrimPrefix(match, "["))
	if strings.Trim(text, "0123456789") == "" {
		text += "s"
	}
	reach, _ := model.ParseDuration(text)
	return time.Duration(reach)
}
