package pages

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

var scorecardKind = definitionKind[scorecard.Scorecard]{
	kind: workspace.Scorecard, section: "scorecards", put: workspace.PutScorecard,
	find: func(view *workspace.View, key string) (*scorecard.Scorecard, error) {
		scorer, err := view.Scorecard(key)
		if err != nil {
			return nil, err
		}
		if !view.MayChange(workspace.Ref{Kind: workspace.Scorecard, Key: key}) {
			return nil, workspace.ErrForbidden
		}
		card := *scorer.Definition()
		card.Entity = scorer.Entity().Key
		return &card, nil
	},
	heading: func(r *route.Request, card *scorecard.Scorecard, tab string) page {
		l, p := language(r), pageUnder(r, "scorecards", card.Title())
		p.Tabs = definitionTabs(r, "/settings/scorecards/"+card.Key, tab, "outline", "", "details", "/details", "swot", "/swot")
		p.Actions = []link{
			{Name: l.T("settings.export"), URL: withQuery(exportURL, "scorecard", card.Key)},
			{Name: l.T("settings.copy"), URL: withQuery("/settings/new-scorecard", "copy", card.Key)},
			{Name: l.T("pages.overview.open"), URL: scorecardURL(card.Key, "", "")},
		}
		return p
	},
}

func (s *site) mountScorecardSettings(t *route.Table) {
	one := scorecardKind.url(":key")
	edit := func(path string, edit editor[scorecard.Scorecard]) {
		mountForm(t, route.Route{Path: one + path, Role: auth.Editor, Handler: scorecardKind.editing(s, edit)})
	}
	t.Get("/settings", auth.Editor, s.listScorecardSettings)
	mountForm(t, route.Route{Path: scorecardKind.newURL(), Role: auth.Editor, Handler: scorecardKind.creating(s, describeScorecard)})
	t.Get(one, auth.Editor, s.showOutline)
	edit("/details", editScorecard)
	edit("/swot", editSWOT)
	edit("/measures/:part/target", editTarget)
	for _, part := range scorecardParts() {
		edit("/new-"+part.name, part.edit)
		edit("/"+part.name+"s/:part", part.edit)
		t.Post(one+"/"+part.name+"s/:part/move", auth.Editor, s.rearranging(part.move))
		t.Post(one+"/"+part.name+"s/:part/delete", auth.Editor, s.rearranging(part.remove))
	}
	scorecardKind.mountLifeCycle(s, t)
}

func (s *site) listScorecardSettings(r *route.Request) error {
	l, all := language(r), r.View.Scorecards()
	list := newSettingsList(r, "scorecards", "name", "entity", "grain", "owner")
	list.Actions = []link{{Name: l.T("settings.new.blank"), URL: scorecardKind.newURL()}, {Name: l.T("settings.new.from_template"), URL: "/start", Primary: true}}
	for _, scorer := range pageWithin(all, pageOf(r)) {
		card := scorer.Definition()
		row := scorecardKind.row(r, card.Key, card.Title(), scorer.Entity().Title(), l.T("pages.grain."+string(cmp.Or(card.Grain, kpi.Monthly))), card.Owner)
		if !r.View.MayChange(scorecardKind.ref(card.Key)) {
			row.URL, row.Badge = "", l.T("settings.reaches_beyond")
		}
		if r.Principal.Can(auth.Admin) && !r.Principal.Limited() {
			row.Links = []link{{Name: l.T("pages.scorecard.wallboard"), URL: scorecardURL(card.Key, "/wallboards", "")}}
		}
		list.Rows = append(list.Rows, row)
	}
	list.Pager, list.Deleted = pagerOf(r, len(all)), scorecardKind.deleted(r)
	return s.renderLists(r, "scorecards", list)
}

func editScorecard(f *form, card *scorecard.Scorecard) (page, error) {
	p := scorecardKind.heading(f.request, card, "/details")
	describeScorecard(f, card, false)
	f.Cancel = scorecardKind.url(card.Key)
	f.offerDeletion(f.Cancel, "scorecard")
	return p, nil
}

