- key: asset_turnover
  name: Asset turnover
  description: The yearly sales that a unit of assets brings.
  cs:
    name: Obrat aktiv
    description: Roční tržby připadající na korunu aktiv.
  unit: ratio
  better: higher
  formula: annual(sales) / balance(total_assets)
  recommended: {min: 1}

- key: asset_intensity
  name: Asset intensity
  description: The assets that a unit of yearly sales ties up.
  cs:
    name: Vázanost aktiv
    description: Aktiva vázaná na korunu ročních tržeb.
  unit: ratio
  better: lower
  formula: require(sales > 0, 1 / asset_turnover)

- key: fixed_asset_turnover
  name: Fixed asset turnover
  description: The yearly sales that a unit of fixed assets brings.
  cs:
    name: Obrat dlouhodobého majetku
    description: Roční tržby připadající na korunu dlouhodobého majetku.
  unit: ratio
  better: higher
  formula: annual(sales) / balance(fixed_assets)

- key: current_asset_turnover
  name: Current asset turnover
  description: How many times a year current assets turn into sales.
  cs:
    name: Obrat oběžných aktiv
    description: Kolikrát za rok se oběžná aktiva obrátí v tržbách.
  unit: ratio
  better: higher
  formula: annual(sales) / balance(current_assets)

- key: inventory_turnover
  name: Inventory turnover
  description: How many times a year inventory turns into sales.
  cs:
    name: Obrat zásob
    description: Kolikrát za rok se zásoby obrátí v tržbách.
  unit: ratio
  better: higher
  formula: annual(sales) / balance(inventory)

- key: customer_receivables
  name: Receivables from customers
  description: Trade receivables, or the nearest wider figure that is known.
  cs:
    name: Pohledávky za odběrateli
    description: Pohledávky z obchodních vztahů, případně nejbližší známá širší položka.
  unit: money
  formula: coalesce(trade_receivables, receivables_short, receivables)

- key: supplier_payables
  name: Payables to suppliers
  description: Trade payables, or all current liabilities if those are not known.
  cs:
    name: Závazky vůči dodavatelům
    description: Závazky z obchodních vztahů, a nejsou-li známy, všechny krátkodobé závazky.
  unit: money
  formula: coalesce(trade_payables, current_liabilities)

- key: receivables_turnover
  name: Receivables turnover
  description: How many times a year receivables are collected.
  cs:
    name: Obrat pohledávek
    description: Kolikrát za rok se pohledávky přemění v peníze.
  unit: ratio
  better: higher
  formula: annual(sales) / balance(customer_receivables)

- key: inventory_days
  name: Days of inventory
  description: The days of sales that are tied up in inventory.
  cs:
    name: Doba obratu zásob
    description: Kolik dní tržeb je vázáno v zásobách.
  unit: days
  better: lower
  formula: require(sales > 0, days_in_year * balance(inventory) / annual(sales))

- key: receivables_days
  name: Days to collect
  description: How long customers take to pay, on average.
  cs:
    name: Doba obratu pohledávek
    description: Za kolik dní odběratelé v průměru platí.
  unit: days
  better: lower
  formula: require(sales > 0, days_in_year * balance(customer_receivables) / annual(sales))

- key: payables_days
  name: Days to pay
  description: How long suppliers wait for their money, in days of sales.
  cs:
    name: Doba obratu závazků
    description: Jak dlouho dodavatelé čekají na úhradu, vyjádřeno ve dnech tržeb.
  unit: days
  formula: require(sales > 0, days_in_year * balance(supplier_payables) / annual(sales))

- key: trade_credit_gap
  name: Trade credit gap
  description: Days to collect less days to pay; above 0 the entity finances its customers.
  cs:
    name: Obchodní deficit
    description: Rozdíl dob obratu pohledávek a závazků; je-li kladný, podnik úvěruje své odběratele.
  unit: days
  better: lower
  formula: receivables_days - payables_days

- key: cash_conversion_cycle
  name: Cash conversion cycle
  description: The days from paying suppliers to being paid by customers.
  cs:
    name: Obratový cyklus peněz
    description: Počet dní od platby dodavatelům do inkasa od odběratelů.
  unit: days
  better: lower
  formula: inventory_days + trade_credit_gap

- key: overdue_receivables_share
  name: Share of receivables overdue
  description: The part of what customers owe that is late.
  cs:
    name: Podíl pohledávek po splatnosti
    description: Jaká část pohledávek za odběrateli je po splatnosti.
  unit: percent
  better: lower
  formula: when(customer_receivables >= 0, receivables_overdue / customer_receivables)

- key: open_receivables
  name: Open customer invoices
  description: The total of the list of unpaid invoices to customers.
  cs:
    name: Saldo odběratelů
    description: Součet neuhrazených vydaných faktur podle saldokonta.
  kind: closing
  unit: money

- key: receivables_over_90_days
  name: Receivables over 90 days late
  description: Open customer invoices that are more than 90 days past due.
  cs:
    name: Pohledávky nad 90 dní po splatnosti
    description: Neuhrazené vydané faktury více než 90 dní po splatnosti.
  kind: closing
  unit: money
  better: lower

- key: old_receivables_share
  name: Share of receivables over 90 days late
  description: The part of the open customer invoices that may never be paid.
  cs:
    name: Podíl pohledávek nad 90 dní po splatnosti
    description: Jaká část salda odběratelů může být nedobytná.
  unit: percent
  better: lower
  formula: when(open_receivables >= 0, receivables_over_90_days / open_receivables)

- key: unlisted_receivables
  name: Receivables beyond the open invoices
  description: The balance sheet's receivables from customers less the total of the list; 0 when the two agree.
  cs:
    name: Rozdíl pohledávek proti saldokontu
    description: Pohledávky za odběrateli v rozvaze minus saldo odběratelů; při shodě je nulový.
  unit: money
  formula: customer_receivables - open_receivables

- key: open_payables
  name: Open supplier invoices
  description: The total of the list of unpaid invoices from suppliers.
  cs:
    name: Saldo dodavatelů
    description: Součet neuhrazených přijatých faktur podle saldokonta.
  kind: closing
  unit: money

- key: payables_over_90_days
  name: Payables over 90 days late
  description: Open supplier invoices that are more than 90 days past due.
  cs:
    name: Závazky nad 90 dní po splatnosti
    description: Neuhrazené přijaté faktury více než 90 dní po splatnosti.
  kind: closing
  unit: money
  better: lower

- key: overdue_payables_share
  name: Share of payables overdue
  description: The part of what is owed to suppliers that is late.
  cs:
    name: Podíl závazků po splatnosti
    description: Jaká část závazků vůči dodavatelům je po splatnosti.
  unit: percent
  better: lower
  formula: when(supplier_payables >= 0, payables_overdue / supplier_payables)

- key: unlisted_payables
  name: Payables beyond the open invoices
  description: The balance sheet's payables to suppliers less the total of the list; 0 when the two agree.
  cs:
    name: Rozdíl závazků proti saldokontu
    description: Závazky vůči dodavatelům v rozvaze minus saldo dodavatelů; při shodě je nulový.
  unit: money
  formula: supplier_payables - open_payables
