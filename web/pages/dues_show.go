package pages

import (
	"cmp"
	"html/template"
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

type duesView struct {
	Sides, Months       []link
	AsOf                string
	Notes               []string
	ImportURL           string
	Stats               []stat
	Chart               template.HTML
	Partners, Documents *table
	Remedies            []remedyForm
}

func (st *study) receivables(p *page) error {
	l, side := st.language, dues.Receivables
	if st.Query("side") == string(dues.Payables) {
		side = dues.Payables
	}
	inquiry := service.Inquiry{Analyst: st.analyst, Evaluator: st.ev, Entity: st.entity, At: st.point()}
	// A list is often newer than the last statement, at which the other tabs stop.
	if st.time.period.Months() > 1 && st.time.period.Last >= st.latest(st.time.grain) || st.Query("period") == "" {
		inquiry.At.Period = kpi.Period{}
	}
	found, err := inquiry.Dues(side, l)
	if err != nil {
		return err
	}
	view := &duesView{Notes: found.Notes, Months: st.duesMonths(found)}
	for _, choice := range dues.Sides() {
		view.Sides = append(view.Sides, link{Name: l.T("dues.side." + string(choice)), URL: st.duesURL("side", string(choice)), Current: choice == side})
	}
	p.Template, p.Data = "dues.html", view
	if found.AsOf == "" {
		if st.Principal.Can(auth.Editor) {
			view.ImportURL = "/imports"
		}
		return nil
	}
	view.AsOf, view.Stats, view.Chart = l.T("dues.as_of", "Day", l.Date(found.Day())), st.duesStats(found), sized(st.duesChart(found).Draw)
	view.Partners, view.Documents, view.Remedies = st.partnersTable(found), st.documentsTable(found), st.remedies(found)
	p.Tables = []*table{view.Partners, view.Documents}
	return nil
}

// duesURL keeps the period and the side, and drops the partner and the terms.
func (st *study) duesURL(pairs ...string) string {
	return withQuery(st.Path(), append([]string{"period", st.Query("period"), "side", st.Query("side")}, pairs...)...)
}

// duesMonths offers the latest lists. The page's period leads to earlier ones.
func (st *study) duesMonths(found service.Dues) []link {
	const most = 3
	months := found.Months[max(len(found.Months)-most, 0):]
	if len(months) == 1 && found.AsOf != "" {
		return nil
	}
	return each(months, func(m kpi.Month) link {
		return link{Name: st.language.Period(m.String()), URL: st.duesURL("period", m.String()), Current: m == found.Month.Last}
	})
}

func (st *study) duesStats(found service.Dues) []stat {
	l, sum := st.language, found.Sum
	money := l.Format(string(kpi.Money), found.Currency).Value
	of := func(id, key string, amount float64) stat {
		s := stat{Name: l.T(id), Value: money(amount), URL: st.indicatorURL(st.entity.Key, key, found.Month.String())}
		if key != found.Side.Open() && sum.Total > 0 {
			s.Note = l.T("dues.of_total", "Share", l.Format(string(kpi.Percent), "").Value(amount/sum.Total))
		}
		return s
	}
	booked := stat{Name: l.T("dues.balance_sheet"), Value: written(found.Booked, money), URL: st.indicatorURL(st.entity.Key, found.BookedItem, found.Month.String())}
	if found.Difference.OK() {
		booked.Note = l.T("dues.difference") + " " + money(found.Difference.Number)
	}
	return []stat{
		of("dues.open", found.Side.Open(), sum.Total), of("dues.overdue", found.Side.Overdue(), sum.Overdue),
		of("dues.band.over_90", found.Side.Over90(), sum.Over90), booked,
	}
}

// duesChart leads from the bands to the list's total, and on to the balance sheet where that differs.
func (st *study) duesChart(found service.Dues) chart.Waterfall {
	l := st.language
	w := chart.Waterfall{Label: l.T("dues.by_age")}
	add := func(id string, amount float64, step chart.Step) {
		step.Name, step.Amount, step.Text = l.T(id), amount, l.Format(string(kpi.Money), found.Currency).Value(amount)
		w.Steps = append(w.Steps, step)
	}
	for band := range dues.Bands {
		var step chart.Step
		if band != dues.NotDue {
			step.Tone = chartTone(kpi.Bad)
		}
		add("dues.band."+band.Key(), found.Sum.ByBand()[band], step)
	}
	add("dues.open", found.Sum.Total, chart.Step{Total: true})
	if found.Difference.OK() && !found.Agrees() {
		add("dues.difference", found.Difference.Number, chart.Step{})
		add("dues.balance_sheet", found.Booked.Number, chart.Step{Total: true})
	}
	return w
}

func daysLateCell(days int) cell {
	if days == 0 {
		return cell{Number: true}
	}
	return figure(kpi.ValueOf(float64(days)), func(float64) string { return strconv.Itoa(days) })
}

func (st *study) partnersTable(found service.Dues) *table {
	l, side := st.language, string(found.Side)
	t := &table{
		Key: side, Title: l.T("dues.who." + side), Note: dotted(l.T("dues.as_of", "Day", l.Date(found.Day())), found.Currency), Empty: l.T("dues.nothing"),
		Columns: columns(l.T("dues.partner."+side), append(dues.Headings(l), l.T("dues.oldest"))...),
	}
	add := func(class string, name cell, aged dues.Aged, daysLate int) {
		cells := []cell{name}
		for _, amount := range aged.Columns() {
			c := figure(kpi.ValueOf(amount), st.whole)
			if amount == 0 {
				c.Class = "muted"
			}
			cells = append(cells, c)
		}
		t.add(class, append(cells, daysLateCell(daysLate))...)
	}
	var rest dues.Aged
	for i, p := range found.Partners {
		if i < listedLines || st.Query("csv") != "" {
			name := service.DebtorName(p, l)
			add("", cell{Text: name, URL: st.duesURL("partner", name) + "#documents"}, p.Aged, p.DaysLate)
			continue
		}
		for band := range dues.Bands {
			rest.Add(band, p.ByBand()[band])
		}
	}
	if more := len(found.Partners) - len(t.Rows); more > 0 {
		add("", cell{Text: l.N("lines.others", more), Class: "muted"}, rest, 0)
	}
	if len(t.Rows) > 0 {
		add("total", cell{Text: l.T("lines.total")}, found.Sum, 0)
	}
	return t
}

// documentsTable lists the chosen partner's open items, the oldest first. It is nil if none is chosen.
func (st *study) documentsTable(found service.Dues) *table {
	l, name := st.language, st.Query("partner")
	at := slices.IndexFunc(found.Partners, func(p dues.Partner) bool { return service.DebtorName(p, l) == name })
	if at < 0 {
		return nil
	}
	t := &table{
		Key: "documents", Title: name, Note: found.Currency, Empty: l.T("dues.no_documents"),
		Columns: append([]column{{Name: l.T("dues.document")}}, columns(l.T("dues.due"), l.T("dues.days_late"), l.T("dues.amount"))...),
	}
	documents := found.Partners[at].Documents
	if more := len(documents) - listedLines; more > 0 && st.Query("csv") == "" {
		documents, t.Footer = documents[:listedLines], l.N("lines.others", more)
	}
	for _, d := range documents {
		number, due := cell{Text: cmp.Or(d.Number, dash)}, cell{Text: cmp.Or(dayIn(l, d.Due), l.T("dues.band."+d.Band))}
		if entity, err := st.View.Entity(d.Entity); err == nil && d.Entity != found.Entity {
			number.Note = entity.Title()
		}
		t.add("", number, due, daysLateCell(d.DaysLate), figure(kpi.ValueOf(d.Amount), func(amount float64) string { return l.Number(amount, 2) }))
	}
	return t
}
