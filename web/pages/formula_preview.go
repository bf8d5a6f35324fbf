package pages

import (
	"cmp"
	"errors"
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/kpi/formula"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const previewPeriods = 4

// formula adds a field that is checked as it is typed, with a choice of whose values to show.
func (f *form) formula(name string, value *string) *field {
	f.Words = indicatorChoices(f.request, anyIndicator)
	added := f.input(name, "formula", value)
	added.Choices = entityChoices(f.request, "")
	return added
}

// formulaPreview has either a mistake, with the formula cut where it is, or values.
type formulaPreview struct {
	Mistake           *formError
	Before, At, After string
	Values            []previewValue
	Reason            string // for the last gap
}

type previewValue struct{ Period, Text string }

// previewFormula answers the script with a piece of the page.
func (s *site) previewFormula(r *route.Request) error {
	var preview formulaPreview
	source := r.FormValue("formula")
	expression, err := r.View.Compile(source)
	if mistake, ok := errors.AsType[*formula.Error](err); ok {
		letters := []rune(source + " ")
		at := min(max(mistake.Position, 1), len(letters)) - 1
		preview.Before, preview.At, preview.After = string(letters[:at]), string(letters[at]), string(letters[at+1:])
		preview.Mistake, err = &formError{Translation: mistake.Tell().InForm(language(r))}, nil
	} else if err == nil && r.FormValue("entity") != "" {
		err = preview.addValues(r, expression)
	}
	if err != nil {
		return err
	}
	r.Type("html", "utf-8")
	return s.templates[language(r)]().ExecuteTemplate(r, "formula-preview", preview)
}

func (p *formulaPreview) addValues(r *route.Request, expression *kpi.Expression) error {
	entity, err := r.View.Entity(r.FormValue("entity"))
	if err != nil {
		return err
	}
	ev, err := r.View.Evaluator(r.Context(), slices.Concat(expression.Entities(), []string{entity.Key})...)
	if err != nil {
		return err
	}
	l, st := language(r), newStudy(r, entity, ev, timeline{})
	t := st.blankTimeline()
	t = t.atLatest(grain(t.finest), st.latest)
	if t.period.IsZero() {
		p.Reason = l.T("settings.preview.no_figures")
		return nil
	}
	format := l.Format(cmp.Or(r.FormValue("unit"), string(unitOf(r, r.FormValue("kpi")))), entity.Currency)
	for _, period := range t.trail(previewPeriods) {
		node, err := ev.Trace(kpi.Point{Entity: entity.Key, Period: period}, expression)
		if err != nil {
			return err
		}
		value := previewValue{Period: t.words(l, period), Text: written(node.Value, format.Value)}
		switch {
		case !node.Value.OK():
			p.Reason = analysis.ReasonText(node.Reason(), l)
		case format.Unit != "condition":
		case node.Value.Number == 0:
			value.Text = l.T("settings.preview.fails")
		default:
			value.Text = l.T("settings.preview.holds")
		}
		p.Values = append(p.Values, value)
	}
	return nil
}
