package form

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	sharedOut = anyWord(`attributable|owners?|common|available|minority|non ?controlling`)
	notAShare = anyWord(`total|comprehensive|before|including|group|consolidated|minority|non ?controlling`)
)

// findOwnersShare finds, under a group's profit, the line that is left of it by the minority's share, whatever it is called.
func (r *Reading) findOwnersShare() {
	const reach = 8
	profit := r.find("net_income", "group_income", "after_tax")
	if profit < 0 || r.isOf(profit, "net_income") && sharedOut.MatchString(text.Key(r.entries[profit].Label)) {
		return
	}
	var ofMinority, others, repeats []int
	for line := profit + 1; line < min(profit+1+reach, len(r.entries)); line++ {
		switch label := text.Key(r.entries[line].Label); {
		case r.isEmpty(line) || label == "":
		case minorities.MatchString(label):
			ofMinority = append(ofMinority, line)
		case r.areEqual(line, profit) && r.entries[line].Label == r.entries[profit].Label:
			repeats = append(repeats, line)
		case (r.rowOf(line) == "" || r.isOf(line, "some_profit", "last_profit", "equity", "parent_equity", "group_equity")) && !notAShare.MatchString(label):
			others = append(others, line)
		}
	}
	for _, line := range others {
		at := slices.IndexFunc(ofMinority, func(minority int) bool { return r.differBy(profit, line, minority) })
		if at < 0 {
			continue
		}
		for _, whole := range append(repeats, profit) {
			r.cast(whole, "group_income")
		}
		r.cast(ofMinority[at], "minority_income")
		r.cast(line, "net_income")
		r.matches[line].rank = -1
		return
	}
}

// differBy reports whether two lines differ by a third, with either sign, in most of the columns in which they differ.
func (r *Reading) differBy(a, b, by int) bool {
	votes := 0
	for column, value := range r.entries[a].Values {
		gap, size := math.Abs(value-r.entries[b].Values[column]), math.Abs(r.entries[by].Values[column])
		if gap > 0 {
			votes += signOf(math.IsNaN(size) || math.Abs(gap-size) > min(size/10, 1))
		}
	}
	return votes > 0
}

// findDepreciationBelow finds an "operating profit" from which depreciation has yet to be taken on the way to the profit before tax.
func (r *Reading) findDepreciationBelow() {
	profit := r.Lines["operating_profit"]
	if profit == nil || r.Lines["ebt"] == nil {
		return
	}
	votes := 0
	for column := range r.entries[profit[0]].Values {
		rows := r.Rows(column)
		of := func(ids ...string) (sum float64) {
			for _, id := range ids {
				if !math.IsNaN(rows[id]) {
					sum += rows[id]
				}
			}
			return sum
		}
		depreciation := max(of("depreciation_total"), of("depreciation"))
		left := rows["operating_profit"] + of("other_income", "interest_income") - of("interest_expense", "interest_paid") - rows["ebt"]
		if depreciation > 0 && !math.IsNaN(left) {
			votes += signOf(math.Abs(left-depreciation) > depreciation/50)
		}
	}
	if votes > 0 {
		r.rename("operating_profit", "before_depreciation")
	}
}

// rename gives the lines of a row to another, with their signs.
func (r *Reading) rename(from, to string) {
	r.Lines[to], r.negated[to] = append(slices.Clip(r.Lines[to]), r.Lines[from]...), r.negated[from]
	delete(r.Lines, from)
}

// settleInterest takes "Interest expense / income" for the expense, unless it is an income in some period.
func (r *Reading) settleInterest() {
	lines := r.Lines["interest_balance"]
	for column := 0; lines != nil && column < len(r.entries[lines[0]].Values); column++ {
		if r.Rows(column)["interest_balance"] < 0 {
			r.rename("interest_balance", "net_interest")
			return
		}
	}
}

// upwardsFrom returns the line of the net profit of a statement that is printed from the bottom up, or -1.
func upwardsFrom(lines []Line) int {
	find := func(labels ...string) int {
		return slices.IndexFunc(lines, func(l Line) bool { return l.Values != nil && slices.Contains(labels, text.Key(spaced(l.Label))) })
	}
	if len(lines) > 200 {
		return -1
	}
	profit := find("net income")
	if profit < 0 {
		return -1
	}
	if beforeTax := find("pretax income", "income before tax"); profit < beforeTax && beforeTax < find("total revenue", "revenue") {
		return profit
	}
	return -1
}
