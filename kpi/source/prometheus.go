package source

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

const (
	periodPlaceholder = "$period"
	defaultPeriods    = 12
	// lateSamples is how long after its end a period stays open for samples on their way.
	lateSamples = 5 * time.Minute
)

func (s *Source) checkPrometheus(at kpi.Path, problems *kpi.Problems) {
	s.checkHTTP(at, problems)
	s.Grain = cmp.Or(s.Grain, kpi.Monthly)
	s.checkPeriods(at, problems)
}

func (s *Source) checkPeriods(at kpi.Path, problems *kpi.Problems) {
	s.Periods = cmp.Or(s.Periods, defaultPeriods)
	if s.Periods < 1 || s.Periods > kpi.MaxPeriods {
		problems.Add(at.To("periods"), message.New("problem.must_from_1", message.Int("Limit", kpi.MaxPeriods)))
	}
}

// closedPeriods gives one document for each period. Once a period has its figure,
// it is not asked for again, because Prometheus forgets and would then give less.
func (f fetch) closedPeriods(ctx context.Context, emit func(Document) bool) error {
	calendar, err := f.calendar()
	if err != nil {
		return err
	}
	version := fingerprint(f.Query, f.Item, f.Settings)
	now := f.Now.Add(-lateSamples)
	open := calendar.Containing(kpi.MonthOf(now.Year(), now.Month()), f.Grain)
	for back := f.Periods; back > 0; back-- {
		period := open.Shift(-back * open.Months())
		d := Document{Name: calendar.Name(period), Version: version}
		if f.Seen[d.Name] != version {
			if d, err = f.askPeriod(ctx, d, period); err != nil {
				return err
			}
			if back == 1 && d.Version == "" {
				d.WarningMessage = cmp.Or(d.WarningMessage, message.New("problem.query_no_number", message.Text("Name", d.Name)))
				d.Warning = d.WarningMessage.Error()
			}
		}
		if !emit(d) {
			break
		}
	}
	return nil
}

func (f fetch) calendar() (kpi.Calendar, error) {
	if entities := f.Model.Entities(); f.Entity == "" && len(entities) == 1 {
		return entities[0].Calendar(), nil
	} else if f.Entity == "" {
		return kpi.Calendar{}, message.New("problem.say_whose_figures_these")
	}
	entity, err := f.Model.Entity(f.Entity)
	if err != nil {
		return kpi.Calendar{}, err
	}
	return entity.Calendar(), nil
}

// askPeriod fills in the document, or clears its Version if there is no figure yet.
func (f fetch) askPeriod(ctx context.Context, d Document, period kpi.Period) (Document, error) {
	start, end := period.First.Start(f.Now.Location()), period.Last.End(f.Now.Location())
	value, found, err := f.finite(ctx, withPeriod(f.Query, end.Sub(start)), end)
	if err != nil || !found {
		return Document{Name: d.Name}, err
	}
	if extent, err := f.coverage(ctx, start, end); err != nil || extent != covered {
		why := message.New("problem.samples_partial", message.Text("Name", d.Name))
		if extent == uncovered {
			why = message.New("services.no_samples", message.Text("Name", d.Name))
		}
		return Document{Name: d.Name, Warning: why.Error(), WarningMessage: why}, err
	}
	options := f.options()
	options.Decimal = "point"
	row := []string{d.Name, f.Item, strconv.FormatFloat(value, 'f', -1, 64)}
	d.Result, err = ingest.ReadRows(f.Key, []string{"period", "item", "value"},
		func(yield func([]string, error) bool) { yield(row, nil) }, f.Model, options)
	return d, err
}

// finite takes NaN and infinity for no answer.
func (f fetch) finite(ctx context.Context, query string, at time.Time) (value float64, found bool, err error) {
	value, found, err = f.instant(ctx, query, at)
	return value, found && !math.IsNaN(value) && !math.IsInf(value, 0), err
}

// instant asks for one number at one time.
func (f fetch) instant(ctx context.Context, query string, at time.Time) (value float64, found bool, err error) {
	address, err := f.below(url.Values{"query": {query}, "time": {strconv.FormatInt(at.Unix(), 10)}}, "api/v1/query")
	if err != nil {
		return 0, false, err
	}
	a, err := f.get(ctx, address, http.Header{})
	if err != nil {
		return 0, false, err
	}
	var reply promReply
	switch err := json.Unmarshal(a.body, &reply); {
	case reply.Error != "":
		return 0, false, message.New("problem.query_was_refused", message.Text("Error", fmt.Sprintf("%.300s", reply.Error)))
	case a.code != http.StatusOK:
		return 0, false, a.refusal()
	case err != nil || reply.Data.ResultType == "":
		return 0, false, message.New("problem.answer_not_prometheus")
	case reply.IsPartial:
		return 0, false, message.New("problem.answer_may_incomplete", message.Text("Warnings", "isPartial"))
	}
	for _, warning := range reply.Warnings { // such as a remote store that did not answer
		if !strings.HasPrefix(warning, "PromQL info:") { // which Prometheus 2 lists among them
			return 0, false, message.New("problem.answer_may_incomplete", message.Text("Warnings", fmt.Sprintf("%.300s", warning)))
		}
	}
	return reply.number()
}

type promReply struct {
	Error     string
	Warnings  []string
	IsPartial bool // VictoriaMetrics could not reach all its nodes
	Data      struct {
		ResultType string
		Result     json.RawMessage
	}
}

// promSample is a time, and a number in quotes.
type promSample [2]json.RawMessage

func (r promReply) number() (value float64, found bool, err error) {
	var series []struct{ Value promSample }
	switch r.Data.ResultType {
	case "scalar":
		series = make([]struct{ Value promSample }, 1)
		err = json.Unmarshal(r.Data.Result, &series[0].Value)
	case "vector":
		err = json.Unmarshal(r.Data.Result, &series)
	default:
		err = message.New("problem.query_gives_not_number", message.Text("ResultType", fmt.Sprintf("%.20s", r.Data.ResultType)))
	}
	switch {
	case err != nil || len(series) == 0:
		return 0, false, err
	case len(series) > 1:
		return 0, false, message.New("problem.query_gives_series", message.Int("Number", len(series)))
	}
	if value, err = strconv.ParseFloat(strings.Trim(string(series[0].Value[1]), `"`), 64); err != nil {
		return 0, false, message.New("problem.query_gives_histogram_not")
	}
	return value, true, nil
}
