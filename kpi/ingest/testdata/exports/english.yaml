# English statements as programs and sites export them. The figures are made up.
- name: QuickBooks Online, with a comparison and payroll in a group
  file: |
    Profit and Loss,,,
    Sample Inc,,,
    "January 1-December 31, 2024",,,

    Distribution account,Total,,
    ,"Jan 1 - Dec 31, 2024","Jan 1 - Dec 31, 2023 (PY)",% Change
    Income,,,
    Sales,"8,000.00","7,000.00",14.29 %
    Services,"2,000.00","1,000.00",100.00 %
    Total for Income,"$10,000.00","$8,000.00",25.00 %
    Cost of Goods Sold,,,
    Cost of Goods Sold,"3,000.00","2,500.00",20.00 %
    Shipping,200.00,100.00,100.00 %
    Total for Cost of Goods Sold,"$3,200.00","$2,600.00",23.08 %
    Gross Profit,"$6,800.00","$5,400.00",25.93 %
    Expenses,,,
    Interest paid,50.00,60.00,-16.67 %
    Payroll expenses,100.00,,
    Taxes,300.00,250.00,20.00 %
    Wages,"3,000.00","2,500.00",20.00 %
    Total for Payroll expenses,"$3,400.00","$2,750.00",23.64 %
    Rent,"1,200.00","1,200.00",0.00 %
    Total for Expenses,"$4,650.00","$4,010.00",15.96 %
    Net Operating Income,"$2,150.00","$1,390.00",54.68 %
    Other Income,,,
    Interest earned,20.00,10.00,100.00 %
    Total for Other Income,$20.00,$10.00,100.00 %
    Other Expenses,,,
    Depreciation,400.00,300.00,33.33 %
    Total for Other Expenses,$400.00,$300.00,33.33 %
    Net Other Income,-$380.00,-$290.00,-31.03 %
    Net Income,"$1,770.00","$1,100.00",60.91 %

    "Accrual Basis Friday, February 14, 2025 10:15 AM GMTZ",,,
  want: |
    2024 sales=10000 cost_of_sales=3200 personnel_costs=3400 interest_expense=50 interest_income=20 depreciation=400 income_tax=0 net_income=1770
    2023 sales=8000 personnel_costs=2750

- name: QuickBooks Desktop, with numbered accounts and labels in steps
  file: |
    ,,,,,"Jan - Dec 24"
    Ordinary Income/Expense,,,,,
    ,,Income,,,
    ,,,40100 · Construction Income,,9000.00
    ,,,40500 · Reimbursement Income,,1000.00
    ,,Total Income,,,10000.00
    ,,Cost of Goods Sold,,,
    ,,,50100 · Cost of Goods Sold,,1200.00
    ,,,54000 · Job Expenses,,2000.00
    ,,Total COGS,,,3200.00
    ,Gross Profit,,,,6800.00
    ,,Expense,,,
    ,,,62400 · Depreciation Expense,,400.00
    ,,,62700 · Payroll Expenses,,
    ,,,,62710 · Gross Wages,3000.00
    ,,,,62720 · Payroll Taxes,300.00
    ,,,Total 62700 · Payroll Expenses,,3300.00
    ,,,63400 · Interest Expense,,
    ,,,,63410 · Finance Charge,10.00
    ,,,,63420 · Loan Interest,40.00
    ,,,Total 63400 · Interest Expense,,50.00
    ,,Total Expense,,,3750.00
    Net Ordinary Income,,,,,3050.00
    Net Income,,,,,3050.00
  want: 2024 sales=10000 cost_of_sales=3200 personnel_costs=3300 interest_expense=50 depreciation=400 net_income=3050

