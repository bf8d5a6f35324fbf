package demo

import (
	"cmp"
	_ "embed"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/yamldoc"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

//go:embed czech.yaml
var czech []byte

// phrases gives the demo's English texts in another language. English itself has none.
type phrases map[string]string

func phrasesIn(language locale.Language) (p phrases, err error) {
	if language != locale.Czech {
		return p, nil
	}
	parsed, err := yamldoc.Parse("czech.yaml", czech)
	if err == nil {
		err = parsed.Decode(&p, yamldoc.Options{})
	}
	return p, err
}

func (p phrases) of(text string) string { return cmp.Or(p[text], text) }

func (p phrases) translate(texts ...*string) {
	for _, text := range texts {
		*text = p.of(*text)
	}
}

// textsOf points to all that a reader sees of definitions.
func textsOf(d *config.Definitions) (texts []*string) {
	for i := range d.Entities {
		texts = append(texts, &d.Entities[i].Name)
	}
	for i := range d.Indicators {
		if indicator := &d.Indicators[i]; indicator.NameIn(string(locale.Czech)) == indicator.Name {
			texts = append(texts, &indicator.Name)
		}
	}
	for i := range d.Scorecards {
		texts = append(texts, textsOfCard(&d.Scorecards[i])...)
	}
	return texts
}

func textsOfCard(card *scorecard.Scorecard) []*string {
	texts := []*string{&card.Name, &card.Owner, &card.Mission, &card.Vision}
	for _, points := range [][]scorecard.Point{card.SWOT.Strengths, card.SWOT.Weaknesses, card.SWOT.Opportunities, card.SWOT.Threats} {
		for i := range points {
			texts = append(texts, &points[i].Text)
		}
	}
	for i := range card.Rules {
		texts = append(texts, &card.Rules[i].Name, &card.Rules[i].Owner)
	}
	for i := range card.Perspectives {
		perspective := &card.Perspectives[i]
		texts = append(texts, &perspective.Name)
		for j := range perspective.Objectives {
			objective := &perspective.Objectives[j]
			texts = append(texts, &objective.Name, &objective.Owner)
			for k := range objective.Measures {
				texts = append(texts, &objective.Measures[k].Name, &objective.Measures[k].Owner)
			}
		}
	}
	return texts
}
