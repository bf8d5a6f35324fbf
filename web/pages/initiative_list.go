package pages

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type initiativeRow struct {
	scorecard.Initiative
	Subject                link
	StartsOn, DueOn, Costs string
	Late                   bool
	EditURL                string // empty for a reader who may not
}

// initiativeRows lists the initiatives that the reader may see.
func initiativeRows(r *route.Request, filter service.InitiativeQuery) (rows []initiativeRow, err error) {
	initiatives, err := r.Initiatives(r.Context(), filter, database.Page{Limit: database.MaxLimit})
	for _, in := range initiatives.Items {
		row := initiativeRow{Initiative: in, Subject: subjectOf(r, in), Late: in.Overdue(time.Now().In(zone(r)))}
		row.StartsOn, row.DueOn = dayIn(language(r), in.Start), dayIn(language(r), in.Due)
		if scorer, gone := r.View.Scorecard(in.Scorecard); gone == nil && in.Cost != nil {
			row.Costs = language(r).Format(string(kpi.Money), scorer.Entity().Currency).Value(*in.Cost)
		}
		if r.Principal.Can(auth.Editor) {
			row.EditURL = fmt.Sprintf("/scorecards/%s/initiatives/%d", in.Scorecard, in.ID)
		}
		rows = append(rows, row)
	}
	return rows, err
}

// dayOf returns the zero time for a date that is not set.
func dayOf(date string) time.Time {
	day, _ := time.Parse(time.DateOnly, date)
	return day
}

func dayIn(l locale.Language, date string) string {
	if date == "" {
		return ""
	}
	return l.Date(dayOf(date))
}

// subjectOf returns the measure or the objective that an initiative is to improve.
func subjectOf(r *route.Request, in scorecard.Initiative) link {
	scorer, err := r.View.Scorecard(in.Scorecard)
	if err != nil {
		return link{}
	}
	if in.Measure == "" {
		objective := linkTo(scorer.Definition(), in.Objective, "")
		return link{Name: objective.Name, URL: objective.URL}
	}
	measure, _, err := visibleMeasure(r, scorer, in.Measure)
	if err != nil { // it has been taken off the scorecard
		return link{Name: in.Measure}
	}
	return link{Name: measureName(r, measure), URL: measureURL(in.Scorecard, in.Measure, "")}
}

func initiativesOnMeasure(r *route.Request, scorer *scorecard.Scorer, measure string) ([]initiativeRow, error) {
	rows, err := initiativeRows(r, service.InitiativeQuery{Scorecard: scorer.Key(), Measure: measure})
	for i := range rows {
		rows[i].Subject = link{} // the page is about it
	}
	return rows, err
}

func overdueInitiatives(r *route.Request) ([]initiativeRow, error) {
	rows, err := initiativeRows(r, service.InitiativeQuery{Open: true})
	rows = slices.DeleteFunc(rows, func(row initiativeRow) bool { return !row.Late })
	return rows[:min(len(rows), overviewMisses)], err
}

type initiativesView struct {
	Rows     []initiativeRow
	Table    *table
	Timeline template.HTML
	Undated  int
	Costs    []string
}

func (s *site) showInitiatives(r *route.Request) error {
	scorer, err := r.View.Scorecard(r.Params("key"))
	if err != nil {
		return err
	}
	rows, err := initiativeRows(r, service.InitiativeQuery{Scorecard: scorer.Key()})
	if err != nil {
		return err
	}
	l := language(r)
	t := &table{Key: "initiatives", Title: l.T("pages.scorecard.initiatives")}
	for _, id := range []string{"title", "subject", "owner", "due", "state", "details"} {
		t.Columns = append(t.Columns, column{Name: l.T("pages.initiatives." + id)})
	}
	t.Columns = append(t.Columns, columns(l.T("initiative.start"), l.T("initiative.cost"))...)
	for _, row := range rows {
		texts := []string{row.Title, row.Subject.Name, row.Owner, row.Due, l.T("pages.initiatives.states." + string(row.State)), row.Description, row.Start}
		cost := cell{Number: true}
		if row.Cost != nil {
			cost.value = kpi.ValueOf(*row.Cost)
		}
		t.add("", append(each(texts, func(text string) cell { return cell{Text: text} }), cost)...)
	}
	view := initiativesView{Rows: rows, Table: t}
	live := slices.DeleteFunc(slices.Clone(rows), func(row initiativeRow) bool { return row.State == scorecard.Dropped })
	view.Timeline, view.Undated = initiativeTimeline(l, live, time.Now().In(zone(r)))
	view.Costs = initiativeCosts(l, live, scorer.Entity().Currency)
	p := scorecardPage(r, scorer, "/initiatives", r.Query("period"))
	if r.Principal.Can(auth.Editor) {
		p.Actions = []link{{Name: l.T("pages.initiatives.new"), URL: scorecardURL(scorer.Key(), "/initiatives/new", ""), Primary: true}}
	}
	p.Template, p.Data, p.Tables = "initiatives.html", view, []*table{t}
	return s.render(r, p)
}

// initiativeTimeline draws those that have a date, in the order of their starts, and counts the rest.
func initiativeTimeline(l locale.Language, rows []initiativeRow, now time.Time) (drawn template.HTML, undated int) {
	dated := slices.DeleteFunc(slices.Clone(rows), func(row initiativeRow) bool { return row.Start == "" && row.Due == "" })
	if len(dated) == 0 {
		return "", len(rows)
	}
	slices.SortStableFunc(dated, func(a, b initiativeRow) int { return cmp.Compare(cmp.Or(a.Start, a.Due), cmp.Or(b.Start, b.Due)) })
	t := chart.Timeline{Label: l.T("initiative.timeline"), Today: now, TodayName: l.T("initiative.today"), Month: func(m time.Month) string {
		if l == locale.Czech {
			return l.Number(float64(m), 0)
		}
		return l.Month(m)[:3]
	}}
	for _, row := range dated {
		span := chart.Span{Name: row.Title, First: dayOf(row.Start), Last: dayOf(row.Due), URL: row.EditURL}
		state := l.T("pages.initiatives.states." + string(row.State))
		switch {
		case row.Late:
			span.Tone, state = chart.Bad, l.T("pages.initiatives.overdue")
		case row.State == scorecard.Done:
			span.Tone = chart.Good
		}
		span.Note = dotted(state, row.Costs)
		span.Hint = row.Title + "\n" + row.StartsOn + " – " + row.DueOn + "\n" + dotted(span.Note, row.Owner)
		t.Spans = append(t.Spans, span)
	}
	return sized(t.Draw), len(rows) - len(dated)
}

// initiativeCosts adds up the stated costs, and says how many initiatives have none.
func initiativeCosts(l locale.Language, rows []initiativeRow, currency string) []string {
	var total float64
	uncosted := len(rows)
	for _, row := range rows {
		if row.Cost != nil {
			total += *row.Cost
			uncosted--
		}
	}
	if uncosted == len(rows) {
		return nil
	}
	sentences := []string{l.T("initiative.total_cost", "Amount", l.Format(string(kpi.Money), currency).Value(total))}
	if uncosted > 0 {
		sentences = append(sentences, l.T("initiative.uncosted", "Number", l.Number(float64(uncosted), 0)))
	}
	return sentences
}
