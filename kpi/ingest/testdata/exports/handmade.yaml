# Sheets as controllers and managers make them. The figures are made up.
- name: month and year to date, each against the budget and last year
  file: |
    Management report - March 2024
    EUR '000
    ,Month,,,,Year to date,,,
    ,Actual,Budget,Var,Last year,Actual,Budget,Var,Last year
    Revenue,120,110,10,100,330,320,10,290
    Cost of sales,(70),(66),(4),(60),(195),(190),(5),(175)
    Gross profit,50,44,6,40,135,130,5,115
    Gross margin,41.7%,40.0%,,40.0%,40.9%,40.6%,,39.7%
    Net profit,12,9,3,8,30,27,3,21
  want: |
    2024-03 sales=1.2e5 cost_of_sales=7e4
    2024-Q1 sales=3.3e5
    2023-03 sales=1e5
    2023-Q1 sales=2.9e5
    /budget 2024-03 sales=1.1e5
    /budget 2024-Q1 sales=3.2e5

- name: actual months, then forecast ones
  file: |
    P&L 2024 (in thousands)
    ,Actual,Actual,Forecast,Forecast,
    ,Jan,Feb,Mar,Apr,FY
    Revenue,100,110,120,130,460
    Net profit,10,11,12,13,46
  want: |
    2024-02 sales=1.1e5
    2024-03 sales=-
    /forecast 2024-03 sales=1.2e5
    /forecast 2024 sales=4.6e5

- name: the scenario below the month
  file: |
    ,Jan-24,Feb-24,Mar-24
    ,Actual,Actual,Budget
    Revenue,100,110,120
  want: |
    2024-02 sales=110
    /budget 2024-03 sales=120

- name: quarters between the months
  file: |
    Tržby a náklady 2024 v tis. Kč
    ;I;II;III;1.Q;IV;V;VI;2.Q;Celkem
    Tržby;10;11;12;33;13;14;15;42;75
    Osobní náklady;5;5;5;15;6;6;6;18;33
  want: |
    2024-02 sales=11000
    2024-06 sales=15000 personnel_costs=6000

- name: months by their numbers
  file: |
    Přehled 2024 (tis. Kč)
    Měsíc;1;2;3;4;5;6;7;8;9;10;11;12;Celkem
    Tržby;10;11;12;13;14;15;16;17;18;19;20;21;186
    Počet zaměstnanců;5;5;5;5;6;6;6;6;6;7;7;7;
  want: |
    2024-01 sales=10000 employees=5
    2024-12 sales=21000 employees=7

- name: a table for the actuals and one for the plan
  file: |
    Skutečnost 2024 (tis. Kč)
    ;leden;únor
    Tržby;100;110
    Osobní náklady;-40;-41

    Plán 2024 (tis. Kč)
    ;leden;únor
    Tržby;105;105
    Osobní náklady;-42;-42
  want: |
    2024-02 sales=1.1e5 personnel_costs=41000
    /budget 2024-02 sales=1.05e5 personnel_costs=42000
  warns: [speaks of a budget]

- name: the scenario in the corner of each table
  file: |
    Actual,Jan 2024,Feb 2024
    Revenue,100,110
    Net profit,10,11

    Budget,Jan 2024,Feb 2024
    Revenue,105,105
    Net profit,9,9
  want: |
    2024-02 sales=110
    /budget 2024-02 sales=105
  warns: [speaks of a budget]

- name: a table for each year
  file: |
    Rok 2023
    ;leden;únor
    Tržby;90;95
    Zásoby;7;8

    Rok 2024
    ;leden;únor
    Tržby;100;110
    Zásoby;9;10
  want: |
    2023-02 sales=95
    2024-02 sales=110

- name: the year in the corner of each table
  file: |
    2023;leden;únor
    Tržby;90;95
    Zásoby;7;8

    2024;leden;únor
    Tržby;100;110
    Zásoby;9;10
  want: |
    2023-02 sales=95
    2024-02 sales=110

