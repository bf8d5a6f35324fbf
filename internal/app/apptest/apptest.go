// Package apptest runs the whole server within a test.
package apptest

import (
	"context"
	"errors"
	"log/slog"
	"path/filepath"
	"testing"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

// Config reads the text as a file in a folder of its own, where its database will be too.
func Config(tb testing.TB, yaml string) *config.File {
	tb.Helper()
	file, err := config.Parse(filepath.Join(tb.TempDir(), "bellwether.yaml"), []byte(yaml), config.Everything)
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

// Start serves on a free loopback port until the test ends. A test that fails prints the log.
func Start(tb testing.TB, options app.Options) *app.App {
	tb.Helper()
	var log testenv.Output
	options.Config.Server.Listen, options.Log = "127.0.0.1:0", slog.New(slog.NewTextHandler(&log, nil))
	server, err := app.Open(tb.Context(), options)
	if err != nil {
		tb.Fatal(err)
	}
	ctx, stop := context.WithCancel(context.WithoutCancel(tb.Context()))
	ended := make(chan error)
	go func() { ended <- server.Run(ctx) }()
	tb.Cleanup(func() {
		stop()
		if err := errors.Join(<-ended, server.Close()); err != nil {
			tb.Error(err)
		}
		if tb.Failed() {
			tb.Logf("the server's log:\n%s", &log)
		}
	})
	return server
}
