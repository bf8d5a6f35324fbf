package scorecard_test

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/scorecard"
)

// card is a monthly scorecard of the entity acme, with its facts.
type card struct {
	*scorecard.Scorer
	ev *kpi.Evaluator
	t  *testing.T
}

func parse(body string) (*config.File, error) {
	text := "version: 1\nentities: [{key: acme, currency: CZK}, {key: sector, peer: true}]\nscorecards:\n  - {key: c, entity: acme, " + body + "}"
	return config.Parse("test.yaml", []byte(text), config.DefinitionsOnly)
}

func measures(list string) string {
	return "perspectives: [{key: p, objectives: [{key: o, measures: [" + list + "]}]}]"
}

// newCard takes facts as "period,item,value[,scenario]", apart by spaces.
func newCard(t *testing.T, body, facts string) card {
	t.Helper()
	file, err := parse(body)
	if err != nil {
		t.Fatal(err)
	}
	text := "entity,period,item,value,scenario\n"
	for fact := range strings.FieldsSeq(facts) {
		if strings.Count(fact, ",") == 2 {
			fact += ",actual"
		}
		text += "acme," + fact + "\n"
	}
	read, err := ingest.Read("facts.csv", strings.NewReader(text), file.Model, ingest.Options{Settings: ingest.Settings{Decimal: "point"}})
	if err != nil {
		t.Fatal(err)
	}
	return card{file.Scorers[0], file.Model.Evaluator(read.Facts), t}
}

func (c card) result(period string) *scorecard.Result {
	c.t.Helper()
	p, err := c.Period(c.ev, period, "")
	if err != nil {
		c.t.Fatal(err)
	}
	result := c.Score(c.ev, p)
	c.Explain(c.ev, slices.Collect(result.Measures())...)
	return result
}

func (c card) first(period string) *scorecard.MeasureResult {
	c.t.Helper()
	return slices.Collect(c.result(period).Measures())[0]
}

func rounded(v kpi.Value) string {
	v.Number = math.Round(v.Number*1e6) / 1e6
	return v.String()
}

func TestStatusesAndScores(t *testing.T) {
	tests := []struct{ target, cash, want string }{
		{"at_least: 100", "100", "on_target 100"},
		{"at_least: 100", "99.99999999999", "on_target 100"},
		{"at_least: 100", "95", "at_risk 75"},
		{"at_least: 100", "90", "off_target 50"},
		{"at_least: 100", "85", "off_target 25"},
		{"at_least: 100", "0", "off_target 0"},
		{"at_least: -100", "-105", "at_risk 75"},
		{"at_least: 0", "-0.01", "off_target 0"},
		{"at_least: 100, red: 100", "99", "off_target 0"},
		{"at_least: 100, red: 0", "50", "at_risk 75"},
		{"at_least: 100, red: 2 * equity", "99", "off_target 0"}, // a computed red line on the good side
		{"at_least: 100, red: {2020: 0}", "95", "at_risk 75"},    // none for this period: the default
		{"at_most: 100", "105", "at_risk 75"},
		{"at_most: 100", "-5", "on_target 100"},
		{"between: [100, 200]", "200", "on_target 100"},
		{"between: [100, 200]", "95", "at_risk 75"},
		{"between: [100, 200]", "210", "off_target 50"},
		{"between: [100, 200], red: [0, 400]", "300", "at_risk 75"},
		{"between: [equity, 50]", "70", "no_data missing"}, // the band is upside down
		{"at_least: budget(cash)", "5", "no_data missing"},
		{"weight: 2", "5", "tracked missing"},
	}
	for _, tt := range tests {
		m := newCard(t, measures("{kpi: cash, "+tt.target+"}"), "2024-01,equity,80 2024-01,cash,"+tt.cash).first("2024-01")
		if got := fmt.Sprint(m.Status, " ", rounded(m.Score)); got != tt.want {
			t.Errorf("%s against %s: %s, want %s", tt.cash, tt.target, got, tt.want)
		}
	}
}

func TestAWorseValueNeverScoresMore(t *testing.T) {
	testenv.QuickProperties(t, 30)
	rapid.Check(t, func(r *rapid.T) {
		target, gap := rapid.IntRange(-50, 50).Draw(r, "target"), rapid.IntRange(0, 30).Draw(r, "gap")
		low := rapid.IntRange(-120, 60).Draw(r, "low")
		high := low + rapid.IntRange(0, 40).Draw(r, "more")
		c := newCard(t, measures(fmt.Sprintf("{kpi: cash, at_least: %d, red: %d}", target, target-gap)),
			fmt.Sprintf("2024-01,cash,%d 2024-02,cash,%d", low, high))
		worse, better := c.first("2024-01"), c.first("2024-02")
		if worse.Score.Number > better.Score.Number || worse.Score.Number < 0 || better.Score.Number > 100 || worse.Status.Missed() != (low < target) {
			r.Fatalf("%d is %s with %v, and %d has %v", low, worse.Status, worse.Score, high, better.Score)
		}
	})
}

