# The statements of decree 500/2002 Sb., in the layouts before and since 2016, full and abridged.
# Patterns are stems, so that they match abbreviated, inflected and shortened labels.
# Designations are not used: forms cut them to their tail or renumber them.
name: Czech statements
stems: true
closed: true
ignore: [za, ze, na, ke, ve, od, do, po, celkem, celkova, celkove, soucet, nebo, toho, netto, total]
expand:
  vh: vysledek hospodareni
  hv: vysledek hospodareni
  dm: dlouhodoby majetek
  dhm: dlouhodoby hmotny majetek
  dnm: dlouhodoby nehmotny majetek
  dfm: dlouhodoby financni majetek
  kfm: kratkodoby financni majetek
  zc: zustatkova cena
  op: opravne polozky
  vk: vlastni kapital
  cf: penezni tok
  pp: penezni prostredky

sections:
  - name: analysis
    heading: ["… horiz/vertik anal …", "… prehled zmen vl kap …"]
    apart: true
    sealed: true
  - name: cash_flow
    kind: cash_flow
    heading: ["… pen tok …", "… cash flow …"]
    after: ["stav pen prostr … zac/poc …", "pen tok hl vyd …", "uc zisk ztr … pred zdan"]
    apart: true
  - {name: assets, kind: balance_sheet, heading: ["rozvah …"], after: [aktiva., kr fin maj, ob./obez akt]}
  - {name: receivables_long, kind: balance_sheet, after: [dl pohl, pohl dl]}
  - {name: receivables_short, kind: balance_sheet, after: [kr pohl, pohl kr]}
  - {name: liabilities, kind: balance_sheet, after: [pasiva, vl kap/jmen, ciz zdr/kap]}
  - {name: payables_long, kind: balance_sheet, after: [dl zav, zav dl]}
  - {name: payables_short, kind: balance_sheet, after: [kr zav, zav kr]}
  - {name: bank_loans, kind: balance_sheet, after: [bank uv vyp]}
  - {name: extraordinary, kind: income, after: ["dan prij mim …"]}
  - {name: income, kind: income, heading: ["… vyk zisk ztr …", "vysledovka. …", "vzz …"], after: [trzb, "trzb prod? vl? vyr/zbo/sl …"]}

