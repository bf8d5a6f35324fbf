monitor:
  outlook: "This is an estimate for the whole year, from actual figures up to {{.Month}}."
  rule:
    run: {one: "It has held for {{.Count}} period.", other: "It has held for {{.Count}} periods in a row."}
  overdue:
    title: Figures for the period
    why: "They were due by {{.Date}}. Still missing: {{.Measures}}."
    more: {one: "{{.Names}} and {{.Count}} more", other: "{{.Names}} and {{.Count}} more"}
  source:
    title: "Source {{.Key}}"
    never: It has never run without an error.
    since: "Its last run without an error was on {{.Time}}."
