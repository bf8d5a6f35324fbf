package source

import (
	"context"
	"database/sql"
	"strings"
	"time"
	"unicode"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

// postgresMoney is the type's name to the driver, which knows only its number.
const postgresMoney = "790"

func postgresConnection(config *pgx.ConnConfig) connection {
	// This prepares no named statement, which would outlive us on a pooler's connection, and still runs one statement only.
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	return connection{open: opener(stdlib.GetConnector(*config)), readOnly: true, begin: beginOnPostgres}
}

// conventions are how a database means its values.
type conventions struct {
	moneyDecimals int
	zone          *time.Location // nil if the conventions are not known
}

// beginOnPostgres also has dates written in the one style that the driver reads.
func beginOnPostgres(ctx context.Context, tx *sql.Tx) (c conventions, err error) {
	const query = "SELECT set_config('DateStyle', 'ISO', true), scale(1::money::numeric), current_setting('TimeZone'), extract(timezone FROM now())::int"
	var style, zone string
	var offset int
	if err := tx.QueryRowContext(ctx, query).Scan(&style, &c.moneyDecimals, &zone, &offset); err != nil {
		return c, err
	}
	if c.zone, err = time.LoadLocation(zone); err != nil { // such as <+12>-12
		c.zone = time.FixedZone(zone, offset)
	}
	return c, nil
}

// plainMoney reads an amount such as -$1,234.50 or 1 234,50 Kč. Its sign and separators
// are those of the server's locale, and say nothing of the currency in which the books are kept.
func plainMoney(text string, decimals int) string {
	digits := strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
	if whole := len(digits) - decimals; decimals > 0 && whole >= 0 {
		digits = digits[:whole] + "." + digits[whole:]
	}
	if strings.ContainsAny(text, "-−(") {
		return "-" + digits
	}
	return digits
}
