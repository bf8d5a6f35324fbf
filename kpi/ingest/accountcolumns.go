package ingest

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

func hasMark(t *table.Table, marks table.Marks) bool {
	return slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.Marks.Has(marks) && !c.Marks.Has(table.Derived) })
}

func hasSides(t *table.Table) bool { return hasMark(t, table.Debit) && hasMark(t, table.Credit) }

// balanceGroups returns the columns of each period that give its balances best.
func balanceGroups(t *sourceTable) (groups [][]int) {
	const phases = table.Opening | table.Turnover | table.Closing
	for _, wanted := range []func(table.Column) bool{
		func(c table.Column) bool { return c.Marks.Has(table.Closing) },
		func(c table.Column) bool {
			return c.When.YearToDate || c.Marks.Has(table.Total) && c.Marks.Has(table.Debit|table.Credit)
		},
		func(c table.Column) bool {
			return !c.Marks.Has(phases) && (c.Marks.Has(table.Debit|table.Credit) || t.isRead(c))
		},
		func(c table.Column) bool { return c.Marks.Has(table.Turnover) },
	} {
		places := map[table.Heading]int{}
		for i, c := range t.Columns {
			if !wanted(c) || c.Marks.Has(table.Derived|table.Opening) {
				continue
			}
			key := table.Heading{When: c.When, Entity: c.Entity, Scenario: c.Scenario, Marks: c.Marks & table.Prior}
			if _, seen := places[key]; !seen {
				places[key], groups = len(groups), append(groups, nil)
			}
			groups[places[key]] = append(groups[places[key]], i)
		}
		if groups != nil {
			break
		}
	}
	return groups
}

// supportingColumns returns the opening balances and the turnover that go with the only period.
func supportingColumns(t *sourceTable, group []int) (columns []int) {
	for i, c := range t.Columns {
		if !slices.Contains(group, i) && !c.Marks.Has(table.Derived) && (c.Marks.Has(table.Opening) || t.Columns[group[0]].Marks.Has(table.Closing)) {
			columns = append(columns, i)
		}
	}
	return columns
}

func (r *interpreter) ledgerColumns(t *sourceTable, p *piece, group []int) (columns ledger.Columns, err error) {
	moves := slices.ContainsFunc(group, func(i int) bool { return t.Columns[i].Marks.Has(table.Opening | table.Closing) })
	for _, i := range group {
		marks, sides := t.Columns[i].Marks, &columns.Closing
		if marks.Has(table.Opening) {
			sides = &columns.Opening
		} else if !marks.Has(table.Closing) && (moves || marks.Has(table.Turnover)) {
			sides = &columns.Turnover
		}
		amounts := &sides.Net
		switch marks & (table.Debit | table.Credit) {
		case table.Debit:
			amounts = &sides.Debit
		case table.Credit:
			amounts = &sides.Credit
		}
		if *amounts != nil {
			continue
		}
		*amounts = make([]float64, len(t.Lines))
		for line := range t.Lines {
			n, _, err := r.number(t, line, i)
			if err != nil && (t.Lines[line].Account != "" || r.vocabulary.knows(t.Lines[line].Label)) {
				return columns, err
			}
			if (*amounts)[line], _ = r.numbers.Value(n); n.IsAbbreviated() {
				(*amounts)[line] = r.inPieceUnits(t, line, p, n)
			}
		}
	}
	return columns, nil
}
