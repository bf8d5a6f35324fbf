package pages_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv/programs"
)

func TestAccountingSystemsAndBanksAreEnteredInTheBrowser(t *testing.T) {
	t.Parallel()
	year := fmt.Sprint(time.Now().Year() - 1)
	entries := []programs.Entry{
		{Day: year + "-01-01", Debit: "221001", Credit: "701000", Amount: 1000}, {Day: year + "-01-01", Debit: "701000", Credit: "411000", Amount: 1000},
		{Day: year + "-01-31", Debit: "221001", Credit: "602000", Amount: 234},
	}
	flexi, pohoda := programs.StartFlexi(t, entries...), programs.StartPohoda(t, slices.Clone(entries)...)
	s := startConnecting(t, "", loopback, "")
	const secret = "hunter2"

	const newFlexi = "/settings/new-source?type=flexi"
	signIn := []string{"username", programs.User, "password", programs.Password}
	putJSON(s, "/sources/flexi", fmt.Sprintf(`{"type": "flexi", "url": %q, "username": "a"}`, flexi.URL)).Want(http.StatusUnprocessableEntity, "after /c/")
	address := flexi.URL + "/c/" + programs.Company
	openEditor(t, s.Admin, newFlexi).fill(append(signIn, "url", address, "from", "last")...).refused("from", "whole number")
	openEditor(t, s.Admin, newFlexi).fill(append(signIn, "url", address, "final_on", "31")...).refused("final_on", "28")
	openEditor(t, s.Admin, newFlexi).fill(append(signIn, "url", address)...).save()
	postEmpty(s, "/sources/flexi/pull").Want(http.StatusOK, `"outcome":"imported"`).Without(secret)
	postEmpty(s, "/sources/flexi/pull").Want(http.StatusOK, `"outcome":"unchanged"`)

	openEditor(t, s.Admin, "/settings/sources/flexi").fill("journal_only", "on").save()
	flexi.Entries[2].Amount++
	postEmpty(s, "/sources/flexi/pull").Want(http.StatusOK, `"outcome":"imported"`)
	openEditor(t, s.Admin, "/settings/sources/flexi").fill("url", pohoda.URL+"/c/other").refused("password", "again")
	openEditor(t, s.Admin, "/settings/sources/flexi").fill("username", "admin").refused("password", "again")
	putJSON(s, "/sources/flexi", `{"type": "link"}`).Want(http.StatusUnprocessableEntity, "paste the whole address")
	putJSON(s, "/sources/flexi", `{"type": "cnb", "password": "x"}`).Want(http.StatusUnprocessableEntity, "no other type's keys")

	body := fmt.Sprintf(`{"type": "pohoda", "url": %q, "username": %q, "password": %q, "ico": %q}`, pohoda.URL, programs.User, programs.Password, programs.ICO)
	putJSON(s, "/sources/pohoda", body).Want(http.StatusNoContent)
	postEmpty(s, "/sources/pohoda/pull").Want(http.StatusOK, `"outcome":"imported"`)
	openEditor(t, s.Admin, "/settings/new-source?type=ecb").fill("url", pohoda.URL).save()
	postEmpty(s, "/sources/ecb/pull").Want(http.StatusOK, "no entity needs exchange rates")
	fetch(s.Admin, "/sources").Want(http.StatusOK, "ECB rates").Without("⟦", secret)
	s.Admin.Do(http.MethodGet, "/connections", nil).Want(http.StatusOK, `"username":"reader"`, `"ico":"01234567"`).Without(secret)

	// Where no network is allowed, a name is found out on dialling.
	s = startConnecting(t, "", "", "")
	pohoda.Asked("")
	putJSON(s, "/sources/pohoda", body).Want(http.StatusUnprocessableEntity, "--allow-network")
	putJSON(s, "/sources/pohoda", strings.Replace(body, "127.0.0.1", "localhost", 1)).Want(http.StatusNoContent)
	postEmpty(s, "/sources/pohoda/pull").Want(http.StatusOK, "--allow-network").Without(secret)
	if asked := pohoda.Asked(""); asked != nil {
		t.Errorf("%q got through", asked)
	}
}