- name: QuickBooks cash flow
  file: |
    Sample Inc
    Statement of Cash Flows
    January - December 2024
    ,Total
    OPERATING ACTIVITIES,
       Net Income,"1,770.00"
       Adjustments to reconcile Net Income to Net Cash provided by operations:,
          Accounts Receivable (A/R),-500.00
          Inventory Asset,-100.00
          Accounts Payable (A/P),230.00
       Total Adjustments to reconcile Net Income to Net Cash provided by operations:,-$370.00
    Net cash provided by operating activities,"$1,400.00"
    INVESTING ACTIVITIES,
       Truck:Original Cost,-900.00
    Net cash provided by investing activities,-$900.00
    Net cash increase for period,$500.00
    Cash at end of period,$800.00
  want: 2024 operating_cash_flow=1400 trade_receivables=- inventory=-

- name: Xero balance sheet, with headings in a column of their own
  file: |
    Balance Sheet,,,
    Sample Ltd,,,
    As at 31 March 2024,,,
    ,,,
    ,Account,31 Mar 2024,31 Mar 2023
    Assets,,,
    ,Bank,,
    ,Business Account,500.00,300.00
    ,Total Bank,500.00,300.00
    ,Current Assets,,
    ,Accounts Receivable,200.00,150.00
    ,Inventory,100.00,50.00
    ,Total Current Assets,300.00,200.00
    ,Fixed Assets,,
    ,Office Equipment,400.00,400.00
    ,Less Accumulated Depreciation on Office Equipment,(200.00),(100.00)
    ,Total Fixed Assets,200.00,300.00
    Total Assets,,1000.00,800.00
    Liabilities,,,
    ,Current Liabilities,,
    ,Accounts Payable,150.00,100.00
    ,Income Tax Payable,30.00,20.00
    ,Wages Payable - Payroll,20.00,10.00
    ,Total Current Liabilities,200.00,130.00
    ,Non-current Liabilities,,
    ,Loan,250.00,300.00
    ,Total Non-current Liabilities,250.00,300.00
    Total Liabilities,,450.00,430.00
    ,Net Assets,550.00,370.00
    Equity,,,
    ,Current Year Earnings,180.00,120.00
    ,Retained Earnings,270.00,150.00
    ,Share Capital,100.00,100.00
    Total Equity,,550.00,370.00
  want: 2024-03-TTM total_assets=1000 current_assets=800 fixed_assets=200 cash=500 current_liabilities=200 debt_long=250 equity=550 personnel_costs=-

- name: Xero in Britain, with the headings of the Companies Act
  file: |
    Balance Sheet
    Sample Ltd
    As at 31 December 2024
    Account,31 Dec 2024
    Fixed Assets,
    Tangible Assets,
    Computer Equipment,200.00
    Total Tangible Assets,200.00
    Total Fixed Assets,200.00
    Current Assets,
    Cash at bank and in hand,
    Business Account,500.00
    Total Cash at bank and in hand,500.00
    Accounts Receivable,300.00
    Total Current Assets,800.00
    Creditors: amounts falling due within one year,
    Accounts Payable,150.00
    Directors' Loan Account,20.00
    VAT,30.00
    Total Creditors: amounts falling due within one year,200.00
    Net Current Assets (Liabilities),600.00
    Total Assets less Current Liabilities,800.00
    Creditors: amounts falling due after more than one year,
    Bank Loan,250.00
    Total Creditors: amounts falling due after more than one year,250.00
    Net Assets,550.00
    Capital and Reserves,
    Current Year Earnings,180.00
    Retained Earnings,370.00
    Total Capital and Reserves,550.00
  want: 2024 total_assets=1000 current_assets=800 fixed_assets=200 cash=500 current_liabilities=200 liabilities_long=250 debt_long=250 equity=550

