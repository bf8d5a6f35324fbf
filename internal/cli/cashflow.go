package cli

import (
	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
)

func cashCommand() *cobra.Command {
	return analysisSpec[cashflow.CashFlow]{
		use:         "cash FILE…",
		short:       "Derive the cash flow, from profit to the change in cash",
		example:     "  bellwether cash --period 2017 facts.csv",
		takesPeriod: true,
		ask:         func(q inquiry) (cashflow.CashFlow, error) { return q.actor.CashFlow(q.command.Context(), q.subject) },
		table:       func(q inquiry, c cashflow.CashFlow) *texttable.Table { return q.layout.CashFlow(c) },
	}.command()
}
