package ingest

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
)

// layout is what the sheets of a file hold.
type layout struct {
	tables []*table.Table
	longs  []longTable
	cover  []string // the text of sheets that hold no table, which may speak of them all
	// faults refuse the file, unless another sheet holds a statement.
	faults []error
}

type longTable struct {
	header *table.Long
	sheet  *sheet.Sheet
	body   []sheet.Row
}

// readSheets runs the stages: tables, their sums and standing, their figures, and which of these count.
func (r *reading) readSheets(sheets []*sheet.Sheet) error {
	found := r.findTables(sheets)
	sources := r.survey(found.tables, found.cover)
	hasStatement := slices.ContainsFunc(sources, func(t *sourceTable) bool { return t.standing.isStatement })
	for _, err := range found.faults {
		if !hasStatement || !isAboutOneTable(err) {
			return err
		}
		if !isReport(sources) {
			r.warn(message.New("read.sheet_left_out", message.Within("Cause", told(err))))
		}
	}
	longs, err := r.startLongs(found.longs, hasStatement)
	if err != nil {
		return err
	}
	if err := r.readTables(sources); err != nil {
		return err
	}
	for _, long := range longs {
		if err := long.finish(); err != nil {
			return err
		}
	}
	return nil
}

func (r *reading) findTables(sheets []*sheet.Sheet) (found layout) {
	known := table.Vocabulary{IsLabel: r.vocabulary.knows, IsEntity: r.isEntity}
	begun := false
	for _, s := range sheets {
		if table.IsJournal(s.Rows) {
			r.warn(placed(s.At(sheet.Row{}, -1), message.New("read.unbalanced_journal")))
			continue
		}
		if header, body := table.FindLong(s.Rows); header != nil && !r.listsStatement(header, body) {
			found.longs = append(found.longs, longTable{header, s, body})
			continue
		}
		tables, err := table.Find(s, known)
		if err = cmp.Or(refuseOtherForm(s), err); err != nil {
			found.faults = append(found.faults, err)
			continue
		}
		found.tables = append(found.tables, tables...)
		hasLabels := slices.ContainsFunc(tables, r.knowsLabels)
		begun = begun || hasLabels
		if !hasLabels && len(s.Rows) <= table.HeadRows && (len(sheets) < manySheets || !begun) {
			for _, row := range s.Rows[:min(len(s.Rows), 200-len(found.cover))] {
				found.cover = append(found.cover, row.Line())
			}
		}
	}
	table.ShareBands(found.tables)
	return found
}

// manySheets is the number from which a sheet after the first table is more likely a note than a cover.
const manySheets = 6

// startLongs reads the rows of the long tables. Beside a statement, one that lists no items is some other data.
func (r *reading) startLongs(tables []longTable, besideStatement bool) (longs []*longReader, err error) {
	for _, t := range tables {
		if besideStatement && slices.ContainsFunc(t.body[:min(len(t.body), 3)], func(row sheet.Row) bool { return !r.vocabulary.knows(row.Cell(t.header.Item).Text) }) {
			r.warn(message.New("read.list_left_out", message.Quoted("Sheet", t.sheet.Name)).SettledBy("sheet"))
			continue
		}
		long := r.newLongReader(t.header, t.sheet)
		if err := long.addRows(t.body); err != nil {
			return nil, err
		}
		longs = append(longs, long)
	}
	return longs, nil
}

// listsStatement tells a statement that has been written with a row for each figure from a table of items, where each label must be one.
func (r *interpreter) listsStatement(header *table.Long, body []sheet.Row) bool {
	labels, known, hasOthers := map[string]bool{}, 0, false
	for _, row := range body {
		label := row.Cell(header.Item).Text
		if labels[label] || r.vocabulary.keys[label] != nil {
			continue
		}
		if labels[label] = true; r.vocabulary.knows(label) {
			known++
			hasOthers = hasOthers || !r.vocabulary.isItem(label)
		} else if strings.Contains(label, " ") && !r.fromProgram {
			hasOthers = true
		}
	}
	return known >= 3 && hasOthers
}

func (r *request) listsKeys(header *table.Long, body []sheet.Row) bool {
	return !slices.ContainsFunc(body, func(row sheet.Row) bool { return r.vocabulary.keys[row.Cell(header.Item).Text] == nil })
}

// refuseOtherForm refuses a statement whose labels look like the Czech ones and mean something else.
func refuseOtherForm(s *sheet.Sheet) error {
	var labels []string
	for _, row := range s.Rows[:min(len(s.Rows), 200)] {
		labels = append(labels, row.Line())
	}
	switch form.OtherForm(labels) {
	case form.Slovak:
		return fault.RefuseAt(s.At(sheet.Row{}, -1), message.New("read.slovak"))
	case form.NonProfit:
		return fault.RefuseAt(s.At(sheet.Row{}, -1), message.New("read.non_profit"))
	}
	return nil
}

func (r *request) knowsLabels(t *table.Table) bool {
	return slices.ContainsFunc(t.Lines, func(line table.Line) bool { return line.Account != "" || r.vocabulary.knows(line.Label) })
}

// isAboutOneTable reports whether the rest of a file can be read in spite of an error.
func isAboutOneTable(err error) bool {
	refused, ok := errors.AsType[*fault.Error](err)
	return ok && !refused.TooLarge
}

// told returns a refusal's message with its place.
func told(err error) *message.Message {
	if refused, ok := errors.AsType[*fault.Error](err); ok {
		return placed(refused.Origin, refused.Told)
	}
	return message.Of(err)
}
