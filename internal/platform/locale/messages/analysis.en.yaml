analysis:
  other_rule: Change in how it is computed
  other_lines: Other lines of the income statement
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
    count_up: "more {{.Name}}"
    count_down: "fewer {{.Name}}"
    capital_base_up: more capital
    capital_base_down: less capital
    wacc_up: dearer capital
    wacc_down: cheaper capital
  choice:
    holds: "{{.Subject}} holds"
    above: "{{.Name}} above {{.Limit}}"
    at_least: "{{.Name}} at least {{.Limit}}"
    below: "{{.Name}} below {{.Limit}}"
    at_most: "{{.Name}} not above {{.Limit}}"
    equal: "{{.Name}} at {{.Limit}}"
    unequal: "{{.Name}} other than {{.Limit}}"
    absent: "{{.Subject}} has no value"
  note:
    stated_totals: "A total that is given as a fact does not follow its parts. “{{.Part}}” leaves these as they are: {{.Totals}}. Change them too if they should move."
    unchanged: "With no change in: {{.Totals}}."
    unmoved: "This does not move “{{.Name}}”."
    drivers: "These do: {{.Drivers}}."
  seek:
    found: "{{.Name}} must be {{.Needed}} instead of {{.Now}} ({{.Change}})."
    negative: That is below zero, which may not be possible.
    none: "{{.Name}} cannot reach the target alone, at any value."
  outlook:
    estimate: "{{.Name}}, {{.Year}}: about {{.Value}}. This is an estimate from actuals up to {{.Month}}."
    final: "{{.Name}}, {{.Year}}: {{.Value}}. The year is over, so this is the actual figure."
    none: "{{.Name}}, {{.Year}}: no outlook."
    history: "Too little is known of {{.Inputs}}. It takes a plan for the remaining months, or three months of this year and all of last year in the same detail"
    untested: There is no earlier year to test it on.
    tested:
      one: "Tried on one earlier year, it was off by {{.Error}}; simply carrying the year so far forward would have been off by {{.Naive}}."
      other: "Tried on {{.Count}} earlier years, it was off by {{.Error}} on average; simply carrying the year so far forward would have been off by {{.Naive}}."
  statement:
    balance_sheet: Balance sheet
    income: Income statement
  warning:
    unbalanced: "assets are {{.Value}}, but equity and liabilities come to {{.Expected}}, a gap of {{.Gap}}. Check for a line that was left out, such as accruals."
    rate_too_high: "“{{.Name}}” is {{.Value}}. If you meant {{.Expected}}, write it with the percent sign."
    left_out: "the group's totals leave out {{.Child}}, which has no figures for: {{.Items}}. Import them, or state 0 where there is none."
    parts_differ: "“{{.Name}}” is {{.Value}}, but its parts ({{.Parts}}) come to {{.Expected}}, a gap of {{.Gap}}."
    parts_exceed: "“{{.Name}}” is {{.Value}}, which is less than its parts ({{.Parts}}) at {{.Expected}}."
    periods_differ: "“{{.Name}}” is {{.Value}}, but the shorter periods give {{.Expected}}, a gap of {{.Gap}}."
    capital_differ: "net operating assets are {{.Value}}, but invested capital is {{.Expected}}. Make each EVA adjustment on both sides."
    unit_jump: "“{{.Name}}” is {{.Value}} after {{.Expected}} in {{.Neighbour}}, a jump of about a thousand times. Check whether one of them is in thousands."
    alike: {one: "One more item jumps alike.", other: "{{.Count}} more items jump alike."}
  table:
    against: "{{.Period}} against {{.Other}}"
    effect: effect
    key: key
    now: now
    then: then
    change: change
    difference: difference
    growth: growth
    share: share
    rank: rank
    to_date: to date
    year_end: year end
    good: favourable
    bad: adverse
    assumed: Assumed
    follows: What follows
    own: The group's own figures
    drivers: "By input, each counted once:"
    opening: "{{.Name}} at the start"
    above: see above
    needs: "Supply: {{.Keys}}"
    zeros: "Not in your figures, so taken as 0: {{.Keys}}"
    truncated: "… has more under it; raise --depth, or give 0 for all."
    goal: "{{.Name}} is {{.Value}}, and the target is {{.Target}}."
    nothing: No indicator has a value on both sides.
    consistent: "{{.Name}}: the checks found nothing amiss."
    basis:
      formula: constant
      fallback: default
      parameter: parameter
      assumed_zero: counted as 0
      children: sum of the children
      months: by month
      assumption: assumed
      absent: no figure
      hidden: no access
      not_member: not in the group then
    method:
      plan: with the plan for the remaining months
      seasonal: with the rest of last year at this year's pace
      held: held as it is
      none: too little is known
