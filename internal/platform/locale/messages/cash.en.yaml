pages:
  entity: {cash: Cash}
cash:
  question: Where did the cash go?
  rose: "Cash rose by {{.Change}} to {{.Cash}}."
  fell: "Cash fell by {{.Change}} to {{.Cash}}."
  stayed: "Cash stayed at {{.Cash}}."
  went: "What took the most: {{.Steps}}."
  one_balance_sheet: "Cash flow is derived from two balance sheets. Import the one at the end of {{.Month}}, or choose a period that starts where an earlier one stands."
  lacking: "Cash flow is derived from an income statement and two balance sheets. {{.Reason}}"
  opening: Cash at the start
  closing: Cash at the end
  change: Change in cash
  history: Period by period
  amount: Amount
  overview: "Cash at the end of {{.Month}}: {{.Cash}}."
  overview_change: "Cash at the end of {{.Month}}: {{.Cash}}, {{.Change}} {{.Since}}."
  section:
    operating: Operating cash flow
    investing: Investing cash flow
    financing: Financing cash flow
    unassigned: Not assigned
  step:
    profit: Net profit or loss
    depreciation: Depreciation, less gains on assets sold
    receivables: Receivables
    inventory: Inventory
    current_assets: Current assets other than money
    other_current_assets: Other current assets
    payables: Trade payables
    liabilities: Payables and provisions
    other_liabilities: Other payables and provisions
    securities: Short-term securities
    investment: Investment in fixed assets
    loans: Loans
    lenders: Loans and long-term liabilities
    other_lenders: Other long-term liabilities
    dividends: Dividends
    owners: Dividends and other changes in equity
    other_owners: Other changes in equity
    net_investment: Fixed assets and securities, net of depreciation
    all_liabilities: All liabilities, loans included
    remainder: Unexplained remainder
  note:
    derived: Derived from the income statement and two balance sheets, and not from payments. A revaluation, a write-off or a new lease looks like a flow.
    partial: "Not all of it can be split into operating, investing and financing. {{.Reason}}"
    remainder: "{{.Amount}} is unexplained: a balance sheet does not add up, or has rows outside fixed and current assets."
    stated: "The firm states an operating cash flow of {{.Stated}}, and ratios use that. The derived one differs by {{.Gap}}."
    no_loans: Neither loans nor interest are stated, so all current liabilities are taken as operating.
    members: A company joined or left the group in this period, and its balances show as flows.
levers:
  price: Price
  volume: Volume
  sensitivity_note: "An estimate of what the result does when one item moves by {{.Step}}. Price, volume, costs and days run through the books."
  try: What if volume falls by a tenth?
  own_lines: Your own cost lines
  other_figures: Other figures, each by itself
  driver: By changing
  any_driver: Each lever in turn
  then: Then (estimate)
  days: days
  below_zero: "{{.Key}} cannot go below zero"
  balance_below_zero: "{{.Key}} cannot fall that far: the closing balance would be below zero"
  is_an_index: "{{.Key}} stands at 100% today; write a change with a per cent sign, as in {{.Key}}+5%"
  no_lines: "there is no cost line {{.Line}}: this period's costs came without accounts or rows"
  unknown_line: "{{.Line}} names no single cost line of this period; the largest are {{.Keys}}"
  lacks_figure: "{{.Key}} cannot be changed without a figure above 0 for {{.Figure}} in {{.Period}}"
  lacks_variable_costs: "{{.Key}} cannot be changed, as it is not known which costs follow it in {{.Period}}; supply variable_costs, production_consumption or cost_of_sales"
  note:
    estimate: This is an estimate. Levers run through profit, tax and working capital into cash, and EVA is charged on the changed working capital for the whole period.
    tax: "A change of profit is taxed at {{.Rate}}."
    no_tax: No tax rate is known, so a change of profit bears no tax.
    volume: "Variable costs, at {{.Share}} of sales, follow volume, and so do receivables, inventory and payables. Other costs stay."
    as_volume: "A change of sales is taken as a change of volume. For one of prices, use “{{.Price}}”."
    no_variable_costs: "Profit does not follow these sales, as it is not known which costs would. Supply the variable costs, or for a change of prices use “{{.Price}}”."
    own_profit: "“{{.Name}}” is changed by itself, because a profit is assumed too."
    overdrawn: "Cash would be {{.Amount}} short. The loan that this needs, and its interest, are not included."
  break_even:
    title: Break-even
    lead: Sales and operating costs at today's prices, as volume changes.
    lead_then: Sales and operating costs as volume changes, after the changes above. This is an estimate.
    split: The split into variable and fixed costs is derived, and can be changed in the entity's settings.
    sales: Sales
    fixed: Fixed costs
    costs: Operating costs
    now: Now
    then: Then
