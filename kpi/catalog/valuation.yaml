- key: gross_cash_flow
  name: Gross cash flow
  description: Operating profit after tax with depreciation added back.
  cs:
    name: Hrubé provozní cash flow
    description: Zdaněný provozní výsledek hospodaření zvýšený o odpisy.
  unit: money
  better: higher
  formula: operating_profit * (1 - tax_rate) + depreciation

- key: gross_assets
  name: Gross assets
  description: Fixed assets at cost and current assets.
  cs:
    name: Hrubá aktiva
    description: Dlouhodobý majetek v pořizovacích cenách a oběžná aktiva.
  unit: money
  formula: fixed_assets_gross + current_assets

- key: non_depreciable_assets
  name: Non-depreciable assets
  description: What is recovered at the end of the assets' life, by default the current assets.
  cs:
    name: Neodpisovaná aktiva
    description: Majetek uvolněný na konci životnosti, standardně oběžná aktiva.
  kind: closing
  unit: money
  formula: current_assets

- key: croga
  name: Cash return on gross assets (CROGA)
  description: A return that the age of the assets does not flatter.
  cs:
    name: Peněžní výnosnost hrubých aktiv (CROGA)
    description: Výnosnost, kterou nezkresluje stáří majetku.
  unit: percent
  better: higher
  formula: annual(gross_cash_flow) / gross_assets

- key: croga_spread
  name: CROGA spread
  description: By how much CROGA exceeds the cost of capital.
  cs:
    name: Rozpětí CROGA
    description: O kolik CROGA převyšuje náklady kapitálu.
  unit: percent
  better: higher
  formula: croga - wacc

- key: cfroi
  name: Cash flow return on investment (CFROI)
  description: The internal rate of return of the gross assets over their life.
  cs:
    name: Peněžní výnosnost investic (CFROI)
    description: Vnitřní výnosové procento hrubých aktiv za dobu jejich životnosti.
  unit: percent
  better: higher
  formula: rate(asset_life_years, annual(gross_cash_flow), -gross_assets, non_depreciable_assets)

- key: cfroi_spread
  name: CFROI spread
  description: By how much CFROI exceeds the cost of capital.
  cs:
    name: Rozpětí CFROI
    description: O kolik CFROI převyšuje náklady kapitálu.
  unit: percent
  better: higher
  formula: cfroi - wacc

- key: cva
  name: Cash value added (CVA)
  description: The CFROI spread earned on the gross assets.
  cs:
    name: Peněžní přidaná hodnota (CVA)
    description: Rozpětí CFROI násobené hrubými aktivy.
  unit: money
  better: higher
  formula: cfroi_spread * gross_assets * year_fraction

- key: fcff
  name: Free cash flow to the firm (FCFF)
  description: NOPAT less the growth of net operating assets.
  cs:
    name: Volné cash flow pro vlastníky a věřitele (FCFF)
    description: NOPAT snížený o přírůstek čistých operativních aktiv.
  unit: money
  better: higher
  formula: nopat - (noa - opening(noa))

- key: fcfe
  name: Free cash flow to equity (FCFE)
  description: Free cash flow with net borrowing.
  cs:
    name: Volné cash flow pro vlastníky (FCFE)
    description: Volné cash flow zvýšené o čisté čerpání úvěrů.
  unit: money
  better: higher
  formula: free_cash_flow + net_borrowing

- key: forecast_years
  name: Years of the forecast
  description: How many whole years a saved forecast has. It is stated with the forecast.
  cs:
    name: Počet let prognózy
    description: Počet celých let uložené prognózy. Ukládá se spolu s ní.
  kind: rate
  unit: number

- key: valued_on_forecast
  name: Value on the forecast
  description: With 1, a valuation takes its plan from the scenario forecast; with 0, from the budget. A saved forecast makes it 1.
  cs:
    name: Oceňovat podle prognózy
    description: Při hodnotě 1 bere ocenění plán ze scénáře forecast, při 0 z rozpočtu. Uložená prognóza nastaví 1.
  kind: rate
  unit: number
  formula: if(coalesce(scenario("forecast", forecast_years), 0) > 0, 1, 0)

