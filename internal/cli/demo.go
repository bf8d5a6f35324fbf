package cli

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/app"
	"github.com/bellwether-bsc/bellwether/internal/demo"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
)

func demoCommand() *cobra.Command {
	var listen string
	language := locale.English
	if strings.HasPrefix(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LANG")), "cs") {
		language = locale.Czech
	}
	command := &cobra.Command{
		Use:   "demo",
		Short: "Look around with sample companies, with no set-up",
		Long: "Demo serves three published cases and a made-up manufacturer, with no sign-in and on loopback only.\n" +
			"It sends nothing, and its data is gone when it stops.",
		Args: cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			dir, err := os.MkdirTemp("", "bellwether-demo-")
			if err != nil {
				return err
			}
			return errors.Join(serveDemo(command, dir, listen, language), os.RemoveAll(dir))
		},
	}
	command.Flags().StringVar(&listen, "listen", "127.0.0.1:8080", "the loopback `host:port` to listen on; port 0 takes a free one")
	addChoice(command, &language, "language", "the language of the companies' objectives and notes", locale.Languages()...)
	return command
}

func serveDemo(command *cobra.Command, dir, listen string, language locale.Language) error {
	ctx, stop := untilStopped(command)
	defer stop()
	defer allowGarbage(demoGarbage)()
	file, err := demo.PrepareIn(ctx, dir, time.Now(), language)
	if err != nil {
		return err
	}
	file.Server.Listen = listen
	log := slog.New(slog.NewTextHandler(command.ErrOrStderr(), &slog.HandlerOptions{Level: slog.LevelWarn}))
	server, err := app.Open(ctx, app.Options{Config: file, Log: log, Version: command.Root().Version, Demo: true})
	if err != nil {
		return err
	}
	fmt.Fprintf(command.OutOrStdout(), `Listening on %[1]s
The messages that it would send are at %[1]s/deliveries
Files put into %[2]s are pulled within a minute. Ctrl-C stops the demo and deletes its data.
`, server.URL(), filepath.Join(dir, "inbox"))
	go returnMemory(ctx)
	return errors.Join(server.Run(ctx), server.Close())
}
