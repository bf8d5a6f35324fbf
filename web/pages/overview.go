package pages

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/database"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const (
	overviewScorecards = 12
	overviewMisses     = 8
)

type overview struct {
	First      *sheet   // the company's, as a rule
	Sheets     []*sheet // the others
	MoreSheets bool
	Misses     []miss
	MoreMisses int
	Firing     int
	Overdue    []initiativeRow
}

// miss is a measure that needs attention, and where it is.
type miss struct {
	measureRow
	Sheet *sheet
}

func (s *site) sheetsOf(r *route.Request, scorers []*scorecard.Scorer) ([]*sheet, error) {
	current, err := revisionOf(r)
	if err != nil {
		return nil, err
	}
	sheets := make([]*sheet, len(scorers))
	for i, scorer := range scorers {
		if sheets[i], err = s.sheet(r, scorer, current); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

func (s *site) showOverview(r *route.Request) error {
	scorers := r.View.Scorecards()
	if len(scorers) == 0 && r.Principal.Can(auth.Editor) {
		return r.Redirect("/start", http.StatusSeeOther)
	}
	sheets, err := s.sheetsOf(r, scorers)
	if err != nil {
		return err
	}
	misses := missesOf(sheets)
	view := overview{
		MoreSheets: len(sheets) > overviewScorecards,
		Misses:     misses[:min(len(misses), overviewMisses)], MoreMisses: max(0, len(misses)-overviewMisses),
	}
	if len(sheets) > 0 {
		view.First, view.Sheets = sheets[0], sheets[1:min(len(sheets), overviewScorecards)]
	}
	firing, err := r.Services.Alerts.CountFiring(r.Context(), r.Principal.Entities)
	if err != nil {
		return err
	}
	view.Firing = firing[notify.Warning] + firing[notify.Critical]
	if view.Overdue, err = overdueInitiatives(r); err != nil {
		return err
	}
	return s.render(r, page{Template: "overview.html", Title: language(r).T("pages.menu.overview"), Section: "overview", Data: view})
}

// missesOf ranks missed measures: those of the last year before older ones, and then the worst first.
func missesOf(sheets []*sheet) (misses []miss) {
	var newest kpi.Month
	for _, sh := range sheets {
		newest = max(newest, sh.time.period.Last)
		for _, m := range sh.measures() {
			if m.Status.Missed() {
				misses = append(misses, miss{m, sh})
			}
		}
	}
	yearsOld := func(m miss) kpi.Month { return (newest - m.result.Months.Last) / 12 }
	slices.SortStableFunc(misses, func(a, b miss) int {
		return cmp.Or(cmp.Compare(yearsOld(a), yearsOld(b)), cmp.Compare(a.result.Score.Number, b.result.Score.Number))
	})
	return misses
}

type scorecardList struct {
	Sheets []*sheet
	Pager  pager
}

func (s *site) showScorecards(r *route.Request) error {
	scorers := r.View.Scorecards()
	sheets, err := s.sheetsOf(r, pageWithin(scorers, pageOf(r)))
	if err != nil {
		return err
	}
	l := language(r)
	p := page{Template: "scorecards.html", Title: l.T("pages.menu.scorecards"), Section: "scorecards", Data: scorecardList{sheets, pagerOf(r, len(scorers))}}
	if r.Principal.Can(auth.Editor) {
		p.Actions = []link{{Name: l.T("pages.scorecard.new"), URL: "/start", Primary: true}}
	}
	return s.render(r, p)
}

func pageWithin[T any](items []T, part database.Page) []T {
	return items[min(part.Offset, len(items)):min(part.Offset+part.Limit, len(items))]
}

// Owner returns who answers for the measure.
func (m miss) Owner() string { return m.result.Owner }
