package analysis_test

import (
	"fmt"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

func TestStatement(t *testing.T) {
	w := setup{facts: "2023 sales=1000 net_income=-50\n2024 sales=1250 net_income=25 depreciation=5"}.build(t)
	s, err := w.Statement(analysis.IncomeStatement, "acme", "", []kpi.Period{w.at("2023").Period, w.at("2024").Period})
	ok(t, err)
	same(t, "the lines", fmt.Sprint(len(s.Lines), s.Lines[0].KPI, " ", s.Lines[1].KPI), "3sales depreciation")
	profit := s.Lines[2].Cells
	near(t, "the change", profit[1].Change, 75)
	near(t, "growth out of a loss", profit[1].Growth, 1.5)
	near(t, "the share", profit[1].Share, 0.02)
	same(t, "growth in the first year", profit[0].Growth.State, kpi.Missing)
	same(t, "a gap", s.Lines[1].Cells[0].Share.State, kpi.Missing)
}

func TestCompare(t *testing.T) {
	w := setup{
		entities: []kpi.Entity{
			{Key: "acme", Currency: "CZK"}, {Key: "sector", Peer: true, Currency: "CZK"},
			{Key: "rival", Peer: true, Currency: "EUR", FiscalYearStart: 10},
		},
		facts: "2024 net_income=10 equity=100 cash=1\nsector/2024 roe=0.08\nrival/2024 net_income=3 equity=20",
	}.build(t)
	c, err := w.Compare(w.at("2024"), nil, []string{"roe", "net_income"})
	ok(t, err)
	same(t, "roe", fmt.Sprint(c.Lines[0].Values, c.Lines[0].Rank, c.Lines[0].Ranked), "[0.1 0.08 0.15] 2 3")
	same(t, "money in two currencies", fmt.Sprint(c.Lines[1].Values, c.Lines[1].Rank), "[10 missing 3] 0")

	c, err = w.Compare(w.at("2024"), []string{"sector"}, nil)
	ok(t, err)
	same(t, "what both have", fmt.Sprint(len(c.Lines), c.Lines[0].KPI), "1roe")
}

func TestGroupShares(t *testing.T) {
	w := setup{
		entities: []kpi.Entity{
			{Key: "group", Consolidate: true},
			{Key: "north", Parent: "group", Consolidate: true}, {Key: "plant", Parent: "north"},
			{Key: "south", Parent: "group"}, {Key: "eliminations", Parent: "group"},
		},
		indicators: formulas("taxed = net_income * tax_rate"),
		facts: `
			2023 tax_rate=0.2
			2024 tax_rate=0.3
			plant/2023 sales=100 net_income=10
			plant/2024 sales=160 net_income=30
			south/2023 sales=120 net_income=10
			south/2024 sales=110 net_income=10
			eliminations/2023 sales=-20
			eliminations/2024 sales=-20`,
	}.build(t)
	for key, want := range map[string][4]float64{ // north, south, eliminations, the group itself
		"sales": {60, -10, 0, 0},
		"taxed": {5, 0, 0, 3},
		"ros":   {0.09 - 0.036, 0.006, 0, 0}, // 20 more profit is worth 9 points; 50 more sales cost 3
	} {
		g, err := w.GroupShares(key, w.at("2024"), w.at("2023"))
		ok(t, err)
		for i, entity := range []string{"north", "south", "eliminations"} {
			same(t, key+": the child", g.Children[i].Entity, entity)
			near(t, key+" of "+entity, g.Children[i].Effect, want[i])
		}
		near(t, key+" of the group itself", g.Own, want[3])
	}
	summary, err := w.TopDrivers("sales", w.at("2024"), w.at("2023"))
	ok(t, err)
	same(t, "the summary", summary.Text, "Sales rose by 50: north +60, south −10")
}
