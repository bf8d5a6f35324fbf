package formula_test

import (
	"math"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/formula"
)

// The expected figures are what LibreOffice Calc 7.4.7 gives for RATE, NPV and
// IRR with the same arguments. NaN stands for its error 523, no solution.
func TestFinanceFunctionsAgreeWithASpreadsheet(t *testing.T) {
	for source, want := range map[string]float64{
		"rate(10, 120, -1000, 300)":                      6.91262851706040e-02,
		"rate(8, 93456000, -706357000, 434052000)":       9.84004342524314e-02,
		"rate(7.5, 200, -1000, 0)":                       1.06155620063558e-01,
		"rate(5, 100, -1000, 200)":                       -9.24373662722740e-02,
		"rate(360, -600, 80000, 0)":                      6.85998148509541e-03,
		"rate(4, 250, -1000, 0)":                         -4.94078396332657e-11,
		"rate(12, -50, -1000, 2500)":                     4.62838586713695e-02,
		"rate(5, 100, 1000, 200)":                        math.NaN(),
		"npv(0.1, -10000, 3000, 4200, 6800)":             1.18844341233522e+03,
		"npv(0.0653, 59.6, -12.5, 0, 80.25, 91)":         1.73567773906125e+02,
		"npv(-0.02, 100, 100, 100)":                      3.12412345196304e+02,
		"npv(0, 1, 2, 3)":                                6,
		"irr(-70000, 12000, 15000, 18000, 21000, 26000)": 8.66309480365316e-02,
		"irr(-70000, 12000, 15000, 18000, 21000)":        -2.12448482734110e-02,
		"irr(-100, 300)":                                 2,
		"irr(-100, 230, -132)":                           0.1, // 0.2 is a root too
		"irr(1000, -400, -400, -400)":                    9.70102574032730e-02,
		"irr(-1000, 0, 0, 0, 0, 0, 0, 0, 0, 5000)":       1.95813174500401e-01,
		"irr(100, 200)":                                  math.NaN(),
	} {
		parsed, err := formula.Parse(source)
		if err != nil {
			t.Fatalf("%s: %v", source, err)
		}
		// Calc stops early: for the rate that is exactly 0, it is 5e-11 off.
		got := parsed.Root.At(nil)
		if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-10 {
			t.Errorf("%s = %.15g, want %.15g", source, got, want)
		}
	}
}
