package journal

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

var (
	// entryTitle is Zoho's "05/04/2023 - Bill 01 (Juniper Traders)".
	entryTitle = lazy.MustCompile(`^(\S{6,10}|\d\d? \pL{3,9} \d{4}) +- +(.*?)(?: *\((.*)\))?$`)
	flatHeader = sheet.Texts("Date", "Entry", "Document", "Text", "Partner", "Account code", "Account name", "Debit", "Credit")
)

// printedLayout reads a journal that has no column of dates, but a line above each entry that
// starts with its date, as Sage 50 and Zoho Books print it. It lays the entries out as a flat table.
func printedLayout(rows []sheet.Row) *layout {
	at := slices.IndexFunc(rows[:min(len(rows), headRows)], func(row sheet.Row) bool {
		l := columnsOf(row)
		return l.hasSides() && !l.has(dateColumn) && !l.has(turnoverColumn)
	})
	if at < 0 {
		return nil
	}
	printed := columnsOf(rows[at])
	var body []sheet.Row
	var entry []sheet.Cell
	entries := 0
	if at > 0 && titleOfEntry(rows[at-1]) != nil { // a printed page has the entry's title over its own header
		at--
	}
	for _, row := range rows[at:] {
		debit, credit := row.Cell(printed.at[debitColumn]), row.Cell(printed.at[creditColumn])
		_, isDebit := debit.Figure()
		if _, isCredit := credit.Figure(); !isDebit && !isCredit {
			if title := titleOfEntry(row); title != nil {
				entry, entries = title, entries+1
			}
			continue
		}
		if entry == nil {
			return nil
		}
		account := []sheet.Cell{row.Cell(printed.at[accountColumn]), row.Cell(printed.at[accountNameColumn])}
		if named := slices.IndexFunc(row.Cells, func(c sheet.Cell) bool { return c.Text != "" }); !printed.hasAccount() && named < printed.at[debitColumn] {
			account[1] = row.Cell(named)
		}
		if !totalRow.MatchString(text.Fold(account[0].Text + account[1].Text)) {
			body = append(body, sheet.Row{Number: row.Number, Cells: slices.Concat(entry, account, []sheet.Cell{debit, credit})})
		}
	}
	if entries < 2 || body == nil {
		return nil
	}
	l := layoutOf(sheet.Row{Cells: flatHeader, Width: len(flatHeader)})
	l.titles, l.body, l.printed = linesOf(rows[:at]), body, true
	return l
}

// titleOfEntry returns the first five cells of the flat table, or nil for a row that starts no entry.
func titleOfEntry(row sheet.Row) []sheet.Cell {
	texts := append(row.Texts(), "")
	number := "#" + strconv.Itoa(row.Number)
	if parts := entryTitle.FindStringSubmatch(texts[0]); parts != nil && isDate(parts[1]) {
		return sheet.Texts(parts[1], number, parts[2], "", parts[3])
	}
	if len(texts) < 3 || !isDate(texts[0]) {
		return nil
	}
	return sheet.Texts(texts[0], number, texts[1], strings.Join(texts[2:], " "), "")
}

func isDate(s string) bool {
	return len(s) <= 32 && max(parseDate([]byte(s), false), parseDate([]byte(s), true)) != 0
}

func linesOf(rows []sheet.Row) (lines []string) {
	for _, row := range rows {
		lines = append(lines, row.Line())
	}
	return lines
}
