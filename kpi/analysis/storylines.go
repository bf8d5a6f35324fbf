package analysis

import (
	"cmp"
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// largeCustomer is the share of a change in sales from which one customer is named.
const largeCustomer = 0.5

// keyCustomers is how many of the largest are taken to buy in every period. A small one may well skip a month.
const keyCustomers = 7

// partsOf lists what is looked for under a total of the balance sheet.
var partsOf = map[string][]string{
	"capital_base":        {"inventory", "customer_receivables", "fixed_assets"},
	"total_assets":        {"inventory", "customer_receivables", "fixed_assets", "cash"},
	"current_assets":      {"inventory", "customer_receivables", "cash"},
	"total_liabilities":   {"debt", "trade_payables"},
	"current_liabilities": {"debt_short", "trade_payables"},
}

// followUp looks under a cause for the account, the partner and the posting that explain most of it.
func (in inquiry) followUp(s *suspect) {
	if s.Unit != kpi.Money || s.sources == nil {
		return
	}
	if in.findPart(s) {
		return
	}
	first := s.sources[0]
	if in.drill(s, s.sources) || first.base.Scenario == first.now.Scenario || in.open(first, lines.Account, lines.Filter{}) != nil {
		return
	}
	// A plan seldom has lines, but what is new since the period before, or a year ago, may well be what it did not foresee.
	now := first.now
	for _, period := range slices.Compact([]kpi.Period{now.Calendar().Before(now.Period), now.Period.Shift(-12)}) {
		if earlier := in.earlier(s, period); earlier != nil && in.drill(s, earlier) {
			s.Against = periodName(earlier[0].base)
			return
		}
	}
}

func (in inquiry) findPart(s *suspect) bool {
	for _, key := range partsOf[s.KPI] {
		part := named{}
		for _, from := range s.sources {
			if s.KPI == "capital_base" {
				from.pair = pair{usedOperand(from.now), usedOperand(from.base)}
			}
			p, err := in.pair(key, from.now.Point, from.base.Point)
			if err == nil && p.player().known() {
				part.Subject, part.before, part.after = in.subjectOf(p.now), part.before+p.base.Value.Number, part.after+p.now.Value.Number
			}
		}
		part.share = part.change() / s.excess()
		if part.share >= most && (s.within == nil || part.share > s.within.share) {
			s.within = &part
		}
	}
	return partsOf[s.KPI] != nil
}

// usedOperand is the branch of a coalesce that gave its value.
func usedOperand(n *kpi.Node) *kpi.Node {
	for _, operand := range n.Operands() {
		if operand.Value == n.Value {
			return operand.Node
		}
	}
	return n
}

// earlier returns the sources against the actuals of another period.
func (in inquiry) earlier(s *suspect, period kpi.Period) (sources []source) {
	for _, from := range s.sources {
		before := from.now.Point
		before.Period = period
		p, err := in.pair(from.now.Key(), from.now.Point, before)
		if err != nil || !p.player().known() {
			return nil
		}
		from.pair, from.volume = p, 1
		if sales, err := in.pair("sales", p.now.Point, before); err == nil && s.Expected.OK() && sales.player().before > 0 && sales.player().after > 0 {
			from.volume = sales.player().after / sales.player().before
		}
		sources = append(sources, from)
	}
	return sources
}

// share is a row of several sources together.
type share struct {
	lines.Row
	player
	excess float64
}

func (in inquiry) sharesOf(sources []source, by lines.By, where lines.Filter) (shares []*share) {
	byKey := map[string]*share{}
	for _, from := range sources {
		t := in.open(from, by, where)
		if t == nil {
			continue
		}
		for _, row := range t.Rows {
			sum := byKey[row.Key]
			if sum == nil {
				sum = &share{Row: lines.Row{Kind: row.Kind, Key: row.Key, Name: row.Name}}
				if t.Accounts {
					sum.Code = row.Code
				}
				byKey[row.Key], shares = sum, append(shares, sum)
			}
			now, base := from.sign*row.Value.Number, from.sign*row.Base.Number
			sum.after, sum.before, sum.excess = sum.after+now, sum.before+base, sum.excess+now-base*from.volume
			sum.Largest, sum.BaseLargest = appendSigned(sum.Largest, row.Largest, from.sign), appendSigned(sum.BaseLargest, row.BaseLargest, from.sign)
		}
	}
	return shares
}

func appendSigned(to, postings []kpi.Posting, sign float64) []kpi.Posting {
	for _, p := range postings {
		p.Amount *= sign
		to = append(to, p)
	}
	return to
}

// leader returns the line that explains at least so much of the amount. It tells nothing if it is nearly the whole anyway.
func leader(shares []*share, amount, atLeast float64) (best *share, tells bool) {
	whole := 0.0
	for _, s := range shares {
		whole += math.Abs(s.before)
		if s.Kind == lines.Line && (best == nil || s.excess/amount > best.excess/amount) {
			best = s
		}
	}
	if best == nil || best.excess/amount < atLeast {
		return nil, false
	}
	return best, math.Abs(best.before) <= 0.8*whole
}

func (c *Cause) isSales() bool {
	return c.KPI == "sales" || c.KPI == "sales_products" || c.KPI == "sales_goods"
}

// drill reports whether it has found anything to name.
func (in inquiry) drill(s *suspect, sources []source) bool {
	amount, where, least := s.excess(), lines.Filter{}, most
	narrowest := in.sharesOf(sources, lines.Account, where)
	if narrowest == nil {
		return false
	}
	account, accountTells := leader(narrowest, amount, most)
	if s.isSales() {
		least = largeCustomer
	} else if account != nil {
		where.Account, narrowest = account.Key, []*share{account}
	}
	partners := in.sharesOf(sources, lines.Partner, where)
	partner, partnerTells := leader(partners, amount, least)
	if lost := lostCustomer(partners, amount); s.isSales() && lost != nil && (partner == nil || lost.excess <= partner.excess/2) {
		partner, partnerTells = lost, true
	}
	if partner != nil {
		narrowest = []*share{partner}
	}
	if from := sources[0].now; from.Indicator == nil || in.evaluator.Model().IsFlow(from.Entity, from.Key()) {
		s.findPosting(narrowest, amount)
	}
	switch {
	case partnerTells || partner != nil && s.Posting != nil:
		s.Partner, s.party = partner.Name, &named{label: partner.Name, player: partner.player, share: partner.excess / amount, rank: rankOf(partner, partners)}
	case s.Posting == nil:
		if centre, tells := leader(in.sharesOf(sources, lines.Centre, where), amount, most); tells {
			s.Centre = centre.Name
		}
	}
	if accountTells && !s.isAccount(account) && (!s.isSales() || s.party == nil) {
		s.within = &named{code: account.Code, label: account.Name, player: account.player, share: account.excess / amount}
	}
	return s.within != nil || s.party != nil || s.Centre != "" || s.Posting != nil
}

// isAccount reports whether the cause is that very line, so that naming it would say the same twice.
func (s *suspect) isAccount(line *share) bool {
	return s.Account != "" && s.Account == line.Code || s.Label != "" && s.Label == line.Name
}

// lostCustomer returns the largest whose purchases have collapsed, if that is a fair part of a fall in sales.
func lostCustomer(customers []*share, amount float64) *share {
	lost, _ := leader(slices.DeleteFunc(slices.Clone(customers), func(c *share) bool {
		return !collapsed(c.player) || rankOf(c, customers) > keyCustomers
	}), amount, minor)
	return lost
}

func rankOf(one *share, all []*share) int {
	rank := 1
	for _, other := range all {
		if other.Kind == lines.Line && other.before > one.before {
			rank++
		}
	}
	return rank
}

// findPosting names a posting that is most of the change, and has nothing like it on the other side.
func (s *suspect) findPosting(shares []*share, amount float64) {
	var now, base []kpi.Posting
	for _, one := range shares {
		now, base = append(now, one.Largest...), append(base, one.BaseLargest...)
	}
	found := oneOff(now, base, amount)
	if found == nil && !s.isSales() { // a customer's one invoice a month is no one-off
		found, s.bygone = oneOff(base, now, -amount), true
	}
	if found != nil {
		s.Posting, s.postingIn = new(Posting(*found)), math.Abs(found.Amount/amount)
	}
}

func oneOff(postings, others []kpi.Posting, amount float64) *kpi.Posting {
	only := func(these, those []kpi.Posting) []kpi.Posting { // two runs of twelve months share most of theirs
		these = slices.DeleteFunc(slices.Clone(these), func(p kpi.Posting) bool { return p.Amount/amount <= 0 || slices.Contains(those, p) })
		slices.SortStableFunc(these, func(a, b kpi.Posting) int { return cmp.Compare(math.Abs(b.Amount), math.Abs(a.Amount)) })
		return these
	}
	postings, others = only(postings, others), only(others, postings)
	if len(postings) == 0 {
		return nil
	}
	largest := postings[0]
	isLike := func(p kpi.Posting) bool { return p.Amount/largest.Amount > 0.5 }
	if part := largest.Amount / amount; part < most || part > 2 || slices.ContainsFunc(others, isLike) || slices.ContainsFunc(postings[1:], isLike) {
		return nil
	}
	return &largest
}
