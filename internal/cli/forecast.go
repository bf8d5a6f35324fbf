package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/cli/valuetable"
	"github.com/bellwether-bsc/bellwether/internal/forecast"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// ruleFlag is --rule.
type ruleFlag forecast.Rules

func (f ruleFlag) String() string { return "" }
func (f ruleFlag) Type() string   { return "line=rule" }

func (f ruleFlag) Set(text string) (err error) {
	line, rule, found := strings.Cut(text, "=")
	if !found {
		return errors.New("write line=rule, as in receivables=days:45")
	}
	f[strings.TrimSpace(line)], err = forecast.ParseRule(rule)
	return err
}

func forecastCommand() *cobra.Command {
	var files fileFlags
	var output outputFlags
	var query service.ValueQuery
	question := service.ForecastQuestion{Rules: forecast.Rules{}}
	command := &cobra.Command{
		Use:   "forecast FILE…",
		Short: "Forecast the income statement, the balance sheet and cash, month by month",
		Example: "  bellwether forecast --months 12 --kpi sales,net_income,cash journal.csv\n" +
			"  bellwether forecast --months 36 --grain year --rule receivables=days:45 --rule capex=2026-03:500000 --format csv months.csv",
		Args: cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, paths []string) error {
			if question.Months < 1 || question.Months > forecast.MostMonths {
				return usageError{fmt.Errorf("--months must be 1 to %d", forecast.MostMonths)}
			}
			loaded, err := files.load(command, paths, output.language)
			if err != nil {
				return err
			}
			for _, key := range query.KPIs { // before anything is printed
				if _, err := loaded.View.Model().Indicator(key); err != nil {
					return err
				}
			}
			results, err := forecastAll(command, loaded, question)
			if err != nil {
				return err
			}
			return printForecasts(command, loaded, query, results, output.format)
		},
	}
	flags := command.Flags()
	flags.IntVar(&question.Months, "months", forecast.UsualMonths, "how many `months` to forecast, up to 36")
	flags.Var(ruleFlag(question.Rules), "rule", "change a line's rule, as in sales=last_year:5% or capex=2026-03:500000; repeatable")
	flags.StringSliceVar(&query.KPIs, "kpi", nil, "the `keys` of the indicators (default all that have a value)")
	flags.StringSliceVar(&query.Periods.Names, "period", nil, "the `periods`, such as 2026,2026-Q1,2026-05-TTM")
	addChoice(command, &query.Periods.Grain, "grain", "every period of this length that ends within the forecast (default month)", grains...)
	command.MarkFlagsMutuallyExclusive("grain", "period")
	output.register(command, "csv")
	files.register(command)
	return command
}

// forecastAll passes over an entity that cannot be forecast with a warning, unless none can.
func forecastAll(command *cobra.Command, loaded service.Files, question service.ForecastQuestion) (results []*forecast.Result, err error) {
	var refusals []error
	entities := loaded.Read.Entities()
	for _, entity := range entities {
		if entity.Peer && len(entities) > 1 {
			continue
		}
		if _, err := forecast.Merge(loaded.View.Model(), entity, question.Rules); err != nil {
			return nil, usageError{fmt.Errorf("--rule %w", err)}
		}
		if result, err := loaded.Forecast(command.Context(), entity.Key, question); err == nil {
			results = append(results, result)
		} else {
			refusals = append(refusals, err)
		}
	}
	if len(results) == 0 {
		return nil, cmp.Or(errors.Join(refusals...), errors.New("the files have no figures to forecast from"))
	}
	for _, refusal := range refusals {
		warn(command, refusal.Error())
	}
	return results, nil
}

// printForecasts prints the values as analyze does. What they stand on follows a table, goes into JSON, and keeps out of CSV.
func printForecasts(command *cobra.Command, loaded service.Files, query service.ValueQuery, results []*forecast.Result, format string) (err error) {
	ctx, out := command.Context(), command.OutOrStdout()
	query.Scenario = kpi.Forecast
	printer := valuetable.Printer{Files: loaded, Query: query, Periods: map[string]service.PeriodChoice{}}
	var summaries []service.ForecastSummary
	for _, result := range results {
		printer.Periods[result.Entity.Key], err = service.ForecastPeriods(result, query.Periods)
		if err != nil {
			return err
		}
		summaries = append(summaries, loaded.SummariseForecast(result))
	}
	printer.Files.Actor, err = loaded.WithForecasts(ctx, results...)
	if err != nil {
		return err
	}
	switch format {
	case "json":
		return printForecastJSON(ctx, command, printer, summaries)
	case "csv":
		err, out = printer.WriteCSV(ctx, out), command.ErrOrStderr()
	default:
		err = printer.WriteTable(ctx, out)
	}
	for i := 0; err == nil && i < len(results); i++ {
		err = describeForecast(out, loaded.View.Model(), results[i].Entity, summaries[i], loaded.Language)
	}
	return err
}

func printForecastJSON(ctx context.Context, command *cobra.Command, printer valuetable.Printer, summaries []service.ForecastSummary) error {
	answer := struct {
		Values    []kpi.Reading             `json:"values"`
		Forecasts []service.ForecastSummary `json:"forecasts"`
	}{Values: []kpi.Reading{}, Forecasts: summaries}
	for _, summary := range summaries {
		printer.Query.Entity, printer.Query.Periods = summary.Entity, printer.Periods[summary.Entity]
		readings, err := printer.Files.Values(ctx, printer.Query)
		if err != nil {
			return err
		}
		answer.Values = append(answer.Values, readings...)
	}
	return printJSON(command, answer)
}

func describeForecast(w io.Writer, model *kpi.Model, entity *kpi.Entity, s service.ForecastSummary, l locale.Language) error {
	var table texttable.Table
	table.Add()
	table.Add(l.T("forecast.estimate", "Entity", entity.Title(), "First", l.Period(s.First), "Last", l.Period(s.Last), "Through", l.Period(s.Through)))
	if s.CashRunsOut != "" {
		table.Add("  " + l.T("forecast.cash.runs_out", "Month", l.Period(s.CashRunsOut)))
	}
	size := func(amount float64, share kpi.Value) string {
		text := l.Format(string(kpi.Money), entity.Currency).Value(amount)
		if share.OK() {
			text += " (" + l.Format(string(kpi.Percent), "").Value(share.Number) + ")"
		}
		return text
	}
	for _, test := range s.Backtests {
		indicator, _ := model.Indicator(test.KPI) // it has figures
		table.Add("  " + l.T("forecast.backtest.line", "Name", indicator.NameIn(string(l)), "Error", size(test.Error, test.Share),
			"Naive", size(test.NaiveError, test.NaiveShare), "Verdict", l.T("forecast.backtest."+string(test.Verdict))))
	}
	for _, note := range s.Notes {
		table.Add("  " + note)
	}
	return table.Write(w)
}
