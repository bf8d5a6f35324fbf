- key: leased_assets
  name: Leased assets
  description: Rented and leased assets that are not on the balance sheet.
  cs:
    name: Majetek pořízený na leasing a najatý
    description: Najatý majetek a majetek na leasing, který není v rozvaze.
  kind: closing
  unit: money
  formula: "0"

- key: lease_rate
  name: Lease interest rate
  description: The interest rate that is hidden in rents and lease payments.
  cs:
    name: Úroková míra leasingu
    description: Úroková míra obsažená v nájemném a leasingových splátkách.
  kind: rate
  unit: percent
  formula: cost_of_debt_pre_tax

- key: lease_interest
  name: Interest in leases
  description: The part of rent that pays for financing and not for use.
  cs:
    name: Úroky obsažené v leasingu
    description: Část nájemného, která je cenou za financování, nikoli za užívání.
  kind: sum
  unit: money
  formula: if(leased_assets == 0, 0, coalesce(opening(leased_assets), leased_assets) * lease_rate * year_fraction)

- key: capitalised_spending
  name: Spending treated as investment
  description: The period's research, marketing and training that will pay back over years.
  cs:
    name: Náklady investiční povahy
    description: Náklady období na výzkum, marketing a vzdělávání, které přinášejí užitek více let.
  kind: sum
  unit: money
  formula: "0"

- key: hidden_reserves
  name: Hidden reserves
  description: Value that the books leave out, such as revaluation and goodwill written off.
  cs:
    name: Tiché rezervy
    description: Hodnota nezachycená v účetnictví, například oceňovací rozdíly a odepsaný goodwill.
  kind: closing
  unit: money
  formula: "0"
  beside: [total_assets, equity]

- key: idle_assets
  name: Idle assets
  description: Assets that the business does not need.
  cs:
    name: Nevyužívaný majetek
    description: Majetek, který podnik ke své činnosti nepotřebuje.
  kind: closing
  unit: money
  formula: "0"
  beside: [total_assets, equity]

- key: non_operating_result
  name: Non-operating result
  description: One-off gains less losses, and the income of assets that are left out of capital; by default, the interest on excess cash.
  cs:
    name: Neoperativní výsledek
    description: Jednorázové zisky a ztráty a výnosy z majetku vyloučeného z operativních aktiv, není-li zadán, úroky z nadbytečných peněz.
  kind: sum
  unit: money
  formula: coalesce(if(interest_income == 0, 0, if(excess_cash > 0, interest_income * excess_cash / liquid_assets, 0)), 0)

- key: capitalised_costs
  name: Capitalised costs
  description: Spending treated as investment that is not yet written off.
  cs:
    name: Aktivované náklady
    description: Dosud neodepsaná část nákladů investiční povahy.
  unit: money
  formula: unamortised(capitalised_spending, amortisation_years)

- key: capitalised_amortisation
  name: Amortisation of capitalised costs
  description: The period's write-off of spending treated as investment.
  cs:
    name: Odpisy aktivovaných nákladů
    description: Odpis nákladů investiční povahy připadající na období.
  unit: money
  formula: amortised(capitalised_spending, amortisation_years)

- key: excess_cash
  name: Excess cash
  description: Liquid assets beyond what operations need.
  cs:
    name: Nadbytečné peněžní prostředky
    description: Pohotové prostředky nad provozně nutnou úroveň.
  unit: money
  formula: max(0, liquid_assets - operating_cash_ratio * current_liabilities)

- key: non_operating_assets
  name: Non-operating assets
  description: Unfinished, financial and idle assets, which earn no operating profit.
  cs:
    name: Neoperativní aktiva
    description: Nedokončený, finanční a nevyužívaný majetek, který netvoří operativní zisk.
  unit: money
  formula: assets_in_progress + financial_fixed_assets + idle_assets

- key: non_interest_liabilities
  name: Interest-free liabilities
  description: Liabilities and accruals on which no interest is paid.
  cs:
    name: Neúročené cizí zdroje
    description: Závazky, rezervy a časové rozlišení, z nichž se neplatí úrok.
  unit: money
  formula: total_liabilities + accruals_liabilities - debt

