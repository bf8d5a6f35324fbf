# Any other chart, by the types and names of its accounts. The patterns are regular expressions
# that match whole words, in lower case and without accents or punctuation. The first that fits counts.
name: accounts by type and name
year_result: Profit for the year
earlier_results: Profit of earlier years
omits: [sales_products, sales_goods, cost_of_goods_resold, production_consumption, change_in_own_inventory, own_work_capitalised,
  provisions_change, fixed_assets_gross, assets_in_progress, receivables_long, accruals_assets, accruals_liabilities, profit_funds]
# Where no account is named so, the cost may be under another name, and is not known to be 0.
needs_account: [cost_of_sales]

# What an account's type, or the first part of a name such as Assets:Bank, leaves open.
types:
  - {words: "^(bank|cash|cash at bank|cash and (bank|cash equivalents)|bank and cash|paypal)( accounts?)?$", rows: [cash]}
  - {words: "^(accounts? ?)?receivables?( a r)?$", rows: [trade_receivables]}
  - {words: "^(accounts? ?)?payables?( a p)?$", rows: [trade_payables]}
  - {words: "^(inventory|stock)$", rows: [inventory]}
  - {words: "^prepayments?$", rows: [other_receivables]}
  - {words: "^accumulated depreciation$", rows: [tangible]}
  - {words: "^credit ?card$|^(wages|superannuation|payg) ?(payable )?(liability)?$", rows: [other_short]}
  - {words: "^(fixed|fixed ?assets?|(non ?current|long term) ?assets?|noncurrent)$", rows: [tangible, intangible, financial]}
  - {words: "^(other ?)?current( ?assets?)?$", rows: [other_receivables, cash, inventory, trade_receivables, securities]}
  - {words: "(non ?current|long ?term) ?liabilit(y|ies)|termliab", rows: [other_long, loans_long, provisions]}
  - {words: "(other ?)?current ?liabilit(y|ies)|currliab", rows: [other_short, loans_short, trade_payables]}
  - {words: "cost ?of ?(goods ?sold|sales)|direct ?costs?|cogs", rows: [goods_cost]}
  - {words: "^depreciati?on$|depreciatn", rows: [depreciation]}
  - {words: "(other ?|non operating )(income|revenues?)", rows: [other_income, interest_income, financial_income, assets_sold]}
  - {words: "expenses?|overheads?|expenditures?|costs?|otherexpense", section: expense}
  - {words: "revenues?|income|sales|turnover", section: income}
  - {words: "equit(y|ies)|capital|retained earnings", section: equity}
  - {words: "liabilit(y|ies)", section: liability}
  - {words: "assets?", section: asset}

