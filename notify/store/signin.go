package store

import (
	"context"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/notify"
)

// tellOfRefusal lets the admins know, by other channels, that a channel's sign-in is refused. It tells once of an outage.
func (s *Store) tellOfRefusal(ctx context.Context, refused notify.Channel, d notify.Delivery) error {
	what := refused.Key
	if refused.Type == "email" { // each person has a channel, and they share a server
		what = refused.Type
	}
	return s.SendReport(ctx, notify.Report{
		Key: "sign-in refused/" + what + "/" + d.FailingSince.UTC().Format(time.DateOnly), Link: "/channels", Channels: s.Policy().WaysToAdmins(refused),
		Write: func(l locale.Language) (notify.ReportContent, error) {
			return notify.ReportContent{
				Subject: l.T("services.refused.subject", "Channel", refused.Key),
				Text:    l.T("services.refused.text", "Channel", refused.Key, "Cause", d.ErrorIn(l).Text),
			}, nil
		},
	})
}