- key: equity_equivalents
  name: Equity equivalents
  description: What the adjustments to assets add to equity, or take from it.
  cs:
    name: Ekvivalenty vlastního kapitálu
    description: Částka, o kterou úpravy aktiv zvyšují nebo snižují vlastní kapitál.
  unit: money
  formula: capitalised_costs + hidden_reserves - non_operating_assets - excess_cash

- key: noa
  name: Net operating assets (NOA)
  description: The assets that the business really uses, less interest-free liabilities.
  cs:
    name: Čistá operativní aktiva (NOA)
    description: Majetek skutečně využívaný k podnikání snížený o neúročené cizí zdroje.
  unit: money
  formula: total_assets + leased_assets + capitalised_costs + hidden_reserves - non_operating_assets - excess_cash - non_interest_liabilities

- key: adjusted_equity
  name: Adjusted equity
  description: Equity with minority interest and equity equivalents.
  cs:
    name: Upravený vlastní kapitál
    description: Vlastní kapitál včetně menšinových podílů a ekvivalentů vlastního kapitálu.
  unit: money
  formula: equity + minority_interest + equity_equivalents

- key: adjusted_debt
  name: Adjusted debt
  description: Interest-bearing debt with leases.
  cs:
    name: Upravený cizí kapitál
    description: Úročené cizí zdroje včetně závazků z leasingu.
  unit: money
  formula: debt + leased_assets

- key: invested_capital
  name: Invested capital
  description: The financing of net operating assets, which it should equal.
  cs:
    name: Investovaný kapitál
    description: Zdroje krytí čistých operativních aktiv, kterým se má rovnat.
  unit: money
  formula: adjusted_equity + adjusted_debt

- key: adjusted_ebit
  name: Adjusted EBIT
  description: What net operating assets earn before tax.
  cs:
    name: Upravený EBIT
    description: Zisk z čistých operativních aktiv před zdaněním.
  unit: money
  better: higher
  formula: ebit + lease_interest + capitalised_spending - capitalised_amortisation - gain_on_asset_sales - non_operating_result

- key: effective_tax_rate
  name: Effective tax rate
  description: Current tax against profit before tax, or the statutory rate when there is no profit.
  cs:
    name: Efektivní sazba daně
    description: Splatná daň v poměru k zisku před zdaněním, při ztrátě zákonná sazba.
  unit: percent
  formula: if(ebt > 0, clamp(income_tax_current / ebt, 0, 1), tax_rate)

- key: adjusted_tax
  name: Tax on adjusted EBIT
  description: The tax that adjusted EBIT would bear, at the effective rate for a year and the statutory one for less.
  cs:
    name: Upravená daň
    description: Daň, která by připadla na upravený EBIT, za rok při efektivní sazbě a za kratší období při zákonné.
  unit: money
  formula: if(year_fraction < 1, coalesce(adjusted_ebit * tax_rate, if(adjusted_ebit > 0, adjusted_ebit * effective_tax_rate, 0)), if(adjusted_ebit > 0, adjusted_ebit * effective_tax_rate, 0))

- key: nopat
  name: Net operating profit after tax (NOPAT)
  description: What the business earns for owners and lenders together.
  cs:
    name: Čistý operativní zisk po zdanění (NOPAT)
    description: Zisk z hlavní činnosti, který patří vlastníkům a věřitelům dohromady.
  unit: money
  better: higher
  formula: adjusted_ebit - adjusted_tax

- key: capital_base
  name: Capital employed
  description: The net operating assets that bear the capital charge, taken at the period's start if known.
  cs:
    name: Vázaný kapitál
    description: Čistá operativní aktiva, z nichž se počítají náklady kapitálu, pokud možno k začátku období.
  unit: money
  formula: coalesce(opening(noa), noa)

- key: capital_charge
  name: Capital charge
  description: What owners and lenders expect for the period in return for their capital.
  cs:
    name: Náklady na vázaný kapitál
    description: Částka, kterou vlastníci a věřitelé za období očekávají za svůj kapitál.
  unit: money
  better: lower
  formula: if(capital_base > 0, wacc * capital_base * year_fraction, 0)

