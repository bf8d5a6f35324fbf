- key: days_in_year
  name: Days in a year
  description: The year's length in turnover periods; Czech practice often uses 360.
  cs:
    name: Počet dní v roce
    description: Délka roku pro doby obratu; v české praxi se často používá 360.
  kind: rate
  unit: number
  formula: "365"

- key: average_balances
  name: Use average balances
  description: With 1, ratios use the mean of the opening and closing balance in place of the closing one.
  cs:
    name: Použít průměrné stavy
    description: Při hodnotě 1 počítají ukazatele s průměrem počátečního a konečného stavu místo konečného stavu.
  kind: rate
  unit: number
  formula: "0"

- key: tax_rate
  name: Tax rate
  description: The statutory rate of corporate income tax.
  cs:
    name: Sazba daně z příjmů
    description: Zákonná sazba daně z příjmů právnických osob.
  kind: rate
  unit: percent

- key: czk_rate
  name: Exchange rate to CZK
  description: Crowns for a unit of the entity's currency, which the size premium needs; 1 for entities kept in CZK.
  cs:
    name: Kurz k české koruně
    description: Počet korun za jednotku měny pro přirážku za velikost; u jednotek vedených v Kč je 1.
  kind: rate
  unit: number

- key: fx_average
  name: Average exchange rate
  description: Units of the group's currency for one of the entity's, on average over the period. The group takes the entity's flows at it.
  cs:
    name: Průměrný směnný kurz
    description: Počet jednotek měny skupiny za jednu jednotku vlastní měny v průměru za období. Skupina jím přepočítává tokové veličiny.
  kind: average
  unit: number

- key: fx_closing
  name: Closing exchange rate
  description: Units of the group's currency for one of the entity's, at the period's end. The group takes the entity's balances at it.
  cs:
    name: Závěrkový směnný kurz
    description: Počet jednotek měny skupiny za jednu jednotku vlastní měny ke konci období. Skupina jím přepočítává stavové veličiny.
  kind: closing
  unit: number

- key: risk_free_rate
  name: Risk-free rate
  description: The yield of ten-year government bonds.
  cs:
    name: Bezriziková sazba
    description: Výnos desetiletých státních dluhopisů.
  kind: rate
  unit: percent

- key: equity_risk_premium
  name: Equity risk premium
  description: What the share market is expected to return above the risk-free rate.
  cs:
    name: Riziková prémie trhu
    description: Očekávaný výnos akciového trhu nad bezrizikovou sazbou.
  kind: rate
  unit: percent

- key: beta_unlevered
  name: Unlevered beta
  description: The sector's market risk for a firm without debt.
  cs:
    name: Nezadlužená beta
    description: Tržní riziko odvětví pro podnik bez dluhu.
  kind: rate
  unit: number

- key: debt_spread
  name: Credit spread
  description: What lenders charge the entity above the risk-free rate.
  cs:
    name: Riziková přirážka věřitelů
    description: Přirážka, kterou věřitelé požadují nad bezrizikovou sazbu.
  kind: rate
  unit: percent

- key: equity_over_debt_premium
  name: Premium of equity over debt
  description: How much more owners expect than lenders do.
  cs:
    name: Přirážka k nákladům cizího kapitálu
    description: O kolik vyšší výnos očekávají vlastníci než věřitelé.
  kind: rate
  unit: percent
  formula: "0.03"

- key: sector_roe
  name: Sector return on equity
  description: The sector's average ROE, which can serve as a cost of equity.
  cs:
    name: Rentabilita vlastního kapitálu v odvětví
    description: Průměrná ROE odvětví, kterou lze použít jako odhad nákladů vlastního kapitálu.
  kind: rate
  unit: percent

- key: sector_risk_premium
  name: Sector risk premium
  description: The least business-risk premium that the build-up model gives a firm of the sector.
  cs:
    name: Minimální přirážka za podnikatelské riziko
    description: Nejnižší přirážka za podnikatelské riziko, kterou stavebnicový model v odvětví uplatní.
  kind: rate
  unit: percent

- key: liquidity_floor
  name: Lower liquidity limit
  description: The current ratio at which the stability premium is at its highest, XL1 in INFA.
  cs:
    name: Dolní mez likvidity
    description: Běžná likvidita, při níž je přirážka za finanční stabilitu nejvyšší, v metodice INFA XL1.
  kind: rate
  unit: ratio
  formula: "1"

- key: liquidity_ceiling
  name: Upper liquidity limit
  description: The current ratio from which there is no stability premium, XL2 in INFA.
  cs:
    name: Horní mez likvidity
    description: Běžná likvidita, od níž je přirážka za finanční stabilitu nulová, v metodice INFA XL2.
  kind: rate
  unit: ratio
  formula: "2.5"

- key: operating_cash_ratio
  name: Cash ratio that operations need
  description: Cash above this share of current liabilities is not operating capital.
  cs:
    name: Provozně nutná likvidita
    description: Peníze nad tento podíl krátkodobých závazků se nepovažují za provozně nutné.
  kind: rate
  unit: ratio
  formula: "0.5"

- key: excess_cash_repays_debt
  name: Set excess cash against debt
  description: With 1, the weights of WACC and the levered beta take excess cash off debt first; with 0, all of it off equity.
  cs:
    name: Započíst nadbytečné peníze proti dluhu
    description: Při hodnotě 1 se ve vahách WACC a v zadlužené betě odečtou nadbytečné peníze nejprve od dluhu, při 0 celé od vlastního kapitálu.
  kind: rate
  unit: number
  formula: "0"

- key: amortisation_years
  name: Life of capitalised spending
  description: The years over which spending that is treated as investment is written off.
  cs:
    name: Doba odpisování aktivovaných nákladů
    description: Počet let, po který se odpisují náklady považované za investici.
  kind: rate
  unit: number
  formula: "4"

- key: asset_life_years
  name: Life of assets
  description: The average useful life of depreciable assets in years, for CFROI.
  cs:
    name: Doba životnosti aktiv
    description: Průměrná životnost odpisovaných aktiv v letech pro výpočet CFROI.
  kind: rate
  unit: number

- key: terminal_growth
  name: Growth after the plan
  description: The yearly growth of free cash flow for ever after the plan ends.
  cs:
    name: Tempo růstu po skončení plánu
    description: Trvalý roční růst volného cash flow po posledním roce plánu.
  kind: rate
  unit: percent
  formula: "0"

- key: plan_years
  name: Years of the plan
  description: How many planned years a valuation discounts one by one. By default five, or those of a saved forecast.
  cs:
    name: Počet let plánu
    description: Počet plánovaných let, které se při ocenění diskontují jednotlivě. Standardně pět, nebo tolik, kolik jich má uložená prognóza.
  kind: rate
  unit: number
  formula: if(valued_on_forecast == 1, coalesce(scenario("forecast", forecast_years), 5), 5)

- key: bonus_share
  name: Bonus share of EVA
  description: The part of EVA that goes to the bonus pool.
  cs:
    name: Podíl bonusu na EVA
    description: Část EVA, která připadá na bonusy.
  kind: rate
  unit: percent

- key: bonus_improvement_share
  name: Bonus share of EVA's rise
  description: The part of EVA's change since last year that goes to the bonus pool.
  cs:
    name: Podíl bonusu na přírůstku EVA
    description: Část meziroční změny EVA, která připadá na bonusy.
  kind: rate
  unit: percent
