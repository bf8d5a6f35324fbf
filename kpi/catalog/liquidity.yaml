- key: liquid_assets
  name: Liquid assets
  description: Cash and securities that can be sold at once.
  cs:
    name: Pohotové peněžní prostředky
    description: Peníze a okamžitě zpeněžitelné cenné papíry.
  unit: money
  formula: cash + short_term_securities

- key: net_working_capital
  name: Net working capital
  description: The part of current assets that long-term capital finances.
  cs:
    name: Čistý pracovní kapitál
    description: Část oběžných aktiv financovaná dlouhodobým kapitálem.
  unit: money
  formula: current_assets - current_liabilities
  recommended: {min: 0}

- key: net_cash_funds
  name: Net cash funds
  description: The money left if all current liabilities were paid today.
  cs:
    name: Čisté pohotové prostředky
    description: Peníze, které by zbyly po okamžité úhradě všech krátkodobých závazků.
  unit: money
  formula: liquid_assets - current_liabilities

- key: nwc_to_assets
  name: Working capital to assets
  description: Net working capital as a share of assets; the recommended range is for manufacturing.
  cs:
    name: Podíl čistého pracovního kapitálu na aktivech
    description: Čistý pracovní kapitál v poměru k aktivům; doporučené rozmezí platí pro výrobní podniky.
  unit: percent
  better: band
  formula: net_working_capital / total_assets
  recommended: {min: 0.1, max: 0.15}

- key: nwc_to_current_assets
  name: Working capital to current assets
  description: The share of current assets that does not rest on short-term credit.
  cs:
    name: Podíl čistého pracovního kapitálu na oběžných aktivech
    description: Podíl oběžných aktiv, který není financován krátkodobými zdroji.
  unit: percent
  better: band
  formula: net_working_capital / current_assets
  recommended: {min: 0.3, max: 0.5}

- key: current_ratio
  name: Current ratio
  description: How many times current assets cover current liabilities.
  cs:
    name: Běžná likvidita
    description: Kolikrát oběžná aktiva pokrývají krátkodobé závazky.
  unit: ratio
  better: band
  formula: current_assets / current_liabilities
  recommended: {min: 1.5, max: 2.5}

- key: quick_ratio
  name: Quick ratio
  description: The cover of current liabilities without inventory and long-term receivables.
  cs:
    name: Pohotová likvidita
    description: Krytí krátkodobých závazků oběžnými aktivy bez zásob a dlouhodobých pohledávek.
  unit: ratio
  better: band
  formula: (current_assets - inventory - receivables_long) / current_liabilities
  recommended: {min: 1, max: 1.5}

- key: cash_ratio
  name: Cash ratio
  description: The part of current liabilities that could be paid today.
  cs:
    name: Okamžitá likvidita
    description: Jakou část krátkodobých závazků lze uhradit ihned.
  unit: ratio
  better: band
  formula: liquid_assets / current_liabilities
  recommended: {min: 0.2, max: 0.5}
