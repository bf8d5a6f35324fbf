package cli

import (
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
)

func receivablesCommand() *cobra.Command {
	return duesCommand(dues.Receivables, "Age what customers owe, and hold it against the balance sheet")
}

func payablesCommand() *cobra.Command {
	return duesCommand(dues.Payables, "Age what is owed to suppliers, and hold it against the balance sheet")
}

func duesCommand(side dues.Side, short string) *cobra.Command {
	var period string
	command := analysisSpec[service.Dues]{
		use:     string(side) + " FILE…",
		short:   short,
		example: fmt.Sprintf("  bellwether %[1]s aged-%[1]s.xlsx balance-sheet.xlsx\n  bellwether %[1]s --as-of 2025-03-31 --side %[1]s --format csv invoices.csv", side),
		ask: func(q inquiry) (found service.Dues, err error) {
			if period != "" {
				q.At.Period, err = service.ParsePeriod(q.Entity.Calendar(), "period", period)
			}
			if err == nil {
				found, err = q.Dues(side, q.layout.Language)
			}
			if err == nil && found.AsOf == "" {
				err = message.Verbatim(found.Notes[0])
			}
			return found, err
		},
		table: func(q inquiry, found service.Dues) *texttable.Table { return duesTable(found, q.layout.Language) },
		csv:   func(_ inquiry, w io.Writer, found service.Dues) error { return service.WriteDues(w, found) },
	}.command()
	command.Flags().StringVar(&period, "period", "", "take the latest list up to the end of this `period` (default the latest of all)")
	return command
}

func duesTable(found service.Dues, l locale.Language) *texttable.Table {
	t := &texttable.Table{Align: "lr"}
	t.Add(l.T("dues.side."+string(found.Side)) + ". " + l.T("dues.as_of", "Day", l.Date(found.Day())))
	t.Add(append(append([]string{l.T("dues.partner." + string(found.Side))}, dues.Headings(l)...), l.T("dues.oldest"))...)
	add := func(name string, aged dues.Aged, daysLate int) {
		cells := []string{name}
		for _, amount := range aged.Columns() {
			cells = append(cells, l.Number(amount, 0))
		}
		if daysLate > 0 {
			cells = append(cells, strconv.Itoa(daysLate))
		}
		t.Add(cells...)
	}
	for _, p := range found.Partners {
		add(service.DebtorName(p, l), p.Aged, p.DaysLate)
	}
	add(l.T("lines.total"), found.Sum, 0)
	for _, note := range found.Notes {
		t.Add(note)
	}
	return t
}

// priced is what a remedy costs.
type priced interface {
	Tell(l locale.Language, currency string) string
}

// remedyCommand prices terms that are given as flags, and reads no file.
func remedyCommand[Price priced](use, short, example string, price func() (Price, error)) *cobra.Command {
	var output outputFlags
	command := &cobra.Command{Use: use, Short: short, Example: example, Args: cobra.NoArgs}
	command.RunE = func(command *cobra.Command, _ []string) error {
		found, err := price()
		if err != nil {
			return usageError{err}
		}
		if output.format == "json" {
			return printJSON(command, found)
		}
		_, err = fmt.Fprintln(command.OutOrStdout(), found.Tell(output.language, ""))
		return err
	}
	output.register(command)
	return command
}

func addTerm(command *cobra.Command, term *float64, name, usage string) {
	command.Flags().Var((*numberFlag)(term), name, usage)
	require(command, name)
}

func factoringCommand() *cobra.Command {
	var terms dues.Factoring
	command := remedyCommand("factoring", "Work out what selling invoices to a factor costs",
		"  bellwether factoring --amount 200000 --days 60 --advance 80% --fee 0.6% --interest 3.95%",
		func() (dues.FactoringPrice, error) { return terms.Price() }) //nolint:gocritic // a method value would copy the terms before the flags are read
	addTerm(command, &terms.Amount, "amount", "the invoices that are sold")
	addTerm(command, &terms.Days, "days", "the days until the customers pay")
	addTerm(command, &terms.Advance, "advance", "the share that the factor pays at once")
	addTerm(command, &terms.Fee, "fee", "the fee, as a share of the amount")
	addTerm(command, &terms.Interest, "interest", "the yearly interest on the advance")
	return command
}

func discountCommand() *cobra.Command {
	var terms dues.Discount
	command := remedyCommand("discount", "Work out what a discount for early payment costs a year",
		"  bellwether discount --discount 1.5% --days 46",
		func() (dues.DiscountPrice, error) { return terms.Price() }) //nolint:gocritic // as above
	addTerm(command, &terms.Discount, "discount", "the share of an invoice that is let off")
	addTerm(command, &terms.Days, "days", "how many days sooner the money comes")
	command.Flags().Var((*numberFlag)(&terms.Amount), "amount", "the invoices that are paid early")
	return command
}
