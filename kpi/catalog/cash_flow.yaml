- key: cash_flow_to_assets
  unit: percent
  better: higher
  formula: annual(operating_cash_flow) / balance(total_assets)

- key: cash_flow_to_equity
  unit: percent
  better: higher
  formula: when(balance(equity) > 0, annual(operating_cash_flow) / balance(equity))

- key: cash_flow_margin
  unit: percent
  better: higher
  formula: operating_cash_flow / sales

- key: cash_flow_liquidity
  unit: ratio
  better: higher
  formula: annual(operating_cash_flow) / current_liabilities

- key: cash_flow_to_liabilities
  unit: percent
  better: higher
  formula: annual(operating_cash_flow) / total_liabilities

- key: debt_payback_years
  unit: years
  better: lower
  formula: when(operating_cash_flow > 0, (total_liabilities - provisions) / annual(operating_cash_flow))

- key: free_cash_flow
  unit: money
  better: higher
  formula: operating_cash_flow - capex
