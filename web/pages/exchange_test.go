package pages_test

import (
	"net/http"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestAGroupInTwoCurrencies(t *testing.T) {
	t.Parallel()
	s := webtest.Start(t, webtest.Options{})
	s.Admin.Do(http.MethodPost, "/entities", `{"key": "group", "currency": "CZK", "consolidate": true}`).Want(http.StatusCreated)
	s.Admin.Do(http.MethodPost, "/entities", `{"key": "wien", "name": "Wien", "parent": "group", "currency": "EUR"}`).Want(http.StatusCreated)
	const grid = "/enter?entity=wien&grain=month&year=2025&items="
	sendForm(t, s.Admin, grid+"income", "sales:2025-01", "1000", "sales:2025-02", "1000").Want(http.StatusSeeOther)
	const sales = "/entities/group/values?kpi=sales&period=2025-01&period=2025-02"
	s.Admin.Get(sales).Want(http.StatusOK, "fx_average (wien, 2025-02)")

	// The CNB's three decimals could be thousands, so the grid asks.
	rates := []string{"fx_average:2025-01", "25,125", "fx_average:2025-02", "24,875"}
	sendForm(t, s.Admin, grid+"parameters", rates...).Want(http.StatusUnprocessableEntity, `name="decimal"`)
	sendForm(t, s.Admin, grid+"parameters", append(rates, "decimal", "comma")...).Want(http.StatusSeeOther)
	s.Admin.Get(sales).Want(http.StatusOK, `"value":25125,`, `"value":24875,`)
	fetch(s.Admin, "/entities/group/kpis/sales?period=2025-02").Want(http.StatusOK, "Exchange rates account for −250")

	s.Admin.Do(http.MethodPut, "/entities/group", `{"key": "group", "currency": "USD", "consolidate": true, "version": 1}`).Want(http.StatusConflict, "2 amounts stored in CZK")
}
