package ingest

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// draft is a statement as its table prints it, before the facts have been settled.
type draft struct {
	kpi.Statement
	calendar   kpi.Calendar
	cumulative bool
}

// keepStatements keeps a table's tree for each of its periods.
func (r *reading) keepStatements(t *sourceTable) {
	if t.statement == nil || t.standing.kinds == nil && t.statement.Sums() == 0 {
		return
	}
	kinds := t.kindsOfLines()
	for _, p := range t.pieces {
		if p.Marks.Has(table.Gross) || len(p.figures) == 0 {
			continue
		}
		for _, kind := range statementKinds {
			if lines := r.linesOf(t, p, func(line int) bool { return kinds[line] == kind }); lines != nil {
				s := kpi.Statement{Entity: p.owner.Key, Scenario: p.scenario, Period: p.span.Period, Kind: kind, Lines: lines}
				r.drafts = append(r.drafts, draft{s, p.owner.Calendar(), p.span.Cumulative})
			}
		}
	}
}

// kindsOfLines gives each line to a statement: by the items that its sum goes into, or else by the lines around it.
func (t *sourceTable) kindsOfLines() []kpi.StatementKind {
	sums, kinds := t.statement.Tree, make([]kpi.StatementKind, len(t.Lines))
	for _, f := range t.figures() {
		for _, term := range f.terms {
			kind := kpi.BalanceSheet
			if isFlow(f.item) {
				kind = kpi.IncomeStatement
			}
			if t.statement.KindOf(term.line) == kpi.CashFlow || slices.Contains([]string{"operating_cash_flow", "capex", "dividends", "net_borrowing"}, f.item.Key) {
				kind = kpi.CashFlow
			}
			if root := sums.Root(term.line); f.item.Unit == kpi.Money {
				kinds[root] = cmp.Or(kinds[root], kind)
			}
		}
	}
	before := -1
	for line := range kinds {
		if kinds[line] = kinds[sums.Root(line)]; kinds[line] == "" {
			continue
		}
		for between := before + 1; before >= 0 && kinds[before] == kinds[line] && between < line; between++ {
			if !t.statement.IsAside(between) {
				kinds[between] = kinds[line]
			}
		}
		before = line
	}
	return kinds
}

func (r *request) linesOf(t *sourceTable, p *piece, belongs func(line int) bool) (lines []kpi.Line) {
	column, sums := slices.Index(t.read, p.index), t.statement.Tree
	scale := cmp.Or(r.opts.Scale, p.Unit.Scale, 1)
	places := map[int]int{}
	for i, line := range t.Lines {
		amounts := t.statement.Amounts(i)
		if !belongs(i) || amounts == nil || math.IsNaN(amounts[column]) && sums[i].Terms == nil || tree.IsNothing(amounts) && !t.used[i] {
			continue
		}
		kept := kpi.Line{Code: cmp.Or(line.Account, line.Designation), Name: t.statement.Name(i), Origin: t.At(line.Value(p.index))}
		if kept.Origin.File = r.name; !math.IsNaN(amounts[column]) {
			kept.Amount = number.Round(amounts[column] * scale)
		}
		lines = append(lines, kept)
		places[i] = len(lines)
	}
	for i, at := range places {
		if sums.IsTerm(i) && places[sums[i].Parent] > 0 {
			lines[at-1].Parent, lines[at-1].Subtracted = places[sums[i].Parent], sums[i].Sign < 0
		}
	}
	for _, f := range p.figures {
		for _, term := range f.terms {
			if at := places[term.line]; at > 0 && f.item.Unit == kpi.Money {
				lines[at-1].Into = append(lines[at-1].Into, kpi.Share{Item: f.item.Key, Sign: term.sign})
			}
		}
	}
	return lines
}

