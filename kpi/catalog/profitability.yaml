- key: roa
  name: Return on assets (ROA)
  description: What the assets earn in a year before interest and tax.
  cs:
    name: Rentabilita aktiv (ROA)
    description: Roční výnosnost majetku před úroky a zdaněním.
  unit: percent
  better: higher
  formula: annual(ebit) / balance(total_assets)

- key: roa_net
  name: Net return on assets
  description: What the assets earn in a year after interest and tax.
  cs:
    name: Čistá rentabilita aktiv
    description: Roční výnosnost majetku po úrocích a zdanění.
  unit: percent
  better: higher
  formula: annual(net_income) / balance(total_assets)

- key: roe
  name: Return on equity (ROE)
  description: What the owners' capital earns in a year; undefined unless equity is positive.
  cs:
    name: Rentabilita vlastního kapitálu (ROE)
    description: Roční výnosnost kapitálu vlastníků; má smysl jen při kladném vlastním kapitálu.
  unit: percent
  better: higher
  formula: require(equity > 0, when(balance(equity) > 0, annual(net_income) / balance(equity)))

- key: roi
  name: Return on investment (ROI)
  description: Net profit against equity, provisions and long-term liabilities.
  cs:
    name: Rentabilita investovaného kapitálu (ROI)
    description: Čistý zisk v poměru k vlastnímu kapitálu, rezervám a dlouhodobým závazkům.
  unit: percent
  better: higher
  formula: require(long_term_capital > 0, when(balance(long_term_capital) > 0, annual(net_income) / balance(long_term_capital)))

- key: roce
  name: Return on capital employed (ROCE)
  description: EBIT against equity and long-term liabilities.
  cs:
    name: Rentabilita dlouhodobého kapitálu (ROCE)
    description: EBIT v poměru k vlastnímu kapitálu a dlouhodobým závazkům.
  unit: percent
  better: higher
  formula: require(employed_capital > 0, when(balance(employed_capital) > 0, annual(ebit) / balance(employed_capital)))

- key: ros
  name: Net margin
  description: The share of sales that remains as net profit.
  cs:
    name: Rentabilita tržeb
    description: Podíl tržeb, který zůstává jako čistý zisk.
  unit: percent
  better: higher
  formula: require(sales > 0, net_income / sales)

- key: ebit_margin
  name: EBIT margin
  description: The share of sales that remains before interest and tax.
  cs:
    name: Marže EBIT
    description: Podíl tržeb, který zůstává před úroky a zdaněním.
  unit: percent
  better: higher
  formula: require(sales > 0, ebit / sales)

- key: ebitda_margin
  name: EBITDA margin
  description: The share of sales that remains before interest, tax and depreciation.
  cs:
    name: Marže EBITDA
    description: Podíl tržeb, který zůstává před úroky, zdaněním a odpisy.
  unit: percent
  better: higher
  formula: require(sales > 0, ebitda / sales)

- key: operating_margin
  name: Operating margin
  description: The share of sales that remains as operating profit.
  cs:
    name: Provozní marže
    description: Podíl provozního výsledku hospodaření na tržbách.
  unit: percent
  better: higher
  formula: require(sales > 0, operating_profit / sales)

- key: gross_margin
  name: Gross margin
  description: The share of sales that remains after the cost of sales.
  cs:
    name: Hrubá marže
    description: Podíl tržeb, který zůstává po odečtení nákladů prodeje.
  unit: percent
  better: higher
  formula: require(sales > 0, gross_profit / sales)

- key: cost_ratio
  name: Cost ratio
  description: All costs as a share of sales.
  cs:
    name: Nákladovost tržeb
    description: Celkové náklady v poměru k tržbám.
  unit: percent
  better: lower
  formula: require(sales > 0, total_costs / sales)

- key: return_on_costs
  name: Return on costs
  description: The net profit that a unit of cost brings.
  cs:
    name: Rentabilita nákladů
    description: Čistý zisk připadající na korunu nákladů.
  unit: percent
  better: higher
  formula: when(total_costs >= 0, net_income / total_costs)

- key: sales_growth
  name: Sales growth
  description: The change of sales since the same period a year earlier.
  cs:
    name: Růst tržeb
    description: Změna tržeb proti stejnému období předchozího roku.
  unit: percent
  better: higher
  formula: growth(sales)

- key: operating_profit_growth
  name: Operating profit growth
  description: The change of operating profit since the same period a year earlier.
  cs:
    name: Růst provozního výsledku hospodaření
    description: Změna provozního výsledku hospodaření proti stejnému období předchozího roku.
  unit: percent
  better: higher
  formula: growth(operating_profit)

- key: break_even_sales
  name: Break-even sales
  description: The sales at which there is neither profit nor loss.
  cs:
    name: Tržby v bodu zvratu
    description: Tržby, při nichž nevzniká zisk ani ztráta.
  unit: money
  better: lower
  formula: require(sales > variable_costs, fixed_costs / (1 - variable_costs / sales))

- key: contribution
  name: Contribution
  description: What sales leave after variable costs, to cover fixed costs and profit.
  cs:
    name: Příspěvek na úhradu
    description: Co z tržeb zbývá po variabilních nákladech na úhradu fixních nákladů a zisku.
  unit: money
  better: higher
  formula: sales - variable_costs

- key: contribution_margin
  name: Contribution margin
  description: The share of sales that is left after variable costs.
  cs:
    name: Příspěvek na úhradu k tržbám
    description: Podíl tržeb, který zbývá po variabilních nákladech.
  unit: percent
  better: higher
  formula: require(sales > 0, 1 - variable_costs / sales)

- key: margin_of_safety
  name: Margin of safety
  description: The share by which the volume sold can fall before it reaches break-even.
  cs:
    name: Bezpečnostní marže
    description: O kolik může klesnout objem prodeje, než dosáhne bodu zvratu.
  unit: percent
  better: higher
  formula: require(sales > 0, (sales - break_even_sales) / sales)
  recommended: {min: 0}

- key: operating_leverage
  name: Operating leverage
  description: The per cent by which the profit from sales moves when volume moves by one per cent.
  cs:
    name: Stupeň provozní páky
    description: O kolik procent se změní zisk z prodeje, když se objem změní o jedno procento.
  unit: ratio
  better: lower
  formula: require(margin_of_safety > 0, 1 / margin_of_safety)
