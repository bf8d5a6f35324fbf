package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/pdf"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// kind is what a phrase looks like.
type kind int

const (
	other kind = iota
	wording
	amount
	year // or an amount that looks like one
	dash
)

var (
	yearPattern = lazy.MustCompile(`^(?:19[89]|20[0-4])\d$`)
	designation = lazy.MustCompile(`^(?:(?:[A-Z]|[IVX]{1,4}|\d\d?)(?:[.+ ]+|$)|[*+]+ ?)+$`)
	// localMoney has a currency sign of letters, such as Tk or KSh.
	localMoney  = lazy.MustCompile(`^-?[A-Z][A-Za-z]{0,2} ?-?\d[\d,]*\.\d\d$`)
	monthOfYear = lazy.MustCompile(`^\d\d?[./]20\d\d$`)
)

func isYear(s string) bool { return len(s) == 4 && yearPattern.MatchString(s) }

func isDash(s string) bool { return number.IsDash(s) }

func isAmount(s string) bool {
	if len(s) > 40 || !strings.ContainsFunc(s, unicode.IsDigit) || strings.HasSuffix(s, ".") || monthOfYear.MatchString(s) {
		return false
	}
	_, ok := number.Parse(s)
	isUnit := strings.HasSuffix(s, "000") && strings.Trim(s, "$£€0'’") == "" && !unicode.IsDigit(rune(s[0])) // such as £000
	return ok && !isUnit
}

func kindOf(s string) kind {
	switch {
	case isYear(s):
		return year
	case isDash(s):
		return dash
	case isAmount(s) || localMoney.MatchString(s):
		return amount
	case text.Letters(s) >= 3 && !designation.MatchString(s):
		return wording
	case strings.Contains(s, pdf.Unknown) && len(s) > len(pdf.Unknown) && isAmount(strings.ReplaceAll(s, pdf.Unknown, "")+"0"):
		return amount // so that its table is found, and refused
	}
	return other
}

func (p phrase) isFigure() bool { return p.kind == amount || p.kind == year || p.kind == dash }

func (p phrase) isProse() bool { return strings.Count(p.text, " ") >= 13 }

func startsLow(s string) bool {
	for _, r := range s {
		return unicode.IsLower(r)
	}
	return false
}

// label returns the index of the line's first wording, or -1.
func (l line) label() int {
	return slices.IndexFunc(l.phrases, func(p phrase) bool { return p.kind == wording })
}

// figures returns those that follow the label, as a number before it is an account or a designation.
func (l line) figures() (figures []phrase) {
	for _, p := range l.phrases[l.label()+1:] {
		if p.isFigure() {
			figures = append(figures, p)
		}
	}
	return figures
}

// hasAmounts is false of a header, whose numbers are years, or count the columns.
func (l line) hasAmounts() bool {
	figures := l.figures()
	dated := len(figures) > 0 && !slices.ContainsFunc(figures, func(p phrase) bool { return p.kind != year })
	return !dated && !l.countsColumns() && slices.ContainsFunc(figures, func(p phrase) bool { return p.kind == amount || l.label() >= 0 })
}

// countsColumns recognises "a b c 1 2 3 4" under the header of a Czech form.
func (l line) countsColumns() bool {
	said := strings.ToLower(strings.ReplaceAll(l.text(), " ", ""))
	digits := strings.TrimLeft(said, "abcd")
	const counting = "123456789"
	return len(l.phrases) > 1 && len(said) > 1 && strings.Contains(counting, digits) &&
		strings.ContainsAny(said[:1], "abc15") && len(said) == len(l.phrases)
}

// subject is what a title announces.
type subject int

const (
	noSubject subject = iota
	balanceSheet
	incomeStatement
	cashFlows
	otherSubject
)

const titleStart = `^(?:(?:\d+\.?)+ |[a-z]\. |[ivx]+\. )?(?:(?:the|classified|consolidated|condensed|interim|unaudited|audited|group|company|parent|standalone|separate|combined|comparative|` +
	`konsolidovan.|individualni|zkracen.|mezitimni) )*`

var subjects = []*lazy.Regexp{
	balanceSheet:    lazy.MustCompile(titleStart + `(?:balance ?sheets?|statements? of financial (?:position|condition)|rozvaha|vykaz o financni (?:situaci|pozici)|vykaz financni pozice)\b`),
	incomeStatement: lazy.MustCompile(titleStart + `(?:(?:comprehensive )?income statements?|statements? of (?:consolidated )?(?:income|operations|earnings|loss|profit|comprehensive|financial performance)|profit (?:and|&|or) loss|vykaz zisku|vysledovka|vykaz o uplnem vysledku)`),
	cashFlows:       lazy.MustCompile(titleStart + `(?:cash ?flows? statements?|statements? of (?:consolidated )?cash ?flows?|(?:prehled|vykaz) (?:o )?peneznich to[ck])`),
	otherSubject:    lazy.MustCompile(titleStart + `(?:statements? of|notes? (?:to|on|forming)|note \d|prehled o|priloha (?:k|v|uc)|trial balance|obratova predvaha)`),
}

var spacedOut = lazy.MustCompile(`^(?:\pL ){4}`)

func subjectOf(title string) subject {
	if len(title) > 160 || title == strings.ToLower(title) || strings.HasSuffix(title, ":") && len(title) > 40 {
		return noSubject
	}
	title = text.Fold(title)
	if spacedOut.MatchString(title) {
		title = strings.NewReplacer("vykaz", "vykaz ").Replace(strings.ReplaceAll(title, " ", ""))
	}
	for s := balanceSheet; s <= otherSubject; s++ {
		if subjects[s].MatchString(title) {
			return s
		}
	}
	return noSubject
}
