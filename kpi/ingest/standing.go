package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var statementKinds = []kpi.StatementKind{kpi.BalanceSheet, kpi.IncomeStatement, kpi.CashFlow}

// standing is how far a table is to be believed where others of the file speak of the same figures.
type standing struct {
	kinds []kpi.StatementKind
	// isStatement marks a table with the main rows of a statement, and with sums that hold or a statement's title.
	isStatement          bool
	titled, consolidated bool
	isNote               bool
	rows                 int
}

var (
	statementTitle = lazy.MustCompile(`\b(?:balance ?sheets?|financial (?:position|condition)|income statements?|statements? of (?:consolidated )?(?:comprehensive )?(?:inco|oper|earn|profit|cash|loss)\w*` +
		`|profit (?:and |or )?loss|p l|cash ?flows?|rozvaha|vykaz zisk\w*|vysledovka|vzz|peneznich tocich|financni (?:pozici|situaci)|uplnem vysledku)\b`)
	noteTitle = lazy.MustCompile(`\b(?:details?(?: \d+| textual| narrative)?|tables|parenthetical|policies)\b|^notes? (?:to|\d)|^priloha\b(?: \w+)? (?:k |v )?(?:ucetni|rocni)`)
	// asideTitle marks what restates a statement, or gives a part of it.
	asideTitle = lazy.MustCompile(`\b(?:segments?|highlights|selected|summary|summari[sz]ed|(?:five|ten|5|10) years?|assumptions|pro forma|discontinued|guarantor|common size` +
		`|bridge|waterfall|sensitivity|parent company|standalone|company (?:only|balance|statement)|separate|individualni|vybrane)\b`)
)

func standingOf(t *table.Table) (s standing) {
	aside := false
	for _, title := range append([]string{t.Sheet}, t.Titles...) {
		key := text.Key(cmp.Or(form.InEnglish(title), title))
		if len(key) > 200 {
			continue
		}
		s.isNote = s.isNote || noteTitle.MatchString(key) && (strings.Contains(title, "(") || !strings.Contains(key, "detail"))
		if aside = aside || asideTitle.MatchString(key); statementTitle.MatchString(key) && strings.Count(key, " ") < 24 {
			s.titled = true
			s.consolidated = s.consolidated || strings.HasPrefix(key, "group") || slices.ContainsFunc(strings.Fields(key), func(word string) bool {
				return word == "consolidated" || strings.HasPrefix(word, "konsolidovan")
			})
		}
	}
	s.titled = s.titled && !s.isNote && !aside
	return s
}

// judge adds what the table's rows and sums show.
func (s *standing) judge(statement *form.Reading, columns int) {
	addsUp := false
	for _, kind := range statementKinds {
		if !statement.Holds(kind) {
			continue
		}
		s.kinds = append(s.kinds, kind)
		for _, column := range []int{0, columns / 2, columns - 1} {
			addsUp = addsUp || statement.Solve(column).Proves(kind)
		}
	}
	s.rows = len(statement.Lines)
	s.titled = s.titled || statement.Form.Closed && addsUp && s.rows >= 2*statutoryRows && !s.isNote // the statutory form speaks for itself
	s.isStatement = s.kinds != nil && (addsUp || s.titled) && !s.isNote
}

// level orders tables: a titled statement above an untitled one, and that above anything else.
func (s standing) level() int {
	switch {
	case !s.isStatement:
		return 0
	case !s.titled:
		return 1
	case !s.consolidated:
		return 2
	}
	return 3
}

// runsOnFrom reports whether a table with no title of its own follows a statement on the same page or the next, as liabilities follow assets.
func (t *sourceTable) runsOnFrom(before *sourceTable) bool {
	isSide := func(title string) bool { return otherSide.MatchString(text.Key(title)) }
	return t.Page > 0 && t.Page <= before.Page+1 && before.standing.titled && !t.standing.isNote &&
		(t.standing.titled && !t.title.When.HasTime() || slices.ContainsFunc(t.Titles, isSide) || slices.ContainsFunc(t.Lines[:min(len(t.Lines), 2)], func(l table.Line) bool { return isSide(l.Label) }))
}

var otherSide = lazy.MustCompile(`\bpasiva\b|^(?:\w+ )?(?:equity|liabilities)\b|\bcontinued\b|\bpokracovani\b`)

// isReport tells an annual report or a filing, in which statements are followed by their notes, from a workbook of the firm's own.
func isReport(tables []*sourceTable) bool {
	const mostOnASheet = 8
	notes := 0
	for i, t := range tables {
		if t.Page > 0 || i >= mostOnASheet && t.Sheet == "" {
			return true
		}
		if t.standing.isNote {
			notes++
		}
	}
	return notes > 0 && len(tables) > notes
}

var trailingName = lazy.MustCompile(`\b(?:ttm|ltm|trailing)\b`)

// isTrailing reports whether the sheet's name says that each column has the twelve months up to its date.
func (t *sourceTable) isTrailing() bool { return trailingName.MatchString(text.Key(t.Sheet)) }

