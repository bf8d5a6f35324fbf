# Whole statements of further kinds of firms and programs. The figures are made up.
- name: a British profit and loss with no number under a thousand but interest
  file: |
    Harbour Joinery Limited,,
    Profit and Loss Account for the year ended 31 March 2025,,
    ,2025,2024
    ,£,£
    Turnover,"412,600","388,000"
    Cost of sales,"(250,100)","(260,000)"
    Gross profit,"162,500","128,000"
    Distribution costs,"(12,000)","(11,000)"
    Administrative expenses,"(118,000)","(121,000)"
    Other operating income,"1,500",-
    Operating profit/(loss),"34,000","(4,000)"
    Other interest receivable and similar income,200,50
    Interest payable and similar expenses,"(3,200)","(3,900)"
    Profit/(loss) before taxation,"31,000","(7,850)"
    Tax on profit/(loss),"(6,000)","1,400"
    Profit/(loss) for the financial year,"25,000","(6,450)"
  want: |
    2025 sales=412600 operating_profit=34000 interest_income=200 interest_expense=3200 income_tax=6000 net_income=25000
    2024 income_tax=-1400 net_income=-6450

- name: a 10-K balance sheet with a term loan and convertible notes
  file: |
    NORTHWIND ROBOTICS INC.,,
    CONSOLIDATED BALANCE SHEETS,,
    (In thousands),,
    ,"February 1, 2025","February 3, 2024"
    ASSETS,,
    Current assets:,,
    Cash and cash equivalents,"$ 120,000","$ 95,000"
    Restricted cash,"2,000","2,000"
    Short-term marketable securities,"60,000","40,000"
    "Accounts receivable, net of allowances of $1,200 and $900, respectively","98,000","90,000"
    "Inventories, net","70,000","75,000"
    Prepaid expenses and other current assets,"10,000","8,000"
    Total current assets,"360,000","310,000"
    "Property and equipment, net","140,000","130,000"
    Goodwill,"50,000","50,000"
    "Intangible assets, net","20,000","25,000"
    Total assets,"$ 570,000","$ 515,000"
    LIABILITIES AND STOCKHOLDERS' EQUITY,,
    Current liabilities:,,
    Accounts payable,"$ 55,000","$ 50,000"
    Accrued compensation,"30,000","25,000"
    Current portion of term loan,"10,000","10,000"
    Deferred revenue,"45,000","40,000"
    Total current liabilities,"140,000","125,000"
    "Term loan, net of current portion","70,000","80,000"
    Convertible senior notes,"100,000","100,000"
    Total liabilities,"310,000","305,000"
    Commitments and contingencies (Note 9),,
    Stockholders' equity:,,
    "Common stock, $0.001 par value; 200,000 shares authorized",50,49
    Additional paid-in capital,"400,950","373,951"
    Accumulated deficit,"(141,000)","(164,000)"
    Total stockholders' equity,"260,000","210,000"
    Total liabilities and stockholders' equity,"$ 570,000","$ 515,000"
  want: |
    2025 cash=120e6 short_term_securities=60e6 trade_receivables=98e6 inventory=70e6 intangible_assets=70e6 debt_short=10e6 debt_long=170e6 equity=260e6

- name: financial liabilities are loans, and other financial assets may be securities
  file: |
    Alpina Logistik AG;;;
    Consolidated statement of financial position;;;
    EUR million;Note;31 Dec 2023;31 Dec 2022
    Property, plant and equipment;11;820.4;790.0
    Right-of-use assets;12;110.0;100.0
    Goodwill and other intangible assets;13;69.6;70.0
    Trade and other receivables;15;10.0;12.0
    Non-current assets;;1,010.0;972.0
    Inventories;14;40.0;38.0
    Trade and other receivables;15;210.5;190.0
    Other financial assets;;15.0;10.0
    Cash and cash equivalents;16;84.5;90.0
    Current assets;;350.0;328.0
    Total assets;;1,360.0;1,300.0
    Share capital;17;100.0;100.0
    Retained earnings;;420.0;390.0
    Equity attributable to shareholders of Alpina Logistik AG;;520.0;490.0
    Non-controlling interests;;20.0;18.0
    Total equity;;540.0;508.0
    Financial liabilities;18;400.0;410.0
    Lease liabilities;12;90.0;82.0
    Provisions;;30.0;30.0
    Non-current liabilities;;520.0;522.0
    Financial liabilities;18;80.0;60.0
    Trade payables;;190.0;185.0
    Income tax liabilities;;30.0;25.0
    Current liabilities;;300.0;270.0
    Total equity and liabilities;;1,360.0;1,300.0
  want: |
    2023 debt_long=400e6 debt_short=80e6 short_term_securities=- receivables_short=210.5e6 equity=520e6

