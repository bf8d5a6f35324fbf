package api

import (
	"cmp"
	"slices"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// maxValues bounds periods times indicators, or measures, in one answer.
const maxValues = 200_000

// monthRange is a stretch of time with either end open.
type monthRange struct {
	From string `query:"from" doc:"A period, or a time as in RFC 3339. The default is where the figures start."`
	To   string `query:"to" doc:"A period, or a time as in RFC 3339. The default is where the figures end."`
}

// within returns the range, with its open ends taken from the figures' span. It is zero if that leaves nothing.
func (m monthRange) within(calendar kpi.Calendar, figures kpi.Period) (kpi.Period, error) {
	from, err := parseEnd(calendar, "from", m.From)
	if err != nil {
		return kpi.Period{}, err
	}
	to, err := parseEnd(calendar, "to", m.To)
	if err != nil {
		return kpi.Period{}, err
	}
	span := kpi.Period{First: cmp.Or(from, figures, to).First, Last: cmp.Or(to, figures, from).Last}
	switch {
	case span.First <= span.Last:
		return span, nil
	case m.From != "" && m.To != "":
		return kpi.Period{}, badRequest("from (%s) is after to (%s)", m.From, m.To)
	}
	return kpi.Period{}, nil
}

func parseEnd(calendar kpi.Calendar, parameter, text string) (kpi.Period, error) {
	if text == "" {
		return kpi.Period{}, nil
	}
	if at, err := time.Parse(time.RFC3339, text); err == nil && at.Year() > 0 {
		return kpi.PeriodEnding(kpi.MonthOf(at.Year(), at.Month()), 1), nil
	}
	return parsePeriod(calendar, parameter, text)
}

func parsePeriod(calendar kpi.Calendar, parameter, name string) (kpi.Period, error) {
	p, err := calendar.Parse(name)
	if err != nil {
		return p, badRequest("%s: %v", parameter, err)
	}
	return p, nil
}

func checkGrain(grain kpi.Grain) error {
	if _, err := kpi.ParseGrain(string(cmp.Or(grain, kpi.Yearly))); err != nil {
		return badRequest("grain: %v", err)
	}
	return nil
}

// periodChoice picks periods by name, or cuts a range by a grain.
type periodChoice struct {
	Periods []string  `query:"period" doc:"Periods such as 2024, 2024-Q3, 2024-07 or 2024-07-TTM, with commas between."`
	Grain   kpi.Grain `query:"grain" doc:"Every period of this length. The default is year, or month where no whole year is in range."`
	monthRange
}

// choose returns the periods, given the span of the figures.
func (c periodChoice) choose(calendar kpi.Calendar, figures kpi.Period) ([]kpi.Period, error) {
	if len(c.Periods) > 0 {
		return c.named(calendar)
	}
	span, err := c.within(calendar, figures)
	if err = cmp.Or(err, checkGrain(c.Grain)); err != nil {
		return nil, err
	}
	if c.Grain == "" {
		if c.Grain = kpi.Monthly; slices.ContainsFunc(calendar.Periods(span, kpi.Yearly), span.Contains) {
			c.Grain = kpi.Yearly
		}
	}
	periods := calendar.Periods(span, c.Grain)
	if len(periods) > kpi.MaxPeriods {
		return nil, badRequest("that makes %d periods, and the most is %d; narrow it with from and to", len(periods), kpi.MaxPeriods)
	}
	return periods, nil
}

func (c periodChoice) named(calendar kpi.Calendar) (periods []kpi.Period, err error) {
	if c.Grain != "" || c.From != "" || c.To != "" {
		return nil, badRequest("give either period, or grain, from and to")
	}
	periods = make([]kpi.Period, len(c.Periods))
	for i := 0; i < len(periods) && err == nil; i++ {
		periods[i], err = parsePeriod(calendar, "period", c.Periods[i])
	}
	return periods, err
}

func limitValues(periods, perPeriod int) error {
	if periods*perPeriod > maxValues {
		return badRequest("that makes %d values, and the most is %d; ask for fewer periods", periods*perPeriod, maxValues)
	}
	return nil
}
