services:
  database_changed: the database was written to while it was read from a read-only folder; try again
  page_elsewhere: "page {{.Page}} of the answer is on another server, which is not sent the source's credentials; nothing was imported"
  pages_without_end: "the answer's pages go round in a circle, or are more than {{.Limit}}; nothing was imported"
  pages_differ: "page {{.Page}} cannot be joined to the others: pages must be JSON with one list of rows, or CSV with the same header"
  on_page: "page {{.Page}}: {{.Cause}}"
  rows_missing: "the server counts {{.Want}} rows, but its pages hold {{.Got}}; nothing was imported"
  no_samples: "{{.Name}}: left out, because the query's number rests on no sample"
  oauth_incomplete: OAuth needs the application's client ID, and either the Microsoft 365 tenant or a token URL
  oauth_token_url: the token URL must start with https://
  oauth_keys: with oauth, give the mailbox as username and the secret as oauth.client_secret, and no password
  no_token: "no access token was given: {{.Cause}}"
  offers_no_xoauth2: it does not offer XOAUTH2
  offers_only_xoauth2: it takes no passwords; set up OAuth
  refused:
    subject: "Messages to {{.Channel}} are waiting: its sign-in is refused"
    text: "The channel {{.Channel}} cannot sign in: {{.Cause}}\nIts messages are kept, and go out once an admin has mended its password, secret or address."
  more_mail_settings: Sender, encryption and Microsoft 365
  stuck: "Messages to {{.Channel}} are not getting through: {{.Cause}}"
  moved: "Moved. `bellwether import undo {{.Number}}` moves it back."