- key: planned_fcff
  name: Planned free cash flow
  description: FCFF in the plan that a valuation reads.
  cs:
    name: Plánované volné cash flow
    description: FCFF v plánu, z něhož vychází ocenění.
  unit: money
  formula: if(valued_on_forecast == 1, scenario("forecast", fcff), budget(fcff))

- key: planned_nopat
  name: Planned NOPAT
  description: NOPAT in the plan that a valuation reads.
  cs:
    name: Plánovaný NOPAT
    description: NOPAT v plánu, z něhož vychází ocenění.
  unit: money
  formula: if(valued_on_forecast == 1, scenario("forecast", nopat), budget(nopat))

- key: planned_opening_capital
  name: Planned opening capital
  description: Net operating assets at the period's start, in the plan that a valuation reads.
  cs:
    name: Plánovaný počáteční kapitál
    description: Čistá operativní aktiva na začátku období v plánu, z něhož vychází ocenění.
  unit: money
  formula: if(valued_on_forecast == 1, scenario("forecast", opening(noa)), budget(opening(noa)))

- key: planned_closing_capital
  name: Planned closing capital
  description: Net operating assets at the period's end, in the plan that a valuation reads.
  cs:
    name: Plánovaný konečný kapitál
    description: Čistá operativní aktiva na konci období v plánu, z něhož vychází ocenění.
  unit: money
  formula: if(valued_on_forecast == 1, scenario("forecast", noa), budget(noa))

- key: enterprise_value_dcf
  name: Enterprise value by DCF
  description: The plan's free cash flows and a growing perpetuity, discounted at WACC.
  cs:
    name: Hodnota podniku metodou DCF
    description: Plánovaná volná cash flow a pokračující hodnota diskontované sazbou WACC.
  unit: money
  better: higher
  formula: present_value(planned_fcff, wacc, plan_years, terminal_growth)

- key: continuing_value
  name: Continuing value
  description: The part of the value by DCF that comes from the years after the plan.
  cs:
    name: Pokračující hodnota
    description: Část hodnoty podle DCF, která připadá na roky po skončení plánu.
  unit: money
  formula: enterprise_value_dcf - present_value(planned_fcff, wacc, plan_years, -1)

- key: valuation_capital
  name: Capital at the valuation date
  description: The net operating assets with which the plan starts.
  cs:
    name: Kapitál k datu ocenění
    description: Čistá operativní aktiva, s nimiž plán začíná.
  unit: money
  formula: present_value(planned_opening_capital, 0, 1, -1)

- key: plan_eva_value
  name: Present value of the plan's EVA
  description: Planned NOPAT less today's WACC on each year's opening capital, discounted.
  cs:
    name: Současná hodnota EVA za dobu plánu
    description: Diskontovaný plánovaný NOPAT snížený o dnešní WACC z počátečního kapitálu každého roku.
  unit: money
  better: higher
  formula: present_value(planned_nopat, wacc, plan_years, -1) - wacc * present_value(planned_opening_capital, wacc, plan_years, -1)

- key: continuing_eva_value
  name: Present value of EVA after the plan
  description: The continuing value less a charge for ever on the plan's closing capital.
  cs:
    name: Současná hodnota EVA po skončení plánu
    description: Pokračující hodnota snížená o trvalé náklady na kapitál, s nímž plán končí.
  unit: money
  better: higher
  formula: continuing_value - wacc * (present_value(planned_closing_capital, wacc, plan_years, 0) - present_value(planned_closing_capital, wacc, plan_years, -1))

- key: eva_present_value
  name: Present value of EVA
  description: What the business is worth above its capital.
  cs:
    name: Současná hodnota budoucích EVA
    description: O kolik hodnota podniku převyšuje jeho kapitál.
  unit: money
  better: higher
  formula: plan_eva_value + continuing_eva_value

- key: enterprise_value_eva
  name: Enterprise value by EVA
  description: Capital plus the present value of EVA, which equals the value by DCF.
  cs:
    name: Hodnota podniku metodou EVA
    description: Kapitál zvýšený o současnou hodnotu budoucích EVA, což se rovná hodnotě podle DCF.
  unit: money
  better: higher
  formula: valuation_capital + eva_present_value

