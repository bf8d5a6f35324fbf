package form

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

// Recast gives a line another row than its label does, for what the sums show of it.
type Recast struct {
	// Row is "" for a line whose label means nothing.
	Row string `json:"row"`
	As  string `json:"as"`
	// Includes asks for a line of one of these rows among the line's parts, and Beside for one in the same sum.
	Includes []string `json:"includes"`
	Beside   []string `json:"beside"`
	// Only asks that the line's terms be of these rows, each once.
	Only []string `json:"only"`
	// Starts asks that the line be the first term of one of these rows, whose other terms are of Beside.
	Starts []string `json:"starts"`
	// Added asks that the line of Includes go into the sum with a plus, and Direct that it be one of its own terms.
	Added  bool `json:"added"`
	Direct bool `json:"direct"`
	// Plain asks that nothing be taken off in the line's sum, and Net that something is.
	Plain bool `json:"plain"`
	Net   bool `json:"net"`
}

// Group is a row made of lines that a sum shows to be separate amounts.
type Group struct {
	ID string   `json:"id"`
	Of []string `json:"of"`
	// Under limits the group to the terms of a row, whose other terms must all be of Rest.
	Under string   `json:"under"`
	Rest  []string `json:"rest"`
	// Less lists the rows that are taken off where they stand in the same sum as a member.
	Less []string `json:"less"`
}

func (r *Reading) rowOf(line int) string {
	if row := r.matches[line].row; row != nil {
		return row.ID
	}
	return ""
}

func (r *Reading) isOf(line int, rows ...string) bool {
	return r.rowOf(line) != "" && slices.Contains(rows, r.rowOf(line))
}

// find returns the first line with amounts that is of one of the rows, or -1.
func (r *Reading) find(rows ...string) int {
	for i, e := range r.entries {
		if r.isOf(i, rows...) && !tree.IsNothing(e.Values) {
			return i
		}
	}
	return -1
}

func (r *Reading) includes(line int, rows ...string) bool {
	return slices.ContainsFunc(r.Tree[line].Terms, func(term int) bool { return r.isOf(term, rows...) || r.includes(term, rows...) })
}

// adds reports whether a line of one of the rows is a part of a line, with a plus all the way.
func (r *Reading) adds(line int, rows ...string) bool {
	return slices.ContainsFunc(r.Tree[line].Terms, func(term int) bool { return r.Tree[term].Sign > 0 && (r.isOf(term, rows...) || r.adds(term, rows...)) })
}

func (r *Reading) cast(line int, id string) {
	r.matches[line].row = &r.Form.Rows[slices.IndexFunc(r.Form.Rows, func(row Row) bool { return row.ID == id })]
}

func (r *Reading) recast() {
	for _, rule := range r.Form.Recasts {
		for line := range r.entries {
			if (r.isOf(line, rule.Row) || rule.Row == "" && r.matches[line].row == nil && !r.entries[line].section.Apart) && r.calledFor(rule, line) {
				r.cast(line, rule.As)
			}
		}
	}
	r.nameSides()
}

func (r *Reading) calledFor(rule Recast, line int) bool {
	terms := r.Tree[line].Terms
	if parent := r.Tree[line].Parent; rule.Starts != nil {
		return r.Tree.IsTerm(line) && r.isOf(parent, rule.Starts...) && len(r.Tree[parent].Terms) > 1 && r.Tree[parent].Terms[0] == line &&
			!slices.ContainsFunc(r.Tree[parent].Terms[1:], func(other int) bool { return !r.isOf(other, rule.Beside...) })
	}
	if rule.Beside != nil {
		return r.Tree.IsTerm(line) && slices.ContainsFunc(r.Tree[r.Tree[line].Parent].Terms, func(other int) bool { return r.isOf(other, rule.Beside...) })
	}
	if rule.Direct && !slices.ContainsFunc(terms, func(term int) bool { return r.isOf(term, rule.Includes...) }) {
		return false
	}
	seen := map[string]bool{}
	for _, term := range terms {
		if rule.Only != nil && (!r.isOf(term, rule.Only...) || seen[r.rowOf(term)]) || rule.Plain && r.takesOff(term) {
			return false
		}
		seen[r.rowOf(term)] = true
	}
	return r.Tree.IsSum(line) && r.includes(line, rule.Includes...) && (!rule.Added || r.adds(line, rule.Includes...)) && (!rule.Net || slices.ContainsFunc(terms, r.takesOff))
}

