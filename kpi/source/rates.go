package source

import (
	"context"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

const (
	// rateYears is how many years before this one rates are taken for, unless the source says.
	rateYears = 5
	// firstFixing is the day by which a bank has always set a month's first rate.
	firstFixing = 7
)

// quote is so much of the bank's own currency for so many units of another.
type quote struct{ price, units float64 }

// fixings are a bank's rates, by day (as 2025-03-31) and currency.
type fixings struct {
	home string // the bank's own currency
	// decimals, unless 0, are those to which the bank rounds the averages that it publishes.
	decimals int
	days     map[string]map[string]quote
}

func (x *fixings) add(day, currency string, q quote) error {
	if _, err := time.Parse(time.DateOnly, day); err != nil || !(q.price > 0 && q.units > 0) || math.IsInf(q.price+q.units, 0) {
		return message.New("links.bad_rate", message.Quoted("Currency", cutShort(currency)), message.Quoted("Day", cutShort(day)))
	}
	if x.days[day] == nil {
		x.days[day] = map[string]quote{x.home: {1, 1}}
	}
	x.days[day][currency] = q
	return nil
}

// monthRates are the units of one currency for one of another.
type monthRates struct {
	month            kpi.Month
	average, closing float64
	// soFar marks the month in which the fixings end. Only a later one shows that it is over.
	soFar bool
}

// months gives the rates from a month on. It leaves out any in which a currency was not quoted each day.
func (x *fixings) months(of, in string, since kpi.Month) (months []monthRates) {
	days := slices.Sorted(maps.Keys(x.days))
	for len(days) > 0 {
		n := slices.IndexFunc(days, func(day string) bool { return day[:7] != days[0][:7] })
		soFar := n < 0
		if soFar {
			n = len(days)
		}
		first, _ := time.Parse(time.DateOnly, days[0]) // add has checked it
		if rates, whole := x.over(days[:n], of, in); whole && first.Day() <= firstFixing && monthOfDay(first) >= since {
			rates.month, rates.soFar = monthOfDay(first), soFar
			months = append(months, rates)
		}
		days = days[n:]
	}
	return months
}

// over crosses the two currencies each day, since the mean of a quotient is not the quotient of the means.
func (x *fixings) over(days []string, of, in string) (rates monthRates, whole bool) {
	var own, other quote
	for _, day := range days {
		own, other = x.days[day][of], x.days[day][in]
		if own == (quote{}) || other == (quote{}) {
			return monthRates{}, false
		}
		rates.closing = own.price / own.units * other.units / other.price
		rates.average += rates.closing / float64(len(days))
	}
	if scale := math.Pow10(x.decimals) * own.units; x.decimals > 0 && in == x.home {
		rates.average = math.Round(rates.average*scale) / scale
	}
	rates.average, rates.closing = tenDigits(rates.average), tenDigits(rates.closing)
	return rates, true
}

func tenDigits(number float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'g', 10, 64), 64) // it reads what it writes
	return rounded
}

func monthOfDay(day time.Time) kpi.Month { return kpi.MonthOf(day.Year(), day.Month()) }

func (s *Source) checkRates(at kpi.Path, problems *kpi.Problems) {
	s.checkHTTP(at, problems)
	s.checkFrom(at, problems)
	if s.Settings != (ingest.Settings{Entity: s.Entity}) {
		problems.Add(at, message.New("links.no_settings", message.Text("Type", s.Type), message.Text("Keys", "entity")))
	}
}

// ratesEdition is the version of one entity's rates.
type ratesEdition struct {
	Reading string `json:"reading"`
	// Last is the month in which the rates ended, and from which they are read again.
	Last kpi.Month `json:"last"`
}

// exchangeRates gives a document for each entity whose group needs its rates.
func (f fetch) exchangeRates(ctx context.Context, bank func(context.Context, kpi.Month) (*fixings, error), emit func(Document) bool) error {
	entities, err := f.translated()
	if err != nil {
		return err
	}
	since := monthOfDay(f.Now)
	for _, entity := range entities {
		since = min(since, f.ratesSince(entity))
	}
	x, err := bank(ctx, since)
	if err != nil {
		return err
	}
	for _, entity := range entities {
		d := Document{Name: entity.Key}
		d.Err = named(d.Name, f.readRates(&d, x, entity))
		if !emit(d) {
			break
		}
	}
	return nil
}

func (f fetch) translated() ([]*kpi.Entity, error) {
	if f.Entity != "" {
		entity, err := f.Model.Entity(f.Entity)
		if err == nil && f.Model.TranslatesInto(f.Entity) == "" {
			err = message.New("links.needs_no_rates", message.Text("Entity", f.Entity))
		}
		return []*kpi.Entity{entity}, err
	}
	entities := slices.DeleteFunc(f.Model.Entities(), func(e *kpi.Entity) bool { return f.Model.TranslatesInto(e.Key) == "" })
	if len(entities) == 0 {
		return nil, message.New("links.none_needs_rates")
	}
	return entities, nil
}

func (f fetch) ratesReading(entity *kpi.Entity) string {
	return fingerprint(f.Fingerprint(), entity.Currency, f.Model.TranslatesInto(entity.Key))
}

func (f fetch) ratesSince(entity *kpi.Entity) kpi.Month {
	var seen ratesEdition
	if json.Unmarshal([]byte(f.Seen[entity.Key]), &seen) == nil && seen.Reading == f.ratesReading(entity) {
		return seen.Last
	}
	return f.firstYear(entity.Calendar(), rateYears).First - 1 // with the close on which that year opens
}

func (f fetch) readRates(d *Document, x *fixings, entity *kpi.Entity) error {
	group := f.Model.TranslatesInto(entity.Key)
	months := x.months(entity.Currency, group, f.ratesSince(entity))
	if len(months) == 0 {
		return message.New("links.not_quoted", message.Text("Currency", entity.Currency), message.Text("Group", group))
	}
	var builder kpi.Builder
	for _, rates := range months {
		fact := kpi.Fact{
			Entity: entity.Key, Scenario: kpi.Actual, Period: kpi.PeriodEnding(rates.month, 1), Provisional: rates.soFar,
			Origin: kpi.Origin{File: f.Key, Part: entity.Currency + "/" + group},
		}
		fact.Item, fact.Value = kpi.FXAverage, rates.average
		builder.Add(fact)
		fact.Item, fact.Value = kpi.FXClosing, rates.closing
		builder.Add(fact)
	}
	facts, err := builder.Build()
	if err != nil {
		return err
	}
	last := months[len(months)-1].month
	if last < monthOfDay(f.Now)-1 {
		d.warn(message.New("links.rates_end", message.Text("Currency", entity.Currency), message.Text("Group", group), message.Period("Month", last.String())))
	}
	d.Result = &ingest.Result{Facts: facts, Report: ingest.Report{Format: string(f.Type), Scale: 1}}
	version, err := json.Marshal(ratesEdition{f.ratesReading(entity), last})
	d.Version = string(version)
	return err
}
