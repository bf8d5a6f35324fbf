settings:
  cancel: Zrušit
  create: Vytvořit
  add_part: Přidat
  saved: Uloženo.
  created: Vytvořeno.
  unchanged: Nic se nezměnilo.
  deleted: Smazáno. Historie zůstává a lze z ní vše obnovit.
  deleted_ones: "Smazané, které lze obnovit:"
  not_saved: Nic se neuložilo.
  see_fields: Opravte označená pole.
  export: Export do YAML
  copy: Vytvořit kopii
  copy_to_edit: Upravit kopii
  copy_of: "{{.Name}} (kopie)"
  in_file: V konfiguračním souboru
  reaches_beyond: Vyžaduje další jednotky
  search: Hledat podle názvu či klíče
  nothing_found: Žádný ukazatel neodpovídá.
  no_choices: Zatím není z čeho vybírat.
  remove_row: Odebrat tento řádek
  inherited_month: Podle nadřazené, jinak leden
  no_parent: Žádná
  all_entities: Všechny jednotky
  scorecards_entity: Stejná jako u scorecardu
  never: Nikdy
  import: "Import {{.Number}}"
  user_deleted: Uživatel je smazán.
  change_password: Změnit heslo
  password_changed: Heslo je změněno a na ostatních zařízeních proběhlo odhlášení.
  tab:
    scorecards: Scorecardy
    entities: Jednotky
    indicators: Ukazatele
    catalog: Vestavěné ukazatele
    mappings: Přiřazení řádků
    file_mappings: Z konfiguračního souboru
    channels: Kanály
    users: Uživatelé
    tokens: Tokeny API
    audit: Auditní záznam
    account: Můj účet
    definition: Definice
    parameters: Parametry podle období
    outline: Cíle a měřítka
    details: Základní údaje
    swot: SWOT
    history: Historie
  lead:
    scorecards: Co se sleduje a proti jakým cílům.
    entities: "Firmy, divize a odvětví: vše, co má vlastní údaje."
    indicators: Vlastní vstupy a vzorce a ty vestavěné, které jste upravili.
    catalog: Lze je použít v každém scorecardu i vzorci. Po otevření uvidíte definici a můžete ji změnit.
    parameters: Hodnotu opravíte novým zadáním. Odeberete ji vrácením jejího importu.
    file_mappings: Tato přiřazení lze změnit jen v souboru.
    users: Kdo se může přihlásit a co smí vidět a dělat.
    tokens: Přístup pro programy, jako je Prometheus, Grafana nebo vaše skripty.
    audit: Všechny změny a přihlášení, od nejnovějších.
  empty:
    scorecards: Zatím tu není žádný scorecard. Nejrychlejší je začít šablonou.
    entities: Zatím tu není žádná jednotka. Vytvořte ji, nebo vznikne při prvním importu.
    indicators: Zatím nemáte žádné vlastní ukazatele.
    catalog: Všechny vestavěné ukazatele jsou upraveny.
    parameters: Žádný parametr zatím nemá hodnotu podle období.
    file_mappings: Soubor žádná přiřazení neobsahuje.
    users: Zatím tu nejsou žádní uživatelé.
    tokens: Zatím tu nejsou žádné tokeny.
    audit: Zatím se nic nestalo.
  new:
    scorecard: Nový scorecard
    blank: Prázdný scorecard
    from_template: Ze šablony
    entity: Nová jednotka
    indicator: Nový ukazatel
    perspective: Nová perspektiva
    objective: Nový strategický cíl
    measure: Nové měřítko
    rule: Nové pravidlo
    user: Nový uživatel
    token: Nový token
  add:
    parameters: Přidat parametr
    formulas: Přidat vzorec
    rates: Přidat hodnotu
    zones: Přidat pásmo
    periods: Přidat období
    mappings: Přidat přiřazení
    strengths: Přidat silnou stránku
    weaknesses: Přidat slabou stránku
    opportunities: Přidat příležitost
    threats: Přidat hrozbu
  read_only:
    file: Tato definice je v konfiguračním souboru, a lze ji proto změnit jen tam.
    limited: Máte přístup jen k některým jednotkám a tato definice se týká i ostatních, proto ji můžete jen číst.
    partly: Máte přístup jen k některým jednotkám, proto můžete měnit jen název a parametry.
    no_password: Nejste přihlášeni jako uživatel, takže není jaké heslo měnit.
  built_in:
    replacing: Tento ukazatel je vestavěný. Změna platí pro všechny jednotky a lze ji vrátit. Má-li platit jen pro jednu, zadejte jí vlastní vzorec.
    replaced: Tato definice nahrazuje vestavěný ukazatel, a to u všech jednotek.
    reset: Vrátit vestavěný
  refused:
    title: Nic se nezměnilo
    needed: "Definice by na sebe přestaly navazovat. Nejdřív upravte toto:"
    back: Zpět
  conflict:
    title: Během vašich úprav tu někdo provedl změnu. Vaše úpravy zatím nejsou uloženy.
    lead: Formulář teď obsahuje tyto změny spolu s vašimi. Kde jste měnili totéž pole či tabulku, zůstala vaše verze. Zkontrolujte ho a uložte znovu.
    gone: Během vašich úprav to někdo smazal. Vaše úpravy nejsou uloženy.
    gone_lead: Co jste zadali, zůstává níže. Obnovte smazané z historie na jiné kartě a pak zde znovu uložte.
  confirm:
    entity: Smazat tuto jednotku? Její údaje zůstanou a po obnovení se vrátí.
    indicator: Smazat tento ukazatel?
    reset: Zahodit úpravy a vrátit vestavěnou definici?
    scorecard: Smazat celý tento scorecard?
    perspective: Smazat tuto perspektivu i s jejími cíli a měřítky?
    objective: Smazat tento cíl i s jeho měřítky?
    measure: Smazat toto měřítko?
    rule: Smazat toto pravidlo?
    user: Smazat tohoto uživatele? Bude ihned odhlášen.
    token: Zneplatnit tento token? Okamžitě přestane fungovat.
    restore: "Obnovit verzi {{.Version}}? Současná zůstane v historii."
  history:
    version: "Verze {{.Version}}"
    current: Platná
    restore: Obnovit
    restored: "Verze {{.Version}} je obnovena."
    empty: Zatím tu nebyla uložena žádná verze.
    created: Vytvořeno
    deleted: Smazáno
    added: přidáno
    removed: odebráno
    reordered: změněno pořadí
    ticked: ano
  outline:
    empty: Tento scorecard je zatím prázdný
    empty_lead: Začněte perspektivou, například finanční nebo zákaznickou. Do ní patří strategické cíle a ke každému z nich měřítka.
    no_objectives: Tato perspektiva zatím nemá žádné cíle.
    weight: "váha {{.Weight}}"
    tracked: bez cíle
    by_period: (podle období)
    up: "Posunout výš: {{.Name}}"
    down: "Posunout níž: {{.Name}}"
  target:
    change: Změnit cíl
    whole_measure: Upravit celé měřítko
  preview:
    for: Hodnoty pro
    valid: Vzorec je v pořádku
    no_figures: Tato jednotka zatím nemá žádné údaje.
    holds: Platí
    fails: Neplatí
  token:
    once: Zkopírujte si token hned. Znovu ho zobrazit nelze.
    use: Posílejte ho v hlavičce
    copy: Kopírovat
    copied: Zkopírováno
    done: Hotovo
    expired: Vypršel
    revoked: Token je zneplatněn.
  section:
    entity:
      title: Jednotka
      lead: Firma, divize nebo odvětví.
    group:
      title: Skupina
      lead: Kam patří a zda sčítá jiné jednotky.
    peers:
      title: Srovnání
      lead: Odvětví a konkurenti, kteří se zobrazují vedle jejích ukazatelů.
    parameters:
      title: Parametry
      lead: Například sazba daně. Platí pro každé období, které nemá vlastní údaj. Částky jsou za rok.
    formulas:
      title: Vlastní vzorce
      lead: Pokud tato jednotka počítá některý ukazatel po svém.
    rates:
      title: Zadat hodnoty
      lead: Hodnota platí od svého období až do další hodnoty a má přednost před parametrem jednotky. Období pište jako 2025, 2025-Q3 nebo 2025-07.
    indicator:
      title: Ukazatel
      lead: Jak se jmenuje a jak se zobrazují jeho hodnoty.
    calculation:
      title: Výpočet
      lead: Počítá se z jiných ukazatelů, nebo se importuje či zadává. U zadávaného se vzorec použije tam, kde údaj chybí.
    range:
      title: Rozmezí a pásma
      lead: Nepovinné vodítko ke čtení hodnot. Cíle se nastavují ve scorecardech.
    czech:
      title: Česky
      lead: Nepovinné. V češtině se zobrazí místo názvu a popisu uvedených výše.
    mappings:
      title: Přiřazení řádků
      lead: "Které položce odpovídá řádek vašich souborů: podle popisku, nebo podle začátku čísla účtu. Účet se počítá jako MD minus D, takže výnosy, závazky a vlastní kapitál mají znaménko minus. Změny platí pro další importy."
    scorecard:
      title: Scorecard
      lead: Čí je a kdo za něj odpovídá.
    rhythm:
      title: Vykazování
      lead: Jak často se vyhodnocuje a kdy jsou údaje opožděné.
    purpose:
      title: Poslání a vize
      lead: Zobrazují se u strategické mapy.
    strengths:
      title: Silné stránky
      lead: Co vám jde dobře a které cíle na tom stavějí.
    weaknesses:
      title: Slabé stránky
      lead: Co vás brzdí a které cíle to napravují.
    opportunities:
      title: Příležitosti
      lead: Co trh nabízí a které cíle toho využívají.
    threats:
      title: Hrozby
      lead: Co vám může uškodit a které cíle tomu čelí.
    perspective:
      title: Perspektiva
      lead: Skupina cílů, například finančních nebo zákaznických.
    objective:
      title: Strategický cíl
      lead: Čeho chcete dosáhnout. Měřítka ukazují, jak se to daří.
    links:
      title: Příčiny a důsledky
      lead: Z těchto vazeb vzniká strategická mapa.
    measure:
      title: Měřítko
      lead: Ukazatel, který se má sledovat.
    target:
      title: Cíl
      lead: Při nedodržení cíle je měřítko ohroženo, od červené hranice nesplněno. Změna platí i pro minulá období, pokud cíle nezadáte podle období.
    place:
      title: Ve scorecardu
      lead: Kam se počítá, jakou vahou a kdo za něj odpovídá.
    rule:
      title: Pravidlo
      lead: Pravidlo vyvolá upozornění, když platí jeho podmínka. Do skóre se nepočítá.
    user:
      title: Uživatel
      lead: Kdo to je a kam mu chodí pošta.
    grant:
      title: Přístup
      lead: "Omezení platí všude: na stránkách, v exportech, upozorněních i v API."
    token:
      title: Token
      lead: Zobrazí se jen jednou, hned po vytvoření.
    account:
      title: Účet
      lead: Roli a jednotky vám může změnit správce.
    password:
      title: Heslo
      lead: Změna vás odhlásí na ostatních zařízeních.
  field:
    name: Název
    key: Klíč
    description: Popis
    entity: Jednotka
    entities: Jednotky
    indicators: Ukazatele
    scorecards: Scorecardy
    currency: Měna
    fiscal_year_start: Začátek účetního roku
    parent: Nadřazená jednotka
    consolidate: Sčítat podřízené jednotky
    peer: Jde o odvětví nebo konkurenta
    comparing: Srovnávat
    peers: Jednotky pro srovnání
    parameters: Parametry
    parameter: Parametr
    rates: Hodnoty
    value: Hodnota
    since: Od období
    formulas: Vlastní vzorce
    formula: Vzorec
    kpi: Ukazatel
    unit: Měrná jednotka
    better: Lepší je hodnota
    group: Skupina
    kind: Odkud se berou hodnoty
    recommended: Doporučeno
    min: Doporučeno od
    max: Doporučeno do
    zones: Pásma
    from: Od
    tone: Hodnocení
    cs: Česky
    czech_name: Český název
    czech_description: Český popis
    mappings: Přiřazení řádků
    label: Popisek řádku
    account: Nebo účet
    item: Položka
    sign: Znaménko
    owner: Odpovídá
    grain: Délka období
    due: Lhůta pro údaje (dny)
    mission: Poslání
    vision: Vize
    swot: SWOT
    strengths: Silné stránky
    weaknesses: Slabé stránky
    opportunities: Příležitosti
    threats: Hrozby
    text: Bod
    answered_by: Související cíl
    perspectives: Perspektivy
    perspective: Perspektiva
    objectives: Strategické cíle
    objective: Strategický cíl
    measures: Měřítka
    rules: Pravidla
    weight: Váha
    drives: Vede k cílům
    supports: Podporuje cíle jiných scorecardů
    comparison: Hodnota má být
    at_least: Cíl, alespoň
    at_most: Cíl, nejvýše
    between: Cíl, v rozmezí
    target: Cíl
    target_high: Cíl, horní mez
    red: Červená hranice
    red_high: Horní červená hranice
    periods: Podle období
    period: Období
    wallboard: Zobrazovat na nástěnce
    when: Podmínka
    for: Počet období po sobě
    severity: Závažnost
    user: Uživatel
    role: Role
    reach: Smí vidět
    password: Heslo
    current_password: Současné heslo
    new_password: Nové heslo
    repeated_password: Nové heslo znovu
    last_sign_in: Poslední přihlášení
    last_used: Naposledy použit
    expires: Vyprší
    expires_at: Platí do
    action: Co
    subject: Předmět
    actor: Kdo
    time: Kdy
    address: Adresa
  hint:
    key: Pro vzorce, soubory a adresy. Necháte-li ho prázdný, vytvoří se z názvu.
    key_fixed: Používají ho vzorce, soubory a adresy, proto ho nelze měnit.
    currency: Například CZK nebo EUR. Bez vyplnění platí měna nadřazené jednotky.
    consolidate: Všude, kde nemá vlastní údaj. Jednotky v jiné měně se přepočtou.
    peer: Slouží ke srovnání a její ukazatele lze importovat už spočítané.
    formula: "Začněte psát název ukazatele a nabídne se jeho klíč. Ve vzorcích pište desetinnou tečku: (sales - year_ago(sales)) * 0.15"
    when: "Například: receivables_days > payables_days + 15"
    zones: Ve vzestupném pořadí. První nemá dolní mez.
    no_entities: Nejdřív vytvořte jednotku nebo naimportujte výkazy.
    owner: Vyberte uživatele, nebo napište funkci. Přebírají ho cíle a měřítka.
    grain: Cíl zadaný částkou platí pro jedno takové období.
    due: Počítá se od konce období; pak vznikne upozornění. Prázdné pole znamená bez lhůty.
    weight: V poměru k ostatním na téže úrovni. S váhou 0 se nepočítá.
    measure_name: Bez vyplnění platí název ukazatele.
    target: Číslo (12,5 %; 1 500 000) nebo vzorec, například budget(sales).
    flow:
      month: Částka platí pro jeden měsíc.
      quarter: Částka platí pro jedno čtvrtletí.
      half: Částka platí pro jedno pololetí.
      year: Částka platí pro jeden rok.
    red: Bez vyplnění leží o desetinu za cílem.
    periods: Pole výše pak platí pro všechna ostatní období. Pište 2026, 2026-Q4 nebo 2026-07; platí nejkratší vyhovující období a částka je za celé toto období.
    wallboard: Uvidí ho bez přihlášení každý, kdo má odkaz na nástěnku.
    role: Čtenář jen čte. Editor navíc mění údaje a definice. Správce navíc spravuje uživatele, tokeny a kanály.
    user_name: Pro jednotné přihlášení jeho e-mailová adresa.
    token_name: K čemu slouží, bez mezer, například grafana.
    expires: Bez vyplnění platí, dokud ho nezneplatníte.
  comparing:
    all: Se všemi odvětvími a konkurenty
    chosen: Jen se zaškrtnutými
    nobody: nikdo
  reach:
    all: Všechny jednotky
    chosen: Jen zaškrtnuté
  comparison:
    at_least: Alespoň ve výši cíle
    at_most: Nejvýše ve výši cíle
    between: V rozmezí
    none: Jen sledována, bez cíle
  severity:
    warning: Varování
    critical: Kritická
  role:
    viewer: Čtenář
    editor: Editor
    admin: Správce
  unit:
    money: Peníze
    price: Cena za jednotku
    percent: Procenta
    points: Procentní body
    ratio: Poměr
    days: Dny
    years: Roky
    count: Počet
    number: Číslo
    score: Skóre
  better:
    none: Nelze říct
    higher: Vyšší
    lower: Nižší
    band: V rozmezí
  kind:
    none: Počítá se vzorcem
    sum: Zadává se; měsíce se sčítají (jako tržby)
    closing: Zadává se; stav ke konci období (jako peníze)
    opening: Zadává se; stav k začátku období
    average: Zadává se; měsíce se průměrují (jako počet lidí)
    rate: Zadává se; platí do změny (jako sazba daně)
  tone:
    none: Žádné
    bad: Špatné
    neutral: Neutrální
    good: Dobré
  error:
    required: Toto pole vyplňte.
    number: Zadejte číslo, například 1500; 0,15 nebo 12,5 %.
    ambiguous: "{{.Text}} lze číst dvěma způsoby. Tisíce pište bez oddělovače, nebo k desetinným místům připište 0."
    percent_sign: Jde o procenta, napište proto i značku, například 12,5 %.
    whole: Zadejte celé číslo od 1.
    period: Zadejte období, například 2026, 2026-Q4 nebo 2026-07.
    date: Zadejte datum, například 2030-12-31.
    twice: Totéž už je na jiném řádku.
    taken: Toto označení je obsazené. Zvolte jiné.
    no_parent: Zvolte, kam ve scorecardu patří.
    no_entities: Zaškrtněte alespoň jednu jednotku.
    passwords_differ: Hesla se neshodují.
    wrong_password: Toto není vaše současné heslo.
  action:
    answer:
      save: Zodpovězení otázky
      delete: Zapomenutí odpovědi
    session:
      start: Přihlášení
      refuse: Chybné heslo
    user:
      create: Přidán uživatel
      update: Změněn přístup
      password: Změněno heslo
      delete: Smazán uživatel
    token:
      create: Vytvořen token
      revoke: Zneplatněn token
    wallboard:
      create: Vytvořen odkaz na nástěnku
      revoke: Zneplatněn odkaz na nástěnku
    entity:
      save: Uložena jednotka
      delete: Smazána jednotka
      restore: Obnovena jednotka
    indicator:
      save: Uložen ukazatel
      delete: Smazán ukazatel
      restore: Obnoven ukazatel
    scorecard:
      save: Uložen scorecard
      delete: Smazán scorecard
      restore: Obnoven scorecard
    mappings:
      save: Uložena přiřazení
      restore: Obnovena přiřazení
    import:
      create: Importovány údaje
      undo: Vrácen import
    note:
      create: Přidána poznámka
      save: Změněna poznámka
      delete: Smazána poznámka
    initiative:
      create: Přidáno opatření
      save: Změněno opatření
      delete: Smazáno opatření
    alert:
      acknowledge: Upozornění převzato
      withdraw: Upozornění odvoláno
      silence: Upozornění ztlumeno
      unsilence: Ztlumení upozornění zrušeno
    delivery:
      dismiss: Doručení zahozeno
      retry: Opakováno doručení
    source:
      pull: Načten zdroj
    channel:
      test: Vyzkoušen kanál
