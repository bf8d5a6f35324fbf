- key: roa
  unit: percent
  better: higher
  formula: annual(ebit) / balance(total_assets)

- key: roa_net
  unit: percent
  better: higher
  formula: annual(net_income) / balance(total_assets)

- key: roe
  unit: percent
  better: higher
  formula: when(balance(equity) > 0, annual(net_income) / balance(equity))

- key: roi
  unit: percent
  better: higher
  formula: annual(net_income) / balance(equity + provisions + liabilities_long)

- key: roce
  unit: percent
  better: higher
  formula: annual(ebit) / balance(equity + liabilities_long)

- key: ros
  unit: percent
  better: higher
  formula: net_income / sales

- key: ebit_margin
  unit: percent
  better: higher
  formula: ebit / sales

- key: ebitda_margin
  unit: percent
  better: higher
  formula: ebitda / sales

- key: operating_margin
  unit: percent
  better: higher
  formula: operating_profit / sales

- key: gross_margin
  unit: percent
  better: higher
  formula: gross_profit / sales

- key: cost_ratio
  unit: percent
  better: lower
  formula: total_costs / sales

- key: return_on_costs
  unit: percent
  better: higher
  formula: net_income / total_costs

- key: sales_growth
  unit: percent
  better: higher
  formula: growth(sales)

- key: operating_profit_growth
  unit: percent
  better: higher
  formula: growth(operating_profit)

- key: break_even_sales
  unit: money
  better: lower
  formula: when(sales > variable_costs, fixed_costs / (1 - variable_costs / sales))
