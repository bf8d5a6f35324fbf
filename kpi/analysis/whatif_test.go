package analysis_test

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

const smallFirm = `
	2023 equity=800
	2024 net_income=100 equity=1000 total_assets=2000 current_assets=600 inventory=200 current_liabilities=300 tax_rate=0.2`

func TestSensitivity(t *testing.T) {
	w := setup{facts: smallFirm}.build(t)
	s, err := w.Sensitivity(t.Context(), "quick_ratio", w.at("2024"), analysis.DefaultStep)
	ok(t, err)
	same(t, "levers", len(s.Levers), 3)
	for i, want := range []struct {
		key      string
		down, up float64
	}{{"current_assets", 340.0 / 300, 460.0 / 300}, {"current_liabilities", 400.0 / 270, 400.0 / 330}, {"inventory", 420.0 / 300, 380.0 / 300}} {
		same(t, "the lever", s.Levers[i].KPI, want.key)
		near(t, want.key+" down", s.Levers[i].Down, want.down)
		near(t, want.key+" up", s.Levers[i].UpEffect, want.up-400.0/300)
	}
	says(t, s.Levers[2].Note, "Current assets")
}

func assume(tb testing.TB, texts ...string) (assumptions []analysis.Assumption) {
	tb.Helper()
	for _, text := range texts {
		assumption, err := analysis.ParseAssumption(text)
		ok(tb, err)
		assumptions = append(assumptions, assumption)
	}
	return assumptions
}

func TestWhatIf(t *testing.T) {
	w := setup{facts: smallFirm}.build(t)
	for text, want := range map[string]float64{
		"net_income=-50": -50, "net_income+10%": 110, "net_income - 25": 75, "tax_rate=21%": 0.21, "tax_rate+1pp": 0.21, "tax_rate-50%": 0.1, "roe=0.3": 0.3,
	} {
		result, err := w.WhatIf(t.Context(), w.at("2024"), assume(t, text))
		ok(t, err)
		near(t, text, result.Assumed[0].After, want)
	}

	result, err := w.WhatIf(t.Context(), w.at("2024"), assume(t, "net_income+50%", "equity+200"), "roe", "current_ratio")
	ok(t, err)
	near(t, "roe", result.Outcomes[0].After, 0.125)
	same(t, "its tone", result.Outcomes[0].Tone, kpi.Good)
	near(t, "the returned evaluator's roa_net", w.with(result.Evaluator, "en").explain(t, "roa_net", "2024", "").Value, 0.075)
	near(t, "the first evaluator's roe", w.explain(t, "roe", "2024", "").Value, 0.1)

	result, err = w.WhatIf(t.Context(), w.at("2024"), assume(t, "inventory-100"))
	ok(t, err)
	var changed []string
	for _, outcome := range result.Outcomes {
		changed = append(changed, outcome.KPI)
	}
	same(t, "what changed", strings.Join(changed, " "), "inventory quick_ratio")
}

func TestAStatedTotalDoesNotFollowItsParts(t *testing.T) {
	w := setup{facts: smallFirm}.build(t)
	result, err := w.WhatIf(t.Context(), w.at("2024"), assume(t, "inventory-100"), "current_ratio")
	ok(t, err)
	near(t, "the change", result.Outcomes[0].Change, 0)
	says(t, strings.Join(result.Notes, " "), "does not follow its parts", "Current assets, Total assets", "(current_liabilities)")

	result, err = w.WhatIf(t.Context(), w.at("2024"), assume(t, "inventory-100", "current_assets-100", "total_assets-100"), "current_ratio")
	ok(t, err)
	same(t, "notes once the totals are moved too", len(result.Notes), 0)
}

func TestWhatIfRefuses(t *testing.T) {
	w := setup{facts: smallFirm}.build(t)
	for _, text := range []string{"", "sales", "sales*2", "sales=much", "sales+-1", "sales=1e999"} {
		_, err := analysis.ParseAssumption(text)
		refused(t, err, "write it as")
	}
	one := kpi.Number(1)
	for message, assumptions := range map[string][]analysis.Assumption{
		"1 to 50":         nil,
		"has 51":          make([]analysis.Assumption, 51),
		"exactly one":     {{KPI: "equity", To: &one, By: &one}},
		"not a period":    {{KPI: "equity", To: &one, Period: "soon"}},
		"set it instead":  assume(t, "sales+1"),
		"a finite number": assume(t, "equity=1e308", "equity+500%"),
	} {
		_, err := w.WhatIf(t.Context(), w.at("2024"), assumptions)
		refused(t, err, message)
	}
}

func TestSeek(t *testing.T) {
	w := setup{
		indicators: formulas("a", "pole = 1 / (a - 3)", "steps = band(a, 12, 20)", "hill = 9 - (a - 14) ^ 2", "before = opening(equity) / 8"),
		facts:      smallFirm + " a=10",
	}.build(t)
	none := math.NaN()
	for _, tt := range []struct {
		kpi, driver    string
		target, needed float64
	}{
		{"roe", "net_income", 0.15, 150},
		{"roe", "net_income", -0.05, -50},
		{"roe", "net_income", 0.1, 100},
		{"roe", "equity", 0.125, 800},
		{"roe", "equity", 50, 2},      // just short of where it is undefined
		{"roe", "equity", -0.1, none}, // only a negative equity would do
		{"quick_ratio", "receivables_long", 1, 100},
		{"current_ratio", "inventory", 3, none},
		{"pole", "a", 100, 3.01},
		{"pole", "a", -1, 2}, // beyond the pole, not at it
		{"pole", "a", 0, none},
		{"steps", "a", 2, 20},
		{"hill", "a", 8.99, 13.9},
		{"hill", "a", 9.01, none},
		{"before", "equity", 50, 400},
	} {
		goal, err := w.Seek(t.Context(), tt.kpi, w.at("2024"), tt.target, tt.driver)
		ok(t, err)
		solution := goal.Solutions[0]
		if math.IsNaN(tt.needed) {
			same(t, tt.kpi+" by "+tt.driver+": "+solution.Text, solution.Found, false)
			continue
		}
		near(t, tt.kpi+" by "+tt.driver, solution.Needed, tt.needed)
		near(t, "the result", solution.Result, tt.target)
	}

	goal, err := w.Seek(t.Context(), "current_ratio", w.at("2024"), 3, "inventory")
	ok(t, err)
	says(t, strings.Join(goal.Notes, " "), "does not follow its parts", "(current_assets)")
	goal, err = w.Seek(t.Context(), "roe", w.at("2024"), 0.2, "")
	ok(t, err)
	same(t, "with no driver named", goal.Solutions[0].Text+" "+goal.Solutions[1].Text,
		"Equity must be 500 CZK instead of 1,000 CZK (−500 CZK). Net profit must be 200 CZK instead of 100 CZK (+100 CZK).")
}

func TestATrialThatIsCancelledGivesNoAnswer(t *testing.T) {
	w := setup{facts: "2024 net_income=10 equity=100"}.build(t)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, seek := w.Seek(ctx, "roe", w.at("2024"), 0.2, "equity")
	_, sensitivity := w.Sensitivity(ctx, "roe", w.at("2024"), analysis.DefaultStep)
	_, whatIf := w.WhatIf(ctx, w.at("2024"), assume(t, "equity+1"))
	for _, err := range []error{seek, sensitivity, whatIf} {
		same(t, "cancelled", errors.Is(err, context.Canceled), true)
	}
}
