package pages

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// startSteps lists the way from an empty database to an alert, with one step current.
func startSteps(r *route.Request, current string) []link {
	steps := []string{"upload", "rates", "pick"}
	if mayConnect(r) {
		steps = append(steps, "tell")
	}
	return each(steps, func(step string) link {
		return link{Name: language(r).T("rates.step." + step), Current: step == current}
	})
}

// mayConnect reports whether the reader can say who is told of alerts.
func mayConnect(r *route.Request) bool { return r.Principal.Can(auth.Admin) && !r.Principal.Limited() }

// firstWithFigures returns the key of the first firm that has figures, or "".
func firstWithFigures(r *route.Request) (string, error) {
	fed, err := r.EntitiesWithFigures(r.Context())
	for _, e := range r.View.Entities() {
		if !e.Peer && slices.Contains(fed, e) {
			return e.Key, err
		}
	}
	return "", err
}

// evaNews is an entity's EVA, or the way to it.
type evaNews struct {
	Name, Value, Verdict, URL string
	Unlock, Needs             string
	Assumed                   *link
}

func evaNewsOf(r *route.Request, entity *kpi.Entity) (news evaNews, err error) {
	rates, err := r.Rates(r.Context(), entity.Key)
	if err != nil {
		return news, err
	}
	l := language(r)
	if rates.UnlockEVA && r.Principal.Can(auth.Editor) {
		news.Unlock = ratesURL(entity.Key, r.OriginalURL())
	}
	if rates.LacksFigures {
		news.Needs = entityURL(entity.Key, "/kpis/eva", entity.Calendar().Name(rates.Period))
	}
	if rates.EVA.OK() {
		period := entity.Calendar().Name(rates.Period)
		news.Name, news.URL = dotted("EVA", l.Period(period)), entityURL(entity.Key, "/value", period)
		news.Value, news.Verdict = l.Format(string(kpi.Money), entity.Currency).Value(rates.EVA.Number), l.T("rates.eva.created")
		if rates.EVA.Number < 0 {
			news.Verdict = l.T("rates.eva.destroyed")
		}
		news.Assumed = assumedRates(r, entity)
	}
	return news, nil
}
