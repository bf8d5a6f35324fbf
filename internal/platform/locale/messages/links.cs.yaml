links:
  no_settings: "z nastavení importu přijímá zdroj typu {{.Type}} jen: {{.Keys}}"
  not_a_year: zadejte rok od 1991, například 2024
  not_from: "odpověď nepochází od služby {{.Service}}; zkontrolujte adresu"
  bad_rate: "kurz měny {{.Currency}} ze dne {{.Day}} nelze přečíst"
  needs_no_rates: "jednotka {{.Entity}} kurzy nepotřebuje, protože ji nesčítá skupina v jiné měně; uveďte zahraniční dceřinou jednotku, nebo žádnou"
  none_needs_rates: kurzy nepotřebuje žádná jednotka, protože žádná nemá jinou měnu než skupina, která ji sčítá
  not_quoted: "banka nevyhlašuje denní kurz mezi {{.Currency}} a {{.Group}}; použijte jinou banku, nebo kurzy zadejte ručně"
  rates_end: "kurzy mezi {{.Currency}} a {{.Group}} končí u banky obdobím {{.Month}}"
  needs_company: "zadejte firmu tak, jak stojí v adresách Flexi za /c/"
  not_ico: "{{.ICO}} není IČO; to má jen číslice"
  no_postings: deník nemá do dneška žádné zápisy; zkontrolujte firmu, rok a práva uživatele
  open_items: "deník je načten, ale saldo ne: {{.Cause}}. Pokud saldo nepotřebujete, načítejte jen deník"
  list_emptied: "saldo za období {{.Month}} je nyní prázdné; údaje z minulého načtení zůstávají"
  journal_shrank: "deník nyní končí obdobím {{.Last}}, ale dříve končil obdobím {{.Was}}; pozdějším měsícům zůstávají staré údaje"
  changed_meanwhile: seznam se mezi stránkami stále měnil, a proto se z něj nic nepřevzalo
  row_count: "Flexi vrátilo z evidence {{.List}} jiný počet řádků ({{.Got}}), než samo uvádí ({{.Want}}), a proto se z ní nic nepřevzalo"
  program_says: "{{.Cause}} ({{.List}}: {{.Said}})"
  outside_year: "na dotaz na rok {{.Year}} vrátilo Flexi zápis s datem {{.Day}}; zkontrolujte, zda uživatel smí vidět data zaúčtování"
  other_year: "účetní období {{.Code}} končí ve Flexi měsícem {{.Month}}, kterým hospodářský rok jednotky nekončí; opravte rok jednotky, nebo začněte zdroj pozdějším rokem"
  opening_outdated: "rok {{.Year}} má na účtu {{.Account}} počáteční stav {{.Stated}}, ale předchozí rok končí stavem {{.Carried}}, a proto se převádějí konečné stavy. Spusťte ve Flexi znovu inicializaci období; pokud jsou správně počáteční stavy, začněte zdroj rokem {{.Year}}"
  balance_differs: "za rok {{.Year}} má Flexi na účtu {{.Account}} zůstatek {{.Stated}}, ale vrácené zápisy dávají {{.Found}}; zkontrolujte, zda uživatel smí vidět všechny doklady"
  other_firm: "mServer obsluhuje firmu {{.Got}}, nikoli {{.Want}}"
  split_answer: Pohoda rozdělila seznam do souborů a poslala jen část, a proto se z něj nic nepřevzalo
  same_page: "Pohoda vrací na každé stránce stejných {{.Rows}} zápisů, a zbytek deníku proto nelze načíst"
  other_years:
    one: "mServer obsluhuje účetnictví roku {{.Year}}, a proto je vynechán {{.Count}} zápis z jiného roku. Další rok potřebuje vlastní mServer"
    few: "mServer obsluhuje účetnictví roku {{.Year}}, a proto jsou vynechány {{.Count}} zápisy z jiných let. Další rok potřebuje vlastní mServer"
    other: "mServer obsluhuje účetnictví roku {{.Year}}, a proto je vynecháno {{.Count}} zápisů z jiných let. Další rok potřebuje vlastní mServer"
connect:
  needs_login: zadejte uživatelské jméno
  new: {flexi: Přidat ABRA Flexi, pohoda: Přidat Pohodu, cnb: Přidat kurzy ČNB, ecb: Přidat kurzy ECB}
  section:
    flexi: {title: ABRA Flexi, lead: "Čte se účetní deník a saldo, nic se nezapisuje. Použijte uživatele API, který smí všechny doklady číst a žádný měnit."}
    pohoda: {title: Pohoda mServer, lead: "Čte se účetní deník a saldo roku, který mServer obsluhuje. Nic se nezapisuje."}
    cnb: {title: Kurzy České národní banky, lead: "Průměrný a závěrkový kurz každého měsíce pro jednotky, které mají jinou měnu než jejich skupina."}
    ecb: {title: Kurzy Evropské centrální banky, lead: "Průměrný a závěrkový kurz každého měsíce pro jednotky, které mají jinou měnu než jejich skupina."}
  field:
    username: Uživatelské jméno
    password: Heslo
    ico: IČO
    first_year: První rok
    final_on: Měsíc je konečný ode dne
    journal_only: Načítat jen deník, bez salda
  hint:
    flexi: Včetně firmy, například https://firma.flexibee.eu/c/firma_s_r_o_.
    pohoda: Například http://10.1.2.3:444. Adresu ve vlastní síti musí povolit správce tohoto serveru.
    mirror: Pro adresu banky nechte prázdné.
    first_year: {books: "Není-li vyplněn, předloňský.", rates: "Není-li vyplněn, před pěti lety."}
    final_on: Následujícího měsíce. Do té doby jsou jeho údaje předběžné a nespouštějí upozornění.
  not_whole: Zadejte celé číslo.
  all_abroad: Všechny, které kurzy potřebují
monitor:
  sources:
    types: {flexi: ABRA Flexi, pohoda: Pohoda, cnb: Kurzy ČNB, ecb: Kurzy ECB}
