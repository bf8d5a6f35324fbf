package form

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// inStatement reports whether a line is part of a sum that is, or includes, one of a statement's main totals.
func (r *Reading) inStatement(line int) bool { return r.mainRoots[r.Tree.Root(line)] }

func (r *Reading) findMainRoots() {
	r.mainRoots = map[int]bool{}
	for line, m := range r.matches {
		if m.row != nil && r.Tree[line].Terms != nil && (m.row.Result || m.row.Main) {
			r.mainRoots[r.Tree.Root(line)] = true
		}
	}
}

// Solve makes items of one column, and says which of them its sums prove.
func (r *Reading) Solve(column int) Solution {
	rows := r.Rows(column)
	for flag, totals := range wholes { // a glossary knows too few rows to tell that one is absent
		if !r.IsTranslated() && slices.ContainsFunc(totals, func(row string) bool { return r.addsUp(row, column) }) && !r.isOpaque(within[flag], column) {
			rows[flag] = 1
		}
	}
	s := r.Form.Solve(rows)
	for row, lines := range r.Lines {
		if !slices.ContainsFunc(lines, func(line int) bool { return !r.isProven(line, column) }) {
			s.Proven[row] = true
		}
		if due, doubted := r.contradicted(lines[0], column); doubted && len(lines) == 1 {
			s.Doubts[row] = due * float64(r.Sign(row, lines[0]))
		}
	}
	return s
}

// wholes are rows that a column has where one of these totals adds up. A form asks for them before it takes an absent row for 0.
var wholes = map[string][]string{
	"whole_assets": {"current_assets", "total_assets"},
	"whole_income": {"after_tax", "net_income", "net_loss", "group_income", "ebt", "loss_before_tax"},
}

// within names the total in which such an absent row could hide.
var within = map[string]string{"whole_assets": "current_assets", "whole_income": "expenses"}

// isOpaque reports whether a row has an amount that its parts do not account for.
func (r *Reading) isOpaque(row string, column int) bool {
	return slices.ContainsFunc(r.Lines[row], func(line int) bool { return !tree.IsNothing(r.entries[line].Values[column : column+1]) }) && !r.addsUp(row, column)
}

func (r *Reading) addsUp(row string, column int) bool {
	return slices.ContainsFunc(r.Lines[row], func(line int) bool { return r.Tree.IsSum(line) && r.Tree[line].Holds[column] })
}

func (r *Reading) isProven(line, column int) bool {
	return r.Tree.Proves(line, column) || tree.IsNothing(r.entries[line].Values[column:column+1])
}

// contradicted returns the value that both a total's own terms and the sum above it call for, where the file has another.
func (r *Reading) contradicted(line, column int) (due float64, doubted bool) {
	value := r.entries[line].Values[column]
	if !r.Tree.IsSum(line) || !r.Tree.IsTerm(line) || r.Tree.Proves(line, column) || math.IsNaN(value) {
		return 0, false
	}
	parent := r.Tree[line].Parent
	if r.Tree[line].Guessed || r.Tree[parent].Guessed {
		return 0, false
	}
	due = r.sumOfTerms(line, column)
	above := r.sumOfTerms(parent, column) + float64(r.Tree[line].Sign)*(due-value)
	return number.Round(due), math.Abs(above-r.entries[parent].Values[column]) < math.Abs(due-value)/20
}

func (r *Reading) sumOfTerms(line, column int) (sum float64) {
	for _, term := range r.Tree[line].Terms {
		if value := r.entries[term].Values[column]; !math.IsNaN(value) {
			sum += float64(r.Tree[term].Sign) * value
		}
	}
	return sum
}

// marks are the rows that show a table to hold a statement of each kind, the first being the one that it runs down to.
var marks = map[kpi.StatementKind][][]string{
	kpi.BalanceSheet: {
		{"total_assets", "total_capital", "net_assets", "capital_employed"}, {"current_assets", "fixed_assets", "non_current_assets", "cash", "bank", "cash_accounts", "equity", "group_equity", "share_capital"},
	},
	kpi.IncomeStatement: {
		{"net_income", "net_loss", "group_income", "after_tax", "ebt", "loss_before_tax", "ordinary_result", "last_profit"},
		{"sales", "all_income", "total_income", "revenue_parts", "sales_products", "sales_goods", "output", "operating_profit", "operating_loss", "expenses", "income_tax"},
	},
	kpi.CashFlow: {{"operating_cash_flow"}, {"other_cash_flow", "capex"}},
}

