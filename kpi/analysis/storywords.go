package analysis

import (
	"cmp"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

const (
	// nearlyAll is the share of a change from which "mostly" says too little.
	nearlyAll = 0.85
	// longestName bounds a name or a document from the books, so that a story fits a chat message.
	longestName = 60
)

// Telling is what the teller of a story knows beyond it.
type Telling struct {
	// Against names the base's period, unless it is the one before, which goes without saying.
	Against string
	// LastMet says that the target was last met then.
	LastMet bool
	// Aside follows the first clause, as "; the target needed +4" does.
	Aside string
}

// Says reports whether the story has anything beyond the change itself.
func (s *Story) Says() bool { return s.portion != nil || s.late != nil || len(s.Causes) > 0 }

// Tell puts the story into sentences. It is empty if there is nothing to compare.
func (s *Story) Tell(l locale.Language, how Telling) string {
	var sentences []string
	if s.Value.OK() && s.Base.OK() {
		sentences = append(sentences, s.lead(l, how)+how.Aside)
	}
	if s.portion != nil {
		sentences = append(sentences, s.portion.sentence(l))
	}
	for i := range s.Causes {
		sentences = append(sentences, teller{l, s, &s.Causes[i]}.sentences()...)
	}
	if s.late != nil {
		sentences = append(sentences, lateSentence(s.late, l))
	}
	for i, sentence := range sentences {
		first, size := utf8.DecodeRuneInString(sentence)
		sentences[i] = string(unicode.ToUpper(first)) + strings.TrimSuffix(sentence[size:], ".") + "."
	}
	return strings.Join(sentences, " ")
}

func (s *Story) lead(l locale.Language, how Telling) string {
	move, format := s.Value.Number-s.Base.Number, s.Format(l)
	name, ending := l.Subject(s.shortNameIn(l))
	from, to := format.Apart(s.Base.Number, s.Value.Number)
	id, way := "why.lead.by", wayOf(move)
	switch {
	case s.plan != "":
		id = "why.lead.plan"
	case how.LastMet:
		id = "why.lead.last_met"
	case how.Against != "":
		id = "why.lead.against"
	case s.Unit == kpi.Percent:
		id = "why.lead.from"
	}
	if readsAsZero(s.Subject, move) {
		way, to = "none", format.Value(s.Value.Number)
	}
	if id == "why.lead.by" {
		to = format.Value(s.Value.Number)
	}
	return l.T(id+"."+way, "Name", name, "Lower", lowered(name), "E", ending, "From", from, "To", to, "Amount", amountOf(format, move),
		"Plan", ScenarioName(s.plan, l), "Since", l.Since(l.Period(how.Against)), "Against", l.Against(l.Period(how.Against)))
}

func wayOf(move float64) string {
	if move < 0 {
		return "down"
	}
	return "up"
}

func amountOf(format locale.Format, move float64) string {
	return strings.TrimPrefix(format.Change(math.Abs(move)), "+")
}

// lowered suits a name to the middle of a sentence, and leaves an abbreviation alone.
func lowered(name string) string {
	if letters := []rune(name); len(letters) > 1 && unicode.IsLower(letters[1]) {
		return string(unicode.ToLower(letters[0])) + string(letters[1:])
	}
	return name
}

// tidyName keeps a text from the books short, and on one line.
func tidyName(text string) string {
	letters := []rune(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) }), " "))
	if len(letters) > longestName {
		return string(letters[:longestName-1]) + "…"
	}
	return string(letters)
}

func (p *portion) sentence(l locale.Language) string {
	format := p.of.Format(l)
	name, ending := l.Subject(p.of.shortNameIn(l))
	pairs := []string{"Name", name, "E", ending, "Part", format.Value(p.part), "Whole", format.Value(p.whole)}
	sentence, within := l.T("why.portion.figure", pairs...), "why.portion.figure_in"
	if p.among != nil {
		sentence += " (" + lowered(p.among.NameIn(string(l))) + ")"
	}
	if p.wording != "" {
		within = "why.portion.division"
		sentence = l.N("why.portion."+p.wording, int(math.Round(p.part)), pairs...)
	}
	if p.its != nil {
		sentence += l.T(within, "Division", p.division, "Part", format.Value(p.its.part))
	}
	return sentence
}

