forecast:
  estimate: "{{.Entity}}: {{.First}} až {{.Last}} jsou odhady; poslední měsíc se skutečnými údaji je {{.Through}}."
  error:
    line: "{{.Line}} není řádek prognózy; použijte některý z řádků {{.Lines}}, nebo položku mimo výkazy, například employees"
    method: "pro {{.Line}} lze použít metody {{.Methods}}"
    needs_value: "metoda {{.Method}} potřebuje hodnotu"
    takes_no_value: "u metody {{.Method}} se hodnota nezadává"
    range: "hodnota pro {{.Method}} musí být v rozmezí {{.Range}}"
    form: "{{.Rule}} není pravidlo; napište metodu, její hodnotu a částky po obdobích, například days:45 nebo usual,2026-03:500000"
    months: "prognózu lze sestavit na 1 až {{.Most}} měsíců"
    no_months: "{{.Entity}} nemá konečné tržby po měsících; prognóza potřebuje alespoň {{.Least}} měsíců po sobě, z měsíčních výkazů nebo z účetního deníku"
    short: "{{.Entity}} má příliš krátkou historii: prognóza potřebuje konečné tržby alespoň za {{.Least}} měsíců po sobě; souvislá řada má délku {{.Months}}, jejím posledním měsícem je {{.Last}} a chybí {{.Gap}}"
    no_periods: "v prognóze nekončí žádné období této délky; zvolte více měsíců nebo kratší období"
    scenario: "prognózu nelze uložit jako {{.Scenario}}, protože by přepsala jeho údaje; použijte forecast nebo vlastní název"
    nothing_watched: uveďte cash_floor pro některou jednotku, nebo scorecardy, jejichž cíle se mají hlídat
    amounts: "každou částku zapište jako období, dvojtečku a číslo a oddělte je středníky: 2026-03: 500 000; 2026-Q4: -60 000"
    no_method: vyberte metodu, ke které číslo patří
  note:
    repeats: "Z historie kratší než {{.Least}} měsíců nelze poznat trend, a tak se opakuje loňský rok včetně případných jednorázových položek."
    unbooked: "Poslední úplný měsíc je {{.Month}}. Pozdější se také odhadují, protože ještě nemají výsledek, nebo v nich není nic zaúčtováno."
    off_budget: "Tržby se řídí rozpočtem, ačkoli jej za poslední tři měsíce plnily na {{.Percent}} %. Zkuste sezonnost a trend, nebo rozpočet upravte o procento."
    no_profit: Výsledek hospodaření není znám za každý z posledních dvanácti měsíců, a proto v prognóze není.
    no_variable_costs: Z údajů nelze poznat, které náklady jsou variabilní, a tak se s tržbami mění všechny kromě osobních nákladů a odpisů. Změníte to zadáním podílu variabilních nákladů.
    no_balance_sheet: Prognóza obsahuje jen výsledovku, bez rozvahy, peněz a cash flow. K tomu by byl potřeba čistý zisk po měsících a stav peněz ke konci některého z posledních dvanácti měsíců.
    old_balance_sheet: "Poslední rozvaha je za {{.Month}}. Dál se dopočítává ze skutečných výsledků, takže i dnešní stav peněz je odhad."
    part_of_balance_sheet: Chybí aktiva celkem nebo vlastní kapitál, a tak prognóza obsahuje jen peníze a uvedené zůstatky, nikoli celou rozvahu.
    unbalanced: "Rozvaha za {{.Month}} není vyrovnaná: rozdíl aktiv a pasiv je {{.Amount}}. Prognóza jej vede v cizích zdrojích."
    no_budget: "{{.Line}}: prvním měsícem bez rozpočtu je {{.Month}}. Takové měsíce navazují na předchozí."
    no_tax: Prognóza nepočítá s daní z příjmů, protože z posledních dvanácti měsíců nelze určit sazbu. Zadejte sazbu daně.
    no_interest: Nové úvěry se neúročí, protože z minulosti nelze určit sazbu. Zadejte úrokovou sazbu.
    no_debt: Výše úvěrů není známa, takže úrokovou sazbu není z čeho počítat.
    dividends: "Vlastní kapitál vzrostl za posledních dvanáct měsíců méně, než činil zisk. Rozdíl se považuje za výplatu vlastníkům a každý rok se opakuje."
    amount_past: "{{.Line}}: částka za {{.Period}} leží před začátkem prognózy a nepoužije se."
    rule_unused: "Pravidlo pro {{.Line}} se nepoužije, protože údaje takový samostatný řádek nemají."
    group_as_sum: Skupina je součtem prognóz svých členů, z nichž každý má vlastní pravidla. Zadáte-li pravidlo přímo skupině, počítá se jako jedna firma.
    group_as_one: Skupina se počítá jako jedna firma z konsolidovaných údajů. Pravidla jejích členů se nepoužijí a součet jejich prognóz se může lišit.
    translated: Celá prognóza se do skupiny přepočítává posledním závěrkovým kurzem.
    of_member: "{{.Entity}}: {{.Note}}"
  line:
    sales: Tržby
    other_operating_income: Ostatní provozní výnosy
    variable_costs: Variabilní náklady
    personnel_costs: Osobní náklady
    other_fixed_costs: Ostatní fixní náklady
    depreciation: Odpisy
    interest_expense: Úroky
    other_result: Ostatní zisky a ztráty
    income_tax: Daň z příjmů
    receivables: Pohledávky
    inventory: Zásoby
    payables: Závazky
    capex: Investice
    net_borrowing: Čerpání a splátky úvěrů
    dividends: Podíly na zisku
  method:
    trend: Sezonnost a trend
    last_year: Stejně jako loni
    average: Průměr 12 měsíců
    budget: Rozpočet
    share: Podíl na tržbách
    amount: Částka měsíčně
    none: Nic
    days: Doba obratu ve dnech
    hold: Beze změny
    rate: Sazba
    usual: Jako obvykle
    payout: Podíl z loňského zisku
  backtest:
    title: Jak se prognóza trefovala?
    note: Průměrná chyba za měsíc, když se stejnými metodami odhadovalo z dřívějších měsíců až na rok dopředu.
    none: "Prognóza není ověřena na minulosti: k tomu je potřeba {{.Least}} měsíců historie a k dispozici je {{.Months}}."
    line: "Zpětný test, {{.Name}}: chyba {{.Error}} za měsíc, u odhadu „stejně jako loni“ {{.Naive}}. {{.Verdict}}."
    error: Tato prognóza
    naive: Stejně jako loni
    tries: Ověřených měsíců
    better: Prognóza byla přesnější
    same: Bez rozdílu
    worse: Prognóza byla horší
  cash:
    runs_out: "Měsíc, kdy podle odhadu dojdou peníze: {{.Month}}."
    lowest: Nejnižší stav peněz
    no_overdraft: Záporný stav peněz je částka, kterou by bylo nutné sehnat. Prognóza si sama nic nepůjčuje.
  page:
    tab: Prognóza
    estimate: Odhad
    estimate_of: "{{.Period}} (odhad)"
    usual_error: Obvyklá chyba
    months: {one: "{{.Count}} měsíc", few: "{{.Count}} měsíce", other: "{{.Count}} měsíců"}
    horizon: Délka prognózy
    refused: Prognózu zatím nelze sestavit
    faults: Tato pravidla nelze přečíst, a tak je prognóza zobrazena bez nich.
    income: Výsledovka
    balance: Rozvaha
    flow: Cash flow
    all_estimates: Všechna čísla jsou odhady
    with_actuals: Všechna čísla jsou odhady. Období, které už začalo, zahrnuje i své skutečné měsíce
    rules: Pravidla
    rules_lead: "Prázdné pole se odvodí z minulosti. U trendu, loňska, průměru a rozpočtu je hodnotou změna, například 5 %. Částky se přičítají a rozpočítají se na měsíce svého období: 2026-03: 1 200 000; 2026-04..2028-03: -1 200 000."
    line: Řádek
    method: Metoda
    value: Hodnota
    amounts: Částky po obdobích
    automatic: "Automaticky: {{.Method}}"
    automatic_alone: Automaticky
    reset: Zpět k uloženým pravidlům
    keep: Uložit tato pravidla
    kept: Pravidla jsou uložena. Prognóza i její upozornění se teď řídí jimi.
    in_file: Tato jednotka je definována v konfiguračním souboru, a proto se její pravidla ukládají tam.
    scenario: Scénář
    save: Uložit jako scénář
    save_title: Uložit zobrazenou prognózu
    save_lead: Uložíte-li alespoň rok pod názvem forecast, počítá se hodnota metodou DCF z něj, a ne z rozpočtu. Uložení nahradí údaje scénáře od letošního roku a lze je vrátit v Importech.
    saved: Prognóza je uložena jako scénář, importem, který lze vrátit.
    import: "Prognóza, poslední skutečnost {{.Month}}"
  alert:
    cash: Peníze
    cash_why: "Měsíc, kdy peníze podle odhadu klesnou pod stanovené minimum: {{.Month}}. Nejméně jich má být {{.Amount}} ({{.Lowest}})."
    target_why: "První období, kdy cíl podle odhadu nebude splněn: {{.Month}}."
    clear: "Do konce sledované doby ({{.Month}}) odhad žádný výpadek neukazuje."
    narrow: "Odhad je teď v pořádku, ale příliš těsně na to, aby upozornění skončilo."
    came_true: Poslední skutečná hodnota cíl nesplňuje.
    basis: "Jde o prognózu; poslední měsíc se skutečnými údaji je {{.Month}}."
    floor: "alespoň {{.Amount}}"
