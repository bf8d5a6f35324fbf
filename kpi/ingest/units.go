package ingest

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

func (t *sourceTable) writesUnit() bool {
	return slices.ContainsFunc(t.pieces, func(p *piece) bool { return p.Unit.Scale != 0 }) ||
		slices.ContainsFunc(t.Lines, func(line table.Line) bool {
			return line.Unit.Scale != 0 && !strings.Contains(text.Fold(line.Label), "shares")
		})
}

// borrowUnit deals with a table that states no unit. Czech statements are nearly always in
// thousands, and a firm's statements are in one unit if their figures are of one size.
func (r *reporting) borrowUnit(t *sourceTable, all []*sourceTable) {
	if t.writesUnit() || r.takeChosenUnit(t, all) || r.opts.Scale != 0 || t.title.Unit.Unknown != "" {
		return
	}
	at := slices.IndexFunc(all, func(other *sourceTable) bool {
		return other.scale() > 1 && (other.standing.isStatement || t.statutory || !t.standing.isStatement)
	})
	lender := -1
	if slices.ContainsFunc(all, func(other *sourceTable) bool { return other.scale() > 1 }) {
		lender = t.lenderAmong(all)
	}
	if lender >= 0 {
		at = lender
	}
	switch {
	case lender >= 0 || at >= 0 && t.statutory:
		for _, p := range t.pieces {
			p.Unit.Scale = all[at].scale()
			p.Unit = p.Unit.Or(all[at].title.Unit)
		}
		r.warn(message.New("read.unit.borrowed", message.Within("Table", t.name()), message.Within("Other", all[at].name())))
	case at >= 0:
		r.warn(message.New("read.unit.whole", message.Within("Table", t.name()), message.Within("Other", all[at].name())))
	case t.mayHideThousands():
		r.warn(message.New("read.unit.crowns").SettledBy("scale"))
	}
}

var (
	shortMillions = lazy.MustCompile(`\bmm? ?\$|\$ ?mm?\b|\bmil\b`)
	longMillions  = lazy.MustCompile(`\b(?:mill?[ih]?o|mio|mln|juta|trieu)`)
)

// doubtForeignMillions makes a question of "M$" and "mil", which are thousands in Spanish and Portuguese.
func (t *sourceTable) doubtForeignMillions() {
	if !t.statement.IsTranslated() || t.scale() != 1e6 {
		return
	}
	said := text.Fold(strings.Join(slices.Concat(t.Titles, t.Notes, []string{t.Columns[t.read[0]].Text}), " "))
	if unit := shortMillions.FindString(said); unit != "" && !longMillions.MatchString(said) {
		t.title.Unit.Scale, t.title.Unit.Unknown = 0, unit
		for i := range t.Columns {
			t.Columns[i].Unit.Scale = 0
		}
	}
}

// mayHideThousands reports whether a table with no unit is a Czech statement, which nearly always is in thousands.
func (t *sourceTable) mayHideThousands() bool {
	return t.statement != nil && t.title.Unit.Currency == "" &&
		(t.statutory || t.statement.Form == form.Czech() && t.statement.Holds(kpi.BalanceSheet) && len(t.statement.Lines) >= 4)
}

// unitQuestion asks for the unit of a table that writes none which is understood.
// It reports false where the file leaves no doubt.
func unitQuestion(t *sourceTable, all []*sourceTable) (Question, bool) {
	q := Question{stake: math.Inf(1), Answers: []Answer{
		answer("thousands", message.New("read.answer.thousands"), Settings{Scale: 1e3}),
		answer("millions", message.New("read.answer.millions"), Settings{Scale: 1e6}),
		answer("units", message.New("read.answer.whole_units"), Settings{Scale: 1}),
	}}
	if unknown := t.pieces[0].Unit.Unknown; unknown != "" {
		q.ID, q.Topic = questionID("unit", unknown), message.New("answers.topic.unit", message.Quoted("Unit", unknown))
		q.Message = message.New("read.ask.unit", message.Quoted("Unit", unknown)).SettledBy("scale")
		return q, true
	}
	q.ID, q.Topic, q.Message = questionID("no unit"), message.New("answers.topic.no_unit"), message.New("read.unit.crowns").SettledBy("scale")
	for _, other := range all {
		if other.mayHideThousands() {
			q.Size = max(q.Size, other.statement.Size())
		}
	}
	return q, t.mayHideThousands() && q.Size > 0 && !slices.ContainsFunc(all, func(other *sourceTable) bool { return other.scale() > 1 })
}

