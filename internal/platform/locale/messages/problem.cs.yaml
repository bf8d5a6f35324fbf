problem:
  about: "{{.Parameter}}: {{.Cause}}"
  address_form_field_not: adresa nebo pole formuláře není text v UTF-8
  address_gives_web_page: na adrese je webová stránka, možná přihlašovací; použijte odkaz přímo na soubor ({{.Cause}})
  address_takes_not: tato adresa přijímá {{.Allowed}}, ne {{.Method}}
  another_key: klíč {{.Key}} je už obsazený ({{.What}}); zvolte jiný
  answer_broke_off: "odpověď se přerušila: {{.Cause}}"
  answer_larger_than_mib: odpověď je větší než {{.Limit}} MiB; rozdělte ji mezi více zdrojů
  answer_may_incomplete: "odpověď může být neúplná: {{.Warnings}}"
  answer_not_prometheus: neodpovídá Prometheus; zadejte url bez /api/v1
  assumed_value_not_finite: "{{.Key}}: předpokládaná hodnota není konečné číslo"
  at_character: "na {{.Position}}. znaku: {{.Cause}}"
  band_red_line_each: pásmo má červenou hranici na obou stranách, například [1, 3]
  been_undone_already: už byl vrácen
  body_cannot_json: "{{.Field}} v těle požadavku nemůže být JSON {{.Value}}"
  body_empty: tělo požadavku je prázdné; pošlete JSON
  body_goes_after_json: tělo požadavku za hodnotou JSON pokračuje
  body_key_path: v těle požadavku je klíč {{.Key}} a v adrese {{.OtherKey}}; klíč nelze změnit
  body_no_mappings: v těle požadavku chybí mappings; všechna odstraníte prázdným seznamem
  body_not_json_expected: "tělo požadavku není očekávaný JSON: {{.Cause}}"
  body_not_utf_8: tělo požadavku není text v UTF-8
  body_past_kib: odeslat lze nejvýše {{.Limit}} KiB
  body_past_mib: odeslat lze nejvýše {{.Limit}} MiB
  both_keep: je zadáno {{.Forms}} i {{.OtherForms}}; ponechte jedno, nebo použijte between
  cannot_compare: s {{.Text}} nelze srovnávat; zadejte období jako 2024 nebo 2024-Q3, previous, year_ago, nebo scénář jako budget
  cannot_read_assumption: předpokladu {{.Text}} nerozumíme; pište wacc=8%, sales+10%, inventory-500000 nebo wacc+1pp
  cannot_show: "{{.Show}} nelze zobrazit; použijte amounts, change, growth nebo share"
  changed_meanwhile: "{{.Definition}} už má verzi {{.Version}}, kterou uložil uživatel {{.Author}}; vyjděte z ní"
  channel_no_longer_configuration: kanál už v konfiguraci není
  channel_type_needs_url: kanál typu {{.Type}} potřebuje url, která začíná https:// nebo http://
  channel_type_takes_no: kanál typu {{.Type}} nemá nastavení {{.Key}}
  channel_url_cannot_read: adresu kanálu nelze přečíst
  characters_shorten: "text je příliš dlouhý (znaků: {{.Length}}); zkraťte ho na {{.Longest}}"
  choose_file_upload: vyberte soubor k nahrání
  comparison_takes_most_other: srovnat lze nejvýše {{.Limit}} dalších jednotek, zadáno je {{.Number}}
  computed_takes_no_facts: ukazatel {{.Key}} se počítá, údaje se k němu nezadávají
  connect: "nelze se připojit: {{.Cause}}"
  connection_refused: server odmítl spojení
  content_encoding_not_supported: Content-Encoding {{.Encoding}} není podporováno; použijte gzip, nebo žádné
  could_not_stored: "{{.Name}} se nepodařilo uložit: {{.Cause}}"
  database_does_not_answer: databáze neodpovídá
  defined_in_file: "{{.Definition}} pochází z konfiguračního souboru; změnu proveďte tam"
  definition: "{{.What}} {{.Key}}"
  deleted_meanwhile: "{{.Definition}}: mezitím smazáno uživatelem {{.Author}}"
  demo_no_sign_answers: ukázka nemá přihlašování, odpovídá proto jen na localhost nebo 127.0.0.1
  depth_give: hloubka je {{.Depth}}; zadejte počet úrovní, nebo 0 pro všechny
  did_you_mean: nemá to být {{.Closest}}?
  does_not_add_up: "{{.Entity}} nesčítá podřízené jednotky; nastavte u ní consolidate: true"
  does_not_exist: "{{.Path}} neexistuje; vytvořte tuto složku, nebo opravte cestu ke zdroji (path)"
  entity_has_no_actuals: "{{.Entity}} zatím nemá skutečné údaje; nejdřív je importujte"
  every_takes_second_more: "@every potřebuje aspoň sekundu, například 30s, 15m nebo 48h"
  every_zone_but_first: každé pásmo kromě prvního potřebuje dolní mez (from)
  file_name_form_field: název souboru nebo pole formuláře není text v UTF-8
  fine_if_kept_database: "{{.Cause}} (nevadí, pokud je v databázi)"
  fine_if_stored_has: "{{.Cause}} (nevadí, pokud je v některém z databáze)"
  first_argument_key_quotes: prvním argumentem je klíč v uvozovkách; pište {{.Name}}({{.Signature}})
  form_expired_came_from: platnost formuláře vypršela, nebo přišel z jiného webu; načtěte stránku a zkuste to znovu
  form_field_would_not: pole formuláře {{.Field}} by se nečetlo; nastavení uveďte v adrese, například /imports?scale=1000
  formula_comment: ve vzorci nejsou komentáře
  formula_empty: vzorec je prázdný
  formula_nested_too_deeply: vzorec je příliš vnořený; přesuňte jeho část do samostatného ukazatele
  formula_no_function: funkce {{.Name}} neexistuje
  formula_percent: ve vzorci se znak procent nepíše; 15 % zapište jako 0.15
  formula_slashes: ve vzorci nejsou komentáře; dělí se jedním /
  formula_stray: "{{.Token}} ({{.Kind}}) sem nepatří"
  formula_too_long: vzorec má více než {{.Limit}} znaků; přesuňte jeho část do samostatného ukazatele
  formula_unfinished: vzorec není dokončen
  formulas_form_cycle: "vzorce se na sebe odkazují v kruhu: {{.List}}"
  give_account_number_name: zadejte číslo nebo název účtu v uvozovkách, například account("518*")
  give_both_username_password: zadejte uživatelské jméno i heslo, nebo ani jedno
  give_client_id_client: zadejte client_id a client_secret, které vydal poskytovatel
  give_either_label_account: zadejte buď název řádku, nebo účet
  give_either_token_username: zadejte buď token, nebo uživatelské jméno a heslo
  give_exactly_one_by: "{{.Key}}: zadejte právě jedno z to, by a by_share"
  give_formula_kind_one: zadejte vzorec, nebo druh (jeden z {{.Kinds}}), pokud se údaje importují
  give_initiative_title: zadejte název iniciativy
  give_least_one_fact: zadejte aspoň jeden údaj
  give_low_high_end: zadejte dolní a horní mez, například [1.5, 2.5]
  give_number: zadejte číslo; údaj odstraníte metodou DELETE
  give_number_periods_from: zadejte počet období od 1 do {{.Limit}}
  given_twice: "{{.Definition}}: uvedeno dvakrát"
  grain: "grain: {{.Cause}}"
  header_name_no_spaces: hlavička má název bez mezer a hodnotu na jednom řádku
  holds_no_certificate_pem: "{{.CAFile}} neobsahuje certifikát ve formátu PEM"
  item_computed_takes_no: "item: ukazatel {{.Key}} se počítá, údaje se k němu nezadávají"
  last_admin_all_entities: toto je poslední správce všech jednotek; nejdřív určete dalšího
  limit_can_most: limit smí být nejvýše {{.Limit}}; o zbytek požádejte pomocí offset
  list_1_commas_between: seznam 1 až {{.Limit}} hodnot oddělených čárkami
  list_zones_rising_order: seřaďte pásma vzestupně
  listed_twice: "{{.Key}} je v seznamu dvakrát"
  low_above_high: dolní mez je vyšší než horní
  mail_lacks_starttls: poštovní server nenabízí STARTTLS; zkontrolujte port, nebo nastavte tls na implicit či none
  mail_server_cannot_reached: "poštovní server není dostupný: {{.Cause}}"
  mail_server_did_not_greet: "poštovní server se při tls: {{.TLS}} neohlásil: {{.Cause}}"
  mail_server_did_not_take: "poštovní server zprávu nepřijal: {{.Cause}}"
  mail_server_refused: "poštovní server odmítl adresu {{.Address}}: {{.Cause}}"
  mail_server_refused_sender: "poštovní server odmítl odesílatele: {{.Cause}}"
  mail_timeout: poštovní server neodpověděl včas
  mapping_to_computed: ukazatel {{.Item}} se počítá, údaje se k němu nezadávají; přiřaďte řádek k některému z jeho vstupů
  min_above_max: min je větší než max
  more_than_requests_second: více než {{.PerSecond}} požadavků za sekundu; zpomalte, nebo {{.Remedy}}
  must_be_positive: zadejte číslo větší než 0
  must_from_1: zadejte číslo od 1 do {{.Limit}}
  must_month_from_1: zadejte měsíc od 1 do 12
  must_number_failed_runs: zadejte počet neúspěšných načtení, nejméně 1
  name_account: zadejte účet, například 518, nebo jednu z položek {{.CostItems}}
  name_either_measure_objective: zvolte buď měřítko, nebo cíl
  name_least_one_address: uveďte aspoň jednu adresu příjemce
  name_least_one_channel: uveďte aspoň jeden kanál
  name_mail_server: "uveďte poštovní server, například smtp: {host: mail.example.com}"
  name_measure_note: zvolte měřítko, ke kterému poznámka patří
  name_password_wrong: jméno nebo heslo není správné
  name_period_note: zvolte období, ke kterému poznámka patří
  named_already: "{{.What}} {{.Name}} už existuje"
  neither_address_nor_range: "{{.Proxy}} není adresa ani rozsah jako 10.0.0.0/8"
  neither_variable_nor_fixed: "{{.Costs}} není variable ani fixed"
  no_account_can_moved: do položky {{.Item}} nelze účet přesunout; zvolte položku výkazů, která se dál nečlení, nebo move vynechte
  no_actual_figures: zatím nejsou žádné skutečné údaje
  no_answer_after: výpočet neskončil ani po {{.Limit}}; zeptejte se na méně údajů nebo na menší jednotku
  no_digits: v {{.Account}} nejsou číslice; zadejte začátek čísla účtu, například 602
  no_entity_yet: zatím tu není žádná jednotka; nahrajte její výkazy, nebo ji založte v nastavení
  no_figures_scenario: "{{.Entity}} nemá údaje ve scénáři {{.Plan}}; importujte je, nebo srovnávejte s budget či forecast"
  no_full_answer_within: úplná odpověď nepřišla do {{.Timeout}}; potřebuje-li zdroj víc času, zvyšte jeho timeout
  no_group_items: skupina položek {{.Chosen}} neexistuje
  no_redirects: přesměrování se nenásledují; zadejte kanálu cílovou adresu
  no_scorecard_has: "{{.What}} {{.Key}} není v žádném scorecardu"
  parameter_and_formula: "ukazatel {{.Key}} je zadán jako parametr i jako vzorec; ponechte jen jedno"
  parameter_lacks_percent_sign: "ukazatel {{.Key}} je v procentech, takže by to znamenalo {{.Means}} %; připište znak procenta, například {{.Written}} %"
  not_a_year: "{{.Year}} není rok"
  no_static_file: statický soubor {{.Name}} neexistuje
  no_such_date_would: takové datum neexistuje, rozvrh by se nikdy nespustil
  no_such_file: soubor nebo složka neexistuje
  no_value_shift: "{{.Key}} nemá za {{.Period}} hodnotu, kterou by šlo posunout ({{.Reason}}); zadejte ji přímo"
  no_value_start_from: "{{.Key}} nemá za {{.Period}} hodnotu, ze které by šlo vyjít ({{.Reason}})"
  no_zones_watch: "{{.Key}} nemá pásma, která by šlo hlídat; dejte mu raději cílovou hodnotu ve scorecardu"
  not_cik: "{{.CIK}} není CIK; zadejte nejvýše desetimístné číslo emitenta, ne jeho ticker"
  not_currency: "{{.Currency}} není měna; zadejte kód ze tří velkých písmen, například CZK nebo EUR"
  not_currency_use: "{{.Currency}} není měna; zadejte tři velká písmena, například CZK nebo EUR"
  not_date: "{{.Due}} není datum; zapište ho jako 2026-03-31"
  not_grain: "{{.Name}} není délka období; použijte month, quarter, half nebo year"
  not_host_port: "{{.Listen}} nemá tvar server:port, například 127.0.0.1:8080"
  not_indicator_key: "{{.Key}} není klíč ukazatele; začněte písmenem a-z a pokračujte písmeny, číslicemi a _"
  not_key: "{{.Key}} není klíč; použijte nejvýše 64 písmen bez diakritiky, číslic, teček, _ a -, bez mezer"
  not_month: "{{.FiscalYearStart}} není měsíc; zadejte 1 až 12"
  not_number: "{{.Text}} není číslo; pište 1500, 0.15 nebo 15%"
  not_one: "{{.Value}} není mezi možnostmi {{.List}}"
  not_one_choices: "{{.Value}} není mezi možnostmi"
  not_operator_formula_language: operátor {{.Operator}} ve vzorcích není
  not_part_formula_language: "{{.Text}} do vzorce nepatří"
  not_pattern: "{{.Path}} není maska; * zastupuje část jednoho názvu, například inbox/*.csv nebo inbox/*/*.xlsx"
  not_period: "{{.Name}} není období; zapište ho jako 2024, 2024-H1, 2024-Q3, 2024-07, 2024-07-YTD nebo 2024-07-TTM"
  not_plain_number_such: "{{.Text}} není obyčejné číslo, jako je 12,5"
  not_plan: "{{.Plan}} není plánem jednotky {{.Entity}}; použijte budget, forecast nebo importovaný scénář"
  not_role: "{{.Role}} není role; použijte viewer, editor nebo admin"
  not_schedule: "{{.Text}} není rozvrh: {{.Cause}}"
  not_sign: zadejte 1 nebo -1
  not_stored: "{{.What}} {{.Key}} neexistuje"
  not_time_limit: "{{.Text}} není lhůta; zadejte 1 až 730 dní, například 20d"
  not_type_source: "{{.Type}} není typ zdroje; použijte file, http, sql, prometheus, flexi, pohoda, cnb, ecb nebo sec"
  not_year: "{{.Text}} není rok"
  nothing_at_address: na adrese {{.Path}} nic není
  number: číslo
  objectives_drive_each_other: "cíle se navzájem podporují v kruhu: {{.List}}"
  of_import: "import {{.Id}}: {{.Cause}}"
  offers_none_plain_login: nenabízí PLAIN, LOGIN ani CRAM-MD5
  one_red_line: "{{.Comparison}} má jen jednu červenou hranici"
  only_child_joins_leaves: do skupiny vstupuje a odchází z ní jen podřízená jednotka; určete nadřízenou, nebo údaj vynechte
  open_database: "databázi nelze otevřít: {{.Cause}}"
  other_recipients_message_but: ostatní příjemci zprávu dostali, ale {{.Cause}}
  owner_needs_letter_z: v označení vlastníka {{.Owner}} musí být písmeno a-z nebo číslice
  page_no_table: na této stránce není tabulka {{.Key}}
  parameter_given_twice: parametr {{.Name}} je zadán dvakrát
  parameter_is_not: "{{.Name}}: {{.Text}} není {{.Cause}}"
  parameter_required: parametr {{.Name}} je povinný
  parents_go_round_circle: nadřízené jednotky {{.Key}} tvoří kruh, nebo mají více než {{.Limit}} úrovní
  password_would_cross_network: heslo by šlo po síti nešifrované; použijte starttls nebo implicit
  percentage_would_mean: "{{.Key}} je v procentech, takže {{.Text}} by znamenalo {{.Number}} %; připište znak procent, například {{.OtherText}}%"
  period_target_already_under: toto období už má cílovou hodnotu pod jiným označením
  period_too_long: období {{.Name}} má {{.Months}} měsíců, nejvýše smí mít {{.Limit}}
  permission_denied: chybí oprávnění
  port_number_from_1: port je číslo od 1 do 65535
  put_what_negated_brackets: dejte negovaný výraz do závorek, například not (a > b)
  query_failed: "dotaz selhal: {{.Cause}}"
  query_gives_histogram_not: dotaz vrací histogram, ne číslo; použijte histogram_sum(…) nebo histogram_quantile(…)
  query_gives_more_than: dotaz vrací více než {{.Limit}} řádků; sečtěte je už v dotazu, nebo zvyšte max_rows
  query_gives_not_number: dotaz vrací {{.ResultType}}, ne číslo; použijte funkci jako increase(…) nebo avg_over_time(…)
  query_gives_series: dotaz vrací více řad ({{.Number}}); spojte je do jedné pomocí sum(…) nebo avg(…)
  query_no_number: "{{.Name}}: dotaz nevrací žádné číslo"
  query_no_rows: dotaz nevrací žádné řádky
  query_was_refused: "dotaz byl odmítnut: {{.Error}}"
  quiet_hours_must_end: doba klidu musí končit jindy, než začíná
  raise_request_limit: zvyšte limits.requests_per_second
  receiver_answered: příjemce odpověděl {{.Status}}
  receiver_not_found: "název serveru příjemce se nepodařilo vyhledat: {{.Cause}}"
  receiver_timeout: příjemce neodpověděl včas
  receiver_unreachable: "příjemce není dostupný: {{.Cause}}"
  red_line_needs_target: "červená hranice potřebuje cílovou hodnotu: at_least, at_most nebo between"
  red_on_wrong_side: červená hranice musí ležet na horší straně cíle
  release_reads_version: toto vydání čte verzi {{.Version}}; pro verzi {{.OtherVersion}} Bellwether aktualizujte
  remind_most_once_minute: připomínat lze nejvýše jednou za minutu; zadejte například 4h nebo 3d
  request_body_damaged_cut: "tělo požadavku je poškozené nebo neúplné: {{.Cause}}"
  request_came_too_slowly: požadavek přicházel příliš pomalu; viz limits.read_timeout
  request_not_multipart_form: tento požadavek není formulář typu multipart
  samples_partial: "{{.Name}}: vynecháno, protože Prometheus má vzorky jen za část období"
  say_1_characters_where: popište 1 až {{.Limit}} znaky, kde nástěnka visí
  say_after_how_long: "uveďte, po jaké době, například after: 3d"
  say_which_entity_scorecard: "uveďte, pro kterou jednotku scorecard je, například entity: acme"
  say_which_periods: uveďte období, například ?period=2024,2025 nebo ?grain=month&from=2025&to=2025
  say_which_scorecard_send: uveďte, který scorecard se má posílat
  say_whose_figures_these: určete klíčem entity u zdroje, čí jsou to údaje
  scale_not_positive: zadejte číslo větší než 0, například 1000 pro soubor v tisících
  scenario: "scénář: {{.Cause}}"
  scorecard_entity: "scorecard {{.Key}}, jednotka {{.OtherKey}}: {{.Cause}}"
  scorecard_holds_most_each: scorecard smí mít nejvýše po {{.Limit}} perspektivách, cílech, měřítkách a pravidlech; rozdělte ho
  scorecard_lacks: "{{.Field}} {{.OtherKey}} ve scorecardu {{.Key}} není"
  sec_wants_name_email: SEC vyžaduje název a e-mailovou adresu, například "Acme Ltd kpi@example.com"
  secret_too_short: "tajný klíč je příliš krátký; použijte aspoň 16 bajtů, například výstup příkazu: echo whsec_$(openssl rand -base64 24)"
  send_one_file: pošlete jeden soubor; ve formuláři je jich {{.Number}}
  server_answered: server odpověděl {{.Status}}
  server_busy: server odpověděl {{.Status}} a žádá o přestávku {{.Wait}}
  server_lacks_address: server odpověděl {{.Status}}; zkontrolujte adresu zdroje
  server_redirected_more_than: server přesměroval více než {{.Limit}}krát
  server_wants_credentials: server odpověděl {{.Status}}; zkontrolujte přihlašovací údaje zdroje
  session_must_last_least: přihlášení musí platit aspoň minutu; zadejte dobu jako 12h nebo 14d
  session_token_unknown_expired: přihlášení nebo token neexistuje, vypršel, nebo byl zrušen
  set_server_base_url: nastavte server.base_url, aby poskytovatel mohl uživatele poslat zpět
  set_up_link_used: tento odkaz pro první nastavení už byl použit, nebo vypršel
  sign_in_instead: se přihlaste
  sign_on_denied: poskytovatel vás nevpustil
  sign_on_failed: "jednotné přihlášení se nezdařilo: {{.Cause}}"
  sign_on_late: trvalo příliš dlouho, nebo začalo v jiném prohlížeči; začněte znovu
  sign_on_no_email: poskytovatel nepředal ověřenou e-mailovou adresu
  sign_on_not_set_up: není nastaveno
  sign_on_other_account: tato adresa patřila jinému účtu; požádejte správce, aby uživatele odebral a přidal znovu
  sign_on_provider_odd: poskytovatel neodpovídá podle očekávání; správce najde podrobnosti v logu
  sign_on_stranger: "{{.Name}} zde není uživatelem; požádejte správce o přidání"
  sign_on_unverified: odpověď poskytovatele se nepodařilo ověřit
  signing_mail_server_failed: "přihlášení k poštovnímu serveru selhalo: {{.Cause}}"
  something_went_wrong_server: na serveru došlo k chybě; příčina je v jeho logu
  source_type_needs_key: zdroj typu {{.Type}} potřebuje klíč {{.Key}}
  source_type_no_use: zdroj typu {{.Type}} tento klíč nepoužívá; odstraňte ho
  stands_chain_more_than: závisí na řetězci více než {{.Limit}} vzorců
  start_file_line_version: "začněte soubor řádkem version: {{.Version}}"
  starttls_failed: "STARTTLS selhalo: {{.Cause}}"
  statement_shows_most_periods: výkaz ukáže nejvýše {{.Limit}} období, požadováno je {{.Number}}; zvolte jich méně
  step_must_above_0: krok musí být větší než 0 a nejvýše 100 %, například 10% nebo 0.1
  still_being_written: do souboru se ještě zapisuje
  takes_email_address: "{{.Key}} má být e-mailová adresa, například kpi@example.com, ne {{.Text}}; více adres zapište jako seznam: [a, b]"
  takes_time_day_from: "{{.Key}} má být čas od 00:00 do 23:59, ne {{.Text}}"
  target_cannot_percentage: "{{.Key}} má jednotku {{.Unit}}, cílová hodnota proto nemůže být v procentech; růst zapište jako year_ago({{.Key}}) + 0.1 * abs(year_ago({{.Key}}))"
  target_not_finite_number: cílová hodnota není konečné číslo
  target_number_percentage_formula: cílová hodnota je číslo, procento, vzorec, nebo jejich seznam podle období
  template_needs_from_1: sešit k vyplnění musí mít 1 až {{.Limit}} období
  text_quotes_belongs_only: text v uvozovkách patří jen do of(…), scenario(…) a account(…)
  throttled: příliš mnoho chybných hesel; zkuste to znovu za {{.Minutes}} min
  time_passed: tento čas už uplynul; zadejte pozdější, nebo žádný
  total_takes_inputs_computed: total(…) sčítá vstupy a {{.Source}} se počítá; přičtěte ho pomocí +
  total_takes_keys_inputs: do total(…) patří jen klíče vstupů
  true_false: true ani false
  two_channels_key: klíč {{.Key}} mají dva kanály
  two_entities_key: tento klíč mají dvě jednotky
  two_files_same_name: dva soubory se jmenují stejně; nahrajte je postupně
  two_indicators_key: tento klíč mají dva ukazatele
  two_reports_key: tento klíč mají dva reporty
  two_sources_key: tento klíč mají dva zdroje
  two_values: "{{.Place}}: položka {{.Item}} jednotky {{.Entity}} za období {{.Period}} je zde {{.Value}}, ale jinde {{.Other}} ({{.OtherPlace}}); jeden z údajů odstraňte nebo opravte"
  unit_use: měrná jednotka je {{.Unit}}; použijte jednu z {{.Units}}
  unknown: "{{.What}} {{.Key}} neexistuje"
  unknown_channel: kanál {{.Key}} neexistuje
  unknown_direction: směr {{.Better}} neexistuje; použijte higher, lower nebo band
  unknown_entity: jednotka {{.Key}} neexistuje
  unknown_form: formát {{.Form}} neexistuje
  unknown_format: formát {{.Format}} neexistuje; použijte json nebo csv
  unknown_function: funkce {{.Name}} neexistuje
  unknown_grain: "{{.Asked}} není délka období; použijte month, quarter, half, year, ytd nebo ttm"
  unknown_indicator: ukazatel {{.Key}} neexistuje
  unknown_kind: druh {{.Kind}} neexistuje
  unknown_kind_use: druh {{.Kind}} neexistuje; použijte jeden z {{.Kinds}}
  unknown_objective: cíl {{.Key}} neexistuje
  unknown_parameter: parametr {{.Name}} neexistuje
  unknown_pyramid: pyramida {{.Name}} neexistuje; použijte {{.DuPont}} nebo {{.EVAPyramid}}
  unknown_severity: závažnost {{.Severity}} neexistuje; použijte warning nebo critical
  unknown_state: stav {{.State}} neexistuje; použijte planned, in_progress, done nebo dropped
  unknown_statement: výkaz {{.Key}} neexistuje; použijte {{.BalanceSheet}} nebo {{.IncomeStatement}}
  unknown_supported: cíl {{.Key}} neexistuje; zapište ho jako scorecard/cíl
  unknown_time_zone: časové pásmo {{.Timezone}} neexistuje; použijte název jako Europe/Prague
  unknown_tls: tls {{.TLS}} neexistuje; použijte starttls, implicit nebo none
  unknown_tone: hodnocení {{.Tone}} neexistuje; použijte bad, neutral nebo good
  unknown_type_channel: typ kanálu {{.Type}} neexistuje
  upload_most_files_time: najednou lze nahrát nejvýše {{.Limit}} souborů, vybráno je {{.Number}}
  url_cannot_read: url nelze přečíst
  use_characters: použijte {{.MinPassword}} až {{.Limit}} znaků; stačí několik nesouvisejících slov
  use_email_address_up: použijte e-mailovou adresu, nebo nejvýše 128 písmen, číslic, teček a pomlček bez mezer
  use_one_of: použijte jednu z možností {{.List}}
  variable_takes_keys_costs: do variable(…) patří jen klíče nákladů
  version_is_deletion: verze {{.Version}} je smazání; obnovte tu před ní
  weight_lies_between_0: váha musí být od 0 do 1 000 000
  what_follows_whsec_must: za whsec_ musí následovat base64
  what_if_takes_1: zadejte 1 až {{.Limit}} předpokladů, zadáno je {{.Number}}
  whole_number_0_more: celé nezáporné číslo
  word_formula_language: "{{.Key}} je slovo jazyka vzorců; zvolte jiný klíč"
  would_leave_group_before: jednotka by ze skupiny odešla dřív, než do ní vstoupí; zadejte poslední měsíc, kdy do ní patří
  write_address_starts_https: zadejte adresu, která začíná https:// nebo http://
  write_host_name_alone: zadejte jen název serveru a port uveďte zvlášť
  write_note: napište poznámku
  write_number_above_0: zadejte číslo větší než 0
  write_postgres_mysql_sqlserver: "zadejte postgres://, mysql:// nebo sqlserver://UŽIVATEL:HESLO@SERVER…, se znaky @ / ? # % v hesle zakódovanými procentem, nebo sqlite://SOUBOR"
  write_provider_https_address: zadejte https adresu poskytovatele, například https://accounts.google.com
  write_scheme_host_no: zadejte protokol a server bez cesty, například https://kpi.example.com
  write_sqlite_file_postgres: zadejte sqlite://SOUBOR nebo postgres://UŽIVATEL:HESLO@SERVER/NÁZEV
  write_time_above_0: zadejte dobu větší než 0, například 30s
  wrong_number_arguments: nesprávný počet argumentů ({{.Number}}); pište {{.Name}}({{.Signature}})
  you_cannot_manage_give: nemůžete spravovat ani udělit větší přístup, než máte sami
  your_access_limited_some: toto přesahuje jednotky, ke kterým máte přístup
kind:
  alert: upozornění
  answer: odpověď
  channel: kanál
  delivery: zpráva
  entity: jednotka
  import: import
  indicator: ukazatel
  initiative: iniciativa
  item: položka
  mappings: přiřazení
  measure: měřítko
  note: poznámka
  objective: cíl
  owner: vlastník
  perspective: perspektiva
  rule: pravidlo
  scorecard: scorecard
  source: zdroj
  template: šablona
  token: token
  user: uživatel
  wallboard: nástěnka
