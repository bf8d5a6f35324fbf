package ingest

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/feed"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// headSize is how much of a file decides its format, its encoding and its separator.
const headSize = 64 << 10

var (
	jsonStart   = regexp.MustCompile("^\\s*(?:```\\w*\\s*)?(?://.*\\s*)?(?:\\{\\s*[\"}]|\\[\\s*[\\[{\\]])")
	codeFence   = regexp.MustCompile("^\\s*```\\w*|```\\s*$")
	htmlStart   = regexp.MustCompile(`(?is)^\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*<(?:!doctype html|html|table|meta|head|body)`)
	xmlStart    = regexp.MustCompile(`^\s*<[?!A-Za-z]`)
	xmlEncoding = regexp.MustCompile(`^<\?xml[^>]*encoding=["']((?i:windows|iso)[\w-]+)`)
)

// limited refuses to read past a limit, which rises once the file proves to be a long table.
type limited struct {
	io.Reader
	read, limit int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.Reader.Read(p[:min(len(p), 1<<20)])
	if l.read += int64(n); l.read > l.limit {
		return 0, fault.TooLarge("the file is larger than %d MiB; split it (a CSV file with the columns entity, period, item and value may have %d MiB)",
			l.limit>>20, MaxFileSize>>20)
	}
	return n, err
}

// peek returns the start of a file. Unlike io.ReadFull, it passes on the reader's
// own io.ErrUnexpectedEOF, which is how a broken download shows.
func peek(r io.Reader) ([]byte, error) { return io.ReadAll(io.LimitReader(r, headSize)) }

func (r *reading) readFile(source io.Reader) error {
	file := &limited{Reader: source, limit: fault.MaxBytes}
	head, err := peek(file)
	switch {
	case err != nil:
		return err
	case bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return r.readWorkbook(io.MultiReader(bytes.NewReader(head), file))
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return fault.New("the file is an old Excel workbook (XLS), or one with a password; save it as XLSX without a password")
	case bytes.HasPrefix(head, []byte("%PDF")):
		return fault.New("a PDF cannot be read; export the statement as XLSX or CSV")
	case bytes.HasPrefix(head, []byte("\x1f\x8b")):
		return fault.New("the file is compressed; unpack it first")
	}
	encoding := r.opts.Encoding
	if declared := xmlEncoding.FindSubmatch(head); declared != nil && encoding == "" {
		encoding = string(declared[1])
	}
	decoded, encoding, err := text.Decode(head, file, encoding)
	if err == nil {
		head, err = peek(decoded)
	}
	if err != nil {
		return err
	}
	r.encoding = encoding
	return r.readText(head, io.MultiReader(bytes.NewReader(head), decoded), file)
}

func (r *reading) readText(head []byte, content io.Reader, file *limited) error {
	switch start := head[:min(len(head), 1024)]; {
	case len(bytes.TrimSpace(head)) == 0:
		return fault.New("the file is empty; export it again")
	case htmlStart.Match(start):
		return fault.New("the file is a web page, such as one that asks to sign in; open it in a spreadsheet and save it as XLSX, or check the address")
	case xmlStart.Match(start):
		return r.readXML(content)
	case jsonStart.Match(start):
		return r.readJSON(content)
	}
	separator := sheet.Separator(head)
	if r.container = "CSV"; separator == '\t' {
		r.container = "TSV"
	}
	r.numbers.PointIsDecimal = separator == ','
	return r.readRecords(&csvRows{Scanner: sheet.NewScanner(content, separator), file: file}, separator == ',')
}

// readRecords streams a long table, and holds any other in memory.
func (r *reading) readRecords(rows records, commaSeparated bool) error {
	s := &sheet.Sheet{Separated: true, CommaSeparated: commaSeparated}
	for searching := true; ; {
		more := rows.Scan()
		if more {
			if err := r.budget.Append(s, rows.number(), rows.Cells()); err != nil {
				return err
			}
		} else if err := rows.Err(); err != nil {
			return err
		}
		if searching && (!more || len(s.Rows) > table.HeadRows+5) {
			if header, body := table.FindLong(s.Rows); header != nil {
				return r.streamLong(header, s, body, rows)
			}
			searching = false
		}
		if !more {
			return r.readSheets([]*sheet.Sheet{s})
		}
	}
}