- name: plan and actual in a column of their own
  file: |
    Ukazatel;Typ;1/2024;2/2024
    Tržby;plán;105;106
    ;skutečnost;100;110
    Osobní náklady;plán;42;42
    ;skutečnost;40;41
  want: |
    2024-02 sales=110 personnel_costs=41
    /budget 2024-02 sales=106 personnel_costs=42

- name: plan and actual under each item
  file: |
    ,Jan 2024,Feb 2024
    Revenue
      Budget,105,106
      Actual,100,110
      Variance,-5,4
    Net profit
      Budget,9,9
      Actual,10,11
      Variance,1,2
  want: |
    2024-02 sales=110 net_income=11
    /budget 2024-02 sales=106 net_income=9

- name: plan and actual under each item, with months down the side
  file: |
    ;Tržby;;Osobní náklady;
    Měsíc;Plán;Skutečnost;Plán;Skutečnost
    1/2024;105;100;42;40
    2/2024;106;110;42;41
  want: |
    2024-02 sales=110 personnel_costs=41
    /budget 2024-02 sales=106 personnel_costs=42

- name: a year that is written once, beside its months
  file: |
    Rok;Měsíc;Tržby;Zásoby
    2023;listopad;90;7
    ;prosinec;95;8
    2024;leden;100;9
    ;únor;110;10
  want: |
    2023-12 sales=95
    2024-02 sales=110
    2024-12 sales=-

- name: years across and months down
  file: |
    Tržby (tis. Kč)
    Měsíc;2023;2024
    leden;90;100
    únor;95;110
    Celkem;185;210
  want: |
    2023-02 sales=95000
    2024-01 sales=1e5

- name: comments beside the figures
  file: |
    ;2023;2024;Komentář
    Tržby;900;1000;růst o 11 % díky zakázce za 2 mil. Kč
    z toho export;200;260;
    Osobní náklady;300;320;
    Odpisy;40;45;viz list Majetek
    EBITDA;150;170;
    Čistý zisk;80;95;
  want: 2024 sales=1000 personnel_costs=320 depreciation=45 net_income=95

- name: a part under its whole
  file: |
    v tis. Kč;2024
    Tržby celkem;1000
    z toho tržby za zboží;300
    Pohledávky z obchodních vztahů;200
    z toho po splatnosti;30
    Závazky z obchodních vztahů;150
    z toho po splatnosti;10
  want: 2024 sales=1e6 sales_goods=3e5 trade_receivables=2e5 trade_payables=1.5e5 income_tax_current=- income_tax=-

- name: months to come hold zeros
  file: |
    2024;leden;únor;březen;duben
    Tržby;100;110;0;0
    Osobní náklady;40;41;0;0
    Čistý zisk;10;12;0;0
  want: |
    2024-02 sales=110
    2024-03 sales=- net_income=-
  warns: [nothing but zeros]

- name: the same rows for each branch
  file: |
    ;2023;2024
    Praha
    Tržby;500;600
    Osobní náklady;200;210
    Brno
    Tržby;300;350
    Osobní náklady;100;110
    Celkem
    Tržby;800;950
    Osobní náklady;300;320
  want: 2024 sales=950 personnel_costs=320

- name: the same rows for each branch, with no total
  file: |
    ,2023,2024
    North
    Revenue,500,600
    Staff costs,200,210
    South
    Revenue,300,350
    Staff costs,100,110
  refused: '"Revenue" has other figures'

- name: a column for each branch, and a total
  file: |
    Profit and Loss by Class
    January - December 2024
    ,North,South,Not Specified,TOTAL
    Total Income,600,350,50,1000
    Total Expenses,400,300,10,710
    Net Income,200,50,40,290
  want: 2024 sales=1000 net_income=290
  warns: ['"North"', '"South"', '"Not Specified"']

- name: two currencies side by side
  entities: [{key: acme, currency: CZK}]
  file: |
    ;2024 (tis. Kč);2024 (tis. EUR)
    Tržby;2500;100
  want: 2024 sales=2.5e6
  warns: [is in EUR]