- name: the parent's share follows the profit
  file: |
    Alpina Logistik AG;;
    Consolidated income statement;;
    EUR million;2023;2022
    Revenue;1,540.2;1,610.0
    Other operating income;12.0;9.0
    Cost of materials;-820.0;-900.0
    Personnel expenses;-480.2;-470.0
    Depreciation, amortisation and impairment losses;-120.0;-115.0
    Other operating expenses;-62.0;-60.0
    Earnings before interest and taxes (EBIT);70.0;74.0
    Financial income;3.0;1.0
    Financial expenses;-21.0;-15.0
    Earnings before taxes (EBT);52.0;60.0
    Income taxes;-13.0;-15.0
    Profit for the period;39.0;45.0
    thereof attributable to shareholders of Alpina Logistik AG;37.0;43.5
    thereof attributable to non-controlling interests;2.0;1.5
  want: |
    2023 net_income=37e6 operating_profit=70e6 depreciation=120e6 interest_expense=21e6 interest_income=3e6 ebt=52e6

- name: notes payable with the lender in their name
  file: |
    ,,,,"Jun 30, 25"
    ASSETS,,,,
    ,Current Assets,,,
    ,,Checking/Savings,,
    ,,,10100 · Operating,"18,250.10"
    ,,,10200 · Payroll,"1,000.00"
    ,,Total Checking/Savings,,"19,250.10"
    ,,Accounts Receivable,,
    ,,,11000 · Accounts Receivable,"30,000.00"
    ,,Total Accounts Receivable,,"30,000.00"
    ,,Other Current Assets,,
    ,,,12000 · Undeposited Funds,750.00
    ,,,12100 · Inventory Asset,"9,000.00"
    ,,Total Other Current Assets,,"9,750.00"
    ,Total Current Assets,,,"59,000.10"
    ,Fixed Assets,,,
    ,,15000 · Trucks,,"60,000.00"
    ,,17000 · Accumulated Depreciation,,"-25,000.00"
    ,Total Fixed Assets,,,"35,000.00"
    TOTAL ASSETS,,,,"94,000.10"
    LIABILITIES & EQUITY,,,,
    ,Liabilities,,,
    ,,Current Liabilities,,
    ,,,20000 · Accounts Payable,"12,000.00"
    ,,,21000 · Line of Credit,"5,000.00"
    ,,,24000 · Payroll Liabilities,"3,000.00"
    ,,Total Current Liabilities,,"20,000.00"
    ,,Long Term Liabilities,,
    ,,,27000 · Note Payable - Ford Credit,"22,000.00"
    ,,,27100 · SBA EIDL,"40,000.00"
    ,,Total Long Term Liabilities,,"62,000.00"
    ,Total Liabilities,,,"82,000.00"
    ,Equity,,,
    ,,30000 · Opening Balance Equity,,"1,000.00"
    ,,32000 · Retained Earnings,,"15,000.00"
    ,,Net Income,,"-3,999.90"
    ,Total Equity,,,"12,000.10"
    TOTAL LIABILITIES & EQUITY,,,,"94,000.10"
  want: |
    2025-06 debt_short=5000 debt_long=62000 debt=-

