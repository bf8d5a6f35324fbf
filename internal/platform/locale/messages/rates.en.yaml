rates:
  title: What your capital costs
  lead: "EVA is what {{.Entity}} earns after tax and after paying its owners their due. Statements do not give these rates."
  step:
    upload: Upload statements
    rates: Check two rates
    pick: Pick a template
    tell: Say who is told
  ask:
    cost_of_equity: What do the owners expect to earn a year?
    tax_rate: At what rate is profit taxed?
  help:
    cost_of_equity: It is the return that they could get elsewhere at the same risk, also called the cost of equity. The higher it is, the lower EVA.
    tax_rate: It is the rate in the law. EVA needs it because interest lowers the tax, and for months and quarters, whose tax is not known yet.
  reason:
    build_up: "We propose {{.Rate}}: {{.Parts}}. This is the Czech industry ministry's build-up model on your figures ({{.Period}}). Where you have given no bond yield or sector risk, round figures stand in."
    usual_return: "We propose {{.Rate}} as a rule of thumb: about {{.Bonds}} that government bonds pay without risk, and {{.Risk}} more for the risk of owning a firm. Your figures do not allow a closer estimate."
    statutory: "We propose {{.Rate}}, the standard rate of corporate income tax {{.Country}} in {{.Year}}. We took the country from your currency."
    paid: "We propose {{.Rate}}, the share of your profit before tax that went on tax ({{.Period}}). Your accountant knows the rate in the law."
    usual_tax: "We propose {{.Rate}}, a middling rate in Europe, as neither the currency nor your statements tell yours. Your accountant knows it."
  part:
    risk_free_rate: "{{.Rate}} that government bonds pay without risk"
    size_premium: "{{.Rate}} because a smaller firm is riskier"
    business_risk_premium: "{{.Rate}} for the risk of the business itself"
    stability_premium: "{{.Rate}} for a thin cover of short-term debts"
    structure_premium: "{{.Rate}} because lenders are paid before owners"
  country:
    CZK: in Czechia
    PLN: in Poland
    HUF: in Hungary
    USD: in the United States (federal)
    GBP: in the United Kingdom
  state:
    open: Proposed
    assumed: Assumed
    confirmed: Confirmed
    elsewhere: is stated by period or worked out from other settings.
  by_period: Change it from a period on
  confirm: I confirm that these are our rates
  until_confirmed: Until you confirm or change a proposal, every figure that rests on it is marked “assumed”.
  go_on: Continue
  skip: Not now
  saved: The rates are saved.
  out_of_range: Give a rate from 0 % to under 100 %.
  no_rate: "{{.Key}} is not a rate"
  not_a_parameter: "{{.Key}} is not among the entity's parameters; add it there, or take it off this list"
  needs: To work this out, these are needed
  assumed: "Assumed, and not confirmed yet: {{.Rates}}."
  review: Confirm or change
  eva:
    created: The firm earned more than its capital costs.
    destroyed: The firm earned less than its capital costs.
    open: See how it comes about
    lacking: EVA needs only the owners' expected return and the tax rate.
    unlock: See our proposals
    needs_figures: The rates are set, but EVA needs a figure that the statements did not give.
    see_needs: See which
