services:
  database_changed: do databáze někdo zapsal, zatímco se četla ze složky jen pro čtení; zkuste to znovu
  page_elsewhere: "{{.Page}}. stránka odpovědi je na jiném serveru, kterému se přihlašovací údaje zdroje neposílají; nic se nenačetlo"
  pages_without_end: "stránky odpovědi se točí v kruhu, nebo je jich víc než {{.Limit}}; nic se nenačetlo"
  pages_differ: "{{.Page}}. stránku nelze spojit s ostatními: stránky musí být JSON s jedním seznamem řádků, nebo CSV se stejným záhlavím"
  on_page: "{{.Page}}. stránka: {{.Cause}}"
  rows_missing: "server uvádí počet řádků {{.Want}}, ale na stránkách jich je {{.Got}}; nic se nenačetlo"
  no_samples: "{{.Name}}: vynecháno, protože výsledek dotazu se neopírá o žádný vzorek"
  oauth_incomplete: OAuth potřebuje ID aplikace (klienta) a k němu buď tenanta Microsoft 365, nebo adresu pro získání tokenu
  oauth_token_url: adresa pro získání tokenu musí začínat https://
  oauth_keys: s oauth uveďte schránku jako username a tajný klíč jako oauth.client_secret; password vynechte
  no_token: "přístupový token nebyl vydán: {{.Cause}}"
  offers_no_xoauth2: nenabízí XOAUTH2
  offers_only_xoauth2: hesla nepřijímá; nastavte OAuth
  refused:
    subject: "Zprávy pro kanál {{.Channel}} čekají: přihlášení je odmítáno"
    text: "Kanál {{.Channel}} se nemůže přihlásit: {{.Cause}}\nJeho zprávy zůstávají uložené a odejdou, jakmile správce opraví heslo, tajný klíč nebo adresu."
  more_mail_settings: Odesílatel, šifrování a Microsoft 365
  stuck: "Zprávy pro kanál {{.Channel}} se nedaří doručit: {{.Cause}}"
  moved: "Přesunuto. Zpět ho vrátí `bellwether import undo {{.Number}}`."