// takeChosenUnit gives a table that writes no known unit the one that was answered. The setting of a scale is such an answer.
func (r *reporting) takeChosenUnit(t *sourceTable, all []*sourceTable) (taken bool) {
	if len(t.pieces) == 0 || t.writesUnit() {
		return false
	}
	q, inDoubt := unitQuestion(t, all)
	if !inDoubt {
		return false
	}
	set := slices.IndexFunc(q.Answers, func(a Answer) bool { return a.Settings.Scale == r.opts.Scale })
	for _, p := range t.pieces {
		if set >= 0 {
			q.Chosen = q.Answers[set].ID
			r.Settled = withQuestion(r.Settled, q, p.owner)
		}
		if r.opts.Scale != 0 {
			continue
		}
		if given, ok := r.chosen(q, p.owner); ok {
			p.Unit.Scale, taken = given.Settings.Scale, true
		}
	}
	return taken && !slices.ContainsFunc(t.pieces, func(p *piece) bool { return p.Unit.Scale == 0 })
}

// lenderAmong returns the nearest table with a unit that this one is tied to, by rows that
// both print or by being statements of one size, also through other tables. It returns -1 if there is none.
func (t *sourceTable) lenderAmong(all []*sourceTable) int {
	for tied, next := []*sourceTable{t}, 0; next < len(tied); next++ {
		for at, other := range all {
			switch {
			case slices.Contains(tied, other) || !tied[next].isSizedLike(other) && !tied[next].sharesRowWith(other):
			case other.scale() > 1:
				return at
			case other.scale() == 0:
				tied = append(tied, other)
			}
		}
	}
	return -1
}

// scale returns the unit that a table states in its title or over its first column.
func (t *sourceTable) scale() float64 {
	if len(t.read) > 0 {
		return t.Columns[t.read[0]].Unit.Or(t.title.Unit).Scale
	}
	return t.title.Unit.Scale
}

func (t *sourceTable) isSizedLike(other *sourceTable) bool {
	if !t.standing.isStatement || !other.standing.isStatement {
		return false
	}
	return areOfOneSize(t.statement.Size(), other.statement.Size())
}

// sharesRowWith reports whether another table, such as a chart's data, prints three amounts in a row just as this one does.
func (t *sourceTable) sharesRowWith(other *sourceTable) bool {
	own := t.runsOfAmounts()
	for run := range other.runsOfAmounts() {
		if own[run] {
			return true
		}
	}
	return false
}

var longAmount = lazy.MustCompile(`^\D*(?:\d{3}|[1-9]\d?[ ,]\d{3})`)

// runsOfAmounts returns each three neighbouring amounts that differ and are too long to meet by chance.
func (t *sourceTable) runsOfAmounts() map[[3]string]bool {
	if t.runs != nil {
		return t.runs
	}
	runs := map[[3]string]bool{}
	t.runs = runs
	for _, line := range t.Lines {
		for i := 0; i+3 <= len(line.Values) && line.Unit == (number.Unit{}); i++ {
			v := line.Values[i : i+3]
			if v[0].Text != v[1].Text && !slices.ContainsFunc(v, func(v table.Value) bool { return !isAmount(v) || !longAmount.MatchString(v.Text) }) {
				runs[[3]string{v[0].Text, v[1].Text, v[2].Text}] = true
			}
		}
	}
	return runs
}

// withholdUnknownUnit leaves out the money of a table whose unit is written but not understood, and asks for it.
func (r *reporting) withholdUnknownUnit(t *sourceTable) {
	if len(t.pieces) == 0 || t.pieces[0].Unit.Unknown == "" {
		return
	}
	answered := slices.ContainsFunc(r.Settled, func(q Question) bool { return q.ID == questionID("unit", t.pieces[0].Unit.Unknown) })
	if r.opts.Scale != 0 || t.writesUnit() && !answered {
		return
	}
	for _, p := range t.pieces {
		if p.Unit.Scale != 0 { // answered for this column's entity
			continue
		}
		q, _ := unitQuestion(t, nil)
		p.figures = slices.DeleteFunc(p.figures, func(f figure) bool {
			if f.item.Unit == kpi.Money {
				q.Items = append(q.Items, f.item.Key)
			}
			return f.item.Unit == kpi.Money
		})
		r.ask(q, p.owner)
	}
}
