- key: leased_assets
  kind: closing
  unit: money
  formula: "0"

- key: lease_rate
  kind: rate
  unit: percent
  formula: cost_of_debt_pre_tax

- key: lease_interest
  kind: sum
  unit: money
  formula: if(leased_assets == 0, 0, coalesce(opening(leased_assets), leased_assets) * lease_rate * year_fraction)

- key: capitalised_spending
  kind: sum
  unit: money
  formula: "0"

- key: hidden_reserves
  kind: closing
  unit: money
  formula: "0"

- key: idle_assets
  kind: closing
  unit: money
  formula: "0"

- key: non_operating_result
  kind: sum
  unit: money
  formula: "0"

- key: capitalised_costs
  unit: money
  formula: unamortised(capitalised_spending, amortisation_years)

- key: capitalised_amortisation
  unit: money
  formula: amortised(capitalised_spending, amortisation_years)

- key: excess_cash
  unit: money
  formula: max(0, liquid_assets - operating_cash_ratio * current_liabilities)

- key: non_operating_assets
  unit: money
  formula: assets_in_progress + financial_fixed_assets + idle_assets

- key: non_interest_liabilities
  unit: money
  formula: total_liabilities + accruals_liabilities - debt

- key: equity_equivalents
  unit: money
  formula: capitalised_costs + hidden_reserves - non_operating_assets - excess_cash

- key: noa
  unit: money
  formula: total_assets + leased_assets + capitalised_costs + hidden_reserves - non_operating_assets - excess_cash - non_interest_liabilities

- key: adjusted_equity
  unit: money
  formula: equity + minority_interest + equity_equivalents

- key: adjusted_debt
  unit: money
  formula: debt + leased_assets

- key: invested_capital
  unit: money
  formula: adjusted_equity + adjusted_debt

- key: adjusted_ebit
  unit: money
  better: higher
  formula: ebit + lease_interest + capitalised_spending - capitalised_amortisation - gain_on_asset_sales - non_operating_result

- key: effective_tax_rate
  unit: percent
  formula: if(ebt > 0, clamp(income_tax_current / ebt, 0, 1), tax_rate)

- key: adjusted_tax
  unit: money
  formula: if(adjusted_ebit > 0, adjusted_ebit * effective_tax_rate, 0)

- key: nopat
  unit: money
  better: higher
  formula: adjusted_ebit - adjusted_tax

- key: capital_base
  unit: money
  formula: coalesce(opening(noa), noa)

- key: capital_charge
  unit: money
  better: lower
  formula: when(capital_base > 0, wacc * capital_base * year_fraction)

- key: eva
  unit: money
  better: higher
  formula: nopat - capital_charge

- key: rona
  unit: percent
  better: higher
  formula: when(capital_base > 0, annual(nopat) / capital_base)

- key: value_spread
  unit: percent
  better: higher
  formula: rona - wacc

- key: nopat_margin
  unit: percent
  better: higher
  formula: nopat / sales

- key: capital_turnover
  unit: ratio
  better: higher
  formula: when(capital_base > 0, annual(sales) / capital_base)

- key: eva_pyramid
  unit: money
  better: higher
  formula: (nopat_margin * capital_turnover - wacc) * capital_base * year_fraction

- key: eva_margin
  unit: percent
  better: higher
  formula: eva / sales

- key: eva_momentum
  unit: percent
  better: higher
  formula: change(eva) / year_ago(sales)

- key: equity_spread
  unit: percent
  better: higher
  formula: when(equity > 0, annual(net_income) / equity) - cost_of_equity

- key: eva_equity
  unit: money
  better: higher
  formula: equity_spread * equity * year_fraction

- key: eva_apv
  unit: money
  better: higher
  formula: nopat - when(capital_base > 0, wacc_unlevered * capital_base * year_fraction)

- key: value_class
  unit: score
  better: lower
  formula: if(equity <= 0 or net_income < 0, 4, if(equity_spread > 0, 1, if(annual(net_income) / equity > risk_free_rate, 2, 3)))

- key: bonus_x
  unit: money
  formula: bonus_share * max(0, eva)

- key: bonus_xy
  unit: money
  formula: max(0, bonus_share * eva + bonus_improvement_share * change(eva))
