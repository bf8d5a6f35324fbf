package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/progress"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

type importFlags struct {
	db                  databaseFlags
	read                readFlags
	output              outputFlags
	dryRun, newEntities bool
}

func importCommand() *cobra.Command {
	var f importFlags
	command := &cobra.Command{
		Use:   "import FILE…",
		Short: "Store the figures of files in the database",
		Long: "Store the figures of files in the database as one import, whole or not at all. Where files overlap,\n" +
			"the one that reaches further counts. A running server notices the new figures by itself.",
		Example: "  bellwether import --dry-run statements.xlsx\n  bellwether import --scenario budget plan.xlsx",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			if err := f.read.check(); err != nil {
				return err
			}
			return f.db.act(command, config.WithDatabase, f.output.language, func(actor *service.Actor) error {
				if canAsk(command, paths) {
					f.interview(command, actor, paths)
				}
				imported, err := f.importFiles(command, actor, paths, f.dryRun)
				if err != nil {
					printQuestions(command, actor.Language, questionsOf(err))
					printHeld(command, actor, err)
					return withFlagHint(err)
				}
				err = printImported(command, f.output, paths, imported)
				printAssumed(command, actor.Language, imported.Report, len(imported.Created) > 0)
				printQuestions(command, actor.Language, imported.Report.Questions)
				return err
			})
		},
	}
	command.Flags().BoolVar(&f.dryRun, "dry-run", false, "show what would be read and changed, and store nothing")
	command.Flags().BoolVar(&f.newEntities, "new-entities", false, "define the entities that the files name and that do not exist")
	f.db.register(command)
	f.read.register(command)
	f.output.register(command)
	command.AddCommand(importListCommand(), importUndoCommand(), importTemplateCommand(), importConfirmCommand(), importTakeBackCommand(), importMoveCommand())
	command.AddCommand(heldCommands()...)
	return command
}

// interview reads the files without storing them, for as long as that brings new answers. The import itself reports any error.
func (f *importFlags) interview(command *cobra.Command, actor *service.Actor, paths []string) {
	person := newInterview(command, actor.Language)
	for {
		imported, err := f.importFiles(command, actor, paths, true)
		questions := questionsOf(err)
		if err == nil {
			questions = imported.Report.Questions
		}
		choices := person.ask(questions)
		if choices == nil {
			return
		}
		f.read.answers = append(f.read.answers, choices...)
	}
}

func (f *importFlags) importFiles(command *cobra.Command, actor *service.Actor, paths []string, dryRun bool) (*workspace.Imported, error) {
	line := progress.On(command.ErrOrStderr())
	defer line.Clear()
	upload := workspace.Upload{Batch: store.Batch{DryRun: dryRun}}
	upload.Progress = func(done, total int) { line.Show("storing", int64(done), int64(total)) }
	for _, path := range paths {
		file := workspace.File{Name: "standard input", Content: command.InOrStdin(), Settings: f.read.settings, Choices: f.read.answers, NewEntities: f.newEntities}
		if path != "-" {
			opened, err := os.Open(path)
			if err != nil {
				return nil, err
			}
			defer opened.Close()
			file.Name, file.Content = nameAmong(paths, path), line.Reading(opened)
		}
		upload.Files = append(upload.Files, file)
	}
	return actor.Import(command.Context(), upload)
}

// nameAmong leaves out the folder, unless only that tells the file from another.
func nameAmong(paths []string, path string) string {
	name := filepath.Base(path)
	if slices.ContainsFunc(paths, func(other string) bool { return other != path && filepath.Base(other) == name }) {
		return path
	}
	return name
}

func importUndoCommand() *cobra.Command {
	var db databaseFlags
	var output outputFlags
	command := &cobra.Command{
		Use:   "undo ID",
		Short: "Take an import back",
		Args:  cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			id, err := strconv.ParseInt(args[0], 10, 64)
			if err != nil {
				return usageError{fmt.Errorf("%q is not an import's number; `bellwether import list` shows them", args[0])}
			}
			return db.act(command, config.WithDatabase, output.language, func(actor *service.Actor) error {
				undone, err := actor.UndoImport(command.Context(), id)
				if err != nil {
					return err
				}
				if output.format == "json" {
					return printJSON(command, undone)
				}
				table := texttable.Table{Align: "llllr"}
				table.Add(fmt.Sprintf("Import %d is undone: %s changed.", id, countFacts(undone.Changed)))
				if undone.Confirmed > 0 {
					table.Add("Provisional again: " + countFacts(undone.Confirmed) + ".")
				}
				addChanges(&table, undone, output.language)
				return table.Write(command.OutOrStdout())
			})
		},
	}
	db.register(command)
	output.register(command)
	return command
}

func importListCommand() *cobra.Command {
	var db databaseFlags
	var page database.Page
	command := &cobra.Command{
		Use:   "list",
		Short: "List the latest imports",
		Args:  cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			return db.act(command, config.WithDatabase, locale.English, func(actor *service.Actor) error {
				imports, err := actor.Imports(command.Context(), store.Filter{}, page)
				if err != nil {
					return err
				}
				table := texttable.Table{Align: "rlllrrl"}
				table.Add("id", "when", "by", "file", "facts", "changed", "")
				for _, i := range imports.Items {
					state := ""
					if i.Undone() {
						state = "undone"
					}
					table.Add(strconv.FormatInt(i.ID, 10), i.CreatedAt.In(actor.View.Config().Server.Location).Format(time.DateTime),
						cmp.Or(i.Source, i.Author), i.Name, strconv.Itoa(i.Facts), strconv.Itoa(i.Changed), state)
				}
				return table.Write(command.OutOrStdout())
			})
		},
	}
	command.Flags().IntVar(&page.Limit, "limit", database.DefaultLimit, "how many to list")
	db.register(command)
	return command
}
