// Package cashflow lays the catalog's derived cash flow out as steps from profit to the change in cash.
package cashflow

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// namedOutflows is how many uses of cash the summary names.
const namedOutflows = 3

// CashFlow says where a period's cash came from and where it went.
type CashFlow struct {
	Entity   string    `json:"entity"`
	Scenario string    `json:"scenario"`
	Period   string    `json:"period"`
	Currency string    `json:"currency,omitempty"`
	Opening  kpi.Value `json:"opening"`
	Closing  kpi.Value `json:"closing"`
	Change   kpi.Value `json:"change"`
	// Operating, Investing and Financing are derived, and Stated is the operating cash flow that the firm gives itself.
	Operating kpi.Value `json:"operating"`
	Investing kpi.Value `json:"investing"`
	Financing kpi.Value `json:"financing"`
	Stated    kpi.Value `json:"stated_operating"`
	// Remainder is the part of the change that no other step explains.
	Remainder kpi.Value `json:"remainder"`
	// Steps add up to the change, the remainder being the last. There are none without a profit and cash at both ends.
	Steps   []CashStep  `json:"steps"`
	Remarks kpi.Remarks `json:"remarks"`
	// Summary is the answer in a sentence or two, or says what is lacking.
	Summary string   `json:"summary"`
	Notes   []string `json:"notes"`
}

// Of derives the cash flow at a point. Absent figures are no error.
func Of(ev *kpi.Evaluator, at kpi.Point, l locale.Language) (CashFlow, error) {
	change, err := ev.Node(at, "change_in_cash")
	if err != nil {
		return CashFlow{}, err
	}
	entity, err := ev.Model().Entity(at.Entity)
	if err != nil {
		return CashFlow{}, err
	}
	b := books{ev: ev, at: change.Point, language: l, money: l.Format(string(kpi.Money), entity.Currency)}
	c := CashFlow{
		Entity: at.Entity, Scenario: change.Scenario, Period: entity.Calendar().Name(at.Period), Currency: entity.Currency,
		Opening: b.value("opening(cash)"), Closing: b.value("cash"), Change: change.Value, Stated: b.value("operating_cash_flow"),
		Operating: b.value(Operating.Key()), Investing: b.value(Investing.Key()), Financing: b.value(Financing.Key()),
		Steps: []CashStep{}, Notes: []string{}, Remarks: kpi.Derived | change.Remarks() | ev.Remarks(at, "net_income"),
	}
	switch {
	case c.Closing.OK() && !c.Opening.OK():
		c.Summary = l.T("cash.one_balance_sheet", "Month", l.Period((at.Period.First - 1).String()))
	case !c.Change.OK() || !b.value("net_income").OK():
		c.Summary = l.T("cash.lacking", "Reason", b.reason("change_in_cash + net_income"))
	default:
		c.Steps, c.Remainder = b.steps(c.Change.Number)
		c.Steps = b.exchangeApart(c.Steps)
		c.Summary, c.Notes = b.summary(c), b.notes(c)
	}
	return c, nil
}

// outflows returns the steps that took cash, the largest first.
func (c CashFlow) outflows() []CashStep {
	out := slices.DeleteFunc(slices.Clone(c.Steps), func(s CashStep) bool { return s.Amount >= 0 || s.Key == exchangeStep })
	slices.SortStableFunc(out, func(a, b CashStep) int { return cmp.Compare(a.Amount, b.Amount) })
	return out
}

// StepsOf returns the steps of one section.
func (c CashFlow) StepsOf(section Section) []CashStep {
	return slices.DeleteFunc(slices.Clone(c.Steps), func(s CashStep) bool { return s.Section != section })
}

// Total returns the sum of a section's steps, if it is one of the three cash flows and all of it is known.
func (c CashFlow) Total(section Section) kpi.Value {
	return map[Section]kpi.Value{Operating: c.Operating, Investing: c.Investing, Financing: c.Financing}[section]
}

// books reads one point.
type books struct {
	ev       *kpi.Evaluator
	at       kpi.Point
	language locale.Language
	money    locale.Format
}

// trace is nil for a formula that the model cannot read.
func (b books) trace(source string) *kpi.Node {
	x, err := b.ev.Model().Compile(source)
	if err != nil {
		return nil
	}
	n, _ := b.ev.Trace(b.at, x) // the point was just found
	return n
}

func (b books) value(source string) kpi.Value {
	if n := b.trace(source); n != nil {
		return n.Value
	}
	return kpi.Value{}
}

func (b books) reason(source string) string {
	if n := b.trace(source); n != nil {
		return analysis.ReasonText(n.Reason(), b.language)
	}
	return ""
}

func (b books) summary(c CashFlow) string {
	id := "cash.stayed"
	if c.Change.Number > 0 {
		id = "cash.rose"
	} else if c.Change.Number < 0 {
		id = "cash.fell"
	}
	text := b.language.T(id, "Change", b.money.Value(math.Abs(c.Change.Number)), "Cash", b.money.Value(c.Closing.Number))
	var named []string
	for _, step := range c.outflows() {
		if len(named) < namedOutflows {
			named = append(named, step.Name+" ("+b.money.Change(step.Amount)+")")
		}
	}
	if named == nil {
		return text
	}
	return text + " " + b.language.T("cash.went", "Steps", strings.Join(named, "; "))
}

func (b books) notes(c CashFlow) []string {
	l := b.language
	notes := []string{l.T("cash.note.derived")}
	whole := c.Operating.OK() && c.Investing.OK() && c.Financing.OK()
	switch {
	case !whole:
		notes = append(notes, l.T("cash.note.partial", "Reason", b.reason("cash_flow_remainder")))
	case c.Remainder.Number != 0:
		notes = append(notes, l.T("cash.note.remainder", "Amount", b.money.Change(c.Remainder.Number)))
	}
	if gap := c.Operating.Minus(c.Stated); gap.OK() && math.Abs(gap.Number) >= negligible {
		notes = append(notes, l.T("cash.note.stated", "Stated", b.money.Value(c.Stated.Number), "Gap", b.money.Change(gap.Number)))
	}
	if b.value("cash_from_liabilities + current_liabilities").OK() && !b.value("coalesce(debt, interest_expense)").OK() {
		notes = append(notes, l.T("cash.note.no_loans"))
	}
	if b.ev.Model().Translates(b.at.Entity) {
		notes = append(notes, l.T("cash.note.exchange"))
	}
	if b.membersChange(b.at.Entity) {
		notes = append(notes, l.T("cash.note.members"))
	}
	return notes
}

// membersChange reports whether a company is in one of a group's two balance sheets, or between them, and not throughout.
func (b books) membersChange(group string) bool {
	if entity, err := b.ev.Model().Entity(group); err != nil || !entity.Consolidate {
		return false
	}
	both := kpi.Period{First: b.at.Period.First - 1, Last: b.at.Period.Last}
	return slices.ContainsFunc(b.ev.Model().Entities(), func(child *kpi.Entity) bool {
		if child.Parent != group {
			return false
		}
		within := child.Membership(both)
		return !within.IsZero() && (within != both || b.membersChange(child.Key))
	})
}
