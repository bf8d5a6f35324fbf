# Statements in English, as accounting packages, annual reports and finance sites word them.
# Patterns are whole words in the singular. "Total X" is tried as it stands, and then as "X".
name: English statements
ignore: [and, of, the, for, from, in, to, by, on, at, a, an, or, consolidated, used, provided, generated]
expand:
  taxes: tax
  taxation: tax
  losses: loss
  noncurrent: non current
  noncontrolling: non controlling
  nonoperating: non operating
  longterm: long term
  shortterm: short term
  lt: long term
  st: short term
  pretax: pre tax
  shareholders: stockholder
  shareholder: stockholder
  shareowners: stockholder
  shareowner: stockholder
  amortisation: amortization
  amort: amortization
  inventories: inventory
  cogs: cost good sold
  cos: cost sale
  ppe: property plant equipment
  opex: operating expense
  exp: expense
  curr: current
  liab: liability
  liabs: liability
  oper: operating
  equiv: equivalent
  invest: investment
  ops: operation
  cashflow: cash flow
  cashflows: cash flow
  cf: cash flow
  accum: accumulated
  chequing: checking
  pbt: profit before tax
  npbt: profit before tax
  pat: profit after tax
  npat: profit after tax
  surplus: surplus
phrases:
  p/l: profit loss
  p&l: profit loss
  d&a: depreciation amortization
  pp&e: property plant equipment
  l/t: long term
  s/t: short term
  a/r: account receivable
  a/p: account payable
  share holders: stockholder
  stock holders: stockholder
spelled: [liability, expense, revenue, depreciation, amortization, receivable, payable, inventory, intangible, tangible, equivalent, equipment,
  operating, operation, current, currency, dividend, borrowing, interest, retained, earning, equity, stockholder, income, profit, property, activity]

sections:
  - name: analysis
    heading: ["… statement change … equity …", "… statement stockholder equity …", "… common size …", "… horizontal/vertical analysi …",
      "… comprehensive … attributable", "… per share … attributable …"]
    apart: true
    sealed: true
  - name: cash_flow
    kind: cash_flow
    heading: ["… statement cash flow …", "… cash flow statement …", "… cash flow", "cash flow … activity/operation/item …", "… operating/investing/financing activity"]
    totals: [operating_cash_flow, other_cash_flow]
    apart: true
  - name: balance_sheet
    kind: balance_sheet
    heading: ["… balance sheet …", "… statement financial position/condition …"]
  - {name: assets, within: balance_sheet, heading: [asset], after: [total current asset], totals: [total_assets]}
  - {name: current_assets, within: assets, heading: [current asset, short term receivable], totals: [current_assets], parts: current_asset_parts}
  - {name: long_receivables, within: current_assets, heading: [long term receivable]}
  - {name: fixed_assets, within: assets, heading: [non current asset, fixed asset, long term asset], totals: [non_current_assets, fixed_assets]}
  - {name: capital, within: balance_sheet, heading: ["liability … equity/capital …", "… equity/capital liability"], after: [total asset], totals: [total_capital]}
  - {name: liabilities, within: capital, heading: [liability], totals: [total_liabilities]}
  - name: current_liabilities
    within: liabilities
    heading: [current liability, short term liability/payable, "creditor … within …"]
    totals: [current_liabilities, creditors_short]
    parts: current_liability_parts
  - name: long_liabilities
    within: liabilities
    heading: [non current liability, long term liability/payable, "creditor … after …"]
    after: [total current liability]
    totals: [long_liabilities, creditors_long]
    rest_of: current_liabilities
  - name: equity
    within: capital
    heading: ["stockholder/owner/member/partner? equity/deficit deficit?", capital reserve, stockholder fund]
    after: [total liability]
    totals: [equity, group_equity, parent_equity]
  - {name: revenue, within: income, heading: ["trading/operating? income", revenue, sale, turnover], totals: [sales, all_income, total_income]}
  - {name: cost_of_sales, within: income, heading: [cost good sold, cost sale/revenue, direct cost], totals: [cost_of_sales], parts: cost_parts}
  - {name: expenses, within: income, heading: ["operating/administrative? expense/overhead/cost/expenditure"], totals: [expenses]}
  - {name: other_income, within: income, heading: ["other/non operating? income"], totals: [other_income, other_and_interest]}
  - {name: other_expenses, within: income, heading: ["other/non operating? expense"], totals: [other_expenses]}
  - name: income
    kind: income
    heading: ["… profit loss …", "… income statement …", "… statement comprehensive? operation/income/earning …"]
    after: [total liability … equity, total equity liability, "total? net? revenue/sale", gross profit, "net? operating profit/loss loss?", ebitda/ebit/ebt]
    not_from: [revenue, other_income]
    totals: [gross_profit, operating_profit, operating_loss, ebt, loss_before_tax, group_income, net_income, net_loss]

