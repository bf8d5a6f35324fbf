analysis:
  other_rule: Change in how it is computed
  year_fraction: Length of the period
  more: {one: "and {{.Count}} more", other: "and {{.Count}} more"}
  scenario:
    actual: actual
    budget: budget
    forecast: forecast
  change:
    up: "{{.Name}} rose by {{.Amount}}"
    down: "{{.Name}} fell by {{.Amount}}"
    none: "{{.Name}} did not change"
  variance:
    up: "{{.Name}} came in {{.Amount}} above {{.Plan}}"
    down: "{{.Name}} came in {{.Amount}} below {{.Plan}}"
    none: "{{.Name}} came in at {{.Plan}}"
  driver:
    up: "higher {{.Name}}"
    down: "lower {{.Name}}"
    capital_base_up: more capital
    capital_base_down: less capital
    wacc_up: dearer capital
    wacc_down: cheaper capital
  choice:
    holds: "{{.Subject}} holds"
    absent: "{{.Subject}} has no value"
