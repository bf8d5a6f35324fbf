package kpi_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/kpi"
)

func payingAThird() kpi.Entity {
	return kpi.Entity{Key: "acme", Parameters: map[string]kpi.Number{"bonus_payout_share": 1.0 / 3}}
}

func TestABankPaysAShareOfAPositiveBalance(t *testing.T) {
	w := newWorld(t, `
		acme 2019 sales 1
		acme 2021 bonus_declared 90
		acme 2022 bonus_declared -150
		acme 2023 bonus_declared 60
		acme 2024 bonus_declared 120
		acme 2025-01:2025-03 bonus_declared 10
		acme 2025 bonus_declared 240 budget`, payingAThird())
	for period, want := range map[string][2]float64{
		"2021": {30, 60}, "2022": {0, -90}, "2023": {0, -30}, "2024": {30, 60}, "2025-03": {30, 60}, "2025-01": {70.0 / 3, 140.0 / 3},
	} {
		w.want(period, "bonus_payout", want[0])
		w.want(period, "bonus_bank", want[1])
	}
	w.want("2025", "budget(bonus_payout)", 100) // the plan goes on from the actual balance
	w.want("2024", "2 * banked(bonus_declared, 1, bonus_bank_opening)", 60)
	w.wantMissing("2020", "bonus_bank")
	w.wantMissing("2025", "bonus_bank")
	w.wantGap("2023", "banked(bonus_declared, 33, bonus_bank_opening)", kpi.Undefined, "")
	w.wantGap("2200", "banked(1, 0.5, bonus_bank_opening)", kpi.Undefined, "")
}

func TestAMissingYearIsAGapInTheBankUntilItsBalanceIsStated(t *testing.T) {
	w := newWorld(t, `
		acme 2021 bonus_declared 90
		acme 2023 bonus_declared 60
		acme 2024 bonus_declared 30
		acme 2024 bonus_bank_opening 120
		acme 2025 bonus_declared 20`, payingAThird())
	w.wantGap("2023", "bonus_payout", kpi.Missing, "no figure for bonus_declared (acme, 2022)")
	w.want("2024", "bonus_payout", 50)
	w.want("2025", "bonus_payout", 40)
}

func TestTheDeclaredBonusMayBeNegative(t *testing.T) {
	acme := payingAThird()
	acme.Formulas, acme.Parameters["bonus_share"] = map[string]string{"eva": "net_income"}, 0.1
	const facts = "acme 2023 net_income 500\nacme 2024 net_income -100"
	newWorld(t, facts, acme).want("2024", "bonus_bank", 50.0*2/3-10-(50.0*2/3-10)/3)
	acme.Parameters["bonus_improvement_share"] = 0.2
	w := newWorld(t, facts, acme)
	w.wantMissing("2023", "bonus_bank") // the first year has no change
	w.want("2024", "bonus_bank", -10-120)
	w.want("2024", "bonus_xy", 0)
}

func TestAllThatIsDeclaredIsPaidOrStillInTheBank(t *testing.T) {
	testenv.QuickProperties(t, 40)
	rapid.Check(t, func(r *rapid.T) {
		amounts := rapid.SliceOfN(rapid.IntRange(-100, 100), 1, 12).Draw(r, "declared")
		acme := kpi.Entity{Key: "acme", FiscalYearStart: 4}
		var facts []string
		for i, amount := range amounts {
			facts = append(facts, fmt.Sprintf("acme %d bonus_declared %d\nacme %[1]d bonus_payout_share %[3]g", 2010+i, amount, float64(rapid.IntRange(0, 10).Draw(r, "share"))/10))
		}
		w, kept, seen := newWorld(t, strings.Join(facts, "\n"), acme), 0.0, map[*kpi.Node]bool{}
		for i, amount := range amounts {
			year := fmt.Sprint(2010 + i)
			paid, bank := w.trace(year, "bonus_payout").Value, w.trace(year, "bonus_bank")
			kept += float64(amount) - paid.Number
			if !near(bank.Value, kpi.ValueOf(kept)) || paid.Number < 0 || paid.Number > 0 && kept < -1e-9 {
				r.Fatalf("%s pays %v and keeps %v, want %v", year, paid, bank.Value, kept)
			}
			if err := verify(bank, seen); err != nil {
				r.Fatal(err)
			}
		}
	})
}
