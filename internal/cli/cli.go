// Package cli is the command line: it reads flags, calls a use case and prints the result.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/platform/errcode"
)

// The exit codes.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
	exitMissed = 3
)

func rootCommand(version string) *cobra.Command {
	root := &cobra.Command{
		Use:   "bellwether",
		Short: "Balanced Scorecard and KPI monitoring, with alerts that say why",
		Long: "Bellwether reads a company's periodic figures, computes ratios and EVA, compares them with targets,\n" +
			"and tells the owner of a missed target what was missed and why. Start with `bellwether demo`.",
		Version:       version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, command := range commands {
			command.GroupID = title
			root.AddCommand(command)
		}
	}
	group("Getting started:", demoCommand(), initCommand(), checkCommand())
	group("On files, with no server:", append([]*cobra.Command{analyzeCommand(), scoreCommand(), appraiseCommand()}, analysisCommands()...)...)
	group("The server and its database:", slices.Concat(serverCommands(), []*cobra.Command{importCommand(), reportCommand()}, accessCommands(), backupCommands())...)
	root.AddCommand(versionCommand())
	return root
}

// Run is the whole program, so that tests can start it. It returns the exit code.
func Run(ctx context.Context, version string, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := rootCommand(version)
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	started := false
	noteStart(root, &started)

	command, err := root.ExecuteContextC(ctx)
	if err == nil {
		return exitDone
	}
	fmt.Fprintln(stderr, "bellwether:", err)
	_, wrongUsage := errors.AsType[usageError](err)
	switch {
	case errors.Is(err, errMissed):
		return exitMissed
	case wrongUsage || errcode.Of(err) == errcode.Malformed || !started:
		fmt.Fprintf(stderr, "See `%s --help`.\n", command.CommandPath())
		return exitUsage
	}
	return exitFailed
}

// noteStart tells cobra's refusals, which are all wrong usage, from a command's own errors.
func noteStart(command *cobra.Command, started *bool) {
	if work := command.RunE; work != nil {
		command.RunE = func(command *cobra.Command, args []string) error {
			*started = true
			return work(command, args)
		}
	}
	for _, child := range command.Commands() {
		noteStart(child, started)
	}
}

// usageError is wrong usage that only the command itself can notice.
type usageError struct{ error }

// untilStopped returns a context that ends on Ctrl-C or SIGTERM, for a command that
// has something to finish first. A second signal ends the process at once.
func untilStopped(command *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
