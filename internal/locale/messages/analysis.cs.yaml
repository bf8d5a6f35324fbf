analysis:
  other_rule: Změna způsobu výpočtu
  year_fraction: Délka období
  more: {one: "a {{.Count}} další", few: "a {{.Count}} další", many: "a {{.Count}} dalšího", other: "a {{.Count}} dalších"}
  scenario:
    actual: skutečnost
    budget: rozpočet
    forecast: prognóza
  change:
    up: "{{.Name}} – nárůst o {{.Amount}}"
    down: "{{.Name}} – pokles o {{.Amount}}"
    none: "{{.Name}} – beze změny"
  variance:
    up: "{{.Name}} – o {{.Amount}} více než {{.Plan}}"
    down: "{{.Name}} – o {{.Amount}} méně než {{.Plan}}"
    none: "{{.Name}} – stejně jako {{.Plan}}"
  driver:
    up: "vyšší {{.Name}}"
    down: "nižší {{.Name}}"
    capital_base_up: více kapitálu
    capital_base_down: méně kapitálu
    wacc_up: dražší kapitál
    wacc_down: levnější kapitál
  choice:
    holds: "Platí {{.Subject}}"
    absent: "{{.Subject}} nemá hodnotu"
