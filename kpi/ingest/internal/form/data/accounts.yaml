# The usual Czech chart of accounts. An account goes to the row with its longest prefix,
# as its debits less its credits. Maturity cannot be read from a number, so each account
# has its usual one.
name: Czech chart of accounts
rows:
  - {id: intangible, accounts: ["01"]}
  - {id: intangible_written_off, accounts: ["07", "091"]}
  - {id: intangible_advances, accounts: ["051"]}
  - {id: intangible_in_progress, accounts: ["041"]}
  - {id: intangible_in_progress_allowance, accounts: ["093"]}
  - {id: tangible, accounts: ["02", "03", "05", "097"]}
  - {id: tangible_written_off, accounts: ["08", "09"]}
  - {id: tangible_in_progress, accounts: ["04"]}
  - {id: tangible_in_progress_allowance, accounts: ["094"]}
  - {id: financial, accounts: ["06", "043", "053"]}
  - {id: financial_allowance, accounts: ["096"]}
  - {id: inventory, accounts: ["1"]}
  - {id: cash, accounts: ["21", "26"], debit: ["22"]}
  - {id: securities, accounts: ["25", "29"]}
  - {id: trade_receivables, accounts: ["31", "391"]}
  - {id: other_receivables, accounts: ["314", "335", "35", "371", "374", "375", "376", "378", "388"], debit: ["336", "34", "373", "39"]}
  - {id: deferred_tax_asset, debit: ["48"]}
  - {id: subscribed, accounts: ["353"]}
  - {id: accruals_assets, accounts: ["381", "382", "385"]}

  - {id: share_capital, accounts: ["411", "419", "252", "49"]}
  - {id: other_equity, accounts: ["41", "432"]}
  - {id: profit_funds, accounts: ["42"]}
  - {id: prior_result, accounts: ["426", "428", "429", "43"]}
  - {id: provisions, accounts: ["45"]}
  - {id: loans_long, accounts: ["46", "473", "255"]}
  - {id: other_long, accounts: ["47"], credit: ["48"]}
  - {id: loans_short, accounts: ["23", "24"], credit: ["22"]}
  - {id: trade_payables, accounts: ["32"]}
  - {id: other_short, accounts: ["322", "324", "33", "36", "37", "389"], credit: ["336", "34", "373", "39"]}
  - {id: accruals_liabilities, accounts: ["383", "384"]}

  - {id: consumption, accounts: ["50", "51"]}
  - {id: goods_cost, accounts: ["504"]}
  - {id: personnel, accounts: ["52"]}
  - {id: other_costs, accounts: ["53", "54", "55", "597"]}
  - {id: assets_sold_cost, accounts: ["541"]}
  - {id: depreciation, accounts: ["551", "557"]}
  - {id: provisions_change, accounts: ["552", "554", "555"]}
  - {id: financial_costs, accounts: ["56", "57", "598"]}
  - {id: interest_expense, accounts: ["562"]}
  - {id: inventory_change, accounts: ["58", "61"]}
  - {id: capitalised, accounts: ["585", "586", "587", "588", "62"]}
  - {id: current_tax, accounts: ["59"]}
  - {id: deferred_tax, accounts: ["592", "594"]}
  - {id: profit_transfer, accounts: ["596"]}
  - {id: sales_products, accounts: ["60"]}
  - {id: sales_goods, accounts: ["604"]}
  - {id: other_income, accounts: ["64", "68", "697"]}
  - {id: assets_sold, accounts: ["641"]}
  - {id: financial_income, accounts: ["66", "698"]}
  - {id: interest_income, accounts: ["662"]}

# The reader adds the row "result", which is classes 5 and 6 together, and the rows
# "balance_sheet" and "income", which say that the file covers them.
statements:
  - optional:
      - whole: balance_sheet
        rows: [intangible, tangible, tangible_in_progress, financial, inventory, cash, securities, trade_receivables, deferred_tax_asset,
          accruals_assets, share_capital, profit_funds, prior_result, provisions, other_long, trade_payables, accruals_liabilities]
    items:
      - total_assets = subscribed? + intangible + intangible_written_off? + intangible_advances? + intangible_in_progress? +
        intangible_in_progress_allowance? + tangible + tangible_written_off? + tangible_in_progress + tangible_in_progress_allowance? +
        financial + financial_allowance? + inventory + cash + securities + trade_receivables + other_receivables? + deferred_tax_asset + accruals_assets
      - fixed_assets = intangible + intangible_written_off? + intangible_advances? + intangible_in_progress? + intangible_in_progress_allowance? +
        tangible + tangible_written_off? + tangible_in_progress + tangible_in_progress_allowance? + financial + financial_allowance?
      - fixed_assets_gross = intangible + intangible_advances? + intangible_in_progress? + tangible + tangible_in_progress + financial
      - intangible_assets = intangible + intangible_written_off? + intangible_advances? + intangible_in_progress? + intangible_in_progress_allowance?
      - tangible_assets = tangible + tangible_written_off? + tangible_in_progress + tangible_in_progress_allowance?
      - financial_fixed_assets = financial + financial_allowance?
      - assets_in_progress = intangible_in_progress? + intangible_in_progress_allowance? + tangible_in_progress + tangible_in_progress_allowance?
      - current_assets = inventory + cash + securities + trade_receivables + other_receivables? + deferred_tax_asset
      - inventory = inventory
      - receivables_short = trade_receivables + other_receivables?
      - receivables_long = deferred_tax_asset
      - trade_receivables = trade_receivables
      - short_term_securities = securities
      - cash = cash
      - accruals_assets = accruals_assets
      - equity = - share_capital - other_equity? - profit_funds - prior_result - result
      - share_capital = - share_capital
      - profit_funds = - profit_funds
      - prior_years_result = - prior_result
      - current_year_result = - result + ~balance_sheet
      - total_liabilities = - provisions - loans_long? - other_long - loans_short? - trade_payables - other_short?
      - provisions = - provisions
      - liabilities_long = - loans_long? - other_long
      - current_liabilities = - loans_short? - trade_payables - other_short?
      - trade_payables = - trade_payables
      - debt_short = - loans_short
      - debt_long = - loans_long
      - accruals_liabilities = - accruals_liabilities

  - optional:
      - whole: income
        rows: [consumption, goods_cost, personnel, depreciation, provisions_change, interest_expense, inventory_change, capitalised,
          current_tax, sales_products, sales_goods, other_income, assets_sold, financial_income, interest_income]
    items:
      - sales_products = - sales_products
      - sales_goods = - sales_goods
      - other_operating_income = - other_income? - assets_sold?
      - interest_income = - interest_income
      - other_financial_income = - financial_income
      - cost_of_goods_resold = goods_cost
      - production_consumption = consumption? + goods_cost?
      - change_in_own_inventory = inventory_change
      - own_work_capitalised = capitalised
      - personnel_costs = personnel
      - depreciation = depreciation
      - provisions_change = provisions_change
      - gain_on_asset_sales = - assets_sold - assets_sold_cost?
      - operating_profit = - sales_products - sales_goods - other_income - assets_sold - consumption - goods_cost - inventory_change -
        capitalised - personnel - depreciation - provisions_change - assets_sold_cost? - other_costs?
      - interest_expense = interest_expense
      - ebt = - sales_products - sales_goods - other_income - assets_sold - consumption - goods_cost - inventory_change - capitalised -
        personnel - depreciation - provisions_change - assets_sold_cost? - other_costs? - financial_income - interest_income -
        financial_costs? - interest_expense
      - income_tax = current_tax + deferred_tax?
      - income_tax_current = current_tax
      - net_income = - result + ~income
