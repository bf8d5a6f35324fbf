- key: non_cash_current_assets
  name: Current assets other than money
  description: Inventory, receivables, prepayments and whatever else the totals hold beside fixed assets and money.
  cs:
    name: Oběžná aktiva bez peněz
    description: Zásoby, pohledávky, časové rozlišení a vše další, co rozvaha obsahuje vedle stálých aktiv a peněz.
  unit: money
  formula: coalesce(current_assets + accruals_assets, total_assets - fixed_assets) - liquid_assets

- key: non_current_assets
  name: Non-current assets
  description: Fixed assets, or else what total assets hold beyond the current ones.
  cs:
    name: Neoběžná aktiva
    description: Stálá aktiva, případně celková aktiva bez oběžných aktiv a časového rozlišení.
  unit: money
  formula: coalesce(fixed_assets, total_assets - current_assets - accruals_assets)

- key: operating_liabilities
  name: Operating liabilities
  description: Current liabilities without loans, with provisions and accruals.
  cs:
    name: Provozní závazky
    description: Krátkodobé závazky bez úvěrů, spolu s rezervami a časovým rozlišením.
  unit: money
  formula: current_liabilities - coalesce(debt_short, debt - debt_long, if(debt == 0, 0, debt_short)) + provisions + accruals_liabilities

- key: non_cash_costs
  name: Depreciation less gains on assets sold
  description: What lowered or raised profit and was no operating payment. Only a firm with no fixed assets needs no figure for depreciation.
  cs:
    name: Odpisy bez zisku z prodeje majetku
    description: Co změnilo zisk, a nebylo provozní platbou. Odpisy nemusí uvádět jen podnik bez stálých aktiv.
  unit: money
  formula: coalesce(depreciation, if(non_current_assets == 0 and opening(non_current_assets) == 0, 0, depreciation)) - gain_on_asset_sales

- key: cash_from_receivables
  name: Cash from receivables
  description: The fall in receivables. A rise ties cash up, and is negative.
  cs:
    name: Peníze z pohledávek
    description: Pokles pohledávek. Jejich růst peníze váže, a je proto záporný.
  unit: money
  better: higher
  formula: coalesce(opening(receivables) - receivables, opening(trade_receivables) - trade_receivables)

- key: cash_from_inventory
  name: Cash from inventory
  description: The fall in inventory. A rise ties cash up, and is negative.
  cs:
    name: Peníze ze zásob
    description: Pokles zásob. Jejich růst peníze váže, a je proto záporný.
  unit: money
  better: higher
  formula: opening(inventory) - inventory

- key: cash_from_current_assets
  name: Cash from current assets
  description: The fall in all current assets other than money.
  cs:
    name: Peníze z oběžných aktiv
    description: Pokles všech oběžných aktiv kromě peněz.
  unit: money
  better: higher
  formula: coalesce(opening(non_cash_current_assets) - non_cash_current_assets, cash_from_receivables + cash_from_inventory)

- key: cash_from_debt
  name: Cash from loans
  description: The rise in interest-bearing debt. A repayment is negative.
  cs:
    name: Peníze z úvěrů
    description: Růst úročených dluhů. Splátka je záporná.
  unit: money
  formula: coalesce(debt - opening(debt), if(debt == 0 and interest_expense == 0, 0 * opening(total_assets), debt - opening(debt)))

- key: cash_from_liabilities
  name: Cash from payables and provisions
  description: The rise in operating liabilities, or in all that bear no interest where loans are not split by term. With no loans and no interest stated, all current liabilities count; with no total, the trade payables.
  cs:
    name: Peníze ze závazků a rezerv
    description: Růst provozních závazků, případně všech neúročených, nejsou-li úvěry rozděleny podle splatnosti. Nejsou-li uvedeny úvěry ani úroky, počítají se všechny krátkodobé závazky; chybí-li součty, jen závazky z obchodních vztahů.
  unit: money
  formula: coalesce(operating_liabilities - opening(operating_liabilities), total_liabilities + accruals_liabilities - opening(total_liabilities + accruals_liabilities) - cash_from_debt + 0 * coalesce(non_current_assets, current_liabilities), current_liabilities - debt_short - opening(current_liabilities - debt_short), if(coalesce(debt, 0) + coalesce(opening(debt), 0) + coalesce(interest_expense, 0) == 0, current_liabilities - opening(current_liabilities) + coalesce(provisions + accruals_liabilities - opening(provisions + accruals_liabilities), 0), operating_liabilities - opening(operating_liabilities)), if(abs(coalesce(total_liabilities - trade_payables - opening(total_liabilities - trade_payables), current_liabilities - trade_payables - opening(current_liabilities - trade_payables), 0)) < 0.005, trade_payables - opening(trade_payables), operating_liabilities - opening(operating_liabilities)))

- key: cash_from_lenders
  name: Cash from lenders
  description: The rise in loans and in other long-term liabilities.
  cs:
    name: Peníze od věřitelů
    description: Růst úvěrů a ostatních dlouhodobých závazků.
  unit: money
  formula: coalesce(total_liabilities + accruals_liabilities - opening(total_liabilities + accruals_liabilities) - cash_from_liabilities, cash_from_debt)

