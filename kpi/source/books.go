package source

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

const (
	journalName = "journal"
	// defaultFinalOn leaves a bookkeeper half a month for late invoices and the payroll.
	defaultFinalOn = 15
	latestFinalOn  = 28
	earliestYear   = 1991
)

// program is an accounting system that is asked for its books.
type program interface {
	// journal returns whole fiscal years, the first from its opening balances on. A shorter
	// window would give months whose balances rest on nothing.
	journal(ctx context.Context, calendar kpi.Calendar, seen booksEdition) (*export, error)
	// openItems returns the list of a day as a file, or nil if it is empty.
	openItems(ctx context.Context, day time.Time) ([]byte, error)
}

// export is a journal as the program would write it into a file.
type export struct {
	file []byte // nil if there are no postings
	// months are those of which the program knows the open items.
	months   kpi.Period
	openings map[kpi.Month]string
	warnings []*message.Message
}

// booksEdition is the version of a journal or a list of open items.
type booksEdition struct {
	Reading string `json:"reading"`
	// Content fingerprints the file, and which of its months are final.
	Content string `json:"content"`
	// Last is the last month with figures.
	Last kpi.Month `json:"last,omitempty"`
	// Openings fingerprints the opening balances of each year that has been read, by its first month.
	Openings map[kpi.Month]string `json:"openings,omitempty"`
}

func (s *Source) checkBooks(at kpi.Path, problems *kpi.Problems) {
	s.checkHTTP(at, problems)
	s.checkFrom(at, problems)
	s.checkPeriods(at, problems)
	s.FinalOn = cmp.Or(s.FinalOn, defaultFinalOn)
	if s.FinalOn < 1 || s.FinalOn > latestFinalOn {
		problems.Add(at.To("final_on"), message.New("problem.must_from_1", message.Int("Limit", latestFinalOn)))
	}
	if s.Settings != (ingest.Settings{Entity: s.Entity, Currency: s.Currency, Chart: s.Chart}) {
		problems.Add(at, message.New("links.no_settings", message.Text("Type", s.Type), message.Text("Keys", "entity, currency, chart")))
	}
}

func (s *Source) checkFrom(at kpi.Path, problems *kpi.Problems) {
	if s.From != 0 && (s.From < earliestYear || s.From > 9999) {
		problems.Add(at.To("from"), message.New("links.not_a_year"))
	}
}

// firstYear returns the fiscal year that the source starts with: by default so many before this one, and never a later one.
func (f fetch) firstYear(calendar kpi.Calendar, back int) kpi.Period {
	year := calendar.Containing(monthOfDay(f.Now), kpi.Yearly)
	if f.From == 0 {
		return year.Shift(-12 * back)
	}
	return calendar.Year(min(f.From, year.Last.Year()))
}

// today is written as the programs write a day, so that the two compare as text.
func (f fetch) today() string { return f.Now.Format(time.DateOnly) }

// booksOf gives the journal, and then the open items at the end of each of its last months.
func (f fetch) booksOf(ctx context.Context, p program, emit func(Document) bool) error {
	calendar, err := f.calendar()
	if err != nil {
		return err
	}
	seen := f.seenBooks(journalName)
	journal, err := p.journal(ctx, calendar, seen)
	if err != nil {
		return err
	}
	if journal.file == nil {
		return message.New("links.no_postings")
	}
	d, got := f.readBooks(journalName, journal, f.options())
	if !emit(d) || d.Err != nil || f.JournalOnly {
		return nil //nolint:nilerr // the document has told of it
	}
	// A month that had nothing but open items would pass for the entity's latest.
	for month := max(journal.months.First, monthOfDay(f.Now)-kpi.Month(f.Periods)); month <= min(got.Last, journal.months.Last); month++ {
		d, err := f.openItemsOf(ctx, p, month)
		if err != nil || !emit(d) {
			return err
		}
	}
	return nil
}

func (f fetch) openItemsOf(ctx context.Context, p program, month kpi.Month) (Document, error) {
	name, day := "open items "+month.String(), month.End(f.Now.Location()).AddDate(0, 0, -1)
	if day.After(f.Now) {
		day = f.Now
	}
	file, err := p.openItems(ctx, day)
	if err != nil {
		return Document{}, message.New("links.open_items", message.Cause("Cause", err)).Wrapping(err)
	}
	if file == nil {
		d := Document{Name: name}
		if f.Seen[name] != "" {
			d.warn(message.New("links.list_emptied", message.Period("Month", month.String())))
		}
		return d, nil
	}
	options := f.options()
	options.AsOf = day.Format(time.DateOnly)
	d, _ := f.readBooks(name, &export{file: file}, options)
	return d, nil
}

func (f fetch) booksReading() string { return fingerprint(f.reading(), f.Fingerprint()) }

// seenBooks is empty if the source has been changed since.
func (f fetch) seenBooks(name string) (seen booksEdition) {
	if json.Unmarshal([]byte(f.Seen[name]), &seen) != nil || seen.Reading != f.booksReading() {
		return booksEdition{}
	}
	return seen
}

// readBooks dates the document back, so that a month stays provisional while it is being booked.
func (f fetch) readBooks(name string, e *export, options ingest.Options) (Document, booksEdition) {
	d, seen := Document{Name: name, StatedAt: f.Now.AddDate(0, 0, 1-f.FinalOn)}, f.seenBooks(name)
	content := fingerprint(fmt.Sprintf("%x", sha256.Sum256(e.file)), options.AsOf, monthOfDay(d.StatedAt), e.warnings)
	got := booksEdition{Reading: f.booksReading(), Content: content, Last: seen.Last, Openings: e.openings}
	if got.Content != seen.Content {
		result, err := ingest.Read(name, bytes.NewReader(e.file), f.Model, options)
		if err != nil {
			return Document{Name: name, Err: named(name, err)}, got
		}
		got.Last = 0
		for fact := range result.Facts.All() {
			got.Last = max(got.Last, fact.Period.Last)
		}
		if got.Last < seen.Last {
			e.warnings = append(e.warnings, message.New("links.journal_shrank", message.Period("Last", got.Last.String()), message.Period("Was", seen.Last.String())))
		}
		for _, warning := range e.warnings {
			result.Report.Warnings = append(result.Report.Warnings, warning.Error())
			result.Report.WarningMessages = append(result.Report.WarningMessages, warning)
		}
		d.Result = result
	}
	version, err := json.Marshal(got)
	d.Version, d.Err = string(version), err
	return d, got
}
