package report

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// Commentary is what was written when a period was closed. The zero one is of an open period.
type Commentary struct {
	Text, Author string
	Closed       time.Time
}

func (r *Report) closingWord(id string, pairs ...string) string {
	return r.subject.Language.T("closing.report."+id, pairs...)
}

// closingCommentary comes before the misses, and pushes them off the first page if it is long.
func (r *Report) closingCommentary(p *paper) {
	c := r.subject.Commentary
	if c.Text == "" {
		return
	}
	p.heading(r.closingWord("commentary"), 0)
	p.paragraph(c.Text, font{10, false, black})
	p.paragraph(r.closingWord("closed", "Name", c.Author, "Date", r.subject.Language.Date(c.Closed)), quietFont)
}

// incomeSection sets the period and the year to date beside their budgets.
func (r *Report) incomeSection(p *paper) {
	periods := []kpi.Period{r.subject.Period}
	if toDate := r.entity.Calendar().YearToDate(r.subject.Period.Last); toDate.First < r.subject.Period.First {
		periods = append(periods, toDate)
	}
	statement, err := r.analyst.Statement(analysis.IncomeStatement, r.entity.Key, kpi.Actual, periods)
	if err != nil || len(statement.Lines) == 0 {
		return
	}
	budgets, spread := r.budgetsOf(statement, periods)
	budgeted := slices.ContainsFunc(slices.Concat(budgets...), kpi.Value.OK)
	unit, write := r.statementUnit(statement)

	columns := []column{{title: unit}}
	for _, title := range []string{r.periodName(r.subject.Period), r.closingWord("to_date")}[:len(periods)] {
		columns = append(columns, column{title, 66, true})
		if budgeted {
			columns = append(columns, column{r.closingWord("budget"), 56, true}, column{r.closingWord("difference"), 54, true})
		}
	}
	var rows []row
	for i, line := range statement.Lines {
		if line.Level > 0 && isBlank(line, budgets[i]) {
			continue
		}
		f := bodyFont
		if line.Level == 0 {
			f = strongFont
		}
		cells := []cell{{text: line.Name, font: f, indent: 8 * float64(line.Level)}}
		for n, actual := range line.Cells {
			cells = append(cells, cell{text: written(actual.Value, write), font: f})
			if budgeted {
				cells = append(cells, cell{text: written(budgets[i][n], write), font: font{f.size, false, grey}},
					cell{text: written(actual.Value.Minus(budgets[i][n]), signed(write)), font: f})
			}
		}
		rows = append(rows, row{cells: cells})
	}
	p.heading(statement.Name, float64(len(rows))*22)
	p.table(columns, rows)
	switch {
	case !budgeted:
		p.paragraph(r.closingWord("no_budget"), quietFont)
	case spread:
		p.paragraph(r.closingWord("spread"), quietFont)
	}
}

// isBlank reports whether a line has nothing but zeros and gaps.
func isBlank(line analysis.StatementLine, budgets []kpi.Value) bool {
	counts := func(v kpi.Value) bool { return v.OK() && v.Number != 0 }
	return !slices.ContainsFunc(budgets, counts) && !slices.ContainsFunc(line.Cells, func(c analysis.StatementCell) bool { return counts(c.Value) })
}

// budgetsOf returns each line's budget for each period, and whether any is a share of a longer plan.
func (r *Report) budgetsOf(statement analysis.Statement, periods []kpi.Period) (budgets [][]kpi.Value, spread bool) {
	ev := r.subject.Evaluator
	for _, line := range statement.Lines {
		stated, _ := ev.Values(r.entity.Key, kpi.Budget, line.KPI, periods) // the statement has found both entity and key
		shared, _ := ev.SpreadingPlans().Values(r.entity.Key, kpi.Budget, line.KPI, periods)
		for n := range shared {
			spread = spread || shared[n].OK() && !stated[n].OK()
		}
		budgets = append(budgets, shared)
	}
	return budgets, spread
}

// statementUnit picks one unit for the whole statement, so that its columns can be added up.
func (r *Report) statementUnit(statement analysis.Statement) (name string, write func(float64) string) {
	largest := 0.0
	for _, line := range statement.Lines {
		for _, c := range line.Cells {
			if c.Value.OK() {
				largest = max(largest, math.Abs(c.Value.Number))
			}
		}
	}
	id, scale := "units", 1.0
	switch {
	case largest >= 1e10:
		id, scale = "millions", 1e6
	case largest >= 1e6:
		id, scale = "thousands", 1e3
	}
	return r.closingWord(id, "Currency", r.entity.Currency), func(n float64) string { return r.subject.Language.Number(n/scale, 0) }
}

func signed(write func(float64) string) func(float64) string {
	return func(n float64) string {
		if n > 0 && write(n) != write(0) {
			return "+" + write(n)
		}
		return write(n)
	}
}

// actionsSection lists the initiatives: the open ones by their due days, then those that have ended.
func (r *Report) actionsSection(p *paper) {
	initiatives := slices.Clone(r.subject.Initiatives)
	if len(initiatives) == 0 {
		return
	}
	order := func(in scorecard.Initiative) string {
		if in.State.Open() {
			return cmp.Or(in.Due, "open")
		}
		return "over" // after any day, and after "open"
	}
	slices.SortStableFunc(initiatives, func(a, b scorecard.Initiative) int { return cmp.Compare(order(a), order(b)) })
	l, costed := r.subject.Language, slices.ContainsFunc(initiatives, func(in scorecard.Initiative) bool { return in.Cost != nil })
	var rows []row
	for _, in := range initiatives {
		due, state := gap, cell{text: r.t("state." + string(in.State))}
		if day, err := time.Parse(time.DateOnly, in.Due); err == nil {
			due = l.Date(day)
		}
		if day, err := time.Parse(time.DateOnly, in.Start); err == nil {
			due += "\n" + l.T("initiative.starts_on", "Date", l.Date(day))
		}
		if in.Overdue(r.subject.Made) {
			state = cell{text: r.closingWord("overdue"), font: strongFont, verdict: true, tone: chart.Bad}
		}
		cells := []cell{{text: in.Title}, {text: r.aimOf(in), font: quietFont}, {text: cmp.Or(in.Owner, gap)}, {text: due}, state}
		if costed {
			cells = append(cells, cell{text: r.costOf(in)})
		}
		rows = append(rows, row{cells: cells})
	}
	columns := []column{{}, {r.closingWord("for"), 78, false}, {r.closingWord("owner"), 76, false}, {r.closingWord("due"), 86, false}, {r.t("status"), 70, false}}
	if costed {
		columns = append(columns, column{l.T("initiative.cost"), 66, true})
	}
	p.heading(r.closingWord("actions"), 60)
	p.table(columns, rows)
}

func (r *Report) costOf(in scorecard.Initiative) string {
	if in.Cost == nil {
		return gap
	}
	return r.subject.Language.Format(string(kpi.Money), r.entity.Currency).Value(*in.Cost)
}

// aimOf names the measure or the objective that an initiative serves.
func (r *Report) aimOf(in scorecard.Initiative) string {
	for m := range r.result.Measures() {
		if m.Key == in.Measure {
			return m.NameIn(r.subject.Language)
		}
	}
	for _, perspective := range r.result.Perspectives {
		for _, objective := range perspective.Objectives {
			if objective.Key == in.Objective {
				return objective.Name
			}
		}
	}
	return ""
}