// teller words one cause.
type teller struct {
	l     locale.Language
	story *Story
	*Cause
}

func (t teller) sentences() []string {
	effect := t.l.Format(string(t.story.Unit), t.story.Currency).Change(t.Effect)
	if t.exchange != nil {
		return []string{t.exchangeSentence(effect)}
	}
	if t.KPI == Other || t.KPI == otherLines && t.Label == "" {
		return []string{t.l.T("why.cause.rest", "Name", t.nameIn(t.l), "Effect", effect)}
	}
	isSales := t.isSales() && t.party != nil
	var sentences []string
	if !t.itself {
		sentence := t.move()
		// The effect of what was there in the base is no part of the change, and would not add up with the rest.
		if !t.Usual && (amountOf(t.story.Format(t.l), t.Effect) != amountOf(t.Format(t.l), t.excess()) || t.showsShare()) {
			sentence += t.l.T("why.cause.effect", "Effect", effect, "Name", t.story.shortNameIn(t.l))
		}
		sentences = append(sentences, sentence)
	}
	switch where := t.where(); {
	case isSales:
		sentences = append(sentences, t.customer())
	case where == "":
	case t.itself || t.Against != "" && !t.inGrowth:
		sentences = append(sentences, t.l.T("why.where.alone", "Against", t.against(), "Where", where))
	default:
		sentences[0] += ", " + where
	}
	if t.Posting != nil && t.bygone {
		sentences = append(sentences, t.l.T("why.posting.bygone", "Date", t.date(), "Document", t.document(), "Amount", t.Format(t.l).Value(t.Posting.Amount)))
	}
	return sentences
}

// showsShare reports whether the cost is best told as a share of sales.
func (t teller) showsShare() bool {
	if !t.Expected.OK() || t.sales.before <= 0 || t.sales.after <= 0 || t.Value.Number <= 0 || t.Base.Number <= 0 {
		return false
	}
	return (t.Value.Number/t.sales.after-t.Base.Number/t.sales.before)*t.excess() > 0
}

func (t teller) move() string {
	name, ending := t.subject()
	if t.offsets {
		name = lowered(name)
	}
	format, move := t.Format(t.l), t.excess()
	id, from, to := "by", "", ""
	switch {
	case t.showsShare():
		id = "share"
		from, to = t.l.Format(string(kpi.Percent), "").Apart(t.Base.Number/t.sales.before, t.Value.Number/t.sales.after)
	case t.Expected.OK() && amountOf(format, move) != amountOf(format, t.Value.Number-t.Base.Number):
		id = "volume"
	case t.Unit == kpi.Percent:
		id = "from"
		from, to = format.Apart(t.Base.Number, t.Value.Number)
	}
	if t.Usual && id == "share" {
		return t.l.T("why.cause.usual", "Name", name, "E", ending, "From", from, "To", to)
	}
	if t.story.plan != "" && id != "volume" {
		id += "_plan"
	}
	against := ""
	if t.inGrowth {
		against = t.against()
	}
	sentence := t.l.T("why.cause."+id+"."+wayOf(move), "Name", name, "E", ending, "From", from, "To", to,
		"Amount", amountOf(format, move), "Plan", ScenarioName(t.story.plan, t.l), "Against", against)
	if t.offsets {
		return t.l.T("why.cause.offset", "Sentence", sentence)
	}
	return sentence
}

// against has a space before it, and is empty if the cause has the story's base.
func (t teller) against() string {
	if t.Against == "" {
		return ""
	}
	return " " + t.l.Against(t.l.Period(t.Against))
}

