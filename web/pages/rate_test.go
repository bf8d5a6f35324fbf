package pages_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// smallFirm has 5 M of paid capital, no debt, a current ratio of 3 and an EBIT of 1 M.
const smallFirm = `entity,period,item,value
acme,2024,sales,9000000
acme,2024,net_income,750000
acme,2024,income_tax,250000
acme,2024,interest_expense,0
acme,2024,total_assets,6000000
acme,2024,equity,5000000
acme,2024,total_liabilities,1000000
acme,2024,current_assets,3000000
acme,2024,current_liabilities,1000000
acme,2024,cash,100000
acme,2024,debt,0
`

func startSmallFirm(t *testing.T, currency string) *webtest.Server {
	t.Helper()
	s := webtest.Start(t, webtest.Options{})
	s.Admin.Do(http.MethodPut, "/entities/acme", map[string]string{"key": "acme", "name": "Acme", "currency": currency})
	importFacts(t, s, smallFirm)
	return s
}

func TestProposedRatesGiveEVAAndStayAssumedUntilConfirmed(t *testing.T) {
	t.Parallel()
	s := startSmallFirm(t, "CZK")
	const rates, eva = "/start/rates?entity=acme&next=/", "/entities/acme/values?kpi=eva&period=2024"
	fetch(s.Admin, "/entities/acme/value").Want(http.StatusOK, `#cost_of_equity">Cost of equity</a>`, `#tax_rate">Tax rate</a>`)
	wantReading(t, s.Admin, rates, "We propose 12 %: 4 % that government bonds pay without risk, 5 % because a smaller firm is riskier, 3 % for the risk",
		"We propose 21 %, the standard rate of corporate income tax in Czechia in 2024")

	for _, bad := range []string{"12", "plenty", "-1 %", "120 %"} {
		sendForm(t, s.Admin, rates, "rate.cost_of_equity", bad, "rate.tax_rate", "21 %").Want(http.StatusUnprocessableEntity, `aria-invalid="true"`)
	}
	sendForm(t, s.Admin, rates, "rate.cost_of_equity", "12 %", "rate.tax_rate", "19 %").Want(http.StatusSeeOther)
	s.Admin.Get("/entities/acme").Want(http.StatusOK, `"assumed":["cost_of_equity"]`)
	s.Admin.Get(eva).Want(http.StatusOK, "150000", `"assumed"`) // 750,000 less 12 % of 5,000,000
	wantReading(t, s.Admin, "/entities/acme/value", "Assumed, and not confirmed yet: Cost of equity 12 %")
	fetch(s.Admin, "/start/rates?entity=acme").Want(http.StatusSeeOther)

	sendForm(t, s.Admin, rates, "rate.cost_of_equity", "12 %", "rate.tax_rate", "19 %", "confirm", "on").Want(http.StatusSeeOther)
	s.Admin.Get(eva).Want(http.StatusOK, "150000").Without(`"assumed"`)
}

func TestWithAnUnknownCurrencyTheProposalsSayWhatTheyRestOn(t *testing.T) {
	t.Parallel()
	wantReading(t, startSmallFirm(t, "NZD").Admin, "/start/rates", "12 % as a rule of thumb", "We propose 25 %, the share of your profit before tax")
}

func TestAnEntityOfTheFileTakesItsRatesAsFigures(t *testing.T) {
	t.Parallel()
	s := webtest.Start(t, webtest.Options{Config: "entities: [{key: acme, currency: CZK}]"})
	importFacts(t, s, smallFirm)
	sendForm(t, s.Admin, "/start/rates?entity=acme", "rate.cost_of_equity", "10 %", "rate.tax_rate", "21 %").Want(http.StatusSeeOther)
	s.Admin.Get("/entities/acme/values?kpi=eva&period=2024").Want(http.StatusOK, "250000")
	fetch(s.Admin, "/entities/acme/kpis/sales_per_employee").Want(http.StatusOK, "grain=year&amp;items=operations&amp;scenario=actual&amp;year=2024#employees-2024")
}

func TestEVAAsksForTheBooksAndNotForAMarketValue(t *testing.T) {
	t.Parallel()
	for _, item := range []string{"debt", "equity"} {
		s := webtest.Start(t, webtest.Options{Config: "entities: [{key: acme, currency: CZK}]"})
		importFacts(t, s, "entity,period,item,value\nacme,2024,sales,900\n"+strings.Replace("acme,2024,debt,0\nacme,2024,equity,500\n", item, "inventory", 1))
		fetch(s.Admin, "/entities/acme/kpis/eva").Want(http.StatusOK, "#cost_of_equity", "#total_assets-2024").Without("#market_value_of_equity-")
	}
}

func TestTheRatesPageRefusesWhatIsNoRate(t *testing.T) {
	t.Parallel()
	s := startSmallFirm(t, "CZK")
	fetch(s.Admin, "/start/rates?entity=acme&next=/&ask=sales").Want(http.StatusUnprocessableEntity)
	fetch(s.Admin, "/start/rates?entity=nobody").Want(http.StatusNotFound)
}

func TestWithTheRatesGivenTheStartLeadsToTheMissingFigure(t *testing.T) {
	t.Parallel()
	s := webtest.Start(t, webtest.Options{Config: "entities: [{key: acme, currency: CZK, parameters: {cost_of_equity: 12%, tax_rate: 21%}}]"})
	importFacts(t, s, strings.NewReplacer("acme,2024,debt,0\n", "", "interest_expense,0", "interest_expense,900").Replace(smallFirm))
	fetch(s.Admin, "/start?entity=acme").Want(http.StatusOK, "/entities/acme/kpis/eva?period=2024").Without("See our proposals")
	fetch(s.Admin, "/entities/acme/kpis/eva?period=2024").Want(http.StatusOK, "#debt-")
}
