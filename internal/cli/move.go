package cli

import (
	"strconv"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
)

func importMoveCommand() *cobra.Command {
	var db databaseFlags
	var output outputFlags
	command := &cobra.Command{
		Use:     "move ENTITY LINE ITEM",
		Short:   "Move an account or a row to another item, in the stored periods and the files to come",
		Example: "  bellwether import move acme 518200 personnel_costs",
		Args:    cobra.ExactArgs(3),
		RunE: func(command *cobra.Command, args []string) error {
			return db.act(command, config.WithDatabase, output.language, func(actor *service.Actor) error {
				moved, err := actor.MoveLine(command.Context(), args[0], args[1], args[2])
				switch {
				case err != nil:
					return err
				case output.format == "json":
					return printJSON(command, moved)
				}
				table := texttable.Table{Align: "llllr"}
				addChanges(&table, moved, actor.Language)
				table.Add(actor.Language.T("services.moved", "Number", strconv.FormatInt(moved.ID, 10)))
				return table.Write(command.OutOrStdout())
			})
		},
	}
	db.register(command)
	output.register(command)
	return command
}
