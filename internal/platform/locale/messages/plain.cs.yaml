plain:
  zero: "Nelze spočítat, protože se dělí položkou „{{.Name}}“, která je nulová"
  not_positive: "Ukazatel má smysl jen při kladné hodnotě položky „{{.Name}}“"
  negative: "Ukazatel nemá smysl při záporné hodnotě položky „{{.Name}}“"
  taken:
    year_ago: "{{.Name}} před rokem"
    opening: "{{.Name}} na začátku období"
    previous: "{{.Name}} v předchozím období"
    budget: "{{.Name}} v rozpočtu"
  kept:
    one: "{{.Count}} řádek zůstává jako rozpis svého součtu."
    few: "{{.Count}} řádky zůstávají jako rozpis svých součtů."
    other: "{{.Count}} řádků zůstává jako rozpis svých součtů."
  drives: Podporuje
  audit:
    numbered: "č. {{.Number}}, scorecard {{.Scorecard}}"
    import: "č. {{.Number}}, {{.Name}}; změněných údajů: {{.Count}}"
    undone: "č. {{.Number}}; změněných údajů: {{.Count}}"
    confirmed: "č. {{.Number}}, {{.Name}}; potvrzených údajů: {{.Count}}"
    held: "pozdržený import č. {{.Number}}, {{.Name}}"
    accepted: "pozdržený import č. {{.Number}}, {{.Name}}, nyní import č. {{.Import}}; změněných údajů: {{.Count}}"
    period: "{{.Entity}}, {{.Period}}"
    number: "č. {{.Number}}"
    wallboard: "{{.Name}}, scorecard {{.Scorecard}}"
