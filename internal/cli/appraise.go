package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/cli/analysistable"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/project"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// amountFlag takes an amount, and hands each that is given to the function.
type amountFlag func(float64)

func (f amountFlag) String() string { return "" }
func (f amountFlag) Type() string   { return "amount" }

func (f amountFlag) Set(text string) error {
	if strings.Contains(text, "%") {
		return fmt.Errorf("%q is a percentage; give an amount", text)
	}
	number, err := kpi.ParseNumber(text)
	f(float64(number))
	return err
}

// appraiseFlags describe a project, and where its rate is to come from.
type appraiseFlags struct {
	project project.Project
	rate    numberFlag
	period  string
	files   fileFlags
}

func appraiseCommand() *cobra.Command {
	var f appraiseFlags
	var output outputFlags
	command := &cobra.Command{
		Use:   "appraise [FILE…]",
		Short: "Appraise a project: NPV, IRR, payback and EVA by year",
		Example: "  bellwether appraise --investment 1000000 --flow 200000 --flow 300000 --years 5 --rate 9%\n" +
			"  bellwether appraise --investment 1000000 --flow 300000 --years 5 facts.csv",
		RunE: func(command *cobra.Command, paths []string) error {
			found, err := f.appraise(command, paths, output.language)
			switch {
			case err != nil:
				return err
			case output.format == "json":
				return printJSON(command, found)
			}
			return analysistable.WriteAppraisal(command.OutOrStdout(), found.Appraisal, found.Words(output.language), output.language)
		},
	}
	flags, p := command.Flags(), &f.project
	flags.Var(amountFlag(func(n float64) { p.Investment = n }), "investment", "what is paid now")
	flags.Var(amountFlag(func(n float64) { p.Flows = append(p.Flows, n) }), "flow", "a year's cash flow, after tax and before interest; repeat it for each year")
	flags.IntVar(&p.Years, "years", 0, "the life, until which the last flow repeats (default a year for each flow)")
	flags.Var(amountFlag(func(n float64) { p.Residual = n }), "residual", "what is recovered at the end")
	flags.Var(&f.rate, "rate", "the discount rate, such as 9% (default the WACC of the entity in the files)")
	flags.StringVar(&f.period, "period", "", "the `period` of that WACC (default the latest)")
	require(command, "investment")
	require(command, "flow")
	output.register(command)
	f.files.register(command)
	return command
}

func (f *appraiseFlags) appraise(command *cobra.Command, paths []string, language locale.Language) (service.Appraised, error) {
	if command.Flags().Changed("rate") {
		f.project.Rate = new(kpi.Number(f.rate))
	}
	switch err := f.project.Check(); {
	case err != nil:
		return service.Appraised{}, usageError{err}
	case len(paths) == 0 && f.project.Rate == nil:
		return service.Appraised{}, usageError{errors.New("give --rate, or the files from which the cost of capital is computed")}
	case len(paths) == 0:
		return service.Appraised{Appraisal: f.project.At(float64(f.rate))}, nil
	}
	loaded, err := f.files.load(command, paths, language)
	if err != nil {
		return service.Appraised{}, err
	}
	entity, err := loaded.Read.Entity()
	if err != nil {
		return service.Appraised{}, err
	}
	return loaded.Appraise(command.Context(), service.Subject{Entity: entity.Key, Scenario: f.files.read.settings.Scenario, Period: f.period}, f.project)
}