- name: Xero profit and loss in Britain
  file: |
    Profit and Loss
    Sample Ltd
    For the month ended 31 March 2024
    Account,Mar 2024,Feb 2024,Year to date
    Turnover,,,
    Interest Income,5.00,5.00,15.00
    Sales,995.00,895.00,2685.00
    Total Turnover,1000.00,900.00,2700.00
    Cost of Sales,,,
    Direct Wages,200.00,200.00,600.00
    Total Cost of Sales,200.00,200.00,600.00
    Gross Profit,800.00,700.00,2100.00
    Administrative Costs,,,
    Depreciation Expense,50.00,50.00,150.00
    Employers National Insurance,30.00,30.00,90.00
    Pensions Costs,10.00,10.00,30.00
    Salaries,300.00,300.00,900.00
    Total Administrative Costs,390.00,390.00,1170.00
    Operating Profit,410.00,310.00,930.00
    Profit on Ordinary Activities Before Taxation,410.00,310.00,930.00
    Taxation,,,
    Corporation Tax,80.00,60.00,180.00
    Total Taxation,80.00,60.00,180.00
    Profit after Taxation,330.00,250.00,750.00
  want: 2024-03 sales=1000 cost_of_sales=200 personnel_costs=540 depreciation=50 operating_profit=410 ebt=410 income_tax=80 net_income=330

- name: Sage 50 profit and loss, with totals in a column of their own
  entities: [{key: acme, currency: GBP}]
  file: |
    Date:,14/04/2024,Sample Ltd,,Page: 1
    Time:,10:15:32,Profit and Loss,,
    From:,"Month 3, March 2024",To:,"Month 3, March 2024",
    Chart of Accounts:,Default Layout of Accounts,,,
    ,Period,,Year to Date,
    Sales,,,,
    Product Sales,900.00,,"2,500.00",
    Other Sales,100.00,,200.00,
    ,,"1,000.00",,"2,700.00"
    Purchases,,,,
    Purchases,200.00,,600.00,
    ,,200.00,,600.00
    Gross Profit/(Loss):,,800.00,,"2,100.00"
    Overheads,,,,
    Gross Wages,300.00,,900.00,
    Depreciation,50.00,,150.00,
    ,,350.00,,"1,050.00"
    Net Profit/(Loss):,,450.00,,"1,050.00"
  want: |
    2024-03 sales=1000 cost_of_sales=200 personnel_costs=300 depreciation=50 net_income=450
    2024-Q1 sales=2700 net_income=1050

- name: Sage 50 in America, with a share after each amount
  entities: [{key: acme, currency: USD}]
  file: |
    Sample Inc
    Income Statement
    "For the Three Months Ending March 31, 2024"
    ,Current Month,,Year to Date,
    Revenues,,,,
    Sales,"$ 1,000.00",100.00,"$ 2,700.00",100.00
    Total Revenues,"1,000.00",100.00,"2,700.00",100.00
    Cost of Sales,,,,
    Cost of Sales,200.00,20.00,600.00,22.22
    Total Cost of Sales,200.00,20.00,600.00,22.22
    Gross Profit,800.00,80.00,"2,100.00",77.78
    Expenses,,,,
    Wages Expense,300.00,30.00,900.00,33.33
    Total Expenses,300.00,30.00,900.00,33.33
    Net Income,$ 500.00,50.00,"$ 1,200.00",44.44
  want: |
    2024-03 sales=1000 net_income=500
    2024-Q1 sales=2700 net_income=1200

- name: Zoho Books
  file: |
    Sample Ltd
    Profit and Loss
    Basis: Accrual
    From 01/04/2023 To 31/03/2024
    Account,Account Code,Total
    Operating Income,,
    Sales,4000,1000.00
    Total for Operating Income,,1000.00
    Cost of Goods Sold,,
    Cost of Goods Sold,5000,200.00
    Total for Cost of Goods Sold,,200.00
    Gross Profit,,800.00
    Operating Expense,,
    Salaries and Employee Wages,6000,300.00
    Total for Operating Expense,,300.00
    Operating Profit,,500.00
    Non Operating Income,,
    Total for Non Operating Income,,0.00
    Non Operating Expense,,
    Total for Non Operating Expense,,0.00
    Net Profit/Loss,,500.00
  want: 2024-03-TTM sales=1000 cost_of_sales=200 personnel_costs=300 operating_profit=500 net_income=500