// subject names the cause with its division, and gives the ending of a verb that agrees.
func (t teller) subject() (name, ending string) {
	switch {
	case t.Account != "":
		side := map[bool]string{true: "revenue", false: "cost"}[t.revenue]
		name, ending = t.l.Subject(t.l.T("why.subject."+side, "Account", accountTitle(t.l, t.Account, t.Label)))
	case t.Label != "":
		name, ending = t.l.Subject(t.l.T("why.subject.row", "Label", tidyName(t.Label)))
	case t.group != "":
		name, ending = t.l.Subject(t.l.T("why.subject." + t.group))
	default:
		name, ending = t.l.Subject(t.shortNameIn(t.l))
	}
	if t.division != "" {
		name = t.l.T("why.subject.division", "Name", name, "Division", t.division)
	}
	if t.period == atStart {
		name = t.l.T("why.subject.opening", "Name", name)
	} else if t.period != "" {
		name += " (" + t.l.Period(t.period) + ")"
	}
	return name, ending
}

func accountTitle(l locale.Language, code, label string) string {
	if label == "" || label == code {
		return l.T("why.account.unnamed", "Code", tidyName(code))
	}
	return l.T("why.account.named", "Code", tidyName(code), "Label", tidyName(label))
}

// where says in which account, with whom and in which posting most of the change lies.
func (t teller) where() string {
	var places []string
	part := 0.0
	if w := t.within; w != nil {
		part = w.share
		switch {
		case w.code != "":
			places = append(places, t.l.T("why.where.account", "Account", accountTitle(t.l, w.code, w.label)))
		case w.label != "":
			places = append(places, t.l.T("why.where.row", "Label", tidyName(w.label)))
		default:
			places = append(places, t.l.T("why.where.item", "Name", lowered(w.shortNameIn(t.l)), "Amount", t.Format(t.l).Change(w.change())))
		}
	}
	if t.Centre != "" {
		part, places = most, append(places, t.l.T("why.where.centre", "Centre", tidyName(t.Centre)))
	}
	switch {
	case t.Posting != nil && !t.bygone:
		id := map[bool]string{true: "invoice", false: "entry"}[t.party != nil]
		part, places = t.postingIn, append(places, t.l.T("why.posting."+id, "Date", t.date(), "Partner", tidyName(t.Partner), "Document", t.document()))
	case t.party != nil:
		part, places = t.party.share, append(places, t.l.T("why.where.partner", "Partner", tidyName(t.Partner)))
	}
	if places == nil {
		return ""
	}
	id := map[bool]string{true: "nearly_all", false: "mostly"}[part >= nearlyAll]
	return t.l.T("why.where."+id, "Where", strings.Join(places, ", "))
}

func (t teller) date() string {
	day, err := time.Parse(time.DateOnly, t.Posting.Date)
	if err != nil {
		return t.Posting.Date
	}
	return t.l.Date(day)
}

func (t teller) document() string {
	if text := cmp.Or(tidyName(t.Posting.Document), tidyName(t.Posting.Text)); text != "" {
		return " (" + text + ")"
	}
	return ""
}

func (t teller) customer() string {
	c, id := t.party, wayOf(t.party.change())
	switch ratio := c.after / c.before; {
	case c.before <= 0 && c.after > 0:
		id = "new"
	case c.after == 0:
		id = "nothing"
	case 0.45 <= ratio && ratio <= 0.55:
		id = "half"
	}
	who := t.l.T("why.customer.any", "Partner", tidyName(c.label))
	if c.rank <= 3 && c.before > 0 {
		who = t.l.T("why.customer.rank_"+strconv.Itoa(c.rank), "Partner", tidyName(c.label))
	}
	against := ""
	if t.Against != "" && !t.inGrowth { // of a growth, the sentence before has said it
		against = " " + t.l.Than(t.l.Period(t.Against))
	}
	sentence := t.l.T("why.customer."+id, "Who", who, "Amount", amountOf(t.Format(t.l), c.change()), "Against", against)
	if t.Posting != nil && !t.bygone {
		sentence += t.l.T("why.customer.invoice", "Date", t.date(), "Document", t.document())
	}
	return sentence
}
