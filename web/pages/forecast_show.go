package pages

import (
	"cmp"
	"errors"
	"html/template"
	"net/http"
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/errcode"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// The rows of the three statements. The sums among them are set off.
var (
	forecastIncome = []string{
		"sales", "other_operating_income", "variable_costs", "personnel_costs", "other_fixed_costs", "depreciation", "operating_profit",
		"interest_expense", "other_result", "ebt", "income_tax", "net_income",
	}
	forecastBalance = []string{
		"fixed_assets", "inventory", "receivables", "cash", "total_assets", "equity", "minority_interest",
		"debt", "trade_payables", "total_liabilities", "accruals_liabilities",
	}
	forecastFlow     = []string{"operating_cash_flow", "capex", "net_borrowing", "dividends", "change_in_cash"}
	forecastPayments = []string{"capex", "dividends"}
	forecastTotals   = []string{"operating_profit", "ebt", "net_income", "total_assets", "total_liabilities", "change_in_cash"}
)

type forecastView struct {
	Refusal          string
	Lead             string
	Warning          string
	Notes            []string
	Horizons, Grains []link
	Subjects         []link
	Stats            []stat
	Subject          string
	Chart            template.HTML
	Backtest         *table
	Statements       []*table
	Form             *ruleForm
}

// foresight is a forecast as the page reads it.
type foresight struct {
	*study
	*forecast.Result
	summary service.ForecastSummary
	ahead   *kpi.Evaluator
}

func (st *study) forecast(p *page) error {
	l := st.language
	form, err := readRuleForm(st)
	if err != nil {
		return err
	}
	view := &forecastView{Form: form}
	p.Template, p.Data, p.Toolbar = "forecast.html", view, ""
	result, err := st.Forecast(st.Context(), st.entity.Key, form.question)
	if refusal, isTold := errors.AsType[*message.Message](err); isTold && errcode.Of(err) != errcode.Malformed {
		view.Refusal = refusal.In(l)
		return nil
	} else if err != nil {
		return err
	}
	f := foresight{study: st, Result: result, summary: st.SummariseForecast(result)}
	f.ahead, err = result.Evaluator(kpi.Forecast)
	if err != nil {
		return err
	}
	if form.Failed {
		st.Status(http.StatusUnprocessableEntity)
	}
	form.show(st, result)
	view.Notes, view.Stats, view.Backtest = f.summary.Notes, f.stats(), f.backtests()
	view.Lead = l.T("forecast.estimate", "Entity", st.entity.Title(), "First", l.Period(f.summary.First), "Last", l.Period(f.summary.Last), "Through", l.Period(f.summary.Through))
	if f.summary.CashRunsOut != "" {
		view.Warning = l.T("forecast.cash.runs_out", "Month", l.Period(f.summary.CashRunsOut)) + " " + l.T("forecast.cash.no_overdraft")
	}
	for _, months := range []int{6, 12, 24, forecast.MostMonths} {
		view.Horizons = append(view.Horizons, link{
			Name: l.N("forecast.page.months", months), URL: hereWith(st.Request, "months", strconv.Itoa(months), "by", ""), Current: months == result.Ahead.Months(),
		})
	}
	if err := cmp.Or(f.drawChart(view), f.layOutStatements(view)); err != nil {
		return err
	}
	p.Tables = append([]*table{view.Backtest}, view.Statements...)
	return nil
}

func (f foresight) estimate(key string, p kpi.Period) kpi.Value {
	if _, err := f.ahead.Model().Indicator(key); err == nil {
		value, _ := f.ahead.Value(kpi.Point{Entity: f.entity.Key, Scenario: kpi.Forecast, Period: p}, key) // both names are known
		return value
	}
	total := 0.0
	for month := p.First; month <= p.Last; month++ {
		value := f.Value(key, month)
		if !value.OK() {
			return value
		}
		total += value.Number
	}
	return kpi.ValueOf(total)
}

func (f foresight) nameOfRow(key string) string {
	if found := f.known(key); len(found) > 0 {
		return f.nameOf(found[0])
	}
	return f.language.T("forecast.line." + key)
}

func (f foresight) money(amount float64) string {
	return f.language.Format(string(kpi.Money), f.entity.Currency).Value(amount)
}

func (f foresight) stats() (stats []stat) {
	l := f.language
	add := func(name string, value kpi.Value, when string) {
		if value.OK() {
			stats = append(stats, stat{Name: name, Value: f.money(value.Number), Class: "estimate", Note: dotted(l.T("forecast.page.estimate"), when)})
		}
	}
	for _, key := range []string{"sales", "net_income"} {
		add(f.nameOfRow(key), f.estimate(key, f.Ahead), l.N("forecast.page.months", f.Ahead.Months()))
	}
	add(f.nameOfRow("cash"), f.Value("cash", f.Ahead.Last), l.Period(f.summary.Last))
	month, least := f.LowestCash()
	add(l.T("forecast.cash.lowest"), least, l.Period(month.String()))
	return stats
}

// drawChart shows the actual months as a solid line, and the estimates as a dotted one within their usual error.
func (f foresight) drawChart(view *forecastView) error {
	const shownPast = 24
	l := f.language
	offered := slices.DeleteFunc([]string{"cash", "sales", "operating_profit", "net_income"}, func(key string) bool { return !f.Value(key, f.Ahead.Last).OK() })
	indicator, err := f.ahead.Model().Indicator(cmp.Or(f.Query("kpi"), offered[0]))
	if err != nil {
		return err
	}
	for _, key := range offered {
		view.Subjects = append(view.Subjects, link{Name: f.nameOfRow(key), URL: hereWith(f.Request, "kpi", key), Current: key == indicator.Key})
	}
	var misses []float64
	if i := slices.IndexFunc(f.summary.Backtests, func(test forecast.Backtest) bool { return test.KPI == indicator.Key }); i >= 0 {
		misses = f.summary.Backtests[i].ByMonth
	}
	months := f.time.calendar.Periods(kpi.Period{First: max(f.Past.First, f.Ahead.First-shownPast), Last: f.Ahead.Last}, kpi.Monthly)
	past := len(months) - f.Ahead.Months()
	estimates, low, high := make([]kpi.Value, len(months)), make([]kpi.Value, len(months)), make([]kpi.Value, len(months))
	view.Subject = f.nameOf(indicator)
	h := chart.History{Label: dotted(l.T("forecast.page.tab"), view.Subject), Format: f.format(indicator).Value}
	monthly := timeline{calendar: f.time.calendar, grain: grain(kpi.Monthly)}
	for i, month := range months {
		h.Periods = append(h.Periods, chart.Period{Name: monthly.words(l, month), Tick: monthly.tick(l, month), Chosen: i == past-1})
		if i >= past {
			estimates[i] = f.estimate(indicator.Key, month)
		}
		if ahead := i - past; ahead >= 0 && ahead < len(misses) {
			low[i], high[i] = kpi.ValueOf(estimates[i].Number-misses[ahead]), kpi.ValueOf(estimates[i].Number+misses[ahead])
		}
	}
	h.Series = []chart.Series{
		{Name: l.T("pages.scenario.actual"), Role: chart.RoleValue, Values: f.values(f.entity.Key, kpi.Actual, indicator.Key, months[:past]...)},
		{Name: l.T("forecast.page.estimate"), Role: chart.RoleOutlook, Values: estimates},
		{Name: l.T("forecast.page.usual_error"), Role: chart.RoleBand, Values: low, Upper: high},
	}
	view.Chart = sized(func(width float64) chart.Drawing { return h.Draw(width, 240+width/14) })
	return nil
}

func (f foresight) backtests() *table {
	if len(f.summary.Backtests) == 0 {
		return nil
	}
	l := f.language
	t := &table{Key: "backtest", Title: l.T("forecast.backtest.title"), Note: l.T("forecast.backtest.note"),
		Columns: append(columns(l.T("pages.column.item"), l.T("forecast.backtest.error"), l.T("forecast.backtest.naive"), l.T("forecast.backtest.tries")), column{Name: l.T("pages.column.status")})}
	miss := func(amount float64, share kpi.Value) cell {
		c := figure(kpi.ValueOf(amount), f.money)
		c.Note = written(share, l.Format(string(kpi.Percent), "").Value)
		return c
	}
	tones := map[forecast.Verdict]string{forecast.Better: "good", forecast.Same: "neutral", forecast.Worse: "warning"}
	for _, test := range f.summary.Backtests {
		t.add("", cell{Text: f.nameOfRow(test.KPI)}, miss(test.Error, test.Share), miss(test.NaiveError, test.NaiveShare),
			figure(kpi.ValueOf(float64(test.Months)), f.whole), cell{Text: l.T("forecast.backtest." + string(test.Verdict)), Class: "status " + tones[test.Verdict]})
	}
	return t
}

func (f foresight) layOutStatements(view *forecastView) error {
	l, usual := f.language, kpi.Monthly
	if f.Ahead.Months() > forecast.UsualMonths {
		usual = kpi.Quarterly
	}
	by := kpi.Grain(cmp.Or(f.Query("by"), string(usual)))
	for _, g := range []kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.Yearly} {
		if g.Months() <= f.Ahead.Months() {
			view.Grains = append(view.Grains, link{Name: l.T("pages.grain." + string(g)), URL: hereWith(f.Request, "by", string(g)) + "#statements", Current: g == by})
		}
	}
	chosen, err := service.ForecastPeriods(f.Result, service.PeriodChoice{Grain: by})
	if err != nil {
		return err
	}
	periods, _ := chosen.Choose(f.time.calendar, f.Ahead) // they were just named
	view.Statements = []*table{f.statement("income", forecastIncome, by, periods)}
	if f.HasCash() {
		view.Statements = append(view.Statements, f.statement("balance", forecastBalance, by, periods), f.statement("flow", forecastFlow, by, periods))
	}
	return nil
}

