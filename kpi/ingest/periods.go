package ingest

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/when"
)

// titleOf reads a table's titles, then its sheet's name. The user's period outranks both.
func (r *request) titleOf(sheetName string, titles []string) table.Title {
	title := table.TitleOf(titles).Or(table.TitleOf([]string{sheetName}))
	if spec, ok := when.Parse(r.opts.Period); ok {
		title.When = spec
	}
	return title
}

// periodInName returns the period in the file's name, such as rozvaha-2024.csv.
func (r *request) periodInName() when.Spec {
	base := path.Base(strings.ReplaceAll(r.name, `\`, "/"))
	return when.InTitles([]string{strings.TrimSuffix(base, path.Ext(base))})
}

func (r *request) timeline(o *owner, title table.Title) when.Timeline {
	return when.Timeline{
		Calendar: o.Calendar(), CalendarKnown: o.calendarKnown, Title: title.When,
		DateOrder: r.opts.DateOrder, Grain: r.opts.Grain, YearToDate: r.opts.YearToDate, Zone: r.opts.Zone,
	}
}

func specsOf(columns []table.Column) []when.Spec {
	specs := make([]when.Spec, len(columns))
	for i, column := range columns {
		specs[i] = column.When
	}
	return specs
}

// learnCalendar starts a new entity's fiscal year where the file's latest year starts.
func learnCalendar(o *owner, timeline when.Timeline, columns []table.Column) {
	if o.calendarKnown {
		return
	}
	spans, _ := timeline.Resolve(specsOf(columns))
	if spans = slices.DeleteFunc(spans, func(s when.Span) bool { return !s.FiscalYear }); len(spans) > 0 {
		latest := slices.MaxFunc(spans, func(a, b when.Span) int { return int(a.Last - b.Last) })
		o.FiscalYearStart, o.calendarKnown = int(latest.First.OfYear()), true
	}
}

// resolve returns the span of each column, and reports what it had to assume.
func (d dater) resolve(o *owner, timeline when.Timeline, columns []table.Column) ([]when.Span, error) {
	learnCalendar(o, timeline, columns)
	timeline.Calendar, timeline.CalendarKnown = o.Calendar(), o.calendarKnown
	spans, doubt := timeline.Resolve(specsOf(columns))
	if doubt != nil {
		return nil, fault.RefuseAt(columns[doubt.Index].At, ofHeading(columns[doubt.Index], doubt.Message))
	}
	for i, span := range spans {
		if span.Remark != nil {
			d.warnOnce(span.Remark.Error(), ofHeading(columns[i], span.Remark))
		}
		if span.FiscalYear && span.Period != o.Calendar().Containing(span.Last, kpi.Yearly) {
			d.warnOnce("fiscal "+o.Key, ofHeading(columns[i], message.New("read.when.other_year", message.Period("Month", span.Last.String()), message.Text("Entity", o.Key))))
		}
	}
	return spans, nil
}

// titlesPeriod stands for the heading of a column that has its period from the title.
const titlesPeriod = "\x00"

// ofHeading makes a column's heading the subject of what is said about its period.
func ofHeading(column table.Column, said *message.Message) *message.Message {
	subject := message.New("read.label", message.Quoted("Label", column.Text))
	if column.Text == titlesPeriod {
		subject = message.New("read.when.of_title")
	}
	return message.New("read.when.said", message.Within("Heading", subject), message.Within("Said", said)).SettledBy(said.Setting)
}

// datePieces gives each piece of a table its span.
func (d dater) datePieces(t *sourceTable) error {
	d.dropOddDate(t)
	for _, pieces := range t.byOwner() {
		columns, err := d.datedColumns(t, pieces)
		if err != nil {
			return err
		}
		o, timeline := pieces[0].owner, d.timelineOf(t, pieces)
		spans, err := d.resolve(o, timeline, columns)
		if err != nil {
			return err
		}
		// The statutory form counts from the start of the year, but people fill it with months too.
		switch steps, steeply := salesThroughYear(o, pieces, spans); {
		case timeline.YearToDate || steps == 0 || pieces[0].toDate:
		case t.statutory && columns[0].When.IsDate() && steeply:
			timeline.YearToDate = true
			if spans, err = d.resolve(o, timeline, columns); err != nil {
				return err
			}
		case t.statutory && columns[0].When.IsDate(), steeply && steps > 2:
			d.warn(message.New("read.when.rising").SettledBy("year_to_date"))
		}
		for i, p := range pieces {
			if err := d.date(t, p, columns[i], spans[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

// dropOddDate leaves out the latest column of a statement of years, if it alone has a date that ends no year.
func (d dater) dropOddDate(t *sourceTable) {
	if t.statement == nil || len(t.pieces) < 3 || len(t.byOwner()) > 1 {
		return
	}
	resolve := func(pieces []*piece) ([]when.Span, *when.Doubt) {
		specs := make([]when.Spec, len(pieces))
		for i, p := range pieces {
			specs[i] = p.When
		}
		return d.timelineOf(t, pieces).Resolve(specs)
	}
	if slices.ContainsFunc(t.pieces, func(p *piece) bool { return !p.When.IsDate() }) {
		return
	}
	if _, doubt := resolve(t.pieces); doubt == nil || doubt.Message.Setting != "grain" {
		return
	}
	for _, odd := range []int{0, len(t.pieces) - 1} {
		rest := slices.Delete(slices.Clone(t.pieces), odd, odd+1)
		if spans, doubt := resolve(rest); doubt == nil && spans[0].Months() == 12 {
			d.warn(columnLeftOut(t.pieces[odd].Column, message.New("read.column.odd_date")))
			t.pieces = rest
			return
		}
	}
}

func (r *request) timelineOf(t *sourceTable, pieces []*piece) when.Timeline {
	timeline := r.timeline(pieces[0].owner, t.title)
	timeline.DatesAreYearToDate = t.statutory || t.balances && len(pieces) == 1 || slices.ContainsFunc(pieces, func(p *piece) bool { return p.toDate })
	timeline.IsStatement, timeline.UsuallyDayFirst = t.statement != nil, t.putsDaysFirst()
	if slices.ContainsFunc(t.Columns, func(c table.Column) bool { return c.When.YearToDate }) { // the title speaks of those columns
		timeline.Title.YearToDate = false
	}
	timeline.HasFlows = slices.ContainsFunc(pieces, func(p *piece) bool {
		return slices.ContainsFunc(p.figures, func(f figure) bool { return isFlow(f.item) })
	})
	return timeline
}

var lakhs = lazy.MustCompile(`\d,\d\d,\d{3}\b|[₹£]`)

// putsDaysFirst reports whether a table's language, currency or grouping of digits is that of a country which writes the day first.
func (t *sourceTable) putsDaysFirst() bool {
	return t.statement != nil && t.statement.IsTranslated() || slices.Contains([]string{"GBP", "INR"}, t.title.Unit.Currency) ||
		slices.ContainsFunc(t.Lines[:min(len(t.Lines), 200)], func(line table.Line) bool { return lakhs.MatchString(line.Value(0).Text) })
}

// datedColumns gives the title's period to the columns that name none.
func (d dater) datedColumns(t *sourceTable, pieces []*piece) ([]table.Column, error) {
	if !t.title.When.HasYear() && slices.ContainsFunc(pieces, func(p *piece) bool { return !p.When.HasYear() }) {
		if spec := d.periodInName(); spec.HasYear() {
			t.title.When = spec
			d.warn(message.New("read.when.from_name").SettledBy("period"))
		}
	}
	columns := make([]table.Column, len(pieces))
	for i, p := range pieces {
		columns[i] = p.Column
		if p.Marks.Has(table.Prior) {
			p.relative = !p.When.HasTime() || slices.ContainsFunc(pieces, func(other *piece) bool { return !other.Marks.Has(table.Prior) && other.When == p.When })
		}
		if p.When.HasTime() {
			continue
		}
		title := t.title.When
		if dated := slices.IndexFunc(pieces, func(other *piece) bool { return other.When.HasYear() && !other.Marks.Has(table.Prior) }); dated >= 0 && (p.relative || p.Marks.Has(table.Current|table.Amount|table.Gross) && !title.HasTime()) && len(pieces) <= 4 {
			title = pieces[dated].When
		}
		if !title.HasTime() {
			return nil, fault.RefuseAt(p.At, message.New("read.when.unsaid").SettledBy("period"))
		}
		columns[i].When = title.As(p.When, p.Marks.Has(table.OfMonth))
		columns[i].Text = titlesPeriod
	}
	return columns, nil
}

func (d dater) date(t *sourceTable, p *piece, column table.Column, span when.Span) error {
	calendar := p.owner.Calendar()
	if span.AssumesCalendar {
		if t.statutory && !p.owner.calendarKnown {
			return fault.RefuseAt(p.At, message.New("read.when.year_or_part", message.Period("Month", span.Last.String())).SettledBy("fiscal_year_start"))
		}
		d.warnOnce("to date", message.New("read.when.to_date", message.Period("First", span.First.String()), message.Period("Last", span.Last.String())))
	}
	if p.toDate && span.Months() != 12 {
		span.Period, span.Cumulative = calendar.YearToDate(span.Last), true
	}
	if p.movement && (column.When.IsDate() || span.Months() >= 12) {
		p.figures = nil // the period that they moved in is not known
	}
	switch {
	case !p.relative:
	case p.Marks.Has(table.OfMonth) && !p.Marks.Has(table.OfYear) && span.Months() == 1:
		span.Period = span.Shift(-1)
	case p.Marks.Has(table.OfYear) && !t.statutory || span.Months() == 12:
		span.Period = span.Shift(-12)
	default:
		// An interim balance sheet is compared with the last year's end, and its income with anything.
		span = when.Span{Period: calendar.Containing(span.Last, kpi.Yearly).Previous()}
		before := len(p.figures)
		if p.figures = slices.DeleteFunc(p.figures, func(f figure) bool { return isFlow(f.item) || !t.statutory }); len(p.figures) < before {
			d.warn(message.New("read.when.prior_left_out", message.Place("Place", place(p.At))))
		}
	}
	span.SoFar = span.SoFar && !p.relative && p.scenario == kpi.Actual
	p.span = span
	for i := range p.figures {
		p.figures[i].span = span
	}
	return nil
}

// salesThroughYear counts the steps by which sales rise within a year, if they never fall, as sums
// to date cannot. It reports whether they rise more like the months that have passed than like level sales.
func salesThroughYear(o *owner, pieces []*piece, spans []when.Span) (steps int, steeply bool) {
	type year struct {
		scenario string
		kpi.Period
	}
	type point struct{ months, sales float64 }
	years := map[year][]point{}
	for i, p := range pieces {
		at := slices.IndexFunc(p.figures, func(f figure) bool { return strings.HasPrefix(f.item.Key, "sales") && f.value > 0 })
		if at >= 0 && !spans[i].Cumulative && spans[i].Months() <= 3 && !p.relative {
			key := year{p.scenario, o.Calendar().Containing(spans[i].Last, kpi.Yearly)}
			years[key] = append(years[key], point{float64(spans[i].Last - key.First + 1), p.figures[at].value})
		}
	}
	for _, points := range years {
		slices.SortStableFunc(points, func(a, b point) int { return cmp.Compare(a.months, b.months) })
		if !slices.IsSortedFunc(points, func(a, b point) int { return cmp.Compare(a.sales, b.sales) }) {
			return 0, false
		}
		if first, last := points[0], points[len(points)-1]; last.sales > first.sales {
			passed := last.months / first.months
			steps, steeply = max(steps, len(points)-1), steeply || passed >= 1.5 && last.sales/first.sales > math.Sqrt(passed)
		}
	}
	return steps, steeply
}
