# The demo's manufacturer. It does not exist, and every figure of it is made up.
version: 1

entities:
  - key: pumpworks
    name: Pump Works (made up)
    currency: CZK
    consolidate: true
    peers: [machinery, competitor]
    parameters: &parameters
      days_in_year: 360
      tax_rate: 21%
      risk_free_rate: 4.2%
      equity_risk_premium: 5.5%
      beta_unlevered: 0.95
      debt_spread: 2%
      excess_cash_repays_debt: 1
      sector_risk_premium: 2.5%
      asset_life_years: 12
      plan_years: 1
      terminal_growth: 2%
      bonus_share: 5%
      bonus_improvement_share: 25%
      bonus_payout_share: 33%
  - {key: pumps, name: Pumps division, parent: pumpworks, peers: [machinery], parameters: *parameters}
  - {key: valves, name: Valves division, parent: pumpworks, peers: [machinery], parameters: *parameters}
  - {key: service, name: Service division, parent: pumpworks, peers: [], parameters: *parameters}
  - {key: eliminations, name: Eliminations, parent: pumpworks, peers: []}
  - {key: machinery, name: Machinery sector (made up), currency: CZK, peer: true}
  - {key: competitor, name: Competitor (made up), currency: CZK, peer: true}

indicators:
  - key: orders_received
    name: Orders received
    cs: {name: Přijaté zakázky}
    kind: sum
    unit: money
    better: higher
  - key: book_to_bill
    name: Orders to sales
    cs: {name: Zakázky k tržbám}
    unit: ratio
    better: higher
    formula: orders_received / sales
  - key: scrap_costs
    name: Scrap and rework
    cs: {name: Zmetky a opravy}
    kind: sum
    unit: money
    better: lower
  - key: scrap_rate
    name: Scrap rate
    cs: {name: Zmetkovitost}
    unit: percent
    better: lower
    formula: scrap_costs / production_consumption
  - key: training_hours
    name: Training hours
    cs: {name: Hodiny školení}
    kind: sum
    unit: number
    better: higher
  - key: training_per_employee
    name: Training hours per employee a year
    cs: {name: Hodiny školení na zaměstnance za rok}
    unit: number
    better: higher
    formula: annual(training_hours) / employees

