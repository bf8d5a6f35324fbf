links:
  no_settings: "of the settings of an import, a source of type {{.Type}} takes only: {{.Keys}}"
  not_a_year: write a year from 1991 on, such as 2024
  not_from: "the answer is not that of {{.Service}}; check the address"
  bad_rate: "the bank's rate of {{.Currency}} for {{.Day}} cannot be read"
  needs_no_rates: "{{.Entity}} needs no exchange rates, as no group in another currency adds it up; name the child that is abroad, or no entity"
  none_needs_rates: no entity needs exchange rates, as none is in another currency than the group that adds it up
  not_quoted: "the bank has no daily rate between {{.Currency}} and {{.Group}}; take another bank's, or enter the rates"
  rates_end: "the bank's rates between {{.Currency}} and {{.Group}} end in {{.Month}}"
  needs_company: "give the company as it stands in Flexi's addresses, after /c/"
  not_ico: "{{.ICO}} is not a firm's number (IČO), which has only digits"
  no_postings: the journal has no postings up to today; check the firm, the year and the user's rights
  open_items: "the journal has been read, but not the open items: {{.Cause}}. To do without them, take the journal only"
  list_emptied: "the list of open items for {{.Month}} is now empty; the figures from the last one stay"
  journal_shrank: "the journal now ends in {{.Last}}, and has ended in {{.Was}} before; the later months keep their old figures"
  changed_meanwhile: the list kept changing between its pages, so nothing of it was taken
  row_count: "Flexi gave {{.Got}} rows of {{.List}}, and counts {{.Want}}, so nothing of it was taken"
  program_says: "{{.Cause}} ({{.List}}: {{.Said}})"
  outside_year: "Flexi was asked for {{.Year}}, and gave a posting dated {{.Day}}; check that the user may see the dates"
  other_year: "Flexi's accounting period {{.Code}} ends in {{.Month}}, where the entity's fiscal year does not; correct the entity's year, or start the source with a later one"
  opening_outdated: "{{.Year}} opens account {{.Account}} with {{.Stated}}, but the year before ends with {{.Carried}}, so the balances are carried forward instead. Run the initialisation of the period in Flexi again; if the opening balances are the right ones, start the source with {{.Year}}"
  balance_differs: "for {{.Year}}, Flexi has {{.Stated}} on account {{.Account}}, but the postings that it gave come to {{.Found}}; check that the user may see all documents"
  other_firm: "the mServer serves the firm {{.Got}}, and not {{.Want}}"
  split_answer: Pohoda has split the list into files, and sent only a part, so nothing of it was taken
  same_page: "Pohoda gives the same {{.Rows}} postings for each page, so the rest of the journal cannot be read"
  other_years:
    one: "the mServer serves the books of {{.Year}}, so {{.Count}} posting of another year is left out. Another year takes an mServer of its own"
    other: "the mServer serves the books of {{.Year}}, so {{.Count}} postings of other years are left out. Another year takes an mServer of its own"
connect:
  needs_login: enter the user name
  new: {flexi: Add ABRA Flexi, pohoda: Add Pohoda, cnb: Add CNB rates, ecb: Add ECB rates}
  section:
    flexi: {title: ABRA Flexi, lead: "The journal and the open items are read, and nothing is written. Use an API user who may read all documents, and change none."}
    pohoda: {title: Pohoda mServer, lead: "The journal and the open items of the year that the mServer serves are read, and nothing is written."}
    cnb: {title: Rates of the Czech National Bank, lead: "Each month's average and closing rate, for entities in another currency than their group's."}
    ecb: {title: Rates of the European Central Bank, lead: "Each month's average and closing rate, for entities in another currency than their group's."}
  field:
    username: User name
    password: Password
    ico: Firm's number (IČO)
    first_year: First year
    final_on: A month is final from day
    journal_only: Take the journal only, and no open items
  hint:
    flexi: With the company, such as https://firm.flexibee.eu/c/firm_s_r_o_.
    pohoda: Such as http://10.1.2.3:444. Whoever runs this server must allow an address in your own network.
    mirror: Leave it empty for the bank's own.
    first_year: {books: "If empty, the year before last.", rates: "If empty, five years ago."}
    final_on: Of the next month. Until then its figures are provisional, and set off no alert.
  not_whole: Write a whole number.
  all_abroad: All that need rates
monitor:
  sources:
    types: {flexi: ABRA Flexi, pohoda: Pohoda, cnb: CNB rates, ecb: ECB rates}
