package source

import (
	"cmp"
	"context"
	"encoding/json"
	"encoding/xml"
	"net/http"
	"net/url"
	"strconv"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
)

// ecbRecentDays are safely within the ECB's short file, which has 90.
const ecbRecentDays = 80

func (s *Source) checkCNB(at kpi.Path, problems *kpi.Problems) {
	s.URL = cmp.Or(s.URL, "https://api.cnb.cz/cnbapi")
	s.checkRates(at, problems)
}

func (s *Source) checkECB(at kpi.Path, problems *kpi.Problems) {
	s.URL = cmp.Or(s.URL, "https://www.ecb.europa.eu/stats/eurofxref")
	s.checkRates(at, problems)
}

func (f fetch) cnbRates(ctx context.Context, emit func(Document) bool) error {
	return f.exchangeRates(ctx, f.cnbFixings, emit)
}

func (f fetch) ecbRates(ctx context.Context, emit func(Document) bool) error {
	return f.exchangeRates(ctx, f.ecbFixings, emit)
}

// cnbFixings asks for each year's days. The CNB quotes crowns for 1, 100 or 1,000 units.
func (f fetch) cnbFixings(ctx context.Context, since kpi.Month) (*fixings, error) {
	x := &fixings{home: "CZK", decimals: 3, days: map[string]map[string]quote{}}
	for year := since.Year(); year <= f.Now.Year(); year++ {
		body, err := f.fileBelow(ctx, url.Values{"year": {strconv.Itoa(year)}}, "exrates", "daily-year")
		if err != nil {
			return nil, err
		}
		var reply struct {
			Rates []struct {
				ValidFor, CurrencyCode string
				Amount, Rate           float64
			}
		}
		if json.Unmarshal(body, &reply) != nil || reply.Rates == nil {
			return nil, notFrom("CNB")
		}
		for _, r := range reply.Rates {
			if err := x.add(r.ValidFor, r.CurrencyCode, quote{r.Rate, r.Amount}); err != nil {
				return nil, err
			}
		}
	}
	return x, nil
}

// ecbFixings takes the shorter file where that will do. The ECB quotes units for one euro.
func (f fetch) ecbFixings(ctx context.Context, since kpi.Month) (*fixings, error) {
	file := "eurofxref-hist.xml"
	if since.Start(f.Now.Location()).AddDate(0, 0, ecbRecentDays).After(f.Now) {
		file = "eurofxref-hist-90d.xml"
	}
	body, err := f.fileBelow(ctx, nil, file)
	if err != nil {
		return nil, err
	}
	var reply struct {
		Days []struct {
			Time  string `xml:"time,attr"`
			Rates []struct {
				Currency string `xml:"currency,attr"`
				Rate     string `xml:"rate,attr"`
			} `xml:"Cube"`
		} `xml:"Cube>Cube"`
	}
	if xml.Unmarshal(body, &reply) != nil || reply.Days == nil {
		return nil, notFrom("ECB")
	}
	x := &fixings{home: "EUR", days: map[string]map[string]quote{}}
	for _, day := range reply.Days {
		for _, r := range day.Rates {
			if r.Rate == "N/A" {
				continue
			}
			units, _ := strconv.ParseFloat(r.Rate, 64) // add refuses the 0
			if err := x.add(day.Time, r.Currency, quote{1, units}); err != nil {
				return nil, err
			}
		}
	}
	return x, nil
}

func (f fetch) fileBelow(ctx context.Context, parameters url.Values, path ...string) ([]byte, error) {
	address, err := f.below(parameters, path...)
	if err != nil {
		return nil, err
	}
	a, err := f.get(ctx, address, http.Header{})
	if err == nil && a.code != http.StatusOK {
		err = a.refusal()
	}
	return withoutBOM(a.body), err
}

func notFrom(service string) error {
	return message.New("links.not_from", message.Text("Service", service))
}
