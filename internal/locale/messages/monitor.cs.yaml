monitor:
  outlook: "Jde o odhad za celý rok; poslední měsíc se skutečnými údaji je {{.Month}}."
  rule:
    run: {one: "Platí už {{.Count}} období.", few: "Platí už {{.Count}} období po sobě.", other: "Platí už {{.Count}} období po sobě."}
  overdue:
    title: Údaje za období
    why: "Měly být dodány do {{.Date}}. Stále chybí: {{.Measures}}."
    more: {one: "{{.Names}} a {{.Count}} další", few: "{{.Names}} a {{.Count}} další", other: "{{.Names}} a {{.Count}} dalších"}
  source:
    title: "Zdroj {{.Key}}"
    never: Ještě nikdy neproběhl bez chyby.
    since: "Naposledy proběhl bez chyby {{.Time}}."