func TestTargetsFollowThePeriodViewed(t *testing.T) {
	tests := []struct{ measure, period, want string }{
		{"kpi: sales, at_least: 100", "2024-Q1", "300"},
		{"kpi: eva, at_least: 100", "2024-05-YTD", "500"},
		{"kpi: cash, at_least: 100", "2024", "100"},
		{"kpi: roe, at_least: 15%", "2024", "0.15"},
		{"kpi: roe, at_least: {2024: 12%, 2025: 18%}", "2025-03", "0.18"},
		{"kpi: roe, at_least: {2024: 12%, 2025: 18%}", "2025-06-TTM", "0.15"},
		{"kpi: roe, at_least: {2024: 12%}", "2025-01", "missing"},
		{"kpi: sales, at_least: {2024: 1200, 2024-07: 50}", "2024-06", "100"},
		{"kpi: sales, at_least: {2024: 1200, 2024-07: 50}", "2024-07", "50"},
		{"kpi: sales, at_least: {2024-H1: 500, 2024-H2: 700}", "2024", "1200"},
		{"kpi: sales, at_least: {2024-H1: 500}", "2024", "missing"},
		{"kpi: cash, at_least: {2024-H1: 500, 2024-H2: 700}", "2024", "700"},
		{"kpi: sales, at_least: year_ago(sales) * 1.1", "2025-01", "44"},
		{"kpi: sales, at_least: {2025: budget(sales)}", "2025-01", "60"},
	}
	for _, tt := range tests {
		m := newCard(t, measures("{"+tt.measure+"}"), "2024-01,sales,40 2025-01,sales,60,budget").first(tt.period)
		if got := rounded(m.Target); got != tt.want {
			t.Errorf("%s in %s: the target is %s, want %s", tt.measure, tt.period, got, tt.want)
		}
	}
}

func TestAGreenParentCannotHideAGap(t *testing.T) {
	result := newCard(t, `perspectives: [
		{key: a, weight: 3, objectives: [
			{key: one, measures: [{kpi: cash, at_least: 1, weight: 9}, {kpi: equity, at_least: 100}, {kpi: sales}]},
			{key: two, measures: [{kpi: roa, at_least: 1%}]},
			{key: three}]},
		{key: b, objectives: [{key: four, measures: [{kpi: debt, at_most: 100}]}]}]`,
		"2024-01,cash,5 2024-01,equity,95 2024-01,debt,110").result("")
	for name, tt := range map[string]struct {
		got  scorecard.Summary
		want string
	}{
		"one":   {result.Perspectives[0].Objectives[0].Summary, "97.5 at_risk 1 1"},
		"two":   {result.Perspectives[0].Objectives[1].Summary, "missing no_data 0 0"},
		"three": {result.Perspectives[0].Objectives[2].Summary, "missing tracked 0 0"},
		"a":     {result.Perspectives[0].Summary, "97.5 on_target 0.5 1"},
		"b":     {result.Perspectives[1].Summary, "50 at_risk 1 1"},
		"all":   {result.Summary, "85.625 at_risk 0.625 2"},
	} {
		if got := fmt.Sprintln(rounded(tt.got.Score), tt.got.Status, tt.got.Coverage, tt.got.Missed); got != tt.want+"\n" {
			t.Errorf("%s: %s, want %s", name, got, tt.want)
		}
	}
}

