package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// stepLines is how many lines an explanation lists under a figure, the last being the sum of the rest.
const stepLines = 8

// LinesQuestion asks for the lines of an amount.
type LinesQuestion struct {
	Item string
	// Against is the zero Point for no comparison.
	At, Against kpi.Point
	// By is account (the default), partner, centre or order.
	By string
	// These keep only the lines with that key.
	Account, Partner, Centre, Order string
}

// Lines is an amount with the lines that add up to it.
type Lines struct {
	Subject
	Entity   string    `json:"entity"`
	Scenario string    `json:"scenario"`
	Period   string    `json:"period"`
	Against  string    `json:"against,omitempty"`
	By       string    `json:"by"`
	Value    kpi.Value `json:"value"`
	Base     kpi.Value `json:"base"`
	Change   kpi.Value `json:"change"`
	// Note says why there is no value, no lines, or nothing to compare them with.
	Note  string `json:"note,omitempty"`
	Lines []Line `json:"lines"`
	// Split says that the accounts have partners, centres or orders.
	Split bool `json:"split,omitempty"`
}

// Line is what one account, row, partner, centre or order adds to an amount. In a profit, a cost is negative.
type Line struct {
	Key   string    `json:"key"`
	Label string    `json:"label"`
	Value kpi.Value `json:"value"`
	// Base and Change are missing where the other side has no such lines.
	Base   kpi.Value `json:"base"`
	Change kpi.Value `json:"change"`
	// Kind is line, rest (of a subtotal), none (lines without the dimension), remainder, or others (lines left out).
	Kind  string `json:"kind"`
	Code  string `json:"code,omitempty"`
	Place string `json:"place,omitempty"` // of the latest line
	// Effect is on the root of an explanation.
	Effect   kpi.Value `json:"effect,omitzero"`
	Postings []Posting `json:"postings,omitempty"`
}

// Posting is one of the largest behind a line, and has the line's sign.
type Posting struct {
	Date     string  `json:"date"`
	Document string  `json:"document,omitempty"`
	Text     string  `json:"text,omitempty"`
	Amount   float64 `json:"amount"`
}

// Title returns the label with the code before it.
func (l Line) Title() string {
	if strings.HasPrefix(l.Label, l.Code) {
		return l.Label
	}
	return l.Code + " " + l.Label
}

// Lines opens an amount into its accounts or rows, or their partners, centres or orders.
func (a Analyst) Lines(q LinesQuestion) (Lines, error) {
	by, err := lines.ParseBy(q.By)
	if err != nil {
		return Lines{}, err
	}
	a = a.facing(q.At, q.Against)
	var p pair
	if q.Against == (kpi.Point{}) {
		p.now, err = a.evaluator.Node(q.At, q.Item)
	} else {
		p, err = a.pair(q.Item, q.At, q.Against)
	}
	if err != nil {
		return Lines{}, err
	}
	if p.now.Indicator.Unit != kpi.Money {
		return Lines{}, message.New("lines.no_amount", message.Text("Item", q.Item))
	}
	t, err := lines.Open(a.evaluator, p.now, p.base, by, lines.Filter{Account: q.Account, Partner: q.Partner, Centre: q.Centre, Order: q.Order})
	if err != nil {
		return Lines{}, err
	}
	found := Lines{
		Subject: a.subjectOf(p.now), Entity: p.now.Entity, Scenario: p.now.Scenario, Period: periodName(p.now), By: string(by),
		Value: t.Value, Base: t.Base, Change: t.Change, Note: a.linesNote(t, p), Lines: a.worded(t), Split: t.Split,
	}
	if p.base != nil {
		found.Against = pointName(p.base, p.now)
	}
	return found, nil
}

func (a Analyst) linesNote(t *lines.Table, p pair) string {
	switch {
	case !p.now.Value.OK():
		return ReasonText(p.now.Reason(), a.language)
	case !t.Opened && a.addsUpHidden(p.now.Entity):
		return a.language.T("lines.unopened.hidden")
	case !t.Opened:
		return a.language.T("lines.unopened." + string(t.By))
	case p.base != nil && !t.Comparable:
		return cmp.Or(ReasonText(p.base.Reason(), a.language), a.language.T("lines.incomparable"))
	}
	return ""
}

func (a Analyst) worded(t *lines.Table) []Line {
	worded := make([]Line, len(t.Rows))
	for i, row := range t.Rows {
		line := Line{
			Key: row.Key, Label: row.Label(t.By, a.language), Value: row.Value, Base: row.Base, Change: row.Change,
			Kind: string(row.Kind), Code: row.Code, Place: cite(kpi.Fact{Origin: row.Origin}, kpi.Calendar{}).String(),
		}
		for _, posting := range row.Largest {
			line.Postings = append(line.Postings, Posting(posting))
		}
		worded[i] = line
	}
	return worded
}

// linesUnder lists the largest lines of a figure that an explanation ends in. A statement's row that is
// the figure itself is not listed, and nor is anything if the lines cannot be loaded.
func (t tree) linesUnder(p pair, rate float64) []Line {
	if !t.lined || p.now.Term != nil || !p.now.Value.OK() || p.now.Facts == nil && p.now.Accounts() == nil {
		return nil
	}
	table, err := lines.Open(t.evaluator, p.now, p.base, lines.Account, lines.Filter{})
	if err != nil || !table.Opened || len(table.Rows) == 1 && !table.Accounts {
		return nil
	}
	listed := t.worded(table)
	if len(listed) > stepLines {
		others := listed[stepLines-1:]
		sum := Line{Key: "others", Kind: "others", Label: t.language.N("lines.others", len(others))}
		for _, line := range others {
			sum.Value, sum.Base, sum.Change = plus(sum.Value, line.Value), plus(sum.Base, line.Base), plus(sum.Change, line.Change)
		}
		listed = append(listed[:stepLines-1], sum)
	}
	for i, line := range listed {
		if t.attributed && line.Change.OK() {
			listed[i].Effect = kpi.ValueOf(rate * line.Change.Number)
		}
	}
	return listed
}

// plus is missing only if both are.
func plus(a, b kpi.Value) kpi.Value {
	if !a.OK() && !b.OK() {
		return a
	}
	return kpi.ValueOf(a.Number + b.Number)
}

// addsUpHidden reports whether a group has, at any depth, a part that the reader may not see.
func (a Analyst) addsUpHidden(key string) bool {
	model := a.evaluator.Model()
	entity, err := model.Entity(key)
	return err == nil && entity.Consolidate && slices.ContainsFunc(model.Children(key), func(child *kpi.Entity) bool {
		return !a.evaluator.Sees(child.Key) || a.addsUpHidden(child.Key)
	})
}
