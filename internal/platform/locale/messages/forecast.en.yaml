forecast:
  estimate: "{{.Entity}}: {{.First}} to {{.Last}} are estimates, from actual figures up to {{.Through}}."
  error:
    line: "{{.Line}} is not a line of the forecast; use one of {{.Lines}}, or an item beside the statements, such as employees"
    method: "{{.Line}} takes one of the methods {{.Methods}}"
    needs_value: "the method {{.Method}} needs a value"
    takes_no_value: "the method {{.Method}} takes no value"
    range: "the value of {{.Method}} must be within {{.Range}}"
    form: "{{.Rule}} is not a rule; write a method, its value and amounts by period, as in days:45 or usual,2026-03:500000"
    months: "a forecast is for 1 to {{.Most}} months"
    no_months: "{{.Entity}} has no final sales by month; a forecast needs at least {{.Least}} months in a row, from monthly statements or a journal"
    short: "the history of {{.Entity}} is too short: a forecast needs final sales for at least {{.Least}} months in a row, and there are {{.Months}} up to {{.Last}}, as {{.Gap}} has none"
    no_periods: "no period of that length ends within the forecast; ask for more months or a shorter grain"
    scenario: "a forecast cannot be saved as {{.Scenario}}, whose figures it would overwrite; use forecast or a name of your own"
    nothing_watched: name a cash_floor for an entity, or the scorecards whose targets are watched
    amounts: "write each amount as a period, a colon and a number, with semicolons between them: 2026-03: 500 000; 2026-Q4: -60 000"
    no_method: choose the method that the number belongs to
  note:
    repeats: "With under {{.Least}} months of history no trend can be told, so season and trend repeat last year, with any one-off items."
    unbooked: "The months after {{.Month}} are forecast too, as they have no profit yet, or nothing is booked in them."
    off_budget: "Sales follow the budget, although in the last three months they were {{.Percent}} % of it. Try season and trend, or a change on top of the budget."
    no_profit: No profit is stated for each of the last twelve months, so none is forecast.
    no_variable_costs: The figures do not say which costs are variable, so all but personnel costs and depreciation follow sales. Give variable costs a share to change that.
    no_balance_sheet: No balance sheet, cash or cash flow is forecast, only the income statement. That would need net profit by month, and cash at the end of one of the last twelve months.
    old_balance_sheet: "The latest balance sheet is of {{.Month}}. It is carried on from there by the actual profits, so today's cash is an estimate too."
    part_of_balance_sheet: Total assets or equity are not stated, so only cash and the stated balances are forecast, and no whole balance sheet.
    unbalanced: "The balance sheet of {{.Month}} does not balance: assets less equity and liabilities are {{.Amount}}. The forecast carries that difference among the liabilities."
    no_budget: "{{.Line}}: {{.Month}} is the first month with no budget. Such months follow from those before them."
    no_tax: No income tax is forecast, as the last twelve months give no rate. Set the tax rate to have one.
    no_interest: New loans bear no interest, as the past gives no rate. Give interest a rate.
    no_debt: Debt is not stated, so a rate of interest has nothing to apply to.
    dividends: "Equity grew by less than profit in the last twelve months. The difference is taken as paid to the owners, and is repeated each year."
    amount_past: "{{.Line}}: the amount for {{.Period}} lies before the forecast, and is left out."
    rule_unused: "The rule for {{.Line}} is not applied, as the figures have no such line of its own."
    group_as_sum: The group is the sum of its members' forecasts, each by its own rules. A rule for the group itself has it forecast as one firm.
    group_as_one: The group is forecast as one firm, from its consolidated figures. Its members' rules do not count, and their forecasts need not add up to it.
    translated: Its forecast counts at the last closing exchange rate throughout.
    of_member: "{{.Entity}}: {{.Note}}"
  line:
    sales: Sales
    other_operating_income: Other operating income
    variable_costs: Variable costs
    personnel_costs: Personnel costs
    other_fixed_costs: Other fixed costs
    depreciation: Depreciation
    interest_expense: Interest
    other_result: Other gains and losses
    income_tax: Income tax
    receivables: Receivables
    inventory: Inventory
    payables: Payables
    capex: Investment
    net_borrowing: Loans drawn and repaid
    dividends: Dividends
  method:
    trend: Season and trend
    last_year: Same as last year
    average: Average of 12 months
    budget: Budget
    share: Share of sales
    amount: Amount each month
    none: Nothing
    days: Days of sales
    hold: Stays as it is
    rate: Rate
    usual: As usual
    payout: Share of last year's profit
  backtest:
    title: How good has it been?
    note: The mean error of a month, when the same methods forecast up to a year ahead from earlier months.
    none: "The forecast has not been tested: that needs {{.Least}} months of history, and there are {{.Months}}."
    line: "Back-test of {{.Name}}: off by {{.Error}} a month, and \"same as last year\" by {{.Naive}}. {{.Verdict}}."
    error: This forecast
    naive: Same as last year
    tries: Months tested
    better: The forecast did better
    same: No difference
    worse: The forecast did worse
  cash:
    runs_out: "Cash is estimated to run out in {{.Month}}."
    lowest: Lowest cash
    no_overdraft: Cash below zero is what would have to be found. The forecast borrows nothing by itself.
  page:
    tab: Forecast
    estimate: Estimate
    estimate_of: "{{.Period}} (est.)"
    usual_error: Usual error
    months: {one: "{{.Count}} month", other: "{{.Count}} months"}
    horizon: Length of the forecast
    refused: No forecast can be made yet
    faults: These rules could not be read, so the forecast is shown without them.
    income: Income statement
    balance: Balance sheet
    flow: Cash flow
    all_estimates: Every figure here is an estimate
    with_actuals: Every figure here is an estimate. A period that has begun includes its actual months
    rules: Rules
    rules_lead: "Leave a field empty to have it learnt from the past. With trend, last year, average and budget, the value is a change, such as 5 %. Amounts come on top, and are spread over their period: 2026-03: 1 200 000; 2026-04..2028-03: -1 200 000."
    line: Line
    method: Method
    value: Value
    amounts: Amounts by period
    automatic: "Automatic: {{.Method}}"
    automatic_alone: Automatic
    reset: Back to the kept rules
    keep: Keep these rules
    kept: The rules are kept. The forecast and its alerts now follow them.
    in_file: This entity is defined in the configuration file, so its rules are kept there.
    scenario: Scenario
    save: Save as a scenario
    save_title: Save what is shown
    save_lead: Saved as forecast, with a year or more, it is what the DCF value stands on, in place of the budget. Saving replaces the scenario's figures from this year on, and can be undone under Imports.
    saved: The forecast is saved as a scenario, in an import that can be undone.
    import: "Forecast from {{.Month}}"
  alert:
    cash: Cash
    cash_why: "Cash is estimated to fall below the floor in {{.Month}}, and to be lowest in {{.Lowest}}, at {{.Amount}}."
    target_why: "The target is estimated to be missed in {{.Month}}."
    clear: "No shortfall is estimated up to {{.Month}}."
    narrow: "The estimate is now just clear, too narrowly to end the warning."
    came_true: The latest actual figure misses the target.
    basis: "This is a forecast from actual figures up to {{.Month}}."
    floor: "at least {{.Amount}}"