- name: a site with fiscal years over the days that they end on
  file: |
    Financials in millions USD. Fiscal year is October - September.
    Fiscal Year,TTM,FY 2024,FY 2023
    Period Ending,"Dec 28, 2024","Sep 28, 2024","Sep 30, 2023"
    Revenue,"4,100","4,000","3,800"
    Revenue Growth (YoY),2.61%,5.26%,-2.80%
    Cost of Revenue,"2,150","2,100","2,050"
    Gross Profit,"1,950","1,900","1,750"
    "Selling, General & Admin",410,400,380
    Research & Development,310,300,270
    Operating Expenses,720,700,650
    Operating Income,"1,230","1,200","1,100"
    Interest Expense,-40,-40,-39
    Interest & Investment Income,30,30,37
    EBT Excluding Unusual Items,"1,220","1,190","1,098"
    Pretax Income,"1,220","1,180","1,098"
    Income Tax Expense,290,280,170
    Net Income,930,900,928
    Net Income to Common,930,900,928
    Net Income Growth,3.3%,-3.02%,-2.81%
    Shares Outstanding (Basic),150,153,157
    EPS (Basic),6.20,5.88,5.91
    Gross Margin,47.56%,47.50%,46.05%
    EBITDA,"1,345","1,310","1,215"
    D&A For EBITDA,115,110,115
  want: |
    2024-09-TTM sales=4e9 cost_of_sales=2.1e9 operating_profit=1.2e9 interest_expense=4e7 interest_income=3e7 ebt=1.18e9 income_tax=2.8e8 net_income=9e8
    2024-12-TTM sales=4.1e9
    2024 sales=4e9

- name: the same site's balance sheet
  file: |
    Year Ending,2024-12-31,2023-12-31
    Cash & Equivalents,300,280
    Short-Term Investments,100,90
    Cash & Short-Term Investments,400,370
    Cash Growth,8.11%,2.00%
    Accounts Receivable,200,180
    Other Receivables,50,40
    Receivables,250,220
    Inventory,70,60
    Total Current Assets,720,650
    "Property, Plant & Equipment",500,480
    Goodwill,80,80
    Total Assets,1300,1210
    Accounts Payable,210,200
    Short-Term Debt,30,20
    Current Portion of Long-Term Debt,40,40
    Current Portion of Leases,10,10
    Total Current Liabilities,290,270
    Long-Term Debt,300,340
    Long-Term Leases,60,50
    Total Liabilities,650,660
    Common Stock,100,100
    Retained Earnings,530,430
    Total Common Equity,630,530
    Minority Interest,20,20
    Shareholders' Equity,650,550
    Total Liabilities & Equity,1300,1210
    Total Debt,440,460
    Net Cash (Debt),-40,-90
    Book Value Per Share,6.30,5.30
  want: 2024 cash=300 short_term_securities=100 receivables_short=250 total_assets=1300 debt_short=70 debt_long=300 equity=630 minority_interest=20

- name: fiscal quarters over the days that they end on
  file: |
    Fiscal Quarter,Q1 2025,Q4 2024,Q3 2024
    Period Ending,"Dec 28, 2024","Sep 28, 2024","Jun 29, 2024"
    Revenue,1240,950,860
    Net Income,360,150,210
  want: |
    2024-10..2024-12 sales=1240
    2024-04..2024-06 sales=860

- name: Yahoo Finance, copied from the page
  file: |
    Currency in USD. All numbers in thousands
    Breakdown	TTM	9/30/2024	9/30/2023
    Total Revenue	4,100,000	4,000,000	3,800,000
    Cost of Revenue	2,150,000	2,100,000	2,050,000
    Gross Profit	1,950,000	1,900,000	1,750,000
    Operating Expense	720,000	700,000	650,000
    Operating Income	1,230,000	1,200,000	1,100,000
    Net Non Operating Interest Income Expense	--	--	-2,000
    Pretax Income	1,220,000	1,180,000	1,098,000
    Tax Provision	290,000	280,000	170,000
    Net Income Common Stockholders	930,000	900,000	928,000
    Basic EPS	6.20	5.88	5.91
    Interest Expense	--	--	39,000
    Reconciled Depreciation	115,000	110,000	115,000
    Tax Rate for Calcs	0	0	0
  want: |
    2024-09-TTM sales=4e9 income_tax=2.8e8 net_income=9e8 interest_expense=- depreciation=1.1e8
    2023-09-TTM interest_expense=3.9e7
  warns: ['"TTM"']