# Names that settle the section.
certain:
  - {words: "suspense|mispostings?|clearing|ask my accountant|rounding|historical adjustment|tracking transfers|provision for (income )?tax(es|ation)?"}
  - {words: "(accumulated|accum|acc) (depreciation|amorti[sz]ation|depr?n?)|(allowance|provision) for (doubtful|bad|depreciation)", section: asset}
  - {words: "(prepaid|prepayments?|accrued (income|revenues?|interest receivable)|deferred (tax assets?|expenses?|costs?))", section: asset}
  - {words: "(unearned|deferred) \\w+|accrued \\w+|accruals?|payables?|creditors?|liabilit(y|ies)|(received|income|revenue) in advance|outstanding|provision for \\w+", section: liability}
  - {words: "retained (earnings?|surplus|profits?)|equity$|^equity|opening balance offset|(share|owners?|owner s|invested|paid in|partners?|contributed) capital|(common|capital|preferred|treasury) stock|ordinary shares|share premium|drawings?|(owners?|owner s) (\\w )?(draws?|contributions?|investments?|funds)|income summary|current year earnings|^capital( accounts?)?$|^dividends?( paid| declared)?$", section: equity}
  - {words: "^(\\w+ )*(sales tax|purchase tax|vat|[csiu]?gst|hst|pst|rst)( (paid|charged|collected|on|purchases|sales|control|account|input|output))*$"}
  - {words: "cost of (\\w+ )?(goods|sales|revenues?|services|labou?r)|cogs|expenses?|exp|income tax(es)?$|bad debts?|(bank|service|finance) (service )?(charges?|fees?)|interest paid|(loan|mortgage|overdraft|bank) interest$|purchases?( returns| discounts)?$|loss on|written off", section: expense}
  - {words: "receivables?|debtors?|undeposited funds|inventory assets?|original cost|petty cash|cash (on|in|at) (hand|bank)|^cash$|checking|chequing|(savings|current|bank|cheque|deposit) account|^savings$|^bank$|goodwill|^(merchandise |finished goods )?inventor(y|ies)$|^stock$|^land$", section: asset}
  - {words: "sales (commissions?|salaries|wages|promotions?|staff|team|travel)|sales and marketing", section: expense}
  - {words: "revenues?|income|sales?$|^sales|turnover|earned|gain on|(interest|rent|commissions?|discounts?) received|discounts? given", section: income}
  - {words: "(mortgage|loan from \\w+|bank loans?|line of credit|overdraft)$", section: liability}
  - {words: "loans?|borrow\\w*|debts?|interest|due to|credit|cards?"}
  - {words: "^(\\w+ ){1,3}bank( ltd| limited)?( a c)?( \\d+)?$", section: asset}

# Names that suggest a section, where the accounts around them and the side of the balance agree.
likely:
  - {words: "suspense|mispostings?|clearing|ask my accountant|historical adjustment|tracking transfers"}
  - {words: "input (vat|tax|[csiu]?gst)", section: asset}
  - {words: "rent(al|als)?|labou?r|lease|wages?|salar(y|ies)|payroll|advertising|marketing|promotion(al|s)?|insurance|utilit(y|ies)|electric(ity)?|gas|water|heat(ing)?|power|telephone|phone|internet|fuel|automobile|travel(ling)?|meals|entertainment|repairs?|maintenance|cleaning|postage|printing|stationery|freight|carriage|shipping|courier|subscriptions?|dues|legal|lawyer|accounting|accountancy|audit|bookkeep(er|ing)|professional|depreciation|amorti[sz]ation|training|rates|licen[cs]es|permits|miscellaneous|sundry|charges|donations?|contractors?|subcontractors?|superannuation|discounts? allowed|costs?|hosting|lodging|consumables|consumption|^taxes$|^(direct |job )?materials?$|job costing", section: expense}
  - {words: "loans?|borrowings?|debentures?|bonds?|credit card|mastercard|visa|amex|sales tax|vat|[csiu]?gst|hst|paye|customer deposits", section: liability}
  - {words: "cash|bank|savings|inventor(y|ies)|stocks?|equipment|machinery|plant|furniture|fixtures|buildings?|premises|property|vehicles?|trucks?|vans?|computers?|improvements|investments?|patents?|trademarks?|assets?", section: asset}
  - {words: "capital|reserves?|surplus|distributions?|dividends?", section: equity}
  - {words: "services?|fees|commissions?|grants?", section: income}

