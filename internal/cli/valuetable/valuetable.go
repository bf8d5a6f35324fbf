// Package valuetable prints the values of each entity in some files, as a table, CSV or JSON.
package valuetable

import (
	"bufio"
	"context"
	"encoding/json"
	"io"
	"runtime"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/platform/progress"
	"github.com/bellwether-bsc/bellwether/internal/platform/texttable"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// Printer prints the answer to one query for each entity.
type Printer struct {
	Files service.Files
	Query service.ValueQuery // with no entity
	// Periods, if set, names the only entities to print, each with periods of its own.
	Periods map[string]service.PeriodChoice
	// Progress is for results that do not go to the terminal themselves.
	Progress *progress.Line
}

func (p Printer) entities() []*kpi.Entity {
	return slices.DeleteFunc(p.Files.Read.Entities(), func(entity *kpi.Entity) bool {
		_, named := p.Periods[entity.Key]
		return p.Periods != nil && !named
	})
}

func (p Printer) about(entity *kpi.Entity) service.ValueQuery {
	if p.Periods != nil {
		p.Query.Periods = p.Periods[entity.Key]
	}
	p.Query.Entity = entity.Key
	return p.Query
}

func (p Printer) showProgress(done, entities int) {
	p.Progress.Show("computing", int64(done), int64(entities))
}

// WriteCSV prints entity,period,kpi,value,state, unrounded. It works on all cores,
// a batch of entities at a time, so that memory stays flat.
func (p Printer) WriteCSV(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriterSize(w, 1<<16)
	_, _ = out.WriteString("entity,period,kpi,value,state\n") // Flush reports any failure
	workers := runtime.GOMAXPROCS(0)
	texts := make([][]byte, 4*workers)
	entities, done := p.entities(), 0
	for batch := range slices.Chunk(entities, len(texts)) {
		p.showProgress(done, len(entities))
		done += len(batch)
		var group errgroup.Group
		for worker := range workers { // few goroutines, as each must grow a deep stack
			group.Go(func() error {
				for i := worker; i < len(batch); i += workers {
					g, err := p.Files.ValueTable(ctx, p.about(batch[i]))
					if err != nil {
						return err
					}
					texts[i] = appendCSV(texts[i][:0], g, len(p.Query.KPIs) > 0)
				}
				return nil
			})
		}
		if err := group.Wait(); err != nil {
			return err
		}
		for _, text := range texts[:len(batch)] {
			_, _ = out.Write(text)
		}
	}
	return out.Flush()
}

// appendCSV needs no quoting: keys and period names hold no comma or quote.
func appendCSV(text []byte, g service.ValueTable, withGaps bool) []byte {
	const usualLine = 56
	text = slices.Grow(text, len(g.PeriodNames)*len(g.Keys)*usualLine)
	for row, name := range g.PeriodNames {
		start := g.Entity.Key + "," + name + ","
		for i, key := range g.Keys {
			switch value := g.Columns[i][row]; {
			case value.OK():
				text = append(append(append(text, start...), key...), ',')
				text = append(strconv.AppendFloat(text, value.Number, 'f', -1, 64), ",ok\n"...)
			case withGaps:
				text = append(text, start+key+",,"+value.State.String()+"\n"...)
			}
		}
	}
	return text
}

// WriteJSON prints {"values": […]}, as the API does.
func (p Printer) WriteJSON(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriter(w)
	_, _ = out.WriteString(`{"values": [`) // Flush reports any failure
	separator := "\n  "
	entities := p.entities()
	for i, entity := range entities {
		p.showProgress(i, len(entities))
		readings, err := p.Files.Values(ctx, p.about(entity))
		if err != nil {
			return err
		}
		for _, reading := range readings {
			line, err := json.Marshal(reading)
			if err != nil {
				return err
			}
			_, _ = out.WriteString(separator + string(line))
			separator = ",\n  "
		}
	}
	_, _ = out.WriteString("\n]}\n")
	return out.Flush()
}

// WriteTable prints a table for each entity, rounded for reading.
func (p Printer) WriteTable(ctx context.Context, w io.Writer) error {
	entities := p.entities()
	for i, entity := range entities {
		p.showProgress(i, len(entities))
		g, err := p.Files.ValueTable(ctx, p.about(entity))
		if err != nil {
			return err
		}
		table := texttable.Table{Align: "llr"}
		if i > 0 {
			table.Add()
		}
		table.Add(append([]string{entity.Title(), ""}, g.PeriodNames...)...)
		var gaps []string
		var marks footnotes
		for column, key := range g.Keys {
			row, gap := rowOf(g, column, p.Files.Language)
			for i := range g.Periods {
				row[len(row)-len(g.Periods)+i] += marks.mark(p.Files.Language.Remarks(g.Evaluator.Remarks(g.Point(i), key)))
			}
			table.Add(row...)
			if gap != "" && len(p.Query.KPIs) > 0 {
				gaps = append(gaps, "  – "+key+", "+gap)
			}
		}
		for _, gap := range append(marks.lines(), gaps...) {
			table.Add(gap)
		}
		if err := table.Write(w); err != nil {
			return err
		}
	}
	return nil
}

// rowOf returns an indicator's cells, and the reason for its last gap.
func rowOf(g service.ValueTable, column int, language locale.Language) (cells []string, gap string) {
	ev, at := g.Evaluator, g.At
	indicator, _ := ev.Model().Indicator(g.Keys[column]) // it has been evaluated
	format := language.Format(string(indicator.Unit), g.Entity.Currency)
	cells = []string{indicator.NameIn(string(language)), indicator.Key}
	for i, value := range g.Columns[column] {
		if value.OK() {
			cells = append(cells, format.Value(value.Number))
		} else {
			cells, at.Period = append(cells, "–"), g.Periods[i]
		}
	}
	if !at.Period.IsZero() {
		node, _ := ev.Node(at, indicator.Key)
		gap = node.Calendar().Name(at.Period) + ": " + node.Reason().String()
	}
	return cells, gap
}
