plain:
  zero: "This cannot be worked out, as it divides by “{{.Name}}”, which is 0"
  not_positive: "This has a meaning only while “{{.Name}}” is above 0"
  negative: "This has no meaning while “{{.Name}}” is negative"
  taken:
    year_ago: "{{.Name}} a year earlier"
    opening: "{{.Name}} at the period's start"
    previous: "{{.Name}} in the period before"
    budget: "{{.Name}} in the budget"
  kept: {one: "{{.Count}} row is kept as a line under its total.", other: "{{.Count}} rows are kept as lines under their totals."}
  drives: Drives
  audit:
    numbered: "No. {{.Number}}, on the scorecard {{.Scorecard}}"
    import: "No. {{.Number}}, {{.Name}}; figures changed: {{.Count}}"
    undone: "No. {{.Number}}; figures changed: {{.Count}}"
    confirmed: "No. {{.Number}}, {{.Name}}; figures confirmed: {{.Count}}"
    held: "Held import no. {{.Number}}, {{.Name}}"
    accepted: "Held import no. {{.Number}}, {{.Name}}, now import no. {{.Import}}; figures changed: {{.Count}}"
    period: "{{.Entity}}, {{.Period}}"
    number: "No. {{.Number}}"
    wallboard: "{{.Name}}, for the scorecard {{.Scorecard}}"
