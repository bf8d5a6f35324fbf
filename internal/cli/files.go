package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/offline"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/progress"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// readFlags are the settings with which files are read.
type readFlags struct {
	settings ingest.Settings
	answers  answerFlag
}

func (f *readFlags) register(command *cobra.Command) {
	flags, s := command.Flags(), &f.settings
	flags.Var(&f.answers, "answer", "answer a question about a file, as the question gives it; repeatable")
	flags.StringVar(&s.Entity, "entity", "", "the entity's `key`, also for figures that name none")
	flags.StringVar(&s.Scenario, "scenario", "", "the scenario of figures that name none, such as budget")
	flags.Float64Var(&s.Scale, "scale", 0, "multiply money by this `factor`: 1000 for a file in thousands")
	flags.StringVar(&s.Currency, "currency", "", "the currency `code` of the money, such as CZK")
	flags.IntVar(&s.FiscalYearStart, "fiscal-year-start", 0, "the first `month` of an unconfigured entity's year, 1 to 12")
	flags.StringVar(&s.Period, "file-period", "", "the `period` of a file that states none")
	addChoice(command, &s.Grain, "file-grain", "the length of periods that a file gives as bare dates", grains...)
	flags.BoolVar(&s.YearToDate, "year-to-date", false, "each month's flows are counted from the start of the year")
	flags.StringVar(&s.Sheet, "sheet", "", "read only the sheet of this `name`")
	addChoice(command, &s.Decimal, "decimal", "the decimal mark, where a file leaves it in doubt", "point", "comma")
	addChoice(command, &s.DateOrder, "date-order", "the order in dates, where a file leaves it in doubt", "dmy", "mdy")
	flags.StringVar(&s.Encoding, "encoding", "", "a text file's encoding, such as windows-1250")
	addChoice(command, &s.Chart, "chart", "the chart of accounts of a journal or a trial balance", "czech", "bas", "pcg", "general", "own")
	flags.StringVar(&s.AsOf, "as-of", "", "the `day` of a list of open items that states none, such as 2025-03-31")
	addChoice(command, &s.Side, "side", "what a list of open items holds, where it does not say", "receivables", "payables")
}

var grains = []kpi.Grain{kpi.Monthly, kpi.Quarterly, kpi.HalfYearly, kpi.Yearly}

func (f *readFlags) check() error {
	if problems := f.settings.Check(nil); len(problems) > 0 {
		return usageError{fmt.Errorf("%s: %s", settingFlag(problems[0].Path[0]), problems[0].Message)}
	}
	return nil
}

func settingFlag(setting string) string {
	if setting == "period" || setting == "grain" { // the bare names choose what is printed
		return "--file-" + setting
	}
	return "--" + strings.ReplaceAll(setting, "_", "-")
}

// withFlagHint names the flag that would settle what a reader could not.
func withFlagHint(err error) error {
	if refused, ok := errors.AsType[*ingest.Error](err); ok && refused.Setting != "" {
		return fmt.Errorf("%w (flag %s)", err, settingFlag(refused.Setting))
	}
	return err
}

// setFlag is --set.
type setFlag map[string]string

func (f setFlag) String() string { return "" }
func (f setFlag) Type() string   { return "key=value" }

func (f setFlag) Set(text string) error {
	key, value, found := strings.Cut(text, "=")
	if !found {
		return errors.New("write key=value, as in tax_rate=21%")
	}
	f[strings.TrimSpace(key)] = value
	return nil
}

// fileFlags are those of the commands that work on files alone.
type fileFlags struct {
	config    configFlag
	read      readFlags
	overrides setFlag
	unchecked bool // for a command that runs the data checks itself
}

func (f *fileFlags) register(command *cobra.Command) {
	f.config.register(command)
	f.read.register(command)
	f.overrides = setFlag{}
	command.Flags().Var(f.overrides, "set", "give an indicator a number or a formula where the files have no figure; repeatable")
}

// load reads the files, and prints what the reader should know about them.
func (f *fileFlags) load(command *cobra.Command, paths []string, language locale.Language) (service.Files, error) {
	if err := f.read.check(); err != nil {
		return service.Files{}, err
	}
	file, err := f.config.load(config.DefinitionsOnly)
	if err != nil {
		return service.Files{}, err
	}
	request := offline.Request{
		Config: file, Paths: paths, Settings: f.read.settings, Choices: f.read.answers, Overrides: f.overrides,
		Stdin: command.InOrStdin(), Progress: progress.On(command.ErrOrStderr()),
	}
	person := newInterview(command, language)
	for {
		files, err := service.OnFiles(request, language)
		questions := questionsOf(err)
		if err == nil {
			questions = files.Read.Questions
		}
		if canAsk(command, paths) {
			if choices := person.ask(questions); choices != nil {
				request.Choices = append(request.Choices, choices...)
				continue
			}
		}
		printQuestions(command, language, questions)
		if err != nil {
			return service.Files{}, withFlagHint(err)
		}
		warn(command, files.Read.Warnings...)
		if !f.unchecked {
			warn(command, files.Read.Check()...)
		}
		return files, nil
	}
}
