lines:
  unknown_by: "řádky nelze seskupit podle {{.By}}; použijte account, partner, centre nebo order"
  unknown_ranking: "tržby nelze seřadit podle {{.By}}; použijte partner, centre nebo order"
  no_amount: "{{.Item}} není peněžní částka, a proto nemá řádky; zvolte částku, ze které se počítá, třeba sales nebo ebit"
  title: Rozpad
  note: Čím který řádek přispívá k částce
  total: Celkem
  remainder: Zbytek mimo řádky
  rest: "{{.Name}}, nerozepsáno"
  others:
    one: "{{.Count}} další"
    few: "{{.Count}} další"
    many: "{{.Count}} dalších"
    other: "{{.Count}} dalších"
  none: {partner: Bez partnera, centre: Bez střediska, order: Bez zakázky}
  unopened:
    hidden: Částka zahrnuje i jednotky, ke kterým nemáte přístup. Otevřete rozpad u některé ze svých jednotek.
    account: Tato částka přišla bez řádků a účtů. Uvidíte je po importu výkazu, předvahy nebo deníku.
    partner: Žádný řádek této částky neuvádí partnera. Partnery obsahuje účetní deník.
    centre: Žádný řádek této částky neuvádí středisko. Střediska obsahuje účetní deník.
    order: Žádný řádek této částky neuvádí zakázku. Zakázky obsahuje účetní deník.
  incomparable: Porovnávané strany nemají řádky stejného druhu, a tak se srovnávají jen součty.
  largest_posting: "největší: {{.Amount}}, {{.About}}"
  postings: Největší účetní zápisy
  postings_note: Z každého měsíce se jich uchovává jen několik, ne celý deník
  drop_filter: Zobrazit vše
  no_rows: Údaje za toto období přišly bez řádků
  corrected: "Od načtení těchto řádků se změnilo: {{.Items}}. Platné údaje najdete ve standardních položkách."
  layout: {label: Členění, own: Vlastní řádky, items: Standardní položky}
  call: {account: "Účet {{.Argument}}", largest_customers: "Tržby od největších zákazníků ({{.Argument}})"}
  by: {account: Podle účtů, partner: Podle partnerů, centre: Podle středisek, order: Podle zakázek}
  column:
    account: Řádek
    partner: Partner
    centre: Středisko
    order: Zakázka
    change: Změna
    share: Podíl
    margin: Marže
    margin_rate: Marže v %
    date: Datum
    document: Doklad
    text: Text
    amount: Částka
  section:
    other_consumption: Ostatní výkonová spotřeba
    other_operating_costs: Ostatní provozní náklady
    other_financial_costs: Ostatní finanční náklady
    other: Ostatní
  rank:
    partner: Zákazníci
    centre: Střediska
    order: Zakázky
    note: Podle tržeb
    new: nově
    new_customers: Noví zákazníci
    lost_customers: Ztracení zákazníci
    lost: {partner: Ztracení zákazníci, centre: "Střediska, která už nemají tržby", order: "Zakázky, které už nemají tržby"}
    lost_note: Ve srovnávaném období tržby byly, v tomto nejsou
    empty:
      partner: Žádná tržba v tomto období neuvádí zákazníka. Importujte deník se sloupcem partnerů.
      centre: Žádný zápis v tomto období neuvádí středisko. Importujte deník se sloupcem středisek.
      order: Žádný zápis v tomto období neuvádí zakázku. Importujte deník se sloupcem zakázek.
    margin:
      partner: Marže jsou tržby snížené o náklady prodeje, u kterých je zákazník uveden.
      centre: Marže jsou provozní výnosy snížené o provozní náklady zaúčtované na středisko.
      order: Marže jsou provozní výnosy snížené o provozní náklady zaúčtované na zakázku.
  stored: Údaje se nezměnily, jejich řádky byly nahrazeny.
  will_store: Údaje jsou stejné, jejich řádky jsou nové
  move:
    title: Přesunout do jiné položky
    now: "nyní v položce"
    to: Položka
    hint: Platí pro všechna uložená období i pro příští soubory. Přesun najdete mezi importy, kde ho lze vrátit.
    submit: Přesunout
    moved: "počítá se do položky {{.Item}}"
    done: "Řádek je přesunut. Změněných údajů: {{.Count}}"
    unknown: "{{.Entity}} nemá vlastní řádek {{.Line}}; uveďte klíč účtu nebo řádku, který není mezisoučtem"
    there: "{{.Line}} už v položce {{.Item}} je"
    loose: "{{.Line}} se nesčítá do žádné položky, takže není známo jeho znaménko; přiřaďte ho k položce a soubor importujte znovu"
    no_place: "{{.Line}} nelze přesunout do {{.Item}}; použijte některou z položek {{.Items}}"
    changed: "údaje jednotky {{.Entity}} se mezitím změnily; zkuste to znovu"
    not_redone: "import {{.Import}} byl vrácen, ale později přesunuté řádky se nepodařilo přesunout znovu ({{.Cause}}); přesuňte je ještě jednou"
reason.lines_unread: Účty se nepodařilo načíst; zkuste to znovu
report.basis.lines: z účtů
analysis.table.basis.lines: z účtů
pages.entity.customers: Zákazníci
