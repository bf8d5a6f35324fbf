form:
  problem:
    about: "{{.Cause}}"
    at_character: "Na {{.Position}}. znaku: {{.Cause}}"
    changed_meanwhile: Mezitím tu provedl změnu uživatel {{.Author}}. Vraťte se, načtěte stránku a zkuste to znovu.
    computed_takes_no_facts: Tento ukazatel se počítá. Zvolte některý z jeho vstupů.
    deleted_meanwhile: Mezitím tu provedl změnu uživatel {{.Author}}. Vraťte se, načtěte stránku a zkuste to znovu.
    parameter_and_formula: Tento ukazatel je zadán i jako parametr. Ponechte jen jedno.
    target_cannot_percentage: Tento ukazatel není v procentech. Růst zadejte vzorcem, například year_ago({{.Key}}) + 0.1 * abs(year_ago({{.Key}}))
    every_zone_but_first: První pásmo nemá dolní mez, všechna ostatní ji mít musí.
    formula_stray: "„{{.Token}}“ sem nepatří."
    formula_unfinished: Vzorec není dokončen.
    formulas_form_cycle: "Vzniká kruh: {{.List}}"
    give_either_label_account: Vyplňte buď popisek, nebo účet.
    give_number_periods_from: Zadejte číslo od 1 do {{.Limit}}.
    last_admin_all_entities: Toto je poslední správce všech jednotek. Nejdřív určete dalšího.
    list_zones_rising_order: Seřaďte pásma vzestupně.
    low_above_high: Dolní mez je vyšší než horní.
    mapping_to_computed: Tento ukazatel se počítá. Zvolte některý z jeho vstupů.
    min_above_max: Dolní mez je vyšší než horní.
    named_already: Toto označení je obsazené. Zvolte jiné.
    not_currency: Zadejte tři písmena, například CZK nebo EUR.
    not_currency_use: Zadejte tři písmena, například CZK nebo EUR.
    not_indicator_key: Zvolte klíč z písmen bez diakritiky, číslic a _, který začíná písmenem a není názvem funkce.
    not_key: "Použijte nejvýše 64 znaků: písmena bez diakritiky, číslice, tečku, _ a -, bez mezer."
    not_time_limit: Zadejte počet dní od 1 do 730.
    objectives_drive_each_other: "Vzniká kruh: {{.List}}"
    parents_go_round_circle: Jednotka nemůže být podřízena sama sobě, ani přes jiné.
    red_on_wrong_side: Červená hranice musí ležet na horší straně cíle.
    time_passed: Tento den už uplynul.
    unknown_entity: Vyžaduje jednotku s klíčem „{{.Key}}“.
    unknown_indicator: Vyžaduje ukazatel s klíčem „{{.Key}}“.
    unknown_indicator_hinted: Ukazatel „{{.Key}}“ neexistuje. Nemá to být {{.Closest}}?
    unknown_objective: Vazba vede na cíl „{{.Key}}“.
    unknown_supported: Vazba vede na cíl „{{.Key}}“.
    use_characters: Použijte {{.MinPassword}} až {{.Limit}} znaků. Stačí několik nesouvisejících slov.
    use_email_address_up: Použijte e-mailovou adresu, nebo písmena, číslice, tečky a pomlčky bez mezer.
    weight_lies_between_0: Váha musí být od 0 do 1 000 000.
    word_formula_language: Zvolte klíč z písmen bez diakritiky, číslic a _, který začíná písmenem a není názvem funkce.
    you_cannot_manage_give: Toto přesahuje jednotky, ke kterým máte přístup.
    your_access_limited_some: Toto přesahuje jednotky, ke kterým máte přístup.
