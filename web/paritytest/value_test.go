package paritytest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

const valuedFirm = `entities:
  - {key: acme, currency: CZK, parameters: {wacc: 10%, tax_rate: 20%, plan_years: 1, bonus_share: 50%, bonus_payout_share: 25%}}
  - {key: other, currency: CZK}
scorecards:
  - {key: main, entity: acme, grain: year, perspectives: [{key: p, objectives: [{key: grow, measures: [{kpi: bonus_bank, at_least: 0}]}]}]}
`

// valuedBooks have capital of 1,000 throughout, and an EVA of 80, then −100, and 60 in the plan.
func valuedBooks() file {
	text := "entity,scenario,period,item,value\nother,actual,2024,sales,1\n"
	for point, ebt := range map[string]int{"actual,2023": 225, "actual,2024": 0, "budget,2025": 200} {
		for item, value := range map[string]int{"total_assets": 1100, "equity": 1000, "current_liabilities": 100, "cash": 0, "ebt": ebt, "income_tax": ebt / 5, "interest_expense": 0} {
			text += fmt.Sprintf("acme,%s,%s,%d\n", point, item, value)
		}
	}
	return file{"books.csv", text}
}

var aProject = scenario{
	name: "a project is appraised at the cost of capital", config: valuedFirm,
	given: func(w *world) { w.store(valuedBooks()) },
	command: func(w *world) []string {
		return appraised(w, []byte(w.run(0, "appraise --entity acme --investment 1000 --flow 300 --years 5 --format json", valuedBooks())))
	},
	api: func(w *world) []string {
		return appraised(w, w.admin.As(auth.Viewer).Do(http.MethodPost, "/entities/acme/appraisal", `{"investment": 1000, "flows": [300], "years": 5}`).Want(http.StatusOK).Body)
	},
	page: func(w *world) []string {
		const asked = "/entities/acme/value?show=project&investment=1+000&flows=300%0D%0A300&years=5"
		csv := w.page(asked + "&csv=project").Body
		period := regexp.MustCompile(`the WACC of (\d+)`).FindSubmatch(w.page(asked, "15.24", "3.3", "4.3").Body)
		return []string{string(regexp.MustCompile(`Year 5,300,500,(\d+\.\d\d)`).FindSubmatch(csv)[1]), string(period[1])}
	},
	want: []string{"137.23", "2024"},
}

func appraised(w *world, answer []byte) []string {
	var found struct {
		NPV    json.Number `json:"npv"`
		WACCOf string      `json:"wacc_of"`
	}
	w.check(json.Unmarshal(answer, &found))
	return []string{found.NPV.String()[:6], found.WACCOf}
}

func TestValueManagement(t *testing.T) {
	t.Parallel()
	w := newWorld(t, valuedFirm)
	w.store(valuedBooks())
	for name, check := range map[string]func(*world){
		"firm and bank": checkFirmAndBank, "bad projects": checkBadProjects, "forms in Czech": checkFormsInCzech, "roll-out": checkRollOut,
	} {
		t.Run(name, func(t *testing.T) { check(&world{T: t, admin: w.admin.For(t), dir: w.dir, database: w.database}) })
	}
}

func checkFirmAndBank(w *world) {
	w.page("/entities/acme/value?period=2024&show=firm", "1,600", "gives the same value")
	w.page("/entities/acme/value?period=2023&show=firm", "rests on a plan", "scenario=budget").Without("1,600")
	w.page("/entities/acme/value?period=2024&show=bonus&csv=bonus_bank", "Brought forward,0,30", "Payout of the bonus bank,10,0", "carried forward,30,-20")
	w.admin.Get("/entities/acme/variance?period=2025").Want(http.StatusOK).Without("planned_", "valuation_capital") // a plan is no result
	w.page("/entities/other/value?show=bonus").Without("<table")
	w.page("/entities/acme/kpis/bonus_bank_available?period=2024", "Share of the bonus bank paid")
	w.admin.Get("/scorecards/main/result?period=2024").Want(http.StatusOK, `"value":-20`, `"status":"off_target"`)
}

