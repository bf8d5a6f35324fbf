lines:
  unknown_by: "lines cannot be grouped by {{.By}}; use account, partner, centre or order"
  unknown_ranking: "sales cannot be ranked by {{.By}}; use partner, centre or order"
  no_amount: "{{.Item}} is not an amount of money, and has no lines; ask for one that it is made of, such as sales or ebit"
  title: Lines
  note: What each line adds to the amount
  total: Total
  remainder: Remainder, in no line
  rest: "{{.Name}}, not broken down"
  others:
    one: "{{.Count}} more"
    other: "{{.Count}} more"
  none: {partner: No partner, centre: No centre, order: No order}
  unopened:
    hidden: This amount includes entities that you may not see. Open the lines of one that you may.
    account: This amount came without rows or accounts. Import a statement, a trial balance or a journal to see them.
    partner: No line of this amount names a partner. A journal brings them.
    centre: No line of this amount names a centre. A journal brings them.
    order: No line of this amount names an order. A journal brings them.
  incomparable: The two sides have no lines of the same kind, so only their totals are compared.
  largest_posting: "largest: {{.Amount}}, {{.About}}"
  postings: Largest postings
  postings_note: A few of each month are kept, not the whole journal
  drop_filter: Show all
  no_rows: The figures of this period came without rows
  corrected: "Changed since these rows were read: {{.Items}}. The standard items have the figures in force."
  layout: {label: Layout, own: Own rows, items: Standard items}
  call: {account: "Account {{.Argument}}", largest_customers: "Sales to the largest customers ({{.Argument}})"}
  by: {account: By account, partner: By partner, centre: By centre, order: By order}
  column:
    account: Line
    partner: Partner
    centre: Centre
    order: Order
    change: Change
    share: Share
    margin: Margin
    margin_rate: Margin, %
    date: Date
    document: Document
    text: Text
    amount: Amount
  section:
    other_consumption: Other materials and services
    other_operating_costs: Other operating costs
    other_financial_costs: Other financial costs
    other: Other
  rank:
    partner: Customers
    centre: Centres
    order: Orders
    note: By sales
    new: new
    new_customers: New customers
    lost_customers: Lost customers
    lost: {partner: Lost customers, centre: Centres with no more sales, order: Orders with no more sales}
    lost_note: They had sales then, and have none in this period
    empty:
      partner: No sale of this period names a customer. Import a journal with a column of partners.
      centre: No posting of this period names a centre. Import a journal with a column of centres.
      order: No posting of this period names an order. Import a journal with a column of orders.
    margin:
      partner: The margin is sales less the cost of sales that names the customer.
      centre: The margin is the operating revenues less the operating costs that name the centre.
      order: The margin is the operating revenues less the operating costs that name the order.
  stored: The figures are the same, and their lines have been replaced.
  will_store: The figures are the same, and their lines are new
  move:
    title: Move to another item
    now: "now in:"
    to: Item
    hint: It applies to all stored periods and to the files to come. It is listed among the imports, where you can undo it.
    submit: Move
    moved: "counts in: {{.Item}}"
    done: "The line has been moved. Figures changed: {{.Count}}"
    unknown: "{{.Entity}} has no line {{.Line}} of its own; give the key of an account, or of a row that is no subtotal"
    there: "{{.Line}} is in {{.Item}} already"
    loose: "{{.Line}} adds up into no item, so its sign is not known; map it to an item and import the file again"
    no_place: "{{.Line}} cannot be moved to {{.Item}}; use one of {{.Items}}"
    changed: "the figures of {{.Entity}} changed meanwhile; try again"
    not_redone: "import {{.Import}} was undone, but the lines moved since could not be moved again ({{.Cause}}); move them once more"
reason.lines_unread: The accounts could not be loaded; try again
report.basis.lines: from the accounts
analysis.table.basis.lines: from the accounts
pages.entity.customers: Customers
