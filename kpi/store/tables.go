package store

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"time"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
	"github.com/bellwether-bsc/bellwether/kpi"
)

type importRow struct {
	ID                       int64 `gorm:"autoIncrement:false"`
	Name, Source, Author     string
	CreatedAt                time.Time
	Facts, Changed, Restated int
	Confirmed, TakenBack     int
	UndoneRevision           int64
	UndoneBy                 string
	UndoneAt                 sql.NullTime
	Report, Derivation       string
}

func (importRow) TableName() string { return "imports" }

func (r importRow) record() Import {
	record := Import{
		ID: r.ID, Name: r.Name, Source: r.Source, Author: r.Author, CreatedAt: r.CreatedAt,
		Facts: r.Facts, Changed: r.Changed, Restated: r.Restated, TakenBack: r.TakenBack, Confirmed: r.Confirmed,
		UndoneBy: r.UndoneBy, UndoneAt: r.UndoneAt.Time,
	}
	if r.Report != "" {
		record.Report = json.RawMessage(r.Report)
	}
	return record
}

type statementRow struct {
	Entity                  string
	ImportID                int64
	Numbers, Sheets, Digest string
}

func (statementRow) TableName() string { return "statements" }

const noSheets = "[]"

type bookRow struct {
	Entity   string
	Revision int64
}

func (bookRow) TableName() string { return "books" }

// rowsAtOnce keeps a statement within the parameters that both dialects allow.
const rowsAtOnce = 200

// mostReserved bounds the facts that a ledger makes room for at once, which spares a third of reading it.
const mostReserved = 1 << 16

// readLedger needs no transaction: it reads the statements first, and the facts
// that a statement refers to never change.
func readLedger(db *gorm.DB, entity string) (*ledger, error) {
	var rows []struct {
		ImportID, UndoneRevision, Last int64
		Source, Name, Numbers, Sheets  string
	}
	err := db.Raw(`SELECT import_id, undone_revision, source, name, numbers, sheets,
		(SELECT coalesce(max(number), 0) FROM facts WHERE entity = ?) AS last
		FROM statements JOIN imports ON imports.id = import_id WHERE entity = ? ORDER BY import_id`, entity, entity).Scan(&rows).Error
	if err != nil {
		return nil, err
	}
	l := &ledger{entity: entity, slots: map[slotKey]int{}, statements: make([]statement, len(rows))}
	if len(rows) == 0 {
		return l, nil
	}
	size := min(max(rows[0].Last+1, 0), mostReserved)
	l.slots, l.keys, l.entries = make(map[slotKey]int, size), make([]slotKey, 0, size), make([]entry, 0, size)
	if err := l.readEntries(db); err != nil {
		return nil, err
	}
	for i, row := range rows {
		s := statement{importID: row.ImportID, undone: row.UndoneRevision, speaker: speaker{row.Source, row.Name}}
		if s.numbers, err = parseNumbers(row.Numbers, len(l.entries)); err == nil {
			err = json.Unmarshal([]byte(row.Sheets), &s.sheets)
		}
		if err != nil {
			return nil, damaged(entity, fmt.Errorf("import %d: %w", row.ImportID, err))
		}
		l.statements[i] = s
	}
	return l, nil
}

func (l *ledger) readEntries(db *gorm.DB) error {
	rows, err := db.Raw(`SELECT number, import_id, scenario, item, first_month, last_month, value, sheet, cell_row, cell_column, state
		FROM facts WHERE entity = ? ORDER BY number`, l.entity).Rows()
	if err != nil {
		return err
	}
	defer rows.Close()
	var (
		number, first, last, sheet, row, column, kept int64 // Scan is far quicker into int64 than into int
		key                                           slotKey
		e                                             entry
	)
	into := []any{&number, &e.importID, &key.scenario, &key.item, &first, &last, &e.value, &sheet, &row, &column, &kept}
	for rows.Next() {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		if int(number) != len(l.entries) {
			return damaged(l.entity, fmt.Errorf("fact number %d is gone", len(l.entries)))
		}
		key.period = kpi.Period{First: kpi.Month(first), Last: kpi.Month(last)}
		e.sheet, e.row, e.column, e.state = int(sheet), int(row), int(column), state(kept)
		l.add(key, e)
	}
	return rows.Err()
}

func damaged(entity string, cause error) error {
	return fmt.Errorf("the stored facts of %s were altered outside Bellwether (%w); restore a backup", entity, cause)
}

// factWriter appends to the table of facts. Nearly all are final, and are written a column quicker.
type factWriter struct {
	final, other database.Bulk
}

func newFactWriter(tx *database.Tx) factWriter {
	columns := []string{"entity", "number", "import_id", "scenario", "item", "first_month", "last_month", "value", "sheet", "cell_row", "cell_column", "state"}
	return factWriter{tx.Bulk("facts", columns[:len(columns)-1]...), tx.Bulk("facts", columns...)}
}

func (writer factWriter) flush() error {
	if err := writer.final.Flush(); err != nil {
		return err
	}
	return writer.other.Flush()
}

func (writer factWriter) write(f *kpi.Fact, as state, number int, importID int64, sheet int) error {
	w := writer.final
	if as != final {
		w = writer.other
	}
	w.Text(f.Entity)
	w.Int(int64(number))
	w.Int(importID)
	w.Text(f.Scenario)
	w.Text(f.Item)
	w.Int(int64(f.Period.First))
	w.Int(int64(f.Period.Last))
	w.Float(f.Value + 0) // -0 becomes 0, as only PostgreSQL would keep its sign
	w.Int(int64(sheet))
	w.Int(int64(f.Origin.Row))
	w.Int(int64(f.Origin.Column))
	if as != final {
		w.Int(int64(as))
	}
	return w.EndRow()
}
