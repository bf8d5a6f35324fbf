package kpi

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// ByLines is the basis of account(…) and largest_customers(…), which read lines and not facts.
const ByLines Basis = "lines"

// LinesUnread is the cause of a value whose lines could not be loaded.
const LinesUnread Cause = "lines_unread"

// CountedLine is a line of a breakdown, by its index, and how many times it counts in a sum.
type CountedLine struct {
	In     *Breakdown
	Line   int
	Weight float64
}

// Accounts returns the lines that a node of account(…) adds up. It is nil for any
// other node, and for a group with a child that the reader may not see.
func (n *Node) Accounts() []CountedLine { return n.accounts }

func readsLines(function formula.Function) bool {
	return function == formula.Account || function == formula.LargestCustomers
}

func (f *frame) fromLines(function formula.Function, arg *Expression) formula.Column {
	column := make(formula.Column, len(f.periods))
	for i, p := range f.periods {
		if function == formula.Account {
			column[i] = place{f.scope, f.scenario, p}.accounts(patternOf(arg)).total
		} else {
			column[i] = place{f.scope, f.scenario, p}.largestCustomers(f.expression(arg)[i])
		}
	}
	return column
}

func (n *Node) expandLines(at place, function formula.Function, arg *Expression) {
	n.Basis = ByLines
	var found accountSum
	if function == formula.Account {
		found = at.accounts(patternOf(arg))
	}
	if !found.hidden {
		n.accounts = found.lines
	}
	n.blameRates(at, found)
	if n.Value.State == Undefined && (function == formula.Account || at.expressionNode(arg).Value.Number >= 1) {
		n.reason = &Reason{Cause: LinesUnread}
	}
}

// shelfKey names the statements of one sort.
type shelfKey struct {
	scenario string
	kind     StatementKind
	accounts bool
}

// standingLines is an entity's breakdowns in force, as one evaluator reads them.
type standingLines struct {
	bySort    map[shelfKey][]*Breakdown // in the order of a layout
	unread    bool
	customers map[*Breakdown]map[string]float64
}

func (s *scope) standing() *standingLines {
	if s.lines == nil {
		all, err := s.book.Standing()
		s.lines = &standingLines{bySort: map[shelfKey][]*Breakdown{}, unread: err != nil}
		slices.SortFunc(all, func(a, b *Breakdown) int {
			return cmp.Or(cmp.Compare(a.Period.Last, b.Period.Last), cmp.Compare(b.Period.First, a.Period.First))
		})
		for _, d := range all {
			key := shelfKey{d.Scenario, d.Kind, d.Accounts}
			s.lines.bySort[key] = append(s.lines.bySort[key], d)
		}
	}
	return s.lines
}

func (s *scope) linesOf(d *Breakdown) []Line {
	lines, err := d.Lines()
	s.lines.unread = s.lines.unread || err != nil
	return lines
}

// cover returns the statements that make up the period, by the rules for facts, with Line unset.
func (at place) cover(kind StatementKind, accounts bool) (cover []CountedLine) {
	all := at.standing().bySort[shelfKey{at.scenario, kind, accounts}]
	if all == nil {
		return nil
	}
	periods, rule := series{layout: make(layout, len(all)), values: make([]float64, len(all))}, Sum
	for i, d := range all {
		periods.layout[i].period = d.Period
	}
	if kind == BalanceSheet {
		rule = Closing
	}
	_, used := periods.aggregate(rule, at.period, nil)
	for _, i := range used {
		counted := CountedLine{In: all[i], Weight: 1}
		if all[i].Period.Last < at.period.First { // the running total before the period
			counted.Weight = -1
		}
		cover = append(cover, counted)
	}
	if cover == nil && rule == Sum && at.evaluator.spreads && at.scenario != Actual {
		return at.spreadCover(all)
	}
	return cover
}

// spreadCover gives each month an even share of the shortest plan that covers it.
func (at place) spreadCover(all []*Breakdown) (cover []CountedLine) {
	for month := at.period.First; month <= at.period.Last; month++ {
		var shortest *Breakdown
		for _, d := range all {
			if d.Period.Contains(Period{month, month}) && (shortest == nil || d.Period.Months() < shortest.Period.Months()) {
				shortest = d
			}
		}
		if shortest == nil {
			return nil
		}
		cover = append(cover, CountedLine{In: shortest, Weight: 1 / float64(shortest.Period.Months())})
	}
	return cover
}

// accountSum is what account(…) gives at one place.
type accountSum struct {
	total           float64
	lines           []CountedLine
	balance, hidden bool
}

// accounts reads the entity's own statements, or else those of the children that it consolidates.
func (at place) accounts(pattern accountPattern) accountSum {
	sum := at.ownAccounts(pattern)
	if at.standing().unread {
		return accountSum{total: formula.Undefined}
	}
	children := at.bookkeepers()
	if !formula.IsMissing(sum.total) || children == nil {
		return sum
	}
	sum.total = 0
	for _, child := range children {
		part := child.linesForGroup(func(at place) accountSum { return at.accounts(pattern) })
		sum.balance = sum.balance || part.balance
		if part.balance && child.period.Last != at.period.Last {
			continue
		}
		sum.total, sum.lines = formula.Plus(sum.total, part.total), append(sum.lines, part.lines...)
		sum.hidden = sum.hidden || part.hidden || !at.evaluator.Sees(child.Key)
	}
	return sum
}

// bookkeepers returns the children that have statements, each for the months in which it belongs.
func (at place) bookkeepers() (children []place) {
	for _, child := range at.subsidiaries() {
		member := place{child, at.scenario, child.Membership(at.period)}
		if !member.period.IsZero() && member.statesAny("sales", "net_income", "total_assets", "personnel_costs") {
			children = append(children, member)
		}
	}
	return children
}

func (at place) statesAny(keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		id, known := at.evaluator.model.ids[key]
		return known && at.states(question{at.scenario, id})
	})
}

// ownAccounts is 0 where nothing matches only if the statement that would have the account is there.
func (at place) ownAccounts(pattern accountPattern) accountSum {
	none, kinds := accountSum{total: formula.Missing}, 0
	for _, accounts := range []bool{true, false} {
		for _, kind := range []StatementKind{IncomeStatement, BalanceSheet} {
			cover := at.cover(kind, accounts)
			if cover == nil || pattern.byNumber && !accounts {
				continue
			}
			if sum := at.addUp(pattern, cover); sum.lines != nil {
				sum.balance = kind == BalanceSheet
				return sum
			}
			kinds++
			if pattern.byNumber && kinds == 2 || at.couldHave(pattern, cover[0].In) {
				none = accountSum{balance: kind == BalanceSheet}
			}
		}
	}
	return none
}

// couldHave reports whether the statement has an account of the class, or has the name in another period.
func (at place) couldHave(pattern accountPattern, d *Breakdown) bool {
	if pattern.byNumber {
		return pattern.sharesClass(at.linesOf(d))
	}
	return slices.ContainsFunc(at.standing().bySort[shelfKey{d.Scenario, d.Kind, d.Accounts}], func(other *Breakdown) bool {
		return pattern.among(at.linesOf(other)) != nil
	})
}

func (at place) addUp(pattern accountPattern, cover []CountedLine) (sum accountSum) {
	for _, statement := range cover {
		lines := at.linesOf(statement.In)
		found := pattern.among(lines)
		if statement.In.Accounts {
			statement.Weight *= naturalSign(lines, found)
		}
		for _, i := range found {
			statement.Line = i
			sum.total, sum.lines = formula.Plus(sum.total, statement.Weight*lines[i].Amount), append(sum.lines, statement)
		}
	}
	return sum
}
