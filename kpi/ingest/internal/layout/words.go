package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/pdf"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// span is a stretch across the page.
type span struct{ left, right float64 }

func (s span) width() float64          { return s.right - s.left }
func (s span) centre() float64         { return (s.left + s.right) / 2 }
func (s span) overlap(o span) float64  { return min(s.right, o.right) - max(s.left, o.left) }
func (s span) joined(o span) span      { return span{min(s.left, o.left), max(s.right, o.right)} }
func (s span) contains(x float64) bool { return s.left <= x && x <= s.right }

// phrase is a word, or words that stand together: what a spreadsheet would hold in one cell.
type phrase struct {
	span
	text    string
	y, size float64
	bold    bool
	// spaced says that a space was printed after it.
	spaced bool
	// narrowest is the width of its narrowest letter, which in a typewriter's font is that of a space.
	narrowest float64
	kind      kind
	// isTitle marks one that stands over two tables.
	isTitle bool
}

// Distances between letters, in ems.
const (
	letterGap = 0.14
	wordGap   = 0.75
	digitGap  = 0.45 // between the groups of one number
	sameLine  = 0.4
)

const longestWord = 400

// wordsOf follows the order of printing, so that a label which runs under the next cell does not mix with it.
func wordsOf(glyphs []pdf.Glyph) (words []phrase) {
	for i, g := range glyphs {
		var last *phrase
		if len(words) > 0 {
			last = &words[len(words)-1]
		}
		follows := last != nil && math.Abs(g.Y-last.y) < 0.15*g.Size && g.X > last.right-0.35*g.Size && g.X < last.right+letterGap*g.Size
		switch {
		case g.Text == "" || isOrnament(g.Text):
		case text.Trim(g.Text) == "":
			// Excel prints a space and then steps back over it, which leaves no gap.
			if follows && (i+1 == len(glyphs) || math.Abs(glyphs[i+1].X-last.right) > 0.08*g.Size) {
				last.spaced = true
			}
		case i > 0 && isOverprint(g, glyphs[i-1]):
			last.bold = true
		case follows && !last.spaced && len(last.text) < longestWord:
			last.text, last.right, last.narrowest = last.text+g.Text, max(last.right, g.X+g.Width), min(last.narrowest, g.Width)
		default:
			words = append(words, phrase{span: span{g.X, g.X + g.Width}, text: g.Text, y: g.Y, size: g.Size, bold: g.Bold, narrowest: g.Width})
		}
	}
	return words
}

// isOrnament recognises ticks, arrows and the like. A triangle stays, as it may be a minus.
func isOrnament(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return 0x2600 <= r && r <= 0x27bf && r != '➖' || unicode.Is(unicode.Variation_Selector, r)
}

// isOverprint recognises bold type that is made by printing twice.
func isOverprint(g, before pdf.Glyph) bool {
	return g.Text == before.Text && math.Abs(g.X-before.X) < 0.3*g.Width && math.Abs(g.Y-before.Y) < 0.1*g.Size
}

// line is the phrases on one baseline, from the left.
type line struct {
	phrases []phrase
	y, size float64
}

func (l line) span() span { return span{l.phrases[0].left, l.phrases[len(l.phrases)-1].right} }

func (l line) text() string { return joinTexts(l.phrases) }

func joinTexts(phrases []phrase) string {
	texts := make([]string, len(phrases))
	for i, p := range phrases {
		texts[i] = p.text
	}
	return strings.Join(texts, " ")
}

// byBaseline sorts words or phrases into lines.
func byBaseline(phrases []phrase) (lines []line) {
	slices.SortStableFunc(phrases, func(a, b phrase) int { return cmp.Compare(a.y, b.y) })
	for _, p := range phrases {
		if len(lines) == 0 || p.y-lines[len(lines)-1].y > sameLine*min(p.size, 1.5*lines[len(lines)-1].size) {
			lines = append(lines, line{y: p.y, size: p.size})
		}
		last := &lines[len(lines)-1]
		if p.size > 1.2*last.size {
			last.y, last.size = p.y, p.size
		}
		last.phrases = append(last.phrases, p)
	}
	for _, l := range lines {
		slices.SortStableFunc(l.phrases, func(a, b phrase) int { return cmp.Compare(a.left, b.left) })
	}
	return lines
}

var (
	footnoteMark = lazy.MustCompile(`^(?:[\d,()*†‡]{1,7}|\(?[a-z]\)?)$`)
	leader       = lazy.MustCompile(`[.…_·]{3,}|…+|^[-=]{4,}$`)
)

// withoutMarks drops the small raised marks of footnotes, which would pass for digits.
func withoutMarks(words []phrase) []phrase {
	var kept []phrase
	for i, word := range words {
		isRaisedOver := func(base phrase) bool {
			return word.size < 0.85*base.size && base.y-word.y > 0.15*base.size && base.y-word.y < 0.7*base.size &&
				math.Abs(word.left-base.right) < base.size
		}
		if !slices.ContainsFunc(words[max(i-3, 0):min(i+12, len(words))], isRaisedOver) || !footnoteMark.MatchString(word.text) {
			kept = append(kept, word)
		}
	}
	return kept
}

