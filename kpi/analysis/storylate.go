package analysis

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// lateSides has the figures that late payers move, and the list that names them.
var lateSides = map[string]dues.Side{
	"receivables_days": dues.Receivables, "receivables_turnover": dues.Receivables, "receivables_overdue": dues.Receivables,
	"overdue_receivables_share": dues.Receivables, "receivables_over_90_days": dues.Receivables, "old_receivables_share": dues.Receivables,
	"payables_overdue": dues.Payables, "overdue_payables_share": dues.Payables, "payables_over_90_days": dues.Payables,
}

// latePayers returns the open items at the root's end, cut down to those who are most of what is overdue.
// It is nil unless the story is about them, and some are late.
func (a Analyst) latePayers(root pair, causes []Cause) *dues.Report {
	const mostNamed = 3
	n := root.now
	side := lateSides[n.Key()]
	if (n.Key() == "cash_conversion_cycle" || n.Key() == "trade_credit_gap") &&
		slices.ContainsFunc(causes, func(c Cause) bool { return strings.Contains(c.KPI, "receivables") && !c.offsets }) {
		side = dues.Receivables
	}
	if side == "" || cmp.Or(n.Scenario, kpi.Actual) != kpi.Actual {
		return nil
	}
	if listed, _ := a.evaluator.Value(n.Point, side.Open()); !listed.OK() { // which spares reading the lines
		return nil
	}
	report, err := dues.Age(a.evaluator, a.entityOf(n), side, n.Period.Last)
	if err != nil || report.Month.Last != n.Period.Last || report.Sum.Overdue <= 0 {
		return nil
	}
	var named []dues.Partner
	covered := 0.0
	for _, p := range report.Partners {
		if p.Name != "" && p.Overdue > 0 && len(named) < mostNamed && covered < most*report.Sum.Overdue {
			p.Documents = nil
			named, covered = append(named, p), covered+p.Overdue
		}
	}
	if named == nil {
		return nil
	}
	report.Partners = named
	return &report
}

func lateSentence(report *dues.Report, l locale.Language) string {
	money := l.Format(string(kpi.Money), report.Currency).Value
	var who []string
	for _, p := range report.Partners {
		text := l.T("dues.late_partner."+string(report.Side), "Partner", tidyName(p.Name), "Amount", money(p.Overdue))
		if p.DaysLate > 0 {
			text += l.N("dues.late_by", p.DaysLate)
		}
		who = append(who, text)
	}
	return l.T("dues.late", "Day", l.Date(report.Day()), "Overdue", money(report.Sum.Overdue), "Who", strings.Join(who, ", "))
}