scorecards:
  - key: company
    name: Pump Works (made up)
    entity: pumpworks
    grain: month
    owner: Managing director
    due: 45d
    mission: Keep our customers' water moving, with pumps and valves that last.
    vision: The first choice of Central Europe's water utilities, earning more than our capital costs.
    swot:
      strengths:
        - {text: Service contracts bring steady income, category: buyer_power, impact: high, objectives: [keep_customers]}
        - {text: Skilled machinists who stay, category: social, impact: medium, objectives: [keep_people]}
      weaknesses:
        - {text: The valve foundry makes too much scrap, category: technological, impact: high, objectives: [right_first_time]}
        - {text: Stock grows faster than sales, impact: medium, objectives: [free_cash]}
      opportunities:
        - {text: Utilities are renewing their pumping stations, category: environmental, impact: high, objectives: [grow_sales, win_orders]}
      threats:
        - {text: Castings and copper are getting dearer, category: supplier_power, impact: high, objectives: [protect_margin]}
    rules:
      - {key: financing_customers, name: Customers pay over 15 days later than we do, when: receivables_days > payables_days + 15, for: 3, owner: Finance director}
    perspectives:
      - key: financial
        name: Financial
        weight: 2
        objectives:
          - key: create_value
            name: Create value
            owner: Finance director
            weight: 2
            measures:
              - {kpi: eva, at_least: budget(eva), red: 0}
              - {kpi: roe, basis: ttm, at_least: cost_of_equity + 0.05}
          - key: grow_sales
            name: Grow sales
            owner: Head of sales
            drives: [create_value]
            measures:
              - {kpi: sales, at_least: budget(sales), wallboard: true}
              - {kpi: sales_growth, at_least: 4%, red: 0%}
          - key: protect_margin
            name: Protect the margin
            owner: Finance director
            drives: [create_value]
            measures:
              - {kpi: ebit_margin, at_least: 11%, red: 8%}
          - key: free_cash
            name: Free up cash
            owner: Finance director
            drives: [create_value]
            measures:
              - {kpi: cash_conversion_cycle, basis: ttm, at_most: 75, red: 90}
              - {kpi: current_ratio, between: [1.5, 2.5], red: [1.2, 3.5]}
              - {kpi: in05, basis: ttm}
      - key: customer
        name: Customers
        objectives:
          - key: win_orders
            name: Win orders
            owner: Head of sales
            drives: [grow_sales]
            measures:
              - {kpi: book_to_bill, at_least: 1, wallboard: true}
              - {kpi: new_customers, at_least: 6, red: 3}
          - key: keep_customers
            name: Keep customers
            owner: Head of service
            drives: [grow_sales]
            measures:
              - {kpi: customer_retention, basis: ttm, at_least: 88%, red: 80%}
      - key: process
        name: Internal processes
        objectives:
          - key: deliver_on_time
            name: Deliver on time
            owner: Head of production
            drives: [win_orders, keep_customers]
            measures:
              - {kpi: on_time_delivery, at_least: 95%, red: 90%, wallboard: true}
          - key: right_first_time
            name: Make it right first time
            owner: Head of quality
            drives: [protect_margin, deliver_on_time]
            measures:
              - {kpi: scrap_rate, at_most: 2%, red: 2.4%, wallboard: true}
              - {kpi: incident_rate, at_most: 1.2%, red: 1.8%}
          - key: lean_stock
            name: Keep stock lean
            owner: Head of purchasing
            drives: [free_cash]
            measures:
              - {kpi: inventory_days, basis: ttm, at_most: 58, red: 70}
      - key: learning
        name: Learning and growth
        objectives:
          - key: keep_people
            name: Keep people well and with us
            owner: Head of personnel
            drives: [deliver_on_time]
            measures:
              - {kpi: employee_turnover, basis: ttm, at_most: 14%, red: 20%}
              - {kpi: sickness_rate, at_most: 5%, red: 6.5%, wallboard: true}
          - key: build_skills
            name: Build skills
            owner: Head of personnel
            drives: [right_first_time, lean_stock]
            measures:
              - {kpi: training_per_employee, at_least: 20, red: 14, wallboard: true}

  - key: valves
    name: Valves division (made up)
    entity: valves
    grain: month
    owner: Head of valves
    perspectives:
      - key: financial
        name: Financial
        objectives:
          - key: earn_budget
            name: Earn the budget
            supports: [company/protect_margin]
            measures:
              - {kpi: ebit, at_least: budget(ebit)}
              - {kpi: sales, at_least: budget(sales)}
      - key: process
        name: Internal processes
        objectives:
          - key: sound_castings
            name: Pour sound castings
            owner: Foundry manager
            drives: [earn_budget]
            supports: [company/right_first_time]
            measures:
              - {kpi: scrap_rate, at_most: 2.5%, red: 3.5%, wallboard: true}
              - {kpi: on_time_delivery, at_least: 95%, red: 88%, wallboard: true}

  - key: pumps
    name: Pumps division (made up)
    entity: pumps
    grain: quarter
    owner: Head of pumps
    perspectives:
      - key: financial
        name: Financial
        objectives:
          - key: grow_profitably
            name: Grow profitably
            supports: [company/grow_sales]
            measures:
              - {kpi: sales, at_least: year_ago(sales) * 1.04}
              - {kpi: ebit_margin, at_least: 10%}
      - key: process
        name: Internal processes
        objectives:
          - key: deliver
            name: Deliver on time
            drives: [grow_profitably]
            supports: [company/deliver_on_time]
            measures:
              - {kpi: on_time_delivery, at_least: 95%, red: 90%}

  # The two published cases below come with no scorecard, so these targets are made up.
  - key: stairlifts
    name: Stairlift maker (published figures)
    entity: stairlifts
    grain: year
    perspectives:
      - key: value
        name: Value
        objectives:
          - key: create_value
            name: Create value
            measures:
              - {kpi: eva, at_least: year_ago(eva)}
              - {kpi: rona, at_least: wacc}
          - key: stay_sound
            name: Stay sound
            drives: [create_value]
            measures:
              - {kpi: in05, at_least: 1.6, red: 0.9}
              - {kpi: debt_ratio, at_most: 60%}

  - key: it_services
    name: IT integrator (published figures)
    entity: it_services
    grain: year
    perspectives:
      - key: health
        name: Financial health
        objectives:
          - key: earn
            name: Earn the cost of equity
            measures:
              - {kpi: roe, at_least: cost_of_equity, red: 0%}
          - key: stay_solvent
            name: Stay solvent
            drives: [earn]
            measures:
              - {kpi: altman_z_private, at_least: 2.9, red: 1.23}
              - {kpi: current_ratio, between: [1.5, 2.5]}
