// Package locale puts words, numbers and dates into the reader's language.
//
// Messages are in messages/AREA.LANGUAGE.yaml, and the translations of errors in errors/.
// Every result is plain text, which the caller escapes for wherever it goes.
package locale

import (
	"fmt"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/language"
)

// Language is one that Bellwether speaks. Any other value, the zero one too, speaks English.
type Language string

// The languages.
const (
	English Language = "en"
	Czech   Language = "cs"
)

// Languages lists the languages.
func Languages() []Language { return []Language{English, Czech} }

// Parse reads a language's code. Empty means English.
func Parse(code string) (Language, error) {
	switch l := Language(code); l {
	case "":
		return English, nil
	case English, Czech:
		return l, nil
	}
	return English, fmt.Errorf("unknown language %.20q; use en or cs", code)
}

var matcher = language.NewMatcher([]language.Tag{language.English, language.Czech})

// Match picks the best language for an Accept-Language header.
func Match(accepted string) Language {
	_, index := language.MatchStrings(matcher, accepted)
	return Languages()[index]
}

// T returns a message. Its placeholders are given in pairs: "Name", value, ….
// An unknown message comes back as ⟦id⟧, which tests look for.
func (l Language) T(id string, pairs ...string) string {
	return l.localize(&i18n.LocalizeConfig{MessageID: id}, pairs)
}

// Has reports whether there is a message with the id.
func (l Language) Has(id string) bool { return !strings.HasPrefix(l.T(id), "⟦") }

// N is T for a message with plural forms. The count fills {{.Count}}.
func (l Language) N(id string, count int, pairs ...string) string {
	pairs = append([]string{"Count", l.Number(float64(count), 0)}, pairs...)
	return l.localize(&i18n.LocalizeConfig{MessageID: id, PluralCount: count}, pairs)
}

func (l Language) localize(config *i18n.LocalizeConfig, pairs []string) string {
	if len(pairs) > 0 {
		placeholders := make(map[string]string, len(pairs)/2)
		for i := 0; i+1 < len(pairs); i += 2 {
			placeholders[pairs[i]] = pairs[i+1]
		}
		config.TemplateData = placeholders
	}
	all := english
	if l == Czech {
		all = czech
	}
	text, found := "", false
	if localizer := all()[areaOf(config.MessageID)]; localizer != nil {
		var err error
		text, err = localizer().Localize(config)
		found = err == nil || text != ""
	}
	if !found {
		return "⟦" + config.MessageID + "⟧"
	}
	if l == Czech && len(pairs) > 0 {
		return oneFullStop.Replace(text)
	}
	return text
}

// oneFullStop lets an abbreviation's dot end the sentence too.
var oneFullStop = strings.NewReplacer("p. b..", "p. b.", "tis..", "tis.", "mil..", "mil.", "mld..", "mld.")
