package paritytest

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

var (
	bookedReceivables = file{"books.csv", "item,2024\nsales,9000\ntrade_receivables,1000\n"}
	unpaidInvoices    = file{"unpaid.csv", "Doklad;Firma;Splatnost;Zbývá uhradit\nF1;=Cedr<b>;1.9.2024;600\nF2;Olše;31.12.2024;350\nD1;Olše;20.12.2024;-50\n"}
)

func duesRows(text string) []string {
	rows := strings.Split(strings.TrimSpace(text), "\n")[1:]
	for i, row := range rows {
		rows[i] = strings.ReplaceAll(strings.TrimPrefix(row, "2024-12-31,"), ",", "|")
	}
	return rows
}

var openItemsAged = scenario{
	name: "open items are asked about, aged, and leave the balance sheet alone", config: acme, given: func(w *world) { w.store(bookedReceivables) },
	command: func(w *world) []string {
		const settings = " --as-of 2024-12-31 --side receivables"
		w.runStored(1, "import --side receivables", unpaidInvoices)
		w.runStored(0, "import"+settings, unpaidInvoices)
		if got := w.run(0, "receivables"+settings, unpaidInvoices, bookedReceivables); !strings.Contains(got, "has 100") {
			w.Errorf("no difference is shown in\n%s", got)
		}
		return duesRows(w.run(0, "receivables --format csv"+settings, unpaidInvoices))
	},
	api: func(w *world) []string {
		w.upload("/api/v1/imports?as_of=2024-12-31", []file{unpaidInvoices}).Want(http.StatusUnprocessableEntity, "set side")
		w.upload("/api/v1/imports?as_of=2024-12-31&side=receivables", []file{unpaidInvoices}).Want(http.StatusOK)
		w.admin.Get("/entities/acme/receivables").Want(http.StatusOK, `"balance_sheet":1000`, `"difference":100`, `"credits":-50`, `"due":"2024-09-01","days_late":121`)
		w.admin.Get("/entities/acme/receivables?period=2024-11").Want(http.StatusOK, `"as_of":""`)
		w.admin.Get("/remedies/discount?discount=0.015&days=46").Want(http.StatusOK, `"yearly_rate":0.1208`)
		w.admin.Get("/remedies/factoring?amount=200000&days=60&advance=0.8&fee=0.006&interest=0.0395").Want(http.StatusOK, `"cost":2238.9`)
		w.admin.Get("/remedies/factoring?amount=200000&days=60&advance=80&fee=0.006&interest=0.0395").Want(http.StatusUnprocessableEntity, "advance")
		return duesRows(string(w.admin.Get("/entities/acme/receivables?format=csv").Want(http.StatusOK).Body))
	},
	page: func(w *world) (rows []string) {
		w.page("/entities/acme/receivables", "No list of open customer invoices")
		asked := w.upload("/imports", []file{unpaidInvoices}, "entity", "acme").Body
		id := regexp.MustCompile(`name="(\w+)\.asked" value="as_of"`).FindSubmatch(asked)
		if id == nil {
			w.Fatalf("the day is not asked for in\n%s", asked)
		}
		w.upload("/imports", []file{unpaidInvoices}, "entity", "acme", string(id[1])+".as_of", "31.12.2024", string(id[1])+".side", "receivables", "confirm", "yes").Want(http.StatusSeeOther)
		w.page("/entities/acme/receivables?period=2024-12&partner=Olše&factoring_amount=200000&discount_days=0", "Cedr&lt;b&gt;", "D1", "2,238.90", "the days must be").Without("Cedr<b>")
		for _, row := range csvOf(w, "/entities/acme/receivables?csv=receivables")[1:3] {
			rows = append(rows, row[:strings.LastIndex(row, "|")])
		}
		return rows
	},
	stored: func(w *world) []string { return w.facts("acme") },
	want: []string{
		"'=Cedr<b>|0|0|0|0|600|600|600", "Olše|350|-50|0|0|0|-50|300",
		"open_receivables 2024-12 900", "receivables_over_90_days 2024-12 600", "receivables_overdue 2024-12 550", "sales 2024 9000", "trade_receivables 2024 1000",
	},
}

func TestOpenItemsAreUndoneAndHeldLikeOtherImports(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme)
	listOf := func(customer string, amount int) file {
		return file{"list.csv", fmt.Sprintf("Saldo odběratelů k 31.12.2023\nFirma;Splatnost;Zbývá\n%s;1.12.2023;%d\n", customer, amount)}
	}
	owed := func() *webtest.Response { return w.admin.Get("/entities/acme/receivables?format=csv") }
	w.store(listOf("Olše", 5))
	w.store(listOf("Bříza", 5))
	owed().Want(http.StatusOK, "Bříza").Without("Olše")
	w.undo(2)
	owed().Want(http.StatusOK, "Olše").Without("Bříza")
	w.admin.Do(http.MethodPost, "/entities/acme/lines/move", `{"line": "1–30 d", "item": "cash"}`).Want(http.StatusNotFound)
	w.store(fy2023)
	close2023(w)
	w.upload("/api/v1/imports", []file{listOf("Cedr", 7)}).Want(http.StatusConflict, "closing.held.import")
	owed().Want(http.StatusOK, "Olše")
	w.admin.Do(http.MethodPost, "/held-imports/1/accept", nil).Want(http.StatusOK)
	owed().Want(http.StatusOK, "2023-12-31,Cedr,0,7,").Without("Olše")
}