func (f foresight) statement(name string, keys []string, by kpi.Grain, periods []kpi.Period) *table {
	l, axis := f.language, timeline{calendar: f.time.calendar, grain: grain(by)}
	t := &table{Key: name, Title: l.T("forecast.page." + name), Note: dotted(l.T("forecast.page.all_estimates"), f.entity.Currency)}
	if periods[0].First < f.Ahead.First {
		t.Note = dotted(l.T("forecast.page.with_actuals"), f.entity.Currency)
	}
	t.Columns = columns(l.T("pages.column.item"), each(periods, func(p kpi.Period) string { return l.T("forecast.page.estimate_of", "Period", axis.tick(l, p)) })...)
	for _, key := range keys {
		values := each(periods, func(p kpi.Period) kpi.Value { return f.estimate(key, p) })
		if slices.Contains(forecastPayments, key) { // so that the cash flow adds up as it is read
			values = each(values, kpi.ValueOf(0).Minus)
		}
		isTotal := slices.Contains(forecastTotals, key)
		if !slices.ContainsFunc(values, func(v kpi.Value) bool { return v.OK() && (isTotal || v.Number != 0) }) {
			continue
		}
		class := "estimate"
		if isTotal {
			class += " subtotal"
		}
		t.add(class, append([]cell{{Text: f.nameOfRow(key)}}, each(values, func(v kpi.Value) cell { return figure(v, f.whole) })...)...)
	}
	return t
}

// cashRunsOut is a sentence to follow another, on the month of the next twelve in which cash is forecast to end. It is empty if there is none.
func (st *study) cashRunsOut() string {
	if result, err := forecast.Make(st.ev, st.entity, forecast.UsualMonths, nil); err == nil {
		if month, runsOut := result.CashBelow(0); runsOut {
			return " " + st.language.T("forecast.cash.runs_out", "Month", st.language.Period(month.String()))
		}
	}
	return ""
}
