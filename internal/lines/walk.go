package lines

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// walk finds how many times each line counts in a value. A line that is added
// and taken away again, as interest is in EBIT, ends with a weight of 0.
type walk struct {
	ev *kpi.Evaluator
	// wantsParts lets the months' accounts stand in for a year's statement, which knows no partners.
	wantsParts bool
	trees      []*weighted
	gross      float64 // of the figures reached, whatever their signs
	partial    bool    // some fact has no lines
	err        error
}

// weighted is a statement's lines with the weight of each.
type weighted struct {
	*tree
	weights []float64
	// times is how often the statement counts, in a value that reads one of its items, and book whose it is.
	times float64
	book  *kpi.Book
}

// open visits each node once, after all that lead to it, as formulas share their operands.
func (w *walk) open(root *kpi.Node) {
	var order []*kpi.Node
	terms := map[*kpi.Node][]term{}
	var visit func(n *kpi.Node)
	visit = func(n *kpi.Node) {
		if _, seen := terms[n]; seen {
			return
		}
		terms[n] = w.termsOf(n)
		for _, t := range terms[n] {
			visit(t.node)
		}
		order = append(order, n)
	}
	visit(root)
	weights := map[*kpi.Node]float64{root: 1}
	for _, n := range slices.Backward(order) {
		for _, t := range terms[n] {
			weights[t.node] += weights[n] * t.weight
		}
		if terms[n] == nil && weights[n] != 0 && n.Value.OK() {
			w.gross += math.Abs(weights[n] * n.Value.Number)
			w.leaf(n, weights[n])
		}
	}
}

// term is a node times a constant.
type term struct {
	node   *kpi.Node
	weight float64
}

func (w *walk) termsOf(n *kpi.Node) []term {
	switch {
	case !n.Value.OK():
		return nil
	case n.Basis == kpi.BySpreading && len(n.Facts) > 1:
		return w.months(n)
	case n.Basis == kpi.Translated:
		var terms []term
		for amount, rate := range n.AtRates {
			terms = append(terms, term{amount, rate})
		}
		return terms
	case n.Term == nil:
		return nil
	}
	return linear(nil, n.Term, n.Operands(), 1)
}

func (w *walk) months(n *kpi.Node) (terms []term) {
	for _, month := range (kpi.Calendar{}).Periods(n.Period, kpi.Monthly) {
		if part, err := w.ev.SpreadingPlans().Node(kpi.Point{Entity: n.Entity, Scenario: n.Scenario, Period: month}, n.Key()); err == nil {
			terms = append(terms, term{part, 1})
		}
	}
	return terms
}

// linear appends the operands that t adds up. Those in a product or a ratio are left to the remainder.
func linear(terms []term, t *formula.Term, operands []kpi.Operand, weight float64) []term {
	cell := func(t *formula.Term) float64 { return t.At(func(i int) float64 { return operands[i].Value.Cell() }) }
	isConstant := func(i int) bool { return t.Args[i].Op == formula.Constant && t.Args[i].Number != 0 }
	into := func(i int, by float64) []term { return linear(terms, t.Args[i], operands, weight*by) }
	switch t.Op {
	case formula.Reference:
		return append(terms, term{operands[t.Operand].Node, weight})
	case formula.Add:
		return linear(into(0, 1), t.Args[1], operands, weight)
	case formula.Subtract:
		return linear(into(0, 1), t.Args[1], operands, -weight)
	case formula.Negate:
		return into(0, -1)
	case formula.Multiply:
		for i := range 2 {
			if isConstant(i) {
				return into(1-i, t.Args[i].Number)
			}
		}
	case formula.Divide:
		if isConstant(1) {
			return into(0, 1/t.Args[1].Number)
		}
	case formula.When:
		return into(1, 1)
	case formula.If:
		if cell(t.Args[0]) != 0 {
			return into(1, 1)
		}
		return into(2, 1)
	case formula.Coalesce, formula.Min, formula.Max:
		value := cell(t)
		if i := slices.IndexFunc(t.Args, func(arg *formula.Term) bool { return cell(arg) == value }); i >= 0 {
			return into(i, 1)
		}
	}
	return terms
}

func (w *walk) leaf(n *kpi.Node, weight float64) {
	for _, account := range n.Accounts() {
		if t := w.treeOf(account.In); account.Line < len(t.lines) {
			t.weigh(account.Line, weight*account.Weight)
		}
	}
	if n.Indicator == nil || n.Indicator.Kind == kpi.Average || n.Indicator.Kind == kpi.Rate {
		return
	}
	for _, fact := range n.Facts {
		switch {
		case n.Basis == kpi.BySpreading && fact.Value != 0:
			w.fact(fact, weight*n.Value.Number/fact.Value, false)
		case n.Basis == kpi.BySpreading:
		case fact.Period.Last < n.Period.First: // the running total before the period
			w.fact(fact, -weight, true)
		default:
			w.fact(fact, weight, n.Indicator.Kind == kpi.Sum)
		}
	}
}

func (w *walk) fact(fact kpi.Fact, weight float64, isFlow bool) {
	book := w.ev.Book(fact.Entity)
	d := w.breakdownOf(book, fact)
	if isFlow && fact.Period.Months() > 1 && (d == nil || w.wantsParts && !d.Split) {
		if months := w.monthsOf(book, fact); months != nil {
			for _, month := range months {
				w.add(book, month, fact.Item, weight)
			}
			return
		}
	}
	if d != nil {
		w.add(book, d, fact.Item, weight)
	}
	w.partial = w.partial || d == nil && fact.Value != 0
}

func (w *walk) breakdownOf(book *kpi.Book, fact kpi.Fact) *kpi.Breakdown {
	d, err := book.BreakdownOf(fact)
	w.fail(err)
	return d
}

// monthsOf returns the breakdowns of a fact's months, or nil unless each month is stated.
func (w *walk) monthsOf(book *kpi.Book, whole kpi.Fact) (months []*kpi.Breakdown) {
	for month := whole.Period.First; month <= whole.Period.Last; month++ {
		fact, found := book.Fact(whole.Scenario, whole.Item, kpi.Period{First: month, Last: month})
		if !found {
			return nil
		}
		if d := w.breakdownOf(book, fact); d != nil {
			months = append(months, d)
		}
	}
	return months
}

func (w *walk) add(book *kpi.Book, d *kpi.Breakdown, item string, weight float64) {
	t := w.treeOf(d)
	if t.book == nil {
		t.times, t.book = weight, book
	}
	for i, line := range t.lines {
		for _, share := range line.Into {
			if share.Item == item {
				t.weigh(i, weight*float64(share.Sign))
			}
		}
	}
}

func (w *walk) treeOf(d *kpi.Breakdown) *weighted {
	if i := slices.IndexFunc(w.trees, func(t *weighted) bool { return t.Breakdown == d }); i >= 0 {
		return w.trees[i]
	}
	t, err := newTree(d)
	w.fail(err)
	w.trees = append(w.trees, &weighted{tree: t, weights: make([]float64, len(t.lines))})
	return w.trees[len(w.trees)-1]
}

// weigh gives a line and all under it a weight. That of a subtotal is the weight of its rest.
func (t *weighted) weigh(i int, weight float64) {
	t.weights[i] += weight
	for _, child := range t.children[i] {
		t.weigh(child, weight*signOf(t.lines[child]))
	}
}

func (w *walk) fail(err error) {
	if w.err == nil {
		w.err = err
	}
}
