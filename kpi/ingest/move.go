package ingest

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/chart"
)

// Mover moves the lines of figures that have been read already. See [Mapping.Move].
type Mover struct {
	Entity string
	Book   *kpi.Book
	// Mappings are all that are in force.
	Mappings []Mapping
}

// Move returns the figures and lines of those statements that the mapping changes.
func (mv Mover) Move(m Mapping, statements []*kpi.Breakdown) (*kpi.Facts, error) {
	var builder kpi.Builder
	var moved []kpi.Statement
	// Where accounts and a statement give the same figure, the accounts decide.
	statements = slices.SortedStableFunc(slices.Values(statements), func(a, b *kpi.Breakdown) int { return cmp.Compare(accountsFirst(a), accountsFirst(b)) })
	given := map[kpi.Fact]bool{}
	for _, d := range statements {
		v, err := mv.open(d, m)
		if err != nil {
			return nil, err
		}
		v.move(m)
		if len(v.shifts) == 0 {
			continue
		}
		moved = append(moved, v.Statement)
		for item := range v.stated {
			_, found := v.fact(item)
			_, was := d.Figures[item]
			if fact := v.figure(item); (found || !was) && !given[slotOf(fact)] { // one that was taken back stays so
				given[slotOf(fact)] = true
				builder.Add(fact)
			}
		}
	}
	facts, err := builder.Build()
	return facts.WithStatements(moved), err
}

func accountsFirst(d *kpi.Breakdown) int {
	if d.Accounts {
		return 0
	}
	return 1
}

func slotOf(f kpi.Fact) kpi.Fact {
	return kpi.Fact{Entity: f.Entity, Scenario: f.Scenario, Item: f.Item, Period: f.Period}
}

// open puts a statement together again. It reads the parts only of one that has the mapping's line.
func (mv Mover) open(d *kpi.Breakdown, m Mapping) (*moving, error) {
	s := kpi.Statement{Entity: mv.Entity, Scenario: d.Scenario, Period: d.Period, Kind: d.Kind, Accounts: d.Accounts}
	lines, err := d.Lines()
	if err != nil || !d.Split || !slices.ContainsFunc(lines, func(line kpi.Line) bool { return m.matchesLine(line, d.Accounts) }) {
		s.Lines = lines
		return newMoving(s, mv.Book, mv.Mappings), err
	}
	parts, err := d.Parts()
	if err != nil {
		return nil, err
	}
	for i, line := range lines {
		s.Lines = append(s.Lines, line)
		account := len(s.Lines)
		for _, part := range parts[i] {
			part.Parent = account
			s.Lines = append(s.Lines, part)
		}
	}
	return newMoving(s, mv.Book, mv.Mappings), nil
}

// Places returns the items to which the line that a mapping names can be moved, each for another
// place in its statement, and the one that it stands in, if any.
func (mv Mover) Places(m Mapping, d *kpi.Breakdown) (items []string, current string, err error) {
	lines, err := d.Lines()
	v := newMoving(kpi.Statement{Entity: mv.Entity, Scenario: d.Scenario, Period: d.Period, Kind: d.Kind, Accounts: d.Accounts, Lines: lines}, mv.Book, mv.Mappings)
	found := v.matching(m)
	if err != nil || found == nil {
		return nil, "", err
	}
	keys := []string{"total_costs"}
	for _, item := range chart.AllItems() {
		keys = append(keys, item.Key)
	}
	for _, key := range keys {
		row := chart.RowFor(key)
		if !v.takes(key) || chart.ItemFor(row) != key {
			continue
		}
		if v.changes(found[0], row) == nil {
			current = cmp.Or(current, key)
		} else {
			items = append(items, key)
		}
	}
	return items, current, nil
}

// moveRows applies the moves to a file's statements of rows. Accounts were placed by them as they were read.
func (r *request) moveRows(facts *kpi.Facts, statements []kpi.Statement) (*kpi.Facts, error) {
	if !slices.ContainsFunc(r.opts.Mappings, func(m Mapping) bool { return m.Move }) {
		return facts, nil
	}
	changed := map[kpi.Fact]kpi.Fact{}
	for i, s := range statements {
		if s.Accounts {
			continue
		}
		v := newMoving(s, facts.Book(s.Entity), r.opts.Mappings)
		for _, m := range r.opts.Mappings {
			if m.Move && m.appliesTo(s.Entity) {
				v.move(m)
			}
		}
		statements[i] = v.Statement
		for item := range v.shifts {
			fact := v.figure(item)
			changed[slotOf(fact)] = fact
		}
	}
	if len(changed) == 0 {
		return facts, nil
	}
	var builder kpi.Builder
	for fact := range facts.All() {
		if _, moved := changed[slotOf(fact)]; !moved {
			builder.Add(fact)
		}
	}
	for _, fact := range changed {
		builder.Add(fact)
	}
	return builder.Build()
}