func describeScorecard(f *form, card *scorecard.Scorecard, isNew bool) {
	entities := entityChoices(f.request, "")
	if isNew && card.Perspectives == nil {
		card.Perspectives = []scorecard.Perspective{}
	}
	if card.Entity == "" && len(entities) > 0 {
		card.Entity = entities[0].Value
	}
	f.section("scorecard")
	f.identity(workspace.Scorecard, &card.Name, &card.Key, isNew)
	f.at = kpi.Path{"scorecards", card.Key}
	if entity := f.require(choose(f, "entity", &card.Entity, entities)); len(entities) == 0 {
		entity.hinted(f.t("hint.no_entities"))
	}
	f.owner(&card.Owner).hinted(f.t("hint.owner"))

	f.section("rhythm")
	grains := each([]kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.HalfYearly, kpi.Yearly}, func(g kpi.Grain) choice {
		return choice{Value: string(g), Name: f.language.T("pages.grain." + string(g))}
	})
	chooseOr(f, "grain", &card.Grain, kpi.Monthly, grains).hinted(f.t("hint.grain"))
	f.parsed("due", "text", strings.TrimSuffix(card.Due, "d"), func(days string) error {
		card.Due = days
		if days != "" {
			card.Due += "d"
		}
		return nil
	}).hinted(f.t("hint.due"))

	f.section("purpose")
	f.input("mission", "area", &card.Mission)
	f.input("vision", "area", &card.Vision)
}

// chooseOr adds a select field like choose, for a value whose default is one of the choices.
func chooseOr[T ~string](f *form, name string, value *T, usual T, choices []choice) *field {
	chosen := cmp.Or(*value, usual)
	added := choose(f, name, &chosen, choices)
	if chosen != cmp.Or(*value, usual) {
		*value = chosen
	}
	return added
}

func editSWOT(f *form, card *scorecard.Scorecard) (page, error) {
	f.at, f.Cancel = kpi.Path{"scorecards", card.Key}, scorecardKind.url(card.Key)
	for i, points := range quadrantsOf(card) {
		describePoints(f, [...]string{"strengths", "weaknesses", "opportunities", "threats"}[i], points, objectiveChoices(card, ""))
	}
	return scorecardKind.heading(f.request, card, "/swot"), nil
}

func quadrantsOf(card *scorecard.Scorecard) []*[]scorecard.Point {
	return []*[]scorecard.Point{&card.SWOT.Strengths, &card.SWOT.Weaknesses, &card.SWOT.Opportunities, &card.SWOT.Threats}
}

// describePoints gives each point as many choices of objective as any has, and one more.
// That number may differ between showing and saving, so it follows what was sent too.
func describePoints(f *form, name string, points *[]scorecard.Point, objectives []choice) {
	links := 2
	for _, point := range *points {
		links = max(links, len(point.Objectives)+1)
	}
	for f.sent.Has(name+".objective"+strconv.Itoa(links)) && links <= len(objectives) {
		links++
	}
	columns := append([]*field{f.column("text", "text").styled("long")}, pointLabels(f)...)
	for i := range links {
		column := f.column("objective", "select", orNone("", objectives)...)
		column.Name, column.Label = column.Name+strconv.Itoa(i), f.t("field.answered_by")
		columns = append(columns, column)
	}
	f.section(name)
	table, rows, changed := f.table(name, columns, each(*points, func(p scorecard.Point) []string {
		return slices.Concat([]string{p.Text, string(p.Category), string(p.Impact)}, p.Objectives, make([]string, links-len(p.Objectives)))
	}))
	table.styled("points")
	if !changed {
		return
	}
	*points = each(rows, func(row tableRow) scorecard.Point {
		point := scorecard.Point{Text: tidy(f.require(row[0]).Value), Category: scorecard.Category(row.text(1)), Impact: scorecard.Impact(row.text(2))}
		for _, cell := range row[3:] {
			if cell.Value != "" && !slices.Contains(point.Objectives, cell.Value) {
				point.Objectives = append(point.Objectives, cell.Value)
			}
		}
		return point
	})
	if len(rows) == 0 {
		*points = nil
	}
}

// pointLabels returns the columns of a point's category and impact.
func pointLabels(f *form) []*field {
	l := f.language
	group := func(id string, categories []scorecard.Category) []choice {
		return each(categories, func(c scorecard.Category) choice {
			return choice{Value: string(c), Name: l.T("swot.category." + string(c)), Group: l.T("swot." + id)}
		})
	}
	categories := slices.Concat(group("pestle", scorecard.PESTLE()), group("five_forces", scorecard.FiveForces()))
	impacts := each(scorecard.Impacts(), func(i scorecard.Impact) choice {
		return choice{Value: string(i), Name: l.T("swot.impact." + string(i))}
	})
	return []*field{
		f.column("category", "select", orNone("", categories)...).labelled(l.T("swot.field.category")),
		f.column("impact", "select", orNone("", impacts)...).labelled(l.T("swot.field.impact")),
	}
}
