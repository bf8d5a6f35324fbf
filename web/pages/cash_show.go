package pages

import (
	"html/template"

	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type cashView struct {
	Summary   string
	Notes     []string
	Stats     []stat
	Waterfall template.HTML
	Steps     *table
	History   *table
	Try       string // leads to a what-if of less volume
}

func (st *study) cash(p *page) error {
	flow, err := st.CashFlow(st.Context(), service.Subject{Entity: st.entity.Key, Period: st.time.name()})
	if err != nil {
		return err
	}
	view := &cashView{Summary: flow.Summary, Notes: flow.Notes}
	if len(flow.Steps) > 0 {
		st.addCashSteps(view, flow)
		view.Stats, view.History = st.cashStats(flow), st.cashHistory()
	}
	firm, err := levers.At(st.ev, st.ev, st.point())
	view.Try = st.lessVolumeURL(firm, "")
	p.Template, p.Data, p.Tables = "cash.html", view, []*table{view.Steps, view.History}
	return err
}

func (st *study) cashStats(flow cashflow.CashFlow) []stat {
	l, money := st.language, st.language.Format(string(kpi.Money), flow.Currency)
	here := func(key string) string { return st.indicatorURL(st.entity.Key, key, st.time.name()) }
	stats := []stat{{Name: l.T("cash.opening"), Value: written(flow.Opening, money.Value)}}
	for _, section := range cashflow.Sections() {
		if total := flow.Total(section); total.OK() {
			stats = append(stats, stat{Name: section.Name(l), Value: money.Change(total.Number), Note: l.Remarks(flow.Remarks), URL: here(section.Key())})
		}
	}
	return append(stats, stat{Name: l.T("cash.closing"), Value: written(flow.Closing, money.Value), URL: here("cash")})
}

func (st *study) addCashSteps(view *cashView, flow cashflow.CashFlow) {
	l, money := st.language, st.language.Format(string(kpi.Money), "")
	waterfall := chart.Waterfall{Label: l.T("cash.question")}
	view.Steps = &table{
		Key: "cash", Title: waterfall.Label, Note: dotted(st.time.words(l, st.time.period), flow.Currency, l.Remarks(flow.Remarks)),
		Columns: columns(l.T("pages.column.item"), l.T("cash.amount")),
	}
	add := func(class, name, key string, amount float64) chart.Step {
		url := st.indicatorURL(st.entity.Key, key, st.time.name())
		view.Steps.add(class, cell{Text: name, URL: url}, figure(kpi.ValueOf(amount), st.wholeChange))
		step := gainOrLoss(name, amount, money.Change)
		step.URL = url
		if class != "" {
			step.Total, step.Tone = true, ""
		}
		return step
	}
	for _, section := range cashflow.Sections() {
		for _, step := range flow.StepsOf(section) {
			waterfall.Steps = append(waterfall.Steps, add("", step.Name, step.KPI, step.Amount))
		}
		if total := flow.Total(section); total.OK() {
			mark := add("total", section.Name(l), section.Key(), total.Number)
			if section == cashflow.Operating { // the only one that is also the sum so far
				waterfall.Steps = append(waterfall.Steps, mark)
			}
		}
	}
	waterfall.Steps = append(waterfall.Steps, add("total", l.T("cash.change"), "change_in_cash", flow.Change.Number))
	view.Waterfall = sized(waterfall.Draw)
}

// cashPeriods is how many periods stand side by side under the waterfall.
const cashPeriods = 6

func (st *study) cashHistory() *table {
	l := st.language
	t := &table{Key: "history", Title: l.T("cash.history"), Note: st.entity.Currency, Wide: true}
	var periods []kpi.Period
	var names []string
	for _, p := range st.time.columns(cashPeriods) {
		if st.value("change_in_cash", p).OK() {
			periods, names = append(periods, p), append(names, st.time.words(l, p))
		}
	}
	t.Columns = columns(l.T("pages.column.indicator"), names...)
	for _, indicator := range st.known("operating_cash_flow", cashflow.Operating.Key(), cashflow.Investing.Key(), cashflow.Financing.Key(),
		"cash_flow_remainder", "change_in_cash", "cash", "cash_conversion_cycle") {
		cells, shown := []cell{{Text: st.nameOf(indicator)}}, false
		for _, p := range periods {
			c := figure(st.value(indicator.Key, p), l.Format(string(indicator.Unit), "").Value).because(st.reason(indicator.Key, p))
			cells = append(cells, c.leadingTo(st.indicatorURL(st.entity.Key, indicator.Key, st.time.nameOf(st.time.grain, p))))
			shown = shown || c.value.OK() && !readsAsZero(c.Text)
		}
		if shown {
			t.add("", cells...)
		}
	}
	if len(periods) < 2 {
		return nil
	}
	return t
}

// cashLine is what the overview says of cash. It is empty for an entity that states none.
type cashLine struct{ Text, URL string }

func cashLineOf(r *route.Request, entity *kpi.Entity) (cashLine, error) {
	ev, err := r.View.Evaluator(r.Context(), entity.Key)
	if err != nil {
		return cashLine{}, err
	}
	st := newStudy(r, entity, ev, timeline{})
	if st.blankTimeline().span.IsZero() {
		return cashLine{}, nil
	}
	st.time = st.time.atLatest(st.usualGrain(), st.latest)
	l, period := st.language, st.time.period
	cash, change := st.value("cash", period), st.value("change_in_cash", period)
	if !cash.OK() {
		return cashLine{}, nil
	}
	money, id := l.Format(string(kpi.Money), entity.Currency), "cash.overview"
	if change.OK() {
		id = "cash.overview_change"
	}
	return cashLine{
		URL: entityURL(entity.Key, "/cash", st.time.name()),
		Text: l.T(id, "Month", l.Period(period.Last.String()), "Since", l.Since(l.Period((period.First-1).String())),
			"Cash", l.Remarked(money.Value(cash.Number), ev.Remarks(st.point(), "cash")), "Change", written(change, money.Change)) + st.cashRunsOut(),
	}, nil
}