// restates reports whether a table of trailing months has the same statement as one of plain periods.
func (t *sourceTable) restates(other *sourceTable) bool {
	return other.standing.isStatement && !other.isTrailing() && (t.standing.kinds == nil || slices.Equal(t.standing.kinds, other.standing.kinds))
}

// primaries returns the tables to read, the most believable first. Of a report, these are its statements alone.
func primaries(tables []*sourceTable) []*sourceTable {
	best, top := map[kpi.StatementKind]int{}, 0
	for _, t := range tables {
		for _, kind := range t.standing.kinds {
			best[kind], top = max(best[kind], t.standing.level()), max(top, t.standing.level())
		}
	}
	report, all := isReport(tables), tables
	tables = slices.DeleteFunc(slices.Clone(tables), func(t *sourceTable) bool {
		leads := slices.ContainsFunc(t.standing.kinds, func(kind kpi.StatementKind) bool { return t.standing.level() == best[kind] })
		isForm := t.statutory && slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Marks.Has(table.Prior) }) && t.standing.rows >= 2*statutoryRows
		isOther := t.statement != nil && (!leads || !t.standing.isStatement) && !isForm || t.standing.isNote || t.Page > 0 && t.statement == nil
		return report && top > 0 && isOther || t.isTrailing() && slices.ContainsFunc(all, t.restates)
	})
	slices.SortStableFunc(tables, func(a, b *sourceTable) int {
		if a.Page > 0 && a.standing.level() == b.standing.level() { // the statement is longer than its digest
			return cmp.Compare(b.standing.rows/4, a.standing.rows/4)
		}
		return cmp.Compare(b.standing.level(), a.standing.level())
	})
	return tables
}

type factKey struct {
	owner    *owner
	scenario string
	item     *kpi.Indicator
	period   kpi.Period
}

func (f figure) key() factKey { return factKey{f.owner, f.scenario, f.item, f.span.Period} }

// outranks reports whether one table is believed against another with no question. Of equals in a report, the first is.
func (t *sourceTable) outranks(other *sourceTable) bool {
	return t.standing.level() > other.standing.level() || t.Page > 0 && t != other && t.standing.isStatement
}

// dropWorkings drops what the other sheets of a model, such as a valuation, say of the items and periods that are a statement's
// business: "Inventory" is a change there, and "Revenue" a projection. Shorter periods than the statements' stay.
func dropWorkings(t *sourceTable, all []*sourceTable) {
	if t.statement == nil || t.standing.isStatement || t.standing.titled {
		return
	}
	type scope struct {
		owner  *owner
		isFlow bool
	}
	shortest := map[scope]int{}
	for _, other := range all {
		if other.standing.isStatement && other.Sheet == t.Sheet {
			return
		}
		for _, f := range other.figures() {
			if other.standing.isStatement && f.scenario == kpi.Actual {
				at := scope{f.owner, isFlow(f.item)}
				shortest[at] = min(cmp.Or(shortest[at], f.span.Months()), f.span.Months())
			}
		}
	}
	for _, p := range t.pieces {
		p.figures = slices.DeleteFunc(p.figures, func(f figure) bool {
			months := shortest[scope{f.owner, isFlow(f.item)}]
			return f.solved && f.scenario == kpi.Actual && months > 0 && f.span.Months() >= months
		})
	}
}

// giveWay drops what a table says of an item on which it contradicts a statement that outranks it, for all
// its periods: it means something else by the label. One that contradicts it on most items is dropped whole.
func (r *reporting) giveWay(t *sourceTable, given map[factKey]figure) {
	agrees := map[*kpi.Indicator]bool{}
	var first *message.Message
	for _, f := range t.figures() {
		other, found := given[f.key()]
		if !found || f.rank != stated || !other.from.outranks(t) {
			continue
		}
		if same, seen := agrees[f.item]; !seen || same {
			agrees[f.item] = areAlike(f, other) || t.latest != other.from.latest && t.standing.isStatement && t.Page == 0
		}
		if !agrees[f.item] && first == nil {
			first = outranked(f, other)
		}
	}
	votes := 0
	for _, same := range agrees {
		votes += map[bool]int{true: 1, false: -1}[same]
	}
	if first != nil {
		r.warn(first)
	}
	for _, p := range t.pieces {
		p.figures = slices.DeleteFunc(p.figures, func(f figure) bool {
			same, compared := agrees[f.item]
			other, found := given[f.key()]
			return compared && !same || votes < 0 && t.statement != nil && f.item.Unit == kpi.Money || found && other.from.outranks(t) && f.rank == stated
		})
	}
}

// areAlike reports whether two tables give one figure, though one may have rounded it.
func areAlike(a, b figure) bool {
	off := math.Abs(a.value - b.value)
	return off == 0 || a.from != b.from && off <= max(a.step, b.step) && off < math.Abs(a.value)/100
}
