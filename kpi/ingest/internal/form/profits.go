package form

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

var (
	sharedOut = anyWord(`attributable|owners?|common|available|minority|non ?controlling`)
	notAShare = anyWord(`total|comprehensive|before|including|group|consolidated|minority|non ?controlling`)
)

// findOwnersShare finds, under a group's profit, the line that is left of it by the minority's share, whatever it is called.
func (r *Reading) findOwnersShare() {
	const reach = 8
	profits := slices.Concat(r.Lines["net_income"], r.Lines["group_income"], r.Lines["after_tax"])
	if profits == nil || r.isOf(profits[0], "net_income") && sharedOut.MatchString(text.Key(r.entries[profits[0]].Label)) {
		return
	}
	var ofMinority, others []int
	for line := profits[0] + 1; line < min(profits[0]+1+reach, len(r.entries)); line++ {
		switch label := text.Key(r.entries[line].Label); {
		case r.isEmpty(line) || label == "":
		case minorities.MatchString(label):
			ofMinority = append(ofMinority, line)
		case r.rowOf(line) == "" && !notAShare.MatchString(label):
			others = append(others, line)
		}
	}
	for _, line := range others {
		if slices.ContainsFunc(ofMinority, func(minority int) bool { return r.differBy(profits[0], line, minority) }) {
			r.cast(line, "net_income")
			r.Lines["net_income"], r.claimed[line] = []int{line}, true
			return
		}
	}
}

// differBy reports whether two lines differ by a third in every column, with either sign.
func (r *Reading) differBy(a, b, by int) bool {
	gaps := make([]float64, len(r.entries[a].Values))
	sizes := make([]float64, len(gaps))
	addTo(sizes, r.entries[by].Values)
	for column := range gaps {
		gaps[column], sizes[column] = math.Abs(r.entries[a].Values[column]-r.entries[b].Values[column]), math.Abs(sizes[column])
	}
	return !tree.IsNothing(gaps) && agree(sizes, gaps, 2)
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