- name: the SEC's workbook of a filing
  file: |
    "CONSOLIDATED STATEMENTS OF OPERATIONS - USD ($) shares in Thousands, $ in Millions",12 Months Ended,
    ,"Sep. 28, 2024","Sep. 30, 2023"
    Net sales,"$ 4,000","$ 3,800"
    Cost of sales,"2,100","2,050"
    Gross margin,"1,900","1,750"
    Operating expenses:,,
    Research and development,300,270
    Total operating expenses,700,650
    Operating income,"1,200","1,100"
    "Other income/(expense), net",(20),(2)
    Income before provision for income taxes,"1,180","1,098"
    Provision for income taxes,280,170
    Net income,$ 900,$ 928
    Earnings per share:,,
    Basic (in dollars per share),$ 5.88,$ 5.91
    Products,,
    Net sales,"$ 3,000","$ 2,900"
    Cost of sales,"1,800","1,780"
    Services,,
    Net sales,"$ 1,000",$ 900
    Cost of sales,$ 300,$ 270
  want: 2024-09-TTM sales=4e9 cost_of_sales=2.1e9 net_income=9e8 interest_expense=-

- name: a filing pasted from the web, with signs in cells of their own
  file: |
    (in millions),,,,,,
    ,"Year Ended December 31,",,,,,
    ,2024,,,2023,,
    Revenues,$,"4,000",,$,"3,800",
    Cost of revenues,,"2,100",,,"2,050",
    Operating income,,120,,,(30,)
    Net income (loss),$,90,,$,(45,)
  want: |
    2024 sales=4e9 net_income=9e7
    2023 operating_profit=-3e7 net_income=-4.5e7

- name: revenue and its cost in parts, with the same labels
  file: |
    (In millions),2024,2023
    Revenue:,,
    Product,600,650
    Service and other,1800,1500
    Total revenue,2400,2150
    Cost of revenue:,,
    Product,150,180
    Service and other,550,480
    Total cost of revenue,700,660
    Gross margin,1700,1490
    Operating income,1000,880
    Income before income taxes,990,890
    Provision for income taxes,190,170
    Net income,800,720
  want: 2024 sales=2.4e9 cost_of_sales=7e8 net_income=8e8

- name: IFRS by nature, with minorities and discontinued operations
  file: |
    Consolidated statement of profit or loss
    for the year ended 31 December 2024
    In thousands of euro,Note,2024,2023 Restated*
    Continuing operations,,,
    Revenue,8,"10,000","9,000"
    Other income,9,100,80
    Raw materials and consumables used,,"(4,000)","(3,700)"
    Employee benefits expense,13,"(3,000)","(2,800)"
    Depreciation and amortisation expense,"21, 22",(600),(550)
    Other expenses,9(B),"(1,500)","(1,400)"
    Operating profit,,"1,000",630
    Finance income,,50,40
    Finance costs,,(150),(170)
    Net finance costs,10,(100),(130)
    Profit before tax,,900,500
    Income tax expense,14,(200),(110)
    Profit from continuing operations,,700,390
    "Profit (loss) from discontinued operation, net of tax",7,30,(40)
    Profit for the period,,730,350
    Profit attributable to:,,,
    Owners of the Company,,690,330
    Non-controlling interests,35,40,20
    Total comprehensive income attributable to:,,,
    Owners of the Company,,750,300
    Non-controlling interests,35,45,18
  want: 2024 sales=1e7 personnel_costs=3e6 depreciation=6e5 operating_profit=1e6 interest_expense=1.5e5 ebt=9e5 income_tax=2e5 net_income=6.9e5 minority_interest=-

