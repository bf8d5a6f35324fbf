package ledger

import (
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// mostParts bounds the search for the accounts that a total adds up.
const mostParts = 2000

// withoutSubtotals drops the lines that are called totals and bear it out: they name a group
// of the table, or add up their neighbours. "Total Energies" does neither, and is a supplier.
func withoutSubtotals(accounts []Account, lines []table.Line) (kept []Account) {
	names, groups := map[string]bool{"": true}, map[string]int{}
	for _, line := range lines {
		names[text.Key(line.Label)] = true
	}
	for _, a := range accounts {
		for length := range min(len(a.Number), 12) {
			groups[a.Number[:length+1]]++
		}
	}
	for i, a := range accounts {
		label := lines[a.Line].Label
		subject, isTotal := table.TotalOf(label)
		isAnalytic := len(a.Number) > 3 && strings.HasSuffix(text.Key(label), "celkem") // "Mzdy celkem"
		if isTotal && !isAnalytic && (names[subject] || a.Number != "" && (len(a.Number) < 3 || groups[a.Number] > 1) ||
			isSumOf(a, slices.Backward(kept), 1) || isSumOf(a, slices.All(accounts[i+1:]), 2)) {
			continue
		}
		kept = append(kept, a)
	}
	return kept
}

// isSumOf reports whether the balance is that of the nearest few accounts together.
func isSumOf(total Account, nearest iter.Seq2[int, Account], fewest int) bool {
	parts, signed, plain := 0, 0.0, 0.0
	for _, a := range nearest {
		parts, signed, plain = parts+1, signed+a.Closing, plain+a.Closing*math.Copysign(1, a.side)
		if parts >= fewest && (near(total.Closing, signed) || near(total.Closing*math.Copysign(1, total.side), plain)) {
			return true
		}
		if parts == mostParts {
			break
		}
	}
	return false
}

// withoutParents drops an account such as 221 that repeats the sum of 221001 and 221002.
func withoutParents(accounts []Account) []Account {
	slices.SortStableFunc(accounts, func(a, b Account) int { return strings.Compare(a.Number, b.Number) })
	var kept []Account // in falling order, so that an account's children are the last ones kept
	for _, a := range slices.Backward(accounts) {
		prefix := a.Number
		if len(prefix) > 3 && strings.Trim(prefix[3:], "0") == "" {
			prefix = prefix[:3]
		}
		children, plain, signed := 0, 0.0, 0.0
		for _, child := range slices.Backward(kept) {
			if prefix == "" || !strings.HasPrefix(child.Number, prefix) || child.Number == a.Number {
				break
			}
			children, signed = children+1, signed+child.Closing
			plain += child.Closing * math.Copysign(1, child.side)
		}
		repeats := near(math.Abs(a.Closing), math.Abs(signed)) || near(math.Abs(a.Closing), math.Abs(plain))
		if children == 0 || !repeats || prefix != a.Number && children == 1 {
			kept = append(kept, a)
		}
	}
	slices.SortFunc(kept, func(a, b Account) int { return a.Line - b.Line })
	return kept
}
