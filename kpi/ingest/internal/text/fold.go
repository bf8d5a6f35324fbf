// Package text decodes text files, and makes labels comparable.
package text

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Fold lowers the case, drops accents, and makes all dashes and all spaces alike.
func Fold(s string) string {
	folded := make([]rune, 0, len(s))
	for _, r := range norm.NFKD.String(s) {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
		case IsSpace(r):
			if len(folded) > 0 && folded[len(folded)-1] != ' ' {
				folded = append(folded, ' ')
			}
		case r == '−' || unicode.Is(unicode.Pd, r):
			folded = append(folded, '-')
		case r == '’':
			folded = append(folded, '\'')
		default:
			folded = append(folded, unicode.ToLower(r))
		}
	}
	return strings.TrimSuffix(string(folded), " ")
}

// Words returns the folded runs of letters and digits.
func Words(s string) []string {
	return strings.FieldsFunc(Fold(s), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// Key returns what two spellings of one label have in common.
func Key(s string) string { return strings.Join(Words(s), " ") }

// IsSpace reports whether r shows as nothing.
func IsSpace(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\u200b' || r == '\ufeff'
}

// Trim drops what shows as nothing from both ends.
func Trim(s string) string { return strings.TrimFunc(s, IsSpace) }

// Letters counts the letters.
func Letters(s string) (n int) {
	for _, r := range s {
		if unicode.IsLetter(r) {
			n++
		}
	}
	return n
}
