package ingest_test

import (
	"strings"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

const (
	czechBalance = `
		2024 total_assets=50e6 fixed_assets=20e6 fixed_assets_gross=31e6 intangible_assets=5e5 financial_fixed_assets=0 assets_in_progress=8e5
		2024 current_assets=29.7e6 inventory=9e6 receivables_long=7e5 receivables_short=14e6 trade_receivables=12e6 cash=5e6
		2024 short_term_securities=1e6 accruals_assets=3e5 equity=24e6 share_capital=1.9e6 prior_years_result=18.66e6 current_year_result=3.24e6
		2024 total_liabilities=25.6e6 provisions=6e5 liabilities_long=8e6 current_liabilities=17e6 trade_payables=11e6
		2024 debt_long=7e6 debt_short=3.5e6 accruals_liabilities=4e5
		2023 total_assets=44e6 fixed_assets_gross=- short_term_securities=0 assets_in_progress=0 provisions=0 accruals_liabilities=0
		2023 debt_long=8e6 debt_short=- debt=8e6`
	czechIncome = `
		2024 sales_products=70e6 sales_goods=10e6 sales=- production_consumption=52e6 cost_of_goods_resold=8e6 change_in_own_inventory=-6e5
		2024 own_work_capitalised=-1e5 personnel_costs=21e6 depreciation=2.4e6 other_operating_income=9e5 gain_on_asset_sales=1.5e5
		2024 provisions_change=6e5 operating_profit=4.6e6 interest_income=3e4 interest_expense=5.5e5 other_financial_income=1.2e5
		2024 ebt=4e6 income_tax=7.6e5 income_tax_current=8e5 net_income=3.24e6 total_revenues=-
		2023 sales_goods=0 interest_income=0 own_work_capitalised=0 gain_on_asset_sales=0 net_income=2.025e6`
	czechCashFlow = `
		2024 operating_cash_flow=3.1e6 capex=3.75e6 dividends=2.5e5
		2023 operating_cash_flow=3.9e6 dividends=0`
)

func TestCzechStatements(t *testing.T) {
	t.Parallel()
	balance, income := fixture(t, "czech-full.csv"), fixture(t, "czech-income.csv")
	const oldLiabilities = "Rozvaha v tis. Kč\n;;2014\n;PASIVA CELKEM;1000\nA.;Vlastní kapitál;300\nB.;Cizí zdroje;700\n" +
		"B.II.;Dlouhodobé závazky;50\nB.III.;Krátkodobé závazky;250\nB.IV.;Bankovní úvěry a výpomoci;400\n"
	play(t, []scene{
		{name: "full balance sheet", file: balance, want: czechBalance},
		{name: "income statement", file: income, want: czechIncome},
		{name: "cash flow", file: "czech-cash-flow.csv", want: czechCashFlow + " change_in_own_inventory=- ebt=- cash=4e6"},
		{name: "all on one sheet", file: balance + "\n" + income + "\n" + fixture(t, "czech-cash-flow.csv"), want: czechBalance + czechIncome + czechCashFlow},
		{
			name: "header on each page", want: czechBalance,
			file: strings.Replace(balance, "2.1.;Pohledávky z obch", ";;Strana 2;;;;\nOznačení;AKTIVA;řádek;Běžné účetní období;;;Minulé úč. období\n;;;Brutto;Korekce;Netto;Netto\n2.1.;Pohledávky z obch", 1),
		},
		{
			name: "a wrong total", file: strings.Replace(income, "30;4600", "30;4900", 1), want: "2024 operating_profit=- ebt=4e6",
			asks:  []string{"is 4900, but the sums call for 4600"},
			warns: []string{`row 29 (cell D29): "Provozní výsledek hospodaření (+/-)" is 4900, but the rows that make it up give 4600`, "před zdaněním"},
		},
		{name: "text for a figure", file: strings.Replace(income, "09;21000", "09;21OOO", 1), refused: `row 14 (cell D14): "21OOO" is not a number`},
		{name: "a fiscal year from the range", file: strings.Replace(income, "1.1.2024 do 31.12.2024", "1.7.2023 do 30.6.2024", 1), want: "2024-06-TTM ebt=4e6\n2023 ebt=2.5e6"},
		{
			name: "a year's end or a half's", file: strings.Replace(balance, "31.12.2024", "30.6.2024", 1),
			refused: "may close a fiscal year or a part of one", setting: "fiscal_year_start",
		},
		{
			name: "interim balance sheet", file: strings.Replace(balance, "31.12.2024", "30.6.2024", 1), entities: []kpi.Entity{{Key: "acme"}},
			want: "2024-H1 total_assets=50e6\n2023 total_assets=44e6", warns: []string{"January 2024 to June 2024, the fiscal year so far"},
		},
		{
			name: "interim income", file: strings.Replace(income, "31.12.2024", "30.9.2024", 1),
			want: "2024-09-YTD ebt=4e6\n2023 ebt=-\n2023-09-YTD ebt=-", warns: []string{"the prior period was left out"},
		},
		{name: "another currency", file: income, entities: []kpi.Entity{{Key: "acme", Currency: "EUR"}}, refused: "the figures are in CZK, but those of acme are in EUR"},
		{name: "no period", file: strings.Replace(balance, "ke dni 31.12.2024", "", 1), refused: "does not say which period", setting: "period"},
		{name: "the period as a setting", file: strings.Replace(balance, "ke dni 31.12.2024", "", 1), settings: ingest.Settings{Period: "2024"}, want: czechBalance},
		{
			name: "the period in the name", file: strings.Replace(balance, "ke dni 31.12.2024", "", 1), fileName: "inbox/rozvaha_2024.csv",
			want: czechBalance, warns: []string{"taken from the file's name"},
		},
		{name: "no unit", file: strings.Replace(income, "v tis. Kč", "", 1), want: "2024 ebt=4000", warns: []string{"set scale to 1000"}},
		{
			name: "micro entity", warns: []string{"abridged"},
			file: "Rozvaha ve zkráceném rozsahu (tis. Kč)\n;;31.12.2024\n;AKTIVA CELKEM;900\nB.;Stálá aktiva;300\nC.;Oběžná aktiva;600\n" +
				";PASIVA CELKEM;900\nA.;Vlastní kapitál;500\nB.+C.;Cizí zdroje;400\nC.;Závazky;400\n",
			want: "2024 current_assets=6e5 inventory=- cash=- provisions=0 accruals_assets=0 current_liabilities=- debt=- debt_short=- debt_long=-",
		},
		{
			name: "accruals within receivables and liabilities",
			file: "v tis. Kč;2024\nAktiva celkem;900\nStálá aktiva;300\nOběžná aktiva;600\nPohledávky;450\nKrátkodobé pohledávky;400\nČasové rozlišení aktiv;50\n" +
				"Peněžní prostředky;150\nPasiva celkem;900\nVlastní kapitál;500\nCizí zdroje;400\nZávazky;400\nKrátkodobé závazky;370\nČasové rozlišení pasiv;30\n",
			want: "2024 accruals_assets=0 accruals_liabilities=0 inventory=0 receivables_short=4e5 cash=1.5e5 short_term_securities=0 current_liabilities=3.7e5 liabilities_long=0",
		},
		{
			name: "bank loans before 2016", file: oldLiabilities + "1.;Bankovní úvěry dlouhodobé;280\n2.;Krátkodobé bankovní úvěry;100\n3.;Krátkodobé finanční výpomoci;20\n",
			want: "2014 current_liabilities=3.7e5 liabilities_long=3.3e5 debt_short=1.2e5 debt_long=2.8e5 provisions=0",
		},
		{
			name: "bank loans without their total", want: "2014 current_liabilities=6.5e5 liabilities_long=5e4 debt_short=4e5",
			file: strings.Replace(oldLiabilities, "Bankovní úvěry a výpomoci", "Krátkodobé bankovní úvěry", 1),
		},
		{
			name: "bonds beside bank loans", want: "2024 debt_long=8e6 debt=-",
			file: strings.Replace(balance, "4.;Závazky z obchodních vztahů;117", "1.;Vydané dluhop.;112", 1),
		},
		{
			name: "labels cut short", want: "2024 depreciation=2.4e6",
			file: strings.NewReplacer("dlouh. nehm. a hm. majetku - trvalé", "dlouhodobého nehmo", "dlouh. nehm. a hm. majetku - dočasné", "dlouhodobého nehmo").Replace(income),
		},
		{name: "blank rows that sound like headings", file: "Text;2024\nZásoby;5\nVH běžného účetního období (+/-);\nCizí zdroje;7\n", want: "2024 total_liabilities=7"},
		{name: "only long bank loans", file: oldLiabilities + "1.;Bankovní úvěry dlouhodobé;400\n", want: "2014 current_liabilities=2.5e5 liabilities_long=4.5e5 debt=4e5"},
		{name: "bank loans of unknown maturity", file: oldLiabilities, want: "2014 current_liabilities=- liabilities_long=- debt=4e5", warns: []string{"not split by maturity"}},
		{
			name: "cash within short-term financial assets",
			file: "tis. Kč;2014\nOběžná aktiva;600\nZásoby;100\nKrátkodobé pohledávky;200\nKrátkodobý finanční majetek;300\nPeníze;10\nÚčty v bankách;240\nKrátkodobé cenné papíry a podíly;50\n",
			want: "2014 cash=2.5e5 short_term_securities=5e4 receivables_long=0",
		},
		{
			name: "assets beside liabilities",
			file: "Rozvaha v Kč\nAktiva;2023;2024;;Pasiva;2023;2024\nAktiva celkem;80;90;;Pasiva celkem;80;90\nStálá aktiva;30;30;;Vlastní kapitál;50;55\nOběžná aktiva;50;60;;Cizí zdroje;30;35\n",
			want: "2024 total_assets=90 equity=55 total_liabilities=35\n2023 current_assets=50 equity=50", warns: []string{"abridged"},
		},
		{
			name: "costs with a minus",
			file: "v Kč;2024\nTržby z prodeje výrobků a služeb;900\nVýkonová spotřeba;-400\nZměna stavu zásob vl. činnosti;20\nOsobní náklady;-300\nProvozní VH;220\n" +
				"Nákladové úroky;-20\nVH před zdaněním;200\nDaň z příjmů;-40\nVH za účetní období;160\n",
			want: "2024 production_consumption=400 change_in_own_inventory=-20 personnel_costs=300 interest_expense=20 income_tax=40 net_income=160",
		},
		{
			name: "monthly statements to date",
			file: "Výsledovka v Kč;31.1.2024;29.2.2024;31.3.2024\nTržby z prodeje výrobků a služeb;100;210;330\nVýkonová spotřeba;40;80;130\nOsobní náklady;30;60;90\n" +
				"Provozní VH;30;70;110\nVH před zdaněním;30;70;110\nVH za účetní období;30;70;110\n",
			want: "2024-01 sales_products=100\n2024-02 sales_products=110 net_income=40\n2024-03 sales_products=120",
		},
		{
			name: "accounts under their rows", want: czechIncome,
			file: strings.Replace(income, "II.;Tržby za prodej zboží", ";602000 Tržby z prodeje služeb;;70000;64000\nII.;Tržby za prodej zboží", 1),
		},
		{
			name: "mappings", file: income, want: "2024 variable_costs=42e6 personnel_costs=15.5e6 cost_of_goods_resold=8e6",
			mappings: []ingest.Mapping{
				{Label: "spotreba materialu a energie", Item: "variable_costs"}, {Label: "Náklady vynaložené na prodané zboží", Item: "variable_costs"},
				{Label: "Mzdové náklady", Item: "personnel_costs"},
			},
		},
		{
			name: "tax return", file: "tax-return.xml",
			want: `2024-03-TTM total_assets=1e6 fixed_assets_gross=7e5 inventory=0 cash=3.5e5 equity=6e5 current_liabilities=4e5 debt=- debt_short=-
				2024 sales_products=2e6 sales_goods=0 depreciation=5e4 interest_expense=1e4 net_income=2e5
				2023 total_assets=8e5 net_income=4e4 interest_expense=0`,
		},
		{name: "a bank's tax return", file: strings.Replace(fixture(t, "tax-return.xml"), `"500"`, `"501"`, 1), refused: "decree 501"},
		{name: "other XML", file: "<invoice><total>5</total></invoice>", refused: "the only XML that can be read"},
	})
}

func TestEnglishStatements(t *testing.T) {
	t.Parallel()
	play(t, []scene{
		{
			name: "QuickBooks balance sheet", file: "quickbooks-balance.csv",
			want: `2024 total_assets=30610.5 current_assets=18610.5 fixed_assets=12000 cash=12810 trade_receivables=5200.5 inventory=600
				2024 trade_payables=1600 current_liabilities=6000 debt_short=4150 debt_long=9000 total_liabilities=15000 equity=15610.5
				2024 retained_earnings=13610.5 current_year_result=9610.5 net_income=- depreciation=- personnel_costs=-`,
		},
		{
			name: "QuickBooks profit and loss", file: "quickbooks-income.csv",
			want: `2024-01 sales=5000 cost_of_sales=500 personnel_costs=2200 operating_profit=1500 net_income=1500 interest_expense=0 depreciation=0 income_tax=0
				2024-02 sales=4400 interest_expense=50 depreciation=250 net_income=-400
				2024-02-YTD sales=-`,
		},
		{
			name: "annual report", file: "annual-report.csv",
			want: `2024-06-TTM sales=4200e6 cost_of_sales=2500e6 operating_profit=600e6 interest_expense=40e6 ebt=560e6 income_tax=110e6 net_income=430e6
				2024 cash=700e6 short_term_securities=100e6 trade_receivables=600e6 inventory=400e6 fixed_assets=2200e6 tangible_assets=1500e6
				2024 debt_short=100e6 debt_long=900e6 equity=2400e6 minority_interest=100e6 depreciation=210e6 operating_cash_flow=660e6 capex=310e6 dividends=20e6
				2023 operating_profit=-50e6 income_tax=-10e6 net_income=-75e6 short_term_securities=0`,
		},
		{
			name: "Xero profit and loss",
			file: "Profit and Loss\nSample Ltd\nFor the year ended 31 March 2024\n\nAccount,2024,2023\n\nTrading Income\nSales,900,800\nOther Revenue,100,0\nTotal Trading Income,1000,800\n\n" +
				"Cost of Sales\nPurchases,300,200\nTotal Cost of Sales,300,200\n\nGross Profit,700,600\n\nOperating Expenses\nInterest Expense,20,25\nWages and Salaries,400,390\n" +
				"Total Operating Expenses,420,415\n\nNet Profit/Loss,280,185\n",
			want: "2024-03-TTM sales=1000 cost_of_sales=300 interest_expense=20 personnel_costs=400 net_income=280 income_tax=0\n2023 sales=800",
		},
		{
			name: "IFRS, with notes and unlabelled totals",
			file: "Statement of financial position\nas at 31 December 2024\n,Note,2024,2023\n,,€'000,€'000\nNon-current assets\n\"Property, plant and equipment\",12,500,450\nIntangible assets,13,100,90\n,,600,540\n" +
				"Current assets\nInventories,14,120,100\nTrade and other receivables,15,200,180\nCash and cash equivalents,,80,60\n,,400,340\nTotal assets,,1000,880\n" +
				"Equity attributable to owners of the parent,,450,400\nNon-controlling interests,,50,40\nTotal equity,,500,440\nNon-current liabilities\nBorrowings,18,300,280\n" +
				"Current liabilities\nBorrowings,18,50,40\nTrade and other payables,19,150,120\n,,200,160\nTotal liabilities,,500,440\n",
			want: "2024 current_assets=4e5 fixed_assets=6e5 receivables_short=2e5 equity=4.5e5 minority_interest=5e4 debt_long=3e5 debt_short=5e4 current_liabilities=2e5",
		},
		{
			name: "costs in brackets",
			file: "Year ended 31 December (£m),2024\nRevenue,900\nCost of sales,(500)\nGross profit,400\nAdministrative expenses,(250)\nOperating profit,150\nFinance costs,(30)\n" +
				"Profit before tax,120\nTaxation,(25)\nProfit for the year,95\n",
			want: "2024 sales=9e8 cost_of_sales=5e8 interest_expense=3e7 income_tax=2.5e7 net_income=9.5e7",
		},
		{
			name: "a finance site",
			file: "name,ttm,12/31/2024,12/31/2023\nTotalRevenue,\"1,300,000\",\"1,200,000\",\"1,000,000\"\n\tOperatingRevenue,\"1,300,000\",\"1,190,000\",\"1,000,000\"\n" +
				"InterestExpense,,,\"4,000\"\nPretaxIncome,\"90,000\",\"80,000\",\"70,000\"\nNetIncome,\"70,000\",\"60,000\",\"50,000\"\nEBIT,\"1\",\"2\",\"3\"\n",
			want: "2024 sales=1.2e6 net_income=6e4 interest_expense=- income_tax=-\n2023 interest_expense=4000", warns: []string{`"ttm"`},
		},
		{
			name: "a cash flow statement with no title",
			file: ",2024\nNet income,50\nInventory,-7\nAccounts receivable,3\nOperating cash flow,60\nCapital expenditure,-20\nInvesting cash flow,-20\n",
			want: "2024 operating_cash_flow=60 capex=20 inventory=- trade_receivables=- net_income=50",
		},
		{
			name: "three and six months",
			file: ",\"Three Months Ended June 30,\",,\"Six Months Ended June 30,\",\n,2024,2023,2024,2023\nRevenue,110,90,210,170\nNet loss,11,9,20,15\n",
			want: "2024-Q2 sales=110 net_income=-11\n2024-H1 sales=210\n2023-Q2 sales=90",
		},
		{name: "months to come", file: ",Jan 2024,Feb 2024\nRevenue,9,\nGross profit,4,0\nNet income,1,0\n", want: "2024-02 net_income=-", warns: []string{"nothing but zeros"}},
		{name: "a summary implies no zeros", file: ",2024\nRevenue,900\nNet income,50\nTotal assets,700\n", want: "2024 sales=900 income_tax=- interest_expense=- inventory=-"},
	})
}

func TestTrialBalances(t *testing.T) {
	t.Parallel()
	const books = `2024 total_assets=1770000 fixed_assets=580000 fixed_assets_gross=1e6 inventory=250000 cash=525000 trade_receivables=400000
		2024 receivables_short=415000 current_assets=1190000 equity=1145000 current_year_result=495000 total_liabilities=625000 current_liabilities=385000
		2024 debt_short=40000 debt_long=240000 trade_payables=310000 sales_products=5e5 sales_goods=2e6 production_consumption=1410000
		2024 personnel_costs=4e5 depreciation=120000 operating_profit=570000 interest_expense=30000 ebt=540000 income_tax=45000 net_income=495000`
	const small = " total_assets=900 fixed_assets=300 equity=700 trade_payables=200 sales_products=1000 net_income=400 debt=- debt_short=-"
	ownChart := "Trial Balance\nAs at 31 December 2024\nAccount,Debit,Credit\n1000 Bank,700,\n1200 Debtors,200,\n2000 Creditors,,150\n3000 Capital,,350\n4000 Sales,,1000\n4900 Grants,,100\n6000 Rent,700,\nTotal,1600,1600\n"
	play(t, []scene{
		{name: "opening, turnover and closing", file: "trial-balance.csv", want: books},
		{
			name: "signed balances, with zeros lost", want: "2024" + small,
			file: "účet;název;2024\n22;Stroje;500\n82;Oprávky;-200\n221;Banka;600\n321;Dodavatelé;-200\n411;Kapitál;-300\n518;Služby;600\n602;Tržby;-1000\n",
		},
		{
			name: "balances with no sign", want: "2024" + small,
			file: "Předvaha k 31.12.2024\nÚčet;Název;Konečný zůstatek\n022;Stroje;500\n082;Oprávky;200\n221;Banka;600\n321;Dodavatelé;200\n411;Kapitál;300\n518;Služby;600\n602;Tržby;1000\n",
		},
		{
			name: "opening balances and turnover alone", want: "2024" + small,
			file: "Období: 1-12/2024\nSU;AU;PS MD;PS D;Obrat MD;Obrat D\n022;100;500;;;\n082;100;;200;;\n221;100;100;;1000;500\n321;000;;100;500;600\n411;000;;300;;\n518;100;;;600;\n602;100;;;;1000\n",
		},
		{
			name: "one month of the year", want: "2024-03 sales_products=300 net_income=100\n2024-Q1 sales_products=1000 total_assets=900",
			file: "Období: 03/2024\nÚčet;Počáteční stav;Obrat MD;Obrat D;Koncový stav\n022;500;0;0;500\n082;200;0;0;200\n221;400;300;100;600\n321;100;100;200;200\n411;300;0;0;300\n518;400;200;0;600\n602;700;0;300;1000\n",
		},
		{
			name: "a row for each account and month", want: "2024-01 sales_products=400 cash=600\n2024-02 sales_products=500 net_income=300 cash=900",
			file: "period,account,debit,credit\n2024-01,221,600,\n2024-01,411,,300\n2024-01,518,100,\n2024-01,602,,400\n2024-02,221,900,\n2024-02,411,,300\n2024-02,518,300,\n2024-02,602,,900\n",
		},
		{
			name: "income accounts by month", want: "2024-02 sales_products=90 production_consumption=35 net_income=25 total_assets=-",
			file: "Účet;Název;leden 2024;únor 2024\n501100;Materiál;10;15\n518100;Služby;20;20\n521100;Mzdy;30;30\n602100;Tržby;100;90\n",
		},
		{name: "out of balance", file: strings.Replace(fixture(t, "trial-balance.csv"), "250 000,00;\n", "259 000,00;\n", 1), warns: []string{"differ by 9000"}},
		{
			name: "after the closing entries", refused: "without the closing entries",
			file: "Rok 2024\nÚčet;Obrat MD;Obrat D;Konečný stav\n221;9;9;0\n411;3;3;0\n501;2;2;0\n518;6;6;0\n602;10;10;0\n",
		},
		{name: "another chart, by its names", file: ownChart, want: "2024 total_assets=900 cash=700 sales=1000 other_operating_income=100 net_income=400 equity=750"},
		{name: "an own chart with no mappings", file: ownChart, settings: ingest.Settings{Chart: "own"}, refused: "its chart of accounts is not known", setting: "chart"},
		{
			name: "a chart by prefixes", file: ownChart, settings: ingest.Settings{Chart: "own"}, want: "2024 total_assets=900 cash=700 sales=1000 net_income=400 equity=-",
			mappings: []ingest.Mapping{
				{Account: "1", Item: "total_assets"}, {Account: "10", Item: "cash"}, {Account: "4", Item: "sales", Sign: -1}, {Account: "49", Item: "sales"},
				{Account: "4", Item: "net_income", Sign: -1}, {Account: "6", Item: "net_income", Sign: -1},
			},
		},
	})
}
