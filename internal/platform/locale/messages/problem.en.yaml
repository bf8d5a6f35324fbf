problem:
  about: "{{.Parameter}}: {{.Cause}}"
  address_form_field_not: the address or a form field is not UTF-8 text
  address_gives_web_page: the address gives a web page, perhaps one for signing in; use a link to the file itself ({{.Cause}})
  address_takes_not: this address takes {{.Allowed}}, not {{.Method}}
  another_key: another {{.What}} has the key {{.Key}}; give this one a key of its own
  answer_broke_off: "the answer broke off: {{.Cause}}"
  answer_larger_than_mib: the answer is larger than {{.Limit}} MiB; split it over several sources
  answer_may_incomplete: "the answer may be incomplete: {{.Warnings}}"
  answer_not_prometheus: the answer is not that of Prometheus; give the url without /api/v1
  assumed_value_not_finite: "{{.Key}}: the assumed value is not a finite number"
  at_character: "at character {{.Position}}: {{.Cause}}"
  band_red_line_each: a band has a red line on each side, as in [1, 3]
  been_undone_already: it has been undone already
  body_cannot_json: the body's {{.Field}} cannot be a JSON {{.Value}}
  body_empty: the body is empty; send JSON
  body_goes_after_json: the body goes on after its JSON value
  body_key_path: the body's key is {{.Key}}, and the path's is {{.OtherKey}}; a key cannot be changed
  body_no_mappings: the body has no mappings; to remove them all, send an empty list
  body_not_json_expected: "the body is not the JSON expected: {{.Cause}}"
  body_not_utf_8: the body is not UTF-8 text
  body_past_kib: the request's body may have at most {{.Limit}} KiB
  body_past_mib: the request's body may have at most {{.Limit}} MiB
  both_keep: it has both {{.Forms}} and {{.OtherForms}}; keep one, or use between
  cannot_compare: cannot compare with {{.Text}}; give a period such as 2024 or 2024-Q3, previous, year_ago, or a scenario such as budget
  cannot_read_assumption: cannot read the assumption {{.Text}}; write it as wacc=8%, sales+10%, inventory-500000 or wacc+1pp
  cannot_show: cannot show {{.Show}}; use amounts, change, growth or share
  changed_meanwhile: "{{.Definition}} is at version {{.Version}}, saved by {{.Author}}; start from that version"
  channel_no_longer_configuration: the channel is no longer in the configuration
  channel_type_needs_url: a channel of type {{.Type}} needs a url that starts with https:// or http://
  channel_type_takes_no: a channel of type {{.Type}} takes no {{.Key}}
  channel_url_cannot_read: the channel's URL cannot be read
  characters_shorten: it has {{.Length}} characters; shorten it to {{.Longest}}
  choose_file_upload: choose a file to upload
  comparison_takes_most_other: a comparison takes at most {{.Limit}} other entities, and this has {{.Number}}
  computed_takes_no_facts: "{{.Key}} is computed and takes no facts"
  connect: "connect: {{.Cause}}"
  connection_refused: connection refused
  content_encoding_not_supported: the Content-Encoding {{.Encoding}} is not supported; use gzip, or none
  could_not_stored: "{{.Name}} could not be stored: {{.Cause}}"
  database_does_not_answer: the database does not answer
  defined_in_file: "{{.Definition}} is defined in the configuration file; change it there"
  definition: "{{.What}} {{.Key}}"
  deleted_meanwhile: "{{.Definition}} was deleted meanwhile by {{.Author}}"
  demo_no_sign_answers: the demo has no sign-in, so it answers only at localhost or 127.0.0.1
  depth_give: the depth is {{.Depth}}; give a number of levels, or 0 for all
  did_you_mean: did you mean {{.Closest}}?
  does_not_add_up: "{{.Entity}} does not add up its children; set consolidate: true on it"
  does_not_exist: "{{.Path}} does not exist; create it, or correct the source's path"
  entity_has_no_actuals: "{{.Entity}} has no actual figures yet; import some first"
  every_takes_second_more: "@every takes a second or more, written as 30s, 15m or 48h"
  every_zone_but_first: every zone but the first needs its lower edge, from
  file_name_form_field: a file's name or a form field is not UTF-8 text
  fine_if_kept_database: "{{.Cause}} (fine if it is kept in the database)"
  fine_if_stored_has: "{{.Cause}} (fine if one in the database has)"
  first_argument_key_quotes: the first argument is a key in quotes; write {{.Name}}({{.Signature}})
  form_expired_came_from: this form has expired, or came from another site; reload the page and try again
  form_field_would_not: the form's field {{.Field}} would not be read; give settings in the address, as in /imports?scale=1000
  formula_comment: a formula has no comments
  formula_empty: the formula is empty
  formula_nested_too_deeply: the formula is nested too deeply; move a part into an indicator of its own
  formula_no_function: unknown function {{.Name}}
  formula_percent: a formula has no percent sign; write 15% as 0.15
  formula_slashes: a formula has no comments; divide with one /
  formula_stray: unexpected token {{.Kind}}({{.Token}})
  formula_too_long: the formula is longer than {{.Limit}} characters; move a part into an indicator of its own
  formula_unfinished: unexpected token EOF
  formulas_form_cycle: "the formulas form a cycle: {{.List}}"
  give_account_number_name: give an account's number or name in quotes, as in account("518*")
  give_both_username_password: give both username and password, or neither
  give_client_id_client: give the client_id and client_secret that the provider issued
  give_either_label_account: give either a label or an account
  give_either_token_username: give either a token, or a username and a password
  give_exactly_one_by: "{{.Key}}: give exactly one of to, by and by_share"
  give_formula_kind_one: give it a formula, or a kind (one of {{.Kinds}}) if its figures are imported
  give_initiative_title: give the initiative a title
  give_least_one_fact: give at least one fact
  give_low_high_end: give the low and the high end, as in [1.5, 2.5]
  give_number: give a number; to take a figure back, DELETE it
  give_number_periods_from: give a number of periods from 1 to {{.Limit}}
  given_twice: "{{.Definition}} is given twice"
  grain: "grain: {{.Cause}}"
  header_name_no_spaces: a header is a name with no spaces, and a value on one line
  holds_no_certificate_pem: "{{.CAFile}} holds no certificate in PEM form"
  item_computed_takes_no: "item: {{.Key}} is computed and takes no facts"
  last_admin_all_entities: this is the last admin of all entities; make another one first
  limit_can_most: limit can be at most {{.Limit}}; ask for the rest with offset
  list_1_commas_between: a list of 1 to {{.Limit}}, with commas between
  list_zones_rising_order: list the zones in rising order
  listed_twice: "{{.Key}} is listed twice"
  low_above_high: the low end is above the high end
  mail_lacks_starttls: the mail server does not offer STARTTLS; check the port, or set tls to implicit or none
  mail_server_cannot_reached: "the mail server cannot be reached: {{.Cause}}"
  mail_server_did_not_greet: "the mail server did not greet us with tls: {{.TLS}}: {{.Cause}}"
  mail_server_did_not_take: "the mail server did not take the message: {{.Cause}}"
  mail_server_refused: "the mail server refused {{.Address}}: {{.Cause}}"
  mail_server_refused_sender: "the mail server refused the sender: {{.Cause}}"
  mail_timeout: the mail server did not answer in time
  mapping_to_computed: "{{.Item}} is computed and takes no facts; map to one of its inputs"
  min_above_max: min is above max
  more_than_requests_second: more than {{.PerSecond}} requests a second; slow down, or {{.Remedy}}
  must_be_positive: must be above 0
  must_from_1: must be from 1 to {{.Limit}}
  must_month_from_1: must be a month from 1 to 12
  must_number_failed_runs: must be a number of failed runs, 1 or more
  name_account: name an account, such as 518, or one of the items {{.CostItems}}
  name_either_measure_objective: name either a measure or an objective
  name_least_one_address: name at least one address to send to
  name_least_one_channel: name at least one channel
  name_mail_server: "name the mail server, as in smtp: {host: mail.example.com}"
  name_measure_note: name the measure that the note is on
  name_password_wrong: the name or the password is wrong
  name_period_note: name the period that the note is on
  named_already: there is a {{.What}} named {{.Name}} already
  neither_address_nor_range: "{{.Proxy}} is neither an address nor a range such as 10.0.0.0/8"
  neither_variable_nor_fixed: "{{.Costs}} is neither variable nor fixed"
  no_account_can_moved: no account can be moved to {{.Item}}; choose an item of the statements that has no parts, or leave move out
  no_actual_figures: there are no actual figures yet
  no_answer_after: there is no answer after {{.Limit}}; ask about fewer figures, or about a smaller entity
  no_digits: "{{.Account}} has no digits; give the start of the account numbers, such as \"602\""
  no_entity_yet: there is no entity yet; upload its statements, or create it in the settings
  no_figures_scenario: "{{.Entity}} has no figures in a scenario {{.Plan}}; import some, or compare with budget or forecast"
  no_full_answer_within: no full answer within {{.Timeout}}; raise the source's timeout if it needs longer
  no_group_items: there is no group of items {{.Chosen}}
  no_redirects: redirects are not followed; give the channel the final URL
  no_scorecard_has: no scorecard has the {{.What}} {{.Key}}
  parameter_and_formula: "{{.Key}} is set under both parameters and formulas; keep one"
  parameter_lacks_percent_sign: "{{.Key}} is a percentage, and this means {{.Means}}%; write the sign, as in {{.Written}}%"
  not_a_year: "{{.Year}} is not a year"
  no_static_file: there is no static file {{.Name}}
  no_such_date_would: there is no such date, so it would never run
  no_such_file: no such file or directory
  no_value_shift: "{{.Key}} has no value to shift in {{.Period}} ({{.Reason}}); set it instead"
  no_value_start_from: "{{.Key}} has no value to start from in {{.Period}} ({{.Reason}})"
  no_zones_watch: "{{.Key}} has no zones to watch; give it a target on a scorecard instead"
  not_cik: "{{.CIK}} is not a CIK; write the filer's number of up to ten digits, not its ticker"
  not_currency: "{{.Currency}} is not a currency; use a code of three capitals, such as CZK or EUR"
  not_currency_use: "{{.Currency}} is not a currency; use three capitals, such as CZK or EUR"
  not_date: "{{.Due}} is not a date; write it like 2026-03-31"
  not_grain: unknown grain {{.Name}}; use month, quarter, half or year
  not_host_port: "{{.Listen}} is not host:port, such as 127.0.0.1:8080"
  not_indicator_key: "{{.Key}} is not an indicator's key; start with a letter a-z and go on with letters, digits and _"
  not_key: "{{.Key}} is not a key; use up to 64 letters a-z, digits, _, - and dots, and no spaces"
  not_month: "{{.FiscalYearStart}} is not a month; use 1 to 12"
  not_number: "{{.Text}} is not a number; write it as 1500, 0.15 or 15%"
  not_one: "{{.Value}} is not one of {{.List}}"
  not_one_choices: "{{.Value}} is not one of the choices"
  not_operator_formula_language: "{{.Operator}} is not an operator of the formula language"
  not_part_formula_language: "{{.Text}} is not part of the formula language"
  not_pattern: "{{.Path}} is not a pattern; * stands for any part of one name, as in inbox/*.csv or inbox/*/*.xlsx"
  not_period: "{{.Name}} is not a period; write it as 2024, 2024-H1, 2024-Q3, 2024-07, 2024-07-YTD or 2024-07-TTM"
  not_plain_number_such: "{{.Text}} is not a plain number such as 12.5"
  not_plan: "{{.Plan}} is not a plan of {{.Entity}}; use budget, forecast or a scenario that was imported"
  not_role: "{{.Role}} is not a role; use viewer, editor or admin"
  not_schedule: "{{.Text}} is not a schedule: {{.Cause}}"
  not_sign: must be 1 or -1
  not_stored: there is no {{.What}} {{.Key}}
  not_time_limit: "{{.Text}} is not a time limit; write days from 1 to 730, as in 20d"
  not_type_source: "{{.Type}} is not a type of source; use file, http, sql, prometheus, flexi, pohoda, cnb, ecb or sec"
  not_year: "{{.Text}} is not a year"
  nothing_at_address: there is nothing at {{.Path}}
  number: a number
  objectives_drive_each_other: "the objectives drive each other in a cycle: {{.List}}"
  of_import: "import {{.Id}}: {{.Cause}}"
  offers_none_plain_login: it offers none of PLAIN, LOGIN and CRAM-MD5
  one_red_line: "{{.Comparison}} has one red line"
  only_child_joins_leaves: only a child joins or leaves a group; give it a parent, or leave this out
  open_database: "open the database: {{.Cause}}"
  other_recipients_message_but: the other recipients have the message, but {{.Cause}}
  owner_needs_letter_z: the owner {{.Owner}} needs a letter a-z or a digit in its name
  page_no_table: this page has no table {{.Key}}
  parameter_given_twice: the parameter {{.Name}} is given twice
  parameter_is_not: "{{.Name}}: {{.Text}} is not {{.Cause}}"
  parameter_required: the parameter {{.Name}} is required
  parents_go_round_circle: the parents of {{.Key}} go round in a circle, or are more than {{.Limit}} levels deep
  password_would_cross_network: the password would cross the network in the clear; use starttls or implicit
  percentage_would_mean: "{{.Key}} is a percentage, so {{.Text}} would mean {{.Number}}%; write the sign, as in {{.OtherText}}%"
  period_target_already_under: this period has a target already, under another name
  period_too_long: "{{.Name}} is {{.Months}} months long, and the most is {{.Limit}}"
  permission_denied: permission denied
  port_number_from_1: a port is a number from 1 to 65535
  put_what_negated_brackets: put what is negated in brackets, as in not (a > b)
  query_failed: "the query failed: {{.Cause}}"
  query_gives_histogram_not: the query gives a histogram, not a number; use histogram_sum(…) or histogram_quantile(…)
  query_gives_more_than: the query gives more than {{.Limit}} rows; sum them up in the query, or raise max_rows
  query_gives_not_number: the query gives a {{.ResultType}}, not a number; use a function such as increase(…) or avg_over_time(…)
  query_gives_series: the query gives {{.Number}} series; make them one with sum(…) or avg(…)
  query_no_number: "{{.Name}}: the query gives no number"
  query_no_rows: the query gives no rows
  query_was_refused: "the query was refused: {{.Error}}"
  quiet_hours_must_end: quiet hours must end at another time than they start
  raise_request_limit: raise limits.requests_per_second
  receiver_answered: the receiver answered {{.Status}}
  receiver_not_found: "the receiver's host name cannot be looked up: {{.Cause}}"
  receiver_timeout: the receiver did not answer in time
  receiver_unreachable: "the receiver cannot be reached: {{.Cause}}"
  red_line_needs_target: "a red line needs a target: at_least, at_most or between"
  red_on_wrong_side: the red line must lie on the bad side of the target
  release_reads_version: this release reads version {{.Version}}; upgrade Bellwether to read version {{.OtherVersion}}
  remind_most_once_minute: remind at most once a minute; write it as 4h or 3d
  request_body_damaged_cut: "the request's body is damaged or cut short: {{.Cause}}"
  request_came_too_slowly: the request came too slowly; see limits.read_timeout
  request_not_multipart_form: this request is not a multipart form
  samples_partial: "{{.Name}}: left out, because Prometheus has samples for only a part of it"
  say_1_characters_where: say in 1 to {{.Limit}} characters where the wallboard hangs
  say_after_how_long: "say after how long, such as after: 3d"
  say_which_entity_scorecard: "say which entity the scorecard is for, as in entity: acme"
  say_which_periods: say which periods, as in ?period=2024,2025 or ?grain=month&from=2025&to=2025
  say_which_scorecard_send: say which scorecard to send
  say_whose_figures_these: say whose figures these are with the source's key entity
  scale_not_positive: must be above 0, such as 1000 for a file in thousands
  scenario: "scenario: {{.Cause}}"
  scorecard_entity: "scorecard {{.Key}}, entity {{.OtherKey}}: {{.Cause}}"
  scorecard_holds_most_each: a scorecard holds at most {{.Limit}} each of perspectives, objectives, measures and rules; split it
  scorecard_lacks: the scorecard {{.Key}} has no {{.Field}} {{.OtherKey}}
  sec_wants_name_email: the SEC wants a name and an email address, such as "Acme Ltd kpi@example.com"
  secret_too_short: "the secret is too short; use 16 bytes or more, such as the output of: echo whsec_$(openssl rand -base64 24)"
  send_one_file: send one file; this form has {{.Number}}
  server_answered: the server answered {{.Status}}
  server_busy: the server answered {{.Status}}, and asked to be left alone for {{.Wait}}
  server_lacks_address: the server answered {{.Status}}; check the source's address
  server_redirected_more_than: the server redirected more than {{.Limit}} times
  server_wants_credentials: the server answered {{.Status}}; check the source's credentials
  session_must_last_least: a session must last at least a minute; write a time such as 12h or 14d
  session_token_unknown_expired: the session or token is unknown, expired or revoked
  set_server_base_url: set server.base_url, so that the provider can send people back
  set_up_link_used: this set-up link is used up or has expired
  sign_in_instead: sign in
  sign_on_denied: the provider did not let you in
  sign_on_failed: "single sign-on failed: {{.Cause}}"
  sign_on_late: it took too long, or began in another browser; start again
  sign_on_no_email: the provider gave no verified email address
  sign_on_not_set_up: it is not set up
  sign_on_other_account: this address belonged to another account; ask an admin to remove the user and add it again
  sign_on_provider_odd: the provider does not answer as expected; an admin will find more in the log
  sign_on_stranger: "{{.Name}} is not a user here; ask an admin to add it"
  sign_on_unverified: the provider's answer could not be verified
  signing_mail_server_failed: "signing in to the mail server failed: {{.Cause}}"
  something_went_wrong_server: something went wrong in the server; its log has the cause
  source_type_needs_key: a source of type {{.Type}} needs the key {{.Key}}
  source_type_no_use: a source of type {{.Type}} has no use for this key; remove it
  stands_chain_more_than: it stands on a chain of more than {{.Limit}} formulas
  start_file_line_version: "start the file with the line version: {{.Version}}"
  starttls_failed: "STARTTLS failed: {{.Cause}}"
  statement_shows_most_periods: a statement shows at most {{.Limit}} periods, and this asks for {{.Number}}; choose fewer
  step_must_above_0: the step must be above 0 and at most 100%, such as 10% or 0.1
  still_being_written: it is still being written
  takes_email_address: "{{.Key}} takes an email address, such as kpi@example.com, not {{.Text}}; put several in a list: [a, b]"
  takes_time_day_from: "{{.Key}} takes a time of day from 00:00 to 23:59, not {{.Text}}"
  target_cannot_percentage: "{{.Key}} is in {{.Unit}}, so its target cannot be a percentage; for growth, write year_ago({{.Key}}) + 0.1 * abs(year_ago({{.Key}}))"
  target_not_finite_number: the target is not a finite number
  target_number_percentage_formula: a target is a number, a percentage, a formula, or a map of those by period
  template_needs_from_1: a template needs from 1 to {{.Limit}} periods
  text_quotes_belongs_only: text in quotes belongs only in of(…), scenario(…) and account(…)
  throttled: too many wrong passwords; try again in {{.Minutes}} min
  time_passed: this time has passed; give a later one, or none
  total_takes_inputs_computed: total(…) takes inputs, and {{.Source}} is computed; add it with +
  total_takes_keys_inputs: total(…) takes the keys of inputs, and nothing else
  true_false: true or false
  two_channels_key: two channels have the key {{.Key}}
  two_entities_key: there are two entities with this key
  two_files_same_name: two files have the same name; upload them one after the other
  two_indicators_key: there are two indicators with this key
  two_reports_key: there are two reports with this key
  two_sources_key: there are two sources with this key
  two_values: "{{.Place}}: {{.Item}} of {{.Entity}} for {{.Period}} is {{.Value}} here, but {{.Other}} at {{.OtherPlace}}; remove or correct one of them"
  unit_use: the unit is {{.Unit}}; use one of {{.Units}}
  unknown: unknown {{.What}} {{.Key}}
  unknown_channel: unknown channel {{.Key}}
  unknown_direction: unknown direction {{.Better}}; use higher, lower or band
  unknown_entity: unknown entity {{.Key}}
  unknown_form: unknown form {{.Form}}
  unknown_format: unknown format {{.Format}}; use json or csv
  unknown_function: unknown function {{.Name}}
  unknown_grain: unknown grain {{.Asked}}; use month, quarter, half, year, ytd or ttm
  unknown_indicator: unknown indicator {{.Key}}
  unknown_kind: unknown kind {{.Kind}}
  unknown_kind_use: unknown kind {{.Kind}}; use one of {{.Kinds}}
  unknown_objective: unknown objective {{.Key}}
  unknown_parameter: unknown parameter {{.Name}}
  unknown_pyramid: unknown pyramid {{.Name}}; use {{.DuPont}} or {{.EVAPyramid}}
  unknown_severity: unknown severity {{.Severity}}; use warning or critical
  unknown_state: unknown state {{.State}}; use planned, in_progress, done or dropped
  unknown_statement: unknown statement {{.Key}}; use {{.BalanceSheet}} or {{.IncomeStatement}}
  unknown_supported: unknown objective {{.Key}}; write it as scorecard/objective
  unknown_time_zone: unknown time zone {{.Timezone}}; use a name such as Europe/Prague
  unknown_tls: unknown tls {{.TLS}}; use starttls, implicit or none
  unknown_tone: unknown tone {{.Tone}}; use bad, neutral or good
  unknown_type_channel: unknown type of channel {{.Type}}
  upload_most_files_time: upload at most {{.Limit}} files at a time; these are {{.Number}}
  url_cannot_read: the url cannot be read
  use_characters: use {{.MinPassword}} to {{.Limit}} characters; a few unrelated words will do
  use_email_address_up: use an email address, or up to 128 letters, digits, dots and dashes with no spaces
  use_one_of: use one of {{.List}}
  variable_takes_keys_costs: variable(…) takes the keys of costs, and nothing else
  version_is_deletion: version {{.Version}} is a deletion; restore the one before it
  weight_lies_between_0: a weight lies between 0 and 1,000,000
  what_follows_whsec_must: what follows whsec_ must be base64
  what_if_takes_1: a what-if takes 1 to {{.Limit}} assumptions, and this has {{.Number}}
  whole_number_0_more: a whole number of 0 or more
  word_formula_language: "{{.Key}} is a word of the formula language; choose another key"
  would_leave_group_before: it would leave the group before it joins; give the last month in which it belongs
  write_address_starts_https: write an address that starts with https:// or http://
  write_host_name_alone: write the host's name alone, and its port as port
  write_note: write the note
  write_number_above_0: write a number above 0
  write_postgres_mysql_sqlserver: "write postgres://, mysql:// or sqlserver://USER:PASSWORD@HOST…, with any of @ / ? # % in the password percent-encoded, or sqlite://FILE"
  write_provider_https_address: write the provider's https address, such as https://accounts.google.com
  write_scheme_host_no: write a scheme and a host with no path, such as https://kpi.example.com
  write_sqlite_file_postgres: write sqlite://FILE or postgres://USER:PASSWORD@HOST/NAME
  write_time_above_0: write a time above 0, such as 30s
  wrong_number_arguments: wrong number of arguments ({{.Number}}); write {{.Name}}({{.Signature}})
  you_cannot_manage_give: you cannot manage or give access beyond your own
  your_access_limited_some: your access is limited to some entities, and this reaches beyond them
kind:
  alert: alert
  answer: answer
  channel: channel
  delivery: delivery
  entity: entity
  import: import
  indicator: indicator
  initiative: initiative
  item: item
  mappings: mappings
  measure: measure
  note: note
  objective: objective
  owner: owner
  perspective: perspective
  rule: rule
  scorecard: scorecard
  source: source
  template: template
  token: token
  user: user
  wallboard: wallboard
