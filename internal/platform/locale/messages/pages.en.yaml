pages:
  skip: Skip to the content
  crumbs: You are here
  views: Views
  language: Language
  demo: This is the demo. Nothing in it is kept.
  theme:
    title: Appearance
    auto: As the device
    light: Light
    dark: Dark
  menu:
    title: Menu
    overview: Overview
    scorecards: Scorecards
    entities: Financial analysis
    alerts: Alerts
    data: Data
    imports: Imports
    enter: Enter figures
    sources: Sources
    manage: Manage
    settings: Settings
  pager:
    title: Pages
    range: "{{.First}}–{{.Last}} of {{.Total}}"
    previous: Previous
    next: Next
  problem:
    mend: "Please correct this:"
    home: Go to the overview
    refused:
      title: That did not work
      lead: Nothing was changed. Go back, correct what is named below, and try again.
    not_found:
      title: Not found
      lead: It may have been renamed or deleted, or you may have no access to it.
    forbidden:
      title: Not allowed
      lead: If you should be able to do this, ask an admin.
    throttled:
      title: Too many attempts
      lead: Wait a while, and then try again.
    failed:
      title: Something went wrong
      lead: Try again in a moment. If it goes on, tell whoever runs this server.
  sign_in:
    title: Sign in
    name: User name
    password: Password
    submit: Sign in
    with: "Sign in with {{.Provider}}"
    wrong: The name or the password is wrong.
    needs_setup: There is no admin yet. Open the set-up link that the server printed when it started.
    sign_out: Sign out
    signed_out: You are signed out.
  first_admin:
    title: Create the first admin
    lead: This account can do everything, and adds the other users.
    password_hint: "At least {{.Count}} characters. A few unrelated words will do."
    submit: Create and sign in
  show: Show
  edit: Edit
  save: Save
  delete: Delete
  against: "{{.Change}} {{.Against}}"
  grain:
    title: Length of the period
    month: Month
    quarter: Quarter
    half: Half
    year: Year
    ytd: Year to date
    ttm: "12 months"
  picker:
    previous: Previous period
    next: Next period
  download:
    title: Export
    pdf: Report (PDF)
    staff: One page for the staff (PDF)
    xlsx: Workbook (XLSX)
    csv: Table (CSV)
  column:
    perspective: Perspective
    objective: Objective
    measure: Measure
    owner: Owner
    status: Status
    value: Value
    target: Target
    red: Red line
    change: Change
    score: Score
    unit: Unit
    why: Why
    trend: Trend
    period: Period
    item: Item
    effect: Effect
    zone: Zone
    recommended: Recommended
    entity: Entity
    indicator: Indicator
  scenario:
    actual: Actual
    budget: Budget
    forecast: Forecast
  tally:
    off_target:
      one: "{{.Count}} off target"
      other: "{{.Count}} off target"
    at_risk:
      one: "{{.Count}} at risk"
      other: "{{.Count}} at risk"
    on_target:
      one: "{{.Count}} on target"
      other: "{{.Count}} on target"
    no_data:
      one: "{{.Count}} without data"
      other: "{{.Count}} without data"
  no_figures:
    title: No figures yet
    lead: This page fills in as soon as the first statements or figures have been imported.
    upload: Upload figures
  overview:
    attention: Needs attention
    firing:
      one: "{{.Count}} open alert"
      other: "{{.Count}} open alerts"
    nothing_missed: No measure that has data misses its target.
    more:
      one: "{{.Count}} more measure misses its target; see its scorecard."
      other: "{{.Count}} more measures miss their targets; see their scorecards."
    overdue: Overdue initiatives
    all: All scorecards
    empty: No scorecards yet
    empty_lead: An editor can make one from a template in a few minutes.
    open: Open the scorecard
  scorecard:
    new: New scorecard
    measures: Measures
    map: Strategy map
    initiatives: Initiatives
    wallboard: Wallboard
    summary: Summary
    missed: "{{.Missed}} of {{.Count}} missed"
    no_measures: This objective has no measure yet.
  strategy:
    mission: Mission
    vision: Vision
    drives: "Leads to: {{.Objectives}}"
    strengths: Strengths
    weaknesses: Weaknesses
    opportunities: Opportunities
    threats: Threats
    no_points: Nothing is listed.
    cascade: Links with other scorecards
    supports: Supports
  explain:
    history: History
    never: There is no value in any of these periods.
    as_table: Show as a table
    outlook: "Outlook for {{.Year}}"
    estimate: An estimate for the whole year
    changed: What changed
    against: Compare with
    not_compared: "There is nothing to compare. {{.Reason}}"
    others:
      one: "{{.Count}} other item"
      other: "{{.Count}} other items"
    formula: How it is calculated
    open: History and details
    facts:
      one: "From {{.Count}} figure"
      other: "From {{.Count}} figures"
    assumed_zeros: "Not in your figures, so taken as 0:"
    shares: What each part of the group did
    shares_note: "Effects are on the group's figure: {{.Name}}."
    own: Stated by the group itself
    whole_year: "{{.Name}}, whole year"
    unchanged: Nothing changed by enough to show.
  basis:
    facts: A stated figure
    parameter: A parameter of the entity
    assumed_zero: Not in your figures, so taken as 0
    children: The sum over the group
    absent: No figure for this period
    hidden: Of an entity to which you have no access
  notes:
    title: Notes
    on_period: Notes on this period
    new: "A note on {{.Period}}"
    add: Add the note
    empty: There are no notes.
    saved: The note is saved.
    deleted: The note is deleted.
    confirm: Delete this note?
  initiatives:
    new: New initiative
    edit: Edit the initiative
    title: What is to be done
    subject: What it improves
    owner: Owner
    due: Due
    state: State
    details: Details
    due_on: "due {{.Date}}"
    overdue: Overdue
    states:
      planned: Planned
      in_progress: In progress
      done: Done
      dropped: Dropped
    empty: There are no initiatives.
    empty_lead: An initiative says who will do what, and by when, to improve a measure or an objective.
    saved: The initiative is saved.
    deleted: The initiative is deleted.
    confirm: Delete this initiative?
  alerts:
    since: "open since {{.Date}}"
    ended: "ended {{.Date}}"
    empty: This measure has raised no alert.
  entity:
    summary: Summary
    statements: Statements
    ratios: Ratios
    budget: Budget
    distress: Distress models
    value: Value
    forecast: Forecast
    what_if: What if
    all: Entities
    all_note: Each in its latest period
    empty: There are no entities yet. The first import creates one.
    peer: For comparison
    headlines: Key figures
    checks: Data checks
    checks_pass: The checks found no figures that contradict each other.
  brief:
    sales: Sales
    net_income: Net profit
    eva: EVA
    roe: ROE
    current_ratio: Current ratio
    in05: IN05
  statements:
    amounts: Amounts
    change: Change
    growth: Change in %
    share: Structure
    amounts_note: "{{.Unit}}"
    change_note: "Horizontal analysis: against a year earlier · {{.Unit}}"
    growth_note: "Horizontal analysis: against a year earlier"
    share_note: "Vertical analysis: {{.Whole}} = 100 %"
    units: In whole units
    thousands: In thousands
    millions: In millions
    no_base: The figure to compare with is missing or 0
    empty: There are no figures for this statement in these periods.
  budget:
    difference: Difference
    relative: In %
    good: Favourable
    bad: Unfavourable
  ratios:
    custom: Your own indicators
    within: Within
    below: Below
    above: Above
    empty: Nothing can be calculated from the figures of this period.
  distress:
    lead: Each model was fitted to other firms at another time. Read them together, and as a signal, not as a verdict.
    model: Model
    lacking: Models that cannot be calculated
  value:
    eva: EVA pyramid
    dupont: Du Pont pyramid
    effects: "Each box has its value, and its effect on the result. Compared with: {{.Against}}."
    bridge: From the books to EVA
    cost_of_capital: Cost of capital
  what_if:
    sensitivity: Sensitivity
    sensitivity_note: "What the result does when one item moves by {{.Step}} and all else stays."
    lead: Move one or more items up or down.
    calculate: Calculate
    clear: Clear
    outcomes: What would follow
    not_stored: Nothing of this is stored.
    before: Now
    after: Then
    needed: Needed
    goal: Goal seek
    goal_lead: What would it take to reach a value?
    seek: Find out
    to_reach: "To reach {{.Target}}"
    any_one: Each line is enough by itself.
    out_of_reach: No single item leads there.
    not_alone: "Not enough by itself: {{.Items}}"
    no_levers: This figure is stated, so no other moves it.
  wallboard:
    links: Links
    lead: Whoever has a link sees the measures marked for the wallboard, without signing in, and nothing else.
    shown: What the wallboard shows
    shown_lead: "The value, target, status and trend of:"
    none_marked: No measure is marked for the wallboard.
    preview: Preview
    name: Where it will hang
    example: Canteen
    create: Create a link
    created: Copy the link now. It cannot be shown again.
    revoke: Revoke
    confirm: Revoke this link? It stops working at once.
    revoked: The link is revoked.
    updated: "Updated {{.Time}}"
