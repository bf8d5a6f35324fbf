analysis:
  other_rule: Změna způsobu výpočtu
  other_lines: Ostatní řádky výsledovky
  year_fraction: Délka období
  more: {one: "a {{.Count}} další", few: "a {{.Count}} další", many: "a {{.Count}} dalšího", other: "a {{.Count}} dalších"}
  scenario:
    actual: skutečnost
    budget: rozpočet
    forecast: prognóza
  change:
    up: "{{.Name}} – nárůst o {{.Amount}}"
    down: "{{.Name}} – pokles o {{.Amount}}"
    none: "{{.Name}} – beze změny"
  variance:
    up: "{{.Name}} – o {{.Amount}} více než {{.Plan}}"
    down: "{{.Name}} – o {{.Amount}} méně než {{.Plan}}"
    none: "{{.Name}} – stejně jako {{.Plan}}"
  driver:
    up: "vyšší {{.Name}}"
    down: "nižší {{.Name}}"
    count_up: "{{.Name}} (přibylo)"
    count_down: "{{.Name}} (ubylo)"
    capital_base_up: více kapitálu
    capital_base_down: méně kapitálu
    wacc_up: dražší kapitál
    wacc_down: levnější kapitál
  choice:
    holds: "Platí {{.Subject}}"
    above: "{{.Name}} nad {{.Limit}}"
    at_least: "{{.Name}} alespoň {{.Limit}}"
    below: "{{.Name}} pod {{.Limit}}"
    at_most: "{{.Name}} nejvýše {{.Limit}}"
    equal: "{{.Name}} ve výši {{.Limit}}"
    unequal: "{{.Name}} v jiné výši než {{.Limit}}"
    absent: "{{.Subject}} nemá hodnotu"
  note:
    stated_totals: "Součet zadaný jako údaj se podle svých částí nepřepočítává. Položka „{{.Part}}“ proto nezmění: {{.Totals}}. Mají-li se změnit, upravte je také."
    unchanged: "Beze změny zůstává: {{.Totals}}."
    unmoved: "Na ukazatel „{{.Name}}“ to nemá vliv."
    drivers: "Vliv mají: {{.Drivers}}."
  seek:
    found: "{{.Name}}: je třeba {{.Needed}} místo {{.Now}} ({{.Change}})."
    negative: To je záporná hodnota, což nemusí být možné.
    none: "{{.Name}}: samotnou změnou této položky cíle dosáhnout nelze."
  outlook:
    estimate: "{{.Name}}, {{.Year}}: přibližně {{.Value}}. Jde o odhad, poslední skutečné údaje jsou za {{.Month}}."
    final: "{{.Name}}, {{.Year}}: {{.Value}}. Rok skončil, jde tedy o skutečnost."
    none: "{{.Name}}, {{.Year}}: výhled nelze sestavit."
    history: "Málo údajů: {{.Inputs}}. Je třeba plán na zbývající měsíce, nebo tři měsíce letošního roku a celý loňský rok ve stejném členění"
    untested: Není dřívější rok, na kterém by šel ověřit.
    tested:
      one: "Na jednom dřívějším roce se odhad mýlil o {{.Error}}; prosté prodloužení dosavadního průběhu roku by se mýlilo o {{.Naive}}."
      few: "Na {{.Count}} dřívějších letech se odhad mýlil v průměru o {{.Error}}; prosté prodloužení dosavadního průběhu roku by se mýlilo o {{.Naive}}."
      many: "Na {{.Count}} dřívějších letech se odhad mýlil v průměru o {{.Error}}; prosté prodloužení dosavadního průběhu roku by se mýlilo o {{.Naive}}."
      other: "Na {{.Count}} dřívějších letech se odhad mýlil v průměru o {{.Error}}; prosté prodloužení dosavadního průběhu roku by se mýlilo o {{.Naive}}."
  statement:
    balance_sheet: Rozvaha
    income: Výkaz zisku a ztráty
  warning:
    unbalanced: "aktiva činí {{.Value}}, ale pasiva {{.Expected}}, rozdíl je {{.Gap}}. Zkontrolujte, zda nechybí některý řádek, například časové rozlišení."
    rate_too_high: "položka „{{.Name}}“ činí {{.Value}}. Má-li být {{.Expected}}, napište ji se znakem procenta."
    left_out: "součty skupiny nezahrnují jednotku {{.Child}}, která neuvádí: {{.Items}}. Údaje naimportujte, nebo uveďte 0."
    parts_differ: "položka „{{.Name}}“ činí {{.Value}}, ale její části ({{.Parts}}) dávají {{.Expected}}, rozdíl je {{.Gap}}."
    parts_exceed: "položka „{{.Name}}“ činí {{.Value}}, tedy méně než její části ({{.Parts}}), které dávají {{.Expected}}."
    periods_differ: "položka „{{.Name}}“ činí {{.Value}}, ale z kratších období vychází {{.Expected}}, rozdíl je {{.Gap}}."
    capital_differ: "čistá operativní aktiva činí {{.Value}}, ale investovaný kapitál {{.Expected}}. Každou úpravu pro EVA proveďte na obou stranách."
    unit_jump: "položka „{{.Name}}“ činí {{.Value}}, kdežto za období {{.Neighbour}} {{.Expected}}, což je zhruba tisícinásobný skok. Zkontrolujte, zda jedna z hodnot není v tisících."
    alike:
      one: Stejný skok má ještě jedna položka.
      few: "Stejný skok mají ještě {{.Count}} položky."
      many: "Stejný skok má ještě {{.Count}} položky."
      other: "Stejný skok má ještě {{.Count}} položek."
  table:
    against: "{{.Period}}, srovnání: {{.Other}}"
    effect: vliv
    key: klíč
    now: nyní
    then: potom
    change: změna
    difference: odchylka
    growth: růst
    share: podíl
    rank: pořadí
    to_date: dosud
    year_end: konec roku
    good: příznivá
    bad: nepříznivá
    assumed: Předpoklad
    follows: Důsledky
    own: Vlastní údaje skupiny
    drivers: "Podle vstupů, každý započten jednou:"
    opening: "{{.Name}} na začátku"
    above: viz výše
    needs: "Doplňte: {{.Keys}}"
    zeros: "Ve vašich údajích nejsou, proto počítáme s nulou: {{.Keys}}"
    truncated: "… má další úrovně; zvyšte --depth, nebo zadejte 0 pro všechny."
    goal: "{{.Name}}: nyní {{.Value}}, cíl {{.Target}}."
    nothing: Žádný ukazatel nemá hodnotu na obou stranách.
    consistent: "{{.Name}}: kontroly nenašly žádnou nesrovnalost."
    basis:
      formula: konstanta
      fallback: výchozí hodnota
      parameter: parametr
      assumed_zero: počítá se jako 0
      not_member: tehdy mimo skupinu
      children: součet podřízených jednotek
      months: po měsících
      assumption: předpoklad
      absent: chybí údaj
      hidden: bez přístupu
    method:
      plan: s plánem na zbývající měsíce
      seasonal: se zbytkem loňského roku při letošním tempu
      held: beze změny
      none: málo údajů
