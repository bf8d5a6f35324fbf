egress:
  refused: "the address is in {{.Range}}, on the server itself or its own network, where nothing entered in the browser may connect; whoever runs the server can allow it with serve --allow-network, or connections.allow_networks in the configuration file"
  unreadable: the address to connect to cannot be read
  not_a_range: "{{.Text}} is neither an address nor a range such as 10.1.0.0/16"
vault:
  unreadable: "the key that encrypts secrets cannot be read: {{.Cause}}"
  unwritable: "the key that encrypts secrets cannot be made: {{.Cause}}"
  short: "the key in {{.Path}} is too short; it needs at least {{.Least}} characters"
settings:
  action:
    channel: {save: Channel saved, delete: Channel deleted, send_firing: Firing alerts sent to a channel}
    source: {save: Source saved, delete: Source deleted}
    report: {save: Scheduled report saved, delete: Scheduled report deleted}
connect:
  disabled: the configuration file has turned off setting up channels, sources and reports here (connections.disabled)
  bad_key: "{{.Key}} cannot be a name; use up to 64 letters a-z, digits, _, - and dots, with no spaces"
  in_file: "{{.Key}} is set in the configuration file, and can be changed only there"
  channel_in_use: "the scheduled report {{.Report}} goes to this channel; change or delete the report first"
  needs_key_file: with PostgreSQL, a secret can be saved once connections.key_file in the configuration file names a key that all replicas share
  needs_inbox: with PostgreSQL, there is an inbox once connections.inbox in the configuration file names a folder that all replicas share
  no_folder: "the inbox folder cannot be made: {{.Cause}}"
  needs_secret: the stored address or password cannot be decrypted, as the key is missing or is another; enter it again, or put the key back
  entity_replaced: "the entity {{.Key}} that this source fed was deleted, and another has its key; choose the source's entity again"
  bad_url: paste the whole address, which starts with https://
  password_again: the server or the user has changed, so enter the password again
  needs_password: enter the password, or leave the user name empty
  needs_username: enter the user name that goes with the password
  password_in_clear: the password would cross the network unencrypted; choose STARTTLS or TLS
  bad_severity: the severity is warning or critical
  bad_reminder: "remind after 1 to {{.Most}} days, or 0 for never"
  bad_channel_type: "{{.Type}} cannot be set up here; use email, slack or teams, or the configuration file"
  mixed_channel: email takes to, from and smtp, and Slack and Teams take only url
  needs_recipient: enter at least one address to send to
  bad_address: "{{.Address}} is not an email address"
  bad_server: enter the mail server, such as smtp.example.com or smtp.example.com:587
  bad_tls: the encryption is starttls, implicit or none
  bad_source_type: a source here is an inbox, a link, flexi, pohoda, cnb or ecb, with no other type's keys; other types and paths belong in the configuration file
  bad_form: "{{.Form}} is not a form of report; use pdf, staff or xlsx"
  bad_report_channel: "there is no channel {{.Key}} that takes reports"
  needs_channel: choose at least one channel
  test_failed: "the test did not arrive: {{.Cause}}"
  no_mail: no email channel is set up
  mail_failed: "the mail was not sent: {{.Cause}}"

  saved: "{{.Key}} is saved."
  deleted: "{{.Key}} is deleted."
  delete: Delete
  change: Change
  taken: This name is taken.
  gone: "{{.Key}} (deleted)"
  kept_address: "Stored, at {{.Host}}. Leave empty to keep it."
  kept_password: Leave empty to keep it. Another server or user needs it again.
  none_ticked: With none ticked, all count.
  entity_in_file: As the file says
  firing_sent: "Alerts on their way: {{.Number}}."
  send_firing: {one: "Send {{.Count}} firing alert", other: "Send {{.Count}} firing alerts"}
  no_channels: No channel is set up, so alerts are shown here and sent nowhere.
  channels_lead: Where messages go. Webhooks, Alertmanager, quiet hours and escalation are set in the configuration file.
  confirm:
    channel: Delete this channel? It will get no more messages.
    source: Delete this source? The figures that it has brought stay.
    report: Delete this scheduled report?
  new: {email: Add email, slack: Add Slack, teams: Add Teams, inbox: Add an inbox, link: Add a link, report: Schedule a report}
  state:
    in_file: In the file
    overridden: Overridden by the file
    overridden_lead: The configuration file has one with the same name, so this one does nothing and can only be deleted.
    needs_secret: Enter the secret again
    needs_secret_lead: The stored address or password cannot be decrypted, as happens after a restore without the key. Enter it again, or put the key back.
  reports:
    title: Scheduled reports
    lead: A scorecard's latest period, sent to channels. Email carries the files.
    none: No report is scheduled.
  sources:
    title: Inboxes, links and services
    lead: Databases, Prometheus and other folders are set in the configuration file.
    none: Have a folder watched, or a shared spreadsheet read, so that nobody has to upload.
  tell:
    title: Who should be told?
    lead: Fill in what you use. Each gets a test and the targets that are missed now, and from then on a message when something changes.
    submit: Set up and send
    skip: Not now
    already: Set up already
    failed: Not everything is set up. Mend the marked fields, and enter their password or address again.
    inbox_on: The inbox is being read.
    works: "{{.Name}} works."
    sent: {one: "{{.Name}} works, and gets {{.Count}} alert.", other: "{{.Name}} works, and gets {{.Count}} alerts."}
  section:
    email: {title: Email, lead: "Sent through your own mail server, with the settings that a mail program would use."}
    slack: {title: Slack, lead: "Whoever has the address can post, so it is stored encrypted and never shown."}
    teams: {title: Microsoft Teams, lead: "Whoever has the address can post, so it is stored encrypted and never shown."}
    chat: {title: Slack or Teams, lead: The address is stored encrypted and never shown again.}
    route: {title: Which alerts, lead: What this channel is told of.}
    channel: {title: The channel, lead: Its name in lists and the language of its messages.}
    inbox: {title: Inbox, lead: "Save next month's export into this folder on the server, and it is imported by itself."}
    link: {title: Link to a file, lead: "Google Sheets or Drive, SharePoint, OneDrive, Dropbox, or any address that gives a file."}
    reading: {title: Reading, lead: For what the files do not say themselves.}
    report: {title: Report, lead: It is first sent at the next time that you choose here.}
  field:
    key: Name
    language: Language of messages
    test: Send a test first, and save only if it arrives
    send_firing: Send the alerts that are already firing
    url: Address
    slack: Slack webhook
    teams: Teams workflow
    to: Send to
    from: Sender
    smtp: {host: Mail server (SMTP), username: User name, password: Password, tls: Encryption, tenant: Microsoft 365 tenant, client_id: Application (client) ID}
    route: {severity: Send, remind_days: Remind until acknowledged, scorecards: Only these scorecards, entities: Only these entities, owners: Only these owners}
    folder: Folder
    place: Folder or server
    inbox: Import the files saved there
    schedule: When
    entity: Entity
    scenario: The figures are
    scale: Amounts are in
    sheet: Only this sheet
    scorecard: Scorecard
    channels: Channels
    attach: Attach to email
  hint:
    to: One address, or several with commas.
    from: If empty, the user name or the first recipient.
    smtp:
      tenant: Only for Microsoft 365, which takes no passwords. The directory's ID, or its domain.
      client_id: Of an application that may send as this mailbox. Enter its client secret as the password.
    slack: "In a Slack app, under Incoming Webhooks, add one for the channel and copy its URL."
    teams: "In the channel's Workflows, pick the template for webhook alerts and copy its URL."
    link: Share the file so that anyone with the link can view it, and paste that link. It is stored encrypted.
  tls: {unset: By the port, starttls: STARTTLS, implicit: TLS, none: None}
  alerts: {warning: All alerts, critical: Only critical alerts, none: "No alerts, only reports"}
  remind: {"0": Never, "1": Every day, "3": Every 3 days, "7": Every week}
  scenario: {unset: "Actual, unless the file says otherwise", budget: Budget, forecast: Forecast}
  scale: {"0": As the file says, "1": Units, "1000": Thousands, "1000000": Millions}
  attach: {pdf: PDF for the board, staff: PDF for staff, xlsx: Workbook}
  schedule:
    minute: Every minute
    quarter_hour: Every 15 minutes
    hour: Every hour
    day: Every day at 6:00
    week: Every Monday at 7:00
    month: "Monthly, on day {{.Day}} at 7:00"
