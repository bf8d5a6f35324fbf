# The checks speak to those who write YAML. These say the same mistakes beside a form's field, so they may
# leave arguments out. See message.Message.InForm.
form:
  problem:
    about: "{{.Cause}}"
    at_character: "At character {{.Position}}: {{.Cause}}"
    changed_meanwhile: Meanwhile, {{.Author}} has changed this. Go back, reload the page and try again.
    computed_takes_no_facts: This indicator is computed. Choose one of its inputs.
    deleted_meanwhile: Meanwhile, {{.Author}} has changed this. Go back, reload the page and try again.
    parameter_and_formula: This indicator is set as a parameter too. Keep one.
    target_cannot_percentage: This indicator is not a percentage. For growth, write a formula such as year_ago({{.Key}}) + 0.1 * abs(year_ago({{.Key}}))
    every_zone_but_first: The first zone has no lower edge, and every other needs one.
    formula_stray: "“{{.Token}}” cannot stand here."
    formula_unfinished: The formula ends too soon.
    formulas_form_cycle: "This goes round in a circle: {{.List}}"
    give_either_label_account: Fill in either a label or an account.
    give_number_periods_from: Write a number from 1 to {{.Limit}}.
    last_admin_all_entities: This is the last admin of all entities. Make another one first.
    list_zones_rising_order: List the zones in rising order.
    low_above_high: The lower end is above the upper one.
    mapping_to_computed: This indicator is computed. Choose one of its inputs.
    min_above_max: The lower end is above the upper one.
    named_already: This is taken. Choose another.
    not_currency: Write three letters, such as CZK or EUR.
    not_currency_use: Write three letters, such as CZK or EUR.
    not_indicator_key: Choose a key of letters a–z, digits and _ that starts with a letter and is not a function's name.
    not_key: Use up to 64 letters a–z, digits, dots, _ and -, with no spaces.
    not_time_limit: Write a number of days from 1 to 730.
    objectives_drive_each_other: "This goes round in a circle: {{.List}}"
    parents_go_round_circle: An entity cannot be under itself, even through others.
    red_on_wrong_side: The red line must lie on the bad side of the target.
    time_passed: This day has passed.
    unknown_entity: It needs an entity with the key “{{.Key}}”.
    unknown_indicator: It needs an indicator with the key “{{.Key}}”.
    unknown_indicator_hinted: There is no indicator “{{.Key}}”. Did you mean {{.Closest}}?
    unknown_objective: It links to the objective “{{.Key}}”.
    unknown_supported: It links to the objective “{{.Key}}”.
    use_characters: Use {{.MinPassword}} to {{.Limit}} characters. A few unrelated words will do.
    use_email_address_up: Use an email address, or letters, digits, dots and dashes with no spaces.
    weight_lies_between_0: A weight lies between 0 and 1,000,000.
    word_formula_language: Choose a key of letters a–z, digits and _ that starts with a letter and is not a function's name.
    you_cannot_manage_give: This reaches beyond the entities to which you have access.
    your_access_limited_some: This reaches beyond the entities to which you have access.
