package pages

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/lines"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// What a page lists before it adds up the rest.
const (
	explainedLines = 12
	listedLines    = 200
	listedPostings = 15
)

// linesView is the page of an amount's lines.
type linesView struct {
	Choices         []link
	Filters         []link // each leads to the page without it
	Against         comparison
	Lines, Postings *table
	Move            *moveForm
}

// linesURL leads to an amount's lines. The pairs are further parameters.
func (st *study) linesURL(item string, p kpi.Period, pairs ...string) string {
	return withQuery("/entities/"+st.entity.Key+"/lines", append([]string{"item", item, "period", st.time.nameOf(st.time.grain, p)}, pairs...)...)
}

func (st *study) lineList(p *page) error {
	l, item := st.language, cmp.Or(st.Query("item"), "net_income")
	against, err := st.compare(item, kpi.Point{})
	if err != nil {
		return err
	}
	question := analysis.LinesQuestion{
		Item: item, At: st.point(), Against: against.point, By: st.Query("by"),
		Account: st.Query("account"), Partner: st.Query("partner"), Centre: st.Query("centre"), Order: st.Query("order"),
	}
	found, err := st.analyst.Lines(question)
	if err != nil {
		return err
	}
	view := linesView{Against: against, Postings: st.postings(found)}
	next := "" // the dimension that a row opens into
	for _, by := range lines.Dimensions() {
		name := string(by)
		switch key := st.Query(name); {
		case key != "":
			view.Filters = append(view.Filters, link{Name: l.T("lines.column."+name) + ": " + key, URL: hereWith(st.Request, name, "", "by", name)})
		case found.Split:
			view.Choices = append(view.Choices, link{Name: l.T("lines.by." + name), URL: hereWith(st.Request, "by", name), Current: name == found.By})
			if name != found.By {
				next = cmp.Or(next, name)
			}
		}
	}
	most := listedLines
	if st.Query("csv") != "" {
		most = len(found.Lines)
	}
	view.Lines = st.linesTable(found, against.Name, most, func(line analysis.Line) string {
		if st.Query(found.By) != "" {
			return ""
		}
		return hereWith(st.Request, found.By, line.Key, "by", cmp.Or(next, found.By))
	})
	view.Lines.Title = found.Name
	view.Move, err = st.moveForm(question)
	p.Template, p.Data, p.Tables = "lines.html", view, []*table{view.Lines, view.Postings}
	return err
}

// linesOf returns the table of an amount's accounts for its explanation, or nil if it has none to speak of.
func (st *study) linesOf(indicator *kpi.Indicator, against comparison) (*table, error) {
	if indicator.Unit != kpi.Money {
		return nil, nil
	}
	found, err := st.analyst.Lines(analysis.LinesQuestion{Item: indicator.Key, At: st.point(), Against: against.point})
	if err != nil || !found.Value.OK() || len(found.Lines) < 2 && !found.Split {
		return nil, err
	}
	base := against.point.Scenario
	if base == kpi.Actual {
		base = st.time.calendar.Name(against.point.Period)
	}
	return st.linesTable(found, against.Name, explainedLines, func(line analysis.Line) string {
		return st.accountURL(indicator.Key, st.time.period, line.Key, found.Split, "against", base)
	}), nil
}

func (st *study) accountURL(item string, p kpi.Period, key string, split bool, pairs ...string) string {
	if split {
		pairs = append(pairs, "by", string(lines.Partner))
	}
	return st.linesURL(item, p, append(pairs, "account", key)...)
}

