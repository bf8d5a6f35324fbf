- key: liquid_assets
  unit: money
  formula: cash + short_term_securities

- key: net_working_capital
  unit: money
  formula: current_assets - current_liabilities

- key: net_cash_funds
  unit: money
  formula: liquid_assets - current_liabilities

- key: nwc_to_assets
  unit: percent
  better: band
  formula: net_working_capital / total_assets

- key: nwc_to_current_assets
  unit: percent
  better: band
  formula: net_working_capital / current_assets

- key: current_ratio
  unit: ratio
  better: band
  formula: current_assets / current_liabilities

- key: quick_ratio
  unit: ratio
  better: band
  formula: (current_assets - inventory - receivables_long) / current_liabilities

- key: cash_ratio
  unit: ratio
  better: band
  formula: liquid_assets / current_liabilities
