package app

import (
	"context"
	"reflect"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
)

// Reload puts a new file in force: its definitions, sources, channels, routes and
// reports. With an error, the old one stays. Calls must not overlap.
func (a *App) Reload(ctx context.Context, file *config.File) error {
	// An alert that the new targets fire must find the new channels, so the policy
	// goes first; and it must not be seen at all if the file is then refused.
	if _, err := workspace.Open(ctx, a.DB, file); err != nil {
		return err
	}
	before := a.Alerts.Policy()
	a.Alerts.SetPolicy(a.policy(file))
	if err := a.Workspace.Reload(ctx, file); err != nil {
		a.Alerts.SetPolicy(before)
		return err
	}
	if keys := a.needRestart(file); len(keys) > 0 {
		a.Log.WarnContext(ctx, "some changes wait for a restart", "keys", keys)
	}
	return nil
}

// needRestart names the changed keys that are read only at the start.
func (a *App) needRestart(file *config.File) (keys []string) {
	note := func(key string, same bool) {
		if !same {
			keys = append(keys, key)
		}
	}
	old := a.Config
	note("database", old.Database == file.Database)
	note("server.listen", old.Server.Listen == file.Server.Listen)
	note("server.trusted_proxies", reflect.DeepEqual(old.Server.TrustedProxies, file.Server.TrustedProxies))
	note("auth", reflect.DeepEqual(old.Auth, file.Auth))
	note("limits", old.Limits == file.Limits)
	note("metrics.public", old.Metrics.Public == file.Metrics.Public)
	return keys
}
