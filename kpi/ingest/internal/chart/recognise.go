package chart

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// Recognise tells a chart by its accounts. Charts share their classes, so it asks for
// the accounts that every firm keeps, and for none that the chart has no place for.
func Recognise(accounts []Account) *Chart {
	numbers := make([]string, len(accounts))
	for i, a := range accounts {
		numbers[i] = Digits(a.Code)
	}
	lacks := func(prefixes ...string) bool {
		return !slices.ContainsFunc(numbers, func(n string) bool { return len(n) > 2 && HasPrefix(n, prefixes...) })
	}
	keeps := func(prefixes ...string) (found int) {
		for _, prefix := range prefixes {
			if !lacks(prefix) {
				found++
			}
		}
		return found
	}
	var c *Chart
	switch {
	case keeps("211", "221", "311", "321", "331", "343", "411", "428", "501", "504", "518", "521", "524", "551", "601", "602", "604") >= 3 &&
		lacks("10", "110", "120", "20", "30", "40"):
		c = Czech()
	case keeps("101", "401", "411", "421", "431", "445", "512", "606", "607", "641", "645", "706", "707") >= 5 && keeps("445", "512") == 2:
		c = PCG()
	case keeps("1510", "1930", "2081", "2440", "2610", "2611", "2640", "2641", "2710", "7010", "7210", "7510") >= 4 && keeps("19", "26") == 2:
		c = BAS()
	}
	if c == nil || c.contradicts(accounts) {
		return General()
	}
	return c
}

// contradicts reports whether the accounts' types and English names mostly say otherwise than their numbers.
func (c *Chart) contradicts(accounts []Account) bool {
	against := 0
	for _, a := range accounts {
		named, numbered := General().evidenceOf(a).section, c.byNumber(Digits(a.Code)).Section()
		switch named {
		case "":
		case numbered:
			against--
		default:
			against++
		}
	}
	return against > 1
}

// Role is what an account means to the entries that touch it.
type Role struct {
	Opening, Closing bool
	// Result marks the account that a year's costs and revenues may be closed to.
	Result  bool
	Payroll bool
	// ByPartner and ByCentre say what the balance is worth keeping apart by. Costs and revenues keep everything.
	ByPartner, ByCentre bool
	Outside             bool
	Section             Section
}

var (
	payrollName = lazy.MustCompile(`\b(?:wages?|salar(?:y|ies)|payroll|remuneration|bonus(?:es)?|employees?|staff|superannuation|pensions?|paye|mzd\w+)\b`)
	resultName  = lazy.MustCompile(`\bretained (?:earnings?|profits?|surplus)\b|\bcurrent year earnings\b`)
	closingName = lazy.MustCompile(`\b(?:income|profit (?:and )?loss|revenue and expense) summary\b`)
)

// RoleOf returns what can be told of an account by itself.
func (c *Chart) RoleOf(a Account) Role {
	if !c.IsNumbered() {
		name, e := text.Key(a.Name), General().evidenceOf(a)
		role := Role{Section: e.section, Payroll: payrollName.MatchString(name), Result: resultName.MatchString(name), Closing: closingName.MatchString(name)}
		if e.section != "" {
			role.keepBy(General().placeIn(e, e.section))
		}
		return role
	}
	number := Digits(a.Code)
	p := c.byNumber(number)
	role := Role{
		Opening: HasPrefix(number, c.Opening...), Closing: HasPrefix(number, c.Closing...), Result: HasPrefix(number, c.Result...),
		Payroll: HasPrefix(number, c.Payroll...), Outside: p.Debit == Outside, Section: p.Section(),
	}
	role.keepBy(p)
	return role
}

func (r *Role) keepBy(p Place) {
	r.ByPartner = p.ByPartner || p.Debit == TradeReceivables || p.Credit == TradePayables
	r.ByCentre = p.Debit == Inventory
	r.Payroll = r.Payroll || p.Debit == Personnel
}
