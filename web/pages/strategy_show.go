package pages

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/diagram"
	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type strategyView struct {
	Mission, Vision string
	Map             template.HTML
	Lanes           []laneList // the map for a narrow screen
	SWOT            []quadrant
	Cascade         []support
}

type laneList struct {
	Name, Note string
	Objectives []laneObjective
}

type laneObjective struct {
	objectiveLink
	Words, Drives string
	Misses        []measureRow
}

type quadrant struct {
	Key    string
	Points []swotPoint
}

type swotPoint struct {
	scorecard.Point
	Answers []objectiveLink
}

type objectiveLink struct {
	Name, URL string
	Scorecard string
	Status    scorecard.Status
}

// support is a link between objectives of two scorecards.
type support struct{ From, To objectiveLink }

func (s *site) showStrategy(r *route.Request) error {
	scorer, sh, err := s.requestedSheet(r)
	if err != nil {
		return err
	}
	card := scorer.Definition()
	p := scorecardPage(r, scorer, "/map", sh.time.name())
	p.Toolbar, err = s.toolbar(r, sh.time)
	if err != nil {
		return err
	}
	drawn := strategyMap(language(r), card, sh)
	p.Template, p.Data = "strategy.html", strategyView{
		Mission: card.Mission, Vision: card.Vision, Map: svg(drawn.Draw(1110)), Lanes: lanesOf(drawn, card, sh),
		SWOT: swotOf(card, sh), Cascade: cascadeOf(card, r.View.Scorecards(), sh.time.name()),
	}
	return s.render(r, p)
}

// objective finds an objective's row. In a sheet with no figures it has no data.
func (sh *sheet) objective(key string) objectiveRow {
	for _, p := range sh.Perspectives {
		if i := slices.IndexFunc(p.Objectives, func(o objectiveRow) bool { return o.Key == key }); i >= 0 {
			return p.Objectives[i]
		}
	}
	return objectiveRow{verdict: verdict{Status: scorecard.NoData, Score: dash}}
}

func (v verdict) words(l locale.Language) string {
	if v.Score == dash {
		return cmp.Or(v.StatusText, l.T("status."+string(v.Status)))
	}
	// Say that data is missing, even where the score is good.
	return dotted(l.T("status."+string(v.Status)), cmp.Or(v.Coverage, v.Score))
}

// strategyMap adds scores, hints and links to the map that reports draw too.
func strategyMap(l locale.Language, card *scorecard.Scorecard, sh *sheet) chart.StrategyMap {
	m := diagram.StrategyMap(sh.result, l)
	m.Label = l.T("pages.scorecard.map")
	for i, lane := range m.Lanes {
		m.Lanes[i].Note = verdictOf(l, sh.result.Perspectives[i].Summary).words(l)
		for j := range lane.Objectives {
			o := &lane.Objectives[j]
			row := sh.objective(o.Key)
			hint := []string{o.Name, row.words(l)}
			for _, measure := range row.Measures {
				hint = append(hint, measure.Name+": "+dotted(measure.Value, measure.StatusText))
			}
			if len(o.Drives) > 0 {
				names := each(o.Drives, func(key string) string { return linkTo(card, key, "").Name })
				hint = append(hint, l.T("pages.strategy.drives", "Objectives", strings.Join(names, ", ")))
			}
			o.Status, o.Hint, o.URL = row.words(l), strings.Join(hint, "\n"), linkTo(card, o.Key, sh.time.name()).URL
		}
	}
	return m
}

// lanesOf lists what the map draws, with the measures that miss, which the map only hints at.
func lanesOf(drawn chart.StrategyMap, card *scorecard.Scorecard, sh *sheet) []laneList {
	return each(drawn.Lanes, func(lane chart.Lane) laneList {
		return laneList{lane.Name, lane.Note, each(lane.Objectives, func(o chart.Objective) laneObjective {
			row := sh.objective(o.Key)
			return laneObjective{
				objectiveLink: objectiveLink{Name: o.Name, URL: o.URL, Status: row.Status}, Words: o.Status,
				Drives: strings.Join(each(o.Drives, func(key string) string { return linkTo(card, key, "").Name }), ", "),
				Misses: slices.DeleteFunc(slices.Clone(row.Measures), func(m measureRow) bool { return m.Status != scorecard.AtRisk && m.Status != scorecard.OffTarget }),
			}
		})}
	})
}

func objectivesOf(card *scorecard.Scorecard) (objectives []scorecard.Objective) {
	for _, p := range card.Perspectives {
		objectives = append(objectives, p.Objectives...)
	}
	return objectives
}

func linkTo(card *scorecard.Scorecard, objective, period string) objectiveLink {
	to := objectiveLink{Name: objective, Scorecard: card.Title(), URL: scorecardURL(card.Key, "", period) + "#objective-" + objective}
	for _, o := range objectivesOf(card) {
		if o.Key == objective {
			to.Name = cmp.Or(o.Name, o.Key)
		}
	}
	return to
}

func swotOf(card *scorecard.Scorecard, sh *sheet) []quadrant {
	quadrantOf := func(key string, points []scorecard.Point) quadrant {
		rank := func(p scorecard.Point) int { return slices.Index(scorecard.Impacts(), p.Impact) }
		points = slices.SortedStableFunc(slices.Values(points), func(a, b scorecard.Point) int { return rank(b) - rank(a) })
		return quadrant{key, each(points, func(point scorecard.Point) swotPoint {
			return swotPoint{point, each(point.Objectives, func(objective string) objectiveLink {
				to := linkTo(card, objective, sh.time.name())
				to.Status = sh.objective(objective).Status
				return to
			})}
		})}
	}
	swot := []quadrant{
		quadrantOf("strengths", card.SWOT.Strengths), quadrantOf("weaknesses", card.SWOT.Weaknesses),
		quadrantOf("opportunities", card.SWOT.Opportunities), quadrantOf("threats", card.SWOT.Threats),
	}
	if !slices.ContainsFunc(swot, func(q quadrant) bool { return len(q.Points) > 0 }) {
		return nil
	}
	return swot
}

// cascadeOf lists the links that lead to or from the card, among the scorecards that the reader may see.
func cascadeOf(card *scorecard.Scorecard, visible []*scorecard.Scorer, period string) (cascade []support) {
	end := func(scorer *scorecard.Scorer, objective string) objectiveLink {
		if scorer.Key() == card.Key {
			return linkTo(card, objective, period)
		}
		return linkTo(scorer.Definition(), objective, "")
	}
	for _, from := range visible {
		for _, o := range objectivesOf(from.Definition()) {
			for _, supported := range o.Supports {
				key, objective, _ := strings.Cut(supported, "/")
				if to, err := scorecard.Find(visible, key); err == nil && (key == card.Key || from.Key() == card.Key) {
					cascade = append(cascade, support{end(from, o.Key), end(to, objective)})
				}
			}
		}
	}
	return cascade
}