// takesOff reports whether a term lowers its sum, by its sign there or by its own.
func (r *Reading) takesOff(term int) bool { return float64(r.Tree[term].Sign)*r.sumOf(term) < 0 }

func (r *Reading) sumOf(line int) (sum float64) {
	for _, value := range r.entries[line].Values {
		if !math.IsNaN(value) {
			sum += value
		}
	}
	return sum
}

var equityRows = []string{"equity", "group_equity", "share_capital", "retained_earnings", "reserves", "owner_capital"}

// nameSides finds the two totals of a balance sheet by their being equal, whatever they are called.
func (r *Reading) nameSides() {
	isFree := func(line int) bool {
		return r.Tree.IsSum(line) && r.Tree[line].Parent < 0 && r.rowOf(line) == "" && !r.entries[line].section.Apart
	}
	assets, capital := r.find("total_assets"), r.find("total_capital")
	for i := 0; i < len(r.entries) && capital < 0; i++ {
		balances := assets >= 0 && i != assets && r.areEqual(i, assets) && !r.Tree.Includes(i, assets)
		if r.isOf(i, "total_liabilities") && balances || isFree(i) && (balances || r.includes(i, equityRows...) && r.twinOf(i, isFree) >= 0) {
			capital = i
			r.cast(i, "total_capital")
		}
	}
	if assets < 0 && capital >= 0 {
		if twin := r.twinOf(capital, isFree); twin >= 0 {
			r.cast(twin, "total_assets")
		}
	}
}

// twinOf returns the sum of assets that equals a sum of equity and liabilities, or -1.
func (r *Reading) twinOf(capital int, isFree func(int) bool) int {
	for i := range r.entries {
		if i != capital && isFree(i) && r.areEqual(i, capital) && !r.includes(i, "current_liabilities", "creditors_short", "net_current_assets") && !r.includes(i, equityRows...) {
			return i
		}
	}
	return -1
}

// areEqual reports whether two lines agree in most of the columns in which they have amounts.
func (r *Reading) areEqual(a, b int) bool {
	votes := 0
	for column, value := range r.entries[a].Values {
		switch {
		case r.entries[b].Values == nil || value == 0 || math.IsNaN(value):
		case math.Abs(value-r.entries[b].Values[column]) <= math.Abs(value)*1e-4:
			votes += 2
		default:
			votes--
		}
	}
	return votes > 0
}

// gather makes the form's groups.
func (r *Reading) gather() {
	for _, g := range r.Form.Groups {
		members := r.membersOf(g)
		for _, member := range members {
			members = append(members, r.contrasOf(member, g.Less)...)
		}
		if len(members) > 0 {
			slices.Sort(members)
			r.Lines[g.ID] = slices.Compact(members)
		}
	}
	r.gatherUntotalled()
	if revenue := r.revenue(); revenue != nil && !r.Form.Closed {
		r.Lines["revenue_parts"] = revenue
	}
}

func (r *Reading) membersOf(g Group) (members []int) {
	if g.Under != "" {
		whole := r.find(g.Under)
		if whole < 0 || !r.Tree.IsSum(whole) || slices.ContainsFunc(r.Tree[whole].Terms, func(term int) bool { return !r.isOf(term, g.Of...) && !r.isOf(term, g.Rest...) }) {
			return nil
		}
		return slices.DeleteFunc(slices.Clone(r.Tree[whole].Terms), func(term int) bool { return !r.isOf(term, g.Of...) })
	}
	for line := range r.entries {
		if r.isOf(line, g.Of...) && r.inStatement(line) && (members == nil || r.Tree.Root(line) == r.Tree.Root(members[0])) {
			members = append(members, line)
		}
	}
	all := slices.Clone(members)
	return slices.DeleteFunc(members, func(line int) bool {
		return slices.ContainsFunc(all, func(whole int) bool { return r.Tree.Includes(whole, line) })
	})
}