# The rows that a name leaves open, once its section is known.
names:
  - {words: "undeposited|prepaid|prepayments?|advances?|(loans?|notes?|interest|tax|vat|gst|other|employee|rent) (receivables?|debtors?)|loans? to|accrued|vat|[csiu]?gst|input tax|supplies|security deposits?|deferred", rows: [other_receivables]}
  - {words: "receivables?|debtors?|doubtful|bad debts?", rows: [trade_receivables]}
  - {words: "cash|bank|checking|chequing|cheque|savings|current account|deposit account|paypal|stripe|money market|till", rows: [cash]}
  - {words: "inventor(y|ies)|stocks?|raw materials?|finished goods|work in (progress|process)|merchandise", rows: [inventory]}
  - {words: "goodwill|patents?|trademarks?|software|licen[cs]es?|intangibles?|amorti[sz]ation|copyrights?|franchise", rows: [intangible]}
  - {words: "equipment|machinery|machines?|plant|furniture|fixtures|fittings|buildings?|land|premises|property|vehicles?|trucks?|vans?|cars?|automobiles?|computers?|improvements|tools|original cost|depreciation|depr?n?|fixed assets?|ppe", rows: [tangible]}
  - {words: "(short term|marketable) (investments?|securities)", rows: [securities]}
  - {words: "long term investments?|investments? in", rows: [financial]}
  - {words: "investments?", rows: [financial, securities]}

  - {words: "interest|credit card|mastercard|visa|amex", rows: [other_short]}
  - {words: "overdraft|line of credit|current portion|short term (\\w+ )?(loans?|debt|borrowings?|notes?)|(loans?|debt|borrowings?|notes? payable) (short term|current)", rows: [loans_short]}
  - {words: "mortgage|long term (\\w+ )?(loans?|debt|borrowings?|notes?)|(loans?|debt|borrowings?|notes? payable) (long term|non current)|debentures?|bonds?", rows: [loans_long]}
  - {words: "loans?|notes? payable|borrowings?|debt|hire purchase|finance lease|lease liabilit(y|ies)", rows: [loans_long, loans_short]}
  - {words: "(accounts?|trade) payables?|^(trade |sundry )?creditors?( control)?( account)?$|^payables?$|suppliers?|a p", rows: [trade_payables]}
  - {words: "deferred tax|long term", rows: [other_long]}
  - {words: "payables?|accrued|accruals?|tax(es)?|vat|[csiu]?gst|hst|paye|p a y e|payroll|wages|salar(y|ies)|insurance|pension|superannuation|unearned|deferred|deposits|advance|outstanding|creditors?|unpaid|withh(eld|olding)|due to from", rows: [other_short]}
  - {words: "provisions?", rows: [provisions]}

  - {words: "current year|net (income|profit)", rows: [result]}
  - {words: "retained|accumulated|profit (and )?loss|undistributed|dividends?|income summary", rows: [prior_result]}
  - {words: "premium|additional|treasury", rows: [other_equity]}
  - {words: "share capital|(common|capital|preferred) stock|ordinary shares", rows: [share_capital]}

  - {words: "interest", rows: [interest_income]}
  - {words: "dividends?|exchange|currency|fx|investments?", rows: [financial_income]}
  - {words: "(gain|profit) on|disposal|sales? of (fixed )?assets", rows: [assets_sold]}
  - {words: "(other|miscellaneous|misc|sundry) (\\w+ )?(income|revenues?)|grants?|insurance claims?|discounts? received", rows: [other_income]}

  - {words: "cost of (\\w+ )?(goods|sales|revenues?|services)|cogs|^purchases?( (returns|discounts|returns and allowances))?$|(materials?|goods) purchased|(opening|closing) stock|(carriage|freight) in(wards?)?|direct (materials?|labou?r|costs?|expenses?)|manufacturing overhead|^(materials?|labou?r|job costing)$", rows: [goods_cost]}
  - {words: "depreciation|amorti[sz]ation", rows: [depreciation]}
  - {words: "interest", rows: [interest_expense]}
  - {words: "(income|corporation|corporate) tax(es)?", rows: [current_tax]}
  - {words: "deferred tax", rows: [deferred_tax]}
  - {words: "payroll (service|processing|fees?)", rows: [other_costs]}
  - {words: "wages?|salar(y|ies)|payroll|superannuation|pensions?|employers? (n i|ni|nic|national insurance)|employee benefits?|staff costs?|bonus(es)?|remuneration|ei|cpp|wcb|fica|401k", rows: [personnel]}
  - {words: "loss on (sale|disposal)", rows: [assets_sold_cost]}
  - {words: "exchange|currency|fx", rows: [financial_costs]}
