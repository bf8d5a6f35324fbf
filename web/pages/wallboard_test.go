package pages_test

import (
	"bytes"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestAWallboardShowsMarkedMeasuresAndNothingElse(t *testing.T) {
	t.Parallel()
	s := startGroup(t, webtest.Options{})
	made := sendForm(t, s.Admin, "/scorecards/north/wallboards", "name", "Canteen").Want(http.StatusOK, "Canteen")
	path, stranger := string(regexp.MustCompile(`/wallboard/\w+`).Find(made.Body)), s.Admin.WithToken("")
	wantReading(t, stranger, path, "Turnover ODD 5.00 M CZK Target: at least 4.80 M CZK On target 2024")
	tiles := func() []byte {
		page := fetch(stranger, path).Want(http.StatusOK).Without("equity", "Earn", "Money", "Owner", "Southern", "Score", "<a ", "<i id", "<form")
		_, after, _ := bytes.Cut(page.Body, []byte("</header>"))
		return after
	}
	before := tiles()
	importFacts(t, s, "entity,period,item,value\nnorth,2024,net_income,1\nnorth,2025,visits,5\nnorth,2019,visits,5\n")
	if after := tiles(); len(before) == 0 || !bytes.Equal(before, after) {
		t.Errorf("other measures' figures changed the wallboard from\n%s\nto\n%s", before, after)
	}
	fetch(s.Admin, "/scorecards/north/wallboards").Want(http.StatusOK, "Canteen").Without(path)
	wantReading(t, s.Admin, "/scorecards/idle/wallboards/preview", "Sales – No data")

	sendForm(t, s.Admin, "/scorecards/north/wallboards/1/revoke").Want(http.StatusSeeOther)
	fetch(stranger, path).Want(http.StatusNotFound).Without("North")
}

func TestWallboardLinksThroughTheAPI(t *testing.T) {
	testenv.EachDatabase(t, func(t *testing.T, database string) {
		s := startGroup(t, webtest.Options{Database: database})
		const links = "/scorecards/north/wallboards"
		s.Admin.As(auth.Admin, "north").Do(http.MethodPost, links, `{"name": "Gate"}`).Want(http.StatusForbidden)
		s.Admin.Do(http.MethodPost, links, `{"name": " "}`).Want(http.StatusUnprocessableEntity)
		s.Admin.Do(http.MethodPost, "/scorecards/none/wallboards", `{"name": "Gate"}`).Want(http.StatusNotFound)
		var made struct {
			ID   int64
			Path string
		}
		s.Admin.Do(http.MethodPost, links, `{"name": "Gate"}`).Want(http.StatusCreated).Decode(&made)
		secret := strings.TrimPrefix(made.Path, "/wallboard/")
		s.Admin.Get(links).Want(http.StatusOK, `"name":"Gate"`, `"total":1`).Without(secret)
		s.Admin.Get("/audit").Want(http.StatusOK, "wallboard.create").Without(secret)

		s.Admin.Do(http.MethodDelete, fmt.Sprint("/scorecards/south/wallboards/", made.ID), nil).Want(http.StatusNotFound)
		fetch(s.Admin.WithToken(""), made.Path).Want(http.StatusOK, "5.00 M CZK")
		s.Admin.Do(http.MethodDelete, fmt.Sprint(links, "/", made.ID), nil).Want(http.StatusNoContent)
		fetch(s.Admin.WithToken(""), made.Path).Want(http.StatusNotFound)
	})
}
