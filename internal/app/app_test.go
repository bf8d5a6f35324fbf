package app_test

import (
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/app/apptest"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func TestOnlyTheDemoNeedsNoSignIn(t *testing.T) {
	for demo, want := range map[bool]int{true: http.StatusOK, false: http.StatusUnauthorized} {
		server := apptest.Start(t, app.Options{Config: apptest.Config(t, "version: 1"), Demo: demo})
		response, err := http.Get(server.URL() + "/api/v1/sources")
		if err != nil {
			t.Fatal(err)
		}
		if response.Body.Close(); response.StatusCode != want {
			t.Errorf("demo %t: got %s", demo, response.Status)
		}
	}
}

func TestOpenRefusesAnAddressThatIsTaken(t *testing.T) {
	first, file := apptest.Start(t, app.Options{Config: apptest.Config(t, "version: 1")}), apptest.Config(t, "version: 1")
	file.Server.Listen = strings.TrimPrefix(first.URL(), "http://")
	if _, err := app.Open(t.Context(), app.Options{Config: file, Log: slog.New(slog.DiscardHandler)}); err == nil || !strings.Contains(err.Error(), "--listen") {
		t.Errorf("got %v", err)
	}
}

func TestFileThatDoesNotFitTheDatabaseChangesNothing(t *testing.T) {
	server := apptest.Start(t, app.Options{Config: apptest.Config(t, "version: 1\nentities: [{key: group}]\nchannels: [{key: old, type: record}]")})
	view, err := server.Workspace.View(t.Context(), nil)
	if err == nil {
		err = view.Apply(t.Context(), "test", workspace.PutEntity(kpi.Entity{Key: "division", Parent: "group"}, 0))
	}
	if err != nil {
		t.Fatal(err)
	}
	err = server.Reload(t.Context(), apptest.Config(t, "version: 1\nchannels: [{key: new, type: record}]"))
	if _, kept := server.Alerts.Policy().Channel("old"); err == nil || !kept {
		t.Errorf("got %v, and the old channel is kept: %t", err, kept)
	}
}