- key: eva
  name: Economic value added (EVA)
  description: Profit after the cost of all capital; above 0 the entity creates value.
  cs:
    name: Ekonomická přidaná hodnota (EVA)
    description: Zisk po odečtení nákladů na veškerý kapitál; je-li kladný, podnik tvoří hodnotu.
  unit: money
  better: higher
  formula: nopat - capital_charge
  recommended: {min: 0}

- key: rona
  name: Return on net assets (RONA)
  description: Yearly NOPAT against the capital employed.
  cs:
    name: Rentabilita čistých operativních aktiv (RONA)
    description: Roční NOPAT v poměru k vázanému kapitálu.
  unit: percent
  better: higher
  formula: require(nopat >= 0 or capital_base > 0, when(capital_base > 0, annual(nopat) / capital_base))

- key: value_spread
  name: Value spread
  description: By how much the return on net assets exceeds the cost of capital.
  cs:
    name: Hodnotové rozpětí
    description: O kolik rentabilita čistých operativních aktiv převyšuje náklady kapitálu.
  unit: percent
  better: higher
  formula: rona - wacc
  recommended: {min: 0}

- key: nopat_margin
  name: NOPAT margin
  description: The share of sales that remains as NOPAT.
  cs:
    name: Marže NOPAT
    description: Podíl tržeb, který zůstává jako NOPAT.
  unit: percent
  better: higher
  formula: require(sales > 0, nopat / sales)

- key: capital_turnover
  name: Capital turnover
  description: The yearly sales that a unit of capital employed brings.
  cs:
    name: Obrat kapitálu
    description: Roční tržby připadající na korunu vázaného kapitálu.
  unit: ratio
  better: higher
  formula: when(capital_base > 0, annual(sales) / capital_base)

- key: eva_pyramid
  name: Value-driver pyramid (EVA)
  description: EVA laid out as margin, turnover, cost of capital and capital.
  cs:
    name: Pyramida generátorů hodnoty (EVA)
    description: EVA rozložená na marži, obrat, náklady kapitálu a jeho výši.
  unit: money
  better: higher
  formula: if(capital_base > 0, (nopat_margin * capital_turnover - wacc) * capital_base * year_fraction, nopat)

- key: eva_margin
  name: EVA margin
  description: The share of sales that remains as EVA.
  cs:
    name: Marže EVA
    description: Podíl tržeb, který zůstává jako EVA.
  unit: percent
  better: higher
  formula: require(sales > 0, eva / sales)

- key: eva_momentum
  name: EVA momentum
  description: The change of EVA since last year against last year's sales.
  cs:
    name: Momentum EVA
    description: Meziroční změna EVA v poměru k loňským tržbám.
  unit: percent
  better: higher
  formula: when(year_ago(sales) >= 0, change(eva) / year_ago(sales))

- key: equity_spread
  name: Equity spread
  description: By how much the return on closing equity exceeds its cost.
  cs:
    name: Rozpětí vlastního kapitálu
    description: O kolik rentabilita vlastního kapitálu převyšuje jeho náklady.
  unit: percent
  better: higher
  formula: require(equity > 0, annual(net_income) / equity) - cost_of_equity
  recommended: {min: 0}

- key: eva_equity
  name: EVA from equity
  description: The accounting model, net profit less the cost of book equity.
  cs:
    name: EVA z vlastního kapitálu
    description: Účetní model EVA, tedy čistý zisk snížený o náklady na účetní vlastní kapitál.
  unit: money
  better: higher
  formula: equity_spread * equity * year_fraction
  recommended: {min: 0}

- key: eva_apv
  name: EVA without leverage
  description: NOPAT less a capital charge at the cost of capital of a firm without debt.
  cs:
    name: EVA při nezadlužených nákladech kapitálu
    description: NOPAT snížený o náklady kapitálu nezadluženého podniku.
  unit: money
  better: higher
  formula: nopat - if(capital_base > 0, wacc_unlevered * capital_base * year_fraction, 0)