- name: IFRS, with each total under its rows and no headings
  file: |
    Statement of financial position
    In thousands of euro,31 December 2024,31 December 2023
    Assets,,
    "Property, plant and equipment",500,450
    Trade and other receivables,20,10
    Non-current assets,520,460
    Inventories,120,100
    Trade and other receivables,200,180
    Cash and cash equivalents,160,140
    Current assets,480,420
    Total assets,1000,880
    Equity,,
    Share capital,100,100
    Retained earnings,400,340
    Total equity,500,440
    Liabilities,,
    Loans and borrowings,280,270
    Trade and other payables,20,10
    Non-current liabilities,300,280
    Loans and borrowings,50,40
    Trade and other payables,150,120
    Current liabilities,200,160
    Total liabilities,500,440
    Total equity and liabilities,1000,880
  want: 2024 receivables_short=2e5 current_assets=4.8e5 equity=5e5 debt_long=2.8e5 debt_short=5e4 current_liabilities=2e5

- name: British accounts, with subtotals in a second column
  file: |
    Balance sheet as at 31 December 2024
    ,,2024,,2023,
    ,Notes,£,£,£,£
    Fixed assets,,,,,
    Tangible assets,4,,"20,000",,"24,000"
    Current assets,,,,,
    Stocks,,"5,000",,"4,000",
    Debtors,5,"30,000",,"26,000",
    Cash at bank and in hand,,"45,000",,"30,000",
    ,,"80,000",,"60,000",
    Creditors: amounts falling due within one year,6,"(20,000)",,"(17,000)",
    Net current assets,,,"60,000",,"43,000"
    Total assets less current liabilities,,,"80,000",,"67,000"
    Creditors: amounts falling due after more than one year,7,,"(25,000)",,"(30,000)"
    Net assets,,,"55,000",,"37,000"
    Capital and reserves,,,,,
    Called up share capital,,,100,,100
    Profit and loss account,,,"54,900",,"36,900"
    Shareholders' funds,,,"55,000",,"37,000"
    Approved on 1 March 2025. Turnover was under £1.5m.,,,,,
  want: |
    2024 total_assets=1e5 fixed_assets=2e4 current_assets=8e4 inventory=5000 cash=45000 current_liabilities=2e4 liabilities_long=25000 equity=55000
    2023 total_assets=84000 equity=37000

- name: thousands with commas, beside amounts with none
  file: |
    Income statement,2024,2023
    Revenue,"12,500","11,200"
    Cost of sales,"11,700","10,600"
    Gross profit,800,600
  want: 2024 sales=12500 cost_of_sales=11700

- name: a data service's JSON
  file: |
    {"symbol": "SMPL", "annualReports": [
      {"fiscalDateEnding": "2024-12-31", "reportedCurrency": "USD", "grossProfit": "1900", "totalRevenue": "4000", "costOfRevenue": "2100",
       "costofGoodsAndServicesSold": "2100", "operatingIncome": "1200", "interestExpense": "None", "incomeBeforeTax": "1180", "incomeTaxExpense": "280", "netIncome": "900"},
      {"fiscalDateEnding": "2023-12-31", "reportedCurrency": "USD", "grossProfit": "1750", "totalRevenue": "3800", "costOfRevenue": "2050",
       "costofGoodsAndServicesSold": "2050", "operatingIncome": "1100", "interestExpense": "39", "incomeBeforeTax": "1098", "incomeTaxExpense": "170", "netIncome": "928"}],
     "quarterlyReports": [
      {"fiscalDateEnding": "2024-12-31", "reportedCurrency": "USD", "totalRevenue": "1100", "netIncome": "250"},
      {"fiscalDateEnding": "2024-09-30", "reportedCurrency": "USD", "totalRevenue": "1000", "netIncome": "230"}]}
  want: |
    2024 sales=4000 cost_of_sales=2100 interest_expense=- net_income=900
    2024-Q4 sales=1100

