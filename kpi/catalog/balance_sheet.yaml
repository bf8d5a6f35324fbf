- key: total_assets
  kind: closing
  unit: money

- key: fixed_assets
  kind: closing
  unit: money

- key: intangible_assets
  kind: closing
  unit: money

- key: tangible_assets
  kind: closing
  unit: money

- key: financial_fixed_assets
  kind: closing
  unit: money
  formula: "0"

- key: assets_in_progress
  kind: closing
  unit: money
  formula: "0"

- key: fixed_assets_gross
  kind: closing
  unit: money

- key: current_assets
  kind: closing
  unit: money

- key: inventory
  kind: closing
  unit: money
  formula: "0"

- key: receivables_short
  kind: closing
  unit: money

- key: receivables_long
  kind: closing
  unit: money
  formula: "0"

- key: receivables
  kind: closing
  unit: money
  formula: receivables_short + receivables_long

- key: trade_receivables
  kind: closing
  unit: money

- key: receivables_overdue
  kind: closing
  unit: money
  better: lower

- key: short_term_securities
  kind: closing
  unit: money
  formula: "0"

- key: cash
  kind: closing
  unit: money

- key: accruals_assets
  kind: closing
  unit: money
  formula: "0"

- key: equity
  kind: closing
  unit: money

- key: minority_interest
  kind: closing
  unit: money
  formula: "0"

- key: share_capital
  kind: closing
  unit: money

- key: profit_funds
  kind: closing
  unit: money
  formula: "0"

- key: prior_years_result
  kind: closing
  unit: money

- key: current_year_result
  kind: closing
  unit: money
  formula: ytd(net_income)

- key: retained_earnings
  kind: closing
  unit: money
  formula: prior_years_result + profit_funds + current_year_result

- key: total_liabilities
  kind: closing
  unit: money
  formula: total_assets - equity - minority_interest - accruals_liabilities

- key: provisions
  kind: closing
  unit: money
  formula: "0"

- key: current_liabilities
  kind: closing
  unit: money

- key: liabilities_long
  kind: closing
  unit: money
  formula: total_liabilities - provisions - current_liabilities

- key: trade_payables
  kind: closing
  unit: money

- key: payables_overdue
  kind: closing
  unit: money
  better: lower

- key: debt_short
  kind: closing
  unit: money

- key: debt_long
  kind: closing
  unit: money

- key: debt
  kind: closing
  unit: money
  formula: coalesce(total(debt_short, debt_long), if(interest_expense == 0, 0, debt_short + debt_long))

- key: accruals_liabilities
  kind: closing
  unit: money
  formula: "0"
