package ledger

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// LooksCzech reports whether the numbers are those of the Czech chart. Other charts
// have the same classes, so it asks for accounts that every Czech firm keeps.
func LooksCzech(numbers []string) bool {
	found := map[string]bool{}
	for _, n := range numbers {
		for _, usual := range []string{"211", "221", "311", "321", "331", "343", "411", "428", "501", "504", "518", "521", "524", "551", "601", "602", "604"} {
			if strings.HasPrefix(n, usual) {
				found[usual] = true
			}
		}
		// Numbers such as 101 and 4000 start the classes of other charts, and no Czech group.
		if len(n) > 2 && hasPrefix(n, "10", "110", "120", "20", "30", "40") {
			return false
		}
	}
	return len(found) >= 3
}

func hasPrefix(s string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(s, prefix) })
}

// Czech is a trial balance in the Czech chart.
type Czech struct {
	Accounts []Account
	// Whole says that there is a balance sheet: without equity, the figures are only movements or a part.
	Whole bool
}

// InCzechChart restores the zeros that a spreadsheet drops from 022, drops the
// accounts that are off the balance sheet, and gives each balance its side.
func InCzechChart(accounts []Account) Czech {
	restoreZeros(accounts)
	var c Czech
	for _, a := range accounts {
		if len(a.Number) >= 3 && a.Number < "7" {
			c.Accounts, c.Whole = append(c.Accounts, a), c.Whole || hasPrefix(a.Number, "41", "42", "43", "49")
		}
	}
	giveSides(c.Accounts)
	return c
}

// restoreZeros knows class 0 by a first part of two digits, or by a number that is a
// digit short and comes before all those of the usual length.
func restoreZeros(accounts []Account) {
	lengths, usual := map[int]int{}, 0
	for _, a := range accounts {
		if lengths[a.head]++; a.head > 0 && lengths[a.head] >= lengths[usual] {
			usual = a.head
		}
	}
	leading := !slices.ContainsFunc(accounts, func(a Account) bool { return hasPrefix(a.Number, "0") })
	for i, a := range accounts {
		if leading = leading && a.head < usual; a.head == 2 || leading && a.head > 3 && a.head == usual-1 {
			accounts[i].Number = "0" + a.Number
		}
	}
}

// IsIncome reports whether the account is a cost or a revenue.
func (a Account) IsIncome() bool { return hasPrefix(a.Number, "5", "6") }

// Movements returns the costs and revenues of the period alone, where they have opening balances.
func (c Czech) Movements() (movements Czech, ok bool) {
	for _, a := range c.Accounts {
		if a.IsIncome() {
			a.Closing, ok = a.Closing-a.Opening, ok || a.Opening != 0
			movements.Accounts = append(movements.Accounts, a)
		}
	}
	return movements, ok
}

// Rows adds the accounts up into the rows of [form.Accounts], and lists the lines of each.
func (c Czech) Rows() (rows map[string]float64, lines map[string][]int) {
	rows, lines = map[string]float64{}, map[string][]int{}
	add := func(row string, a Account) {
		rows[row], lines[row] = number.Round(rows[row]+a.Closing), append(lines[row], a.Line)
	}
	// A bank account is overdrawn or not by itself, but a tax is owed on all its accounts together.
	together := map[string]float64{}
	for _, a := range c.Accounts {
		together[a.Number[:3]] += a.Closing
	}
	for _, a := range c.Accounts {
		balance := together[a.Number[:3]]
		if hasPrefix(a.Number, "22") {
			balance = a.Closing
		}
		row := rowOf(a.Number, balance >= 0)
		if row != "" && (c.Whole || a.IsIncome()) {
			add(row, a)
		}
		if a.IsIncome() {
			rows["income"] = 1
			add("result", a)
		}
	}
	if c.Whole {
		if rows["balance_sheet"] = 1; rows["income"] == 0 { // what the two sides differ by is the year's result
			rows["result"] = -Imbalance(c.Accounts)
		}
	}
	return rows, lines
}

func rowOf(account string, debit bool) (id string) {
	longest := 0
	for _, row := range form.Accounts().Rows {
		sided := row.Credit
		if debit {
			sided = row.Debit
		}
		for _, prefixes := range [][]string{row.Accounts, sided} {
			for _, prefix := range prefixes {
				if len(prefix) > longest && strings.HasPrefix(account, prefix) {
					id, longest = row.ID, len(prefix)
				}
			}
		}
	}
	return id
}

// HasIdleCapital reports whether the share capital is listed, and is 0. The figures
// are then what the accounts moved by, and not their balances.
func (c Czech) HasIdleCapital() bool {
	capital := slices.DeleteFunc(slices.Clone(c.Accounts), func(a Account) bool { return !hasPrefix(a.Number, "411") })
	return len(capital) > 0 && !slices.ContainsFunc(capital, func(a Account) bool { return a.Closing != 0 })
}
