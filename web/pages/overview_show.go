package pages

import (
	"net/http"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const overviewScorecards = 12

type overview struct {
	First      *sheet   // the company's, as a rule
	Sheets     []*sheet // the others
	MoreSheets bool
	attention
	EVA            evaNews
	Cash           cashLine
	Waiting        waitingList
	Held           []service.HeldImport
	Overdue        []initiativeRow
	Stuck, Assumed []link
}

func (s *site) showOverview(r *route.Request) error {
	scorers := r.View.Scorecards()
	if len(scorers) == 0 && r.Principal.Can(auth.Editor) {
		return r.Redirect("/start", http.StatusSeeOther)
	}
	sheets, err := s.sheetsOf(r, scorers[:min(len(scorers), overviewScorecards)]...)
	if err != nil {
		return err
	}
	view := overview{MoreSheets: len(scorers) > len(sheets)}
	if len(sheets) > 0 {
		view.First, view.Sheets = sheets[0], sheets[1:]
		view.EVA, err = evaNewsOf(r, scorers[0].Entity())
		if err != nil {
			return err
		}
		view.Cash, err = cashLineOf(r, scorers[0].Entity())
		if err != nil {
			return err
		}
	}
	view.attention, err = s.needsAttention(r, scorers)
	if err != nil {
		return err
	}
	view.Assumed = othersAssumedRates(r, scorers[:len(sheets)])
	view.Stuck, err = stuckChannels(r)
	if err != nil {
		return err
	}
	view.Held, err = heldWaiting(r)
	if err != nil {
		return err
	}
	view.Waiting, err = waiting(r, "", kpi.Period{}, "/")
	if err != nil {
		return err
	}
	view.Overdue, err = overdueInitiatives(r)
	if err != nil {
		return err
	}
	return s.render(r, page{Template: "overview.html", Title: language(r).T("pages.menu.overview"), Section: "overview", Data: view})
}

type scorecardList struct {
	Sheets []*sheet
	Pager  pager
}

func (s *site) showScorecards(r *route.Request) error {
	scorers := r.View.Scorecards()
	sheets, err := s.sheetsOf(r, pageWithin(scorers, pageOf(r))...)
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
