package pages_test

import (
	"html"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

func TestMistakesStandBesideTheirFields(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	const (
		roe, band     = northCard + "/measures/roe", northCard + "/measures/current_ratio"
		north, visits = "/settings/entities/north", "/settings/indicators/visits"
	)
	for _, tt := range []struct {
		path, field, mistake string
		typed                []string
	}{
		{roe, "target", "write the sign", []string{"target", "1,5"}},
		{roe, "target", "Fill this in", []string{"target", " "}},
		{roe, "target", "two ways", []string{"target", "12,500 %"}},
		{roe, "target", "At character 8: There is no indicator “roee”. Did you mean", []string{"target", "budget(roee)"}},
		{roe, "target", "ends too soon", []string{"target", "roa +", "periods.period", "2024", "periods.target", "5%"}},
		{roe, "periods.period", "Write a period", []string{"target", "", "periods.period", "soon", "periods.target", "5%"}},
		{roe, "periods.target", "ends too soon", []string{"target", "", "periods.period", "2024", "periods.target", "roa +"}},
		{roe, "red", "The red line must", []string{"red", "30 %"}},
		{roe, "weight", "A weight lies", []string{"weight", "-1"}},
		{roe, "weight", "Write a number", []string{"weight", oddText}},
		{roe, "target", "is not a percentage", []string{"kpi", "ebit"}},
		{band, "target", "The lower end", []string{"target", "4"}},
		{band, "target", "write the sign", []string{"kpi", "ros"}},
		{band, "red_high", "Fill this in", []string{"red", "0,5"}},
		{northCard + "/new-measure?in=earn", "kpi", "Fill this in", nil},
		{northCard + "/objectives/earn", "drives", "in a circle: earn → attract", []string{"drives", "|attract"}},
		{northCard + "/details", "due", "days from 1 to 730", []string{"due", "0"}},
		{northCard + "/new-rule", "for", "Write a number from 1 to 120", []string{"name", "R", "when", "roe < 0", "for", "999"}},
		{northCard + "/new-rule", "when", "“)” cannot stand here", []string{"name", "R", "when", "roe < )"}},
		{"/settings/new-scorecard", "key", "taken", []string{"name", "N", "key", "north"}},
		{"/settings/new-entity", "key", "Use up to 64", []string{"name", "N", "key", oddText}},
		{"/settings/new-entity", "name", "Fill this in", nil},
		{"/settings/new-indicator", "key", "taken", []string{"name", "N", "key", "roe", "formula", "1"}},
		{"/settings/new-indicator", "key", "Choose a key", []string{"name", "N", "key", "and", "formula", "1"}},
		{"/settings/new-indicator", "formula", "Fill this in", []string{"name", "N"}},
		{north, "currency", "three letters", []string{"currency", "Kč"}},
		{"/settings/entities/group", "parent", "under itself", []string{"parent", "north"}},
		{north, "parameters.value", "write the sign", []string{"parameters.value", "21|10 %|"}},
		{north, "parameters.parameter", "Another row", []string{"parameters.parameter", "wacc|wacc|"}},
		{north, "formulas.formula", "as a parameter too", []string{"formulas.kpi", "wacc", "formulas.formula", "0.1"}},
		{north + "/parameters", "rates.since", "Write a period", []string{"rates.parameter", "tax_rate", "rates.value", "5%"}},
		{visits, "formula", "in a circle", []string{"kind", "", "formula", "visits + 1"}},
		{visits, "min", "The lower end", []string{"min", "2", "max", "1"}},
		{visits, "zones.from", "The first zone", []string{"zones.name", "Low", "zones.from", "1"}},
		{visits, "zones.from", "List the zones", []string{"zones.name", "A|B|C", "zones.from", "|2|1"}},
		{"/settings/mappings", "mappings.label", "either a label or", []string{"mappings.item", "sales"}},
		{"/settings/mappings", "mappings.item", "This indicator is computed", []string{"mappings.label", oddText, "mappings.item", "roe"}},
		{"/settings/new-user", "email", "nowhere", []string{"name", "a", "email", "nowhere"}},
		{"/settings/new-user", "name", "Use an email", []string{"name", oddText}},
		{"/settings/new-user", "entities", "Tick at least one", []string{"name", "a", "reach", "chosen"}},
		{"/settings/new-token", "expires_at", "This day has passed", []string{"name", "a", "expires_at", "2001-01-01"}},
	} {
		openEditor(t, s.Admin, tt.path).fill(tt.typed...).refused(tt.field, tt.mistake)
	}
	s.Admin.Get("/audit").Want(http.StatusOK, `"total":0`)
}

func TestEditingAnEntity(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	c := inCzech(t, s.Admin)
	path := openEditor(t, c, "/settings/new-entity").fill("name", "Západ", "parent", "group", "fiscal_year_start", "4", "comparing", "chosen",
		"parameters.parameter", "tax_rate|days_in_year", "parameters.value", "21,5 %|360", "formulas.kpi", "roa", "formulas.formula", "net_income / total_assets").save()
	c.Get("/entities/zapad").Want(http.StatusOK,
		`{"key":"zapad","name":"Západ","fiscal_year_start":4,"parent":"group","peers":[],"parameters":{"days_in_year":360,"tax_rate":0.215},"formulas":{"roa":"net_income / total_assets"}`)
	p := openEditor(t, c, path).fill("comparing", "all", "consolidate", "|on")
	p.values.Del("formulas.kpi") // as when the script has removed every row
	p.values.Del("formulas.formula")
	p.save()
	c.Get("/entities/zapad").Want(http.StatusOK, `"consolidate":true`, "tax_rate").Without("peers", "formulas")

	openEditor(t, c, path+"/parameters").fill("rates.parameter", "tax_rate|tax_rate", "rates.since", "2023|2024", "rates.value", "19 %|20,1250 %").save()
	c.Get("/entities/zapad/values?kpi=tax_rate&period=2025").Want(http.StatusOK, `"value":0.20125`)
	wantReading(t, c, path+"/parameters", "2024 20,1250 % Import 1")

	sendForm(t, s.Admin, "/settings/entities/south/delete", "version", "1").Want(http.StatusUnprocessableEntity, "It needs an entity with the key “south”", "Scorecards › south")
	sendForm(t, c, path+"/delete", "version", "2").Want(http.StatusSeeOther)
	c.Get("/entities/zapad").Want(http.StatusNotFound)
}

func TestEditingIndicators(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	importFacts(t, s, groupFacts())
	openEditor(t, s.Admin, "/settings/new-indicator").fill("name", "Net share", "unit", "percent", "formula", "net_income / sales", "min", "5 %",
		"zones.name", "Low|High", "zones.from", "|7.5 %", "zones.tone", "bad|good").save()
	s.Admin.Get("/indicators/net_share").Want(http.StatusOK,
		`"recommended":{"min":0.05},"zones":[{"key":"low","name":"Low","tone":"bad"},{"key":"high","from":0.075,"name":"High","tone":"good"}]`)

	const roe, value = "/settings/indicators/roe", "/entities/north/values?kpi=roe&period=2024"
	openEditor(t, s.Admin, roe).save()
	s.Admin.Get("/indicators/roe").Want(http.StatusOK, `"defined_in":"catalog"`)
	openEditor(t, s.Admin, roe).fill("formula", "net_income / total_assets").save()
	s.Admin.Get(value).Want(http.StatusOK, `"value":0.06`)
	sendForm(t, s.Admin, roe+"/delete", "version", "1").Want(http.StatusSeeOther)
	s.Admin.Get(value).Want(http.StatusOK, `"value":0.15`)
}

func TestAFormulaIsPreviewed(t *testing.T) {
	t.Parallel()
	s := startGroup(t, webtest.Options{})
	preview := func(c *webtest.Client, formula, entity, unit string) *webtest.Response {
		return sendForm(t, c, "/settings/formula", "formula", formula, "entity", entity, "unit", unit)
	}
	preview(s.Admin, "net_income / sales", "north", "percent").Want(http.StatusOK, "<dt>2023</dt><dd>10.0 %", "<dt>2024</dt><dd>7.2 %")
	preview(s.Admin, "sales > 4500000", "north", "condition").Want(http.StatusOK, "Does not hold", "Holds")
	preview(s.Admin, "visits", "north", "count").Want(http.StatusOK, "<dd>–</dd>").Without("<i id")
	preview(s.Admin, "sales", "idle", "money").Want(http.StatusOK, "no figures yet")
	preview(s.Admin, "1 + salez", "north", "").Want(http.StatusOK, "1 &#43; <mark>s</mark>alez", "At character 5")
	preview(s.Admin, oddText, "north", "").Want(http.StatusOK, "<mark>").Without("<i id")
	limited := s.Admin.As(auth.Editor, "north")
	preview(limited, "sales", "south", "money").Want(http.StatusNotFound)
	preview(limited, `of("south", sales)`, "north", "money").Want(http.StatusOK, "no access").Without("7.77")
	preview(limited, `of("soth", sales)`, "north", "money").Want(http.StatusOK).Without("south")
}

func TestEditingMappings(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	const path = "/settings/mappings"
	openEditor(t, s.Admin, path).fill("mappings.label", oddText+"|", "mappings.account", "|602", "mappings.item", "visits|sales",
		"mappings.sign", "|-1", "mappings.entity", "|north").save()
	openEditor(t, s.Admin, path).fill("mappings.label", "||", "mappings.item", "|sales|").save()
	s.Admin.Get("/mappings").Want(http.StatusOK, `[{"account":"602","item":"sales","sign":-1,"entity":"north"}]`)
	wantReading(t, s.Admin, path+"/history", "removed", "ODD")
	sendForm(t, s.Admin, path+"/history", "restore", "1", "version", "2").Want(http.StatusSeeOther)
	s.Admin.Get("/mappings").Want(http.StatusOK, `"visits"`)
}

func TestALimitedEditorStaysWithinTheirEntities(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	c := s.Admin.As(auth.Editor, "south")
	openEditor(t, c, "/settings/entities/south").fill("name", "Renamed", "parameters.value", "19 %|10 %|").save()
	s.Admin.Get("/entities/south").Want(http.StatusOK, `"name":"Renamed","parent":"group"`, `"tax_rate":0.19`)
	sendForm(t, c, "/settings/entities/south", "version", "2", "parent", "").Want(http.StatusForbidden, "reaches beyond")
	sendForm(t, c, "/settings/indicators/visits", "version", "1", "name", "Mine").Want(http.StatusForbidden)
	openEditor(t, c, southCard+"/measures/sales").fill("entity", "north").send(http.StatusForbidden)
	openEditor(t, c, southCard+"/measures/sales").fill("target", `of("north", sales)`).send(http.StatusForbidden)
	for _, path := range []string{northCard, northCard + "/history", "/settings/entities/north", "/settings/entities/north/history",
		"/settings/entities/north/parameters", "/settings/new-scorecard?copy=north"} {
		fetch(c, path).Want(http.StatusNotFound)
	}
	sendForm(t, c, northCard+"/details", "version", "7", "name", "Mine").Want(http.StatusNotFound)
	sendForm(t, c, northCard+"/history", "restore", "1", "version", "1").Want(http.StatusNotFound)
	sendForm(t, c, northCard+"/delete", "version", "1").Want(http.StatusNotFound)

	// A link to a scorecard that they cannot see outlasts their changes to the others.
	openEditor(t, s.Admin, southCard+"/objectives/grow").fill("supports", "|shop/sell").save()
	openEditor(t, s.Admin.As(auth.Editor, "south", "idle"), southCard+"/objectives/grow").fill("supports", "|idle/sell").save()
	s.Admin.Get("/scorecards/south").Want(http.StatusOK, `"supports":["shop/sell","idle/sell"]`)
}

func TestUsersAndTokens(t *testing.T) {
	t.Parallel()
	s := startEditable(t, groupConfig)
	openEditor(t, s.Admin, "/settings/new-user").fill("name", "boss", "role", "admin", "handover", "none").save()
	openEditor(t, s.Admin, "/settings/new-user").fill("name", "boss").refused("name", "taken")
	openEditor(t, s.Admin, "/settings/users/boss").fill("role", "viewer").send(http.StatusConflict).Want(http.StatusConflict, "This is the last admin")
	sendForm(t, s.Admin, "/settings/users/boss/delete").Want(http.StatusConflict, "This is the last admin")
	openEditor(t, s.Admin, "/settings/new-user").fill("name", "účetní+1@example.com", "reach", "chosen", "entities", "|north", "handover", "none").save()
	wantReading(t, s.Admin, "/settings/users", "Viewer =North ODD")
	const user = "/settings/users/%C3%BA%C4%8Detn%C3%AD+1@example.com"
	limited := s.Admin.As(auth.Admin, "north", "shop")
	fetch(limited, "/settings/users/boss").Want(http.StatusNotFound)
	openEditor(t, limited, user).fill("reach", "all").send(http.StatusForbidden)
	openEditor(t, limited, user).fill("role", "editor", "entities", "|north|shop").save()
	s.Admin.Get("/users").Want(http.StatusOK, `"role":"editor","entities":["north","shop"]`)
	sendForm(t, limited, user+"/delete").Want(http.StatusSeeOther)
	fetch(s.Admin, user).Want(http.StatusNotFound)

	shown := openEditor(t, s.Admin, "/settings/new-token").fill("name", "grafana", "expires_at", "2999-01-31").send(http.StatusOK)
	secret := html.UnescapeString(regexp.MustCompile(`bw_[^"]+`).FindString(string(shown.Body)))
	s.Admin.WithToken(secret).Get("/me").Want(http.StatusOK, `"token:grafana","role":"viewer"`)
	fetch(s.Admin, "/settings/tokens").Want(http.StatusOK, "grafana", "2999").Without(secret)
	sendForm(t, s.Admin, "/settings/tokens/grafana/revoke").Want(http.StatusSeeOther)
	s.Admin.WithToken(secret).Get("/me").Want(http.StatusUnauthorized)
}

func TestAViewerChangesTheirOwnPassword(t *testing.T) {
	t.Parallel()
	s := webtest.Start(t, webtest.Options{})
	const first, second = "the first password", " the second password "
	s.Admin.Do(http.MethodPost, "/users", `{"name": "reader", "role": "viewer", "password": "`+first+`"}`).Want(http.StatusCreated)
	session, err := s.Services.Auth.SignIn(t.Context(), "reader", first, "")
	if err != nil {
		t.Fatal(err)
	}
	c := s.Admin.WithToken("")
	c.Header.Set("Cookie", "bellwether_session="+session.Secret.Reveal())
	change := func(current, next, again string) *editorPage {
		return openEditor(t, c, "/settings/account").fill("current_password", current, "new_password", next, "repeated_password", again)
	}
	change("wrong", second, second).refused("current_password", "not your current")
	change(first, "short", "short").refused("new_password", "Use 12")
	change(first, second, strings.TrimSpace(second)).send(http.StatusUnprocessableEntity).Without(first, strings.TrimSpace(second))
	change(first, second, second).save()
	c.Get("/me").Want(http.StatusUnauthorized)
	if _, err := s.Services.Auth.SignIn(t.Context(), "reader", second, ""); err != nil {
		t.Error(err)
	}
}

func TestOnlyItsAuthorRewritesANote(t *testing.T) {
	t.Parallel()
	s := startGroup(t, webtest.Options{})
	author, other := s.Admin.As(auth.Editor), s.Admin.As(auth.Editor)
	const notes, measure = "/scorecards/north/notes", "/scorecards/north/measures/roe"
	sendForm(t, author, notes, "measure", "roe", "period", "2024", "text", "My words").Want(http.StatusSeeOther)
	for _, c := range []*webtest.Client{other, s.Admin} {
		sendForm(t, c, notes+"/1", "text", "Forged").Want(http.StatusForbidden)
		c.Do(http.MethodPut, notes+"/1", `{"text": "Forged"}`).Want(http.StatusForbidden)
		fetch(c, measure).Want(http.StatusOK, "My words").Without(notes + `/1"`)
	}
	sendForm(t, other, notes+"/1/delete").Want(http.StatusForbidden)
	other.Do(http.MethodDelete, notes+"/1", nil).Want(http.StatusForbidden)
	sendForm(t, author, notes+"/1", "text", "Better words").Want(http.StatusSeeOther)
	sendForm(t, s.Admin, notes+"/1/delete").Want(http.StatusSeeOther)
}
