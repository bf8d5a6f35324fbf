package project_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/project"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-6*max(1, math.Abs(b)) }

// The annuity factor of five years at 10 % is 3.790787, and one of 10 / 3 needs 15.2382 %.
func TestAnAnnuity(t *testing.T) {
	a := project.Project{Investment: 1000, Flows: []float64{300}, Years: 5}.At(0.1)
	for name, pair := range map[string][2]float64{
		"NPV": {a.NPV, 137.236031}, "IRR": {a.IRR.Cell(), 0.152382}, "payback": {a.Payback.Cell(), 10.0 / 3},
		"discounted payback": {a.DiscountedPayback.Cell(), 4.263267}, "first EVA": {a.Years[1].EVA, 0}, "last EVA": {a.Years[5].EVA, 80},
	} {
		if !near(pair[0], pair[1]) {
			t.Errorf("%s is %v, want %v", name, pair[0], pair[1])
		}
	}
}

func TestEveryIRRIsFoundAndNoneIsChosen(t *testing.T) {
	for _, tt := range []struct{ flows, want []float64 }{
		{[]float64{-1600, 10000, -10000}, []float64{0.25, 4}},
		{[]float64{-1000, 6000, -11000, 6000}, []float64{0, 1, 2}},
		{[]float64{-1, 2.2001, -1.21011}, []float64{0.1, 0.1001}},
		{[]float64{-100, 220, -121}, []float64{0.1}}, // NPV only touches 0
		{[]float64{-100, 300, -250}, nil},
		{[]float64{-100, 0, -5}, nil},
		{[]float64{-100, 0}, nil},
		{[]float64{-100, 50, 50, 0}, []float64{0}},
		{[]float64{-100, 0, 1, 0, 0}, []float64{-0.9}},
		{[]float64{-1, 1e6}, []float64{999999}},
	} {
		a := project.Project{Investment: -tt.flows[0], Flows: tt.flows[1:]}.At(0.1)
		if !slices.EqualFunc(a.IRRs, tt.want, near) || a.IRR.OK() != (len(tt.want) == 1) {
			t.Errorf("%v has the rates %v and the IRR %v, want %v", tt.flows, a.IRRs, a.IRR, tt.want)
		}
	}
}

func TestPaybackIsWhenTheMoneyIsBackForGood(t *testing.T) {
	for _, tt := range []struct {
		project project.Project
		want    kpi.Value
	}{
		{project.Project{Investment: 100, Flows: []float64{150, -100, 100}}, kpi.ValueOf(2.5)},
		{project.Project{Investment: 100, Flows: []float64{150, -100}}, kpi.Value{}},
		{project.Project{Investment: 100, Flows: []float64{10, 10}, Residual: 900}, kpi.ValueOf(2)},
		{project.Project{Investment: 1, Flows: []float64{0.1}, Years: 10}, kpi.ValueOf(10)},
	} {
		if got := tt.project.At(0.1).Payback; got.State != tt.want.State || !near(got.Number, tt.want.Number) {
			t.Errorf("%+v pays back in %v, want %v", tt.project, got, tt.want)
		}
	}
}

func TestThePresentValueOfEVAIsTheNPV(t *testing.T) {
	testenv.QuickProperties(t, 300)
	rapid.Check(t, func(t *rapid.T) {
		amount := rapid.Map(rapid.IntRange(-400, 1200), func(n int) float64 { return float64(n) })
		p := project.Project{
			Investment: float64(rapid.IntRange(1, 3000).Draw(t, "investment")),
			Flows:      rapid.SliceOfN(amount, 1, 30).Draw(t, "flows"), Residual: amount.Draw(t, "residual"),
		}
		npv := func(rate float64) (sum, size float64) {
			for i, flow := range slices.Concat([]float64{-p.Investment}, p.Flows) {
				if i == len(p.Flows) {
					flow += p.Residual
				}
				worth := flow / math.Pow(1+rate, float64(i))
				sum, size = sum+worth, size+math.Abs(worth)
			}
			return sum, size
		}
		rate := float64(rapid.IntRange(0, 100).Draw(t, "rate")) / 100
		a, eva := p.At(rate), 0.0
		for _, y := range a.Years {
			eva += y.EVA / math.Pow(1+rate, float64(y.Year))
		}
		if want, _ := npv(rate); !near(a.NPV, want) || !near(eva, want) {
			t.Fatalf("NPV is %v and EVA is worth %v, want %v", a.NPV, eva, want)
		}
		for _, irr := range a.IRRs {
			if left, size := npv(irr); math.Abs(left) > 1e-9*size {
				t.Fatalf("NPV is %v at the IRR %v", left, irr)
			}
		}
		for low := -0.9; low < 3; low += 0.01 {
			from, _ := npv(low)
			to, _ := npv(low + 0.01)
			if from*to < 0 && !slices.ContainsFunc(a.IRRs, func(irr float64) bool { return math.Abs(irr-low-0.005) < 0.0051 }) {
				t.Fatalf("NPV changes its sign after %v, and the rates are %v", low, a.IRRs)
			}
		}
	})
}

func TestBadInputIsRefusedByItsField(t *testing.T) {
	flows := []float64{1, 2}
	for want, p := range map[string]project.Project{
		"investment: give":  {Investment: -5, Flows: flows},
		"flows: give":       {Investment: 5},
		"flows: an amount":  {Investment: 5, Flows: []float64{math.NaN()}},
		"flows: a project":  {Investment: 5, Flows: make([]float64, 101)},
		"years: a project":  {Investment: 5, Flows: flows, Years: 101},
		"years: there are":  {Investment: 5, Flows: flows, Years: 1},
		"rate: a rate lies": {Investment: 5, Flows: flows, Rate: new(kpi.Number(8))},
	} {
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", p, err, want)
		}
	}
}