func TestEachMeasureHasItsOwnLatestPeriod(t *testing.T) {
	c := newCard(t, measures("{kpi: cash, at_least: 1}, {kpi: sales, at_least: 1}, {kpi: roa, at_least: 1%}"),
		"2024-01,sales,5 2024-03,cash,5 2024-06,equity,1 2025-01,sales,9,budget")
	var got []string
	for _, m := range c.Latest(c.ev) {
		got = append(got, m.Period+" "+string(m.Status))
	}
	if want := []string{"2024-03 on_target", "2024-01 on_target", " no_data"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if period := c.result("").Period; period != "2024-03" {
		t.Errorf("the scorecard opens on %s", period)
	}
}

func TestAMissIsExplainedAgainstItsTarget(t *testing.T) {
	facts := `2024-01,sales,100 2024-01,cost_of_sales,10 2024-02,sales,90 2024-02,cost_of_sales,50
		2024-02,sales,120,budget 2024-02,cost_of_sales,55,budget`
	for target, want := range map[string]string{"budget(gross_profit)": "budget sales -30", "80": "2024-01 cost_of_sales -40"} {
		m := newCard(t, measures("{kpi: gross_profit, at_least: "+target+"}"), facts).first("2024-02")
		if got := fmt.Sprintln(m.Against, m.Drivers[0].KPI, m.Drivers[0].Effect); got != want+"\n" || m.WhyIn(locale.Czech) == m.Sentence {
			t.Errorf("against %s: %s, want %s; in Czech %q", target, got, want, m.WhyIn(locale.Czech))
		}
	}
	m := newCard(t, measures("{kpi: sales, at_least: budget(sales)}"), facts).first("2024-01")
	if m.Reason != "no target: no figure for sales (acme, 2024-01, budget)" {
		t.Errorf("the reason is %q", m.Reason)
	}
}

func TestAMissThatImprovesIsExplainedFromWhenItWasMet(t *testing.T) {
	m := newCard(t, measures("{kpi: gross_profit, at_least: 80}"), `2024-01,sales,100 2024-01,cost_of_sales,10
		2024-02,sales,100 2024-02,cost_of_sales,60 2024-03,sales,105 2024-03,cost_of_sales,60`).first("2024-03")
	if m.Against != "2024-01" || m.Drivers[0].KPI != "cost_of_sales" || !strings.Contains(m.Sentence, "January 2024") {
		t.Errorf("against %s: %s", m.Against, m.Sentence)
	}
}

func TestRulesNeedAnUnbrokenRun(t *testing.T) {
	for facts, want := range map[string]string{
		"2024-01,cash,1 2024-02,cash,1 2024-03,cash,1": "true true",
		"2024-01,cash,9 2024-02,cash,1 2024-03,cash,1": "true false",
		"2024-02,cash,1 2024-03,cash,1":                "true false",
		"2024-01,cash,1 2024-03,cash,1":                "false false",
	} {
		c := newCard(t, "perspectives: [], rules: [{key: low, when: cash < 5, for: 3}]", facts)
		if r := c.Rules(c.ev)[0]; fmt.Sprint(r.Known, r.Holds) != want || r.Period != "2024-03" {
			t.Errorf("%s: known %v and holds %v in %s, want %s", facts, r.Known, r.Holds, r.Period, want)
		}
	}
}

func TestMistakesInScorecards(t *testing.T) {
	for body, want := range map[string]string{
		measures("{kpi: roe, at_least: 15}"):                                                   "would mean 1500%",
		measures("{kpi: sales, at_least: 10%}"):                                                "cannot be a percentage",
		measures("{kpi: roe, at_least: 1%, at_most: 9%}"):                                      "both at_least and at_most",
		measures("{kpi: roe, at_least: 5%, red: 9%}"):                                          "bad side",
		measures("{kpi: roe, red: 9%}"):                                                        "needs a target",
		measures("{kpi: cash, between: [2, 1]}"):                                               "low end is above",
		measures("{kpi: cash, between: 2}"):                                                    "low and the high end",
		measures("{kpi: cash, between: [1, 2], red: 0}"):                                       "on each side",
		measures("{kpi: cash, at_least: {2024-13: 1}}"):                                        "not a period",
		measures("{kpi: cash, at_least: budget(csh)}"):                                         `did you mean "cash"`,
		measures("{kpi: cash, weight: -1}"):                                                    "a weight",
		measures("{kpi: cash}, {kpi: cash, entity: sector}"):                                   "a key of its own",
		"due: soon, perspectives: []":                                                          "as in 20d",
		"perspectives: [{key: p, objectives: [{key: grow, drives: [grov]}]}]":                  `did you mean "grow"`,
		"perspectives: [{key: p, objectives: [{key: a, drives: [b]}, {key: b, drives: [a]}]}]": "cycle: a → b → a",
		"perspectives: [{key: p, objectives: [{key: a, supports: [group/profit]}]}]":           "scorecard/objective",
		"perspectives: [], swot: {threats: [{text: Prices, objectives: [margin]}]}":            "unknown objective",
		"perspectives: [], swot: {threats: [{text: Prices, category: economy}]}":               "use one of political, economic",
		"perspectives: [], swot: {strengths: [{text: Brand, impact: huge}]}":                   "low, medium, high",
		"perspectives: [], rules: [{key: r, when: cash < 0, severity: grave}]":                 "unknown severity",
	} {
		if _, err := parse(body); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", body, err, want)
		}
	}
}

func TestTargetsKeepTheirFormInJSON(t *testing.T) {
	const text = `{"kpi":"x","at_least":{"2025":"12%","2026":1.5},"at_most":"budget(x)","between":[1,"2%"],"red":0}`
	var m scorecard.Measure
	if err := json.Unmarshal([]byte(text), &m); err != nil {
		t.Fatal(err)
	}
	if again, err := json.Marshal(m); err != nil || string(again) != text {
		t.Errorf("got %s, %v", again, err)
	}
}

func TestAMissAgainstLastYearNamesItsBase(t *testing.T) {
	const facts = "2024-03,sales,100 2025-02,sales,80 2025-03,sales,90"
	m := newCard(t, measures("{kpi: sales, at_least: year_ago(sales)}"), facts).first("2025-03")
	if m.Sentence != "Against March 2024, sales fell from 100 CZK to 90 CZK, although the latest change is +10 CZK." {
		t.Errorf("got %q", m.Sentence)
	}
}

func TestAMoveThatFallsShortSaysWhatWasNeeded(t *testing.T) {
	const facts = "2024-03,sales,100 2025-03,sales,104"
	m := newCard(t, measures("{kpi: sales, at_least: year_ago(sales) * 1.1}"), facts).first("2025-03")
	if m.Sentence != "Against March 2024, sales rose from 100 CZK to 104 CZK; the target needed +10 CZK." {
		t.Errorf("got %q", m.Sentence)
	}
}
