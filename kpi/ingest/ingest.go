// Package ingest turns files into facts. It recognises the format from the
// content, reports what it read as what, and stops rather than guess.
package ingest

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// Read reads a file. The name only labels the facts and the errors. A file that
// cannot be understood gives an [*Error] and no facts.
func Read(name string, r io.Reader, model *kpi.Model, opts Options) (*Result, error) {
	records := csv.NewReader(r)
	header, err := records.Read()
	if err != nil {
		return nil, &Error{Origin: kpi.Origin{File: name}, Message: err.Error()}
	}
	return ReadRows(name, header, func(yield func([]string, error) bool) {
		for {
			row, err := records.Read()
			if errors.Is(err, io.EOF) || !yield(row, err) {
				return
			}
		}
	}, model, opts)
}

// ReadRows reads a table that is already split into cells, such as the result of
// a query. It may be long or wide. The header counts as row 1, and a row may be
// reused once it has been yielded.
func ReadRows(name string, header []string, rows iter.Seq2[[]string, error], model *kpi.Model, opts Options) (*Result, error) {
	result := &Result{Report: Report{Format: "tidy table", Scale: cmp.Or(opts.Scale, 1)}}
	var facts kpi.Builder
	at := kpi.Origin{File: name, Row: 1, Column: slices.Index(header, "value") + 1}
	for row, err := range rows {
		if err != nil {
			return nil, err
		}
		at.Row++
		cell := func(column string) string {
			if i := slices.Index(header, column); i >= 0 && i < len(row) {
				return row[i]
			}
			return ""
		}
		if cell("value") == "" {
			continue
		}
		key := cmp.Or(cell("entity"), opts.Entity, DefaultEntity)
		entity, err := model.Entity(key)
		if err != nil && opts.NewEntities {
			entity, err = &kpi.Entity{Key: key, Currency: opts.Currency, FiscalYearStart: opts.FiscalYearStart}, nil
			if !slices.ContainsFunc(result.Entities, func(e kpi.Entity) bool { return e.Key == key }) {
				result.Entities = append(result.Entities, *entity)
			}
		}
		if err != nil {
			return nil, &Error{Origin: at, Message: err.Error()}
		}
		item, itemErr := model.Indicator(cell("item"))
		period, periodErr := entity.Calendar().Parse(cell("period"))
		value, valueErr := strconv.ParseFloat(cell("value"), 64)
		if err := cmp.Or(itemErr, periodErr, valueErr); err != nil {
			return nil, &Error{Origin: at, Message: err.Error()}
		}
		if !item.IsInput() && !entity.Peer {
			return nil, &Error{Origin: at, Message: fmt.Sprintf("%s is computed and takes no facts", item.Key)}
		}
		if item.Unit == kpi.Money {
			value *= result.Report.Scale
		}
		facts.Add(kpi.Fact{Entity: key, Scenario: cmp.Or(cell("scenario"), opts.Scenario), Item: item.Key, Period: period, Value: value, Origin: at})
	}
	var err error
	if result.Facts, err = facts.Build(); err != nil {
		return nil, &Error{Message: err.Error()}
	}
	return result, nil
}
