package api

import (
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

type sensitivityInput struct {
	aboutValue
	Step string `query:"step" doc:"How far to move each input, as a share of its size. The default is 10%."`
}

func getSensitivity(r *route.Request, in sensitivityInput) (analysis.Sensitivity, error) {
	step := kpi.Number(analysis.DefaultStep)
	q, err := inquire(r, in)
	if err == nil && in.Step != "" {
		step, err = numberParameter("step", in.Step)
	}
	if err != nil {
		return analysis.Sensitivity{}, err
	}
	return q.Sensitivity(r.Context(), in.KPI, q.At, float64(step))
}

type seekInput struct {
	aboutValue
	Target string `query:"target" required:"true" doc:"The value to reach, such as 0.15 or 15%."`
	Driver string `query:"driver" doc:"The indicator or lever to change, such as price, volume or line:518100. The default is each operating lever and the strongest inputs in turn."`
}

func seekGoal(r *route.Request, in seekInput) (analysis.Goal, error) {
	target, err := numberParameter("target", in.Target)
	if err != nil {
		return analysis.Goal{}, err
	}
	q, err := inquire(r, in)
	if err != nil {
		return analysis.Goal{}, err
	}
	return q.Seek(r.Context(), in.KPI, q.At, float64(target), in.Driver)
}

func numberParameter(name, text string) (kpi.Number, error) {
	number, err := kpi.ParseNumber(text)
	if err != nil {
		return 0, malformed(message.New("problem.about", message.Text("Parameter", name), message.Cause("Cause", err)))
	}
	return number, nil
}

type whatIfInput struct {
	aboutPeriod
	Body service.WhatIfQuestion
}

func whatIf(r *route.Request, in whatIfInput) (service.WhatIfAnswer, error) {
	if err := in.checkLanguage(); err != nil {
		return service.WhatIfAnswer{}, err
	}
	return r.WhatIf(r.Context(), in.subject(), in.Body)
}
