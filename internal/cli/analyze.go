package cli

import (
	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/cli/valuetable"
	"github.com/bellwether-bsc/bellwether/internal/platform/progress"
	"github.com/bellwether-bsc/bellwether/internal/service"
)

func analyzeCommand() *cobra.Command {
	files := fileFlags{unchecked: true}
	var output outputFlags
	var query service.ValueQuery
	command := &cobra.Command{
		Use:   "analyze FILE…",
		Short: "Compute ratios, EVA and other indicators from files",
		Example: "  bellwether analyze statements.xlsx\n" +
			"  bellwether analyze --kpi roe,eva --set tax_rate=21% --set wacc=9% --format csv 2024.csv 2025.csv",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			loaded, err := files.load(command, paths, output.language)
			if err != nil {
				return err
			}
			for _, key := range query.KPIs { // before anything is printed
				if _, err := loaded.View.Model().Indicator(key); err != nil {
					return err
				}
			}
			defer allowGarbage(steadyGarbage(loaded.Read.Facts.Len()))()
			warn(command, loaded.Read.Check()...)
			query.Scenario = files.read.settings.Scenario
			printer := valuetable.Printer{Files: loaded, Query: query}
			if progress.On(command.OutOrStdout()) == nil {
				printer.Progress = progress.On(command.ErrOrStderr())
				defer printer.Progress.Clear()
			}
			switch output.format {
			case "csv":
				return printer.WriteCSV(command.Context(), command.OutOrStdout())
			case "json":
				return printer.WriteJSON(command.Context(), command.OutOrStdout())
			}
			return printer.WriteTable(command.Context(), command.OutOrStdout())
		},
	}
	command.Flags().StringSliceVar(&query.KPIs, "kpi", nil, "the `keys` of the indicators (default all that have a value)")
	command.Flags().StringSliceVar(&query.Periods.Names, "period", nil, "the `periods`, such as 2024,2025-Q1,2025-05-TTM")
	addChoice(command, &query.Periods.Grain, "grain", "every period of this length (default year)", grains...)
	command.MarkFlagsMutuallyExclusive("grain", "period")
	output.register(command, "csv")
	files.register(command)
	return command
}
