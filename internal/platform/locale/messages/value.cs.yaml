valuation:
  view: {eva: EVA, firm: Hodnota podniku, project: Projekty, bonus: Bonusová banka}
  title: Kapitál a současná hodnota EVA
  estimate: "Odhad ke konci období {{.Period}}. Plán: {{.Plan}}; počet let plánu: {{.Years}}; WACC: {{.Rate}}; růst po skončení plánu: {{.Growth}}."
  agrees: Diskontování volných cash flow dává stejnou hodnotu.
  differs: "Diskontování volných cash flow dává {{.Value}}. Hodnoty se liší, protože jednotka má vlastní vzorce, nebo její roky nejsou z jednoho plánu."
  lead: Ocenění vychází z plánu výsledovky a rozvahy na každý rok po tomto období. Kolik let to je, určuje parametr s počtem let plánu.
  forecast: Je uložena prognóza. Chcete-li podnik ocenit podle ní, a ne podle rozpočtu, nastavte parametr „Oceňovat podle prognózy“ na 1.
  stale: "Uložená prognóza je zastaralá: neobsahuje skutečnost za {{.Month}}. Uložte ji znovu na kartě Prognóza."
  plan: Plán po letech
  plan_eva: EVA při WACC použitých v ocenění
bonus:
  lead: Do banky jde každý rok přiznaný bonus, i záporný, a z kladného zůstatku se vyplácí stanovený podíl.
  began: "Banka se vede od roku {{.Period}}."
  running: Tento rok je zobrazen, jako by tímto obdobím končil.
  by_year: Banka po letech
  brought_forward: Převod z minulého roku
project:
  title: Hodnocení projektu
  lead: Porovnejte, co projekt stojí dnes, s penězi, které přinese po zdanění a před úroky. Nic se neukládá.
  field:
    investment: Počáteční investice
    flows: Cash flow v jednotlivých letech
    years: Životnost v letech
    residual: Zůstatková hodnota
    rate: Diskontní sazba
  hint:
    flows: Každý rok na jeden řádek. Sloupec nebo řádek lze vložit z tabulky.
    years: Poslední cash flow se opakuje až do konce životnosti.
    residual: Například uvolněný pracovní kapitál nebo výnos z prodeje majetku.
    rate: Není-li vyplněna, použijí se náklady kapitálu jednotky (WACC).
  calculate: Vyhodnotit
  example: "Například investice 1 000 000, která pět let přináší 300 000 ročně"
  npv: Čistá současná hodnota (NPV)
  irr: Vnitřní výnosové procento (IRR)
  payback: Doba návratnosti
  discounted_payback: Diskontovaná doba návratnosti
  in_years: "{{.Years}} roku"
  never: Za dobu životnosti se nevrátí
  no_irr: Neexistuje
  no_irr_note: NPV není nulová při žádné sazbě.
  several_irrs: Není jednoznačné
  several_irrs_note: "NPV je nulová při sazbách {{.Rates}}, řiďte se proto podle NPV."
  at_rate: "při sazbě {{.Rate}} ročně"
  at_wacc: "při sazbě {{.Rate}} ročně, což jsou WACC za {{.Period}}"
  by_year: Projekt po letech
  method: Investice se odpisuje rovnoměrně až na zůstatkovou hodnotu a náklady kapitálu se počítají ze stavu na začátku roku. Součet současných hodnot EVA se rovná NPV.
  payback_chart: Kdy se peníze vrátí
  eva_chart: EVA po letech v současné hodnotě
  year: "{{.Year}}. rok"
  now: Dnes
  column:
    year: Rok
    cash_flow: Cash flow
    cumulative: Kumulovaně
    cumulative_discounted: Kumulovaně po diskontu
    capital: Počáteční kapitál
    nopat: NOPAT
    capital_charge: Náklady kapitálu
    eva: EVA
    discounted_eva: Současná hodnota EVA
  error:
    investment: zadejte investici jako částku větší než 0
    amount: "částka musí být v rozmezí ±{{.Most}}"
    no_flows: zadejte cash flow alespoň za jeden rok
    too_many_years: "projekt může trvat nejvýše {{.Most}} let"
    too_few_years: "životnost ({{.Years}}) nemůže být kratší než počet zadaných cash flow ({{.Flows}})"
    rate: sazba musí být od 0 % do 100 %; 8 % zapište jako 8% nebo 0.08
    no_rate: "zadejte diskontní sazbu, protože náklady kapitálu jednotky nejsou známy: {{.Reason}}"
    odd_wacc: "zadejte diskontní sazbu, protože náklady kapitálu jednotky ({{.Rate}}) nejsou mezi 0 % a 100 %"
    blank_year: "{{.Year}}. rok není vyplněn. Pokud nic nepřináší, napište 0."
    in_year: "{{.Year}}. rok: {{.Cause}}"
    grid: Vložte jeden sloupec nebo jeden řádek, ne celou tabulku.
    whole_years: Zadejte celý počet let.
    percentage: Zadejte částku, ne procenta.
swot:
  unknown_category: "bod {{.Point}} má neznámou kategorii {{.Category}}; použijte jednu z těchto: {{.Known}}"
  unknown_impact: "bod {{.Point}} má neznámý dopad {{.Impact}}; použijte jeden z těchto: {{.Known}}"
  field: {category: Kategorie, impact: Dopad}
  pestle: PESTLE
  five_forces: Pět sil
  category:
    political: Politické vlivy
    economic: Ekonomické vlivy
    social: Sociální vlivy
    technological: Technologické vlivy
    legal: Legislativní vlivy
    environmental: Ekologické vlivy
    rivalry: Konkurence v odvětví
    new_entrants: Nová konkurence
    substitutes: Substituty
    supplier_power: Síla dodavatelů
    buyer_power: Síla odběratelů
  impact: {low: Malý dopad, medium: Střední dopad, high: Velký dopad}
initiative:
  starts_after_due: "zahájení {{.Start}} je až po termínu {{.Due}}"
  bad_cost: "náklady musí být od 0 do {{.Most}}"
  start: Zahájení
  cost: Náklady
  cost_in: "Náklady ({{.Currency}})"
  starts_on: "od {{.Date}}"
  section: {title: Opatření, lead: "Kdo co udělá, kdy a za kolik."}
  timeline: Harmonogram
  today: Dnes
  total_cost: "Uvedené náklady činí bez zrušených opatření {{.Amount}}."
  uncosted: "Bez uvedených nákladů: {{.Number}}."
  undated: "Bez data, a proto mimo graf: {{.Number}}."
form:
  initiative:
    starts_after_due: Zahájení je až po termínu.
    bad_cost: "Zadejte částku od 0 do {{.Most}}."
