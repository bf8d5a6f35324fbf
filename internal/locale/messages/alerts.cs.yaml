alerts:
  status: {fine: Splněno, warning: Ohroženo, critical: Nesplněno}
  zone: {fine: Pásmo prosperity, warning: Šedá zóna, critical: Pásmo ohrožení}
  trouble:
    overdue: Data po termínu
    source: Zdroj selhává
    outlook: Roční cíl v ohrožení
    rule: Pravidlo spuštěno
  label:
    worsened: "Zhoršení, nyní {{.Trouble}}"
    repeated: "Opět {{.Trouble}}"
    eased: "Zlepšení, nyní {{.Trouble}}"
    reminded: "Stále {{.Trouble}}"
    escalated: "Eskalace, stále {{.Trouble}}"
    restated: "Po opravě dat {{.Trouble}}, dříve {{.Was}}"
    recovered: Vyřešeno
    removed: Uzavřeno
    withdrawn: Staženo
  why:
    removed: To, co upozornění hlídalo, bylo odstraněno, a proto je uzavřeno. O nápravu nejde.
    withdrawn: Údaje, které upozornění vyvolaly, byly vzaty zpět, a proto je uzavřeno. O nápravu nejde.
    vanished: Údaje, které upozornění vyvolaly, zmizely, takže nelze říci, zda došlo k nápravě.
  field: {period: Období, value: Hodnota, target: Cíl, owner: Odpovídá}
  count:
    critical: {one: "{{.Count}} kritické", few: "{{.Count}} kritická", many: "{{.Count}} kritického", other: "{{.Count}} kritických"}
    warning: {one: "{{.Count}} varování", few: "{{.Count}} varování", many: "{{.Count}} varování", other: "{{.Count}} varování"}
    restated: {one: "{{.Count}} oprava dat", few: "{{.Count}} opravy dat", many: "{{.Count}} opravy dat", other: "{{.Count}} oprav dat"}
    resolved: {one: "{{.Count}} vyřešené", few: "{{.Count}} vyřešená", many: "{{.Count}} vyřešeného", other: "{{.Count}} vyřešených"}
    closed: {one: "{{.Count}} uzavřené", few: "{{.Count}} uzavřená", many: "{{.Count}} uzavřeného", other: "{{.Count}} uzavřených"}
  subject:
    news: "Upozornění: {{.Counts}}"
    reminder: "Dosud nepřevzato: {{.Counts}}"
  message:
    more: {one: "A {{.Count}} další.", few: "A {{.Count}} další.", many: "A {{.Count}} dalšího.", other: "A {{.Count}} dalších."}
    open: Otevřít v aplikaci Bellwether
    details: Zobrazit příčiny
    acknowledge: Převzít nebo ztlumit
  test:
    subject: Zkušební zpráva z aplikace Bellwether
    text: "Kanál {{.Channel}} funguje. Sem budou chodit jeho upozornění."
  refused:
    until: Ztlumení musí končit v budoucnu, nejpozději za rok.
    comment: Komentář může mít nejvýše 2 000 znaků.
    ended: Upozornění už není aktivní.
    has_figures: Stáhnout lze jen upozornění, jehož údaje zmizely. Toto ztlumte, nebo změňte jeho cíl.
    not_failed: Opakovat lze jen doručení, které selhalo.