- name: the employer's share is a personnel cost
  file: |
    Profit and Loss
    Maple Design Studio
    Date Range: 2024-01-01 to 2024-12-31
    Report Type: Accrual (Paid & Unpaid)

    ACCOUNT NUMBER,ACCOUNTS,"Jan 01, 2024 to Dec 31, 2024"
    ,Income,
    ,Design Fees,"$98,000.00"
    ,Sales,"$4,000.00"
    ,Total Income,"$102,000.00"
    ,Total Cost of Goods Sold,$0.00
    ,Gross Profit,"$102,000.00"
    ,As a percentage of Total Income,100.00%
    ,Operating Expenses,
    ,Payroll – Salary & Wages,"$60,000.00"
    ,Payroll – Employer's Share of Benefits,"$5,000.00"
    ,Rent Expense,"$40,000.00"
    ,Total Operating Expenses,"$105,000.00"
    ,Net Profit,"-$3,000.00"
  want: |
    2024 personnel_costs=65000 sales=102000 net_income=-3000

- name: depreciation and amortization in two rows of a cash flow
  file: |
    Northwind Robotics Inc.,,
    Statements of Cash Flows (in thousands),,
    ,Year ended June 30,
    ,2025,2024
    Cash flows from operating activities:,,
    Net income (loss),"23,000","(15,000)"
    Depreciation of property and equipment,"18,000","17,000"
    Amortization of intangible assets,"5,000","5,000"
    Amortization of debt issuance costs,400,400
    Inventories,"5,000","(9,000)"
    Net cash provided by (used in) operating activities,"51,400","(1,600)"
    Cash flows from investing activities:,,
    Purchases of property and equipment,"(28,000)","(20,000)"
    Net cash used in investing activities,"(28,000)","(20,000)"
    Cash flows from financing activities:,,
    Dividends paid to noncontrolling interests,(100),(100)
    Cash dividends paid on common stock,"(2,000)",—
    Net cash used in financing activities,"(2,100)",(100)
    "Cash and cash equivalents, end of year","120,000","98,700"
  want: |
    2025 depreciation=23e6 dividends=2e6 capex=28e6 operating_cash_flow=51.4e6

