package source

import (
	"cmp"
	"context"
	"database/sql"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

const defaultMaxRows = 1_000_000

func (s *Source) checkSQL(at kpi.Path, problems *kpi.Problems) {
	if _, err := s.connection(); err != nil {
		problems.Add(at.To("url"), err)
	}
	if s.MaxRows = cmp.Or(s.MaxRows, defaultMaxRows); s.MaxRows < 0 {
		problems.Add(at.To("max_rows"), message.New("problem.must_be_positive"))
	}
	s.Decimal = cmp.Or(s.Decimal, "point")
}

func (f fetch) rows(ctx context.Context, emit func(Document) bool) error {
	ctx, cancel := f.limited(ctx)
	defer cancel()
	result, err := f.query(ctx)
	if err != nil {
		return cmp.Or(context.Cause(ctx), err)
	}
	emit(Document{Name: f.Key, Result: result})
	return nil
}

// query connects afresh, so that no connection to a firm's ledger lies open between pulls.
func (f fetch) query(ctx context.Context) (*ingest.Result, error) {
	to, err := f.connection()
	if err != nil {
		return nil, err
	}
	db, check, err := to.open(ctx)
	if err != nil {
		return nil, err
	}
	defer db.Close()
	conn, err := db.Conn(ctx)
	if err != nil {
		return nil, message.New("problem.connect", message.Cause("Cause", err)).Wrapping(err)
	}
	defer conn.Close()
	if to.guard != "" {
		if _, err := conn.ExecContext(ctx, to.guard); err != nil {
			return nil, err
		}
	}
	tx, meant, err := to.transaction(ctx, conn)
	if err != nil {
		return nil, err
	}
	defer tx.Rollback() //nolint:errcheck // the connection is closed next, which rolls back too
	query := f.Query
	if to.spool {
		spool := fmt.Sprintf("CREATE TEMP TABLE answer AS SELECT * FROM (\n%s\n) LIMIT %d", strings.TrimRight(query, "; \t\r\n"), f.MaxRows+1)
		if _, err := tx.ExecContext(ctx, spool); err != nil {
			return nil, message.New("problem.query_failed", message.Cause("Cause", err)).Wrapping(err)
		}
		query = "SELECT * FROM temp.answer"
	}
	rows, err := tx.QueryContext(ctx, query)
	if err != nil {
		return nil, message.New("problem.query_failed", message.Cause("Cause", err)).Wrapping(err)
	}
	defer rows.Close()
	result, err := f.readRows(rows, meant)
	return result, cmp.Or(check(), err)
}

func (f fetch) readRows(rows *sql.Rows, meant conventions) (*ingest.Result, error) {
	columns, err := rows.ColumnTypes()
	if err != nil {
		return nil, err
	}
	header, cells := make([]string, len(columns)), make([]cell, len(columns))
	for i, column := range columns {
		header[i] = column.Name()
		cells[i] = cell{kind: column.DatabaseTypeName(), comma: f.Decimal == "comma", conventions: meant}
	}
	if !rows.Next() {
		if err := rows.Err(); err != nil {
			return nil, message.New("problem.query_failed", message.Cause("Cause", err)).Wrapping(err)
		}
		empty := message.New("problem.query_no_rows")
		return &ingest.Result{Report: ingest.Report{Warnings: []string{empty.Error()}, WarningMessages: []*message.Message{empty}}}, nil
	}
	return ingest.ReadRows(f.Key, header, f.scan(rows, cells), f.Model, f.options())
}

// scan yields the row at which rows stands, and those after it.
func (f fetch) scan(rows *sql.Rows, cells []cell) iter.Seq2[[]string, error] {
	row, into := make([]string, len(cells)), make([]any, len(cells))
	for i := range cells {
		cells[i].text, into[i] = &row[i], &cells[i]
	}
	return func(yield func([]string, error) bool) {
		for count, more := 1, true; more; count, more = count+1, rows.Next() {
			err := rows.Scan(into...)
			if count > f.MaxRows {
				err = message.New("problem.query_gives_more_than", message.Number("Limit", float64(f.MaxRows)))
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
		if err := rows.Err(); err != nil {
			yield(nil, message.New("problem.query_failed", message.Cause("Cause", err)).Wrapping(err))
		}
	}
}

// cell writes a column's values as they would stand in a CSV file. NULL is an empty cell.
type cell struct {
	conventions
	kind  string
	comma bool // text columns have decimal commas, so numbers need them too
	text  *string
}

func (c *cell) Scan(value any) error {
	text, numeric := "", slices.Contains([]string{"NUMERIC", "DECIMAL", "MONEY", "SMALLMONEY"}, c.kind)
	switch value := value.(type) {
	case nil:
	case string:
		text = value
	case []byte:
		text = string(value)
	case float32:
		text, numeric = strconv.FormatFloat(float64(value), 'f', -1, 32), true
	case float64:
		text, numeric = strconv.FormatFloat(value, 'f', -1, 64), true
	case time.Time:
		text = c.dayOrMoment(value)
	default:
		text = fmt.Sprint(value)
	}
	if c.kind == postgresMoney && c.zone != nil && text != "" {
		text, numeric = plainMoney(text, c.moneyDecimals), true
	}
	if numeric && c.comma {
		text = strings.Replace(text, ".", ",", 1)
	}
	*c.text = text
	return nil
}

// dayOrMoment gives the day of a time that has no zone, or that is midnight in the database's.
// Any other moment's day is for the reader to find.
func (c *cell) dayOrMoment(value time.Time) string {
	if c.zone != nil && c.kind == "TIMESTAMPTZ" {
		value = value.In(c.zone)
	}
	onTheWall := slices.Contains([]string{"TIMESTAMP", "DATETIME", "DATETIME2", "SMALLDATETIME"}, c.kind)
	if onTheWall || value.Hour() == 0 && value.Minute() == 0 {
		return value.Format(time.DateOnly)
	}
	return value.UTC().Format(time.RFC3339)
}
