package analysis

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// averageBalances is the switch behind balance(x), which no reader wrote.
const averageBalances = "average_balances"

// How tightly the parts of a formula bind, loosest first.
const (
	bindsOr = iota
	bindsAnd
	bindsComparison
	bindsSum
	bindsProduct
	bindsPower
	bindsWhole
)

type operator struct {
	sign  string
	binds int
}

var operators = map[formula.Op]operator{
	formula.Or: {"or", bindsOr}, formula.And: {"and", bindsAnd},
	formula.Less: {"<", bindsComparison}, formula.AtMost: {"≤", bindsComparison},
	formula.Greater: {">", bindsComparison}, formula.AtLeast: {"≥", bindsComparison},
	formula.Equal: {"=", bindsComparison}, formula.NotEqual: {"≠", bindsComparison},
	formula.Add: {"+", bindsSum}, formula.Subtract: {"−", bindsSum},
	formula.Multiply: {"×", bindsProduct}, formula.Divide: {"/", bindsProduct},
	formula.Power: {"^", bindsPower},
}

// working writes a node's formula with its numbers, and lists the choices made in it.
func (a Analyst) working(n *kpi.Node) (text string, choices []string) {
	if len(n.Operands()) == 0 {
		return "", nil
	}
	w := &workingWriter{Analyst: a, node: n}
	text, _ = w.write(n.Term)
	return text, w.choices
}

type workingWriter struct {
	Analyst
	node    *kpi.Node
	choices []string
}

// write returns the term's text, and how tightly that binds.
func (w *workingWriter) write(t *formula.Term) (string, int) {
	if isChoice(t) {
		if branch := w.choose(t); branch != nil {
			return w.write(branch)
		}
	}
	if op, infix := operators[t.Op]; infix {
		return w.infix(t, op)
	}
	switch t.Op {
	case formula.Constant:
		return signed(w.constant(t.Number), t.Number)
	case formula.Reference:
		return w.operand(w.node.Operands()[t.Operand])
	case formula.Negate:
		return "−" + w.bracketed(t.Args[0], bindsWhole), bindsSum
	}
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i], _ = w.write(arg)
	}
	name, separator := string(t.Op), ", "
	if t.Op == formula.Discount {
		name = string(formula.PresentValue)
	}
	if w.language == locale.Czech {
		separator = "; " // the comma is the decimal mark
	}
	return name + "(" + strings.Join(args, separator) + ")", bindsWhole
}

func (w *workingWriter) infix(t *formula.Term, op operator) (string, int) {
	left, right := t.Args[0], t.Args[1]
	if op.binds == bindsProduct && right.Op == formula.Reference && isWholeYear(w.node.Operands()[right.Operand].Node) {
		return w.write(left)
	}
	leftBinds := op.binds
	if t.Op == formula.Power {
		leftBinds = bindsWhole
	}
	return w.bracketed(left, leftBinds) + " " + op.sign + " " + w.bracketed(right, op.binds+1), op.binds
}

func isWholeYear(n *kpi.Node) bool { return n.Basis == kpi.ByCalendar && n.Value.Number == 1 }

func (w *workingWriter) bracketed(t *formula.Term, atLeast int) string {
	text, binds := w.write(t)
	if binds < atLeast {
		return "(" + text + ")"
	}
	return text
}

// operand writes the number, or the operand's name where it has none.
func (w *workingWriter) operand(operand kpi.Operand) (string, int) {
	number := operand.Value.Number
	format := w.language.Format(string(w.subjectOf(operand.Node).Unit), "")
	switch {
	case !operand.Value.OK():
		return operand.Label, bindsWhole
	case operand.Basis == kpi.ByCalendar:
		return strconv.Itoa(operand.Period.Months()) + "/12", bindsProduct
	case format.Unit == string(kpi.Money):
		return signed(format.Value(number), number)
	}
	return signed(w.trimZeros(format.Exact(number)), number)
}

// trimZeros turns "19.00 %" into "19 %".
func (w *workingWriter) trimZeros(text string) string {
	point := strings.Trim(w.language.Number(0, 1), "0")
	whole, rest, found := strings.Cut(text, point)
	if !found {
		return text
	}
	unit := strings.TrimLeft(rest, "0123456789")
	decimals := strings.TrimRight(strings.TrimSuffix(rest, unit), "0")
	return strings.TrimSuffix(whole+point+decimals, point) + unit
}

// signed makes a negative number bind as a difference does, so that it is
// bracketed after another sign.
func signed(text string, number float64) (string, int) {
	if number < 0 {
		return text, bindsSum
	}
	return text, bindsWhole
}

// constant writes as many decimals as the number has, up to four significant ones.
func (w *workingWriter) constant(number float64) string {
	_, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(number), 'f', -1, 64), ".")
	zeros := len(fraction) - len(strings.TrimLeft(fraction, "0"))
	return w.language.Number(number, min(len(fraction), zeros+4))
}

// choose returns the branch taken, and notes why.
func (w *workingWriter) choose(t *formula.Term) *formula.Term {
	cells := cellsOf(w.node)
	branch := chosen(t, cells)
	if t.Op == formula.Coalesce {
		for _, skipped := range t.Args[:max(slices.Index(t.Args, branch), 0)] {
			w.note("analysis.choice.absent", skipped.Text)
		}
		return branch
	}
	// A guard that holds, and the switch that balance(x) writes out, are no news.
	condition := t.Args[0]
	if branch == nil || t.Op == formula.When || condition.Text == "" {
		return branch
	}
	w.noteCondition(condition, branch == t.Args[1])
	return branch
}

// comparisons has the words for a comparison that holds, and for one that does not.
var comparisons = map[formula.Op]struct{ holds, fails string }{
	formula.Greater: {"above", "at_most"}, formula.AtMost: {"at_most", "above"},
	formula.Less: {"below", "at_least"}, formula.AtLeast: {"at_least", "below"},
	formula.Equal: {"equal", "unequal"}, formula.NotEqual: {"unequal", "equal"},
}

// noteCondition words the comparison of one figure by its name, as in "Capital employed above 0".
func (w *workingWriter) noteCondition(condition *formula.Term, holds bool) {
	words, compares := comparisons[condition.Op]
	id, word := "analysis.choice.holds", words.holds
	if !holds {
		id, word = "reason.condition", words.fails
	}
	if !compares || condition.Args[0].Op != formula.Reference {
		w.note(id, condition.Text)
		return
	}
	if figure := w.node.Operands()[condition.Args[0].Operand]; figure.Basis != kpi.ByCalendar { // the period's length is no news
		limit, _ := w.write(condition.Args[1])
		w.add(w.language.T("analysis.choice."+word, "Name", w.subjectOf(figure.Node).nameIn(w.language), "Limit", limit))
	}
}

func (w *workingWriter) note(id, subject string) {
	w.add(w.language.T(id, "Subject", withNames(subject, w.language)))
}

func (w *workingWriter) add(choice string) {
	if !slices.Contains(w.choices, choice) {
		w.choices = append(w.choices, choice)
	}
}
