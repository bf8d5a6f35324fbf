package ingest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// sourceTable is a table with what each stage has made of it.
type sourceTable struct {
	*table.Table
	title    table.Title
	standing standing
	// statement is nil for a table of keys or of accounts. Its columns are those that read lists.
	statement *form.Reading
	read      []int
	synonyms  map[int]*kpi.Indicator // by line, in a table of keys
	partOf    map[int]int            // the line that each line of a segment is counted in
	// statutory marks a Czech statement, whose dates end the year so far.
	statutory bool
	// balances marks a Czech trial balance, whose dates do so too.
	balances bool

	pieces []*piece
	used   []bool             // the lines that went into an item
	latest kpi.Month          // the end of its last period
	runs   map[[3]string]bool // kept by runsOfAmounts
}

func (t *sourceTable) name() *message.Message {
	if t.Sheet != "" || len(t.Lines) == 0 {
		return message.New("read.sheet", message.Quoted("Sheet", t.Sheet))
	}
	return message.New("read.table", message.Place("Place", place(t.Lines[0].At)))
}

func (t *sourceTable) figures() (figures []figure) {
	for _, p := range t.pieces {
		figures = append(figures, p.figures...)
	}
	return figures
}

// piece is the figures of one entity in one scenario and period, which is yet to be resolved.
type piece struct {
	table.Column
	index    int // of the column
	owner    *owner
	scenario string
	figures  []figure
	span     when.Span
	// solved is what the table's statement gives in this column.
	solved form.Solution
	// relative marks a period that is the one before the title's.
	relative bool
	// toDate marks flows that count from the start of the year, whatever the title says,
	// and movement those that do not.
	toDate, movement bool
	// unfilled marks a period whose statement holds nothing but zeros that stand for no figure.
	unfilled bool
}

// readTables makes figures of the tables that are not long. Where a file holds a statement,
// a table that cannot be read is left out and asked about, and does not refuse the file.
func (r *reading) readTables(all []*sourceTable) error {
	tables := primaries(all)
	failed := map[*sourceTable]error{}
	for _, t := range tables {
		if failed[t] = r.interpret(t, tables); failed[t] != nil {
			t.pieces = nil
		}
		t.pieces = slices.DeleteFunc(t.pieces, func(p *piece) bool { return len(p.figures) == 0 })
	}
	for _, t := range tables { // any table may show the fiscal year that the others need
		for _, pieces := range t.byOwner() {
			if columns, err := r.dates().datedColumns(t, pieces); err == nil {
				learnCalendar(pieces[0].owner, r.timelineOf(t, pieces), columns)
			}
		}
	}
	hasStatement := false
	for _, t := range tables {
		if failed[t] = cmp.Or(failed[t], r.dates().datePieces(t)); failed[t] != nil {
			t.pieces = nil
		}
		hasStatement = hasStatement || failed[t] == nil && t.pieces != nil && t.standing.isStatement
	}
	r.hasStatement = r.hasStatement || hasStatement
	given := map[factKey]figure{}
	for _, t := range tables {
		switch err := failed[t]; {
		case err == nil:
			dropWorkings(t, tables)
			r.admit(t, given)
		case !hasStatement || !isAboutOneTable(err):
			return err
		case t.standing.isStatement:
			r.ask(Question{ID: questionID("table", err.Error()), Message: told(err)}, nil)
		default:
			r.warn(message.New("read.table_left_out", message.Within("Cause", told(err))))
		}
	}
	return nil
}

// admit takes a table's figures, but for those that are outranked or in doubt, and reports on its lines.
func (r *reading) admit(t *sourceTable, given map[factKey]figure) {
	for _, p := range t.pieces {
		t.latest = max(t.latest, p.span.Last)
		for i := range p.figures {
			p.figures[i].from = t
		}
	}
	r.withholdUnknownUnit(t)
	r.giveWay(t, given)
	r.reportLines(t)
	r.reportRest(t)
	r.reportProof(t)
	r.keepStatements(t)
	for _, f := range addUpParts(t.figures()) {
		if _, found := given[f.key()]; !found && f.rank == stated && t.standing.isStatement {
			given[f.key()] = f
		}
		r.figures = append(r.figures, f)
	}
}

