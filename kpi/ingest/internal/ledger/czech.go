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
		// Round numbers such as 1000 and 4000 start the classes of other charts, and no Czech group.
		if hasPrefix(n, "100", "110", "120", "200", "300", "400") {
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
	lengths := map[int]int{}
	for _, a := range accounts {
		lengths[len(a.Number)]++
	}
	var c Czech
	for _, a := range accounts {
		if n := len(a.Number); n == 2 || n == 5 && lengths[6] > lengths[5] {
			a.Number = "0" + a.Number
		}
		if len(a.Number) >= 3 && a.Number < "7" {
			c.Accounts, c.Whole = append(c.Accounts, a), c.Whole || hasPrefix(a.Number, "41", "42", "43", "49")
		}
	}
	if c.showsNaturalSigns() {
		for i, a := range c.Accounts {
			if a.side == 0 && growsWithCredits(a.Number) {
				c.Accounts[i].Opening, c.Accounts[i].Closing = -a.Opening, -a.Closing
			}
		}
	}
	return c
}

func growsWithCredits(account string) bool {
	return hasPrefix(account, "07", "08", "09", "19", "23", "24", "29", "32", "33", "34", "36", "372", "377", "379", "383", "384", "389", "391", "4", "6") &&
		!hasPrefix(account, "097", "335")
}

// showsNaturalSigns reports whether capital and revenues are positive, as in a statement.
func (c Czech) showsNaturalSigns() bool {
	credits := 0.0
	for _, a := range c.Accounts {
		if a.side == 0 && hasPrefix(a.Number, "07", "08", "32", "411", "46", "60") {
			credits += a.Closing
		}
	}
	return credits > 0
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
