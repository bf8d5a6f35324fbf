package source

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

// bankDays are made-up fixings: the crowns for a euro and for 100 forints, and the dollars and crowns for a euro.
var bankDays = []struct {
	day                string
	euro, forints, usd float64
}{
	{"2024-12-02", 25, 6, 1}, {"2024-12-31", 25.2, 6.1, 1},
	{"2025-01-02", 25, 6.2, 1}, {"2025-01-15", 25.001, 6.25, 2}, {"2025-01-31", 24, 6.4, 1.25},
	{"2025-02-03", 26, 6.5, 1.1}, {"2025-02-28", 28, 6.7, 1.2}, {"2025-03-03", 30, 7, 1},
}

// bank answers as the CNB and the ECB do, with the days up to today.
type bank struct {
	*puller
	asked []string
}

func newBank(t *testing.T, s Source, group string, children ...string) *bank {
	t.Helper()
	b := &bank{}
	server := httptest.NewServer(b)
	t.Cleanup(server.Close)
	s.URL, s.From = secret.Text(server.URL+"/"+secretWord), 2025
	b.puller = newPuller(t, "", s)
	entities := []kpi.Entity{{Key: "group", Currency: group, Consolidate: true}, {Key: "home", Parent: "group"}}
	for _, currency := range children {
		entities = append(entities, kpi.Entity{Key: strings.ToLower(currency), Parent: "group", Currency: currency})
	}
	model, err := catalog.Model(nil, entities)
	if err != nil {
		t.Fatal(err)
	}
	b.request.Model, b.request.Now = model, dayOf("2025-02-10")
	return b
}

func dayOf(text string) time.Time {
	day, _ := time.Parse(time.DateOnly, text)
	return day.Add(6 * time.Hour)
}

func (b *bank) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	path := strings.TrimPrefix(r.URL.RequestURI(), "/"+secretWord+"/")
	b.asked = append(b.asked, path)
	var cnb, ecb []string
	for _, d := range bankDays {
		if d.day > b.request.Now.Format(time.DateOnly) {
			break
		}
		if d.day[:4] == r.FormValue("year") {
			const rate = `{"validFor":%q,"order":1,"country":"-","currency":"-","amount":%d,"currencyCode":%q,"rate":%v}`
			cnb = append(cnb, fmt.Sprintf(rate, d.day, 1, "EUR", d.euro), fmt.Sprintf(rate, d.day, 100, "HUF", d.forints))
		}
		ecb = slices.Insert(ecb, 0, fmt.Sprintf(`<Cube time=%q><Cube currency="USD" rate="%v"/><Cube currency="CZK" rate="%v"/></Cube>`, d.day, d.usd, d.euro))
	}
	switch {
	case strings.HasPrefix(path, "exrates/daily-year?"):
		fmt.Fprintf(w, `{"rates":[%s]}`, strings.Join(cnb, ","))
	case path == "eurofxref-hist.xml", path == "eurofxref-hist-90d.xml":
		fmt.Fprintf(w, `<?xml version="1.0" encoding="UTF-8"?><gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" `+
			`xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref"><gesmes:subject>Reference rates</gesmes:subject><Cube>%s</Cube></gesmes:Envelope>`, strings.Join(ecb, ""))
	default:
		_, _ = io.WriteString(w, "<html><body>Welcome</body></html>")
	}
}

func TestCNBGivesCrownsForOneUnit(t *testing.T) {
	b := newBank(t, Source{Type: CNB, Key: "rates"}, "CZK", "EUR", "HUF")
	b.want(
		"2024-12 fx_average 25.1", "2025-01 fx_average 24.667", "2025-02 fx_average 26",
		"2024-12 fx_closing 25.2", "2025-01 fx_closing 24", "2025-02 fx_closing 26",
		"2024-12 fx_average 0.0605", "2025-01 fx_average 0.06283", "2025-02 fx_average 0.065",
		"2024-12 fx_closing 0.061", "2025-01 fx_closing 0.064", "2025-02 fx_closing 0.065")

	b.asked, b.request.Now, b.source.Entity = nil, dayOf("2025-03-01"), "eur"
	b.pull()
	b.asked = nil
	b.want("2025-02 fx_average 27", "2025-02 fx_closing 28")
	if !slices.Equal(b.asked, []string{"exrates/daily-year?year=2025"}) {
		t.Errorf("it asked again for %q", b.asked)
	}
}

