- key: asset_turnover
  unit: ratio
  better: higher
  formula: annual(sales) / balance(total_assets)

- key: asset_intensity
  unit: ratio
  better: lower
  formula: "1 / asset_turnover"

- key: fixed_asset_turnover
  unit: ratio
  better: higher
  formula: annual(sales) / balance(fixed_assets)

- key: current_asset_turnover
  unit: ratio
  better: higher
  formula: annual(sales) / balance(current_assets)

- key: inventory_turnover
  unit: ratio
  better: higher
  formula: annual(sales) / balance(inventory)

- key: customer_receivables
  unit: money
  formula: coalesce(trade_receivables, receivables_short, receivables)

- key: supplier_payables
  unit: money
  formula: coalesce(trade_payables, current_liabilities)

- key: receivables_turnover
  unit: ratio
  better: higher
  formula: annual(sales) / balance(customer_receivables)

- key: inventory_days
  unit: days
  better: lower
  formula: days_in_year * balance(inventory) / annual(sales)

- key: receivables_days
  unit: days
  better: lower
  formula: days_in_year * balance(customer_receivables) / annual(sales)

- key: payables_days
  unit: days
  formula: days_in_year * balance(supplier_payables) / annual(sales)

- key: trade_credit_gap
  unit: days
  better: lower
  formula: receivables_days - payables_days

- key: cash_conversion_cycle
  unit: days
  better: lower
  formula: inventory_days + trade_credit_gap

- key: overdue_receivables_share
  unit: percent
  better: lower
  formula: receivables_overdue / customer_receivables
