package ingest_test

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
)

// evaluate reads files of one entity, as they come, and returns its values.
func evaluate(t *testing.T, paths ...string) func(period, key string) kpi.Value {
	t.Helper()
	var entities []kpi.Entity
	var all kpi.Builder
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		defer file.Close()
		result, err := ingest.Read(path, file, modelOf(t, entities...), ingest.Options{NewEntities: true})
		if err != nil {
			t.Fatal(err)
		}
		if len(result.Report.Warnings) > 0 {
			t.Errorf("%s: %q", path, result.Report.Warnings)
		}
		entities = append(entities, result.Entities...)
		for fact := range result.Facts.All() {
			all.Add(fact)
		}
	}
	facts, err := all.Build()
	if err != nil || len(entities) != 1 {
		t.Fatalf("got the entities %v and the error %v", entities, err)
	}
	evaluator := modelOf(t, entities...).Evaluator(facts)
	return func(period, key string) kpi.Value {
		p, err := entities[0].Calendar().Parse(period)
		if err != nil {
			t.Fatal(err)
		}
		values, err := evaluator.Values(entities[0].Key, kpi.Actual, key, []kpi.Period{p})
		if err != nil {
			t.Fatal(err)
		}
		return values[0]
	}
}

func expectValue(t *testing.T, value func(period, key string) kpi.Value, period, key, want string) {
	t.Helper()
	if got := value(period, key); !got.OK() || strconv.FormatFloat(got.Number, 'f', -1, 64) != want {
		t.Errorf("%s of %s is %v, want %s", key, period, got, want)
	}
}

func TestPublishedStatements(t *testing.T) {
	t.Parallel()
	const folder = "../../examples/cases/it-services/statements/"
	value := evaluate(t, folder+"rozvaha.csv", folder+"vzz.csv")
	file, err := os.Open(folder + "expected.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) < 100 {
		t.Fatalf("got %d rows and the error %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		expectValue(t, value, row[0], row[1], row[2])
	}
}

func TestFeeds(t *testing.T) {
	t.Parallel()
	play(t, []scene{
		{
			name: "SEC company facts", file: fixture(t, "company-facts.json"),
			want: `sample_corp/ 2024 sales=460 total_assets=900 equity=500 operating_cash_flow=100 net_income=40 debt_long=- inventory=0
				2024-Q1 sales=100 operating_cash_flow=10 total_assets=850
				2024-Q2 sales=110 operating_cash_flow=25
				2024-Q4 sales=130 operating_cash_flow=35
				2023-10..2024-03 operating_cash_flow=-
				2023 total_assets=800`,
		},
		{name: "SEC facts for the only entity", file: fixture(t, "company-facts.json"), entities: acme, refused: "the figures are in USD"},
		{name: "SEC facts of no statement", file: `{"cik": 1, "facts": {"dei": {}}}`, refused: "hold no statement"},
		{
			name: "QuickBooks", file: fixture(t, "quickbooks.json"),
			want: "2024-01 sales=120 net_income=70 interest_expense=0\n2024-02 sales=0 net_income=-55 interest_expense=5\n2024-02-YTD sales=-",
		},
		{name: "Xero", file: fixture(t, "xero.json"), want: "2024-03 cash=100 current_assets=400 fixed_assets=600 total_assets=1000 equity=750 debt_long=200\n2024-02 cash=90"},
	})
}

// TestOtherPeoplesFiles adds real exports, which are not ours to publish, where they are at hand.
func TestOtherPeoplesFiles(t *testing.T) {
	t.Parallel()
	for pattern, rows := range map[string][][3]string{
		"yfinance-tsla-*": {{"2024", "total_assets", "122070000000"}, {"2024", "equity", "72913000000"}, {"2024", "sales", "97690000000"},
			{"2024", "net_income", "7130000000"}, {"2024", "capex", "11342000000"}},
		"yahooquery-aapl-*": {{"2022", "total_assets", "352755000000"}, {"2022-09-TTM", "equity", "50672000000"}, {"2022", "sales", "394328000000"},
			{"2022", "net_income", "99803000000"}},
		"qbo-pl-monthly.json":     {{"2024-01", "sales", "3829.95"}, {"2024-01", "net_income", "-190829.99"}},
		"xero-balance-sheet.json": {{"2019-04", "total_assets", "179533.09"}, {"2019-04", "equity", "185448.29"}},
		"sec-snowflake.json": {{"2025", "total_assets", "9033938000"}, {"2025-01-TTM", "equity", "2999929000"}, {"2025", "sales", "3626396000"},
			{"2025", "net_income", "-1285640000"}, {"2025-Q4", "sales", "986770000"}, {"2025-Q2", "operating_cash_flow", "69865000"}},
		"sec-lpa-ifrs.json": {{"2024", "total_assets", "607019578"}, {"2024", "equity", "228964876"}, {"2024", "sales", "43862372"},
			{"2024", "net_income", "-29285428"}},
	} {
		if paths, _ := filepath.Glob("../../../shared/formats/samples/" + pattern); paths != nil {
			t.Run(pattern, func(t *testing.T) {
				value := evaluate(t, paths...)
				for _, row := range rows {
					expectValue(t, value, row[0], row[1], row[2])
				}
			})
		}
	}
}