// withoutLeaders drops the dots that lead the eye from a label to its figure.
func withoutLeaders(words []phrase) (kept []phrase) {
	isDot := func(i int) bool { return i >= 0 && i < len(words) && words[i].text == "." }
	for i, word := range words {
		if isDot(i) && (isDot(i-1) || isDot(i+1)) {
			continue
		}
		dots := leader.FindStringIndex(word.text)
		if dots == nil {
			kept = append(kept, word)
			continue
		}
		before, after := word, word
		before.text, after.text = word.text[:dots[0]], leader.ReplaceAllString(word.text[dots[1]:], "")
		before.right = min(word.right, word.left+0.5*word.size*float64(len(before.text)))
		after.left = max(word.left, word.right-0.5*word.size*float64(len(after.text)))
		kept = append(kept, slices.DeleteFunc([]phrase{before, after}, func(p phrase) bool { return p.text == "" })...)
	}
	return kept
}

// phrasesOf joins the words of a page into cells.
func phrasesOf(glyphs []pdf.Glyph, rules rules) (phrases []phrase) {
	for _, l := range byBaseline(withoutMarks(wordsOf(glyphs))) {
		var joined []phrase
		for _, word := range withoutLeaders(withoutOverprints(l.phrases)) {
			if len(joined) == 0 || !joined[len(joined)-1].take(word, rules) {
				joined = append(joined, word)
			}
		}
		for _, p := range withSigns(joined) {
			p.text = norm.NFC.String(p.text)
			p.kind = kindOf(p.text)
			phrases = append(phrases, p)
		}
	}
	return phrases
}

func withoutOverprints(words []phrase) (kept []phrase) {
	for _, word := range words {
		if last := len(kept) - 1; last >= 0 && kept[last].text == word.text && word.left-kept[last].left < word.width()/2 {
			kept[last].bold = true
			continue
		}
		kept = append(kept, word)
	}
	return kept
}

var (
	openGroups = lazy.MustCompile(`^[-−–(+]? ?\d{1,3}(?: \d{3})*$`)
	nextGroup  = lazy.MustCompile(`^\d{3}(?:[,.]\d+)?[-)%]?$`)
	signsOnly  = lazy.MustCompile(`^(?:[-−–(+]|\p{Sc}){1,3}$`)
	currency   = lazy.MustCompile(`^[-(]?(?:[A-Z]{0,2}\p{Sc}|Rs\.?)\(?$`)
)

// take adds the next word of the line, if it belongs to the phrase.
func (p *phrase) take(word phrase, rules rules) bool {
	size := max(p.size, word.size)
	gap, space := (word.left-p.right)/size, 0.0
	if narrowest := min(p.narrowest, word.narrowest) / size; narrowest > 0.59 && narrowest < 0.61 {
		space = 0.65
	}
	separator := " "
	switch {
	case gap > wordGap || gap < -0.35 || len(p.text) > longestWord || gap > 0.05 && rules.parts(p.right, word.left, word.y-size/3):
		return false
	case gap > letterGap && word.size < 0.8*p.size && text.Letters(p.text) > 2: // small print after a label
		return false
	case gap < letterGap && !p.spaced, word.text == ")", p.text == "(":
		separator = ""
	case signsOnly.MatchString(p.text) && isAmount(word.text):
		if gap > max(digitGap, space) && !currency.MatchString(p.text) {
			return false // a dash for zero in the column before
		}
		separator = ""
	case isAmount(p.text) && endsInFigure(p.text) && (isAmount(word.text) || signsOnly.MatchString(word.text)):
		sameNumber := openGroups.MatchString(p.text) && nextGroup.MatchString(word.text)
		isRange := word.text == "-" || word.text == "–"
		if gap > max(digitGap, space) || !sameNumber && !isRange {
			return false
		}
	case !p.spaced && len(p.text) > 4 && isAmount(p.text) && text.Letters(word.text) > 3 && !startsLow(word.text): // the next cell starts close
		return false
	case gap > max(digitGap, space) && isAmount(word.text) && !strings.HasSuffix(p.text, ".") && !isYear(word.text) && !strings.HasSuffix(word.text, ","):
		return false
	}
	p.text, p.right, p.spaced = p.text+separator+word.text, max(p.right, word.right), word.spaced
	p.narrowest = min(p.narrowest, word.narrowest)
	return true
}

func endsInFigure(s string) bool {
	last := rune(s[len(s)-1])
	return unicode.IsDigit(last) || last == ')' || last == '%'
}

// withSigns gives an amount the currency sign or the bracket that stands at the edge of its column.
func withSigns(phrases []phrase) (kept []phrase) {
	for i, p := range phrases {
		switch last := len(kept) - 1; {
		case (currency.MatchString(p.text) || p.text == "(") && i+1 < len(phrases) && isDash(phrases[i+1].text):
		case (currency.MatchString(p.text) || p.text == "(") && i+1 < len(phrases) && isAmount(strings.TrimSuffix(phrases[i+1].text, ")")+closing(phrases[i+1].text)):
			phrases[i+1].text = p.text + phrases[i+1].text
		case (p.text == ")" || p.text == "%" || p.text == ")%") && last >= 0 && isAmount(kept[last].text+p.text):
			kept[last].text += p.text
		default:
			kept = append(kept, p)
		}
	}
	return kept
}

// closing returns the bracket that a text opens.
func closing(s string) string {
	if strings.Contains(s, "(") {
		return ")"
	}
	return ""
}
