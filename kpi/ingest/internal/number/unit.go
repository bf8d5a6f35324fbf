package number

import (
	"cmp"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Dollar is the currency of a bare $, which many countries use.
const Dollar = "$"

// Shared is the currency of a rupee or a yen, which says no more than that the figures are money.
const Shared = "¤"

// Unit is what a title, a heading or a label says of its figures. Zero fields are unsaid.
type Unit struct {
	Scale    float64
	Currency string
	Percent  bool
	// Unknown is a unit that is written and not understood.
	Unknown string
}

// Or fills in what u leaves unsaid. A currency with no scale does not outrank a
// scale: "CZK" may head a column under the title "in thousands".
func (u Unit) Or(other Unit) Unit {
	if u.Currency == Dollar && strings.HasSuffix(other.Currency, "D") || u.Currency == Shared && other.Currency != "" {
		u.Currency = other.Currency
	}
	return Unit{cmp.Or(u.Scale, other.Scale), cmp.Or(u.Currency, other.Currency), u.Percent || other.Percent, cmp.Or(u.Unknown, other.Unknown)}
}

const (
	codes      = `czk|eur|usd|gbp|chf|pln|huf|sek|nok|dkk|cad|aud|nzd|jpy|cny|inr|zar|sgd|hkd|mxn|brl|rmb|krw|idr|myr|php|thb|vnd|ngn|kes|pkr|bdt|lkr|aed|sar|egp|ron|bgn|rub|uah|ils|twd`
	currencies = `(?:\b(?:` + codes + `|kc|korun\w*|euro?s?|eurech|u\.?s\.? dollars?|dollars?|rs|rupees?)\b|us\$|[$€£₹¥])`
)

var (
	currencyWord  = lazy.MustCompile(currencies)
	currencyOnly  = lazy.MustCompile(`^` + currencies + `$`)
	gluedScale    = lazy.MustCompile(`\b([tkm])(czk|kc|eur|usd|gbp)\b|\b(czk|eur|usd|gbp)(k|m|mn|bn|000)\b`)
	ofShares      = lazy.MustCompile(`(^|[,;()] ?)shares? (?:data |amounts )?in \w+`)
	timesThousand = lazy.MustCompile(`(?:\b(?:v|in|x|jednotka:?|units?:?)|×) ?1[ ,.]?000( ?` + currencies + `| ?\)|$)`)
	// unknownUnit finds words that multiply amounts, in other languages or in other spellings.
	unknownUnit = lazy.MustCompile(`(?:^|[(\[ ])(?:in|en|em|v|ve|w|dalam) (?:\S+ )?(?:hundreds?|tens|trillions?|myriads?|stovkach|desitkach|mil(?:es|liers|hares|lones|hoes|ioni|jard|jo)\w*|` +
		`migliaia|tausend|tysi\w+|ezer|ribu\w*|juta\w*|[km]|\d0{2,}s?)(?:$|[ )\],.])|\b(?:trieu|nghin|ty) (?:dong|đong|vnd)\b`)
	inCrores   = lazy.MustCompile(`\bin cr\b`)
	wholeUnits = lazy.MustCompile(`\b(?:v|in) (?:celych |whole )?` + currencies)
	scales     = []struct {
		factor float64
		said   *lazy.Regexp
	}{
		{1e3, scalePattern(`tis|tisic\w*|thousands?|thou|thous|ths|thsd|tsd|tys|'?000'?s?`, `k|t`, `tis|tisice|thousands|ths|tsd|'000s?|000'?s`)},
		{1e5, scalePattern(`lakhs?|lacs?`, `lakh`, `lakhs`)},
		{1e7, scalePattern(`crores?|crs`, `cr`, `crores`)},
		{1e6, scalePattern(`mil|mils|mill|mill?ion\w*|mio|mln|mn|mm`, `m|mn|mm`, `mil|mill?ion[sy]|mio`)},
		{1e9, scalePattern(`mld|miliard\w*|billions?|bil|bn`, `b`, `mld|billions|miliardy`)},
	}
)

// afterNoAmount is what stands before a unit: a word, a bracket or a year, but no amount.
const afterNoAmount = `(?:^|[^\d ] |[(\[]|(?:^|\D)[,/]|(?:\b|fy)20[1-4]\d[ ,/]|(?:fy ?|[/'])\d\d |\b[qh][1-4] |(?:^|\()1,)`

// scalePattern wants a preposition, a bracket or a currency by the word, so that a note about
// "a 2 million order" sets no unit. A letter needs the currency, and a bare word must end its phrase.
func scalePattern(words, letters, bare string) *lazy.Regexp {
	either := `(?:` + words + `|` + letters + `)`
	return lazy.MustCompile(`(?:^|[(\[:] ?|\b(?:v|ve|in|celych) )(?:` + words + `)(?:$|[^\w])` +
		`|` + currencies + `[.,]? ?` + either + `(?:$|[^\w.$]|\.(?:$|\W))` +
		`|` + afterNoAmount + either + `\.? ?(?:of )?` + currencies +
		`|` + afterNoAmount + `(?:` + bare + `)\.?(?:$| ?[,;:)\]]| (?:- )?20\d\d)`)
}

func currencyOf(word string) string {
	switch {
	case !currencyOnly.MatchString(word):
		return ""
	case word == "kc" || strings.HasPrefix(word, "korun"):
		return "CZK"
	case word == "€" || strings.HasPrefix(word, "eur"):
		return "EUR"
	case word == "₹" || word == "¥" || word == "rs" || strings.HasPrefix(word, "rupee"):
		return Shared
	case word == "rmb":
		return "CNY"
	case word == "£":
		return "GBP"
	case word == "$" || strings.HasPrefix(word, "dollar"):
		return Dollar
	case strings.HasPrefix(word, "u") && word != "uah":
		return "USD"
	}
	return strings.ToUpper(word)
}

// UnitOf finds a unit such as "v tis. Kč" or "in millions" in a text. Of several
// scales the first counts, as in "in millions, except shares in thousands".
func UnitOf(s string) (u Unit) {
	s = gluedScale.ReplaceAllString(spellThousand(s), "$1$3 $2$4")
	s = ofShares.ReplaceAllString(s, "$1")
	first := len(s)
	for _, scale := range scales {
		if at := scale.said.FindStringIndex(s); at != nil && at[0] < first {
			first, u.Scale = at[0], scale.factor
		}
	}
	if u.Scale == 0 && wholeUnits.MatchString(s) {
		u.Scale = 1
	}
	if said := unknownUnit.FindString(s); u.Scale == 0 {
		u.Unknown = strings.Trim(said, "()[],. ")
	}
	u.Currency = currencyOf(currencyWord.FindString(s))
	u.Percent = strings.Contains(s, "%")
	return u
}

// UnitAmong returns the unit that the texts state, the earlier ones first.
func UnitAmong(texts []string) (u Unit) {
	for _, s := range texts {
		next := UnitOf(s)
		if u.Scale == 1 && next.Scale > 1 { // "Currency in USD" says nothing against "All numbers in thousands"
			u.Scale = 0
		}
		u = u.Or(next)
	}
	u.Percent = false // a title's % may speak of anything
	return u
}

var unitWords = lazy.MustCompile(`(?:\b(?:v|ve|in) )?(?:\b(?:celych|whole) )?(?:` + currencies +
	`|\b(?:[tkm](?:czk|kc|eur|usd|gbp)|(?:czk|eur|usd|gbp)(?:k|m|mn|bn|000)|tis|tisic\w*|thousands?|ths|mil|mill?ion\w*|mio|mld|billions?|crores?|lakhs?)\b` +
	`|'000s?\b)(?:\.? ?(?:k|m|mn|mm|bn|cr|000s?)\b)?`)

// WithoutUnit returns the folded text less the words that state a unit.
func WithoutUnit(s string) string { return unitWords.ReplaceAllString(spellThousand(s), " ") }

var (
	foreignScale  = lazy.MustCompile(`mil|migl|tausend|tysi|ribu|juta|ong\b|vnd|r\$`)
	foreignScales = []struct {
		said    *lazy.Regexp
		english string
	}{
		{lazy.MustCompile(`\b(?:en )?miles de millones\b`), "in billions"},
		{lazy.MustCompile(`(?:\bem )?(?:r\$|\breais) ?mil\b`), "in thousands brl"},
		{lazy.MustCompile(`r\$`), "brl"},
		{foreignPattern(`milliers|milhares|migliaia|tausend|tysiacach|ribuan`, `|\ben miles\b|\bmiles de\b|\b(?:nghin|ngan) (?:đong|vnd)\b`), "in thousands"},
		{foreignPattern(`millones|milhoes|milioni|millionen|jutaan`, `|\ben millions\b|\btrieu (?:đong|vnd)\b`), "in millions"},
	}
)

func foreignPattern(words, others string) *lazy.Regexp {
	return lazy.MustCompile(`\b(?:en|em|in|w|dalam) (?:` + words + `)\b|\b(?:` + words + `) d[ei]\b` + others)
}

// spellThousand folds a text, and writes "x 1000" and the units of other languages in English words.
func spellThousand(s string) string {
	s = text.Fold(s)
	if foreignScale.MatchString(s) {
		for _, scale := range foreignScales {
			s = scale.said.ReplaceAllString(s, scale.english)
		}
	}
	if strings.Contains(s, "in cr") { // elsewhere Cr is a credit
		s = inCrores.ReplaceAllString(s, "in crores")
	}
	if strings.Contains(s, "000") {
		return timesThousand.ReplaceAllString(s, "in thousands $1")
	}
	return s
}
