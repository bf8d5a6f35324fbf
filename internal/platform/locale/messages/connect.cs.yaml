egress:
  refused: "adresa patří do rozsahu {{.Range}}, tedy serveru samotnému nebo jeho vnitřní síti, kam se nic zadaného v prohlížeči připojit nesmí; správce serveru ji může povolit přepínačem serve --allow-network nebo klíčem connections.allow_networks v konfiguračním souboru"
  unreadable: adresu pro připojení nelze přečíst
  not_a_range: "{{.Text}} není adresa ani rozsah, jako je 10.1.0.0/16"
vault:
  unreadable: "klíč, kterým se šifrují hesla, nelze přečíst: {{.Cause}}"
  unwritable: "klíč, kterým se šifrují hesla, nelze vytvořit: {{.Cause}}"
  short: "klíč v souboru {{.Path}} je příliš krátký; musí mít alespoň {{.Least}} znaků"
settings:
  action:
    channel: {save: Kanál uložen, delete: Kanál smazán, send_firing: Aktivní upozornění poslána do kanálu}
    source: {save: Zdroj uložen, delete: Zdroj smazán}
    report: {save: Pravidelný report uložen, delete: Pravidelný report smazán}
connect:
  disabled: konfigurační soubor nedovoluje nastavovat kanály, zdroje a reporty zde (connections.disabled)
  bad_key: "{{.Key}} nelze použít jako název; pište nejvýše 64 písmen a-z, číslic, znaků _ a - a teček, bez mezer a diakritiky"
  in_file: "{{.Key}} je nastaven v konfiguračním souboru a změnit jej lze jen tam"
  channel_in_use: "do tohoto kanálu chodí pravidelný report {{.Report}}; nejprve jej změňte nebo smažte"
  needs_key_file: s databází PostgreSQL lze heslo či adresu uložit, až když connections.key_file v konfiguračním souboru určí klíč společný všem replikám
  needs_inbox: s databází PostgreSQL je vstupní složka k dispozici, až když connections.inbox v konfiguračním souboru určí složku společnou všem replikám
  no_folder: "vstupní složku nelze vytvořit: {{.Cause}}"
  needs_secret: uloženou adresu či heslo nelze dešifrovat, protože klíč chybí nebo je jiný; zadejte je znovu, nebo vraťte původní klíč
  entity_replaced: "jednotka {{.Key}}, kterou tento zdroj plnil, byla smazána a její klíč má jiná; vyberte zdroji jednotku znovu"
  bad_url: vložte celou adresu, která začíná https://
  password_again: změnil se server nebo uživatel, zadejte proto heslo znovu
  needs_password: zadejte heslo, nebo nechte uživatelské jméno prázdné
  needs_username: zadejte k heslu i uživatelské jméno
  password_in_clear: heslo by šlo po síti nezašifrované; zvolte STARTTLS nebo TLS
  bad_severity: závažnost je warning, nebo critical
  bad_reminder: "připomínat lze po 1 až {{.Most}} dnech; 0 znamená nikdy"
  bad_channel_type: "{{.Type}} zde nastavit nelze; použijte email, slack či teams, nebo konfigurační soubor"
  mixed_channel: k e-mailu patří to, from a smtp, ke Slacku a Teams jen url
  needs_recipient: zadejte alespoň jednoho příjemce
  bad_address: "{{.Address}} není e-mailová adresa"
  bad_server: zadejte poštovní server, například smtp.example.com nebo smtp.example.com:587
  bad_tls: šifrování je starttls, implicit, nebo none
  bad_source_type: zdrojem zde může být inbox, link, flexi, pohoda, cnb nebo ecb, bez klíčů jiného typu; jiné typy a cesty patří do konfiguračního souboru
  bad_form: "{{.Form}} není podoba reportu; použijte pdf, staff nebo xlsx"
  bad_report_channel: "kanál {{.Key}} neexistuje, nebo reporty nepřijímá"
  needs_channel: vyberte alespoň jeden kanál
  test_failed: "zkušební zpráva nedošla: {{.Cause}}"
  no_mail: není nastaven žádný e-mailový kanál
  mail_failed: "e-mail se nepodařilo odeslat: {{.Cause}}"

  saved: "Uloženo: {{.Key}}."
  deleted: "Smazáno: {{.Key}}."
  delete: Smazat
  change: Upravit
  taken: Tento název je už použit.
  gone: "{{.Key}} (smazáno)"
  kept_address: "Uložena ({{.Host}}). Nemá-li se měnit, nevyplňujte."
  kept_password: Nemá-li se měnit, nevyplňujte. Pro jiný server či uživatele je zadejte znovu.
  none_ticked: Není-li nic zaškrtnuto, platí vše.
  entity_in_file: Podle souboru
  firing_sent: "Odesílaná upozornění: {{.Number}}."
  send_firing:
    one: "Poslat {{.Count}} aktivní upozornění"
    few: "Poslat {{.Count}} aktivní upozornění"
    many: "Poslat {{.Count}} aktivního upozornění"
    other: "Poslat {{.Count}} aktivních upozornění"
  no_channels: Není nastaven žádný kanál, takže upozornění se zobrazují jen zde a nikam se neposílají.
  channels_lead: Kam zprávy chodí. Webhooky, Alertmanager, doba klidu a eskalace se nastavují v konfiguračním souboru.
  confirm:
    channel: Smazat tento kanál? Další zprávy už nedostane.
    source: Smazat tento zdroj? Údaje, které z něj přišly, zůstanou.
    report: Smazat tento pravidelný report?
  new: {email: Přidat e-mail, slack: Přidat Slack, teams: Přidat Teams, inbox: Přidat vstupní složku, link: Přidat odkaz, report: Naplánovat report}
  state:
    in_file: Ze souboru
    overridden: Přednost má soubor
    overridden_lead: Konfigurační soubor obsahuje položku stejného názvu, takže tato se nepoužívá a lze ji jen smazat.
    needs_secret: Zadejte znovu heslo či adresu
    needs_secret_lead: Uloženou adresu či heslo nelze dešifrovat, což se stává po obnově ze zálohy bez klíče. Zadejte je znovu, nebo vraťte původní klíč.
  reports:
    title: Pravidelné reporty
    lead: Poslední období scorecardu, rozesílané do kanálů. Přílohy nese jen e-mail.
    none: Žádný report není naplánován.
  sources:
    title: Vstupní složky, odkazy a služby
    lead: Databáze, Prometheus a jiné složky se nastavují v konfiguračním souboru.
    none: Nechte hlídat složku nebo číst sdílenou tabulku, a nikdo nebude muset nic nahrávat.
  tell:
    title: Komu dát vědět?
    lead: Vyplňte, co používáte. Přijde tam zkušební zpráva a cíle, které se teď neplní, a pak zpráva při každé změně.
    submit: Nastavit a odeslat
    skip: Teď ne
    already: Už je nastaveno
    failed: Něco se nastavit nepodařilo. Opravte označená pole a zadejte k nim znovu heslo či adresu.
    inbox_on: Vstupní složka se načítá.
    works: "{{.Name}} funguje."
    sent:
      one: "{{.Name}} funguje a dostane {{.Count}} upozornění."
      few: "{{.Name}} funguje a dostane {{.Count}} upozornění."
      many: "{{.Name}} funguje a dostane {{.Count}} upozornění."
      other: "{{.Name}} funguje a dostane {{.Count}} upozornění."
  section:
    email: {title: E-mail, lead: "Odesílá se přes váš poštovní server, se stejnými údaji jako z poštovního programu."}
    slack: {title: Slack, lead: "Kdo zná adresu, může do kanálu psát. Ukládá se proto zašifrovaná a nikde se nezobrazuje."}
    teams: {title: Microsoft Teams, lead: "Kdo zná adresu, může do kanálu psát. Ukládá se proto zašifrovaná a nikde se nezobrazuje."}
    chat: {title: Slack nebo Teams, lead: Adresa se uloží zašifrovaná a už se nezobrazí.}
    route: {title: Která upozornění, lead: O čem se tento kanál dozví.}
    channel: {title: Kanál, lead: Název v přehledech a jazyk zpráv.}
    inbox: {title: Vstupní složka, lead: "Export za další měsíc stačí uložit do této složky na serveru a načte se sám."}
    link: {title: Odkaz na soubor, lead: "Tabulky či Disk Google, SharePoint, OneDrive, Dropbox nebo jiná adresa, na které je soubor."}
    reading: {title: Načítání, lead: "Pro to, co soubory samy neuvádějí."}
    report: {title: Report, lead: Poprvé se odešle v nejbližším zvoleném termínu.}
  field:
    key: Název
    language: Jazyk zpráv
    test: Nejprve poslat zkušební zprávu a uložit, jen když dojde
    send_firing: Poslat upozornění, která jsou už aktivní
    url: Adresa
    slack: Webhook Slacku
    teams: Pracovní postup Teams
    to: Komu
    from: Odesílatel
    smtp: {host: Poštovní server (SMTP), username: Uživatelské jméno, password: Heslo, tls: Šifrování, tenant: Tenant Microsoft 365, client_id: ID aplikace (klienta)}
    route: {severity: Posílat, remind_days: Připomínat až do převzetí, scorecards: Jen tyto scorecardy, entities: Jen tyto jednotky, owners: Jen tyto odpovědné osoby}
    folder: Složka
    place: Složka nebo server
    inbox: Načítat soubory, které se do ní uloží
    schedule: Kdy
    entity: Jednotka
    scenario: Údaje jsou
    scale: Částky jsou
    sheet: Jen tento list
    scorecard: Scorecard
    channels: Kanály
    attach: Přílohy e-mailu
  hint:
    to: Jedna adresa, nebo více oddělených čárkou.
    from: Nevyplníte-li, použije se uživatelské jméno nebo první příjemce.
    smtp:
      tenant: Jen pro Microsoft 365, který hesla nepřijímá. ID adresáře, nebo jeho doména.
      client_id: Aplikace, která smí odesílat za tuto schránku. Její tajný klíč zadejte jako heslo.
    slack: "V aplikaci pro Slack přidejte v části Incoming Webhooks webhook pro kanál a zkopírujte jeho URL."
    teams: "V Pracovních postupech kanálu zvolte šablonu pro upozornění z webhooku a zkopírujte její URL."
    link: Nasdílejte soubor ke čtení všem, kdo mají odkaz, a ten sem vložte. Uloží se zašifrovaný.
  tls: {unset: Podle portu, starttls: STARTTLS, implicit: TLS, none: Žádné}
  alerts: {warning: Všechna upozornění, critical: Jen kritická upozornění, none: "Jen reporty, bez upozornění"}
  remind: {"0": Nikdy, "1": Každý den, "3": Každé 3 dny, "7": Každý týden}
  scenario: {unset: "Skutečnost, neuvádí-li soubor jinak", budget: Rozpočet, forecast: Výhled}
  scale: {"0": Podle souboru, "1": V jednotkách, "1000": V tisících, "1000000": V milionech}
  attach: {pdf: PDF pro vedení, staff: PDF pro zaměstnance, xlsx: Sešit}
  schedule:
    minute: Každou minutu
    quarter_hour: Každých 15 minut
    hour: Každou hodinu
    day: Každý den v 6:00
    week: Každé pondělí v 7:00
    month: "Vždy {{.Day}}. dne v měsíci v 7:00"
