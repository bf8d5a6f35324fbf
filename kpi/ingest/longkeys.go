package ingest

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

func (l *longReader) newPeriod(fields [][]byte) (*longPeriod, error) {
	cells := make([]string, len(l.Period))
	for i, column := range l.Period {
		cells[i] = textOf(fields, column)
	}
	spec, ok := l.PeriodOf(cells)
	if !ok {
		return nil, table.NotAPeriod(l.at(l.Period[0]), cells)
	}
	period := &longPeriod{spec: spec, text: strings.Join(cells, " ")}
	l.periods.put(l.key.of(fields, l.Period[0], l.Period[1:]...), period)
	return period, nil
}

type bookKey struct {
	owner    *owner
	scenario string
}

func (l *longReader) newBook(fields [][]byte) (book *longBook, err error) {
	name := textOf(fields, l.Entity)
	if l.Entity >= 0 && name == "" && l.opts.Entity == "" && len(l.owners.list) > 0 && (l.opts.NewEntities || l.onlyEntity() == nil) {
		return nil, fault.RefuseAt(l.at(l.Entity), message.New("read.entity_missing").SettledBy("entity"))
	}
	book = &longBook{series: make([]longSeries, 0, l.slots)}
	if book.owner, err = l.owner(cmp.Or(name, l.entityOfSheet(l.sheet.Name)), l.Symbol, l.at(l.Entity)); err != nil {
		return nil, err
	}
	if book.scenario, err = l.scenario(textOf(fields, l.Scenario), l.title, l.at(l.Scenario)); err != nil {
		return nil, err
	}
	// The spellings of one entity share a book, as its dates are read together.
	key := bookKey{book.owner, book.scenario}
	book = cmp.Or(l.owned[key], book)
	l.owned[key] = book
	l.books.put(l.key.of(fields, l.Entity, l.Scenario), book)
	return book, nil
}

func (l *longReader) newSeries(book *longBook, label *longLabel, value int) (err error) {
	targets, unknown := l.vocabulary.strictly(label.text, book.owner)
	if unknown != nil {
		if label.text != "" && l.vocabulary.named(label.text) == nil {
			l.LeftOut, l.needsMappings = []Row{{Label: label.text, Place: place(l.at(l.Item))}}, true
		}
		return fault.RefuseAt(l.at(l.Item), unknown)
	}
	if l.slots*len(l.books.entries) > fault.MaxStreamedRows {
		return fault.PastLimit(message.New("read.too_many_series"))
	}
	column := l.Values[value]
	series := longSeries{label: label.text, targets: targets, scenario: cmp.Or(column.Scenario, book.scenario), column: value, scale: 1}
	for _, t := range targets {
		l.recognise(label.text, "", l.at(l.Item), t.item.Key, t.sign)
	}
	if item := targets[0].item; !targets[0].mapped {
		unit := l.columnUnit(value)
		series.SeriesBuilder = l.facts.Series(book.owner.Key, series.scenario, item.Key, l.at(column.Column))
		series.plain = !isFraction(item)
		if series.scale, err = l.scaleOf(book.owner, item, unit, l.at(column.Column)); err != nil {
			return err
		}
	}
	book.series = append(book.series, make([]longSeries, l.slots-len(book.series))...)
	book.series[label.slot+value] = series
	return nil
}

// resolveAlone returns the period of a spelling such as 2024-07, and none for one
// that needs the rest of the table.
func (l *longReader) resolveAlone(period *longPeriod, o *owner) kpi.Period {
	if !period.spec.StandsAlone() || l.opts.YearToDate || l.title.When.YearToDate {
		return kpi.Period{}
	}
	spans, doubt := l.timeline(o, table.Title{}).Resolve([]when.Spec{period.spec})
	if doubt != nil || spans[0].Cumulative || spans[0].Remark != nil {
		return kpi.Period{}
	}
	period.byStart[o.FiscalYearStart] = spans[0].Period
	return spans[0].Period
}

// resolveTogether returns the spans of the periods of a book's waiting rows.
func (l *longReader) resolveTogether(book *longBook) (map[*longPeriod]when.Span, error) {
	spans := map[*longPeriod]when.Span{}
	var periods []*longPeriod
	var columns []table.Column
	timeline := l.timeline(book.owner, l.title)
	for _, w := range book.waiting {
		timeline.HasFlows = timeline.HasFlows || slices.ContainsFunc(book.series[w.slot].targets, func(t target) bool { return isFlow(t.item) })
		if _, seen := spans[w.period]; !seen {
			l.row, spans[w.period] = int(w.row), when.Span{}
			periods = append(periods, w.period)
			columns = append(columns, table.Column{Heading: table.Heading{When: w.period.spec}, Text: w.period.text, At: l.at(l.Period[0])})
		}
	}
	resolved, err := l.dates().resolve(book.owner, timeline, columns)
	for i, span := range resolved {
		spans[periods[i]] = span
	}
	return spans, err
}