func TestAMonthsRatesAreFinalOnceTheNextHasBegun(t *testing.T) {
	b := newBank(t, Source{Type: CNB}, "CZK", "EUR")
	for day, want := range map[string]string{"2025-02-10": "2025-02", "2025-03-02": "2025-02", "2025-03-04": "2025-03"} {
		b.request.Now = dayOf(day)
		var soFar []string
		for d, err := range b.source.Fetch(t.Context(), b.request) {
			if err != nil || d.Err != nil {
				t.Fatal(err, d.Err)
			}
			for fact := range d.Result.Facts.All() {
				if fact.Provisional {
					soFar = append(soFar, fact.Period.String())
				}
			}
		}
		if !slices.Equal(soFar, []string{want, want}) {
			t.Errorf("on %s, the provisional rates are of %q", day, soFar)
		}
	}
}

func TestCrossRatesAreAveragedByDay(t *testing.T) {
	for _, c := range []struct {
		bank         Type
		group, child string
		want         float64
	}{
		{ECB, "EUR", "USD", (1 + 0.5 + 0.8) / 3},
		{ECB, "CZK", "EUR", (25 + 25.001 + 24) / 3},
		{ECB, "CZK", "USD", (25 + 25.001/2 + 24/1.25) / 3},
		{CNB, "EUR", "CZK", (1/25.0 + 1/25.001 + 1/24.0) / 3},
		{CNB, "EUR", "HUF", (0.062/25 + 0.0625/25.001 + 0.064/24) / 3},
	} {
		got := newBank(t, Source{Type: c.bank}, c.group, c.child).pull()
		if want := fmt.Sprintf("2025-01 fx_average %.10g", c.want); got.err != nil || !slices.Contains(got.facts, want) {
			t.Errorf("%s gives %s in %s as %q, %v; want %s", c.bank, c.child, c.group, got.facts, got.err, want)
		}
	}
}

func TestECBsLongFileIsReadOnce(t *testing.T) {
	b := newBank(t, Source{Type: ECB}, "EUR", "USD")
	b.request.Now = dayOf("2025-03-10")
	b.pull()
	b.pull()
	b.request.Now = dayOf("2025-07-01")
	if got := b.pull(); len(got.warnings) != 1 || !strings.Contains(got.warnings[0], "end in March 2025") {
		t.Errorf("a bank that has stopped gives the warnings %q", got.warnings)
	}
	if want := []string{"eurofxref-hist.xml", "eurofxref-hist-90d.xml", "eurofxref-hist.xml"}; !slices.Equal(b.asked, want) {
		t.Errorf("it asked for %q", b.asked)
	}
}

func TestRatesThatCannotBeHad(t *testing.T) {
	if got := newBank(t, Source{Type: CNB}, "CZK", "EUR", "UAH").wantError("uah: the bank has no daily rate between UAH and CZK"); len(got.facts) != 6 {
		t.Errorf("the other child got %q", got.facts)
	}
	newBank(t, Source{Type: CNB}, "CZK").wantError("no entity needs exchange rates")
	b := newBank(t, Source{Type: ECB}, "CZK", "EUR")
	b.source.Entity = "group"
	b.wantError("group needs no exchange rates")
	for _, service := range []Type{CNB, ECB} {
		b = newBank(t, Source{Type: service}, "CZK", "EUR")
		b.source.URL += "/elsewhere"
		b.wantError("the answer is not that of")
	}
}
