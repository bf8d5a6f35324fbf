package backup_test

import (
	"net/http"
	"strings"
)

const journal = `Datum;Doklad;Text;MD;Dal;Částka;Firma
1.3.2024;FV1;Prodej;311000;602000;700;Oak
14.3.2024;FP7;Oprava lisu;511000;321000;310;Press Care
20.3.2024;FP8;Agentura;518200;321000;50;Temps
31.3.2024;FV2;Prodej;311000;602000;300;Elm
`

// keepBooks stores what release 0.1.0 could not: lines, open items, a moved account, a closed month with
// a held import, a channel entered in the browser, and an initiative's start and cost.
func (s server) keepBooks() {
	s.t.Helper()
	s.call("POST", "/entities", `{"key": "works", "currency": "CZK"}`)
	s.call("POST", "/imports?entity=works", journal)
	s.call("POST", "/imports?entity=works&as_of=2024-03-31&side=receivables", "Odběratel;Faktura;Splatnost;Zbývá uhradit\nOak;FV1;15.3.2024;700\n")
	s.call("POST", "/entities/works/lines/move", `{"line": "518200", "item": "personnel_costs"}`)
	s.call("POST", "/entities/works/periods/2024-03/close", `{"commentary": "Oprava lisu"}`)
	if status, answer := s.try("POST", "/imports", tidyHeading+"works,2024-03,sales,1200\n"); status != http.StatusConflict {
		s.t.Fatalf("a closed figure was changed: %d %s", status, answer)
	}
	s.call("PUT", "/channels/board", `{"type": "email", "to": ["board@example.com"], "smtp": {"host": "localhost"}, "route": {"reports_only": true}}`)
	s.call("POST", "/scorecards/company/initiatives", `{"measure": "sales", "title": "New press", "start": "2026-01-05", "due": "2026-06-30", "cost": 4200}`)
}

func (s server) wantBooks() {
	s.t.Helper()
	for path, want := range map[string]string{
		"/entities/works/lines?item=sales&period=2024-03&by=partner&format=csv": "Elm,300,",
		"/entities/works/lines?item=personnel_costs&period=2024-03&format=csv":  "518200,",
		"/entities/works/lines?item=total_costs&period=2024-03&account=511000":  "FP7",
		"/entities/works/periods/2024-03":                                       "Oprava lisu",
		"/held-imports?state=waiting":                                           "1200",
		"/entities/works/receivables?period=2024-03":                            "Oak",
		"/connections":                    "board@example.com",
		"/scorecards/company/initiatives": "4200",
	} {
		if got := s.call("GET", path, ""); !strings.Contains(got, want) {
			s.t.Errorf("%s lacks %s:\n%s", path, want, got)
		}
	}
}
