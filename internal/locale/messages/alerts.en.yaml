alerts:
  status: {fine: On target, warning: At risk, critical: Off target}
  zone: {fine: Safe zone, warning: Grey zone, critical: Distress zone}
  trouble:
    overdue: Data overdue
    source: Source failing
    outlook: Set to miss the year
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
    vanished: The figures that this alert fired on are gone, so there is no telling whether it has recovered.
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
    details: See why
    acknowledge: Acknowledge or silence
  test:
    subject: A test from Bellwether
    text: "The channel {{.Channel}} works. Its alerts will arrive here."
  refused:
    until: A silence must end in the future, and within a year.
    comment: A comment may have up to 2,000 characters.
    ended: The alert is no longer firing.
    has_figures: Only an alert whose figures are gone can be withdrawn. Silence this one, or change its target.
    not_failed: Only a failed delivery can be retried.
