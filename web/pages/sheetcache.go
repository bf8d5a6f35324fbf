package pages

import (
	"fmt"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/locale"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const cachedSheets = 512

// sheetKey is all that a sheet depends on.
type sheetKey struct {
	revision
	scorecard, period, grain string
	language                 locale.Language
	limit                    string
}

// revision changes whenever any definition or figure does, on any replica.
type revision struct{ definitions, facts int64 }

func revisionOf(r *route.Request) (revision, error) {
	books, err := r.Services.Workspace.Facts().Revisions(r.Context())
	current := revision{definitions: r.View.Generation()}
	for _, book := range books {
		current.facts += book // each only grows
	}
	return current, err
}

// sheet returns the scorecard in the period that the request asks for.
func (s *site) sheet(r *route.Request, scorer *scorecard.Scorer, current revision) (*sheet, error) {
	key := sheetKey{current, scorer.Key(), r.Query("period"), r.Query("grain"), language(r), strings.Join(r.Principal.Entities, " ")}
	if cached, found := s.sheets.Get(key); found {
		return cached, nil
	}
	// After an import every reader misses at once, and one of them does the work.
	made, err, _ := s.making.Do(fmt.Sprintf("%#v", key), func() (any, error) {
		made, err := s.makeSheet(r, scorer)
		if err == nil {
			s.sheets.Add(key, made)
		}
		return made, err
	})
	return made.(*sheet), err
}

func (s *site) makeSheet(r *route.Request, scorer *scorecard.Scorer) (*sheet, error) {
	l := language(r)
	ev, err := r.View.Evaluator(r.Context(), scorer.Entities()...)
	if err != nil {
		return nil, err
	}
	time, err := scorecardTimeline(r, scorer, ev)
	if err != nil {
		return nil, err
	}
	made := newSheet(l, scorer, ev, time)
	if made.body, err = s.fragment(l, "sheet", made); err != nil {
		return nil, err
	}
	made.toolbar, err = s.fragment(l, "toolbar", made.controls(l))
	return made, err
}
