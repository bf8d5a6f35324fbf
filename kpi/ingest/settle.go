package ingest

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// figure is a fact that has yet to be weighed against the others of its item.
type figure struct {
	owner    *owner
	scenario string
	item     *kpi.Indicator
	span     when.Span
	value    float64
	at       kpi.Origin
	rank     rank
	adds     bool // to the other mapped rows of its table
	total    bool // from a column of totals
	// keepsYear keeps a whole year beside the parts that it was split into.
	keepsYear bool

	from  *sourceTable // nil for a figure of a long table or a filing
	terms []term
	proof Proof
	// solved marks a figure that a form made, and no mapping or name.
	solved bool
	part   string  // the segment or the like that the figure is limited to
	step   float64 // the unit that it was printed in
}

// term is a line of a table, with the sign that it has in a figure.
type term struct{ line, sign int }

func (f figure) periodName() string { return f.owner.Calendar().Name(f.span.Period) }

// rank says which of two figures for one fact counts.
type rank int

const (
	implied    rank = iota // a 0 that a statement's sums prove
	secondhand             // from the column of the prior year, or another statement
	stated
)

func (f figure) fact() kpi.Fact {
	return kpi.Fact{Entity: f.owner.Key, Scenario: f.scenario, Item: f.item.Key, Period: f.span.Period, Value: f.value, Origin: f.at, Provisional: f.span.SoFar}
}

// settle makes facts of the figures, an item at a time.
func (s settler) settle(figures []figure) error {
	for i, f := range figures {
		if _, regular := f.owner.Calendar().GrainOf(f.span.Period); f.item.Kind == kpi.Closing && f.span.Cumulative && !regular {
			figures[i].span.First = f.span.Last
		}
	}
	slices.SortStableFunc(figures, func(a, b figure) int {
		return cmp.Or(compareSeries(a, b), cmp.Compare(a.span.First, b.span.First), cmp.Compare(a.span.Last, b.span.Last))
	})
	doubted := map[factKey]bool{}
	for rest := figures; len(rest) > 0; {
		size := 1
		for size < len(rest) && compareSeries(rest[0], rest[size]) == 0 {
			size++
		}
		series, err := s.merge(rest[:size], doubted)
		if err != nil {
			return err
		}
		if series = s.withoutTotals(series); isFlow(rest[0].item) {
			series = s.subtractToDate(series)
		}
		for _, f := range series {
			f.at.File = s.name
			s.facts.Add(f.fact())
		}
		rest = rest[size:]
	}
	return nil
}

func compareSeries(a, b figure) int {
	return cmp.Or(cmp.Compare(a.owner.Key, b.owner.Key), cmp.Compare(a.scenario, b.scenario), cmp.Compare(a.item.Key, b.item.Key))
}

// merge leaves one figure for each period, or none where it is in doubt. The loans of a debt in doubt would stand in for it, so they go too.
func (s settler) merge(series []figure, doubted map[factKey]bool) (merged []figure, err error) {
	var added []figure
	for _, f := range series {
		if n := len(added) - 1; n >= 0 && f.adds && added[n].adds && added[n].span.Period == f.span.Period && added[n].at.Part == f.at.Part && added[n].rank == f.rank {
			added[n].value = number.Round(added[n].value + f.value)
		} else {
			added = append(added, f)
		}
	}
	for rest := added; len(rest) > 0; {
		size := 1
		for size < len(rest) && rest[size].span.Period == rest[0].span.Period {
			size++
		}
		kept, sure, err := s.weigh(rest[:size])
		if err != nil {
			return nil, err
		}
		whole := kept.key()
		if strings.HasPrefix(kept.item.Key, "debt") {
			whole.item = s.vocabulary.keys["debt"]
		}
		doubted[kept.key()] = !sure
		if !doubted[whole] && sure {
			merged = append(merged, kept)
		}
		rest = rest[size:]
	}
	return merged, nil
}

// weigh picks one of the figures for a fact. It reports false, and asks, where two statements disagree.
func (s settler) weigh(rivals []figure) (kept figure, sure bool, err error) {
	slices.SortStableFunc(rivals, func(a, b figure) int {
		return cmp.Or(cmp.Compare(b.rank, a.rank), cmp.Compare(a.age(), b.age()), cmp.Compare(a.step, b.step))
	})
	kept = rivals[0]
	for _, f := range rivals[1:] {
		switch kept.span.Cumulative = kept.span.Cumulative || f.span.Cumulative; {
		case areAlike(kept, f) || f.rank == implied:
		case f.rank < stated || f.age() > kept.age() && kept.age() > 0:
			s.warn(outranked(f, kept))
		case s.hasStatement && f.from != nil && kept.from != nil && (f.from != kept.from || f.age() == 0):
			kept, sure = s.ofChosenSheet(kept, f)
			if !sure {
				return kept, false, nil
			}
		default:
			return kept, false, conflicting(kept.fact(), f.fact())
		}
	}
	return kept, true, nil
}