- key: cash_from_owners
  name: Cash from owners
  description: The change in equity that profit does not explain, which is mostly capital paid in less dividends.
  cs:
    name: Peníze od vlastníků
    description: Změna vlastního kapitálu, kterou nevysvětluje zisk, tedy hlavně vklady snížené o podíly na zisku.
  unit: money
  formula: equity + minority_interest - opening(equity + minority_interest) - net_income

- key: derived_operating_cash_flow
  name: Derived operating cash flow
  description: Profit with depreciation and the change in working capital, from the income statement and two balance sheets.
  cs:
    name: Dopočtené provozní cash flow
    description: Zisk upravený o odpisy a změnu pracovního kapitálu, z výsledovky a dvou rozvah.
  unit: money
  better: higher
  formula: net_income + non_cash_costs + cash_from_current_assets + cash_from_liabilities

- key: derived_investing_cash_flow
  name: Derived investing cash flow
  description: Fixed assets and securities sold less those bought, from their book values.
  cs:
    name: Dopočtené investiční cash flow
    description: Prodej stálých aktiv a cenných papírů snížený o jejich nákup, podle účetních hodnot.
  unit: money
  formula: opening(non_current_assets + short_term_securities) - non_current_assets - short_term_securities - non_cash_costs

- key: derived_financing_cash_flow
  name: Derived financing cash flow
  description: What lenders and owners put in, less what they took out.
  cs:
    name: Dopočtené finanční cash flow
    description: Co věřitelé a vlastníci do podniku vložili, snížené o to, co si vzali.
  unit: money
  formula: cash_from_lenders + cash_from_owners

- key: change_in_cash
  name: Change in cash
  description: Cash at the end of the period less cash at its start.
  cs:
    name: Změna stavu peněz
    description: Peníze na konci období snížené o peníze na jeho začátku.
  unit: money
  better: higher
  formula: cash - opening(cash)

- key: cash_flow_remainder
  name: Unexplained change in cash
  description: What the three derived cash flows leave unexplained. It is 0 where both balance sheets add up.
  cs:
    name: Nevysvětlená změna stavu peněz
    description: Co tři dopočtené peněžní toky nevysvětlují. Je nulová, pokud obě rozvahy sedí.
  unit: money
  formula: change_in_cash - derived_operating_cash_flow - derived_investing_cash_flow - derived_financing_cash_flow

- key: cash_from_operations
  name: Cash from operations
  description: Operating cash flow as it is stated, or else as it is derived.
  cs:
    name: Peníze z provozu
    description: Vykázané provozní cash flow, a pokud chybí, dopočtené.
  unit: money
  better: higher
  formula: coalesce(operating_cash_flow, derived_operating_cash_flow)

- key: cash_flow_to_assets
  name: Cash return on assets
  description: The yearly operating cash flow that a unit of assets brings.
  cs:
    name: Rentabilita aktiv z cash flow
    description: Roční provozní cash flow připadající na korunu aktiv.
  unit: percent
  better: higher
  formula: annual(cash_from_operations) / balance(total_assets)

- key: cash_flow_to_equity
  name: Cash return on equity
  description: The yearly operating cash flow that a unit of equity brings.
  cs:
    name: Rentabilita vlastního kapitálu z cash flow
    description: Roční provozní cash flow připadající na korunu vlastního kapitálu.
  unit: percent
  better: higher
  formula: require(equity > 0, when(balance(equity) > 0, annual(cash_from_operations) / balance(equity)))

- key: cash_flow_margin
  name: Cash flow margin
  description: The share of sales that remains as operating cash flow.
  cs:
    name: Rentabilita tržeb z cash flow
    description: Podíl tržeb, který zůstává jako provozní cash flow.
  unit: percent
  better: higher
  formula: require(sales > 0, cash_from_operations / sales)

- key: cash_flow_liquidity
  name: Cash flow cover of current liabilities
  description: How many times a year's operating cash flow covers current liabilities.
  cs:
    name: Likvidita z cash flow
    description: Kolikrát roční provozní cash flow pokrývá krátkodobé závazky.
  unit: ratio
  better: higher
  formula: annual(cash_from_operations) / current_liabilities

- key: cash_flow_to_liabilities
  name: Cash flow to liabilities
  description: The part of all liabilities that a year's operating cash flow could repay.
  cs:
    name: Stupeň oddlužení
    description: Jakou část cizích zdrojů by splatilo roční provozní cash flow.
  unit: percent
  better: higher
  formula: annual(cash_from_operations) / total_liabilities

- key: debt_payback_years
  name: Debt payback period
  description: The years of operating cash flow that would repay all liabilities but provisions.
  cs:
    name: Doba splácení dluhů
    description: Za kolik let by provozní cash flow splatilo cizí zdroje bez rezerv.
  unit: years
  better: lower
  formula: require(cash_from_operations > 0, (total_liabilities - provisions) / annual(cash_from_operations))
  recommended: {max: 3.5}

- key: free_cash_flow
  name: Free cash flow
  description: Operating cash flow after investment in fixed assets.
  cs:
    name: Volné cash flow
    description: Provozní cash flow po odečtení investičních výdajů.
  unit: money
  better: higher
  formula: cash_from_operations - capex