rows:
  - id: ""
    labels:
      - "… per … share …"
      - "… comprehensive income/loss … attributable …"
      - "… discontinued operation? net? income? tax?"
      - "… pro forma …"
      - "adjusted/normalized/underlying …"
  - {id: net_current_assets, labels: ["net current asset/liability asset/liability?"]}

  # Assets
  - {id: total_assets, main: true, labels: [total asset, asset]}
  - {id: capital_employed, main: true, labels: [total asset less current liability]}
  - {id: current_assets, main: true, labels: [total current asset, current asset, total? short term asset, asset current]}
  - {id: non_current_assets, labels: ["total? non current asset", "total? long term asset"]}
  - {id: fixed_assets, labels: ["total? net? fixed asset net?"]}
  - {id: bank, labels: [total bank], in: [assets, balance_sheet, none]}
  - id: cash_and_securities
    labels: ["total? cash cash? equivalent? short term investment", "total? cash cash? equivalent? marketable security"]
  - id: cash_accounts
    labels: [cash, petty cash, "cash operating/checking/saving/payroll/reserve …", "business/operating/payroll? checking/saving account?"]
    in: [current_assets]
    adds: true
  - id: cash
    labels:
      - "total? cash cash equivalent carrying? value?"
      - "total? cash equivalent"
      - "total? cash bank hand/balance/account?"
      - "total? cash hand/bank bank/hand?"
      - total bank account?
      - total checking saving
      - bank balance? cash account?
      - cash short term deposit
      - cash due bank
      - cash only/balance
      - total cash
      - cash
    part_of: cash_accounts
    not_in: &not_assets [current_liabilities, long_liabilities, liabilities, expenses, cost_of_sales, revenue]
  - {id: "", labels: ["… restricted/pledged/other/held/advance/loan/collateral … cash/bank …", "… cash/bank … restricted/pledged/other/loan/advance/collateral/guarantee/deposit …"], in: &in_assets [assets, current_assets]}
  - {id: bank_accounts, labels: ["… checking/saving/current account", "… checking …", "petty cash …", "cash bank/hand/drawer/register …", "bank account? …", "… bank account?"], in: *in_assets, adds: true, vague: true}
  - id: securities
    labels: ["other? short term investment", "current? marketable security current?", short term marketable security, current investment]
    not_in: [fixed_assets, assets]
  - {id: securities, labels: ["other? short term investment"]}
  - {id: other_financial_assets, labels: ["other? current? financial asset", "… investment/security"], in: [current_assets], adds: true, vague: true} # forbids taking securities for 0
  - {id: allowance, labels: ["allowance/provision … doubtful/bad/uncollectible/credit …"], in: *in_assets, adds: true, contra: true}
  - {id: written_off, labels: ["accumulated depreciation …"], adds: true, contra: true}
  - id: trade_receivables
    labels: ["total? net? trade? account receivable trade? net? current?", "trade? account receivable net/less … allowance …", "total? trade/sundry receivable/debtor net?"]
    not_in: [fixed_assets, long_receivables]
  - {id: receivables_short, labels: [short term receivable]}
  - id: receivables
    labels: ["total? current? net? current? receivable net?", trade other current? receivable current?, debtor, "debtor … within …"]
    not_in: [fixed_assets]
  - {id: inventory, labels: ["total? merchandise? inventory asset/net?", stock, stock hand/trade, closing stock/inventory], not_in: [equity, capital, cost_of_sales, expenses, income, revenue], repeats: true}
  - {id: inventory, labels: [inventory net], in: [income], repeats: true} # a record lists its balances after its sales
  - {id: inventory_parts, labels: ["inventory …", "… inventory", "raw material …", finished good, work progress/process], in: [current_assets], adds: true}
  - {id: tangible, labels: ["total? net? property plant? equipment total? net?", "property plant? equipment net/less … depreciation …", "tangible fixed? asset", net block]}
  - {id: all_intangibles, labels: ["goodwill other? intangible asset? net?"]}
  - {id: goodwill, labels: [goodwill net?]}
  - {id: intangibles, labels: ["other/acquired? intangible fixed? asset? net?"]}
  - {id: in_progress, labels: [construction progress, asset under construction, capital work progress, cwip]}

  # Equity and liabilities
  - id: total_capital
    main: true
    labels: ["total? liability … equity/deficit/capital/fund/investment deficit?", "total? stockholder/owner? equity/capital … liability", total liability net asset/worth]
  - {id: total_liabilities, main: true, labels: [total liability net? minority? interest?, liability]}
  - {id: current_liabilities, main: true, labels: [total current liability, current liability, total? short term liability, liability current]}
  - {id: creditors_short, labels: ["total? creditor … within …"], sign: positive}
  - {id: long_liabilities, labels: ["total? non current liability net? minority? interest?", "total? long term liability"]}
  - {id: creditors_long, labels: ["total? creditor … after …"], sign: positive}
  - {id: trade_payables, labels: ["total? trade? account payable trade? current?", total? trade/sundry payable/creditor], not_in: [long_liabilities]}
  - {id: debt_with_leases_short, labels: [current debt capital lease obligation]}
  - {id: debt_with_leases_long, labels: [long term debt capital lease obligation]}
  - {id: debt_total_short, labels: [current debt]}
  - {id: total_debt, labels: [total debt/borrowing, total interest bearing debt, short long term debt total, total short long term debt]}
  - {id: all_leases, labels: [capital lease obligation], not_in: [current_liabilities, long_liabilities, liabilities], repeats: true}
  - id: ""
    labels: ["accrued interest …", "interest payable/loan/note/accrued …", "… accrued interest", "… bad/doubtful debt …", "net debt/cash …", "… due year/beyond …", "… maturity schedule …"]
    in: &in_liabilities [current_liabilities, long_liabilities, liabilities, capital]
  - id: debt_long
    adds: true
    labels:
      - total? long term bank? debt/borrowing/loan net? payable?
      - long term debt non current
      - "long term debt/borrowing/loan net/less/excluding/excl current …"
      - non current portion? long? term? bank? debt/borrowing/loan
      - debt/borrowing/loan non current
      - debt … net current portion
    not_in: &not_debts [assets, current_assets, fixed_assets, expenses, revenue, current_liabilities]
  - id: debt_short
    adds: true
    labels:
      - short term bank? debt/borrowing/loan payable?
      - current portion/maturity long? term? debt/borrowing/loan
      - current long term debt
      - long term debt current portion/maturity?
      - current bank? borrowing/loan
      - debt/borrowing/loan current portion?
      - short term debt current portion …
      - note payable short term debt
      - current port long term debt …
      - commercial paper
      - bank overdraft
    not_in: [assets, current_assets, fixed_assets, expenses, revenue]
  - id: debt_short
    in: [current_liabilities]
    adds: true
    labels: &loans
      - "… loan/borrowing/mortgage/overdraft/debt/bond/debenture/eidl/heloc/revolver/indebtedness …"
      - "… line credit …"
      - "… credit card/institution/facility/line/agreement …"
      - "… note payable …"
      - "… senior/convertible/promissory/unsecured/secured/subordinated/term note …"
      - "… commercial paper …"
      - "… hire purchase …"
      - "… visa/mastercard/amex …"
      - "… vehicle/equipment/asset finance/financing"
      - "… interest bearing liability …"
      - "non? current? financial liability"
      - liability bank
  - {id: debt_long, labels: *loans, in: [long_liabilities], adds: true}
  - {id: other_debt, labels: *loans, in: [liabilities, capital], adds: true} # of unknown maturity
  - {id: other_debt, labels: [borrowing, debt], in: [balance_sheet, none], adds: true}
  - {id: leases, labels: ["… lease …"], in: *in_liabilities, adds: true, vague: true}
  - {id: leases, labels: ["current portion lease", "long term lease", "… lease liability/obligation …"], adds: true, not_in: *not_debts}
  - id: minority
    labels: ["non controlling minority? interest consolidated? subsidiary/equity?", minority interest, "equity attributable non controlling interest", "accumulated minority interest"]
    not_in: [income, revenue, expenses, other_income, other_expenses]
  - {id: redeemable, labels: ["redeemable …", "mezzanine/temporary equity"], adds: true}
  - {id: group_equity, main: true, labels: [total equity gross? minority? interest?, "total? stockholder? equity including …", equity]}
  - id: equity
    main: true
    labels:
      - "total? stockholder equity/deficit/fund/investment deficit/equity?"
      - "total owner/member/partner/proprietor equity/deficit/fund/capital deficit/equity?"
      - total capital reserve
      - total? common stock? equity
      - total? net worth
    repeats: true
  - {id: "", labels: ["total asset … equity", "total debt … equity"]}
  - id: parent_equity
    near: true
    labels: ["total? stockholder? equity/capital reserve? attributable …", "total … stockholder/common equity/deficit deficit/equity?", "attributable owner/stockholder/equity …"]
    not_in: [income, revenue, expenses, other_income, other_expenses]
  - {id: owner_capital, labels: ["owner/member/partner/proprietor equity/capital/fund"], adds: true}
  - {id: net_assets, main: true, labels: [total? net asset]}
  - {id: share_capital, labels: ["total? called? up? issued/equity/ordinary? share capital", common/capital stock, issued/equity capital], repeats: true}
  - {id: retained_earnings, labels: ["retained earning/profit accumulated? deficit/loss?", accumulated deficit/loss]}
  - {id: retained_earnings, labels: [profit loss account/reserve], in: [equity]}
  - id: year_result
    labels: [current year? earning/profit, net income/profit/loss loss?, profit loss? year/period, "provisional profit …", current year unallocated earning]
    in: [equity, capital]
  - id: reserves
    labels: ["total? reserve surplus?", "other equity/reserve", "… reserve", "… paid capital", "share premium …", "treasury stock/share", "… comprehensive income/loss loss/income?", "owner? drawing/draw", capital]
    in: [equity, capital]
    adds: true
    vague: true
  - {id: provisions, labels: [provision], in: [long_liabilities, liabilities, capital, balance_sheet, none], adds: true}
  - {id: other_liabilities, labels: ["… liability/payable/creditor/provision/accrual/accrued/deferred/unearned …"], in: [capital], adds: true, vague: true}

  # Income
  - {id: other_income, labels: ["total other income", "other net? operating? income"], not_in: [revenue], sign: income}
  - {id: side_income, labels: ["other non? operating? income net?"], in: [revenue], sign: income}
  - {id: all_income, labels: [total trading/operating? income], in: [revenue], sign: income}
  - id: sales
    labels:
      - "total net? operating? revenue/sale/turnover net?"
      - total income/revenue operation net?
      - "net operating? revenue/sale/turnover"
      - "revenue/sale net"
      - revenue operation net?
      - revenue
      - turnover
      - sale revenue/turnover? net?
      - revenue sale/turnover
      - net sale revenue
      - total net? sale revenue
      - net sale income operation
      - "revenue contract with customer …"
      - operating revenue
      - sale other operating revenue
    not_in: [other_income, expenses]
    sign: income
  - {id: sales_products, labels: ["revenue/sale sale? own? product service"], sign: income}
  - {id: sales_goods, labels: ["revenue/sale sale? good/merchandise sold?"], sign: income}
  - {id: total_income, labels: [total trading? income], sign: income}
  - id: cost_of_sales
    labels: ["total cost net? sale/revenue", total cost good sold, "cost net? sale/revenue", "cost good sold including/incl/excluding/excl/exclusive …", cost good/product/merchandise service? sold, cost good, total direct cost]
    sign: expense
  - {id: cost_of_services, labels: ["cost service sold/revenue/rendered?"], adds: true, part_of: cost_of_sales, sign: cost, not_in: [cost_of_sales]}
  - {id: gross_profit, result: true, labels: [gross profit/margin/income loss?, gross loss profit], sign: income}
  - {id: expenses, labels: ["total operating/administrative? expense/overhead/cost/expenditure", total operating? cost expense, "operating/administrative expense", expense], sign: expense, repeats: true}
  - {id: other_expenses, labels: [total other expense], sign: cost}
  - id: personnel
    adds: true
    sign: expense
    not_in: &not_income [current_liabilities, long_liabilities, liabilities, capital, assets, current_assets, fixed_assets]
    labels: ["personnel/staff/payroll/employee/labor/labour benefit? cost/expense/tax", "salary/wage employee? wage/salary? expense/benefit?", payroll, superannuation]
  - id: personnel
    adds: true
    sign: expense
    in: [expenses, cost_of_sales]
    labels:
      - "… salary/wage"
      - "salary/wage …"
      - "employer? national insurance contribution?"
      - "employer? pension cost/contribution/expense?"
      - "director/officer remuneration/compensation"
      - "… employer … contribution/benefit"
      - direct labor/labour cost?
  - {id: reconciled_depreciation, labels: [reconciled depreciation]}
  - id: depreciation_total
    labels: ["depreciation depletion? amortization depletion/expense? income? statement?", "depreciation amortization impairment loss?"]
    sign: positive
    not_in: &balance [assets, fixed_assets, current_assets, balance_sheet]
  - {id: amortization, labels: ["amortization … intangible/goodwill/acquired/acquisition …"], adds: true, sign: positive, not_in: *balance}
  - {id: depreciation, labels: ["depreciation/amortization expense?"], adds: true, sign: positive, not_in: *balance}
  - {id: depreciation, labels: ["depreciation/amortization …", "… depreciation expense"], adds: true, sign: positive, in: [expenses, other_expenses]}
  - {id: reported_operating_profit, labels: [total operating income as reported], sign: income}
  - id: operating_profit
    result: true
    sign: income
    labels:
      - net? operating/ordinary loss? profit/income/earning loss?
      - net? loss? income/profit/earning loss? operation
      - profit/result loss? operating activity
      - operating result
      - ebit operating profit/income
      - operating profit/income ebit
      - "earning/profit/income before interest income? tax ebit?"
      - profit loss before other inc/income int/interest …
  - {id: operating_loss, result: true, labels: [net? operating loss, loss operation], sign: negative}
  - {id: ebit, labels: [ebit], sign: income}
  - {id: interest_balance, labels: ["interest expense income net?", net interest expense], sign: cost, not_in: *not_income}
  - id: net_interest
    labels: ["net non? operating? interest/finance income/expense/cost expense?", "interest income/expense income/expense net?", "interest income net", "interest other …", "other income expense net?", "other expense income net?"]
    adds: true
  - {id: interest_income, labels: ["interest investment/similar? income/earned/received/revenue", "other? interest receivable similar income", finance/financial/financing income, interest income non operating], sign: income}
  - id: interest_expense
    labels: ["interest expense", "interest payable/expense similar …", interest expense net capitalized interest, finance/financial/financing/interest cost/expense/charge, interest expense non operating, interest expense net, interest debt]
    sign: positive
    not_in: *not_income
  - id: interest_paid
    labels: ["interest paid/charge?", "interest expense/paid/loan/mortgage …", "… loan/bank/mortgage/card/overdraft interest expense/paid/charge?"]
    in: [expenses, other_expenses]
    adds: true
    part_of: interest_expense
    sign: positive
  - {id: interest_paid, labels: [interest], in: [income], adds: true, sign: positive, vague: true}
  - id: ebt
    result: true
    labels:
      - "net? loss? income/profit/earning loss? before provision/benefit? provision/benefit? income? tax …"
      - "operating? loss? income/profit/earning loss? continuing? operation? before provision/benefit? provision/benefit? income? tax …"
      - "net? loss? profit/loss loss? year/period before income? tax …"
      - pre tax income/profit/earning loss?
      - "profit loss? ordinary activity before tax"
      - ebt including/incl unusual item
      - ebt
    sign: income
  - {id: loss_before_tax, result: true, labels: ["net? loss continuing? operation? before provision/benefit? provision/benefit? income? tax …"], sign: negative}
  - id: income_tax
    labels:
      - "total? income/corporation/corporate income? tax expense/provision/benefit/charge/credit/recovery? benefit/credit/expense/provision/recovery?"
      - "provision/benefit benefit/provision? income? tax"
      - total? tax provision/expense/charge benefit/credit/income?
      - "tax profit/loss …"
      - income tax zakat
    not_in: *not_income
    sign: cost
  - {id: income_tax, labels: [tax], not_in: [current_liabilities, long_liabilities, liabilities, capital, expenses], sign: cost}
  - {id: tax_parts, labels: ["federal/state/local/foreign income tax expense?"], in: [expenses, other_expenses], adds: true, sign: cost}
  - {id: current_tax, labels: [current income? tax expense/charge?], in: [income], sign: cost}
  - {id: deferred_tax, labels: [deferred income? tax expense/charge/credit? credit/benefit/charge?], in: [income], sign: cost}
  - {id: group_income, result: true, labels: ["net income/profit/loss/earning loss? including …", "net income/profit/earning before non/minority …"], sign: income}
  - {id: net_income, result: true, labels: ["net income/profit after non/minority …"], sign: income}
  - {id: "", labels: ["… non controlling …", "… minority …"]}
  - id: net_income
    result: true
    sign: income
    not_in: [equity]
    labels:
      - net income/profit after non/minority …
      - "net? loss? income/profit/earning loss? after? income? tax? expense? financial? year/period? attributable …"
      - "owner/stockholder/equity holder? parent/company …"
      - "thereof/which? attributable owner/stockholder/equity …"
      - net loss? income/profit/earning loss? after? income? tax? year/period?
      - "net? loss? profit/income loss? financial/accounting? year/period"
      - profit/earning/income loss? after income? tax expense? year/period?
      - net? surplus deficit? year/period
      - net surplus/result deficit?
      - net income available/applicable? common stockholder/share
  - {id: net_loss, result: true, labels: ["net? loss year/period? attributable …", net loss year/period?, "loss financial? year/period", net? loss after income? tax expense? year/period?], sign: negative, not_in: [equity]}
  - {id: some_profit, labels: ["… net income/profit loss?"], vague: true, last: true}
  # These have no label of their own: the sums show them.
  - {id: after_tax, result: true, sign: income}
  - {id: last_profit, result: true, sign: income}
  - {id: minority_income}
  - {id: other_and_interest, sign: income}
  - {id: before_depreciation, result: true, sign: income}
  - {id: before_tax, result: true, sign: income}
  - {id: other_interest, labels: ["interest …", "… interest"], in: [expenses, other_expenses, income], adds: true, vague: true} # forbids taking interest for 0
  - {id: other_tax, labels: ["… tax …"], in: [income], adds: true, vague: true} # and this for tax
  - {id: shares, labels: [ordinary share number]}

  # Cash flow
  - id: operating_cash_flow
    main: true
    labels:
      - net? cash flow operating activity indirect/direct
      - "net cash flow/inflow/outflow? outflow/inflow? operating activity"
      - "total? cash flow/inflow? operating activity"
      - net? operating cash flow
      - "net? cash flow? operation"
      - total operating activity
      - net? cash flow operating
      - cash flow continuing operating activity
    in: &anywhere [cash_flow, none, income, capital, liabilities, equity, expenses, revenue]
  - {id: operating_cash_flow, main: true, labels: [net? cash operating], in: [cash_flow], vague: true} # elsewhere a bank account
  - id: other_cash_flow
    labels: ["net/total? cash flow/inflow/outflow? outflow/inflow? investing/investment/financing activity?", net? investing/financing cash flow]
    in: [cash_flow]
    adds: true
  - id: capex
    labels: [capital expenditure, capex, cap/capital spending, "purchase/payment/acquisition/addition acquisition/acquire/purchase? property …", "capital expenditure property/fixed …", purchase fixed asset, fixed asset purchased]
    in: *anywhere
    sign: positive
  - {id: dividends, labels: ["total? cash? dividend paid/payout/payment", common dividend paid?, "payment cash? dividend …", common stock dividend paid, "cash? dividend paid common/ordinary? stockholder/owner/stock/share …"], in: *anywhere, sign: positive}
  - {id: cash_flow_profit, labels: ["net loss? income/profit/earning loss? year/period?", profit loss? year/period], in: [cash_flow], repeats: true}
  - {id: cash_flow_minority, labels: ["… non controlling …", "… minority …"], in: [cash_flow], adds: true, vague: true}
  - {id: dividends, labels: ["cash? dividend stockholder?"], in: [cash_flow], sign: positive, vague: true}
  # A bare "Cash at end of period" often takes in more than the balance sheet's cash.
  - {id: closing_cash, labels: ["cash cash? equivalent as? end/close year/period/quarter?", "closing/ending cash cash? equivalent balance?"], in: [cash_flow], repeats: true}
  - {id: net_borrowing, labels: [net issuance payment debt], in: [cash_flow]}
  - {id: cash_flow_write_offs, labels: ["depreciation depletion? amortization …"], in: [cash_flow], sign: positive, repeats: true}
  - {id: cash_flow_depreciation, labels: [depreciation expense?, "depreciation property/tangible/fixed …"], in: [cash_flow], sign: positive, repeats: true}
  - {id: cash_flow_amortization, labels: ["amortization acquired? intangible fixed? asset?", amortization expense?], in: [cash_flow], sign: positive, repeats: true}

