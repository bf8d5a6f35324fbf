valuation:
  view: {eva: EVA, firm: Firm value, project: Projects, bonus: Bonus bank}
  title: Capital plus the present value of EVA
  estimate: "An estimate at the end of {{.Period}}. Plan: {{.Plan}}; years planned: {{.Years}}; WACC: {{.Rate}}; growth after the plan: {{.Growth}}."
  agrees: Discounting the free cash flows gives the same value.
  differs: "Discounting the free cash flows gives {{.Value}}. The two differ because the entity has formulas of its own, or its years are not all from one plan."
  lead: The value rests on a plan of profit and of the balance sheet for each of the years after this period. The parameter “Years of the plan” says for how many.
  forecast: A forecast is saved. To value the firm on it and not on the budget, set the parameter “Value on the forecast” to 1.
  stale: "The saved forecast is out of date: it does not have the actual figures of {{.Month}}. Save it again on the Forecast tab."
  plan: The plan, year by year
  plan_eva: EVA at the valuation's WACC
bonus:
  lead: Each year's declared bonus goes in, a negative one too, and a share of a positive balance is paid.
  began: "The bank began in {{.Period}}."
  running: This year is shown as if it ended here.
  by_year: The bank, year by year
  brought_forward: Brought forward
project:
  title: Appraise a project
  lead: Compare what a project costs now with the cash that it brings, after tax and before interest. Nothing is stored.
  field:
    investment: Investment now
    flows: Cash flow of each year
    years: Life in years
    residual: Recovered at the end
    rate: Discount rate
  hint:
    flows: A year to a line. A column or a row can be pasted from a spreadsheet.
    years: The last cash flow repeats until then.
    residual: Such as working capital, or what the assets sell for.
    rate: If empty, the entity's cost of capital (WACC).
  calculate: Appraise
  example: "For example, invest 1,000,000 to get 300,000 a year for five years"
  npv: Net present value (NPV)
  irr: Internal rate of return (IRR)
  payback: Payback
  discounted_payback: Discounted payback
  in_years: "{{.Years}} years"
  never: Not within its life
  no_irr: None
  no_irr_note: NPV is 0 at no rate.
  several_irrs: Several
  several_irrs_note: "NPV is 0 at {{.Rates}}, so go by NPV."
  at_rate: "at {{.Rate}} a year"
  at_wacc: "at {{.Rate}} a year, the WACC of {{.Period}}"
  by_year: The project, year by year
  method: The investment is written off evenly, down to what is recovered, and bears a charge on what is left at each year's start. The present values of EVA add up to the NPV.
  payback_chart: When the money comes back
  eva_chart: EVA by year, in today's money
  year: "Year {{.Year}}"
  now: Now
  column:
    year: Year
    cash_flow: Cash flow
    cumulative: Cumulative
    cumulative_discounted: Cumulative, discounted
    capital: Opening capital
    nopat: NOPAT
    capital_charge: Capital charge
    eva: EVA
    discounted_eva: Present value of EVA
  error:
    investment: give the investment as an amount above 0
    amount: "an amount must lie within ±{{.Most}}"
    no_flows: give the cash flow of at least one year
    too_many_years: "a project has at most {{.Most}} years"
    too_few_years: "there are cash flows for {{.Flows}} years, so the life cannot be {{.Years}}"
    rate: a rate lies from 0 % to 100 %; write 8 % as 8% or 0.08
    no_rate: "give a discount rate, as the entity has no cost of capital to use: {{.Reason}}"
    odd_wacc: "give a discount rate, as the entity's cost of capital, {{.Rate}}, lies outside 0 % to 100 %"
    blank_year: "Year {{.Year}} is blank. Write 0 if it brings nothing."
    in_year: "Year {{.Year}}: {{.Cause}}"
    grid: Paste one column or one row, not a table.
    whole_years: Write a whole number of years.
    percentage: Write an amount, not a percentage.
swot:
  unknown_category: "the point {{.Point}} has the unknown category {{.Category}}; use one of {{.Known}}"
  unknown_impact: "the point {{.Point}} has the unknown impact {{.Impact}}; use one of {{.Known}}"
  field: {category: Category, impact: Impact}
  pestle: PESTLE
  five_forces: Five forces
  category:
    political: Political
    economic: Economic
    social: Social
    technological: Technological
    legal: Legal
    environmental: Environmental
    rivalry: Rivalry
    new_entrants: New entrants
    substitutes: Substitutes
    supplier_power: Suppliers' power
    buyer_power: Buyers' power
  impact: {low: Low impact, medium: Medium impact, high: High impact}
initiative:
  starts_after_due: "it starts on {{.Start}}, after it is due on {{.Due}}"
  bad_cost: "a cost lies from 0 to {{.Most}}"
  start: Start
  cost: Cost
  cost_in: "Cost ({{.Currency}})"
  starts_on: "from {{.Date}}"
  section: {title: Initiative, lead: "Who will do what, when, and at what cost."}
  timeline: Timeline
  today: Today
  total_cost: "Stated costs come to {{.Amount}}, without dropped initiatives."
  uncosted: "With no cost stated: {{.Number}}."
  undated: "With no date, and so not drawn: {{.Number}}."
form:
  initiative:
    starts_after_due: The start is after the due date.
    bad_cost: "Write an amount from 0 to {{.Most}}."
