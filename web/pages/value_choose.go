package pages

import (
	"cmp"
	"html/template"
	"net/http"
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// valueMethod is one view of the Value tab. Its fill is given the links to all of them.
type valueMethod struct {
	id   string
	fill func(st *study, p *page, choices []link) error
}

// valueAdded shows the method that ?show= names.
func (st *study) valueAdded(p *page) error {
	methods := []valueMethod{{"eva", (*study).evaBridge}, {"firm", (*study).firmValue}, {"project", (*study).projectAppraisal}, {"bonus", (*study).bonusBank}}
	show := cmp.Or(st.Query("show"), "eva")
	i := slices.IndexFunc(methods, func(m valueMethod) bool { return m.id == show })
	if i < 0 {
		return route.Refuse(http.StatusBadRequest, message.New("problem.cannot_show", message.Quoted("Show", show)))
	}
	return methods[i].fill(st, p, each(methods, func(m valueMethod) link {
		return link{Name: st.language.T("valuation.view." + m.id), URL: st.valueURL(m.id), Current: m.id == show}
	}))
}

func (st *study) valueURL(method string, pairs ...string) string {
	return withQuery("/entities/"+st.entity.Key+"/value", append([]string{"period", st.time.name(), "show", method}, pairs...)...)
}

// methodView is a method's answers, what they still need, and their charts and years.
type methodView struct {
	Choices []link
	Stats   []stat
	Reason  string // why there is no answer
	Needs   needs
	Notes   []string
	Charts  []titledChart
	Table   *table
	Form    *projectForm
}

type titledChart struct {
	Title string
	Chart template.HTML
}

func (p *page) showMethod(view methodView) {
	p.Template, p.Data, p.Tables = "value-method.html", view, []*table{view.Table}
}

// statsOf shows those of the indicators that the model has, in the chosen period.
func (st *study) statsOf(keys ...string) []stat {
	return each(st.known(keys...), func(indicator *kpi.Indicator) stat {
		return stat{
			Name: st.nameOf(indicator), Value: written(st.value(indicator.Key, st.time.period), st.format(indicator).Value),
			Note: st.remarks(indicator.Key, st.time.period), URL: st.indicatorURL(st.entity.Key, indicator.Key, st.time.name()),
		}
	})
}

func linesChart(h chart.History) titledChart {
	return titledChart{h.Label, sized(func(width float64) chart.Drawing { return h.Draw(width, 260) })}
}

// gainOrLoss is a step of a waterfall, in the tone of its sign.
func gainOrLoss(name string, amount float64, write func(float64) string) chart.Step {
	return chart.Step{Name: name, Amount: amount, Text: write(amount), Tone: chartTone(toneOfMove(kpi.Higher, kpi.ValueOf(amount)))}
}
