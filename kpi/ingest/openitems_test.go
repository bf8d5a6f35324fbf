package ingest_test

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// readAged prints each side's day and partners, with their five bands.
func readAged(t *testing.T, file string, settings ingest.Settings) (string, *ingest.Result, error) {
	t.Helper()
	model := modelOf(t, kpi.Entity{Key: "acme", Currency: cmp.Or(settings.Currency, "CZK")})
	result, err := ingest.Read("file", strings.NewReader(file), model, ingest.Options{Settings: settings})
	if err != nil {
		return "", nil, err
	}
	for fact := range result.Facts.All() {
		if !strings.HasPrefix(fact.Item, "open_") && !strings.Contains(fact.Item, "_over") {
			t.Errorf("a list has stated %s", fact.Item)
		}
	}
	var parts []string
	for _, side := range dues.Sides() {
		report, err := dues.Age(model.Evaluator(result.Facts.WithStatements(result.Statements)), model.Entities()[0], side, 0)
		if err != nil {
			t.Fatal(err)
		}
		if report.AsOf != "" {
			parts = append(parts, string(side)+" "+report.AsOf)
		}
		for _, p := range report.Partners {
			parts = append(parts, fmt.Sprint(p.Name, " ", p.ByBand()))
		}
	}
	return strings.Join(parts, "; "), result, nil
}

const (
	agedSummary = "Made-up Ltd\nA/R Aging Summary\n\"As of March 31, 2025\"\n\n,Current,1 - 30,31 - 60,61 - 90,91 and over,Total\n" +
		"Total Tools,\"1,000.00\",,,,,\"1,000.00\"\nBirch,,10.00,,,,10.00\n  Shed,,,20.00,,-5.00,15.00\nTotal for Birch,,10.00,20.00,,-5.00,$25.00\n"
	czechList = "Doklad;Firma;Datum;Splatnost;Celkem;Uhrazeno\nF1;Bříza;1.1.2025;15.1.2025;1 000,50;400\nF2;Cedr;1.3.2025;31.3.2025;200;\nD1;Cedr;2.3.2025;30.3.2025;-50;\n"
	flexiOpen = `{"winstrom":{"@version":"1.0","saldo-k-datu":[
		{"kod":"V1","modul":"FAV","nazFirmy":"Bříza","datUcto":"2025-01-05+01:00","datSplat":"2025-01-30+01:00","sumCelkem":"100","juhSumDat":"25","zbyvaUhradit":"0","mena":"code:EUR"},
		{"kod":"V2","modul":"FAV","nazFirmy":"Bříza","datSplat":"2025-01-30","sumCelkem":"9","juhSumDat":"0","storno":"true"},
		{"kod":"P1","modul":"FAP","firma":"code:C","firma@showAs":"C: Cedr","datSplat":"2025-04-10","sumCelkem":-20,"juhSumDat":-5}]}}`
)

func pohodaItem(account, symbol, firm, due, debit, credit string) string {
	return fmt.Sprintf(`<bal:balanceItem><bal:partnerIdentity><typ:address><typ:company>%s</typ:company></typ:address></bal:partnerIdentity><bal:accountNo>%s</bal:accountNo>
		<bal:pairSymbol>%s</bal:pairSymbol><bal:dueDate>%s</bal:dueDate><bal:homeCurrency><bal:amountMD>%s</bal:amountMD><bal:amountD>%s</bal:amountD></bal:homeCurrency>
		<bal:foreignCurrency><bal:amountMD>4</bal:amountMD></bal:foreignCurrency></bal:balanceItem>`, firm, account, symbol, due, debit, credit)
}

