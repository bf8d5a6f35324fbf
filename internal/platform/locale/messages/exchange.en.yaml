exchange:
  group_lacks_currency: "{{.Key}} is in {{.Currency}}, but its parent {{.Group}}, which adds it up, has no currency to translate it into; give {{.Group}} one"
  rates_redefined: "{{.Key}} is in {{.Currency}}, and its parent {{.Group}} needs the built-in fx_average and fx_closing to translate it; give your own indicators of those names other keys"
  not_positive: an exchange rate must be above 0
  timing: Months' rates against the average
  of_child: "{{.Child}}: exchange rates"
  of_which: of which exchange rates
  cause: "exchange rates account for {{.Effect}}"
  moved:
    up: ": the {{.Name}} of {{.Currency}} rose from {{.From}} to {{.To}} {{.Group}}"
    down: ": the {{.Name}} of {{.Currency}} fell from {{.From}} to {{.To}} {{.Group}}"
    plan: ": the {{.Name}} of {{.Currency}} was {{.To}} {{.Group}}, against {{.From}} in the {{.Plan}}"
analysis:
  warning:
    exchange_jump: "“{{.Name}}” is {{.Value}}, after {{.Expected}} in {{.Neighbour}}. Give both in units of the group's currency for one unit of this entity's."
    lacks_exchange: "“{{.Name}}” is missing, so the group has no figures there."
  table:
    basis: {translated: translated}
pages:
  basis: {translated: Translated into the group's currency}
report:
  basis.translated: translated into the group's currency
cash:
  step: {exchange: Exchange rates}
  note:
    exchange: Exchange rates moved the balances of members in other currencies. That is no payment, but the three totals include it.