- key: value_class
  name: Value class
  description: Class 1 creates value, 2 beats the risk-free rate, 3 is profitable and 4 makes a loss or has no equity.
  cs:
    name: Kategorie tvorby hodnoty
    description: Kategorie 1 tvoří hodnotu, 2 překonává bezrizikovou sazbu, 3 je zisková a 4 ztrátová nebo předlužená.
  unit: score
  better: lower
  formula: if(equity <= 0 or net_income < 0, 4, if(equity_spread > 0, 1, if(annual(net_income) / equity > risk_free_rate, 2, 3)))
  zones:
    - {key: creates, name: Creates value, cs: Tvoří hodnotu, tone: good}
    - {key: beats_risk_free, from: 2, name: Beats the risk-free rate, cs: Překonává bezrizikovou sazbu, tone: neutral}
    - {key: profitable, from: 3, name: Profitable, cs: Ziskový podnik, tone: neutral}
    - {key: loss_making, from: 4, name: Loss-making, cs: Ztrátový podnik, tone: bad}

- key: bonus_x
  name: Bonus from EVA
  description: A bonus pool as a share of positive EVA.
  cs:
    name: Bonus z EVA
    description: Objem bonusů jako podíl z kladné EVA.
  unit: money
  formula: bonus_share * max(0, eva)

- key: bonus_xy
  name: Bonus from EVA and its rise
  description: A bonus pool that rewards both the level of EVA and its change.
  cs:
    name: Bonus z EVA a jejího přírůstku
    description: Objem bonusů, který odměňuje výši EVA i její změnu.
  unit: money
  formula: max(0, bonus_share * eva + bonus_improvement_share * change(eva))

- key: bonus_payout_share
  name: Share of the bonus bank paid
  description: The part of a positive balance that the bonus bank pays each year, often a third.
  cs:
    name: Vyplácený podíl bonusové banky
    description: Část kladného zůstatku, kterou bonusová banka každý rok vyplácí, často třetina.
  kind: rate
  unit: percent

- key: bonus_declared
  name: Bonus declared to the bank
  description: The bonus from EVA and its change that goes into the bank, which may be negative.
  cs:
    name: Bonus přiznaný do banky
    description: Bonus z EVA a její změny, který se připisuje do banky a může být i záporný.
  kind: sum
  unit: money
  better: higher
  formula: when(bonus_share >= 0, bonus_share * eva + if(coalesce(bonus_improvement_share, 0) == 0, 0, bonus_improvement_share * change(eva)))

- key: bonus_bank_opening
  name: Stated opening balance of the bonus bank
  description: A balance from which the bank starts, or starts again, at the beginning of a fiscal year.
  cs:
    name: Zadaný počáteční stav bonusové banky
    description: Zůstatek, od něhož se banka na začátku účetního roku začíná vést nebo se vede znovu.
  kind: opening
  unit: money

- key: bonus_bank_available
  name: Bonus bank before the payout
  description: What was brought forward, with the fiscal year's declared bonus to date.
  cs:
    name: Bonusová banka před výplatou
    description: Převod z minulého roku s bonusem přiznaným od začátku účetního roku.
  unit: money
  better: higher
  formula: banked(bonus_declared, bonus_payout_share, bonus_bank_opening)

- key: bonus_payout
  name: Payout of the bonus bank
  description: What the bank pays for the fiscal year, or would pay if the year ended here.
  cs:
    name: Výplata z bonusové banky
    description: Částka, kterou banka vyplatí za účetní rok, nebo by vyplatila, kdyby rok tímto obdobím končil.
  unit: money
  formula: when(ytd(bonus_payout_share) >= 0 and ytd(bonus_payout_share) <= 1, ytd(bonus_payout_share) * max(0, bonus_bank_available))

- key: bonus_bank
  name: Bonus bank carried forward
  description: What stays in the bank after the payout; later bonuses must first make up a negative balance.
  cs:
    name: Zůstatek bonusové banky
    description: Co v bance zůstává po výplatě; záporný zůstatek musí nejprve vyrovnat příští bonusy.
  unit: money
  better: higher
  formula: bonus_bank_available - bonus_payout
