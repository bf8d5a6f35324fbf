package analysis_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/lines/linestest"
	"github.com/bellwether-bsc/bellwether/internal/platform/locale"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

var (
	february = kpi.PeriodEnding(kpi.MonthOf(2024, 2), 1)
	march    = february.Shift(1)
)

// twoDivisions has a usual February, and a March in which the north's entries are changed or added to.
func twoDivisions(t *testing.T, changed ...linestest.Entry) *kpi.Evaluator {
	t.Helper()
	usual := []linestest.Entry{
		{Account: "601", Partner: "Oak", Amount: -500e3}, {Account: "601", Partner: "Alder", Amount: -300e3}, {Account: "601", Partner: "Elm", Amount: -200e3},
		{Account: "501", Partner: "Mill", Amount: 500e3}, {Account: "511", Partner: "Smith", Amount: 20e3}, {Account: "521", Amount: 300e3},
	}
	now := changed
	for _, e := range usual {
		replaced := false
		for _, c := range changed {
			replaced = replaced || c.Account == e.Account && c.Partner == e.Partner
		}
		if !replaced {
			now = append(now, e)
		}
	}
	model, err := catalog.Model(nil, []kpi.Entity{
		{Key: "group", Currency: "CZK", Consolidate: true}, {Key: "north", Name: "North", Parent: "group"}, {Key: "south", Name: "South", Parent: "group"},
	})
	if err != nil {
		t.Fatal(err)
	}
	return model.Evaluator(linestest.Facts("journal.csv",
		linestest.Month{Entity: "north", Period: february, Entries: usual}, linestest.Month{Entity: "north", Period: march, Entries: now},
		linestest.Month{Entity: "south", Period: february, Entries: usual}, linestest.Month{Entity: "south", Period: march, Entries: usual},
	))
}

func whyOf(t *testing.T, ev *kpi.Evaluator, entity, key string) *analysis.Story {
	t.Helper()
	story, err := analysis.New(ev, locale.English).Why(key, kpi.Point{Entity: entity, Period: march}, kpi.Point{Entity: entity, Period: february}, 0)
	if err != nil {
		t.Fatal(err)
	}
	return story
}

func TestAStoryGoesDownToWhatExplainsMost(t *testing.T) {
	type entries = []linestest.Entry
	for name, c := range map[string]struct {
		entity, key    string
		changed        entries
		english, czech string
	}{
		"one invoice": {
			"group", "ebit_margin", entries{{Account: "511", Partner: "Press\nCare", Amount: 100e3}},
			"EBIT margin fell from 18.0 % to 13.0 %. Account 511 in North rose by 100.0 k CZK (effect −5.0 pp), " +
				"nearly all in one invoice (511/Press Care) of 14 Mar 2024 from Press Care.",
			"Marže EBIT klesla z 18,0 % na 13,0 %. Náklady na účtu 511 v jednotce North vzrostly o 100,0 tis. Kč (vliv −5,0 p. b.), " +
				"téměř výhradně kvůli jedné faktuře (511/Press Care) ze dne 14. 3. 2024 od firmy Press Care.",
		},
		"materials that fall with sales are no cause": {
			"north", "ebit", entries{{Account: "601", Partner: "Alder", Amount: -150e3}, {Account: "501", Partner: "Mill", Amount: 425e3}},
			"EBIT fell by 75.0 k CZK, to 105.0 k CZK. Sales fell by 150.0 k CZK (effect −75.0 k CZK). " +
				"The second largest customer, Alder, bought half as much, 150.0 k CZK less.",
			"EBIT klesl o 75,0 tis. Kč na 105,0 tis. Kč. Tržby klesly o 150,0 tis. Kč (vliv −75,0 tis. Kč). " +
				"Druhý největší odběratel, Alder, nakoupil jen polovinu, o 150,0 tis. Kč méně.",
		},
		"materials that stay as sales fall are the first": {
			"north", "ebit_margin", entries{{Account: "601", Partner: "Elm", Amount: 0}},
			"EBIT margin fell from 18.0 % to −2.5 %. Account 501 rose from 50.0 % to 62.5 % of sales (effect −11.3 pp). " +
				"Sales fell by 200.0 k CZK (effect −9.3 pp). The third largest customer, Elm, bought nothing, which is 200.0 k CZK less.", "",
		},
		"a new account is named once": {
			"north", "ebit", entries{{Account: "518", Amount: 30e3}, {Account: "518", Partner: "Ads", Amount: 30e3}},
			"EBIT fell by 60.0 k CZK, to 120.0 k CZK. Account 518 rose by 60.0 k CZK.", "",
		},
		"what rounds to 0 is dropped": {
			"north", "ebit_margin", entries{{Account: "511", Partner: "Smith", Amount: 20e3 + 3}}, "EBIT margin stayed at 18.0 %.", "",
		},
	} {
		t.Run(name, func(t *testing.T) {
			story := whyOf(t, twoDivisions(t, c.changed...), c.entity, c.key)
			for l, want := range map[locale.Language]string{locale.English: c.english, locale.Czech: c.czech} {
				// The test books call an account "Account 511".
				plain := strings.NewReplacer("\u00a0", " ", "511 Account 511", "511", " (511)", "", " (501)", "", " (518)", "")
				if got := plain.Replace(story.Tell(l, analysis.Telling{})); want != "" && got != want {
					t.Errorf("got\n%s, want\n%s", got, want)
				}
			}
		})
	}
}

func TestAStoryNamesNothingOfAHiddenDivision(t *testing.T) {
	ev := twoDivisions(t, linestest.Entry{Account: "511", Partner: "Secret", Amount: 100e3}, linestest.Entry{Account: "601", Partner: "Alder", Amount: 0})
	limited := ev.Restrict(func(entity string) bool { return entity != "north" })
	for _, key := range []string{"ebit", "ebit_margin", "sales", "variable_costs", "fixed_costs", "production_consumption"} {
		story := whyOf(t, limited, "group", key)
		data, _ := json.Marshal(story.Causes)
		told := story.Tell(locale.English, analysis.Telling{}) + string(data)
		for _, hidden := range []string{"orth", "Secret", "Alder", "511"} {
			if strings.Contains(told, hidden) {
				t.Errorf("%s tells of %q: %s", key, hidden, told)
			}
		}
	}
	if told := whyOf(t, ev, "group", "ebit").Tell(locale.English, analysis.Telling{}); !strings.Contains(told, "North") || !strings.Contains(told, "Alder") {
		t.Errorf("with no limit it is %s", told)
	}
}

func TestAShareOfLinesHasAStory(t *testing.T) {
	ev := twoDivisions(t, linestest.Entry{Account: "601", Partner: "Oak", Amount: -900e3})
	if got := whyOf(t, ev, "north", "largest_customer_share").Tell(locale.English, analysis.Telling{}); !strings.Contains(got, "64.3") {
		t.Errorf("got %s", got)
	}
}

func TestLinesSayWhenAHiddenDivisionKeepsThemShut(t *testing.T) {
	ev := twoDivisions(t).Restrict(func(entity string) bool { return entity != "south" })
	found, err := analysis.New(ev, locale.English).Lines(analysis.LinesQuestion{Item: "sales", At: kpi.Point{Entity: "group", Period: march}, By: "partner"})
	if err != nil || !strings.Contains(found.Note, "may not see") {
		t.Errorf("got %q, %v", found.Note, err)
	}
}
