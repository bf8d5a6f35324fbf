package formula

import (
	"maps"
	"strconv"
	"strings"
	"unicode"

	"github.com/expr-lang/expr/ast"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/suggest"
)

const (
	budget = "budget"
	// averageBalances is the parameter that decides what balance(x) means.
	averageBalances = "average_balances"
)

// signatures lists the functions as the manual writes them. A trailing "…"
// allows any number of further arguments.
var signatures = map[string]string{
	"if": "condition, then, otherwise", "when": "condition, x", "require": "condition, x", "coalesce": "a, b, …", "total": "a, …",
	"min": "a, b, …", "max": "a, b, …", "abs": "x", "clamp": "x, low, high", "band": "x, edge, …",
	"annual": "x", "opening": "x", "avg": "x", "balance": "x",
	"prev": "x", "year_ago": "x", "ytd": "x", "ttm": "x", "change": "x", "growth": "x",
	"amortised": "x, years", "unamortised": "x, years",
	budget: "x", "scenario": `"name", x`, "of": `"entity", x`,
	"rate": "periods, payment, present, future", "npv": "rate, flow, …", "irr": "flow, flow, …",
	"present_value": "x, rate, years, growth", "banked": "x, share, opening",
	"account": `"518*"`, "largest_customers": "count", "variable": "cost, …",
}

func (l lowering) call(n *ast.CallNode) *Term {
	name := n.Callee.String()
	signature, known := signatures[name]
	if !known {
		return l.fail(n.Callee, message.New("problem.unknown_function", message.Quoted("Name", name)).WithHint(suggest.Message(name, maps.Keys(signatures))))
	}
	fixed, variadic := strings.CutSuffix(signature, ", …")
	if wanted := strings.Count(fixed, ",") + 1; len(n.Arguments) < wanted || len(n.Arguments) > wanted && !variadic {
		return l.fail(n.Callee, message.New("problem.wrong_number_arguments",
			message.Int("Number", len(n.Arguments)), message.Text("Name", name), message.Text("Signature", signature)))
	}

	x := n.Arguments[0]
	switch name {
	case "opening", "prev", "year_ago", "ytd", "ttm":
		return l.moved(MoveKind(name), "").term(x)
	case budget:
		return l.moved(Scenario, budget).term(x)
	case "scenario", "of":
		text, quoted := x.(*ast.StringNode)
		if !quoted || text.Value == "" {
			return l.fail(x, message.New("problem.first_argument_key_quotes", message.Text("Name", name), message.Text("Signature", signature)))
		}
		return l.moved(MoveKind(name), text.Value).term(n.Arguments[1])
	case "annual":
		return combine(Divide, l.term(x), l.key(n.Callee, YearFraction))
	case "avg":
		return l.average(x)
	case "balance":
		closing := l.term(x)
		return combine(If, combine(Equal, l.key(n.Callee, averageBalances), constant(1)), l.average(x), closing)
	case "change":
		return l.change(x)
	case "growth":
		change := l.change(x)
		base := combine(Abs, change.Args[1])
		base.Text = change.Args[1].Text
		return combine(Divide, change, base)
	case "require":
		t := combine(When, l.term(x), l.term(n.Arguments[1]))
		t.Required = true
		return t
	case "account":
		return l.account(n)
	case "total", "amortised", "unamortised", "present_value", "banked", "largest_customers", "variable":
		return l.callOperand(n, Function(name))
	}
	t := combine(Op(name))
	for _, arg := range n.Arguments {
		t.Args = append(t.Args, l.term(arg))
	}
	return t
}

func (l lowering) account(n *ast.CallNode) *Term {
	pattern, quoted := n.Arguments[0].(*ast.StringNode)
	if !quoted || !strings.ContainsFunc(pattern.Value, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		return l.fail(n.Arguments[0], message.New("problem.give_account_number_name"))
	}
	call := &Call{Function: Account, Args: []*Formula{{Source: strconv.Quote(pattern.Value), Root: constant(0)}}}
	return l.operand(n.Callee, Operand{Label: l.label(call.String()), Call: call})
}

func (l lowering) average(x ast.Node) *Term {
	return combine(Divide, combine(Add, l.moved(Opening, "").term(x), l.term(x)), constant(2))
}

func (l lowering) change(x ast.Node) *Term {
	return combine(Subtract, l.term(x), l.moved(YearAgo, "").term(x))
}

func (l lowering) callOperand(n *ast.CallNode, function Function) *Term {
	call := &Call{Function: function}
	for _, arg := range n.Arguments {
		if _, isKey := arg.(*ast.IdentifierNode); function == Total && !isKey {
			return l.fail(arg, message.New("problem.total_takes_keys_inputs"))
		}
		if _, isKey := arg.(*ast.IdentifierNode); function == Variable && !isKey {
			return l.fail(arg, message.New("problem.variable_takes_keys_costs"))
		}
		call.Args = append(call.Args, l.formula(arg, arg.String(), l.depth))
	}
	return l.operand(n.Callee, Operand{Label: l.label(n.String()), Call: call})
}
