package pages

import (
	"math"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func (st *study) firmValue(p *page, choices []link) error {
	const key = "enterprise_value_eva"
	l, period, years := st.language, st.time.period, st.planYears()
	view := methodView{Choices: choices, Stats: st.statsOf(key, "valuation_capital", "eva_present_value", "shareholder_value")}
	plan := kpi.Budget
	if st.value("valued_on_forecast", kpi.PeriodEnding(period.Last+12, 12)).Number == 1 { // each planned year reads its own
		plan = kpi.Forecast
	}
	value, money := st.value(key, period), l.Format(string(kpi.Money), st.entity.Currency)
	view.Needs = st.needsOf("wacc", period, st.planNeeds(years)...)
	if plan == kpi.Forecast && st.forecastIsStale() {
		view.Notes = []string{l.T("valuation.stale", "Month", l.Period(period.Last.String()))}
	}
	if !value.OK() {
		view.Reason, view.Notes = st.reason(key, period), append(view.Notes, l.T("valuation.lead"))
		if plan == kpi.Budget && st.ev.Span(st.entity.Key, kpi.Forecast).Last > period.Last {
			view.Notes = append(view.Notes, l.T("valuation.forecast"))
		}
		p.showMethod(view)
		return nil
	}

	percent := func(key string) string {
		return written(st.value(key, period), l.Format(string(kpi.Percent), "").Value)
	}
	view.Notes = append(view.Notes, l.T("valuation.estimate", "Period", st.time.words(l, period), "Plan", scenarioName(l, plan),
		"Years", l.Number(float64(len(years)), 0), "Rate", percent("wacc"), "Growth", percent("terminal_growth")))
	byDCF := st.value("enterprise_value_dcf", period)
	if byDCF.OK() && math.Abs(byDCF.Number-value.Number) <= 1e-6*max(1, math.Abs(value.Number)) {
		view.Notes = append(view.Notes, l.T("valuation.agrees"))
	} else {
		view.Notes = append(view.Notes, l.T("valuation.differs", "Value", written(byDCF, money.Value)))
	}
	falls := chart.Waterfall{Label: l.T("valuation.title")}
	for _, indicator := range st.known("valuation_capital", "plan_eva_value", "continuing_eva_value", key) {
		amount := st.value(indicator.Key, period)
		if !amount.OK() { // the entity's own formula for the whole can do without it
			continue
		}
		step := gainOrLoss(st.nameOf(indicator), amount.Number, money.Change)
		if indicator.Key == "valuation_capital" || indicator.Key == key {
			step.Total, step.Text, step.Tone = true, money.Value(amount.Number), ""
		}
		step.URL = st.indicatorURL(st.entity.Key, indicator.Key, st.time.name())
		falls.Steps = append(falls.Steps, step)
	}
	view.Charts, view.Table = []titledChart{{falls.Label, sized(falls.Draw)}}, st.valuedYearsTable(years)
	p.showMethod(view)
	return nil
}

// forecastIsStale reports whether the saved forecast still estimates the month of the valuation, or has it as it was before a restatement.
func (st *study) forecastIsStale() bool {
	month := kpi.PeriodEnding(st.time.period.Last, 1)
	return slices.ContainsFunc(st.known("sales", "net_income", "cash"), func(item *kpi.Indicator) bool {
		gap := st.values(st.entity.Key, kpi.Forecast, item.Key, month)[0].Minus(st.value(item.Key, month))
		return gap.OK() && math.Abs(gap.Number) >= 0.5
	})
}

// planYears returns the runs of twelve months that a valuation discounts one by one.
func (st *study) planYears() (years []kpi.Period) {
	const most = 100
	for n := 1; float64(n) <= min(st.value("plan_years", st.time.period).Number, most); n++ {
		years = append(years, kpi.PeriodEnding(st.time.period.Last+kpi.Month(12*n), 12))
	}
	return years
}

// planNeeds lists what the first year that is not planned in full lacks.
func (st *study) planNeeds(years []kpi.Period) (lacking []*kpi.Node) {
	for _, year := range years {
		if node, err := st.ev.Node(kpi.Point{Entity: st.entity.Key, Period: year}, "planned_fcff"); err == nil && node.Value.State == kpi.Missing {
			return node.Reason().Needs
		}
	}
	return nil
}

func (st *study) valuedYearsTable(years []kpi.Period) *table {
	l, write := st.language, st.language.Format(string(kpi.Money), st.entity.Currency).Value
	names := each(years, func(year kpi.Period) string { return l.Period(st.time.calendar.Name(year)) })
	t := &table{Key: "plan", Title: l.T("valuation.plan"), Columns: columns(l.T("pages.column.item"), names...)}
	for _, indicator := range st.known("planned_nopat", "planned_opening_capital", "planned_closing_capital", "planned_fcff") {
		cells := []cell{{Text: st.nameOf(indicator)}}
		for _, year := range years {
			cells = append(cells, figure(st.value(indicator.Key, year), write).leadingTo(st.indicatorURL(st.entity.Key, indicator.Key, st.time.calendar.Name(year))))
		}
		t.add("", cells...)
	}
	cells, rate := []cell{{Text: l.T("valuation.plan_eva")}}, st.value("wacc", st.time.period)
	for _, year := range years {
		charge := kpi.ValueOf(rate.Cell() * st.value("planned_opening_capital", year).Cell())
		cells = append(cells, figure(st.value("planned_nopat", year).Minus(charge), write))
	}
	t.add("total", cells...)
	return t
}
