package form

import (
	"slices"
	"strings"
	"sync"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
)

var (
	camelCase = lazy.MustCompile(`([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})`)
	glued     = lazy.MustCompile(`([A-Za-z][a-z]{2})(of|and|for|before|after|from|to)([A-Z])`)
	oneRun    = lazy.MustCompile(`^(?:[A-Za-z][a-z]{7,60}|[A-Z]{8,60})$`)
)

// spaced parts the words of a label that a program wrote as one.
func spaced(label string) string {
	if first, _, more := strings.Cut(label, " "); more && (len(first) < 8 || !camelCase.MatchString(first)) {
		return label
	}
	if oneRun.MatchString(label) {
		if words := segments(strings.ToLower(label)); len(words) > 1 {
			return strings.Join(words, " ")
		}
	}
	return camelCase.ReplaceAllString(glued.ReplaceAllString(label, "$1 $2 $3"), "$1$3 $2$4")
}

// englishWords are those of the English form's labels, also in the plural.
var englishWords = sync.OnceValue(func() map[string]bool {
	words := map[string]bool{"and": true, "of": true, "from": true, "for": true, "taxes": true, "in": true, "to": true}
	for _, row := range English().Rows {
		for _, s := range slices.Concat(row.Labels...) {
			for _, word := range s.words {
				if stem, inY := strings.CutSuffix(word, "y"); inY {
					words[stem+"ies"] = true
				}
				words[word], words[word+"s"] = len(word) > 2, len(word) > 2
			}
		}
	}
	words["shareholders"] = true
	return words
})

// segments cuts "totalrevenue" into the fewest such words, or returns nil.
func segments(run string) []string {
	fewest := make([][]string, len(run)+1)
	for end := 1; end <= len(run); end++ {
		for start := range end {
			if (start == 0 || fewest[start] != nil) && englishWords()[run[start:end]] && (fewest[end] == nil || len(fewest[start])+1 < len(fewest[end])) {
				fewest[end] = append(slices.Clip(fewest[start]), run[start:end])
			}
		}
	}
	return fewest[len(run)]
}
