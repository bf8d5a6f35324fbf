package pages

import (
	"slices"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/notify"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const mostNotices = 3

// stuckChannels tells an admin of the channels whose messages fail, as no other channel may be there to say so.
func stuckChannels(r *route.Request) (stuck []link, err error) {
	if r.AuthorizeAll(auth.Admin) != nil {
		return nil, nil //nolint:nilerr // the others could do nothing about it
	}
	failing, err := failingDeliveries(r)
	l := language(r)
	for _, d := range failing[:min(len(failing), mostNotices)] {
		stuck = append(stuck, link{Name: l.T("services.stuck", "Channel", d.Channel, "Cause", d.ErrorIn(l).Text), URL: "/channels"})
	}
	return stuck, err
}

// failingDeliveries are those that have been tried again and still wait. A channel has at most one, which holds up the rest.
func failingDeliveries(r *route.Request) ([]notify.Delivery, error) {
	pending, err := r.Deliveries(r.Context(), service.DeliveryQuery{State: notify.Pending}, database.Page{Limit: database.MaxLimit})
	return slices.DeleteFunc(pending.Items, func(d notify.Delivery) bool { return d.Error == "" || d.Attempts < 2 }), err
}

// othersAssumedRates names the unconfirmed rates behind the scorecards after the first.
func othersAssumedRates(r *route.Request, scorers []*scorecard.Scorer) (notices []link) {
	for i, scorer := range scorers {
		entity := scorer.Entity()
		if slices.IndexFunc(scorers, func(s *scorecard.Scorer) bool { return s.Entity().Key == entity.Key }) < i || i == 0 {
			continue
		}
		if assumed := assumedRates(r, entity); assumed != nil && len(notices) < mostNotices {
			notices = append(notices, link{Name: dotted(entity.Title(), assumed.Name), URL: assumed.URL})
		}
	}
	return notices
}