func TestOpenItemsAreAged(t *testing.T) {
	t.Parallel()
	march, dollars := ingest.Settings{AsOf: "31.3.2025"}, ingest.Settings{Currency: "USD"}
	for name, c := range map[string]struct {
		file          string
		settings      ingest.Settings
		want, remarks string
	}{
		"QuickBooks' summary": {agedSummary + "TOTAL,\"1,000.00\",10.00,20.00,,-5.00,\"$1,025.00\"\n\nMonday 7 April 2025\n", dollars,
			"receivables 2025-03-31; Birch:Shed [0 0 20 0 -5]; Birch [0 10 0 0 0]; Total Tools [1000 0 0 0 0]", "add up to the report's total"},
		"QuickBooks' detail, whose sections settle the order of dates": {"A/P Aging Detail\n\"As of March 31, 2025\"\n,Date,Transaction type,Num,Vendor,Due date,Amount,Open balance\n" +
			"61 - 90 days past due\n,01/02/2025,Bill,7,Birch,01/10/2025,500.00,300.00\nTotal for 61 - 90 days past due,,,,,,500.00,300.00\n" +
			"1 - 30 days past due\n,03/04/2025,Vendor Credit,8,Birch,,-40.00,-40.00\nTotal for 1 - 30 days past due,,,,,,-40.00,-40.00\nTOTAL,,,,,,460.00,260.00\n", dollars,
			"payables 2025-03-31; Birch [0 -40 0 300 0]", "add up"},
		"QuickBooks' JSON": {`{"Header":{"ReportName":"AgedPayables","StartPeriod":"2025-01-01","EndPeriod":"2025-03-31","Currency":"USD"},
			"Columns":{"Column":[{"ColTitle":""},{"ColTitle":"Current"},{"ColTitle":"1 - 30"},{"ColTitle":"31 - 60"},{"ColTitle":"Total"}]},"Rows":{"Row":[
			{"Header":{"ColData":[{"value":"Birch"},{"value":"4"},{"value":""},{"value":""},{"value":"4"}]},
			"Rows":{"Row":[{"ColData":[{"value":"Shed"},{"value":""},{"value":"2.50"},{"value":""},{"value":"2.50"}]}]},
			"Summary":{"ColData":[{"value":"Total Birch"},{"value":"4"},{"value":"2.50"},{"value":"0"},{"value":"6.50"}]}}]}}`, dollars,
			"payables 2025-03-31; Birch:Shed [0 2.5 0 0 0]; Birch [4 0 0 0 0]", ""},
		"Xero's summary": {"Aged Payables Summary\nCustomer Care Ltd\nAs at 31 March 2025\nAgeing by due date\nContact,Current,< 1 Month,1 Month,2 Months,3 Months,Older,Total\nAged Payables\n" +
			"Birch,1,2,3,4,5,6,21\nTotal Aged Payables,1,2,3,4,5,6,21\nTotal,1,2,3,4,5,6,21\nPercentage of total,5%,10%,14%,19%,24%,28%,100%\n", ingest.Settings{},
			"payables 2025-03-31; Birch [1 2 3 4 11]", "each was taken as 30 days"},
		"Xero's detail, with totals never calculated": {"Aged Receivables Detail\nAs at 31 March 2025\nInvoice Date,Due Date,Invoice Number,Current,< 1 Month,1 Month,2 Months,Older,Total\n" +
			"Birch\n1 Jan 2025,28 Feb 2025,I1,0,0,70,0,0,70\nTotal Birch,,,0,0,0,0,0,0\nCedar\n1 Mar 2025,9 Apr 2025,I2,5,0,0,0,0,5\n", ingest.Settings{},
			"receivables 2025-03-31; Birch [0 0 70 0 0]; Cedar [5 0 0 0 0]", "come to 75"},
		"sections that head their totals, and no due dates": {"A/R Aging Details\nAs of 31/03/2025\nDate,Transaction#,Customer Name,Age,Amount,Balance Due\nCurrent,,,,9,9\n30/03/2025,I1,Birch,,9,9\n" +
			"> 45 Days,,,,7,7\n01/01/2025,I2,Birch,75 Days,7,7\nTotal,,,,16,16\n", ingest.Settings{}, "receivables 2025-03-31; Birch [9 0 0 7 0]", "add up"},
		"a Czech list with a part payment and a credit note": {czechList, ingest.Settings{Period: "2025-Q1", Side: "receivables"},
			"receivables 2025-03-31; Bříza [0 0 0 600.5 0]; Cedr [200 -50 0 0 0]", ""},
		"a title outranks the settings": {"Neuhrazené závazky k 15. 3. 2025\n" + czechList + "Celkem;;;;1 150,50;400\n", ingest.Settings{AsOf: "2025-03-31", Side: "receivables"},
			"payables 2025-03-15; Bříza [0 0 600.5 0 0]; Cedr [150 0 0 0 0]", "not read as receivables"},
		"the amount in the books' currency": {"Odběratel;Splatnost;Měna;Zbývá uhradit [měna];Zbývá uhradit [Kč]\nBříza;1.3.2025;EUR;4;100\nCedr;1.4.2025;CZK;;7\n", march,
			"receivables 2025-03-31; Bříza [0 100 0 0 0]; Cedr [7 0 0 0 0]", ""},
		"both sides, and a credit note with no minus": {"Typ dokladu;Firma;Splatnost;Zbývá\nFaktura vydaná;Bříza;1.3.2025;100\nDobropis vydaný;Bříza;1.3.2025;30\nFaktura přijatá;Cedr;1.3.2024;8\n", march,
			"receivables 2025-03-31; Bříza [0 70 0 0 0]; payables 2025-03-31; Cedr [0 0 0 0 8]", "subtracted (1)"},
		"all invoices, as of an earlier day": {"Customer,Invoice,Date,Due date,Amount,Paid on,Status\nA,1,2025-01-01,2025-02-01,1,2025-03-31,Paid\nA,2,2025-01-01,2025-02-01,2,2025-04-01,Paid\n" +
			"A,3,2025-04-01,2025-05-01,4,,Sent\nA,4,2025-01-01,2025-02-01,8,,Void\n", march, "receivables 2025-03-31; A [0 0 2 0 0]", "left out (1)"},
		"days past due give the day":        {"Supplier,Due date,Days overdue,Balance\nA,2025-03-01,30,-5\nA,2025-02-28,31,-6\n", ingest.Settings{}, "payables 2025-03-31; A [0 5 6 0 0]", "with a minus"},
		"nothing is owed":                   {"Customer,Due date,Open balance\n", march, "receivables 2025-03-31", "nothing is owed"},
		"a paid invoice has no open amount": {"Odběratel;Splatno;Celkem;K likvidaci\nA;1.3.2025;9;\nB;1.3.2025;9;2\n", march, "receivables 2025-03-31; B [0 2 0 0 0]", "taken as paid (1)"},
		"Flexi":                             {flexiOpen, march, "receivables 2025-03-31; Bříza [0 0 75 0 0]; payables 2025-03-31; Cedr [-15 0 0 0 0]", ""},
		"Pohoda": {`<rsp:responsePack state="ok"><lst:listBalance><lst:balance><bal:balanceHeader><bal:dateTo>2025-03-31</bal:dateTo></bal:balanceHeader>` +
			pohodaItem("311000", "1", "Bříza", "2025-01-30", "100", "0") + pohodaItem("311000", "1", "", "2025-03-20", "0", "40") +
			pohodaItem("321000", "1", "Cedr", "2025-03-30", "10", "30") + pohodaItem("324000", "2", "Dub", "2025-03-30", "0", "9") +
			`</lst:balance></lst:listBalance></rsp:responsePack>`, ingest.Settings{}, "receivables 2025-03-31; Bříza [0 0 60 0 0]; payables 2025-03-31; Cedr [0 20 0 0 0]", "advances, were left out (1)"},
	} {
		got, result, err := readAged(t, c.file, c.settings)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if remarks := fmt.Sprint(result.Report.Summary, result.Report.Warnings); got != c.want || !strings.Contains(remarks, c.remarks) {
			t.Errorf("%s:\n got %s (%s)\nwant %s (%s)", name, got, remarks, c.want, c.remarks)
		}
	}
}

