- key: debt_ratio
  unit: percent
  better: band
  formula: total_liabilities / total_assets

- key: equity_ratio
  unit: percent
  better: higher
  formula: equity / total_assets

- key: debt_to_equity
  unit: ratio
  better: lower
  formula: when(equity > 0, total_liabilities / equity)

- key: long_term_debt
  unit: money
  formula: provisions + liabilities_long

- key: long_term_debt_to_capital
  unit: percent
  formula: long_term_debt / (equity + long_term_debt)

- key: long_term_debt_share
  unit: percent
  formula: long_term_debt / total_liabilities

- key: interest_cover
  unit: ratio
  better: higher
  formula: ebit / interest_expense

- key: fixed_asset_cover
  unit: ratio
  better: higher
  formula: equity / fixed_assets

- key: fixed_asset_cover_long
  unit: ratio
  better: higher
  formula: (equity + long_term_debt) / fixed_assets

- key: net_debt
  unit: money
  better: lower
  formula: debt - liquid_assets

- key: net_debt_to_ebitda
  unit: ratio
  better: lower
  formula: when(ebitda > 0, net_debt / annual(ebitda))

- key: equity_multiplier
  unit: ratio
  formula: when(balance(equity) > 0, balance(total_assets) / balance(equity))

- key: tax_burden
  unit: ratio
  better: higher
  formula: net_income / ebt

- key: interest_burden
  unit: ratio
  better: higher
  formula: ebt / ebit

- key: leverage_effect
  unit: ratio
  better: higher
  formula: when(ebit > 0, interest_burden * equity_multiplier)

- key: roe_dupont
  unit: percent
  better: higher
  formula: ros * asset_turnover * equity_multiplier
