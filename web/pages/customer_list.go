package pages

import (
	"cmp"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

type customersView struct {
	Choices       []link
	Against       comparison
	Stats         []stat
	Ranking, Lost *table
}

func (st *study) customers(p *page) error {
	against, err := st.compare("sales", kpi.Point{})
	if err != nil {
		return err
	}
	inquiry := service.Inquiry{Analyst: st.analyst, Evaluator: st.ev, Entity: st.entity, At: st.point()}
	ranking, err := inquiry.Rank(st.Query("by"), against.point, st.language)
	if err != nil {
		return err
	}
	view := customersView{Against: against, Ranking: st.rankingTable(ranking, against), Lost: st.lostTable(ranking, against)}
	for _, by := range lines.Dimensions()[1:] {
		view.Choices = append(view.Choices, link{Name: st.language.T("lines.rank." + string(by)), URL: hereWith(st.Request, "by", string(by)), Current: by == ranking.By})
	}
	if ranking.By == lines.Partner && len(ranking.Rows) > 0 {
		view.Stats = st.customerStats(ranking)
	}
	p.Template, p.Data, p.Tables = "customers.html", view, []*table{view.Ranking, view.Lost}
	return nil
}

func (st *study) customerStats(ranking service.Ranking) (stats []stat) {
	l := st.language
	for _, indicator := range st.known("largest_customer_share", "top_five_customers_share") {
		stats = append(stats, stat{
			Name: st.nameOf(indicator), URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name()),
			Value: written(st.value(indicator.Key, st.time.period), st.format(indicator).Value),
		})
	}
	if !ranking.Rows[0].Change.OK() {
		return stats
	}
	count := func(id string, counts func(service.Ranked) bool) stat {
		var n, change float64
		for _, row := range ranking.Rows {
			if counts(row) {
				n, change = n+1, change+row.Change.Number
			}
		}
		return stat{Name: l.T(id), Value: l.Number(n, 0), Note: l.Format(string(kpi.Money), ranking.Currency).Change(change)}
	}
	return append(stats,
		count("lines.rank.new_customers", func(row service.Ranked) bool { return row.New }),
		count("lines.rank.lost_customers", func(row service.Ranked) bool { return row.Lost }))
}

func (st *study) rankedName(ranking service.Ranking, row service.Ranked) cell {
	if row.Kind != lines.Line {
		return cell{Text: row.Label, Class: "muted"}
	}
	item := "sales"
	if ranking.Margins && ranking.By != lines.Partner {
		item = "operating_profit"
	}
	name := cell{Text: row.Label, URL: st.linesURL(item, st.time.period, string(ranking.By), row.Key, "against", st.Query("against"))}
	if row.New {
		name.Note = st.language.T("lines.rank.new")
	}
	return name
}

func (st *study) rankingTable(ranking service.Ranking, against comparison) *table {
	l, by := st.language, string(ranking.By)
	percent := l.Format(string(kpi.Percent), "").Value
	t := &table{
		Key: "ranking", Title: l.T("lines.rank." + by), Note: dotted(l.T("lines.rank.note"), ranking.Currency),
		Empty:   cmp.Or(st.reason("sales", st.time.period), l.T("lines.rank.empty."+by)),
		Columns: columns(l.T("lines.column."+by), st.time.words(l, st.time.period), l.T("lines.column.share"), against.Name, l.T("lines.column.change")),
	}
	t.Columns[2].Minor, t.Columns[3].Minor = true, true
	if ranking.Margins {
		t.Columns = append(t.Columns, columns("", l.T("lines.column.margin"), l.T("lines.column.margin_rate"))[1:]...)
		t.Footer = l.T("lines.rank.margin." + by)
	}
	add := func(class string, name cell, row service.Ranked) {
		cells := []cell{
			name, figure(row.Sales, st.whole), figure(row.Share, percent), figure(row.Base, st.whole),
			figure(row.Change, st.wholeChange).toned(toneOfMove(kpi.Higher, row.Change)),
		}
		if ranking.Margins {
			cells = append(cells, figure(row.Margin, st.whole), figure(row.MarginRate, percent))
		}
		t.add(class, cells...)
	}
	var rest service.Ranked
	var margin kpi.Value
	more := 0
	for i, row := range ranking.Rows {
		margin = plus(margin, row.Margin)
		if i < listedLines || st.Query("csv") != "" {
			add("", st.rankedName(ranking, row), row)
			continue
		}
		more++
		rest.Sales, rest.Share, rest.Margin = plus(rest.Sales, row.Sales), plus(rest.Share, row.Share), plus(rest.Margin, row.Margin)
		rest.Base, rest.Change = plus(rest.Base, row.Base), plus(rest.Change, row.Change)
	}
	if more > 0 {
		add("", cell{Text: l.N("lines.others", more), Class: "muted"}, rest)
	}
	if len(t.Rows) > 0 {
		add("total", cell{Text: l.T("lines.total")}, service.Ranked{Sales: ranking.Sales, Share: kpi.ValueOf(1), Base: ranking.Base, Change: ranking.Change, Margin: margin})
	}
	return t
}

// lostTable is nil if none is lost.
func (st *study) lostTable(ranking service.Ranking, against comparison) *table {
	l, by := st.language, string(ranking.By)
	lost := slices.DeleteFunc(slices.Clone(ranking.Rows), func(row service.Ranked) bool { return !row.Lost })
	if len(lost) == 0 {
		return nil
	}
	t := &table{Key: "lost", Title: l.T("lines.rank.lost." + by), Note: l.T("lines.rank.lost_note"), Columns: columns(l.T("lines.column."+by), against.Name)}
	if more := len(lost) - explainedLines; more > 0 && st.Query("csv") == "" {
		lost, t.Footer = lost[:explainedLines], l.N("lines.others", more)
	}
	for _, row := range lost {
		t.add("", st.rankedName(ranking, row), figure(row.Base, st.whole))
	}
	return t
}
