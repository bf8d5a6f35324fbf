package paritytest

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/auth"
)

// steadyMonths is 2023 and 2024 of a firm that earns 100 a month and keeps it as cash.
func steadyMonths(entity string) file {
	text := "entity,period,item,value\n"
	for i := range 24 {
		for item, value := range map[string]int{
			"sales": 1000, "cost_of_sales": 600, "operating_profit": 100, "interest_expense": 0, "income_tax": 0, "net_income": 100, "trade_receivables": 2000,
			"cash": 1000 + 100*i, "total_assets": 3000 + 100*i, "equity": 3000 + 100*i, "current_liabilities": 0,
		} {
			text += fmt.Sprintf("%s,%d-%02d,%s,%d\n", entity, 2023+i/12, 1+i%12, item, value)
		}
	}
	return file{entity + ".csv", text}
}

func TestAForecastIsTheSameByCommandAPIAndPage(t *testing.T) {
	t.Parallel()
	w, months := newWorld(t, "entities: [{key: acme, currency: CZK, parameters: {wacc: 10%, tax_rate: 0}, forecast: {dividends: {amounts: {2025-02: 500}}}}]\n"), steadyMonths("acme")
	w.admin.Get("/entities/acme/forecast").Want(http.StatusUnprocessableEntity, "at least 12 months")
	w.run(1, "forecast", fy2024)
	w.run(2, "forecast --months 37", months)
	w.run(2, "forecast --rule sales=days:3", months)
	w.store(months)

	const want = "entity,period,kpi,value,state\nacme,2025-01,cash,3400,ok\nacme,2025-02,cash,3000,ok\nacme,2025-03,cash,-900,ok\n"
	if got := w.run(0, "forecast --months 3 --kpi cash --rule capex=2025-03:4000 --format csv", months); !strings.HasPrefix(got, want) {
		t.Errorf("the command prints\n%s", got)
	}
	const question = `"months": 3, "rules": {"capex": {"amounts": {"2025-03": 4000}}}`
	w.admin.As(auth.Viewer).Do(http.MethodPost, "/entities/acme/forecast?kpi=cash&grain=quarter", "{"+question+"}").
		Want(http.StatusOK, `"period":"2025-Q1","kpi":"cash","value":-900`, `"cash_runs_out":"2025-03"`, `"naive_error":1200`, `"estimate":true`)
	const rules = "/entities/acme/forecast?months=3&capex=&capex.amounts=2025-03:+4+000"
	w.page(rules, "run out in March 2025", "−900", "−4,000", "Same as last year", "2025-02: 500").Without("⟦")
	w.admin.Send(http.MethodGet, "/entities/acme/forecast?sales=trend&sales.value=5", nil).Want(http.StatusUnprocessableEntity, "could not be read")
	w.admin.Get("/entities/acme/forecast?months=2&grain=year").Want(http.StatusBadRequest, "no period of that length")

	w.admin.As(auth.Viewer).Do(http.MethodPost, "/entities/acme/forecast/save", "{}").Want(http.StatusForbidden)
	w.admin.Do(http.MethodPost, "/entities/acme/forecast/save", `{"scenario": "actual"}`).Want(http.StatusUnprocessableEntity, "overwrite")
	w.admin.Do(http.MethodPost, "/entities/acme/forecast/save", `{"months": 36}`).Want(http.StatusOK)
	w.admin.Get("/entities/acme/values?kpi=enterprise_value_dcf&period=2024").Want(http.StatusOK, `"state":"ok"`)
	w.page("/entities/acme/value?show=firm&period=2024", "Plan: Forecast").Without("out of date")
	w.form(rules).Want(http.StatusSeeOther) // which leaves nothing of the longer one
	w.admin.Get("/entities/acme/values?kpi=cash&scenario=forecast&period=2025-03&period=2025-04").Want(http.StatusOK, `"value":-900`, `"state":"missing"`)
	w.undo(3)
	w.admin.Get("/entities/acme/values?kpi=cash&scenario=forecast&period=2025-04").Want(http.StatusOK, `"value":3200`)
	w.store(file{"january.csv", "entity,period,item,value\nacme,2025-01,sales,700\n"})
	w.page("/entities/acme/value?show=firm&period=2025-01", "out of date")

	w.admin.Do(http.MethodPost, "/entities", `{"key": "shop", "currency": "CZK"}`).Want(http.StatusCreated)
	w.store(steadyMonths("shop"))
	w.form("/entities/shop/forecast?sales=last_year&sales.value=10%25", "keep", "yes", "version", "1").Want(http.StatusSeeOther)
	w.admin.Get("/entities/shop/forecast?kpi=sales&grain=year").Want(http.StatusOK, `"value":13200`, `"line":"sales","method":"last_year","value":0.1`)

	w.admin.Do(http.MethodPost, "/scorecards", `{"key": "shop", "entity": "shop", "perspectives": [{"key": "p", "objectives": [{"key": "o", "measures": [{"kpi": "sales"}]}]}]}`).Want(http.StatusCreated)
	w.page("/", `id="cash"`).Without("run out")
	w.form("/entities/shop/forecast?capex=amount&capex.value=1000", "keep", "yes", "version", "2").Want(http.StatusSeeOther)
	w.page("/", "Cash is estimated to run out in April 2025")
}
