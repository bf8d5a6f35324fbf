package store

import (
	"context"

	"github.com/bellwether-bsc/bellwether/notify"
)

// Remembered returns scopes that hold every firing alert and every reported status.
// Judging them closes the alerts whose subjects were removed while nobody watched.
func (s *Store) Remembered(ctx context.Context) (scopes []notify.Scope, err error) {
	err = s.db.Gorm(ctx).Raw(`SELECT kind, scorecard, entity FROM alerts WHERE state = ? AND scorecard = ''
		UNION SELECT '', scorecard, '' FROM alerts WHERE state = ? AND scorecard <> ''
		UNION SELECT '', scorecard, '' FROM reported_statuses`, notify.Firing, notify.Firing).Scan(&scopes).Error
	return scopes, err
}
