package form

import (
	"cmp"
	"math"
	"slices"
)

// settleSigns finds the rows that the table shows with the opposite sign to the catalog's.
func (r *Reading) settleSigns() {
	r.negated, r.turned = map[string]bool{}, map[int]bool{}
	sums, expenses := map[string]float64{}, 0.0
	for _, row := range r.Form.Rows {
		if _, done := sums[row.ID]; done {
			continue
		}
		sums[row.ID] = 0
		for _, line := range r.Lines[row.ID] {
			sums[row.ID] += r.sumOf(line)
		}
		if row.Sign == "expense" {
			expenses += sums[row.ID]
		}
	}
	expenses = cmp.Or(expenses, sums["interest_expense"])
	// A month's credit notes can make sales negative too, but not by so much.
	r.Credited = expenses > 0 && cmp.Or(sums["all_income"], sums["sales"], sums["total_income"], sums["sales_products"]+sums["sales_goods"]+sums["sales_services"]) < -expenses/2
	for _, row := range r.Form.Rows {
		switch row.Sign {
		case "income":
			r.negated[row.ID] = r.Credited
		case "cost", "expense":
			r.negated[row.ID] = expenses < 0
		case "positive":
			r.negated[row.ID] = sums[row.ID] < 0
		case "negative":
			r.negated[row.ID] = r.Lines[row.ID] != nil && !slices.ContainsFunc(r.entries[r.Lines[row.ID][0]].Values, func(v float64) bool { return v < 0 })
		}
	}
	if !r.Form.Closed && !r.Credited {
		r.signBySums()
		r.settleCostOfSales()
	}
	r.settleTax()
}

// settleCostOfSales lets sales less the gross profit decide, as a statement printed from the bottom up adds the cost to the profit.
func (r *Reading) settleCostOfSales() {
	lines := r.Lines["cost_of_sales"]
	if lines == nil {
		return
	}
	votes, negative, periods := 0, 0, 0
	for column := range r.entries[lines[0]].Values {
		rows := r.Rows(column)
		cost, sales := rows["cost_of_sales"], cmp.Or(rows["revenue_parts"], rows["all_income"], rows["sales"], rows["total_income"])
		if due := sales - rows["gross_profit"]; r.Lines["gross_profit"] != nil && math.Abs(math.Abs(cost)-math.Abs(due)) < math.Abs(due)/200 {
			votes += signOf(cost*due < 0)
		}
		if cost != 0 && !math.IsNaN(cost) {
			periods++
		}
		if cost < 0 && sales > 0 {
			negative++
		}
	}
	// Where no sum tells, a cost that is negative in every period is written with its minus.
	if votes < 0 || votes == 0 && negative == periods && r.effectOnProfit(lines[0]) == 0 {
		r.negated["cost_of_sales"] = !r.negated["cost_of_sales"]
	}
}

// settleTax lets the profit before and after tax decide, as "(provision for) benefit from" goes either way.
func (r *Reading) settleTax() {
	before := "ebt"
	if r.Lines[before] == nil {
		before = "loss_before_tax"
	}
	if r.Lines["income_tax"] == nil || r.Lines[before] == nil {
		return
	}
	agreement := 0.0
	for column := range r.entries[r.Lines[before][0]].Values {
		rows := r.Rows(column)
		for _, after := range []string{"group_income", "net_income", "net_loss"} {
			profit, stated := rows[after]
			if vote := (rows[before] - profit) * rows["income_tax"]; stated && !math.IsNaN(vote) {
				agreement += vote
				break
			}
		}
	}
	if agreement < 0 {
		for _, row := range []string{"income_tax", "current_tax", "deferred_tax"} {
			r.negated[row] = !r.negated[row]
		}
	}
}

// signBySums gives a cost the sign with which it lowers the profit, and a contra account that with which it lowers its asset.
func (r *Reading) signBySums() {
	upwards := r.runsUpwards()
	for id, lines := range r.Lines {
		for _, line := range lines {
			row := r.matches[line].row
			switch {
			case row == nil:
			case row.ID != id:
				r.turned[line] = r.turned[line] || r.Tree[line].Sign < 0 && row.Contra
			case row.Sign != "" && row.Sign != "negative" && !row.Result && !upwards:
				if effect := r.effectOnProfit(line); effect != 0 {
					r.turned[line] = r.negated[id] != (effect > 0 != (row.Sign == "income"))
				}
			}
		}
	}
}

// effectOnProfit returns the sign with which a line, as printed, goes into the nearest profit, or 0 if it goes into none.
func (r *Reading) effectOnProfit(line int) int {
	sign := 1
	for ; r.Tree.IsTerm(line) && !r.isAddedBack(line); line = r.Tree[line].Parent {
		sign *= r.Tree[line].Sign
		if whole := r.matches[r.Tree[line].Parent].row; whole != nil && whole.Result {
			return sign * signOf(r.negated[whole.ID])
		}
	}
	return 0
}

// isAddedBack reports whether a line follows a later profit in its sum, as in a statement that is printed from the bottom up.
func (r *Reading) isAddedBack(line int) bool {
	parent := r.Tree[line].Parent
	return line > parent && slices.ContainsFunc(r.Tree[parent].Terms, func(term int) bool { return r.matches[term].row != nil && r.matches[term].row.Result }) ||
		slices.ContainsFunc(r.Tree[parent].Terms, func(term int) bool { return r.isOf(term, "net_income") && !r.isOf(parent, "net_income") })
}

// runsUpwards reports whether the profits stand in reverse order above the sales. The sums then add costs back, and tell no signs.
func (r *Reading) runsUpwards() bool {
	var lines []int
	for _, row := range []string{"net_income", "ebt", "operating_profit", "gross_profit", "sales"} {
		if len(r.Lines[row]) > 0 {
			lines = append(lines, r.Lines[row][0])
		}
	}
	return len(lines) >= 3 && slices.IsSorted(lines)
}

func signOf(negated bool) int {
	if negated {
		return -1
	}
	return 1
}

// Sign returns -1 for a line that the table shows with the opposite sign to its row's, and else 1.
func (r *Reading) Sign(row string, line int) int { return signOf(r.negated[row] != r.turned[line]) }