- name: a data service's list, with the kind of period beside the date
  file: |
    [{"date": "2024-09-28", "symbol": "SMPL", "reportedCurrency": "USD", "cik": "0000000001", "fillingDate": "2024-11-01", "calendarYear": "2024", "period": "FY",
      "revenue": 4000, "costOfRevenue": 2100, "grossProfit": 1900, "grossProfitRatio": 0.475, "netIncome": 900, "netIncomeRatio": 0.225, "eps": 5.88},
     {"date": "2023-09-30", "symbol": "SMPL", "reportedCurrency": "USD", "cik": "0000000001", "fillingDate": "2023-11-03", "calendarYear": "2023", "period": "FY",
      "revenue": 3800, "costOfRevenue": 2050, "grossProfit": 1750, "grossProfitRatio": 0.46, "netIncome": 928, "netIncomeRatio": 0.244, "eps": 5.91}]
  want: 2024-09-TTM sales=4000 net_income=900

- name: quarterly yfinance
  file: |
    ,2025-03-31,2024-12-31,2024-09-30,2024-06-30
    Tax Effect Of Unusual Items,0.0,-1.5,0.0,
    Net Income From Continuing Operation Net Minority Interest,40.0,210.0,216.0,
    Reconciled Cost Of Revenue,1600.0,2150.0,2010.0,
    Net Interest Income,30.0,34.0,33.0,
    Interest Expense,9.0,10.0,9.0,
    Total Expenses,1880.0,2410.0,2240.0,
    Net Income Common Stockholders,39.0,209.0,215.0,
    Net Income,40.0,210.0,216.0,
    Minority Interests,-1.0,-2.0,-1.0,
    Net Income Including Noncontrolling Interests,41.0,212.0,217.0,
    Tax Provision,17.0,38.0,60.0,
    Pretax Income,58.0,250.0,277.0,
    Operating Income,49.0,160.0,277.0,
    Cost Of Revenue,1618.0,2152.0,2018.0,
    Total Revenue,1933.0,2570.0,2518.0,
    Operating Revenue,1933.0,2570.0,2518.0,
  want: |
    2025-Q1 sales=1933 net_income=40 interest_expense=9 minority_interest=-
    2024-Q2 sales=-

- name: SEC facts with years of 52 and 53 weeks, a restatement and a changed tag
  file: |
    {"cik": 1, "entityName": "Sample Stores", "facts": {"us-gaap": {
      "Revenues": {"units": {"USD": [
        {"start": "2022-01-30", "end": "2023-01-28", "val": 1000, "form": "10-K", "filed": "2023-03-20"}]}},
      "RevenueFromContractWithCustomerExcludingAssessedTax": {"units": {"USD": [
        {"start": "2022-01-30", "end": "2023-01-28", "val": 950, "form": "10-K", "filed": "2024-03-20"},
        {"start": "2023-01-29", "end": "2023-10-28", "val": 750, "form": "10-Q", "filed": "2023-12-01"},
        {"start": "2023-07-30", "end": "2023-10-28", "val": 260, "form": "10-Q", "filed": "2023-12-01"},
        {"start": "2023-01-29", "end": "2024-02-03", "val": 1100, "form": "10-K", "filed": "2024-03-20"}]}},
      "NetIncomeLoss": {"units": {"USD": [
        {"start": "2023-01-29", "end": "2024-02-03", "val": 70, "form": "10-K/A", "filed": "2024-06-01"},
        {"start": "2023-01-29", "end": "2024-02-03", "val": 80, "form": "10-K", "filed": "2024-03-20"}]}},
      "Assets": {"units": {"USD": [
        {"end": "2023-01-28", "val": 500, "form": "10-K", "filed": "2023-03-20"},
        {"end": "2024-02-03", "val": 600, "form": "10-K", "filed": "2024-03-20"}]}}}}}
  want: |
    2024-01-TTM sales=1100 net_income=70 total_assets=600
    2024-Q4 sales=350
    2023 sales=950 total_assets=500

