package database_test

import (
	"testing"

	"github.com/bellwether-bsc/bellwether/internal/database"
	"github.com/bellwether-bsc/bellwether/internal/testenv"
)

func TestOpenMigrates(t *testing.T) {
	testenv.EachDB(t, func(t *testing.T, db *database.DB) {
		err := db.Transact(t.Context(), func(tx *database.Tx) error {
			if err := tx.Lock("test"); err != nil {
				return err
			}
			return tx.Exec("DELETE FROM notes").Exec("DELETE FROM river_job").Error
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}
