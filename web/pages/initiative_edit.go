package pages

import (
	"cmp"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func (s *site) mountInitiatives(t *route.Table) {
	t.Get("/scorecards/:key/initiatives", auth.Viewer, s.showInitiatives)
	mountForm(t, route.Route{Path: "/scorecards/:key/initiatives/:id", Role: auth.Editor, Handler: s.editInitiative})
	t.Post("/scorecards/:key/initiatives/:id/delete", auth.Editor, s.deleteInitiative)
}

// requestedInitiative returns the one in the path, or a blank one for "new".
func requestedInitiative(r *route.Request) (scorer *scorecard.Scorer, in scorecard.Initiative, err error) {
	scorer, err = r.View.Scorecard(r.Params("key"))
	if err != nil {
		return nil, in, err
	}
	if r.Params("id") == "new" {
		return scorer, scorecard.Initiative{Scorecard: scorer.Key(), Measure: r.Query("measure"), State: scorecard.Planned}, nil
	}
	in, err = r.Initiative(r.Context(), scorer.Key(), numberInPath(r))
	return scorer, in, err
}

func (s *site) editInitiative(r *route.Request) error {
	scorer, in, err := requestedInitiative(r)
	if err != nil {
		return err
	}
	l, f := language(r), newForm(r)
	f.Cancel = scorecardURL(scorer.Key(), "/initiatives", "")
	title, save := l.T("pages.initiatives.new"), r.AddInitiative
	if in.ID != 0 {
		title, save = l.T("pages.initiatives.edit"), r.EditInitiative
		f.Delete = &deletion{URL: r.Path() + "/delete", Label: l.T("pages.delete"), Question: l.T("pages.initiatives.confirm")}
	}
	describeInitiative(f, scorer, &in)
	if f.ready() {
		_, err = save(r.Context(), scorer.Key(), in)
		if err == nil {
			return s.done(r, f.Cancel, "pages.initiatives.saved")
		}
		if err := f.refuse(err); err != nil {
			return err
		}
	}
	return s.renderForm(r, page{Title: title, Section: "scorecards/" + scorer.Key(), Crumbs: []link{
		{Name: scorer.Definition().Title(), URL: scorecardURL(scorer.Key(), "", "")}, {Name: l.T("pages.scorecard.initiatives"), URL: f.Cancel},
	}}, f)
}

func describeInitiative(f *form, scorer *scorecard.Scorer, in *scorecard.Initiative) {
	l := f.language
	label := func(id string) string { return l.T("pages.initiatives." + id) }
	f.Sections = append(f.Sections, &formSection{Title: l.T("initiative.section.title"), Lead: l.T("initiative.section.lead")})
	f.require(f.text("title", &in.Title)).labelled(label("title")).styled("whole-row")
	chooseSubject(f, scorer, in).labelled(label("subject"))
	f.owner(&in.Owner)
	f.input("start", "date", &in.Start).labelled(l.T("initiative.start"))
	f.input("due", "date", &in.Due).labelled(label("due"))
	cost := f.parsed("cost", "text", writeOptional(l, (*kpi.Number)(in.Cost), kpi.Money), func(text string) error {
		in.Cost = nil
		if text == "" {
			return nil
		}
		amount, err := readAmount(l, text)
		in.Cost = &amount
		return err
	}).labelled(l.T("initiative.cost"))
	if currency := scorer.Entity().Currency; currency != "" {
		cost.labelled(l.T("initiative.cost_in", "Currency", currency))
	}
	choose(f, "state", &in.State, each(scorecard.InitiativeStates(), func(state scorecard.InitiativeState) choice {
		return choice{Value: string(state), Name: label("states." + string(state))}
	})).labelled(label("state"))
	f.input("description", "area", &in.Description).labelled(label("details"))
}

// chooseSubject offers the objectives, each over its measures, as "objective:KEY" and "measure:KEY".
func chooseSubject(f *form, scorer *scorecard.Scorer, in *scorecard.Initiative) *field {
	var choices []choice
	for _, o := range objectivesOf(scorer.Definition()) {
		choices = append(choices, choice{Value: "objective:" + o.Key, Name: cmp.Or(o.Name, o.Key)})
		for _, m := range o.Measures {
			if _, _, hidden := visibleMeasure(f.request, scorer, m.ID()); hidden == nil {
				choices = append(choices, choice{Value: "measure:" + m.ID(), Name: "\u2003" + measureName(f.request, &m)})
			}
		}
	}
	var subject string
	switch {
	case in.Measure != "":
		subject = "measure:" + in.Measure
	case in.Objective != "":
		subject = "objective:" + in.Objective
	case len(choices) > 0:
		subject = choices[0].Value
	}
	added := choose(f, "subject", &subject, choices).answering(kpi.Path{"measure"}, kpi.Path{"objective"})
	if kind, key, _ := strings.Cut(subject, ":"); kind == "measure" {
		in.Objective, in.Measure = "", key
	} else {
		in.Objective, in.Measure = key, ""
	}
	return added
}

func (s *site) deleteInitiative(r *route.Request) error {
	if err := r.DeleteInitiative(r.Context(), r.Params("key"), numberInPath(r)); err != nil {
		return err
	}
	return s.done(r, scorecardURL(r.Params("key"), "/initiatives", ""), "pages.initiatives.deleted")
}
