package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// translator writes a node's term as a spreadsheet formula. What has no value
// becomes NA(): a reference to an empty cell would count as 0.
type translator struct {
	node      *kpi.Node
	reference func(*kpi.Node) string // the cell of an indicator that has a value
}

func translate(n *kpi.Node, reference func(*kpi.Node) string) string {
	text, _ := translator{n, reference}.term(n.Term)
	return text
}

// How tightly an expression binds. A tighter place puts it in brackets.
const (
	bindsAsSum = iota
	bindsAsProduct
	bindsAsAtom
)

func (x translator) term(t *formula.Term) (text string, binding int) {
	switch t.Op {
	case formula.Constant:
		if text = strconv.FormatFloat(t.Number, 'G', -1, 64); t.Number < 0 {
			return text, bindsAsSum
		}
		return text, bindsAsAtom
	case formula.Reference:
		return x.operand(x.node.Operands()[t.Operand].Node)
	case formula.Add, formula.Subtract:
		return x.at(t.Args[0], bindsAsSum) + string(t.Op) + x.at(t.Args[1], bindsAsProduct), bindsAsSum
	case formula.Multiply, formula.Divide:
		return x.at(t.Args[0], bindsAsProduct) + string(t.Op) + x.at(t.Args[1], bindsAsAtom), bindsAsProduct
	case formula.Negate:
		return "-" + x.at(t.Args[0], bindsAsAtom), bindsAsSum
	case formula.Coalesce: // which figures exist cannot change in a workbook
		present := slices.IndexFunc(t.Args, func(arg *formula.Term) bool { return !formula.IsMissing(x.value(arg)) })
		return x.term(t.Args[max(present, 0)])
	case formula.Band:
		var steps []string
		for _, edge := range t.Args[1:] {
			steps = append(steps, "IF("+x.at(t.Args[0], bindsAsSum)+">"+x.at(edge, bindsAsSum)+",1,0)")
		}
		return strings.Join(steps, "+"), bindsAsSum
	case formula.Discount:
		rate, growth, last := x.at(t.Args[0], bindsAsAtom), x.at(t.Args[1], bindsAsAtom), x.at(t.Args[len(t.Args)-1], bindsAsAtom)
		return fmt.Sprintf("NPV(%s,%s)+%s*(1+%s)/(%[1]s-%[4]s)/POWER(1+%[1]s,%[5]d)", rate, x.list(t.Args[2:]), last, growth, len(t.Args)-2), bindsAsSum
	default:
		return x.call(t), bindsAsAtom
	}
}

func (x translator) call(t *formula.Term) string {
	switch t.Op {
	case formula.If:
		return "IF(" + x.condition(t.Args[0]) + "," + x.list(t.Args[1:]) + ")"
	case formula.When:
		return "IF(" + x.condition(t.Args[0]) + "," + x.list(t.Args[1:]) + ",NA())"
	case formula.Clamp:
		return "MIN(MAX(" + x.list(t.Args[:2]) + ")," + x.list(t.Args[2:]) + ")"
	case formula.Power:
		return "POWER(" + x.list(t.Args) + ")"
	case formula.Min, formula.Max, formula.Abs, formula.NPV:
		return strings.ToUpper(string(t.Op)) + "(" + x.list(t.Args) + ")"
	case formula.Rate:
		return "RATE(" + x.list(t.Args) + ",0" + x.guess(t) + ")"
	case formula.IRR: // IRR wants an array, which CHOOSE makes of cells that lie apart
		places := make([]string, len(t.Args))
		for i := range places {
			places[i] = strconv.Itoa(i + 1)
		}
		return "IRR(CHOOSE({" + strings.Join(places, ",") + "}," + x.list(t.Args) + ")" + x.guess(t) + ")"
	default:
		return "IF(" + x.condition(t) + ",1,0)"
	}
}

// guess starts a spreadsheet's search near the root that we found, for there may be several.
func (x translator) guess(t *formula.Term) string {
	if root := x.value(t); formula.IsNumber(root) && root > -0.99 {
		return "," + strconv.FormatFloat(root, 'f', 2, 64)
	}
	return ""
}

func (x translator) condition(t *formula.Term) string {
	switch t.Op {
	case formula.Less, formula.AtMost, formula.Greater, formula.AtLeast, formula.Equal, formula.NotEqual:
		sign := strings.NewReplacer("==", "=", "!=", "<>").Replace(string(t.Op))
		return x.at(t.Args[0], bindsAsSum) + sign + x.at(t.Args[1], bindsAsSum)
	case formula.And, formula.Or:
		return strings.ToUpper(string(t.Op)) + "(" + x.condition(t.Args[0]) + "," + x.condition(t.Args[1]) + ")"
	case formula.Not:
		return "NOT(" + x.condition(t.Args[0]) + ")"
	default:
		return x.at(t, bindsAsSum) + "<>0"
	}
}

func (x translator) operand(n *kpi.Node) (string, int) {
	switch {
	case !n.Value.OK():
		return "NA()", bindsAsAtom
	case n.Basis == kpi.ByCalendar:
		return strconv.Itoa(n.Period.Months()) + "/12", bindsAsProduct
	case strings.HasPrefix(n.Formula, string(formula.Banked)+"("): // each year names the last twice, so written out it would double with every year
	case n.Key() == kpi.ExchangeTiming:
		return x.term(&formula.Term{Op: formula.Constant, Number: n.Value.Number})
	case n.Indicator == nil && n.Basis != kpi.ByLines, n.Basis == kpi.Translated: // a call, its argument or a translation, which has no row of its own
		return translator{n, x.reference}.term(n.Term)
	}
	return x.reference(n), bindsAsAtom
}

func (x translator) at(t *formula.Term, place int) string {
	text, binding := x.term(t)
	if binding < place {
		return "(" + text + ")"
	}
	return text
}

func (x translator) list(terms []*formula.Term) string {
	texts := make([]string, len(terms))
	for i, t := range terms {
		texts[i] = x.at(t, bindsAsSum)
	}
	return strings.Join(texts, ",")
}

func (x translator) value(t *formula.Term) float64 {
	return t.At(func(i int) float64 { return x.node.Operands()[i].Value.Cell() })
}
