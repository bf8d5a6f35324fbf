- key: earning_power
  unit: percent
  better: higher
  formula: annual(ebit) / total_assets

- key: sales_to_assets
  unit: ratio
  better: higher
  formula: annual(sales) / total_assets

- key: revenues_to_assets
  unit: ratio
  better: higher
  formula: annual(total_revenues) / total_assets

- key: assets_to_liabilities
  unit: ratio
  better: higher
  formula: total_assets / total_liabilities

- key: equity_to_liabilities
  unit: ratio
  better: higher
  formula: equity / total_liabilities

- key: retained_to_assets
  unit: ratio
  better: higher
  formula: retained_earnings / total_assets

- key: overdue_to_revenues
  unit: ratio
  better: lower
  formula: payables_overdue / annual(total_revenues)

- key: altman_z
  unit: score
  better: higher
  formula: "1.2 * nwc_to_assets + 1.4 * retained_to_assets + 3.3 * earning_power + 0.6 * market_value_of_equity / total_liabilities + sales_to_assets"

- key: altman_z_private
  unit: score
  better: higher
  formula: "0.717 * nwc_to_assets + 0.847 * retained_to_assets + 3.107 * earning_power + 0.42 * equity_to_liabilities + 0.998 * sales_to_assets"

- key: altman_z_services
  unit: score
  better: higher
  formula: "6.56 * nwc_to_assets + 3.26 * retained_to_assets + 6.72 * earning_power + 1.05 * equity_to_liabilities"

- key: altman_z_czech
  unit: score
  better: higher
  formula: "1.2 * nwc_to_assets + 1.4 * retained_to_assets + 3.3 * earning_power + 0.6 * equity_to_liabilities + sales_to_assets - overdue_to_revenues"

- key: capped_interest_cover
  unit: ratio
  better: higher
  formula: if(interest_expense == 0, if(ebit > 0, 9, 0), clamp(ebit / interest_expense, -9, 9))

- key: in95
  unit: score
  better: higher
  formula: "0.22 * assets_to_liabilities + 0.11 * capped_interest_cover + 8.33 * earning_power + 0.52 * revenues_to_assets + 0.1 * current_ratio - 16.8 * overdue_to_revenues"

- key: in99
  unit: score
  better: higher
  formula: "-0.017 * assets_to_liabilities + 4.573 * earning_power + 0.481 * revenues_to_assets + 0.015 * current_ratio"

- key: in01
  unit: score
  better: higher
  formula: "0.13 * assets_to_liabilities + 0.04 * capped_interest_cover + 3.92 * earning_power + 0.21 * revenues_to_assets + 0.09 * current_ratio"

- key: in05
  unit: score
  better: higher
  formula: "0.13 * assets_to_liabilities + 0.04 * capped_interest_cover + 3.97 * earning_power + 0.21 * revenues_to_assets + 0.09 * current_ratio"

- key: taffler_core
  unit: score
  better: higher
  formula: "0.53 * annual(ebt) / current_liabilities + 0.13 * current_assets / total_liabilities + 0.18 * current_liabilities / total_assets"

- key: taffler
  unit: score
  better: higher
  formula: taffler_core + 0.16 * sales_to_assets

- key: taffler_basic
  unit: score
  better: higher
  formula: taffler_core + 0.16 * net_cash_funds / annual(sales + other_operating_income - operating_profit - depreciation)

- key: kralicek_cash_flow
  unit: money
  better: higher
  formula: coalesce(operating_cash_flow, net_income + depreciation + provisions_change)

- key: kralicek_debt
  unit: money
  better: lower
  formula: total_liabilities - liquid_assets

- key: kralicek_return
  unit: percent
  better: higher
  formula: earning_power

- key: kralicek_equity_grade
  unit: score
  better: lower
  formula: "5 - band(equity_ratio, 0, 0.1, 0.2, 0.3)"

- key: kralicek_payback_grade
  unit: score
  better: lower
  formula: if(kralicek_debt <= 0, 1, if(kralicek_cash_flow <= 0, 5, 1 + band(kralicek_debt / annual(kralicek_cash_flow), 3, 5, 12, 30)))

- key: kralicek_margin_grade
  unit: score
  better: lower
  formula: "5 - band(kralicek_cash_flow / sales, 0, 0.05, 0.08, 0.1)"

- key: kralicek_return_grade
  unit: score
  better: lower
  formula: "5 - band(kralicek_return, 0, 0.08, 0.12, 0.15)"

- key: kralicek
  unit: score
  better: lower
  formula: (kralicek_equity_grade + kralicek_payback_grade + kralicek_margin_grade + kralicek_return_grade) / 4

- key: kralicek_points
  unit: score
  better: higher
  formula: "5 - kralicek"

- key: doucha
  unit: score
  better: higher
  formula: (2 * fixed_asset_cover + 4 * (liquid_assets + coalesce(receivables_short, receivables)) / (2.17 * current_liabilities) + sales_to_assets / 2 + 5 * 8 * when(equity > 0, annual(net_income) / equity)) / 12
