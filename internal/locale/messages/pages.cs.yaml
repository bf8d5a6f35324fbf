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
