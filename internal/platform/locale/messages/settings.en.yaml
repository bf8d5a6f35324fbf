settings:
  cancel: Cancel
  create: Create
  add_part: Add
  saved: Saved.
  created: Created.
  unchanged: Nothing was changed.
  deleted: Deleted. Its history is kept, and it can be restored from there.
  deleted_ones: "Deleted, and can be restored:"
  not_saved: Nothing was saved.
  see_fields: Mend the marked fields.
  export: Export as YAML
  copy: Make a copy
  copy_to_edit: Copy to edit
  copy_of: "{{.Name}} (copy)"
  in_file: In the config file
  reaches_beyond: Needs other entities
  search: Search by name or key
  nothing_found: No indicator matches.
  no_choices: There is nothing to choose from yet.
  remove_row: Remove this row
  inherited_month: As the parent, or January
  no_parent: None
  all_entities: All entities
  scorecards_entity: That of the scorecard
  never: Never
  import: "Import {{.Number}}"
  user_deleted: The user is deleted.
  change_password: Change password
  password_changed: Your password is changed, and you are signed out on other devices.
  tab:
    scorecards: Scorecards
    entities: Entities
    indicators: Indicators
    catalog: Built-in indicators
    mappings: Import mappings
    file_mappings: From the config file
    channels: Channels
    users: Users
    tokens: API tokens
    audit: Audit log
    account: My account
    definition: Definition
    parameters: Parameters by period
    outline: Objectives and measures
    details: Details
    swot: SWOT
    history: History
  lead:
    scorecards: What is watched, and against which targets.
    entities: "Firms, divisions and sectors: whatever has figures of its own."
    indicators: Your own inputs and formulas, and the built-in ones that you changed.
    catalog: Ready for any scorecard or formula. Open one to see or change its definition.
    parameters: To correct a value, enter it again. To take it back, undo its import.
    file_mappings: These can be changed only in the file.
    users: Who can sign in, and what they may see and do.
    tokens: Access for programs such as Prometheus, Grafana or your own scripts.
    audit: Every change and sign-in, the newest first.
  empty:
    scorecards: There is no scorecard yet. A template is the quickest start.
    entities: There is no entity yet. Create one, or let the first import do so.
    indicators: You have no indicators of your own yet.
    catalog: Every built-in indicator has been changed.
    parameters: No parameter has a value by period yet.
    file_mappings: The file has no mappings.
    users: There are no users yet.
    tokens: There are no tokens yet.
    audit: Nothing has happened yet.
  new:
    scorecard: New scorecard
    blank: Blank scorecard
    from_template: From a template
    entity: New entity
    indicator: New indicator
    perspective: New perspective
    objective: New objective
    measure: New measure
    rule: New rule
    user: New user
    token: New token
  add:
    parameters: Add a parameter
    formulas: Add a formula
    rates: Add a value
    zones: Add a zone
    periods: Add a period
    mappings: Add a mapping
    strengths: Add a strength
    weaknesses: Add a weakness
    opportunities: Add an opportunity
    threats: Add a threat
  read_only:
    file: This is defined in the configuration file, so it can be changed only there.
    limited: Your access is limited to some entities, and this concerns others too, so you can only read it.
    partly: Your access is limited to some entities, so you can change only the name and the parameters.
    no_password: You are not signed in as a user, so there is no password to change.
  built_in:
    replacing: This indicator is built in. A change applies to every entity, and can be taken back. To change it for one entity, give that entity its own formula.
    replaced: This replaces the built-in indicator, for every entity.
    reset: Return to the built-in one
  refused:
    title: Nothing was changed
    needed: "The definitions would no longer fit together. Change these first:"
    back: Go back
  conflict:
    title: Someone changed this while you were editing. Your changes are not saved yet.
    lead: The form now has their changes, with yours on top. Where you both changed the same field or table, it has yours. Check it and save again.
    gone: Someone deleted this while you were editing. Your changes are not saved.
    gone_lead: What you typed is still below. Restore it from the history in another tab, and then save here again.
  confirm:
    entity: Delete this entity? Its figures are kept, and return if you restore it.
    indicator: Delete this indicator?
    reset: Drop your changes and return to the built-in definition?
    scorecard: Delete this whole scorecard?
    perspective: Delete this perspective, with its objectives and measures?
    objective: Delete this objective, with its measures?
    measure: Delete this measure?
    rule: Delete this rule?
    user: Delete this user? They are signed out at once.
    token: Revoke this token? It stops working at once.
    restore: "Restore version {{.Version}}? The present one stays in the history."
  history:
    version: "Version {{.Version}}"
    current: In force
    restore: Restore
    restored: "Version {{.Version}} is restored."
    empty: No version has been saved here yet.
    created: Created
    deleted: Deleted
    added: added
    removed: removed
    reordered: put in another order
    ticked: "yes"
  outline:
    empty: This scorecard is still empty
    empty_lead: Start with a perspective, such as Financial or Customers. It holds objectives, and each objective has its measures.
    no_objectives: This perspective has no objectives yet.
    weight: "weight {{.Weight}}"
    tracked: no target
    by_period: (by period)
    up: "Move up: {{.Name}}"
    down: "Move down: {{.Name}}"
  target:
    change: Change target
    whole_measure: Edit the whole measure
  preview:
    for: Values for
    valid: The formula is valid
    no_figures: This entity has no figures yet.
    holds: Holds
    fails: Does not hold
  token:
    once: Copy the token now. It cannot be shown again.
    use: Send it in the header
    copy: Copy
    copied: Copied
    done: Done
    expired: Expired
    revoked: The token is revoked.
  section:
    entity:
      title: Entity
      lead: A firm, a division or a sector.
    group:
      title: Group
      lead: Where it belongs, and whether it sums up others.
    peers:
      title: Comparison
      lead: Sectors and competitors, shown beside its ratios.
    parameters:
      title: Parameters
      lead: Such as the tax rate. Each holds for any period that has no figure of its own. An amount is for a year.
    formulas:
      title: Own formulas
      lead: Where this entity computes an indicator in its own way.
    rates:
      title: Enter values
      lead: A value holds from its period until the next value, in place of the entity's parameter. Write a period as 2025, 2025-Q3 or 2025-07.
    indicator:
      title: Indicator
      lead: What it is called, and how its values are shown.
    calculation:
      title: Calculation
      lead: Computed from other indicators, or imported and typed in. For the latter, a formula stands in where there is no figure.
    range:
      title: Range and zones
      lead: Optional guidance for reading a value. Targets are set in scorecards.
    czech:
      title: In Czech
      lead: Optional. Readers of Czech see these in place of the name and description above.
    mappings:
      title: Import mappings
      lead: "Which item a row of your files stands for: by its label, or by the start of its account number. An account counts as debits less credits, so revenues, liabilities and equity take the minus sign. Changes apply to later imports."
    scorecard:
      title: Scorecard
      lead: Whose it is, and who answers for it.
    rhythm:
      title: Reporting
      lead: How often it is scored, and when figures are late.
    purpose:
      title: Mission and vision
      lead: Shown with the strategy map.
    strengths:
      title: Strengths
      lead: What you do well, and the objectives that build on it.
    weaknesses:
      title: Weaknesses
      lead: What holds you back, and the objectives that mend it.
    opportunities:
      title: Opportunities
      lead: What the market offers, and the objectives that take it up.
    threats:
      title: Threats
      lead: What could harm you, and the objectives that guard against it.
    perspective:
      title: Perspective
      lead: A group of objectives, such as Financial or Customers.
    objective:
      title: Objective
      lead: Something to achieve. Its measures say how it is going.
    links:
      title: Cause and effect
      lead: These links draw the strategy map.
    measure:
      title: Measure
      lead: The indicator to watch.
    target:
      title: Target
      lead: A miss is at risk until it reaches the red line, and off target from there. A change applies to past periods too, unless you set targets by period.
    place:
      title: In the scorecard
      lead: Where it counts, how much, and who answers for it.
    rule:
      title: Rule
      lead: A rule raises an alert when its condition holds. It has no score.
    user:
      title: User
      lead: Who they are, and where their mail goes.
    grant:
      title: Access
      lead: "A limit holds everywhere: in pages, exports, alerts and the API."
    token:
      title: Token
      lead: It is shown once, right after you create it.
    account:
      title: Account
      lead: An admin can change your role and entities.
    password:
      title: Password
      lead: Changing it signs you out on other devices.
  field:
    name: Name
    key: Key
    description: Description
    entity: Entity
    entities: Entities
    indicators: Indicators
    scorecards: Scorecards
    currency: Currency
    fiscal_year_start: Fiscal year starts in
    parent: Parent entity
    consolidate: Sum up the entities under it
    peer: This is a sector or a competitor
    comparing: Compare with
    peers: Entities to compare with
    parameters: Parameters
    parameter: Parameter
    rates: Values
    value: Value
    since: From period
    formulas: Own formulas
    formula: Formula
    kpi: Indicator
    unit: Unit
    better: Better when
    group: Group
    kind: Where its values come from
    recommended: Recommended
    min: Recommended from
    max: Recommended up to
    zones: Zones
    from: From
    tone: Verdict
    cs: In Czech
    czech_name: Czech name
    czech_description: Czech description
    mappings: Import mappings
    label: Row's label
    account: Or account
    item: Item
    sign: Sign
    owner: Owner
    grain: Period
    due: Figures are due in (days)
    mission: Mission
    vision: Vision
    swot: SWOT
    strengths: Strengths
    weaknesses: Weaknesses
    opportunities: Opportunities
    threats: Threats
    text: Point
    answered_by: Linked objective
    perspectives: Perspectives
    perspective: Perspective
    objectives: Objectives
    objective: Objective
    measures: Measures
    rules: Rules
    weight: Weight
    drives: Leads to
    supports: Supports, in other scorecards
    comparison: The value should be
    at_least: Target, at least
    at_most: Target, at most
    between: Target, between
    target: Target
    target_high: Target, upper end
    red: Red line
    red_high: Upper red line
    periods: By period
    period: Period
    wallboard: Show on the wallboard
    when: Condition
    for: Periods in a row
    severity: Severity
    user: User
    role: Role
    reach: May see
    password: Password
    current_password: Current password
    new_password: New password
    repeated_password: New password again
    last_sign_in: Last sign-in
    last_used: Last used
    expires: Expires
    expires_at: Valid until
    action: What
    subject: Subject
    actor: Who
    time: When
    address: Address
  hint:
    key: For formulas, files and addresses. Left empty, it is made from the name.
    key_fixed: Formulas, files and addresses use it, so it cannot change.
    currency: Such as CZK or EUR. Left empty, it is the parent's.
    consolidate: Wherever it has no figure of its own. Those in other currencies are translated.
    peer: It serves for comparison, and its ratios can be imported ready-made.
    formula: "Start typing an indicator's name to find its key. Use a decimal point: (sales - year_ago(sales)) * 0.15"
    when: "For example: receivables_days > payables_days + 15"
    zones: In rising order. The first has no lower edge.
    no_entities: Create an entity first, or import your statements.
    owner: Pick a user, or type a role. Objectives and measures inherit it.
    grain: A target that is an amount is for one such period.
    due: Counted from a period's end; then an alert is raised. Empty means no limit.
    weight: Against the others beside it. With 0 it does not count.
    measure_name: Left empty, it is the indicator's.
    target: A number (12.5 %, 1 500 000) or a formula, such as budget(sales).
    flow:
      month: An amount is for one month.
      quarter: An amount is for one quarter.
      half: An amount is for half a year.
      year: An amount is for one year.
    red: Left empty, it lies a tenth beyond the target.
    periods: The field above then holds for all other periods. Write 2026, 2026-Q4 or 2026-07; the shortest period that fits counts, and an amount is for the whole of it.
    wallboard: Anyone with a wallboard link sees it without signing in.
    role: A viewer reads. An editor also changes figures and definitions. An admin also manages users, tokens and channels.
    user_name: For single sign-on, their email address.
    token_name: What it is for, with no spaces, such as grafana.
    expires: Left empty, it lasts until you revoke it.
  comparing:
    all: Every sector and competitor
    chosen: Only those ticked
    nobody: nobody
  reach:
    all: All entities
    chosen: Only those ticked
  comparison:
    at_least: At least the target
    at_most: At most the target
    between: Between two ends
    none: Only tracked, with no target
  severity:
    warning: Warning
    critical: Critical
  role:
    viewer: Viewer
    editor: Editor
    admin: Admin
  unit:
    money: Money
    price: Price per unit
    percent: Per cent
    points: Percentage points
    ratio: Ratio
    days: Days
    years: Years
    count: Count
    number: Number
    score: Score
  better:
    none: Neither way
    higher: Higher
    lower: Lower
    band: Within a range
  kind:
    none: Computed by the formula
    sum: Entered; months add up (like sales)
    closing: Entered; as at the period's end (like cash)
    opening: Entered; as at the period's start
    average: Entered; months are averaged (like head count)
    rate: Entered; holds until changed (like a tax rate)
  tone:
    none: None
    bad: Bad
    neutral: Neutral
    good: Good
  error:
    required: Fill this in.
    number: Write a number, such as 1500, 0.15 or 12.5 %.
    ambiguous: "{{.Text}} can be read in two ways. Write thousands with no separator, or add a 0 to the decimals."
    percent_sign: This is a percentage, so write the sign too, as in 12.5 %.
    whole: Write a whole number from 1 up.
    period: Write a period, such as 2026, 2026-Q4 or 2026-07.
    date: Write a date, such as 2030-12-31.
    twice: Another row has this already.
    taken: This is taken. Choose another.
    no_parent: Choose where in the scorecard this belongs.
    no_entities: Tick at least one entity.
    passwords_differ: The two passwords differ.
    wrong_password: This is not your current password.
  action:
    answer:
      save: Answered a question
      delete: Forgot an answer
    session:
      start: Signed in
      refuse: Wrong password
    user:
      create: User added
      update: Access changed
      password: Password changed
      delete: User deleted
    token:
      create: Token created
      revoke: Token revoked
    wallboard:
      create: Wallboard link created
      revoke: Wallboard link revoked
    entity:
      save: Entity saved
      delete: Entity deleted
      restore: Entity restored
    indicator:
      save: Indicator saved
      delete: Indicator deleted
      restore: Indicator restored
    scorecard:
      save: Scorecard saved
      delete: Scorecard deleted
      restore: Scorecard restored
    mappings:
      save: Mappings saved
      restore: Mappings restored
    import:
      create: Figures imported
      undo: Import undone
    note:
      create: Note written
      save: Note changed
      delete: Note deleted
    initiative:
      create: Initiative added
      save: Initiative changed
      delete: Initiative deleted
    alert:
      acknowledge: Alert acknowledged
      withdraw: Alert withdrawn
      silence: Alert silenced
      unsilence: Alert unsilenced
    delivery:
      dismiss: Delivery dismissed
      retry: Delivery retried
    source:
      pull: Source pulled
    channel:
      test: Channel tested
