package kpi

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// Behaviour says whether a cost follows sales.
type Behaviour string

// The behaviours.
const (
	Variable Behaviour = "variable"
	Fixed    Behaviour = "fixed"
)

const (
	consumption = "production_consumption"
	costOfSales = "cost_of_sales"
)

// costsByNature are the operating costs that have an item. The first three are variable by default.
var costsByNature = []string{consumption, "change_in_own_inventory", "own_work_capitalised", "personnel_costs", "depreciation"}

// CostItems lists the items that [Entity.Costs] may name.
func CostItems() []string { return append([]string{costOfSales}, costsByNature...) }

// costRules is an entity's [Entity.Costs] over those of its parents.
type costRules struct {
	items    map[string]Behaviour
	accounts []accountRule // the nearest entity's first, and of those the longest pattern
	inCrowns bool
}

type accountRule struct {
	accountPattern
	behaviour Behaviour
}

func (m *Model) checkCosts(e *Entity, problems *Problems) {
	for _, key := range slices.Sorted(maps.Keys(e.Costs)) {
		at := Path{"entities", e.Key, "costs", key}
		_, isIndicator := m.ids[key]
		switch {
		case e.Costs[key] != Variable && e.Costs[key] != Fixed:
			problems.Add(at, message.New("problem.neither_variable_nor_fixed", message.Quoted("Costs", e.Costs[key])))
		case plainOf(key, "") == "" || (isIndicator || strings.Contains(key, "_")) && !slices.Contains(CostItems(), key):
			problems.Add(at, message.New("problem.name_account", message.Text("CostItems", fmt.Sprint(CostItems()))))
		}
	}
}

func (m *Model) costRulesOf(e *member) *costRules {
	rules := &costRules{items: map[string]Behaviour{}, inCrowns: e.Currency == "CZK"}
	for ; e != nil; e = m.members[e.Parent] {
		longestFirst := func(a, b string) int { return cmp.Or(cmp.Compare(len(b), len(a)), cmp.Compare(a, b)) }
		for _, key := range slices.SortedFunc(maps.Keys(e.Costs), longestFirst) {
			if slices.Contains(CostItems(), key) {
				rules.items[key] = cmp.Or(rules.items[key], e.Costs[key])
			} else {
				rules.accounts = append(rules.accounts, accountRule{parsePattern(key), e.Costs[key]})
			}
		}
	}
	return rules
}

func (r *costRules) varies(item string) bool {
	if set, found := r.items[item]; found {
		return set == Variable
	}
	return item == costOfSales || slices.Contains(costsByNature[:3], item)
}

var (
	materialName = regexp.MustCompile(`(?i)materi|matière|zboží|kooperac|subdod|subcontract|merchandise`)
	serviceName  = regexp.MustCompile(`(?i)^(služby|sluzby|services)`)
)

// isMaterial tells materials, energy and goods from the rent and repairs that share their item.
func (r *costRules) isMaterial(line *Line) bool {
	code := plainOf(line.Code, "")
	switch {
	case materialName.MatchString(line.Name):
		return true
	case code == "" || strings.ContainsFunc(code, unicode.IsLetter):
		return false
	case r.inCrowns:
		return strings.HasPrefix(code, "50")
	case len(code) == 4 || len(code) == 5: // BAS
		return code[0] == '4'
	}
	return strings.HasPrefix(code, "50") || strings.HasPrefix(code, "60") // Slovak, French
}

// lineVaries decides for a line of a cost item, or of none, given what holds for the line above it.
func (r *costRules) lineVaries(d *Breakdown, line *Line, item string, above bool) bool {
	for _, rule := range r.accounts {
		if rule.matches(line) {
			return rule.behaviour == Variable
		}
	}
	_, isSet := r.items[consumption]
	switch {
	case goesInto(line, costOfSales) != 0:
		return r.varies(costOfSales)
	case item != consumption || isSet:
		return above
	case d.Accounts:
		return r.isMaterial(line)
	}
	return above && !serviceName.MatchString(line.Name)
}

func goesInto(line *Line, item string) float64 {
	for _, share := range line.Into {
		if share.Item == item {
			return float64(share.Sign)
		}
	}
	return 0
}

func (s *scope) costRules() *costRules {
	if s.costs == nil {
		s.costs = s.evaluator.model.costRulesOf(s.member)
	}
	return s.costs
}

// variableItems returns the items that count in whole, of the view of costs that the period has.
// If it has none, it returns the one to ask for.
func (at place) variableItems(among []string) (items []string, known bool) {
	has := func(item string) bool { return slices.Contains(among, item) && !formula.IsMissing(at.cell(item)) }
	view := slices.DeleteFunc(slices.Clone(among), func(item string) bool { return item == costOfSales })
	switch {
	case has(consumption):
	case has(costOfSales):
		view = []string{costOfSales}
	case len(among) > 0 && (among[0] == consumption || !has(among[0])):
		return among[:1], false
	}
	return slices.DeleteFunc(view, func(item string) bool {
		_, isSet := at.costRules().items[item]
		return !at.costRules().varies(item) || !isSet && formula.IsMissing(at.cell(item))
	}), true
}

func (at place) cell(item string) float64 {
	id, known := at.evaluator.model.ids[item]
	if !known {
		return formula.Missing
	}
	return at.frame(at.scenario, []Period{at.period}).indicator(id)[0]
}

func (at place) sumOf(items []string) (total float64) {
	for _, item := range items {
		total = formula.Plus(total, at.cell(item))
	}
	return total
}

// keysOf returns the inputs that the arguments of a call name.
func (s *scope) keysOf(args []*Expression) (keys []string) {
	for _, arg := range args {
		if id := arg.key(); id >= 0 {
			keys = append(keys, s.definition(id).Key)
		}
	}
	return keys
}

func (f *frame) variableCosts(args []*Expression) formula.Column {
	among := f.keysOf(args)
	column := make(formula.Column, len(f.periods))
	for i, p := range f.periods {
		at := place{f.scope, f.scenario, p}
		items, known := at.variableItems(among)
		column[i] = formula.Missing
		if known {
			column[i] = formula.Plus(at.sumOf(items), at.exceptions(among, items).total)
		}
	}
	return column
}

func (n *Node) expandVariableCosts(at place, args []*Expression) {
	among := at.keysOf(args)
	items, known := at.variableItems(among)
	var parts weightedSum
	for _, item := range items {
		if id, found := at.evaluator.model.ids[item]; found {
			parts.add(1, item, at.indicatorNode(id))
		}
	}
	if found := at.exceptions(among, items); known && (found.total != 0 || found.lines != nil) {
		leaf := at.leaf(ValueOf(found.total), ByLines)
		leaf.Formula = CostExceptions
		if !found.hidden {
			leaf.accounts = found.lines
		}
		if leaf.Value.State == Undefined {
			leaf.reason = &Reason{Cause: LinesUnread}
		}
		leaf.blameRates(at, found)
		parts.add(1, CostExceptions, leaf)
	}
	parts.into(n)
}