func checkBadProjects(w *world) {
	const project = `{"investment": 10, "flows": [20]}`
	w.admin.Do(http.MethodPost, "/entities/other/appraisal", project).Want(http.StatusUnprocessableEntity, "give a discount rate")
	w.admin.As(auth.Viewer, "other").Do(http.MethodPost, "/entities/acme/appraisal", project).Want(http.StatusNotFound)
	w.admin.Do(http.MethodPost, "/entities/acme/appraisal", `{"investment": 10, "flows": [20, null, 5]}`).Want(http.StatusUnprocessableEntity, "Year 2 is blank")
	w.admin.Do(http.MethodPost, "/entities/other/appraisal", `{"investment": 1600, "flows": [10000, -10000], "rate": "10%"}`).Want(http.StatusOK, `"irr":null,"irrs":[0.2`)
	for query, want := range map[string]string{
		"flows=5%0A%0A5": "Year 2 is blank", "flows=5%095%0A5%095": "not a table", "flows=5%0Ax": "Year 2: ", "flows=5%25": "not a percentage",
		"flows=5&rate=8": `id="rate" name="rate" aria-describedby="rate-notes" aria-invalid`, "flows=5&years=2.5": "whole number", "flows=5&years=101": "at most 100",
	} {
		w.admin.Send(http.MethodGet, "/entities/acme/value?show=project&investment=10&"+query, nil).Want(http.StatusUnprocessableEntity, want).Without("(NPV)")
	}
}

func checkFormsInCzech(w *world) {
	w.admin.Header.Set("Accept-Language", "cs")
	const add = "/scorecards/main/initiatives/new"
	w.form(add, "title", strings.Repeat("x", 201), "due", "brzy", "cost", "-1").
		Want(http.StatusUnprocessableEntity, "není datum", "Zadejte částku", `value="brzy"`).Without("title:", "due:", "cost:")
	w.form(add, "title", "Lis", "start", "2025-05-01", "due", "2025-04-30").Want(http.StatusUnprocessableEntity, "Zahájení je až po termínu")
	w.form("/scorecards/main/wallboards", "name", " ").Want(http.StatusUnprocessableEntity, `class="error"`).Without("name:", "<b>Název")
	w.form(add, "title", "Lis", "start", "2025-01-01", "due", "2025-04-30", "cost", "1 250,5").Want(http.StatusSeeOther)
	w.admin.Do(http.MethodPost, "/scorecards/main/initiatives", `{"objective": "grow", "title": "Zdarma", "cost": 0}`).Want(http.StatusCreated, `"cost":0`)
	w.admin.Do(http.MethodPost, "/scorecards/main/initiatives", `{"objective": "grow", "title": "Neznámo"}`).Want(http.StatusCreated).Without("cost")
	w.page("/scorecards/main/initiatives", "Harmonogram", "Bez uvedených nákladů: 1", "mimo graf: 2")

	archive, restored := filepath.Join(w.dir, "backup.gz"), &world{T: w.T, dir: w.dir, database: testenv.SQLiteURL(w.T)}
	w.runStored(0, "backup "+archive)
	restored.runStored(0, "restore "+archive)
	want := w.admin.Get("/scorecards/main/initiatives").Want(http.StatusOK, `"start":"2025-01-01","cost":1250.5`).Body
	webtest.Start(w.T, webtest.Options{Config: valuedFirm, Database: restored.database}).Admin.Get("/scorecards/main/initiatives").Want(http.StatusOK, string(want))
}

func checkRollOut(w *world) {
	const apply, as = "/templates/value_management/apply?language=cs", `{"entity": "acme"}`
	w.admin.Do(http.MethodPost, apply+"&dry_run=true", as)
	w.admin.Do(http.MethodPost, apply, as).Want(http.StatusCreated)
	w.admin.Do(http.MethodPost, apply, `{"entity": "acme", "key": "value_management"}`).Want(http.StatusConflict)
	var list struct {
		Initiatives []struct{ Title, Start string }
	}
	w.admin.Get("/scorecards/value_management/initiatives").Want(http.StatusOK).Decode(&list)
	if len(list.Initiatives) != 12 || !strings.HasPrefix(list.Initiatives[0].Title, "Měření: ") {
		w.Fatalf("the roll-out is %v", list.Initiatives)
	}
	if start, err := time.Parse(time.DateOnly, list.Initiatives[0].Start); err != nil || time.Since(start).Abs() > 48*time.Hour {
		w.Errorf("it starts on %v (%v)", start, err)
	}
}
