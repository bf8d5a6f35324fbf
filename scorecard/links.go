package scorecard

import (
	"maps"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/suggest"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// strategy is the graph of all objectives, each known as "scorecard/objective".
type strategy struct {
	objectives map[string]*strategyNode
	order      []string
	problems   *kpi.Problems
}

type strategyNode struct {
	at             kpi.Path
	leadsTo        []string
	open, finished bool
}

// checkLinks refuses links to objectives that do not exist, and cycles.
func checkLinks(scorecards []Scorecard, problems *kpi.Problems) {
	g := strategy{objectives: map[string]*strategyNode{}, problems: problems}
	for _, s := range scorecards {
		for _, perspective := range s.Perspectives {
			for _, objective := range perspective.Objectives {
				id := s.Key + "/" + objective.Key
				g.order = append(g.order, id)
				g.objectives[id] = &strategyNode{at: kpi.Path{"scorecards", s.Key, "perspectives", perspective.Key, "objectives", objective.Key}}
			}
		}
	}
	for _, s := range scorecards {
		g.link(&s)
	}
	for _, id := range g.order {
		g.refuseCycles([]string{id})
	}
}

func (g *strategy) link(s *Scorecard) {
	own := keys{}
	for _, perspective := range s.Perspectives {
		for _, objective := range perspective.Objectives {
			own[objective.Key] = true
		}
	}
	known := func(key string, at kpi.Path) bool {
		if !own[key] {
			g.problems.Add(at, message.New("problem.unknown_objective", message.Quoted("Key", key)).WithHint(suggest.Message(key, maps.Keys(own))))
		}
		return own[key]
	}
	for _, perspective := range s.Perspectives {
		for _, objective := range perspective.Objectives {
			node := g.objectives[s.Key+"/"+objective.Key]
			for _, key := range objective.Drives {
				if known(key, node.at.To("drives")) {
					node.leadsTo = append(node.leadsTo, s.Key+"/"+key)
				}
			}
			g.support(node, objective.Supports)
		}
	}
	at := kpi.Path{"scorecards", s.Key, "swot"}
	for _, point := range s.SWOT.points() {
		point.check(at, g.problems)
		for _, key := range point.Objectives {
			known(key, at)
		}
	}
}

func (g *strategy) support(node *strategyNode, ids []string) {
	for _, id := range ids {
		if g.objectives[id] == nil {
			hint := suggest.Message(id, slices.Values(g.order))
			g.problems.Add(node.at.To("supports"), message.New("problem.unknown_supported", message.Quoted("Key", id)).WithHint(hint))
			if hint != nil {
				(*g.problems)[len(*g.problems)-1].Hint = "; " + hint.Error()
			}
			continue
		}
		node.leadsTo = append(node.leadsTo, id)
	}
}

// refuseCycles searches onwards from the trail's last objective.
func (g *strategy) refuseCycles(trail []string) {
	id := trail[len(trail)-1]
	switch node := g.objectives[id]; {
	case node.finished:
	case node.open:
		scorecard, _, _ := strings.Cut(id, "/")
		var names []string
		for _, step := range trail[slices.Index(trail, id):] {
			names = append(names, strings.TrimPrefix(step, scorecard+"/"))
		}
		g.problems.Add(node.at.To("drives"), message.New("problem.objectives_drive_each_other", message.Text("List", strings.Join(names, " → "))))
	default:
		node.open = true
		for _, next := range node.leadsTo {
			g.refuseCycles(append(trail, next))
		}
		node.finished = true
	}
}