func TestOpenItemsInDoubtAreRefused(t *testing.T) {
	t.Parallel()
	const bands = "Aged Receivables\nAs at 31 March 2025\n"
	march, dollars := ingest.Settings{AsOf: "2025-03-31"}, ingest.Settings{Currency: "USD"}
	for _, c := range []struct {
		file          string
		settings      ingest.Settings
		setting, says string
	}{
		{"Vytištěno 2.4.2025\n" + czechList, ingest.Settings{Side: "payables"}, "as_of", "which day"},
		{flexiOpen, ingest.Settings{}, "as_of", "which day"},
		{czechList, march, "side", "who owes whom"},
		{czechList, ingest.Settings{AsOf: "3/4/2025"}, "", "is not a day"},
		{czechList, ingest.Settings{Scenario: "budget"}, "scenario", "actual figures"},
		{"Customer,Due date,Open balance\nA,03/04/2025,5\n", march, "date_order", "03/04/2025"},
		{agedSummary + "TOTAL,,,,,,\"$1,125.00\"\n", dollars, "", "row 10: the open items add up to 1025"},
		{agedSummary + "TOTAL,\"1,000.00\",30.00,,,-5.00,\"$1,025.00\"\n", dollars, "", "add up to 10, but"},
		{agedSummary + "Elm,1.00,,,,,2.00\n", dollars, "", "bands add up to 1"},
		{agedSummary, ingest.Settings{}, "", "CZK"},
		{bands + "Contact,0-30,31-60,61-90,90+\nA,1,2,3,4\n", march, "", `"0-30" does not fit`},
		{bands + "Contact,Current,1-45,46-90,90+\nA,1,2,3,4\n", march, "", `"1-45" does not fit`},
		{bands + "Ageing by invoice date\nContact,Current,1 Month,2 Months,Older\nA,1,2,3,4\n", march, "", "from the invoice date"},
		{bands + ",2025-03\nAccounts receivable,100\n", march, "", "neither due dates"},
		{"Customer,Due date,Currency,Open balance\nA,2025-03-01,CZK,5\nB,2025-03-01,EUR,5\n", march, "", `both "CZK" and "EUR"`},
		{"Customer,Due date,Open balance\nA,2025-03-01,5\nB,2025-03-01,€5\n", march, "", `both "CZK" and "EUR"`},
		{"Customer,Due date,Open balance\nA,2025-03-01,5\nB,,6\n", march, "", "row 3: the item has no due date"},
		{"Customer,Due date,Open balance\nA,2025-03-01,5\nB,2025-02-30,6\n", march, "", "is not a date"},
		{"Customer,Due date,Open balance\nA,2025-03-01,five\n", march, "", "five"},
		{"Customer,Due date,Open balance\nA,2025-03-01,n/a\n", march, "", "n/a"},
		{"Customer,Due date,Amount,Paid\nA,2025-03-01,,4\n", march, "", "no amount"},
		{"Customer,Due date,Amount,Status\nA,2025-03-01,5,Partially paid\n", march, "", "partly paid"},
		{strings.Replace(flexiOpen, `"juhSumDat":"25",`, "", 1), march, "", "no juhSumDat"},
	} {
		got, _, err := readAged(t, c.file, c.settings)
		if refused, ok := errors.AsType[*ingest.Error](err); !ok || refused.Setting != c.setting || !strings.Contains(err.Error(), c.says) {
			t.Errorf("%s\ngave %s, %v; want %q and the setting %q", c.file, got, err, c.says, c.setting)
		}
	}
}

