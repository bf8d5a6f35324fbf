package pages

import (
	"errors"
	"net/http"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/chart"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/project"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// projectForm is sent by GET, so that an appraisal's address can be kept and passed on.
type projectForm struct {
	*form
	Period, Example string
}

func (st *study) projectAppraisal(p *page, choices []link) error {
	f := newForm(st.Request)
	f.Action = st.Path()
	if query := queryOf(st.Request); query.Has("investment") {
		f.sent = query
	}
	view := methodView{Choices: choices, Form: &projectForm{
		form: f, Period: st.time.name(), Example: st.valueURL("project", "investment", "1000000", "flows", "300000", "years", "5"),
	}}
	asked := st.describeProject(f)
	if f.ready() {
		found, err := st.Appraise(st.Context(), service.Subject{Entity: st.entity.Key, Period: st.time.name()}, asked)
		if err == nil {
			st.showAppraisal(&view, found)
		} else if err := f.refuse(err); err != nil {
			return err
		}
	}
	if f.Failed() {
		st.Status(http.StatusUnprocessableEntity)
	}
	p.showMethod(view)
	return nil
}

func (st *study) describeProject(f *form) (p project.Project) {
	l := st.language
	add := func(name, control string, read func(text string) error) *field {
		added := f.parsed(name, control, "", read).labelled(l.T("project.field." + name))
		if l.Has("project.hint." + name) {
			added.hinted(l.T("project.hint." + name))
		}
		return added
	}
	amount := func(into *float64) func(string) error {
		return func(text string) (err error) {
			if text != "" {
				*into, err = readAmount(l, text)
			}
			return err
		}
	}
	f.Sections = []*formSection{{}}
	f.require(add("investment", "text", amount(&p.Investment))).defaulting(st.entity.Currency)
	rate := add("rate", "text", func(text string) (err error) {
		p.Rate, err = readOptional(l, text, kpi.Percent)
		return err
	})
	if wacc := st.value("wacc", st.time.period); wacc.OK() {
		rate.defaulting(project.RateIn(l, wacc.Number))
	}
	f.require(add("flows", "area", func(string) (err error) {
		p.Flows, err = readFlows(l, f.sent.Get("flows")) // untrimmed, as the first year may be the blank one
		return err
	}))
	add("years", "text", func(text string) (err error) {
		p.Years, err = strconv.Atoi(text)
		if text != "" && (err != nil || p.Years < 1) {
			return errors.New(l.T("project.error.whole_years"))
		}
		return nil
	})
	add("residual", "text", amount(&p.Residual))
	return p
}

func readAmount(l locale.Language, typed string) (float64, error) {
	if strings.Contains(typed, "%") {
		return 0, errors.New(l.T("project.error.percentage"))
	}
	number, err := readNumber(l, typed, kpi.Money)
	return float64(number), err
}

// readFlows reads a column or a row of amounts. It refuses a blank one, which would shift all later years.
func readFlows(l locale.Language, typed string) (flows []float64, err error) {
	typed = strings.TrimRight(unixLines.Replace(typed), " \t\n")
	if strings.Contains(typed, "\t") && strings.Contains(typed, "\n") {
		return nil, errors.New(l.T("project.error.grid"))
	}
	if typed == "" {
		return nil, nil
	}
	for i, text := range strings.Split(strings.ReplaceAll(typed, "\t", "\n"), "\n") {
		year := strconv.Itoa(i + 1)
		if tidy(text) == "" {
			return nil, errors.New(l.T("project.error.blank_year", "Year", year))
		}
		flow, err := readAmount(l, tidy(text))
		if err != nil {
			return nil, errors.New(l.T("project.error.in_year", "Year", year, "Cause", err.Error()))
		}
		flows = append(flows, flow)
	}
	return flows, nil
}

func (st *study) showAppraisal(view *methodView, found service.Appraised) {
	l, money := st.language, st.language.Format(string(kpi.Money), st.entity.Currency)
	view.Stats = each(found.Words(l), func(r project.Result) stat { return stat{Name: r.Name, Value: r.Value, Note: r.Note} })
	view.Table = &table{
		Key: "project", Title: l.T("project.by_year"), Note: st.entity.Currency, Footer: l.T("project.method"),
		Columns: columns(l.T("project.column.year"), project.Columns(l)...),
	}
	back := chart.History{Label: l.T("project.payback_chart"), Format: money.Value, Series: []chart.Series{
		{Name: l.T("project.column.cumulative_discounted"), Role: chart.RoleValue}, {Name: l.T("project.column.cumulative"), Role: chart.RoleBudget},
	}}
	eva := chart.Waterfall{Label: l.T("project.eva_chart")}
	for _, year := range found.Years {
		name := l.T("project.now")
		if year.Year > 0 {
			name = l.T("project.year", "Year", strconv.Itoa(year.Year))
			eva.Steps = append(eva.Steps, gainOrLoss(name, year.DiscountedEVA, money.Change))
		}
		view.Table.add("", append([]cell{{Text: name}}, each(year.Amounts(), func(v kpi.Value) cell {
			return figure(v, func(amount float64) string { return l.Number(amount, found.Decimals()) })
		})...)...)
		back.Periods = append(back.Periods, chart.Period{Name: name})
		back.Series[0].Values = append(back.Series[0].Values, kpi.ValueOf(year.CumulativeDiscounted))
		back.Series[1].Values = append(back.Series[1].Values, kpi.ValueOf(year.Cumulative))
	}
	eva.Steps = append(eva.Steps, chart.Step{Name: l.T("project.npv"), Amount: found.NPV, Text: money.Value(found.NPV), Total: true})
	view.Charts = []titledChart{linesChart(back), {eva.Label, sized(eva.Draw)}}
}