func (r *reading) interpret(t *sourceTable, all []*sourceTable) error {
	if !r.knowsLabels(t.Table) && !hasSides(t.Table) {
		return nil
	}
	if r.isTrialBalance(t) {
		return r.readTrialBalance(t)
	}
	for i, column := range t.Columns {
		if why := r.objection(t, column); why != nil {
			r.warn(columnLeftOut(column, why))
			continue
		}
		if !t.isRead(column) {
			continue
		}
		if err := r.addPiece(t, column, i); err != nil {
			return err
		}
	}
	if t.pieces == nil && t.Columns != nil {
		t.Lines = nil // the columns are at fault, and no mapping would help
	}
	if t.pieces == nil {
		return nil
	}
	t.joinThirteenth()
	return r.readLines(t, all)
}

func (r *reading) addPiece(t *sourceTable, column table.Column, index int) (err error) {
	p := &piece{Column: column, index: index}
	p.Unit = p.Unit.Or(t.title.Unit)
	if p.owner, err = r.owner(cmp.Or(column.Entity, r.entityOfSheet(t.Sheet)), column.Marks.Has(table.Symbol), column.At); err != nil {
		return err
	}
	p.scenario, err = r.scenario(column.Scenario, t.title, column.At)
	t.pieces = append(t.pieces, p)
	return err
}

// joinThirteenth makes a period of adjustments and the month before it two parts of that month.
func (t *sourceTable) joinThirteenth() {
	for i, p := range t.pieces[1:] {
		if before := t.pieces[i]; p.Marks.Has(table.Adjusting) {
			p.When, p.Part, before.Part = before.When, p.Text, before.Text
		}
	}
}

func (t *sourceTable) byOwner() (groups [][]*piece) {
	places := map[*owner]int{}
	for _, p := range t.pieces {
		if _, seen := places[p.owner]; !seen {
			places[p.owner], groups = len(groups), append(groups, nil)
		}
		groups[places[p.owner]] = append(groups[places[p.owner]], p)
	}
	return groups
}

// number reads a line's cell in a column. It reports false for a cell with no value.
func (r *interpreter) number(t *sourceTable, line, column int) (n number.Number, ok bool, err error) {
	value := t.Lines[line].Value(column)
	if value.Text == "" || (strings.HasPrefix(value.Text, "#") || isRemark(value.Text)) && t.isOutsideSums(line) {
		return n, false, nil
	}
	if n, ok = value.Figure(); !ok && !number.IsPlaceholder(value.Text) {
		return n, false, notANumber(t.At(value), value.Text)
	}
	if _, decided := r.numbers.Value(n); !decided {
		return n, false, number.Undecided(t.At(value), n)
	}
	return n, ok, nil
}

func isRemark(cell string) bool {
	return cell != sheet.NotCalculated && text.Letters(cell) > 3 && !strings.ContainsAny(cell, "0123456789")
}

// isOutsideSums reports whether a line is a ratio or a memo beside a statement that adds up, where #DIV/0! or a word is only no figure.
func (t *sourceTable) isOutsideSums(line int) bool {
	return t.standing.isStatement && !t.statement.Tree.IsSum(line) && !t.statement.Tree.IsTerm(line) && t.statement.Sums() > 2
}

// unitAt returns the unit of a line's cell in a column that has the given one.
func (t *sourceTable) unitAt(line, column int, unit number.Unit) number.Unit {
	unit = t.Lines[line].Unit.Or(unit)
	if n, _ := t.Lines[line].Value(column).Figure(); t.Lines[line].Value(column).Unscaled || n.Step() > 0 {
		unit.Scale = 1
	}
	return unit
}

// inPieceUnits returns a cell's number in the unit of its piece, which the cell or its line may not share.
func (r *interpreter) inPieceUnits(t *sourceTable, line int, p *piece, n number.Number) float64 {
	value, _ := r.numbers.Value(n)
	return value * r.rescaling(t.unitAt(line, p.index, p.Unit), p.Unit)
}

// reportRest lists the lines and columns with figures that went into no item.
func (r *reporting) reportRest(t *sourceTable) {
	for i, line := range t.Lines {
		if !t.used[i] && cmp.Or(line.Label, line.Account) != "" && slices.ContainsFunc(line.Values, isAmount) {
			r.leaveOut(line.Label, line.Account, line.At)
		}
	}
	for _, column := range t.Skipped {
		if !column.Marks.Has(table.Derived) && (slices.Contains(t.used, true) || len(t.Columns) == 0 && r.knowsLabels(t.Table)) {
			r.warn(columnLeftOut(column, message.New("read.column.no_period")))
		}
	}
}

func columnLeftOut(column table.Column, why *message.Message) *message.Message {
	return message.New("read.column.left_out", message.Place("Place", place(column.At)), message.Quoted("Column", column.Text), message.Within("Why", why))
}

func isAmount(value table.Value) bool {
	n, ok := value.Figure()
	return ok && !n.IsZero()
}
