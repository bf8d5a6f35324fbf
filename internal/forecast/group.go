package forecast

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// firm is an entity that can be forecast. A group has its members, if it may be the sum of theirs.
type firm struct {
	*history
	rules   Rules
	members []*firm
}

func readFirm(ev *kpi.Evaluator, entity *kpi.Entity, rules Rules, last kpi.Month) (*firm, error) {
	h, err := readHistory(ev, entity, last)
	if err != nil {
		return nil, err
	}
	f := &firm{history: h, rules: rules}
	if !entity.Consolidate || len(rules) > 0 {
		return f, nil
	}
	ahead := kpi.Period{First: last, Last: last + MostMonths}
	for _, child := range ev.Model().Children(entity.Key) {
		within := child.Membership(ahead)
		if within.IsZero() || ev.Sees(child.Key) && ev.Span(child.Key, kpi.Actual).IsZero() {
			continue
		}
		var member *firm
		if within == ahead {
			member, _ = readFirm(ev, child, child.Forecast, last) // with none, the group is forecast as one firm
		}
		if member == nil {
			f.members = nil
			break
		}
		f.members = append(f.members, member)
	}
	return f, nil
}

// project forecasts the firm as it stood so many months ago. The past knew nothing of the rules' numbers, so it gets their methods alone.
// It is nil if the history was too short then.
func (f *firm) project(ago, months int) *run {
	if len(f.items[sales].unbroken())-ago < LeastMonths {
		return nil
	}
	h, rules := f.history, f.rules
	if ago > 0 {
		h, rules = h.upTo(ago), methodsAlone(rules)
	}
	whole := project(h, rules, months)
	if !f.entity.Consolidate {
		return whole
	}
	var parts []*run
	for _, member := range f.members {
		parts = append(parts, member.project(ago, months).forGroup())
	}
	if sum := sumOf(whole, parts); sum != nil {
		return sum
	}
	whole.note(message.New("forecast.note.group_as_one"))
	return whole
}

// forGroup returns a member's forecast in its group's currency, at the last closing rate throughout. So no
// past move of the rate is learnt as growth, investment or a dividend. It is nil if the last month lacks a rate.
func (r *run) forGroup() *run {
	if r == nil || r.ev.Model().TranslatesInto(r.entity.Key) == "" {
		return r
	}
	average, closing := r.parameter(kpi.FXAverage), r.parameter(kpi.FXClosing)
	if math.IsNaN(average + closing) {
		return nil
	}
	translated := *r
	translated.out = maps.Clone(r.out)
	for key, own := range r.out {
		item, err := r.ev.Model().Indicator(key)
		if err == nil && item.Unit != kpi.Money {
			continue
		}
		c := make(column, len(own)).plus(closing, own)
		if err != nil || item.Kind == kpi.Sum { // the last month is held against the group's own
			c[r.months-1] = average * own[r.months-1]
		}
		translated.out[key] = c
	}
	translated.note(message.New("forecast.note.translated"))
	return &translated
}

func methodsAlone(rules Rules) Rules {
	methods := Rules{}
	for line, rule := range rules {
		if method := Method(rule.Method); method != Amount && method != Payout && method != None {
			methods[line] = kpi.ForecastRule{Method: rule.Method}
		}
	}
	return methods
}

// sumOf adds the members' forecasts up. It is nil unless their last month adds up to the group's, and their profits all reach a balance sheet.
func sumOf(whole *run, parts []*run) *run {
	if len(parts) == 0 || slices.Contains(parts, nil) || whole.opening >= 0 && whole.opening != whole.months-1 {
		return nil
	}
	sum, last := *whole, whole.months-1
	sum.out, sum.notes = map[string]column{}, []*message.Message{message.New("forecast.note.group_as_sum")}
	for key, own := range whole.out {
		total, stated := make(column, whole.end), false
		for _, part := range parts {
			c := part.out[key]
			for t := last; t < whole.end && c != nil; t++ {
				total[t], stated = total[t]+c.orZero(t+part.months-whole.months), true
			}
		}
		item, err := whole.ev.Model().Indicator(key)
		switch {
		case stated && (near(total[last], own[last]) || !slices.Contains(statementBalances, key) && key != sales && key != netIncome):
			sum.out[key] = slices.Concat(own[:whole.months], total[whole.months:])
		case err == nil && isSideItem(item):
			sum.out[key] = own
		case slices.Contains([]string{sales, netIncome, cash, equity, totalAssets, liabilities}, key):
			return nil
		}
	}
	for _, part := range parts {
		earned := part.out[netIncome].resized(part.end)[part.months:]
		if whole.opening >= 0 && part.opening != part.months-1 && slices.ContainsFunc(earned, func(profit float64) bool { return !near(profit, 0) }) {
			return nil
		}
	}
	sum.notes, sum.isSum = append(sum.notes, notesOf(parts, whole.opening >= 0)...), true
	return &sum
}

// notesOf tells each note once, with the members that have it. A group with cash is spared those of members that have none.
func notesOf(parts []*run, hasCash bool) (notes []*message.Message) {
	members := map[string][]string{}
	for _, part := range parts {
		for _, note := range part.notes {
			if part.opening < 0 && hasCash && note.ID != "forecast.note.no_budget" {
				continue
			}
			text := note.Error()
			if members[text] == nil {
				notes = append(notes, note)
			}
			members[text] = append(members[text], part.entity.Title())
		}
	}
	for i, note := range notes {
		notes[i] = message.New("forecast.note.of_member", message.Text("Entity", strings.Join(members[note.Error()], ", ")), message.Within("Note", note))
	}
	return notes
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-4+1e-12*math.Abs(b) }
