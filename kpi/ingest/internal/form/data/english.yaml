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
  pretax: pre tax
  shareholders: stockholder
  shareholder: stockholder
  amortisation: amortization
  inventories: inventory
  cogs: cost good sold
  ppe: property plant equipment

sections:
  - name: analysis
    heading: ["… statement change … equity …", "… statement stockholder equity …", "… common size …", "… horizontal/vertical analysi …",
      "… comprehensive … attributable"]
    apart: true
    sealed: true
  - name: cash_flow
    heading: ["… cash flow …", "… cashflow …", "… operating/investing/financing activity"]
    apart: true
  - name: assets
    heading: ["… balance sheet …", "… statement financial position …", asset]
    after: [total current asset]
  - {name: current_assets, heading: [current asset, short term receivable], summed: true}
  - {name: long_receivables, heading: [long term receivable]}
  - {name: fixed_assets, heading: [non current asset, fixed asset, long term asset], summed: true}
  - name: current_liabilities
    heading: [current liability, short term liability/payable, "creditor … within …"]
    summed: true
  - name: long_liabilities
    heading: [non current liability, long term liability/payable, "creditor … after …"]
    summed: true
    after: [total current liability]
  - name: liabilities
    heading: [liability, "liability … equity …", equity liability]
    after: [total asset]
  - name: equity
    heading: ["stockholder/owner/member/partner? equity/deficit deficit?", capital reserve]
    after: [total liability]
  - {name: revenue, heading: ["trading/operating? income", revenue, sale, turnover]}
  - {name: cost_of_sales, heading: [cost good sold, less? cost sale/revenue, less cost good sold, direct cost]}
  - {name: expenses, heading: ["less? operating/administrative? expense/overhead/cost"]}
  - {name: other_income, heading: ["plus? other/non operating? income"]}
  - {name: other_expenses, heading: ["less? other/non operating? expense"]}
  - name: income
    heading: ["… profit loss …", "… income statement …", "… statement comprehensive? operation/income/earning …"]
    after: [total liability … equity, total equity liability, "total? net? revenue/sale"]
    not_from: [revenue, other_income]

