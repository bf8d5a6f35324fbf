package pages

import (
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/levers"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// offeredLines bounds the firm's own lines in the form, which are the largest.
const offeredLines = 60

// lever is a field of the what-if form.
type lever struct {
	Key, Field, Name, Value string
	Change, Unit            string
}

// leverGroup is a part of the form. One with a name is folded until it is used.
type leverGroup struct {
	Name   string
	Levers []lever
}

// Used reports whether a field is filled in.
func (g leverGroup) Used() bool {
	return slices.ContainsFunc(g.Levers, func(l lever) bool { return l.Change != "" })
}

// leverForm gathers the fields, and what those that are filled in assume.
type leverForm struct {
	*study
	operating, lines, others []lever
	assumptions              []analysis.Assumption
	err                      error
}

func leverField(input analysis.Input) string {
	return strings.Join([]string{"by", input.Entity, input.KPI, input.Period}, ".")
}

func (st *study) leverInput(l levers.Lever) analysis.Input {
	return analysis.Input{
		Subject: analysis.Subject{KPI: l.Key, Name: l.Name(st.language), Unit: l.Unit(), Currency: st.entity.Currency},
		Entity:  st.entity.Key, Scenario: kpi.Actual, Period: st.entity.Calendar().Name(st.time.period), Remarks: st.ev.Remarks(st.point(), l.Key),
	}
}

// lessVolumeURL leads to the what-if of a tenth less volume, and is empty for a firm that lacks the figures.
func (st *study) lessVolumeURL(firm levers.Firm, key string) string {
	volume, err := firm.Find(firm.IndexKey(levers.Volume))
	if err != nil {
		return ""
	}
	return withQuery("/entities/"+st.entity.Key+"/what-if", "period", st.time.name(), "kpi", key, leverField(st.leverInput(volume)), "-10")
}

// readLevers offers every operating lever, and the strongest of the other inputs.
func (st *study) readLevers(firm levers.Firm, sensitivity analysis.Sensitivity) *leverForm {
	f := &leverForm{study: st}
	for _, l := range firm.Levers() {
		if l.Kind == levers.Line {
			f.offer(&f.lines, offeredLines, st.leverInput(l), kpi.ValueOf(l.Value))
		} else {
			f.offer(&f.operating, offeredLines, st.leverInput(l), kpi.ValueOf(l.Value))
		}
	}
	for _, l := range sensitivity.Levers {
		switch {
		case l.Scenario != kpi.Actual:
		case !l.Operating:
			f.offer(&f.others, shownLevers, l.Input, l.Value)
		case levers.KindOf(st.ev.Model(), l.KPI) == levers.Sales:
			f.offer(&f.operating, 0, l.Input, l.Value) // volume does the same, but a link may name them
		}
	}
	return f
}

// offer adds a field if the list has room for it, or it is filled in.
func (f *leverForm) offer(list *[]lever, room int, input analysis.Input, value kpi.Value) {
	field := lever{Key: input.KPI, Field: leverField(input), Name: f.inputName(input), Value: written(value, input.Format(f.language).Value), Unit: "%"}
	field.Change = f.Query(field.Field)
	assumption, by := analysis.Assumption{KPI: input.KPI, Entity: input.Entity, Period: input.Period}, new(kpi.Number)
	switch kind := levers.KindOf(f.ev.Model(), input.KPI); {
	case kind == levers.Days:
		field.Unit, assumption.By = f.language.T("levers.days"), by
	case kind == "" && isPercentage(input.Unit):
		field.Unit, assumption.By = f.language.T("unit.points"), by
	default:
		assumption.ByShare = by
	}
	if input.Unit == kpi.Percent && assumption.ByShare != nil {
		field.Value = "" // price and volume stand at 100 %, which says nothing
	}
	if len(*list) < room || field.Change != "" {
		*list = append(*list, field)
	}
	if field.Change != "" && f.err == nil {
		*by, f.err = typedNumber(field.Change, input.Unit != kpi.Days || assumption.By == nil)
		f.assumptions = append(f.assumptions, assumption)
	}
}

func (f *leverForm) groups() []leverGroup {
	groups := slices.DeleteFunc([]leverGroup{
		{Levers: f.operating}, {f.language.T("levers.own_lines"), f.lines}, {f.language.T("levers.other_figures"), f.others},
	}, func(g leverGroup) bool { return len(g.Levers) == 0 })
	if len(groups) > 0 {
		groups[0].Name = ""
	}
	return groups
}
