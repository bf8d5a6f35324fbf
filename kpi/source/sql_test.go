package source

import (
	"database/sql"
	"path/filepath"
	"testing"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/secret"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func ledger() []string {
	return []string{
		"CREATE TABLE ledger (period VARCHAR(7), closed DATE, sales DECIMAL(15,3), equity DOUBLE PRECISION, noted VARCHAR(20))",
		"INSERT INTO ledger VALUES ('2024-01', '2024-01-31', 1.234, 2500000000, '1,5'), ('2024-02', '2024-02-29', 20, NULL, '2,5')",
	}
}

func fill(t *testing.T, driver, dsn string) {
	t.Helper()
	db, err := sql.Open(driver, dsn)
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	for _, statement := range ledger() {
		if _, err := db.Exec(statement); err != nil {
			t.Fatal(err)
		}
	}
}

func TestSQL(t *testing.T) {
	t.Run("sqlite", func(t *testing.T) {
		path := filepath.Join(t.TempDir(), "erp.db")
		fill(t, "sqlite", path)
		testSQL(t, "sqlite://"+path, "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n")
		newPuller(t, t.TempDir(), Source{Type: SQL, URL: "sqlite://absent.db", Query: "SELECT 1"}).wantError("absent.db")

		fill(t, "sqlite", path+".wal?_pragma=journal_mode(WAL)")
		p := newPuller(t, "", Source{Type: SQL, URL: secret.Text("sqlite://" + path + ".wal"), Query: "SELECT period, sales FROM ledger"})
		testenv.WhileReadOnly(t, filepath.Dir(path), func() { p.want("2024-01 sales 1.234", "2024-02 sales 20") })
	})
	t.Run("postgres", func(t *testing.T) {
		t.Parallel()
		url := testenv.PostgresURL(t)
		fill(t, "pgx", url)
		testSQL(t, url, "SELECT pg_sleep(60)")
		const inPrague = "SELECT date_trunc('month', closed::timestamptz, 'Europe/Prague') AS period, sales FROM ledger"
		newPuller(t, "", Source{Type: SQL, URL: secret.Text(url), Query: inPrague}).want("2024-01 sales 1.234", "2024-02 sales 20")
		const monthly = "SELECT date_trunc('month', closed::timestamptz) AS period, sales FROM ledger"
		for _, zone := range []string{"Pacific/Fiji", "Pacific/Kiritimati", "Pacific/Honolulu"} {
			newPuller(t, "", Source{Type: SQL, URL: secret.Text(url + "&datestyle=German&timezone=" + zone), Query: monthly}).want("2024-01 sales 1.234", "2024-02 sales 20")
		}
		// A time with no zone is on its own day, wherever the server is.
		late := newPuller(t, "", Source{Type: SQL, URL: secret.Text(url), Query: "SELECT date_trunc('month', closed::timestamp) + interval '1 month -1 hour' AS period, sales FROM ledger"})
		late.request.Now = time.Now().In(time.FixedZone("east", 2*60*60))
		late.want("2024-01 sales 1.234", "2024-02 sales 20")
		// A server that will not tell its conventions is still read.
		const withoutScale = "REVOKE EXECUTE ON FUNCTION scale(numeric) FROM PUBLIC; GRANT SELECT ON ledger TO pg_monitor"
		db, err := sql.Open("pgx", url)
		if err != nil {
			t.Fatal(err)
		}
		defer db.Close()
		if _, err := db.ExecContext(t.Context(), withoutScale); err != nil {
			t.Fatal(err)
		}
		newPuller(t, "", Source{Type: SQL, URL: secret.Text(url + "&role=pg_monitor"), Query: "SELECT period, sales FROM ledger"}).want("2024-01 sales 1.234", "2024-02 sales 20")
		const money = "SELECT period, (sales * 1000 - 2000.5)::money AS equity FROM ledger"
		pooled := newPuller(t, "", Source{Type: SQL, URL: secret.Text(testenv.BehindPgBouncer(t, url)), Query: money})
		for range 2 {
			pooled.want("2024-01 equity -766.5", "2024-02 equity 17999.5")
		}
	})
	t.Run("mariadb", func(t *testing.T) {
		t.Parallel()
		testSQL(t, testenv.StartMariaDB(t, ledger()...), "SELECT SLEEP(60)")
	})
}

func testSQL(t *testing.T, url, slowQuery string) {
	ask := func(query string) *puller {
		p := newPuller(t, "", Source{Type: SQL, URL: secret.Text(url), Query: query})
		p.source.Entity = "acme"
		return p
	}
	const long = "SELECT period, 'sales' AS item, sales AS value FROM ledger"
	for _, write := range []string{"DELETE FROM ledger", "DROP TABLE ledger", "COMMIT; DELETE FROM ledger"} {
		if got := ask(write).pull(); got.err == nil {
			t.Errorf("%s was let through", write)
		}
	}
	ask(long).want("2024-01 sales 1.234", "2024-02 sales 20")
	ask(long + " WHERE sales < 0").want()
	ask("SELECT nothing FROM ledger").wantError("the query failed")

	p := ask(long)
	p.source.MaxRows = 2
	p.want("2024-01 sales 1.234", "2024-02 sales 20")
	p.source.MaxRows = 1
	p.wantError("more than 1 rows")

	p = ask(slowQuery)
	p.source.Timeout = 300 * time.Millisecond
	p.wantError("no full answer within 300ms")

	ask("SELECT closed AS period, sales, equity FROM ledger").want("2024-01 equity 2500000000", "2024-01 sales 1.234", "2024-02 sales 20")
	p = ask("SELECT period, sales, noted AS equity FROM ledger")
	p.source.Decimal = "comma"
	p.want("2024-01 equity 1.5", "2024-02 equity 2.5", "2024-01 sales 1.234", "2024-02 sales 20")
}

func TestMoneyIsReadInAnyLocale(t *testing.T) {
	for _, c := range []struct {
		text     string
		decimals int
		want     string
	}{{"1 234,50 Kč", 2, "1234.50"}, {"($0.05)", 2, "-0.05"}, {"-1.234,50 kr.", 2, "-1234.50"}, {"￥1,234", 0, "1234"}} {
		if got := plainMoney(c.text, c.decimals); got != c.want {
			t.Errorf("%s is %s, want %s", c.text, got, c.want)
		}
	}
}