rows:
  - id: ""
    labels:
      - "… per … share …"
      - "… comprehensive …"
      - "… discontinued …"
      - "net current asset/liability"

  # Assets
  - {id: total_assets, labels: [total asset, asset]}
  - {id: capital_employed, labels: [total asset less current liability]}
  - {id: current_assets, labels: [total current asset, current asset]}
  - {id: non_current_assets, labels: ["total? non current asset", "total? long term asset"]}
  - {id: fixed_assets, labels: ["total? net? fixed asset net?"]}
  - {id: bank, labels: [total bank], in: [assets, none]}
  - {id: cash_and_securities, labels: ["total? cash cash? equivalent? short term investment", "total? cash cash equivalent marketable security"]}
  - id: cash_accounts
    labels: [cash, petty cash, "cash operating/checking/saving/payroll/reserve …", "business/operating/payroll? checking/saving account?"]
    in: [current_assets]
    adds: true
  - id: cash
    labels: ["total? cash cash equivalent", "total? cash equivalent", "total? cash bank hand/balance?", "total? cash hand/bank bank/hand?", total bank account?, total checking saving, bank balance cash, total cash, cash]
    part_of: cash_accounts
    not_in: [current_liabilities, long_liabilities]
  - id: securities
    labels: ["other? short term investment", "current? marketable security current?", short term marketable security, current investment]
    not_in: [fixed_assets, assets]
  - {id: securities, labels: ["other? short term investment"]}
  - {id: other_financial_assets, labels: ["other? current? financial asset", "… investment/security"], in: [current_assets], adds: true} # forbids taking securities for 0
  - id: trade_receivables
    labels: ["total? net? trade? account receivable trade? net? current?", "account receivable net/less … allowance …", "trade receivable/debtor net?"]
    not_in: [fixed_assets, long_receivables]
  - {id: receivables_short, labels: [short term receivable]}
  - id: receivables
    labels: ["total? net? current? receivable net?", trade other current? receivable, debtor]
    not_in: [fixed_assets]
  - {id: inventory, labels: ["total? merchandise? inventory asset/net?", stock, stock hand], not_in: [equity, cost_of_sales, expenses], repeats: true}
  - {id: inventory_parts, labels: ["inventory …", "… inventory", "raw material …", finished good, work progress/process], in: [current_assets], adds: true}
  - {id: tangible, labels: ["total? net? property plant? equipment net?", "property plant? equipment net/less … depreciation …", "tangible fixed? asset"]}
  - {id: all_intangibles, labels: ["goodwill other? intangible asset? net?"]}
  - {id: goodwill, labels: [goodwill net?]}
  - {id: intangibles, labels: ["other/acquired? intangible fixed? asset? net?"]}
  - {id: in_progress, labels: [construction progress, asset under construction]}

  # Equity and liabilities
  - {id: total_capital, labels: ["total? liability … equity/deficit deficit?", "total? stockholder? equity liability"]}
  - {id: total_liabilities, labels: [total liability net? minority? interest?, liability]}
  - {id: current_liabilities, labels: [total current liability, current liability, total? short term liability]}
  - {id: creditors_short, labels: ["total? creditor … within …"], sign: positive}
  - {id: long_liabilities, labels: ["total? non current liability net? minority? interest?", "total? long term liability"]}
  - {id: creditors_long, labels: ["total? creditor … after …"], sign: positive}
  - {id: trade_payables, labels: ["total? trade? account payable trade? current?", trade payable/creditor], not_in: [long_liabilities]}
  - {id: debt_with_leases_short, labels: [current debt capital lease obligation]}
  - {id: debt_with_leases_long, labels: [long term debt capital lease obligation]}
  - {id: debt_total_short, labels: [current debt]}
  - {id: debt, labels: [total debt/borrowing]}
  - {id: "", labels: ["accrued interest …", "interest payable/loan/note …"], in: [current_liabilities, long_liabilities]}
  - id: debt_long
    adds: true
    labels:
      - long term bank? debt/borrowing/loan net? payable?
      - "long term debt/borrowing/loan net/less/excluding current …"
      - non current portion? term? debt/borrowing/loan
      - debt/borrowing/loan non current
      - debt … net current portion
  - id: debt_short
    adds: true
    labels:
      - short term bank? debt/borrowing/loan payable?
      - current portion/maturity long? term? debt/borrowing/loan
      - current borrowing/loan
      - debt/borrowing/loan current portion?
      - commercial paper
      - bank overdraft
  - id: debt_short
    in: [current_liabilities]
    adds: true
    labels: &loans
      - "… loan/borrowing/mortgage/overdraft/debt/bond/debenture/eidl/heloc …"
      - "… line credit …"
      - "… credit card/institution/facility/line …"
      - "… note payable …"
      - "… senior/convertible/promissory note …"
      - "… hire purchase …"
      - "… vehicle/equipment/asset finance/financing"
      - "non? current? financial liability"
      - liability bank
  - {id: debt_long, labels: *loans, in: [long_liabilities], adds: true}
  - {id: minority, labels: ["non controlling interest subsidiary?", minority interest], not_in: [income, revenue, expenses, other_income, other_expenses]}
  - {id: redeemable, labels: ["redeemable …", "mezzanine/temporary equity"], adds: true}
  - {id: group_equity, labels: [total equity gross? minority? interest?, equity]}
  - id: equity
    labels: ["total? stockholder/owner/member/partner equity/deficit/fund/capital deficit/equity?", total capital reserve, common stock equity]
    repeats: true
  - {id: parent_equity, labels: ["total? stockholder? equity attributable …", "total … stockholder equity/deficit"]}
  - {id: net_assets, labels: [net asset]}
  - {id: share_capital, labels: ["called? up? issued? share capital", common/capital stock, issued capital], repeats: true}
  - {id: retained_earnings, labels: ["retained earning/profit accumulated? deficit?", accumulated deficit]}
  - {id: retained_earnings, labels: [profit loss account/reserve], in: [equity]}
  - {id: year_result, labels: [current year earning, net income/profit, profit year], in: [equity]}

  # Income
  - {id: other_income, labels: ["total other income", "other operating? income"], not_in: [revenue], sign: income}
  - {id: all_income, labels: [total trading/operating? income], in: [revenue], sign: income}
  - {id: sales, labels: ["total net? operating? revenue/sale/turnover", "net revenue/sale/turnover", "revenue net?", turnover, sale revenue?, revenue contract with customer, operating revenue], not_in: [other_income], sign: income}
  - {id: sales_products, labels: ["revenue/sale sale? own? product service"], sign: income}
  - {id: sales_goods, labels: ["revenue/sale sale? good/merchandise sold?"], sign: income}
  - {id: total_income, labels: [total trading? income], sign: income}
  - {id: cost_of_sales, labels: ["total cost sale/revenue", total cost good sold, "cost sale/revenue", cost good/product service? sold, total direct cost], sign: expense}
  - {id: gross_profit, labels: [gross profit/margin/income loss?], sign: income}
  - {id: expenses, labels: ["total operating/administrative? expense/overhead/cost", "operating/administrative expense"], sign: expense, repeats: true}
  - {id: other_expenses, labels: [total other expense], sign: cost}
  - id: personnel
    adds: true
    sign: expense
    not_in: [current_liabilities, long_liabilities, liabilities, assets, current_assets]
    labels: ["personnel/staff/payroll/employee/labor/labour benefit? cost/expense/tax", "salary/wage wage/salary? expense/benefit?", payroll, superannuation]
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
  - {id: depreciation_total, labels: ["depreciation depletion? amortization depletion/expense? income? statement?", "depreciation amortization impairment loss?"], sign: positive, not_in: &balance [assets, fixed_assets, current_assets]}
  - {id: depreciation, labels: ["depreciation/amortization expense?"], adds: true, sign: positive, not_in: *balance}
  - {id: depreciation, labels: ["depreciation/amortization …", "… depreciation expense"], adds: true, sign: positive, in: [expenses, other_expenses]}
  - id: operating_profit
    sign: income
    labels:
      - total operating income as reported
      - net? operating/ordinary loss? profit/income loss?
      - loss? income/profit/earning loss? operation
      - profit/result loss? operating activity
      - operating result
      - "earning/profit before interest tax ebit?"
  - {id: operating_loss, labels: [operating loss, loss operation], sign: negative}
  - {id: net_interest, labels: ["net interest/finance income/expense/cost", "interest income/expense income/expense? net", "interest other …", "other income expense net?", "other expense income net?"], adds: true}
  - {id: interest_income, labels: ["interest investment/similar? income/earned/received/revenue", "other? interest receivable similar income", finance/financial income, interest income non operating], sign: income}
  - {id: interest_expense, labels: ["interest expense", "interest payable/expense similar …", finance/financial cost/expense, interest expense non operating], sign: positive}
  - id: interest_paid
    labels: ["interest paid/charge?", "interest expense/paid/loan/mortgage …", "… loan/bank/mortgage/card/overdraft interest expense/paid/charge?"]
    in: [expenses, other_expenses]
    adds: true
    part_of: interest_expense
    sign: positive
  - {id: ebt, labels: ["net? loss? income/profit/earning loss? before provision/benefit? provision/benefit? income? tax …", pre tax income/profit, "profit loss? ordinary activity before tax", ebt], sign: income}
  - {id: loss_before_tax, labels: ["loss before provision/benefit? provision/benefit? income? tax …"], sign: negative}
  - id: income_tax
    labels: ["total? income/corporation/corporate income? tax expense/provision/benefit? benefit/credit/expense?", "provision/benefit benefit/provision? income tax", tax provision/expense/charge, "tax profit/loss …"]
    not_in: [current_liabilities, long_liabilities, liabilities, assets, current_assets]
    sign: cost
  - {id: income_tax, labels: [tax], not_in: [current_liabilities, long_liabilities, liabilities, expenses], sign: cost}
  - {id: tax_parts, labels: ["federal/state/local/foreign income tax expense?"], in: [expenses, other_expenses], adds: true, sign: cost}
  - {id: group_income, labels: ["net income/profit/loss loss? including …"], sign: income}
  - {id: "", labels: ["… non controlling …", "… minority …"]}
  - id: net_income
    sign: income
    labels:
      - "net? loss? income/profit/earning loss? year/period? attributable …"
      - "owner/stockholder/equity holder? parent/company …"
      - "thereof/which? attributable owner/stockholder/equity …"
      - net loss? income/profit/earning loss? after? tax? year/period?
      - "loss? profit loss? financial/accounting? year/period"
      - profit loss? after tax
      - net income common stockholder
  - {id: net_loss, labels: ["net loss attributable …", net loss, "loss financial? year/period"], sign: negative}
  - {id: other_interest, labels: ["interest …", "… interest"], in: [expenses, other_expenses], adds: true} # forbids taking interest for 0
  - {id: shares, labels: [ordinary share number]}

  # Cash flow
  - id: operating_cash_flow
    labels: ["net? cash flow/inflow? operating activity", operating cash flow, "net? cash flow? operation", total operating activity, cash flow continuing operating activity]
    in: &anywhere [cash_flow, none, income, liabilities, equity, expenses, revenue]
  - {id: other_cash_flow, labels: ["net? cash flow? investing/financing activity", investing/financing cash flow], in: [cash_flow], adds: true}
  - id: capex
    labels: [capital expenditure, capex, "purchase/payment/acquisition/addition acquisition/acquire? property …", purchase fixed asset]
    in: *anywhere
    sign: positive
  - {id: dividends, labels: ["cash? dividend paid", "payment cash? dividend …", common stock dividend paid, "cash? dividend paid common/ordinary? stockholder/owner/stock/share …"], in: *anywhere, sign: positive}
  - {id: net_borrowing, labels: [net issuance payment debt], in: [cash_flow]}
  - {id: cash_flow_write_offs, labels: ["depreciation depletion? amortization …"], in: [cash_flow], sign: positive, repeats: true}
  - {id: cash_flow_depreciation, labels: [depreciation expense?, "depreciation property/tangible/fixed …"], in: [cash_flow], sign: positive, repeats: true}
  - {id: cash_flow_amortization, labels: ["amortization acquired? intangible fixed? asset?", amortization expense?], in: [cash_flow], sign: positive, repeats: true}