func (r *reading) readWorkbook(content io.Reader) error {
	data, err := io.ReadAll(content)
	if err != nil {
		return err
	}
	tabs, err := sheet.ReadXLSX(data)
	if err != nil {
		return err
	}
	r.container = "XLSX"
	var sheets []*sheet.Sheet
	var names []string
	for i, tab := range tabs {
		names = append(names, tab.Name)
		switch {
		case r.opts.Sheet != "" && !strings.EqualFold(r.opts.Sheet, tab.Name):
		case r.opts.Sheet == "" && tab.Hidden:
			r.warnf("the hidden sheet %q was left out; set sheet to read it", tab.Name)
		default:
			sheets = append(sheets, &tabs[i].Sheet)
		}
	}
	if r.opts.Sheet != "" && sheets == nil {
		return fault.New("there is no sheet %.40q; set sheet to one of %.300s", r.opts.Sheet, strings.Join(names, ", ")).SettledBy("sheet")
	}
	return r.readSheets(sheets)
}

func (r *reading) readJSON(content io.Reader) error {
	data, err := io.ReadAll(content)
	if err != nil {
		return err
	}
	if bytes.HasPrefix(bytes.TrimSpace(data), []byte("```")) {
		data = codeFence.ReplaceAll(data, nil)
	}
	if err := sheet.CheckJSON(data); err != nil {
		return err
	}
	r.container, r.numbers.PointIsDecimal, r.fromProgram = "JSON", true, true
	document, err := feed.ReadJSON(data)
	switch {
	case err != nil:
		return err
	case document.Filing != nil:
		return r.readFiling(document.Filing)
	case document.Format != "":
		r.container = document.Format
	default:
		if document.Sheets, err = sheet.ReadJSON(data); err != nil {
			return err
		}
	}
	sheets := make([]*sheet.Sheet, len(document.Sheets))
	for i := range sheets {
		sheets[i] = &document.Sheets[i]
	}
	return r.readSheets(sheets)
}

func (r *reading) readXML(content io.Reader) error {
	data, err := io.ReadAll(content)
	if err != nil {
		return err
	}
	r.container = "XML"
	filing, err := feed.ReadTaxReturn(data)
	if _, refused := errors.AsType[*fault.Error](err); err != nil && !refused {
		return fault.New("the XML cannot be read (%.100s); export the file again", err.Error())
	}
	if err != nil {
		return err
	}
	return r.readFiling(filing)
}

// readSheets finds the tables of all the sheets first, as each may settle the others' numbers.
func (r *reading) readSheets(sheets []*sheet.Sheet) error {
	known := table.Vocabulary{IsLabel: r.vocabulary.knows, IsEntity: r.isEntity}
	var (
		tables []*table.Table
		longs  []*longReader
		cover  []string // the text of sheets that hold no table
	)
	for _, s := range sheets {
		if table.IsJournal(s.Rows) {
			r.warnf("%s is a journal of single entries, which cannot be read; export a trial balance or the statements", cmp.Or(s.Name, "the file"))
			continue
		}
		if header, body := table.FindLong(s.Rows); header != nil {
			long := r.newLongReader(header, s)
			if err := long.addRows(body); err != nil {
				return err
			}
			longs = append(longs, long)
			continue
		}
		found, err := table.Find(s, known)
		if err != nil {
			return err
		}
		if tables = append(tables, found...); !slices.ContainsFunc(found, r.knowsLabels) && len(s.Rows) <= table.HeadRows {
			for _, row := range s.Rows[:min(len(s.Rows), 200-len(cover))] {
				cover = append(cover, row.Line())
			}
		}
	}
	if err := r.readTables(tables, cover); err != nil {
		return err
	}
	for _, long := range longs {
		if err := long.finish(); err != nil {
			return err
		}
	}
	return nil
}

func (r *reading) knowsLabels(t *table.Table) bool {
	return slices.ContainsFunc(t.Lines, func(line table.Line) bool { return line.Account != "" || r.vocabulary.knows(line.Label) })
}
