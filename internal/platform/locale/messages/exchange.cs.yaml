exchange:
  group_lacks_currency: "{{.Key}} je v {{.Currency}}, ale nadřízená jednotka {{.Group}}, která ji sčítá, nemá měnu, do níž by ji přepočetla; zadejte jí měnu"
  rates_redefined: "{{.Key}} je v {{.Currency}} a nadřízená jednotka {{.Group}} potřebuje k přepočtu vestavěné fx_average a fx_closing; dejte svým ukazatelům těchto názvů jiné klíče"
  not_positive: směnný kurz musí být větší než 0
  timing: Rozdíl měsíčních kurzů proti průměru
  of_child: "{{.Child}}: vliv kurzů"
  of_which: z toho vliv kurzů
  cause: "vliv směnných kurzů činí {{.Effect}}"
  moved:
    up: ": {{.Name}} {{.Currency}} vzrostl z {{.From}} na {{.To}} {{.Group}}"
    down: ": {{.Name}} {{.Currency}} klesl z {{.From}} na {{.To}} {{.Group}}"
    plan: ": {{.Name}} {{.Currency}} byl {{.To}} {{.Group}}, zatímco {{.Plan}} předpokládá {{.From}}"
analysis:
  warning:
    exchange_jump: "„{{.Name}}“ je {{.Value}}, ale za období {{.Neighbour}} byl {{.Expected}}. Oba zadejte v měně skupiny za jednu jednotku vlastní měny."
    lacks_exchange: "chybí „{{.Name}}“, a skupina proto za toto období nemá údaje."
  table:
    basis: {translated: přepočteno}
pages:
  basis: {translated: Přepočteno do měny skupiny}
report:
  basis.translated: přepočteno do měny skupiny
cash:
  step: {exchange: Vliv směnných kurzů}
  note:
    exchange: Zůstatky členů v jiných měnách se změnily i vlivem kurzů. Nejde o platby, ale všechny tři součty tento vliv zahrnují.