func outranked(f, kept figure) *message.Message {
	return message.New("read.outranked", message.Place("Place", place(f.at)), message.Text("Item", f.item.Key), message.Period("Period", f.periodName()),
		message.Number("Value", f.value), message.Number("Other", kept.value), message.Place("OtherPlace", place(kept.at)))
}

// age is 1 for a statement's last period, more for those that it is compared with, and 0 for a figure of no statement.
func (f figure) age() int {
	if f.from == nil || !f.from.standing.isStatement {
		return 0
	}
	return 1 + int(f.from.latest-f.span.Last)
}

// ofChosenSheet picks between two statements that disagree, and asks if nobody has said which counts.
func (s settler) ofChosenSheet(first, second figure) (kept figure, sure bool) {
	names := slices.Sorted(slices.Values([]string{first.at.Part, second.at.Part}))
	q := Question{
		ID: questionID("sheets", names[0], names[1]), Message: told(conflicting(first.fact(), second.fact())),
		Topic: message.New("answers.topic.sheets", message.Quoted("First", names[0]), message.Quoted("Second", names[1])),
		Items: []string{first.item.Key}, stake: max(math.Abs(first.value), math.Abs(second.value)),
	}
	if names[0] != names[1] {
		for _, name := range []string{first.at.Part, second.at.Part} {
			id := strconv.Itoa(slices.Index(names, name) + 1)
			q.Answers = append(q.Answers, answer(id, message.New("read.answer.sheet", message.Quoted("Sheet", name)), Settings{Sheet: name}))
		}
	}
	given, sure := s.chosen(q, first.owner)
	switch {
	case !sure:
		s.ask(q, first.owner)
	case given.Settings.Sheet == second.at.Part:
		return second, true
	}
	return first, sure
}

func conflicting(first, second kpi.Fact) error {
	said := message.New("read.conflict", message.Text("Item", second.Item), message.Text("Entity", second.Entity), message.Period("Period", second.Period.String()),
		message.Number("Value", second.Value), message.Number("Other", first.Value), message.Place("OtherPlace", place(first.Origin)))
	if first.Origin.Part != second.Origin.Part {
		said = message.New("read.conflict_of_sheets", message.Within("Conflict", said)).SettledBy("sheet")
	}
	return fault.RefuseAt(second.Origin, said)
}

// withoutTotals drops a figure that only adds up finer ones beside it: under
// "2024", the sum of six months is no year.
func (s settler) withoutTotals(series []figure) (kept []figure) {
	for i, f := range series {
		sum, months, parts := 0.0, 0, 0
		from, _ := slices.BinarySearchFunc(series[:i], f.span.First, func(other figure, first kpi.Month) int { return int(other.span.First - first) })
		for _, other := range series[from:] {
			if other.span.First > f.span.Last {
				break
			}
			if other.span.Months() < f.span.Months() && f.span.Contains(other.span.Period) && other.at.Part == f.at.Part && !other.span.Cumulative && !other.total &&
				(other.span.Months() == 1 || months == 0 || series[from].span.Months() > 1) {
				sum, months, parts = sum+other.value, months+other.span.Months(), parts+1
			}
		}
		addsUp := parts > 1 && sum != 0 && math.Abs(sum-f.value) < 1e-9*math.Abs(sum) && !f.span.Cumulative
		switch {
		case parts > 0 && f.total, addsUp && !isFlow(f.item):
		case addsUp && months < f.span.Months():
			s.warnOnce("partial "+f.span.String(), message.New("read.partial_total", message.Place("Place", place(f.at)), message.Period("Period", f.periodName()), message.Int("Months", months)))
		default:
			kept = append(kept, f)
		}
	}
	return kept
}

// subtractToDate turns January to March, after January to February, into March.
// The series is sorted by first month and then by last.
func (s settler) subtractToDate(series []figure) []figure {
	periods := map[kpi.Period]bool{}
	for _, f := range series {
		periods[f.span.Period] = true
	}
	var result []figure
	for i, f := range series {
		if i == 0 || !f.span.Cumulative || series[i-1].span.First != f.span.First {
			result = append(result, f)
			continue
		}
		part := f
		part.span.First, part.value = series[i-1].span.Last+1, number.Round(f.value-series[i-1].value)
		_, regular := f.owner.Calendar().GrainOf(part.span.Period)
		isNew := (regular || part.span.Months() == 3) && !periods[part.span.Period] && !s.facts.Series(f.owner.Key, f.scenario, f.item.Key, f.at).Has(part.span.Period)
		if isNew {
			result = append(result, part)
		}
		if !isNew || f.keepsYear && f.span.Months() == 12 {
			result = append(result, f)
		}
	}
	return result
}