statements:
  - layouts:
      - checks: [total_assets = total_liabilities + equity + minority? + redeemable?]
        items: [equity = parent_equity | equity | group_equity - minority? | net_assets - minority?]
      - checks: [total_assets = total_liabilities + equity + redeemable?] # the stockholders' equity includes the minority's
        items: [equity = parent_equity | equity - minority?]
    checks:
      - total_assets = total_liabilities + group_equity + redeemable?
    optional:
      - rows: [securities]
        whole: total_assets + current_assets + cash + trade_receivables + !other_financial_assets | total_assets + current_assets + cash + receivables + !other_financial_assets |
          total_assets + bank + !other_financial_assets | total_assets + cash + total_capital + !other_financial_assets |
          total_assets + current_assets + cash_accounts + !other_financial_assets
      - rows: [inventory, minority]
        whole: total_assets + current_assets + cash + trade_receivables | total_assets + current_assets + cash + receivables |
          total_assets + bank | total_assets + cash + total_capital | total_assets + current_assets + cash_accounts
    notes:
      - when: long_liabilities + ~debt_short + ~total_assets + !debt_long + !debt_with_leases_long
        text: no long-term liability is named as a loan, so debt counts the short-term loans alone; add a mapping to debt_long for any that is one
    items:
      - total_assets = total_assets | current_assets + non_current_assets | current_assets + fixed_assets + ~net_assets |
        capital_employed + creditors_short
      # Xero keeps bank accounts outside current assets.
      - current_assets = current_assets? + bank?
      - fixed_assets = total_assets - current_assets - bank? | total_assets - bank | non_current_assets | fixed_assets |
        capital_employed + creditors_short - current_assets
      - tangible_assets = tangible
      - intangible_assets = all_intangibles | goodwill? + intangibles?
      - assets_in_progress = in_progress
      - cash = bank | cash | cash_accounts | cash_and_securities - securities?
      - short_term_securities = securities
      - inventory = inventory_parts + !inventory | inventory
      - trade_receivables = trade_receivables
      - receivables_short = receivables_short | receivables | trade_receivables
      - total_liabilities = total_liabilities | current_liabilities + long_liabilities
      - liabilities_long = creditors_long
      - current_liabilities = current_liabilities | creditors_short
      - trade_payables = trade_payables
      - debt_short = debt_total_short | debt_short | debt_with_leases_short
      - debt_long = debt_long | debt_with_leases_long
      - debt = debt + !debt_short + !debt_long + !debt_total_short + !debt_with_leases_long + !debt_with_leases_short
      - minority_interest = minority + ~group_equity | minority + ~equity
      - share_capital = share_capital
      # Accounting packages show this year's result beside the retained earnings of earlier ones.
      - current_year_result = year_result
      - prior_years_result = retained_earnings + ~year_result
      - retained_earnings = retained_earnings + year_result?
      - shares = shares

  - checks:
      - gross_profit = all_income - cost_of_sales | sales - cost_of_sales
    optional:
      - rows: [interest_income, interest_expense]
        whole: expenses + net_income + !net_interest + !other_interest + !interest_paid + !ebt + !loss_before_tax + !income_tax |
          expenses + net_loss + !net_interest + !other_interest + !interest_paid + !ebt + !loss_before_tax + !income_tax
      - rows: [income_tax]
        blank: [all_income, sales, cost_of_sales, personnel, depreciation, other_income]
        whole: expenses + net_income + !ebt + !loss_before_tax | expenses + net_loss + !ebt + !loss_before_tax
    items:
      - sales = all_income | sales | total_income
      - sales_products = sales_products + !all_income + !sales + !total_income
      - sales_goods = sales_goods + ~sales_products + !all_income + !sales + !total_income
      - cost_of_sales = cost_of_sales | all_income - gross_profit | sales - gross_profit
      - personnel_costs = personnel
      - depreciation = reconciled_depreciation | depreciation_total | depreciation
      - operating_profit = operating_profit | operating_loss | gross_profit - expenses + !ebt
      - other_operating_income = other_income - interest_income?
      - interest_income = interest_income
      - interest_expense = interest_expense? + interest_paid?
      - ebt = ebt | loss_before_tax
      - income_tax = tax_parts + !income_tax | income_tax
      - net_income = net_income | net_loss | group_income

  - items:
      - operating_cash_flow = operating_cash_flow
      - capex = capex
      - dividends = dividends
      - net_borrowing = net_borrowing
    fallbacks:
      - depreciation = cash_flow_write_offs | cash_flow_depreciation + cash_flow_amortization?
