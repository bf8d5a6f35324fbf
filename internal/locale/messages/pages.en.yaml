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
