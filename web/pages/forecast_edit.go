package pages

import (
	"cmp"
	"maps"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// ruleForm holds the rules that are being tried. They travel in the address, so that a link shows the same forecast.
type ruleForm struct {
	Path, Action, Reset string
	Months, Version     int
	Subject             string
	Rows                []ruleRow
	Failed              bool
	MayKeep, InFile     bool

	question service.ForecastQuestion
	typed    map[string]ruleRow
}

type ruleRow struct {
	Key, Name      string
	Methods        []link
	Value, Learnt  string
	Amounts, Fault string
	Usual, method  forecast.Method
}

func readRuleForm(st *study) (*ruleForm, error) {
	months, err := strconv.Atoi(cmp.Or(st.Query("months"), strconv.Itoa(forecast.UsualMonths)))
	if err != nil || months == 0 {
		return nil, route.Refuse(http.StatusBadRequest, message.New("forecast.error.months", message.Int("Most", forecast.MostMonths)))
	}
	form := &ruleForm{Months: months, question: service.ForecastQuestion{Months: months, Rules: forecast.Rules{}}, typed: map[string]ruleRow{}}
	query := queryOf(st.Request)
	for _, line := range forecast.Lines() {
		if !query.Has(line.Key) {
			continue
		}
		row := ruleRow{method: forecast.Method(query.Get(line.Key)), Value: tidy(query.Get(line.Key + ".value")), Amounts: tidy(query.Get(line.Key + ".amounts"))}
		rule, err := row.rule(st.language, forecast.Method(query.Get(line.Key+".usual")))
		if err == nil {
			err = forecast.CheckRule(st.ev.Model(), st.entity, line.Key, rule)
		}
		if err == nil {
			form.question.Rules[line.Key], row.method = rule, forecast.Method(rule.Method)
		} else {
			row.Fault, form.Failed = message.Of(err).In(st.language), true
		}
		form.typed[line.Key] = row
	}
	return form, nil
}

// rule reads the row. A value with no method belongs to the one that the form showed as automatic.
func (row ruleRow) rule(l locale.Language, usual forecast.Method) (rule kpi.ForecastRule, err error) {
	if row.Value != "" && row.method == "" {
		row.method = usual
		if usual == "" || usual == forecast.Usual {
			return rule, message.New("forecast.error.no_method")
		}
	}
	rule.Method = string(row.method)
	rule.Value, err = readOptional(l, strings.TrimPrefix(row.Value, "+"), row.method.Unit())
	for entry := range strings.SplitSeq(row.Amounts, ";") {
		period, text, found := strings.Cut(entry, ":")
		if err != nil || strings.TrimSpace(entry) == "" {
			continue
		}
		if !found {
			return rule, message.New("forecast.error.amounts")
		}
		if rule.Amounts == nil {
			rule.Amounts = map[string]kpi.Number{}
		}
		var amount kpi.Number
		amount, err = readNumber(l, strings.TrimPrefix(strings.TrimSpace(text), "+"), kpi.Money)
		rule.Amounts[strings.TrimSpace(period)] += amount
	}
	return rule, err
}

func (form *ruleForm) show(st *study, result *forecast.Result) {
	l, ref := st.language, workspace.Ref{Kind: workspace.Entity, Key: st.entity.Key}
	form.Path, form.Action, form.Subject, form.MayKeep = st.Path(), hereWith(st.Request), st.Query("kpi"), mayEdit(st.Request, ref)
	form.Version, form.InFile = st.View.Version(ref)
	if len(form.typed) > 0 {
		form.Reset = withQuery(st.Path(), "months", st.Query("months"))
	}
	applied := result.Applied()
	for _, line := range forecast.Lines() {
		i := slices.IndexFunc(applied, func(a forecast.Applied) bool { return a.Line == line.Key })
		rule, isOwn := result.Rules[line.Key]
		row, isTyped := form.typed[line.Key]
		if i < 0 && !isOwn && !isTyped && line.Key != "variable_costs" {
			continue
		}
		if !isTyped {
			row = rowOfRule(l, rule)
		}
		row.Key, row.Name = line.Key, l.T("forecast.line."+line.Key)
		automatic := link{Name: l.T("forecast.page.automatic_alone"), Current: row.method == ""}
		if i >= 0 && rule.Method == "" && !result.IsSum() {
			row.Usual, automatic.Name = applied[i].Method, l.T("forecast.page.automatic", "Method", l.T("forecast.method."+string(applied[i].Method)))
		}
		if i >= 0 && applied[i].Value.OK() && !result.IsSum() {
			row.Learnt = writeLearnt(l, applied[i])
		}
		row.Methods = append([]link{automatic}, each(line.Methods, func(m forecast.Method) link {
			return link{Name: l.T("forecast.method." + string(m)), URL: string(m), Current: m == row.method}
		})...)
		form.Rows = append(form.Rows, row)
	}
}

func writeLearnt(l locale.Language, applied forecast.Applied) string {
	unit := applied.Method.Unit()
	if unit == kpi.Percent {
		return writeNumber(l, kpi.Number(math.Round(applied.Value.Number*1000)/1000), unit)
	}
	return writeNumber(l, kpi.Number(math.Round(applied.Value.Number)), unit)
}

func rowOfRule(l locale.Language, rule kpi.ForecastRule) ruleRow {
	method := forecast.Method(rule.Method)
	amounts := each(slices.Sorted(maps.Keys(rule.Amounts)), func(period string) string { return period + ": " + writeNumber(l, rule.Amounts[period], kpi.Money) })
	return ruleRow{method: method, Value: writeOptional(l, rule.Value, method.Unit()), Amounts: strings.Join(amounts, "; ")}
}

func (s *site) mountForecast(t *route.Table) {
	t.Post("/entities/:entity/forecast", auth.Editor, s.saveForecast)
}

// saveForecast stores the rules of the address, as the entity's own or as the scenario that they give.
func (s *site) saveForecast(r *route.Request) error {
	st, err := studyOf(r)
	if err != nil {
		return err
	}
	form, err := readRuleForm(st)
	if err != nil {
		return err
	}
	for _, line := range slices.Sorted(maps.Keys(form.typed)) {
		if fault := form.typed[line].Fault; fault != "" {
			return route.Refuse(http.StatusUnprocessableEntity, message.Verbatim(fault))
		}
	}
	if r.FormValue("keep") != "" {
		if err := r.KeepForecastRules(r.Context(), st.entity.Key, form.question.Rules, startedFrom(r)); err != nil {
			return err
		}
		return s.done(r, withQuery(r.Path(), "months", r.Query("months")), "forecast.page.kept")
	}
	if _, err := r.SaveForecast(r.Context(), st.entity.Key, tidy(r.FormValue("scenario")), form.question); err != nil {
		return orHeld(r, err)
	}
	return s.done(r, hereWith(r), "forecast.page.saved")
}