recasts:
  - {row: cash, includes: [securities], as: cash_and_securities}
  - {row: intangibles, includes: [goodwill], as: all_intangibles}
  - {row: total_liabilities, includes: [equity, group_equity, share_capital, retained_earnings], as: total_capital}
  - {row: parent_equity, includes: [total_liabilities, current_liabilities], added: true, as: total_capital}
  - {row: equity, includes: [total_liabilities, current_liabilities], added: true, as: total_capital}
  - {row: group_equity, includes: [total_liabilities, current_liabilities], added: true, as: total_capital}
  - {row: equity, includes: [minority], as: group_equity}
  - {row: parent_equity, includes: [minority], as: group_equity}
  - {row: equity, beside: [retained_earnings], as: reserves}
  - {row: group_equity, beside: [retained_earnings], as: reserves}
  - {row: debt_short, includes: [leases], as: debt_with_leases_short}
  - {row: debt_long, includes: [leases], as: debt_with_leases_long}
  - {row: sales, includes: [cost_of_sales, gross_profit, expenses], net: true, as: operating_profit}
  - {row: sales, includes: [operating_profit], direct: true, as: net_income} # "Net revenue" ends a charity's report
  - {row: total_income, includes: [cost_of_sales, gross_profit, expenses], net: true, as: ebit}
  - {row: operating_profit, includes: [sales], direct: true, plain: true, as: total_income}
  - {row: sales, includes: [side_income, other_income], only: &with_other_income [sales, side_income, other_income, interest_income], as: total_income}
  - {row: all_income, includes: [side_income, other_income], only: *with_other_income, as: total_income}
  - {row: some_profit, includes: [sales], net: true, as: last_profit}
  - {row: other_income, includes: [interest_income], as: other_and_interest}
  - {row: "", includes: &taxes [income_tax, current_tax, deferred_tax], only: [ebt, income_tax, current_tax, deferred_tax, loss_before_tax], as: after_tax}
  - {row: "", starts: [net_income], beside: *taxes, as: before_tax}

