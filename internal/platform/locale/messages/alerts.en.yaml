alerts:
  status: {fine: On target, warning: At risk, critical: Off target}
  zone: {fine: Safe zone, warning: Grey zone, critical: Distress zone}
  trouble:
    overdue: Data overdue
    source: Source failing
    outlook: Set to miss the year
    cash: Set to fall below the floor
    forecast: Set to miss the target
    rule: Rule triggered
  label:
    worsened: "Worse, now {{.Trouble}}"
    repeated: "Again {{.Trouble}}"
    eased: "Better, now {{.Trouble}}"
    reminded: "Still {{.Trouble}}"
    escalated: "Escalated, still {{.Trouble}}"
    restated: "Restated from {{.Was}} to {{.Trouble}}"
    recovered: Resolved
    removed: Closed
    withdrawn: Withdrawn
  why:
    removed: What this alert watched has been removed, so the alert is closed. That is no recovery.
    withdrawn: The figures that this alert fired on have been taken back, so the alert is closed. That is no recovery.
    lapsed: The year is over, or its outlook is no longer watched, so the alert is closed. That is no recovery.
    vanished: The figures that this alert fired on are gone, or the newest have no target, so there is no telling whether it has recovered.
  field: {period: Period, value: Value, target: Target, owner: Owner}
  count:
    critical: {one: "{{.Count}} critical", other: "{{.Count}} critical"}
    warning: {one: "{{.Count}} warning", other: "{{.Count}} warnings"}
    restated: {one: "{{.Count}} restated", other: "{{.Count}} restated"}
    resolved: {one: "{{.Count}} resolved", other: "{{.Count}} resolved"}
    closed: {one: "{{.Count}} closed", other: "{{.Count}} closed"}
  subject:
    news: "Alerts: {{.Counts}}"
    reminder: "Not acknowledged yet: {{.Counts}}"
  message:
    more: {one: "And {{.Count}} more.", other: "And {{.Count}} more."}
    open: Open in Bellwether
    details: See the details
    acknowledge: Acknowledge or silence
  test:
    subject: A test from Bellwether
    text: "The channel {{.Channel}} works. Its alerts will arrive here."
  refused:
    until: A silence must end in the future, and within a year.
    comment: A comment may have up to 2,000 characters.
    ended: The alert is no longer firing.
    has_figures: Only an alert whose figures are gone can be withdrawn. Silence this one, or change its target.
    not_failed: Only a failed delivery can be retried or dismissed.
    date: Write the end of the silence as a date, such as 2030-01-31.
  title: Alerts
  state: {firing: Firing, resolved: Resolved, closed: Closed, all: All}
  severity: {warning: Warning, critical: Critical}
  kind:
    all: Any kind
    target: Missed target
    overdue: Overdue data
    source: Failing source
    restatement: Restatement
    distress: Distress model
    outlook: Outlook
    cash: Cash forecast
    forecast: Target forecast
    rule: Rule
  list:
    since: "since {{.Date}}"
    kind: Kind
    severity: Severity
    any_severity: Any severity
    filter: Filter
    only: "Only {{.What}}."
    show_all: Show all
    none_firing: No alert is firing.
    none: There are no such alerts.
  detail:
    until_time: "until {{.Time}}"
    ended: Ended
    history: History
    comment: Comment
    acknowledge: Acknowledge
    acknowledge_lead: Say that you are on it. Reminders and escalation stop until it worsens or is missed again.
    silence: Silence
    silence_lead: Nothing is sent about this alert before that day, except its end.
    until: Until
    unsilence: Lift the silence
    withdraw: Withdraw
    withdraw_lead: The figures are gone. If they are not coming back, close the alert.
  done:
    acknowledge: The alert is acknowledged.
    silence: The alert is silenced.
    unsilence: The silence is lifted.
    withdraw: The alert is withdrawn.
    retry: The message will be sent again.
    dismiss: The message will not be sent.
  change:
    fired: Fired
    worsened: Worsened
    repeated: Missed again
    recovered: Resolved
    removed: Closed, as there is nothing left to watch
    withdrawn: Withdrawn, as its figures are gone
    restated: Restated
    reminded: Reminder
    escalated: Escalated
    eased: Eased
    vanished: Figures gone
    returned: Figures back
    reverted: Back to an earlier period, as its figures are gone
    acknowledged: Acknowledged
    silenced: Silenced
    unsilenced: Silence lifted
  deliveries:
    title: Deliveries
    state: {pending: Waiting, sent: Sent, failed: Failed, dismissed: Dismissed, all: All}
    recorded: Recorded only
    message: Message
    channel: Channel
    written: Written
    attempts: Attempts
    next: Next attempt
    finished: Finished
    error: Last error
    quiet: After the quiet hours
    retry: Try again
    dismiss: Dismiss
    none: There are no such deliveries.
  channels:
    title: Channels
    lead: Where messages go. Channels and routes are set in the configuration file.
    types: {email: Email, slack: Slack, teams: Microsoft Teams, webhook: Webhook, alertmanager: Alertmanager, record: "Recorded, not sent"}
    languages: {en: English, cs: Czech}
    quiet: Quiet hours now
    test: Send a test
    none: "No channel is set up, so alerts are shown here and sent nowhere. Add one under “channels” in the configuration file."