// contrasOf returns the allowances or write-offs that follow a line in its sum.
func (r *Reading) contrasOf(line int, rows []string) (contras []int) {
	if !r.Tree.IsTerm(line) {
		return nil
	}
	terms := r.Tree[r.Tree[line].Parent].Terms
	for _, next := range terms[slices.Index(terms, line)+1:] {
		if !r.isOf(next, rows...) || !r.takesOff(next) {
			break
		}
		contras = append(contras, next)
	}
	return contras
}

// gatherUntotalled serves a section with a heading and no total, whose lines go straight into a larger sum.
func (r *Reading) gatherUntotalled() {
	for i, heading := range r.entries {
		id := heading.section.Parts
		if heading.Values != nil || id == "" || r.Lines[id] != nil || i > 0 && r.entries[i-1].section == heading.section {
			continue
		}
		var parts []int
		end := i + 1
		for ; end < len(r.entries) && r.entries[end].Values != nil; end++ {
			if !tree.IsNothing(r.entries[end].Values) {
				parts = append(parts, end)
			}
		}
		if parts != nil && end < len(r.entries) && r.entries[end].section != heading.section && r.Tree.IsTerm(parts[0]) &&
			!slices.ContainsFunc(parts, func(line int) bool { return r.Tree[line].Parent != r.Tree[parts[0]].Parent }) {
			r.Lines[id] = parts
		}
	}
}

var (
	revenueWords = anyWord(`revenues?|sales|turnover|fees?`)
	sideIncome   = lazy.MustCompile(`\b(?:other|non ?operating|interest|investment|financ\w+|dividend) (?:\w+ )?income\b|\bgains?\b|\bequity\b|\bgrants?\b`)
)

// revenue returns what the income statement starts from, where that is not one line that is labelled as sales.
func (r *Reading) revenue() []int {
	result := slices.IndexFunc(r.matches, func(m match) bool { return m.row != nil && m.row.Result })
	if result < 0 || !r.Tree.IsSum(result) || r.Tree[result].Terms[0] > result {
		return nil
	}
	for first := r.Tree[result].Terms[0]; r.rowOf(first) == "" && slices.ContainsFunc(r.Tree[first].Terms, r.isCost); first = r.Tree[result].Terms[0] {
		result = first
	}
	terms := r.Tree[result].Terms
	costs := slices.IndexFunc(terms, r.takesOff)
	if costs < 1 {
		return nil
	}
	isSide := func(line int) bool { return sideIncome.MatchString(text.Key(r.entries[line].Label)) }
	if first := terms[0]; costs == 1 {
		hasSales := r.includes(first, "sales", "all_income")
		if r.rowOf(first) != "" && !r.matches[first].row.Vague || hasSales && slices.ContainsFunc(r.Tree[first].Terms, isSide) || !hasSales && r.find("sales", "all_income", "total_income") >= 0 {
			return nil
		}
		return terms[:1]
	}
	parts := slices.DeleteFunc(slices.Clone(terms[:costs]), isSide)
	if len(parts) == 0 || slices.ContainsFunc(parts, func(line int) bool { return !revenueWords.MatchString(text.Key(r.entries[line].Label)) }) {
		return nil
	}
	return parts
}

func (r *Reading) isCost(term int) bool {
	return r.takesOff(term) && !revenueOff.MatchString(text.Key(r.entries[term].Label))
}

var revenueOff = anyWord(`returns?|discounts?|refunds?|allowances?|rebates?|excise|vat`)
