package pages

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func (st *study) bonusBank(p *page, choices []link) error {
	const shownYears = 8
	l, calendar := st.language, st.time.calendar
	toDate := calendar.YearToDate(st.time.period.Last)
	view := methodView{
		Choices: choices, Stats: st.statsOf("bonus_bank_available", "bonus_payout", "bonus_bank"),
		Reason: st.reason("bonus_bank", toDate), Needs: st.needsOf("bonus_bank", toDate), Notes: []string{l.T("bonus.lead")},
	}
	years := []kpi.Period{toDate}
	for year := kpi.PeriodEnding(toDate.First-1, 12); year.Last >= st.time.span.First && len(years) < kpi.MaxPeriods; year = year.Previous() {
		years = append(years, year)
	}
	slices.Reverse(years)
	began := slices.IndexFunc(st.values(st.entity.Key, kpi.Actual, "bonus_bank_available", years...), kpi.Value.OK)
	if began < 0 {
		p.showMethod(view)
		return nil
	}
	view.Notes = append(view.Notes, l.T("bonus.began", "Period", calendar.Name(calendar.Containing(years[began].Last, kpi.Yearly))))
	if toDate.Months() < 12 {
		view.Notes = append(view.Notes, l.T("bonus.running"))
	}
	years = years[max(began, len(years)-shownYears):]
	view.Table = st.bankTable(years)

	history := chart.History{Label: view.Table.Title, Format: l.Format(string(kpi.Money), st.entity.Currency).Value}
	for _, year := range years {
		tick := calendar.Name(year)
		if year.Months() < 12 {
			tick = briefMonth(l, year.Last)
		}
		history.Periods = append(history.Periods, chart.Period{Name: l.Period(calendar.Name(year)), Tick: tick, Note: st.reason("bonus_bank", year)})
	}
	roles := []chart.Role{chart.RoleValue, chart.RoleBudget, chart.RolePeer}
	for i, indicator := range st.known("bonus_payout", "bonus_declared", "bonus_bank") {
		history.Series = append(history.Series, chart.Series{Name: st.nameOf(indicator), Role: roles[i], Values: st.values(st.entity.Key, kpi.Actual, indicator.Key, years...)})
	}
	view.Charts = []titledChart{linesChart(history)}
	view.Charts[0].Title = l.T("valuation.view.bonus")
	p.showMethod(view)
	return nil
}

func (st *study) bankTable(years []kpi.Period) *table {
	l, calendar := st.language, st.time.calendar
	write := l.Format(string(kpi.Money), st.entity.Currency).Value
	names := each(years, func(year kpi.Period) string { return st.time.words(l, year) })
	t := &table{Key: "bonus_bank", Title: l.T("bonus.by_year"), Columns: columns(l.T("pages.column.item"), names...), Wide: true}
	add := func(class string, keys ...string) {
		for _, indicator := range st.known(keys...) {
			cells := []cell{{Text: st.nameOf(indicator)}}
			for _, year := range years {
				c := st.figure(indicator.Key, year, write).leadingTo(st.indicatorURL(st.entity.Key, indicator.Key, calendar.Name(year)))
				if slices.Contains([]string{"bonus_payout", "bonus_bank"}, indicator.Key) {
					c.Note = "" // a remark stands by the bonus that earned it, and by the answers above
				}
				cells = append(cells, c)
			}
			t.add(class, cells...)
		}
	}
	add("", "eva")
	brought := each(years, func(year kpi.Period) cell {
		return figure(st.value("bonus_bank_available", year).Minus(st.value("bonus_declared", year)), write)
	})
	t.add("", append([]cell{{Text: l.T("bonus.brought_forward")}}, brought...)...)
	add("", "bonus_declared", "bonus_payout")
	add("total", "bonus_bank")
	return t
}
