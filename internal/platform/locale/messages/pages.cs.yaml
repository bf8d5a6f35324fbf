pages:
  skip: Přeskočit na obsah
  crumbs: Nacházíte se zde
  views: Pohledy
  language: Jazyk
  demo: Toto je ukázka. Nic se v ní neuchovává.
  theme:
    title: Vzhled
    auto: Podle zařízení
    light: Světlý
    dark: Tmavý
  menu:
    title: Nabídka
    overview: Přehled
    scorecards: Scorecardy
    entities: Finanční analýza
    alerts: Upozornění
    data: Data
    imports: Importy
    enter: Zadat hodnoty
    sources: Zdroje
    manage: Správa
    settings: Nastavení
  pager:
    title: Stránky
    range: "{{.First}}–{{.Last}} z {{.Total}}"
    previous: Předchozí
    next: Další
  problem:
    mend: "Opravte prosím:"
    home: Přejít na přehled
    refused:
      title: To se nepodařilo
      lead: Nic se nezměnilo. Vraťte se, opravte, co je uvedeno níže, a zkuste to znovu.
    not_found:
      title: Nenalezeno
      lead: Stránka mohla být přejmenována či smazána, nebo k ní nemáte přístup.
    forbidden:
      title: Přístup odepřen
      lead: Pokud k tomu máte mít oprávnění, obraťte se na správce.
    throttled:
      title: Příliš mnoho pokusů
      lead: Chvíli počkejte a pak to zkuste znovu.
    failed:
      title: Něco se pokazilo
      lead: Zkuste to za chvíli znovu. Pokud potíže trvají, dejte vědět správci serveru.
  sign_in:
    title: Přihlášení
    name: Uživatelské jméno
    password: Heslo
    submit: Přihlásit se
    with: "Přihlásit se přes {{.Provider}}"
    wrong: Jméno nebo heslo není správné.
    needs_setup: Zatím neexistuje žádný správce. Otevřete odkaz pro první nastavení, který server vypsal při spuštění.
    sign_out: Odhlásit
    signed_out: Odhlášení proběhlo.
  first_admin:
    title: Vytvořte prvního správce
    lead: Tento účet má všechna oprávnění a přidává další uživatele.
    password_hint: "Alespoň {{.Count}} znaků. Stačí několik nesouvisejících slov."
    submit: Vytvořit a přihlásit se
  show: Zobrazit
  edit: Upravit
  save: Uložit
  delete: Smazat
  against: "{{.Change}} {{.Against}}"
  grain:
    title: Délka období
    month: Měsíc
    quarter: Čtvrtletí
    half: Pololetí
    year: Rok
    ytd: Od zač. roku
    ttm: "12 měsíců"
  picker:
    previous: Předchozí období
    next: Další období
  download:
    title: Export
    pdf: Zpráva (PDF)
    staff: Jedna strana pro zaměstnance (PDF)
    xlsx: Sešit (XLSX)
    csv: Tabulka (CSV)
  column:
    perspective: Perspektiva
    objective: Strategický cíl
    measure: Měřítko
    owner: Odpovídá
    status: Stav
    value: Hodnota
    target: Cíl
    red: Červená hranice
    change: Změna
    score: Skóre
    unit: Měrná jednotka
    why: Proč
    trend: Vývoj
    period: Období
    item: Položka
    effect: Vliv
    zone: Pásmo
    recommended: Doporučeno
    entity: Jednotka
    indicator: Ukazatel
  scenario:
    actual: Skutečnost
    budget: Rozpočet
    forecast: Prognóza
  tally:
    off_target:
      one: "{{.Count}} nesplněno"
      few: "{{.Count}} nesplněna"
      other: "{{.Count}} nesplněno"
    at_risk:
      one: "{{.Count}} ohroženo"
      few: "{{.Count}} ohrožena"
      other: "{{.Count}} ohroženo"
    on_target:
      one: "{{.Count}} splněno"
      few: "{{.Count}} splněna"
      other: "{{.Count}} splněno"
    no_data:
      one: "{{.Count}} bez dat"
      few: "{{.Count}} bez dat"
      other: "{{.Count}} bez dat"
  no_figures:
    title: Zatím tu nejsou žádné údaje
    lead: Stránka se vyplní, jakmile naimportujete první výkazy nebo hodnoty.
    upload: Nahrát údaje
  overview:
    attention: Vyžaduje pozornost
    firing:
      one: "{{.Count}} otevřené upozornění"
      few: "{{.Count}} otevřená upozornění"
      other: "{{.Count}} otevřených upozornění"
    nothing_missed: Všechna měřítka, pro která jsou data, svůj cíl plní.
    more:
      one: "Cíl neplní ještě {{.Count}} měřítko; najdete ho v jeho scorecardu."
      few: "Cíl neplní ještě {{.Count}} měřítka; najdete je v jejich scorecardech."
      other: "Cíl neplní ještě {{.Count}} měřítek; najdete je v jejich scorecardech."
    overdue: Opatření po termínu
    all: Všechny scorecardy
    empty: Zatím tu není žádný scorecard
    empty_lead: Editor ho ze šablony vytvoří během několika minut.
    open: Otevřít scorecard
  scorecard:
    new: Nový scorecard
    measures: Měřítka
    map: Strategická mapa
    initiatives: Opatření
    wallboard: Nástěnka
    summary: Souhrn
    missed: "pod cílem {{.Missed}} z {{.Count}}"
    no_measures: Tento cíl zatím nemá žádné měřítko.
  strategy:
    mission: Poslání
    vision: Vize
    drives: "Vede k: {{.Objectives}}"
    strengths: Silné stránky
    weaknesses: Slabé stránky
    opportunities: Příležitosti
    threats: Hrozby
    no_points: Nic není uvedeno.
    cascade: Vazby na další scorecardy
    supports: Podporuje
  explain:
    history: Vývoj v čase
    never: V žádném z těchto období není hodnota.
    as_table: Zobrazit jako tabulku
    outlook: "Výhled na rok {{.Year}}"
    estimate: Odhad za celý rok
    changed: Co se změnilo
    against: Srovnat s
    not_compared: "Není co srovnávat. {{.Reason}}"
    others:
      one: "{{.Count}} další položka"
      few: "{{.Count}} další položky"
      other: "{{.Count}} dalších položek"
    formula: Jak se počítá
    open: Vývoj a podrobnosti
    facts:
      one: "Z {{.Count}} údaje"
      few: "Ze {{.Count}} údajů"
      other: "Z {{.Count}} údajů"
    assumed_zeros: "Ve vašich údajích nejsou, proto počítáme s nulou:"
    shares: Podíl jednotlivých částí skupiny
    shares_note: "Vlivy se vztahují k hodnotě skupiny: {{.Name}}."
    own: Údaje samotné skupiny
    whole_year: "{{.Name}}, celý rok"
    unchanged: Nic se nezměnilo natolik, aby to bylo vidět.
  basis:
    facts: Zadaný údaj
    parameter: Parametr jednotky
    assumed_zero: Ve vašich údajích není, proto počítáme s nulou
    children: Součet za skupinu
    absent: Pro toto období chybí údaj
    hidden: Patří jednotce, ke které nemáte přístup
  notes:
    title: Poznámky
    on_period: Poznámky k tomuto období
    new: "Poznámka k období {{.Period}}"
    add: Přidat poznámku
    empty: Žádné poznámky.
    saved: Poznámka je uložena.
    deleted: Poznámka je smazána.
    confirm: Smazat tuto poznámku?
  initiatives:
    new: Nové opatření
    edit: Úprava opatření
    title: Co je třeba udělat
    subject: Co má zlepšit
    owner: Odpovídá
    due: Termín
    state: Stav
    details: Podrobnosti
    due_on: "termín {{.Date}}"
    overdue: Po termínu
    states:
      planned: Plánováno
      in_progress: Probíhá
      done: Hotovo
      dropped: Zrušeno
    empty: Žádná opatření.
    empty_lead: Opatření říká, kdo co a do kdy udělá, aby se měřítko nebo cíl zlepšily.
    saved: Opatření je uloženo.
    deleted: Opatření je smazáno.
    confirm: Smazat toto opatření?
  alerts:
    since: "otevřeno od {{.Date}}"
    ended: "ukončeno {{.Date}}"
    empty: Toto měřítko nevyvolalo žádné upozornění.
  entity:
    summary: Souhrn
    statements: Výkazy
    ratios: Poměrové ukazatele
    budget: Rozpočet
    distress: Bankrotní modely
    value: Tvorba hodnoty
    forecast: Prognóza
    what_if: Co kdyby
    all: Jednotky
    all_note: Každá za své poslední období
    empty: Zatím tu nejsou žádné jednotky. První vznikne při prvním importu.
    peer: Pro srovnání
    headlines: Hlavní ukazatele
    checks: Kontroly dat
    checks_pass: Kontroly nenašly žádné údaje, které by si odporovaly.
  brief:
    sales: Tržby
    net_income: Čistý zisk
    eva: EVA
    roe: ROE
    current_ratio: Běžná likvidita
    in05: IN05
  statements:
    amounts: Částky
    change: Změna
    growth: Změna v %
    share: Struktura
    amounts_note: "{{.Unit}}"
    change_note: "Horizontální analýza: meziroční změna · {{.Unit}}"
    growth_note: "Horizontální analýza: meziroční změna"
    share_note: "Vertikální analýza: {{.Whole}} = 100 %"
    units: V celých jednotkách
    thousands: V tisících
    millions: V milionech
    no_base: Srovnávací údaj chybí nebo je 0
    empty: Pro tento výkaz nejsou v těchto obdobích žádné údaje.
  budget:
    difference: Odchylka
    relative: V %
    good: Příznivá
    bad: Nepříznivá
  ratios:
    custom: Vlastní ukazatele
    within: V rozmezí
    below: Pod
    above: Nad
    empty: Z údajů tohoto období nelze nic spočítat.
  distress:
    lead: Každý model vznikl na jiných firmách a v jiné době. Čtěte je společně a berte je jako signál, ne jako verdikt.
    model: Model
    lacking: Modely, které nelze spočítat
  value:
    eva: Pyramidový rozklad EVA
    dupont: Rozklad Du Pont
    effects: "Každé pole ukazuje hodnotu a její vliv na výsledek. Srovnáno s: {{.Against}}."
    bridge: Od účetnictví k EVA
    cost_of_capital: Náklady kapitálu
  what_if:
    sensitivity: Citlivost
    sensitivity_note: "Jak se výsledek změní, když se jedna položka pohne o {{.Step}} a ostatní zůstanou."
    lead: Zvyšte nebo snižte jednu či více položek.
    calculate: Přepočítat
    clear: Vymazat
    outcomes: Co by následovalo
    not_stored: Nic z toho se neukládá.
    before: Nyní
    after: Potom
    needed: Potřeba
    goal: Hledání řešení
    goal_lead: Co by bylo třeba k dosažení dané hodnoty?
    seek: Zjistit
    to_reach: "Jak dosáhnout {{.Target}}"
    any_one: Každý řádek stačí sám o sobě.
    out_of_reach: Změnou jediné položky toho dosáhnout nelze.
    not_alone: "Samo o sobě nestačí: {{.Items}}"
    no_levers: Tento údaj je zadán přímo, takže ho nic jiného neovlivňuje.
  wallboard:
    links: Odkazy
    lead: Kdo má odkaz, uvidí bez přihlášení měřítka označená pro nástěnku a nic jiného.
    shown: Co nástěnka ukazuje
    shown_lead: "Hodnotu, cíl, stav a vývoj těchto měřítek:"
    none_marked: Pro nástěnku není označeno žádné měřítko.
    preview: Náhled
    name: Kde bude viset
    example: Jídelna
    create: Vytvořit odkaz
    created: Zkopírujte si odkaz hned. Znovu ho zobrazit nelze.
    revoke: Zneplatnit
    confirm: Zneplatnit tento odkaz? Okamžitě přestane fungovat.
    revoked: Odkaz je zneplatněn.
    updated: "Aktualizováno {{.Time}}"