func TestWhatOnlyLooksLikeOpenItemsIsNotReadAsSuch(t *testing.T) {
	t.Parallel()
	for name, file := range map[string]string{
		"a journal with due dates":               "Datum;Doklad;MD;Dal;Částka;Firma;Splatnost\n1.3.2025;F1;311000;601000;900;Olše;15.3.2025\n31.3.2025;F2;518000;321000;200;Dub;15.4.2025\n",
		"a statement of a firm with an odd name": "Aged Debtors Ltd\nitem,2024\nnet_income,100\n",
	} {
		result, err := ingest.Read("file", strings.NewReader(file), modelOf(t, kpi.Entity{Key: "acme"}), ingest.Options{})
		if err != nil || !slices.Contains(result.Facts.Book("acme").Items(kpi.Actual), "net_income") {
			t.Errorf("%s has no profit: %v", name, err)
		}
	}
}

func TestAListOfAnEarlierDayIsProvisional(t *testing.T) {
	t.Parallel()
	for day, want := range map[string]bool{"2025-03-30": true, "2025-03-31": false} {
		_, result, err := readAged(t, czechList, ingest.Settings{AsOf: day, Side: "payables"})
		if err != nil {
			t.Fatal(err)
		}
		for fact := range result.Facts.All() {
			if fact.Provisional != want || fact.Period.String() != "2025-03" {
				t.Errorf("as of %s: %+v", day, fact)
			}
		}
	}
}

func TestRandomOpenItemsFallIntoTheirBands(t *testing.T) {
	t.Parallel()
	for seed := range uint64(20) {
		random, asOf := rand.New(rand.NewPCG(seed, 1)), time.Date(2024, time.Month(seed), 0, 0, 0, 0, 0, time.UTC)
		file, total := "Saldo odběratelů k "+asOf.Format("2.1.2006")+"\nFirma;Splatnost;K likvidaci\n", 0
		var want [5]float64
		for range 300 {
			late, amount, band := random.IntN(140)-20, random.IntN(9000)-1000, 0
			for _, edge := range []int{0, 30, 60, 90} {
				if late > edge {
					band++
				}
			}
			file += fmt.Sprintf("Dub;%s;%d\n", asOf.AddDate(0, 0, -late).Format("02.01.2006"), amount)
			want[band], total = want[band]+float64(amount), total+amount
		}
		got, _, err := readAged(t, file+fmt.Sprintf("Celkem;;%d\n", total), ingest.Settings{})
		if err != nil || !strings.HasSuffix(got, fmt.Sprint(want)) {
			t.Errorf("seed %d: %s, %v; want %v", seed, got, err, want)
		}
	}
}