// settleStatements leaves one statement of a kind for each period, in which every share adds up to its fact.
func settleStatements(drafts []draft, facts *kpi.Facts) (statements []kpi.Statement) {
	type key struct {
		entity, scenario string
		kind             kpi.StatementKind
		period           kpi.Period
	}
	places := map[key]int{}
	for _, d := range slices.Concat(drafts, partsOfYear(drafts)) {
		s := d.Statement
		if _, regular := d.calendar.GrainOf(s.Period); s.Kind == kpi.BalanceSheet && d.cumulative && !regular {
			s.Period.First = s.Period.Last
		}
		if s.Lines = withTrueShares(s, facts); s.Lines == nil {
			continue
		}
		if at, seen := places[key{s.Entity, s.Scenario, s.Kind, s.Period}]; seen {
			statements[at].Lines = joinSides(statements[at].Lines, s.Lines)
			continue
		}
		places[key{s.Entity, s.Scenario, s.Kind, s.Period}], statements = len(statements), append(statements, s)
	}
	return statements
}

// joinSides adds a table's lines to those of another, unless the two speak of the same item.
func joinSides(lines, more []kpi.Line) []kpi.Line {
	given := sharesOf(lines)
	for item := range sharesOf(more) {
		if _, twice := given[item]; twice {
			return lines
		}
	}
	before := len(lines)
	for _, line := range more {
		if line.Parent > 0 {
			line.Parent += before
		}
		lines = append(lines, line)
	}
	return lines
}

func sharesOf(lines []kpi.Line) map[string]float64 {
	sums := map[string]float64{}
	for _, line := range lines {
		for _, share := range line.Into {
			sums[share.Item] += float64(share.Sign) * line.Amount
		}
	}
	return sums
}

// withTrueShares returns the lines without their shares in facts that came from elsewhere, or nil if none is left.
func withTrueShares(s kpi.Statement, facts *kpi.Facts) []kpi.Line {
	sums, lines, left := sharesOf(s.Lines), slices.Clone(s.Lines), false
	for i := range lines {
		lines[i].Into = slices.DeleteFunc(slices.Clone(lines[i].Into), func(share kpi.Share) bool {
			fact, found := facts.Book(s.Entity).Fact(s.Scenario, share.Item, s.Period)
			return !found || math.Abs(fact.Value-sums[share.Item]) > 0.005+math.Abs(fact.Value)*1e-12
		})
		left = left || len(lines[i].Into) > 0
	}
	if !left {
		return nil
	}
	return lines
}

// partsOfYear subtracts each statement to date from the next, as is done with their facts.
func partsOfYear(drafts []draft) (parts []draft) {
	flows := slices.DeleteFunc(slices.Clone(drafts), func(d draft) bool { return d.Kind == kpi.BalanceSheet })
	series := func(a, b draft) int {
		return cmp.Or(cmp.Compare(a.Entity, b.Entity), cmp.Compare(a.Scenario, b.Scenario), cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Period.First, b.Period.First))
	}
	slices.SortStableFunc(flows, func(a, b draft) int { return cmp.Or(series(a, b), cmp.Compare(a.Period.Last, b.Period.Last)) })
	for i := 1; i < len(flows); i++ {
		before, part := flows[i-1], flows[i]
		if !part.cumulative || series(before, part) != 0 || before.Period == part.Period {
			continue
		}
		part.Period.First, part.Lines = before.Period.Last+1, slices.Clone(part.Lines)
		earlier := map[[2]string][]float64{}
		for _, line := range before.Lines {
			earlier[[2]string{line.Code, line.Name}] = append(earlier[[2]string{line.Code, line.Name}], line.Amount)
		}
		for j, line := range part.Lines {
			if amounts := earlier[[2]string{line.Code, line.Name}]; len(amounts) > 0 {
				part.Lines[j].Amount, earlier[[2]string{line.Code, line.Name}] = number.Round(line.Amount-amounts[0]), amounts[1:]
			}
		}
		parts = append(parts, part)
	}
	return parts
}
