pages:
  entity: {cash: Peníze}
cash:
  question: Kam se poděly peníze?
  rose: "Stav peněz vzrostl o {{.Change}} na {{.Cash}}."
  fell: "Stav peněz klesl o {{.Change}} na {{.Cash}}."
  stayed: "Stav peněz zůstal na {{.Cash}}."
  went: "Nejvíce odčerpaly tyto položky: {{.Steps}}."
  one_balance_sheet: "Cash flow se dopočítává ze dvou rozvah. Nahrajte i rozvahu ke konci období {{.Month}}, nebo zvolte období, které na některou starší rozvahu navazuje."
  lacking: "Cash flow se dopočítává z výsledovky a dvou rozvah. {{.Reason}}"
  opening: Peníze na začátku
  closing: Peníze na konci
  change: Změna stavu peněz
  history: Po obdobích
  amount: Částka
  overview: "Peníze na konci měsíce ({{.Month}}): {{.Cash}}."
  overview_change: "Peníze na konci měsíce ({{.Month}}): {{.Cash}}, tedy {{.Change}} {{.Since}}."
  section:
    operating: Provozní cash flow
    investing: Investiční cash flow
    financing: Finanční cash flow
    unassigned: Nezařazeno
  step:
    profit: Čistý zisk nebo ztráta
    depreciation: Odpisy bez zisku z prodeje majetku
    receivables: Pohledávky
    inventory: Zásoby
    current_assets: Oběžná aktiva bez peněz
    other_current_assets: Ostatní oběžná aktiva
    payables: Závazky z obchodních vztahů
    liabilities: Závazky a rezervy
    other_liabilities: Ostatní závazky a rezervy
    securities: Krátkodobý finanční majetek
    investment: Investice do stálých aktiv
    loans: Úvěry
    lenders: Úvěry a dlouhodobé závazky
    other_lenders: Ostatní dlouhodobé závazky
    dividends: Vyplacené podíly na zisku
    owners: Podíly na zisku a jiné změny vlastního kapitálu
    other_owners: Jiné změny vlastního kapitálu
    net_investment: Stálá aktiva a cenné papíry po odpisech
    all_liabilities: Všechny závazky včetně úvěrů
    remainder: Nevysvětlený zbytek
  note:
    derived: Dopočteno z výsledovky a dvou rozvah, nikoli z plateb. Přecenění, odpis pohledávky nebo nový leasing se proto jeví jako peněžní tok.
    partial: "Ne vše lze rozdělit na provozní, investiční a finanční činnost. {{.Reason}}"
    remainder: "Nevysvětleno zůstává {{.Amount}}: některá rozvaha nesedí, nebo má řádky mimo stálá a oběžná aktiva."
    stated: "Podnik vykazuje provozní cash flow {{.Stated}} a ukazatele počítají s ním. Dopočtené se liší o {{.Gap}}."
    no_loans: Nejsou uvedeny úvěry ani úroky, a všechny krátkodobé závazky se proto považují za provozní.
    members: V tomto období do skupiny vstoupila nebo z ní odešla společnost a její zůstatky se jeví jako peněžní toky.
levers:
  price: Cena
  volume: Objem prodeje
  sensitivity_note: "Odhad, jak se výsledek změní, když se jedna položka pohne o {{.Step}}. Cena, objem, náklady a doby obratu se promítají do výkazů."
  try: Co když objem prodeje klesne o desetinu?
  own_lines: Vaše nákladové účty a řádky
  other_figures: Další údaje, každý sám o sobě
  driver: Změnou položky
  any_driver: Každé zvlášť
  then: Potom (odhad)
  days: dní
  below_zero: "{{.Key}} nemůže klesnout pod nulu"
  balance_below_zero: "{{.Key}} nemůže klesnout tak nízko: konečný zůstatek by byl záporný"
  is_an_index: "{{.Key}} je dnes na 100 %; změnu zapište se znakem procenta, například {{.Key}}+5%"
  no_lines: "nákladový řádek {{.Line}} neexistuje: náklady tohoto období byly nahrány bez účtů a řádků"
  unknown_line: "{{.Line}} neoznačuje právě jeden nákladový řádek tohoto období; největší jsou {{.Keys}}"
  lacks_figure: "{{.Key}} nelze měnit bez kladného údaje {{.Figure}} za období {{.Period}}"
  lacks_variable_costs: "{{.Key}} nelze měnit, protože za období {{.Period}} není známo, které náklady jsou variabilní; doplňte variable_costs, production_consumption nebo cost_of_sales"
  note:
    estimate: Jde o odhad. Změny se přes zisk, daň a pracovní kapitál promítají do peněz a EVA nese náklady na změněný pracovní kapitál po celé období.
    tax: "Změna zisku se daní sazbou {{.Rate}}."
    no_tax: Sazba daně není známa, změna zisku se proto nedaní.
    volume: "S objemem se mění variabilní náklady, které tvoří {{.Share}} tržeb, a také pohledávky, zásoby a závazky. Ostatní náklady zůstávají."
    as_volume: "Změna tržeb se bere jako změna objemu. Pro změnu cen použijte „{{.Price}}“."
    no_variable_costs: "Zisk se s těmito tržbami nemění, protože není známo, které náklady jsou variabilní. Doplňte je, nebo pro změnu cen použijte „{{.Price}}“."
    own_profit: "Položka „{{.Name}}“ se mění sama o sobě, protože je zadán i zisk."
    overdrawn: "Chybělo by {{.Amount}} peněz. Potřebný úvěr ani úroky z něj nejsou započteny."
  break_even:
    title: Bod zvratu
    lead: Tržby a provozní náklady v dnešních cenách podle objemu prodeje.
    lead_then: Tržby a provozní náklady podle objemu prodeje po zadaných změnách. Jde o odhad.
    split: Rozdělení nákladů na variabilní a fixní je dopočtené a lze je změnit v nastavení jednotky.
    sales: Tržby
    fixed: Fixní náklady
    costs: Provozní náklady
    now: Nyní
    then: Potom
