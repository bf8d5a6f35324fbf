package pages_test

import (
	"encoding/json"
	"net/http"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/scorecard/templates"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

const (
	northCard = "/settings/scorecards/north"
	southCard = "/settings/scorecards/south"
)

// unusual has what the demo and the templates lack.
const unusual = `
entities:
  - {key: odd, name: "two\nlines", fiscal_year_start: 4, peers: [], formulas: {roa: "net_income\n / total_assets"}, parameters: {tax_rate: 0.1234567890123456}}
indicators:
  - {key: zoned, group: mine, unit: percent, formula: roe, description: "a\nb ", recommended: {min: 0.07}, zones: [{key: low, tone: bad}, {key: z2, from: 10%, name: High, cs: Vysoké}]}
scorecards:
  - key: odd
    entity: odd
    swot: {threats: [{text: Both, objectives: [b, a]}]}
    rules: [{key: r, when: roe < 0, severity: warning, for: 1}]
    perspectives:
      - key: p
        weight: 0
        objectives:
          - {key: a}
          - {key: b}
          - key: c
            drives: [b, a]
            measures:
              - {kpi: roe, key: new, at_least: 0.15, red: {2025: 1%, 2026-Q1: "prev(roe)"}}
              - {kpi: current_ratio, between: [{2025: 1.125}, 3], red: [0.5, {2026: 1e1}]}
`

// TestSavingOneFieldLeavesAllElse goes through every form of every definition, and changes only a name.
func TestSavingOneFieldLeavesAllElse(t *testing.T) {
	t.Parallel()
	demo, err := os.ReadFile("../../internal/demo/bellwether.yaml")
	if err != nil {
		t.Fatal(err)
	}
	manufacturer, _, _ := strings.Cut(string(demo), "  - key: stairlifts") // the rest needs the published cases
	for name, start := range map[string]func(*testing.T) *webtest.Server{
		"demo":    func(t *testing.T) *webtest.Server { t.Helper(); return startEditable(t, manufacturer) },
		"unusual": func(t *testing.T) *webtest.Server { t.Helper(); return startEditable(t, unusual) },
		"templates": func(t *testing.T) *webtest.Server {
			t.Helper()
			s := startEditable(t, "entities: [{key: acme}]")
			for _, template := range templates.All("en") {
				s.Admin.Do(http.MethodPost, "/templates/"+template.Key+"/apply", `{"entity": "acme"}`).Want(http.StatusCreated)
			}
			return s
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := start(t)
			var want config.Definitions
			if err := json.Unmarshal(jsonOf(t, viewOf(t, s).Definitions()), &want); err != nil {
				t.Fatal(err)
			}
			renameEverything(t, inCzech(t, s.Admin), &want)
			if diff := cmp.Diff(string(jsonOf(t, want)), string(jsonOf(t, viewOf(t, s).Definitions()))); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func jsonOf(t *testing.T, definitions config.Definitions) []byte {
	t.Helper()
	data, err := json.MarshalIndent(definitions, "", " ")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func renameEverything(t *testing.T, c *webtest.Client, want *config.Definitions) {
	t.Helper()
	rename := func(path string, name *string) {
		*name = oddText
		openEditor(t, c, path).fill("name", oddText).save()
	}
	for i, e := range want.Entities {
		rename("/settings/entities/"+e.Key, &want.Entities[i].Name)
	}
	for i, indicator := range want.Indicators {
		rename("/settings/indicators/"+indicator.Key, &want.Indicators[i].Name)
	}
	for i, card := range want.Scorecards {
		base := "/settings/scorecards/" + card.Key
		rename(base+"/details", &want.Scorecards[i].Name)
		openEditor(t, c, base+"/swot").save()
		for i, rule := range card.Rules {
			rename(base+"/rules/"+rule.Key, &card.Rules[i].Name)
		}
		for i, p := range card.Perspectives {
			rename(base+"/perspectives/"+p.Key, &card.Perspectives[i].Name)
			for i, o := range p.Objectives {
				rename(base+"/objectives/"+o.Key, &p.Objectives[i].Name)
				for i, m := range o.Measures {
					rename(base+"/measures/"+m.ID(), &o.Measures[i].Name)
				}
			}
		}
		openEditor(t, c, base)
		openEditor(t, c, base+"/history")
	}
}

func TestBuildingAScorecardFromNothing(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	importFacts(t, s, groupFacts())
	c := inCzech(t, s.Admin.As(auth.Editor))
	card := openEditor(t, c, "/settings/new-scorecard").fill("name", "Řízení 2025", "entity", "north", "grain", "year", "due", "20", "mission", "a\r\nb").save()
	viewable := func() {
		for _, path := range []string{card, "/", "/scorecards/rizeni_2025", "/scorecards/rizeni_2025/map", "/api/v1/scorecards/rizeni_2025"} {
			fetch(c, path).Want(http.StatusOK)
		}
	}
	viewable()
	openEditor(t, c, card+"/new-perspective").fill("name", "Peníze", "weight", "1,5").save()
	viewable()
	openEditor(t, c, card+"/new-objective?in=penize").fill("name", "Zisk", "supports", "|south/grow").save()
	openEditor(t, c, card+"/new-objective?in=penize").fill("name", "Zisk", "drives", "|zisk").save()
	openEditor(t, c, card+"/new-measure?in=zisk").fill("kpi", "roe", "target", "12,5 %", "red", "10 %", "wallboard", "|on").save()
	openEditor(t, c, card+"/new-measure?in=zisk").fill("kpi", "roe", "entity", "south", "comparison", "", "target", "1,,").save()
	openEditor(t, c, card+"/new-measure?in=zisk_2").fill("kpi", "sales", "red", "budget(sales)",
		"periods.period", "2024||2025-Q1", "periods.target", "5 000 000||year_ago(sales) / 4").save()
	openEditor(t, c, card+"/new-rule").fill("name", "Ztráta", "when", "roe < 0", "for", "2", "severity", "critical").save()
	openEditor(t, c, card+"/swot").fill("threats.text", "Dovoz", "threats.objective0", "zisk", "threats.category", "rivalry", "threats.impact", "high").save()
	c.Get("/scorecards/rizeni_2025").Want(http.StatusOK,
		`"name":"Řízení 2025","entity":"north","grain":"year","mission":"a\nb","due":"20d"`, `"weight":1.5`,
		`"supports":["south/grow"],"measures":[{"kpi":"roe","at_least":"12.5%","red":"10%","wallboard":true},{"kpi":"roe","key":"roe_2","entity":"south"}]`,
		`"drives":["zisk"],"measures":[{"kpi":"sales","at_least":{"2024":5000000,"2025-Q1":"year_ago(sales) / 4"},"red":"budget(sales)"}]`,
		`"threats":[{"text":"Dovoz","objectives":["zisk"],"category":"rivalry","impact":"high"}]`, `"for":2,"severity":"critical"`)
	viewable()

	sendForm(t, c, card+"/objectives/zisk/move", "direction", "down", "version", "9").Want(http.StatusSeeOther)
	sendForm(t, c, card+"/objectives/zisk/move", "direction", "up", "version", "9").Want(http.StatusConflict, "Mezitím")
	c.Get("/scorecards/rizeni_2025").Want(http.StatusOK, `"objectives":[{"key":"zisk_2"`)
	openEditor(t, c, card+"/measures/roe").fill("objective", "zisk_2", "wallboard", "").save()
	sendForm(t, c, card+"/objectives/zisk/delete", "version", "11").Want(http.StatusSeeOther)
	c.Get("/scorecards/rizeni_2025").Want(http.StatusOK, `{"kpi":"roe","at_least":"12.5%","red":"10%"}`, `[{"text":"Dovoz","category":"rivalry","impact":"high"}]`).Without("drives", "roe_2")
	sendForm(t, c, southCard+"/objectives/grow/delete", "version", "1").Want(http.StatusUnprocessableEntity, "Vazba vede na cíl „south/grow“")
}

func TestChangingATargetFromItsMeasure(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	importFacts(t, s, groupFacts())
	const measure, target = "/scorecards/north/measures/roe?period=2024", northCard + "/measures/roe/target?period=2024"
	fetch(s.Admin.As(auth.Viewer), measure).Want(http.StatusOK).Without("/settings/scorecards")
	fetch(s.Admin, measure).Want(http.StatusOK, target, "At risk")
	if got := openEditor(t, s.Admin, target).fill("target", "14,5 %").save(); got != measure {
		t.Errorf("saving leads to %s", got)
	}
	wantReading(t, s.Admin, measure, "at least 14.5 %", "On target")
	openEditor(t, s.Admin, target).fill("comparison", "between", "target_high", "20%", "red_high", "30%").save()
	s.Admin.Get("/scorecards/north").Want(http.StatusOK, `{"kpi":"roe","between":["14.5%","20%"],"red":["10%","30%"]}`)
	openEditor(t, s.Admin, target).fill("comparison", "at_most", "red", "").save()
	s.Admin.Get("/scorecards/north").Want(http.StatusOK, `{"kpi":"roe","at_most":"14.5%"}`)
}

func TestAConflictLosesNobodysWork(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	const roe = northCard + "/measures/roe"
	slow := openEditor(t, s.Admin.As(auth.Editor), roe).fill("target", "25 %", "name", "Mine")
	openEditor(t, s.Admin, roe).fill("owner", "Theirs", "name", "Their name", "wallboard", "|on").save()
	warned := slow.send(http.StatusConflict)
	warned.Want(http.StatusConflict, "Someone changed this", "<ins>Their name</ins>")
	s.Admin.Get("/scorecards/north").Want(http.StatusOK).Without("Mine")
	warned.save()
	s.Admin.Get("/scorecards/north").Want(http.StatusOK, `{"kpi":"roe","name":"Mine","owner":"Theirs","at_least":"25%","red":"10%","wallboard":true}`)

	slow = openEditor(t, s.Admin, roe).fill("name", "Still mine")
	sendForm(t, s.Admin, roe+"/delete", "version", "3").Want(http.StatusSeeOther)
	warned = slow.send(http.StatusConflict)
	warned.Want(http.StatusConflict, "Someone deleted this", `value="Still mine"`)
	sendForm(t, s.Admin, northCard+"/history", "restore", "3", "version", "4").Want(http.StatusSeeOther)
	warned.send(http.StatusConflict).save()
	s.Admin.Get("/scorecards/north").Want(http.StatusOK, `"name":"Still mine"`)
}

func TestHistoryAndRestoring(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	openEditor(t, s.Admin, northCard+"/measures/roe").save() // which changes nothing
	openEditor(t, s.Admin, northCard+"/measures/roe").fill("target", "22.5%").save()
	sendForm(t, s.Admin, northCard+"/measures/roe/move", "direction", "down", "version", "2").Want(http.StatusSeeOther)
	sendForm(t, s.Admin, northCard+"/delete", "version", "2").Want(http.StatusConflict)
	sendForm(t, s.Admin, northCard+"/delete", "version", "3").Want(http.StatusSeeOther)
	fetch(s.Admin, "/settings").Want(http.StatusOK, northCard+"/history")
	wantReading(t, s.Admin, northCard+"/history", "Version 4", "Deleted", "Measures: put in another order",
		"Money ODD › Earn ODD › Return on equity (ROE) Target, at least: 20 % → 22.5 %", "Version 1 founder")
	sendForm(t, s.Admin, northCard+"/history", "restore", "4").Want(http.StatusUnprocessableEntity)
	sendForm(t, s.Admin, northCard+"/history", "restore", "9").Want(http.StatusNotFound)
	sendForm(t, s.Admin, northCard+"/history", "restore", "1", "version", "0").Want(http.StatusSeeOther)
	s.Admin.Get("/scorecards/north").Want(http.StatusOK, `"at_least":"20%"`, `"version":5`)

	s.Admin.Do(http.MethodPost, "/scorecards/north/versions/2/restore?version=4", nil).Want(http.StatusConflict)
	s.Admin.Do(http.MethodPost, "/scorecards/north/versions/2/restore?version=5", nil).Want(http.StatusOK, `"at_least":"22.5%"`, `"version":6`)
	wantReading(t, s.Admin, "/settings/audit", "Scorecard restored North card ODD (north)", "Scorecard deleted North card ODD (north)")
}

func TestTheFilesDefinitionsAreCopiedToBeEdited(t *testing.T) {
	t.Parallel()
	s := startGroup(t, webtest.Options{})
	for path, copying := range map[string]string{
		northCard + "/details": "new-scorecard?copy=north", "/settings/entities/north": "new-entity?copy=north", "/settings/indicators/visits": "new-indicator?copy=visits",
	} {
		if p := openEditor(t, s.Admin, path); p.values.Has("name") {
			t.Errorf("%s can be typed in", path)
		}
		fetch(s.Admin, path).Want(http.StatusOK, "defined in the configuration file", copying)
		sendForm(t, s.Admin, path, "name", "Changed").Want(http.StatusConflict)
		copied := openEditor(t, s.Admin, "/settings/"+copying).fill("key", "copy").save()
		fetch(s.Admin, copied).Want(http.StatusOK).Without("defined in the configuration file")
	}
	s.Admin.Get("/scorecards/copy").Want(http.StatusOK, `"key":"neighbour"`, `"defined_in":"database"`)
	s.Admin.Get("/entities/copy").Want(http.StatusOK, `"tax_rate":0.2`)
	fetch(s.Admin, "/api/v1/definitions.yaml?scorecard=copy").Want(http.StatusOK, "key: copy")
}
