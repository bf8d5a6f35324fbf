package ingest

import (
	"io"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/format"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/openitems"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

func (r *reading) readFile(source io.Reader) error {
	file, err := format.Open(r.name, source, r.opts.Encoding)
	if err != nil {
		return err
	}
	content, err := format.Read(file, formats)
	if err != nil {
		return err
	}
	r.container, r.encoding = content.Name, file.Encoding
	return r.readContent(file, content)
}

// readContent hands each kind of content to its reader.
func (r *reading) readContent(file *format.File, content *format.Content) error {
	r.numbers.PointIsDecimal, r.fromProgram = content.PointIsDecimal, content.FromProgram
	for _, warning := range content.Warnings {
		r.warn(warning)
	}
	switch {
	case content.Members != nil:
		return r.readMembers(content.Members)
	case content.Filing != nil:
		return r.readFiling(content.Filing)
	case content.Journal != nil:
		return r.readJournal(content.Journal)
	case content.OpenItems != nil:
		return r.readOpenItems(content.OpenItems)
	case content.Rows != nil:
		return r.readRecords(&csvRows{Scanner: content.Rows, file: file, name: content.Part}, content.Rows.Separator() == ',')
	case content.Workbook:
		return r.readWorkbook(content.Sheets)
	}
	return r.readSheetsOrJournal(content.Sheets)
}

// labelledRows is how many rows of a long table with labels for keys are read to tell whether it is a statement.
const labelledRows = 5000

// readRecords streams a long table or a journal, and holds any other in memory.
func (r *reading) readRecords(rows records, commaSeparated bool) error {
	s := &sheet.Sheet{Name: rows.part(), Separated: true, CommaSeparated: commaSeparated}
	for searching, enough := true, table.HeadRows+6; ; {
		more := rows.Scan()
		if more {
			if err := r.budget.Append(s, rows.number(), rows.Cells()); err != nil {
				return err
			}
		} else if err := rows.Err(); err != nil {
			return err
		}
		if searching && (!more || len(s.Rows) == enough) {
			header, body := table.FindLong(s.Rows)
			switch {
			case header == nil || journal.IsTable(s.Rows) || openitems.IsList("", s.Rows) || r.listsStatement(header, body):
				searching = false
			case more && enough < labelledRows && !r.listsKeys(header, body):
				enough = labelledRows
			default:
				return r.streamLong(header, s, body, rows)
			}
		}
		if !more {
			return r.readSheetsOrJournal([]*sheet.Sheet{s})
		}
		if len(s.Rows) == journal.SampleRows && journal.IsTable(s.Rows) && !openitems.IsList("", s.Rows) {
			return r.streamJournal(s, rows)
		}
	}
}

// readWorkbook reads the sheet that was asked for, or else all that are not hidden.
func (r *reading) readWorkbook(all []*sheet.Sheet) error {
	var sheets []*sheet.Sheet
	var names []string
	for _, s := range all {
		names = append(names, s.Name)
		switch {
		case r.opts.Sheet != "" && !strings.EqualFold(r.opts.Sheet, s.Name):
		case r.opts.Sheet == "" && s.Hidden && s.Page > 0: // a report's notes
		case r.opts.Sheet == "" && s.Hidden:
			r.warn(message.New("file.hidden_sheet", message.Quoted("Sheet", s.Name)).SettledBy("sheet"))
		default:
			sheets = append(sheets, s)
		}
	}
	if r.opts.Sheet != "" && sheets == nil {
		return fault.Refuse(message.New("file.no_sheet", message.Quoted("Sheet", r.opts.Sheet),
			message.Text("Sheets", fault.Cut(strings.Join(names, ", "), 300))).SettledBy("sheet"))
	}
	return r.readSheetsOrJournal(sheets)
}