rows:
  # Assets
  - {id: total_assets, main: true, line: [UA1], labels: [aktiva., bil sum]}
  - {id: subscribed, line: [UA2], labels: ["pohl ups …"]}
  - {id: fixed_assets, main: true, line: [UA3], labels: [stal akt, dl maj/akt]}
  - {id: intangible, line: [UA4], labels: ["dl? nehm maj?", nehm dl maj]}
  - {id: tangible, line: [UA14], labels: ["dl? hm maj?", hm dl maj]}
  - {id: financial, line: [UA27], labels: ["dl fin maj?", fin inv]}
  - {id: equipment, line: [UA18], labels: ["sam/hm mov vec …", stavby], repeats: true}
  - {id: intangible_in_progress, line: [UA13], labels: ["nedok dl? nehm maj?"]}
  - {id: tangible_in_progress, line: [UA26], labels: ["nedok dl? hm maj?"]}
  - {id: current_assets, main: true, line: [UA37], labels: [ob./obez akt/maj]}
  - {id: inventory, line: [UA38], labels: [zasoby]}
  - {id: receivables, line: [UA46], labels: [pohledavky]}
  - {id: receivables_long, line: [UA47], labels: [dl pohl, pohl dl]}
  - {id: receivables_short, line: [UA57], labels: [kr pohl, pohl kr]}
  - {id: trade_receivables, line: [UA58], labels: ["kr? pohl obch vzt/styk?", "kr? obch pohl"], not_in: [receivables_long]}
  - {id: short_financial, line: [UA68], labels: ["kr? fin maj"]}
  - {id: cash, line: [UA71], labels: ["pen prostr", "pen prostr? pen? ekv"]}
  - {id: cash_in_hand, line: [UA72], labels: [penize, "pen prostr pokl", pokladna]}
  - {id: cash_in_bank, line: [UA73], labels: [uct bank, bank uct, "pen prostr bank? uct"]}
  - {id: other_securities, labels: [ost kr fin maj]}
  - {id: securities, labels: ["kr cen pap …", "poriz kr fin maj?"], adds: true}
  - id: accruals_assets
    line: [UA74, UA78]
    labels: ["cas rozl akt?", "ost akt prech? uct? akt?"]
    in: [assets, receivables_long, receivables_short]
    repeats: true
  - {id: accruals_assets, labels: [cas rozl akt], repeats: true}

  # Equity and liabilities
  - {id: total_capital, main: true, line: [UD1], labels: [pasiva]}
  - {id: equity, main: true, line: [UD2], labels: [vl kap/jmen]}
  - {id: share_capital, line: [UD3], labels: [zakl kap/jmen], repeats: true}
  - {id: capital_funds, line: [UD7], labels: ["azio? kap fond"], repeats: true}
  - {id: profit_funds, line: [UD15], labels: ["fond tvor? zisk", "rezervni fondy …"], repeats: true}
  - {id: prior_result, line: [UD18], labels: ["vysl hosp min let/obd?", hosp vysl min let]}
  - {id: year_result, line: [UD22], labels: ["vysl hosp bezneho/bez uc? obd/rok?", "hosp vysl bez uc? obd/rok"], not_in: [income, extraordinary]}
  - {id: advance_dividend, line: [UD23], labels: ["rozhod zal …"]}
  - {id: minority, labels: [mens vl kap]}
  - {id: foreign_capital, main: true, line: [UD24], labels: [ciz zdr/kap]}
  - {id: provisions, line: [UD25], labels: [rezervy], not_in: [income]}
  - {id: payables, line: [UD30], labels: [zavazky]}
  - {id: payables_long, line: [UD31], labels: [dl zav, zav dl]}
  - {id: payables_short, line: [UD46], labels: [kr zav, zav kr]}
  - {id: trade_payables, line: [UD52], labels: ["kr? zav obch vzt/styk?", "kr? obch zav"], not_in: [payables_long]}
  - {id: bonds_long, line: [UD32], labels: [vyd/emit dluhop], in: [payables_long]}
  - {id: bonds_short, line: [UD47], labels: [vyd/emit dluhop], in: [payables_short]}
  - {id: credit_long, line: [UD35], labels: ["zav uv inst?", bank uv], in: [payables_long]}
  - {id: credit_short, line: [UD50], labels: ["zav uv inst?", bank uv], in: [payables_short]}
  - {id: credit_long, labels: ["dl zav uv inst?", zav uv inst dl]}
  - {id: credit_short, labels: ["kr zav uv inst?", zav uv inst kr]}
  - {id: bank_loans, labels: [bank uv vyp, bank uv, zav uv inst]}
  - {id: bank_long, labels: [bank uv dl, "dl bank? uv"]}
  - {id: bank_short, labels: ["kr/bez bank? uv", bank uv kr]}
  - {id: assistance, line: [UD58], labels: ["kr? fin vyp"]}
  - id: accruals_liabilities
    line: [UD64, UD67]
    labels: ["cas rozl pas?", "ost pas prech? uct? pas?"]
    in: [liabilities, payables_long, payables_short, bank_loans]
    repeats: true
  - {id: accruals_liabilities, labels: [cas rozl pas], repeats: true}

  # Income
  - {id: sales, labels: [trzby, "trzb prod? vl? vyr sl zbo", "trzb prod? zbo vl? vyr sl", "trzb prod? vl? vyr zbo sl"], sign: income}
  - {id: sales_products, line: [UB1], labels: ["trzb prod? vl? vyr sl?"], sign: income}
  - {id: sales_services, labels: ["trzb prod? sl"], sign: income}
  - {id: sales_goods, line: [UB2], labels: ["trzb prod? zbo"], sign: income}
  - {id: goods_cost, line: [UB4], labels: ["nakl vyn? prod zbo?", prodan zbo], sign: expense}
  - {id: trade_margin, labels: [obch marz], sign: income}
  - {id: consumption, line: [UB3], labels: [vyk spotr], sign: expense}
  - {id: output, labels: [vykony], sign: income}
  - {id: materials, line: [UB5], labels: ["spotr mat en?"], sign: expense}
  - {id: services, line: [UB6], labels: [sluzby], sign: expense}
  - {id: inventory_change, line: [UB7], labels: ["zm stav vnitr? zas …"], sign: cost}
  - {id: capitalised, line: [UB8], labels: [aktivace], sign: cost}
  - {id: value_added, labels: [prid hodn], sign: income}
  - {id: personnel, line: [UB9], labels: [os./osob nakl], sign: expense}
  - {id: taxes, line: [UB27], labels: [dan popl], sign: cost}
  - {id: adjustments, line: [UB14], labels: ["upr hodn prov obl?"], sign: cost}
  - {id: permanent, line: [UB16], labels: ["upr hodn … trv", trvale], sign: expense}
  - {id: temporary, line: [UB17], labels: ["upr hodn … doc", docasne], sign: cost}
  - {id: inventory_adjustments, line: [UB18], labels: [upr hodn zas], sign: cost}
  - {id: receivable_adjustments, line: [UB19], labels: [upr hodn pohl], sign: cost}
  - {id: asset_adjustments, line: [UB15], labels: ["upr hodn dl …"], sign: cost, series: [asset_adjustments, permanent, temporary]}
  - {id: depreciation, labels: ["odpisy dl/nehm/hm/maj …", odpisy], sign: expense}
  - {id: disposals, labels: [trzb prod dl maj mat], sign: income}
  - {id: assets_sold, line: [UB21], labels: ["trzb prod dl maj?"], series: [disposals, assets_sold], sign: income}
  - {id: materials_sold, line: [UB22], labels: [trzb prod mat], sign: income}
  - {id: disposals_cost, labels: ["zust cen prod dl maj mat"], sign: cost}
  - {id: assets_sold_cost, line: [UB25], labels: ["zust cen prod dl maj?"], sign: cost, series: [disposals_cost, assets_sold_cost]}
  - {id: materials_sold_cost, line: [UB26], labels: [zust cen prod mat, prodan mat], sign: cost}
  - {id: financial_provisions, line: [UB42], labels: ["upr hodn rez …", "zm stav rez … fin …"], sign: cost}
  - {id: provisions_change, line: [UB28], labels: ["zm stav rez …", "rez prov obl …"], sign: cost, series: [provisions_change, financial_provisions]}
  - {id: other_income, line: [UB20], labels: [ost prov vyn], repeats: true, sign: income}
  - {id: sundry_income, line: [UB23], labels: [jin prov vyn], sign: income}
  - {id: other_costs, line: [UB24], labels: [ost prov nakl], sign: cost, repeats: true}
  - {id: sundry_costs, line: [UB29], labels: [jin prov nakl], sign: cost}
  - {id: income_transfer, labels: [prev prov vyn]}
  - {id: cost_transfer, labels: [prev prov nakl], sign: cost}
  - {id: cost_of_sales, labels: [nakl prodeje], sign: expense}
  - {id: gross_profit, result: true, labels: ["hrub zisk ztr?"], sign: income}
  - {id: selling, labels: [odbyt nakl], sign: expense}
  - {id: administration, labels: [spravn nakl/rez], sign: expense}
  - {id: operating_profit, result: true, line: [UB30], labels: ["prov vysl hosp?", prov hosp vysl, prov zisk, vysl hosp prov cin], sign: income}
  - {id: securities_sold, labels: ["trzb prod cen/cp …"]}
  - {id: securities_cost, line: [UB34], labels: ["prod cen/cp …", nakl vyn prod podil], sign: cost}
  - {id: share_income, line: [UB31], labels: ["vyn dl fin? maj? podil?"], sign: income}
  - {id: investment_income, line: [UB35], labels: ["vyn ost dl fin? maj?"], repeats: true, sign: income}
  - {id: investment_costs, line: [UB38], labels: ["nakl souv …", nakl fin maj], sign: cost}
  - {id: short_investment_income, labels: ["vyn kr fin? maj?"]}
  - {id: revaluation_income, labels: ["vyn prec …"]}
  - {id: revaluation_costs, labels: ["nakl prec …"], sign: cost}
  - {id: interest_income, line: [UB39], labels: ["vyn urok pod? vyn?", urok vyn], repeats: true, sign: income}
  - {id: interest_expense, line: [UB43], labels: ["nakl urok pod? nakl?", urok nakl], sign: cost, repeats: true}
  - {id: other_financial_income, line: [UB46], labels: [ost fin vyn], sign: income}
  - {id: other_financial_costs, line: [UB47], labels: [ost fin nakl], sign: cost}
  - {id: financial_income_transfer, labels: [prev fin vyn]}
  - {id: financial_cost_transfer, labels: [prev fin nakl], sign: cost}
  - {id: financial_result, line: [UB48], labels: ["fin vysl hosp?", fin hosp vysl, "vysl hosp fin oper/cin"], sign: income}
  - {id: ebt, result: true, line: [UB49], labels: ["vysl hosp pred zdan?", hosp vysl pred zdan, "zisk ztr? pred zdan", ebt.], sign: income}
  - {id: extraordinary_tax, labels: ["dan prij mim …"], sign: cost}
  - {id: current_tax, line: [UB51], labels: ["dan? prij? bez? cin? splatna/splat.", "splat dan prij?"], sign: cost, not_in: [extraordinary]}
  - {id: deferred_tax, line: [UB52], labels: ["dan? prij? bez? cin? odloz"], sign: cost, not_in: [extraordinary]}
  - {id: income_tax, line: [UB50], labels: ["dan prij bez? cin?"], sign: cost}
  - {id: ordinary_result, result: true, labels: [vysl hosp bez cin, hosp vysl bez cin], sign: income}
  - {id: extraordinary_income, labels: [mim vyn]}
  - {id: extraordinary_costs, labels: [mim nakl], sign: cost}
  - {id: extraordinary_result, labels: ["mim vysl hosp?", mim hosp vysl]}
  - {id: after_tax, result: true, line: [UB53], labels: [vysl hosp zdan, hosp vysl zdan, "zisk ztr? zdan"], sign: income}
  - {id: profit_transfer, line: [UB54], labels: ["prev podil …"], sign: cost}
  - {id: net_income, result: true, line: [UB55], labels: ["vysl hosp bez? uc obd?", "hosp vysl uc obd?", "cist zisk ztr?", eat.], sign: income}
  - {id: total_revenues, labels: [vynosy], sign: income}

  # Cash flow
  - id: operating_cash_flow
    labels: ["cist? pen tok prov cin?", "cash flow prov cin?", prov cash flow, prov pen tok]
    in: [cash_flow, none, income, assets, liabilities, payables_short, payables_long, bank_loans]
  - {id: other_cash_flow, labels: ["cist? pen tok … inv/fin cin?"], in: [cash_flow], adds: true}
  - {id: capex, labels: ["vyd spoj? nab/poriz stal/dl …", "nab/poriz stal/dl akt/maj"], in: [cash_flow], sign: positive}
  - {id: closing_cash, labels: ["stav pen prostr … konc …", "konec stav pen prostr …"], in: [cash_flow], repeats: true}
  - {id: cash_flow_depreciation, labels: ["odpisy stal/dl …", odpisy], in: [cash_flow], sign: positive, repeats: true}
  - {id: dividends, labels: ["vypl div/podil …"], in: [cash_flow], sign: positive, adds: true}

