package kpi

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// maxGroupDepth is the most levels of parents above an entity.
const maxGroupDepth = 20

var (
	indicatorKeyPattern = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]{0,63}$`)
	currencyPattern     = regexp.MustCompile(`^[A-Z]{3}$`)
)

func (m *Model) addIndicators(indicators []Indicator, problems *Problems) {
	for _, indicator := range indicators {
		indicator.check(Path{"indicators", indicator.Key}, problems)
		if id, replaces := m.ids[indicator.Key]; replaces {
			m.indicators[id] = &indicator
			continue
		}
		m.ids[indicator.Key] = len(m.indicators)
		m.indicators = append(m.indicators, &indicator)
	}
}

func (i *Indicator) check(at Path, problems *Problems) {
	if !indicatorKeyPattern.MatchString(i.Key) {
		problems.Add(at.To("key"), message.New("problem.not_indicator_key", message.Quoted("Key", i.Key)))
	} else if !formula.IsFreeName(i.Key) {
		problems.Add(at.To("key"), message.New("problem.word_formula_language", message.Quoted("Key", i.Key)))
	}
	if i.IsInput() && !slices.Contains(Kinds(), i.Kind) {
		problems.Add(at.To("kind"), message.New("problem.unknown_kind_use", message.Quoted("Kind", i.Kind), message.Text("Kinds", fmt.Sprint(Kinds()))))
	}
	if !i.IsInput() && i.Formula == "" {
		problems.Add(at, message.New("problem.give_formula_kind_one", message.Text("Kinds", fmt.Sprint(Kinds()))))
	}
	if !slices.Contains(Units(), i.Unit) {
		problems.Add(at.To("unit"), message.New("problem.unit_use", message.Quoted("Unit", i.Unit), message.Text("Units", fmt.Sprint(Units()))))
	}
	if !slices.Contains([]Direction{"", Higher, Lower, InBand}, i.Better) {
		problems.Add(at.To("better"), message.New("problem.unknown_direction", message.Quoted("Better", i.Better)))
	}
	if r := i.Recommended; r.Min != nil && r.Max != nil && *r.Min > *r.Max {
		problems.Add(at.To("recommended"), message.New("problem.min_above_max"))
	}
	i.checkZones(at.To("zones"), problems)
}

func (i *Indicator) checkZones(at Path, problems *Problems) {
	for n, zone := range i.Zones {
		switch {
		case (n == 0) != (zone.From == nil):
			problems.Add(at.To(zone.Key), message.New("problem.every_zone_but_first"))
		case n > 1 && i.Zones[n-1].From != nil && *zone.From <= *i.Zones[n-1].From:
			problems.Add(at.To(zone.Key, "from"), message.New("problem.list_zones_rising_order"))
		case !slices.Contains([]Tone{"", Bad, Neutral, Good}, zone.Tone):
			problems.Add(at.To(zone.Key, "tone"), message.New("problem.unknown_tone", message.Quoted("Tone", zone.Tone)))
		}
	}
}

func (m *Model) addEntities(entities []Entity, problems *Problems) {
	for _, entity := range entities {
		at := Path{"entities", entity.Key}
		entity.check(at, problems)
		if m.members[entity.Key] != nil {
			problems.Add(at, message.New("problem.two_entities_key"))
			continue
		}
		m.members[entity.Key] = &member{Entity: &entity}
		m.entities = append(m.entities, m.members[entity.Key])
	}
	for _, e := range m.entities {
		m.placeInGroup(e, problems)
		e.checkMembership(problems)
		m.checkCosts(e.Entity, problems)
		for _, peer := range e.Peers {
			if _, err := m.member(peer); err != nil {
				problems.Add(Path{"entities", e.Key, "peers"}, err)
			}
		}
	}
	for _, e := range m.entities {
		m.findForeignChildren(e, problems)
	}
}

func (e *Entity) check(at Path, problems *Problems) {
	if err := CheckKey(e.Key); err != nil {
		problems.Add(at.To("key"), err)
	}
	if e.Currency != "" && !currencyPattern.MatchString(e.Currency) {
		problems.Add(at.To("currency"), message.New("problem.not_currency", message.Quoted("Currency", e.Currency)))
	}
	if e.FiscalYearStart < 0 || e.FiscalYearStart > 12 {
		problems.Add(at.To("fiscal_year_start"), message.New("problem.not_month", message.Int("FiscalYearStart", e.FiscalYearStart)))
	}
}

// placeInGroup links the entity to its parent and fills in what it inherits.
func (m *Model) placeInGroup(e *member, problems *Problems) {
	if e.Parent == "" {
		return
	}
	at := Path{"entities", e.Key, "parent"}
	parent, err := m.member(e.Parent)
	if err != nil {
		problems.Add(at, err)
		return
	}
	for above, depth := parent, 0; above != nil; above, depth = m.members[above.Parent], depth+1 {
		if above == e || depth == maxGroupDepth {
			problems.Add(at, message.New("problem.parents_go_round_circle", message.Text("Key", e.Key), message.Int("Limit", maxGroupDepth)))
			return
		}
		e.Currency = cmp.Or(e.Currency, above.Currency)
		e.FiscalYearStart = cmp.Or(e.FiscalYearStart, above.FiscalYearStart)
	}
	parent.children = append(parent.children, e)
}
