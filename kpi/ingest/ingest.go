// Package ingest turns files into facts. It recognises the format from the
// content, reports what it read as what, and stops rather than guess.
package ingest

import (
	"errors"
	"io"
	"iter"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// MaxFileSize is the size in bytes of the largest file that can be read, which is a
// long table in CSV. Other formats are held in memory, and have lower limits.
const MaxFileSize = fault.MaxStreamedBytes

// Read reads a file. The name only labels the facts and the errors. A file that
// cannot be understood gives an [*Error] and no facts.
func Read(name string, r io.Reader, model *kpi.Model, opts Options) (*Result, error) {
	return read(name, model, opts, func(file *reading) error { return file.readFile(r) })
}

// ReadRows reads a table that is already split into cells, such as the result of
// a query. It may be long or wide. The header counts as row 1, and a row may be
// reused once it has been yielded. Unlike a file, a table with no rows is no error.
func ReadRows(name string, header []string, rows iter.Seq2[[]string, error], model *kpi.Model, opts Options) (*Result, error) {
	return read(name, model, opts, func(file *reading) error {
		next, stop := iter.Pull2(rows)
		defer stop()
		file.container, file.numbers.PointIsDecimal, file.fromProgram = "rows", true, true
		source := &textRows{header: header, next: next}
		err := file.readRecords(source, false)
		file.mayBeEmpty = source.row == 1
		return err
	})
}

// reading takes one file through the stages, and gathers what they give.
type reading struct {
	interpreter
	budget    sheet.Budget
	owners    owners
	facts     kpi.Builder
	figures   []figure // wait to be weighed against each other
	ledgers   ledgers
	drafts    []draft
	openItems []ownedList

	hasStatement, mayBeEmpty bool
}

func read(name string, model *kpi.Model, opts Options, fill func(*reading) error) (*Result, error) {
	if problems := append(opts.Check(nil), CheckMappings(opts.Mappings, model, kpi.Path{"mappings"})...); len(problems) > 0 {
		return nil, &Error{Message: problems[0].String()}
	}
	r := new(reading)
	r.request = request{name, model, opts, newVocabulary(model, opts.Mappings)}
	r.numbers.Stated = map[string]number.Mark{"point": number.Point, "comma": number.Comma}[opts.Decimal]
	result, err := r.finish(fill(r))
	if refused, ok := errors.AsType[*fault.Error](err); ok {
		refused.Origin.File = name
		return nil, r.refusal(refused)
	}
	return result, err
}

func (r *reading) finish(err error) (*Result, error) {
	if err == nil {
		err = settler{&r.reporting, &r.facts, r.hasStatement}.settle(r.figures)
	}
	if err != nil {
		return nil, err
	}
	lists := r.storeOpenItems()
	facts, err := r.facts.Build()
	if conflict, ok := errors.AsType[*kpi.ConflictError](err); ok {
		return nil, conflicting(conflict.First, conflict.Second)
	}
	if err != nil {
		return nil, fault.Refuse(message.Of(err))
	}
	if facts.Len() == 0 && !r.mayBeEmpty {
		return nil, r.nothingFound()
	}
	statements := append(r.accountStatements(facts), settleStatements(r.drafts, facts)...)
	facts, err = r.moveRows(facts, statements)
	if err != nil {
		return nil, fault.Refuse(message.Of(err))
	}
	markKept(r.LeftOut, statements)
	return &Result{Facts: facts, Entities: r.owners.added(facts), Statements: append(statements, lists...), Report: r.done(facts.Len())}, nil
}
