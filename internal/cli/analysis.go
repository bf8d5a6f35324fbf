package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/cli/analysistable"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
)

func analysisCommands() []*cobra.Command {
	return []*cobra.Command{
		explainCommand(), linesCommand(), bridgeCommand(), cashCommand(), groupCommand(),
		sensitivityCommand(), whatIfCommand(), seekCommand(),
		varianceCommand(), outlookCommand(), forecastCommand(), statementsCommand(), compareCommand(), auditCommand(),
		receivablesCommand(), payablesCommand(), factoringCommand(), discountCommand(),
	}
}

// inquiry is what an analysis command has to work with once its files are read.
type inquiry struct {
	service.Inquiry
	actor     *service.Actor
	subject   service.Subject
	command   *cobra.Command
	layout    analysistable.Layout
	kpi       string // the first argument, of a command that takes one
	json, csv bool
}

// analysisSpec describes a command that asks one question about the entity in some files.
type analysisSpec[Result any] struct {
	use, short, example string
	takesKPI            bool
	takesPeriod         bool
	printsChecks        bool // so they are not printed as warnings too
	ask                 func(q inquiry) (Result, error)
	table               func(q inquiry, result Result) *texttable.Table
	csv                 func(q inquiry, w io.Writer, result Result) error // nil for a command that prints none
}

func (s analysisSpec[Result]) command() *cobra.Command {
	files := fileFlags{unchecked: s.printsChecks}
	var output outputFlags
	var period string
	command := &cobra.Command{Use: s.use, Short: s.short, Example: s.example, Args: cobra.MinimumNArgs(1)}
	command.RunE = func(command *cobra.Command, paths []string) error {
		q := inquiry{command: command, json: output.format == "json", csv: output.format == "csv"}
		if s.takesKPI {
			q.kpi, paths = paths[0], paths[1:]
		}
		loaded, err := files.load(command, paths, output.language)
		if err != nil {
			return err
		}
		entity, err := loaded.Read.Entity()
		if err != nil {
			return err
		}
		if s.takesPeriod && period == "" {
			return usageError{errors.New("--period is empty")}
		}
		q.actor, q.layout = loaded.Actor, analysistable.Layout{Entity: entity, Language: output.language}
		q.subject = service.Subject{Entity: entity.Key, Scenario: files.read.settings.Scenario, Period: period}
		q.Inquiry, err = loaded.Inquire(command.Context(), q.subject)
		if err != nil {
			return err
		}
		return s.answer(command, q)
	}
	if s.takesKPI {
		command.Args = cobra.MinimumNArgs(2)
	}
	if s.takesPeriod {
		command.Flags().StringVar(&period, "period", "", "the `period`, such as 2024, 2024-Q3, 2024-07 or 2024-07-YTD")
		require(command, "period")
	}
	if s.csv != nil {
		output.register(command, "csv")
	} else {
		output.register(command)
	}
	files.register(command)
	return command
}

func (s analysisSpec[Result]) answer(command *cobra.Command, q inquiry) error {
	result, err := s.ask(q)
	switch {
	case err != nil:
		return err
	case q.json:
		return printJSON(command, result)
	case q.csv:
		return s.csv(q, command.OutOrStdout(), result)
	}
	return s.table(q, result).Write(command.OutOrStdout())
}

func require(command *cobra.Command, flag string) {
	_ = command.MarkFlagRequired(flag) // this fails only for a flag that does not exist
}
