// Package feed reads the formats that programs publish: SEC company facts, the
// Czech tax return, and the reports of QuickBooks and Xero.
package feed

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// Filing is a company's statements, with their rows already named.
type Filing struct {
	Format string
	Name   string
	// Key is a key for the company, where several are likely to be read side by side.
	Key             string
	Currency        string
	Scale           float64
	FiscalYearStart int
	Periods         []Period
	Warnings        []*message.Message
}

// Period is the figures of one period of a filing.
type Period struct {
	kpi.Period
	form.Solution
	// Places names the tag or the element of each row.
	Places map[string]string
	// Gross is fixed assets at cost, if stated.
	Gross *float64
	// OtherVintage lists the items from which the shorter period before may not be subtracted, as only one of them was restated.
	OtherVintage []string
}

// Document is what a JSON file holds: a filing, reports laid out as sheets, or neither.
type Document struct {
	Filing *Filing
	Format string
	Sheets []sheet.Sheet
}

// ReadJSON recognises a document by its keys, also under a wrapper such as "data", and a list of reports.
// The JSON must have passed [sheet.CheckJSON].
func ReadJSON(data []byte) (Document, error) {
	for range 3 {
		var keys struct{ CIK, Facts, Header, Columns, Rows, Reports, MonthlyReports, Data, Report, Body json.RawMessage }
		switch err := json.Unmarshal(data, &keys); {
		case err != nil:
			return readList(data)
		case keys.CIK != nil && keys.Facts != nil:
			filing, err := readCompanyFacts(data)
			return Document{Filing: filing}, err
		case len(keys.Header) > 0 && keys.Header[0] == '{' && keys.Columns != nil && keys.Rows != nil:
			sheets, err := readQuickBooks(data)
			return Document{Format: "QuickBooks report", Sheets: sheets}, err
		case keys.Reports != nil:
			sheets, err := readXero(data)
			return Document{Format: "Xero report", Sheets: sheets}, err
		}
		data = slices.MaxFunc([]json.RawMessage{keys.Data, keys.Report, keys.Body, keys.MonthlyReports}, func(a, b json.RawMessage) int { return len(a) - len(b) })
	}
	return Document{}, nil
}

// readList reads a list of reports, such as one for each month. Any other list, and JSON Lines, is a plain table.
func readList(data []byte) (all Document, err error) {
	const mostReports = 600
	var reports []json.RawMessage
	if !bytes.Contains(bytes.ToLower(data[:min(len(data), 2000)]), []byte(`"reportname"`)) || json.Unmarshal(data, &reports) != nil || len(reports) > mostReports {
		return all, nil //nolint:nilerr // it is some other JSON
	}
	for i, report := range reports {
		if report[0] != '{' {
			return Document{}, nil
		}
		one, err := ReadJSON(report)
		if err != nil || one.Sheets == nil {
			return Document{}, err
		}
		for _, s := range one.Sheets {
			s.Name += " #" + strconv.Itoa(i+1)
			all.Format, all.Sheets = one.Format, append(all.Sheets, s)
		}
	}
	return all, nil
}

func decode(data []byte, into any, what *message.Message) error {
	err := json.Unmarshal(data, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fault.Refuse(message.New("feed.wrong_type", message.Within("Feed", what),
			message.Text("Field", fault.Cut(wrong.Field, 80)), message.Text("Type", fault.Cut(wrong.Value, 40))))
	}
	if err != nil {
		return fault.Refuse(message.New("feed.unreadable", message.Within("Feed", what), message.Text("Cause", fault.Cut(err.Error(), 100))))
	}
	return nil
}
