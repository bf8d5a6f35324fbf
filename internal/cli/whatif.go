package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

// numberFlag takes 0.15 or 15%.
type numberFlag float64

func (f *numberFlag) String() string { return fmt.Sprint(float64(*f)) }
func (f *numberFlag) Type() string   { return "number" }

func (f *numberFlag) Set(text string) error {
	number, err := kpi.ParseNumber(text)
	*f = numberFlag(number)
	return err
}

// assumeFlag is --assume.
type assumeFlag []analysis.Assumption

func (f *assumeFlag) String() string { return "" }
func (f *assumeFlag) Type() string   { return "assumption" }

func (f *assumeFlag) Set(text string) error {
	assumption, err := analysis.ParseAssumption(text)
	*f = append(*f, assumption)
	return err
}

func sensitivityCommand() *cobra.Command {
	step := numberFlag(analysis.DefaultStep)
	command := analysisSpec[analysis.Sensitivity]{
		use:      "sensitivity KPI FILE…",
		short:    "Rank the levers and inputs by how much each moves a result",
		example:  "  bellwether sensitivity eva --period 2017 --step 5% facts.csv",
		takesKPI: true, takesPeriod: true,
		ask: func(q inquiry) (analysis.Sensitivity, error) {
			return q.Sensitivity(q.command.Context(), q.kpi, q.At, float64(step))
		},
		table: func(q inquiry, s analysis.Sensitivity) *texttable.Table { return q.layout.Sensitivity(s) },
	}.command()
	command.Flags().Var(&step, "step", "how far to move each input, as a share of its size")
	return command
}

func whatIfCommand() *cobra.Command {
	var assumptions assumeFlag
	var keys []string
	var alone bool
	command := analysisSpec[service.WhatIfAnswer]{
		use:         "whatif FILE…",
		short:       "Change price, volume, costs, days or any figure, and see what follows",
		example:     "  bellwether whatif --period 2017 --assume volume-10% --assume receivables_days-5 --kpi eva,cash facts.csv",
		takesPeriod: true,
		ask: func(q inquiry) (service.WhatIfAnswer, error) {
			for i := range assumptions {
				assumptions[i].Alone = alone
			}
			return q.actor.WhatIf(q.command.Context(), q.subject, service.WhatIfQuestion{Assumptions: assumptions, KPIs: keys})
		},
		table: func(q inquiry, w service.WhatIfAnswer) *texttable.Table {
			return q.layout.WhatIf(w.WhatIf, w.Scorecards, q.layout.Entity.Calendar().Name(q.At.Period))
		},
	}.command()
	command.Flags().Var(&assumptions, "assume", "such as price+3%, volume-10%, personnel_costs+5%, line:518100-20%, inventory_days=45, wacc=8% or wacc+1pp; repeatable")
	command.Flags().BoolVar(&alone, "alone", false, "change sales, costs and days by themselves, so that no stated total follows")
	command.Flags().StringSliceVar(&keys, "kpi", nil, "the `keys` of the indicators to show (default all that change)")
	require(command, "assume")
	return command
}

func seekCommand() *cobra.Command {
	var target numberFlag
	var driver string
	command := analysisSpec[analysis.Goal]{
		use:      "seek KPI FILE…",
		short:    "Find what a driver must be for a target to be met",
		example:  "  bellwether seek roe --period 2017 --target 15% --driver net_income facts.csv",
		takesKPI: true, takesPeriod: true,
		ask: func(q inquiry) (analysis.Goal, error) {
			return q.Seek(q.command.Context(), q.kpi, q.At, float64(target), driver)
		},
		table: func(q inquiry, g analysis.Goal) *texttable.Table { return q.layout.Goal(g) },
	}.command()
	command.Flags().Var(&target, "target", "the value to reach, such as 15% or 80000000")
	command.Flags().StringVar(&driver, "driver", "", "the `key` of the indicator or lever to change, such as price or volume (default the levers and the strongest inputs in turn)")
	require(command, "target")
	return command
}
