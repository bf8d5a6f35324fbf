package cli

import (
	"encoding/json"
	"math"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

func TestExplainPrintsATreeThatAddsUp(t *testing.T) {
	var x analysis.Explanation
	printed := succeed(t, onCase("stairlifts", "explain", "eva", "--period", "2017", "--against", "2016", "--format", "json")...)
	if err := json.Unmarshal([]byte(printed), &x); err != nil {
		t.Fatal(err)
	}
	leaves, sum := 0, 0.0
	for queue := x.Children; len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
		if len(queue[0].Children) == 0 {
			leaves, sum = leaves+1, sum+queue[0].Effect.Number
		}
	}
	// The published figures are 77,326 and 59,632 thousand, from rounded rates.
	if change := x.Value.Number - x.Base.Number; leaves < 30 || math.Abs(sum-change) > 0.01 || math.Abs(change+17_694_000) > 97_400 {
		t.Errorf("%d leaves come to %v, and the change is %v", leaves, sum, change)
	}
}

// The manual's sessions are run, so that it cannot show what the program no longer prints.
func TestTheManualShowsRealOutput(t *testing.T) {
	session := regexp.MustCompile("(?s)```console\n\\$ bellwether ([^\n]+)\n(.*?)```")
	t.Chdir("../../examples/cases/stairlifts")
	for _, page := range []string{"eva.md", "analysis.md", "cash.md"} {
		text, err := os.ReadFile("../../../docs/" + page)
		if err != nil {
			t.Fatal(err)
		}
		sessions := session.FindAllStringSubmatch(string(text), -1)
		if len(sessions) == 0 {
			t.Errorf("%s shows no session", page)
		}
		for _, shown := range sessions {
			printed := succeed(t, strings.Fields(shown[1])...)
			for part := range strings.SplitSeq(shown[2], "⋮\n") { // marks lines left out
				wantText(t, printed, part)
			}
		}
	}
}

func TestAnalysisCommands(t *testing.T) {
	config := writeFile(t, "bellwether.yaml", `version: 1
entities:
  - {key: group, name: The group, currency: CZK, consolidate: true}
  - {key: north, parent: group}
  - {key: sector, peer: true}
`)
	facts := writeFile(t, "facts.csv", `entity,scenario,period,item,value
north,actual,2023,net_income,100
north,actual,2023,equity,500
north,actual,2024,net_income,60
north,actual,2024,equity,600
north,actual,2024,total_assets,1000
north,actual,2024,total_liabilities,300
north,actual,2025-H1,net_income,20
north,budget,2024,net_income,80
north,budget,2025-H2,net_income,45
sector,actual,2024,roe,0.09
`)
	for line, want := range map[string]string{
		"explain roe --period 2024":                              "= 60 / 600",
		"explain ros --period 2024":                              "Supply: sales",
		"explain net_income --period 2024 --against budget":      "Net profit came in 20 CZK below budget",
		"bridge --period 2024":                                   "Total assets 1,000",
		"group roe --period 2024":                                "north 20.0 % 10.0 % −10.0 pp 100.0 %",
		"sensitivity roe --period 2024 --step 50%":               "net_income 60 −5.0 pp +5.0 pp",
		"whatif --period 2024 --assume net_income+50%":           "(ROE) 10.0 % 15.0 % +5.0 pp",
		"seek roe --period 2024 --target 25% --driver equity":    "Equity must be 240 CZK",
		"variance --period 2024":                                 "Net profit 80 60 −20 −25.0 % adverse",
		"outlook net_income":                                     "about 65 CZK",
		"statements --period 2023,2024":                          "Equity 500 – – 600 +20.0 % 60.0 %",
		"compare --period 2024":                                  "10.0 % 9.0 % 1/2",
		"audit --entity north":                                   "a gap of 100 CZK",
		"statements --statement income --grain half":             "H1 2025",
		"outlook net_income --through 2025-H1 --plan forecast":   "no outlook",
		"whatif --period 2024 --assume total_assets=1 --kpi roe": "This does not move",
	} {
		t.Run(line, func(t *testing.T) {
			args := append(strings.Fields(line), "--config", config, facts)
			wantText(t, strings.Join(strings.Fields(succeed(t, args...)), " "), want)
			if czech := succeed(t, append(args, "--language", "cs")...); strings.Contains(czech, "⟦") || strings.Contains(czech, "<no value>") {
				t.Errorf("a message is broken in:\n%s", czech)
			}
			if printed := succeed(t, append(args, "--format", "json")...); !json.Valid([]byte(printed)) {
				t.Errorf("not JSON:\n%s", printed)
			}
		})
	}
}

func TestAnalysisCommandsRefuse(t *testing.T) {
	for line, want := range map[string]outcome{
		"explain eva":                              {code: exitUsage, stderr: "period"},
		"explain eva --period 17":                  {code: exitUsage, stderr: "not a period"},
		"explain eva --period 2017 --against soon": {code: exitUsage, stderr: "cannot compare"},
		"explain evaa --period 2017":               {code: exitFailed, stderr: `did you mean "eva"`},
		"whatif --period 2017 --assume wacc":       {code: exitUsage, stderr: "wacc=8%"},
		"seek eva --period 2017 --target much":     {code: exitUsage, stderr: "not a number"},
	} {
		got := bellwether(t, onCase("stairlifts", strings.Fields(line)...)...)
		if got.code != want.code || got.stdout != "" {
			t.Errorf("%s: exit %d, want %d; printed %q", line, got.code, want.code, got.stdout)
		}
		wantText(t, got.stderr, want.stderr)
	}
}