- name: SEC facts with quarters of 12 and 16 weeks
  file: |
    {"cik": 1, "entityName": "Sample Foods", "facts": {"us-gaap": {
      "Revenues": {"units": {"USD": [
        {"start": "2023-12-31", "end": "2024-03-23", "val": 180, "form": "10-Q", "filed": "2024-04-23"},
        {"start": "2024-03-24", "end": "2024-06-15", "val": 225, "form": "10-Q", "filed": "2024-07-11"},
        {"start": "2023-12-31", "end": "2024-06-15", "val": 405, "form": "10-Q", "filed": "2024-07-11"},
        {"start": "2024-06-16", "end": "2024-09-07", "val": 233, "form": "10-Q", "filed": "2024-10-08"},
        {"start": "2023-12-31", "end": "2024-09-07", "val": 638, "form": "10-Q", "filed": "2024-10-08"},
        {"start": "2023-12-31", "end": "2024-12-28", "val": 918, "form": "10-K", "filed": "2025-02-04"}]}},
      "Assets": {"units": {"USD": [
        {"end": "2024-09-07", "val": 1005, "form": "10-Q", "filed": "2024-10-08"},
        {"end": "2024-12-28", "val": 994, "form": "10-K", "filed": "2025-02-04"}]}}}}}
  want: |
    2024 sales=918
    2024-Q2 sales=225
    2024-Q3 sales=233 total_assets=1005
    2024-Q4 sales=280

- name: a loss labelled as such and a profit
  file: |
    ,2024,2023
    Revenue,900,800
    Operating (loss) income,(50),20
    (Loss) income before income taxes,(60),10
    (Benefit from) provision for income taxes,(10),2
    Net (loss) income,(50),8
  want: 2024 operating_profit=-50 ebt=-60 income_tax=-10 net_income=-50

- name: costs with tax credit
  file: |
    ,2024,2023
    Turnover,900,800
    Staff costs,(300),(280)
    Interest payable and similar expenses,(5),(6)
    (Loss)/profit before taxation,(60),10
    Tax on (loss)/profit,10,(2)
    (Loss)/profit for the financial year,(50),8
  want: 2024 ebt=-60 income_tax=-10 net_income=-50 personnel_costs=300

- name: US balance sheet
  file: |
    "CONSOLIDATED BALANCE SHEETS - USD ($) $ in Millions","Sep. 28, 2024","Sep. 30, 2023"
    Current assets:,,
    Cash and cash equivalents,299,300
    Marketable securities,352,316
    "Accounts receivable, net",334,295
    Vendor non-trade receivables,328,315
    Inventories,73,63
    Total current assets,1386,1289
    Non-current assets:,,
    Marketable securities,915,1005
    "Property, plant and equipment, net",457,437
    Total non-current assets,1372,1442
    Total assets,2758,2731
    Current liabilities:,,
    Accounts payable,690,626
    Commercial paper,100,60
    Term debt,109,98
    Total current liabilities,899,784
    Non-current liabilities:,,
    Term debt,858,953
    Total non-current liabilities,858,953
    Total liabilities,1757,1737
    Commitments and contingencies,,
    Shareholders’ equity:,,
    "Common stock and additional paid-in capital, $0.00001 par value: 50,400,000 shares authorized",1192,996
    Accumulated deficit,(191),(2)
    Total shareholders’ equity,1001,994
    Total liabilities and shareholders’ equity,2758,2731
  want: 2024-09-TTM short_term_securities=352e6 debt_short=209e6 debt_long=858e6 equity=1001e6

- name: QuickBooks, with taxes in a group
  file: |
    Profit and Loss
    January - December 2024
    ,Total
    Income,
    Sales,1000
    Total Income,1000
    Gross Profit,1000
    Expenses,
    Bad Debt,10
    Taxes,
    Income Tax,40
    Payroll Tax,20
    Total Taxes,60
    Payroll Processing Fees,5
    Depreciation & Amortization,30
    Interest Expense - Loan,7
    Total Expenses,112
    Net Income,888
  want: 2024 income_tax=40 interest_expense=7 depreciation=30 personnel_costs=20

- name: QuickBooks, with accounts named by their user
  file: |
    Profit and Loss
    January - December 2024
    ,Total
    Income,
    Sales,1000
    Total Income,1000
    Expenses,
    Federal Income Taxes,40
    State income tax,10
    Credit card interest,7
    Depreciation - Vehicles,30
    Depreciation - Equipment,20
    Total Expenses,107
    Net Income,893
  want: 2024 income_tax=50 interest_expense=7 depreciation=50