- name: tables with units of their own
  file: |
    Výsledky (v mil. Kč)
    ;2023;2024
    Tržby;1,5;1,8
    Čistý zisk;0,1;0,2

    Rozvaha (v tis. Kč)
    ;2023;2024
    Aktiva celkem;900;950
    Vlastní kapitál;400;600
  want: 2024 sales=1.8e6 net_income=2e5 total_assets=9.5e5

- name: a table of shares under the figures
  file: |
    ,2023,2024
    Revenue,900,1000
    Cost of sales,540,580
    Staff costs,180,210

    As % of revenue,2023,2024
    Cost of sales,60,58
    Staff costs,20,21
  want: 2024 cost_of_sales=580 personnel_costs=210

- name: a table to date under the months
  file: |
    Monthly,Jan 2024,Feb 2024,Mar 2024
    Revenue,100,110,120
    Staff costs,40,41,42

    Cumulative,Jan 2024,Feb 2024,Mar 2024
    Revenue,100,210,330
    Staff costs,40,81,123
  want: |
    2024-02 sales=110 personnel_costs=41
    2024-03 sales=120

- name: a row to date under the months
  file: |
    ;1/2024;2/2024;3/2024
    Tržby (kumulativně);100;210;330
    Osobní náklady;40;41;42
  want: |
    2024-02 sales=110 personnel_costs=41
    2024-03 sales=120

- name: rows that qualify their label in brackets
  file: |
    ,2023,2024
    Revenue (export),200,260
    Revenue (domestic),700,740
    Net profit,80,95
  refused: '"Revenue (domestic)" has other figures'

- name: a target beside the actual
  file: |
    KPI report Q2 2024
    KPI,Owner,Target,Actual,Status
    Revenue,Head of sales,500,520,OK
    Net profit,CFO,50,45,Behind
  want: 2024-Q2 sales=520 net_income=45
  warns: ['"Target" was left out']

- name: a plan for the whole year beside the months so far
  file: |
    Plnění plánu 1-6/2024 (tis. Kč)
    Ukazatel;Roční plán;Plán 1-6;Skutečnost 1-6;% plnění
    Tržby;2000;950;1000;105,3
  want: |
    2024-H1 sales=1e6
    /budget 2024-H1 sales=9.5e5
    /budget 2024 sales=2e6

- name: a budget for the full year beside the year to date
  file: |
    Report for June 2024
    ,YTD Actual,YTD Budget,Full Year Budget,Full Year Forecast
    Revenue,1000,950,2000,2100
  want: |
    2024-H1 sales=1000
    /budget 2024-H1 sales=950
    /budget 2024 sales=2000
    /forecast 2024 sales=2100

- name: a budget for the year beside the month
  file: |
    Report for June 2024
    ,Actual,Budget,FY Budget
    Revenue,170,160,2000
  want: |
    2024-06 sales=170
    /budget 2024-06 sales=160
    /budget 2024 sales=2000

- name: revenues as credits
  file: |
    ,2023,2024
    Revenue,-900,-1000
    Cost of sales,540,580
    Gross profit,-360,-420
    Staff costs,180,210
    Net profit,-180,-210
  want: 2024 sales=1000 cost_of_sales=580 personnel_costs=210 net_income=210
  warns: [revenues are negative]

- name: one cost with a minus
  file: |
    ;2023;2024
    Tržby;900;1000
    Nákladové úroky;-10;-12
    Daň z příjmů;-20;-22
    Čistý zisk;80;95
  want: 2024 interest_expense=12 income_tax=22

- name: costs with a minus under the catalog's names
  file: |
    ,2023,2024
    Sales,900,1000
    Variable costs,-500,-560
    Fixed costs,-300,-320
    Net income,100,120
  want: 2024 variable_costs=560 fixed_costs=320

- name: weeks are no months
  file: |
    date,sales
    2024-01-07,10
    2024-01-14,11
    2024-01-21,12
    2024-01-28,13
  refused: days or weeks

- name: the output of a pivot table
  file: |
    Součet z Částka;Popisky sloupců;;
    Popisky řádků;2023;2024;Celkový součet
    Osobní náklady;300;320;620
    Tržby;900;1000;1900
    Celkový součet;1200;1320;2520
  want: 2024 sales=1000 personnel_costs=320

