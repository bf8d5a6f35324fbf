- key: interest_rate
  unit: percent
  formula: if(debt > 0, clamp(annual(interest_expense) / debt, 0, 0.25), 0)

- key: cost_of_debt_pre_tax
  kind: rate
  unit: percent
  better: lower
  formula: coalesce(risk_free_rate + debt_spread, interest_rate)

- key: cost_of_debt
  unit: percent
  better: lower
  formula: cost_of_debt_pre_tax * (1 - tax_rate)

- key: equity_value
  unit: money
  formula: coalesce(market_value_of_equity, adjusted_equity)

- key: equity_weight
  unit: percent
  formula: when(equity_value > 0, equity_value / (equity_value + adjusted_debt))

- key: debt_weight
  unit: percent
  formula: "1 - equity_weight"

- key: beta_levered
  kind: rate
  unit: number
  formula: when(equity_value > 0, beta_unlevered * (1 + (1 - tax_rate) * adjusted_debt / equity_value))

- key: cost_of_equity_capm
  unit: percent
  better: lower
  formula: risk_free_rate + beta_levered * equity_risk_premium

- key: paid_capital
  unit: money
  formula: equity + debt

- key: size_premium
  unit: percent
  better: lower
  formula: (3 - clamp(paid_capital * czk_rate / 1e9, 0.1, 3)) ^ 2 / 168.2

- key: required_earning_power
  unit: percent
  formula: paid_capital / total_assets * interest_rate

- key: business_risk_premium
  unit: percent
  better: lower
  formula: if(earning_power < 0, 0.1, if(earning_power >= required_earning_power, sector_risk_premium, 0.1 * (1 - earning_power / required_earning_power) ^ 2))

- key: stability_premium
  unit: percent
  better: lower
  formula: "0.1 * clamp((liquidity_ceiling - current_ratio) / (liquidity_ceiling - liquidity_floor), 0, 1) ^ 2"

- key: wacc_unlevered
  unit: percent
  better: lower
  formula: risk_free_rate + size_premium + business_risk_premium + stability_premium

- key: structure_premium
  unit: percent
  better: lower
  formula: when(equity > 0, clamp((wacc_unlevered - if(ebt > 0, clamp(tax_burden, 0, 1), 1) * interest_rate) * debt / equity, 0, 0.1))

- key: cost_of_equity_build_up
  unit: percent
  better: lower
  formula: wacc_unlevered + structure_premium

- key: cost_of_equity_debt_plus
  unit: percent
  better: lower
  formula: cost_of_debt + equity_over_debt_premium

- key: cost_of_equity
  kind: rate
  unit: percent
  better: lower
  formula: coalesce(cost_of_equity_capm, cost_of_equity_build_up)

- key: wacc
  kind: rate
  unit: percent
  better: lower
  formula: cost_of_equity * equity_weight + cost_of_debt * debt_weight
