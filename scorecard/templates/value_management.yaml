name: Value management (EVA)
description: Does the firm earn more than its capital costs? EVA, what drives it, and a twelve-month roll-out. Beside the statements, EVA needs your cost of capital.
perspectives:
  - key: value
    name: Value
    weight: 2
    objectives:
      - key: create_value
        name: Earn more than capital costs
        measures:
          - {kpi: eva, at_least: 0, red: -0.25 * capital_charge, weight: 2}
          - {kpi: eva_momentum, at_least: 0%, red: -1%}
      - key: raise_return
        name: Raise the return on operating assets
        drives: [create_value]
        measures:
          - {kpi: rona, basis: ttm, at_least: 10%, red: 5%}
  - key: operations
    name: Operations
    objectives:
      - key: widen_margin
        name: Widen the margin
        drives: [raise_return]
        measures:
          - {kpi: nopat_margin, at_least: 5%, red: 2%}
          - {kpi: personnel_to_value_added, at_most: 70%, red: 85%}
      - key: grow
        name: Grow sales
        drives: [raise_return]
        measures:
          - {kpi: sales_growth, at_least: 5%, red: -5%}
  - key: capital
    name: Capital
    objectives:
      - key: use_capital
        name: Do more with less capital
        drives: [raise_return]
        measures:
          - {kpi: capital_turnover, basis: ttm, at_least: 2, red: 1.2}
          - {kpi: cash_conversion_cycle, basis: ttm, at_most: 60, red: 90}
      - key: fund_cheaply
        name: Keep capital cheap and safe
        drives: [create_value]
        measures:
          - {kpi: debt_ratio, at_most: 60%, red: 75%}
          - {kpi: wacc}
rules:
  - {key: destroying_value, name: EVA has been negative three periods in a row, when: eva < 0, for: 3}
roll_out:
  - key: measurement
    name: Measurement
    steps:
      - {key: define_eva, name: agree how EVA and the cost of capital are computed, objective: fund_cheaply, from: 1, to: 2}
      - {key: choose_centres, name: choose the units that have their own EVA, objective: use_capital, from: 2, to: 3}
      - {key: report_eva, name: report EVA and its drivers at every close, objective: create_value, from: 3, to: 5}
  - key: management
    name: Management
    steps:
      - {key: appraise_projects, name: judge every investment by its NPV and EVA, objective: raise_return, from: 4, to: 6}
      - {key: free_capital, name: free the capital that earns less than it costs, objective: use_capital, from: 5, to: 9}
      - {key: plan_eva, name: set next year's budget and targets in EVA, objective: create_value, from: 8, to: 11}
  - key: motivation
    name: Motivation
    steps:
      - {key: design_bonus, name: "design a bonus on EVA and its rise, with a bank", objective: create_value, from: 5, to: 7}
      - {key: try_bonus, name: try the bonus on past years, objective: create_value, from: 8, to: 9}
      - {key: sign_bonus, name: agree the bonus with the owners and managers, objective: create_value, from: 10, to: 12}
  - key: mindset
    name: Mindset
    steps:
      - {key: win_leaders, name: win the owners and top managers over, objective: create_value, from: 1, to: 2}
      - {key: train_managers, name: train managers on their own figures, objective: raise_return, from: 3, to: 7}
      - {key: tell_staff, name: show every team how its work moves EVA, objective: widen_margin, from: 7, to: 12}
cs:
  name: Hodnotové řízení (EVA)
  description: Vydělává firma víc, než stojí její kapitál? EVA, její generátory a plán zavedení na dvanáct měsíců. Kromě výkazů potřebuje EVA vaše náklady kapitálu.
  names:
    value: Hodnota
    create_value: Vydělávat víc, než stojí kapitál
    raise_return: Zvyšovat výnosnost operativních aktiv
    operations: Provoz
    widen_margin: Zvyšovat marži
    grow: Zvyšovat tržby
    capital: Kapitál
    use_capital: Vystačit s menším kapitálem
    fund_cheaply: Financovat levně a bezpečně
    destroying_value: EVA je záporná tři období po sobě
    measurement: Měření
    define_eva: dohodnout výpočet EVA a nákladů kapitálu
    choose_centres: určit útvary, které budou mít vlastní EVA
    report_eva: vykazovat EVA a její generátory při každé uzávěrce
    management: Řízení
    appraise_projects: posuzovat každou investici podle NPV a EVA
    free_capital: uvolnit kapitál, který vynáší méně, než stojí
    plan_eva: sestavit rozpočet a cíle na další rok podle EVA
    motivation: Motivace
    design_bonus: navrhnout bonus z EVA a jejího přírůstku s bonusovou bankou
    try_bonus: vyzkoušet bonus na minulých letech
    sign_bonus: schválit bonus s vlastníky a manažery
    mindset: Myšlení
    win_leaders: získat podporu vlastníků a vedení
    train_managers: proškolit manažery na jejich vlastních číslech
    tell_staff: ukázat každému týmu, jak jeho práce ovlivňuje EVA