- name: a long table of a statement's rows
  file: |
    Rok;Výkaz;Položka;Hodnota (tis. Kč)
    2024;Rozvaha;Aktiva celkem;1400
    2024;Rozvaha;Vlastní kapitál;770
    2024;Rozvaha;Cizí zdroje;630
    2024;VZZ;Tržby za prodej zboží;1600
    2024;VZZ;Výsledek hospodaření za účetní období;200
  want: 2024 total_assets=1.4e6 total_liabilities=6.3e5 sales_goods=1.6e6 net_income=2e5

- name: the marks of footnotes
  file: |
    ,2023*,2024 (1),2025E
    Revenue¹,900,1000,1100
    Net income (2),80,95,100
  want: |
    2023 sales=900 net_income=80
    2024 sales=1000

- name: preliminary years
  file: |
    ;2023 audit;2024 předběžně;2025 plán
    Tržby;900;1000;1100
  want: |
    2023 sales=900
    2024 sales=1000

- name: a unit column
  file: |
    Ukazatel;Jednotka;2023;2024
    Tržby;mil. Kč;1,5;1,8
    Čistý zisk;tis. Kč;100;120
    Počet zaměstnanců;osob;12;14
    Odpisy;Kč;5000;6000
  want: 2024 sales=1.8e6 net_income=1.2e5 employees=14 depreciation=6000

- name: an unheaded unit column
  file: |
    ;;2023;2024
    Tržby;mil. Kč;1,5;1,8
    Čistý zisk;tis. Kč;100;120
  want: 2024 sales=1.8e6 net_income=1.2e5

- name: times a thousand
  file: |
    Kč x 1000;2024
    Tržby;10
  want: 2024 sales=10000

- name: a thousand in digits
  file: |
    v 1 000 Kč;2024
    Tržby;10
  want: 2024 sales=10000

- name: a unit as a detail
  file: |
    Jednotka:;1000 Kč
    ;2024
    Tržby;10
  want: 2024 sales=1e4

- name: crores
  file: |
    Rs. in crores,2024
    Revenue,10
  want: 2024 sales=1e8

- name: units in a sub-heading
  file: |
    ,2023,2024
    Income statement (EUR m),,
    Revenue,9,10
    Net income,1,2
    Balance sheet (EUR thousand),,
    Total assets,800,900
  want: 2024 sales=1e7 total_assets=9e5

- name: products as rows
  file: |
    ;2024
    Tržby
    Výrobky;500
    Služby;300
    Celkem;800
    Náklady
    Materiál;200
    Nájem;100
    Celkem;300
  want: 2024 sales=800

- name: a total row that is only Total
  file: |
    ,2024
    Revenue,
    Products,500
    Services,300
    Total,800
    Current assets,
    Cash,50
    Inventory,20
    Total,70
  want: 2024 sales=800 current_assets=70

- name: the average head count
  file: |
    ;2024
    Tržby;900
    Průměrný počet zaměstnanců;12
    Změna stavu zásob;5
    Osobní náklady;300
  want: 2024 sales=900 personnel_costs=300 employees=12

- name: notes that sound like scenarios
  file: |
    ,2023,2024,Source
    Revenue,900,1000,actual
    Depreciation,40,45,estimate
    Net income,80,95,change
  want: 2024 sales=1000 depreciation=45 net_income=95

- name: a heading over margins
  file: |
    ,2024
    Revenue,900
    Margins %,
    Gross margin,40
    Net income,80
  want: 2024 sales=900 net_income=80

- name: the fifteenth of each month
  file: |
    date,cash
    2023-01-15,1
    2023-02-15,2
    2023-03-15,3
    2023-04-15,4
  want: 2023-02 cash=2

- name: three decimals of millions
  file: |
    v mil. Kč;2023;2024
    Tržby;12,503;14,251
    Čistý zisk;1,113;2
  refused: set decimal
  setting: decimal

- name: a month of credit notes
  file: |
    ;1/2024
    Tržby;-10
    Osobní náklady;40
    Čistý zisk;-50
  want: 2024-01 sales=-10 net_income=-50
