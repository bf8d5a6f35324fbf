package feed

import (
	"cmp"
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/form"
)

// secFact leaves out fy, fp and frame, which describe the filing and not the fact.
type secFact struct {
	Start, End, Filed, Form string
	Val                     *float64
	taxonomy, tag, unit     string
}

func readCompanyFacts(data []byte) (*Filing, error) {
	var file struct {
		EntityName string
		Facts      map[string]map[string]json.RawMessage
	}
	if err := decode(data, &file, "SEC company facts"); err != nil {
		return nil, err
	}
	var facts []secFact
	for _, taxonomy := range []string{"us-gaap", "ifrs-full"} {
		for _, tag := range form.XBRL().Mentioned() {
			if file.Facts[taxonomy][tag] == nil {
				continue
			}
			var concept struct{ Units map[string][]secFact }
			if err := decode(file.Facts[taxonomy][tag], &concept, "SEC company facts"); err != nil {
				return nil, err
			}
			for unit, stated := range concept.Units {
				for _, f := range stated {
					// Proxy statements repeat the net income, and often in the wrong unit.
					if f.taxonomy, f.tag, f.unit = taxonomy, tag, unit; f.Val != nil && !strings.Contains(f.Form, "14") {
						facts = append(facts, f)
					}
				}
			}
		}
	}
	slices.SortStableFunc(facts, func(a, b secFact) int { return cmp.Compare(a.Filed, b.Filed) })
	filing := &Filing{Format: "SEC company facts", Name: file.EntityName, Key: file.EntityName, Scale: 1, Currency: reportingCurrency(facts)}
	facts = slices.DeleteFunc(facts, func(f secFact) bool { return f.unit != filing.Currency && f.unit != "shares" })
	if filing.addPeriods(facts); len(filing.Periods) == 0 {
		return nil, fault.New("the SEC company facts hold no statement in US GAAP or IFRS; check the company's CIK")
	}
	return filing, nil
}

// reportingCurrency is the commonest of late: other currencies are translations for convenience.
func reportingCurrency(facts []secFact) (currency string) {
	counts := map[string]int{}
	for _, f := range facts[max(len(facts)-300, 0):] {
		if len(f.unit) == 3 {
			counts[f.unit]++
		}
	}
	for _, unit := range slices.Sorted(maps.Keys(counts)) {
		if counts[unit] > counts[currency] {
			currency = unit
		}
	}
	return currency
}

// span returns the months of a fact that has a start. Years of 52 or 53 weeks have twelve.
func (f secFact) span() (p kpi.Period, start time.Time, ok bool) {
	start, startErr := time.Parse(time.DateOnly, f.Start)
	end, endErr := time.Parse(time.DateOnly, f.End)
	days := end.Sub(start).Hours()/24 + 1
	quarters := math.Round(days / 91.3)
	ok = startErr == nil && endErr == nil && 1 <= quarters && quarters <= 4 && math.Abs(days-quarters*91.3) < 25
	return kpi.PeriodEnding(kpi.MonthEndingNear(end), 3*int(quarters)), start, ok
}

// addPeriods sorts the facts, which come oldest filing first, so that the latest one stays.
func (f *Filing) addPeriods(facts []secFact) {
	periods, yearEnds := make([]kpi.Period, len(facts)), map[kpi.Month]bool{}
	balanceDays := map[string]kpi.Month{} // other days are those of a merger or a new standard
	var latest kpi.Period
	for i, fact := range facts {
		p, start, ok := fact.span()
		if !ok {
			continue
		}
		periods[i], balanceDays[fact.End] = p, p.Last
		if p.Months() == 12 && !strings.HasPrefix(fact.Form, "10-Q") {
			yearEnds[p.Last], yearEnds[p.First-1], balanceDays[start.AddDate(0, 0, -1).Format(time.DateOnly)] = true, true, p.First-1
			latest = slices.MaxFunc([]kpi.Period{latest, p}, func(a, b kpi.Period) int { return cmp.Compare(a.Last, b.Last) })
		}
	}
	if !latest.IsZero() {
		f.FiscalYearStart = int(latest.First.OfYear())
	}
	rows, places := map[kpi.Period]map[string]float64{}, map[kpi.Period]map[string]string{}
	for i, fact := range facts {
		p := periods[i]
		if month, reported := balanceDays[fact.End]; fact.Start == "" && reported {
			if p = kpi.PeriodEnding(month, 3); yearEnds[month] {
				p = kpi.PeriodEnding(month, 12)
			}
		}
		if p.IsZero() {
			continue
		}
		if rows[p] == nil {
			rows[p], places[p] = map[string]float64{}, map[string]string{}
		}
		rows[p][fact.tag], places[p][fact.tag] = *fact.Val, fact.taxonomy+":"+fact.tag
	}
	for _, p := range slices.SortedFunc(maps.Keys(rows), func(a, b kpi.Period) int { return cmp.Or(cmp.Compare(a.Last, b.Last), cmp.Compare(a.First, b.First)) }) {
		f.Periods = append(f.Periods, Period{Period: p, Solution: form.XBRL().Solve(rows[p]), Places: places[p]})
	}
}