groups:
  - {id: all_cash, of: [bank, cash, cash_accounts, bank_accounts]}
  - {id: all_debt_short, of: [debt_total_short, debt_short]}
  - {id: net_receivables, of: [trade_receivables], less: [allowance]}
  - {id: net_tangible, of: [tangible], less: [written_off]}
  - id: equity_parts
    under: total_capital
    of: [group_equity, equity, parent_equity, owner_capital, share_capital, retained_earnings, year_result, reserves]
    rest: [minority, total_liabilities, current_liabilities, long_liabilities, trade_payables, debt_short, debt_long, other_debt, total_debt, leases, provisions, other_liabilities]
  - id: liability_parts
    under: total_capital
    of: [current_liabilities, long_liabilities, trade_payables, debt_short, debt_long, other_debt, total_debt, leases, provisions, other_liabilities]
    rest: [minority, group_equity, equity, parent_equity, owner_capital, share_capital, retained_earnings, year_result, reserves]

statements:
  - layouts:
      - checks: [total_assets = total_liabilities + equity + minority? + redeemable? | total_capital + ~equity_parts | total_liabilities + group_equity + !minority]
        items:
          - equity = equity_parts + ~year_result + !minority | parent_equity | equity | group_equity - minority? | net_assets - minority? |
            equity_parts | total_capital - total_liabilities - minority? - redeemable? | owner_capital + !retained_earnings + !year_result + !reserves
      - checks: [total_assets = total_liabilities + equity + redeemable? | total_liabilities + group_equity + !minority] # the stockholders' equity includes the minority's
        items: [equity = parent_equity | equity - minority?]
    proofs:
      - total_assets = total_capital
    checks:
      - total_assets = total_liabilities + group_equity + redeemable? | total_liabilities + equity_parts + minority?
    optional:
      - rows: [securities]
        whole: whole_assets + total_assets + all_cash + !other_financial_assets
      - rows: [inventory, minority]
        whole: whole_assets + total_assets + all_cash
    notes:
      - when: long_liabilities + ~debt_short + ~total_assets + !debt_long + !debt_with_leases_long + !total_debt
        says: no_long_loans
    items:
      - total_assets = total_assets | current_assets + non_current_assets | current_assets + fixed_assets + ~net_assets |
        capital_employed + creditors_short | capital_employed + current_liabilities
      # Xero keeps bank accounts outside current assets.
      - current_assets = current_assets? + bank? | current_asset_parts
      - fixed_assets = total_assets - current_assets - bank? | total_assets - bank | non_current_assets | fixed_assets + !total_assets |
        capital_employed + creditors_short - current_assets
      - tangible_assets = net_tangible | tangible
      - intangible_assets = all_intangibles | goodwill? + intangibles?
      - assets_in_progress = in_progress
      - cash = all_cash | bank | cash | cash_accounts | cash_and_securities - securities?
      - short_term_securities = securities
      - inventory = inventory_parts + !inventory | inventory
      - trade_receivables = net_receivables | trade_receivables
      - receivables_short = receivables_short | receivables | net_receivables | trade_receivables
      - total_liabilities = total_liabilities | liability_parts | current_liabilities + long_liabilities
      - liabilities_long = creditors_long
      - current_liabilities = current_liabilities | creditors_short | current_liability_parts
      - trade_payables = trade_payables
      - provisions = provisions
      - debt_short = all_debt_short | debt_total_short | debt_short | debt_with_leases_short
      - debt_long = debt_long | debt_with_leases_long
      - debt = other_debt + all_debt_short + debt_long? | other_debt + debt_short? + debt_long?
      - minority_interest = minority + ~group_equity | minority + ~equity | minority + ~equity_parts | minority + ~parent_equity
      - share_capital = share_capital
      # Accounting packages show this year's result beside the retained earnings of earlier ones.
      - current_year_result = year_result
      - prior_years_result = retained_earnings + ~year_result
      - retained_earnings = retained_earnings + year_result?
      - shares = shares

  - checks:
      - gross_profit = revenue_parts - cost_of_sales | all_income - cost_of_sales | sales - cost_of_sales | total_income - cost_of_sales |
        sales - cost_of_sales - cost_of_services
    proofs:
      - ebt = operating_profit + interest_income? - interest_expense? + !other_interest + !interest_paid + !net_interest + !interest_balance
    optional:
      - rows: [interest_income, interest_expense]
        whole: whole_income + expenses + !net_interest + !interest_balance + !other_interest + !interest_paid + !ebt + !loss_before_tax + !income_tax
      - rows: [income_tax]
        blank: [all_income, sales, cost_of_sales, personnel, depreciation, other_income]
        whole: whole_income + expenses + !ebt + !loss_before_tax + !current_tax + !other_tax
    items:
      - sales = revenue_parts | all_income | sales | total_income
      - sales_products = sales_products + !all_income + !sales + !total_income
      - sales_goods = sales_goods + ~sales_products + !all_income + !sales + !total_income
      - cost_of_sales = cost_of_sales + cost_of_services? | all_income - gross_profit | sales - gross_profit | revenue_parts - gross_profit | cost_parts |
        cost_of_services
      - personnel_costs = personnel
      - depreciation = reconciled_depreciation | depreciation_total | depreciation + amortization?
      - operating_profit = reported_operating_profit | operating_profit | operating_loss | before_depreciation - depreciation_total | before_depreciation - depreciation - amortization? |
        gross_profit - expenses + !ebt + !ebit + !depreciation_total |
        ebit + ~gross_profit | ebit + ~expenses
      - other_operating_income = side_income + ~total_income + ~sales | other_and_interest - interest_income | other_income
      - interest_income = interest_income
      - interest_expense = interest_expense? + interest_paid? | interest_balance
      - ebt = ebt | loss_before_tax | before_tax
      - income_tax = tax_parts + !income_tax | income_tax | current_tax + deferred_tax?
      - net_income = net_income | net_loss | group_income | after_tax + ~ebt | after_tax + ~loss_before_tax | last_profit

  - items:
      - operating_cash_flow = operating_cash_flow
      - capex = capex
      - dividends = dividends
      - net_borrowing = net_borrowing
    fallbacks:
      - net_income = cash_flow_profit + ~operating_cash_flow + !cash_flow_minority + !net_income + !net_loss
      - cash = closing_cash + ~operating_cash_flow
      - depreciation = cash_flow_write_offs | cash_flow_depreciation + cash_flow_amortization?
