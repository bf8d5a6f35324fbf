package source

import (
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// The accounts of the Czech and Slovak charts with which a year's books are opened and closed.
const (
	openingAccount = "701"
	closingAccount = "702"
	resultAccount  = "710"
)

// posting is a row of a journal, with what it takes to put it into its year.
type posting struct {
	day           string // as 2025-03-31
	debit, credit string // both are empty in one that is not posted
	amount        float64
	written       []byte // as the program has it
}

func (p posting) touches(account string) bool {
	return strings.HasPrefix(p.debit, account) || strings.HasPrefix(p.credit, account)
}

func (p posting) opens() bool { return p.touches(openingAccount) }

func (p posting) closes() bool { return p.touches(closingAccount) || p.touches(resultAccount) }

func (p posting) isOrdinary() bool { return !p.opens() && !p.closes() }

// month reports false for a day that is none, which the journal's reader will refuse.
func (p posting) month() (kpi.Month, bool) {
	day, err := time.Parse(time.DateOnly, p.day)
	return monthOfDay(day), err == nil
}

// dayIn drops the zone that may follow a date.
func dayIn(text string) string { return text[:min(len(text), len(time.DateOnly))] }

// balances are debit less credit, by account.
type balances map[string]float64

func (b balances) add(postings []posting, counts func(posting) bool) balances {
	for _, p := range postings {
		if counts(p) {
			b[p.debit] += p.amount
			b[p.credit] -= p.amount
		}
	}
	return b
}

const halfCent = 0.005

// differing returns the account in which the two differ most, among those that count, or "".
func (b balances) differing(other balances, counts func(account string) bool) (worst string) {
	largest := halfCent
	for _, account := range slices.Sorted(slices.Values(slices.AppendSeq(slices.Collect(maps.Keys(b)), maps.Keys(other)))) {
		if gap := math.Abs(b[account] - other[account]); gap > largest && counts(account) {
			worst, largest = account, gap
		}
	}
	return worst
}

// cents drops the dust of adding up, and the accounts that come to nothing.
func (b balances) cents() balances {
	rounded := balances{}
	for account, amount := range b {
		if math.Abs(amount) >= halfCent {
			rounded[account] = math.Round(amount*100) / 100
		}
	}
	return rounded
}

// inStatements reports whether the account is of the balance sheet or the income statement.
func inStatements(account string) bool { return "0" <= account && account < "7" }

// carriesOver reports whether a year opens the account as the last one closed it, as all do but those that take its result.
func carriesOver(account string) bool {
	return "0" <= account && account < "428" || "44" <= account && account < "49"
}
