alerts:
  status: {fine: Splněno, warning: Ohroženo, critical: Nesplněno}
  zone: {fine: Pásmo prosperity, warning: Šedá zóna, critical: Pásmo ohrožení}
  trouble:
    overdue: Data po termínu
    source: Zdroj selhává
    outlook: Roční cíl v ohrožení
    cash: Hrozí pokles pod minimum
    forecast: Hrozí nesplnění cíle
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
    withdrawn: Odvoláno
  why:
    removed: To, co upozornění hlídalo, bylo odstraněno, a proto je uzavřeno. O nápravu nejde.
    withdrawn: Údaje, které upozornění vyvolaly, byly vzaty zpět, a proto je uzavřeno. O nápravu nejde.
    lapsed: Rok skončil, nebo se jeho výhled už nesleduje, a proto je upozornění uzavřeno. O nápravu nejde.
    vanished: Údaje, které upozornění vyvolaly, zmizely, nebo nejnovější nemají cíl, takže nelze říci, zda došlo k nápravě.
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
    details: Zobrazit podrobnosti
    acknowledge: Převzít nebo ztlumit
  test:
    subject: Zkušební zpráva z aplikace Bellwether
    text: "Kanál {{.Channel}} funguje. Sem budou chodit jeho upozornění."
  refused:
    until: Ztlumení musí končit v budoucnu, nejpozději za rok.
    comment: Komentář může mít nejvýše 2 000 znaků.
    ended: Upozornění už není aktivní.
    has_figures: Odvolat lze jen upozornění, jehož údaje zmizely. Toto ztlumte, nebo změňte jeho cíl.
    not_failed: Opakovat nebo zahodit lze jen doručení, které selhalo.
    date: Konec ztlumení zadejte jako datum, například 2030-01-31.
  title: Upozornění
  state: {firing: Aktivní, resolved: Vyřešená, closed: Uzavřená, all: Vše}
  severity: {warning: Varování, critical: Kritické}
  kind:
    all: Všechny druhy
    target: Nesplněný cíl
    overdue: Data po termínu
    source: Selhávající zdroj
    restatement: Oprava dat
    distress: Bankrotní model
    outlook: Výhled
    cash: Prognóza peněz
    forecast: Prognóza cíle
    rule: Pravidlo
  list:
    since: "od {{.Date}}"
    kind: Druh
    severity: Závažnost
    any_severity: Každá závažnost
    filter: Filtrovat
    only: "Jen {{.What}}."
    show_all: Zobrazit vše
    none_firing: Žádné upozornění není aktivní.
    none: Taková upozornění tu nejsou.
  detail:
    until_time: "do {{.Time}}"
    ended: Skončilo
    history: Historie
    comment: Komentář
    acknowledge: Převzít
    acknowledge_lead: Dejte vědět, že to řešíte. Připomínky a eskalace ustanou, dokud se stav nezhorší nebo nezopakuje.
    silence: Ztlumit
    silence_lead: Před tímto dnem se o upozornění neodešle nic kromě zprávy o jeho konci.
    until: Do
    unsilence: Zrušit ztlumení
    withdraw: Odvolat
    withdraw_lead: Údaje zmizely. Pokud se nevrátí, upozornění uzavřete.
  done:
    acknowledge: Upozornění je převzato.
    silence: Upozornění je ztlumeno.
    unsilence: Ztlumení je zrušeno.
    withdraw: Upozornění je odvoláno.
    retry: Zpráva se odešle znovu.
    dismiss: Zpráva se už neodešle.
  change:
    fired: Vzniklo
    worsened: Zhoršení
    repeated: Opakuje se
    recovered: Vyřešeno
    removed: Uzavřeno, protože už není co hlídat
    withdrawn: Odvoláno, protože údaje zmizely
    restated: Oprava dat
    reminded: Připomínka
    escalated: Eskalace
    eased: Zlepšení
    vanished: Údaje zmizely
    returned: Údaje jsou zpět
    reverted: Návrat k dřívějšímu období, protože údaje zmizely
    acknowledged: Převzato
    silenced: Ztlumeno
    unsilenced: Ztlumení zrušeno
  deliveries:
    title: Doručení
    state: {pending: Čeká, sent: Odesláno, failed: Selhalo, dismissed: Zahozeno, all: Vše}
    recorded: Jen zaznamenáno
    message: Zpráva
    channel: Kanál
    written: Napsáno
    attempts: Pokusy
    next: Další pokus
    finished: Dokončeno
    error: Poslední chyba
    quiet: Po době klidu
    retry: Zkusit znovu
    dismiss: Zahodit
    none: Taková doručení tu nejsou.
  channels:
    title: Kanály
    lead: Kam zprávy chodí. Kanály a směrování se nastavují v konfiguračním souboru.
    types: {email: E-mail, slack: Slack, teams: Microsoft Teams, webhook: Webhook, alertmanager: Alertmanager, record: "Jen záznam, bez odeslání"}
    languages: {en: angličtina, cs: čeština}
    quiet: Právě je doba klidu
    test: Poslat zkušební zprávu
    none: "Není nastaven žádný kanál, takže upozornění se zobrazují zde a nikam se neposílají. Přidejte jej do části „channels“ konfiguračního souboru."