- key: shareholder_value
  name: Shareholder value
  description: Enterprise value with non-operating assets and excess cash, less debt.
  cs:
    name: Hodnota pro vlastníky
    description: Hodnota podniku zvýšená o neoperativní aktiva a nadbytečné peníze a snížená o dluh.
  unit: money
  better: higher
  formula: enterprise_value_dcf + non_operating_assets + excess_cash - adjusted_debt

- key: shareholder_value_added
  name: Shareholder value added
  description: The change of shareholder value since last year.
  cs:
    name: Přidaná hodnota pro vlastníky
    description: Meziroční změna hodnoty pro vlastníky.
  unit: money
  better: higher
  formula: change(shareholder_value)

- key: shares
  name: Shares
  description: How many shares are outstanding.
  cs:
    name: Počet akcií
    description: Počet akcií v oběhu.
  kind: closing
  unit: count

- key: share_price
  name: Share price
  description: The market price of one share, never scaled on import.
  cs:
    name: Cena akcie
    description: Tržní cena jedné akcie, která se při importu nikdy nenásobí.
  kind: closing
  unit: price

- key: market_value_of_equity
  name: Market value of equity
  description: What all the shares are worth on the market.
  cs:
    name: Tržní hodnota vlastního kapitálu
    description: Hodnota všech akcií při tržní ceně.
  kind: closing
  unit: money
  better: higher
  formula: shares * share_price

- key: mva
  name: Market value added (MVA)
  description: By how much the market values equity above the books.
  cs:
    name: Tržní přidaná hodnota (MVA)
    description: O kolik tržní hodnota vlastního kapitálu převyšuje účetní.
  unit: money
  better: higher
  formula: market_value_of_equity - equity

- key: eps
  name: Earnings per share (EPS)
  description: The period's net profit for each share.
  cs:
    name: Zisk na akcii (EPS)
    description: Čistý zisk období připadající na jednu akcii.
  unit: price
  better: higher
  formula: net_income / shares

- key: book_value_per_share
  name: Book value per share
  description: The equity behind each share.
  cs:
    name: Účetní hodnota akcie
    description: Vlastní kapitál připadající na jednu akcii.
  unit: price
  better: higher
  formula: equity / shares

- key: price_earnings
  name: Price to earnings
  description: How many years of profit the share price pays for.
  cs:
    name: Poměr ceny a zisku
    description: Kolik ročních zisků na akcii odpovídá její ceně.
  unit: ratio
  formula: require(eps > 0, share_price / annual(eps))

- key: market_to_book
  name: Market to book
  description: The market value of a unit of book equity.
  cs:
    name: Poměr tržní a účetní hodnoty
    description: Tržní hodnota připadající na korunu účetního vlastního kapitálu.
  unit: ratio
  formula: require(equity > 0, market_value_of_equity / equity)

- key: dividend_per_share
  name: Dividend per share
  description: What each share was paid during the period.
  cs:
    name: Dividenda na akcii
    description: Částka vyplacená za období na jednu akcii.
  unit: price
  formula: dividends / shares

- key: dividend_yield
  name: Dividend yield
  description: The yearly dividend against the share price.
  cs:
    name: Dividendový výnos
    description: Roční dividenda v poměru k ceně akcie.
  unit: percent
  formula: annual(dividend_per_share) / share_price

- key: dividend_cover
  name: Dividend cover
  description: How many times net profit covers the dividends.
  cs:
    name: Dividendové krytí
    description: Kolikrát čistý zisk pokrývá dividendy.
  unit: ratio
  formula: net_income / dividends

- key: total_shareholder_return
  name: Total shareholder return
  description: The period's price change and dividend against the opening price.
  cs:
    name: Celková výnosnost pro akcionáře
    description: Změna ceny a dividenda za období v poměru k počáteční ceně akcie.
  unit: percent
  better: higher
  formula: (share_price + dividend_per_share) / opening(share_price) - 1
  annualised: (1 + total_shareholder_return) ^ (1 / year_fraction) - 1

- key: excess_return
  name: Excess return
  description: What shareholders gained beyond the cost of equity, in money.
  cs:
    name: Nadvýnos pro akcionáře
    description: Částka, kterou akcionáři získali nad náklady vlastního kapitálu.
  unit: money
  better: higher
  formula: (total_shareholder_return - cost_of_equity * year_fraction) * opening(market_value_of_equity)
