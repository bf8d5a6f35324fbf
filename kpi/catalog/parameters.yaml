- key: days_in_year
  kind: rate
  unit: number
  formula: "365"

- key: average_balances
  kind: rate
  unit: number
  formula: "0"

- key: tax_rate
  kind: rate
  unit: percent

- key: czk_rate
  kind: rate
  unit: number

- key: risk_free_rate
  kind: rate
  unit: percent

- key: equity_risk_premium
  kind: rate
  unit: percent

- key: beta_unlevered
  kind: rate
  unit: number

- key: debt_spread
  kind: rate
  unit: percent

- key: equity_over_debt_premium
  kind: rate
  unit: percent
  formula: "0.03"

- key: sector_roe
  kind: rate
  unit: percent

- key: sector_risk_premium
  kind: rate
  unit: percent

- key: liquidity_floor
  kind: rate
  unit: ratio
  formula: "1"

- key: liquidity_ceiling
  kind: rate
  unit: ratio
  formula: "2.5"

- key: operating_cash_ratio
  kind: rate
  unit: ratio
  formula: "0.5"

- key: amortisation_years
  kind: rate
  unit: number
  formula: "4"

- key: asset_life_years
  kind: rate
  unit: number

- key: terminal_growth
  kind: rate
  unit: percent
  formula: "0"

- key: plan_years
  kind: rate
  unit: number
  formula: "5"

- key: bonus_share
  kind: rate
  unit: percent

- key: bonus_improvement_share
  kind: rate
  unit: percent