// Holds reports whether the table has the main rows of a kind of statement.
func (r *Reading) Holds(kind kpi.StatementKind) bool {
	return !slices.ContainsFunc(marks[kind], func(rows []string) bool {
		return !slices.ContainsFunc(rows, func(row string) bool { return r.Lines[row] != nil })
	})
}

// Proves reports whether what a kind of statement runs down to takes part in a sum that holds.
func (s Solution) Proves(kind kpi.StatementKind) bool {
	return slices.ContainsFunc(marks[kind][0], func(row string) bool { return s.Proven[row] })
}

// AddsUp reports whether a solution proves what a kind of statement runs down to, with no sum failing there.
func (s Solution) AddsUp(kind kpi.StatementKind) bool {
	return s.Proves(kind) && !slices.ContainsFunc(s.Mismatches, func(m Mismatch) bool { return slices.Contains(marks[kind][0], m.Row) })
}

// KindOf returns the statement that a line's section belongs to, or "" where no heading or sum tells.
func (r *Reading) KindOf(line int) kpi.StatementKind {
	section := r.entries[line].section
	for section.Kind == "" && section.Within != "" {
		section = r.Form.section(section.Within)
	}
	return section.Kind
}

// IsAside reports whether a line stands in an analysis, a schedule or the like, and in no statement.
func (r *Reading) IsAside(line int) bool {
	e := r.entries[line]
	return e.section.Apart && r.KindOf(line) == "" || !tree.IsNothing(e.Values) && hintsOf(e.Line).Has(tree.Aside)
}

// setHundredsApart finds a statement in per cent by its total of 100 throughout.
func (r *Reading) setHundredsApart() {
	for line, e := range r.entries {
		if !r.isOf(line, "total_assets", "total_capital", "sales", "all_income") || tree.IsNothing(e.Values) ||
			slices.ContainsFunc(e.Values, func(v float64) bool { return v != 100 && v != 1 && !math.IsNaN(v) }) {
			continue
		}
		first, last := line, line
		for first > 0 && r.isShare(first-1, e.Values) {
			first--
		}
		for last+1 < len(r.entries) && r.isShare(last+1, e.Values) {
			last++
		}
		if run := r.entries[first : last+1]; len(run) > 2 && slices.ContainsFunc(run, hasDecimals) {
			for i := range run {
				run[i].section, r.matches[first+i] = r.Form.section(analysis), match{}
			}
		}
	}
}

func (r *Reading) isShare(line int, whole []float64) bool {
	for column, value := range r.entries[line].Values {
		if math.Abs(value) > whole[column] {
			return false
		}
	}
	return true
}

func hasDecimals(e entry) bool {
	return slices.ContainsFunc(e.Values, func(v float64) bool { return v != math.Trunc(v) && !math.IsNaN(v) })
}

// Sums counts the sums that hold, of two terms or more.
func (r *Reading) Sums() (n int) {
	for line := range r.Tree {
		if r.Tree.IsSum(line) && len(r.Tree[line].Terms) > 1 {
			n++
		}
	}
	return n
}

// IsUsual reports whether statements in this language group thousands with the mark.
func (r *Reading) IsUsual(mark number.Mark) bool {
	if r.IsTranslated() {
		return strings.ContainsRune(r.glossary.Grouping, rune(mark))
	}
	return r.Form.Closed == (mark == number.Point)
}

// Size returns the largest amount of any row, as printed.
func (r *Reading) Size() (size float64) {
	for _, line := range r.Used() {
		for _, value := range r.entries[line].Values {
			if !math.IsNaN(value) && r.rowOf(line) != "shares" {
				size = max(size, math.Abs(value))
			}
		}
	}
	return size
}

// Amounts returns a line's figures as printed, and nil for a heading.
func (r *Reading) Amounts(line int) []float64 { return r.entries[line].Values }

// Name returns a line's label. A total that has none has that of its heading.
func (r *Reading) Name(line int) string {
	if r.IsTranslated() && r.printed[line].Label != "" {
		return r.printed[line].Label
	}
	return r.entries[line].Label
}
