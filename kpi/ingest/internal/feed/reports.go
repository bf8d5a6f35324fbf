package feed

import (
	"cmp"
	"encoding/json"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// page lays a report out as its program would print it, for the reader of tables.
type page struct {
	sheet.Sheet
	budget sheet.Budget
	err    error
}

// value is a cell, which these programs write as a string.
type value struct{ Value json.RawMessage }

func (v value) text() string {
	var s string
	if json.Unmarshal(v.Value, &s) != nil {
		return string(v.Value)
	}
	return s
}

func (p *page) add(cells []sheet.Cell) {
	p.err = cmp.Or(p.err, p.budget.Append(&p.Sheet, len(p.Rows)+1, cells))
}

// addFigures adds a row of amounts. In these reports an empty one is 0.
func (p *page) addFigures(label string, depth int, amounts []value) {
	cells := []sheet.Cell{{Text: label, Indent: uint8(min(2*depth, 100))}}
	for _, amount := range amounts {
		cells = append(cells, sheet.Text(cmp.Or(amount.text(), "0")))
	}
	p.add(cells)
}

type quickBooksRow struct {
	Group           string
	ColData         []value
	Header, Summary struct{ ColData []value }
	Rows            struct{ Row []quickBooksRow }
}

// quickBooksGroups names the sections, whose own titles are in the user's language.
var quickBooksGroups = map[string]string{
	"Income": "Income", "COGS": "Cost of Goods Sold", "Expenses": "Expenses", "OtherIncome": "Other Income", "OtherExpenses": "Other Expenses",
	"GrossProfit": "Gross Profit", "NetOperatingIncome": "Net Operating Income", "NetIncome": "Net Income",
	"TotalAssets": "Assets", "CurrentAssets": "Current Assets", "BankAccounts": "Bank Accounts", "AR": "Accounts Receivable",
	"FixedAssets": "Fixed Assets", "TotalLiabilitiesAndEquity": "Liabilities and Equity", "Liabilities": "Liabilities",
	"CurrentLiabilities": "Current Liabilities", "AP": "Accounts Payable", "LongTermLiabilities": "Long-Term Liabilities", "Equity": "Equity",
	"OperatingActivities": "Operating Activities", "InvestingActivities": "Investing Activities", "FinancingActivities": "Financing Activities",
}

func readQuickBooks(data []byte) ([]sheet.Sheet, error) {
	var report struct {
		Header  struct{ ReportName, StartPeriod, EndPeriod, Currency string }
		Columns struct {
			Column []struct {
				ColTitle string
				MetaData []struct{ Name, Value string }
				Columns  struct{ Column []struct{ ColTitle string } } // the debit and the credit of a trial balance
			}
		}
		Rows struct{ Row []quickBooksRow }
	}
	if err := decode(data, &report, message.New("feed.quickbooks")); err != nil {
		return nil, err
	}
	about := report.Header
	dates := func(start, end string) string {
		if start == "" || strings.HasSuffix(about.ReportName, "BalanceSheet") {
			return end
		}
		return start + " to " + end
	}
	p := page{Sheet: sheet.Sheet{Name: about.ReportName}}
	p.add(sheet.Texts("Period " + dates(about.StartPeriod, about.EndPeriod)))
	p.add(sheet.Texts(about.Currency))
	var headings []string
	for _, column := range report.Columns.Column {
		known := map[string]string{}
		for _, entry := range column.MetaData {
			known[entry.Name] = entry.Value
		}
		if known["ColKey"] == "total" {
			column.ColTitle = "Total"
		}
		heading := cmp.Or(dates(known["StartDate"], known["EndDate"]), column.ColTitle)
		for _, side := range column.Columns.Column {
			headings = append(headings, heading+" "+side.ColTitle)
		}
		if column.Columns.Column == nil {
			headings = append(headings, heading)
		}
	}
	p.add(sheet.Texts(headings...))
	p.addQuickBooks(report.Rows.Row, 0)
	return []sheet.Sheet{p.Sheet}, p.err
}

func (p *page) addQuickBooks(rows []quickBooksRow, depth int) {
	for _, row := range rows {
		name, header := quickBooksGroups[row.Group], row.Header.ColData
		if len(row.ColData) > 0 {
			p.addFigures(cmp.Or(name, row.ColData[0].text()), depth, row.ColData[1:])
		}
		if len(header) > 0 {
			if summary := row.Summary.ColData; name == "" && len(summary) > 0 && strings.HasPrefix(summary[0].text(), "Total ") {
				name = strings.TrimPrefix(strings.TrimPrefix(summary[0].text(), "Total "), "for ")
			}
			name = cmp.Or(name, header[0].text())
			var own []value // what is booked on a parent account is in its total
			if strings.HasPrefix(p.Name, "Aged") {
				own = header[1:]
			}
			p.addFigures(name, depth, own)
			name = "Total " + name
		}
		p.addQuickBooks(row.Rows.Row, depth+1)
		if summary := row.Summary.ColData; len(summary) > 0 {
			p.addFigures(cmp.Or(name, summary[0].text()), depth, summary[1:])
		}
	}
}

type xeroRow struct {
	RowType, Title string
	Cells          []value
	Rows           []xeroRow
}

func readXero(data []byte) (sheets []sheet.Sheet, err error) {
	var file struct {
		Reports []struct {
			ReportName   string
			ReportTitles []string
			Rows         []xeroRow
		}
	}
	if err := decode(data, &file, message.New("feed.xero")); err != nil {
		return nil, err
	}
	for _, report := range file.Reports {
		p := page{Sheet: sheet.Sheet{Name: report.ReportName}}
		for i, title := range report.ReportTitles {
			if i != 1 { // the organisation's name, which may hold anything
				p.add(sheet.Texts(title))
			}
		}
		p.addXero(report.Rows)
		sheets, err = append(sheets, p.Sheet), cmp.Or(err, p.err)
	}
	return sheets, err
}

func (p *page) addXero(rows []xeroRow) {
	for _, row := range rows {
		p.add(sheet.Texts(row.Title))
		switch {
		case row.RowType == "Header":
			var headings []string
			for _, cell := range row.Cells {
				headings = append(headings, cell.text())
			}
			p.add(sheet.Texts(headings...))
		case len(row.Cells) > 0:
			p.addFigures(row.Cells[0].text(), 0, row.Cells[1:])
		}
		p.addXero(row.Rows)
	}
}