statements:
  - layouts:
      - sums: # since 2016
          - total_assets = subscribed? + fixed_assets? + current_assets? + accruals_assets?
          - &current current_assets = inventory? + receivables + short_financial? + cash? |
            inventory? + receivables_long? + receivables_short? + short_financial? + cash? |
            inventory? + receivables_long? + receivables_short? + short_financial + ~cash |
            inventory? + receivables + short_financial? + cash_in_hand? + cash_in_bank + !cash
          - receivables = receivables_long? + receivables_short?
        items:
          - accruals_assets = accruals_assets
      - sums: # since 2018, with accruals among the receivables
          - total_assets = subscribed? + fixed_assets? + current_assets?
          - *current
          - receivables = receivables_long? + receivables_short? + accruals_assets?
        items:
          - accruals_assets = ~total_assets
    proofs:
      - total_assets = total_capital
    sums:
      - fixed_assets = intangible? + tangible? + financial?
    optional:
      - {rows: [intangible_in_progress, tangible_in_progress], whole: total_assets + tangible + equipment}
      - {blank: [trade_receivables], whole: total_assets + receivables_short + cash_in_bank}
    notes:
      - when: current_assets + fixed_assets + total_capital + !inventory + !receivables + !receivables_short + !cash + !short_financial
        says: abridged_assets
    items:
      - total_assets = total_assets
      - fixed_assets = fixed_assets
      - intangible_assets = intangible
      - tangible_assets = tangible
      - financial_fixed_assets = financial
      - assets_in_progress = intangible_in_progress? + tangible_in_progress?
      - current_assets = current_assets
      - inventory = inventory
      - receivables_short = receivables_short
      - receivables_long = receivables_long
      - receivables = receivables + !receivables_short + !receivables_long
      - trade_receivables = trade_receivables

  # Before 2016 short-term financial assets included cash.
  - layouts:
      - when: cash
        items:
          - cash = cash
          - short_term_securities = short_financial
        checks:
          - current_assets = inventory? + receivables + short_financial + cash | inventory? + receivables_long? + receivables_short + short_financial + cash
      - when: cash + short_financial # as a part of them
        checks:
          - current_assets = inventory? + receivables + short_financial | inventory? + receivables_long? + receivables_short + short_financial
        items:
          - cash = cash
          - short_term_securities = short_financial - cash
      - when: short_financial + !cash + !cash_in_hand + !cash_in_bank # nothing shows the layout
        items:
          - cash = short_financial
        notes:
          - when: short_financial
            says: no_cash_row
      - when: short_financial + !cash + !cash_in_hand + !cash_in_bank
        marks: [cash, other_securities, payables]
        items:
          - cash = cash
          - short_term_securities = short_financial
        notes:
          - when: short_financial
            says: no_cash_figure
      - when: short_financial? + cash_in_hand? + cash_in_bank? + !cash
        marks: [bank_loans, bank_long, bank_short, securities, output]
        checks:
          - current_assets = inventory? + receivables + short_financial | inventory? + receivables_long? + receivables_short + short_financial
        items:
          - cash = cash_in_hand? + cash_in_bank? | short_financial - securities?
          - short_term_securities = short_financial - cash_in_hand - cash_in_bank? | short_financial - cash_in_bank | securities
      - when: short_financial + cash_in_bank + !cash | short_financial + cash_in_hand + !cash # the parts of cash without their total
        marks: [cash, other_securities, payables]
        checks:
          - current_assets = inventory? + receivables + short_financial + cash_in_hand? + cash_in_bank? |
            inventory? + receivables_long? + receivables_short + short_financial + cash_in_hand? + cash_in_bank?
        items:
          - cash = cash_in_hand? + cash_in_bank?
          - short_term_securities = short_financial

  - layouts:
      - sums:
          - total_capital = equity? + minority? + foreign_capital + accruals_liabilities? |
            equity? + minority? + provisions? + payables + accruals_liabilities?
          - foreign_capital = provisions? + payables | provisions? + payables_long? + payables_short? + bank_loans? |
            provisions? + payables_long? + payables_short? + bank_long? + bank_short? + assistance?
          - payables = payables_long? + payables_short? + bank_loans?
        items:
          - accruals_liabilities = accruals_liabilities
      - sums: # with accruals among the liabilities
          - total_capital = equity? + minority? + foreign_capital | equity? + minority? + provisions? + payables
          - foreign_capital = provisions? + payables
          - payables = payables_long? + payables_short? + accruals_liabilities?
        items:
          - accruals_liabilities = ~total_capital
    optional:
      - {blank: [trade_payables], whole: total_capital + payables_short + cash_in_bank}
    sums:
      - equity = share_capital? + capital_funds? + profit_funds? + prior_result? + year_result? + advance_dividend?
    items:
      - equity = equity
      - minority_interest = minority
      - share_capital = share_capital
      - profit_funds = profit_funds
      - prior_years_result = prior_result
      - current_year_result = year_result
      - total_liabilities = foreign_capital | provisions? + payables
      - provisions = provisions
      - trade_payables = trade_payables
      - debt_long = bonds_long? + credit_long? + bank_long?
      - debt_short = bonds_short? + credit_short? + bank_short? + assistance?

  # Before 2016 bank loans stood outside short- and long-term liabilities.
  - layouts:
      - when: bank_loans
        marks: [bank_loans, bank_long, bank_short]
        items:
          - current_liabilities = payables_short + bank_short + assistance? | payables_short + bank_loans - bank_long |
            payables_short + assistance | payables_short + !bank_loans
          - liabilities_long = payables_long? + bank_long | payables_long + bank_loans - bank_short - assistance? |
            payables_long + bank_loans - assistance | payables_long + !bank_loans
          - debt = bank_loans + bonds_long? + bonds_short? + !bank_long + !bank_short + !assistance + !credit_long + !credit_short
      - when: foreign_capital + bank_short + !payables | foreign_capital + bank_long + !payables # without their total
        checks:
          - foreign_capital = provisions? + payables_long? + payables_short + bank_long? + bank_short? + assistance?
        marks: [bank_long, bank_short]
        items:
          - current_liabilities = payables_short + bank_short? + assistance?
          - liabilities_long = payables_long? + bank_long?
      - items:
          - current_liabilities = payables_short
          - liabilities_long = payables_long
    notes:
      - when: bank_loans + !bank_long + !bank_short + !assistance
        says: loans_unsplit

  - layouts:
      - marks: [adjustments, asset_adjustments, permanent, after_tax, sundry_income, sundry_costs] # since 2016
        sums:
          - operating_profit = sales_products? + sales_services? + sales_goods? - consumption? - inventory_change? - capitalised? - personnel? - adjustments + other_income? - other_costs? |
            sales_products? + sales_services? + sales_goods? - consumption? - inventory_change? - capitalised? - personnel? - depreciation? + other_income? - other_costs? |
            gross_profit - selling? - administration? + other_income? - other_costs?
          - consumption = goods_cost? + materials? + services?
          - adjustments = asset_adjustments + inventory_adjustments? + receivable_adjustments? |
            permanent? + temporary? + inventory_adjustments? + receivable_adjustments? + depreciation?
          - other_income = assets_sold? + materials_sold? + sundry_income?
          - other_costs = assets_sold_cost? + materials_sold_cost? + taxes? + provisions_change? + sundry_costs?
          - ebt = operating_profit + financial_result?
          - financial_result = share_income? - securities_cost? + investment_income? - investment_costs? + interest_income? - financial_provisions? - interest_expense? + other_financial_income? - other_financial_costs?
          - after_tax = ebt - income_tax?
          - net_income = after_tax - profit_transfer? | ebt - income_tax? - profit_transfer?
        items:
          - production_consumption = consumption
          - change_in_own_inventory = inventory_change
          - own_work_capitalised = capitalised
          - other_operating_income = other_income
          - other_financial_income = share_income? + investment_income? + other_financial_income?
          - gain_on_asset_sales = assets_sold? - assets_sold_cost?
      - marks: [output, ordinary_result, extraordinary_result, disposals, trade_margin] # before 2016
        sums:
          - operating_profit = value_added - personnel? - taxes? - depreciation? + disposals? - disposals_cost? - provisions_change? + other_income? - other_costs? + income_transfer? - cost_transfer? |
            sales_goods? - goods_cost? + output - consumption? - personnel? - taxes? - depreciation? + disposals? - disposals_cost? - provisions_change? + other_income? - other_costs? |
            sales_goods? - goods_cost? + sales_products? + inventory_change? + capitalised? - consumption? - personnel? - taxes? - depreciation? + disposals? - disposals_cost? - provisions_change? + other_income? - other_costs? + !adjustments |
            gross_profit - selling? - administration? + other_income? - other_costs?
          - value_added = sales_goods? - goods_cost? + output - consumption? |
            sales_goods? - goods_cost? + sales_products? + inventory_change? + capitalised? - consumption?
          - output = sales_products? + sales_services? + inventory_change? + capitalised?
          - consumption = materials? + services?
          - disposals = assets_sold? + materials_sold?
          - disposals_cost = assets_sold_cost? + materials_sold_cost?
          - ordinary_result = operating_profit + financial_result? - income_tax?
          - financial_result = securities_sold? - securities_cost? + share_income? + short_investment_income? - investment_costs? + revaluation_income? - revaluation_costs? - financial_provisions? + interest_income? - interest_expense? + other_financial_income? - other_financial_costs? + financial_income_transfer? - financial_cost_transfer?
          - extraordinary_result = extraordinary_income? - extraordinary_costs? - extraordinary_tax?
          - net_income = ordinary_result + extraordinary_result? - profit_transfer?
        items:
          - production_consumption = consumption + goods_cost?
          - change_in_own_inventory = - inventory_change
          - own_work_capitalised = - capitalised
          - other_operating_income = disposals? + other_income?
          - other_financial_income = securities_sold? + share_income? + short_investment_income? + revaluation_income? + other_financial_income?
          - gain_on_asset_sales = assets_sold - assets_sold_cost? | disposals? - disposals_cost?
    sums:
      - income_tax = current_tax? + deferred_tax?
    notes:
      - when: adjustments + !asset_adjustments + !permanent + !depreciation + !inventory_adjustments + !receivable_adjustments
        says: abridged_income
      - when: output + !sales_products + !sales_services + !sales
        says: output_unsplit
    items:
      - sales = sales
      - sales_products = sales_products? + sales_services?
      - sales_goods = sales_goods + !output | sales_goods + ~sales_products
      - cost_of_goods_resold = goods_cost
      - cost_of_sales = cost_of_sales | sales - gross_profit
      - personnel_costs = personnel
      - depreciation = depreciation + !permanent | permanent | asset_adjustments - temporary? | adjustments
      - provisions_change = provisions_change
      - operating_profit = operating_profit
      - interest_income = interest_income
      - interest_expense = interest_expense
      - ebt = ebt
      - income_tax = income_tax + extraordinary_tax? | current_tax + deferred_tax?
      - income_tax_current = current_tax
      - net_income = net_income | after_tax | ordinary_result + extraordinary_result? + !extraordinary_income + !extraordinary_costs + !profit_transfer
      - total_revenues = total_revenues

  - items:
      - operating_cash_flow = operating_cash_flow
      - capex = capex
      - dividends = dividends
    fallbacks:
      - depreciation = cash_flow_depreciation
      - cash = closing_cash + ~operating_cash_flow
