- key: sales_products
  kind: sum
  unit: money
  better: higher

- key: sales_goods
  kind: sum
  unit: money
  better: higher

- key: sales
  kind: sum
  unit: money
  better: higher
  formula: total(sales_products, sales_goods)

- key: other_operating_income
  kind: sum
  unit: money
  formula: "0"

- key: interest_income
  kind: sum
  unit: money
  formula: "0"

- key: other_financial_income
  kind: sum
  unit: money
  formula: "0"

- key: total_revenues
  kind: sum
  unit: money
  better: higher
  formula: sales + other_operating_income + interest_income + other_financial_income

- key: cost_of_sales
  kind: sum
  unit: money
  better: lower

- key: cost_of_goods_resold
  kind: sum
  unit: money
  better: lower
  formula: "0"

- key: production_consumption
  kind: sum
  unit: money
  better: lower

- key: change_in_own_inventory
  kind: sum
  unit: money
  formula: "0"

- key: own_work_capitalised
  kind: sum
  unit: money
  formula: "0"

- key: value_added
  kind: sum
  unit: money
  better: higher
  formula: sales - production_consumption - change_in_own_inventory - own_work_capitalised

- key: personnel_costs
  kind: sum
  unit: money
  better: lower

- key: depreciation
  kind: sum
  unit: money

- key: provisions_change
  kind: sum
  unit: money
  formula: "0"

- key: gain_on_asset_sales
  kind: sum
  unit: money
  formula: "0"

- key: operating_profit
  kind: sum
  unit: money
  better: higher

- key: interest_expense
  kind: sum
  unit: money
  better: lower

- key: ebt
  kind: sum
  unit: money
  better: higher
  formula: net_income + income_tax

- key: income_tax
  kind: sum
  unit: money

- key: income_tax_current
  kind: sum
  unit: money
  formula: income_tax

- key: net_income
  kind: sum
  unit: money
  better: higher

- key: total_costs
  kind: sum
  unit: money
  better: lower
  formula: total_revenues - net_income

- key: operating_cash_flow
  kind: sum
  unit: money
  better: higher

- key: capex
  kind: sum
  unit: money

- key: net_borrowing
  kind: sum
  unit: money
  formula: debt - opening(debt)

- key: dividends
  kind: sum
  unit: money

- key: fixed_costs
  kind: sum
  unit: money
  better: lower

- key: variable_costs
  kind: sum
  unit: money
  better: lower

- key: ebit
  unit: money
  better: higher
  formula: ebt + interest_expense

- key: ebitda
  unit: money
  better: higher
  formula: ebit + depreciation

- key: gross_profit
  unit: money
  better: higher
  formula: sales - cost_of_sales

- key: trade_margin
  unit: money
  better: higher
  formula: sales_goods - cost_of_goods_resold