func (st *study) linesTable(found analysis.Lines, against string, most int, url func(analysis.Line) string) *table {
	l := st.language
	t := &table{
		Key: "lines", Title: l.T("lines.title"), Note: dotted(l.T("lines.note"), found.Currency), Footer: found.Note, Empty: found.Note,
		Columns: columns(l.T("lines.column."+found.By), against, st.time.words(l, st.time.period), l.T("lines.column.change")),
	}
	t.Columns[1].Minor = slices.ContainsFunc(found.Lines, func(line analysis.Line) bool { return line.Change.OK() })
	better := st.known(found.KPI)[0].Better
	add := func(class string, name cell, base, value, change kpi.Value) {
		t.add(class, name, figure(base, st.whole), figure(value, st.whole), figure(change, st.wholeChange).toned(toneOfMove(better, change)))
	}
	var rest analysis.Line
	for i, line := range found.Lines {
		if i >= most {
			rest.Base, rest.Value, rest.Change = plus(rest.Base, line.Base), plus(rest.Value, line.Value), plus(rest.Change, line.Change)
			continue
		}
		name := cell{Text: line.Title(), Class: "muted"}
		if line.Kind == string(lines.Line) {
			name = cell{Text: line.Title(), URL: url(line)}
		}
		add("", name, line.Base, line.Value, line.Change)
	}
	if more := len(found.Lines) - most; more > 0 {
		add("", cell{Text: l.N("lines.others", more), URL: st.linesURL(found.KPI, st.time.period)}, rest.Base, rest.Value, rest.Change)
	}
	if len(t.Rows) == 0 {
		t.Footer = ""
	} else {
		add("total", cell{Text: l.T("lines.total")}, found.Base, found.Value, found.Change)
	}
	return t
}

// plus is missing only if both are.
func plus(a, b kpi.Value) kpi.Value {
	if !a.OK() && !b.OK() {
		return a
	}
	return kpi.ValueOf(a.Number + b.Number)
}

// whole writes an amount out, so that a column can be seen to add up.
func (st *study) whole(amount float64) string { return st.language.Number(amount, 0) }

func (st *study) wholeChange(amount float64) string {
	if amount >= 0.5 {
		return "+" + st.whole(amount)
	}
	return st.whole(amount)
}

// postings lists the largest behind all of the lines, or returns nil.
func (st *study) postings(found analysis.Lines) *table {
	l, lineOf := st.language, map[analysis.Posting]string{}
	for _, line := range found.Lines {
		for _, posting := range line.Postings {
			lineOf[posting] = line.Title()
		}
	}
	if len(lineOf) == 0 {
		return nil
	}
	t := &table{Key: "postings", Title: l.T("lines.postings"), Note: l.T("lines.postings_note"), Columns: []column{
		{Name: l.T("lines.column.date")}, {Name: l.T("lines.column.document"), Minor: true}, {Name: l.T("lines.column.text")},
		{Name: l.T("lines.column." + found.By), Minor: true}, {Name: l.T("lines.column.amount"), Number: true},
	}}
	largest := slices.SortedFunc(maps.Keys(lineOf), func(a, b analysis.Posting) int {
		return cmp.Or(cmp.Compare(math.Abs(b.Amount), math.Abs(a.Amount)), cmp.Compare(a.Date, b.Date), cmp.Compare(a.Document, b.Document), cmp.Compare(a.Text, b.Text))
	})
	for _, posting := range largest[:min(len(largest), listedPostings)] {
		date := posting.Date
		if day, err := time.Parse(time.DateOnly, date); err == nil {
			date = l.Date(day)
		}
		t.add("", cell{Text: date}, cell{Text: posting.Document}, cell{Text: posting.Text}, cell{Text: lineOf[posting]}, figure(kpi.ValueOf(posting.Amount), st.whole))
	}
	return t
}

// lineSteps are the last level of a tree of formulas.
func (st *study) lineSteps(step *analysis.Step, effect func(kpi.Value) cell) (steps []formulaStep) {
	write := step.Format(st.language).Value
	for _, line := range step.Lines {
		f := formulaStep{Name: line.Title(), Value: written(line.Value, write), Base: written(line.Base, write), Effect: effect(line.Effect)}
		if line.Kind == string(lines.Line) && step.Scenario == kpi.Actual && st.indicatorURL(step.Entity, step.KPI, step.Period) != "" {
			f.URL = withQuery("/entities/"+step.Entity+"/lines", "item", step.KPI, "period", step.Period, "account", line.Key)
		}
		if line.Place != "" {
			f.Sources = []link{{Name: line.Place}}
		}
		steps = append(steps, f)
	}
	return steps
}
