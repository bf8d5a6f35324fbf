- key: gross_cash_flow
  unit: money
  better: higher
  formula: operating_profit * (1 - tax_rate) + depreciation

- key: gross_assets
  unit: money
  formula: fixed_assets_gross + current_assets

- key: non_depreciable_assets
  kind: closing
  unit: money
  formula: current_assets

- key: croga
  unit: percent
  better: higher
  formula: annual(gross_cash_flow) / gross_assets

- key: croga_spread
  unit: percent
  better: higher
  formula: croga - wacc

- key: cfroi
  unit: percent
  better: higher
  formula: rate(asset_life_years, annual(gross_cash_flow), -gross_assets, non_depreciable_assets)

- key: cfroi_spread
  unit: percent
  better: higher
  formula: cfroi - wacc

- key: cva
  unit: money
  better: higher
  formula: cfroi_spread * gross_assets * year_fraction

- key: fcff
  unit: money
  better: higher
  formula: nopat - (noa - opening(noa))

- key: fcfe
  unit: money
  better: higher
  formula: free_cash_flow + net_borrowing

- key: enterprise_value_dcf
  unit: money
  better: higher
  formula: present_value(budget(fcff), wacc, plan_years, terminal_growth)

- key: shareholder_value
  unit: money
  better: higher
  formula: enterprise_value_dcf + non_operating_assets + excess_cash - adjusted_debt

- key: shareholder_value_added
  unit: money
  better: higher
  formula: change(shareholder_value)

- key: shares
  kind: closing
  unit: count

- key: share_price
  kind: closing
  unit: price

- key: market_value_of_equity
  kind: closing
  unit: money
  better: higher
  formula: shares * share_price

- key: mva
  unit: money
  better: higher
  formula: market_value_of_equity - equity

- key: eps
  unit: price
  better: higher
  formula: net_income / shares

- key: book_value_per_share
  unit: price
  better: higher
  formula: equity / shares

- key: price_earnings
  unit: ratio
  formula: when(eps > 0, share_price / annual(eps))

- key: market_to_book
  unit: ratio
  formula: when(equity > 0, market_value_of_equity / equity)

- key: dividend_per_share
  unit: price
  formula: dividends / shares

- key: dividend_yield
  unit: percent
  formula: annual(dividend_per_share) / share_price

- key: dividend_cover
  unit: ratio
  formula: net_income / dividends

- key: total_shareholder_return
  unit: percent
  better: higher
  formula: (share_price + dividend_per_share) / opening(share_price) - 1

- key: excess_return
  unit: money
  better: higher
  formula: (total_shareholder_return - cost_of_equity * year_fraction) * opening(market_value_of_equity)