- name: company facts with rarer tags
  file: |
    {"cik": 99, "entityName": "Gulf Pumps Corp", "facts": {"us-gaap": {
    "RevenueFromContractWithCustomerIncludingAssessedTax": {"units": {"USD": [{"end": "2025-06-28", "val": 9000, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "CostOfGoodsAndServiceExcludingDepreciationDepletionAndAmortization": {"units": {"USD": [{"end": "2025-06-28", "val": 5000, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "OperatingIncomeLoss": {"units": {"USD": [{"end": "2025-06-28", "val": -200, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "InterestExpenseNonoperating": {"units": {"USD": [{"end": "2025-06-28", "val": 50, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "ProfitLoss": {"units": {"USD": [{"end": "2025-06-28", "val": -260, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "NetIncomeLossAttributableToNoncontrollingInterest": {"units": {"USD": [{"end": "2025-06-28", "val": 10, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "IncomeTaxExpenseBenefit": {"units": {"USD": [{"end": "2025-06-28", "val": 10, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "PaymentsOfOrdinaryDividends": {"units": {"USD": [{"end": "2025-06-28", "val": 40, "form": "10-K", "filed": "2025-08-20", "start": "2024-06-30"}]}},
    "Assets": {"units": {"USD": [{"end": "2025-06-28", "val": 8000, "form": "10-K", "filed": "2025-08-20"}]}},
    "AssetsCurrent": {"units": {"USD": [{"end": "2025-06-28", "val": 3000, "form": "10-K", "filed": "2025-08-20"}]}},
    "CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents": {"units": {"USD": [{"end": "2025-06-28", "val": 700, "form": "10-K", "filed": "2025-08-20"}]}},
    "InventoryNetOfAllowancesCustomerAdvancesAndProgressBillings": {"units": {"USD": [{"end": "2025-06-28", "val": 900, "form": "10-K", "filed": "2025-08-20"}]}},
    "AccountsNotesAndLoansReceivableNetCurrent": {"units": {"USD": [{"end": "2025-06-28", "val": 800, "form": "10-K", "filed": "2025-08-20"}]}},
    "OtherShortTermInvestments": {"units": {"USD": [{"end": "2025-06-28", "val": 200, "form": "10-K", "filed": "2025-08-20"}]}},
    "LiabilitiesCurrent": {"units": {"USD": [{"end": "2025-06-28", "val": 2000, "form": "10-K", "filed": "2025-08-20"}]}},
    "LiabilitiesAndStockholdersEquity": {"units": {"USD": [{"end": "2025-06-28", "val": 8000, "form": "10-K", "filed": "2025-08-20"}]}},
    "StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest": {"units": {"USD": [{"end": "2025-06-28", "val": 3500, "form": "10-K", "filed": "2025-08-20"}]}},
    "MinorityInterest": {"units": {"USD": [{"end": "2025-06-28", "val": 100, "form": "10-K", "filed": "2025-08-20"}]}},
    "ShortTermBorrowings": {"units": {"USD": [{"end": "2025-06-28", "val": 150, "form": "10-K", "filed": "2025-08-20"}]}},
    "LongTermDebtAndCapitalLeaseObligationsCurrent": {"units": {"USD": [{"end": "2025-06-28", "val": 250, "form": "10-K", "filed": "2025-08-20"}]}},
    "LongTermDebtAndCapitalLeaseObligations": {"units": {"USD": [{"end": "2025-06-28", "val": 2000, "form": "10-K", "filed": "2025-08-20"}]}}
    }}}
  want: |
    2025 inventory=900 short_term_securities=200 cash=700 receivables_short=800 debt_short=400 cost_of_sales=5000 dividends=40 net_income=-270

- name: hire purchase is a loan, and interest on a loan is none
  file: |
    Balance Sheet,31 Dec 2024
    Current Liabilities
    Accrued interest on loans,20
    Total Current Liabilities,20
    Non-Current Liabilities
    Bank Loan,900
    Hire Purchase - Van,300
    Total Non-Current Liabilities,1200
  want: 2024 debt_long=1200 debt_short=-

- name: long-term liabilities that name only the lender
  file: |
    Balance Sheet,31 Dec 2024
    Cash,700
    Total Assets,700
    Current Liabilities
    Line of Credit,50
    Total Current Liabilities,50
    Long-Term Liabilities
    First National 4471,600
    Total Long-Term Liabilities,600
    Total Equity,50
    Total Liabilities and Equity,700
  want: 2024 debt_short=50 debt_long=-
  warns: [no long-term liability is named as a loan]

- {name: money and its equivalents, file: "Položka;2024\nZásoby;5\nPeníze a peněžní ekvivalenty;100\n", want: 2024 cash=100}

- name: losses and a tax benefit, all without a minus
  file: |
    Income statement (USD in thousands),2024,2023
    Net sales,900,800
    Cost of products sold,600,560
    Operating expenses,350,300
    Operating loss,50,60
    Interest expense net,10,8
    Loss before income taxes,60,68
    Income tax benefit,12,14
    Net loss,48,54
  want: 2024 ebt=-60000 income_tax=-12000 net_income=-48000 cost_of_sales=600000

- name: totals that lead their rows, with no indentation
  file: |
    Statement of financial position;2024;2023
    in CZK thousand;;
    Assets;;
    Non-current assets;500;480
    Current assets;500;420
    Inventories;100;90
    Trade receivables;250;230
    Bank balances and cash;150;100
    Total assets;1000;900
    Equity;400;350
    Non-current liabilities;200;200
    Interest-bearing loans and borrowings;200;200
    Current liabilities;400;350
    Interest-bearing loans and borrowings;100;50
    Trade and other payables;300;300
  want: 2024 cash=150000 debt_long=200000 debt_short=100000

- name: several accounts of cash and of inventory, with no totals
  file: |
    Balance Sheet,12/31/2024
    Current Assets,
    Cash,"10,000.00"
    Cash - Savings,"5,000.00"
    Petty Cash,200.00
    Accounts Receivable,"8,000.00"
    Allowance for Doubtful Accounts,(500.00)
    Inventory - Raw Materials,"3,000.00"
    Inventory - Finished Goods,"4,000.00"
    Total Current Assets,"29,700.00"
    Total Assets,"29,700.00"
    Total Liabilities,"9,700.00"
    Total Equity,"20,000.00"
    Total Liabilities and Equity,"29,700.00"
  want: 2024 cash=15200 inventory=7000
